//! Every order of the actions that move money, each on a new tenant. Such a tenant has paid for
//! one period at most, so no earlier payment hides what it gets back twice.

use super::money::Auditor;
use crate::support::*;
use Action::*;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Action {
    Downgrade,
    Upgrade,
    EditPlan,
    Courtesy,
    /// Refunds each invoice that is paid, and voids each that is not.
    GiveBack,
    Move,
    Grant,
}

const ACTIONS: [Action; 7] = [
    Downgrade, Upgrade, EditPlan, Courtesy, GiveBack, Move, Grant,
];

/// Every list of that many different actions.
fn orders(length: usize) -> Vec<Vec<Action>> {
    (0..length).fold(vec![Vec::new()], |orders, _| {
        let longer = |order: &Vec<Action>| {
            let unused = ACTIONS.into_iter().filter(|action| !order.contains(action));
            Vec::from_iter(unused.map(|action| [order.as_slice(), &[action]].concat()))
        };
        orders.iter().flat_map(longer).collect()
    })
}

/// An action may be refused, but must not fail.
fn act(app: &WithGateways, auditor: &mut Auditor, tenant: &Tenant, action: Action) {
    let subscription = tenant.subscription();
    let replies = match action {
        Downgrade => vec![tenant.change_to(2000)],
        Upgrade => vec![tenant.change_to(30_000)],
        EditPlan => {
            let prices = json!({ "prices": [{ "billing_cycle": "monthly", "price": 70_000 }] });
            vec![app.put(
                &format!("/plans/{}", subscription["plan"].text("id")),
                prices,
            )]
        }
        Courtesy => vec![tenant.grant_courtesy(&app.plan_at(50_000), 365)],
        GiveBack => Vec::from_iter(tenant.invoices().iter().map(|invoice| {
            let verb = if cents(&invoice["amount_due"]) == 0 {
                "refund"
            } else {
                "void"
            };
            app.post(
                &format!("/invoices/{}/{verb}", invoice.text("id")),
                json!({ "reason": "Asked for it" }),
            )
        })),
        Move => {
            let gateway = if subscription["gateway"] == "stripe" {
                "manual"
            } else {
                "stripe"
            };
            let reply = tenant.ask("payment-method", json!({ "gateway": gateway }));
            let owed = app.owed(tenant);
            let first = owed.iter().filter(|invoice| invoice["gateway"] == gateway);
            first.for_each(|invoice| app.pay_at_gateway(invoice));
            vec![reply]
        }
        Grant => return auditor.grant(app, &tenant.id, 3500),
    };
    for reply in replies {
        assert!(reply.status < 500, "{action:?}: {}", reply.body);
    }
}

/// `DUNLIN_TEST_ACTIONS` says how many actions each tenant takes.
fn try_every_order(gateway: &str, has_paid: bool) {
    let (app, mut auditor) = (WithGateways::start(), Auditor::default());
    let length = knob("ACTIONS", 2) as usize;
    let stories = Vec::from_iter(orders(length).into_iter().enumerate().map(|(number, order)| {
        // After a trial, even a subscription that was never paid is running.
        let plan = app.plan(json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 1 }] }));
        let fields = json!({ "plan_id": plan, "gateway": gateway, "document": super::staff::tax_id(number) });
        (app.tenant(&format!("t{number}"), fields), order)
    }));
    app.pass(2);
    for (tenant, _) in stories.iter().filter(|_| has_paid) {
        app.owed(tenant)
            .iter()
            .for_each(|invoice| app.pay_at_gateway(invoice));
    }
    let mut faults = Vec::new();
    // In the end each takes back all that it can, before and after a renewal.
    for step in 0..length + 2 {
        app.pass(if step > length { 31 } else { 2 });
        for (tenant, order) in &stories {
            let mut check = |auditor: &mut Auditor| {
                let fault = app
                    .database
                    .problems_of_books()
                    .pop()
                    .or(auditor.check(&app, &tenant.id).err());
                faults.extend(fault.map(|fault| format!("{order:?}, step {step}: {fault}")));
            };
            check(&mut auditor);
            act(
                &app,
                &mut auditor,
                tenant,
                *order.get(step).unwrap_or(&GiveBack),
            );
            app.settle();
            check(&mut auditor);
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let gave_back = if has_paid {
        "refunds"
    } else {
        "invoices WHERE status = 'void'"
    };
    assert!(app.database.count(gave_back) as usize >= stories.len() / 2);
}

#[test]
fn no_order_of_actions_makes_or_loses_money_on_a_paid_invoice_of_our_own() {
    try_every_order("manual", true);
}

#[test]
fn no_order_of_actions_makes_or_loses_money_on_an_unpaid_invoice_of_our_own() {
    try_every_order("manual", false);
}

#[test]
fn no_order_of_actions_makes_or_loses_money_on_a_paid_invoice_at_stripe() {
    try_every_order("stripe", true);
}

#[test]
fn no_order_of_actions_makes_or_loses_money_on_an_unpaid_invoice_at_stripe() {
    try_every_order("stripe", false);
}

#[test]
fn no_order_of_actions_makes_or_loses_money_on_a_paid_invoice_at_asaas() {
    try_every_order("asaas", true);
}
