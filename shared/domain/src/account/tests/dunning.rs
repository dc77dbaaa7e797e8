use super::*;
use crate::access::Access;
use NoticeKind::{Invoice, Receipt, Reminder, Restored, Restricted, Suspended, Warning};

#[test]
fn the_default_policies_act_3_7_15_and_30_days_after_the_due_date() {
    for (days_overdue, access, notices) in [
        (2, Access::Full, &[Invoice][..]),
        (3, Access::Full, &[Invoice, Reminder]),
        (14, Access::Full, &[Invoice, Reminder, Warning]),
        (
            15,
            Access::Restricted,
            &[Invoice, Reminder, Warning, Restricted],
        ),
        (
            30,
            Access::None,
            &[Invoice, Reminder, Warning, Restricted, Suspended],
        ),
    ] {
        let mut tenant = Scenario::owing(Yearly, 10_000);
        tenant.advance(7 + days_overdue);
        assert_eq!(
            (tenant.account.tenant.access, &tenant.notices[..]),
            (access, notices),
            "{days_overdue}"
        );
    }
}

#[test]
fn after_downtime_only_the_last_step_is_announced_and_only_the_whole_amount_lifts_it() {
    let mut tenant = Scenario::owing(Yearly, 10_000);
    tenant.jump(60);
    tenant.pay(0, Some(9999)).unwrap();
    assert_eq!(tenant.account.tenant.access, Access::None);
    tenant.pay(0, Some(1)).unwrap();
    assert_eq!(tenant.account.tenant.access, Access::Full);
    assert_eq!(
        tenant.notices,
        [Invoice, Suspended, Receipt, Receipt, Restored]
    );
}

#[test]
fn a_hold_waits_until_the_tenant_has_been_told() {
    for (mail, access) in [
        (MailService::Off, Access::None),
        (MailService::Smtp, Access::Full),
        (MailService::Missing, Access::Full),
    ] {
        let mut tenant = Scenario::owing(Yearly, 10_000);
        tenant.context.rules.mail = mail;
        tenant.jump(60);
        assert_eq!(tenant.account.tenant.access, access, "{mail:?}");
        tenant.account.note_told_of(Access::None);
        tenant.jump(0);
        assert_eq!(tenant.account.holds[0].access, Access::None, "{mail:?}");
    }
}

#[test]
fn an_unpaid_one_off_charge_is_chased_but_lowers_no_access() {
    let mut tenant = Scenario::paying(Yearly, 10_000);
    tenant.charge(500, ChargeTiming::Now).unwrap();
    tenant.jump(60);
    assert_eq!(
        (tenant.account.tenant.access, tenant.notices.last()),
        (Access::Full, Some(&Warning))
    );
}
