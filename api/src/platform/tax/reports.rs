use dunlin_billing::{Billing, Days};
use dunlin_domain::Result;
use dunlin_domain::money::Currency;
use dunlin_domain::tax::{TaxCategory, TaxScheme};
use dunlin_domain::time::Month;
use dunlin_reports::export::ExportFormat;
use dunlin_reports::export::tax_and_revenue::FinanceReport;
use dunlin_reports::{recognition, tax};
use poem_openapi::param::Query;
use poem_openapi::{Object, OpenApi};

use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::platform::Tag;
use crate::platform::envelope::{NamedRef, Reply, from_and_to, money, reply_all};
use crate::wire::{Amount, Choice, DayOrMonth, Exported, Wire};

pub struct Routes;

/// A day or a month, in the company's time zone. Both ends are included.
type Bound = Query<Option<Wire<DayOrMonth>>>;
type Format = Query<Option<Choice<ExportFormat>>>;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Accounting")]
impl Routes {
    /// Get the sales and the tax, by rate
    ///
    /// Less credit notes and voids, each on its own day. `from` and `to` are days or months, and are included. In each currency the tax adds up to the ledger's.
    #[oai(path = "/reports/tax", method = "get", operation_id = "getTaxReport")]
    async fn tax(&self, staff: Support, from: Bound, to: Bound) -> Reply<Vec<TaxReportRow>> {
        reply_all(tax::by_rate(&staff.billing, days(from, to)?).await?)
    }

    /// Get the sales under reverse charge, by VAT id
    #[oai(
        path = "/reports/reverse-charges",
        method = "get",
        operation_id = "getReverseCharges"
    )]
    async fn reverse_charges(
        &self,
        staff: Support,
        from: Bound,
        to: Bound,
    ) -> Reply<Vec<ReverseCharge>> {
        reply_all(tax::reverse_charges(&staff.billing, days(from, to)?).await?)
    }

    /// Get revenue by the month that earns it
    ///
    /// For each currency, oldest first, and without tax. By default the last twelve months. One that is not over has all that the invoices so far will earn in it.
    #[oai(
        path = "/reports/revenue",
        method = "get",
        operation_id = "getRevenueReport"
    )]
    async fn revenue(&self, staff: Support, from: Bound, to: Bound) -> Reply<Vec<RevenueMonth>> {
        reply_all(
            recognition::by_month(&staff.billing, &months(&staff.billing, from, to).await?).await?,
        )
    }

    /// Get revenue by month of billing
    ///
    /// What each month's invoices bring in each month of the report. Revenue that is earned before it is billed counts as billed in its own month.
    #[oai(
        path = "/reports/revenue/waterfall",
        method = "get",
        operation_id = "getRevenueWaterfall"
    )]
    async fn waterfall(&self, staff: Support, from: Bound, to: Bound) -> Reply<Vec<WaterfallRow>> {
        let months = months(&staff.billing, from, to).await?;
        reply_all(
            recognition::waterfall(&staff.billing, &months)
                .await?
                .into_iter()
                .map(|row| {
                    let money = money(row.currency);
                    let recognized =
                        months
                            .iter()
                            .zip(row.recognized)
                            .map(|(month, amount)| MonthAmount {
                                month: Wire(*month),
                                amount: money(amount),
                            });
                    WaterfallRow {
                        currency: Wire(row.currency),
                        billed_in: Wire(row.billed_in),
                        recognized: recognized.collect(),
                        later: money(row.later),
                    }
                }),
        )
    }

    /// Export the tax report
    #[oai(path = "/exports/tax", method = "get", operation_id = "exportTax")]
    async fn export_tax(
        &self,
        staff: Admin,
        format: Format,
        from: Bound,
        to: Bound,
    ) -> Result<Exported, ApiError> {
        export(&staff.billing, FinanceReport::Tax, format, days(from, to)?).await
    }

    /// Export the sales under reverse charge
    #[oai(
        path = "/exports/reverse-charges",
        method = "get",
        operation_id = "exportReverseCharges"
    )]
    async fn export_reverse_charges(
        &self,
        staff: Admin,
        format: Format,
        from: Bound,
        to: Bound,
    ) -> Result<Exported, ApiError> {
        export(
            &staff.billing,
            FinanceReport::ReverseCharges,
            format,
            days(from, to)?,
        )
        .await
    }

    /// Export the revenue report
    #[oai(
        path = "/exports/revenue",
        method = "get",
        operation_id = "exportRevenue"
    )]
    async fn export_revenue(
        &self,
        staff: Admin,
        format: Format,
        from: Bound,
        to: Bound,
    ) -> Result<Exported, ApiError> {
        export(
            &staff.billing,
            FinanceReport::Revenue,
            format,
            days(from, to)?,
        )
        .await
    }
}

