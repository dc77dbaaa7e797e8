//! Pricings as requests and replies have them, and trying one out.

use dunlin_domain::catalog::{self, Model, Rating};
use dunlin_domain::invoicing::{Breakdown, Line};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::{Currency, Decimal};

use dunlin_domain::{Problems, Result, named_enum};
use poem_openapi::{Object, OpenApi};

use super::Tag;
use super::envelope::{Reply, money, reply};
use crate::access::Support;
use crate::wire::{Amount, Body, Choice, Exact, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Plans")]
impl Routes {
    /// Try a pricing out
    ///
    /// Says what a quantity costs, and why. It changes nothing.
    #[oai(
        path = "/prices/preview",
        method = "post",
        operation_id = "previewPrice"
    )]
    async fn preview(&self, staff: Support, Body(body): Body<PriceTrial>) -> Reply<PricePreview> {
        let currency = body
            .currency
            .map_or(staff.billing.currency(), Wire::into_inner);
        let line = Line::at_pricing(&body.pricing.read_alone()?, body.quantity.0.0, currency)?;
        reply(PricePreview {
            amount: money(currency)(line.amount),
            currency: Wire(currency),
            calculation: Figures::of(&line, currency, Locale::En),
        })
    }
}

#[derive(Object)]
struct PriceTrial {
    pricing: Pricing,
    /// For a percentage, the value of one event.
    quantity: Wire<Exact>,
    /// By default the company's.
    currency: Option<Wire<Currency>>,
}

#[derive(Object)]
struct PricePreview {
    amount: Amount,
    currency: Wire<Currency>,
    calculation: Figures,
}

named_enum! {
    pub enum PriceModel { PerUnit, Graduated, Volume, Package, Percentage }
}

/// What a quantity costs. Its prices are decimals in major units, with up to 12 decimals.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub struct Pricing {
    model: Choice<PriceModel>,
    /// For `per_unit`.
    unit_price: Option<Wire<Exact>>,
    /// For `graduated`, where each tier prices its own units, and `volume`, where the tier that is reached prices all.
    #[oai(validator(max_items = 50))]
    tiers: Option<Vec<Tier>>,
    /// For `package`. One that is started counts.
    package_size: Option<Wire<Exact>>,
    package_price: Option<Amount>,
    /// For `percentage`. The other three are for each event.
    percent: Option<Amount>,
    fixed_price: Option<Amount>,
    minimum: Option<Amount>,
    maximum: Option<Amount>,
    /// That many units are free, and the model prices the rest.
    included: Option<Wire<Exact>>,
}

#[derive(Object)]
struct Tier {
    /// Inclusive. Empty for the last tier.
    up_to: Option<Wire<Exact>>,
    /// A tier needs this, `flat_price` or both.
    unit_price: Option<Wire<Exact>>,
    /// Billed once if the tier is used.
    flat_price: Option<Amount>,
}

impl Pricing {
    /// Notes the fields that its model lacks or does not take. Whether they make sense is the domain's to say.
    pub fn read(mut self, path: &str, problems: &mut Problems) -> catalog::Pricing {
        let mut note =
            |field: &str, problem: String| problems.add(&format!("{path}.{field}"), problem);
        let name = self.model.0;
        let mut required = |field: &str, value: Option<Decimal>| {
            value.unwrap_or_else(|| {
                note(field, format!("Is required for {name}."));
                Decimal::ZERO
            })
        };
        let (exact, amount) = (
            |value: &mut Option<Wire<Exact>>| value.take().map(|value| value.0.0),
            |value: &mut Option<Amount>| value.take().map(Wire::into_inner),
        );
        let model =
            match name {
                PriceModel::PerUnit => Model::PerUnit {
                    unit_price: required("unit_price", exact(&mut self.unit_price)),
                },
                PriceModel::Graduated | PriceModel::Volume => {
                    let tiers = self.tiers.take().into_iter().flatten().enumerate().map(
                        |(index, mut tier)| {
                            let unit_price = exact(&mut tier.unit_price)
                                .or(tier.flat_price.map(|_| Decimal::ZERO));
                            catalog::Tier {
                                up_to: exact(&mut tier.up_to),
                                unit_price: required(
                                    &format!("tiers.{index}.unit_price"),
                                    unit_price,
                                ),
                                flat_price: amount(&mut tier.flat_price).unwrap_or_default(),
                            }
                        },
                    );
                    if name == PriceModel::Volume {
                        Model::Volume {
                            tiers: tiers.collect(),
                        }
                    } else {
                        Model::Graduated {
                            tiers: tiers.collect(),
                        }
                    }
                }
                PriceModel::Package => Model::Package {
                    package_size: required("package_size", exact(&mut self.package_size)),
                    package_price: required("package_price", amount(&mut self.package_price)),
                },
                PriceModel::Percentage => Model::Percentage {
                    percent: required("percent", amount(&mut self.percent)),
                    fixed_price: amount(&mut self.fixed_price).unwrap_or_default(),
                    minimum: amount(&mut self.minimum),
                    maximum: amount(&mut self.maximum),
                },
            };
        let included = exact(&mut self.included).unwrap_or_default();
        // The model has taken its own.
        if let Some(serde_json::Value::Object(left)) = poem_openapi::types::ToJSON::to_json(&self) {
            left.keys()
                .filter(|field| *field != "model")
                .for_each(|field| note(field, format!("Does not go with {name}.")));
        }
        catalog::Pricing { model, included }
    }

