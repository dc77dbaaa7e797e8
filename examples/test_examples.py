"""`clients/check` runs these under `with-sandbox`, with the client installed."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

import httpx
import pytest
from dunlin import Dunlin, models

HERE = Path(__file__).parent


def eventually(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    return result


def plan_id(dunlin, slug):
    return next(plan.id for plan in dunlin.api.list_public_plans().data if plan.slug == slug)


@pytest.fixture
def started(tmp_path):
    """Starts the app as its README says. Gives its URL, and a client of its sandbox."""
    log = tmp_path / "log"
    env = os.environ | {"PORT": "0", "VENV": sys.prefix}
    with log.open("w") as output:
        process = subprocess.Popen(HERE / "ai-api/run", env=env, stdout=output, stderr=output)
    try:
        url = eventually(lambda: re.search(r"Running on (http://[\d.:]+)", log.read_text()))[1]
        sandbox = re.search(r"(http\S+)/console", log.read_text())[1]
        login = Dunlin(sandbox, "none").api.login(
            models.Credentials("admin@example.com", "try-dunlin")
        )
        yield url, Dunlin(sandbox, login.data.access_token)
    finally:
        process.terminate()
        process.wait()
        print(log.read_text())


def test_a_customer_signs_up_meets_the_limit_and_upgrades(started):
    url, staff = started
    app = httpx.Client(base_url=url, timeout=30)

    def complete(model, prompt="hello world"):
        return app.post(f"/complete/{model}", json={"prompt": prompt}).json()

    assert complete("small") == {"error": "key_unknown"}
    assert app.post("/signup", json={"name": "Acme", "email": "nobody"}).status_code == 422
    key = app.post("/signup", json={"name": "Acme", "email": "ana@example.com"}).json()["api_key"]
    app.headers["Authorization"] = f"Bearer {key}"

    assert complete("small") == {"completion": "world hello", "tokens_left": "18"}
    assert complete("small", "word " * 19) == {"error": "limit_reached"}
    assert complete("large") == {"error": "upgrade_required"}
    assert httpx.get(app.post("/billing").json()["url"], follow_redirects=True).status_code == 200

    subscription = staff.api.list_subscriptions().data[0]
    card = models.NewSavedMethod(gateway="sandbox", gateway_method_id="pay")
    staff.api.adopt_method(subscription.tenant.id, card)
    staff.api.change_plan(subscription.id, models.PlanChange(plan_id(staff, "pro")))
    assert complete("large", "word " * 19)["tokens_left"] == "999979"


def test_the_quickstart_spends_and_links_to_the_portal():
    dunlin = Dunlin(os.environ["DUNLIN_URL"], os.environ["DUNLIN_API_KEY"])
    bolt = models.NewTenant(
        name="Bolt",
        slug="bolt",
        external_id="org_8412",
        plan_id=plan_id(dunlin, "pro"),
        admin_name="Bia",
        admin_email="bia@example.com",
    )
    tenant = dunlin.api.create_tenant(bolt).data.id
    invoices = eventually(lambda: dunlin.api.list_tenant_invoices(tenant, status="open").data)
    dunlin.api.pay_invoice(invoices[0].id, models.NewPayment(method="bank_transfer"))
    eventually(lambda: dunlin.check(tenant))

    output = subprocess.check_output([sys.executable, HERE / "quickstart.py"], text=True)
    assert re.fullmatch(r"True 998800\nhttp\S+/portal\S+\n", output)
