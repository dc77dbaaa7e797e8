//! Reading a form, and checking it against Stripe's OpenAPI file where the test data has that.

use std::sync::LazyLock;

use serde_json::{Value, json};

pub static SPEC: LazyLock<Option<Value>> = LazyLock::new(|| {
    let file = cfg!(test_data)
        .then(|| crate::support::test_data().join("gateways/stripe-spec/spec3.json"))?;
    Some(serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap())
});

/// `items[0][price]=x` becomes nested. Every value stays text.
pub fn parse(form: &str) -> Value {
    let mut parameters = json!({});
    for (name, value) in url::form_urlencoded::parse(form.as_bytes()) {
        let mut place = &mut parameters;
        for part in name.split(['[', ']']).filter(|part| !part.is_empty()) {
            place = match part.parse::<usize>() {
                Ok(index) => {
                    let mut items = place.as_array().cloned().unwrap_or_default();
                    items.resize(items.len().max(index + 1), Value::Null);
                    *place = items.into();
                    &mut place[index]
                }
                Err(_) => &mut place[part],
            };
        }
        *place = value.into();
    }
    parameters
}

pub fn check(method: &str, path: &str, parameters: &Value) -> Result<(), String> {
    let Some(spec) = &*SPEC else { return Ok(()) };
    let fits = |template: &str| {
        template.split('/').count() == path.split('/').count()
            && template
                .split('/')
                .zip(path.split('/'))
                .all(|(wanted, given)| wanted == given || wanted.starts_with('{'))
    };
    let paths = spec["paths"].as_object().unwrap();
    let item = paths
        .get(path)
        .or_else(|| Some(paths.iter().find(|(template, _)| fits(template))?.1));
    let operation = item
        .and_then(|item| item.get(method.to_lowercase()))
        .ok_or("no such operation")?;
    let mut schema =
        operation["requestBody"]["content"]["application/x-www-form-urlencoded"]["schema"].clone();
    for parameter in operation["parameters"]
        .as_array()
        .into_iter()
        .flatten()
        .filter(|parameter| parameter["in"] == "query")
    {
        schema["properties"][parameter["name"].as_str().unwrap()] = parameter["schema"].clone();
    }
    validate("", parameters, &schema)
}

fn validate(name: &str, value: &Value, schema: &Value) -> Result<(), String> {
    // The file is one version behind the client, in which this became an object.
    if name == "billing_cycle_anchor" && value.is_object() {
        return validate(name, &value["type"], schema);
    }
    if let Some(choices) = schema["anyOf"].as_array() {
        let outcomes = Vec::from_iter(choices.iter().map(|choice| validate(name, value, choice)));
        return outcomes
            .iter()
            .find(|outcome| outcome.is_ok())
            .unwrap_or(&outcomes[0])
            .clone();
    }
    let is_valid = match (schema["type"].as_str().unwrap_or("object"), value) {
        ("object", Value::Object(fields)) => return validate_fields(fields, schema),
        ("array", Value::Array(items)) => {
            return items
                .iter()
                .try_for_each(|item| validate(name, item, &schema["items"]));
        }
        ("string", Value::String(text)) => {
            schema["enum"]
                .as_array()
                .is_none_or(|names| names.contains(value))
                && schema["maxLength"]
                    .as_u64()
                    .is_none_or(|most| text.chars().count() as u64 <= most)
        }
        ("integer", Value::String(text)) => text.parse::<i64>().is_ok(),
        ("number", Value::String(text)) => text.parse::<f64>().is_ok(),
        ("boolean", Value::String(text)) => text.parse::<bool>().is_ok(),
        _ => false,
    };
    is_valid
        .then_some(())
        .ok_or(format!("{name} cannot be {value}"))
}

fn validate_fields(fields: &serde_json::Map<String, Value>, schema: &Value) -> Result<(), String> {
    let mut required = schema["required"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(Value::as_str);
    if let Some(name) = required.find(|name| !fields.contains_key(*name)) {
        return Err(format!("{name} is required"));
    }
    fields.iter().try_for_each(|(name, field)| {
        let property = schema["properties"].get(name).or(schema
            .get("additionalProperties")
            .filter(|any| any.is_object()));
        validate(name, field, property.ok_or(format!("{name} is unknown"))?)
    })
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn the_simulator_rejects_what_stripes_file_rejects() {
    for (path, form, is_valid) in [
        (
            "/v1/subscriptions",
            "customer=c&items[0][price]=p&items[0][quantity]=2",
            true,
        ),
        ("/v1/subscriptions", "customer=c&items[0][prize]=p", false),
        (
            "/v1/subscriptions/sub_1",
            "proration_behavior=sometimes",
            false,
        ),
        ("/v1/refunds", "amount=1.5", false),
        ("/v1/prices", "unit_amount=1", false),
        ("/v1/nothing", "", false),
    ] {
        assert_eq!(
            check("POST", path, &parse(form)).is_ok(),
            is_valid,
            "{path} {form}"
        );
    }
}
