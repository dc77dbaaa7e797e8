//! One request to the portal, and the words that its pages are written in.

use std::fmt::Display;
use std::ops::Deref;

use dunlin_billing::Billing;
use dunlin_billing::portal::passes::Visitor;
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::audit::{Cause, Origin};
use dunlin_domain::customer::{Address, Company, Tenant};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::portal::{PortalFeature, PortalPage, PortalSettings};
use dunlin_domain::{Error, Reason, Result, Timestamp};
use uuid::Uuid;

use super::view::{Done, Field, Form, Input};
use crate::parts::Fields;

/// Anyone who opens a page.
pub struct Guest {
    pub billing: Billing,
    pub origin: Origin,
    pub company: Company,
    pub settings: PortalSettings,
    pub locale: Locale,
    pub path: String,
    pub fields: Fields,
    /// The host app's sign-in page.
    pub app_url: Option<String>,
}

/// Someone who has been let into a tenant's portal.
pub struct Visit {
    pub guest: Guest,
    pub visitor: Visitor,
    pub session: String,
    /// The tenant's current one, unless that has ended.
    pub subscription: Option<SubscriptionView>,
}

impl Deref for Guest {
    type Target = Fields;

    fn deref(&self) -> &Fields {
        &self.fields
    }
}

impl Deref for Visit {
    type Target = Guest;

    fn deref(&self) -> &Guest {
        &self.guest
    }
}

/// One of the portal's texts, with its values.
macro_rules! say {
    ($guest:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $guest.locale.text_with(&$crate::portal::visit::key_of($key), &[$((stringify!($name), &$value.to_string())),*])
    };
}
pub(super) use say;

pub fn key_of(name: impl Display) -> String {
    format!("portal-{name}").replace(['_', '.'], "-")
}

impl Guest {
    /// `None` unless the language has it.
    pub fn text_if_any(&self, name: impl Display) -> Option<String> {
        let key = key_of(name);
        Some(self.locale.text(&key)).filter(|text| *text != key)
    }

    pub fn money(&self, amount: i64, currency: Currency) -> String {
        self.locale.money(currency.money(amount))
    }

    /// It posts to this page.
    pub fn form(&self, name: &'static str) -> Form {
        Form {
            id: Uuid::now_v7(),
            name,
            label: say!(self, format!("do-{name}")),
            preview_label: None,
            url: self.path.clone(),
            fields: Vec::new(),
            is_query: false,
            is_edit: false,
            is_quiet: false,
        }
    }

    pub fn field(&self, name: &str, input: Input) -> Field {
        Field::new(name, say!(self, format!("field-{name}")), input)
    }

    pub fn line(&self, name: &str) -> Field {
        self.field(name, Input::Line("text"))
    }

    pub fn country_field(&self) -> Field {
        let countries = Address::countries()
            .into_iter()
            .map(|(code, name)| (code.into(), name.into()));
        self.field("address.country", Input::Choice(countries.collect()))
    }

    /// These fields as the request has them, for a form that confirms them.
    pub fn carried_along(&self, names: &[&str]) -> Vec<Field> {
        names
            .iter()
            .map(|name| Field::hidden(name, self.raw(name)))
            .collect()
    }

    /// A page that is turned off does not exist.
    pub fn require_on(&self, feature: PortalFeature) -> Result<()> {
        self.settings
            .allows(feature)
            .then_some(())
            .ok_or(Error::NotFound("Page"))
    }

    /// A cause under which a form that is sent twice acts once.
    pub fn once_by(&self, cause: &Cause) -> Result<Cause> {
        self.fields.once(cause, &self.path)
    }
}

impl Visit {
    pub async fn new(guest: Guest, visitor: Visitor, session: String) -> Result<Self> {
        let mut subscription = None;
        if let Some(id) = visitor.tenant.subscription_id {
            subscription = Some(subscriptions::find(&guest.billing, id).await?)
                .filter(|view| view.subscription.ended_at.is_none());
        }
        Ok(Self {
            guest: Guest {
                locale: visitor.tenant.locale,
                ..guest
            },
            visitor,
            session,
            subscription,
        })
    }

    pub fn tenant(&self) -> &Tenant {
        &self.visitor.tenant
    }

    pub fn running(&self) -> Result<&SubscriptionView> {
        self.subscription
            .as_ref()
            .ok_or(Reason::SubscriptionEnded.conflict())
    }

    pub fn may(&self, feature: PortalFeature) -> bool {
        self.visitor.may_act && self.settings.allows(feature)
    }

    /// The only way to the cause that an action needs.
    pub fn acting(&self, feature: PortalFeature) -> Result<Cause> {
        self.require(feature)?;
        self.once_by(&self.cause())
    }

    pub fn require(&self, feature: PortalFeature) -> Result<()> {
        self.may(feature).then_some(()).ok_or_else(|| {
            Error::forbidden(
                Reason::RoleRequired,
                "This takes an owner, and must be turned on.",
            )
        })
    }

    pub fn cause(&self) -> Cause {
        self.visitor.cause(self.origin.clone())
    }

    pub fn day(&self, moment: Timestamp) -> String {
        self.locale.day(self.tenant().timezone.date_at(moment))
    }

    /// For a gateway's page to lead back to.
    pub fn url_of(&self, page: PortalPage) -> String {
        format!("{}{}", self.billing.identity.public_url, page.path())
    }

    pub fn back(&self, notice: &'static str) -> Result<Done> {
        Ok(Done::At(self.path.clone(), notice))
    }
}
