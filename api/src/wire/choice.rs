//! A domain enum on the wire, without a second list of its variants.

use std::borrow::Cow;
use std::fmt::Display;
use std::str::FromStr;

use poem_openapi::registry::{MetaSchema, MetaSchemaRef, Registry};
use poem_openapi::types::{
    ParseError, ParseFromJSON, ParseFromParameter, ParseResult, ToJSON, Type,
};
use serde_json::Value;
use strum::VariantArray;

pub trait Named: VariantArray + Display + FromStr + Send + Sync {}

impl<T: VariantArray + Display + FromStr + Send + Sync> Named for T {}

#[derive(Debug, Clone, Copy)]
pub struct Choice<T>(pub T);

impl<T> Choice<T> {
    pub fn into_inner(self) -> T {
        self.0
    }
}

impl<T: Named> Type for Choice<T> {
    super::single_value!();

    /// Generated clients name their types by this, so a released name outlives its enum's.
    fn name() -> Cow<'static, str> {
        match std::any::type_name::<T>().rsplit("::").next() {
            Some("BackOfficeStatus") => "Standing".into(),
            name => name.unwrap_or_default().into(),
        }
    }

    fn schema_ref() -> MetaSchemaRef {
        MetaSchemaRef::Reference(Self::name().into_owned())
    }

    fn register(registry: &mut Registry) {
        registry.create_schema::<Self, _>(Self::name().into_owned(), |_| MetaSchema {
            enum_items: T::VARIANTS
                .iter()
                .map(|variant| variant.to_string().into())
                .collect(),
            ..MetaSchema::new("string")
        });
    }
}

impl<T: Named> ParseFromParameter for Choice<T> {
    fn parse_from_parameter(text: &str) -> ParseResult<Self> {
        text.parse()
            .map(Self)
            .map_err(|_| ParseError::custom("unknown value"))
    }
}

impl<T: Named> ParseFromJSON for Choice<T> {
    fn parse_from_json(value: Option<Value>) -> ParseResult<Self> {
        Self::parse_from_parameter(value.as_ref().and_then(Value::as_str).unwrap_or_default())
    }
}

impl<T: Named> ToJSON for Choice<T> {
    fn to_json(&self) -> Option<Value> {
        Some(self.0.to_string().into())
    }
}
