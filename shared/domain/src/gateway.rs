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

    /// Refuses a change that only the gateway could make.
    pub fn require_own_books(self) -> crate::Result<()> {
        if self.is_mirrored() {
            return Err(crate::Error::conflict(format!(
                "Dunlin only mirrors '{self}', and does not call it with STRIPE_SECRET_KEY. Make the change there."
            )));
        }
        Ok(())
    }
}
