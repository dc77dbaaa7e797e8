//! Who may call a route is a type in its handler's signature.

mod credentials;

use dunlin_identity::api_keys::KeyRole;
use std::marker::PhantomData;
use std::ops::Deref;

use dunlin_billing::customers::members;
use dunlin_billing::stores::{self, Store};
use dunlin_billing::{Billing, invoices, subscriptions};
use dunlin_domain::audit::{Cause, RequestKey};
use dunlin_domain::customer::TenantStatus;
use dunlin_domain::role::{Actor, MemberRole, StaffRole};
use dunlin_domain::{Error, Problems, Reason, Result};
use dunlin_identity::{Caller, tokens};
use poem::{Request, RequestBody};
use poem_openapi::param::Header;
use poem_openapi::{ApiExtractor, ApiExtractorType, ExtractParamOptions};
use serde_json::Value;
use uuid::Uuid;

use crate::error::ApiError;
use crate::wire::{Draft, Text};

pub use credentials::{
    Bearer, LocalOrAdmin, SESSION_COOKIE, bearer_token, billing_of, caller_of, cookie, origin_of,
};

pub type SignedIn = Access<level::SignedIn>;
pub type Support = Access<level::Support>;
pub type Admin = Access<level::Admin>;
pub type SuperAdmin = Access<level::SuperAdmin>;
pub type SupportOrScheduler = Access<level::SupportOrScheduler>;
pub type AdminOrUsage = Access<level::AdminOrUsage>;
pub type AdminOrScheduler = Access<level::AdminOrScheduler>;
/// A member of the tenant that the path leads to, or any of the staff.
pub type Member<Of> = InTenant<level::Member, Of>;
/// An owner of the tenant that the path leads to, or an admin.
pub type Owner<Of> = InTenant<level::Owner, Of>;

/// An owner or an admin. The handler must name the tenant, with [`Access::require_tenant`].
pub type OwnerOfNamed = Access<level::Owner>;

pub type IdempotencyKey = Header<Option<Text>>;

pub trait Level: Send + Sync {
    /// As the OpenAPI document's `x-access` has it.
    const NAME: &'static str;
    /// The least that staff need.
    const STAFF: Option<StaffRole>;
    /// The least that a member of the tenant needs, where members may call the route.
    const MEMBER: Option<MemberRole>;
    /// The role of the keys that may call it without being staff.
    const KEY: Option<KeyRole>;
}

pub mod level {
    use super::{KeyRole, Level, MemberRole, StaffRole};

    macro_rules! levels {
        ($($level:ident: $name:literal, $staff:expr, $member:expr, $key:expr;)*) => {$(
            pub struct $level;

            impl Level for $level {
                const NAME: &'static str = $name;
                const STAFF: Option<StaffRole> = $staff;
                const MEMBER: Option<MemberRole> = $member;
                const KEY: Option<KeyRole> = $key;
            }
        )*};
    }

    levels! {
        SignedIn: "signed-in", None, None, None;
        Member: "member", Some(StaffRole::Support), Some(MemberRole::Member), None;
        // For a write, which support staff may not make.
        ActingMember: "member", Some(StaffRole::Admin), Some(MemberRole::Member), None;
        Owner: "owner", Some(StaffRole::Admin), Some(MemberRole::Owner), None;
        Support: "support", Some(StaffRole::Support), None, None;
        SupportOrScheduler: "support", Some(StaffRole::Support), None, Some(KeyRole::Scheduler);
        Admin: "admin", Some(StaffRole::Admin), None, None;
        AdminOrScheduler: "admin", Some(StaffRole::Admin), None, Some(KeyRole::Scheduler);
        AdminOrUsage: "admin", Some(StaffRole::Admin), None, Some(KeyRole::Usage);
        MemberOrUsage: "member", Some(StaffRole::Support), Some(MemberRole::Member), Some(KeyRole::Usage);
        SuperAdmin: "super_admin", Some(StaffRole::SuperAdmin), None, None;
    }
}

pub struct Access<L> {
    pub billing: Billing,
    pub caller: Caller,
    pub cause: Cause,
    path: String,
    level: PhantomData<L>,
}

impl<L: Level> Access<L> {
    async fn grant(request: &Request) -> Result<Self> {
        Self::grant_to(request, caller_of(request).await?)
    }

