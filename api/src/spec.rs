//! Completes the OpenAPI document that poem-openapi generates, with what it cannot know:
//! error replies, access levels, nullable fields and examples.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

const IDEMPOTENCY: &str = "For 24 hours, a repeat with this key changes nothing and returns the \
    first result. The same key with another body is 409.";

/// `supplement` has the `error` schema, whose `title` names it; the `invalid_status` of a bad
/// field; `errors` that every route may give; `examples` by property name or by
/// `Schema.property`; whole `requests` by their schema; and any more `schemas` and `webhooks`.
pub fn complete(generated: &str, supplement: &Value) -> String {
    let mut spec = parse(&generated.replace("application/json; charset=utf-8", "application/json"));
    for (name, schema) in entries(&mut spec["components"]["schemas"]) {
        complete_schema(name, schema, &supplement["examples"]);
    }
    let schemas = spec["components"]["schemas"].clone();
    for (_, operation) in entries(&mut spec["paths"]).flat_map(|(_, path)| entries(path)) {
        complete_access(operation);
        complete_replies(operation, supplement);
        for parameter in operation
            .get_mut("parameters")
            .and_then(Value::as_array_mut)
            .into_iter()
            .flatten()
        {
            if parameter["name"] == "Idempotency-Key" {
                parameter["description"] = json!(IDEMPOTENCY);
            }
        }
        if let Some(body) = operation.pointer_mut("/requestBody/content/application~1json") {
            let name = body["schema"]["$ref"]
                .as_str()
                .and_then(|path| path.rsplit('/').next())
                .unwrap_or_default();
            body["example"] = supplement["requests"]
                .get(name)
                .cloned()
                .unwrap_or_else(|| example_of(&body["schema"], &schemas));
        }
    }
    let error = &supplement["error"];
    spec["components"]["schemas"][error["title"].as_str().unwrap_or_default()] = error.clone();
    for (name, schema) in supplement["schemas"].as_object().into_iter().flatten() {
        spec["components"]["schemas"][name] = schema.clone();
    }
    if let Some(webhooks) = supplement.get("webhooks") {
        spec["x-webhooks"] = webhooks.clone();
    }
    spec["components"]["securitySchemes"] =
        json!({ "bearer": { "type": "http", "scheme": "bearer" } });
    format!("{spec:#}\n")
}

/// Adds another document's paths that start with a prefix, and the schemas that they use.
pub fn merge(spec: &str, other: &str, prefix: &str) -> String {
    let (mut spec, mut other) = (parse(spec), parse(other));
    for (path, item) in entries(&mut other["paths"]).filter(|(path, _)| path.starts_with(prefix)) {
        spec["paths"][path] = item.take();
    }
    let mut missing = other["components"]["schemas"]
        .as_object()
        .cloned()
        .unwrap_or_default();
    while let Some(name) = first_used(&spec, &missing) {
        spec["components"]["schemas"][&name] = missing.remove(&name).unwrap_or_default();
    }
    format!("{spec:#}\n")
}

fn first_used(spec: &Value, schemas: &Map<String, Value>) -> Option<String> {
    let text = spec.to_string();
    schemas
        .keys()
        .find(|name| text.contains(&format!("/schemas/{name}\"")))
        .cloned()
}

pub fn parse(text: &str) -> Value {
    serde_json::from_str(text).expect("a document and its supplement are JSON")
}

fn entries(object: &mut Value) -> impl Iterator<Item = (&String, &mut Value)> {
    object.as_object_mut().into_iter().flatten()
}

/// poem-openapi writes `null` for an absent field, without saying that it may.
fn complete_schema(name: &str, schema: &mut Value, examples: &Value) {
    let required = schema["required"].as_array().cloned().unwrap_or_default();
    for (field, property) in schema.get_mut("properties").into_iter().flat_map(entries) {
        if let Some(parts) = property.get_mut("allOf").and_then(Value::as_array_mut) {
            // The rest only repeats the description.
            parts.truncate(1);
        }
        if let Some(example) = examples
            .get(format!("{name}.{field}"))
            .or(examples.get(field))
            && property.get("$ref").is_none()
        {
            property["example"] = example.clone();
        }
        if !required.contains(&json!(field)) {
            if property.get("$ref").is_some() {
                *property = json!({ "allOf": [property] });
            }
            property["nullable"] = json!(true);
        }
    }
}

