//! Bank statements in each format, and through them any CSV or XLSX file.

#![no_main]

use dunlin_billing::bank::file::{self, Defaults};
use dunlin_domain::banking::find_repeats;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let defaults = Defaults {
        currency: "EUR".parse().unwrap(),
        date_order: None,
    };
    let Ok(entries) = file::read(bytes, defaults) else {
        return;
    };
    let transfers = Vec::from_iter(entries.into_iter().map(|entry| entry.transfer));
    for transfer in &transfers {
        assert!(transfer.money.amount >= 0, "{transfer:?}");
        // PostgreSQL could store neither.
        assert!(!transfer.text.contains('\0') && !transfer.payer.contains('\0'));
        assert!(transfer.booked_on.to_string().len() == 10, "{transfer:?}");
    }
    let repeats = find_repeats(&transfers, &transfers);
    assert!(
        repeats.iter().all(Option::is_some),
        "a statement sent twice is booked twice"
    );
});
