//! Loading what is open of accounts: one query a table, however many tenants.
//! A row type has exactly its table's columns, which `SELECT *` has the compiler check.

use dunlin_domain::access::Hold;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::customer::Tenant;
use dunlin_domain::dunning::Step;
use dunlin_domain::invoicing::{CreditNote, CreditNoteLines, Invoice, PendingLine};
use dunlin_domain::mirror::{Command, Operation};
use dunlin_domain::payments::{
    Allocation, Attempt, Charge, CreditGrant, Dispute, Payment, Refund, SavedMethod,
};
use dunlin_domain::subscription::{Items, Subscription};
use dunlin_domain::{Error, Result};
use sqlx::{Executor, PgConnection, query_as};
use uuid::Uuid;

use super::context::context_for;
use super::usage;
use crate::Billing;

/// A change finds all its rows by index. Planning that anew each time would take longer than doing it.
const BY_INDEX: &str =
    "SET LOCAL plan_cache_mode = force_generic_plan; SET LOCAL enable_seqscan = off;
    SET LOCAL random_page_cost = 1; SET LOCAL jit = off";

/// What a change needs besides what is open.
#[derive(Debug, Default)]
pub struct Scope {
    /// Of plans or of their versions.
    pub plan_ids: Vec<Uuid>,
    pub invoice_ids: Vec<Uuid>,
    /// A gateway's ids of subscriptions, invoices and payments.
    pub gateway_ids: Vec<String>,
    pub attempt_ids: Vec<Uuid>,
    pub coupon_codes: Vec<String>,
    /// The tenants whose whole history is needed.
    pub history_of: Vec<Uuid>,
}

impl Scope {
    pub fn open() -> Self {
        Self::default()
    }

    pub fn plan(id: impl Into<Option<Uuid>>) -> Self {
        Self {
            plan_ids: Vec::from_iter(id.into()),
            ..Self::open()
        }
    }

    pub fn invoice(id: impl Into<Option<Uuid>>) -> Self {
        Self {
            invoice_ids: Vec::from_iter(id.into()),
            ..Self::open()
        }
    }

    pub fn attempt(id: Uuid) -> Self {
        Self {
            attempt_ids: vec![id],
            ..Self::open()
        }
    }

    pub fn history(tenant_id: Uuid) -> Self {
        Self {
            history_of: vec![tenant_id],
            ..Self::open()
        }
    }

    pub fn redeeming(self, code: Option<&str>) -> Self {
        Self {
            coupon_codes: Vec::from_iter(code.map(str::to_owned)),
            ..self
        }
    }
}

/// Locks in the order of ids, so that two batches cannot wait for each other.
pub async fn lock_accounts(
    connection: &mut PgConnection,
    ids: &[Uuid],
    scope: &Scope,
) -> Result<Vec<TenantAccount>> {
    connection.execute(sqlx::raw_sql(BY_INDEX)).await?;
    let tenants = query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        ids
    );
    let tenants = tenants.fetch_all(&mut *connection).await?;
    usage::lock(connection, ids).await?;
    accounts_of(connection, tenants, scope).await
}

/// For a look at what a change would do.
pub async fn read_accounts(
    connection: &mut PgConnection,
    ids: &[Uuid],
    scope: &Scope,
) -> Result<Vec<TenantAccount>> {
    let tenants = query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = ANY($1) ORDER BY id",
        ids
    );
    let tenants = tenants.fetch_all(&mut *connection).await?;
    accounts_of(connection, tenants, scope).await
}

pub async fn read_account(
    connection: &mut PgConnection,
    id: Uuid,
    scope: &Scope,
) -> Result<TenantAccount> {
    read_accounts(connection, &[id], scope)
        .await?
        .pop()
        .ok_or(Error::NotFound("Tenant"))
}

pub async fn read_with_context(
    billing: &Billing,
    id: Uuid,
    scope: &Scope,
) -> Result<(TenantAccount, Context)> {
    let mut connection = billing.pool.acquire().await?;
    let account = read_account(&mut connection, id, scope).await?;
    let context = context_for(
        billing,
        &mut connection,
        std::slice::from_ref(&account),
        &scope.plan_ids,
    )
    .await?;
    Ok((account, context))
}

