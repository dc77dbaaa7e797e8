//! What happens in the demo. All of it goes through the use cases that the API calls.

use dunlin_billing::collection::pages::{self, Behavior};
use std::collections::HashMap;

use anyhow::{Result, anyhow};
use chrono::{TimeDelta, Utc};
use dunlin_billing::admin::sandbox::{self, Destination};
use dunlin_billing::catalog::plans::{self, NewPlan};
use dunlin_billing::customers::tenants::{self, NewTenant, References, entitlements};
use dunlin_billing::invoices::{self, InvoiceFilter};
use dunlin_billing::subscriptions::{self, Cancellation};
use dunlin_billing::{Billing, payments};
use dunlin_domain::access::Access;
use dunlin_domain::account::{
    ChangeRequest, ChangeSubject, ChargeRequest, ChargeTiming, DiscountRequest, ManualPayment,
    RefundRequest,
};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{BillingCycle, Feature, FeatureKind, Features, Price, Prices};
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_domain::invoicing::{Invoice, InvoiceStatus};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::page::PageRequest;
use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Timestamp, text};
use indicatif::{ProgressBar, ProgressStyle};
use uuid::Uuid;

use super::{cards, failures, finance, pricing, setup, tax, usage};

const DAYS: i64 = 150;
const DAYS_BETWEEN_SIGNUPS: i64 = 4;
const DAYS_BETWEEN_INCIDENTS: i64 = 11;
/// The numbers of the customers who are billed by use.
const METERED: [usize; 3] = [16, 22, 23];
const BIRDS: [&str; 9] = [
    "Sabiá",
    "Tucano",
    "Garça",
    "Colibri",
    "Jacana",
    "Maçarico",
    "Arara",
    "Quetzal",
    "Avocet",
];
const TRADES: [&str; 4] = ["Logística", "Studio", "Clínica", "Labs"];
/// How many days after an invoice is issued each kind of customer pays it. Some never do.
const DAYS_TO_PAY: [i64; 11] = [1, 2, 4, 27, 6, 1, 12, 45, 3, 17, 999];
const METHODS: [PaymentMethod; 3] = [
    PaymentMethod::Pix,
    PaymentMethod::Boleto,
    PaymentMethod::CreditCard,
];
const EVERYTHING: PageRequest = PageRequest::first(1000);

/// Ends at today's date, and returns a summary of where things stand.
pub async fn play(billing: &Billing) -> Result<String> {
    let cause = fresh_cause();
    let start = Utc::now() - TimeDelta::days(DAYS);
    sandbox::move_clock(billing, Destination::At(start), false, &cause).await?;
    tax::enter_company(billing, &cause).await?;
    let plan_ids = create_plans(billing, &cause).await?;
    let tiered_plan_id = pricing::create_catalog(billing, &cause).await?;
    let (metered_plan_id, mut metered) =
        (usage::create_catalog(billing, &cause).await?, Vec::new());
    let style = ProgressStyle::with_template("Billing day {pos} of {len} {wide_bar} {msg}")?;
    let progress = ProgressBar::new(DAYS.unsigned_abs()).with_style(style);
    let mut customers: HashMap<Uuid, usize> = HashMap::new();
    for day in 0..DAYS {
        let cause = fresh_cause();
        let number = customers.len();
        if day % DAYS_BETWEEN_SIGNUPS == 0 && number < BIRDS.len() * TRADES.len() {
            let name = format!(
                "{} {}",
                BIRDS[number % BIRDS.len()],
                TRADES[number % TRADES.len()]
            );
            let is_metered = METERED.contains(&number);
            let new = match number % 5 {
                4 => pricing::with_terms(new_tenant(name, number, &[tiered_plan_id])?, number),
                _ if is_metered => NewTenant {
                    billing_cycle: None,
                    ..new_tenant(name, number, &[metered_plan_id])?
                },
                _ => new_tenant(name, number, &plan_ids)?,
            };
            let created = tenants::create(billing, tax::with_address(new, number), &cause).await?;
            if let Some(card) = cards::card_of(number) {
                cards::save(billing, created.view.tenant.id, card, &cause).await?;
            }
            customers.insert(created.view.tenant.id, number);
            metered.extend(is_metered.then_some(created.view.tenant.id));
        }
        let now = sandbox::move_clock(billing, Destination::DaysAhead(1), false, &cause).await?;
        collect(billing, &customers, now, &cause).await?;
        if !metered.is_empty() {
            usage::live_a_day(billing, &metered, day).await?;
        }
        if day == DAYS - 45 {
            usage::offer_credit(billing, &metered, &cause).await?;
        }
        if day % DAYS_BETWEEN_INCIDENTS == DAYS_BETWEEN_INCIDENTS - 1 {
            incident(billing, day / DAYS_BETWEEN_INCIDENTS, &plan_ids, &cause).await?;
        }
        progress.set_message(now.date_naive().to_string());
        progress.inc(1);
    }
    pricing::look_ahead(
        billing,
        &Vec::from_iter(customers.keys().copied()),
        tiered_plan_id,
        &fresh_cause(),
    )
    .await?;
    super::portal::play(
        billing,
        &Vec::from_iter(customers.keys().copied()),
        &fresh_cause(),
    )
    .await?;
    last_day(billing, &mut customers, &plan_ids).await?;
    dunlin_queue::queues::await_idle(&billing.pool, None).await?;
    progress.finish_and_clear();
    summarize(billing, &customers).await
}

