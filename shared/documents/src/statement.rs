//! What a statement says.

use chrono::NaiveDate;
use dunlin_domain::accounting::{EntryKind, Statement};
use dunlin_domain::customer::{Seller, Tenant};

use crate::Document;

impl Document {
    /// There is one statement for each currency.
    pub fn of_statements(
        statements: &[Statement],
        from: Option<NaiveDate>,
        to: NaiveDate,
        tenant: &Tenant,
        seller: &Seller,
    ) -> Self {
        let locale = tenant.locale;
        let dates = [("statement-from", from), ("statement-to", Some(to))].into_iter();
        let mut document = Self {
            dates: dates
                .filter_map(|(key, day)| Some((locale.text(key), locale.day(day?))))
                .collect(),
            headings: ["invoice-description", "invoice-amount", "statement-balance"]
                .map(|key| locale.text(key)),
            main_sum: locale.text("statement-owed"),
            ..Self::between(
                seller,
                &tenant.invoiced_as(),
                locale,
                locale.text("statement-title"),
            )
        };
        for statement in statements {
            let money = |minor_units| locale.money(statement.currency.money(minor_units));
            (document.lines).push([
                locale.text("statement-opening"),
                String::new(),
                money(statement.opening),
            ]);
            for line in &statement.lines {
                let day = locale.day(tenant.timezone.date_at(line.at));
                let what = match line.kind {
                    EntryKind::WriteOff if line.debit > 0 => locale.text("statement-recovery"),
                    kind => locale.text(&format!("statement-{kind}").replace('_', "-")),
                };
                let both_ways = (line.debit == line.credit).then(|| money(line.debit));
                let words = Vec::from_iter(
                    [Some(day), Some(what), line.reference.clone(), both_ways]
                        .into_iter()
                        .flatten(),
                );
                (document.lines).push([
                    words.join(" · "),
                    money(line.debit - line.credit),
                    money(line.balance),
                ]);
            }
            let key = if statement.closing() < 0 {
                "statement-in-credit"
            } else {
                "statement-owed"
            };
            (document.sums).push((locale.text(key), money(statement.closing().abs())));
        }
        document
    }
}
