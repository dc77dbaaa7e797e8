//! Gateways' events, usage events and the back office's `query`. None may cause a panic.

#![no_main]

use dunlin_billing::usage::Submission;
use dunlin_domain::Timestamp;
use dunlin_domain::gateway::Gateway;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for gateway in [Gateway::Stripe, Gateway::Asaas, Gateway::Epayco] {
        dunlin_gateways::read(gateway, text, Timestamp::UNIX_EPOCH).ok();
    }
    Submission::read(text).ok();
    Submission::read_for_spending(text).ok();
    dunlin_reports::query::parse(text).ok();
});
