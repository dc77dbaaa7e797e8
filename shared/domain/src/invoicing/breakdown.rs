//! The figures behind a line's amount, and how they are put into words.

use serde::{Deserialize, Serialize};

use super::Line;
use crate::catalog::{Pricing, Rating, check_quantity};
use crate::locale::Locale;
use crate::money::{Currency, Decimal};
use crate::subscription::AppliedDiscount;
use crate::time::Share;
use crate::{Error, Problems, Result};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Breakdown {
    /// What the line would come to for one whole cycle.
    pub rate: i64,
    /// How its item is priced. Unused time is credited at what was billed, and has none of its own.
    pub rating: Option<Rating>,
    /// How it was priced before, where the line is for a change of the item.
    pub previous: Option<Rating>,
    /// The least that a period costs, where that has a part in the rate.
    pub minimum: Option<i64>,
    pub share: Option<Share>,
    pub discount: Option<AppliedDiscount>,
    /// How many events a percentage priced, each by itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub events: Option<i64>,
    /// What earlier invoices billed of the same usage.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub billed_before: Option<i64>,
}

impl Breakdown {
    /// The line's amount before it was rounded, without its sign.
    pub fn exact(&self, currency: Currency) -> Decimal {
        let (rate, billed) = (
            currency.to_decimal(self.rate),
            currency.to_decimal(self.billed_before.unwrap_or(0)),
        );
        match (self.share, &self.rating) {
            (Some(share), _) => {
                let part = rate * Decimal::from(share.seconds) / Decimal::from(share.cycle_seconds);
                (part + rate * Decimal::from(share.further_cycles))
                    .round_dp(currency.decimals() + 4)
            }
            (None, Some(rating)) if self.previous.is_none() => rating.exact - billed,
            _ => rate - billed,
        }
    }
}

impl Line {
    /// What a quantity would be billed at a pricing that is being tried out.
    pub fn at_pricing(pricing: &Pricing, quantity: Decimal, currency: Currency) -> Result<Self> {
        let mut problems = Problems::default();
        pricing.check("pricing", &mut problems);
        problems.check("quantity", check_quantity(quantity));
        problems.into_result()?;
        let rating = pricing.rate(quantity);
        let rate = rating
            .as_ref()
            .and_then(|rating| currency.round(rating.exact));
        let rate = rate.ok_or_else(|| {
            Error::invalid("quantity", "The price of this has more than 15 digits.")
        })?;
        Ok(Self {
            breakdown: Some(Breakdown {
                rate,
                rating,
                ..Breakdown::default()
            }),
            ..Self::single("", rate)
        })
    }
    /// Such as "1,000 × 0.010 + 500 × 0.008, for 12 of 30 days."
    pub fn explain(&self, currency: Currency, locale: Locale) -> Option<String> {
        let (figures, words) = (self.breakdown.as_ref()?, Words { currency, locale });
        let mut sum = words.rate(figures);
        if let Some(share) = figures.share {
            sum = format!("{sum}, {}", words.share(share));
        }
        if let Some(billed) = figures.billed_before {
            sum = locale.text_with(
                "why-billed-before",
                &[("sum", &sum), ("billed", &words.amount(billed))],
            );
        }
        let minimum = figures.minimum.filter(|_| figures.previous.is_some());
        let sentences = [
            Some(sum),
            minimum.map(|minimum| {
                locale.text_with("why-at-least", &[("minimum", &words.amount(minimum))])
            }),
            words.rounding(figures.exact(currency), self.amount.abs()),
            figures
                .discount
                .as_ref()
                .filter(|_| self.discount != 0)
                .map(|discount| words.discount(discount, self.discount)),
        ];
        Some(Vec::from_iter(sentences.into_iter().flatten()).join(". ") + ".")
    }
}

struct Words {
    currency: Currency,
    locale: Locale,
}

impl Words {
    fn amount(&self, minor_units: i64) -> String {
        self.locale.number(self.currency.to_decimal(minor_units))
    }

    fn quantity(&self, quantity: Decimal) -> String {
        self.locale.number(quantity.normalize())
    }

    fn rate(&self, figures: &Breakdown) -> String {
        let rate = self.amount(figures.rate);
        match (&figures.previous, &figures.rating, figures.minimum) {
            (Some(previous), Some(rating), _) => self.locale.text_with(
                "why-change",
                &[
                    ("old", &self.tiers(previous)),
                    ("new", &self.tiers(rating)),
                    ("rate", &rate),
                ],
            ),
            (_, Some(rating), _) => self.tiers(rating),
            (_, None, Some(minimum)) => self.locale.text_with(
                "why-minimum",
                &[
                    ("minimum", &self.amount(minimum)),
                    ("items", &self.amount(minimum - figures.rate)),
                ],
            ),
            (_, None, None) if figures.events.is_some() => {
                let events = self.quantity(figures.events.unwrap_or(0).into());
                self.locale
                    .text_with("why-events", &[("events", &events), ("rate", &rate)])
            }
            (_, None, None) => self.locale.text_with("why-billed", &[("rate", &rate)]),
        }
    }

