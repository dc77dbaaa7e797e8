//! An ePayco account. A card's token says what it does: `works`, `declines` or `waits`.

use chrono::{DateTime, Months, TimeDelta, Utc};
use sha2::{Digest, Sha256};

use super::Answer;
use crate::support::*;

pub const CUSTOMER_ID: &str = "100001";
pub const SIGNING_KEY: &str = "example-p-key-not-a-secret";

#[derive(Default)]
pub struct Epayco {
    pub subscriptions: Vec<Value>,
    pub transactions: Vec<Value>,
    pub outbox: Vec<String>,
    /// Those of its checkout. Each one's id is its place.
    pub sessions: Vec<Value>,
    /// Whether its list of transactions shows nothing.
    pub is_list_empty: bool,
    plans: Vec<Value>,
    addresses: Vec<Value>,
}

type Now = DateTime<Utc>;

fn state_for(token: &str) -> &'static str {
    match token {
        "works" => "1",
        "waits" => "3",
        _ => "2",
    }
}

impl Epayco {
    pub fn route(
        &mut self,
        path: &[&str],
        fields: Value,
        authorization: Option<&str>,
        now: Now,
    ) -> Answer {
        Ok(match path {
            ["v1", "auth", "login"] => json!({ "bearer_token": fields["private_key"] }),
            ["login"] => json!({ "token": "private" }),
            _ if authorization != Some("Bearer private") => return Err((401, "")),
            ["v1", "customer", "add", "token"] => json!({ "status": true }),
            ["payment", "v1", "customer", "create"] => {
                self.addresses.push(fields["email"].clone());
                let first = self
                    .addresses
                    .iter()
                    .position(|known| *known == fields["email"]);
                json!({ "status": true, "data": { "customerId": format!("customer{}", first.unwrap()) } })
            }
            ["recurring", "v1", "plan", "create"] if self.plan(&fields).is_some() => {
                return Err((200, "El plan ya existe."));
            }
            ["recurring", "v1", "plan", "create"] => self.plans.push_mut(fields).clone(),
            ["recurring", "v1", "subscription", "create"] => {
                let id = format!("subscription{}", self.subscriptions.len());
                let made = json!({ "id": id, "_id": id, "status": "inactive", "plan": { "data": self.plan(&fields) } });
                self.subscriptions.push_mut(merged(fields, made)).clone()
            }
            ["payment", "v1", "charge", "subscription", "create"] => {
                self.find(fields.text("idSubscription"))["ip"] = fields["ip"].clone();
                self.start(fields.text("idSubscription"), now)
            }
            ["payment", "v1", "charge", "create"] => {
                let state = state_for(fields["token_card"].as_str().unwrap_or("works"));
                let reference = self.collect(
                    &merged(
                        fields.clone(),
                        json!({ "invoice": fields["bill"], "amount": fields["value"] }),
                    ),
                    state,
                    now,
                );
                json!({ "status": true, "success": true, "data": { "ref_payco": reference, "estado": if state == "2" { "Rechazada" } else { "Aceptada" } } })
            }
            ["payment", "session", "create"] => {
                self.sessions.push(fields);
                json!({ "success": true, "data": { "sessionId": format!("session{}", self.sessions.len() - 1) } })
            }
            ["transaction"] => {
                let found = self.latest_transactions().into_iter().filter(|each| {
                    !self.is_list_empty
                        && each["x_id_invoice"] == fields["filter"]["referenceClient"]
                });
                let rows = found.map(|each| json!({ "referenceClient": each["x_id_invoice"], "referencePayco": each["x_ref_payco"] }));
                json!({ "success": true, "data": { "data": Vec::from_iter(rows) } })
            }
            ["recurring", "v1", "subscription", "cancel"] => {
                self.find(fields.text("id"))["status"] = "cancelled".into();
                json!({ "status": true })
            }
            ["recurring", "v1", "subscription", id, "public"] => {
                return self
                    .subscriptions
                    .iter()
                    .find(|known| known["id"] == *id)
                    .cloned()
                    .ok_or((200, "No existe."));
            }
            ["recurring", "v1", "subscriptions", "public"] => json!({ "data": self.subscriptions }),
            ["restpagos", "transaction", "response.json"] => {
                let found = self
                    .transactions
                    .iter()
                    .rfind(|known| known["x_ref_payco"] == fields["ref_payco"]);
                json!({ "success": found.is_some(), "data": found })
            }
            _ => panic!("ePayco has no {path:?}"),
        })
    }

    fn plan(&self, fields: &Value) -> Option<&Value> {
        self.plans
            .iter()
            .find(|plan| plan["id_plan"] == fields["id_plan"])
    }

