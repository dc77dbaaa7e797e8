"""An AI-style API that leaves plans, limits and payment to Dunlin. Its model reverses the prompt."""

import os
import secrets
import time
from typing import Any, NoReturn
from uuid import UUID

from dunlin import Dunlin, DunlinError, models
from flask import Flask, abort, make_response, request

app = Flask(__name__)
dunlin = Dunlin(os.environ["DUNLIN_URL"], os.environ["DUNLIN_API_KEY"])
free_plan = next(plan for plan in dunlin.api.list_public_plans().data if plan.slug == "free")
# A real app keeps this in its database.
tenants_by_key: dict[str, UUID] = {}

Reply = tuple[dict[str, Any], int]


@app.post("/signup")
def sign_up() -> Reply:
    name = text_field("name")
    tenant = models.NewTenant(
        name=name,
        slug=secrets.token_hex(8),
        plan_id=free_plan.id,
        admin_name=name,
        admin_email=text_field("email"),
        gateway="sandbox",
        locale="en",
    )
    tenant_id = dunlin.api.create_tenant(tenant).data.id
    wait_for_access(tenant_id)
    key = secrets.token_urlsafe()
    tenants_by_key[key] = tenant_id
    return {"api_key": key}, 201


@app.post("/complete/<any(small, large):model>")
def complete(model: str) -> Reply:
    tenant = signed_in_tenant()
    words = text_field("prompt").split()
    if model == "large" and not dunlin.check(tenant, "large_model"):
        refuse(403, "upgrade_required")
    # This also refuses a tenant without access.
    answer = dunlin.spend(tenant, "completion", {"tokens": len(words), "model": model})
    if not answer.allowed:
        refuse(402, str(answer.reason))
    return {"completion": " ".join(reversed(words)), "tokens_left": answer.remaining}, 200


@app.post("/billing")
def open_portal() -> Reply:
    link = dunlin.api.create_portal_link(signed_in_tenant(), models.NewPortalLink()).data
    return {"url": link.url}, 200


@app.errorhandler(DunlinError)
def billing_failed(error: DunlinError) -> Reply:
    if error.reason == "invalid_fields":
        return {"error": error.reason, "details": error.details}, 422
    app.logger.error("Dunlin failed: %s", error)
    return {"error": "billing_unavailable"}, 503


def wait_for_access(tenant: UUID) -> None:
    """A job of Dunlin's starts the subscription. Waiting for it lets the first call succeed."""
    deadline = time.monotonic() + 10
    while not dunlin.check(tenant) and time.monotonic() < deadline:
        time.sleep(0.1)


def signed_in_tenant() -> UUID:
    key = request.headers.get("Authorization", "").removeprefix("Bearer ")
    return tenants_by_key.get(key) or refuse(401, "key_unknown")


def text_field(name: str) -> str:
    body = request.get_json(force=True)
    value = body.get(name) if isinstance(body, dict) else None
    return value if isinstance(value, str) else refuse(422, f"{name}_required")


def refuse(status: int, error: str) -> NoReturn:
    abort(make_response({"error": error}, status))
