//! Who may call a route is a type in its handler's signature.

use std::marker::PhantomData;

use dunlin_billing::{Billing, members};
use dunlin_domain::cause::{Cause, Origin};
use dunlin_domain::error::BadCredential;
use dunlin_domain::role::{MemberRole, StaffRole};
use dunlin_domain::{Error, Problems, Result};
use dunlin_identity::logins::{self, Caller};
use poem::{Request, RequestBody};
use poem_openapi::{ApiExtractor, ApiExtractorType, ExtractParamOptions};
use uuid::Uuid;

use crate::error::ApiError;

pub type SignedIn = Access<level::SignedIn>;
pub type Support = Access<level::Support>;
pub type Admin = Access<level::Admin>;
pub type SuperAdmin = Access<level::SuperAdmin>;
/// The handler must name the tenant, with [`Access::of_tenant`].
pub type Member = Access<level::Member>;

pub trait Level: Send + Sync {
    /// As the OpenAPI document's `x-access` has it.
    const NAME: &'static str;
    /// The least that staff need.
    const STAFF: Option<StaffRole>;
    /// The least that a member of the tenant needs, where members may call the route.
    const MEMBER: Option<MemberRole> = None;
}

pub mod level {
    use super::{Level, MemberRole, StaffRole};

    macro_rules! levels {
        ($($level:ident: $name:literal, $staff:expr, $member:expr;)*) => {$(
            pub struct $level;

            impl Level for $level {
                const NAME: &'static str = $name;
                const STAFF: Option<StaffRole> = $staff;
                const MEMBER: Option<MemberRole> = $member;
            }
        )*};
    }

    levels! {
        SignedIn: "signed-in", None, None;
        Member: "member", Some(StaffRole::Support), Some(MemberRole::Member);
        Support: "support", Some(StaffRole::Support), None;
        Admin: "admin", Some(StaffRole::Admin), None;
        SuperAdmin: "super_admin", Some(StaffRole::SuperAdmin), None;
    }
}

pub struct Access<L> {
    pub billing: Billing,
    pub caller: Caller,
    pub cause: Cause,
    level: PhantomData<L>,
}

impl<L: Level> Access<L> {
    async fn grant(request: &Request) -> Result<Self> {
        let billing: &Billing = request
            .data()
            .ok_or_else(|| Error::internal("Billing is not mounted."))?;
        let caller = logins::authenticate(&billing.identity, bearer_token(request)?).await?;
        let cause = caller.cause(request.data().cloned().unwrap_or_else(Origin::fresh));
        let access = Self {
            billing: billing.clone(),
            caller,
            cause,
            level: PhantomData,
        };
        if !access.is_staff() && L::MEMBER.is_none() {
            return Err(Error::Forbidden(format!(
                "This takes the role {} or above.",
                L::NAME
            )));
        }
        // Bad parameters are reported only to someone who may call the route.
        request
            .data::<Problems>()
            .cloned()
            .unwrap_or_default()
            .into_result()?;
        Ok(access)
    }

    /// Whether the caller passes by their staff role, whatever the tenant.
    pub fn is_staff(&self) -> bool {
        self.caller.role >= L::STAFF
    }

    pub async fn of_tenant(&self, tenant_id: Uuid) -> Result<()> {
        if self.is_staff()
            || members::role_of(&self.billing, tenant_id, self.caller.user_id).await? >= L::MEMBER
        {
            return Ok(());
        }
        Err(Error::Forbidden(format!(
            "This takes the role {} in the tenant.",
            L::NAME
        )))
    }
}

pub fn bearer_token(request: &Request) -> Result<&str> {
    let header = request
        .header("authorization")
        .and_then(|header| header.split_once(' '));
    let token = header.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
    Ok(token.ok_or(BadCredential::Bearer)?.1.trim())
}

impl<'a, L: Level> ApiExtractor<'a> for Access<L> {
    const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::SecurityScheme];

    type ParamType = ();
    type ParamRawType = ();

    fn security_schemes() -> Vec<&'static str> {
        vec![L::NAME]
    }

    async fn from_request(
        request: &'a Request,
        _: &mut RequestBody,
        _: ExtractParamOptions<()>,
    ) -> poem::Result<Self> {
        Ok(Self::grant(request).await.map_err(ApiError::from)?)
    }
}
