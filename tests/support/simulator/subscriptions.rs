//! Subscriptions: their periods, changes and proration.

use chrono::{DateTime, Months};
use serde_json::{Value, json};

use super::Answer;
use super::account::{Account, Card, id, number, text, unexpanded};
use crate::support::merged;

const UPDATED: &str = "customer.subscription.updated";

fn item(subscription: &Value) -> &Value {
    &subscription["items"]["data"][0]
}

fn items(subscription: &Value) -> &[Value] {
    subscription["items"]["data"].as_array().unwrap()
}

fn period_end(subscription: &Value) -> i64 {
    number(&item(subscription)["current_period_end"]).unwrap()
}

fn cost(item: &Value) -> i64 {
    number(&item["price"]["unit_amount"]).unwrap_or(0) * number(&item["quantity"]).unwrap()
}

fn in_period(item: &Value, start: i64, end: i64) -> Value {
    merged(
        item.clone(),
        json!({ "current_period_start": start, "current_period_end": end }),
    )
}

fn in_new_period(item: &Value, start: i64) -> Value {
    let recurring = &item["price"]["recurring"];
    let months = number(&recurring["interval_count"]).unwrap()
        * if recurring["interval"] == "year" {
            12
        } else {
            1
        };
    in_period(
        item,
        start,
        (DateTime::from_timestamp(start, 0).unwrap() + Months::new(months as u32)).timestamp(),
    )
}

fn period_line(item: &Value) -> Value {
    json!({ "description": "A period", "amount": cost(item), "quantity": item["quantity"], "period": { "start": item["current_period_start"], "end": item["current_period_end"] } })
}

impl Account {
    pub fn subscribe(&mut self, form: &Value) -> Answer {
        let trial_end = number(&form["trial_period_days"]).map(|days| self.now + days * 86_400);
        let mut items = Vec::new();
        for ordered in form["items"].as_array().unwrap() {
            let new = self.item_from(
                &json!({ "id": format!("si_{}", rand::random::<u32>()) }),
                ordered,
            )?;
            items.push(trial_end.map_or_else(
                || in_new_period(&new, self.now),
                |end| in_period(&new, self.now, end),
            ));
        }
        let currency = form
            .get("currency")
            .unwrap_or(&items[0]["price"]["currency"]);
        let subscription = json!({
            "customer": form["customer"], "metadata": form["metadata"], "currency": currency,
            "status": if trial_end.is_some() { "trialing" } else { "incomplete" }, "trial_end": trial_end,
            "cancel_at_period_end": form["cancel_at_period_end"] == "true", "cancel_at": null, "canceled_at": null,
            "discounts": [], "items": { "data": items },
        });
        let subscription = self.add("subscription", "sub", subscription);
        self.emit("customer.subscription.created", &subscription);
        let line = |item| {
            merged(
                period_line(item),
                json!({ "amount": if trial_end.is_some() { 0 } else { cost(item) } }),
            )
        };
        let invoice = self.bill(
            &subscription,
            "subscription_create",
            items.iter().map(line).collect(),
        )?;
        if form["payment_behavior"] != "default_incomplete" {
            self.collect(&invoice);
        }
        self.get(&id(&subscription))
    }

    /// Stripe sets the quantity back to one when a new price comes without it.
    fn item_from(&self, old: &Value, form: &Value) -> Answer {
        let price = match form["price"].as_str() {
            Some(price) => self
                .get(price)
                .map_err(|_| (400, format!("No such price: '{price}'")))?,
            None => old["price"].clone(),
        };
        Ok(merged(
            old.clone(),
            json!({ "price": unexpanded(price), "quantity": number(&form["quantity"]).unwrap_or(1) }),
        ))
    }

    /// The items after a change to one, and what the change bills.
    fn changed_item(
        &self,
        subscription: &Value,
        form: &Value,
    ) -> Result<(Value, Vec<Value>), (u16, String)> {
        let named = items(subscription)
            .iter()
            .find(|item| item["id"] == form["items"][0]["id"]);
        let (old, end) = (
            named.unwrap_or(item(subscription)),
            period_end(subscription),
        );
        let (start, at) = (
            number(&old["current_period_start"]).unwrap(),
            number(&form["proration_date"]).unwrap_or(self.now),
        );
        let has_two_dates =
            !form["proration_date"].is_null() && !form["billing_cycle_anchor"].is_null();
        if form["items"][0]["id"] != old["id"] || !(start..=end).contains(&at) || has_two_dates {
            return Err((400, "The item or the proration date is wrong.".into()));
        }
        let (mut new, mut lines) = (self.item_from(old, &form["items"][0])?, Vec::new());
        let part = |description, amount: i64| json!({ "description": description, "amount": amount * (end - at) / (end - start), "period": { "start": at, "end": end } });
        let prorates = form["proration_behavior"] != "none" && subscription["status"] != "trialing";
        lines.extend(prorates.then(|| part("Unused time", -cost(old))));
        if form["billing_cycle_anchor"]["type"] == "now" {
            new = in_new_period(&new, self.now);
            lines.push(period_line(&new));
        } else {
            lines.extend(prorates.then(|| part("Remaining time", cost(&new))));
        }
        let after = items(subscription)
            .iter()
            .map(|item| if item == old { &new } else { item });
        Ok((json!(Vec::from_iter(after)), lines))
    }

    pub fn preview(&self, form: &Value) -> Answer {
        let subscription = self.get(text(&form["subscription"]))?;
        let (_, lines) = self.changed_item(&subscription, &form["subscription_details"])?;
        Ok(
            json!({ "currency": subscription["currency"], "lines": { "data": ([lines, self.pending_items(&subscription["customer"])].concat()) } }),
        )
    }

