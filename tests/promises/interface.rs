//! Finds what would break a program that was written for an older OpenAPI document.

use super::{read_json, releases};
use crate::support::*;

const CEILINGS: [&str; 3] = ["maximum", "maxLength", "maxItems"];
const FLOORS: [&str; 3] = ["minimum", "minLength", "minItems"];

#[derive(Clone, Copy, PartialEq)]
enum Flow {
    FromProgram,
    ToProgram,
}

struct Comparison<'a> {
    old: &'a Value,
    new: &'a Value,
    breaks: Vec<String>,
}

fn fields(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// With references followed, and `allOf` made one.
fn resolved(document: &Value, schema: &Value) -> Value {
    if let Some(reference) = schema["$ref"].as_str() {
        return resolved(document, document.pointer(&reference[1..]).unwrap());
    }
    let parts = items(&schema["allOf"])
        .iter()
        .map(|part| resolved(document, part));
    parts.chain([schema.clone()]).fold(json!({}), merged)
}

fn breaks(old: &Value, new: &Value) -> Vec<String> {
    let mut comparison = Comparison {
        old,
        new,
        breaks: Vec::new(),
    };
    for (section, flow) in [
        ("paths", Flow::FromProgram),
        ("x-webhooks", Flow::ToProgram),
    ] {
        for (path, methods) in fields(&old[section]) {
            for (method, operation) in fields(methods) {
                comparison.operation(
                    &format!("{method} {path}"),
                    operation,
                    &new[section][path][method],
                    flow,
                );
            }
        }
    }
    comparison.breaks
}

impl Comparison<'_> {
    fn require(&mut self, holds: bool, place: &str, problem: &str) -> bool {
        self.breaks
            .extend((!holds).then(|| format!("{place}: {problem}")));
        holds
    }

    fn operation(&mut self, place: &str, old: &Value, new: &Value, flow: Flow) {
        if !self.require(new.is_object(), place, "is gone") {
            return;
        }
        self.require(
            old["operationId"] == new["operationId"],
            place,
            "has another id",
        );
        let is_open = |operation: &Value| items(&operation["security"]).is_empty();
        self.require(is_open(new) || !is_open(old), place, "needs a login");
        self.schema(place, &parameters_of(old), &parameters_of(new), flow);
        let needs_body = |operation: &Value| operation["requestBody"]["required"] == true;
        self.require(needs_body(old) || !needs_body(new), place, "needs a body");
        self.content(place, &old["requestBody"], &new["requestBody"], flow);
        for (status, response) in fields(&old["responses"]) {
            let (place, later) = (format!("{place} {status}"), &new["responses"][status]);
            if self.require(later.is_object(), &place, "is gone") {
                self.content(&place, response, later, Flow::ToProgram);
            }
        }
    }

    fn content(&mut self, place: &str, old: &Value, new: &Value, flow: Flow) {
        for (media_type, content) in fields(&old["content"]) {
            self.schema(
                place,
                &content["schema"],
                &new["content"][media_type]["schema"],
                flow,
            );
        }
    }

    fn schema(&mut self, place: &str, old: &Value, new: &Value, flow: Flow) {
        if !old.is_object() || !self.require(new.is_object(), place, "is gone") {
            return;
        }
        let (old, new) = (resolved(self.old, old), resolved(self.new, new));
        let takes_more = flow == Flow::FromProgram
            && old["format"] == "date-time"
            && new["format"] == "date-or-date-time";
        self.require(
            old["type"] == new["type"] && (old["format"] == new["format"] || takes_more),
            place,
            "has another type",
        );
        let (sent, taken) = if flow == Flow::FromProgram {
            (&old, &new)
        } else {
            (&new, &old)
        };
        self.require(
            sent["nullable"] != true || taken["nullable"] == true,
            place,
            "differs on null",
        );
        for name in items(&taken["required"]) {
            self.require(
                items(&sent["required"]).contains(name),
                place,
                &format!("differs on requiring {name}"),
            );
        }
        if flow == Flow::FromProgram {
            self.limits(place, &old, &new);
        }
        for (name, property) in fields(&old["properties"]) {
            self.schema(
                &format!("{place}.{name}"),
                property,
                &new["properties"][name],
                flow,
            );
        }
        for inner in ["items", "additionalProperties"] {
            self.schema(&format!("{place}[]"), &old[inner], &new[inner], flow);
        }
    }

    fn limits(&mut self, place: &str, old: &Value, new: &Value) {
        let number = |value: &Value, otherwise| value.as_f64().unwrap_or(otherwise);
        let is_as_wide = CEILINGS
            .iter()
            .all(|name| number(&new[name], f64::MAX) >= number(&old[name], f64::MAX))
            && FLOORS
                .iter()
                .all(|name| number(&new[name], f64::MIN) <= number(&old[name], f64::MIN))
            && (new["pattern"].is_null() || new["pattern"] == old["pattern"])
            && (new["enum"].is_null()
                || old["enum"].is_array()
                    && items(&old["enum"])
                        .iter()
                        .all(|value| items(&new["enum"]).contains(value)));
        self.require(is_as_wide, place, "takes less");
        self.require(
            old["default"].is_null() || old["default"] == new["default"],
            place,
            "has another default",
        );
    }
}

