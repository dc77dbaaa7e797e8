//! The viewer's own password and second factor.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use dunlin_documents::qr;
use dunlin_domain::Result;
use dunlin_domain::role::StaffRole::Support;
use dunlin_identity::{profile, second_factor, users};

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Input, Page, facts, words};
use crate::console::visit::Visit;

const PATH: &str = "/console/account";

pub async fn show(visit: Visit) -> Result<Page> {
    let user = users::find(&visit.billing.pool, visit.caller.user_id()?).await?;
    let password = |name, label| Field::new(name, label, Input::Line("password")).required();
    let change = Action::new("Change your password", PATH)
        .by(Support)
        .taking([
            password("password", "Current password"),
            password("new_password", "New password"),
        ]);
    let enrol = Action::new("Turn on two-factor", format!("{PATH}/enrol")).by(Support);
    let facts = facts!("Account",
        "Name" => &user.name,
        "E-mail" => &user.email,
        "Role" => user.role.map(words),
        "Two-factor" => Cell::badge(if user.has_second_factor { "on" } else { "off" }),
    );
    let with_code = |label, verb| {
        Action::new(label, format!("{PATH}/{verb}"))
            .by(Support)
            .taking([
                Field::text("code", "Code from your authenticator, or a recovery code").required(),
            ])
    };
    let two_factor = match user.has_second_factor {
        true => vec![
            with_code("New recovery codes", "codes").asking("The old ones stop working."),
            with_code("Turn two-factor off", "turn-off"),
        ],
        false => vec![enrol],
    };
    Ok(Page::new("Your account").with(facts.offering([change].into_iter().chain(two_factor))))
}

pub async fn change_password(visit: Visit) -> Result<Done> {
    profile::change_password(
        &visit.billing.identity,
        &visit.caller,
        visit.raw("password"),
        visit.raw("new_password"),
        &visit.cause,
    )
    .await?;
    Done::saying("Your password is changed.")
}

pub async fn enrol(visit: Visit) -> Result<Done> {
    let enrolment = second_factor::enroll(&visit.billing.identity, visit.caller.user_id()?).await?;
    let picture = format!(
        "data:image/png;base64,{}",
        BASE64_STANDARD.encode(qr::png(&enrolment.otpauth_url)?)
    );
    let confirm = Action::new("Enter a code", format!("{PATH}/confirm"))
        .by(Support)
        .taking([Field::text("code", "The six digits that the app shows").required()]);
    Ok(Done::Show(
        Page::new("Turn on two-factor")
            .saying("It is on once you have entered a code.")
            .with(Block::Picture(
                "Scan this with an authenticator app".into(),
                picture,
            ))
            .with(
                facts!("Or type the secret in", "Secret" => Cell::code(enrolment.secret))
                    .offering([confirm]),
            ),
    ))
}

pub async fn confirm(visit: Visit) -> Result<Done> {
    let codes = second_factor::confirm(
        &visit.billing.identity,
        visit.caller.user_id()?,
        visit.raw("code"),
        &visit.cause,
    )
    .await?;
    let page = Page::revealing("Your recovery codes", codes.join("\n"));
    Ok(Done::Show(page.saying(
        "Two-factor is on. Each of these signs you in once, if you lose your device.",
    )))
}

pub async fn turn_off(visit: Visit) -> Result<Done> {
    second_factor::turn_off(
        &visit.billing.identity,
        visit.caller.user_id()?,
        visit.raw("code"),
        &visit.cause,
    )
    .await?;
    Done::saying("Two-factor is off.")
}

pub async fn renew_codes(visit: Visit) -> Result<Done> {
    let codes = second_factor::renew_recovery_codes(
        &visit.billing.identity,
        visit.caller.user_id()?,
        visit.raw("code"),
        &visit.cause,
    )
    .await?;
    Ok(Done::Show(Page::revealing(
        "Your new recovery codes",
        codes.join("\n"),
    )))
}
