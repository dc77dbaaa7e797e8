use dunlin_billing::tax::rates;
use dunlin_domain::tax::{self, TaxRateEdit, eu};
use poem_openapi::param::Path;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use crate::access::{Admin, IdempotencyKey, Support};
use crate::error::ApiError;
use crate::platform::Tag;
use crate::platform::envelope::{Created, Reply, created, reply, reply_all};
use crate::wire::{Amount, Body, Day, Draft, Moment, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tax")]
impl Routes {
    /// List the tax rates that staff have entered
    ///
    /// By country and region, oldest first.
    #[oai(path = "/tax-rates", method = "get", operation_id = "listTaxRates")]
    async fn list(&self, staff: Support) -> Reply<Vec<TaxRate>> {
        reply_all(rates::list(&staff.billing).await?)
    }

    /// List the EU's standard rates
    ///
    /// They apply with `eu_vat` on, except where a rate that staff have entered does.
    #[oai(
        path = "/eu-vat-rates",
        method = "get",
        operation_id = "listEuVatRates"
    )]
    async fn standard(&self, _staff: Support) -> Reply<Vec<EuVatRate>> {
        reply_all(eu::standard_rates().map(|rate| EuVatRate {
            country: rate.country.into(),
            percent: Wire(rate.percent),
            from: Wire(rate.first_day),
            until: rate.last_day.map(Wire),
        }))
    }

    /// Create a tax rate
    ///
    /// It needs a `name`, a `percent` and a `country`. All that match a buyer's address apply. The first one turns tax on.
    ///
    /// - 409: A rate of the same name holds in the same place on some of its days.
    #[oai(path = "/tax-rates", method = "post", operation_id = "createTaxRate")]
    async fn create(
        &self,
        staff: Admin,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<TaxRateTerms>,
    ) -> Result<Created<TaxRate>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        created(rates::save(&staff.billing, None, body.into(), &cause).await?)
    }

    /// Change a tax rate
    ///
    /// What is absent stays as it is, and `null` removes. `until` ends it. Invoices that were issued keep their tax.
    ///
    /// - 409: A rate of the same name holds in the same place on some of its days.
    #[oai(
        path = "/tax-rates/:id",
        method = "put",
        operation_id = "updateTaxRate"
    )]
    async fn edit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<TaxRateTerms>,
    ) -> Reply<TaxRate> {
        reply(rates::save(&staff.billing, Some(id.0), body.into(), &staff.cause).await?)
    }
}

#[derive(Object)]
pub struct TaxRateTerms {
    /// Invoices print it.
    name: Option<Text>,
    /// From 0 to 100, with up to four decimals.
    percent: Option<Amount>,
    /// Its two letters.
    country: Option<Text>,
    /// As addresses have it, in any letter case. By default the whole country.
    region: MaybeUndefined<Text>,
    /// Its first day, in the company's time zone.
    from: MaybeUndefined<Day>,
    /// Its last day.
    until: MaybeUndefined<Day>,
}

impl From<TaxRateTerms> for TaxRateEdit {
    fn from(body: TaxRateTerms) -> Self {
        Self {
            name: body.name.map(String::from),
            percent: body.percent.map(Wire::into_inner),
            country: body.country.map(String::from),
            region: edited(body.region),
            first_day: edited(body.from.map_value(Wire::into_inner)),
            last_day: edited(body.until.map_value(Wire::into_inner)),
        }
    }
}

#[derive(Object)]
struct TaxRate {
    id: Uuid,
    name: String,
    percent: Amount,
    country: String,
    region: Option<String>,
    from: Option<Day>,
    until: Option<Day>,
    created_at: Moment,
    updated_at: Moment,
}

impl From<tax::TaxRate> for TaxRate {
    fn from(rate: tax::TaxRate) -> Self {
        Self {
            id: rate.id,
            name: rate.name,
            percent: Wire(rate.percent),
            country: rate.country,
            region: rate.region,
            from: rate.first_day.map(Wire),
            until: rate.last_day.map(Wire),
            created_at: Wire(rate.created_at),
            updated_at: Wire(rate.updated_at),
        }
    }
}

#[derive(Object)]
struct EuVatRate {
    country: String,
    percent: Amount,
    from: Day,
    until: Option<Day>,
}
