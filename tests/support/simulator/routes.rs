//! Which part of the account each request reaches, and the objects that have no behaviour.

use serde_json::{Value, json};

use super::Answer;
use super::account::{Account, Card, id, number, text};
use crate::support::merged;

impl Account {
    pub fn route(&mut self, method: &str, path: &str, form: &Value) -> Answer {
        let segments = Vec::from_iter(path.strip_prefix("/v1/").unwrap().split('/'));
        let object = match (method, segments.as_slice()) {
            ("GET", ["checkout", "sessions"]) => return self.list("checkout.session", form),
            ("GET", ["invoices", id, "lines"]) => {
                return Ok(json!({ "data": self.get(id)?["lines"]["data"], "has_more": false }));
            }
            ("GET", ["customers", id, "balance_transactions"]) => {
                return self.list(
                    "customer_balance_transaction",
                    &merged(form.clone(), json!({ "customer": id })),
                );
            }
            ("GET", [kinds]) => return self.list(kinds.strip_suffix('s').unwrap(), form),
            ("GET", [_, id] | ["checkout", "sessions", id]) => self.get(id)?,
            ("POST", ["customers"]) => {
                let customer = self.add("customer", "cus", form.clone());
                self.emit("customer.created", &customer);
                customer
            }
            ("POST", ["customers", id]) => self.change(id, form.clone(), "customer.updated"),
            ("POST", ["products"]) if self.get(text(&form["id"])).is_ok() => {
                return Err((400, "Product already exists.".into()));
            }
            ("POST", ["products"]) if form["default_price_data"].is_object() => {
                self.add_priced_product(form)
            }
            ("POST", ["customers", id, "balance_transactions"]) => self.add_to_balance(
                &merged(form.clone(), json!({ "customer": id })),
                number(&form["amount"]).unwrap(),
            ),
            ("POST", ["subscription_schedules", schedule, "release"]) => {
                let managed = self
                    .having("subscription", "schedule", &json!(schedule))
                    .remove(0);
                self.set(&id(&managed), json!({ "schedule": null }))
            }
            ("POST", ["accounts"]) => self.add_account(form),
            ("POST", ["account_links"]) => self.add_page("account_link", "link", form.clone()),
            ("POST", ["products"]) => self.add("product", "prod", form.clone()),
            ("POST", ["prices"]) => self.add_price(form),
            ("POST", ["coupons"]) => self.add(
                "coupon",
                "coupon",
                with_numbers(form, &["percent_off", "amount_off", "duration_in_months"]),
            ),
            ("POST", ["subscriptions"]) => self.subscribe(form)?,
            ("POST", ["subscriptions", id]) => self.update_subscription(id, form)?,
            ("DELETE", ["subscriptions", id]) => self.cancel(id, form)?,
            ("DELETE", ["subscriptions", id, "discount"]) => self.change(
                id,
                json!({ "discounts": [] }),
                "customer.subscription.updated",
            ),
            ("POST", ["invoiceitems"]) => {
                self.add("invoiceitem", "ii", with_numbers(form, &["amount"]))
            }
            ("POST", ["invoices"]) => self.draft(form.clone(), Vec::new()),
            ("POST", ["invoices", "create_preview"]) => self.preview(form)?,
            ("POST", ["invoices", id, "finalize"]) => self.finalize(id)?,
            ("POST", ["invoices", id, "pay"]) => self.pay_out_of_band(id)?,
            ("POST", ["invoices", id, "void"]) => self.void(id)?,
            ("POST", ["payment_intents"]) => self.add_intent(form)?,
            ("POST", ["payment_intents", id, "cancel"]) => self.cancel_intent(id)?,
            ("POST", ["refunds"]) => self.refund(form)?,
            ("POST", ["checkout", "sessions"]) => self.add_page(
                "checkout.session",
                "cs",
                merged(form.clone(), json!({ "status": "open" })),
            ),
            ("POST", ["checkout", "sessions", id, "expire"]) => {
                self.close_session(id, "expired")?
            }
            ("POST", ["billing_portal", "sessions"]) => {
                self.add_page("billing_portal.session", "bps", form.clone())
            }
            _ => return Err((404, format!("The simulator has no {method} {path}."))),
        };
        Ok(self.shown(object, form, ""))
    }

    fn add_price(&mut self, form: &Value) -> Value {
        let mut price = merged(
            json!({ "active": true }),
            with_numbers(form, &["unit_amount"]),
        );
        price["recurring"] = with_numbers(
            &merged(json!({ "interval_count": 1 }), form["recurring"].clone()),
            &["interval_count"],
        );
        self.add("price", "price", price)
    }

    fn add_page(&mut self, kind: &str, prefix: &str, fields: Value) -> Value {
        let page = id(&self.add(kind, prefix, fields));
        let site = if self.get(&page).unwrap()["mode"] == "payment" && !self.site.is_empty() {
            &self.site
        } else {
            "https://stripe.example"
        };
        self.set(&page, json!({ "url": format!("{site}/{page}") }))
    }

    pub(super) fn close_session(&mut self, id: &str, status: &str) -> Answer {
        if self.get(id)?["status"] != "open" {
            return Err((400, "The session is not open.".into()));
        }
        Ok(self.set(id, json!({ "status": status })))
    }

    /// The customer pays on the page.
    pub fn complete_checkout(&mut self, session_id: &str) -> Answer {
        let session = self.close_session(session_id, "complete")?;
        self.cards
            .insert(text(&session["customer"]).into(), Card::Works);
        let order = json!({ "customer": session["customer"], "items": session["line_items"] });
        let terms = Some(&session["subscription_data"])
            .filter(|terms| terms.is_object())
            .cloned();
        let subscription = self.subscribe(&merged(order, terms.unwrap_or(json!({}))))?;
        Ok(self.change(
            session_id,
            json!({ "subscription": subscription["id"] }),
            "checkout.session.completed",
        ))
    }
}

pub fn with_numbers(form: &Value, names: &[&str]) -> Value {
    let mut fields = form.clone();
    for name in names {
        fields[name] = number(&form[name])
            .map_or_else(|| json!(text(&form[name]).parse::<f64>().ok()), Value::from);
    }
    fields
}
