//! The demo's portal has an offer for those who cancel, which one payer takes and one does not.

use anyhow::Result;
use dunlin_billing::catalog::coupons;
use dunlin_billing::customers::tenants;
use dunlin_billing::portal::leaving::{self, Answer};
use dunlin_billing::portal::{self, SettingsEdit};
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::audit::Cause;
use dunlin_domain::page::PageRequest;
use dunlin_domain::portal::{CancellationReason, RetentionOffer};
use uuid::Uuid;

pub async fn play(billing: &Billing, tenant_ids: &[Uuid], cause: &Cause) -> Result<()> {
    let coupon = coupons::list(billing, Some("LAUNCH20"), PageRequest::first(1))
        .await?
        .items
        .pop();
    let offer = Some(coupon.map(|coupon| RetentionOffer::Coupon(coupon.id)));
    portal::edit_settings(
        billing,
        SettingsEdit {
            offer,
            ..SettingsEdit::default()
        },
        cause,
    )
    .await?;
    let mut answers = vec![
        (
            CancellationReason::MissingFeatures,
            "We need single sign-on.",
        ),
        (CancellationReason::TooExpensive, "Our budget was cut."),
    ];
    for id in tenant_ids {
        let Some(id) = tenants::find(billing, *id).await?.tenant.subscription_id else {
            continue;
        };
        let own = subscriptions::find(billing, id).await?.subscription;
        if leaving::offer_for(billing, &own).await?.is_none() {
            continue;
        }
        let Some((reason, comment)) = answers.pop() else {
            break;
        };
        let answer = Answer {
            reason,
            comment: Some(comment.into()),
        };
        match reason {
            CancellationReason::TooExpensive => leaving::stay(billing, &own, answer, cause).await?,
            _ => leaving::cancel(billing, &own, answer, cause).await?,
        };
    }
    Ok(())
}
