//! A stateful stand-in for Stripe's API, in the shapes of its newest versions. It keeps
//! idempotency keys, can be told to fail, and rejects what Stripe's OpenAPI file rejects.

mod account;
mod balance;
mod collecting;
mod connect;
mod invoices;
mod payments;
mod pending;
mod requests;
mod routes;
mod subscriptions;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

use poem::http::StatusCode;
use poem::{Endpoint, Request, Response};
use serde_json::{Value, json};

use super::database::RUNTIME;

pub use account::{Account, Card};

pub const KEY: &str = "sk_test_simulated";

/// A status, and a body or an error's message.
type Answer = Result<Value, (u16, String)>;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    /// Answers with this status, and does nothing.
    Refuse(u16),
    /// Acts, and answers 500. So does every repeat of the key, as at Stripe.
    ActThenFail,
    /// Does nothing, and answers 500. So does every repeat of the key.
    FailForGood,
    /// Asaas's 403 for too many requests.
    Blocked,
    /// Acts, and answers 200 with what is not JSON.
    ActThenGarble,
    /// Acts, and answers only once the fault is cleared.
    ActThenHang,
    /// Takes half a second.
    Slow,
    /// Is dated at once, and arrives more than a second later.
    Late,
}

#[derive(Default)]
struct State {
    account: Account,
    /// Sellers' accounts, by id.
    connected: HashMap<String, Account>,
    /// By the start of a request's method and path. Each applies some number of times.
    faults: Vec<(String, Fault, usize)>,
    answers_by_key: HashMap<String, (String, Answer)>,
    /// Each request's method and path, and its parameters.
    log: Vec<(String, Value)>,
    violations: Vec<String>,
}

#[derive(Clone)]
pub struct Simulator {
    pub url: String,
    state: Arc<Mutex<State>>,
}

impl Simulator {
    pub fn start() -> Self {
        // Reading it takes seconds, which no request should wait for.
        std::sync::LazyLock::force(&requests::SPEC);
        let (url, listener) = super::listen();
        let simulator = Self {
            url,
            state: Arc::default(),
        };
        simulator.state().account.site = format!("{}/checkout", simulator.url);
        RUNTIME.spawn(listener.run(simulator.clone()));
        simulator
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    /// Does what a customer, a bank or someone in the dashboard would.
    pub fn act<T>(&self, action: impl FnOnce(&mut Account) -> T) -> T {
        action(&mut self.state().account)
    }

    /// The same in a seller's account, which comes to exist if it does not.
    pub fn act_as<T>(&self, account_id: &str, action: impl FnOnce(&mut Account) -> T) -> T {
        let mut state = self.state();
        action(state.connected.entry(account_id.into()).or_default())
    }

    /// A request from someone other than Dunlin.
    pub fn request(&self, method: &str, path: &str, parameters: Value) -> Value {
        self.act(|account| account.route(method, path, &parameters))
            .unwrap()
    }

    /// Oldest first.
    pub fn all(&self, kind: &str) -> Vec<Value> {
        self.act(|account| account.all(kind).cloned().collect())
    }

    pub fn fail(&self, request: &str, fault: Fault, times: usize) {
        self.state().faults.push((request.to_owned(), fault, times));
    }

    pub fn recover(&self) {
        self.state().faults.clear();
    }

    /// As after 24 hours.
    pub fn forget_keys(&self) {
        self.state().answers_by_key.clear();
    }

    /// The parameters of each request that starts like this.
    pub fn requests(&self, start: &str) -> Vec<Value> {
        self.state()
            .log
            .iter()
            .filter(|(request, _)| request.starts_with(start))
            .map(|(_, parameters)| parameters.clone())
            .collect()
    }

    pub fn violations(&self) -> Vec<String> {
        self.state().violations.clone()
    }

    /// A Checkout page with one link, which pays.
    fn serve_page(&self, session: &str, pays: bool) -> Response {
        if !pays {
            return Response::builder()
                .content_type("text/html")
                .body("<a href='?pay'>Pay at Stripe</a>");
        }
        let session = self.act(|account| account.complete_page(session)).unwrap();
        Response::builder()
            .status(StatusCode::SEE_OTHER)
            .header("location", account::text(&session["success_url"]))
            .finish()
    }

    fn is_hanging(&self) -> bool {
        self.state()
            .faults
            .iter()
            .any(|(_, fault, _)| *fault == Fault::ActThenHang)
    }
}

impl State {
    fn handle(&mut self, request: &Request, form: &str) -> (Answer, Option<Fault>) {
        let (method, path, parameters) = (
            request.method().as_str(),
            request.uri().path(),
            requests::parse(form),
        );
        let name = format!("{method} {path}");
        self.log.push((name.clone(), parameters.clone()));
        let fault = self.take_fault(&name);
        let answer = match (fault, requests::check(method, path, &parameters)) {
            _ if request.header("authorization") != Some(&format!("Bearer {KEY}")) => {
                Err((401, "Invalid API Key provided: sk_test_***".into()))
            }
            (Some(Fault::Refuse(status)), _) => Err((status, "A planted fault.".into())),
            (_, Err(violation)) => {
                self.violations.push(format!("{name}: {violation}"));
                Err((400, violation))
            }
            _ => self.once(
                request,
                format!("{name} {:?}", crate::support::sorted(form.split('&'))),
                fault,
                |account| account.route(method, path, &parameters),
            ),
        };
        (answer, fault)
    }

