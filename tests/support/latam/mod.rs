//! Stateful stand-ins for Asaas and ePayco, and a sandbox that has every gateway.

pub mod asaas;
mod epayco;

use std::ops::Deref;
use std::sync::{Arc, Mutex};

use chrono::{DateTime, TimeDelta, Utc};
use poem::http::StatusCode;
use poem::{Endpoint, Request, Response};

use super::database::{Database, RUNTIME};
use super::*;

pub const ASAAS_TOKEN: &str = "a-webhook-token-of-thirty-two-chars";
pub const CPF: &str = "529.982.247-25";

type Answer = Result<Value, (u16, &'static str)>;

#[derive(Default)]
pub struct World {
    pub now: DateTime<Utc>,
    pub asaas: asaas::Asaas,
    pub epayco: epayco::Epayco,
    /// Each applies once, to the next request whose method and path contain its text.
    faults: Vec<(String, Fault)>,
    /// Whether an answer is being held back.
    pub is_hanging: bool,
}

#[derive(Clone)]
struct Server(Arc<Mutex<World>>);

impl Endpoint for Server {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        let body = request.take_body().into_vec().await?;
        let response = self.answer(&request, &body);
        while self.0.lock().unwrap().is_hanging {
            tokio::time::sleep(std::time::Duration::from_millis(10)).await;
        }
        Ok(response)
    }
}

impl Server {
    fn answer(&self, request: &Request, body: &[u8]) -> Response {
        let mut fields = serde_json::from_slice(body).unwrap_or(json!({}));
        for (name, value) in
            url::form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes())
        {
            fields[&*name] = value.into();
        }
        let (method, path) = (request.method().as_str(), request.uri().path());
        let segments = Vec::from_iter(path.split('/').skip(1));
        let world = &mut *self.0.lock().unwrap();
        let place = world
            .faults
            .iter()
            .position(|(part, _)| format!("{method} {path}").contains(part));
        let fault = place.map(|place| world.faults.remove(place).1);
        world.is_hanging |= fault == Some(Fault::ActThenHang);
        let answer = match (fault, segments.as_slice()) {
            (Some(Fault::Refuse(status)), _) => Err((status, "A planted fault.")),
            (Some(Fault::Blocked), _) => Err((403, "Seu acesso foi temporariamente bloqueado.")),
            (_, ["v3", ..]) if request.header("access_token") != Some("$aact_hmlg_simulated") => {
                Err((401, ""))
            }
            (_, ["v3", rest @ ..]) => world.asaas.route(method, rest, fields, world.now),
            _ => world.epayco.route(
                &segments,
                fields,
                request.header("authorization"),
                world.now,
            ),
        };
        let (status, body) = match answer {
            _ if fault == Some(Fault::ActThenFail) => (504, Value::Null),
            Ok(body) => (200, body),
            Err((status, message)) => (
                status,
                json!({ "status": false, "message": message, "errors": [{ "description": message }] }),
            ),
        };
        let response = Response::builder().status(StatusCode::from_u16(status).unwrap());
        response
            .header("date", world.now.to_rfc2822())
            .body(body.to_string())
    }
}

/// Its default gateway is Asaas. Webhooks go out only when a test says.
pub struct WithGateways {
    pub with_stripe: WithStripe,
    server: Server,
}

impl Deref for WithGateways {
    type Target = App;

    fn deref(&self) -> &App {
        &self.with_stripe
    }
}

impl WithGateways {
    pub fn start() -> Self {
        Self::with(&[])
    }

    pub fn with(settings: &[(&str, &str)]) -> Self {
        Self::on(Database::sandbox(), settings)
    }

    pub fn on(database: Database, settings: &[(&str, &str)]) -> Self {
        let now = DateTime::from_timestamp(stripe::START, 0).unwrap();
        let ((url, listener), server) = (
            listen(),
            Server(Arc::new(Mutex::new(World {
                now,
                ..World::default()
            }))),
        );
        RUNTIME.spawn(listener.run(server.clone()));
        let own = [
            ("DUNLIN_DEFAULT_GATEWAY", "asaas"),
            ("DUNLIN_SIGNUP", "1"),
            ("ASAAS_API_KEY", "$aact_hmlg_simulated"),
            ("ASAAS_WEBHOOK_TOKEN", ASAAS_TOKEN),
            ("ASAAS_API_BASE", &url),
            ("EPAYCO_PUBLIC_KEY", "public"),
            ("EPAYCO_PRIVATE_KEY", "private"),
            ("EPAYCO_P_CUST_ID", epayco::CUSTOMER_ID),
            ("EPAYCO_P_KEY", epayco::SIGNING_KEY),
            ("EPAYCO_API_BASE", &url),
            ("DUNLIN_SCHEDULE_ASAAS_SYNC", "off"),
            ("DUNLIN_SCHEDULE_EPAYCO_SYNC", "off"),
        ];
        Self {
            with_stripe: WithStripe::launch(
                database,
                Simulator::start(),
                &[&own, settings].concat(),
            ),
            server,
        }
    }

    /// Does what a payer, a bank or someone in a dashboard would.
    pub fn act<T>(&self, action: impl FnOnce(&mut World) -> T) -> T {
        action(&mut self.server.0.lock().unwrap())
    }

    pub fn fail_once(&self, request: &str, fault: Fault) {
        self.act(|world| world.faults.push((request.into(), fault)));
    }

    pub fn recover(&self) {
        self.act(|world| (world.faults, world.is_hanging) = (Vec::new(), false));
        self.with_stripe.stripe.recover();
    }

