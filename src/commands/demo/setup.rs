//! What a company sets up around its billing: staff, a key, flags, a store, and an app that listens.

use anyhow::Result;
use dunlin_billing::Billing;
use dunlin_billing::customers::flags::{self, NewFlag, NewOverride};
use dunlin_billing::notifications::endpoints::{self, EndpointEdit};
use dunlin_billing::stores::{self, Adoption};
use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::Topic;
use dunlin_domain::role::StaffRole;
use dunlin_domain::text::Email;
use dunlin_identity::api_keys::{self, KeyRole};
use dunlin_identity::staff::{self, NewStaff};
use poem::endpoint::make_sync;
use poem::listener::TcpAcceptor;
use poem::{Route, Server};
use tokio::net::TcpListener;
use uuid::Uuid;

pub async fn arrange(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    for (name, role) in [
        ("Finance", StaffRole::Admin),
        ("Help desk", StaffRole::Support),
    ] {
        let email = address(&format!("{role}@staff.demo.example"))?;
        staff::invite(
            &billing.identity,
            NewStaff {
                email,
                name: name.into(),
                role,
            },
            cause,
        )
        .await?;
    }
    api_keys::create(&billing.pool, "The app", KeyRole::Support, None, cause).await?;
    let flag = NewFlag {
        key: "new_editor".into(),
        name: "The new editor".into(),
        description: None,
        default_value: false,
    };
    let flag = flags::create(billing, &flag, cause).await?;
    flags::add_override(
        billing,
        flag.id,
        &NewOverride {
            tenant_id,
            value: true,
            reason: "Asked to try it.".into(),
        },
        cause,
    )
    .await?;
    let store = Adoption {
        account_id: "acct_demo".into(),
        email: address("shop@demo.example")?,
        domain: None,
        tenant_id: Some(tenant_id),
        shares_secret: false,
    };
    stores::adopt(billing, store, cause).await?;
    listen_for_webhooks(billing, cause).await
}

fn address(text: &str) -> Result<Email> {
    text.parse().map_err(anyhow::Error::msg)
}

/// One endpoint answers. The other's path is wrong, so its deliveries keep failing.
async fn listen_for_webhooks(billing: &Billing, cause: &Cause) -> Result<()> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let origin = format!("http://{}", listener.local_addr()?);
    let app = Route::new().at("/billing", make_sync(|_| "Thanks."));
    tokio::spawn(Server::new_with_acceptor(TcpAcceptor::from_tokio(listener)?).run(app));
    for (path, description, topics) in [
        ("billing", "The app", None),
        ("moved", "The CRM", Some(vec![Topic::TenantSuspended])),
    ] {
        let endpoint = EndpointEdit {
            url: Some(format!("{origin}/{path}")),
            description: Some(Some(description.into())),
            topics,
            is_active: None,
        };
        endpoints::create(billing, &endpoint, cause).await?;
    }
    Ok(())
}
