//! Dates, amounts, countries and tax ids as people and spreadsheets spell them. What could mean two things is refused.

use chrono::{Datelike, Days, NaiveDate};
use dunlin_domain::customer::Address;
use dunlin_domain::customer::tax_id::{self, Document};
use dunlin_domain::money::{self, Currency, Decimal};
use dunlin_domain::{named_enum, text};

named_enum! {
    /// How to read a date such as 03/04/2027.
    pub enum DateOrder { Dmy, Mdy }
}

/// In each of Dunlin's languages.
const MONTHS: [&str; 12] = [
    "jan ene",
    "feb fev",
    "mar mrz",
    "apr abr avr",
    "may mai",
    "jun",
    "jul",
    "aug ago aou",
    "sep set",
    "oct out okt",
    "nov",
    "dec dez dic",
];

/// Any time of day is left out.
pub fn date(written: &str, order: Option<DateOrder>) -> Result<NaiveDate, String> {
    let folded = text::fold(written)
        .replace("juin", "jun")
        .replace("juil", "jul");
    let before_time = folded.split_once(':').map_or(&*folded, |(start, _)| {
        start.trim_end_matches(|letter: char| letter.is_ascii_digit())
    });
    let numbers = Vec::from_iter(
        before_time
            .split(|letter: char| !letter.is_ascii_digit())
            .filter(|part| !part.is_empty()),
    );
    let mut words = before_time
        .split(|letter: char| !letter.is_ascii_alphabetic())
        .filter_map(|word| word.get(..3));
    let month = words.rfind(|word| MONTHS.iter().any(|names| names.contains(word)));
    let month = month
        .and_then(|word| MONTHS.iter().position(|names| names.contains(word)))
        .map(|place| (place + 1).to_string());
    let mut readings = match (numbers.as_slice(), &month) {
        (&[year, day], Some(month)) if year.len() == 4 => vec![day_of(year, month, day)],
        (&[day, year], Some(month)) => vec![day_of(year, month, day)],
        (&[year, month, day], None) if year.len() == 4 => vec![day_of(year, month, day)],
        (&[first, second, year], None) => match order {
            Some(DateOrder::Dmy) => vec![day_of(year, second, first)],
            Some(DateOrder::Mdy) => vec![day_of(year, first, second)],
            // Nobody who writes the month first writes a date with full stops.
            None if before_time.matches('.').count() == 2 => vec![day_of(year, second, first)],
            None => vec![
                day_of(year, second, first),
                day_of(year, first, second),
                day_of(first, second, year).filter(|_| year.len() == 2),
            ],
        },
        (&[compact], None) if compact.len() == 8 => {
            vec![day_of(&compact[..4], &compact[4..6], &compact[6..])]
        }
        (&[serial] | &[serial, _], None) if serial.len() == 5 => vec![spreadsheet_day(serial)],
        _ => Vec::new(),
    };
    readings.retain(|day| day.is_some_and(|day| (2000..2100).contains(&day.year())));
    readings.dedup();
    match readings.as_slice() {
        [Some(day)] => Ok(*day),
        [Some(one), Some(other), ..] => Err(format!(
            "It could be {one} or {other}. Write it like these, or give the date order: dmy or mdy."
        )),
        _ => Err("Must be a date of this century, such as 2027-03-25.".into()),
    }
}

fn day_of(year: &str, month: &str, day: &str) -> Option<NaiveDate> {
    let century = if year.len() == 2 { 2000 } else { 0 };
    NaiveDate::from_ymd_opt(
        year.parse::<i32>().ok()? + century,
        month.parse().ok()?,
        day.parse().ok()?,
    )
}

fn spreadsheet_day(serial: &str) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(1899, 12, 30)?.checked_add_days(Days::new(serial.parse().ok()?))
}

/// A spreadsheet drops a Brazilian one's leading zeros, and its check digits say how many.
pub fn document(written: &str, country: &str) -> Result<Document, String> {
    if written.to_lowercase().contains("e+") {
        return Err(
            "A spreadsheet has rounded it. Format the column as text, and enter it again.".into(),
        );
    }
    let bare = tax_id::without_punctuation(written.strip_suffix(".0").unwrap_or(written));
    let is_plain_number =
        !written.contains(['-', '/']) && bare.bytes().all(|byte| byte.is_ascii_digit());
    let as_written = Document::parse(&bare, country);
    if country != "BR" || !is_plain_number || as_written.is_ok() {
        return as_written;
    }
    let mut padded = [11, 14]
        .into_iter()
        .filter_map(|width| Document::parse(&format!("{bare:0>width$}"), country).ok())
        .filter(|found| found.verified);
    match (padded.next(), padded.next()) {
        (Some(only), None) => Ok(only),
        (Some(cpf), Some(cnpj)) => Err(format!(
            "It could be the CPF {} or the CNPJ {}. Write it in full.",
            cpf.bare, cnpj.bare
        )),
        (None, _) => as_written,
    }
}

/// `12`, `12,00` or `1.2E+01`. In `1.000` the mark could be either kind.
pub fn count(written: &str) -> Result<i64, String> {
    let is_ambiguous = written
        .split_once(['.', ','])
        .is_some_and(|(_, rest)| rest.len() == 3);
    let number = written
        .replace(',', ".")
        .parse::<f64>()
        .ok()
        .filter(|_| !is_ambiguous);
    let whole = number.filter(|number| number.fract() == 0.0 && (1.0..=1e6).contains(number));
    whole
        .map(|whole| whole as i64)
        .ok_or_else(|| "Must be a whole number from 1 to 1000000, without a thousands mark.".into())
}

