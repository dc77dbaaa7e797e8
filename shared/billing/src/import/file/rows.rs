//! What each row of a table asks for.

use chrono::NaiveDate;
use dunlin_domain::account::{OpeningBalance, TermsRequest, UnpaidInvoice};
use dunlin_domain::catalog::{BASE, BillingCycle, Catalog, Plan, Price};
use dunlin_domain::catalog::{ComponentKind, SEATS};
use dunlin_domain::customer::{ProfileEdit, Region, vat_id};
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{ItemPrice, ItemRequest, Items};
use dunlin_domain::text::{self, Email, compact};
use dunlin_identity::passwords;
use serde_json::Map;
use uuid::Uuid;

use super::columns::{Column, REQUIRED};
use super::{Report, RowMessage, items};
use crate::spreadsheet::{DateOrder, Table, spelling};

/// How exports of databases write an empty cell.
const BLANKS: [&str; 4] = ["", "-", "null", "\\n"];
/// What a spreadsheet leaves where it has found no value.
const MISSING: [&str; 7] = ["n/a", "#n/a", "#n/d", "#n/b", "#nv", "na", "nan"];
/// A missing value in one of these would change what is billed, so it does not count as empty.
const TERMS: [&str; 12] = [
    "unpaid_amount",
    "opening_credit",
    "billing_cycle",
    "currency",
    "quantity",
    "items",
    "coupon",
    "negotiated_price",
    "minimum_seats",
    "paid_until",
    "gateway",
    "gateway_customer_id",
];

#[derive(Debug)]
pub struct ImportRow {
    pub row: usize,
    pub name: String,
    pub email: Email,
    pub plan_id: Uuid,
    pub price: Price,
    pub external_id: Option<String>,
    pub slug: Option<String>,
    pub document: Option<String>,
    pub region: Region,
    pub profile: ProfileEdit,
    /// A tenant's further rows add to it.
    pub balance: OpeningBalance,
    pub password_hash: Option<String>,
    pub quantity: i64,
    pub terms: TermsRequest,
    /// The last day that is paid for.
    pub paid_until: Option<NaiveDate>,
    pub customer: Option<(Gateway, String)>,
}

/// By the report's columns.
pub fn read(
    table: &Table,
    catalog: &Catalog,
    home: &Region,
    order: Option<DateOrder>,
    report: &mut Report,
) -> Vec<ImportRow> {
    let keys = Vec::from_iter(report.columns.iter().map(|column| column.read_as));
    for (
        place,
        Column {
            heading,
            read_as,
            is_chosen,
            ..
        },
    ) in report.columns.iter().enumerate()
    {
        if read_as.is_none() && !is_chosen && !compact(heading).is_empty() {
            report.warnings.push(RowMessage::new(
                0,
                format!("The column '{heading}' is not used."),
            ));
            report.unread_columns.push(heading.clone());
            report.has_misspelt_term |= TERMS
                .iter()
                .any(|term| strsim::osa_distance(&compact(term), &compact(heading)) <= 2);
        } else if let Some(name) = read_as.filter(|_| keys[..place].contains(read_as)) {
            report.errors.push(RowMessage::new(
                0,
                format!("There are two columns '{name}'."),
            ));
        }
    }
    let missing = Vec::from_iter(
        REQUIRED
            .into_iter()
            .filter(|name| !keys.contains(&Some(name))),
    );
    if !missing.is_empty() {
        report.errors.push(RowMessage::new(
            0,
            format!("Say which column is read as: {}.", missing.join(", ")),
        ));
        return Vec::new();
    }
    let import_rows = table.rows.iter().filter_map(|(row, cells)| {
        let mut reader = Cells {
            keys: &keys,
            cells,
            problems: Vec::new(),
        };
        let import_row = reader
            .import_row(*row, catalog, home, order)
            .filter(|_| reader.problems.is_empty());
        report.errors.extend(
            reader
                .problems
                .into_iter()
                .map(|cause| RowMessage::new(*row, cause)),
        );
        import_row
    });
    import_rows.collect()
}

struct Cells<'a> {
    keys: &'a [Option<&'static str>],
    cells: &'a [String],
    problems: Vec<String>,
}

