//! Adopting what exists at a gateway: a whole account, or one customer. It only reads there,
//! a page at a time, and can run again.

mod customers;
pub mod file;
mod plans;

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_gateways::Report;
use dunlin_gateways::client::Listing;
use strum::VariantArray;

use crate::Billing;
use crate::events::{self, FetchCustomer};
use crate::gateway_sync::fetching::AdoptCustomer;
use crate::gateway_sync::mirror::Mirror;
use crate::gateway_sync::resync;
use crate::transaction::Suppress;

#[derive(Debug)]
pub struct Options {
    pub gateway: Gateway,
    pub dry_run: bool,
    /// The gateway's id of a price or a product, and the slug of the plan that it belongs to.
    pub plan_map: Vec<(String, String)>,
    /// The key of a customer's metadata that holds the host app's id.
    pub external_id_key: Option<String>,
}

/// What an import says as it goes.
pub enum Progress<'a> {
    /// Some more of a kind of object were read, or made.
    Counted(&'static str, usize),
    /// Something about an object that Dunlin cannot represent.
    Caveat { id: &'a str, text: &'a str },
}

pub type Observer<'a> = &'a mut (dyn FnMut(Progress) + Send);

pub async fn run(
    billing: &Billing,
    options: &Options,
    observe: Observer<'_>,
    cause: &Cause,
) -> Result<()> {
    let client = billing.config.gateways.client(options.gateway)?;
    if !options.dry_run {
        resync::begin(billing, options.gateway).await?;
    }
    plans::import(billing, options, observe, cause).await?;
    let mut after = None;
    loop {
        let batch = client.customers(after.as_deref()).await?;
        customers::import(
            billing,
            options,
            &batch.items,
            Suppress::MailAndWebhooks,
            observe,
            cause,
        )
        .await?;
        let Some(next) = batch.next else { break };
        after = Some(next);
    }
    let scan = Scan {
        gateway: options.gateway,
        customer: None,
        dry_run: options.dry_run,
        excuses_history: true,
        suppress: Suppress::MailAndWebhooks,
    };
    scan.run(billing, observe, cause).await
}

/// The host app is told of this one, since it is news to it.
pub async fn adopt_customer(billing: &Billing, job: &AdoptCustomer, cause: &Cause) -> Result<()> {
    let AdoptCustomer {
        gateway,
        customer_id,
    } = job;
    let Some(customer) = billing
        .config
        .gateways
        .client(*gateway)?
        .customer(customer_id)
        .await?
    else {
        return Ok(());
    };
    let options = Options {
        gateway: *gateway,
        dry_run: false,
        plan_map: Vec::new(),
        external_id_key: billing.config.external_id_key.clone(),
    };
    plans::import(billing, &options, &mut |_| {}, cause).await?;
    customers::import(
        billing,
        &options,
        &[customer],
        Suppress::Mail,
        &mut |_| {},
        cause,
    )
    .await?;
    let scan = Scan {
        gateway: *gateway,
        customer: Some(customer_id),
        dry_run: false,
        excuses_history: true,
        suppress: Suppress::Mail,
    };
    scan.run(billing, &mut |_| {}, cause).await?;
    let mut transaction = billing.pool.begin().await?;
    events::replay_for(&mut transaction, customer_id, cause).await?;
    Ok(transaction.commit().await?)
}

pub async fn fetch_customer(billing: &Billing, job: &FetchCustomer, cause: &Cause) -> Result<()> {
    let scan = Scan {
        gateway: job.gateway,
        customer: Some(&job.customer_id),
        dry_run: false,
        excuses_history: job.excuses_history,
        suppress: Suppress::Mail,
    };
    scan.run(billing, &mut |_| {}, cause).await
}

/// Mirrors the subscriptions, invoices, payments and refunds of an account or of a customer.
struct Scan<'a> {
    gateway: Gateway,
    customer: Option<&'a str>,
    dry_run: bool,
    excuses_history: bool,
    suppress: Suppress,
}

impl Scan<'_> {
    async fn run(&self, billing: &Billing, observe: Observer<'_>, cause: &Cause) -> Result<()> {
        let client = billing.config.gateways.client(self.gateway)?;
        // A customer's refunds come with its payments.
        for listing in Listing::VARIANTS
            .iter()
            .filter(|listing| self.customer.is_none() || **listing != Listing::Refunds)
        {
            let mut after = None;
            loop {
                let batch = client
                    .list(*listing, self.customer, after.as_deref())
                    .await?;
                for listed in &batch.items {
                    listed.caveats.iter().for_each(|text| {
                        observe(Progress::Caveat {
                            id: &listed.id,
                            text,
                        })
                    });
                }
                let mut reports =
                    Vec::from_iter(batch.items.into_iter().filter_map(|listed| listed.report));
                if !self.dry_run {
                    self.store(billing, &mut reports, cause).await?;
                }
                observe(Progress::Counted(listing.into(), reports.len()));
                let Some(next) = batch.next else { break };
                after = Some(next);
            }
        }
        Ok(())
    }

    async fn store(&self, billing: &Billing, reports: &mut [Report], cause: &Cause) -> Result<()> {
        let mut transaction = billing.pool.begin().await?;
        let mut mirror = Mirror::open(billing, &mut transaction, reports).await?;
        for report in reports {
            let Some(holder) = mirror.admit(report) else {
                continue;
            };
            mirror
                .accounts
                .transact(holder.tenant_id, cause, |account, context| {
                    let before = self.excuses_history.then(|| account.clone());
                    account.mirror(self.gateway, &report.facts, context);
                    before.inspect(|before| account.exempt_history(before, context));
                    Ok(())
                })?;
        }
        mirror.accounts.suppress(self.suppress);
        mirror.save(&mut transaction, cause).await?;
        Ok(transaction.commit().await?)
    }
}
