use crate::platform::subscriptions::requests::FirstTerms;
use crate::wire::Draft;
use std::collections::BTreeMap;

use dunlin_billing::customers::tenants::{self, References};
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::customer::TenantKind;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Problems, Result};
use poem_openapi::Object;
use poem_openapi::types::MaybeUndefined;
use serde_json::Value;
use uuid::Uuid;

use crate::wire::{Choice, Open, Reason, Slug, Text, Wire, edited};

#[derive(Object)]
pub struct NewTenant {
    name: Text,
    slug: Slug,
    /// It is required, unless `plan_slug` names the plan.
    plan_id: Option<Uuid>,
    plan_slug: Option<Slug>,
    /// The first owner, who is invited by mail. It is required, as is the address, unless `invite` is false.
    admin_name: Option<Text>,
    admin_email: Option<Wire<Email>>,
    /// False for an app with its own sign-in: no user is made, and nobody is invited. `admin_email` then gets the tenant's mail.
    invite: Option<bool>,
    /// A tax id, with or without punctuation: in Brazil a CNPJ or CPF, in Colombia a NIT.
    document: Option<Text>,
    #[oai(rename = "type")]
    kind: Option<Choice<TenantKind>>,
    /// The host app's id for the tenant.
    external_id: Option<Text>,
    /// Two letters, by default the company's. Selects the check of `document`.
    #[oai(validator(min_length = 2, max_length = 2))]
    country: Option<String>,
    /// Where its due dates fall. By default the company's.
    timezone: Option<Wire<Zone>>,
    /// The language of its mail. By default the company's or, abroad, its country's, or else `en`.
    locale: Option<Choice<Locale>>,
    /// Chooses among the plan's prices: by default the monthly one, else the first.
    billing_cycle: Option<Choice<BillingCycle>>,
    currency: Option<Wire<Currency>>,
    /// The seats, by default 1. They cost something only with `per_seat` or `seat_pricing`.
    #[oai(validator(minimum(value = "1"), maximum(value = "1000000")))]
    quantity: Option<i64>,
    /// By default the configured gateway if it has credentials, else `manual`.
    gateway: Option<Choice<Gateway>>,
    /// Who works out the invoices. By default the gateway if it can, unless `DUNLIN_BILLING` is `dunlin`.
    billing: Option<Choice<Biller>>,
    /// Adopts a customer that exists at the gateway, and replays its ignored events.
    gateway_customer_id: Option<Text>,
    #[oai(flatten)]
    terms: FirstTerms,
}

impl TryFrom<NewTenant> for tenants::NewTenant {
    type Error = Error;

    fn try_from(new: NewTenant) -> Result<Self> {
        let (terms, profile) = new.terms.read()?;
        let (mut profile, email) = (
            profile.unwrap_or_default(),
            new.admin_email.map(Wire::into_inner),
        );
        let owner = if new.invite == Some(false) {
            profile.email = Some(
                profile
                    .email
                    .flatten()
                    .or(email.map(|email| email.to_string())),
            );
            None
        } else {
            let required = |field| Error::invalid(field, "Is required.");
            Some((
                new.admin_name.ok_or(required("admin_name"))?.into(),
                email.ok_or(required("admin_email"))?,
            ))
        };
        Ok(Self {
            terms,
            profile,
            owner,
            name: new.name.into(),
            slug: new.slug.into(),
            references: References {
                plan_id: new.plan_id,
                plan_slug: new.plan_slug.map(String::from),
                document: new.document.map(String::from),
                country: new.country,
            },
            kind: new.kind.map(Choice::into_inner),
            external_id: new.external_id.map(String::from),
            timezone: new.timezone.map(Wire::into_inner),
            locale: new.locale.map(Choice::into_inner),

            billing_cycle: new.billing_cycle.map(Choice::into_inner),
            currency: new.currency.map(Wire::into_inner),
            quantity: new.quantity.unwrap_or(1),
            gateway: new.gateway.map(Choice::into_inner),
            biller: new.billing.map(Choice::into_inner),
            gateway_customer_id: new.gateway_customer_id.map(String::from),
        })
    }
}

/// The fields that are required unless another is there. One reply names them with all other problems.
pub fn require_plan_and_owner(draft: &mut Draft<NewTenant>) {
    let (has_slug, has_owner) = (
        !draft.sent["plan_slug"].is_null(),
        draft.sent["invite"] != false,
    );
    let fields = [
        ("plan_id", !has_slug),
        ("admin_name", has_owner),
        ("admin_email", has_owner),
    ];
    for (field, _) in fields
        .into_iter()
        .filter(|(field, is_required)| *is_required && draft.sent[field].is_null())
    {
        let mut problems = draft.checked.as_ref().err().cloned().unwrap_or_default();
        problems.add(field, "Is required.");
        draft.checked = Err(problems);
    }
}

/// The references of a body that has other problems, so that one reply names them all.
pub fn references_in(sent: &Value, problems: &Problems) -> References {
    let good = |field: &str| {
        sent[field]
            .as_str()
            .filter(|_| !problems.0.contains_key(field))
            .map(str::to_owned)
    };
    References {
        plan_id: good("plan_id").and_then(|id| id.parse().ok()),
        plan_slug: good("plan_slug"),
        document: good("document"),
        country: good("country"),
    }
}

#[derive(Object)]
pub struct TenantEdit {
    name: Option<Text>,
    /// `null` removes it.
    external_id: MaybeUndefined<Text>,
    /// Two letters. Its language and its time zone stay as they are.
    country: Option<Text>,
    settings: Option<Open<Settings>>,
}

/// Other fields are kept for the host app, up to 64 kB in all.
#[derive(Object)]
pub struct Settings {
    pub timezone: Option<Wire<Zone>>,
    pub locale: Option<Choice<Locale>>,
    /// Switches for this tenant, which show up in its entitlements as `flags`.
    pub features: Option<BTreeMap<String, bool>>,
}

impl From<TenantEdit> for tenants::TenantEdit {
    fn from(edit: TenantEdit) -> Self {
        let (known, mut settings) = edit
            .settings
            .map_or_else(Default::default, |open| (Some(open.known), open.all));
        settings.retain(|name, _| name != "timezone" && name != "locale");
        Self {
            name: edit.name.map(String::from),
            external_id: edited(edit.external_id),
            country: edit.country.map(String::from),
            timezone: known
                .as_ref()
                .and_then(|known| known.timezone)
                .map(Wire::into_inner),
            locale: known.and_then(|known| known.locale).map(Choice::into_inner),
            settings,
        }
    }
}

#[derive(Object)]
pub struct WithReason {
    pub reason: Reason,
}

#[derive(Object)]
pub struct TenantCancellation {
    pub reason: Reason,
    /// Days until its personal data is erased. By default 30.
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    pub retention_days: Option<i64>,
}

impl TenantCancellation {
    pub const DEFAULT_DAYS: i64 = 30;
}
