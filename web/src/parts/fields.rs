//! What a request carries: the path's `id`, the query and the form. Blank fields are left out.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use chrono::NaiveDate;
use dunlin_api::access;
use dunlin_api::error::ApiError;
use dunlin_api::wire::{Draft, RawBody, Scalar};
use dunlin_billing::import::file;
use dunlin_domain::audit::Cause;
use dunlin_domain::money::{self, Decimal};
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::tokens;
use poem::http::Method;
use poem::web::Multipart;
use poem::{Body, FromRequest, Request, RequestBody};
use poem_openapi::types::ParseFromJSON;
use serde_json::{Value, json};

use super::Field;

const MAX_FIELD_LENGTH: usize = 2000;

/// In bytes, for a route that takes larger files than an import's.
#[derive(Clone)]
pub struct UploadLimit(pub usize);

#[derive(Default)]
pub struct Fields {
    texts: BTreeMap<String, String>,
    pub file: Option<Vec<u8>>,
}

impl Fields {
    /// A browser says when another site makes it post, which also protects the forms that sign in.
    pub async fn of(request: &Request, body: Body) -> Result<Self, ApiError> {
        let mut fields = Self::default();
        fields.read(request.uri().query().unwrap_or_default().as_bytes());
        if request.method() == Method::POST {
            if request
                .header("sec-fetch-site")
                .is_some_and(|site| site != "same-origin")
            {
                return Err(Error::forbidden(
                    Reason::FormExpired,
                    "The form is from another site.",
                )
                .into());
            }
            fields.read_body(request, body).await?;
        }
        fields.set("id", request.raw_path_param("id").unwrap_or_default());
        Ok(fields)
    }

    /// What a session's forms carry.
    pub fn csrf_token(session: &str) -> String {
        hex::encode(tokens::digest(&format!("csrf {session}")))
    }

    pub fn is_from_session(&self, session: &str) -> bool {
        tokens::digest(self.raw("csrf_token")) == tokens::digest(&Self::csrf_token(session))
    }

    /// A cause under which a form that is sent twice acts once.
    pub fn once(&self, cause: &Cause, path: &str) -> Result<Cause> {
        Ok(access::once(
            cause,
            path,
            &self.required::<String>("form_id")?,
            &json!(self.texts),
        ))
    }

    pub fn page_number(&self) -> i64 {
        self.raw("page").parse().unwrap_or(1).clamp(1, 1_000_000)
    }

    /// Each holds what the request says of it, if anything.
    pub fn filled_in(&self, fields: impl IntoIterator<Item = Field>) -> Vec<Field> {
        let fields = fields.into_iter().map(|field| match self.raw(&field.name) {
            "" => field,
            value => field.holding(value),
        });
        fields.collect()
    }

    pub fn read(&mut self, encoded: &[u8]) {
        for (name, value) in url::form_urlencoded::parse(encoded) {
            self.set(&name, &value);
        }
    }

    async fn read_body(&mut self, request: &Request, body: Body) -> Result<(), ApiError> {
        if !request
            .content_type()
            .is_some_and(|kind| kind.starts_with("multipart/"))
        {
            self.read(&RawBody::read(body).await?.0);
            return Ok(());
        }
        let RawBody(bytes) = RawBody::read_up_to(
            body,
            request
                .data::<UploadLimit>()
                .map_or(file::MAX_BYTES, |limit| limit.0),
        )
        .await?;
        Ok(self.read_parts(request, bytes).await?)
    }

    async fn read_parts(&mut self, request: &Request, bytes: Vec<u8>) -> poem::Result<()> {
        let mut form =
            Multipart::from_request(request, &mut RequestBody::new(bytes.into())).await?;
        while let Some(part) = form.next_field().await? {
            let name = part.name().unwrap_or_default().to_owned();
            match part.file_name() {
                Some(_) => self.file = Some(part.bytes().await?),
                None => self.set(&name, &part.text().await?),
            }
        }
        Ok(())
    }

    pub fn set(&mut self, name: &str, value: &str) {
        if !value.trim().is_empty() {
            self.texts.insert(name.to_owned(), value.replace('\0', ""));
        }
    }

    /// As it was sent, or else empty.
    pub fn raw(&self, name: &str) -> &str {
        self.texts.get(name).map_or("", String::as_str)
    }

