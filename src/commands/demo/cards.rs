//! The demo's customers who pay by card, at the sandbox's gateway.

use anyhow::Result;
use dunlin_billing::Billing;
use dunlin_billing::collection::methods;
use dunlin_billing::collection::pages::Behavior;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::Card;
use uuid::Uuid;

/// The first card of the customer with this number, unless they pay by transfer.
pub fn card_of(number: usize) -> Option<Behavior> {
    match number % 11 {
        0 | 5 | 8 => Some(Behavior::Pay),
        2 | 6 => Some(Behavior::Decline),
        4 => Some(Behavior::NeedsAuthentication),
        _ => None,
    }
}

pub async fn save(
    billing: &Billing,
    tenant_id: Uuid,
    behavior: Behavior,
    cause: &Cause,
) -> Result<()> {
    let card = Card {
        token: behavior.to_string(),
        ip_address: None,
    };
    methods::adopt(billing, tenant_id, Gateway::Sandbox, card, cause).await?;
    Ok(())
}
