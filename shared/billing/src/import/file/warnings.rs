//! Rows that can be read, but that are probably not what was meant.

use std::collections::HashMap;

use chrono::{Days, Months, NaiveDate};
use dunlin_domain::text;

use super::rows::ImportRow;
use super::{Report, RowMessage};

const MOST_YEARS_PAID: u32 = 10;

pub fn raise(import_rows: &[ImportRow], today: NaiveDate, report: &mut Report) {
    let (mut names, mut ids) = (HashMap::new(), HashMap::new());
    for import_row in import_rows {
        check_paid_time(import_row, today, report);
        for day in import_row
            .balance
            .invoices
            .iter()
            .filter_map(|invoice| invoice.issued_on)
            .filter(|day| *day > today)
        {
            report.errors.push(RowMessage::new(
                import_row.row,
                format!("unpaid_issued_on '{day}': Must not be in the future."),
            ));
        }
        let first: &ImportRow = names
            .entry(text::fold(&import_row.name))
            .or_insert(import_row);
        if first.email != import_row.email {
            let cause = format!(
                "Row {} has the same name, with another e-mail address.",
                first.row
            );
            report.warnings.push(RowMessage::new(import_row.row, cause));
        }
        for (column, id) in [
            ("external_id", &import_row.external_id),
            ("document", &import_row.document),
        ] {
            let Some(id) = id else { continue };
            let first: &ImportRow = ids.entry((column, id)).or_insert(import_row);
            if terms(first) == terms(import_row) {
                continue;
            }
            let cause = format!(
                "Row {} has the same {column}, with another plan, quantity, price or paid_until.",
                first.row
            );
            // Branches of one company have their own external ids. Otherwise one row would be lost.
            let are_two = (first
                .external_id
                .as_ref()
                .zip(import_row.external_id.as_ref()))
            .is_some_and(|(one, other)| one != other);
            let remarks = if are_two {
                &mut report.warnings
            } else {
                &mut report.errors
            };
            remarks.push(RowMessage::new(import_row.row, cause));
        }
    }
}

fn terms(import_row: &ImportRow) -> impl PartialEq {
    (
        import_row.price.id,
        import_row.quantity,
        &import_row.terms,
        import_row.paid_until,
    )
}

fn check_paid_time(import_row: &ImportRow, today: NaiveDate, report: &mut Report) {
    let Some(day) = import_row
        .paid_until
        .filter(|_| import_row.customer.is_none())
    else {
        return;
    };
    let cycle = import_row.price.billing_cycle;
    let period = Months::new(cycle.interval().months().unwrap_or(1) as u32);
    let remark =
        |cause: String| RowMessage::new(import_row.row, format!("paid_until '{day}': {cause}"));
    if day > today + Months::new(12 * MOST_YEARS_PAID) {
        report
            .errors
            .push(remark(format!("Must be within {MOST_YEARS_PAID} years.")));
    } else if day > today + period + Days::new(31) {
        // The next period may have been paid ahead, but hardly more.
        report.warnings.push(remark(format!(
            "That is well past one {cycle} period. Nothing is billed until then. Check billing_cycle."
        )));
    }
}
