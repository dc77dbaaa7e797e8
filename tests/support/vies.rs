//! VIES, as its REST interface answers.

use std::sync::{Arc, Mutex};

use poem::http::StatusCode;
use poem::{Endpoint, Request, Response};
use serde_json::{Value, json};

use super::database::RUNTIME;

#[derive(Debug, Clone, Copy)]
pub enum ViesAnswer {
    Valid,
    Invalid,
    /// With status 200, as when a member state's register is down.
    Error(&'static str),
    /// A proxy's page.
    Gone,
}

#[derive(Clone)]
pub struct Vies {
    pub url: String,
    answer: Arc<Mutex<ViesAnswer>>,
    pub requests: Arc<Mutex<Vec<Value>>>,
}

impl Vies {
    pub fn answering(answer: ViesAnswer) -> Self {
        let (url, listener) = super::listen();
        let vies = Self {
            url,
            answer: Arc::new(answer.into()),
            requests: Arc::default(),
        };
        RUNTIME.spawn(listener.run(vies.clone()));
        vies
    }

    pub fn answer(&self, answer: ViesAnswer) {
        *self.answer.lock().unwrap() = answer;
    }
}

impl Endpoint for Vies {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        assert_eq!(request.uri().path(), "/check-vat-number");
        let asked: Value = request.take_body().into_json().await?;
        self.requests.lock().unwrap().push(asked.clone());
        let reply = match *self.answer.lock().unwrap() {
            ViesAnswer::Gone => {
                return Ok(Response::builder()
                    .status(StatusCode::BAD_GATEWAY)
                    .body("<html>"));
            }
            ViesAnswer::Error(code)
                if code != "INVALID_REQUESTER_INFO" || asked["requesterNumber"].is_string() =>
            {
                json!({ "actionSucceed": false, "errorWrappers": [{ "error": code }] })
            }
            ViesAnswer::Invalid => {
                json!({ "valid": false, "requestIdentifier": "", "name": "---", "address": "---" })
            }
            _ => {
                json!({ "valid": true, "requestIdentifier": asked["requesterNumber"].as_str().map_or("", |_| "WAPIAAAA"), "name": "SA EXEMPLE", "address": "---" })
            }
        };
        Ok(Response::builder()
            .content_type("application/json")
            .body(reply.to_string()))
    }
}
