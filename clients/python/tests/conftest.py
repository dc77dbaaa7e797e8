"""The tests run under `examples/with-sandbox`, with the example's catalogue."""

import os
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from uuid import uuid4

import httpx
import pytest
from dunlin import Dunlin, models

URL, KEY = os.environ["DUNLIN_URL"], os.environ["DUNLIN_API_KEY"]


class Proxy(BaseHTTPRequestHandler):
    """Passes requests on to Dunlin, after it has used up its `faults`: a status, or "drop"."""

    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.requests.append((self.headers, body))
        fault = self.server.faults.pop(0) if self.server.faults else None
        if isinstance(fault, int):
            reply = httpx.Response(fault, text="Away")
        else:
            reply = httpx.request(
                self.command, URL + self.path, headers=dict(self.headers), content=body
            )
        if fault != "drop":
            self.send_response_only(reply.status_code)
            if fault == 429:
                self.send_header("Retry-After", "1")
            self.end_headers()
            self.wfile.write(reply.content)

    do_GET = do_POST


@pytest.fixture
def proxy():
    with ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as server:
        server.faults, server.requests = [], []
        server.url = f"http://127.0.0.1:{server.server_port}"
        server.dunlin = Dunlin(server.url, KEY, retries=2)
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture(scope="session")
def dunlin():
    return Dunlin(URL, KEY)


@pytest.fixture
def new_tenant(dunlin):
    plan = next(plan for plan in dunlin.api.list_public_plans().data if plan.slug == "free")
    slug = uuid4().hex
    return models.NewTenant(
        name=slug, slug=slug, plan_id=plan.id, admin_name="Ana", admin_email=f"{slug}@example.com"
    )


@pytest.fixture
def tenant(dunlin, new_tenant, eventually):
    tenant = dunlin.api.create_tenant(new_tenant).data.id
    eventually(lambda: dunlin.check(tenant))
    return tenant


@pytest.fixture
def eventually():
    def wait(condition):
        deadline = time.monotonic() + 20
        while not (result := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.05)
        return result

    return wait
