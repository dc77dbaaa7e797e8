use dunlin_billing::customers::members::{self, Invitee, MemberEdit};
use dunlin_billing::customers::tenants;
use dunlin_domain::role::MemberRole;
use dunlin_domain::text::Email;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, Reply, created, reply, reply_all};
use crate::access::{Member, OfTenant, Owner};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Members")]
impl Routes {
    /// List a tenant's members
    ///
    /// Oldest first, with those who are only invited and those who are inactive.
    #[oai(
        path = "/tenants/:id/members",
        method = "get",
        operation_id = "listMembers"
    )]
    async fn list(&self, member: Member<OfTenant>, id: Path<Uuid>) -> Reply<Vec<TenantMember>> {
        tenants::find(&member.billing, id.0).await?;
        reply_all(members::list(&member.billing.pool, id.0).await?)
    }

    /// Invite a member
    ///
    /// They join with the mailed token. Someone who has not joined yet gets a new mail.
    /// - 409: The address has already joined, or the tenant is canceled.
    /// - 429: Too many invitations in an hour.
    #[oai(
        path = "/tenants/:id/members",
        method = "post",
        operation_id = "inviteMember"
    )]
    async fn invite(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<NewMember>,
    ) -> Result<Created<TenantMember>, ApiError> {
        created(members::invite(&owner.billing, id.0, body.into(), &owner.cause).await?)
    }

    /// Change a member's role, or deactivate them
    ///
    /// It does not change the seats that are paid for.
    /// - 409: It would leave the tenant without an owner.
    #[oai(
        path = "/tenants/:id/members/:user_id",
        method = "put",
        operation_id = "updateMember"
    )]
    async fn edit(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        user_id: Path<Uuid>,
        Body(body): Body<TenantMemberEdit>,
    ) -> Reply<TenantMember> {
        let edit = MemberEdit {
            role: body.role.map(Choice::into_inner),
            active: body.active,
        };
        reply(members::edit(&owner.billing, id.0, user_id.0, edit, &owner.cause).await?)
    }
}

#[derive(Object)]
pub struct NewMember {
    email: Wire<Email>,
    /// For someone who has no account yet. By default the address.
    name: Option<Text>,
    /// By default `member`.
    role: Option<Choice<MemberRole>>,
}

impl From<NewMember> for Invitee {
    fn from(body: NewMember) -> Self {
        Self {
            email: body.email.0,
            name: body.name.map(String::from),
            role: body.role.map(Choice::into_inner),
        }
    }
}

#[derive(Object)]
struct TenantMemberEdit {
    role: Option<Choice<MemberRole>>,
    /// An inactive member has no access to the tenant, and fills no seat.
    active: Option<bool>,
}

#[derive(Object)]
struct TenantMember {
    user_id: Uuid,
    name: String,
    email: String,
    role: Choice<MemberRole>,
    active: bool,
    /// Empty until the invitation is accepted.
    joined_at: Option<Moment>,
    created_at: Moment,
}

impl From<members::Member> for TenantMember {
    fn from(member: members::Member) -> Self {
        Self {
            user_id: member.user_id,
            name: member.name,
            email: member.email,
            role: Choice(member.role),
            active: member.active,
            joined_at: member.joined_at.map(Wire),
            created_at: Wire(member.created_at),
        }
    }
}
