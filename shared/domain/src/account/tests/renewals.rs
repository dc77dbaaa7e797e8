use super::*;
use crate::access::Access;
use crate::catalog::BillingCycle::Semiannual;
use crate::subscription::SubscriptionStatus::{Active, Canceled};

#[test]
fn a_month_from_31_january_ends_on_each_months_last_day() {
    let mut tenant = Scenario::on("2028-01-31");
    tenant.subscribe(Monthly, 10_000, 0);
    tenant.advance(90);
    let dates = (tenant.account.invoices.iter())
        .map(|invoice| (invoice.period_start.unwrap(), invoice.created_at));
    let expected =
        ["2028-01-31", "2028-02-29", "2028-03-31", "2028-04-30"].map(|day| (at(day), at(day)));
    assert_eq!(Vec::from_iter(dates), expected);
    assert_eq!(tenant.subscription().period_end, Some(at("2028-05-31")));
}

#[test]
fn each_period_that_has_begun_is_billed_once_also_after_downtime() {
    for (cycle, trial_days, days, invoices) in [
        (Monthly, 0, 29, 1),
        (Monthly, 0, 30, 2),
        (Monthly, 0, 365, 13),
        (Monthly, 14, 13, 0),
        (Monthly, 14, 14, 1),
        (Semiannual, 0, 182, 1),
        (Semiannual, 0, 183, 2),
        (Yearly, 14, 378, 1),
        (Yearly, 14, 379, 2),
    ] {
        let mut tenant = Scenario::on("2028-04-01");
        tenant.subscribe(cycle, 10_000, trial_days);
        tenant.jump(days);
        tenant.jump(0);
        assert_eq!(
            tenant.totals(),
            vec![10_000; invoices],
            "{cycle} after {days} days"
        );
    }
}

#[test]
fn a_discount_begins_with_the_next_period_and_lasts_its_periods() {
    for (percent, periods, totals) in [
        (50, Some(1), [10_000, 5000, 10_000, 10_000]),
        (100, Some(2), [10_000, 0, 0, 10_000]),
        (15, None, [10_000, 8500, 8500, 8500]),
    ] {
        let mut tenant = Scenario::paying(Monthly, 10_000);
        tenant.set_discount(Some(percent), periods).unwrap();
        tenant.jump(91);
        assert_eq!(tenant.totals(), totals);
    }
}

#[test]
fn a_zero_invoice_is_born_paid_and_announces_nothing() {
    let mut tenant = Scenario::owing(Monthly, 0);
    tenant.advance(45);
    let paid_at = tenant
        .account
        .invoices
        .iter()
        .map(|invoice| invoice.paid_at);
    assert_eq!(
        Vec::from_iter(paid_at),
        ["2028-04-01", "2028-05-01"].map(|day| Some(at(day)))
    );
    assert_eq!(tenant.notices, []);
}

#[test]
fn a_cancellation_ends_access_and_bills_only_what_was_pending() {
    type Ask = fn(&mut TenantAccount, Uuid, &Context) -> Result<()>;
    let now: Ask = |account, id, context| account.cancel_now(id, "Bye".into(), context);
    let later: Ask = |account, id, context| account.cancel_at_period_end(id, "Bye".into(), context);
    let leave: Ask = |account, id, context| account.leave(id, context).map(drop);
    let resume: Ask = TenantAccount::resume;
    for (asks, days, status, access, totals) in [
        (&[now][..], 0, Canceled, Access::None, &[10_000, 700][..]),
        (&[later], 9, Active, Access::Full, &[10_000]),
        (&[later], 10, Canceled, Access::None, &[10_000, 700]),
        (
            &[later, resume],
            10,
            Active,
            Access::Full,
            &[10_000, 10_700],
        ),
        // An owner who leaves keeps 15 days, even past the period's end.
        (&[leave], 14, Canceled, Access::Full, &[10_000, 700]),
        (&[leave], 15, Canceled, Access::None, &[10_000, 700]),
    ] {
        let mut tenant = Scenario::paying(Monthly, 10_000);
        tenant.charge(700, ChargeTiming::NextInvoice).unwrap();
        tenant.advance(20);
        let id = tenant.subscription().id;
        for ask in asks {
            tenant
                .act(|account, context| ask(account, id, context))
                .unwrap();
        }
        tenant.advance(days);
        assert_eq!(
            (
                tenant.subscription().status,
                tenant.account.tenant.access,
                &tenant.totals()[..]
            ),
            (status, access, totals)
        );
    }
}
