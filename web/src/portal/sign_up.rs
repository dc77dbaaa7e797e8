//! A stranger becomes the owner of a new tenant, and goes on to subscribe.

use std::sync::Arc;

use dunlin_billing::customers::tenants::{self, OwnTenant};
use dunlin_billing::portal::passes;
use dunlin_domain::portal::PortalFeature;
use dunlin_domain::{Error, Result};
use dunlin_identity::logins::{self, SignIn};
use dunlin_identity::users::{NewUser, User};
use dunlin_identity::{passwords, self_service};
use url::form_urlencoded::Serializer;

use super::entry::SIGN_IN;
use super::subscribe::PRICE;
use super::view::{Card, Done, Input, Page, Part};
use super::visit::{Guest, say};

const MAX_NAME_LENGTH: usize = 255;

fn require_open(guest: &Guest) -> Result<()> {
    guest
        .billing
        .identity
        .require_signup()
        .map_err(|_| Error::NotFound("Page"))?;
    guest.require_on(PortalFeature::ChangePlan)
}

pub async fn show(guest: Arc<Guest>) -> Result<Done> {
    require_open(&guest)?;
    let fields = [
        guest.line("name"),
        guest.line("company"),
        guest.field("email", Input::Line("email")),
        guest.field("new_password", Input::Line("password")),
    ];
    let form = guest
        .form("sign-up")
        .taking(guest.carried_along(&PRICE))
        .taking(fields.map(|field| field.required()));
    Page::new(say!(guest, "sign-up"))
        .with([Card::untitled()
            .with(form)
            .with(Part::Link(say!(guest, "has-account"), SIGN_IN.into()))])
        .show()
}

pub async fn act(guest: Arc<Guest>) -> Result<Done> {
    require_open(&guest)?;
    let name_in = |field| {
        Some(guest.required::<String>(field)?)
            .filter(|name| name.chars().count() <= MAX_NAME_LENGTH)
            .ok_or(Error::invalid(field, "Is too long."))
    };
    let own = OwnTenant {
        name: name_in("company")?,
        timezone: None,
        locale: Some(guest.locale),
        billing_email: None,
    };
    let user = register(
        &guest,
        NewUser {
            email: guest.required("email")?,
            name: name_in("name")?,
            role: None,
            locale: guest.locale,
        },
    )
    .await?;
    let cause = guest.once_by(&user.cause(guest.origin.clone()))?;
    let tenant_id = tenants::create_own(&guest.billing, user.id, own, &cause)
        .await?
        .value;
    let session = passes::enter_as(
        &guest.billing,
        user.id,
        Some(tenant_id),
        guest.app_url.clone(),
    )
    .await?;
    let query = Serializer::new(String::new())
        .extend_pairs(PRICE.map(|name| (name, guest.raw(name))))
        .finish();
    Ok(Done::Enter(
        session,
        if guest.raw("plan").is_empty() {
            "/portal/plan".into()
        } else {
            format!("/portal/subscribe?{query}")
        },
    ))
}

/// The second of two clicks finds the address taken, with this very password.
async fn register(guest: &Guest, new: NewUser) -> Result<User> {
    let (identity, password) = (&guest.billing.identity, guest.raw("new_password"));
    passwords::check_strength(password)
        .map_err(|_| Error::invalid("new_password", "Is too short."))?;
    match self_service::register(identity, &new, password, guest.origin.clone()).await {
        Err(taken @ Error::Taken { .. }) => {
            match logins::sign_in(identity, &new.email, password, &guest.origin).await {
                Ok(SignIn::Done(user, _)) => Ok(*user),
                _ => Err(taken),
            }
        }
        other => other,
    }
}
