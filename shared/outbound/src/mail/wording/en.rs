use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Locale;

use super::Language;

pub const LANGUAGE: Language = Language {
    locale: Locale::En,
    notice,
    invoice: "Invoice",
    amount_due: "Amount due",
    amount_paid: "Amount paid",
    due_date: "Due date",
    also_owed: "In all, {total} is still owed. That includes:",
    view_invoice: "View the invoice",
    proceed: "Continue",
};

fn notice(kind: NoticeKind) -> [&'static str; 2] {
    match kind {
        NoticeKind::Invitation => [
            "Your invitation to {account}",
            "You are invited to join {account}. Follow the link within 7 days to accept and \
             choose your password.",
        ],
        NoticeKind::Invoice => [
            "Invoice {number} for {account}",
            "Invoice {number} for {account} has been issued.",
        ],
        NoticeKind::Receipt => [
            "Receipt for invoice {number}",
            "We received a payment for invoice {number} of {account}. Thank you.",
        ],
        NoticeKind::PaymentFailed => [
            "Payment failed for invoice {number}",
            "We could not collect invoice {number} of {account}. Please check your payment \
             method.",
        ],
        NoticeKind::Reminder => [
            "Reminder: invoice {number} is overdue",
            "Invoice {number} of {account} is past its due date. If you have just paid it, \
             please ignore this message.",
        ],
        NoticeKind::Warning => [
            "Warning: invoice {number} is still unpaid",
            "Invoice {number} of {account} is still unpaid. Please pay it now to keep your \
             account in good standing.",
        ],
        NoticeKind::Restricted => [
            "Access to {account} is restricted",
            "Some features of {account} are unavailable because a payment is overdue. They \
             come back as soon as every overdue invoice is paid.",
        ],
        NoticeKind::Suspended => [
            "Access to {account} is suspended",
            "Access to {account} is suspended. Please pay any overdue invoice, or reply to \
             this message for help.",
        ],
        NoticeKind::Restored => [
            "Access to {account} is restored",
            "{account} has full access again. Thank you.",
        ],
        NoticeKind::Canceled => [
            "The subscription of {account} is canceled",
            "The subscription of {account} is canceled because invoice {number} was not \
             paid.",
        ],
        NoticeKind::CancelByHand => [
            "Cancel the subscription of {account} at its gateway",
            "Invoice {number} reached the dunning step that cancels. Dunlin cannot call the \
             gateway, so it suspended {account} instead. Please cancel the subscription \
             there.",
        ],
        NoticeKind::PasswordReset => [
            "Reset your password",
            "Someone asked to reset the password of {account}. Follow the link within an hour \
             to choose a new one. If it was not you, ignore this message.",
        ],
        NoticeKind::EmailCode => [
            "Confirm your e-mail address",
            "Enter this code within 15 minutes to confirm your address: {code}",
        ],
        NoticeKind::PlanChanging => [
            "The plan of {account} is changing",
            "{account} moves to a new version of its plan when it renews on {day}. From then on \
             each period costs {price}, before any discount.",
        ],
        NoticeKind::PlanRetired => [
            "The plan of {account} is being withdrawn",
            "The plan of {account} is no longer offered, and its subscription ends on {day}. \
             Choose another plan before then to keep your access.",
        ],
        NoticeKind::Expiring => [
            "The subscription of {account} ends soon",
            "The subscription of {account} does not renew by itself, and ends on {day}.",
        ],
        NoticeKind::EndpointDisabled => [
            "A webhook endpoint was disabled",
            "The webhook endpoint at {account} takes no deliveries, so Dunlin disabled it. Once \
             it works, enable it again and replay the failed deliveries.",
        ],
        NoticeKind::TrialEnding => [
            "The trial of {account} ends soon",
            "The trial of {account} ends on {day}, and its subscription is charged from then \
             on.",
        ],
        NoticeKind::OperationFailed => [
            "A change to {account} failed at its gateway",
            "The gateway refused a change to {account} that nobody was waiting for. The \
             timeline of the tenant has the reason.",
        ],
        NoticeKind::ResourcesPaused => [
            "Some items of {account} were paused",
            "The plan of {account} now allows fewer or smaller items, so {count} of them were \
             paused. Nothing was deleted. Make room or change plan, and reactivate them.",
        ],
        NoticeKind::Chargeback => [
            "Chargeback: {account}",
            "A payment of {price} by {account} is disputed, and its access is blocked. The list \
             of disputes has the deadline.",
        ],
        NoticeKind::DebitFailed => [
            "The first payment of {account} failed",
            "The payment of invoice {number} failed, and that invoice is void. The subscription of \
             {account} goes on, so a new invoice for the same period follows. Please check your \
             payment method.",
        ],
        NoticeKind::BilledAgain => [
            "The first payment of {account} failed, and is billed again",
            "The gateway voided invoice {number} of {account} after its payment failed, but left the \
             subscription active. Dunlin bills the period again, and chases that invoice as usual.",
        ],
        NoticeKind::FinalizationFailed => [
            "An invoice of {account} cannot be issued",
            "The gateway cannot finalize invoice {number} of {account}, so it collects nothing while \
             the subscription goes on. Mend the cause there, and finalize the invoice. It says: {reason}",
        ],
        NoticeKind::RenewalMissing => [
            "No word of the renewal of {account}",
            "{account} was due to be charged {price} on {day}, and no confirmation has come from \
             ePayco. Find the transaction in its dashboard, and send the confirmation again.",
        ],
        NoticeKind::EventsLost => [
            "Events from {account} were lost",
            "Dunlin last fetched events from {account} on {day}, which is further back than \
             they are kept. It has started a reconciliation that repairs the books. Please \
             check its result.",
        ],
    }
}