    /// By itself, where it is the field `pricing`.
    pub fn read_alone(self) -> Result<catalog::Pricing> {
        let mut problems = Problems::default();
        let pricing = self.read("pricing", &mut problems);
        problems.into_result().map(|()| pricing)
    }
}

impl From<&catalog::Pricing> for Pricing {
    fn from(pricing: &catalog::Pricing) -> Self {
        let bare = |model| Self {
            model: Choice(model),
            unit_price: None,
            tiers: None,
            package_size: None,
            package_price: None,
            percent: None,
            fixed_price: None,
            minimum: None,
            maximum: None,
            included: Some(Exact::of(pricing.included)),
        };
        let tier = |tier: &catalog::Tier| Tier {
            up_to: tier.up_to.map(Exact::of),
            unit_price: Some(Exact::of(tier.unit_price)),
            flat_price: Some(Wire(tier.flat_price)),
        };
        match pricing.model {
            Model::PerUnit { unit_price } => Self {
                unit_price: Some(Exact::of(unit_price)),
                ..bare(PriceModel::PerUnit)
            },
            Model::Graduated { ref tiers } => Self {
                tiers: Some(tiers.iter().map(tier).collect()),
                ..bare(PriceModel::Graduated)
            },
            Model::Volume { ref tiers } => Self {
                tiers: Some(tiers.iter().map(tier).collect()),
                ..bare(PriceModel::Volume)
            },
            Model::Package {
                package_size,
                package_price,
            } => Self {
                package_size: Some(Exact::of(package_size)),
                package_price: Some(Wire(package_price)),
                ..bare(PriceModel::Package)
            },
            Model::Percentage {
                percent,
                fixed_price,
                minimum,
                maximum,
            } => Self {
                percent: Some(Wire(percent)),
                fixed_price: Some(Wire(fixed_price)),
                minimum: minimum.map(Wire),
                maximum: maximum.map(Wire),
                ..bare(PriceModel::Percentage)
            },
        }
    }
}

/// The figures behind an amount.
#[derive(Object)]
pub struct Figures {
    /// All of them in words. On an invoice it is in the tenant's language.
    explanation: Option<String>,
    quantity: Option<Wire<Exact>>,
    /// The part of the quantity that was free.
    included: Option<Wire<Exact>>,
    /// For a whole cycle. A price without tiers has one.
    tiers: Vec<RatedTier>,
    /// The same before the change, where the line is for a change of one item.
    previous_tiers: Option<Vec<RatedTier>>,
    /// The least that a period costs, where that has a part in the amount.
    minimum: Option<Amount>,
    /// Empty for one whole cycle.
    share: Option<Share>,
    discount: Option<LineDiscount>,
    /// The amount before it was rounded, without its sign.
    unrounded: Option<Wire<Exact>>,
}

#[derive(Object)]
struct RatedTier {
    /// Of units, or of packages.
    quantity: Wire<Exact>,
    unit_price: Wire<Exact>,
    flat_price: Amount,
    package_size: Option<Wire<Exact>>,
}

/// `seconds` out of `cycle_seconds`, and then any further whole cycles.
#[derive(Object)]
struct Share {
    seconds: i64,
    cycle_seconds: i64,
    further_cycles: i64,
}

/// The discount that the line has a part of.
#[derive(Object)]
struct LineDiscount {
    coupon: Option<String>,
    percent: Option<Amount>,
    amount: Option<Amount>,
}

impl Figures {
    pub fn of(line: &Line, currency: Currency, locale: Locale) -> Self {
        let Breakdown {
            rating,
            previous,
            minimum,
            share,
            discount,
            ..
        } = line.breakdown.clone().unwrap_or_default();
        let tiers = |rating: &Rating| {
            Vec::from_iter(rating.tiers.iter().map(|tier| RatedTier {
                quantity: Exact::of(tier.quantity),
                unit_price: Exact::of(tier.unit_price),
                flat_price: Wire(tier.flat_price),
                package_size: tier.package_size.map(Exact::of),
            }))
        };
        let discount = discount.filter(|_| line.discount != 0).map(|applied| {
            let (percent, amount) = applied.reduction.as_given(currency);
            LineDiscount {
                coupon: applied.coupon,
                percent: percent.map(Wire),
                amount: amount.map(Wire),
            }
        });
        Self {
            explanation: line.explain(currency, locale),
            quantity: rating.as_ref().map(|rating| Exact::of(rating.quantity)),
            included: rating.as_ref().map(|rating| Exact::of(rating.included)),
            tiers: rating.as_ref().map(tiers).unwrap_or_default(),
            previous_tiers: previous.as_ref().map(tiers),
            minimum: minimum.map(money(currency)),
            share: share.map(|share| Share {
                seconds: share.seconds,
                cycle_seconds: share.cycle_seconds,
                further_cycles: share.further_cycles,
            }),
            discount,
            unrounded: line
                .breakdown
                .as_ref()
                .map(|breakdown| Exact::of(breakdown.exact(currency))),
        }
    }
}
