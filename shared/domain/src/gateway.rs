//! Who bills, and what each gateway can do. A rule asks these, and never a gateway's name.

use chrono::TimeDelta;

use crate::money::Currency;
use crate::{Error, Reason};
use PaymentMethod::{BankTransfer, Boleto, CreditCard, Other, Pix};

named_enum! {
    pub enum Gateway as "gateway" {
        /// Dunlin issues the invoices, and staff record the payments.
        Manual,
        Stripe,
        Asaas,
        Epayco,
        /// It moves no money, and only a sandbox has it.
        Sandbox,
    }
}

named_enum! {
    /// Who works out the invoices.
    pub enum Biller as "biller" {
        Dunlin,
        /// The gateway is the authority on money, and Dunlin mirrors it.
        Gateway,
    }
}

named_enum! {
    pub enum PaymentMethod as "payment_method" {
        CreditCard,
        Boleto,
        Pix,
        BankTransfer,
        /// Any other, or one that the gateway has not named yet.
        Other,
    }
}

pub struct Capabilities {
    /// It has prices of its own, prorates, and reports each subscription's status.
    pub run_subscriptions: bool,
    /// It only collects one amount each period, and Dunlin works the rest out from that.
    pub repeat_fixed_amount: bool,
    /// It makes a dated invoice for each period, which can be paid before that begins.
    pub invoice_ahead: bool,
    /// It charges a card that a browser has tokenised, and reports only its attempts.
    pub charge_card_token: bool,
    pub change_price: bool,
    /// A customer has a balance there, which the next invoices spend.
    pub keep_credit: bool,
    pub needs_tax_id: bool,
    pub methods: &'static [PaymentMethod],
    pub only_currency: Option<Currency>,
    /// In minor units.
    pub smallest_charge: i64,
    /// How long after an invoice is due, or else is made, the link to its page is sure to work.
    pub link_lifetime: Option<TimeDelta>,
    /// A payer can save a method there without paying anything.
    pub save_without_paying: bool,
    /// It can close a page or a charge that has not been paid.
    pub withdraw_charges: bool,
    /// Its page for one of Dunlin's invoices stays payable, as a boleto must.
    pub keep_pages_open: bool,
    /// It can keep the method that its page was paid with.
    pub save_on_page: bool,
}

const MANUAL: Capabilities = Capabilities {
    run_subscriptions: false,
    repeat_fixed_amount: false,
    invoice_ahead: false,
    charge_card_token: false,
    change_price: true,
    keep_credit: false,
    needs_tax_id: false,
    methods: &[CreditCard, Boleto, Pix, BankTransfer, Other],
    only_currency: None,
    smallest_charge: 1,
    link_lifetime: None,
    save_without_paying: false,
    withdraw_charges: false,
    keep_pages_open: false,
    save_on_page: false,
};

const STRIPE: Capabilities = Capabilities {
    run_subscriptions: true,
    keep_credit: true,
    save_without_paying: true,
    withdraw_charges: true,
    save_on_page: true,
    methods: &[CreditCard, Boleto],
    link_lifetime: Some(TimeDelta::days(29)),
    ..MANUAL
};

const ASAAS: Capabilities = Capabilities {
    repeat_fixed_amount: true,
    invoice_ahead: true,
    needs_tax_id: true,
    methods: &[CreditCard, Boleto, Pix],
    only_currency: Some(Currency::BRL),
    smallest_charge: 500,
    withdraw_charges: true,
    keep_pages_open: true,
    save_on_page: true,
    ..MANUAL
};

const EPAYCO: Capabilities = Capabilities {
    repeat_fixed_amount: true,
    charge_card_token: true,
    save_without_paying: true,
    change_price: false,
    needs_tax_id: true,
    methods: &[CreditCard],
    ..MANUAL
};

const SANDBOX: Capabilities = Capabilities {
    save_without_paying: true,
    save_on_page: true,
    methods: &[CreditCard],
    ..MANUAL
};

impl Gateway {
    pub fn can(self) -> &'static Capabilities {
        match self {
            Self::Manual => &MANUAL,
            Self::Stripe => &STRIPE,
            Self::Asaas => &ASAAS,
            Self::Epayco => &EPAYCO,
            Self::Sandbox => &SANDBOX,
        }
    }

    /// Of a subscription or an invoice that is stored as this gateway's.
    pub fn biller(self) -> Biller {
        match self {
            Self::Manual | Self::Sandbox => Biller::Dunlin,
            _ => Biller::Gateway,
        }
    }

    pub fn takes(self, currency: Currency) -> bool {
        self.can().only_currency.is_none_or(|only| only == currency)
    }

    /// The least that it charges at a time, in minor units. Stripe's is in the account's own currency, so for most others this is a guess.
    pub fn minimum_in(self, currency: Currency) -> i64 {
        match (self, currency.code()) {
            (Self::Stripe | Self::Sandbox, "GBP") => 30,
            (Self::Stripe | Self::Sandbox, "MXN") => 1000,
            (Self::Stripe | Self::Sandbox, _) => 50,
            _ => self.can().smallest_charge,
        }
    }

    pub(crate) fn tax_id_problem(self) -> String {
        format!("'{self}' needs the payer's tax id. Put it in the billing profile.")
    }

    /// Why Dunlin cannot call it, where it cannot.
    pub fn lacks_key(self) -> Error {
        let message = match self {
            Self::Manual => "The manual gateway has nothing to call.",
            Self::Sandbox => {
                return Error::conflict(
                    Reason::WrongMode,
                    "This database is live, and only a sandbox has the 'sandbox' gateway.",
                );
            }
            Self::Stripe => "Dunlin cannot call Stripe. Set STRIPE_SECRET_KEY.",
            Self::Asaas => "Dunlin cannot call Asaas. Set ASAAS_API_KEY.",
            Self::Epayco => "Dunlin cannot call ePayco. Set EPAYCO_PUBLIC_KEY and the other keys.",
        };
        Error::conflict(Reason::GatewayNotConfigured, message)
    }
}