    /// What the person entered, without the fields that every form has.
    pub fn entered(&self) -> impl Iterator<Item = (&String, &String)> {
        (self.texts.iter())
            .filter(|(name, _)| !["id", "csrf_token", "form_id"].contains(&name.as_str()))
    }

    /// The fields whose names are a prefix and an id, with those ids.
    pub fn named_by_id(&self, prefix: &str) -> impl Iterator<Item = (uuid::Uuid, &str)> {
        (self.texts.keys())
            .filter_map(move |name| Some((name.strip_prefix(prefix)?.parse().ok()?, name.as_str())))
    }

    pub fn optional<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        let parse = |text: &String| match text.trim() {
            text if text.chars().count() > MAX_FIELD_LENGTH => Err("Is too long.".to_owned()),
            text => text
                .parse()
                .map_err(|problem: T::Err| format!("'{text}' is not valid: {problem}")),
        };
        self.texts
            .get(name)
            .map(parse)
            .transpose()
            .map_err(|problem| Error::invalid(name, problem))
    }

    pub fn required<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        self.optional(name)?
            .ok_or_else(|| Error::invalid(name, "Is required."))
    }

    /// Values with commas between them.
    pub fn several<T: FromStr>(&self, name: &str) -> Result<Vec<T>> {
        let values = self.raw(name).split(',').filter(|value| !value.is_empty());
        values
            .map(|value| {
                value
                    .parse()
                    .map_err(|_| Error::invalid(name, format!("'{value:.40}' is not valid.")))
            })
            .collect()
    }

    /// Within the years that the API takes.
    pub fn date(&self, name: &str) -> Result<Option<NaiveDate>> {
        let day = self
            .texts
            .get(name)
            .map(|text| <NaiveDate as Scalar>::parse(&text.trim().into()));
        day.transpose()
            .map_err(|problem| Error::invalid(name, problem))
    }

    pub fn is_checked(&self, name: &str) -> bool {
        !matches!(self.raw(name), "" | "false")
    }

    pub fn number(&self, name: &str) -> Result<Option<Decimal>> {
        let number = self.texts.get(name).map(|text| money::read_typed(text));
        number
            .transpose()
            .map_err(|problem| Error::invalid(name, problem))
    }

    /// False for a field of an edit that still holds what the page showed.
    pub fn has_changed(&self, name: &str) -> bool {
        let was = self.raw(&format!("was.{name}")).strip_prefix('=');
        was.is_none_or(|was| !was.split_whitespace().eq(self.raw(name).split_whitespace()))
    }

    /// The form as one of the API's request bodies, whose fields it names.
    pub fn body<T: ParseFromJSON>(&self) -> Result<T> {
        self.body_with(json!({}))
    }

    /// The fields of an edit that were changed. Leaving one of `clearable` blank removes its value.
    pub fn changes<T: ParseFromJSON>(&self, clearable: &[&str]) -> Result<T> {
        let cleared = clearable.iter().filter(|name| self.raw(name).is_empty());
        self.changes_with(cleared.map(|name| (*name, Value::Null)).collect())
    }

    /// A null for each field of an edit that held something, and was left blank. Those of nested objects are left out.
    pub fn cleared(&self) -> Value {
        let names = self
            .texts
            .keys()
            .filter_map(|name| name.strip_prefix("was."));
        names
            .filter(|name| {
                !name.contains('.') && self.raw(name).is_empty() && self.has_changed(name)
            })
            .map(|name| (name, Value::Null))
            .collect()
    }

    /// The same, with some fields that the form does not hold as the API has them.
    pub fn changes_with<T: ParseFromJSON>(&self, mut known: Value) -> Result<T> {
        known
            .as_object_mut()
            .into_iter()
            .for_each(|known| known.retain(|name, _| self.has_changed(name)));
        let text_of = |name: &str| {
            self.texts
                .get(name)
                .filter(|_| self.has_changed(name))
                .map(|text| text.trim())
        };
        Draft::from_form(text_of, known)
            .checked
            .map_err(Error::Invalid)
    }

    /// The whole form, with some fields that it does not hold as the API has them.
    pub fn body_with<T: ParseFromJSON>(&self, known: Value) -> Result<T> {
        let text_of = |name: &str| self.texts.get(name).map(|text| text.trim());
        Draft::from_form(text_of, known)
            .checked
            .map_err(Error::Invalid)
    }
}
