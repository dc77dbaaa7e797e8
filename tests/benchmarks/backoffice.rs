use super::{milliseconds, multiply};
use crate::support::*;

#[test]
#[ignore = "a benchmark"]
fn benchmark_back_office() {
    let mut app = App::start();
    app.pay(&app.tenant("aurora", json!({})).invoices()[0])
        .expect(200);
    let time = |app: &App, name| {
        median((0..9).map(|_| milliseconds(app, &format!("/api/v1/admin/subscriptions/{name}"))))
    };
    multiply(&app, 1..50_000);
    let few = ["dashboard", "insights"].map(|name| time(&app, name));
    println!("Dashboard and insights at 50,000 (target 100 ms): {few:.0?}");

    for format in ["xlsx", "csv", "json"] {
        app.restart("serve");
        app.drain();
        let client: &Client = &app;
        at_once(0..4, |_| client.get("/api/v1/me").status);
        let (took, slowest) = std::thread::scope(|scope| {
            let export = scope.spawn(|| {
                milliseconds(
                    &app,
                    &format!("/api/v1/admin/customers/export?segment=all&format={format}"),
                )
            });
            let others = std::iter::from_fn(|| {
                (!export.is_finished()).then(|| milliseconds(&app, "/api/v1/me"))
            });
            let slowest = others.fold(0.0, f64::max);
            (export.join().unwrap(), slowest)
        });
        println!(
            "{format}: {took:.0} ms, slowest other request {slowest:.0} ms, peak {} MB (target 150)",
            app.process.peak_megabytes()
        );
    }

    multiply(&app, 50_000..500_000);
    let many = ["dashboard", "insights"].map(|name| time(&app, name));
    println!(
        "At 500,000 (target 12 times): {:.1} and {:.1} times",
        many[0] / few[0],
        many[1] / few[1]
    );
}
