//! The fields that a write may hold besides its own, because its reply has them.
//! A client may send back what it has read, but a misspelt field must not pass unseen.

use std::collections::BTreeSet;

use poem_openapi::registry::{MetaOperation, MetaSchemaRef};

use super::resolve;
use poem_openapi::registry::Registry;

/// Whatever was read has these, from whichever route.
const OF_ANY_RECORD: [&str; 3] = ["id", "created_at", "updated_at"];

#[derive(Debug, Default)]
pub struct ReplyFields {
    top: BTreeSet<&'static str>,
    nested: BTreeSet<&'static str>,
}

impl ReplyFields {
    pub fn of(operation: &MetaOperation, registry: &Registry) -> Self {
        let mut fields = Self::default();
        for content in operation
            .responses
            .responses
            .iter()
            .flat_map(|reply| &reply.content)
        {
            let envelope = &resolve(registry, &content.schema).properties;
            for (_, data) in envelope.iter().filter(|(name, _)| *name == "data") {
                for (name, schema) in &resolve(registry, data).properties {
                    fields.top.insert(name);
                    fields.add_nested(schema, registry);
                }
            }
        }
        fields
    }

    fn add_nested(&mut self, schema: &MetaSchemaRef, registry: &Registry) {
        let schema = resolve(registry, schema);
        schema
            .items
            .iter()
            .for_each(|item| self.add_nested(item, registry));
        for (name, property) in &schema.properties {
            self.nested.insert(name);
            self.add_nested(property, registry);
        }
    }

    /// `path` is that of the object that holds the field.
    pub(super) fn has(&self, path: &str, name: &str) -> bool {
        let known = if path.is_empty() {
            &self.top
        } else {
            &self.nested
        };
        known.contains(name) || OF_ANY_RECORD.contains(&name)
    }
}
