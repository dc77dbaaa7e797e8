//! An Asaas account. It makes payments 40 days ahead, and charges saved cards on the due date.

use chrono::{DateTime, Days, Months, NaiveDate, TimeDelta, Utc};

use super::Answer;
use crate::support::*;

#[derive(Default)]
pub struct Asaas {
    pub objects: Vec<Value>,
    pub outbox: Vec<Value>,
    events: usize,
}

type Now = DateTime<Utc>;

fn today(now: Now) -> NaiveDate {
    (now - TimeDelta::hours(3)).date_naive()
}

fn local(now: Now) -> String {
    (now - TimeDelta::hours(3)).format("%F %T").to_string()
}

fn day(value: &Value) -> NaiveDate {
    value.as_str().unwrap().parse().unwrap()
}

pub fn is_unpaid(payment: &Value) -> bool {
    payment["deleted"] == false
        && (payment["status"] == "PENDING" || payment["status"] == "OVERDUE")
}

impl Asaas {
    pub fn route(&mut self, method: &str, path: &[&str], fields: Value, now: Now) -> Answer {
        let in_the_past = ["dueDate", "nextDueDate"]
            .iter()
            .any(|name| fields[name].is_string() && day(&fields[name]) < today(now));
        if in_the_past
            || fields["value"].as_f64().is_some_and(|value| value < 5.0) && path.len() < 3
        {
            return Err((400, "Data ou valor inválido."));
        }
        if path
            .get(1)
            .is_some_and(|id| self.objects.iter().all(|object| object["id"] != *id))
        {
            return Err((404, ""));
        }
        Ok(match (method, path) {
            ("GET", [kinds]) => self.list(kinds.trim_end_matches('s'), &fields),
            ("GET", [_, id]) => self.find(id).clone(),
            ("GET", [_, id, "payments"]) => {
                self.list("payment", &merged(fields, json!({ "subscription": id })))
            }
            ("GET", [_, id, "pixQrCode"]) => {
                json!({ "payload": format!("00020126580014br.gov.bcb.pix0136{id}6304ABCD"), "expirationDate": "2029-01-10 23:59:59" })
            }
            ("GET", [_, _, "identificationField"]) => {
                json!({ "identificationField": "00190000090275928800021932978170187890000010000" })
            }
            ("POST", ["customers"]) if fields["cpfCnpj"].is_null() => {
                return Err((400, "Informe o CPF ou CNPJ."));
            }
            ("POST", ["customers"]) => self.add("customer", fields, now),
            ("POST", ["webhooks"]) => self.add("webhook", fields, now),
            ("POST", ["payments"]) => self.add_payment(fields, now),
            ("POST", ["subscriptions"]) => self.subscribe(fields, now),
            ("PUT", ["subscriptions", id]) => self.update(id, fields, now),
            ("PUT", [_, id]) => self.set(id, fields),
            ("DELETE", ["payments", id]) if !is_unpaid(self.find(id)) => {
                return Err((400, "Só é possível remover cobranças pendentes."));
            }
            ("DELETE", ["payments", id]) => {
                self.change(id, json!({ "deleted": true }), "PAYMENT_DELETED", now)
            }
            ("POST", [_, id, "receiveInCash"]) => self.change(
                id,
                json!({ "status": "RECEIVED_IN_CASH" }),
                "PAYMENT_RECEIVED",
                now,
            ),
            ("POST", [_, id, "payWithCreditCard"]) => {
                return self.charge_card(id, fields.text("creditCardToken"), now);
            }
            ("POST", [_, id, "refund"]) => return self.refund(id, &fields, now),
            ("POST", [_, id, "bankSlip", "refund"]) => {
                json!({ "requestUrl": format!("https://asaas.example/refund/{id}") })
            }
            _ => panic!("Asaas has no {method} {path:?}"),
        })
    }

    pub fn all(&self, kind: &str) -> Vec<Value> {
        self.objects
            .iter()
            .filter(|object| object["object"] == kind)
            .cloned()
            .collect()
    }

