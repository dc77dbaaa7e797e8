//! What finance staff do. It may be refused, but must not fail.

use rand::RngExt;

use super::Year;
use crate::support::*;

impl Year {
    pub fn as_finance(&mut self, tenant_id: &str) {
        let latest = |things: &str| {
            self.app
                .list(&format!("/{things}?tenant_id={tenant_id}&per_page=3"))
        };
        let (invoices, payments) = (latest("invoices"), latest("payments"));
        let Some(invoice) = self.pick(&invoices) else {
            return;
        };
        let (why, amount) = (
            json!({ "reason": "Chance" }),
            self.new_amount() as f64 / 100.0,
        );
        let (on_invoice, on_tenant) = (
            format!("/invoices/{}", invoice.text("id")),
            format!("/tenants/{tenant_id}"),
        );
        let transfer = json!({ "amount": cents(&invoice["amount_due"]) as f64 / 100.0 + amount.round(), "currency": "BRL", "method": "pix" });
        let transfer = merged(
            transfer.clone(),
            json!({ "amount": format!("{:.2}", transfer["amount"].as_f64().unwrap()) }),
        );
        match self.random.random_range(0..8) {
            0..=2 => {
                let note = merged(
                    why,
                    json!({ "amount": amount, "to": self.pick(&["credit", "refund"]) }),
                );
                self.ask(&format!("{on_invoice}/credit-notes"), note);
            }
            3 => self.ask(&format!("{on_invoice}/write-off"), why),
            4 | 5 => self.ask(&format!("{on_tenant}/payments"), transfer),
            6 => {
                self.auditor.forget_credit(tenant_id);
                self.ask(
                    &format!("{on_tenant}/credit-refunds"),
                    merged(why, json!({ "currency": "BRL" })),
                );
            }
            _ => {
                if let Some(payment) = self.pick(&payments) {
                    self.auditor.forget_credit(tenant_id);
                    self.ask(&format!("/payments/{}/reverse", payment.text("id")), why);
                }
            }
        }
    }

    /// Events that are still on their way belong to it.
    pub fn maybe_lock_a_month(&mut self) {
        if self.chance(0.3) {
            let rows = self.app.database.rows(
                "SELECT to_char(clock - interval '32 days', 'YYYY-MM') AS month FROM installation",
            );
            let month = rows[0].text("month").to_owned();
            let close = self
                .app
                .post("/reports/close", json!({ "month": month }))
                .data();
            self.locked.push((month, close));
        }
    }

    pub fn check_the_ledger(&self) {
        for (month, close) in &self.locked {
            assert_eq!(
                &self
                    .app
                    .get(&format!("/reports/close?month={month}"))
                    .data(),
                close
            );
        }
        let balances = self.app.trial_balance("");
        for day in ["2028-05-31", "2028-09-15", "2030-01-01"] {
            let aging = self.app.list(&format!("/reports/aging?as_of={day}"));
            let receivable = self
                .app
                .trial_balance(&format!("as_of={day}"))
                .remove("receivable BRL");
            assert_eq!(
                aging.iter().map(|row| cents(&row["total"])).sum::<i64>(),
                receivable.unwrap_or(0),
                "{day}"
            );
        }
        let kept = self
            .app
            .database
            .rows("SELECT sum(amount - refunded_amount)::bigint FROM payments WHERE gateway = 'manual' AND status IN ('succeeded', 'refunded')");
        assert_eq!(kept[0]["sum"], balances["cash:manual BRL"]);
        self.app.assert_hledger_agrees();
        crate::billing::tax::assert_report_equals_ledger(&self.app);
        assert_eq!(
            self.app
                .trial_balance("as_of=9000-01-01")
                .get("deferred_revenue BRL"),
            None
        );
    }
}
