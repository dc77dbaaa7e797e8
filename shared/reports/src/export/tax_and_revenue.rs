//! The tax and revenue reports as files.

use chrono::NaiveDate;
use dunlin_billing::{Billing, Days};
use dunlin_domain::{Result, named_enum};
use serde_json::{Value, json};

use super::{Export, ExportFormat, write};
use crate::{recognition, tax};

named_enum! {
    pub enum FinanceReport {
        Tax,
        ReverseCharges,
        Revenue,
    }
}

impl FinanceReport {
    pub async fn export(
        self,
        billing: &Billing,
        days: Days,
        format: ExportFormat,
    ) -> Result<Export> {
        let (name, columns, rows): (_, &[&str], _) = match self {
            Self::Tax => (
                "Tax",
                &[
                    "scheme",
                    "category",
                    "country",
                    "region",
                    "name",
                    "percent",
                    "currency",
                    "base",
                    "tax",
                    "converted_currency",
                    "converted_base",
                    "converted_tax",
                ],
                tax_rows(billing, days).await?,
            ),
            Self::ReverseCharges => (
                "Reverse charges",
                &[
                    "vat_id",
                    "tenant_id",
                    "tenant",
                    "currency",
                    "base",
                    "converted_currency",
                    "converted_base",
                ],
                reverse_charge_rows(billing, days).await?,
            ),
            Self::Revenue => (
                "Revenue",
                &[
                    "month",
                    "currency",
                    "billed",
                    "earned",
                    "corrections",
                    "recognized",
                    "deferred",
                    "unbilled",
                    "goodwill",
                ],
                revenue_rows(billing, days.from, days.to).await?,
            ),
        };
        let rows = rows.iter().map(Value::to_string).collect();
        write(
            billing,
            (name, self.to_string(), columns),
            async { Ok(rows) },
            super::Selection {
                format,
                gateway: None,
                days,
                is_local: false,
            },
        )
        .await
    }
}

async fn tax_rows(billing: &Billing, days: Days) -> Result<Vec<Value>> {
    let rows = tax::by_rate(billing, days).await?.into_iter().map(|row| {
        let (category, currency, converted) = (
            row.category().map(|category| category.to_string()),
            row.currency,
            row.converted_currency,
        );
        json!([
            row.scheme,
            category,
            row.country,
            row.region,
            row.name,
            row.percent(),
            currency,
            (row.base, currency),
            (row.tax, currency),
            converted,
            (row.converted_base, converted),
            (row.converted_tax, converted)
        ])
    });
    Ok(rows.collect())
}

async fn reverse_charge_rows(billing: &Billing, days: Days) -> Result<Vec<Value>> {
    let rows = tax::reverse_charges(billing, days)
        .await?
        .into_iter()
        .map(|row| {
            json!([
                row.vat_id,
                row.tenant_id,
                row.tenant_name,
                row.currency,
                (row.base, row.currency),
                row.converted_currency,
                (row.converted_base, row.converted_currency)
            ])
        });
    Ok(rows.collect())
}

async fn revenue_rows(
    billing: &Billing,
    from: Option<NaiveDate>,
    to: Option<NaiveDate>,
) -> Result<Vec<Value>> {
    let rows = recognition::by_month(billing, &recognition::months(billing, from, to).await?)
        .await?
        .into_iter()
        .map(|row| {
            let amounts = [
                row.billed,
                row.earned,
                row.corrections,
                row.recognized(),
                row.deferred,
                row.unbilled,
                row.goodwill,
            ];
            [json!(row.month.to_string()), json!(row.currency)]
                .into_iter()
                .chain(amounts.map(|amount| json!((amount, row.currency))))
                .collect()
        });
    Ok(rows.collect())
}
