//! Asking VIES, the EU's register, whether a VAT id is in use.

use std::time::Duration;

use dunlin_domain::error::root_cause;
use dunlin_domain::{Error, Result};
use serde_json::{Value, json};

pub const URL: &str = "https://ec.europa.eu/taxation_customs/vies/rest-api";
const TIMEOUT: Duration = Duration::from_secs(20);

#[derive(Clone)]
pub struct Vies {
    pub url: String,
}

pub struct ViesAnswer {
    pub is_valid: bool,
    pub name: Option<String>,
    pub address: Option<String>,
    /// Proves the check to a tax office. VIES gives it only to an asker with a valid id.
    pub consultation_number: Option<String>,
}

impl Vies {
    /// Anything but a plain yes or no is `Unavailable`.
    pub async fn check(&self, vat_id: &str, asker: Option<&str>) -> Result<ViesAnswer> {
        let mut reply = self.ask(vat_id, asker).await?;
        if problem_in(&reply) == Some("INVALID_REQUESTER_INFO") {
            reply = self.ask(vat_id, None).await?;
        }
        // A state that keeps a detail to itself sends dashes.
        let text = |name: &str| {
            Some(reply[name].as_str()?.trim().replace('\0', ""))
                .filter(|text| !text.trim_matches('-').is_empty())
        };
        match (problem_in(&reply), reply["valid"].as_bool()) {
            (None, Some(is_valid)) => Ok(ViesAnswer {
                is_valid,
                name: text("name"),
                address: text("address"),
                consultation_number: text("requestIdentifier"),
            }),
            (problem, _) => Err(Error::Unavailable(format!(
                "VIES gave no answer: {:.100}",
                problem.unwrap_or("its reply has none")
            ))),
        }
    }

    async fn ask(&self, vat_id: &str, asker: Option<&str>) -> Result<Value> {
        let mut body = json!({ "countryCode": vat_id.get(..2), "vatNumber": vat_id.get(2..) });
        if let Some(asker) = asker {
            (body["requesterMemberStateCode"], body["requesterNumber"]) =
                (json!(asker.get(..2)), json!(asker.get(2..)));
        }
        let unavailable = |error: reqwest::Error| {
            Error::Unavailable(format!("VIES cannot be reached: {}", root_cause(&error)))
        };
        let request = crate::http_client()
            .build()
            .map_err(unavailable)?
            .post(format!(
                "{}/check-vat-number",
                self.url.trim_end_matches('/')
            ));
        let request = request
            .timeout(TIMEOUT)
            .header("content-type", "application/json")
            .body(body.to_string());
        let response = request.send().await.map_err(unavailable)?;
        let (status, bytes) = (
            response.status(),
            response.bytes().await.map_err(unavailable)?,
        );
        let reply = serde_json::from_slice(&bytes)
            .ok()
            .filter(|reply| status.is_success() || problem_in(reply).is_some());
        reply.ok_or_else(|| {
            Error::Unavailable(format!(
                "VIES answered {status}, and nothing that can be read."
            ))
        })
    }
}

/// It may come with status 200, and beside `"valid": false`.
fn problem_in(reply: &Value) -> Option<&str> {
    let of_user = reply["userError"]
        .as_str()
        .filter(|code| !["VALID", "INVALID"].contains(code));
    reply["errorWrappers"][0]["error"].as_str().or(of_user)
}
