//! What a quantity costs. Prices here are decimals in major units, since one can be a fraction of a cent.

use serde::{Deserialize, Serialize};

use crate::Problems;
use crate::money::{Decimal, MAX_AMOUNT};

const PRICE_DECIMALS: u32 = 12;
const QUANTITY_DECIMALS: u32 = 6;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Pricing {
    #[serde(flatten)]
    pub model: Model,
    /// That many units are free, and the model prices the rest.
    pub included: Decimal,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "model", rename_all = "snake_case")]
pub enum Model {
    PerUnit {
        unit_price: Decimal,
    },
    /// Each tier prices the units that fall in it.
    Graduated {
        tiers: Vec<Tier>,
    },
    /// The tier that the quantity falls in prices every unit.
    Volume {
        tiers: Vec<Tier>,
    },
    /// A package that is started counts.
    Package {
        package_size: Decimal,
        package_price: Decimal,
    },
    /// The quantity is the value of one event, such as a payment.
    Percentage {
        percent: Decimal,
        fixed_price: Decimal,
        minimum: Option<Decimal>,
        maximum: Option<Decimal>,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Tier {
    /// Inclusive. The last has none.
    pub up_to: Option<Decimal>,
    pub unit_price: Decimal,
    pub flat_price: Decimal,
}

/// How a quantity was priced.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Rating {
    pub quantity: Decimal,
    /// The part of the quantity that was free.
    pub included: Decimal,
    pub tiers: Vec<RatedTier>,
    /// Before rounding.
    pub exact: Decimal,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct RatedTier {
    pub quantity: Decimal,
    pub unit_price: Decimal,
    pub flat_price: Decimal,
    /// Set where the quantity counts packages.
    pub package_size: Option<Decimal>,
}

impl RatedTier {
    fn of(quantity: Decimal, unit_price: Decimal, flat_price: Decimal) -> Self {
        Self {
            quantity,
            unit_price,
            flat_price,
            package_size: None,
        }
    }

    pub fn cost(&self) -> Option<Decimal> {
        self.quantity
            .checked_mul(self.unit_price)?
            .checked_add(self.flat_price)
    }
}

impl Pricing {
    pub fn per_unit(unit_price: Decimal) -> Self {
        Self {
            model: Model::PerUnit { unit_price },
            included: Decimal::ZERO,
        }
    }

    /// `None` if the cost is too large to hold.
    pub fn rate(&self, quantity: Decimal) -> Option<Rating> {
        let included = self.included.min(quantity);
        let tiers = self.model.rate(quantity - included)?;
        let exact = tiers
            .iter()
            .try_fold(Decimal::ZERO, |sum, tier| sum.checked_add(tier.cost()?))?;
        Some(Rating {
            quantity,
            included,
            tiers,
            exact,
        })
    }

    /// `path` is that of the pricing in its request.
    pub fn check(&self, path: &str, problems: &mut Problems) {
        let mut check = |field: &str, outcome| {
            problems.check(&format!("{path}.{field}"), outcome);
        };
        check("included", check_quantity(self.included));
        match &self.model {
            Model::PerUnit { unit_price } => check("unit_price", check_price(*unit_price)),
            Model::Graduated { tiers } | Model::Volume { tiers } => check_tiers(tiers, check),
            Model::Package {
                package_size,
                package_price,
            } => {
                check(
                    "package_size",
                    require(!package_size.is_zero(), "Must be more than zero."),
                );
                check("package_size", check_quantity(*package_size));
                check("package_price", check_price(*package_price));
            }
            Model::Percentage {
                percent,
                fixed_price,
                minimum,
                maximum,
            } => {
                check(
                    "percent",
                    require(*percent <= Decimal::ONE_HUNDRED, "Must be at most 100."),
                );
                check("percent", check_price(*percent));
                check(
                    "included",
                    require(
                        self.included.is_zero(),
                        "A percentage prices each event by itself, and so has no allowance.",
                    ),
                );
                check("fixed_price", check_price(*fixed_price));
                check("minimum", minimum.map_or(Ok(()), check_price));
                check("maximum", maximum.map_or(Ok(()), check_price));
                check(
                    "maximum",
                    require(
                        maximum.is_none() || minimum <= maximum,
                        "Must not be below the minimum.",
                    ),
                );
            }
        }
    }

    /// The same for seats, add-ons and set-up fees, which have no events.
    pub fn check_for_item(&self, path: &str, problems: &mut Problems) {
        self.check(path, problems);
        if matches!(self.model, Model::Percentage { .. }) {
            problems.add(
                &format!("{path}.model"),
                "A percentage is of an event's value, so it cannot price an item.",
            );
        }
    }
}

impl Model {
    fn rate(&self, units: Decimal) -> Option<Vec<RatedTier>> {
        let holds_the_last_unit = |tier: &Tier| tier.up_to.is_none_or(|top| units <= top);
        Some(match *self {
            Self::PerUnit { unit_price } => vec![RatedTier::of(units, unit_price, Decimal::ZERO)],
            Self::Graduated { ref tiers } => {
                let mut below = Decimal::ZERO;
                let rate = |tier: &Tier| {
                    let top = tier.up_to.map_or(units, |top| top.min(units));
                    RatedTier::of(
                        top - std::mem::replace(&mut below, top),
                        tier.unit_price,
                        tier.flat_price,
                    )
                };
                tiers[..=tiers.iter().position(holds_the_last_unit)?]
                    .iter()
                    .map(rate)
                    .collect()
            }
            Self::Volume { ref tiers } => {
                let tier = tiers.iter().find(|tier| holds_the_last_unit(tier))?;
                vec![RatedTier::of(units, tier.unit_price, tier.flat_price)]
            }
            Self::Package {
                package_size,
                package_price,
            } => {
                let packages = RatedTier::of(
                    units.checked_div(package_size)?.ceil(),
                    package_price,
                    Decimal::ZERO,
                );
                vec![RatedTier {
                    package_size: Some(package_size),
                    ..packages
                }]
            }
            Self::Percentage {
                percent,
                fixed_price,
                minimum,
                maximum,
            } => {
                let free = RatedTier::of(units, percent / Decimal::ONE_HUNDRED, fixed_price);
                let cost = free.cost()?;
                let bound = minimum
                    .filter(|least| cost < *least)
                    .or(maximum.filter(|most| cost > *most));
                vec![bound.map_or(free, |bound| {
                    RatedTier::of(Decimal::ONE, bound, Decimal::ZERO)
                })]
            }
        })
    }
}

fn check_tiers(tiers: &[Tier], mut check: impl FnMut(&str, Result<(), String>)) {
    check("tiers", require(!tiers.is_empty(), "Must not be empty."));
    let mut below = Decimal::ZERO;
    for (index, tier) in tiers.iter().enumerate() {
        let end = match (tier.up_to, index + 1 == tiers.len()) {
            (None, true) => Ok(()),
            (None, false) => Err("Only the last tier has no end.".into()),
            (Some(top), _) if top <= below => {
                Err(format!("Must end above {below}, where it begins."))
            }
            (Some(top), true) => Err(format!(
                "The last tier must have no end, or nothing prices the units above {top}."
            )),
            (Some(top), false) => check_quantity(top),
        };
        below = tier.up_to.unwrap_or(below);
        for (field, outcome) in [
            ("up_to", end),
            ("unit_price", check_price(tier.unit_price)),
            ("flat_price", check_price(tier.flat_price)),
        ] {
            check(
                &format!("tiers.{index}.{field}"),
                outcome.map_err(|problem| format!("Tier {}: {problem}", index + 1)),
            );
        }
    }
}

pub fn check_quantity(quantity: Decimal) -> Result<(), String> {
    check_number(quantity, QUANTITY_DECIMALS)
}

pub(crate) fn check_price(price: Decimal) -> Result<(), String> {
    check_number(price, PRICE_DECIMALS)
}

fn check_number(number: Decimal, decimals: u32) -> Result<(), String> {
    require(number >= Decimal::ZERO, "Must not be negative.")?;
    require(
        number <= MAX_AMOUNT.into(),
        "Must have at most 15 digits before the point.",
    )?;
    require(
        number.normalize().scale() <= decimals,
        &format!("Must have at most {decimals} decimals."),
    )
}

fn require(holds: bool, problem: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(problem.into()) }
}

#[cfg(test)]
pub(crate) mod tests;
