//! Commands in the wrong place, restores, a database that dies, and clients that stall.

use std::io::{Read, Write};
use std::net::TcpStream;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::support::database::{self, Database};
use crate::support::*;

#[test]
fn only_commands_that_start_migrate_or_restore_make_a_database() {
    let setup = Setup::new(&[]);
    let commands: [&[&str]; 5] = [
        &["doctor"],
        &["jobs", "list"],
        &["admin", "create", "--email", "a@example.com"],
        &["reseal"],
        &["backup", "copy"],
    ];
    for command in commands {
        assert!(
            setup.run(command).unwrap_err().contains("DUNLIN_DATA_DIR"),
            "{command:?}"
        );
    }
    assert_eq!(setup.folder.path().read_dir().unwrap().count(), 0);
    setup.run(&["migrate"]).unwrap();
    setup.run(&["jobs", "list"]).unwrap();

    let database = Database::empty();
    assert!(
        App::setup_for(&database)
            .run(&["jobs", "list"])
            .unwrap_err()
            .contains("is empty")
    );
}

#[test]
fn the_packages_commands_find_its_settings_from_any_folder() {
    let root = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (program, settings) = (
        root.path().join("usr/bin/dunlin"),
        root.path().join("etc/dunlin/dunlin.env"),
    );
    for file in [&program, &settings] {
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
    }
    std::fs::hard_link(Setup::binary(), &program).unwrap();
    let books = database::scratch_folder();
    std::fs::write(
        settings,
        format!("DUNLIN_DATA_DIR={}\n", books.path().display()),
    )
    .unwrap();

    let mut setup = Setup::new(&[("HOME", root.path().to_str().unwrap())]);
    setup.unset("DUNLIN_DATA_DIR");
    setup.program = Some(program);
    assert!(
        setup
            .run(&["backup", "copy"])
            .unwrap_err()
            .contains(books.path().to_str().unwrap())
    );
}

#[test]
fn after_a_restore_no_invoice_number_is_given_out_again() {
    let next_number = |setup: &Setup, slug: &str| {
        let mut process = setup.start("serve");
        let client = process.admin();
        let tenant = json!({ "name": slug, "slug": slug, "admin_name": "Ana", "admin_email": "ana@example.com", "plan_id": client.plan_at(1000) });
        let path = format!(
            "/invoices?tenant_id={}",
            client.post("/tenants", tenant).data().text("id")
        );
        let invoice = until("it is invoiced", || client.list(&path).pop());
        process.stop();
        invoice.text("number").to_owned()
    };
    let (old, new) = (Setup::embedded(&[]), Setup::embedded(&[]));
    let backup = old.folder.path().join("backup");
    next_number(&old, "before");
    old.run(&["backup", backup.to_str().unwrap()]).unwrap();
    let lost = next_number(&old, "lost");

    new.run(&["restore", backup.to_str().unwrap()]).unwrap();
    let first = next_number(&new, "after");
    assert!(
        first.starts_with(&format!("{}R", &lost[..9])) && first.ends_with("-000001"),
        "{first}"
    );
    new.run(&["invoice-numbers", "--after", &lost]).unwrap();
    assert_eq!(
        next_number(&new, "stated"),
        lost.replace("-000002", "-000003")
    );
}

#[test]
fn an_embedded_database_that_is_killed_is_started_again() {
    let setup = Setup::embedded(&[]);
    let kill_database = || {
        let facts =
            std::fs::read_to_string(setup.folder.path().join("postgres/data/postmaster.pid"))
                .unwrap();
        kill(
            Pid::from_raw(facts.lines().next().unwrap().parse().unwrap()),
            Signal::SIGKILL,
        )
        .unwrap();
    };
    let mut process = setup.start("serve");
    let client = process.admin();
    client.plan_at(1000);
    kill_database();
    until("it is started again", || {
        process.log().contains("started again").then_some(())
    });
    until("it answers", || {
        (client.get("/plans").status == 200).then_some(())
    });

    kill_database();
    process.kill();
    let mut process = setup.start("serve");
    assert_eq!(process.admin().list("/plans").len(), 1);
    process.stop();
}

#[test]
fn a_connection_that_never_finishes_its_headers_is_closed() {
    let app = App::start();
    let connections = ["", "GET /livez HTTP/1.1\r\nHost: a"].map(|start| {
        let mut connection = TcpStream::connect(app.url.strip_prefix("http://").unwrap()).unwrap();
        connection.write_all(start.as_bytes()).unwrap();
        connection
    });
    for mut connection in connections {
        // This only turns a hang into a failure.
        connection
            .set_read_timeout(Some(std::time::Duration::from_secs(120)))
            .unwrap();
        connection.read_to_end(&mut Vec::new()).unwrap();
    }
}