/// The one order in which all of a column's dates can be read, if there is only one.
pub fn date_order_of<'a>(dates: impl Iterator<Item = &'a str> + Clone) -> Option<DateOrder> {
    let readable = |order| {
        dates
            .clone()
            .filter(|written| date(written, Some(order)).is_ok())
            .count()
    };
    let (either, dmy, mdy) = (
        dates
            .clone()
            .filter(|written| {
                [DateOrder::Dmy, DateOrder::Mdy]
                    .iter()
                    .any(|order| date(written, Some(*order)).is_ok())
            })
            .count(),
        readable(DateOrder::Dmy),
        readable(DateOrder::Mdy),
    );
    match (dmy == either, mdy == either) {
        (true, false) => Some(DateOrder::Dmy),
        (false, true) => Some(DateOrder::Mdy),
        _ => None,
    }
}

/// Such as `1.234,56 €`, `USD -12`, `12,00-` or `(12.00)`, with the currency that it names. `$` names none.
pub fn amount(written: &str) -> Result<(Decimal, Option<Currency>), String> {
    let text = written.replace(['−', '–'], "-");
    let is_part = |letter: char| letter.is_ascii_digit() || ".,".contains(letter);
    let not_a_number = || format!("'{written:.40}' is not an amount, such as 49.90.");
    let (start, end) = text
        .find(is_part)
        .zip(text.rfind(is_part))
        .ok_or_else(not_a_number)?;
    let around = format!("{}{}", &text[..start], &text[end + 1..]).replace(char::is_whitespace, "");
    let signs = around.matches(['-', '+', '(']).count();
    let currency = match around.replace(['-', '+', '(', ')'], "").as_str() {
        _ if signs > 1 => return Err(not_a_number()),
        "" | "$" => None,
        "€" => Some(Currency::EUR),
        "R$" => Some(Currency::BRL),
        "£" => "GBP".parse().ok(),
        "US$" => "USD".parse().ok(),
        code => Some(code.parse().map_err(|_| not_a_number())?),
    };
    let number = money::read_typed(&text[start..=end].replace(['\'', '’'], ""))?;
    Ok((
        if around.contains(['-', '(']) {
            -number
        } else {
            number
        },
        currency,
    ))
}

/// The same in minor units of a currency, which is the only one that it may name.
pub fn amount_in(written: &str, currency: Currency) -> Result<i64, String> {
    match amount(written)? {
        (_, Some(other)) if other != currency => Err(format!("Must be in {currency}.")),
        (number, _) => currency.to_minor_units(number),
    }
}

/// From two letters, a name in English, or the name that a country near Dunlin's languages has at home or next door.
pub fn country(written: &str) -> Result<String, String> {
    const NAMES: [(&str, &str); 17] = [
        ("AT", "osterreich, oesterreich, autriche"),
        ("BE", "belgien, belgique, belgie, belgica"),
        ("BR", "brasil, brasilien, bresil"),
        ("CH", "schweiz, suisse, svizzera, suiza, suica"),
        ("CO", "kolumbien, colombie"),
        ("DE", "deutschland, allemagne, alemania, alemanha"),
        ("DK", "danmark, danemark, dinamarca"),
        ("ES", "espana, spanien, espagne, espanha"),
        ("FR", "frankreich, francia, franca"),
        (
            "GB",
            "united kingdom, grossbritannien, vereinigtes konigreich, royaume uni, reino unido",
        ),
        ("IT", "italia, italien, italie"),
        ("LU", "luxemburg, luxemburgo"),
        ("MX", "mexico, mexiko, mexique"),
        (
            "NL",
            "nederland, niederlande, pays bas, paises bajos, paises baixos",
        ),
        ("PL", "polska, polen, pologne, polonia"),
        ("SE", "sverige, schweden, suede, suecia"),
        ("US", "usa, united states, etats unis, estados unidos, eua"),
    ];
    let known = NAMES
        .iter()
        .find(|(_, names)| super::is_one_of(written, names));
    known.map_or_else(
        || Address::country_code(written),
        |(code, _)| Ok((*code).into()),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_is_read_in_any_spelling_that_has_one_meaning() {
        for written in [
            "2027-03-25",
            "2027/3/25",
            "25/03/2027",
            "3/25/2027",
            "25.03.2027",
            "20270325",
            "46471",
            "25-Mar-27",
            "March 25th, 2027",
            "25 de março de 2027",
            "2027-03-25T23:30:00-03:00",
            "25/03/2027 9:05",
            "Thu, 25 Mar 2027",
        ] {
            assert_eq!(
                date(written, None).map(|day| day.to_string()),
                Ok("2027-03-25".into()),
                "{written}"
            );
        }
        for written in ["03/04/2027", "25/03/27", "31/02/2027", "soon", "2027-03"] {
            assert!(date(written, None).is_err(), "{written}");
        }
        assert_eq!(
            date("03/04/27", Some(DateOrder::Mdy)).unwrap().to_string(),
            "2027-03-04"
        );
    }

    #[test]
    fn a_count_is_whole_and_has_no_thousands_mark() {
        assert_eq!(
            ["12", "12,00", "1.2E+01", "1.000", "1,5"].map(|written| count(written).ok()),
            [Some(12), Some(12), Some(12), None, None]
        );
    }

    #[test]
    fn a_document_gets_its_zeros_back_unless_two_would_fit() {
        let bare = |written| document(written, "BR").map(|found| found.bare);
        assert_eq!(bare("1234567890"), Ok("01234567890".into()));
        assert_eq!(bare("4252011000110.0"), Ok("04252011000110".into()));
        assert!(
            bare("191").is_err() && bare("4,25201E+12").is_err() && bare("1234567891").is_err()
        );
    }
}