    pub fn payments_of(&self, customer: &Value) -> Vec<Value> {
        let is_own =
            |object: &&Value| object["customer"] == *customer && object["object"] == "payment";
        self.objects.iter().filter(is_own).cloned().collect()
    }

    pub fn find(&mut self, id: &str) -> &mut Value {
        self.objects
            .iter_mut()
            .find(|object| object["id"] == id)
            .unwrap()
    }

    /// Pages are short, so that every test pages.
    fn list(&self, kind: &str, query: &Value) -> Value {
        let is_listed = |object: &Value| {
            ["customer", "subscription", "externalReference"]
                .iter()
                .all(|name| query[name].is_null() || query[name] == object[name])
                && (object["deleted"] == false || query["includeDeleted"] == "true")
                && query["dueDate[ge]"].as_str() <= object["dueDate"].as_str()
        };
        let offset = query["offset"]
            .as_str()
            .map_or(0, |offset| offset.parse().unwrap());
        let rest = Vec::from_iter(self.all(kind).into_iter().filter(is_listed).skip(offset));
        json!({ "hasMore": rest.len() > 3, "data": rest[..rest.len().min(3)] })
    }

    fn add(&mut self, kind: &str, fields: Value, now: Now) -> Value {
        let base = json!({ "object": kind, "id": format!("{kind:.3}_{}", self.objects.len()), "dateCreated": today(now), "deleted": false });
        self.objects.push_mut(merged(base, fields)).clone()
    }

    fn set(&mut self, id: &str, fields: Value) -> Value {
        let object = self.find(id);
        *object = merged(object.take(), fields);
        object.clone()
    }

    pub fn change(&mut self, id: &str, fields: Value, event: &str, now: Now) -> Value {
        let object = self.set(id, fields);
        self.events += 1;
        let id = format!("evt_{:x}&{}", rand::random::<u64>(), self.events);
        self.outbox.push(json!({ "id": id, "event": event, "dateCreated": local(now), object.text("object"): object }));
        object
    }

    fn add_payment(&mut self, fields: Value, now: Now) -> Value {
        let id = self.add("payment", fields, now).text("id").to_owned();
        let fields = json!({ "status": "PENDING", "invoiceUrl": format!("https://asaas.example/i/{id}"), "invoiceNumber": id.replace("pay_", "100") });
        self.change(&id, fields, "PAYMENT_CREATED", now)
    }

    fn subscribe(&mut self, fields: Value, now: Now) -> Value {
        let id = self.add("subscription", fields, now).text("id").to_owned();
        self.change(
            &id,
            json!({ "status": "ACTIVE" }),
            "SUBSCRIPTION_CREATED",
            now,
        );
        self.bill(&id, now)
    }

    fn bill(&mut self, id: &str, now: Now) -> Value {
        let subscription = self.find(id).clone();
        let mut payment = json!({ "subscription": id, "dueDate": subscription["nextDueDate"] });
        for name in ["customer", "value", "billingType", "description"] {
            payment[name] = subscription[name].clone();
        }
        self.add_payment(payment, now);
        let months = if subscription["cycle"] == "YEARLY" {
            12
        } else {
            1
        };
        let status = if subscription["maxPayments"] == 1 {
            "EXPIRED"
        } else {
            "ACTIVE"
        };
        self.set(id, json!({ "nextDueDate": day(&subscription["nextDueDate"]) + Months::new(months), "status": status }))
    }

    fn update(&mut self, id: &str, fields: Value, now: Now) -> Value {
        for payment in self
            .all("payment")
            .iter()
            .filter(|_| fields["updatePendingPayments"] == true)
        {
            if payment["subscription"] == id && payment["status"] == "PENDING" && is_unpaid(payment)
            {
                self.change(
                    payment.text("id"),
                    json!({ "value": fields["value"] }),
                    "PAYMENT_UPDATED",
                    now,
                );
            }
        }
        self.change(id, fields, "SUBSCRIPTION_UPDATED", now)
    }

