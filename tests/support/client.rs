//! An HTTP client. A path that does not start with `/api` is under `/api/v1/platform`.

use reqwest::blocking::RequestBuilder;
use reqwest::header::HeaderMap;
use serde_json::{Value, json};

#[derive(Clone)]
pub struct Client {
    http: reqwest::blocking::Client,
    pub url: String,
    pub token: Option<String>,
}

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Value,
}

impl Client {
    pub fn new(url: &str) -> Self {
        dunlin_outbound::use_ring_for_tls();
        let http = reqwest::blocking::Client::builder()
            .no_proxy()
            .tls_certs_only([])
            .redirect(reqwest::redirect::Policy::none())
            .timeout(None);
        Self {
            http: http.build().unwrap(),
            url: url.to_owned(),
            token: None,
        }
    }

    pub fn with_token(&self, token: &str) -> Self {
        Self {
            token: Some(token.to_owned()),
            ..self.clone()
        }
    }

    pub fn anonymous(&self) -> Self {
        Self {
            token: None,
            ..self.clone()
        }
    }

    pub fn login(&self, email: &str, password: &str) -> Reply {
        self.post(
            "/api/v1/auth/platform/login",
            json!({ "email": email, "password": password }),
        )
    }

    pub fn signed_in(&self, email: &str, password: &str) -> Self {
        self.with_token(self.login(email, password).data().text("access_token"))
    }

    pub fn request(&self, method: &str, path: &str) -> RequestBuilder {
        let prefix = if path.starts_with("/api/") {
            ""
        } else {
            "/api/v1/platform"
        };
        self.page(method, &format!("{prefix}{path}"))
    }

    pub fn page(&self, method: &str, path: &str) -> RequestBuilder {
        let request = self
            .http
            .request(method.parse().unwrap(), format!("{}{path}", self.url));
        self.token.iter().fold(request, RequestBuilder::bearer_auth)
    }

    pub fn get(&self, path: &str) -> Reply {
        Reply::to(self.request("GET", path))
    }

    pub fn post(&self, path: &str, body: Value) -> Reply {
        Reply::to(self.request("POST", path).json(&body))
    }

    pub fn post_once(&self, path: &str, key: &str, body: &Value) -> Reply {
        Reply::to(
            self.request("POST", path)
                .header("Idempotency-Key", key)
                .json(body),
        )
    }

    pub fn put(&self, path: &str, body: Value) -> Reply {
        Reply::to(self.request("PUT", path).json(&body))
    }

    /// A GET with a `query`, and perhaps more parameters.
    pub fn search(&self, path: &str, query: Value) -> Reply {
        let query = String::from_iter(url::form_urlencoded::byte_serialize(
            query.to_string().as_bytes(),
        ));
        self.get(&format!(
            "{path}{}query={query}",
            if path.contains('?') { '&' } else { '?' }
        ))
    }

    pub fn delete(&self, path: &str) -> Reply {
        Reply::to(self.request("DELETE", path))
    }

    #[track_caller]
    pub fn list(&self, path: &str) -> Vec<Value> {
        self.get(path).data().as_array().unwrap().clone()
    }
}

impl Reply {
    pub fn to(request: RequestBuilder) -> Self {
        let response = request.send().unwrap();
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let text = response.text().unwrap();
        Self {
            status,
            headers,
            body: serde_json::from_str(&text).unwrap_or(text.into()),
        }
    }

    #[track_caller]
    pub fn expect(self, status: u16) -> Self {
        assert_eq!(self.status, status, "{}", self.body);
        self
    }

    #[track_caller]
    pub fn data(self) -> Value {
        assert!(
            (200..300).contains(&self.status),
            "{} {}",
            self.status,
            self.body
        );
        self.body["data"].clone()
    }

    /// The error's message.
    #[track_caller]
    pub fn refused(self, status: u16, code: &str) -> String {
        let error = &self.expect(status).body["error"];
        assert_eq!(error["code"], code);
        error.text("message").to_owned()
    }

    pub fn reason(self) -> String {
        self.body["error"].text("reason").to_owned()
    }

    #[track_caller]
    pub fn bad_fields(self) -> Vec<String> {
        self.expect(422).body["error"]["details"]
            .as_object()
            .unwrap()
            .keys()
            .cloned()
            .collect()
    }
}

pub trait Fields {
    fn text(&self, name: &str) -> &str;
    /// Asserts that every field of `expected` is here, at any depth.
    fn has(&self, expected: Value);
}

impl Fields for Value {
    #[track_caller]
    fn text(&self, name: &str) -> &str {
        self[name]
            .as_str()
            .unwrap_or_else(|| panic!("no text '{name}' in {self}"))
    }

    #[track_caller]
    fn has(&self, expected: Value) {
        if let Some(difference) = difference(self, &expected) {
            panic!("at {difference}\nexpected {expected}\nin {self}");
        }
    }
}

/// The first place where `found` lacks what is expected, with both values.
fn difference(found: &Value, expected: &Value) -> Option<String> {
    let within = |place: &dyn std::fmt::Display, rest| format!("/{place}{rest}");
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => {
            expected.iter().find_map(|(name, value)| {
                let rest = found
                    .get(name)
                    .map_or(Some(": it is missing".into()), |field| {
                        difference(field, value)
                    });
                Some(within(name, rest?))
            })
        }
        (Value::Array(found), Value::Array(expected)) if found.len() == expected.len() => {
            (found.iter().zip(expected).enumerate())
                .find_map(|(place, (one, other))| Some(within(&place, difference(one, other)?)))
        }
        (Value::Number(one), Value::Number(other)) if one.as_f64() == other.as_f64() => None,
        _ => (found != expected).then(|| format!(": {found}, not {expected}")),
    }
}
