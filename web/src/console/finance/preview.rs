//! An action's form first leads to a page that shows what it will do. That page sends the same form again.

use dunlin_billing::accounting;
use dunlin_domain::Result;
use dunlin_domain::account::{FinanceAction, Preview};
use dunlin_domain::accounting::LedgerAccount;
use dunlin_domain::payments::RefundStatus;
use dunlin_domain::row::{added, differences};
use uuid::Uuid;

use super::ledger::posting_cells;
use crate::console::serving::Done;
use crate::console::view::{
    Action, Block, Cell, Facts, Field, Page, Table, Tone, money, row, words,
};
use crate::console::visit::Visit;

pub struct Proposal {
    pub tenant_id: Uuid,
    pub action: FinanceAction,
    /// Of the page, and of the button that confirms.
    pub title: &'static str,
    /// Where it ends, and with what notice.
    pub done: (String, &'static str),
}

impl Proposal {
    pub async fn preview_or_perform(self, visit: &Visit) -> Result<Done> {
        let Some(previewed) = visit
            .optional::<String>("previewed")?
            .filter(|_| visit.is_post)
        else {
            let preview = accounting::preview(&visit.billing, self.tenant_id, &self.action).await?;
            return Done::previewing(visit, self.page(visit, &preview));
        };
        let outcome = accounting::perform(
            &visit.billing,
            self.tenant_id,
            &self.action,
            Some(&previewed),
            &visit.once()?,
        )
        .await?;
        let (path, notice) = self.done;
        Ok(Done::once_confirmed(&outcome, notice)?.at(path))
    }

    fn page(&self, visit: &Visit, preview: &Preview) -> Page {
        let kept = visit
            .entered()
            .map(|(name, value)| Field::hidden(name, value));
        let confirm = Action::new(self.title, &visit.path)
            .taking(kept.chain([Field::hidden("previewed", accounting::fingerprint(preview))]));
        let entries = preview.entries.iter().flat_map(|entry| {
            (entry.postings.iter()).map(|posting| {
                [
                    row![visit.day(entry.occurred_at), words(entry.kind)],
                    posting_cells(entry, posting),
                ]
                .into_iter()
                .flatten()
                .collect()
            })
        });
        Page::new(self.title)
            .offering([confirm])
            .with(Block::Note(
                Tone::Info,
                "Nothing has changed yet. This is what will happen.".into(),
            ))
            .with(summary(preview))
            .with_all(invoices(preview).unless_empty())
            .with(
                Table::new(&["Date", "Cause", "Account", "#Debit", "#Credit"], entries)
                    .titled("Postings"),
            )
    }
}

fn summary(
    Preview {
        before,
        after,
        entries,
        notices,
    }: &Preview,
) -> Facts {
    let mut facts = vec![("Tenant", Cell::tenant(after.tenant.id, &after.tenant.name))];
    for note in added(&before.credit_notes, &after.credit_notes) {
        facts.push((
            "Credit note",
            Cell::money(note.amount, note.currency).noting(Some(&note.reason)),
        ));
    }
    if let Some(currency) = entries.first().map(|entry| entry.currency) {
        let cash: i64 = entries
            .iter()
            .map(|entry| entry.sum_in(LedgerAccount::Cash))
            .sum();
        let is_refund = after.refunds.len() > before.refunds.len();
        let by_hand = added(&before.refunds, &after.refunds)
            .any(|refund| refund.status != RefundStatus::Pending);
        let way = if by_hand {
            "For a payment that staff recorded, you send the money yourself."
        } else {
            "The gateway sends it."
        };
        match cash {
            1.. => facts.push(("Received", Cell::money(cash, currency))),
            ..0 if is_refund => {
                facts.push(("Refunded", Cell::money(-cash, currency).noting(Some(way))))
            }
            ..0 => facts.push(("No longer received", Cell::money(-cash, currency))),
            0 => {}
        }
        let [old, new] = [before, after].map(|account| account.credit_in(currency));
        facts.push((
            "Credit afterwards",
            Cell::money(new, currency)
                .noting((old != new).then(|| format!("It is {} now.", money(old, currency)))),
        ));
    }
    for pending in after
        .pending_lines
        .iter()
        .filter(|pending| !before.pending_lines.contains(pending))
    {
        facts.push((
            "On the next invoice",
            Cell::money(pending.line.net(), pending.currency)
                .noting(Some(&pending.line.description)),
        ));
    }
    let access = (before.tenant.access != after.tenant.access)
        .then(|| format!("It is {} now.", before.tenant.access));
    facts.push((
        "Access afterwards",
        Cell::badge(after.tenant.access).noting(access),
    ));
    let mail = Vec::from_iter(notices.iter().map(words)).join(", ");
    facts.push((
        "Mail to the tenant",
        Cell::from(if mail.is_empty() { "None" } else { &mail }),
    ));
    Facts {
        title: "In short".into(),
        entries: facts,
        actions: Vec::new(),
    }
}

fn invoices(Preview { before, after, .. }: &Preview) -> Table {
    let rows = differences(&before.invoices, &after.invoices).map(|(old, new)| {
        row![
            Cell::from(old.map_or("A new one".into(), |old| old.label())).unbroken(),
            old.map(|old| Cell::money(old.amount_due(), old.currency)),
            Cell::money(new.amount_due(), new.currency),
            crate::console::billing::invoices::badge(new),
        ]
    });
    Table::new(
        &[
            "Invoice",
            "#Owed now",
            "#Owed afterwards",
            "Status afterwards",
        ],
        rows,
    )
    .titled("Invoices")
}
