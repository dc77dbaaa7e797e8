use dunlin_billing::stores::orders::{self, Order};
use dunlin_billing::stores::{self, Adoption, SavedStore, Store, StoreEdit};
use dunlin_domain::Result;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, facts, row};
use crate::console::visit::Visit;

const SHARING: &str = "Sign its notices with the platform's secret";

pub async fn list(visit: Visit) -> Result<Page> {
    let add = Action::new("Add a store", "/console/stores")
        .asking("Adopts a connected account that exists at Stripe.")
        .taking([
            Field::text("account_id", "Account id").required(),
            Field::email("email", "Seller's e-mail").required(),
            Field::text("store_domain", "Domain"),
            Field::checkbox("shares_secret", SHARING, true),
        ]);
    let found = stores::list(&visit.billing, visit.page()).await?;
    let table = Table::paged(
        &visit,
        &["Account", "Seller", "Domain", "Status", ""],
        found,
        |store| {
            row![
                Cell::link(Cell::code(&store.account_id), path_of(&store)),
                &store.email,
                store.domain.as_ref(),
                status(&store),
                Cell::buttons(actions(&store))
            ]
        },
    );
    Ok(Page::new("Stores")
        .offering([add])
        .with(table.or_else("No seller has connected an account yet.")))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let store = stores::find(&visit.billing.pool, visit.raw("id")).await?;
    let found = orders::list(&visit.billing, &store.account_id, visit.page()).await?;
    let orders = Table::paged(
        &visit,
        &["Order", "Payment", "#Amount", "Status", "Dispatch", "Seen"],
        found,
        |order| order_row(&visit, &store, order),
    );
    let rotate = Action::new("New secret", format!("{}/rotate", path_of(&store)))
        .asking("The store refuses its notices until it has the new secret.");
    Ok(Page::new(&store.account_id)
        .offering([rotate].into_iter().chain(actions(&store)))
        .with_all(
            store
                .resync_error
                .as_ref()
                .map(|error| Block::Note(Tone::Bad, format!("Its last resync failed. {error}"))),
        )
        .with(facts!("Store",
            "Status" => status(&store),
            "Seller" => &store.email,
            "Domain" => store.domain.as_ref(),
            "Secret" => if store.has_own_secret { "Its own" } else { "The platform's" },
            "Takes charges" => store.charges_enabled,
            "Gets payouts" => store.payouts_enabled,
            "Added" => visit.time(store.created_at),
        ))
        .with(
            orders
                .titled("Orders")
                .or_else("Nobody has paid this store yet."),
        ))
}

fn order_row(visit: &Visit, store: &Store, order: Order) -> Vec<Cell> {
    let dispatch = order.delivery_status.map(Cell::badge);
    let naming = Action::new(
        "Name its order",
        format!("{}/orders?order={}", path_of(store), order.id),
    )
    .taking([Field::text("order_id", "The store's order id").required()]);
    row![
        order
            .order_id
            .as_ref()
            .map_or_else(|| Cell::buttons([naming]), Cell::from),
        Cell::code(&order.payment_id),
        order
            .amount
            .zip(order.currency)
            .map(|(amount, currency)| Cell::money(amount, currency)),
        Cell::badge(order.status),
        Cell::from(dispatch).noting(order.held_because(store)),
        visit.time(order.created_at),
    ]
}

fn path_of(store: &Store) -> String {
    format!("/console/stores/{}", store.account_id)
}

fn status(store: &Store) -> Cell {
    Cell::badge(match store.resync_error {
        _ if !store.is_connected => "disconnected",
        Some(_) => "failed",
        None => "connected",
    })
    .noting(store.resync_error.as_ref())
}

fn actions(store: &Store) -> [Action; 2] {
    [
        Action::new("Edit", path_of(store)).editing([
            Field::email("email", "Seller's e-mail")
                .holding(&store.email)
                .required(),
            Field::text("store_domain", "Domain")
                .holding(store.domain.as_deref().unwrap_or_default()),
        ]),
        Action::new("Delete", format!("{}/delete", path_of(store))).warning(format!(
            "{} is no longer told of paid orders, and its orders are deleted.",
            store.account_id
        )),
    ]
}

pub async fn adopt(visit: Visit) -> Result<Done> {
    let adoption = Adoption {
        account_id: visit.required("account_id")?,
        email: visit.required("email")?,
        domain: visit.optional("store_domain")?,
        tenant_id: None,
        shares_secret: visit.is_checked("shares_secret"),
    };
    stores::adopt(&visit.billing, adoption, &visit.cause)
        .await
        .map(saved)
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let edit = StoreEdit {
        email: visit
            .optional("email")?
            .filter(|_| visit.has_changed("email")),
        domain: visit
            .has_changed("store_domain")
            .then_some(visit.optional("store_domain")?),
        shares_secret: None,
    };
    stores::edit(&visit.billing, visit.raw("id"), edit, &visit.cause)
        .await
        .map(saved)
}

pub async fn name_order(visit: Visit) -> Result<Done> {
    let order_id: String = visit.required("order_id")?;
    orders::name(
        &visit.billing,
        visit.raw("id"),
        visit.required("order")?,
        &order_id,
        &visit.cause,
    )
    .await?;
    Ok(Done::Back("The order is named.".into()))
}

pub async fn rotate_secret(visit: Visit) -> Result<Done> {
    stores::rotate_secret(&visit.billing, visit.raw("id"), &visit.cause)
        .await
        .map(saved)
}

pub async fn delete(visit: Visit) -> Result<Done> {
    stores::delete(&visit.billing, visit.raw("id"), &visit.cause).await?;
    Ok(Done::At(
        "/console/stores".into(),
        "The store is deleted.".into(),
    ))
}

fn saved(SavedStore { store, secret }: SavedStore) -> Done {
    match secret {
        Some(secret) => Done::Show(Page::revealing(
            &format!("The secret of {}", store.account_id),
            secret,
        )),
        None => Done::Back("The store is saved.".into()),
    }
}
