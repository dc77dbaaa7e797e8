//! Tests drive the real binary over HTTP, on real PostgreSQL, with real workers.

mod app;
mod books;
mod browser;
mod client;
mod collecting;
mod console;
pub mod database;
pub mod latam;
mod mail;
mod process;
mod receiver;
mod simulator;
pub mod statements;
pub mod stripe;
mod vies;
mod with_stripe;

use std::time::{Duration, Instant};

pub use app::{ADMIN_EMAIL, App, PASSWORD, Tenant};
pub use browser::Browser;
pub use client::{Client, Fields, Reply};
pub use console::Session;
pub use latam::WithGateways;
pub use mail::{Mail, SmtpServer};
pub use process::{Process, Setup, free_port, peak_megabytes};
pub use receiver::Receiver;
pub use serde_json::{Value, json};
pub use simulator::{Card, Fault, Simulator};
pub use vies::{Vies, ViesAnswer};
pub use with_stripe::WithStripe;

/// Waits for a condition. The deadline only turns a hang into a failure.
#[track_caller]
pub fn until<T>(what: &str, mut condition: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(knob("WAIT_SECONDS", 300));
    loop {
        if let Some(value) = condition() {
            return value;
        }
        assert!(Instant::now() < deadline, "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(15));
    }
}

/// Runs a task for each input, all let go at the same instant.
pub fn at_once<I: Send, T: Send>(
    inputs: impl IntoIterator<Item = I>,
    task: impl Fn(I) -> T + Sync,
) -> Vec<T> {
    let inputs: Vec<I> = inputs.into_iter().collect();
    let (start, task) = (&std::sync::Barrier::new(inputs.len()), &task);
    std::thread::scope(|scope| {
        let spawn = |input| {
            scope.spawn(move || {
                start.wait();
                task(input)
            })
        };
        let threads: Vec<_> = inputs.into_iter().map(spawn).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap())
            .collect()
    })
}

pub fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// `base` with the fields of `extra` put over it.
pub fn merged(mut base: Value, extra: Value) -> Value {
    base.as_object_mut()
        .unwrap()
        .extend(extra.as_object().unwrap().clone());
    base
}

/// The folder with recorded payloads, which are not part of the repository.
pub fn test_data() -> std::path::PathBuf {
    std::env::var_os("DUNLIN_TEST_DATA").unwrap().into()
}

/// A server for a test's own endpoint, and its URL.
fn listen() -> (
    String,
    poem::Server<std::convert::Infallible, poem::listener::TcpAcceptor>,
) {
    let listener = database::RUNTIME
        .block_on(tokio::net::TcpListener::bind("127.0.0.1:0"))
        .unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    (
        url,
        poem::Server::new_with_acceptor(poem::listener::TcpAcceptor::from_tokio(listener).unwrap()),
    )
}

/// A number from the environment, for a longer run than the usual one.
pub fn knob(name: &str, usual: u64) -> u64 {
    std::env::var(format!("DUNLIN_TEST_{name}")).map_or(usual, |text| text.parse().unwrap())
}

pub fn cents(amount: &Value) -> i64 {
    (amount.as_f64().unwrap() * 100.0).round() as i64
}
