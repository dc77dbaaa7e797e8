//! Changing a subscription's plan or items, now or later, and seeing what is to come.

use dunlin_billing::catalog::plans;
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::Reason;
use dunlin_domain::account::{ChangeRequest, ChangeSubject};
use dunlin_domain::audit::Cause;
use dunlin_domain::subscription::{ItemRequest, When};
use poem_openapi::OpenApi;
use poem_openapi::param::{Path, Query};
use uuid::Uuid;

use super::costs::{
    ChangeCost, ChangedSubscription, NextInvoice, PlanChangePreview, ScheduledChange,
};
use super::requests::{ItemChange, PlanChange, Timing};
use crate::access::{IdempotencyKey, Member, OfSubscription, Owner};
use crate::platform::Tag;
use crate::platform::envelope::{NamedRef, Reply, envelope, reply, reply_all};
use crate::platform::operations::{CommandReply, CommandResponse, commanded};
use crate::wire::{Body, Draft, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Subscriptions")]
impl Routes {
    /// Change the plan or the cycle
    ///
    /// The features change at once, unless `when` is later. The unused time is credited and the remaining time charged, by
    /// the second, on the next invoice. A rise that would wait more than 35 days is invoiced now, as is the new period
    /// that another cycle starts. Where a gateway collects, a rise is charged at once, and nothing changes if that fails.
    /// Where the payer must confirm or make the payment, the reply is 202 with the `payment_url`. Asaas bills a rise as an
    /// invoice of its own, and credits no fall. Negotiated prices end, and so do add-ons that the new price does not sell.
    ///
    /// - 409: The subscription is not active, or already has this plan and cycle.
    #[oai(
        path = "/subscriptions/:id/change-plan",
        method = "post",
        operation_id = "changePlan"
    )]
    async fn change_plan(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<PlanChange>,
    ) -> CommandReply<ChangedSubscription> {
        let (body, cause) = owner.once(key, draft)?;
        make(&owner.billing, id.0, &body.by(owner.actor()), &cause).await
    }

    /// Preview a change of plan
    ///
    /// What the same change would bill if it were asked for at this second. Send its `proration_date` with the change to be
    /// billed exactly that, or refused.
    ///
    /// - 409: The subscription is not active, or already has this plan and cycle.
    #[oai(
        path = "/subscriptions/:id/change-plan/preview",
        method = "post",
        operation_id = "previewPlanChange"
    )]
    async fn preview(
        &self,
        member: Member<OfSubscription>,
        id: Path<Uuid>,
        Body(body): Body<PlanChange>,
    ) -> Reply<PlanChangePreview> {
        let preview =
            subscriptions::preview_change(&member.billing, id.0, &body.by(member.actor())).await?;
        reply(PlanChangePreview {
            currency: Wire(preview.proration.currency),
            cost: ChangeCost::previewed(&preview),
        })
    }

    /// Add or change an item
    ///
    /// The key is that of one of the price's add-ons, or `base` or `seats`. The rest of the period is billed or credited by
    /// the difference in the subscription's whole price, when and as a change of plan is.
    ///
    /// - 409: The subscription is not active, or the set-up fee has been billed.
    #[oai(
        path = "/subscriptions/:id/items/:key",
        method = "put",
        operation_id = "setItem"
    )]
    async fn set_item(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        key: Path<Text>,
        /// Answers as the change would, and changes nothing.
        dry_run: Query<Option<bool>>,
        Body(body): Body<ItemChange>,
    ) -> CommandReply<ChangedSubscription> {
        let request = body.of(key.0.into(), owner.actor())?;
        make_or_preview(&owner.billing, id.0, &request, dry_run.0, &owner.cause).await
    }

    /// Remove an add-on
    ///
    /// Its unused time is credited. Staff can also waive a set-up fee that has not been billed.
    ///
    /// - 409: The subscription is not active, or the set-up fee has been billed.
    #[oai(
        path = "/subscriptions/:id/items/:key",
        method = "delete",
        operation_id = "removeItem"
    )]
    async fn remove_item(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        key: Path<Text>,
        /// `now`, which is the default, `period_end` or a time. The body may give it instead.
        when: Query<Option<Wire<When>>>,
        /// Answers as the change would, and changes nothing.
        dry_run: Query<Option<bool>>,
        Body(mut timing): Body<Timing>,
    ) -> CommandReply<ChangedSubscription> {
        timing.when = when.0.or(timing.when);
        let request = timing.of(
            ChangeSubject::Item(ItemRequest::of(&String::from(key.0), 0)),
            owner.actor(),
        );
        make_or_preview(&owner.billing, id.0, &request, dry_run.0, &owner.cause).await
    }

    /// Get the next invoice
    ///
    /// As it will be issued, if nothing changes until then.
    ///
    /// - 409: No invoice is to come.
    /// - 422: A gateway bills the subscription.
    #[oai(
        path = "/subscriptions/:id/next-invoice",
        method = "get",
        operation_id = "getNextInvoice"
    )]
    async fn next_invoice(
        &self,
        member: Member<OfSubscription>,
        id: Path<Uuid>,
    ) -> Reply<NextInvoice> {
        let invoice = subscriptions::next_invoice(&member.billing, id.0)
            .await?
            .ok_or(Reason::NoNextInvoice.conflict())?;
        reply(NextInvoice::new(
            &invoice,
            subscriptions::find(&member.billing, id.0)
                .await?
                .tenant
                .locale,
        ))
    }

    /// List the scheduled changes
    ///
    /// In the order in which they take effect.
    #[oai(
        path = "/subscriptions/:id/scheduled-changes",
        method = "get",
        operation_id = "listScheduledChanges"
    )]
    async fn scheduled_changes(
        &self,
        member: Member<OfSubscription>,
        id: Path<Uuid>,
    ) -> Reply<Vec<ScheduledChange>> {
        let view = subscriptions::find(&member.billing, id.0).await?;
        reply_all(ScheduledChange::all(
            &view.upcoming_changes,
            view.subscription.currency,
        ))
    }

    /// Withdraw a scheduled change
    ///
    /// Returns it, with any later changes that counted on it. Only staff can withdraw one that `is_agreed`.
    ///
    /// - 409: The subscription has ended.
    #[oai(
        path = "/subscriptions/:id/scheduled-changes/:change_id",
        method = "delete",
        operation_id = "withdrawScheduledChange"
    )]
    async fn withdraw(
        &self,
        owner: Owner<OfSubscription>,
        id: Path<Uuid>,
        change_id: Path<Uuid>,
    ) -> Reply<Vec<ScheduledChange>> {
        let withdrawn = subscriptions::withdraw_change(
            &owner.billing,
            id.0,
            change_id.0,
            owner.actor(),
            &owner.cause,
        )
        .await?;
        reply_all(ScheduledChange::all(
            &withdrawn,
            subscriptions::find(&owner.billing, id.0)
                .await?
                .subscription
                .currency,
        ))
    }
}