    pub fn send_asaas(&self, event: &Value) -> Reply {
        Reply::to(
            self.anonymous()
                .request("POST", "/api/v1/webhooks/asaas")
                .header("asaas-access-token", ASAAS_TOKEN)
                .json(event),
        )
    }

    pub fn send_epayco(&self, method: &str, form: &str) -> Reply {
        let (query, body) = if method == "GET" {
            (form, "")
        } else {
            ("", form)
        };
        Reply::to(
            self.anonymous()
                .request(method, &format!("/api/v1/webhooks/epayco?{query}"))
                .body(body.to_owned()),
        )
    }

    /// The webhooks of Asaas and of ePayco that have not gone out, which now never will.
    pub fn drop_webhooks(&self) -> (Vec<Value>, Vec<String>) {
        self.act(|world| {
            (
                std::mem::take(&mut world.asaas.outbox),
                std::mem::take(&mut world.epayco.outbox),
            )
        })
    }

    /// Delivers webhooks until all sides are at rest.
    pub fn settle(&self) {
        loop {
            self.with_stripe.settle();
            let (events, notices) = self.drop_webhooks();
            if events.is_empty() && notices.is_empty() {
                return;
            }
            events
                .iter()
                .for_each(|event| drop(self.send_asaas(event).expect(200)));
            notices
                .iter()
                .for_each(|notice| drop(self.send_epayco("POST", notice).expect(200)));
        }
    }

    pub fn pass_at_gateways(&self, days: i64) {
        self.act(|world| {
            for _ in 0..days {
                world.now += TimeDelta::days(1);
                world.asaas.begin_day(world.now);
                world.epayco.begin_day(world.now);
            }
        });
        self.with_stripe.stripe.act(|account| account.advance(days));
    }

    /// Moves every clock.
    pub fn pass(&self, days: i64) {
        self.pass_at_gateways(days);
        self.settle();
        self.advance(days);
        self.settle();
    }

    /// A tenant with a tax id and no plan, and its owner.
    pub fn owner(&self, name: &str) -> (Tenant<'_>, Client) {
        let email = format!("{name}@example.com");
        let credentials = json!({ "email": email, "password": PASSWORD });
        self.anonymous()
            .post("/api/v1/auth/register", credentials.clone());
        let login = self
            .anonymous()
            .post("/api/v1/auth/login", credentials)
            .expect(200)
            .body;
        let owner = self.with_token(login.text("access_token"));
        let id = owner
            .post("/api/v1/me/tenants", json!({ "name": name }))
            .data()
            .text("id")
            .to_owned();
        owner
            .put(
                &format!("/tenants/{id}/billing-profile"),
                json!({ "document": CPF }),
            )
            .expect(200);
        self.drain();
        (self.tenant_with_id(&id), owner)
    }

    /// By card at R$ 100 a month, unless `extra` says otherwise.
    pub fn subscribe(&self, tenant: &Tenant, gateway: &str, extra: Value) -> Reply {
        let token = (gateway == "epayco").then_some("works");
        let order = json!({ "plan_id": self.plan_at(10_000), "gateway": gateway, "method": "credit_card", "card_token": token });
        let reply = self.post(&tenant.path("/subscriptions"), merged(order, extra));
        self.settle();
        reply
    }

    /// One that has paid its first invoice.
    pub fn subscriber(&self, gateway: &str, extra: Value) -> (Tenant<'_>, Client) {
        let (tenant, owner) = self.owner(gateway);
        self.subscribe(&tenant, gateway, extra).expect(201);
        self.owed(&tenant)
            .iter()
            .for_each(|invoice| self.pay_at_gateway(invoice));
        (tenant, owner)
    }

    pub fn owed(&self, tenant: &Tenant) -> Vec<Value> {
        tenant
            .invoices()
            .into_iter()
            .filter(|invoice| invoice["amount_due"].as_f64() > Some(0.0))
            .collect()
    }

    pub fn pay_at_gateway(&self, invoice: &Value) {
        let id = invoice["gateway_invoice_id"].as_str().unwrap_or_default();
        match invoice.text("gateway") {
            "stripe" => self
                .with_stripe
                .stripe
                .act(|account| account.pay_with(Card::Works, id)),
            "asaas" => self.act(|world| world.asaas.pay(id, world.now)),
            "epayco" => {
                self.act(|world| world.epayco.retry(id.split('/').next().unwrap(), world.now))
            }
            _ => drop(self.pay(invoice).expect(200)),
        }
        self.settle();
    }

    /// From now on, until it pays by hand.
    pub fn decline_card_of(&self, tenant: &Tenant) {
        let subscription = tenant.subscription();
        let id = subscription["gateway_subscription_id"]
            .as_str()
            .unwrap_or_default();
        match subscription.text("gateway") {
            "stripe" => self.with_stripe.set_card(tenant, Card::Declines),
            "asaas" => self.act(|world| world.asaas.find(id)["card"] = "declines".into()),
            "epayco" => self.act(|world| world.epayco.find(id)["token_card"] = "declines".into()),
            _ => {}
        }
    }
}

/// The status of each invoice that is or was a debt, oldest first.
pub fn statuses(tenant: &Tenant) -> Vec<String> {
    let mut invoices = tenant.invoices();
    invoices.sort_by_key(|invoice| invoice["period_start"].to_string());
    invoices
        .iter()
        .map(|invoice| invoice.text("status").to_owned())
        .filter(|status| status != "draft")
        .collect()
}
