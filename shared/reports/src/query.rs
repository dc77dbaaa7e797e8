//! The back office's `query` and `sort`: a subset of MongoDB's, compiled to SQL. Names come only
//! from a list, and values are only ever bound.

use chrono::{DateTime, NaiveDate, NaiveTime};
use dunlin_domain::{Error, Result, Timestamp};
use serde_json::{Map, Value, json};
use sqlx::{Postgres, QueryBuilder};
use uuid::Uuid;

pub type Sql = QueryBuilder<Postgres>;

/// Each field's name, which is also its column's.
pub type Fields = &'static [(&'static str, Kind)];

const MAX_LENGTH: usize = 8000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Id,
    Text,
    Number,
    Switch,
    Time,
    /// Its parts are named with dots.
    Json,
}

#[derive(Clone, Copy)]
struct Field<'a> {
    column: &'static str,
    kind: Kind,
    path: &'a str,
}

fn refuse<T>(problem: impl Into<String>) -> Result<T> {
    Err(Error::invalid("query", problem))
}

pub fn parse(text: &str) -> Result<Value> {
    if text.len() > MAX_LENGTH || text.contains("\\u0000") {
        return refuse(format!(
            "Must be at most {MAX_LENGTH} characters, none of them NUL."
        ));
    }
    serde_json::from_str(text).or_else(|error| refuse(format!("Is not JSON: {error}.")))
}

pub fn push_filter(sql: &mut Sql, fields: Fields, query: &Value) -> Result<()> {
    let Some(conditions) = query.as_object() else {
        return refuse("Must be an object, such as {\"status\": \"active\"}.");
    };
    sql.push("(true");
    for (name, condition) in conditions {
        sql.push(" AND ");
        match name.as_str() {
            "$and" => push_each(sql, " AND ", condition, |sql, query| {
                push_filter(sql, fields, query)
            })?,
            "$or" => push_each(sql, " OR ", condition, |sql, query| {
                push_filter(sql, fields, query)
            })?,
            _ => Field::named(name, fields)
                .or_else(refuse)?
                .push_condition(sql, condition)?,
        }
    }
    sql.push(")");
    Ok(())
}

fn push_each(
    sql: &mut Sql,
    joint: &str,
    list: &Value,
    push: impl Fn(&mut Sql, &Value) -> Result<()>,
) -> Result<()> {
    let Some(items) = list.as_array() else {
        return refuse("$and, $or, $in and $nin take a list.");
    };
    sql.push(if joint == " OR " { "(false" } else { "(true" });
    for item in items {
        push(sql.push(joint), item)?;
    }
    sql.push(")");
    Ok(())
}

/// `-created_at,name`, `{"created_at": -1}` or `[["created_at", -1]]`. Each ends in a comma.
pub fn push_order(sql: &mut Sql, fields: Fields, sort: &str) -> Result<()> {
    let words = sort
        .split([',', ':', '{', '}', '[', ']', '(', ')', '"', '\'', ' '])
        .filter(|word| !word.is_empty());
    let mut order: Vec<(&str, bool)> = Vec::new();
    for word in words.take(20) {
        match (word, order.last_mut()) {
            ("1" | "asc" | "-1" | "desc", Some((_, descends))) => {
                *descends = ["-1", "desc"].contains(&word)
            }
            _ => {
                let field = Field::named(word.trim_start_matches('-'), fields)
                    .map_err(|problem| Error::invalid("sort", problem))?;
                order.push((field.column, word.starts_with('-')));
            }
        }
    }
    for (column, descends) in order {
        sql.push(column).push(if descends {
            " DESC NULLS LAST, "
        } else {
            " NULLS FIRST, "
        });
    }
    Ok(())
}

impl<'a> Field<'a> {
    fn named(name: &'a str, fields: Fields) -> Result<Self, String> {
        let (first, path) = name.split_once('.').unwrap_or((name, ""));
        let found = fields
            .iter()
            .find(|(column, kind)| *column == first && (path.is_empty() || *kind == Kind::Json));
        let names = || Vec::from_iter(fields.iter().map(|(name, _)| *name)).join(", ");
        found
            .map(|&(column, kind)| Self { column, kind, path })
            .ok_or_else(|| format!("'{name:.60}' is not one of: $and, $or, {}.", names()))
    }

    fn push_condition(self, sql: &mut Sql, condition: &Value) -> Result<()> {
        let is_operator =
            |name: &String| name.starts_with('$') && name != "$oid" && name != "$date";
        let Some(operators) = condition
            .as_object()
            .filter(|object| object.keys().any(is_operator))
        else {
            return self.push_comparison(sql, "=", condition);
        };
        sql.push("(true");
        for (operator, operand) in operators {
            self.push_operator(sql.push(" AND "), operator, operand, operators)?;
        }
        sql.push(")");
        Ok(())
    }

