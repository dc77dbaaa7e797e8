//! Tiers, add-ons, coupons, scheduled changes and pauses, for the tenants that Dunlin bills.

use rand::RngExt;

use super::Year;
use crate::billing::pricing::rich_price;
use crate::billing::usage::{meter, priced};
use crate::support::*;

const COUPON: &str = "CHANCE";

/// Returns the plan.
pub fn create_catalog(app: &App, tenants: usize) -> String {
    app.post(
        "/coupons",
        json!({ "code": COUPON, "percent": 15, "months": 3, "max_redemptions": tenants.div_ceil(4) }),
    )
    .expect(201);
    meter(app, "units", "sum", Some("units"));
    let mut price = rich_price();
    price["components"]
        .as_array_mut()
        .unwrap()
        .push(priced("units", "0.0037"));
    app.plan(json!({ "public": true, "prices": [price] }))
}

impl Year {
    pub fn as_sales(&mut self, tenant_id: &str) {
        let subscription = self.app.tenant_with_id(tenant_id).subscription();
        if subscription["billing"] != "dunlin" {
            return;
        }
        let path = |action: &str| format!("/subscriptions/{}/{action}", subscription.text("id"));
        let when = self.pick(&["now", "now", "period_end"]).unwrap();
        let (action, body) = match self.random.random_range(0..8) {
            _ if subscription["status"] == "paused" => return self.ask(&path("resume"), json!({})),
            0 => return self.ask(&path("pause"), json!({})),
            1 | 2 => ("discount", json!({ "coupon": COUPON })),
            _ if subscription["plan"]["id"] != self.tiered_plan => {
                return self.ask(
                    &path("change-plan"),
                    json!({ "plan_id": self.tiered_plan, "when": when }),
                );
            }
            3 => (
                "items/base",
                json!({ "price": self.random.random_range(50..150), "when": when }),
            ),
            4 => (
                "items/seats",
                json!({ "quantity": self.random.random_range(1..15), "when": when }),
            ),
            _ => (
                "items/storage",
                json!({ "quantity": self.random.random_range(0..4), "when": when }),
            ),
        };
        let reply = self.app.put(&path(action), body);
        assert!(reply.status < 500, "{action}: {}", reply.body);
    }

    pub fn check_pricing(&self) {
        self.assert_none("coupons WHERE times_redeemed > max_redemptions OR times_redeemed <> (SELECT count(*) FROM coupon_redemptions)");
        // A fee waits for the tenant's next invoice, which may be another subscription's.
        self.assert_none(
            "tenants WHERE (
                 SELECT count(*) FROM invoices JOIN invoice_lines AS line ON invoice_id = id
                 WHERE tenant_id = tenants.id AND line.kind = 'setup' AND voided_at IS NULL
             ) > (
                 SELECT count(*) FROM subscriptions JOIN subscription_items ON subscription_id = id
                 WHERE tenant_id = tenants.id AND component ->> 'kind' = 'setup'
             )",
        );
        self.assert_none(
            "subscriptions WHERE status = 'paused' AND gateway = 'manual' AND EXISTS (
                SELECT FROM invoices WHERE subscription_id = subscriptions.id AND period_start >= subscriptions.period_end)",
        );
    }
}