    fn grant_to(request: &Request, caller: Caller) -> Result<Self> {
        let billing = billing_of(request)?;
        let may_go_on = if caller.purpose.is_some() {
            caller.purpose == L::KEY
        } else {
            caller.role >= L::STAFF || L::MEMBER.is_some()
        };
        if !may_go_on {
            return Err(Error::forbidden(
                Reason::RoleRequired,
                format!("This takes the role {} or above.", L::NAME),
            ));
        }
        // Bad parameters are reported only to someone who may call the route.
        request
            .data::<Problems>()
            .cloned()
            .unwrap_or_default()
            .into_result()?;
        Ok(Self {
            billing: billing.clone(),
            cause: caller.cause(origin_of(request)),
            caller,
            path: request.uri().path().to_owned(),
            level: PhantomData,
        })
    }

    /// Whether the caller passes by their staff role, whatever the tenant.
    pub fn is_staff(&self) -> bool {
        self.caller.role.is_some() && self.caller.role >= L::STAFF
    }

    pub fn actor(&self) -> Actor {
        if self.is_staff() {
            Actor::Staff
        } else {
            Actor::Customer
        }
    }

    pub async fn require_tenant(&self, tenant_id: Uuid) -> Result<()> {
        if self.is_staff()
            || members::role_of(&self.billing, tenant_id, self.caller.id).await?
                >= L::MEMBER.or(Some(MemberRole::Member))
        {
            return Ok(());
        }
        Err(Self::not_in_tenant())
    }

    /// To anyone but staff, a store that does not exist is like someone else's.
    pub async fn require_store(&self, account_id: &str) -> Result<Store> {
        match stores::find(&self.billing.pool, account_id).await {
            Ok(store) => self.require_tenant(store.tenant_id).await.map(|()| store),
            Err(Error::NotFound(_)) if !self.is_staff() => Err(Self::not_in_tenant()),
            Err(error) => Err(error),
        }
    }

    fn not_in_tenant() -> Error {
        Error::forbidden(
            Reason::MembershipRequired,
            format!("This takes the role {} in the tenant.", L::NAME),
        )
    }

    /// For something of a tenant's that any of its members, and all staff, may see.
    pub async fn require_reader_of(&self, tenant_id: Uuid) -> Result<()> {
        if self.caller.role.is_some()
            || members::role_of(&self.billing, tenant_id, self.caller.id)
                .await?
                .is_some()
        {
            return Ok(());
        }
        Err(Error::forbidden(
            Reason::MembershipRequired,
            "This takes the role member in the tenant.",
        ))
    }

    /// The body, and a cause under which a repeat of the request changes nothing.
    pub fn once<T>(&self, key: IdempotencyKey, draft: Draft<T>) -> Result<(T, Cause)> {
        let Draft { mut sent, checked } = draft;
        sent.sort_all_objects();
        Ok((
            checked.map_err(Error::Invalid)?,
            self.cause_under(key, &sent),
        ))
    }

    pub fn cause_under(&self, key: IdempotencyKey, body: &Value) -> Cause {
        match key.0 {
            Some(key) => once(&self.cause, &self.path, &String::from(key), body),
            None => self.cause.clone(),
        }
    }
}

/// A key belongs to its caller and its route.
pub fn once(cause: &Cause, path: &str, key: &str, body: &Value) -> Cause {
    let request_key = RequestKey {
        key: tokens::digest(&format!(
            "{} {path} {key}",
            cause.actor_id.unwrap_or_default()
        )),
        body: tokens::digest(&body.to_string()),
    };
    Cause {
        request_key: Some(request_key),
        ..cause.clone()
    }
}

/// What the first parameter of a route's path names.
pub trait TenantOwned: Send + Sync {
    fn tenant_of(billing: &Billing, id: Uuid) -> impl Future<Output = Result<Uuid>> + Send;
}

pub struct OfTenant;
pub struct OfSubscription;
pub struct OfInvoice;
pub struct OfCreditNote;

impl TenantOwned for OfTenant {
    async fn tenant_of(_: &Billing, id: Uuid) -> Result<Uuid> {
        Ok(id)
    }
}

