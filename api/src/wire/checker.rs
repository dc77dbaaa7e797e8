//! Checks a value against its schema and names every bad field, where poem-openapi
//! would stop at the first.

use super::ReplyFields;
use dunlin_domain::Problems;
use poem_openapi::registry::{MetaSchema, MetaSchemaRef, Registry};
use serde_json::{Map, Value};

use super::scalars::check_format;

const MAX_DEPTH: usize = 32;
const MAX_PROBLEMS: usize = 100;

pub struct Checker<'a> {
    registry: &'a Registry,
    pub problems: Problems,
    /// With these, any field that neither they nor the schema name is a problem.
    pub reply_fields: Option<&'a ReplyFields>,
}

impl<'a> Checker<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        Self {
            registry,
            problems: Problems::default(),
            reply_fields: None,
        }
    }

    pub fn check_body(&mut self, schema: &MetaSchemaRef, body: &Value) {
        self.check_storable("", body, 0);
        self.check("", schema, body);
    }

    pub fn check_parameter(&mut self, name: &str, schema: &MetaSchemaRef, text: &str) {
        let value = self.typed(schema, text);
        self.check_storable(name, &value, 0);
        self.check(name, schema, &value);
    }

    /// A parameter or a form's field is always text, whatever its schema's type.
    pub fn typed(&self, schema: &MetaSchemaRef, text: &str) -> Value {
        let is_literal = matches!(self.resolve(schema).ty, "integer" | "number" | "boolean");
        let literal = is_literal.then(|| serde_json::from_str(text).ok());
        literal.flatten().unwrap_or_else(|| text.into())
    }

    pub fn resolve<'b>(&self, schema: &'b MetaSchemaRef) -> &'b MetaSchema
    where
        'a: 'b,
    {
        let schema: &MetaSchema = match schema {
            MetaSchemaRef::Inline(inline) => inline,
            MetaSchemaRef::Reference(name) => &self.registry.schemas[name],
        };
        schema
            .all_of
            .first()
            .map_or(schema, |base| self.resolve(base))
    }

    fn note(&mut self, path: &str, problem: impl Into<String>) {
        if self.problems.0.len() < MAX_PROBLEMS {
            self.problems
                .add(if path.is_empty() { "body" } else { path }, problem);
        }
    }

    /// What holds for every value, also where a schema allows anything.
    fn check_storable(&mut self, path: &str, value: &Value, depth: usize) {
        match value {
            _ if depth > MAX_DEPTH => self.note(
                path,
                format!("Must not be nested more than {MAX_DEPTH} deep."),
            ),
            Value::String(text) if text.contains('\0') => {
                self.note(path, "Must not contain a NUL character.")
            }
            Value::Object(fields)
                if fields
                    .keys()
                    .any(|name| name.contains('\0') || name.len() > 255) =>
            {
                self.note(
                    path,
                    "A field's name must have at most 255 bytes, and no NUL character.",
                );
            }
            Value::Object(fields) => {
                for (name, field) in fields {
                    self.check_storable(&join(path, name), field, depth + 1);
                }
            }
            Value::Array(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.check_storable(&join(path, &index.to_string()), item, depth + 1);
                }
            }
            _ => {}
        }
    }

    fn check(&mut self, path: &str, schema: &MetaSchemaRef, value: &Value) {
        let schema = self.resolve(schema);
        if let Err(problem) = check_value(schema, value) {
            return self.note(path, problem);
        }
        match (value, &schema.items) {
            (Value::Object(fields), _) => self.check_fields(path, schema, fields),
            (Value::Array(items), Some(item_schema)) => {
                for (index, item) in items.iter().enumerate() {
                    self.check(&join(path, &index.to_string()), item_schema, item);
                }
            }
            _ => {}
        }
    }

    fn check_fields(&mut self, path: &str, schema: &MetaSchema, fields: &Map<String, Value>) {
        for (name, property) in &schema.properties {
            match fields.get(*name).filter(|field| !field.is_null()) {
                Some(field) => self.check(&join(path, name), property, field),
                None if schema.required.contains(name) => {
                    self.note(&join(path, name), "Is required.")
                }
                None => {}
            }
        }
        if let Some(entry_schema) = &schema.additional_properties {
            for (name, field) in fields {
                self.check(&join(path, name), entry_schema, field);
            }
        } else if let Some(reply) = self.reply_fields {
            let own = || schema.properties.iter().map(|(name, _)| *name);
            let is_unknown =
                |name: &&String| own().all(|known| known != *name) && !reply.has(path, name);
            for name in fields.keys().filter(is_unknown).take(MAX_PROBLEMS) {
                let likeness = |known: &str| strsim::jaro_winkler(known, name);
                if let Some(nearest) =
                    own().max_by(|one, other| likeness(one).total_cmp(&likeness(other)))
                {
                    self.note(
                        &join(path, name),
                        format!("No such field. The nearest is {nearest}."),
                    );
                }
            }
        }
    }
}

fn join(path: &str, name: &str) -> String {
    if path.is_empty() {
        name.to_owned()
    } else {
        format!("{path}.{name}")
    }
}

/// Checks the value itself, not what it contains.
fn check_value(schema: &MetaSchema, value: &Value) -> Result<(), String> {
    if !schema.enum_items.is_empty() && !schema.enum_items.contains(value) {
        let names: Vec<&str> = schema.enum_items.iter().filter_map(Value::as_str).collect();
        return Err(format!("Must be one of: {}.", names.join(", ")));
    }
    match (schema.ty, value) {
        ("string", Value::String(text))
            if schema.min_length == Some(1) && text.trim().is_empty() =>
        {
            Err("Must not be blank.".into())
        }
        ("string", Value::String(text)) => check_size(
            text.chars().count(),
            schema.min_length,
            schema.max_length,
            "characters",
        ),
        ("array", Value::Array(items)) => {
            check_size(items.len(), schema.min_items, schema.max_items, "items")
        }
        ("object", Value::Object(fields)) => {
            check_size(fields.len(), None, schema.max_properties, "fields")
        }
        ("integer", Value::Number(number)) if number.is_i64() => check_range(schema, value),
        ("number", Value::Number(_)) => check_range(schema, value),
        ("boolean", Value::Bool(_)) | ("", _) => Ok(()),
        ("integer", _) => Err("Must be a whole number of up to 18 digits.".into()),
        ("array" | "object", _) => Err(format!("Must be an {}.", schema.ty)),
        (expected, _) => Err(format!("Must be a {expected}.")),
    }?;
    check_format(schema.format.unwrap_or_default(), value)
}

fn check_size(
    size: usize,
    least: Option<usize>,
    most: Option<usize>,
    unit: &str,
) -> Result<(), String> {
    match (least, most) {
        (Some(1), _) if size == 0 => Err("Must not be empty.".into()),
        (Some(least), _) if size < least => Err(format!("Must have at least {least} {unit}.")),
        (_, Some(most)) if size > most => Err(format!("Must have at most {most} {unit}.")),
        _ => Ok(()),
    }
}

fn check_range(schema: &MetaSchema, value: &Value) -> Result<(), String> {
    match (value.as_f64(), schema.minimum, schema.maximum) {
        (Some(number), Some(least), _) if number < least => {
            Err(format!("Must be at least {least}."))
        }
        (Some(number), _, Some(most)) if number > most => Err(format!("Must be at most {most}.")),
        _ => Ok(()),
    }
}
