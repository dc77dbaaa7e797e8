//! Which of a file's columns is which of the import's.

use dunlin_domain::catalog::Catalog;
use dunlin_domain::text::{Email, compact};

use super::Options;
use crate::spreadsheet::{Spreadsheet, Table, is_one_of};

pub const REQUIRED: [&str; 3] = ["name", "email", "plan"];

/// Each column, what the console calls it, and other headings for it in Dunlin's languages.
pub const COLUMNS: [(&str, &str, &str); 34] = [
    (
        "name",
        "Name",
        "customer, customer name, company, company name, tenant, client, kunde, kundenname, firma, firmenname, unternehmen, nome, cliente, empresa, nome fantasia, nombre, nom, societe, entreprise",
    ),
    (
        "email",
        "Owner's e-mail",
        "mail, email address, customer email, email adresse, correo, correo electronico, courriel, adresse email",
    ),
    (
        "plan",
        "Plan",
        "product, package, tarif, paket, produkt, abo, plano, produto, producto, offre, forfait, formule, abonnement",
    ),
    (
        "external_id",
        "Your own id",
        "id, customer id, customer number, customer no, kundennummer, kundennr, kd nr, codigo, codigo do cliente, numero de cliente, numero client, n client",
    ),
    ("slug", "Slug", ""),
    (
        "document",
        "Tax id",
        "tax id, steuernummer, cnpj, cpf, cpf cnpj, cnpj cpf, documento, nit, nif, cif, siret, siren",
    ),
    (
        "vat_id",
        "VAT id",
        "vat, vat number, ust id, ust idnr, uid, nif iva, tva, numero de tva, n tva",
    ),
    (
        "legal_name",
        "Legal name",
        "firmierung, razao social, razon social, raison sociale",
    ),
    (
        "billing_email",
        "E-mail for invoices",
        "invoice email, rechnungsemail, rechnungs mail, email financeiro, email de cobranca, email de facturacion, email de facturation",
    ),
    (
        "street",
        "Street",
        "address, address line 1, line1, strasse, adresse, anschrift, endereco, logradouro, rua, direccion, calle, rue",
    ),
    (
        "postal_code",
        "Postal code",
        "zip, zip code, postcode, plz, postleitzahl, cep, codigo postal, code postal",
    ),
    (
        "city",
        "City",
        "town, ort, stadt, cidade, municipio, ciudad, ville",
    ),
    (
        "region",
        "Region",
        "state, province, bundesland, uf, provincia",
    ),
    ("country", "Country", "land, pais, pays"),
    (
        "locale",
        "Language",
        "language, sprache, idioma, lingua, langue",
    ),
    (
        "phone",
        "Phone",
        "telephone, tel, telefon, telefone, celular, telefono",
    ),
    (
        "days_until_due",
        "Days until due",
        "payment terms, zahlungsziel, prazo, plazo de pago, delai de paiement",
    ),
    (
        "purchase_order",
        "Purchase order",
        "po, po number, bestellnummer, pedido, orden de compra, bon de commande",
    ),
    ("password_hash", "Password hash", ""),
    (
        "billing_cycle",
        "Cycle",
        "cycle, interval, frequency, intervall, zahlweise, rhythmus, turnus, abrechnung, ciclo, periodicidade, periodicidad, periodicite",
    ),
    (
        "currency",
        "Currency",
        "wahrung, waehrung, moeda, moneda, devise",
    ),
    (
        "quantity",
        "Seats",
        "seats, users, licenses, anzahl, menge, platze, lizenzen, nutzer, quantidade, licencas, usuarios, cantidad, quantite, utilisateurs",
    ),
    ("items", "Add-ons", "add ons"),
    ("coupon", "Coupon", "gutschein, cupom, cupon"),
    (
        "negotiated_price",
        "Negotiated price",
        "sonderpreis, preco negociado, precio negociado, prix negocie",
    ),
    ("minimum_seats", "Minimum seats", ""),
    (
        "paid_until",
        "Billed up to",
        "billed until, paid through, paid to, bezahlt bis, abgerechnet bis, berechnet bis, pago ate, faturado ate, pagado hasta, facturado hasta, paye jusqu au, facture jusqu au",
    ),
    (
        "unpaid_amount",
        "Unpaid amount",
        "unpaid, amount due, outstanding, offen, offener betrag, offene posten, em aberto, valor em aberto, saldo devedor, importe pendiente, montant du, impaye",
    ),
    (
        "unpaid_invoice",
        "Unpaid invoice's number",
        "invoice, invoice number, invoice no, rechnung, offene rechnung, rechnungsnummer, rechnungsnr, fatura, numero da fatura, factura, numero de factura, facture, numero de facture",
    ),
    (
        "unpaid_issued_on",
        "Unpaid invoice's date",
        "invoice date, rechnungsdatum, emissao, data de emissao, fecha de factura, date de facture",
    ),
    (
        "unpaid_due_on",
        "Unpaid invoice's due date",
        "due, due date, fallig, fallig am, faellig am, falligkeit, vencimento, vencimiento, echeance",
    ),
    (
        "opening_credit",
        "Credit",
        "credit, guthaben, credito, saldo credor, saldo a favor, avoir",
    ),
    ("gateway", "Gateway", ""),
    (
        "gateway_customer_id",
        "Gateway's customer",
        "stripe id, stripe customer id",
    ),
];