/// `tenants` are in the order of their ids.
async fn accounts_of(
    connection: &mut PgConnection,
    tenants: Vec<Tenant>,
    scope: &Scope,
) -> Result<Vec<TenantAccount>> {
    let ids = Vec::from_iter(tenants.iter().map(|tenant| tenant.id));
    let mut accounts = Vec::from_iter(tenants.into_iter().map(TenantAccount::new));
    if ids.is_empty() {
        return Ok(accounts);
    }
    macro_rules! load {
        ($list:ident = $query:expr) => {
            for row in $query.fetch_all(&mut *connection).await? {
                if let Ok(position) = ids.binary_search(&row.tenant_id) {
                    accounts[position].$list.push(row);
                }
            }
        };
    }
    for (tenant_id, line) in pending_lines(connection, &ids).await? {
        if let Ok(position) = ids.binary_search(&tenant_id) {
            accounts[position].pending_lines.push(line);
        }
    }
    for (tenant_id, found) in usage::read(&mut *connection, &ids).await? {
        if let Ok(position) = ids.binary_search(&tenant_id) {
            accounts[position].usage = Some(found);
        }
    }
    load!(
        holds = query_as!(
            Hold,
            "SELECT * FROM holds WHERE tenant_id = ANY($1) ORDER BY kind",
            &ids
        )
    );
    load!(
        subscriptions = query_as!(
            Subscription,
            r#"SELECT *, array_to_json(ARRAY(
                   SELECT item FROM subscription_items AS item WHERE subscription_id = id ORDER BY position
               )) AS "items!: Items"
               FROM subscriptions WHERE tenant_id = ANY($1) ORDER BY id"#,
            &ids
        )
    );
    let may_give_back = |each: &Subscription| {
        each.coupon().is_some() && each.ended_at.is_none() && each.status.never_started()
    };
    if !scope.coupon_codes.is_empty()
        || accounts
            .iter()
            .flat_map(|account| &account.subscriptions)
            .any(may_give_back)
    {
        let redemptions = sqlx::query!(
            "SELECT tenant_id, coupon_id FROM coupon_redemptions WHERE tenant_id = ANY($1)",
            &ids
        );
        for row in redemptions.fetch_all(&mut *connection).await? {
            if let Ok(position) = ids.binary_search(&row.tenant_id) {
                accounts[position].coupon_ids.push(row.coupon_id);
            }
        }
    }
    load!(
        disputes = query_as!(
            Dispute,
            "SELECT * FROM disputes WHERE tenant_id = ANY($1) ORDER BY id",
            &ids
        )
    );
    load!(
        operations = query_as!(
            Operation,
            "SELECT * FROM operations WHERE tenant_id = ANY($1) AND status = 'pending' ORDER BY position",
            &ids
        )
    );

    load!(
        methods = query_as!(
            SavedMethod,
            "SELECT * FROM saved_methods WHERE tenant_id = ANY($1) ORDER BY id",
            &ids
        )
    );
    let mut gateway_ids = [
        scope.gateway_ids.clone(),
        accounts.iter().flat_map(named_payments).collect(),
    ]
    .concat();
    load!(attempts = query_as!(Attempt,
            "SELECT * FROM attempts WHERE id = ANY($2 || ARRAY(
                 SELECT id FROM attempts WHERE tenant_id = ANY($1) AND finished_at IS NULL
                 UNION ALL SELECT id FROM attempts WHERE invoice_id = ANY($3 || ARRAY(
                     SELECT id FROM invoices WHERE tenant_id = ANY($1) AND gateway = 'manual' AND status IN ('open', 'overdue', 'written_off')
                 ))
                 UNION ALL SELECT (report ->> 'attempt_id')::uuid FROM gateway_charges WHERE gateway_payment_id = ANY($4)
                 UNION ALL SELECT id FROM attempts WHERE tenant_id = ANY($5)
             )) ORDER BY id",
    &ids, &scope.attempt_ids, &scope.invoice_ids, &gateway_ids, &scope.history_of));
    let attempt_ids = Vec::from_iter(
        accounts
            .iter()
            .flat_map(|account| &account.attempts)
            .map(|attempt| attempt.id),
    );
    let named_invoices = [
        scope.invoice_ids.clone(),
        accounts.iter().flat_map(named_invoices).collect(),
    ]
    .concat();
    load!(
        invoices = sqlx::query_as::<_, Invoice>(include_str!("open_invoices.sql"))
            .bind(&ids)
            .bind(named_invoices)
            .bind(&gateway_ids)
            .bind(&scope.history_of)
    );

    let invoices = accounts.iter().flat_map(|account| &account.invoices);
    let invoice_ids = Vec::from_iter(invoices.clone().map(|invoice| invoice.id));
    gateway_ids.extend(invoices.filter_map(|invoice| invoice.gateway_invoice_id.clone()));
    gateway_ids.extend(attempt_ids.iter().map(Uuid::to_string));
    load!(
        steps = query_as!(
            Step,
            "SELECT * FROM dunning_steps WHERE invoice_id = ANY($1)
                 AND at > (SELECT coalesce(reopened_at, '-infinity') FROM invoices WHERE invoices.id = invoice_id)
             ORDER BY id",
            &invoice_ids
        )
    );
    load!(
        credit_notes = query_as!(
            CreditNote,
            r#"SELECT *, lines_of_credit_note(id) AS "lines!: CreditNoteLines" FROM credit_notes
               WHERE invoice_id = ANY($1) OR tenant_id = ANY($2) ORDER BY id"#,
            &invoice_ids,
            &scope.history_of
        )
    );
    load!(
        allocations = query_as!(
            Allocation,
            "SELECT * FROM allocations WHERE invoice_id = ANY($1) ORDER BY id",
            &invoice_ids
        )
    );
    let allocations = accounts.iter().flat_map(|account| &account.allocations);
    let usable = accounts
        .iter()
        .flat_map(|account| &account.usage)
        .flat_map(|usage| &usage.grants)
        .map(|grant| grant.id);
    let allocated = Vec::from_iter(
        allocations
            .filter_map(|each| each.payment_id.or(each.grant_id))
            .chain(usable),
    );
    load!(grants = query_as!(CreditGrant,
    "SELECT * FROM credit_grants
             WHERE tenant_id = ANY($1) AND remaining > 0 OR id = ANY($2) OR invoice_id = ANY($3) OR tenant_id = ANY($4)
             ORDER BY created_at, id", &ids, &allocated, &invoice_ids, &scope.history_of));
    load!(payments = query_as!(Payment,
    "SELECT * FROM payments
             WHERE invoice_id = ANY($1) OR id = ANY($2)
                 OR attempt_id = ANY($5)
                 OR invoice_id IS NULL AND tenant_id = ANY($3) AND (gateway <> 'manual' AND attempt_id IS NULL OR tenant_id = ANY($4))
             ORDER BY id", &invoice_ids, &allocated, &ids, &scope.history_of, &attempt_ids));
    let payments = accounts.iter().flat_map(|account| &account.payments);
    let payment_ids = Vec::from_iter(payments.map(|payment| payment.id));
    load!(
        refunds = query_as!(
            Refund,
            "SELECT * FROM refunds WHERE payment_id = ANY($1) ORDER BY id",
            &payment_ids
        )
    );
    if !gateway_ids.is_empty() || !scope.history_of.is_empty() {
        load!(charges = query_as!(Charge,
            "SELECT * FROM gateway_charges
             WHERE gateway_payment_id = ANY($1) OR report ->> 'invoice_id' = ANY($1) OR report ->> 'attempt_id' = ANY($1) OR tenant_id = ANY($2)
             ORDER BY gateway_payment_id",
            &gateway_ids, &scope.history_of));
    }
    Ok(accounts)
}

/// The gateways' ids of the payments that are disputed, or being refunded.
fn named_payments(account: &TenantAccount) -> impl Iterator<Item = String> {
    let refunded = account
        .operations
        .iter()
        .filter_map(|operation| match &operation.command {
            Command::Refund(refund) => Some(&refund.payment),
            _ => None,
        });
    account
        .disputes
        .iter()
        .map(|dispute| &dispute.gateway_payment_id)
        .chain(refunded)
        .cloned()
}

fn named_invoices(account: &TenantAccount) -> impl Iterator<Item = Uuid> {
    account
        .operations
        .iter()
        .filter_map(|operation| operation.invoice_id)
        .chain(account.attempts.iter().flat_map(Attempt::invoice_ids))
        .chain(account.usage.iter().flat_map(|usage| {
            let billed_by = usage
                .periods
                .iter()
                .flat_map(|period| &period.invoices)
                .map(|(_, id)| *id);
            billed_by.chain(usage.top_ups.unpaid_invoice_id)
        }))
}

/// Each with its tenant's id, oldest first.
pub async fn pending_lines(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
) -> Result<Vec<(Uuid, PendingLine)>> {
    let rows = sqlx::query!(
        r#"SELECT tenant_id, to_jsonb(pending_lines) AS "line!: PendingLine" FROM pending_lines
           WHERE tenant_id = ANY($1) ORDER BY position"#,
        tenant_ids
    );
    let rows = rows.fetch_all(connection).await?.into_iter();
    Ok(rows.map(|row| (row.tenant_id, row.line)).collect())
}

/// For a change to something of a tenant's that is not in its account.
pub(crate) async fn lock_tenant(connection: &mut PgConnection, id: Uuid) -> Result<Tenant> {
    let tenant = sqlx::query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = $1 FOR NO KEY UPDATE",
        id
    );
    let tenant = tenant
        .fetch_optional(connection)
        .await?
        .ok_or(Error::NotFound("Tenant"))?;
    tenant.require_not_erased().map(|()| tenant)
}
