//! Exports. The database gives each row as a JSON array, and an amount as `[minor units, currency]`.

mod formats;
pub mod ledger;
pub mod tax_and_revenue;

use dunlin_billing::{Billing, Days};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result, named_enum};
use serde_json::Value;
use tokio::sync::Semaphore;

use formats::{Cell, Sheet};

const MAX_ROWS: i64 = 50_000;

/// One at a time in each process, so that their memory does not add up.
static EXPORTING: Semaphore = Semaphore::const_new(1);

named_enum! {
    pub enum ExportFormat { Xlsx, Csv, Json }
}

named_enum! {
    pub enum Segment { Active, Pending, Suspended, Cancelled, Expired, WithoutSubscription, All }
}

named_enum! {
    pub enum Exportable { Subscriptions, Invoices, Payments, Refunds }
}

pub struct Export {
    pub file_name: String,
    pub content_type: &'static str,
    pub bytes: Vec<u8>,
}

#[derive(Debug, Clone, Copy)]
pub struct Selection {
    pub format: ExportFormat,
    pub gateway: Option<Gateway>,
    pub days: Days,
    /// Whether times are the company's, as the console shows them, and not UTC.
    pub is_local: bool,
}

/// Revenue is what was paid less what was refunded, in one currency.
pub async fn customers(
    billing: &Billing,
    segment: Segment,
    currency: Currency,
    selection: Selection,
) -> Result<Export> {
    const COLUMNS: &[&str] = &[
        "customer_id",
        "full_name",
        "email",
        "tax_id",
        "phone",
        "signup_date",
        "subscription_status",
        "subscription_gateway",
        "plan_name",
        "last_payment_date",
        "total_revenue_cents",
        "chargeback_detected",
    ];
    let (from, until) = selection.days.bounds(billing.zone())?;
    let rows = sqlx::query_scalar!(
        r#"WITH revenue AS (
               SELECT tenant_id, max(paid_at) AS last_paid_at,
                   sum(amount - refunded_amount) FILTER (WHERE currency = $5) AS amount
               FROM payments
               WHERE status IN ('succeeded', 'refunded')
               GROUP BY tenant_id
           ),
           latest AS (
               SELECT DISTINCT ON (tenant_id) tenant_id, back_office_status, gateway, plan_version_id,
                   bool_or(has_chargeback) OVER tenant AS has_chargeback,
                   bool_or(back_office_status::text = $1) OVER tenant AS has_any
               FROM summaries
               WINDOW tenant AS (PARTITION BY tenant_id)
               ORDER BY tenant_id, started_at DESC, subscription_id DESC
           )
           SELECT json_build_array(
               customers.id, customers.name, email, tax_id, phone, customers.created_at, back_office_status,
               gateway, plans.name, last_paid_at, json_build_array(coalesce(amount, 0), $5::text),
               coalesce(has_chargeback, false)
           )::text AS "row!"
           FROM customers
           LEFT JOIN latest ON latest.tenant_id = customers.id
           LEFT JOIN revenue ON revenue.tenant_id = customers.id
           LEFT JOIN plan_versions ON plan_versions.id = plan_version_id
           LEFT JOIN plans ON plans.id = plan_id
           WHERE CASE
                   WHEN $1 IN ('active', 'pending', 'suspended') THEN has_any
                   WHEN $1 = 'without_subscription' THEN back_office_status IS NULL
                   ELSE $1 IN ('all', back_office_status::text)
               END
             AND ($2::gateway IS NULL OR gateway = $2)
             AND coalesce(customers.created_at >= $3, true)
             AND coalesce(customers.created_at < $4, true)
           ORDER BY customers.created_at, customers.id
           LIMIT $6"#,
        segment.to_string(),
        selection.gateway,
        from,
        until,
        currency.code(),
        MAX_ROWS + 1
    );
    write(
        billing,
        ("Customers", format!("customers_{segment}"), COLUMNS),
        rows.fetch_all(&billing.pool),
        selection,
    )
    .await
}

