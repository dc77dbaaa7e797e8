"""The billing loop as staff, and a customer's whole journey, through a generated client."""

import os
import re
import time
from pathlib import Path

from dunlin_client import AuthenticatedClient, Client, models
from dunlin_client.api.account import create_own_tenant, get_me, send_email_code, verify_email
from dunlin_client.api.auth import login, login_at_once, register, renew_access_token
from dunlin_client.api.invoices import list_tenant_invoices, pay_invoice, refund_invoice
from dunlin_client.api.members import invite_member, list_members
from dunlin_client.api.plans import create_plan, list_public_plans
from dunlin_client.api.sandbox import move_clock
from dunlin_client.api.subscriptions import (
    cancel_subscription,
    change_plan,
    preview_plan_change,
    resume_subscription,
    subscribe,
)
from dunlin_client.api.tenants import create_tenant, get_entitlements, update_billing_profile

URL = os.environ["DUNLIN_URL"]
ANYONE = Client(URL)


def call(operation, client, *path, **arguments):
    response = operation.sync_detailed(*path, client=client, **arguments)
    assert response.status_code < 300, response.content
    return getattr(response.parsed, "data", response.parsed)


def mailed_code():
    for _ in range(300):
        for mail in Path(os.environ["DUNLIN_MAIL"]).glob("*-email_code.eml"):
            return re.search(r": (\d{6})\s", mail.read_text())[1]
        time.sleep(0.1)
    raise AssertionError("no code was mailed")


def new_plan(staff, slug, price):
    prices = [models.NewPrice(billing_cycle=models.BillingCycle.MONTHLY, price=price)]
    plan = models.NewPlan(name=slug, slug=slug, prices=prices, features=[], public=True)
    return call(create_plan, staff, body=plan)


def access_after(days, staff, tenant):
    call(move_clock, staff, body=models.ClockMove(advance_days=days))
    return call(get_entitlements, staff, tenant.id).access


def billing_loop(staff):
    plan = new_plan(staff, "team", 49990)
    order = models.NewTenant(
        name="Acme", slug="acme", plan_id=plan.id, admin_name="Ana", admin_email="ana@example.com"
    )
    tenant = call(create_tenant, staff, body=order, idempotency_key="acme")
    steps = [access_after(days, staff, tenant) for days in (14, 8, 15)]
    assert steps == ["full", "restricted", "none"], steps
    invoice = call(list_tenant_invoices, staff, tenant.id)[-1]
    call(pay_invoice, staff, invoice.id, body=models.NewPayment(method=models.PaymentMethod.PIX))
    assert access_after(0, staff, tenant) == "full"
    refund = models.NewRefund(amount=99.9, reason="Outage")
    assert call(refund_invoice, staff, invoice.id, body=refund).refunded_amount == 99.9


def sign_up():
    credentials = {"email": "bia@example.com", "password": "a long passphrase"}
    call(register, ANYONE, body=models.Registration(**credentials))
    tokens = call(login_at_once, ANYONE, body=models.CredentialsAndCode(**credentials))
    renewed = call(renew_access_token, AuthenticatedClient(URL, tokens.refresh_token))
    customer = AuthenticatedClient(URL, renewed.access_token)
    call(send_email_code, customer)
    assert call(verify_email, customer, body=models.WithCode(mailed_code())).email_verified
    return customer


def customer_journey(staff):
    new_plan(staff, "business", 99990)
    customer = sign_up()
    tenant = call(create_own_tenant, customer, body=models.NewOwnTenant(name="Bolt"))
    profile = models.BillingProfileEdit(legal_name="Bolt Ltda", address="Rua da Aurora, 1")
    call(update_billing_profile, customer, tenant.id, body=profile)
    small, large = call(list_public_plans, ANYONE)
    subscription = call(subscribe, customer, tenant.id, body=models.NewSubscription(small.id))
    change = models.PlanChange(large.id)
    preview = call(preview_plan_change, customer, subscription.id, body=change)
    changed = call(change_plan, customer, subscription.id, body=change)
    assert changed.prorate_amount == preview.prorate_amount == 500
    call(invite_member, customer, tenant.id, body=models.NewMember("caio@example.com"))
    assert len(call(list_members, customer, tenant.id)) == 2
    [invoice] = call(list_tenant_invoices, customer, tenant.id)
    assert invoice.billing_profile.legal_name == "Bolt Ltda"

    leaving = models.SubscriptionCancellation(reason="Too dear")
    call(cancel_subscription, customer, subscription.id, body=leaving)
    assert not call(resume_subscription, customer, subscription.id).cancel_at_period_end
    call(cancel_subscription, customer, subscription.id, body=leaving)
    assert access_after(31, staff, tenant) == "none"
    assert call(get_me, customer).memberships[0].role == "owner"


if __name__ == "__main__":
    admin = models.Credentials(
        email=os.environ["DUNLIN_ADMIN_EMAIL"], password=os.environ["DUNLIN_ADMIN_PASSWORD"]
    )
    staff = AuthenticatedClient(URL, call(login, ANYONE, body=admin).access_token)
    billing_loop(staff)
    customer_journey(staff)
    print("Both journeys passed.")