/// A column of the file.
#[derive(Debug, Clone)]
pub struct Column {
    pub heading: String,
    /// Its first value.
    pub example: String,
    /// `None` if it is not read.
    pub read_as: Option<&'static str>,
    /// Whether the caller has said so.
    pub is_chosen: bool,
}

pub fn named(heading: &str) -> Option<&'static str> {
    let key = compact(heading);
    COLUMNS
        .iter()
        .map(|(name, ..)| *name)
        .find(|name| name.replace('_', "") == key)
}

fn translated(heading: &str) -> Option<&'static str> {
    COLUMNS
        .iter()
        .find(|(.., others)| is_one_of(heading, others))
        .map(|(name, ..)| *name)
}

/// The header names the required columns. Where headings may be the file's own, it can also be the row above the first e-mail address.
pub fn find_table(file: &Spreadsheet, options: &Options) -> Result<Table, String> {
    let names_required = |cells: &[String], _: &[String]| {
        REQUIRED
            .iter()
            .all(|name| cells.iter().any(|cell| compact(cell) == *name))
    };
    let has_address = |cells: &[String]| cells.iter().any(|cell| cell.parse::<Email>().is_ok());
    let is_wide =
        |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count() >= REQUIRED.len();
    let looks_like_one = |cells: &[String], below: &[String]| {
        let known = cells
            .iter()
            .filter_map(|cell| named(cell).or_else(|| translated(cell)))
            .count();
        is_wide(cells)
            && !has_address(cells)
            && (known >= REQUIRED.len() || is_wide(below) && has_address(below))
    };
    let has_own_headings = options.matches_headings || !options.columns.is_empty();
    let found = file
        .table(names_required)
        .or_else(|| file.table(looks_like_one).filter(|_| has_own_headings));
    found.unwrap_or_else(|| {
        Err(match has_own_headings {
            true => "It needs a row of headings, and under it each customer's name, e-mail address and plan.".into(),
            false => format!(
                "No row names the columns {}. If its headings are others, have them matched.",
                REQUIRED.join(", ")
            ),
        })
    })
}

/// The caller's choices come first, then the columns' own names, then other headings for them, and last what the cells hold.
pub fn match_all(
    table: &Table,
    catalog: &Catalog,
    options: &Options,
) -> Result<Vec<Column>, String> {
    let values = |place: usize| {
        table
            .rows
            .iter()
            .filter_map(move |(_, cells)| cells.get(place))
            .filter(|cell| !cell.is_empty())
    };
    let mut columns = Vec::from_iter(table.columns.iter().enumerate().map(|(place, heading)| {
        Column {
            heading: heading.clone(),
            example: values(place)
                .next()
                .map(|cell| format!("{cell:.40}"))
                .unwrap_or_default(),
            read_as: None,
            is_chosen: false,
        }
    }));
    for (heading, name) in &options.columns {
        let by_place = || {
            heading
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|place| *place < table.columns.len())
        };
        let place = by_place().or_else(|| {
            table
                .columns
                .iter()
                .position(|own| own == heading || is_one_of(own, &compact(heading)))
        });
        let column =
            &mut columns[place.ok_or_else(|| format!("It has no column '{heading:.40}'."))?];
        let read_as = (!name.is_empty())
            .then(|| named(name).ok_or_else(|| format!("The import has no column '{name:.40}'.")));
        (column.read_as, column.is_chosen) = (read_as.transpose()?, true);
    }
    let chosen = Vec::from_iter(columns.iter().filter_map(|column| column.read_as));
    for column in columns.iter_mut().filter(|column| !column.is_chosen) {
        column.read_as = named(&column.heading).filter(|name| !chosen.contains(name));
    }
    let mostly = |place, fits: &dyn Fn(&str) -> bool| {
        2 * values(place).take(20).filter(|cell| fits(cell)).count()
            > values(place).take(20).count()
    };
    let by_content = |place| match () {
        () if mostly(place, &|cell| cell.parse::<Email>().is_ok()) => Some("email"),
        () if mostly(place, &|cell| {
            super::rows::plan_named(catalog, cell).is_some()
        }) =>
        {
            Some("plan")
        }
        () => None,
    };
    let guesses: [&dyn Fn(usize) -> Option<&'static str>; 2] =
        [&|place| translated(&table.columns[place]), &by_content];
    for (guess, place) in guesses
        .into_iter()
        .flat_map(|guess| (0..table.columns.len()).map(move |place| (guess, place)))
    {
        if options.matches_headings && !columns[place].is_chosen && columns[place].read_as.is_none()
        {
            columns[place].read_as =
                guess(place).filter(|name| columns.iter().all(|other| other.read_as != Some(name)));
        }
    }
    if columns.iter().all(|column| column.read_as != Some("name"))
        && let Some(legal) = columns.iter_mut().find(|column| {
            column.read_as == Some("legal_name") && !column.is_chosen && options.matches_headings
        })
    {
        legal.read_as = Some("name");
    }
    for column in columns
        .iter_mut()
        .filter(|column| column.example.starts_with('$') && column.example.matches('$').count() > 2)
    {
        column.example = "A password's hash".into();
    }
    Ok(columns)
}
