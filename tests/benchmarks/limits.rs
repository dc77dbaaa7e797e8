//! What a refusal costs just past a limit, and ten times past it.

use super::seconds;
use crate::support::*;
use crate::surfaces::limits::oversized_files;

/// What it is, where it goes, and its body.
fn oversized(times: usize) -> Vec<(String, &'static str, Vec<u8>)> {
    let files = oversized_files(times)
        .map(|(file, cause)| (format!("A file over {cause}"), "/imports/tenants", file));
    let others = [
        (
            "A body over 1 MiB",
            "/plans",
            vec![b' '; (1 << 20) * times + 1],
        ),
        (
            "A webhook over 1 MiB",
            "/api/v1/webhooks/stripe",
            vec![b' '; (1 << 20) * times + 1],
        ),
        ("JSON over 32 levels", "/plans", vec![b'['; 33 * times]),
        (
            "A file over 10 MiB",
            "/imports/tenants",
            vec![b' '; (10 << 20) * times + 1],
        ),
    ];
    files
        .into_iter()
        .chain(others.map(|(name, path, body)| (name.into(), path, body)))
        .collect()
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_limits() {
    let mut app = App::start();
    println!("A refusal ten times past a limit, against just past it:");
    for (near, far) in oversized(1).into_iter().zip(oversized(10)) {
        let name = near.0.clone();
        let [(near_time, near_memory), (far_time, far_memory)] =
            [near, far].map(|(_, path, body)| {
                app.restart("api");
                let refuse = |body| {
                    // The connection may be closed before the whole body is sent.
                    let reply = app.request("POST", path).body(body).send();
                    assert!(
                        reply
                            .ok()
                            .is_none_or(|reply| reply.status().is_client_error())
                    );
                };
                let took =
                    median([body.clone(), body.clone(), body].map(|body| seconds(|| refuse(body))));
                (took * 1000.0, app.process.peak_megabytes())
            });
        println!(
            "  {near_time:4.0} -> {far_time:4.0} ms, {near_memory} -> {far_memory} MB  {name}"
        );
    }
}
