//! Checks a value against its schema and names every bad field, where poem-openapi would stop at
//! the first. `jsonschema` does the checking, and this adds what a schema cannot say.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use dunlin_domain::Problems;
use jsonschema::error::{TypeKind, ValidationErrorKind as Kind};
use jsonschema::{ValidationError, Validator};
use poem_openapi::registry::{MetaSchema, MetaSchemaRef, Registry};
use poem_openapi::types::Type;
use serde_json::{Map, Value, json};

use super::ReplyFields;
use super::scalars::check_format;

const MAX_DEPTH: usize = 32;
const MAX_PROBLEMS: usize = 100;

pub struct Checker {
    pub registry: Registry,
    pub schema: MetaSchemaRef,
    validator: Validator,
}

pub fn resolve<'a>(registry: &'a Registry, schema: &'a MetaSchemaRef) -> &'a MetaSchema {
    let schema: &MetaSchema = match schema {
        MetaSchemaRef::Inline(inline) => inline,
        MetaSchemaRef::Reference(name) => &registry.schemas[name],
    };
    schema
        .all_of
        .first()
        .map_or(schema, |base| resolve(registry, base))
}

/// A parameter or a form's field is always text, whatever its schema's type.
pub fn typed(schema: &MetaSchema, text: &str) -> Value {
    let is_literal = matches!(schema.ty, "integer" | "number" | "boolean");
    let literal = is_literal.then(|| serde_json::from_str(text).ok());
    literal.flatten().unwrap_or_else(|| text.into())
}

impl Checker {
    /// It is made once for each type.
    pub fn of<T: Type>() -> Arc<Self> {
        static MADE: LazyLock<Mutex<HashMap<&str, Arc<Checker>>>> = LazyLock::new(Mutex::default);
        let make = || {
            let mut registry = Registry::new();
            T::register(&mut registry);
            Arc::new(Self::new(registry, T::schema_ref()))
        };
        let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
        made.entry(std::any::type_name::<T>())
            .or_insert_with(make)
            .clone()
    }

    pub fn of_parameter(schema: &MetaSchema) -> Self {
        Self::new(
            Registry::new(),
            MetaSchemaRef::Inline(Box::new(schema.clone())),
        )
    }

    fn new(registry: Registry, schema: MetaSchemaRef) -> Self {
        let mut document =
            json!({ "allOf": [schema], "components": { "schemas": registry.schemas } });
        allow_decimals_as_text(&mut document);
        let options = jsonschema::draft4::options().should_validate_formats(false);
        let validator = options
            .build(&document)
            .expect("a schema that poem-openapi made");
        Self {
            registry,
            schema,
            validator,
        }
    }

    pub fn check_parameter(&self, name: &str, text: &str) -> Problems {
        self.check(
            name,
            &typed(resolve(&self.registry, &self.schema), text),
            None,
        )
    }

    /// With `reply`, a field that neither it nor the schema names is a problem.
    pub fn check(&self, path: &str, value: &Value, reply: Option<&ReplyFields>) -> Problems {
        let mut found = Findings {
            registry: &self.registry,
            reply,
            problems: Problems::default(),
        };
        found.check_storable(path, value, 0);
        let given = without_nulls(value);
        let errors = self.validator.iter_errors(&given).take(MAX_PROBLEMS);
        // Our own formats say more than the patterns that describe them.
        let (patterns, others): (Vec<_>, Vec<_>) =
            errors.partition(|error| matches!(error.kind(), Kind::Pattern { .. }));
        others
            .iter()
            .for_each(|error| found.note_error(path, error));
        found.check_values(path, &self.schema, value);
        patterns
            .iter()
            .for_each(|error| found.note_error(path, error));
        found.problems
    }
}

/// The published type stays `number`, which is what replies have.
fn allow_decimals_as_text(schema: &mut Value) {
    match schema {
        Value::Object(fields)
            if fields
                .get("format")
                .is_some_and(|format| format == "decimal") =>
        {
            fields.insert("type".into(), json!(["number", "string"]));
        }
        Value::Object(fields) => fields.values_mut().for_each(allow_decimals_as_text),
        Value::Array(items) => items.iter_mut().for_each(allow_decimals_as_text),
        _ => {}
    }
}

/// A field that is null counts as absent.
fn without_nulls(value: &Value) -> Value {
    match value {
        Value::Object(fields) => {
            let given = fields.iter().filter(|(_, field)| !field.is_null());
            given
                .map(|(name, field)| (name, without_nulls(field)))
                .collect()
        }
        Value::Array(items) => items.iter().map(without_nulls).collect(),
        other => other.clone(),
    }
}

