//! The lines of invoices, and those that wait for one.

use super::Breakdown;
use crate::catalog::BASE;
use crate::subscription::{ItemCharge, Label};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::customer::Reader;
use crate::money::Currency;
use crate::time::Period;

named_enum! {
    #[derive(Default)]
    pub enum LineKind as "line_kind" {
        /// A period of a subscription's item.
        Subscription,
        /// What brings a period up to the least that it costs.
        Minimum,
        /// What a meter counted in a period that has ended.
        Usage,
        /// A set-up fee.
        Setup,
        /// The rest of a period, at a new price or for added seats.
        RemainingTime,
        /// What was billed for the rest of a period, given back. It is below zero.
        UnusedTime,
        /// Unused time whose invoice was then refunded or voided.
        CreditTakenBack,
        #[default]
        Charge,
        /// Brings a total below zero up to zero. On an invoice from 0.1.0, one below zero spent credit.
        Credit,
    }
}

/// How Dunlin worked a line out. The line's words are made from this.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Calculation {
    WholePeriod {
        plan: String,
        item: Option<Label>,
    },
    /// A period that begins after its cycle has, as the first of calendar billing does.
    ShortPeriod {
        plan: String,
        item: Option<Label>,
    },
    Setup {
        plan: String,
        item: Option<Label>,
    },
    /// The line's period, at `rate` for each whole cycle.
    RemainingTime {
        plan: String,
        item: Option<Label>,
        rate: i64,
        added_seats: Option<i64>,
    },
    UnusedTime {
        plan: String,
        item: Option<Label>,
        rate: i64,
    },
    CreditTakenBack {
        invoice: String,
        is_void: bool,
    },
    /// What a gateway credited for unused time, less what was paid for that time.
    CreditCorrection {
        invoice: String,
    },
    CreditOfVoid {
        invoice: String,
    },
    /// What brings a total below zero up to zero.
    CarriedForward,
    EarlierCredit,
    BilledAgain {
        invoice: String,
    },
    /// A charge of a usage period. Without a name, it is what is missing to the plan's minimum.
    Usage {
        plan: String,
        name: Option<String>,
        period_id: Uuid,
        slot: String,
        is_late: bool,
        /// The part of its revenue that earlier months have earned, each with its last moment.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        accrued: Vec<(crate::Timestamp, i64)>,
    },
    PrepaidCredit,
    /// Credit from a reversed payment that a gateway has kept.
    PaymentReversed,
}

impl Calculation {
    fn kind(&self) -> LineKind {
        match self {
            Self::WholePeriod { item, .. } | Self::ShortPeriod { item, .. } => match item {
                Some(Label::Minimum) => LineKind::Minimum,
                _ => LineKind::Subscription,
            },
            Self::Setup { .. } => LineKind::Setup,
            Self::RemainingTime { .. } => LineKind::RemainingTime,
            Self::UnusedTime { .. } => LineKind::UnusedTime,
            Self::CreditTakenBack { .. } | Self::CreditCorrection { .. } => {
                LineKind::CreditTakenBack
            }
            Self::CreditOfVoid { .. } | Self::CarriedForward | Self::EarlierCredit => {
                LineKind::Credit
            }
            Self::BilledAgain { .. } | Self::PaymentReversed | Self::PrepaidCredit => {
                LineKind::Charge
            }
            Self::Usage { .. } => LineKind::Usage,
        }
    }

    pub(crate) fn describe(
        &self,
        period: Option<Period>,
        Reader { locale, zone }: Reader,
    ) -> String {
        let name = |plan: &str, item: &Option<Label>| match item {
            None => plan.to_owned(),
            Some(Label::Seats) => locale.text_with("line-seats", &[("plan", plan)]),
            Some(Label::Minimum) => locale.text_with("line-minimum", &[("plan", plan)]),
            Some(Label::Named(name)) => name.clone(),
        };
        let of_item = |key, plan, item| locale.text_with(key, &[("plan", &name(plan, item))]);
        let of_invoice = |key, number| locale.text_with(key, &[("invoice", number)]);
        let words = match self {
            Self::WholePeriod { plan, item }
            | Self::ShortPeriod { plan, item }
            | Self::Setup { plan, item } => name(plan, item),
            Self::RemainingTime {
                plan,
                added_seats: Some(seats),
                ..
            } => locale.text_with(
                "line-added-seats",
                &[("plan", plan), ("seats", &seats.to_string())],
            ),
            Self::RemainingTime { plan, item, .. } => of_item("line-remaining-time", plan, item),
            Self::UnusedTime { plan, item, .. } => of_item("line-unused-time", plan, item),
            Self::CreditTakenBack {
                invoice,
                is_void: true,
            } => of_invoice("line-taken-back-voided", invoice),
            Self::CreditTakenBack { invoice, .. } => {
                of_invoice("line-taken-back-refunded", invoice)
            }
            Self::CreditCorrection { invoice } => of_invoice("line-credit-correction", invoice),
            Self::CreditOfVoid { invoice } => of_invoice("line-credit-of-void", invoice),
            Self::Usage {
                plan, name: None, ..
            } => name(plan, &Some(Label::Minimum)),
            Self::Usage {
                name: Some(name),
                is_late: true,
                ..
            } => locale.text_with("line-late-usage", &[("name", name)]),
            Self::Usage {
                name: Some(name), ..
            } => name.clone(),
            Self::PrepaidCredit => locale.text("credit-prepaid"),
            Self::CarriedForward => locale.text("line-carried-forward"),
            Self::EarlierCredit => locale.text("line-earlier-credit"),
            Self::PaymentReversed => locale.text("line-payment-reversed"),
            Self::BilledAgain { invoice } => of_invoice("line-billed-again", invoice),
        };
        match period.map(|period| period.days(zone)) {
            Some((first, last)) => format!("{words} ({first} – {last})"),
            None => words,
        }
    }
}

