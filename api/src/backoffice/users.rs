use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Result};
use dunlin_identity::profile::{self, ProfileEdit};
use dunlin_identity::staff::{self, Entry};
use dunlin_reports::documents;
use poem_openapi::param::Query;
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use serde_json::{Value, json};
use uuid::Uuid;

use super::envelope::{DocsPerPage, DocsReply, PageIndex, Resource, Search, batch, named};
use super::{Tag, bad_request};
use crate::access::{SignedIn, SuperAdmin};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Draft, Moment, Wire, edited};

const ADMINS: Resource = Resource {
    collection: documents::ADMINS,
    path: "/api/v1/users",
    actions: &[
        ("DELETE", "delete document"),
        ("POST", "insert document"),
        ("PUT", "update document"),
    ],
};

const ME: Resource = Resource {
    collection: documents::USERS,
    path: "/api/v1/my-user",
    actions: &[("PUT", "update document")],
};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Users")]
impl Routes {
    /// List staff
    #[oai(path = "/users", method = "get", operation_id = "listAdmins")]
    async fn list(
        &self,
        staff: SuperAdmin,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage>>,
    ) -> DocsReply<User> {
        ADMINS
            .list(
                &staff.billing,
                &Search::new(query, sort, current_page, qty_docs_page)?.and("_id", json!(id.0)),
            )
            .await
    }

    /// Add staff
    ///
    /// All of them or none. Each needs `email` and `password`, and is an `admin` unless `role` says otherwise.
    /// - 409: An address or a username is taken.
    #[oai(path = "/users", method = "post", operation_id = "createAdmins")]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(body): Body<Vec<AdminEntry>>,
    ) -> DocsReply<User> {
        if body.iter().any(|entry| entry.password.is_none()) {
            return Err(Error::invalid("password", "Is required.").into());
        }
        save(
            &staff,
            batch(body)?
                .into_iter()
                .map(|entry| entry.about(None))
                .collect(),
        )
        .await
    }

    /// Change staff
    ///
    /// All of them or none. A new password, or `enable: false`, signs the user out.
    /// - 404: Nobody on the staff has the id.
    /// - 409: An address or a username is taken, or no `super_admin` would be left.
    #[oai(path = "/users", method = "put", operation_id = "updateAdmins")]
    async fn update(
        &self,
        staff: SuperAdmin,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        Body(body): Body<Vec<AdminEntry>>,
    ) -> DocsReply<User> {
        let entries = batch(body)?
            .into_iter()
            .map(|entry| named(entry.id, &id).map(|id| entry.about(Some(id))));
        save(&staff, entries.collect::<Result<_>>()?).await
    }

    /// Delete staff
    ///
    /// The one that `_id` names, or those in the body.
    /// - 404: Nobody on the staff has the id.
    /// - 409: No `super_admin` would be left.
    #[oai(path = "/users", method = "delete", operation_id = "deleteAdmins")]
    async fn delete(
        &self,
        staff: SuperAdmin,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        body: Draft<Vec<Reference>>,
    ) -> DocsReply<User> {
        let ids = match id.0 {
            Some(id) => vec![id],
            None => batch(body.checked.map_err(Error::Invalid)?)?
                .iter()
                .map(|reference| reference.id)
                .collect(),
        };
        let deleted = ADMINS
            .show(&staff.billing, &ids, json!({ "deleted": ids }))
            .await;
        staff::delete_all(&staff.billing.pool, &ids, &staff.cause).await?;
        deleted
    }

    /// Change your own details
    ///
    /// A list of one document, with the fields to change. A new address has to be verified.
    /// - 409: The address or the username is taken.
    #[oai(path = "/my-user", method = "put", operation_id = "updateMyUser")]
    async fn update_own(&self, user: SignedIn, Body(body): Body<Vec<OwnEntry>>) -> DocsReply<User> {
        let Ok([entry]) = <[OwnEntry; 1]>::try_from(body) else {
            return Err(Error::invalid("body", "Must be a list of one document.").into());
        };
        if entry.password.is_some() {
            return Err(
                Error::invalid("password", "Use POST /api/v1/auth/change-password.").into(),
            );
        }
        let edit = ProfileEdit {
            username: entry.username,
            email: entry.email.map(Wire::into_inner),
            name: entry.name,
            avatar_id: edited(entry.avatar_id),
        };
        profile::edit(&user.billing.identity, &user.caller, &edit, &user.cause).await?;
        ME.show(&user.billing, &[user.caller.id], json!({})).await
    }

    /// Change your password
    ///
    /// Your other logins end.
    /// - 400: The current password is wrong, or the new one is too short.
    /// - 429: Too many wrong passwords.
    #[oai(
        path = "/auth/change-password",
        method = "post",
        operation_id = "changePassword"
    )]
    async fn change_password(
        &self,
        user: SignedIn,
        Body(body): Body<PasswordChange>,
    ) -> Result<Json<PasswordChanged>, ApiError> {
        profile::change_password(
            &user.billing.identity,
            &user.caller,
            &body.current_password,
            &body.new_password,
            &user.cause,
        )
        .await
        .map_err(bad_request)?;
        Ok(Json(PasswordChanged {
            message: "The password is changed.".into(),
        }))
    }
}

async fn save(staff: &SuperAdmin, entries: Vec<Entry>) -> DocsReply<User> {
    let ids = staff::save_all(&staff.billing.pool, entries, &staff.caller, &staff.cause).await?;
    ADMINS.show(&staff.billing, &ids, json!({})).await
}

#[derive(Object)]
struct User {
    #[oai(rename = "_id")]
    id: Uuid,
    username: Option<String>,
    email: String,
    /// `admin` for staff, whatever their role.
    user_type: String,
    name: String,
    role: Option<Choice<StaffRole>>,
    avatar_id: Option<Uuid>,
    enable: bool,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct Reference {
    #[oai(rename = "_id")]
    id: Uuid,
}

#[derive(Object)]
struct AdminEntry {
    #[oai(rename = "_id")]
    id: Option<Uuid>,
    #[oai(validator(min_length = 3, max_length = 50))]
    username: Option<String>,
    email: Option<Wire<Email>>,
    #[oai(validator(min_length = 3, max_length = 200))]
    name: Option<String>,
    avatar_id: MaybeUndefined<Uuid>,
    password: Option<String>,
    role: Option<Choice<StaffRole>>,
    enable: Option<bool>,
}

impl AdminEntry {
    fn about(self, id: Option<Uuid>) -> Entry {
        Entry {
            id,
            profile: ProfileEdit {
                username: self.username,
                email: self.email.map(Wire::into_inner),
                name: self.name,
                avatar_id: edited(self.avatar_id),
            },
            role: self.role.map(Choice::into_inner),
            is_active: self.enable,
            password: self.password,
        }
    }
}

#[derive(Object)]
struct OwnEntry {
    #[oai(validator(min_length = 3, max_length = 50))]
    username: Option<String>,
    email: Option<Wire<Email>>,
    #[oai(validator(min_length = 3, max_length = 200))]
    name: Option<String>,
    avatar_id: MaybeUndefined<Uuid>,
    /// Refused.
    password: Option<Value>,
}

#[derive(Object)]
struct PasswordChange {
    current_password: String,
    new_password: String,
}

#[derive(Object)]
struct PasswordChanged {
    message: String,
}
