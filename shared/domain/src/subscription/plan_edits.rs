//! How edits of a plan reach a subscription. Each moves only what it named, at the next renewal.

use crate::gateway::Biller;
use uuid::Uuid;

use super::{Items, Subscription};
use crate::Timestamp;
use crate::catalog::{Catalog, CatalogEntry, Price};

impl Subscription {
    /// The price that edits have moved it to by a moment. One that no plan knows stays.
    pub fn moved_price<'a>(&self, catalog: &'a Catalog, moment: Timestamp) -> Option<&'a Price> {
        self.items.main()?.price_id?;
        let terms = (self.billing_cycle()?, self.currency);
        (catalog.moved_price(self.plan_version_id, terms, moment)).filter(|price| {
            (self.biller() == Biller::Dunlin || price.is_simple())
                && self.items.after_edit(price).within_limit().is_ok()
        })
    }

    /// What a period costs at one of its plan's prices, or else at its own. Before any discount.
    pub fn amount_at(&self, price: Option<&Price>) -> i64 {
        let (Some(price), Some(item)) = (price, self.items.main()) else {
            return self.items.amount();
        };
        if self.biller() == Biller::Dunlin {
            return self.items.after_edit(price).amount();
        }
        // A gateway may bill by the seat a price that its plan calls flat.
        let per_seat = price.per_seat || item.per_seat && self.gateway.can().run_subscriptions;
        let price = Price {
            per_seat,
            ..price.clone()
        };
        self.items.amount() - item.amount() + Items::of(&price, item.quantity).amount()
    }

    pub fn next_price<'a>(&self, catalog: &'a Catalog) -> Option<&'a Price> {
        Some(catalog.price(self.next_price_id?)?.1)
    }

    /// Absent unless its gateway already has the price of the next period.
    pub fn period_price<'a>(&self, catalog: &'a Catalog) -> Option<&'a Price> {
        Some(catalog.price(self.period_price_id?)?.1)
    }

    /// What its next period costs, as far as edits of its plan go.
    pub fn next_amount(&self, catalog: &Catalog) -> i64 {
        self.amount_at(self.next_price(catalog).or(self.period_price(catalog)))
    }

    pub(crate) fn pays(&self, price: &Price) -> bool {
        (self.items.main()).is_some_and(|item| item.unit_amount == price.amount)
    }

    pub(crate) fn features<'a>(&self, catalog: &'a Catalog) -> Option<CatalogEntry<'a>> {
        catalog.entry(self.features_version_id.or(self.plan_version_id))
    }

    pub(crate) fn next_features<'a>(&self, catalog: &'a Catalog) -> Option<CatalogEntry<'a>> {
        (catalog.entry(self.next_version_id))
            .and_then(|next| catalog.moved_features(self.plan_version_id, next.version))
            .or(self.features(catalog))
    }

    /// For a change of plan, which leaves nothing of the old one.
    pub(crate) fn set_version(&mut self, version_id: Option<Uuid>) {
        (self.plan_version_id, self.features_version_id) = (version_id, None);
        (
            self.next_version_id,
            self.next_price_id,
            self.period_price_id,
        ) = (None, None, None);
    }

    pub(crate) fn move_to_next_version(&mut self, catalog: &Catalog) {
        let Some(next) = catalog.entry(self.next_version_id) else {
            return;
        };
        let kept = (self.next_features(catalog))
            .filter(|kept| kept.version.features != next.version.features);
        self.set_version(Some(next.version.id));
        self.features_version_id = kept.map(|kept| kept.version.id);
    }

    /// At a gateway it moves with the first period that is billed at the new price.
    pub(crate) fn move_once_billed(&mut self, catalog: &Catalog) {
        if let Some(next) = catalog.entry(self.next_version_id)
            && self
                .next_price(catalog)
                .is_none_or(|price| self.pays(price))
            && self.period_start > Some(next.version.created_at)
        {
            self.move_to_next_version(catalog);
        }
    }
}
