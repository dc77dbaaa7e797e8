//! What holds after every step: no tenant has got back more than it paid and staff granted, and
//! no credit has vanished. Stripe's side is read from the simulator.

use std::collections::HashMap;

use crate::support::*;

/// The description of the credit that staff grant.
const GOODWILL: &str = "Goodwill";

/// One tenant's money, in minor units.
#[derive(Debug, Default, serde::Deserialize)]
struct Position {
    paid: i64,
    refunded: i64,
    /// Open invoices and waiting charges, less the credit that waits.
    owed: i64,
    /// Credit that waits, and credit that paid for something. Nothing lowers their sum.
    credit: i64,
    /// While a gateway has not answered, credit can be in two places or in none.
    is_moving: bool,
    stripe_customer: Value,
}

impl Position {
    fn of(app: &WithGateways, tenant_id: &str) -> Self {
        // The credit on a void invoice has paid only for the time that its changes of plan billed.
        let rows = app.database.rows_of(
            tenant_id,
            "WITH spent AS (
                 SELECT status, -sum(amount) FILTER (WHERE amount < 0 OR line.kind = 'credit') AS credit,
                     coalesce(sum(amount - line.discount)
                         FILTER (WHERE line.kind IN ('remaining_time', 'credit_taken_back')), 0) AS changes
                 FROM invoices JOIN invoice_lines AS line ON invoice_id = id
                 WHERE tenant_id = $1 AND gateway = 'manual' GROUP BY id
             ), waiting AS (
                 SELECT amount - discount AS amount FROM pending_lines WHERE tenant_id = $1
                 UNION ALL
                 SELECT -remaining FROM credit_grants WHERE tenant_id = $1
             )
             SELECT coalesce(sum(amount), 0) AS paid, coalesce(sum(refunded_amount), 0) AS refunded,
                 (SELECT coalesce(sum(amount), 0) FROM waiting)
                     + (SELECT coalesce(sum(total - paid_amount - credit_applied - credited_before_payment), 0) FROM invoices
                        WHERE tenant_id = $1 AND gateway <> 'stripe' AND status IN ('open', 'overdue', 'written_off')) AS owed,
                 (SELECT coalesce(-sum(amount), 0) FROM waiting WHERE amount < 0)
                     + (SELECT coalesce(sum(credit_applied), 0) FROM invoices WHERE tenant_id = $1 AND status <> 'void')
                     + (SELECT coalesce(sum(CASE status WHEN 'void' THEN least(credit, changes) ELSE credit END), 0)
                        FROM spent WHERE credit IS NOT NULL) AS credit,
                 EXISTS (SELECT FROM operations WHERE tenant_id = $1 AND status = 'pending') AS is_moving,
                 (SELECT customer_id FROM gateway_customers
                  WHERE tenant_id = $1 AND gateway = 'stripe') AS stripe_customer
             FROM payments
             WHERE tenant_id = $1 AND gateway <> 'stripe' AND status IN ('succeeded', 'refunded')",
        );
        let mut position: Self = serde_json::from_value(rows[0].clone()).unwrap();
        if position.stripe_customer.is_string() {
            position.add_stripe(&app.with_stripe.stripe);
        }
        position
    }

    fn add_stripe(&mut self, stripe: &Simulator) {
        let customer = &self.stripe_customer;
        let sum = |kind, field: &str, counts: fn(&Value) -> bool| -> i64 {
            let objects = stripe.act(|account| account.having(kind, "customer", customer));
            objects
                .into_iter()
                .filter(counts)
                .filter_map(|each| each[field].as_i64())
                .sum()
        };
        self.paid += sum("charge", "amount", |_| true);
        self.refunded += sum("charge", "amount_refunded", |_| true);
        self.owed += sum("invoice", "amount_due", |invoice| {
            ["open", "uncollectible"].contains(&invoice.text("status"))
        }) + sum("invoiceitem", "amount", |item| item["invoice"].is_null())
            + sum("customer_balance_transaction", "amount", |_| true);
        // Only what Dunlin moves has metadata. Stripe's own credit is left out, and so is its correction.
        self.credit -= sum("customer_balance_transaction", "amount", |each| {
            each["metadata"].is_object() && !each.text("description").starts_with("Unused time")
        }) + sum("invoiceitem", "amount", |item| {
            item["description"] == GOODWILL
        });
    }
}

/// What is known of each tenant from the steps so far, by its id.
#[derive(Default)]
pub struct Auditor {
    granted: HashMap<String, i64>,
    least_credit: HashMap<String, i64>,
    /// The tenants whose credit may fall at any time, when an event arrives.
    unsteady: Vec<String>,
}

impl Auditor {
    pub fn grant(&mut self, app: &WithGateways, tenant_id: &str, amount: i64) {
        let credit = json!({ "description": GOODWILL, "amount": -amount as f64 / 100.0, "currency": "BRL", "when": "next_invoice" });
        self.note(
            app.post(&format!("/tenants/{tenant_id}/charges"), credit),
            tenant_id,
            amount,
        );
    }

    pub fn grant_for_usage(&mut self, app: &WithGateways, tenant_id: &str, amount: i64) {
        let credit =
            json!({ "kind": "promotional", "amount": amount as f64 / 100.0, "currency": "BRL" });
        self.note(
            app.post(&format!("/tenants/{tenant_id}/credits"), credit),
            tenant_id,
            amount,
        );
    }

    fn note(&mut self, reply: Reply, tenant_id: &str, amount: i64) {
        assert!(reply.status < 500, "{}", reply.body);
        if reply.status < 300 {
            *self.granted.entry(tenant_id.into()).or_default() += amount;
            *self.least_credit.entry(tenant_id.into()).or_default() += amount;
        }
    }

    /// For an action that is meant to take credit away.
    pub fn forget_credit(&mut self, tenant_id: &str) {
        self.least_credit.remove(tenant_id);
    }

    pub fn expect_refund_of_credit(&mut self, tenant_id: &str) {
        self.unsteady.push(tenant_id.into());
    }

    /// Says what is wrong, if anything is.
    pub fn check(&mut self, app: &WithGateways, tenant_id: &str) -> Result<(), String> {
        let now = Position::of(app, tenant_id);
        if now.is_moving {
            return Ok(());
        }
        let granted = self.granted.get(tenant_id).unwrap_or(&0);
        let least = self
            .least_credit
            .insert(tenant_id.into(), now.credit)
            .unwrap_or(0);
        if now.refunded - now.owed > now.paid + granted {
            Err(format!(
                "got back more than it paid and the {granted} granted: {now:?}"
            ))
        } else if now.credit < least && !self.unsteady.iter().any(|id| id == tenant_id) {
            Err(format!("had {least} of credit: {now:?}"))
        } else {
            Ok(())
        }
    }
}
