//! What new warnings about usage and credit announce.

use super::PendingNotice;
use crate::Timestamp;
use crate::account::TenantAccount;
use crate::notifications::{NoticeKind, Topic, WebhookEvent, WebhookSubject};
use crate::usage::{Bound, Warning};

impl TenantAccount {
    fn new_warnings<'a>(&'a self, before: &'a Self) -> impl Iterator<Item = &'a Warning> {
        let is_new = |warning: &&Warning| {
            before
                .usage
                .as_ref()
                .is_none_or(|old| !old.warnings.contains(warning))
        };
        self.usage
            .iter()
            .flat_map(|usage| &usage.warnings)
            .filter(is_new)
    }

    pub(super) fn usage_webhooks(&self, before: &Self, now: Timestamp) -> Vec<WebhookEvent> {
        let webhook = |warning: &Warning| {
            let topic = match warning {
                Warning::Threshold { .. } => Topic::UsageThresholdReached,
                Warning::LowCredit => Topic::CreditLow,
                Warning::ExpiringCredit { .. } => Topic::CreditExpiring,
            };
            (topic, WebhookSubject::Warning(warning.clone(), now))
        };
        self.new_warnings(before).map(webhook).collect()
    }

    /// Usage that passes 80% and 100% at once gets one mail. Credit that a top-up is about to refill gets none.
    pub(super) fn usage_notices(&self, before: &Self, now: Timestamp) -> Vec<PendingNotice> {
        let Some(usage) = &self.usage else {
            return Vec::new();
        };
        let mut notices: Vec<PendingNotice> = Vec::new();
        for warning in self.new_warnings(before) {
            let mut pending = self.notice(NoticeKind::CreditLow, None);
            let notice = &mut pending.notice;
            match warning {
                Warning::Threshold {
                    bound,
                    meter,
                    of,
                    percent,
                    ..
                } => {
                    let Some(period) = usage.current() else {
                        continue;
                    };
                    notice.kind = match bound {
                        Bound::Allowance => NoticeKind::AllowanceUsed,
                        Bound::Limit => NoticeKind::LimitUsed,
                        Bound::Cap => NoticeKind::CapUsed,
                    };
                    notice.count = Some(*percent as usize);
                    notice.day = Some(self.tenant.timezone.date_at(period.month.end));
                    notice.price = usage
                        .currency
                        .round(*of)
                        .map(|cap| usage.currency.money(cap));
                    notice.reason = meter
                        .as_ref()
                        .and_then(|meter| period.component_of(meter))
                        .map(|component| {
                            format!("{} ({})", component.name, self.tenant.locale.number(*of))
                        });
                    notices.retain(|lower| {
                        (lower.notice.kind, &lower.notice.reason) != (notice.kind, &notice.reason)
                    });
                }
                Warning::LowCredit if usage.top_ups.unpaid_invoice_id.is_some() => continue,
                Warning::LowCredit => {
                    notice.price = Some(usage.currency.money(usage.available(now).max(0)))
                }
                Warning::ExpiringCredit { grant_id } => {
                    let Some((grant, left)) = usage
                        .left_of_grants()
                        .find(|(grant, _)| grant.id == *grant_id)
                    else {
                        continue;
                    };
                    (notice.kind, notice.price) =
                        (NoticeKind::CreditExpiring, Some(grant.currency.money(left)));
                    notice.day = grant
                        .expires_at
                        .map(|end| self.tenant.timezone.date_at(end));
                }
            }
            notices.push(pending);
        }
        notices
    }
}