impl Cells<'_> {
    fn import_row(
        &mut self,
        row: usize,
        catalog: &Catalog,
        home: &Region,
        order: Option<DateOrder>,
    ) -> Option<ImportRow> {
        let is_stray =
            |(place, cell): (usize, &String)| !cell.is_empty() && place >= self.keys.len();
        if self.cells.iter().enumerate().any(is_stray) {
            self.problems
                .push("It has more cells than the header. Put quotes around a value that holds the separator.".into());
            return None;
        }
        let is_a_row =
            |line: &str| line.contains('@') && line.matches([',', ';', '\t', '|']).count() >= 2;
        if self
            .cells
            .iter()
            .any(|cell| cell.contains('\n') && cell.lines().any(is_a_row))
        {
            self.problems
                .push("A quote is left open, and takes other rows in.".into());
            return None;
        }
        let name = self.required("name", |name| {
            Ok(Vec::from_iter(name.split_whitespace()).join(" "))
        });
        let email = self.required("email", str::parse);
        let mut region = home.of_tenant_in(self.optional("country", spelling::country).as_deref());
        region.locale = self.optional("locale", locale).unwrap_or(region.locale);
        let quantity = self.optional("quantity", spelling::count).unwrap_or(1);
        let (plan, terms) = (self.plan(catalog, quantity), self.terms());
        let external_id = self.optional("external_id", identifier);
        let slug = self.optional("slug", |slug| {
            text::check_slug(&slug.to_lowercase()).map(|()| slug.to_lowercase())
        });
        let document = self
            .optional("document", |written| {
                spelling::document(written, &region.country)
            })
            .map(|found| found.bare);
        let profile = self.profile(&region);
        let password_hash = self.optional("password_hash", |hash| {
            passwords::check_foreign_hash(hash).map(|()| hash.to_owned())
        });
        let paid_until = self.optional("paid_until", |written| spelling::date(written, order));
        let customer = self.customer();
        if customer.is_some() && terms != TermsRequest::default() {
            self.problems
                .push("Its gateway bills it, so it takes no items, coupon, negotiated_price or minimum_seats. Take it over first.".into());
        }
        let (plan_id, price) = plan?;
        let balance = self.balance(price.currency, order);
        if customer.is_some() && !balance.invoices.is_empty() {
            self.problems
                .push("unpaid_amount: Its gateway's invoices are copied from there, so this would be owed twice. Leave it empty.".into());
        }
        for item in &terms.items {
            if item.key == SEATS
                && quantity > 1
                && item.quantity.is_some_and(|seats| seats != quantity)
            {
                self.problems
                    .push("quantity and items give different numbers of seats.".into());
            } else if price
                .component(&item.key)
                .is_some_and(|listed| listed.kind == ComponentKind::Setup)
            {
                self.problems.push(format!(
                    "items: {} is a set-up fee, and an import bills none.",
                    item.key
                ));
            }
        }
        Some(ImportRow {
            row,
            name: name?,
            email: email?,
            plan_id,
            price,
            external_id,
            slug,
            document,
            region,
            profile,
            balance,
            password_hash,
            quantity,
            terms,
            paid_until,
            customer,
        })
    }

    fn profile(&mut self, region: &Region) -> ProfileEdit {
        let parts = [
            ("line1", "street"),
            ("postal_code", "postal_code"),
            ("city", "city"),
            ("region", "region"),
        ];
        let mut address = Map::from_iter(parts.into_iter().filter_map(|(part, column)| {
            Some((part.into(), self.optional(column, identifier)?.into()))
        }));
        if region.is_given && !address.is_empty() {
            address.insert("country".into(), region.country.clone().into());
        }
        ProfileEdit {
            address: Some((!address.is_empty()).then(|| address.into())),
            legal_name: Some(self.optional("legal_name", identifier)),
            email: Some(
                self.optional("billing_email", str::parse::<Email>)
                    .map(|address| address.to_string()),
            ),
            phone: Some(self.optional("phone", identifier)),
            purchase_order: Some(self.optional("purchase_order", identifier)),
            vat_id: Some(self.optional("vat_id", vat_id::read)),
            days_until_due: Some(self.optional("days_until_due", days)),
            ..ProfileEdit::default()
        }
    }

    fn balance(&mut self, currency: Currency, order: Option<DateOrder>) -> OpeningBalance {
        let [amount, credit] = [
            ("unpaid_amount", "opening_credit"),
            ("opening_credit", "unpaid_amount"),
        ]
        .map(|(column, other)| {
            let read = |written: &str| match spelling::amount_in(written, currency)? {
                ..0 => Err(format!(
                    "Must not be below zero. The other way round, it belongs in {other}."
                )),
                amount => Ok(amount),
            };
            self.optional(column, read)
        });
        let number = self.optional("unpaid_invoice", |written| {
            identifier(written).and_then(|number| match compact(&number).len() {
                1..=30 => Ok(number),
                _ => Err("Must have from 1 to 30 letters and digits.".into()),
            })
        });
        if number.is_some() && self.cell("unpaid_amount").is_empty() {
            self.problems
                .push("unpaid_amount: Is empty, although the row names an invoice. Write 0 if that is paid.".into());
        }
        let [issued_on, due_on] = ["unpaid_issued_on", "unpaid_due_on"]
            .map(|column| self.optional(column, |written| spelling::date(written, order)));
        let invoice = amount
            .filter(|amount| *amount > 0)
            .map(|amount| UnpaidInvoice {
                number,
                amount,
                issued_on,
                due_on,
            });
        OpeningBalance {
            currency,
            invoices: Vec::from_iter(invoice),
            credit: credit.unwrap_or(0),
        }
    }

    fn terms(&mut self) -> TermsRequest {
        let mut items = self.optional("items", items::read).unwrap_or_default();
        let price = self.optional("negotiated_price", |written| {
            Ok(spelling::amount(written)?.0)
        });
        items.extend(price.map(|price| ItemRequest {
            key: BASE.into(),
            price: Some(ItemPrice::Amount(price)),
            ..ItemRequest::default()
        }));
        TermsRequest {
            items,
            coupon: self.optional("coupon", identifier),
            minimum_seats: self.optional("minimum_seats", spelling::count),
            ..TermsRequest::default()
        }
    }

    fn plan(&mut self, catalog: &Catalog, quantity: i64) -> Option<(Uuid, Price)> {
        let (cycle, currency) = (
            self.optional("billing_cycle", cycle),
            self.optional("currency", str::parse),
        );
        self.required("plan", |named| {
            let plan =
                plan_named(catalog, named).ok_or("Must be the slug or the name of a plan.")?;
            let price = catalog
                .offer(plan.id, Actor::Staff)?
                .version
                .prices
                .choose(cycle, currency)
                .map_err(|error| error.to_string())?;
            Items::of(price, quantity)
                .within_limit()
                .map_err(|error| error.to_string())?;
            Ok((plan.id, price.clone()))
        })
    }

    fn customer(&mut self) -> Option<(Gateway, String)> {
        let gateway = self.optional("gateway", |name| {
            name.to_lowercase()
                .parse()
                .map_err(|_| "Must be manual, stripe, asaas or epayco.".into())
        });
        match (
            gateway.filter(|gateway: &Gateway| gateway.biller() == Biller::Gateway),
            self.optional("gateway_customer_id", identifier),
        ) {
            (Some(gateway), Some(id)) => return Some((gateway, id)),
            (None, None) => {}
            _ => self
                .problems
                .push("A gateway other than manual and a gateway_customer_id go together.".into()),
        }
        None
    }

    fn cell(&self, column: &str) -> &str {
        let place = self.keys.iter().position(|key| *key == Some(column));
        place
            .and_then(|place| self.cells.get(place))
            .map_or("", String::as_str)
    }

    fn required<T>(
        &mut self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let cell = self.cell(column);
        let outcome = match cell {
            "" => Err("Is empty.".into()),
            _ if cell.contains('\n') && column != "name" => {
                Err("Has a line break. Is a quote left open?".into())
            }
            _ if cell.contains('\u{fffd}') => {
                Err("Has a letter that was lost. Save the file as UTF-8.".into())
            }
            _ if is_missing(cell) && (TERMS.contains(&column) || cell.starts_with('#'))
                || cell.starts_with('#') && cell.ends_with(['!', '?']) =>
            {
                Err("The spreadsheet has no value here. Fill it in, or empty the cell.".into())
            }
            _ if cell.chars().count() > 255 => Err("Must be at most 255 characters.".into()),
            _ => parse(cell),
        };
        let shown = if column == "password_hash" || cell.is_empty() {
            String::new()
        } else {
            format!(" '{cell:.40}'")
        };
        outcome
            .map_err(|problem| self.problems.push(format!("{column}{shown}: {problem}")))
            .ok()
    }

    fn optional<T>(
        &mut self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let cell = self.cell(column);
        let is_blank = BLANKS.contains(&cell.to_lowercase().as_str())
            || is_missing(cell) && !TERMS.contains(&column);
        if is_blank {
            None
        } else {
            self.required(column, parse)
        }
    }
}