    fn once(
        &mut self,
        sent: &Request,
        request: String,
        fault: Option<Fault>,
        act: impl FnOnce(&mut Account) -> Answer,
    ) -> Answer {
        let key = sent.header("idempotency-key");
        if let Some((first, answer)) = key.and_then(|key| self.answers_by_key.get(key)) {
            if *first != request {
                self.violations
                    .push(format!("A key of {first} was used again for {request}"));
            }
            return answer.clone();
        }
        let account = match sent.header("stripe-account") {
            Some(id) => self.connected.entry(id.into()).or_default(),
            None => &mut self.account,
        };
        let mut answer = if account.is_revoked || fault == Some(Fault::FailForGood) {
            Err((403, "account_invalid".into()))
        } else {
            act(account)
        };
        if matches!(fault, Some(Fault::ActThenFail | Fault::FailForGood)) {
            answer = Err((500, "Something went wrong on our end.".into()));
        }
        self.answers_by_key
            .extend(key.map(|key| (key.to_owned(), (request, answer.clone()))));
        answer
    }

    fn take_fault(&mut self, request: &str) -> Option<Fault> {
        let (_, fault, times) = self
            .faults
            .iter_mut()
            .find(|(start, _, times)| request.starts_with(start) && *times > 0)?;
        *times -= 1;
        Some(*fault)
    }
}

impl Endpoint for Simulator {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        if let Some(session) = request.uri().path().strip_prefix("/checkout/") {
            return Ok(self.serve_page(session, request.uri().query().is_some()));
        }
        let form =
            request.take_body().into_string().await? + request.uri().query().unwrap_or_default();
        let (answer, fault) = self.state().handle(&request, &form);
        let now = chrono::DateTime::from_timestamp(self.act(|account| account.now), 0).unwrap();
        let delay = match fault {
            Some(Fault::Slow) => 500,
            Some(Fault::Late) => 1100,
            _ => 0,
        };
        let answer_at = Instant::now() + Duration::from_millis(delay);
        while Instant::now() < answer_at || fault == Some(Fault::ActThenHang) && self.is_hanging() {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
        let (status, body) = match answer {
            _ if fault == Some(Fault::ActThenGarble) => (200, "<html>".into()),
            Ok(object) => (200, object.to_string()),
            Err((status, message)) => (
                status,
                json!({ "error": { "message": message, "code": message } }).to_string(),
            ),
        };
        Ok(Response::builder()
            .status(StatusCode::from_u16(status).unwrap())
            .header("date", now.format("%a, %d %b %Y %T GMT").to_string())
            .body(body))
    }
}
