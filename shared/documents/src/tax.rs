//! What a document says of its tax.

use dunlin_domain::customer::Seller;
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::tax::{TaxGroups, eu};

/// A label and an amount for each rate. `key` words the label. A part without tax is listed only beside others.
pub(crate) fn sums(
    taxes: &TaxGroups,
    key: &str,
    currency: Currency,
    locale: Locale,
) -> Vec<(String, i64)> {
    let shown = taxes
        .by_rate()
        .filter(|each| each.rate.is_some() || taxes.len() > 1)
        .map(|each| {
            let name = if each.name() == eu::VAT {
                locale.text("tax-vat")
            } else {
                each.name().to_owned()
            };
            let (percent, base) = (
                locale.number(each.percent()),
                locale.money(currency.money(each.base)),
            );
            let key = each.rate.map_or("tax-none-on-base", |_| key);
            (
                locale.text_with(
                    key,
                    &[("name", &name), ("percent", &percent), ("base", &base)],
                ),
                each.amount,
            )
        });
    shown.collect()
}

/// Its tax in the company's currency, if it has a rate for that.
pub(crate) fn conversion(
    tax: i64,
    seller: &Seller,
    currency: Currency,
    locale: Locale,
) -> Option<String> {
    let exchange = seller.exchange_rate.filter(|_| tax != 0)?;
    let tax = locale.money(exchange.currency.money(exchange.convert(tax, currency)?));
    let rate = locale.number(exchange.rate.normalize());
    Some(locale.text_with(
        "tax-in-currency",
        &[
            ("tax", &tax),
            ("from", currency.code()),
            ("rate", &rate),
            ("to", exchange.currency.code()),
        ],
    ))
}
