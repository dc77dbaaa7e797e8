//! `take-over`: moving all of a gateway's subscriptions to Dunlin's billing. It can be run again at any time.

use anstream::println;
use anyhow::{Result, ensure};
use clap::Args;
use dunlin_billing::Billing;
use dunlin_billing::subscriptions::take_over;
use dunlin_domain::Error;
use dunlin_domain::audit::Cause;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::{Biller, Gateway};
use indicatif::{ProgressBar, ProgressStyle};
use uuid::Uuid;

use crate::settings::Settings;
use crate::startup;

#[derive(Args)]
pub struct Command {
    /// stripe, asaas or epayco
    gateway: Gateway,
    /// Only list what cannot move, and what would differ
    #[arg(long)]
    dry_run: bool,
}

impl Command {
    pub async fn run(self) -> Result<()> {
        ensure!(
            self.gateway.biller() == Biller::Gateway,
            "'{}' runs no subscriptions. Choose stripe, asaas or epayco.",
            self.gateway
        );
        let mut settings = Settings::load()?;
        settings.billing.gateways.require_commands(self.gateway)?;
        // The workers tell the gateway, and this goes on to the next subscription meanwhile.
        settings.billing.command_wait = std::time::Duration::ZERO;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let candidates = take_over::candidates(&billing, self.gateway).await?;
        let bar = ProgressBar::new(candidates.len() as u64).with_style(
            ProgressStyle::with_template("{pos} of {len} {wide_bar} {eta}")?,
        );
        let mut moved = 0;
        for candidate in bar.wrap_iter(candidates.iter()) {
            let remarks = match self.take(&billing, candidate.subscription_id).await? {
                Ok(differences) => {
                    moved += 1;
                    differences
                }
                Err(obstacle) => vec![format!("It cannot move. {obstacle}")],
            };
            bar.suspend(|| {
                remarks
                    .iter()
                    .for_each(|remark| println!("{}: {remark}", candidate.tenant_slug))
            });
        }
        bar.finish_and_clear();
        let verb = if self.dry_run {
            "Would take over"
        } else {
            "Taking over"
        };
        println!(
            "{verb} {moved} of {} subscriptions in the {} books.",
            candidates.len(),
            settings.mode()
        );
        if moved > 0 && !self.dry_run {
            println!(
                "The workers tell {} now. The console's Gateways page lists what is left.",
                self.gateway
            );
        }
        Ok(())
    }

    /// What would differ, or else why it cannot move.
    async fn take(&self, billing: &Billing, id: Uuid) -> Result<Result<Vec<String>, String>> {
        let plan = match self.dry_run {
            true => take_over::preview(billing, id).await,
            false => take_over::perform(billing, id, &Cause::command("dunlin take-over"))
                .await
                .map(|outcome| outcome.value),
        };
        match plan {
            Ok(plan) => Ok(plan.obstacle.map_or(Ok(plan.differences), Err)),
            // The next subscription would fare no better.
            Err(Error::Gateway(error))
                if matches!(error.kind, GatewayFault::Down | GatewayFault::BadKey) =>
            {
                Err(Error::Gateway(error).into())
            }
            Err(error @ (Error::Conflict(..) | Error::Gateway(_))) => Ok(Err(error.to_string())),
            Err(other) => Err(other.into()),
        }
    }
}