pub fn plan_named<'a>(catalog: &'a Catalog, named: &str) -> Option<&'a Plan> {
    let by_slug = catalog
        .plans
        .iter()
        .find(|plan| plan.slug == named.to_lowercase() || plan.id.to_string() == named);
    let by_name = Vec::from_iter(
        catalog
            .plans
            .iter()
            .filter(|plan| text::fold(&plan.name) == text::fold(named)),
    );
    by_slug.or(by_name.first().copied().filter(|_| by_name.len() == 1))
}

/// Such as `30`, `net 30` or `14 Tage`.
fn days(written: &str) -> Result<u32, String> {
    let number = identifier(written)?
        .trim_matches(|letter: char| letter.is_alphabetic() || letter == ' ')
        .parse()
        .ok();
    number
        .filter(|days| *days <= 365)
        .ok_or_else(|| "Must be a number of days from 0 to 365.".into())
}

fn identifier(written: &str) -> Result<String, String> {
    match written.to_lowercase().split_once("e+") {
        Some((_, exponent)) if exponent.parse::<u8>().is_ok() => {
            Err("A spreadsheet has rounded it. Format the column as text.".into())
        }
        _ => Ok(written
            .strip_suffix(".0")
            .filter(|whole| whole.parse::<u64>().is_ok())
            .unwrap_or(written)
            .to_owned()),
    }
}

