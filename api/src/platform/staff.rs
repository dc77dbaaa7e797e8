use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_identity::staff::{self, NewStaff, StaffEdit};
use dunlin_identity::users;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::auth::UserRef;
use super::envelope::{Created, Reply, created, reply, reply_all};
use crate::access::SuperAdmin;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Staff")]
impl Routes {
    /// List the staff
    #[oai(path = "/users", method = "get", operation_id = "listUsers")]
    async fn list(&self, admin: SuperAdmin) -> Reply<Vec<User>> {
        reply_all(staff::list(&admin.billing.pool).await?)
    }

    /// Invite a member of staff
    ///
    /// They choose their password through the mail's link.
    /// - 409: The address already has an account.
    #[oai(path = "/users", method = "post", operation_id = "createUser")]
    async fn invite(
        &self,
        admin: SuperAdmin,
        Body(body): Body<NewUser>,
    ) -> Result<Created<User>, ApiError> {
        created(staff::invite(&admin.billing.identity, body.into(), &admin.cause).await?)
    }

    /// Change a member of staff
    ///
    /// A new role applies to their next request.
    /// - 409: It would leave no `super_admin` who can sign in.
    #[oai(path = "/users/:id", method = "put", operation_id = "updateUser")]
    async fn edit(
        &self,
        admin: SuperAdmin,
        id: Path<Uuid>,
        Body(body): Body<UserEdit>,
    ) -> Reply<User> {
        reply(staff::edit(&admin.billing.pool, id.0, body.into(), &admin.cause).await?)
    }

    /// Deactivate a member of staff
    ///
    /// They are signed out at once. API keys that they made keep working.
    /// - 409: They are already deactivated, or the last `super_admin` who can sign in.
    #[oai(
        path = "/users/:id/deactivate",
        method = "post",
        operation_id = "deactivateUser"
    )]
    async fn deactivate(&self, admin: SuperAdmin, id: Path<Uuid>) -> Reply<User> {
        reply(staff::deactivate(&admin.billing.pool, id.0, &admin.cause).await?)
    }
}

#[derive(Object)]
pub struct NewUser {
    name: Text,
    email: Wire<Email>,
    role: Choice<StaffRole>,
}

impl From<NewUser> for NewStaff {
    fn from(body: NewUser) -> Self {
        Self {
            email: body.email.0,
            name: body.name.into(),
            role: body.role.0,
        }
    }
}

#[derive(Object)]
pub struct UserEdit {
    name: Option<Text>,
    role: Option<Choice<StaffRole>>,
    /// `true` lets someone who was deactivated sign in again.
    is_active: Option<bool>,
    /// Turns two-factor authentication off, for someone who has lost their device and codes.
    /// Sent alone, it also works for a member of a tenant.
    reset_mfa: Option<bool>,
}

impl From<UserEdit> for StaffEdit {
    fn from(body: UserEdit) -> Self {
        Self {
            name: body.name.map(String::from),
            role: body.role.map(Choice::into_inner),
            is_active: body.is_active,
            removes_second_factor: body.reset_mfa.unwrap_or(false),
        }
    }
}

#[derive(Object)]
struct User {
    #[oai(flatten)]
    user: UserRef,
    is_active: bool,
    mfa_enabled: bool,
    invitation_sent_at: Option<Moment>,
    last_login_at: Option<Moment>,
    deactivated_at: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

impl From<users::User> for User {
    fn from(user: users::User) -> Self {
        Self {
            is_active: user.deactivated_at.is_none(),
            mfa_enabled: user.has_second_factor,
            invitation_sent_at: user.invited_at.map(Wire),
            last_login_at: user.last_login_at.map(Wire),
            deactivated_at: user.deactivated_at.map(Wire),
            created_at: Wire(user.created_at),
            updated_at: Wire(user.updated_at),
            user: user.into(),
        }
    }
}
