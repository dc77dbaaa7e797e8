//! Staff, customers, queries, passwords and files.

use crate::support::*;

#[test]
fn staff_are_added_changed_and_deleted_through_the_links_of_their_list() {
    let app = App::start();
    let person = |name: &str| json!({ "username": name, "email": format!("{name}@example.com"), "password": PASSWORD, "name": name, "user_type": "admin" });
    app.post("/api/v1/users", json!([person("john"), person("root")]))
        .expect(409);
    let added = app
        .post("/api/v1/users", json!([person("john")]))
        .expect(200)
        .body;
    added.has(
        json!({ "docs": [{ "username": "john", "role": "admin", "enable": true }], "msg": "ok" }),
    );
    let john = app.signed_in("john@example.com", PASSWORD);
    john.put("/api/v1/my-user", json!([{ "email": ADMIN_EMAIL }]))
        .expect(409)
        .body
        .has(json!({ "error": { "field": "email" } }));
    john.put(
        "/api/v1/my-user",
        json!([{ "name": "John Doe", "role": "super_admin" }]),
    )
    .body
    .has(json!({ "docs": [{ "name": "John Doe", "role": "admin" }] }));

    for link in added["links"].as_array().unwrap().iter().rev() {
        let path = link
            .text("href")
            .strip_prefix(&app.url)
            .unwrap()
            .replace("{id}", added["docs"][0].text("_id"));
        let body = json!([if link["link_type"] == "POST" {
            person("mary")
        } else {
            json!({ "name": "Johnny" })
        }]);
        Reply::to(app.page(link.text("link_type"), &path).json(&body)).expect(200);
    }
    john.get("/api/v1/me").expect(401);
    let outside = app.get("/api/v1/users?qty_docs_page=1001&current_page=-1");
    assert_eq!(outside.bad_fields(), ["current_page", "qty_docs_page"]);
    let left = app.get("/api/v1/users?qty_docs_page=1&current_page=1").body;
    left.has(json!({ "docs": [{ "username": "mary" }], "pagination": { "current_page": 1, "qty_of_pages": 2, "qty_total_docs": 2 } }));
    app.delete(&format!(
        "/api/v1/users?_id={}",
        app.get("/api/v1/users").body["docs"][0].text("_id")
    ))
    .expect(409);
}

#[test]
fn a_query_takes_its_subset_and_reaches_nothing_off_the_list() {
    let app = App::start();
    let [ana, ..] = ["ana", "bia", "caio"].map(|slug| {
        app.tenant(
            slug,
            json!({ "external_id": (slug != "caio").then_some(slug) }),
        )
    });
    let verified = app
        .post(
            &format!("/api/v1/admin/customers/{}/verify-email", ana.id),
            json!({}),
        )
        .body;
    verified.has(json!({ "docs": [{ "email_verified": true }], "info": { "admin": "Admin" } }));
    for (query, expected) in [
        (
            json!({ "_id": { "$oid": ana.id }, "email_verified": true }),
            "ana",
        ),
        (json!({ "external_id": { "$ne": "ana" } }), "caio bia"),
        (json!({ "external_id": { "$exists": false } }), "caio"),
        (json!({ "name": { "$nin": ["ana"], "$lt": "c" } }), "bia"),
        (
            json!({ "$or": [{ "name": { "$in": ["ana"] } }, { "email": { "$regex": "^CAIO@example\\.com$", "$options": "i" } }] }),
            "caio ana",
        ),
        (
            json!({ "$and": [{ "created_at": { "$gte": "2028-01-10" } }, { "name": { "$regex": "%" } }] }),
            "",
        ),
        (json!({ "name": "' OR true --" }), ""),
    ] {
        let found = app
            .search("/api/v1/customers?sort=-name", query.clone())
            .expect(200)
            .body;
        assert_eq!(
            Vec::from_iter(
                found["docs"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|each| each.text("name"))
            )
            .join(" "),
            expected,
            "{query}"
        );
    }
    for path in [
        "/api/v1/users",
        "/api/v1/customers",
        "/api/v1/subscriptions",
        "/api/v1/webhook-logs",
    ] {
        for query in [
            json!({ "password_hash": { "$regex": "^\\$" } }),
            json!({ "$or": [{ "password": "x" }] }),
            json!({ "$where": "true" }),
            json!({ "_id.password_hash": "x" }),
            json!({ "_id) OR (true": "x" }),
            json!({ "_id": { "$not": "x" } }),
            json!({ "_id": 1 }),
            json!([]),
        ] {
            assert_eq!(app.search(path, query).bad_fields(), ["query"]);
        }
        assert_eq!(
            app.get(&format!("{path}?sort=password_hash")).bad_fields(),
            ["sort"]
        );
    }
    assert_eq!(
        app.search(
            "/api/v1/customers",
            json!({ "name": { "$regex": "(a+)+" } })
        )
        .bad_fields(),
        ["query"]
    );
}

