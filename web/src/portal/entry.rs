//! Getting in, by a link or with a password, and out again.

use std::sync::Arc;

use dunlin_billing::portal::passes::{self, PassKind};
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::logins::{self, SignIn};
use dunlin_identity::self_service;

use super::view::{Card, Done, Field, Input, Page, Part};
use super::visit::{Guest, Visit, say};

pub const SIGN_IN: &str = "/portal/sign-in";

fn expired() -> Result<Done> {
    Ok(Done::At(SIGN_IN.into(), "link-expired"))
}

pub async fn open(guest: Arc<Guest>) -> Result<Done> {
    let page = guest.raw("page").parse().unwrap_or(PortalPage::Home);
    match passes::enter_by_link(&guest.billing, guest.raw("token")).await {
        Err(Error::Unauthenticated(_)) => expired(),
        session => Ok(Done::Enter(session?, page.path())),
    }
}

/// A mail scanner opens a link, but presses no button.
pub async fn show_mailed_link(guest: Arc<Guest>) -> Result<Done> {
    let visitor =
        match passes::visitor(&guest.billing, PassKind::MailedLink, guest.raw("token")).await {
            Err(Error::Unauthenticated(_)) => return expired(),
            other => other?,
        };
    let code = visitor
        .user
        .filter(|user| user.has_second_factor)
        .map(|_| guest.line("code").required());
    let form = guest
        .form("continue")
        .taking(guest.carried_along(&["token"]))
        .taking(code);
    Page::new(visitor.tenant.name)
        .with([Card::untitled().with(say!(guest, "link-opens")).with(form)])
        .show()
}

pub async fn follow_mailed_link(guest: Arc<Guest>) -> Result<Done> {
    guest.require_on(PortalFeature::SignIn)?;
    match passes::enter_by_mailed_link(&guest.billing, guest.raw("token"), guest.raw("code")).await
    {
        // The second of two clicks ends here, and the first may have opened a session.
        Err(error) if error.reason() == Reason::LinkInvalid => expired(),
        session => Ok(Done::Enter(session?, PortalPage::Home.path())),
    }
}

pub async fn show_sign_in(guest: Arc<Guest>) -> Result<Done> {
    let page = Page::new(say!(guest, "sign-in"));
    if !guest.settings.allows(PortalFeature::SignIn) {
        let link = guest
            .app_url
            .clone()
            .map(|url| Part::Button(guest.locale.text("link-sign-in"), url));
        return page
            .with([Card::untitled()
                .with(say!(guest, "sign-in-by-app"))
                .with_all(link)])
            .show();
    }
    if !guest.raw("challenge").is_empty() {
        return ask_for_code(&guest, guest.raw("challenge"));
    }
    let email = || guest.field("email", Input::Line("email")).required();
    let password = guest.field("password", Input::Line("password")).required();
    page.with([
        Card::new(say!(guest, "by-link"))
            .with(say!(guest, "by-link-text"))
            .with(guest.form("mail-link").taking([email()]))
            .classed("half"),
        Card::new(say!(guest, "by-password"))
            .with(guest.form("sign-in").taking([email(), password]).quiet())
            .classed("half"),
        Card::new(say!(guest, "forgot-password"))
            .with(guest.form("reset").taking([email()]).quiet())
            .classed("half"),
    ])
    .show()
}

fn ask_for_code(guest: &Guest, challenge: &str) -> Result<Done> {
    let form = guest.form("continue").taking([
        Field::hidden("challenge", challenge),
        guest.line("code").required(),
    ]);
    Page::new(say!(guest, "sign-in"))
        .with([Card::untitled().with(form)])
        .show()
}

pub async fn sign_in(guest: Arc<Guest>) -> Result<Done> {
    guest.require_on(PortalFeature::SignIn)?;
    let (identity, mailed) = (
        &guest.billing.identity,
        Ok(Done::At(SIGN_IN.into(), "link-mailed")),
    );
    let user_id = match guest.raw("do") {
        "mail-link" => {
            return passes::mail_links(&guest.billing, &guest.required("email")?, &guest.origin)
                .await
                .and(mailed);
        }
        "reset" => {
            return self_service::forgot_password(
                identity,
                &guest.required("email")?,
                guest.origin.clone(),
            )
            .await
            .and(mailed);
        }
        "continue" => {
            logins::answer_challenge(identity, guest.raw("challenge"), guest.raw("code"))
                .await?
                .0
                .id
        }
        _ => match logins::sign_in(
            identity,
            &guest.required("email")?,
            guest.raw("password"),
            &guest.origin,
        )
        .await?
        {
            SignIn::Done(user, _) => user.id,
            SignIn::Challenged(challenge) => return ask_for_code(&guest, &challenge),
        },
    };
    Ok(Done::Enter(
        passes::enter_as(&guest.billing, user_id, None, None).await?,
        PortalPage::Home.path(),
    ))
}

pub async fn switch_or_sign_out(visit: Arc<Visit>) -> Result<Done> {
    if visit.raw("do") == "switch" {
        let session =
            passes::switch(&visit.billing, &visit.session, visit.required("tenant")?).await?;
        return Ok(Done::Enter(session, PortalPage::Home.path()));
    }
    passes::end(&visit.billing.pool, &visit.session).await?;
    Ok(Done::At(SIGN_IN.into(), "signed-out"))
}
