//! What pausing or reactivating a resource announces.

use serde_json::Value;

use crate::account::{Effects, TenantAccount};
use crate::audit::{Action, Change, Entity};
use crate::customer::Resource;
use crate::notifications::{Topic, WebhookSubject};

impl TenantAccount {
    /// For resources that were just paused or reactivated.
    pub fn effects_on(&self, resources: &[Resource], tells_owner: bool) -> Effects {
        let mut effects = Effects::default();
        for resource in resources {
            let (action, topic) = match resource.excess {
                Some(_) => (Action::Paused, Topic::ResourcePaused),
                None => (Action::Reactivated, Topic::ResourceReactivated),
            };
            let change = Change::new(action, Entity::Resource, None)
                .named(format!("{}/{}", resource.kind, resource.external_id))
                .field("excess", Value::Null, &resource.excess);
            effects.changes.push(change.of_tenant(self.tenant.id));
            effects
                .webhooks
                .push((topic, WebhookSubject::Resource(Box::new(resource.clone()))));
        }
        if tells_owner && !resources.is_empty() {
            effects
                .notices
                .push(self.notice_of_pausing(resources.len()));
        }
        effects
    }
}