impl Exportable {
    /// The sheet's name, its columns, and the rows with their `gateway` and their time `at`.
    fn table(self) -> (&'static str, &'static [&'static str], &'static str) {
        match self {
            Self::Subscriptions => (
                "Subscriptions",
                &[
                    "id", "tenant_id", "tenant", "plan", "gateway", "status", "method", "currency",
                    "amount", "mrr", "created_at", "ended_at",
                ],
                "SELECT summaries.gateway, started_at AS at, json_build_array(
                     subscriptions.id, tenants.id, tenants.name, plans.name, summaries.gateway,
                     subscriptions.status, method, summaries.currency,
                     json_build_array(amount, summaries.currency),
                     json_build_array(mrr, summaries.currency), started_at, ended_at
                 ) AS cells
                 FROM summaries
                 JOIN subscriptions ON subscriptions.id = summaries.subscription_id
                 JOIN tenants ON tenants.id = summaries.tenant_id
                 LEFT JOIN plan_versions ON plan_versions.id = summaries.plan_version_id
                 LEFT JOIN plans ON plans.id = plan_versions.plan_id",
            ),
            Self::Invoices => (
                "Invoices",
                &[
                    "id", "number", "tenant_id", "tenant", "gateway", "status", "currency", "total",
                    "paid", "refunded", "issued_at", "due_date", "paid_at", "credit_applied", "credit_notes", "owed"],
                "SELECT gateway, issued_at AS at, json_build_array(
                     invoices.id, coalesce(number, gateway_invoice_id), tenant_id, name, gateway,
                     invoices.status, currency, json_build_array(total - credit_applied, currency),
                     json_build_array(paid_amount, currency),
                     json_build_array(refunded_amount, currency), issued_at, due_date, paid_at,
                     json_build_array(credit_applied, currency), json_build_array(credited_amount, currency),
                     json_build_array(amount_due(invoices), currency)
                 ) AS cells
                 FROM invoices JOIN tenants ON tenants.id = tenant_id
                 WHERE issued_at IS NOT NULL",
            ),
            Self::Payments => (
                "Payments",
                &[
                    "id", "invoice_id", "tenant_id", "tenant", "gateway", "gateway_id", "status",
                    "method", "currency", "amount", "fee", "refunded", "paid_at", "failed_at", "reference", "invoice_numbers"],
                "SELECT gateway, coalesce(paid_at, failed_at, payments.created_at) AS at, json_build_array(
                     payments.id, invoice_id, tenant_id, name, gateway, gateway_payment_id,
                     payments.status, method, currency, json_build_array(amount, currency),
                     json_build_array(fee, currency), json_build_array(refunded_amount, currency),
                     paid_at, failed_at, reference,
                    (
                        SELECT string_agg(coalesce(number, gateway_invoice_id), ', ' ORDER BY created_at, id) FROM invoices
                        WHERE id = ANY(payments.invoice_id || ARRAY(SELECT invoice_id FROM allocations WHERE payment_id = payments.id))
                    )
                ) AS cells
                 FROM payments JOIN tenants ON tenants.id = tenant_id",
            ),
            Self::Refunds => (
                "Refunds",
                &[
                    "id", "payment_id", "tenant_id", "tenant", "gateway", "status", "currency",
                    "amount", "reason", "created_at",
                ],
                "SELECT gateway, refunds.created_at AS at, json_build_array(
                     refunds.id, payment_id, tenants.id, name, gateway, refunds.status, currency,
                     json_build_array(refunds.amount, currency), reason, refunds.created_at
                 ) AS cells
                 FROM refunds
                 JOIN payments ON payments.id = payment_id
                 JOIN tenants ON tenants.id = refunds.tenant_id
                 WHERE refunds.amount > 0",
            ),
        }
    }

    pub async fn export(self, billing: &Billing, selection: Selection) -> Result<Export> {
        let ((name, columns, table), (from, until)) =
            (self.table(), selection.days.bounds(billing.zone())?);
        let sql = format!(
            "SELECT cells::text
             FROM ({table}) AS exported
             WHERE coalesce(gateway = $1, true) AND coalesce(at >= $2, true) AND coalesce(at < $3, true)
             ORDER BY at, cells ->> 0
             LIMIT $4"
        );
        let rows = sqlx::query_scalar(sqlx::AssertSqlSafe(sql))
            .bind(selection.gateway)
            .bind(from)
            .bind(until)
            .bind(MAX_ROWS + 1);
        write(
            billing,
            (name, self.to_string(), columns),
            rows.fetch_all(&billing.pool),
            selection,
        )
        .await
    }
}

async fn write(
    billing: &Billing,
    (name, stem, columns): (&'static str, String, &'static [&'static str]),
    rows: impl Future<Output = sqlx::Result<Vec<String>>>,
    Selection {
        format, is_local, ..
    }: Selection,
) -> Result<Export> {
    let zone = is_local.then(|| billing.zone());
    let turn = EXPORTING.acquire().await.map_err(Error::internal)?;
    let (rows, generated_at) = (rows.await?, billing.now(&billing.pool).await?);
    if rows.len() as i64 > MAX_ROWS {
        return Err(Error::invalid(
            "rows",
            format!("There are over {MAX_ROWS}. Export fewer days at a time."),
        ));
    }
    // Each row is freed as it is read.
    let rows = rows.into_iter().map(move |row| {
        let values: Vec<Value> = serde_json::from_str(&row)?;
        Ok((columns.iter().zip(values))
            .map(|(column, value)| Cell::read(column, value).in_zone(zone))
            .collect())
    });
    let task = tokio::task::spawn_blocking(move || {
        let (_turn, mut bytes) = (turn, Vec::new());
        let file_name = formats::file_name(&stem, generated_at, format);
        Sheet {
            name,
            stem,
            columns,
            rows,
            generated_at,
            zone,
        }
        .write(format, &mut bytes)?;
        Ok(Export {
            file_name,
            content_type: format.content_type(),
            bytes,
        })
    });
    task.await.map_err(Error::internal)?
}
