//! Keeping in step with the gateways: commands under way, resyncs and reconciliations.

use dunlin_billing::gateway_sync::{operations, reconciliation, resync};
use dunlin_billing::gateways::gateway_choice;
use dunlin_domain::Result;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::mirror::{Command, Operation};
use dunlin_domain::role::StaffRole;
use strum::VariantArray;
use uuid::Uuid;

use crate::console::serving::Done;
use crate::console::view::{
    Action, Block, Cell, Field, Page, Table, Tone, facts, money, row, words,
};
use crate::console::visit::Visit;

const PATH: &str = "/console/gateways";

pub async fn show(visit: Visit) -> Result<Page> {
    Ok(Page::new("Gateways")
        .live()
        .with(accounts(&visit).await?)
        .with(
            commands(&visit, None)
                .await?
                .or_else("No command waits for a gateway."),
        )
        .with(positions(&visit).await?)
        .with(reconciliations(&visit).await?))
}

async fn accounts(visit: &Visit) -> Result<Table> {
    let (accounts, default) = (
        &visit.billing.config.gateways,
        gateway_choice::default(&visit.billing, &visit.billing.pool).await?,
    );
    let state = |allowed: Result<()>| {
        Cell::badge(if allowed.is_ok() { "on" } else { "off" })
            .noting(allowed.err().map(|error| error.to_string()))
    };
    let rows = Gateway::VARIANTS
        .iter()
        .filter(|gateway| gateway.biller() == Biller::Gateway)
        .map(|gateway| {
            row![
                Cell::from(gateway.to_string())
                    .noting((*gateway == default).then_some("the default")),
                state(accounts.require_events(*gateway)),
                state(accounts.require_commands(*gateway)),
            ]
        });
    Ok(Table::new(&["Gateway", "Events in", "Commands out"], rows))
}

pub async fn commands(visit: &Visit, tenant_id: Option<Uuid>) -> Result<Table> {
    let pending = operations::pending(&visit.billing, tenant_id).await?;
    let names = visit
        .names_of(pending.iter().map(|operation| Some(operation.tenant_id)))
        .await?;
    let rows = pending.iter().map(|operation| {
        let abandon = Action::new("Abandon", format!("{PATH}/operations/{}", operation.id))
            .by(StaffRole::SuperAdmin)
            .warning(format!(
                "Dunlin stops asking for this ({}), and the commands that wait for it go ahead. It may have happened all the same: \
                 look at the gateway before you ask again.{}",
                describe(operation),
                match operation.command {
                    Command::Cancel { .. } => " Unless you end the subscription there, it goes on billing, beside any that replaced it.",
                    _ => "",
                }
            ))
            .taking([Field::reason()]);
        row![
            Cell::link(describe(operation), format!("/console/jobs?kind=perform_operation&tenant={}", operation.tenant_id)),
            names.link(operation.tenant_id),
            operation.gateway.to_string(),
            operation.started_at.map_or_else(|| "Waits for its turn".into(), |moment| visit.ago(moment)),
            Cell::buttons([abandon]),
        ]
    });
    Ok(
        Table::new(&["Command", "Tenant", "Gateway", "First tried", ""], rows)
            .titled("Commands under way"),
    )
}

fn describe(operation: &Operation) -> String {
    match &operation.command {
        Command::Refund(refund) => format!("refund of {}", money(refund.amount, refund.currency)),
        Command::Charge(charge) => format!("charge of {}", money(charge.amount, charge.currency)),
        other => words(other.name()),
    }
}

async fn positions(visit: &Visit) -> Result<Table> {
    let rows = resync::progress(&visit.billing)
        .await?
        .into_iter()
        .map(|progress| {
            row![
                progress.gateway.to_string(),
                match progress.account.as_str() {
                    "" => Cell::from("The company's own"),
                    account =>
                        Cell::link(Cell::code(account), format!("/console/stores/{account}")),
                },
                visit.ago(progress.position),
                progress
                    .error
                    .map(|error| Cell::badge("failed").noting(Some(error))),
            ]
        });
    Ok(
        Table::new(&["Gateway", "Account", "Fetched up to", "Error"], rows)
            .titled("Resync positions")
            .or_else("No resync has run. It needs Stripe's API key."),
    )
}

