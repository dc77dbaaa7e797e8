//! A marketplace's sellers: what is reported of their accounts, and the platform's fee.

use serde::Serialize;

use crate::money::{self, Currency, Decimal};

named_enum! {
    /// In the order in which a payment can pass through them.
    pub enum OrderStatus as "order_status" { Pending, Failed, Paid }
}

#[derive(Debug, Clone, PartialEq)]
pub enum StoreEvent {
    Sale(Sale),
    AccountStatus(AccountStatus),
    Authorized,
    Deauthorized,
}

/// One payment to a seller. Every report of it has the same `payment_id`.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Sale {
    pub payment_id: String,
    pub session_id: Option<String>,
    pub order_id: Option<String>,
    pub status: OrderStatus,
    pub currency: Option<Currency>,
    pub amount: Option<i64>,
}

/// What a connected account may do.
#[derive(Debug, Clone, PartialEq)]
pub struct AccountStatus {
    pub charges_enabled: bool,
    pub payouts_enabled: bool,
    pub details_submitted: bool,
    /// What the seller still has to provide.
    pub requirements: Vec<String>,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Fee {
    pub basis_points: i64,
    /// In the minor units of the sale's currency.
    pub fixed: i64,
}

impl Fee {
    /// Never more than the price.
    pub fn on(self, price: i64) -> i64 {
        (money::share(price, self.basis_points, 10_000) + self.fixed).min(price)
    }

    /// For a subscription, whose fee can only be a percentage with two decimals.
    pub fn as_percent_of(self, price: i64) -> Decimal {
        let fixed_points = money::share(self.fixed, 10_000, price);
        Decimal::new(
            self.basis_points.saturating_add(fixed_points).min(10_000),
            2,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fee_is_a_share_and_a_fixed_part_and_never_exceeds_the_price() {
        for (basis_points, fixed, price, amount, percent) in [
            (0, 0, 1000, 0, "0.00"),
            (250, 0, 2990, 75, "2.50"),
            (0, 123, 2990, 123, "4.11"),
            (1000, 50, 1000, 150, "15.00"),
            (1000, 500, 300, 300, "100.00"),
        ] {
            let fee = Fee {
                basis_points,
                fixed,
            };
            assert_eq!(
                (fee.on(price), fee.as_percent_of(price).to_string()),
                (amount, percent.into())
            );
        }
    }
}