fn fresh_cause() -> Cause {
    Cause::command("dunlin demo")
}

async fn last_day(
    billing: &Billing,
    customers: &mut HashMap<Uuid, usize>,
    plan_ids: &[Uuid],
) -> Result<()> {
    let oldest = customers.keys().min().copied().unwrap_or_default();
    setup::arrange(billing, oldest, &fresh_cause()).await?;
    let training = ChargeRequest {
        tax_inclusive: false,
        description: "Training".into(),
        amount: 250.into(),
        currency: Currency::BRL,
        when: ChargeTiming::NextInvoice,
    };
    invoices::charge(billing, oldest, training, &fresh_cause()).await?;
    finance::tidy_up(billing, &fresh_cause()).await?;
    super::moving_in::play(billing, &fresh_cause()).await?;
    let adopted = new_tenant("Andorinha Foods".into(), 0, plan_ids)?;
    let adopted = failures::dispute(
        billing,
        NewTenant {
            external_id: None,
            ..adopted
        },
        &fresh_cause(),
    )
    .await?;
    customers.insert(adopted, customers.len());
    failures::undeliverable_mail(billing, oldest, &fresh_cause()).await
}

async fn create_plans(billing: &Billing, cause: &Cause) -> Result<Vec<Uuid>> {
    let mut ids = Vec::new();
    for (name, monthly, trial_days, per_seat, projects) in [
        ("Starter", 9_990, 14, false, 3),
        ("Team", 4_990, 7, true, 25),
        ("Business", 89_900, 0, false, 500),
    ] {
        let price = |billing_cycle, amount| Price {
            trial_days,
            per_seat,
            ..Price::flat(billing_cycle, amount, Currency::BRL)
        };
        let feature = |key: &str, value: String, kind| Feature {
            key: key.into(),
            value,
            kind,
        };
        let plan = NewPlan {
            name: name.into(),
            slug: name.to_lowercase(),
            description: Some(format!("Up to {projects} projects.")),
            public: true,
            prices: Prices(vec![
                price(BillingCycle::Monthly, monthly),
                price(BillingCycle::Semiannual, monthly * 11 / 2),
                price(BillingCycle::Yearly, monthly * 10),
            ]),
            features: Features(vec![
                feature("max_projects", projects.to_string(), FeatureKind::Integer),
                feature(
                    "api_access",
                    (projects > 3).to_string(),
                    FeatureKind::Boolean,
                ),
            ]),
        };
        ids.push(plans::create(billing, plan, cause).await?);
    }
    Ok(ids)
}

fn new_tenant(name: String, number: usize, plan_ids: &[Uuid]) -> Result<NewTenant> {
    let slug = text::fold(&name).replace(' ', "-");
    Ok(NewTenant {
        references: References {
            plan_id: Some(plan_ids[number % plan_ids.len()]),
            ..References::default()
        },
        kind: None,
        external_id: Some(format!("org_{}", 1000 + number)),
        timezone: None,
        locale: Some([Locale::PtBr, Locale::En, Locale::PtBr, Locale::Es][number % 4]),
        owner: Some((
            format!("Owner of {name}"),
            format!("owner@{slug}.example")
                .parse()
                .map_err(|problem: String| anyhow!(problem))?,
        )),
        billing_cycle: Some(match number % 13 {
            5 => BillingCycle::Semiannual,
            12 => BillingCycle::Yearly,
            _ => BillingCycle::Monthly,
        }),
        currency: None,
        quantity: 2 + number as i64 % 7,
        gateway: cards::card_of(number).map(|_| Gateway::Sandbox),
        biller: None,
        gateway_customer_id: None,
        terms: Default::default(),
        profile: Default::default(),
        name,
        slug,
    })
}

