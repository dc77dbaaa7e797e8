//! The first page: what needs attention, and then the money.

use super::settings::setup;
use chrono::TimeDelta;
use dunlin_billing::catalog::plans;
use dunlin_billing::customers::tenants::{self, TenantFilter};
use dunlin_billing::{Days, invoices};
use dunlin_domain::Result;
use dunlin_domain::account::MailService;
use dunlin_domain::page::PageRequest;
use dunlin_queue::JobState;
use dunlin_queue::jobs::JobFilter;
use dunlin_queue::queues::{self, QueueSummary};
use dunlin_reports::attention::{self, Attention, BillingProblem, TenantWithProblem};
use dunlin_reports::recovery;
use dunlin_reports::revenue::History;

use super::billing::reports::{mrr_chart, recovery_chart};
use super::view::{Block, Cell, Page, Table, Tone, counted, duration, money, row};
use super::visit::Visit;
use super::work::jobs;

const RECOVERY_DAYS: i64 = 90;

pub async fn show(visit: Visit) -> Result<Page> {
    let queues = queues::summaries(&visit.billing.pool).await?;
    let company = visit.billing.company(&visit.billing.pool).await?;
    let (has_seller, can_be_paid) = (
        !company.name().is_empty(),
        setup::can_be_paid(&visit.billing, &company),
    );
    let mut concerns = Vec::new();
    if !has_seller {
        concerns.push(Concern::urgent(
            "Invoices do not say who issued them".into(),
            setup::PATH,
            "Enter the company's name and address.",
        ));
    }
    if !can_be_paid {
        concerns.push(Concern::urgent(
            "Invoices do not say how to pay".into(),
            setup::PATH,
            "Enter an IBAN, a Pix key or instructions, or connect a gateway.",
        ));
    }
    if visit.billing.config.rules.mail == MailService::Missing {
        concerns.push(Concern::urgent(
            "No mail is sent".into(),
            "/console/configuration",
            "Customers get no invoice or reminder, so dunning holds nobody. Set SMTP_URL, or SMTP_URL=off.",
        ));
    }

    concerns.extend(queue_concerns(&queues));
    concerns.extend(
        attention::tenants(&visit.billing)
            .await?
            .into_iter()
            .map(tenant_concern),
    );
    let found = attention::read(&visit.billing).await?;
    concerns.extend(other_concerns(&found));
    if !found.books_problems.is_empty() {
        let what = format!("The books do not add up. {}", found.books_problems[0]);
        concerns.push(Concern::urgent(
            what,
            "/console/trial-balance",
            "The daily check found it. `dunlin doctor` lists all that is wrong.",
        ));
    }
    concerns.sort_by_key(|concern| !concern.is_urgent);
    let concerns = Table::new(
        &["Level", "What", "What it means"],
        concerns.into_iter().map(Concern::into_row),
    );
    let dead = JobFilter {
        state: Some(JobState::Dead),
        ..JobFilter::default()
    };
    let dead = jobs::table(&visit, &dead, PageRequest::first(5)).await?;
    let page = Page::new("Overview")
        .with(
            concerns
                .titled("Needs attention")
                .unless_empty()
                .map_or_else(
                    || Block::Note(Tone::Good, "Nothing needs attention.".into()),
                    Block::from,
                ),
        )
        .with_all(
            dead.titled("Dead jobs")
                .without("State")
                .continued_at("/console/jobs?state=dead".into())
                .unless_empty(),
        );
    let (is_issued, is_paid) = invoices::first_steps(&visit.billing).await?;
    let form = (!has_seller && !is_issued).then(|| setup::form(&visit, &company));
    let steps = if is_paid {
        None
    } else {
        Some(first_steps(&visit, has_seller && can_be_paid).await?)
    };
    let page = page.with_all(form).with_all(steps);
    Ok(if is_issued {
        page.with_all(revenue(&visit).await?)
    } else {
        page
    })
}

struct Concern {
    is_urgent: bool,
    what: String,
    url: String,
    meaning: &'static str,
}

impl Concern {
    fn urgent(what: String, url: impl Into<String>, meaning: &'static str) -> Self {
        Self {
            is_urgent: true,
            what,
            url: url.into(),
            meaning,
        }
    }

    fn minor(what: String, url: impl Into<String>, meaning: &'static str) -> Self {
        Self {
            is_urgent: false,
            ..Self::urgent(what, url, meaning)
        }
    }

    fn into_row(self) -> Vec<Cell> {
        row![
            Cell::badge(if self.is_urgent { "urgent" } else { "warning" }),
            Cell::link(self.what, self.url),
            self.meaning
        ]
    }
}

