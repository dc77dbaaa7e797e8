import subprocess
import sys
from uuid import uuid4

import pytest
from dunlin import Dunlin, UsageBuffer

ONE = {"tokens": 1}


@pytest.fixture
def failures():
    return []


@pytest.fixture
def usage(proxy, failures):
    buffer = UsageBuffer(proxy.dunlin, on_failure=failures.append, flush_seconds=600)
    yield buffer
    buffer.close()


def counted(dunlin, tenant):
    return int(dunlin.api.get_entitlements(tenant).data.usage["tokens"].quantity)


def reasons(failures):
    return [(failure.event["id"], failure.reason) for failure in failures]


@pytest.mark.parametrize(("events", "properties"), [(2100, 0), (400, 15)])
def test_batches_keep_to_the_limits(dunlin, proxy, tenant, usage, failures, events, properties):
    proxy.faults = ["drop"]
    padding = {f"p{number}": "x" * 250 for number in range(properties)}
    for _ in range(events):
        usage.record(tenant, "completion", ONE | padding)
    usage.close()
    assert (counted(dunlin, tenant), failures) == (events, [])


def test_bad_events_are_reported_and_the_rest_count(dunlin, tenant, usage, failures):
    usage.record(tenant, "completion", {"tokens": float("nan")}, id="nan")
    usage.record(tenant, "completion", {"text": "x" * 2_000_000}, id="huge")
    usage.record(tenant, "completion", ONE)
    usage.record(uuid4(), "completion", ONE, id="stranger")
    usage.record("org_1", "completion", ONE, id="malformed")
    usage.close()
    usage.record(tenant, "completion", ONE, id="late")
    assert counted(dunlin, tenant) == 1
    assert dict(reasons(failures)) == {
        "nan": "invalid_event",
        "huge": "invalid_event",
        "stranger": "unknown_tenant",
        "malformed": "invalid_event",
        "late": "buffer_closed",
    }


def test_events_outlast_an_outage(dunlin, proxy, tenant, usage, failures):
    proxy.faults = [503] * 3
    usage.record(tenant, "completion", ONE)
    usage.flush()
    assert counted(dunlin, tenant) == 0
    usage.flush()
    assert (counted(dunlin, tenant), failures) == (1, [])


def test_overflow_and_what_is_left_at_the_close_are_reported(proxy, failures):
    proxy.faults = [503] * 9
    usage = UsageBuffer(proxy.dunlin, on_failure=failures.append, max_events=1)
    usage.record(uuid4(), "completion", ONE, id="a")
    usage.record(uuid4(), "completion", ONE, id="b")
    usage.close()
    assert reasons(failures) == [("b", "buffer_full"), ("a", "unexpected_reply")]


def test_a_refused_batch_is_logged_by_default(proxy, caplog):
    usage = UsageBuffer(Dunlin(proxy.url, "wrong"))
    usage.record(uuid4(), "completion", ONE, id="req_81")
    usage.close()
    assert "req_81" in caplog.text and "token_invalid" in caplog.text


def test_the_timer_flushes(dunlin, tenant, eventually):
    UsageBuffer(dunlin, flush_seconds=0.1).record(tenant, "completion", ONE)
    assert eventually(lambda: counted(dunlin, tenant)) == 1


def test_the_exit_flushes(dunlin, tenant):
    script = f"""
from os import environ
from dunlin import Dunlin, UsageBuffer
usage = UsageBuffer(Dunlin(environ["DUNLIN_URL"], environ["DUNLIN_API_KEY"]))
usage.record("{tenant}", "completion", {ONE})"""
    subprocess.run([sys.executable, "-c", script], check=True)
    assert counted(dunlin, tenant) == 1
