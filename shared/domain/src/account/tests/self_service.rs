//! When a payer's own change takes effect.

use super::*;
use crate::catalog::BillingCycle::{Monthly, Quarterly, Weekly, Yearly};

#[test]
fn only_a_downgrade_of_a_period_that_was_billed_waits_for_its_end() {
    for (trial_days, cycle, amount, when) in [
        (0, Monthly, 30_000, When::Now),
        (0, Monthly, 10_000, When::Now),
        (0, Monthly, 4000, When::PeriodEnd),
        (0, Weekly, 30_000, When::PeriodEnd),
        (0, Quarterly, 33_000, When::Now),
        (0, Yearly, 48_000, When::PeriodEnd),
        (14, Monthly, 4000, When::Now),
    ] {
        let mut tenant = Scenario::on("2028-04-01");
        tenant.subscribe(Monthly, 10_000, trial_days);
        let plan_id = tenant.offer(Price::flat(cycle, amount, BRL)).plan_id;
        let request = tenant.subscription().change_by_payer(
            ChangeSubject::Plan(plan_id, Some(cycle)),
            &tenant.context.catalog,
        );
        assert_eq!(request.when, when, "{cycle} {amount}");
    }
}
