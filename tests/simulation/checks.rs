//! What holds when the year is over. The gateways' side is read from the simulators' own state.

use std::collections::{BTreeMap, BTreeSet};

use super::Year;
use crate::support::*;

pub type Tally = BTreeMap<&'static str, i64>;

/// By the gateway's id.
type Side = BTreeMap<String, Value>;

fn side(objects: &[Value], id: &str, summary: impl Fn(&Value) -> Option<Value>) -> Side {
    objects
        .iter()
        .filter_map(|object| Some((object.text(id).to_owned(), summary(object)?)))
        .collect()
}

#[track_caller]
fn assert_each_once<T: Ord + std::fmt::Debug>(what: &str, items: impl IntoIterator<Item = T>) {
    let items = sorted(items);
    let double = items.windows(2).find(|pair| pair[0] == pair[1]);
    assert!(double.is_none(), "{what} twice: {double:?}");
}

impl Year {
    pub fn check(&self) {
        self.check_nothing_happened_twice();
        self.check_stripe();
        self.check_asaas();
        self.check_epayco();
        self.check_own_invoices();
        self.check_the_ledger();
        self.check_collection();
        self.check_pricing();
        self.check_usage();
        self.check_access();
        self.check_orders();
        // These totals are kept by adding up changes, none of which sees every payment.
        self.assert_none(
            "summaries WHERE (collected, refunded) <> (
                 SELECT coalesce(sum(paid), 0), coalesce(sum(refunded), 0) FROM (
                     SELECT invoice_id, amount AS paid, refunded_amount AS refunded FROM payments
                     WHERE gateway <> 'manual' AND attempt_id IS NULL AND status IN ('succeeded', 'refunded')
                     UNION ALL
                     SELECT invoice_id, amount, 0 FROM allocations WHERE reversed_at IS NULL AND (
                         payment_id IS NOT NULL
                         OR grant_id IN (SELECT id FROM credit_grants WHERE origin = 'overpayment')
                             AND invoice_id IN (SELECT id FROM invoices WHERE voided_at IS NULL)
                     )
                     UNION ALL
                     SELECT invoice_id, 0, amount FROM refunds WHERE credit_note_id IS NOT NULL
                 ) AS money JOIN invoices ON invoices.id = invoice_id
                 WHERE invoices.subscription_id = summaries.subscription_id
             )",
        );
        self.assert_none("events WHERE status IN ('pending', 'failed')");
        self.assert_none("operations WHERE status = 'pending'");
    }

    /// How much happened.
    pub fn tally(&self) -> Tally {
        let paid_at =
            |gateway| format!("payments WHERE gateway = '{gateway}' AND paid_at IS NOT NULL");
        let done = |kind| {
            format!("operations WHERE status = 'succeeded' AND command ->> 'type' = '{kind}'")
        };
        let collected = |gateway| {
            format!(
                "attempts WHERE gateway = '{gateway}' AND status = 'succeeded' AND cause <> 'page'"
            )
        };
        let counts = [
            ("tenants", "tenants WHERE slug ~ '^t[0-9]+$'".into()),
            ("events", "events".into()),
            ("Stripe payments", paid_at("stripe")),
            ("Asaas payments", paid_at("asaas")),
            ("ePayco payments", paid_at("epayco")),
            ("manual payments", paid_at("manual")),
            ("collected at Stripe", collected("stripe")),
            ("collected at Asaas", collected("asaas")),
            ("collected at ePayco", collected("epayco")),
            (
                "paid pages",
                "attempts WHERE status = 'succeeded' AND cause = 'page'".into(),
            ),
            ("retries", "attempts WHERE cause = 'retry'".into()),
            (
                "take-overs",
                "subscriptions WHERE taken_over_from IS NOT NULL".into(),
            ),
            ("refunds asked", done("refund")),
            ("charges asked", done("charge")),
            (
                "plan changes",
                "operations WHERE status = 'succeeded' AND command ->> 'type' IN ('change_price', 'reprice')".into(),
            ),
            (
                "moves",
                "subscriptions WHERE replaces_id IS NOT NULL".into(),
            ),
            ("plan edits", "plan_versions WHERE version > 1".into()),
            (
                "courtesies",
                "tenants WHERE access_until IS NOT NULL".into(),
            ),
            (
                "lines of seats and add-ons",
                "invoice_lines WHERE item_key IN ('seats', 'storage')".into(),
            ),
            (
                "lines of usage",
                "invoice_lines WHERE item_key = 'units'".into(),
            ),
            (
                "invoices with tax",
                "invoices WHERE gateway = 'manual' AND tax > 0".into(),
            ),
            (
                "matched transfers",
                "bank_transactions WHERE status = 'matched'".into(),
            ),
            ("coupons", "coupon_redemptions".into()),
            (
                "pauses",
                "audit_log WHERE changes #>> '{status,new}' = 'paused'".into(),
            ),
            ("credit notes", "credit_notes".into()),
            ("locked months", "locked_months".into()),
            ("dunning steps", "dunning_steps".into()),
            ("disputes", "disputes".into()),
            ("orders", "orders".into()),
            ("failed attempts", "job_errors".into()),
        ];
        let counts = counts.map(|(name, rows)| (name, self.app.database.count(&rows)));
        counts.into_iter().chain([("kills", self.kills)]).collect()
    }

    #[track_caller]
    pub fn assert_none(&self, rows: &str) {
        assert_eq!(
            self.app
                .database
                .rows(&format!("SELECT * FROM {rows} LIMIT 2")),
            [] as [Value; 0]
        );
    }

    /// The query gives each row's `id` and its `summary`.
    #[track_caller]
    fn assert_equal(&self, query: &str, theirs: Side) {
        let ours = side(&self.app.database.rows(query), "id", |row| {
            Some(row["summary"].clone())
        });
        let ids = BTreeSet::from_iter(ours.keys().chain(theirs.keys()));
        let differences = ids
            .into_iter()
            .filter(|id| ours.get(*id) != theirs.get(*id));
        let differences = differences.map(|id| {
            format!(
                "{id}: ours {}, theirs {}",
                json!(ours.get(id)),
                json!(theirs.get(id))
            )
        });
        assert_eq!(Vec::from_iter(differences), [""; 0]);
    }

    #[track_caller]
    fn assert_payments(&self, gateway: &str, theirs: Side) {
        let ours = format!(
            "SELECT gateway_payment_id AS id, ARRAY[amount, refunded_amount] AS summary
             FROM payments WHERE gateway = '{gateway}' AND status IN ('succeeded', 'refunded')"
        );
        self.assert_equal(&ours, theirs);
    }

    #[track_caller]
    fn assert_billing_goes_on(&self, gateway: &str, theirs: Side) {
        let ours = format!(
            "SELECT gateway_subscription_id AS id, stopped_at IS NULL AND taken_over_from IS NULL AS summary
             FROM subscriptions WHERE '{gateway}' IN (gateway, taken_over_from)"
        );
        self.assert_equal(&ours, theirs);
    }

    fn at_asaas_all(&self, kind: &str) -> Vec<Value> {
        self.app.act(|world| world.asaas.all(kind))
    }

    fn check_nothing_happened_twice(&self) {
        let payments = self.at_asaas_all("payment");
        let asaas_refunds = payments
            .iter()
            .flat_map(|payment| payment["refunds"].as_array().into_iter().flatten());
        assert_each_once(
            "refunded at Asaas",
            asaas_refunds.map(|refund| cents(&refund["value"])),
        );
        assert_each_once(
            "refunded at Stripe",
            self.stripe()
                .all("refund")
                .iter()
                .map(|refund| refund["amount"].as_i64()),
        );

        let items = self.stripe().all("invoiceitem");
        let descriptions = items
            .iter()
            .chain(&payments)
            .filter_map(|each| each["description"].as_str());
        assert_each_once(
            "charged",
            descriptions.filter(|text| text.starts_with("Charge ")),
        );
        // After a move, the first payment is due at once, for a period that began earlier.
        let periods = payments
            .iter()
            .filter(|payment| payment["deleted"] == false);
        assert_each_once(
            "billed at Asaas",
            periods.filter_map(|payment| {
                Some((
                    payment["subscription"].as_str()?,
                    &payment.text("dueDate")[..7],
                    payment["dueDate"] == payment["dateCreated"],
                ))
            }),
        );
        self.assert_none(
            "(SELECT tenant_id FROM subscriptions
              WHERE ended_at IS NULL AND stopped_at IS NULL AND cancel_at IS NULL AND status <> 'incomplete'
              GROUP BY tenant_id HAVING count(*) > 1) AS subscribed_twice",
        );
    }

    fn check_stripe(&self) {
        let all = |kind| self.stripe().all(kind);
        let taken_over = self
            .app
            .database
            .rows("SELECT gateway_subscription_id AS id FROM subscriptions WHERE taken_over_from = 'stripe'");
        self.assert_equal(
            "SELECT gateway_invoice_id AS id, jsonb_build_array(total, paid_amount,
                 CASE status WHEN 'overdue' THEN 'open' WHEN 'written_off' THEN 'open' WHEN 'refunded' THEN 'paid' ELSE status END) AS summary
             FROM invoices WHERE gateway = 'stripe'",
            side(&all("invoice"), "id", |invoice| Some(json!([invoice["total"], invoice["amount_paid"], invoice["status"]]))),
        );
        self.assert_payments(
            "stripe",
            side(&all("charge"), "payment_intent", |charge| {
                Some(json!([charge["amount"], charge["amount_refunded"]]))
            }),
        );
        self.assert_equal(
            "SELECT gateway_subscription_id AS id, jsonb_build_array(status, items_of(id) -> 0 -> 'unit_amount',
                 items_of(id) -> 0 -> 'quantity', extract(epoch FROM period_end)::bigint) AS summary
             FROM subscriptions WHERE gateway = 'stripe'",
            side(&all("subscription"), "id", |subscription| {
if taken_over.iter().any(|row| row["id"] == subscription["id"]) {
                    assert!(subscription["cancel_at_period_end"] == true || subscription["status"] == "canceled", "{subscription}");
                    return None;
                }
                let item = &subscription["items"]["data"][0];
                Some(json!([subscription["status"], item["price"]["unit_amount"], item["quantity"], item["current_period_end"]]))
            }),
        );
        self.assert_equal(
            "SELECT gateway_dispute_id AS id, status AS summary FROM disputes WHERE gateway = 'stripe'",
            side(&all("dispute"), "id", |dispute| {
                Some(dispute["status"].clone())
            }),
        );
    }

    fn check_asaas(&self) {
        let payments = self.at_asaas_all("payment");
        let is_paid = |payment: &Value| payment["confirmedDate"].is_string();
        self.assert_equal(
            "SELECT gateway_invoice_id AS id, ARRAY[total, paid_amount] AS summary
             FROM invoices WHERE gateway = 'asaas' AND status <> 'void'",
            side(&payments, "id", |payment| {
                let value = cents(&payment["value"]);
                let is_attempt = payment["externalReference"]
                    .as_str()
                    .is_some_and(|mark| mark.starts_with("dunlin-attempt-"));
                (payment["deleted"] == false && !is_attempt)
                    .then(|| json!([value, if is_paid(payment) { value } else { 0 }]))
            }),
        );
        self.assert_payments(
            "asaas",
            side(&payments, "id", |payment| {
                let refunds = payment["refunds"].as_array().into_iter().flatten();
                let refunded: i64 = refunds.map(|refund| cents(&refund["value"])).sum();
                is_paid(payment).then(|| json!([cents(&payment["value"]), refunded]))
            }),
        );
        self.assert_billing_goes_on(
            "asaas",
            side(&self.at_asaas_all("subscription"), "id", |subscription| {
                Some(json!(subscription["status"] == "ACTIVE"))
            }),
        );
        self.assert_equal(
            "SELECT gateway_dispute_id AS id, status AS summary FROM disputes WHERE gateway = 'asaas'",
            side(&payments, "id", |payment| {
                payment["chargeback"]
                    .is_object()
                    .then(|| json!("needs_response"))
            }),
        );
    }

    fn check_epayco(&self) {
        let (transactions, subscriptions) = self.app.act(|world| {
            (
                world.epayco.latest_transactions(),
                world.epayco.subscriptions.clone(),
            )
        });
        self.assert_payments(
            "epayco",
            side(&transactions, "x_ref_payco", |transaction| {
                let amount = cents(&transaction.text("x_amount").parse().unwrap());
                match transaction.text("x_cod_transaction_state") {
                    "1" => Some(json!([amount, 0])),
                    "6" => Some(json!([amount, amount])),
                    _ => None,
                }
            }),
        );
        self.assert_billing_goes_on(
            "epayco",
            side(&subscriptions, "id", |subscription| {
                Some(json!(subscription["status"] == "active"))
            }),
        );
    }

    fn check_own_invoices(&self) {
        self.assert_none(
            "(SELECT number, row_number() OVER (PARTITION BY left(number, 8) ORDER BY number) AS place
              FROM invoices WHERE gateway = 'manual') AS numbered
             WHERE right(number, 6)::int <> place",
        );
        self.assert_none(
            "invoices WHERE gateway = 'manual'
                AND paid_amount <> (SELECT coalesce(sum(amount), 0) FROM allocations
                 WHERE invoice_id = invoices.id AND payment_id IN (SELECT id FROM payments WHERE status <> 'reversed'))",
        );
    }

    fn check_access(&self) {
        let theirs = self
            .tenants
            .iter()
            .map(|id| (id.clone(), self.app.tenant_with_id(id).access().into()));
        self.assert_equal(
            "SELECT id, least(
                 (SELECT min(access) FROM holds WHERE tenant_id = tenants.id),
                 CASE WHEN access_until > (SELECT clock FROM installation) OR EXISTS (
                     SELECT FROM subscriptions
                     WHERE tenant_id = tenants.id AND status IN ('trialing', 'active', 'past_due')
                 ) THEN 'full' ELSE 'none' END::access
             ) AS summary FROM tenants WHERE slug ~ '^t[0-9]+$'",
            theirs.collect(),
        );
        let chased =
            "invoices WHERE status = 'overdue' AND kind <> 'one_off' AND exempted_at IS NULL";
        self.assert_none(&format!(
            "holds WHERE kind = 'dunning' AND tenant_id NOT IN (SELECT tenant_id FROM {chased})"
        ));
        self.assert_none(&format!(
            "{chased} AND overdue_after < (SELECT clock::date - 31 FROM installation)
             AND tenant_id IN (SELECT tenants.id FROM tenants, installation WHERE access <> 'none' AND (access_until > clock) IS NOT TRUE)"
        ));
        self.assert_none("disputes WHERE tenant_id IN (SELECT id FROM tenants WHERE access <> 'none' AND reactivated_at IS NULL)");
    }

    fn check_orders(&self) {
        let taken = self
            .store
            .received()
            .into_iter()
            .filter(|notice| notice.answer == 200);
        assert_eq!(
            sorted(taken.map(|notice| notice.body.text("orderId").to_owned())),
            self.orders
        );
    }
}
