//! Who collects a subscription's money.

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
}
