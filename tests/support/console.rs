//! The console and the portal over plain HTTP, with a cookie.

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

    pub fn of_guest(client: &Client) -> Self {
        Self {
            client: client.anonymous(),
            cookie: String::new(),
            csrf_token: String::new(),
        }
    }

    pub fn in_portal(client: &Client, reply: Reply) -> Self {
        Self::starting_at("/portal", client, reply)
    }

    pub fn from_reply(client: &Client, reply: Reply) -> Self {
        Self::starting_at("/users", client, reply)
    }

    fn starting_at(path: &str, client: &Client, reply: Reply) -> Self {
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
        session.csrf_token = session.get(path).field("csrf_token");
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

    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(
            self.html().contains(words),
            "no '{words}' in {}",
            self.main_part()
        );
        self
    }

    #[track_caller]
    pub fn lacks(&self, words: &str) -> &Self {
        assert!(
            !self.html().contains(words),
            "'{words}' in {}",
            self.main_part()
        );
        self
    }

    fn main_part(&self) -> &str {
        self.html().split("<main").last().unwrap()
    }

    /// What the page that an action leads back to is going to say.
    pub fn notice(&self) -> String {
        let cookie = self.headers["set-cookie"]
            .to_str()
            .unwrap()
            .split(';')
            .next()
            .unwrap();
        url::form_urlencoded::parse(cookie.as_bytes())
            .next()
            .unwrap()
            .1
            .into_owned()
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

/// A form, with what its fields hold when the page is drawn.
#[derive(Debug, Clone)]
pub struct Form {
    pub url: String,
    pub label: String,
    pub fields: Vec<(String, String)>,
}

fn attribute(tag: &str, name: &str) -> Option<String> {
    let value = tag
        .split_once(&format!(" {name}=\""))?
        .1
        .split('"')
        .next()?;
    Some(value.replace("&#34;", "\"").replace("&#38;", "&"))
}

impl Reply {
    pub fn links(&self) -> Vec<String> {
        self.html()
            .split("<a")
            .skip(1)
            .filter_map(|tag| attribute(tag.split('>').next()?, "href"))
            .collect()
    }

    #[track_caller]
    pub fn form(&self, label: &str) -> Form {
        self.forms()
            .into_iter()
            .find(|form| form.label == label)
            .unwrap_or_else(|| panic!("no '{label}' in {}", self.main_part()))
    }

    /// Those that post.
    pub fn forms(&self) -> Vec<Form> {
        let forms = self
            .html()
            .split("<form method=\"post\"")
            .skip(1)
            .map(|rest| {
                let form = rest.split("</form>").next().unwrap();
                let label = form
                    .rsplit_once("</button>")
                    .unwrap()
                    .0
                    .rsplit('>')
                    .next()
                    .unwrap();
                Form {
                    url: attribute(form, "action").unwrap(),
                    label: label.into(),
                    fields: form.split('<').fold(Vec::new(), with_field),
                }
            });
        forms.collect()
    }
}

fn with_field(mut fields: Vec<(String, String)>, element: &str) -> Vec<(String, String)> {
    let (tag, content) = element.split_once('>').unwrap_or_default();
    let (name, value) = (
        attribute(tag, "name").unwrap_or_default(),
        attribute(tag, "value"),
    );
    match (tag.split(' ').next(), fields.last_mut()) {
        (Some("input"), _) if tag.contains("checkbox") && !tag.contains(" checked") => {}
        (Some("input"), _) => fields.push((name, value.unwrap_or_default())),
        (Some("textarea"), _) => fields.push((name, content.replace("&#34;", "\""))),
        (Some("select"), _) => fields.push((name, "unchosen".into())),
        (Some("option"), Some((_, chosen)))
            if chosen == "unchosen" || tag.contains(" selected") =>
        {
            *chosen = value.unwrap()
        }
        _ => {}
    }
    fields
}

impl Session {
    #[track_caller]
    pub fn form(&self, path: &str, label: &str) -> Form {
        self.get(path).expect(200).form(label)
    }

    pub fn send(&self, form: &Form, typed: &[(&str, &str)]) -> Reply {
        let kept = form.fields.iter().filter(|(name, _)| {
            name != "csrf_token" && typed.iter().all(|(other, _)| name != other)
        });
        self.post(
            &form.url,
            &Vec::from_iter(
                kept.map(|(name, value)| (name.as_str(), value.as_str()))
                    .chain(typed.iter().copied()),
            ),
        )
    }

    /// Fills in a page's form, and expects it to be taken.
    #[track_caller]
    pub fn act(&self, path: &str, label: &str, typed: &[(&str, &str)]) -> Reply {
        let reply = self.send(&self.form(path, label), typed);
        assert!(reply.status < 400, "{label}: {}", reply.main_part());
        reply
    }
}