async fn make(
    billing: &Billing,
    id: Uuid,
    request: &ChangeRequest,
    cause: &Cause,
) -> CommandReply<ChangedSubscription> {
    let outcome = subscriptions::change(billing, id, request, cause).await?;
    let previous = plans::of_version(billing, outcome.value.previous_version_id).await?;
    let view = subscriptions::find(billing, id).await?;
    let changed = ChangedSubscription {
        cost: ChangeCost::new(&outcome.value, view.tenant.locale),
        previous_plan: previous
            .filter(|_| request.plan_id().is_some())
            .map(|plan| NamedRef {
                id: plan.id,
                name: plan.name,
            }),
        subscription: view.into(),
    };
    commanded(&outcome, changed)
}

async fn make_or_preview(
    billing: &Billing,
    id: Uuid,
    request: &ChangeRequest,
    dry_run: Option<bool>,
    cause: &Cause,
) -> CommandReply<ChangedSubscription> {
    if dry_run != Some(true) {
        return make(billing, id, request, cause).await;
    }
    let preview = subscriptions::preview_change(billing, id, request).await?;
    Ok(CommandResponse::Done(envelope(ChangedSubscription {
        cost: ChangeCost::previewed(&preview),
        previous_plan: None,
        subscription: preview.view.into(),
    })))
}
