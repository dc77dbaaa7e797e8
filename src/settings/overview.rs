//! The settings as staff may see them: secrets masked, and what each missing one costs.

use dunlin_api::SettingView;

use super::Environment;
use Kind::{Plain, Secret};

enum Kind {
    /// With its default.
    Plain(&'static str),
    Secret,
}

/// A name, its kind, and what goes wrong without it, if anything does.
type Setting = (&'static str, Kind, &'static str);

#[rustfmt::skip]
const GROUPS: &[(&str, &[Setting])] = &[
    ("server", &[
        ("DOMAIN", Plain(""), "Links in mail and return addresses use the listening address."),
        ("DUNLIN_APP_SIGN_IN_URL", Plain(""), ""),
        ("DUNLIN_LISTEN", Plain("127.0.0.1:4242"), ""),
        ("DATABASE_URL", Secret, ""),
        ("DUNLIN_SECRET_KEY", Secret, ""),
        ("DUNLIN_DATA_DIR", Plain(""), ""),
        ("DUNLIN_POOL_SIZE", Plain("10"), ""),
        ("DUNLIN_WORKER_LISTEN", Plain(""), ""),
        ("DUNLIN_SANDBOX", Plain("0"), ""),
        ("DUNLIN_SURFACES", Plain("all"), ""),
        ("DUNLIN_TRUSTED_PROXIES", Plain(""), ""),
        ("DUNLIN_CORS_ORIGINS", Plain(""), ""),
        ("DUNLIN_INTERNAL_HOSTS", Plain(""), ""),
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", Plain("0"), ""),
        ("DUNLIN_LOG_FORMAT", Plain("text"), ""),
        ("OTEL_EXPORTER_OTLP_ENDPOINT", Secret, ""),
        ("DUNLIN_EVENT_RETENTION_DAYS", Plain("180"), ""),
        ("DOCS_PUBLIC", Plain("1"), ""),
    ]),
    ("billing", &[
        ("DUNLIN_DEFAULT_GATEWAY", Plain("manual"), ""),
        ("DUNLIN_BILLING", Plain(""), ""),
        ("DUNLIN_TIMEZONE", Plain("America/Sao_Paulo"), ""),
        ("DUNLIN_DAYS_UNTIL_DUE", Plain("7"), ""),
        ("DUNLIN_GRACE_DAYS", Plain("30"), ""),
        ("DUNLIN_USAGE_GRACE_MINUTES", Plain("60"), ""),
        ("DUNLIN_COMMAND_WAIT_SECONDS", Plain("5"), ""),
        ("DUNLIN_ADOPT_CUSTOMERS", Plain("0"), ""),
        ("DUNLIN_EXTERNAL_ID_KEY", Plain(""), ""),
        ("DUNLIN_FREE_PLAN", Plain(""), ""),
        ("DUNLIN_COMPANY_NAME", Plain(""), ""),
        ("DUNLIN_COMPANY_DOCUMENT", Plain(""), ""),
        ("DUNLIN_COMPANY_ADDRESS", Plain(""), ""),
        ("DUNLIN_COMPANY_EMAIL", Plain(""), ""),
        ("DUNLIN_COMPANY_COUNTRY", Plain("BR"), ""),
        ("DUNLIN_CURRENCY", Plain(""), ""),
        ("DUNLIN_LOCALE", Plain(""), ""),
        ("DUNLIN_PAYMENT_INSTRUCTIONS", Plain(""), ""),
        ("DUNLIN_VIES_URL", Plain(""), ""),
        ("DUNLIN_MAX_PAYMENT_FAILURES", Plain("off"), ""),
        ("DUNLIN_PROVISION_URL", Secret, ""),
        ("DUNLIN_PROVISION_SECRET", Secret, ""),
        ("DUNLIN_ALERT_URL", Secret, ""),
    ]),
    ("mail", &[
        ("SMTP_URL", Secret, "Mail is written to files, and dunning holds nobody."),
        ("MAIL_FROM", Plain("billing@dunlin.localhost"), "Mail servers refuse the default sender."),
    ]),
    ("auth", &[
        ("DUNLIN_SIGNUP", Plain("0"), ""),
        ("JWT_SECRET", Secret, ""),
        ("JWT_ACCESS_TTL_SECONDS", Plain("900"), ""),
        ("JWT_REFRESH_TTL_SECONDS", Plain("604800"), ""),
        ("RATE_LIMIT_DEFAULT", Plain("100/hour"), ""),
        ("RATE_LIMIT_LOGIN", Plain("10/minute"), ""),
        ("RATE_LIMIT_CHECKOUT", Plain("30/minute"), ""),
        ("RATE_LIMIT_WEBHOOK", Plain("300/minute"), ""),
    ]),
    ("stripe", &[
        ("STRIPE_SECRET_KEY", Secret, "Nothing can be billed or sold through Stripe."),
        ("STRIPE_WEBHOOK_SECRET", Secret, "Stripe's webhooks are refused."),
        ("STRIPE_API_BASE", Plain("https://api.stripe.com"), ""),
        ("STRIPE_REQUESTS_PER_SECOND", Plain("20"), ""),
        ("WEBHOOK_SYNC_ENABLED", Plain("1"), ""),
        ("WEBHOOK_SYNC_INTERVAL_MINUTES", Plain("15"), ""),
        ("WEBHOOK_SYNC_LOOKBACK_MINUTES", Plain("120"), ""),
    ]),
    ("asaas", &[
        ("ASAAS_API_KEY", Secret, ""),
        ("ASAAS_WEBHOOK_TOKEN", Secret, ""),
        ("ASAAS_API_BASE", Plain(""), ""),
    ]),
    ("epayco", &[
        ("EPAYCO_PUBLIC_KEY", Plain(""), ""),
        ("EPAYCO_PRIVATE_KEY", Secret, ""),
        ("EPAYCO_P_CUST_ID", Plain(""), ""),
        ("EPAYCO_P_KEY", Secret, ""),
        ("EPAYCO_API_BASE", Plain(""), ""),
    ]),
    ("marketplace", &[
        ("PLATFORM_PRICE_ID", Plain(""), "Sellers cannot subscribe to the platform."),
        ("PAYMENTS_EVENTS_SECRET", Secret, "Stores without a secret of their own are not told of orders."),
        ("PAYMENTS_EVENTS_PATH", Plain("/payments/events/"), ""),
        ("PAYMENTS_EVENTS_HEADER", Plain("X-Payments-Signature"), ""),
        ("DUNLIN_PLATFORM_FEE_PERCENT", Plain("0"), ""),
        ("DUNLIN_PLATFORM_FEE_MINOR_UNITS", Plain("0"), ""),
        ("DUNLIN_TRUST_SELLERS", Plain("0"), ""),
    ]),
];

pub fn of(environment: &Environment) -> Vec<SettingView> {
    let settings = GROUPS
        .iter()
        .flat_map(|(group, settings)| settings.iter().map(move |setting| (*group, setting)));
    let views = settings.map(|(group, (key, kind, consequence))| {
        let given = environment.text(key);
        let (required, ok) = (
            !consequence.is_empty(),
            given.is_some() || consequence.is_empty(),
        );
        let (value, masked) = match kind {
            Plain(default) => (
                Some(given.unwrap_or(default).to_owned()).filter(|text| !text.is_empty()),
                None,
            ),
            Secret => (None, given.map(mask)),
        };
        let message = match given {
            Some(_) => "Set.".into(),
            None if ok => "Not set, so the default applies.".into(),
            None => format!("Not set. {consequence}"),
        };
        SettingView {
            group: group.into(),
            key: (*key).into(),
            value,
            masked,
            required,
            ok,
            message,
        }
    });
    views.collect()
}

/// Only the part of a gateway's key that tells test from live.
fn mask(secret: &str) -> String {
    let prefix = ["sk_test_", "sk_live_", "rk_test_", "rk_live_", "whsec_"]
        .into_iter()
        .find(|prefix| secret.starts_with(prefix));
    format!("{}********", prefix.unwrap_or_default())
}
