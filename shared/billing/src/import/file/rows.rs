//! What each row of a table asks for.

use chrono::NaiveDate;
use dunlin_domain::account::TermsRequest;
use dunlin_domain::catalog::{BASE, BillingCycle, Catalog, Price};
use dunlin_domain::catalog::{ComponentKind, SEATS};
use dunlin_domain::customer::{Region, read_country};
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::locale::Locale;
use dunlin_domain::money;
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{ItemPrice, ItemRequest, Items};
use dunlin_domain::text::{self, Email};
use dunlin_identity::passwords;
use uuid::Uuid;

use super::spelling::{self, DateOrder};
use super::table::{Table, column_key};
use super::{Report, RowMessage, items};

const COLUMNS: [&str; 20] = [
    "name",
    "email",
    "plan",
    "external_id",
    "slug",
    "document",
    "country",
    "locale",
    "phone",
    "password_hash",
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

/// How exports of databases write an empty cell.
const BLANKS: [&str; 4] = ["", "-", "null", "\\n"];
/// What a spreadsheet leaves where it has found no value.
const MISSING: [&str; 7] = ["n/a", "#n/a", "#n/d", "#n/b", "#nv", "na", "nan"];
/// A missing value in one of these would change what is billed, so it does not count as empty.
const TERMS: [&str; 10] = [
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
    pub phone: Option<String>,
    pub password_hash: Option<String>,
    pub quantity: i64,
    pub terms: TermsRequest,
    /// The last day that is paid for.
    pub paid_until: Option<NaiveDate>,
    pub customer: Option<(Gateway, String)>,
}

pub fn read(
    table: &Table,
    catalog: &Catalog,
    home: &Region,
    order: Option<DateOrder>,
    report: &mut Report,
) -> Vec<ImportRow> {
    let keys = Vec::from_iter(table.columns.iter().map(|heading| column_key(heading)));
    for (place, (heading, key)) in table
        .columns
        .iter()
        .zip(&keys)
        .enumerate()
        .filter(|(_, (_, key))| !key.is_empty())
    {
        if COLUMNS.iter().all(|known| column_key(known) != *key) {
            report.warnings.push(RowMessage::new(
                0,
                format!("The column '{heading}' is not used."),
            ));
            report.unread_columns.push(heading.clone());
            report.has_misspelt_term |= TERMS
                .iter()
                .any(|term| strsim::osa_distance(&column_key(term), key) <= 2);
        } else if keys[..place].contains(key) {
            report.errors.push(RowMessage::new(
                0,
                format!("There are two columns '{heading}'."),
            ));
        }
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
    keys: &'a [String],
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
            self.problems.push("It has more cells than the header. Put quotes around a value that holds the separator.".into());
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
        let mut region = home.of_tenant_in(self.optional("country", read_country).as_deref());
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
        let phone = self.optional("phone", identifier);
        let password_hash = self.optional("password_hash", |hash| {
            passwords::check_foreign_hash(hash).map(|()| hash.to_owned())
        });
        let paid_until = self.optional("paid_until", |written| spelling::date(written, order));
        let customer = self.customer();
        if customer.is_some() && terms != TermsRequest::default() {
            self.problems.push("Its gateway bills it, so it takes no items, coupon, negotiated_price or minimum_seats. Take it over first.".into());
        }
        let (plan_id, price) = plan?;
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
            phone,
            password_hash,
            quantity,
            terms,
            paid_until,
            customer,
        })
    }

    fn terms(&mut self) -> TermsRequest {
        let mut items = self.optional("items", items::read).unwrap_or_default();
        let price = self.optional("negotiated_price", money::read_typed);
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
            let plan = by_slug
                .or(by_name.first().copied().filter(|_| by_name.len() == 1))
                .ok_or("Must be the slug or the name of a plan.")?;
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
        let place = self.keys.iter().position(|key| *key == column_key(column));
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
        Some("pt" | "portuguese" | "portugues") => Ok(Locale::PtBr),
        Some("de" | "german" | "deutsch") => Ok(Locale::De),
        Some("fr" | "french" | "francais") => Ok(Locale::Fr),
        Some("es" | "spanish" | "espanol") => Ok(Locale::Es),
        Some("en" | "english") => Ok(Locale::En),
        _ => Err("Must be de, en, es, fr or pt_BR.".into()),
    }
}

fn cycle(written: &str) -> Result<BillingCycle, String> {
    match column_key(written).as_str() {
        "weekly" | "semanal" => Ok(BillingCycle::Weekly),
        "monthly" | "mensal" | "mensual" => Ok(BillingCycle::Monthly),
        "quarterly" | "trimestral" => Ok(BillingCycle::Quarterly),
        "semiannual" | "semestral" => Ok(BillingCycle::Semiannual),
        "yearly" | "annual" | "anual" => Ok(BillingCycle::Yearly),
        _ => Err("Must be weekly, monthly, quarterly, semiannual or yearly.".into()),
    }
}