fn is_missing(cell: &str) -> bool {
    MISSING.contains(&cell.to_lowercase().as_str())
}

fn locale(written: &str) -> Result<Locale, String> {
    match text::slugify(written).split('-').next() {
        Some("pt" | "portuguese" | "portugues" | "portugiesisch" | "portugais") => Ok(Locale::PtBr),
        Some("de" | "german" | "deutsch" | "alemao" | "aleman" | "allemand") => Ok(Locale::De),
        Some("fr" | "french" | "francais" | "franzosisch" | "frances") => Ok(Locale::Fr),
        Some("es" | "spanish" | "espanol" | "spanisch" | "espanhol" | "espagnol") => Ok(Locale::Es),
        Some("en" | "english" | "englisch" | "ingles" | "anglais") => Ok(Locale::En),
        _ => Err("Must be de, en, es, fr or pt_BR.".into()),
    }
}

fn cycle(written: &str) -> Result<BillingCycle, String> {
    match compact(written).as_str() {
        "weekly" | "semanal" | "week" | "wochentlich" | "hebdomadaire" => Ok(BillingCycle::Weekly),
        "monthly" | "mensal" | "mensual" | "month" | "monatlich" | "mensuel" => {
            Ok(BillingCycle::Monthly)
        }
        "quarterly" | "trimestral" | "quarter" | "vierteljahrlich" | "quartalsweise"
        | "trimestriel" => Ok(BillingCycle::Quarterly),
        "semiannual" | "semestral" | "halbjahrlich" | "semestriel" => Ok(BillingCycle::Semiannual),
        "yearly" | "annual" | "anual" | "year" | "annually" | "jahrlich" | "jaehrlich"
        | "annuel" => Ok(BillingCycle::Yearly),
        _ => Err("Must be weekly, monthly, quarterly, semiannual or yearly.".into()),
    }
}
