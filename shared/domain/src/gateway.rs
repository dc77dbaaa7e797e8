//! Who collects a subscription's money.

use crate::Error;

named_enum! {
    pub enum Gateway as "gateway" {
        /// Dunlin issues the invoices, and staff record the payments.
        Manual,
        Stripe,
        Asaas,
        Epayco,
    }
}

impl Gateway {
    /// Whether the gateway is the authority on money, and Dunlin keeps a copy.
    pub fn is_mirrored(self) -> bool {
        self != Self::Manual
    }

    /// Why Dunlin cannot call it, where it cannot.
    pub fn lacks_key(self) -> Error {
        Error::conflict(match self {
            Self::Stripe => "Dunlin cannot call Stripe. Set STRIPE_SECRET_KEY.".into(),
            Self::Manual => "The manual gateway has nothing to call.".into(),
            other => format!("This version does not bill through '{other}'."),
        })
    }
}
