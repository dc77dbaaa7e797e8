//! What a plan lets a tenant use.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Problems, Result};

named_enum! {
    pub enum FeatureKind { Boolean, Integer, String }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Feature {
    pub key: String,
    pub value: String,
    pub kind: FeatureKind,
}

impl Features {
    pub fn typed(&self) -> std::collections::BTreeMap<String, Value> {
        let typed = |feature: &Feature| Some((feature.key.clone(), feature.typed_value().ok()?));
        self.iter().filter_map(typed).collect()
    }

    /// Adds an add-on's to those of a plan. Numbers add up, a switch is on if either is, and a text is replaced.
    pub fn add_to(&self, features: &mut std::collections::BTreeMap<String, Value>, units: i64) {
        for (key, added) in self.typed() {
            let own = features.entry(key).or_default();
            *own = match (added.as_i64(), added.as_bool()) {
                // A limit below zero is no limit.
                (Some(number), _) if number < 0 || own.as_i64().is_some_and(|limit| limit < 0) => {
                    (-1).into()
                }
                (Some(number), _) => number
                    .saturating_mul(units)
                    .saturating_add(own.as_i64().unwrap_or(0))
                    .into(),
                (_, Some(is_on)) => (is_on || *own == true).into(),
                _ => added,
            };
        }
    }
}

impl Feature {
    pub fn typed_value(&self) -> Result<Value, String> {
        match self.kind {
            FeatureKind::Boolean => match self.value.trim().to_ascii_lowercase().as_str() {
                "true" | "1" => Ok(true.into()),
                "false" | "0" => Ok(false.into()),
                _ => Err("A boolean feature is \"true\" or \"false\".".into()),
            },
            FeatureKind::Integer => (self.value.trim().parse::<i64>().map(Value::from))
                .map_err(|_| "An integer feature is a whole number, such as \"50\".".into()),
            FeatureKind::String => Ok(self.value.as_str().into()),
        }
    }
}

stored_list!(Features of Feature);

impl Features {
    pub fn check(&self, path: &str, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, feature) in self.iter().enumerate() {
            problems.check(&format!("{path}.{index}.value"), feature.typed_value());
            if !seen.insert(&feature.key) {
                problems.add(
                    &format!("{path}.{index}.key"),
                    "Another feature has the same key.",
                );
            }
        }
    }
}