    /// A card's token says what it does: `works`, `risky` or anything else, which is declined.
    /// Nothing says that Asaas refuses to charge a payment twice, so that fails the test.
    fn charge_card(&mut self, id: &str, token: &str, now: Now) -> Answer {
        assert!(is_unpaid(self.find(id)), "{id} is charged again");
        match token {
            "works" => self.pay(id, now),
            "risky" => drop(self.change(
                id,
                json!({ "status": "AWAITING_RISK_ANALYSIS" }),
                "PAYMENT_AWAITING_RISK_ANALYSIS",
                now,
            )),
            _ => return Err((400, "Transação não autorizada.")),
        }
        Ok(self.set(id, json!({ "by_token": true })))
    }

    /// The payer chooses on its page. A boleto that a bank has taken arrives also once it is deleted.
    pub fn pay_by(&mut self, id: &str, billing_type: &str, now: Now) {
        self.set(id, json!({ "billingType": billing_type, "deleted": false }));
        self.pay(id, now);
    }

    pub fn pay(&mut self, id: &str, now: Now) {
        let payment = self.find(id).clone();
        assert!(is_unpaid(&payment), "{payment}");
        let is_card = payment["billingType"] == "CREDIT_CARD";
        if let Some(subscription) = payment["subscription"].as_str().filter(|_| is_card) {
            self.find(subscription)["card"] = "works".into();
        }
        if is_card {
            self.find(id)["creditCard"] = json!({ "creditCardBrand": "VISA", "creditCardNumber": "8829", "creditCardToken": "works" });
        }
        let status = if is_card { "CONFIRMED" } else { "RECEIVED" };
        let fields = json!({ "status": status, "confirmedDate": today(now), "netValue": (cents(&payment["value"]) - 200) as f64 / 100.0 });
        self.change(id, fields, &format!("PAYMENT_{status}"), now);
    }

    fn refund(&mut self, id: &str, fields: &Value, now: Now) -> Answer {
        let payment = self.find(id).clone();
        let mut refunds = payment["refunds"].as_array().cloned().unwrap_or_default();
        refunds.push(json!({ "status": "DONE", "dateCreated": local(now), "value": fields["value"], "description": fields["description"] }));
        let refunded: i64 = refunds.iter().map(|refund| cents(&refund["value"])).sum();
        let left = cents(&payment["value"]) - refunded;
        match left {
            ..0 => Err((400, "O valor excede o da cobrança.")),
            0 => Ok(self.change(
                id,
                json!({ "refunds": refunds, "status": "REFUNDED" }),
                "PAYMENT_REFUNDED",
                now,
            )),
            _ => Ok(self.change(
                id,
                json!({ "refunds": refunds }),
                "PAYMENT_PARTIALLY_REFUNDED",
                now,
            )),
        }
    }

    pub fn begin_day(&mut self, now: Now) {
        for subscription in self.all("subscription") {
            if subscription["status"] == "ACTIVE"
                && day(&subscription["nextDueDate"]) <= today(now) + Days::new(40)
            {
                self.bill(subscription.text("id"), now);
            }
        }
        for payment in self
            .all("payment")
            .iter()
            .filter(|payment| is_unpaid(payment) && payment["status"] == "PENDING")
        {
            let (id, card) = (
                payment.text("id"),
                payment["subscription"]
                    .as_str()
                    .map(|id| self.find(id)["card"].clone())
                    .unwrap_or_default(),
            );
            match (
                (today(now) - day(&payment["dueDate"])).num_days(),
                card.as_str(),
            ) {
                (0, Some("works")) => self.pay(id, now),
                (0, Some(_)) => {
                    drop(self.change(id, json!({}), "PAYMENT_CREDIT_CARD_CAPTURE_REFUSED", now))
                }
                (1.., _) => {
                    drop(self.change(id, json!({ "status": "OVERDUE" }), "PAYMENT_OVERDUE", now))
                }
                _ => {}
            }
        }
    }
}