/// Its amounts are minor units of its invoice's currency.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Line {
    #[serde(default)]
    pub kind: LineKind,
    pub description: String,
    pub quantity: i64,
    pub unit_amount: i64,
    /// Before discount and tax.
    pub amount: i64,
    pub discount: i64,
    pub tax: i64,
    pub period: Option<Period>,
    /// Absent where staff or a gateway gave the amount.
    pub calculation: Option<Calculation>,
    /// The invoice or the pending line whose unused time it gives back or, above zero, takes back.
    pub returns_part_of: Option<Uuid>,
    /// The key of the subscription's item that it is for.
    pub item_key: Option<String>,
    pub breakdown: Option<Breakdown>,
    /// Whether its amount holds its tax.
    #[serde(default)]
    pub tax_inclusive: bool,
    /// Absent while tax is off. One that waits has it only if it corrects what an invoice billed.
    pub tax_treatment: Option<crate::tax::Treatment>,
    /// The tax in its amount, whether or not the buyer pays it.
    #[serde(default)]
    pub included_tax: i64,
    /// What came off it before tax.
    #[serde(default)]
    pub promotional_credit: i64,
}

impl Line {
    pub fn single(description: impl Into<String>, amount: i64) -> Self {
        Self {
            description: description.into(),
            quantity: 1,
            unit_amount: amount,
            amount,
            ..Self::default()
        }
    }

    pub(crate) fn calculated(
        calculation: Calculation,
        amount: i64,
        period: Option<Period>,
        reader: Reader,
    ) -> Self {
        let line = Self::single(calculation.describe(period, reader), amount);
        Self {
            kind: calculation.kind(),
            period,
            calculation: Some(calculation),
            ..line
        }
    }

    pub(crate) fn with_amount(&self, amount: i64) -> Self {
        Self {
            unit_amount: amount,
            amount,
            ..self.clone()
        }
    }

    /// A line that bills an item at its price. Its unit amount is the average.
    pub(crate) fn for_item(self, charge: &ItemCharge, breakdown: Breakdown) -> Self {
        Self {
            quantity: charge.quantity,
            unit_amount: crate::money::share(self.amount, 1, charge.quantity),
            item_key: Some(charge.key.clone()),
            breakdown: Some(Breakdown {
                rate: charge.amount,
                rating: charge.rating.clone(),
                ..breakdown
            }),
            ..self
        }
    }

    /// A line that names no item counts as the plan's.
    pub(crate) fn item(&self) -> &str {
        self.item_key.as_deref().unwrap_or(BASE)
    }

    pub fn net(&self) -> i64 {
        self.amount - self.discount
    }

    pub fn is_credit(&self) -> bool {
        self.kind == LineKind::Credit
    }

    /// Whether it stems from a change of plan or seats.
    pub(crate) fn is_proration(&self) -> bool {
        matches!(
            self.kind,
            LineKind::RemainingTime | LineKind::UnusedTime | LineKind::CreditTakenBack
        )
    }
}

stored_list!(Lines of Line);

impl Lines {
    pub fn sum(&self, part: fn(&Line) -> i64) -> i64 {
        self.iter().map(part).fold(0, i64::saturating_add)
    }
}

/// A charge or a proration that waits for the tenant's next invoice in its currency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PendingLine {
    pub id: Uuid,
    pub currency: Currency,
    #[serde(flatten)]
    pub line: Line,
    /// Whether the ledger has what it earns while it waits.
    #[serde(default)]
    pub is_accrued: bool,
}

stored_as_json!(PendingLine);

impl PendingLine {
    pub(crate) fn new(currency: Currency, line: Line) -> Self {
        Self {
            id: Uuid::now_v7(),
            currency,
            line,
            is_accrued: false,
        }
    }
}
