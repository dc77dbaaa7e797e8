//! Things of the host app's that plans limit. The feature `max_<kind>` says how many can be
//! active, and `max_<count>` how large each can be.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use uuid::Uuid;

use crate::Timestamp;

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Resource {
    pub tenant_id: Uuid,
    pub kind: String,
    pub external_id: String,
    pub counts: Counts,
    pub attributes: Value,
    /// Why it is paused, if it is.
    pub excess: Option<Excess>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Counts(pub BTreeMap<String, i64>);

stored_as_json!(Counts);

/// A limit that a resource does not fit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Excess {
    /// The count that is too large. None, if there are too many of its kind.
    pub count: Option<String>,
    pub limit: i64,
    /// Its count, or how many of its kind are active.
    pub current: i64,
}

stored_as_json!(Excess);

impl Excess {
    pub fn reason(&self) -> &'static str {
        if self.count.is_some() {
            "too_large"
        } else {
            "too_many"
        }
    }
}

/// A tenant's features, by key.
pub struct Limits(pub BTreeMap<String, Value>);

impl Limits {
    /// One that is absent or negative is no limit.
    pub fn of(&self, name: &str) -> Option<i64> {
        self.0
            .get(&format!("max_{name}"))?
            .as_i64()
            .filter(|limit| *limit >= 0)
    }

    /// Why a resource cannot be active beside so many others of its kind.
    pub fn excess_of(&self, resource: &Resource, others: i64) -> Option<Excess> {
        let limit = self.of(&resource.kind).filter(|limit| others >= *limit);
        self.oversize(resource).or(limit.map(|limit| Excess {
            count: None,
            limit,
            current: others,
        }))
    }

    pub fn oversize(&self, resource: &Resource) -> Option<Excess> {
        resource.counts.0.iter().find_map(|(name, current)| {
            let limit = self.of(name).filter(|limit| current > limit)?;
            Some(Excess {
                count: Some(name.clone()),
                limit,
                current: *current,
            })
        })
    }

    /// Returns the active resources that must pause: the too large, then the oldest beyond the count.
    pub fn enforce(&self, mut active: Vec<Resource>) -> Vec<Resource> {
        active.sort_by(|one, other| {
            (other.created_at, &other.external_id).cmp(&(one.created_at, &one.external_id))
        });
        let mut kept = BTreeMap::<String, i64>::new();
        for resource in &mut active {
            let others = kept.entry(resource.kind.clone()).or_default();
            resource.excess = self.excess_of(resource, *others);
            *others += i64::from(resource.excess.is_none());
        }
        active.retain(|resource| resource.excess.is_some());
        active
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_too_large_pause_and_then_the_oldest() {
        let resource = |(day, photos): (i64, i64)| {
            let created_at = Timestamp::UNIX_EPOCH + chrono::TimeDelta::days(day);
            Resource {
                tenant_id: Uuid::nil(),
                kind: "ads".into(),
                external_id: day.to_string(),
                counts: Counts([("photos".into(), photos)].into()),
                attributes: Value::Null,
                excess: None,
                created_at,
                updated_at: created_at,
            }
        };
        for (ads, photos, paused) in [
            (3, 9, ""),
            (-1, -1, ""),
            (2, 9, "1"),
            (2, 5, "3"),
            (1, 5, "31"),
            (0, 9, "321"),
        ] {
            let limits = Limits(
                [
                    ("max_ads".into(), ads.into()),
                    ("max_photos".into(), photos.into()),
                ]
                .into(),
            );
            let found = limits.enforce([(1, 5), (2, 5), (3, 9)].map(resource).into());
            assert_eq!(
                String::from_iter(found.into_iter().map(|each| each.external_id)),
                paused
            );
        }
    }
}