#[test]
fn changing_a_password_needs_the_current_one_and_ends_the_other_logins() {
    let app = App::start();
    let other = app.signed_in(ADMIN_EMAIL, PASSWORD);
    let change = |current, new| {
        app.post(
            "/api/v1/auth/change-password",
            json!({ "current_password": current, "new_password": new }),
        )
    };
    change("wrong", "long enough")
        .expect(400)
        .body
        .has(json!({ "error": { "code": "VALIDATION_ERROR", "field": "password" } }));
    change(PASSWORD, "short")
        .expect(400)
        .body
        .has(json!({ "error": { "field": "new_password" } }));
    change(PASSWORD, "long enough").expect(200);
    assert_eq!(
        [&other, &*app].map(|client| client.get("/api/v1/me").status),
        [401, 200]
    );
    app.login(ADMIN_EMAIL, "long enough").expect(200);
}

#[test]
fn a_file_is_its_owners_until_it_is_shared_and_never_runs_as_a_page() {
    let app = App::start();
    let [ana, bia] = ["ana", "bia"].map(|slug| app.join(&app.tenant(slug, json!({})).email));
    let by_link = |client: &Client, path: &str| {
        app.anonymous()
            .request(
                "GET",
                &format!("{path}?token={}", client.token.as_ref().unwrap()),
            )
            .send()
            .unwrap()
    };
    let picture = by_link(&ana, "/api/v1/qrcode/https%3A%2F%2Fexample.com")
        .bytes()
        .unwrap()
        .to_vec();
    let upload = |kind, bytes: Vec<u8>| {
        Reply::to(
            ana.request("POST", "/api/v1/archive-records")
                .header("content-type", kind)
                .body(bytes),
        )
    };
    upload("image/png", "<svg onload=alert(1)>".into()).expect(422);
    upload("image/png", [picture.clone(), vec![0; 5 << 20]].concat()).expect(413);
    let form = [
        b"--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.html\"\r\n\r\n"
            .as_slice(),
        &picture,
        b"\r\n--x--\r\n",
    ];
    let id = upload("multipart/form-data; boundary=x", form.concat())
        .expect(200)
        .body
        .text("file_id")
        .to_owned();

    let path = format!("/api/v1/archive-records/{id}");
    assert_eq!(
        [&ana, &bia, &app].map(|client| by_link(client, &path).status()),
        [200, 404, 200]
    );
    assert_eq!(
        [&ana, &bia].map(|client| client
            .put("/api/v1/my-user", json!([{ "avatar_id": id }]))
            .status),
        [200, 422]
    );
    assert_eq!(by_link(&app, "/api/v1/customers").status(), 401);
    assert_eq!(
        by_link(&bia, &format!("/api/v1/qrcode/{id}/true")).status(),
        404
    );
    let shared = by_link(&ana, &format!("/api/v1/qrcode/{id}/true")).headers()["content-qrcode"]
        .to_str()
        .unwrap()
        .replace(&app.url, "");
    let served = app.anonymous().page("GET", &shared).send().unwrap();
    let headers =
        ["content-type", "x-content-type-options"].map(|name| served.headers()[name].clone());
    assert_eq!(
        (headers, served.bytes().unwrap().to_vec()),
        (
            ["image/png", "nosniff"].map(|text| text.parse().unwrap()),
            picture
        )
    );
    app.anonymous()
        .get(&format!("/api/v1/archive-records-public/{id}"))
        .expect(404);
}

#[test]
fn a_token_alone_moves_no_account_that_has_a_second_factor_or_an_invitation() {
    let app = App::with(&[("DUNLIN_SIGNUP", "1")]);
    let credentials = json!({ "email": "aurora@example.com", "password": PASSWORD });
    app.anonymous()
        .post("/api/v1/auth/register", credentials.clone());
    let squatter = app.with_token(
        app.anonymous()
            .post("/api/v1/auth/login", credentials)
            .body
            .text("access_token"),
    );
    app.tenant("aurora", json!({}));
    crate::surfaces::two_factor::enrol(&app);
    for client in [&squatter, &app] {
        client
            .put("/api/v1/my-user", json!([{ "email": "other@example.com" }]))
            .refused(409, "CONFLICT");
    }
}
