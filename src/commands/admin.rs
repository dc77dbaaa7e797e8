//! `admin create`, and the first admin of a new database.

use anstream::println;
use anyhow::{Result, anyhow};
use clap::Subcommand;
use dunlin_billing::Billing;
use dunlin_domain::Error;
use dunlin_domain::audit::Cause;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_identity::staff::{self, NewStaff};
use dunlin_identity::tokens;

use crate::settings::Settings;
use crate::startup;

#[derive(Subcommand)]
pub enum Command {
    /// Add a member of staff who can sign in at once
    Create {
        #[arg(long)]
        email: Email,
        #[arg(long, default_value = "Admin")]
        name: String,
        /// super_admin, admin or support
        #[arg(long, default_value = "super_admin")]
        role: StaffRole,
        /// By default DUNLIN_ADMIN_PASSWORD, else a random one that is printed once
        #[arg(long)]
        password: Option<String>,
    },
}

impl Command {
    pub async fn run(self) -> Result<()> {
        let Self::Create {
            email,
            name,
            role,
            password,
        } = self;
        let settings = Settings::load()?;
        let (billing, _database) = startup::open_existing(&settings).await?;
        let chosen = password.or(settings.admin_password.clone());
        let password = chosen.clone().unwrap_or_else(random_password);
        let cause = Cause::command("dunlin admin create");
        let user = staff::create(
            &billing.pool,
            NewStaff { email, name, role },
            &password,
            &cause,
        )
        .await?;
        println!(
            "Created {} as {role}, in the {} books.",
            user.email,
            settings.mode()
        );
        if chosen.is_none() {
            println!("Password: {password}");
        }
        Ok(())
    }
}

pub fn random_password() -> String {
    tokens::random()[..24].to_owned()
}

pub fn first_email(settings: &Settings) -> &str {
    settings
        .admin_email
        .as_ref()
        .map_or("admin@dunlin.localhost", Email::as_str)
}

/// Creates a `super_admin` where there is none. Returns the password if it had to be made up.
pub async fn ensure_first(billing: &Billing, settings: &Settings) -> Result<Option<String>> {
    if has_super_admin(billing).await? {
        return Ok(None);
    }
    let staff = NewStaff {
        email: first_email(settings)
            .parse()
            .map_err(|problem: String| anyhow!(problem))?,
        name: "Admin".into(),
        role: StaffRole::SuperAdmin,
    };
    let password = settings
        .admin_password
        .clone()
        .unwrap_or_else(random_password);
    match staff::create(
        &billing.pool,
        staff,
        &password,
        &Cause::command("first start"),
    )
    .await
    {
        Ok(_) => Ok(settings.admin_password.is_none().then_some(password)),
        // Another process started at the same moment.
        Err(Error::Taken { .. }) if has_super_admin(billing).await? => Ok(None),
        Err(Error::Taken { .. }) => Err(anyhow!(
            "There is no super_admin, and {} is another user's address. Set DUNLIN_ADMIN_EMAIL to a new one.",
            first_email(settings)
        )),
        Err(error) => Err(error.into()),
    }
}

async fn has_super_admin(billing: &Billing) -> Result<bool> {
    Ok(!staff::super_admin_addresses(&billing.pool)
        .await?
        .is_empty())
}
