use dunlin_billing::notifications::deliveries::DeliveryStatus;
use dunlin_billing::stores::{self, Adoption, SavedStore, StoreEdit, orders};
use dunlin_domain::marketplace::OrderStatus;
use dunlin_domain::money::Currency;
use dunlin_domain::text::Email;
use poem_openapi::param::{Path, Query};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Created, NoContent, PageReply, Reply, created, page_request, reply, reply_page,
};
use crate::access::{Admin, OwnerOfNamed, Support};
use crate::error::ApiError;
use crate::wire::{Amount, Body, Choice, Moment, PageNumber, PageSize, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Stores")]
impl Routes {
    /// List stores
    ///
    /// Newest first.
    #[oai(path = "/stores", method = "get", operation_id = "listStores")]
    async fn list(
        &self,
        staff: Support,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Store> {
        reply_page(stores::list(&staff.billing, page_request(page, per_page)).await?)
    }

    /// Adopt a connected account
    ///
    /// Nothing is made at Stripe. The account's events that came before are replayed.
    /// - 404: No tenant has `tenant_id`.
    /// - 409: Another store has the account or the domain.
    #[oai(path = "/stores", method = "post", operation_id = "adoptStore")]
    async fn adopt(
        &self,
        staff: Admin,
        Body(body): Body<NewStore>,
    ) -> Result<Created<Store>, ApiError> {
        let adoption = Adoption {
            account_id: body.account_id.into(),
            email: body.email.0,
            domain: body.store_domain.map(String::from),
            tenant_id: body.tenant_id,
            shares_secret: body.shared_secret.unwrap_or(true),
        };
        created(stores::adopt(&staff.billing, adoption, &staff.cause).await?)
    }

    /// Change a store
    ///
    /// Every paid order that it has not taken is sent at once.
    /// - 409: Another store has the domain.
    #[oai(
        path = "/stores/:account_id",
        method = "put",
        operation_id = "updateStore"
    )]
    async fn update(
        &self,
        staff: Admin,
        account_id: Path<Text>,
        Body(body): Body<StoreChanges>,
    ) -> Reply<Store> {
        let edit = StoreEdit {
            email: body.email.map(Wire::into_inner),
            domain: edited(body.store_domain),
            shares_secret: body.shared_secret,
        };
        reply(
            stores::edit(
                &staff.billing,
                &String::from(account_id.0),
                edit,
                &staff.cause,
            )
            .await?,
        )
    }

    /// Delete a store
    ///
    /// Its orders and dispatches go with it. The account stays at Stripe.
    /// - 409: It is connected, and has not taken a paid order.
    #[oai(
        path = "/stores/:account_id",
        method = "delete",
        operation_id = "deleteStore"
    )]
    async fn delete(&self, staff: Admin, account_id: Path<Text>) -> Result<NoContent, ApiError> {
        stores::delete(&staff.billing, &String::from(account_id.0), &staff.cause).await?;
        Ok(NoContent::Done)
    }

    /// Give a store a new secret of its own
    ///
    /// It signs from now on. What the store refuses until it has the secret is tried again.
    #[oai(
        path = "/stores/:account_id/rotate-secret",
        method = "post",
        operation_id = "rotateStoreSecret"
    )]
    async fn rotate(&self, owner: OwnerOfNamed, account_id: Path<Text>) -> Reply<Store> {
        let store = owner.require_store(&String::from(account_id.0)).await?;
        reply(stores::rotate_secret(&owner.billing, &store.account_id, &owner.cause).await?)
    }

    /// List a store's orders
    ///
    /// One entry for each payment, newest first.
    #[oai(
        path = "/stores/:account_id/orders",
        method = "get",
        operation_id = "listOrders"
    )]
    async fn orders(
        &self,
        owner: OwnerOfNamed,
        account_id: Path<Text>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<StoreOrder> {
        let store = owner.require_store(&String::from(account_id.0)).await?;
        let found = orders::list(
            &owner.billing,
            &store.account_id,
            page_request(page, per_page),
        )
        .await?;
        reply_page(found.map(|order| StoreOrder::of(order, &store)))
    }
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
struct NewStore {
    account_id: Text,
    email: Wire<Email>,
    store_domain: Option<Text>,
    /// By default the tenant of the user with this address. Either is made if there is none.
    tenant_id: Option<Uuid>,
    /// Whether its notices are signed with `PAYMENTS_EVENTS_SECRET`, as they are by default.
    shared_secret: Option<bool>,
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
struct StoreChanges {
    email: Option<Wire<Email>>,
    store_domain: MaybeUndefined<Text>,
    /// Whether its notices are signed with `PAYMENTS_EVENTS_SECRET`.
    shared_secret: Option<bool>,
}

#[derive(Object)]
struct Store {
    account_id: String,
    tenant_id: Uuid,
    user_id: Option<Uuid>,
    email: String,
    store_domain: Option<String>,
    shared_secret: bool,
    /// Its own secret, only in the reply that makes it.
    #[oai(skip_serializing_if_is_none)]
    secret: Option<String>,
    /// False once the seller has disconnected the account.
    connected: bool,
    charges_enabled: Option<bool>,
    payouts_enabled: Option<bool>,
    details_submitted: Option<bool>,
    /// Why its last resync failed.
    resync_error: Option<String>,
    created_at: Moment,
}

impl From<stores::Store> for Store {
    fn from(store: stores::Store) -> Self {
        Self {
            account_id: store.account_id,
            tenant_id: store.tenant_id,
            user_id: store.user_id,
            email: store.email,
            store_domain: store.domain,
            shared_secret: !store.has_own_secret,
            secret: None,
            connected: store.is_connected,
            charges_enabled: store.charges_enabled,
            payouts_enabled: store.payouts_enabled,
            details_submitted: store.details_submitted,
            resync_error: store.resync_error,
            created_at: Wire(store.created_at),
        }
    }
}

impl From<SavedStore> for Store {
    fn from(SavedStore { store, secret }: SavedStore) -> Self {
        Self {
            secret,
            ..store.into()
        }
    }
}

#[derive(Object)]
struct StoreOrder {
    id: Uuid,
    /// The store's own.
    order_id: Option<String>,
    payment_id: String,
    session_id: Option<String>,
    status: Choice<OrderStatus>,
    amount: Option<Amount>,
    currency: Option<Wire<Currency>>,
    /// Why the store has not taken it.
    reason: Option<String>,
    delivery_id: Option<Uuid>,
    delivery_status: Option<Choice<DeliveryStatus>>,
    created_at: Moment,
}

impl StoreOrder {
    fn of(order: orders::Order, store: &stores::Store) -> Self {
        Self {
            reason: order.held_because(store).map(String::from),
            id: order.id,
            order_id: order.order_id,
            payment_id: order.payment_id,
            session_id: order.session_id,
            status: Choice(order.status),
            amount: order
                .currency
                .zip(order.amount)
                .map(|(currency, amount)| Wire(currency.to_decimal(amount))),
            currency: order.currency.map(Wire),
            delivery_id: order.delivery_id,
            delivery_status: order.delivery_status.map(Choice),
            created_at: Wire(order.created_at),
        }
    }
}
