//! An object that keeps the fields that its schema does not name.

use std::borrow::Cow;

use poem_openapi::registry::{MetaSchemaRef, Registry};
use poem_openapi::types::{ParseError, ParseFromJSON, ParseResult, ToJSON, Type};
use serde_json::{Map, Value};

pub struct Open<T> {
    pub known: T,
    /// Every field, the known ones too.
    pub all: Map<String, Value>,
}

impl<T: Type> Type for Open<T> {
    super::single_value!();

    fn name() -> Cow<'static, str> {
        T::name()
    }

    fn schema_ref() -> MetaSchemaRef {
        T::schema_ref()
    }

    fn register(registry: &mut Registry) {
        T::register(registry);
        if let Some(schema) = registry.schemas.get_mut(&*T::name()) {
            schema.additional_properties = Some(Box::new(Value::schema_ref()));
        }
    }
}

impl<T: ParseFromJSON> ParseFromJSON for Open<T> {
    fn parse_from_json(value: Option<Value>) -> ParseResult<Self> {
        let all = value
            .as_ref()
            .and_then(Value::as_object)
            .cloned()
            .unwrap_or_default();
        Ok(Self {
            known: T::parse_from_json(value).map_err(ParseError::propagate)?,
            all,
        })
    }
}

impl<T: ToJSON> ToJSON for Open<T> {
    fn to_json(&self) -> Option<Value> {
        let mut all = self.all.clone();
        if let Some(Value::Object(known)) = self.known.to_json() {
            all.extend(known);
        }
        Some(Value::Object(all))
    }
}