async fn reconciliations(visit: &Visit) -> Result<Table> {
    let found = reconciliation::list(&visit.billing, visit.page()).await?;
    let gateways = visit.billing.config.gateways.mirrored();
    let start = Action::new("Reconcile", PATH)
        .asking("Compares the books with all of the gateway's objects.")
        .taking([
            Field::among(
                "gateway",
                "Gateway",
                gateways
                    .iter()
                    .map(|gateway| (gateway, gateway.to_string())),
            )
            .required(),
            Field::checkbox("repair", "Repair the books where they differ", false),
        ]);
    let table = Table::paged(
        visit,
        &[
            "Started",
            "Gateway",
            "Status",
            "#Checked",
            "#Differences",
            "#Repaired",
        ],
        found,
        |run| {
            let path = format!("{PATH}/reconciliations/{}", run.id);
            row![
                Cell::link(visit.time(run.created_at), &path),
                run.gateway.to_string(),
                Cell::badge(run.status()),
                run.checked,
                Cell::count(run.differences, Tone::Warning, path),
                run.repaired,
            ]
        },
    );
    Ok(table
        .titled("Reconciliations")
        .offering((!gateways.is_empty()).then_some(start))
        .or_else("None has run. It needs a gateway's API key."))
}

pub async fn differences(visit: Visit) -> Result<Page> {
    let run = reconciliation::find(&visit.billing, visit.id()?).await?;
    let found = reconciliation::differences(&visit.billing, run.id, visit.page()).await?;
    let names = visit
        .names_of(found.iter().map(|difference| difference.tenant_id))
        .await?;
    let headings = [
        "Object",
        "Tenant",
        "Field",
        "In the books",
        "At the gateway",
        "Repaired",
    ];
    let table = Table::paged(
        &visit,
        &headings,
        visit.page().of(found, run.differences),
        |difference| {
            row![
                Cell::code(difference.gateway_id).noting(Some(difference.object_type)),
                names.link(difference.tenant_id),
                difference.field,
                difference.ours.map(|value| Cell::code(value.to_string())),
                difference.theirs.map(|value| Cell::code(value.to_string())),
                difference.repaired,
            ]
        },
    );
    let repair = Action::new("Repair", PATH)
        .asking("Compares again, and changes the books to what the gateway says. Access may change with them.")
        .taking([
            Field::hidden("gateway", run.gateway),
            Field::hidden("repair", true),
        ]);
    Ok(Page::new(format!("Reconciliation with {}", run.gateway))
        .live()
        .offering((run.finished_at.is_some() && run.differences > run.repaired).then_some(repair))
        .with_all(run.error.clone().map(|error| Block::Note(Tone::Bad, error)))
        .with(facts!("Run",
            "Status" => Cell::badge(run.status()),
            "Repairs" => run.repair,
            "Objects checked" => run.checked,
            "Started" => visit.time(run.created_at),
            "Finished" => visit.time(run.finished_at),
        ))
        .with(table.titled("Differences").or_else("None was found.")))
}

pub async fn reconcile(visit: Visit) -> Result<Done> {
    let run = reconciliation::start(
        &visit.billing,
        visit.optional("gateway")?,
        visit.is_checked("repair"),
        &visit.cause,
    )
    .await?;
    Ok(Done::At(
        format!("{PATH}/reconciliations/{}", run.id),
        "The reconciliation has started.".into(),
    ))
}

pub async fn abandon(visit: Visit) -> Result<Done> {
    operations::abandon(
        &visit.billing,
        visit.id()?,
        &visit.required::<String>("reason")?,
        &visit.cause,
    )
    .await?;
    Done::saying("The command is abandoned.")
}
