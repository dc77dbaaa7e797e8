//! Who belongs to the tenant.

use std::sync::Arc;

use dunlin_api::platform::members::NewMember;
use dunlin_billing::customers::members::{self, Member, MemberEdit};
use dunlin_domain::Result;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::role::MemberRole;
use strum::VariantArray;

use super::view::{Card, Done, Field, Input, Page, Row};
use super::visit::{Visit, say};

fn row(visit: &Visit, member: Member) -> Row {
    let state = match (member.active, member.joined_at) {
        (false, _) => say!(visit, "deactivated"),
        (_, None) => say!(visit, "invited"),
        _ => say!(visit, format!("role-{}", member.role)),
    };
    let names: &[&str] = match (member.active, member.role) {
        _ if !visit.may(PortalFeature::Members) => &[],
        (false, _) => &["activate"],
        (_, MemberRole::Member) => &["make-owner", "deactivate"],
        (_, MemberRole::Owner) => &["make-member", "deactivate"],
    };
    Row::new(&member.name, state)
        .noting(Some(member.email).filter(|email| *email != member.name))
        .offering(names.iter().map(|name| {
            visit
                .form(name)
                .taking([Field::hidden("user", member.user_id)])
        }))
}

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    visit.require_on(PortalFeature::Members)?;
    let members = members::list(&visit.billing.pool, visit.tenant().id).await?;
    let roles = MemberRole::VARIANTS
        .iter()
        .map(|role| (role.to_string(), say!(visit, format!("role-{role}"))));
    let fields = [
        visit.field("email", Input::Line("email")).required(),
        visit
            .field("role", Input::Choice(roles.collect()))
            .holding(MemberRole::Member)
            .required(),
    ];
    Page::new(say!(visit, PortalPage::Members))
        .with([
            Card::untitled()
                .with(say!(visit, "members-text"))
                .with_rows(members.into_iter().map(|member| row(&visit, member))),
            Card::new(say!(visit, "invite")).with_all(
                visit
                    .may(PortalFeature::Members)
                    .then(|| visit.form("invite").taking(fields)),
            ),
        ])
        .show()
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (billing, tenant_id, cause) = (
        &visit.billing,
        visit.tenant().id,
        visit.acting(PortalFeature::Members)?,
    );
    let (role, active) = match visit.raw("do") {
        "invite" => {
            return members::invite(
                billing,
                tenant_id,
                visit.body::<NewMember>()?.into(),
                &cause,
            )
            .await
            .and(visit.back("invited"));
        }
        "make-owner" => (Some(MemberRole::Owner), None),
        "make-member" => (Some(MemberRole::Member), None),
        name => (None, Some(name == "activate")),
    };
    members::edit(
        billing,
        tenant_id,
        visit.required("user")?,
        MemberEdit { role, active },
        &cause,
    )
    .await
    .and(visit.back("saved"))
}