fn queue_concerns(queues: &[QueueSummary]) -> Vec<Concern> {
    let mut concerns = Vec::new();
    let unserved = queues.iter().filter(|queue| queue.workers == 0).count() as i64;
    if unserved > 0 {
        let what = format!("No worker serves {}", counted(unserved, "queue", "queues"));
        concerns.push(Concern::urgent(
            what,
            "/console/queues",
            "Nothing is billed or sent. Start dunlin serve or dunlin worker.",
        ));
    }
    for queue in queues {
        let (name, waiting) = (
            &queue.name,
            format!("/console/jobs?state=waiting&queue={}", queue.name),
        );
        if queue.is_stalled() {
            let waited = duration(queue.oldest_waiting_seconds.unwrap_or(0) * 1000);
            concerns.push(Concern::urgent(
                format!("A job in {name} has waited {waited}"),
                waiting,
                "The queue is behind. See what is running, or add a worker.",
            ));
        } else if queue.paused {
            concerns.push(Concern::minor(
                format!("The queue {name} is paused"),
                "/console/queues",
                "Its jobs wait until someone resumes it.",
            ));
        }
    }
    if let count @ 1.. = queues.iter().map(|queue| queue.dead).sum() {
        concerns.push(Concern::urgent(
            counted(count, "dead job", "dead jobs"),
            "/console/jobs?state=dead",
            "Not tried again until someone retries or cancels.",
        ));
    }
    if let count @ 1.. = queues.iter().map(|queue| queue.retrying).sum() {
        concerns.push(Concern::minor(
            counted(count, "job is failing", "jobs are failing"),
            "/console/jobs?state=retrying",
            "Tried again by itself, at growing intervals.",
        ));
    }
    concerns
}

fn tenant_concern(TenantWithProblem { id, name, trouble }: TenantWithProblem) -> Concern {
    let (what, meaning) = match trouble {
        BillingProblem::FailedProvisioning => (
            "its setup failed",
            "Its job was canceled. Go on with it from its page.",
        ),
        BillingProblem::UnconfirmedRenewal => (
            "no word of its renewal",
            "Find the transaction in ePayco's dashboard, and send its confirmation again.",
        ),
        BillingProblem::UnfinalizedInvoice => (
            "an invoice cannot be issued",
            "The gateway collects nothing. The draft says why. Mend it there.",
        ),
        BillingProblem::UnknownAmount => (
            "its amount is unknown",
            "MRR lacks a price that cannot be worked out in advance.",
        ),
        BillingProblem::UnknownCharge => (
            "a charge may have gone through",
            "Look for it at the gateway. If it is not there, say so on the tenant's page.",
        ),
        BillingProblem::NoCountry => (
            "taxed without a country",
            "It counts as a domestic buyer. Add the country to its address.",
        ),
        BillingProblem::RejectedVatId => (
            "VIES rejects its VAT id",
            "It gets no reverse charge. Correct the id, or remove it.",
        ),
        BillingProblem::StrandedCharge => (
            "a charge waits for no invoice",
            "Remove it, and charge it again if it is still owed.",
        ),
    };
    let concern = Concern::urgent(
        format!("{name}: {what}"),
        format!("/console/tenants/{id}"),
        meaning,
    );
    Concern {
        is_urgent: !matches!(
            trouble,
            BillingProblem::UnknownAmount | BillingProblem::RejectedVatId
        ),
        ..concern
    }
}

fn other_concerns(found: &Attention) -> impl Iterator<Item = Concern> {
    let urgent = [
        (
            found.failed_events,
            ["failed event", "failed events"],
            "events?status=failed",
            "The books may lack what the gateway reported.",
        ),
        (
            found.failed_deliveries,
            ["failed delivery", "failed deliveries"],
            "deliveries?status=failed",
            "The app or a store was never told. Replay once it is mended.",
        ),
        (
            found.disabled_endpoints,
            ["disabled endpoint", "disabled endpoints"],
            "endpoints",
            "It answered 410, or failed for three days. Nothing more is sent to it.",
        ),
        (
            found.stuck_operations,
            ["stuck gateway command", "stuck gateway commands"],
            "gateways",
            "The commands that depend on it wait behind it.",
        ),
        (
            found.failing_resyncs,
            ["failing resync", "failing resyncs"],
            "gateways",
            "Events that no webhook brings are missed for now.",
        ),
        (
            found.differences,
            ["difference from a gateway", "differences from a gateway"],
            "gateways",
            "The latest reconciliation found drift, and did not repair it.",
        ),
        (
            found.urgent_disputes,
            ["dispute near its deadline", "disputes near their deadlines"],
            "disputes",
            "Answer at the gateway, or the money is lost.",
        ),
    ];
    let minor = [
        (
            found.held_imports,
            ["import has not gone live", "imports have not gone live"],
            "import",
            "Its tenants are neither billed nor mailed.",
        ),
        (
            found.unmatched_transfers,
            ["transfer is unmatched", "transfers are unmatched"],
            "bank",
            "Someone who has paid may still be chased.",
        ),
    ];
    counted_concerns(urgent, Concern::urgent).chain(counted_concerns(minor, Concern::minor))
}

