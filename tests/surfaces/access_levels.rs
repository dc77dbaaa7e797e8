//! Every route of every surface, called as everyone. New routes are picked up from the specs.

use crate::support::*;

pub struct Route {
    method: String,
    path: String,
    level: String,
}

fn routes() -> Vec<Route> {
    let mut routes = Vec::new();
    for (_, spec) in dunlin_api::specs() {
        let spec: Value = serde_json::from_str(&spec).unwrap();
        for (path, operations) in spec["paths"].as_object().unwrap() {
            for (method, operation) in operations.as_object().unwrap() {
                routes.push(Route {
                    method: method.to_uppercase(),
                    path: path.clone(),
                    level: operation.text("x-access").into(),
                });
            }
        }
    }
    routes
}

fn is_allowed(caller: &str, route: &Route) -> bool {
    let is_for_schedulers = route.path.ends_with("/run") || route.path.ends_with("/jobs/{id}");
    let levels = match caller {
        "scheduler key" => return is_for_schedulers,
        "stranger" => "signed-in",
        "member" => "signed-in member",
        "owner" => "signed-in member owner",
        // Support only reads. Of the writes that a member may make, a preview changes nothing.
        "support"
            if route.method != "GET"
                && !["/preview", "/simulate"]
                    .iter()
                    .any(|end| route.path.ends_with(end)) =>
        {
            "signed-in"
        }
        "support" => "signed-in member support",
        "admin key"
            if ["/operations/", "/qrcode/", "{file_id}"]
                .iter()
                .any(|part| route.path.contains(part)) =>
        {
            return true;
        }
        "admin key" => "member owner support admin",
        "admin" => "signed-in member owner support admin",
        _ => "signed-in member owner support admin super_admin",
    };
    levels.split(' ').any(|level| level == route.level)
}

#[test]
fn each_route_lets_in_exactly_those_its_level_names() {
    let app = App::with(&[
        ("DUNLIN_SIGNUP", "1"),
        ("RATE_LIMIT_ACCOUNT_IP", "1000/minute"),
    ]);
    let (tenant, other) = (
        app.tenant("aurora", json!({})),
        app.tenant("other", json!({})),
    );
    app.post(
        &tenant.path("/members"),
        json!({ "email": "member@example.com" }),
    )
    .expect(201);
    let store = json!({ "account_id": "acct_1", "email": tenant.email, "tenant_id": tenant.id });
    let callers = [
        ("member", app.join("member@example.com")),
        ("admin key", app.api_key("admin")),
        ("scheduler key", app.api_key("scheduler")),
        ("nobody", app.anonymous()),
        ("forger", app.with_token("eyJhbGciOiJub25lIn0.e30.")),
        ("stranger", app.join(&other.email)),
        ("owner", app.join(&tenant.email)),
        ("support", app.staff("support")),
        ("admin", app.staff("admin")),
        ("super_admin", app.staff("super_admin")),
    ];
    let probe = json!({
        "name": "Probe", "code": "0", "email": "probe@example.com", "tenant_id": tenant.id,
        "user_id": other.id, "price_id": "price_1",
        "accountId": "acct_1", "priceId": "price_1", "session_id": "cs_1",
        "productName": "Probe", "productDescription": "Probe", "productPrice": 100, "success_url": "https://app.example.com",
    });
    let note = tenant
        .on_invoice(0, "credit-notes", json!({ "reason": "Probe", "amount": 1 }))
        .data();
    let ids = [
        (
            "/credit-notes/{id}",
            format!("/credit-notes/{}", note.text("id")),
        ),
        ("{tenant_id}", tenant.id.clone()),
        ("{account_id}", "acct_1".into()),
        ("/tenants/{id}", format!("/tenants/{}", tenant.id)),
        (
            "/subscriptions/{id}",
            format!("/subscriptions/{}", tenant.subscription().text("id")),
        ),
        (
            "/invoices/{id}",
            format!("/invoices/{}", tenant.invoices()[0].text("id")),
        ),
    ];
    let mut routes = routes();
    routes.retain(|route| !["public", "loopback"].contains(&route.level.as_str()));
    routes.sort_by_key(|route| route.path.ends_with("/logout"));
    assert!(routes.len() > 80);
    for route in routes {
        let path = ids
            .iter()
            .fold(route.path.clone(), |path, (pattern, real)| {
                path.replace(pattern, real)
            })
            .replace("{is_public}", "false")
            .replace("{report}", "refunds");
        let segments = path.split('/').map(|segment| {
            if segment.starts_with('{') {
                &other.id
            } else {
                segment
            }
        });
        let path = segments.collect::<Vec<&str>>().join("/") + "?accountId=" + &tenant.id;
        // An earlier route may have deleted it.
        app.post("/stores", store.clone());
        for (caller, client) in &callers {
            // With a body that is valid where only the handler can refuse the caller.
            let body = match route.path.rsplit('/').next().unwrap() {
                "my-user" => json!([{}]),
                "change-password" => json!({ "current_password": "", "new_password": "" }),
                _ => probe.clone(),
            };
            let mut reply = Reply::to(client.page(&route.method, &path).json(&body));
            if route.path.ends_with("/archive-records") && reply.status == 422 {
                reply = Reply::to(client.page("POST", &path).body("GIF89a"));
            }
            if reply.status == 422 {
                let mut known = probe.clone();
                let is_unknown = |name| {
                    reply.body["error"]["details"][name]
                        .to_string()
                        .contains("No such field")
                };
                known
                    .as_object_mut()
                    .unwrap()
                    .retain(|name, _| !is_unknown(name.clone()));
                if known != probe {
                    reply = Reply::to(client.page(&route.method, &path).json(&known));
                }
            }
            let expected = match *caller {
                "nobody" | "forger" => Some(401),
                _ if is_allowed(caller, &route) => None,
                _ => Some(403),
            };
            let refusal =
                Some(reply.status).filter(|status| [401, 403].contains(status) || *status >= 500);
            assert_eq!(
                refusal, expected,
                "{} {} as {caller}: {}",
                route.method, route.path, reply.body
            );
        }
    }
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs DUNLIN_TEST_DATA")]
fn each_route_that_the_table_lists_has_the_level_that_it_gives() {
    let table = std::fs::read_to_string(test_data().join("routes.tsv")).unwrap();
    let mut checked = 0;
    for Route {
        method,
        path,
        level,
    } in routes()
    {
        let row = (table.lines()).find(|row| row.contains(&format!("\t{method}\t{path}\t")));
        if let Some(expected) = row.and_then(|row| row.rsplit('\t').next()) {
            assert_eq!(
                level,
                expected.replace("signature", "public"),
                "{method} {path}"
            );
            checked += 1;
        }
    }
    assert!(
        checked > 150,
        "only {checked} routes were found in the table"
    );
}