    pub fn update_subscription(&mut self, id: &str, form: &Value) -> Answer {
        let subscription = self.running(id)?;
        if !form["items"].is_null() {
            return self.change_item(&subscription, form);
        }
        if subscription["schedule"].is_string()
            && (form.get("cancel_at_period_end").or(form.get("cancel_at"))).is_some()
        {
            return Err((
                400,
                "The subscription is managed by a schedule, so its cancellation cannot be updated."
                    .into(),
            ));
        }
        let fields = if form["cancel_at_period_end"] == "true" {
            json!({ "cancel_at_period_end": true, "cancel_at": period_end(&subscription), "canceled_at": self.now, "cancellation_details": form["cancellation_details"] })
        } else if form["cancel_at"] == ""
            || form["cancel_at_period_end"] == "false"
                && subscription["cancel_at_period_end"] == true
        {
            json!({ "cancel_at_period_end": false, "cancel_at": null, "canceled_at": null, "cancellation_details": null })
        } else if let Some(coupon) = form["discounts"][0]["coupon"].as_str() {
            json!({ "discounts": [self.add("discount", "di", json!({ "source": { "coupon": self.get(coupon)?["id"] } }))["id"]] })
        } else {
            json!({})
        };
        Ok(self.change(id, fields, UPDATED))
    }

    fn change_item(&mut self, subscription: &Value, form: &Value) -> Answer {
        let (new, lines) = self.changed_item(subscription, form)?;
        let bills_now = form["proration_behavior"] == "always_invoice"
            || !form["billing_cycle_anchor"].is_null();
        let is_owed = bills_now
            && lines
                .iter()
                .map(|line| number(&line["amount"]).unwrap())
                .sum::<i64>()
                > 0;
        if is_owed
            && form["payment_behavior"] == "error_if_incomplete"
            && self.card_of(subscription) != Some(Card::Works)
        {
            return Err((402, "Your card was declined.".into()));
        }
        let metadata = [&subscription["metadata"], &form["metadata"]]
            .into_iter()
            .filter(|given| given.is_object())
            .cloned()
            .fold(json!({}), merged);
        let fields = json!({ "items": { "data": new }, "metadata": metadata });
        if bills_now
            && form["payment_behavior"] == "pending_if_incomplete"
            && self.card_of(subscription) != Some(Card::Works)
        {
            let invoice = self.bill(subscription, "subscription_update", lines)?;
            if self.get(&invoice)?["status"] == "open" {
                self.hold_update(subscription, &invoice, fields);
                self.collect(&invoice);
                return self.get(&id(subscription));
            }
            return Ok(self.change(&id(subscription), fields, UPDATED));
        }
        let changed = self.change(&id(subscription), fields, UPDATED);
        if bills_now {
            let invoice = self.bill(&changed, "subscription_update", lines)?;
            self.collect(&invoice);
        } else {
            for line in lines {
                self.add(
                    "invoiceitem",
                    "ii",
                    merged(line, json!({ "customer": subscription["customer"] })),
                );
            }
        }
        self.get(&id(subscription))
    }

    fn running(&self, id: &str) -> Answer {
        self.get(id)
            .ok()
            .filter(|subscription| subscription["status"] != "canceled")
            .ok_or((404, format!("No such subscription: '{id}'")))
    }

    pub fn cancel(&mut self, id: &str, form: &Value) -> Answer {
        let subscription = self.running(id)?;
        if form["invoice_now"] == "true"
            && !self.pending_items(&subscription["customer"]).is_empty()
        {
            let invoice = self.bill(&subscription, "subscription_update", Vec::new())?;
            self.collect(&invoice);
        }
        let ending = json!({ "status": "canceled", "canceled_at": self.now, "ended_at": self.now, "cancellation_details": form["cancellation_details"] });
        Ok(self.change(id, ending, "customer.subscription.deleted"))
    }

    /// Moves the clock, and renews or ends what falls due on the way.
    pub fn advance(&mut self, days: i64) {
        let target = self.now + days * 86_400;
        self.expire_updates(target);
        while let Some(due) = self
            .all("subscription")
            .filter(|each| {
                ["trialing", "active", "past_due"].contains(&text(&each["status"]))
                    && period_end(each) <= target
            })
            .min_by_key(|each| period_end(each))
            .cloned()
        {
            // One that was first paid after its period's end renews late: events never go back in time.
            self.now = self.now.max(period_end(&due));
            if due["cancel_at_period_end"] == true || !due["cancel_at"].is_null() {
                self.cancel(&id(&due), &due).unwrap();
                continue;
            }
            let renewed = Vec::from_iter(
                items(&due)
                    .iter()
                    .map(|item| in_new_period(item, period_end(&due))),
            );
            let status = if due["status"] == "trialing" {
                json!("active")
            } else {
                due["status"].clone()
            };
            let subscription = self.change(
                &id(&due),
                json!({ "status": status, "items": { "data": renewed } }),
                UPDATED,
            );
            let invoice = self
                .bill(
                    &subscription,
                    "subscription_cycle",
                    renewed
                        .iter()
                        .map(|item| self.discounted(&subscription, period_line(item)))
                        .collect(),
                )
                .unwrap();
            self.collect(&invoice);
        }
        self.now = target;
    }

    fn discounted(&self, subscription: &Value, mut line: Value) -> Value {
        if let Ok(discount) = self.get(text(&subscription["discounts"][0])) {
            let coupon = self.get(text(&discount["source"]["coupon"])).unwrap();
            let percent = coupon["percent_off"]
                .as_f64()
                .map(|percent| (line["amount"].as_f64().unwrap() * percent / 100.0).round() as i64);
            line["discount_amounts"] =
                json!([{ "amount": percent.or(number(&coupon["amount_off"])) }]);
        }
        line
    }
}