/// Each row has a count, its words for one and for many, its page, and what it means.
fn counted_concerns<const ROWS: usize>(
    rows: [(i64, [&'static str; 2], &'static str, &'static str); ROWS],
    concern: fn(String, String, &'static str) -> Concern,
) -> impl Iterator<Item = Concern> {
    rows.into_iter().filter(|(count, ..)| *count > 0).map(
        move |(count, [one, many], page, meaning)| {
            concern(
                counted(count, one, many),
                format!("/console/{page}"),
                meaning,
            )
        },
    )
}

/// Until an invoice is paid.
async fn first_steps(visit: &Visit, is_set_up: bool) -> Result<Table> {
    let (billing, one) = (&visit.billing, PageRequest::first(1));
    let has_plan = !plans::list(billing).await?.plans.is_empty();
    let has_tenant = tenants::list(billing, &TenantFilter::newest(), one)
        .await?
        .total
        > 0;
    let steps = [
        (
            is_set_up,
            "1. Set the company up",
            "setup",
            "Who you are, how customers pay, and whom their mail comes from.",
        ),
        (
            has_plan,
            "2. Create a plan",
            "plans",
            "A name and a price. It needs no gateway.",
        ),
        (
            has_tenant,
            "3. Create a tenant",
            "tenants",
            "Its subscription starts at once. For many, import a spreadsheet.",
        ),
        (
            false,
            "4. Get its invoice paid",
            "invoices",
            "It is issued when the subscription starts, or when its trial ends. Record the payment on its page, or upload a bank statement.",
        ),
    ];
    let rows = steps.map(|(is_done, step, page, note)| {
        row![
            Cell::link(step, format!("/console/{page}")),
            note,
            Cell::badge(if is_done { "done" } else { "to do" })
        ]
    });
    Ok(Table::new(&["Step", "What happens", "Status"], rows).titled("To your first paid invoice"))
}

async fn revenue(visit: &Visit) -> Result<Vec<Block>> {
    let billing = &visit.billing;
    let since = billing.now(&billing.pool).await? - TimeDelta::days(RECOVERY_DAYS);
    let recovered = recovery::by_step(
        billing,
        Days {
            from: Some(billing.zone().date_at(since)),
            to: None,
        },
    )
    .await?;
    let (months, mut figures, mut charts) = (
        History::read(billing).await?.months(),
        Vec::new(),
        Vec::new(),
    );
    for months in months.chunk_by(|one, other| one.currency == other.currency) {
        let latest = months[months.len() - 1];
        let change = format!(
            "{} this month",
            money(latest.closing - latest.opening, latest.currency)
        );
        let sign = if latest.closing > latest.opening {
            "+"
        } else {
            ""
        };
        figures.push((
            "MRR".into(),
            Cell::money(latest.closing, latest.currency).noting(Some(sign.to_owned() + &change)),
        ));
        charts.push(mrr_chart(months));
    }
    for overdue in recovery::overdue(billing).await? {
        let amount = Cell::link(
            Cell::money(overdue.amount, overdue.currency),
            "/console/invoices?status=overdue",
        );
        figures.push((
            "Overdue".into(),
            amount.noting(Some(counted(overdue.invoices, "invoice", "invoices"))),
        ));
    }
    for steps in recovered.chunk_by(|one, other| one.currency == other.currency) {
        let amount = Cell::money(
            steps.iter().map(|step| step.recovered_amount).sum(),
            steps[0].currency,
        );
        figures.push((
            "Recovered by dunning".into(),
            amount.noting(Some(format!("in {RECOVERY_DAYS} days"))),
        ));
        charts.push(recovery_chart(steps, &format!(" in {RECOVERY_DAYS} days")));
    }
    Ok([Block::Figures(figures)]
        .into_iter()
        .chain(charts.into_iter().map(Block::from))
        .collect())
}