fn days(from: Bound, to: Bound) -> Result<Days> {
    from_and_to(
        Query(from.0.map(|from| Wire(from.0.0))),
        Query(to.0.map(|to| Wire(to.0.1))),
    )
}

async fn months(billing: &Billing, from: Bound, to: Bound) -> Result<Vec<Month>> {
    let Days { from, to } = days(from, to)?;
    recognition::months(billing, from, to).await
}

async fn export(
    billing: &Billing,
    report: FinanceReport,
    format: Format,
    days: Days,
) -> Result<Exported, ApiError> {
    Ok(Exported(
        report
            .export(
                billing,
                days,
                format.0.map_or(ExportFormat::Xlsx, Choice::into_inner),
            )
            .await?
            .into(),
    ))
}

/// The tax on a gateway's invoices has a row of its own, with only a name, a currency and the tax.
#[derive(Object)]
struct TaxReportRow {
    /// `domestic` belongs on the VAT return, and `oss` on that of the One Stop Shop.
    scheme: Option<Choice<TaxScheme>>,
    category: Option<Choice<TaxCategory>>,
    country: Option<String>,
    region: Option<String>,
    name: String,
    percent: Option<Amount>,
    currency: Wire<Currency>,
    base: Option<Amount>,
    tax: Amount,
    /// The company's. Empty for documents in another that have no exchange rate.
    converted_currency: Option<Wire<Currency>>,
    converted_base: Option<Amount>,
    converted_tax: Option<Amount>,
}

fn converted(currency: Option<Currency>, amount: Option<i64>) -> Option<Amount> {
    Some(money(currency?)(amount?))
}

impl From<tax::TaxRow> for TaxReportRow {
    fn from(row: tax::TaxRow) -> Self {
        Self {
            scheme: row.scheme.map(Choice),
            category: row.category().map(Choice),
            percent: row.percent().map(Wire),
            country: row.country,
            region: row.region,
            name: row.name,
            currency: Wire(row.currency),
            base: row.base.map(money(row.currency)),
            tax: money(row.currency)(row.tax),
            converted_currency: row.converted_currency.map(Wire),
            converted_base: converted(row.converted_currency, row.converted_base),
            converted_tax: converted(row.converted_currency, row.converted_tax),
        }
    }
}

#[derive(Object)]
struct ReverseCharge {
    vat_id: String,
    tenant: NamedRef,
    currency: Wire<Currency>,
    base: Amount,
    converted_currency: Option<Wire<Currency>>,
    converted_base: Option<Amount>,
}

impl From<tax::ReverseCharge> for ReverseCharge {
    fn from(row: tax::ReverseCharge) -> Self {
        Self {
            vat_id: row.vat_id,
            tenant: NamedRef {
                id: row.tenant_id,
                name: row.tenant_name,
            },
            currency: Wire(row.currency),
            base: money(row.currency)(row.base),
            converted_currency: row.converted_currency.map(Wire),
            converted_base: converted(row.converted_currency, row.converted_base),
        }
    }
}

/// `deferred` less `unbilled` moves by `billed` less `recognized`.
#[derive(Object)]
struct RevenueMonth {
    month: Wire<Month>,
    currency: Wire<Currency>,
    /// Less credit notes, refunds, voids, write-offs and chargebacks.
    billed: Amount,
    earned: Amount,
    /// What those took back of revenue that had been earned.
    corrections: Amount,
    /// `earned` less `corrections`.
    recognized: Amount,
    /// At its end: billed and not earned, with the prepaid credit that is not used.
    deferred: Amount,
    /// At its end: earned and not billed.
    unbilled: Amount,
    /// Credit that was given away, less what has expired of that. It is in none of the other figures.
    goodwill: Amount,
}

impl From<recognition::RevenueMonth> for RevenueMonth {
    fn from(row: recognition::RevenueMonth) -> Self {
        let money = money(row.currency);
        Self {
            month: Wire(row.month),
            currency: Wire(row.currency),
            billed: money(row.billed),
            earned: money(row.earned),
            corrections: money(row.corrections),
            recognized: money(row.recognized()),
            deferred: money(row.deferred),
            unbilled: money(row.unbilled),
            goodwill: money(row.goodwill),
        }
    }
}

#[derive(Object)]
struct WaterfallRow {
    currency: Wire<Currency>,
    billed_in: Wire<Month>,
    recognized: Vec<MonthAmount>,
    /// What the months after the report's bring.
    later: Amount,
}

#[derive(Object)]
struct MonthAmount {
    month: Wire<Month>,
    amount: Amount,
}