impl TenantOwned for OfSubscription {
    async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
        subscriptions::tenant_of(billing, id).await
    }
}

impl TenantOwned for OfCreditNote {
    async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
        invoices::credit_notes::tenant_of(billing, id).await
    }
}

impl TenantOwned for OfInvoice {
    async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
        invoices::tenant_of(billing, id).await
    }
}

/// Also takes the token as `?token=`, for a picture or a download that a browser fetches itself.
pub struct Linked<L>(pub Access<L>);

impl<L: Level> Linked<L> {
    async fn grant(request: &Request) -> Result<Self> {
        let mut query =
            url::form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes());
        let caller = match query.find(|(name, _)| name == "token") {
            Some((_, token)) => {
                Caller::authenticate(&billing_of(request)?.identity, &token).await?
            }
            None => caller_of(request).await?,
        };
        Access::grant_to(request, caller).map(Self)
    }
}

/// A caller of the account surface, within its limits. The handler must name the tenant.
pub struct Limited<L>(Access<L>);

impl<L: Level> Limited<L> {
    async fn grant(request: &Request) -> Result<Self> {
        let Billing { pool, identity, .. } = billing_of(request)?;
        let (rates, address) = (
            &identity.config,
            origin_of(request).ip_address.unwrap_or_default(),
        );
        rates
            .account_client_rate
            .of(format!("account API from {address}"))
            .take(pool)
            .await?;
        let access = Access::<L>::grant(request).await?;
        rates
            .account_user_rate
            .of(format!("account API by {}", access.caller.id))
            .take(pool)
            .await?;
        Ok(Self(access))
    }

    /// The tenant that is named, or else the first that the caller joined.
    pub async fn tenant(&self, named: Option<Uuid>) -> Result<Uuid> {
        if let Some(tenant_id) = named {
            return self.require_tenant(tenant_id).await.map(|()| tenant_id);
        }
        let memberships = members::memberships_of(&self.billing, self.caller.id).await?;
        let first = memberships
            .iter()
            .min_by_key(|membership| membership.status == TenantStatus::Canceled);
        first
            .map(|membership| membership.tenant_id)
            .ok_or(Error::NotFound("Account"))
    }
}

impl<L> Deref for Limited<L> {
    type Target = Access<L>;

    fn deref(&self) -> &Access<L> {
        &self.0
    }
}

pub struct InTenant<L, Of>(Access<L>, PhantomData<Of>);

impl<L: Level, Of: TenantOwned> InTenant<L, Of> {
    async fn grant(request: &Request) -> Result<Self> {
        let access = Access::grant(request).await?;
        if !access.is_staff() && access.caller.purpose.is_none() {
            let id = request
                .raw_path_param("param0")
                .and_then(|id| id.parse().ok());
            let id = id.ok_or_else(|| Error::internal("The route's path has no id."))?;
            access
                .require_tenant(Of::tenant_of(&access.billing, id).await?)
                .await?;
        }
        Ok(Self(access, PhantomData))
    }
}

impl<L, Of> Deref for InTenant<L, Of> {
    type Target = Access<L>;

    fn deref(&self) -> &Access<L> {
        &self.0
    }
}

/// Makes a type with a `grant` a handler's argument, shown in the spec as a security scheme.
macro_rules! security_scheme {
    ($name:ty, $level:expr $(, $generic:ident: $bound:ident)*) => {
        impl<'a $(, $generic: $bound)*> ApiExtractor<'a> for $name {
            const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::SecurityScheme];
            type ParamType = ();
            type ParamRawType = ();

            fn security_schemes() -> Vec<&'static str> {
                vec![$level]
            }

            async fn from_request(
                request: &'a Request,
                _: &mut RequestBody,
                _: ExtractParamOptions<()>,
            ) -> poem::Result<Self> {
                Ok(Self::grant(request).await.map_err(ApiError::from)?)
            }
        }
    };
}

security_scheme!(Access<L>, L::NAME, L: Level);
security_scheme!(InTenant<L, Of>, L::NAME, L: Level, Of: TenantOwned);
security_scheme!(Limited<L>, L::NAME, L: Level);
security_scheme!(Linked<L>, L::NAME, L: Level);
security_scheme!(Bearer, "public");
security_scheme!(LocalOrAdmin, "loopback");
