//! Rows that can be read, but that are probably not what was meant.

use std::collections::HashMap;

use chrono::{Days, Months, NaiveDate};
use dunlin_domain::text;

use super::rows::Applicant;
use super::{Remark, Report};

const MOST_YEARS_PAID: u32 = 10;

pub fn raise(applicants: &[Applicant], today: NaiveDate, report: &mut Report) {
    let (mut names, mut ids) = (HashMap::new(), HashMap::new());
    for applicant in applicants {
        check_paid_time(applicant, today, report);
        let first: &Applicant = names
            .entry(text::fold(&applicant.name))
            .or_insert(applicant);
        if first.email != applicant.email {
            let cause = format!(
                "Row {} has the same name, with another e-mail address.",
                first.row
            );
            report.warnings.push(Remark::new(applicant.row, cause));
        }
        for (column, id) in [
            ("external_id", &applicant.external_id),
            ("document", &applicant.document),
        ] {
            let Some(id) = id else { continue };
            let first: &Applicant = ids.entry((column, id)).or_insert(applicant);
            if terms(first) == terms(applicant) {
                continue;
            }
            let cause = format!(
                "Row {} has the same {column}, with another plan, quantity or paid_until.",
                first.row
            );
            // Branches of one company have their own external ids. Otherwise one row would be lost.
            let are_two = (first
                .external_id
                .as_ref()
                .zip(applicant.external_id.as_ref()))
            .is_some_and(|(one, other)| one != other);
            let remarks = if are_two {
                &mut report.warnings
            } else {
                &mut report.errors
            };
            remarks.push(Remark::new(applicant.row, cause));
        }
    }
}

fn terms(applicant: &Applicant) -> impl PartialEq {
    (applicant.price.id, applicant.quantity, applicant.paid_until)
}

fn check_paid_time(applicant: &Applicant, today: NaiveDate, report: &mut Report) {
    let Some(day) = applicant
        .paid_until
        .filter(|_| applicant.customer.is_none())
    else {
        return;
    };
    let cycle = applicant.price.billing_cycle;
    let period = Months::new(cycle.interval().months().unwrap_or(1) as u32);
    let remark = |cause: String| Remark::new(applicant.row, format!("paid_until '{day}': {cause}"));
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