    pub fn find(&mut self, id: &str) -> &mut Value {
        self.subscriptions
            .iter_mut()
            .find(|known| known["id"] == id)
            .unwrap()
    }

    fn start(&mut self, id: &str, now: Now) -> Value {
        let trial_days = self.find(id)["plan"]["data"]["trial_days"]
            .as_i64()
            .unwrap();
        self.find(id)["due_at"] = json!(now + TimeDelta::days(trial_days));
        self.find(id)["status"] = "active".into();
        self.begin_day(now);
        if trial_days == 0 && self.find(id)["token_card"] != "works" {
            self.find(id)["status"] = "inactive".into();
        }
        json!({ "data": { "ref_payco": self.transactions.last().filter(|_| trial_days == 0).map(|last| &last["x_ref_payco"]) } })
    }

    pub fn begin_day(&mut self, now: Now) {
        for subscription in self
            .subscriptions
            .clone()
            .iter()
            .filter(|known| known["status"] == "active")
        {
            let due_at = subscription["due_at"]
                .as_str()
                .map(|text| text.parse::<Now>().unwrap());
            if let Some(due_at) = due_at.filter(|due_at| *due_at <= now) {
                self.find(subscription.text("id"))["due_at"] = json!(due_at + Months::new(1));
                self.charge(subscription.text("id"), now);
            }
        }
    }

    pub fn retry(&mut self, id: &str, now: Now) {
        self.find(id)["token_card"] = "works".into();
        self.charge(id, now);
    }

    fn charge(&mut self, id: &str, now: Now) {
        let (subscription, reference) = (
            self.find(id).clone(),
            (1000 + self.transactions.len()).to_string(),
        );
        let plan = &subscription["plan"]["data"];
        let state = state_for(subscription.text("token_card"));
        self.record(json!({
            "x_ref_payco": reference,
            "x_transaction_id": reference,
            "x_amount": plan["amount"].to_string(),
            "x_currency_code": plan.text("currency").to_uppercase(),
            "x_transaction_date": (now - TimeDelta::hours(5)).format("%F %T").to_string(),
            "x_cod_transaction_state": state,
            "x_response_reason_text": "Fondos insuficientes",
            "x_extra1": id,
            "x_extra2": subscription["customer"],
        }));
    }

    /// For a session or a charge of a token. Returns the reference.
    pub fn collect(&mut self, order: &Value, state: &str, now: Now) -> String {
        let reference = (1000 + self.transactions.len()).to_string();
        self.record(json!({
        "x_ref_payco": reference, "x_transaction_id": reference, "x_id_invoice": order["invoice"],
        "x_amount": order["amount"].to_string(), "x_currency_code": order["currency"], "x_description": order["description"],
        "x_transaction_date": (now - TimeDelta::hours(5)).format("%F %T").to_string(),
        "x_cod_transaction_state": state, "x_response_reason_text": "Fondos insuficientes",
        "x_extra3": if order["bill"].is_null() { "checkout" } else { "token" },
    }));
        reference
    }

    /// The latest transaction again, with other fields.
    pub fn amend(&mut self, fields: Value) {
        self.record(merged(self.transactions.last().unwrap().clone(), fields));
    }

    /// Each transaction as it now stands.
    pub fn latest_transactions(&self) -> Vec<Value> {
        let by_reference = self
            .transactions
            .iter()
            .map(|each| (each.text("x_ref_payco"), each.clone()));
        std::collections::BTreeMap::from_iter(by_reference)
            .into_values()
            .collect()
    }

    pub fn record(&mut self, transaction: Value) {
        let paid = self.subscriptions.iter_mut().find(|known| {
            known["id"] == transaction["x_extra1"] && transaction["x_cod_transaction_state"] == "1"
        });
        if let Some(subscription) = paid.filter(|known| known["status"] == "inactive") {
            subscription["status"] = "active".into();
        }
        let signed = [
            "x_ref_payco",
            "x_transaction_id",
            "x_amount",
            "x_currency_code",
        ]
        .map(|name| transaction.text(name));
        let signature = hex::encode(Sha256::digest(format!(
            "{CUSTOMER_ID}^{SIGNING_KEY}^{}",
            signed.join("^")
        )));
        let mut form = url::form_urlencoded::Serializer::new(String::new());
        form.extend_pairs(
            transaction
                .as_object()
                .unwrap()
                .keys()
                .map(|name| (name, transaction.text(name))),
        );
        self.outbox
            .push(form.append_pair("x_signature", &signature).finish());
        self.transactions.push(transaction);
    }
}