struct Findings<'a> {
    registry: &'a Registry,
    reply: Option<&'a ReplyFields>,
    problems: Problems,
}

impl Findings<'_> {
    /// Only a field's first problem is kept.
    fn note(&mut self, path: &str, problem: impl Into<String>) {
        let path = if path.is_empty() { "body" } else { path };
        if self.problems.0.len() < MAX_PROBLEMS && !self.problems.0.contains_key(path) {
            self.problems.add(path, problem);
        }
    }

    fn note_error(&mut self, path: &str, error: &ValidationError) {
        let segments = error.instance_path().segments();
        let mut path = segments.fold(path.to_owned(), |path, segment| {
            join(&path, &segment.to_string())
        });
        if let Kind::Required { property } = error.kind() {
            path = join(&path, property.as_str().unwrap_or_default());
        }
        self.note(&path, describe(error));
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

    fn check_values(&mut self, path: &str, schema: &MetaSchemaRef, value: &Value) {
        let schema = resolve(self.registry, schema);
        match (value, &schema.items) {
            (Value::Object(fields), _) => self.check_fields(path, schema, fields),
            (Value::Array(items), Some(item_schema)) => {
                for (index, item) in items.iter().enumerate() {
                    self.check_values(&join(path, &index.to_string()), item_schema, item);
                }
            }
            (Value::String(text), _) if schema.min_length == Some(1) && text.trim().is_empty() => {
                self.note(path, BLANK)
            }
            (Value::Number(number), _) if schema.ty == "integer" && !number.is_i64() => {
                self.note(path, NOT_WHOLE)
            }
            _ => {
                if let Err(problem) = check_format(schema.format.unwrap_or_default(), value) {
                    self.note(path, problem);
                }
            }
        }
    }

    fn check_fields(&mut self, path: &str, schema: &MetaSchema, fields: &Map<String, Value>) {
        let own = || schema.properties.iter().map(|(name, _)| *name);
        for (name, field) in fields {
            let property = schema.properties.iter().find(|(known, _)| known == name);
            let path_of_field = join(path, name);
            match property
                .map(|(_, property)| property)
                .or(schema.additional_properties.as_deref())
            {
                Some(_) if field.is_null() => {}
                Some(property) => self.check_values(&path_of_field, property, field),
                None if self.reply.is_none_or(|reply| reply.has(path, name)) => {}
                None if self.problems.0.len() >= MAX_PROBLEMS => return,
                None => {
                    let likeness = |known: &str| strsim::jaro_winkler(known, name);
                    let nearest =
                        own().max_by(|one, other| likeness(one).total_cmp(&likeness(other)));
                    let hint = nearest.map(|nearest| match likeness(nearest) {
                        0.7.. => format!("The nearest is {nearest}."),
                        _ => format!("There are: {}.", Vec::from_iter(own()).join(", ")),
                    });
                    if let Some(hint) = hint {
                        self.note(&path_of_field, format!("No such field. {hint}"));
                    }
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

const BLANK: &str = "Must not be blank.";
const NOT_WHOLE: &str = "Must be a whole number of up to 18 digits.";

/// In the API's own words, which never repeat the value: it may be a secret.
fn describe(error: &ValidationError) -> String {
    let number = |limit: &Value| limit.as_f64().unwrap_or_default();
    match error.kind() {
        Kind::Required { .. } => "Is required.".into(),
        Kind::Enum { options } => {
            let names = options
                .as_array()
                .into_iter()
                .flatten()
                .filter_map(Value::as_str);
            format!("Must be one of: {}.", Vec::from_iter(names).join(", "))
        }
        Kind::Type {
            kind: TypeKind::Single(expected),
        } => match expected.to_string().as_str() {
            "integer" => NOT_WHOLE.into(),
            name @ ("array" | "object") => format!("Must be an {name}."),
            name => format!("Must be a {name}."),
        },
        Kind::Type { .. } => "Must be a number.".into(),
        Kind::MinLength { limit: 1 } => BLANK.into(),
        Kind::MinItems { limit: 1 } => "Must not be empty.".into(),
        Kind::MinLength { limit } => format!("Must have at least {limit} characters."),
        Kind::MaxLength { limit } => format!("Must have at most {limit} characters."),
        Kind::MinItems { limit } => format!("Must have at least {limit} items."),
        Kind::MaxItems { limit } => format!("Must have at most {limit} items."),
        Kind::MaxProperties { limit } => format!("Must have at most {limit} fields."),
        Kind::Minimum { limit } => format!("Must be at least {}.", number(limit)),
        Kind::Maximum { limit } => format!("Must be at most {}.", number(limit)),
        _ => format!("{}.", error.masked_with("The value")),
    }
}
