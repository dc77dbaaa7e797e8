//! The objects of one Stripe account, its clock and its events.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::Answer;
use crate::support::merged;
use crate::support::stripe::START;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Card {
    Works,
    Declines,
    /// A method that takes days, such as a bank debit.
    Slow,
    /// Its bank wants the payer to confirm each payment.
    Asks,
}

pub struct Account {
    /// It stands still, so most events tie.
    pub now: i64,
    /// By customer.
    pub cards: HashMap<String, Card>,
    /// Events that no webhook has carried yet.
    pub outbox: Vec<Value>,
    /// Whether its seller has disconnected it.
    pub is_revoked: bool,
    /// Where a browser finds its pages for paying.
    pub site: String,
    /// Oldest first.
    objects: Vec<Value>,
    places: HashMap<String, usize>,
    places_by_kind: HashMap<String, Vec<usize>>,
}

impl Default for Account {
    fn default() -> Self {
        Self {
            now: START,
            cards: HashMap::new(),
            outbox: Vec::new(),
            is_revoked: false,
            site: String::new(),
            objects: Vec::new(),
            places: HashMap::new(),
            places_by_kind: HashMap::new(),
        }
    }
}

/// A form has numbers as text.
pub fn number(value: &Value) -> Option<i64> {
    value.as_i64().or_else(|| value.as_str()?.parse().ok())
}

pub fn id(object: &Value) -> String {
    object["id"].as_str().unwrap().to_owned()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

impl Account {
    pub fn add(&mut self, kind: &str, prefix: &str, fields: Value) -> Value {
        let base = json!({ "id": format!("{prefix}_{}", self.objects.len()), "object": kind, "created": self.now, "livemode": false });
        let object = merged(base, fields);
        self.places.insert(id(&object), self.objects.len());
        self.places_by_kind
            .entry(kind.into())
            .or_default()
            .push(self.objects.len());
        self.objects.push_mut(object).clone()
    }

    pub fn get(&self, id: &str) -> Answer {
        self.places
            .get(id)
            .map(|place| self.objects[*place].clone())
            .ok_or((404, format!("No such object: '{id}'")))
    }

    pub fn set(&mut self, id: &str, fields: Value) -> Value {
        let object = &mut self.objects[self.places[id]];
        *object = merged(object.take(), fields);
        object.clone()
    }

    /// Sets fields, and says so in an event.
    pub fn change(&mut self, id: &str, fields: Value, event_type: &str) -> Value {
        let object = self.set(id, fields);
        self.emit(event_type, &object);
        object
    }

    pub fn emit(&mut self, event_type: &str, object: &Value) {
        // Random, since the order of real ids says nothing either.
        let event = json!({ "id": format!("evt_{:016x}", rand::random::<u64>()), "type": event_type, "data": { "object": first_page_of(object.clone()) } });
        let event = self.add("event", "evt", event);
        self.outbox.push(event);
    }

    pub fn all(&self, kind: &str) -> impl DoubleEndedIterator<Item = &Value> {
        self.places_by_kind
            .get(kind)
            .into_iter()
            .flatten()
            .map(|place| &self.objects[*place])
    }

    pub fn having(&self, kind: &str, field: &str, value: &Value) -> Vec<Value> {
        self.all(kind)
            .filter(|object| object[field] == *value)
            .cloned()
            .collect()
    }

    /// Newest first. Any parameter that is not about paging must equal the field of its name.
    pub fn list(&self, kind: &str, query: &Value) -> Answer {
        let end = match query["starting_after"].as_str() {
            Some(after) => *self
                .places
                .get(after)
                .ok_or((400, "No such cursor".into()))?,
            None => self.objects.len(),
        };
        let newest_first = self.objects[..end]
            .iter()
            .rev()
            .filter(|object| object["object"] == kind && self.is_listed(object, query));
        let limit = number(&query["limit"]).unwrap_or(10) as usize;
        let found = Vec::from_iter(newest_first.take(limit + 1));
        let data = Vec::from_iter(
            found
                .iter()
                .take(limit)
                .map(|object| self.shown((*object).clone(), query, "data.")),
        );
        Ok(json!({ "object": "list", "data": data, "has_more": found.len() > limit }))
    }

    fn is_listed(&self, object: &Value, query: &Value) -> bool {
        let is_hidden = match text(&object["object"]) {
            "event" => number(&object["created"]) < Some(self.now - 30 * 86_400),
            "subscription" => object["status"] == "canceled" && query["status"].is_null(),
            _ => object["deleted"] == true,
        };
        !is_hidden
            && query
                .as_object()
                .unwrap()
                .iter()
                .all(|(name, wanted)| match name.as_str() {
                    "limit" | "starting_after" | "expand" => true,
                    "status" if wanted == "all" => true,
                    "created" => number(&object["created"]) >= number(&wanted["gte"]),
                    "types" => wanted.as_array().unwrap().contains(&object["type"]),
                    "active" => object["active"] == (wanted == "true"),
                    "lookup_keys" => wanted.as_array().unwrap().contains(&object["lookup_key"]),
                    _ => object[name] == *wanted,
                })
    }

    /// With what the query asks to have expanded.
    pub fn shown(&self, mut object: Value, query: &Value, prefix: &str) -> Value {
        for path in query["expand"].as_array().into_iter().flatten() {
            self.expand(
                &mut object,
                &Vec::from_iter(text(path).strip_prefix(prefix).unwrap().split('.')),
            );
        }
        if object["object"] == "price" && query["expand"].is_null() {
            return unexpanded(object);
        }
        first_page_of(object)
    }

    fn expand(&self, value: &mut Value, path: &[&str]) {
        if let Some(items) = value.as_array_mut() {
            return items.iter_mut().for_each(|item| self.expand(item, path));
        }
        if let Some(id) = value.as_str() {
            *value = self.get(id).unwrap();
        }
        match path {
            ["payments", rest @ ..] => {
                value["payments"] =
                    json!({ "data": self.having("invoice_payment", "invoice", &value["id"]) });
                self.expand(&mut value["payments"], rest);
            }
            [field, rest @ ..] if value.is_object() => self.expand(&mut value[*field], rest),
            _ => {}
        }
    }
}

/// An invoice holds only its first ten lines.
fn first_page_of(mut object: Value) -> Value {
    if let Some(lines) = object.get_mut("lines") {
        let all = lines["data"].as_array().unwrap();
        *lines = json!({ "data": all[..all.len().min(10)], "has_more": all.len() > 10 });
    }
    object
}

/// A price shows these only when it is asked for them.
pub fn unexpanded(mut price: Value) -> Value {
    price
        .as_object_mut()
        .unwrap()
        .retain(|name, _| name != "tiers" && name != "currency_options");
    price
}
