import time

import pytest
from dunlin import Dunlin, DunlinError, models, paginate, verify_webhook


def test_a_lost_answer_is_retried_with_the_same_key(proxy, new_tenant):
    proxy.faults = ["drop", 503]
    assert proxy.dunlin.api.create_tenant(new_tenant).data.slug == new_tenant.slug
    keys = [headers["Idempotency-Key"] for headers, _ in proxy.requests]
    assert keys[0] and keys == [keys[0]] * 3


def test_the_callers_own_key_is_kept(dunlin, new_tenant):
    first = dunlin.api.create_tenant(new_tenant, idempotency_key=new_tenant.slug)
    second = dunlin.api.create_tenant(new_tenant, idempotency_key=new_tenant.slug)
    assert first.data.id == second.data.id


def test_a_write_without_a_key_is_not_repeated(proxy, tenant):
    proxy.faults = ["drop"]
    with pytest.raises(DunlinError, match="connection_failed"):
        proxy.dunlin.api.suspend_tenant(tenant, models.WithReason("Testing"))
    assert len(proxy.requests) == 1


def test_any_request_waits_out_a_rate_limit(proxy, tenant):
    proxy.faults = [429]
    started = time.monotonic()
    proxy.dunlin.api.suspend_tenant(tenant, models.WithReason("Testing"))
    assert time.monotonic() - started >= 1
    assert not proxy.dunlin.check(tenant)


def test_retries_run_out(proxy):
    proxy.faults = [503] * 4
    with pytest.raises(DunlinError) as caught:
        proxy.dunlin.api.list_tenants()
    assert (caught.value.status, len(proxy.requests)) == (503, 3)


def test_a_refusal_names_its_fields(dunlin, new_tenant):
    new_tenant.admin_email = "nobody"
    with pytest.raises(DunlinError) as caught:
        dunlin.api.create_tenant(new_tenant)
    error = caught.value
    assert (error.status, error.code, error.reason) == (422, "VALIDATION_ERROR", "invalid_fields")
    assert list(error.details) == ["admin_email"]


def test_paging_reaches_every_item(dunlin, tenant):
    for name in "abcde":
        dunlin.spend(tenant, "completion", {"tokens": 1}, id=name)
    events = paginate(dunlin.api.list_usage_events, tenant_id=tenant, per_page=2)
    assert sorted(event.id for event in events) == list("abcde")


def test_a_download_is_a_file(dunlin, tenant):
    assert dunlin.api.get_statement_pdf(tenant).payload.read().startswith(b"%PDF")
    assert b"," in dunlin.api.export("subscriptions").payload.read()


def test_check_reads_features_and_flags(proxy, dunlin, tenant):
    login = dunlin.api.login(models.Credentials("admin@example.com", "try-dunlin")).data
    flag = models.NewFeatureFlag(key="python_beta", name="Beta", default_value=True)
    Dunlin(proxy.url, login.access_token).api.create_feature_flag(flag)
    assert dunlin.check(tenant, "python_beta")
    assert not dunlin.check(tenant, "large_model")
    assert not dunlin.check(tenant, "unknown")


def test_spend_counts_once_and_stops_at_the_limit(proxy, tenant):
    proxy.faults = ["drop"]
    assert proxy.dunlin.spend(tenant, "completion", {"tokens": 8}).remaining == "12"
    assert proxy.dunlin.spend(tenant, "completion", {"tokens": 13}).reason == "limit_reached"


def test_a_webhook_is_verified(dunlin, proxy, new_tenant, eventually):
    proxy.faults = [200]
    receiver = models.NewWebhookEndpoint(url=proxy.url, events=["tenant.created"])
    endpoint = dunlin.api.create_webhook_endpoint(receiver).data
    tenant = dunlin.api.create_tenant(new_tenant).data
    headers, body = eventually(lambda: proxy.requests)[0]
    dunlin.api.delete_webhook_endpoint(endpoint.id)

    assert str(verify_webhook(endpoint.secret, body, headers).data.tenant.id) == str(tenant.id)
    malformed = {**headers, "webhook-signature": "nonsense"}
    for forged in [(body + b" ", headers), (body, {}), (body, malformed)]:
        with pytest.raises(DunlinError, match="signature_invalid"):
            verify_webhook(endpoint.secret, *forged)
