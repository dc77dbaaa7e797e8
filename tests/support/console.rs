//! The console over plain HTTP, with a cookie.

use super::{Client, PASSWORD, Reply};

pub struct Session {
    client: Client,
    cookie: String,
    pub csrf_token: String,
}

impl Session {
    pub fn sign_in(client: &Client, email: &str) -> Self {
        let reply = Self::submit(client, &[("email", email), ("password", PASSWORD)]);
        Self::from_reply(client, reply)
    }

    pub fn submit(client: &Client, fields: &[(&str, &str)]) -> Reply {
        Reply::to(
            client
                .anonymous()
                .page("POST", "/console/sign-in")
                .body(encoded(fields)),
        )
    }

    pub fn from_reply(client: &Client, reply: Reply) -> Self {
        let header = reply.expect(303).headers["set-cookie"]
            .to_str()
            .unwrap()
            .to_owned();
        assert!(header.contains("HttpOnly"));
        let cookie = header.split(';').next().unwrap().to_owned();
        let mut session = Self {
            client: client.anonymous(),
            cookie,
            csrf_token: String::new(),
        };
        session.csrf_token = session.get("/users").field("csrf_token");
        session
    }

    pub fn get(&self, path: &str) -> Reply {
        Reply::to(self.client.page("GET", path).header("cookie", &self.cookie))
    }

    pub fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        let body = encoded(&[&[("csrf_token", self.csrf_token.as_str())], fields].concat());
        Reply::to(
            self.client
                .page("POST", path)
                .header("cookie", &self.cookie)
                .body(body),
        )
    }
}

fn encoded(fields: &[(&str, &str)]) -> String {
    url::form_urlencoded::Serializer::new(String::new())
        .extend_pairs(fields)
        .finish()
}

impl Reply {
    pub fn html(&self) -> &str {
        self.body.as_str().unwrap()
    }

    /// The value of a form's first field of this name.
    pub fn field(&self, name: &str) -> String {
        let (_, rest) = self
            .html()
            .split_once(&format!("name=\"{name}\" value=\""))
            .unwrap();
        rest.split('"').next().unwrap().to_owned()
    }

    pub fn location(self) -> String {
        self.expect(303).headers["location"]
            .to_str()
            .unwrap()
            .to_owned()
    }
}