    fn push_operator(
        self,
        sql: &mut Sql,
        operator: &str,
        operand: &Value,
        all: &Map<String, Value>,
    ) -> Result<()> {
        match (operator, operand) {
            ("$eq", _) | ("$ne", _) => self.push_any(sql, operator == "$eq", &json!([operand])),
            ("$in", _) | ("$nin", _) => self.push_any(sql, operator == "$in", operand),
            ("$exists", Value::Bool(exists)) => self.push_any(sql, !exists, &json!([null])),
            ("$gt", _) => self.push_comparison(sql, ">", operand),
            ("$gte", _) => self.push_comparison(sql, ">=", operand),
            ("$lt", _) => self.push_comparison(sql, "<", operand),
            ("$lte", _) => self.push_comparison(sql, "<=", operand),
            ("$regex", Value::String(pattern)) => {
                self.push_match(sql, pattern, all.contains_key("$options"))
            }
            ("$options", _) if operand == "i" && all.contains_key("$regex") => {
                sql.push("true");
                Ok(())
            }
            _ => refuse(format!(
                "'{operator:.40}' is not supported with this value. There are $eq, $ne, $gt, \
                 $gte, $lt, $lte, $in, $nin, $exists and $regex."
            )),
        }
    }

    /// As in MongoDB, a field that is empty is unequal to everything.
    fn push_any(self, sql: &mut Sql, is_among: bool, values: &Value) -> Result<()> {
        push_each(sql.push("("), " OR ", values, |sql, value| {
            self.push_comparison(sql, "=", value)
        })?;
        sql.push(if is_among { ")" } else { " IS NOT TRUE)" });
        Ok(())
    }

    fn push_column(self, sql: &mut Sql, as_text: bool) {
        sql.push("(").push(self.column);
        if self.kind == Kind::Json {
            let path = Vec::from_iter(
                self.path
                    .split('.')
                    .filter(|part| !part.is_empty())
                    .map(str::to_owned),
            );
            sql.push(if as_text { " #>> " } else { " #> " })
                .push_bind(path);
        }
        sql.push(")");
    }

    fn push_comparison(self, sql: &mut Sql, sign: &str, value: &Value) -> Result<()> {
        let value = value.get("$oid").or(value.get("$date")).unwrap_or(value);
        self.push_column(sql, value.is_null());
        if value.is_null() {
            sql.push(" IS NULL");
            return Ok(());
        }
        let sql = sql.push(sign);
        let bound = match self.kind {
            Kind::Id => value
                .as_str()
                .map(|id| sql.push_bind(id.parse::<Uuid>().unwrap_or_default())),
            Kind::Text => value.as_str().map(|text| sql.push_bind(text.to_owned())),
            Kind::Number => value.as_f64().map(|number| sql.push_bind(number)),
            Kind::Switch => value.as_bool().map(|switch| sql.push_bind(switch)),
            Kind::Time => value
                .as_str()
                .and_then(moment)
                .map(|moment| sql.push_bind(moment)),
            Kind::Json => Some(sql.push_bind(value.clone())),
        };
        bound.map_or_else(
            || {
                refuse(format!(
                    "{} cannot be compared with {:.60}.",
                    self.column,
                    value.to_string()
                ))
            },
            |_| Ok(()),
        )
    }

    fn push_match(self, sql: &mut Sql, pattern: &str, ignores_case: bool) -> Result<()> {
        let Some(like) = as_like(pattern).filter(|_| matches!(self.kind, Kind::Text | Kind::Json))
        else {
            return refuse(
                "$regex takes a text field and literal text, with an optional ^ and $. Escape \
                 other signs with a backslash.",
            );
        };
        self.push_column(sql, true);
        sql.push(if ignores_case { " ILIKE " } else { " LIKE " })
            .push_bind(like);
        Ok(())
    }
}

/// A time without a zone is UTC, and a day is its first instant.
pub fn moment(text: &str) -> Option<Timestamp> {
    let with_zone = DateTime::parse_from_rfc3339(text)
        .or_else(|_| DateTime::parse_from_rfc3339(&format!("{text}Z")));
    let day = || {
        text.parse::<NaiveDate>()
            .ok()
            .filter(|_| text.len() == 10)
            .map(|day| day.and_time(NaiveTime::MIN).and_utc())
    };
    with_zone.ok().map(|moment| moment.to_utc()).or_else(day)
}

/// A dot stands for itself, as it does in an address.
fn as_like(pattern: &str) -> Option<String> {
    let (mut like, rest) = pattern
        .strip_prefix('^')
        .map_or(("%".to_owned(), pattern), |rest| (String::new(), rest));
    let mut letters = rest.chars();
    while let Some(letter) = letters.next() {
        let literal = match letter {
            '$' if letters.as_str().is_empty() => return Some(like),
            '\\' => letters
                .next()
                .filter(|escaped| !escaped.is_alphanumeric())?,
            _ if "^$*+?()[]{}|".contains(letter) => return None,
            _ => letter,
        };
        like.extend(
            "%_\\"
                .contains(literal)
                .then_some('\\')
                .into_iter()
                .chain([literal]),
        );
    }
    Some(like + "%")
}
