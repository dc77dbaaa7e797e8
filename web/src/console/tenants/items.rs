//! What a subscription bills, and its next invoice.

use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::Result;
use dunlin_domain::catalog::SEATS;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::subscription::{Item, ItemKind, Subscription};

use super::changes::{self, previewing};
use crate::console::billing::{invoices, pricing};
use crate::console::view::{Action, Cell, Field, Table, money, row, words};
use crate::console::visit::Visit;

/// None for a subscription that has ended.
pub async fn tables(visit: &Visit, current: Option<&SubscriptionView>) -> Result<Vec<Table>> {
    let Some(view) = current.filter(|view| view.subscription.ended_at.is_none()) else {
        return Ok(Vec::new());
    };
    let next = match view.subscription.biller() {
        Biller::Dunlin => subscriptions::next_invoice(&visit.billing, view.subscription.id).await?,
        Biller::Gateway => None,
    };
    let tables = [
        Some(items(view)),
        changes::upcoming(visit, view).unless_empty(),
        next.map(|invoice| next_invoice(visit, &invoice)),
    ];
    Ok(tables.into_iter().flatten().collect())
}

pub fn next_invoice(visit: &Visit, invoice: &Invoice) -> Table {
    let credit = (invoice.credit_applied > 0).then(|| {
        format!(
            ", of which credit pays {}",
            money(invoice.credit_applied, invoice.currency)
        )
    });
    let title = format!(
        "Next invoice · {} on {}{}",
        money(invoice.total, invoice.currency),
        visit.day(invoice.created_at).text,
        credit.unwrap_or_default()
    );
    invoices::lines(&invoice.lines, invoice.currency).titled(title)
}

fn items(
    SubscriptionView {
        subscription,
        other_add_ons,
        ..
    }: &SubscriptionView,
) -> Table {
    let (currency, is_own) = (
        subscription.currency,
        subscription.biller() == Biller::Dunlin,
    );
    let rows = subscription.items.shown().map(|item| {
        let (key, kind) = subscription.items.key_and_kind(item);
        let (name, price) = match &item.component {
            Some(component) => (
                component.name.as_str(),
                pricing::describe_component(component),
            ),
            None if kind == ItemKind::Base => ("Base fee", money(item.unit_amount, currency)),
            None => (
                item.gateway_price_id.as_deref().unwrap_or(key),
                money(item.unit_amount, currency),
            ),
        };
        let minimum = item
            .minimum
            .filter(|minimum| *minimum > 0)
            .map(|minimum| format!("A period costs at least {}", money(minimum, currency)));
        row![
            Cell::from(name)
                .noting((kind > ItemKind::Seats).then(|| format!("{}, {key}", words(kind)))),
            Cell::from(price).noting(item.is_negotiated.then_some("Negotiated")),
            (kind != ItemKind::Usage).then(|| item.billed_quantity()),
            match kind {
                ItemKind::Usage => Cell::link(
                    "By use",
                    format!("/console/tenants/{}/usage", subscription.tenant_id)
                ),
                _ => Cell::money(item.amount(), currency).noting(minimum),
            },
            Cell::buttons(
                (is_own && kind != ItemKind::Seats).then(|| changing(subscription, item))
            ),
        ]
    });
    let choices = other_add_ons.iter().map(|each| {
        (
            &each.key,
            format!("{} · {}", each.name, pricing::describe(&each.pricing)),
        )
    });
    let fields = [
        Field::among("key", "Add-on", choices).required(),
        Field::number("quantity", "Quantity").holding(1),
        negotiated("a unit"),
    ];
    let add =
        (!other_add_ons.is_empty()).then(|| previewing("Preview an add-on", subscription, fields));
    let actions = add
        .into_iter()
        .chain([changing_seats(subscription)])
        .filter(|_| is_own);
    Table::new(&["Item", "Price", "#Quantity", "#Amount", ""], rows)
        .titled("Items")
        .offering(actions)
}

fn negotiated(what: &str) -> Field {
    Field::number(
        "price",
        format!("A negotiated price of {what}, if it is to change"),
    )
}

fn back_to_list_price(item: Option<&Item>) -> Option<Field> {
    item.filter(|item| item.is_negotiated)
        .map(|_| Field::checkbox("list_price", "Go back to the plan's price", false))
}

fn changing(subscription: &Subscription, item: &Item) -> Action {
    let fields = match item.kind() {
        ItemKind::Base => [
            negotiated(if item.per_seat {
                "a seat"
            } else {
                "the base fee"
            }),
            Field::number("minimum", "A negotiated minimum for a period"),
        ],
        ItemKind::Usage => [negotiated("a unit"), Field::hidden("quantity", 1)],
        _ => [
            Field::number("quantity", "Quantity, or 0 to remove it").holding(item.quantity),
            negotiated("a unit"),
        ],
    };
    previewing(
        "Preview a change",
        subscription,
        [Field::hidden("key", item.key())]
            .into_iter()
            .chain(fields)
            .chain(back_to_list_price(Some(item))),
    )
}

fn changing_seats(subscription: &Subscription) -> Action {
    let fields = [
        Field::hidden("key", SEATS),
        Field::number(
            "quantity",
            format!("Seats, if not {}", subscription.items.quantity()),
        ),
        Field::number(
            "minimum_seats",
            format!(
                "Minimum of seats, if not {}",
                subscription.items.minimum_seats()
            ),
        ),
        negotiated("a seat"),
    ];
    previewing(
        "Preview a change of seats",
        subscription,
        fields
            .into_iter()
            .chain(back_to_list_price(subscription.items.find(SEATS))),
    )
}
