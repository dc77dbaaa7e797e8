//! What the app reports of its tenants' usage, and the credit that staff grant for it.

use rand::RngExt;

use super::Year;
use crate::support::*;

impl Year {
    pub fn as_app(&mut self, tenant_id: &str) {
        let (id, units) = (self.usage_events, self.random.random_range(1..4000));
        self.usage_events += 1;
        let event = json!({ "id": id.to_string(), "tenant_id": tenant_id, "event": "call", "properties": { "units": units } });
        let copies = vec![event; if self.chance(0.1) { 2 } else { 1 }];
        self.app
            .post("/usage", json!({ "events": copies }))
            .data()
            .has(json!({ "accepted": 1, "rejected": [] }));
        if self.chance(0.03) {
            let amount = self.new_amount();
            self.auditor.grant_for_usage(&self.app, tenant_id, amount);
        }
    }

    pub fn check_usage(&self) {
        assert_eq!(
            self.app
                .database
                .count("usage_events WHERE status = 'accepted'"),
            self.usage_events
        );
        crate::billing::usage::assert_totals_equal_events(&self.app);
    }
}
