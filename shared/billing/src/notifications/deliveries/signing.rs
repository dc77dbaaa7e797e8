//! Where each kind of delivery goes, and how it is signed.

use chrono::Utc;
use dunlin_domain::{Result, Timestamp};
use dunlin_outbound::{HttpSender, hmac_sha256, standard_webhooks};
use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::DeliveryKind;
use crate::Billing;

pub(super) struct OutgoingRequest {
    pub id: Uuid,
    pub body: String,
    pub created_at: Timestamp,
    pub endpoint_id: Option<Uuid>,
    kind: DeliveryKind,
    correlation_id: String,
    /// That of an endpoint that is enabled, or a store's domain.
    url: Option<String>,
    is_vouched_for: bool,
    sealed_secrets: Vec<String>,
}

pub(super) struct Address<'a> {
    pub url: String,
    pub headers: Vec<(&'a str, String)>,
    pub http_sender: HttpSender,
}

type Route<'a> = Result<(String, Vec<(&'a str, String)>), &'static str>;

impl OutgoingRequest {
    pub async fn pending(billing: &Billing, id: Uuid) -> Result<Option<Self>> {
        let request = sqlx::query_as!(
            Self,
            r#"SELECT deliveries.id, kind, body, correlation_id, deliveries.created_at, endpoint_id,
                      coalesce(url, domain) AS url,
                      coalesce(is_vouched_for, true) AS "is_vouched_for!",
                      array_remove(
                          ARRAY[
                              stores.sealed_secret,
                              endpoints.sealed_secret,
                              CASE WHEN old_secret_expires_at > now() THEN sealed_old_secret END
                          ],
                          NULL
                      ) AS "sealed_secrets!"
               FROM deliveries
               LEFT JOIN webhook_endpoints AS endpoints ON endpoints.id = endpoint_id AND disabled_at IS NULL
               LEFT JOIN stores USING (account_id)
               WHERE deliveries.id = $1 AND status = 'pending'"#,
            id
        );
        Ok(request.fetch_optional(&billing.pool).await?)
    }

    /// Or why it has nowhere to go.
    pub fn address<'a>(&self, billing: &'a Billing) -> Result<Result<Address<'a>, &'static str>> {
        let secrets = self
            .sealed_secrets
            .iter()
            .map(|sealed| billing.identity.keyring.open(sealed));
        let secrets: Vec<String> = secrets.collect::<Result<_>>()?;
        let route = match self.kind {
            DeliveryKind::Webhook => self
                .url
                .as_ref()
                .map(|url| self.standard(url, &secrets))
                .ok_or("The endpoint is disabled."),
            DeliveryKind::ProvisioningHook => self.to_hook(billing),
            DeliveryKind::Alert => billing
                .config
                .alert_url
                .clone()
                .map(|url| (url, Vec::new()))
                .ok_or("DUNLIN_ALERT_URL is not set."),
            DeliveryKind::StoreDispatch => self.to_store(billing, secrets),
        };
        let http_sender = &billing.config.http_sender;
        Ok(route.map(|(url, mut headers)| {
            headers.push(("x-correlation-id", self.correlation_id.clone()));
            let http_sender = if self.is_vouched_for {
                http_sender.clone()
            } else {
                http_sender.without_internal_hosts()
            };
            Address {
                url,
                headers,
                http_sender,
            }
        }))
    }

    fn standard<'a>(&self, url: &str, secrets: &[String]) -> (String, Vec<(&'a str, String)>) {
        (
            url.to_owned(),
            standard_webhooks::headers(&self.id.to_string(), Utc::now(), &self.body, secrets)
                .into(),
        )
    }

    fn to_hook<'a>(&self, billing: &Billing) -> Route<'a> {
        let hook = billing
            .config
            .provisioning_hook
            .as_ref()
            .ok_or("DUNLIN_PROVISION_URL is not set.")?;
        Ok(self.standard(&hook.url, &Vec::from_iter(hook.secrets.iter().map(exposed))))
    }

    fn to_store<'a>(&self, billing: &'a Billing, mut secrets: Vec<String>) -> Route<'a> {
        let marketplace = &billing.config.marketplace;
        let domain = self.url.as_ref().ok_or("The store has no domain.")?;
        let secret = secrets
            .pop()
            .or(marketplace.shared_secret.as_ref().map(exposed))
            .ok_or("PAYMENTS_EVENTS_SECRET is not set.")?;
        let signature = hex::encode(hmac_sha256(secret.as_bytes(), self.body.as_bytes()));
        Ok((
            format!("{domain}{}", marketplace.dispatch_path),
            vec![(&marketplace.signature_header, signature)],
        ))
    }
}

fn exposed(secret: &SecretString) -> String {
    secret.expose_secret().to_owned()
}