/// The customers whose day it is pay.
async fn collect(
    billing: &Billing,
    customers: &HashMap<Uuid, usize>,
    now: Timestamp,
    cause: &Cause,
) -> Result<()> {
    for status in [InvoiceStatus::Overdue, InvoiceStatus::Open] {
        let filter = InvoiceFilter {
            status: Some(status),
            ..InvoiceFilter::default()
        };
        for view in invoices::list(billing, &filter, EVERYTHING).await?.items {
            let number = customers[&view.tenant.id];
            if (now - view.invoice.created_at).num_days() >= DAYS_TO_PAY[number % DAYS_TO_PAY.len()]
            {
                pay(billing, &view.invoice, number, cause).await?;
            }
        }
    }
    Ok(())
}

/// One whose card is declined saves another, and one whose bank asks confirms on the invoice's page.
async fn pay(billing: &Billing, invoice: &Invoice, number: usize, cause: &Cause) -> Result<()> {
    match cards::card_of(number) {
        Some(Behavior::NeedsAuthentication) => {
            pages::open(billing, invoice, Gateway::Sandbox, false, cause)
                .await?
                .play(billing, Behavior::Pay, cause)
                .await?;
        }
        Some(_) => cards::save(billing, invoice.tenant_id, Behavior::Pay, cause).await?,
        None => {
            let receipt = ManualPayment {
                method: METHODS[number % METHODS.len()],
                amount: None,
                reference: None,
                paid_at: None,
            };
            payments::pay(billing, invoice.id, receipt, cause).await?;
        }
    }
    Ok(())
}

/// The customer of the latest paid invoice upgrades, is refunded, gets a discount or leaves.
async fn incident(billing: &Billing, number: i64, plan_ids: &[Uuid], cause: &Cause) -> Result<()> {
    let paid = InvoiceFilter {
        status: Some(InvoiceStatus::Paid),
        ..InvoiceFilter::default()
    };
    let latest = invoices::list(billing, &paid, PageRequest::first(1))
        .await?
        .items
        .pop();
    let Some((invoice_id, id)) =
        latest.and_then(|view| Some((view.invoice.id, view.invoice.subscription_id?)))
    else {
        return Ok(());
    };
    let upgrade = ChangeRequest::now(
        ChangeSubject::Plan(plan_ids[plan_ids.len() - 1], None),
        Actor::Staff,
    );
    let discount = DiscountRequest {
        percent: Some(20.into()),
        periods: Some(3),
        ..DiscountRequest::default()
    };
    let leaving = Cancellation {
        reason: "Moved to another tool.".into(),
        at_period_end: true,
        actor: Actor::Customer,
    };
    let refund = RefundRequest {
        amount: Some(25.into()),
        reason: "An outage.".into(),
        ..RefundRequest::default()
    };
    let outcome = match number % 4 {
        0 => subscriptions::change(billing, id, &upgrade, cause)
            .await
            .map(drop),
        1 => payments::refund(billing, invoice_id, &refund, cause)
            .await
            .map(drop),
        2 => subscriptions::set_discount(billing, id, Some(discount), cause)
            .await
            .map(drop),
        _ => subscriptions::cancel(billing, id, leaving, cause)
            .await
            .map(drop),
    };
    match outcome {
        // They have that plan already, or have left.
        Err(Error::Conflict(..)) => Ok(()),
        other => Ok(other?),
    }
}

async fn summarize(billing: &Billing, customers: &HashMap<Uuid, usize>) -> Result<String> {
    let mut access = Vec::new();
    for tenant_id in customers.keys() {
        access.push(entitlements::of(billing, *tenant_id).await?.access);
    }
    let with = |wanted| access.iter().filter(|found| **found == wanted).count();
    let invoices = invoices::list(billing, &InvoiceFilter::default(), EVERYTHING)
        .await?
        .total;
    Ok(format!(
        "{DAYS} days later: {} tenants and {invoices} invoices. {} have full access, {} restricted, {} none.",
        customers.len(),
        with(Access::Full),
        with(Access::Restricted),
        with(Access::None),
    ))
}