/// As the schema of one object.
fn parameters_of(operation: &Value) -> Value {
    let name = |parameter: &Value| format!("{}:{}", parameter.text("in"), parameter.text("name"));
    let parameters = items(&operation["parameters"]).iter();
    json!({
        "properties": Value::from_iter(parameters.clone().map(|each| (name(each), each["schema"].clone()))),
        "required": Vec::from_iter(parameters.filter(|each| each["required"] == true).map(name)),
    })
}

#[test]
fn todays_documents_keep_all_that_a_release_offered() {
    for release in releases() {
        for file in std::fs::read_dir(release.join("openapi"))
            .unwrap()
            .map(Result::unwrap)
        {
            let today = read_json(std::path::Path::new("openapi").join(file.file_name()));
            let released = read_json(file.path());
            assert_eq!(breaks(&released, &today), [""; 0], "{file:?}");
            // Generated clients name their types after these.
            for name in released["components"]["schemas"]
                .as_object()
                .unwrap()
                .keys()
            {
                assert!(today["components"]["schemas"][name].is_object(), "{name}");
            }
        }
    }
}

#[test]
fn the_comparison_finds_each_kind_of_break_and_lets_additions_pass() {
    let old = read_json("openapi/platform.json");
    let (charge, invoice) = (
        "/components/schemas/NewCharge",
        "/components/schemas/Invoice",
    );
    for (parent, name, value, expected) in [
        ("/paths", "/api/v1/health", json!({}), "is gone"),
        ("/x-webhooks", "access.changed", json!({}), "is gone"),
        (
            "/paths/~1api~1v1~1platform~1tenants/get",
            "parameters",
            json!([]),
            "query:search: is gone",
        ),
        (charge, "required", json!(["when"]), "requiring"),
        (
            &format!("{charge}/properties/description"),
            "maxLength",
            json!(10),
            "takes less",
        ),
        (
            &format!("{invoice}/properties"),
            "number",
            json!(null),
            "number: is gone",
        ),
        (
            &format!("{invoice}/properties/amount"),
            "type",
            json!("string"),
            "another type",
        ),
        (
            &format!("{invoice}/properties/amount"),
            "nullable",
            json!(true),
            "null",
        ),
        (
            &format!("{invoice}/properties"),
            "colour",
            json!({ "type": "string" }),
            "",
        ),
        (
            &format!("{charge}/properties/description"),
            "maxLength",
            json!(9999),
            "",
        ),
    ] {
        let mut new = old.clone();
        new.pointer_mut(parent).unwrap()[name] = value;
        let found = breaks(&old, &new).join("\n");
        assert!(
            found.contains(expected) && found.is_empty() == expected.is_empty(),
            "{parent}/{name}: {found}"
        );
    }
}
