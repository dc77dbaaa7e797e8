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
    pub fn check(&self, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, feature) in self.iter().enumerate() {
            problems.check(&format!("features.{index}.value"), feature.typed_value());
            if !seen.insert(&feature.key) {
                problems.add(
                    &format!("features.{index}.key"),
                    "Another feature has the same key.",
                );
            }
        }
    }
}
