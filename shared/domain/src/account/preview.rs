//! What finance staff do to an account, and what it would change if they did.

use uuid::Uuid;

use super::{Context, CreditNoteRequest, CreditRefund, TenantAccount, TenantPayment};
use crate::Result;
use crate::accounting::Entry;
use crate::notifications::NoticeKind;

#[derive(Debug, Clone)]
pub enum FinanceAction {
    IssueCreditNote {
        invoice_id: Uuid,
        request: CreditNoteRequest,
    },

    WriteOff {
        invoice_id: Uuid,
        reason: String,
    },
    ApplyCredit {
        invoice_id: Uuid,
    },
    RecordPayment(TenantPayment),
    ReversePayment {
        payment_id: Uuid,
        reason: String,
    },
    RefundCredit(CreditRefund),
}

pub struct Preview {
    pub before: TenantAccount,
    pub after: TenantAccount,
    pub entries: Vec<Entry>,
    pub notices: Vec<NoticeKind>,
}

impl TenantAccount {
    /// Returns the credit note or the payment, if the action makes one.
    pub fn perform(&mut self, action: &FinanceAction, context: &Context) -> Result<Option<Uuid>> {
        use FinanceAction::*;
        match action {
            IssueCreditNote {
                invoice_id,
                request,
            } => {
                return self
                    .issue_credit_note(*invoice_id, request, context)
                    .map(Some);
            }
            RecordPayment(receipt) => {
                return self.record_tenant_payment(receipt, context).map(Some);
            }

            WriteOff { invoice_id, reason } => {
                self.write_off(*invoice_id, reason.clone(), context)?
            }
            ApplyCredit { invoice_id } => self.apply_credit(*invoice_id, context)?,
            ReversePayment { payment_id, reason } => {
                self.reverse_payment(*payment_id, reason.clone(), context)?
            }
            RefundCredit(request) => self.refund_credit(request, context)?,
        }
        Ok(None)
    }

    /// Performs it on a copy, so that it cannot differ from the action itself.
    pub fn preview(self, action: &FinanceAction, context: &Context) -> Result<Preview> {
        let mut after = self.clone();
        let (_, effects) =
            after.transact(context, |account, context| account.perform(action, context))?;
        Ok(Preview {
            entries: after.entries_since(&self, context),
            notices: effects.notices.iter().map(|notice| notice.kind()).collect(),
            before: self,
            after,
        })
    }
}