/// The smallest value that a schema accepts: its required fields, each by its example.
fn example_of(schema: &Value, schemas: &Value) -> Value {
    let target = schema["allOf"].get(0).unwrap_or(schema)["$ref"].as_str();
    if let Some(example) = schema.get("example").or(schema["enum"].get(0)) {
        example.clone()
    } else if let Some(name) = target.and_then(|target| target.rsplit('/').next()) {
        example_of(&schemas[name], schemas)
    } else if let Some(items) = schema.get("items") {
        json!([example_of(items, schemas)])
    } else if schema["type"] == "string" {
        json!("text")
    } else if schema["type"] == "boolean" {
        json!(true)
    } else {
        let required = schema["required"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(Value::as_str);
        let fields = required.map(|field| {
            (
                field.to_owned(),
                example_of(&schema["properties"][field], schemas),
            )
        });
        Value::Object(fields.collect::<Map<String, Value>>())
    }
}

/// A handler's access type shows up as a security scheme with the level's name.
fn complete_access(operation: &mut Value) {
    let level = operation["security"][0]
        .as_object()
        .and_then(|scheme| scheme.keys().next())
        .cloned();
    operation["x-access"] = json!(level.as_deref().unwrap_or("public"));
    operation["security"] = if level.is_some() {
        json!([{ "bearer": [] }])
    } else {
        json!([])
    };
}

/// Lines such as `- 409: The slug is taken.` in a handler's comment become replies.
fn complete_replies(operation: &mut Value, supplement: &Value) {
    let mut errors = implied_errors(
        operation,
        supplement["invalid_status"].as_str().unwrap_or_default(),
    );
    for (status, meaning) in supplement["errors"].as_object().into_iter().flatten() {
        errors.insert(status.clone(), meaning.as_str().unwrap_or_default().into());
    }
    let mut description = Vec::new();
    for line in operation["description"]
        .as_str()
        .unwrap_or_default()
        .lines()
    {
        match line
            .strip_prefix("- ")
            .and_then(|line| line.split_once(": "))
        {
            Some((status, meaning)) if status.parse::<u16>().is_ok() => {
                errors.insert(status.to_owned(), meaning.to_owned());
            }
            _ => description.push(line),
        }
    }
    let access = operation["x-access"].as_str().unwrap_or_default();
    operation["description"] =
        json!(format!("{}\n\nAccess: `{access}`.", description.join("\n").trim()).trim());
    for (_, reply) in
        entries(&mut operation["responses"]).filter(|(_, reply)| reply["description"] == "")
    {
        reply["description"] = json!("Done.");
    }
    let schema = format!(
        "#/components/schemas/{}",
        supplement["error"]["title"].as_str().unwrap_or_default()
    );
    let content = json!({ "application/json": { "schema": { "$ref": schema } } });
    for (status, meaning) in errors {
        if operation["responses"].get(&status).is_none() {
            operation["responses"][status] = json!({ "description": meaning, "content": content });
        }
    }
}

fn implied_errors(operation: &Value, invalid_status: &str) -> BTreeMap<String, String> {
    let parameters = operation["parameters"]
        .as_array()
        .cloned()
        .unwrap_or_default();
    let has_body = operation.get("requestBody").is_some();
    let may_call_gateway = operation["responses"]["202"]["description"]
        .as_str()
        .is_some_and(|meaning| meaning.contains("gateway"));
    let access = &operation["x-access"];
    [
        (has_body, "400", "The body is not JSON."),
        (
            access != "public",
            "401",
            "The bearer token is missing, invalid or expired.",
        ),
        (
            access != "public",
            "403",
            "The caller's role does not allow it.",
        ),
        (
            parameters.iter().any(|parameter| parameter["in"] == "path"),
            "404",
            "Nothing has this id.",
        ),
        (
            parameters
                .iter()
                .any(|parameter| parameter["name"] == "Idempotency-Key"),
            "409",
            "The Idempotency-Key was used with another body.",
        ),
        (
            may_call_gateway,
            "402",
            "`PAYMENT_DECLINED`: the gateway declined the payment.",
        ),
        (
            may_call_gateway,
            "409",
            "The gateway has no key, or does not accept it.",
        ),
        (
            has_body,
            "413",
            "The body is over 1 MiB, or a file is over its limit.",
        ),
        (
            has_body || !parameters.is_empty(),
            invalid_status,
            "Fields or parameters are invalid. Each is named.",
        ),
        (
            true,
            "503",
            "The database, or a gateway that is needed at once, is unavailable.",
        ),
    ]
    .into_iter()
    .filter(|(applies, ..)| *applies)
    .map(|(_, status, meaning)| (status.to_owned(), meaning.to_owned()))
    .collect()
}
