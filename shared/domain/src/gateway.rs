//! Who collects a subscription's money.

use chrono::TimeDelta;

use crate::Error;
use crate::money::Currency;
use crate::payment::PaymentMethod;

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

    /// Whether it has prices of its own, and says how each subscription stands.
    pub fn runs_subscriptions(self) -> bool {
        self == Self::Stripe
    }

    /// Whether it only collects one amount a period, and Dunlin works the rest out from that.
    pub fn only_collects(self) -> bool {
        self.bills_ahead() || self.charges_a_token()
    }

    /// Whether it makes a dated bill for each period, which can be paid before that begins.
    pub fn bills_ahead(self) -> bool {
        self == Self::Asaas
    }

    /// Whether it charges a card that a browser has tokenised, and reports only its attempts.
    pub fn charges_a_token(self) -> bool {
        self == Self::Epayco
    }

    pub fn can_change_price(self) -> bool {
        self != Self::Epayco
    }

    /// Whether a customer has a balance there, which the next invoices spend.
    pub fn keeps_credit(self) -> bool {
        self == Self::Stripe
    }

    /// How long after an invoice is due, or else is made, the link to its page is sure to work.
    pub fn link_lifetime(self) -> Option<TimeDelta> {
        (self == Self::Stripe).then(|| TimeDelta::days(29))
    }

    pub fn needs_document(self) -> bool {
        matches!(self, Self::Asaas | Self::Epayco)
    }

    pub fn methods(self) -> &'static [PaymentMethod] {
        use PaymentMethod::{BankTransfer, Boleto, CreditCard, Other, Pix};
        match self {
            Self::Manual => &[CreditCard, Boleto, Pix, BankTransfer, Other],
            Self::Stripe => &[CreditCard, Boleto],
            Self::Asaas => &[CreditCard, Boleto, Pix],
            Self::Epayco => &[CreditCard],
        }
    }

    /// Where it takes just one.
    pub fn only_currency(self) -> Option<Currency> {
        (self == Self::Asaas).then_some(Currency::BRL)
    }

    /// In minor units.
    pub fn smallest_charge(self) -> i64 {
        if self == Self::Asaas { 500 } else { 1 }
    }

    /// Why Dunlin cannot call it, where it cannot.
    pub fn lacks_key(self) -> Error {
        Error::conflict(match self {
            Self::Manual => "The manual gateway has nothing to call.",
            Self::Stripe => "Dunlin cannot call Stripe. Set STRIPE_SECRET_KEY.",
            Self::Asaas => "Dunlin cannot call Asaas. Set ASAAS_API_KEY.",
            Self::Epayco => "Dunlin cannot call ePayco. Set EPAYCO_PUBLIC_KEY and the other keys.",
        })
    }
}