    /// Unit prices all get as many decimals as the finest has, so that they compare at a glance.
    fn tiers(&self, rating: &Rating) -> String {
        let finest = rating
            .tiers
            .iter()
            .map(|tier| tier.unit_price.normalize().scale())
            .max();
        let price = |price: Decimal, decimals: u32| {
            let mut price = price.normalize();
            price.rescale(price.scale().max(decimals).max(self.currency.decimals()));
            self.locale.number(price)
        };
        let mut terms = Vec::new();
        if !rating.included.is_zero() {
            terms.push(self.locale.text_with(
                "why-included",
                &[("quantity", &self.quantity(rating.included))],
            ));
        }
        for tier in &rating.tiers {
            let product = format!(
                "{} × {}",
                self.quantity(tier.quantity),
                price(tier.unit_price, finest.unwrap_or(0))
            );
            let product = match tier.package_size {
                Some(size) => self.locale.text_with(
                    "why-packages",
                    &[("product", &product), ("size", &self.quantity(size))],
                ),
                None => product,
            };
            terms.extend((!tier.quantity.is_zero()).then_some(product));
            terms.extend((!tier.flat_price.is_zero()).then(|| price(tier.flat_price, 0)));
        }
        if terms.is_empty() {
            self.amount(0)
        } else {
            terms.join(" + ")
        }
    }

    fn share(&self, share: Share) -> String {
        let days = |seconds: i64| {
            self.quantity((Decimal::from(seconds) / Decimal::from(86_400)).round_dp(4))
        };
        let key = if share.further_cycles > 0 {
            "why-share-and-cycles"
        } else {
            "why-share"
        };
        self.locale.text_with(
            key,
            &[
                ("days", &days(share.seconds)),
                ("whole", &days(share.cycle_seconds)),
                ("cycles", &share.further_cycles.to_string()),
            ],
        )
    }

    fn rounding(&self, exact: Decimal, amount: i64) -> Option<String> {
        (exact != self.currency.to_decimal(amount)).then(|| {
            self.locale.text_with(
                "why-rounded",
                &[
                    ("exact", &self.quantity(exact)),
                    ("amount", &self.amount(amount)),
                ],
            )
        })
    }

    fn discount(&self, discount: &AppliedDiscount, part: i64) -> String {
        let size = match discount.reduction.as_given(self.currency) {
            (Some(percent), _) => format!("{}%", self.quantity(percent)),
            (_, amount) => self.locale.number(amount.unwrap_or_default()),
        };
        let (key, code) = discount
            .coupon
            .as_deref()
            .map_or(("why-discount", ""), |code| ("why-coupon", code));
        self.locale.text_with(
            key,
            &[
                ("code", code),
                ("size", &size),
                ("amount", &self.amount(part)),
            ],
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::pricing::tests::{graduated, number, package};
    use crate::subscription::Reduction;

    #[test]
    fn a_line_is_explained_in_its_readers_language() {
        let share = Some(Share {
            seconds: 12 * 86_400,
            cycle_seconds: 30 * 86_400,
            further_cycles: 0,
        });
        let tiered = Breakdown {
            rate: 1400,
            rating: graduated("1000:0.01 :0.008").rate(number("1500")),
            ..Breakdown::default()
        };
        let discount = Some(AppliedDiscount {
            reduction: Reduction::BasisPoints(2000),
            coupon: Some("LAUNCH".into()),
        });
        for (breakdown, amounts, locale, words) in [
            (
                Breakdown {
                    share,
                    ..tiered.clone()
                },
                (560, 0),
                Locale::En,
                "1,000 × 0.010 + 500 × 0.008, for 12 of 30 days.",
            ),
            (
                Breakdown {
                    share,
                    ..tiered.clone()
                },
                (560, 0),
                Locale::PtBr,
                "1.000 × 0,010 + 500 × 0,008, por 12 de 30 dias.",
            ),
            (
                Breakdown {
                    discount,
                    ..tiered.clone()
                },
                (1400, 280),
                Locale::En,
                "1,000 × 0.010 + 500 × 0.008. Coupon LAUNCH (20%) takes off 2.80.",
            ),
            (
                Breakdown {
                    rating: graduated(":0.0004+1").rate(number("1234")),
                    ..tiered.clone()
                },
                (149, 0),
                Locale::En,
                "1,234 × 0.0004 + 1.00. 1.4936 is rounded to 1.49.",
            ),
            (
                Breakdown {
                    rating: package("100", "5", "100").rate(number("201")),
                    ..tiered.clone()
                },
                (1000, 0),
                Locale::En,
                "100 included + 2 × 5.00 per 100.",
            ),
            (
                Breakdown {
                    previous: Some(Rating::default()),
                    share,
                    ..tiered.clone()
                },
                (560, 0),
                Locale::En,
                "From 0.00 to 1,000 × 0.010 + 500 × 0.008: 14.00 a period, for 12 of 30 days.",
            ),
            (
                Breakdown {
                    rating: None,
                    minimum: Some(5000),
                    ..tiered.clone()
                },
                (1400, 0),
                Locale::En,
                "The minimum of 50.00, less 36.00 for the items.",
            ),
            (
                Breakdown {
                    rating: None,
                    share,
                    ..tiered.clone()
                },
                (-560, 0),
                Locale::En,
                "Billed at 14.00 a period, for 12 of 30 days.",
            ),
        ] {
            let line = Line {
                discount: amounts.1,
                breakdown: Some(breakdown),
                ..Line::single("", amounts.0)
            };
            assert_eq!(line.explain(Currency::BRL, locale).unwrap(), words);
        }
    }
}
