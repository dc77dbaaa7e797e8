//! A cell that lists a row's items, such as `storage = 3; support; seats @ 4.50`.

use dunlin_domain::money;
use dunlin_domain::subscription::{ItemPrice, ItemRequest};

use crate::spreadsheet::spelling;

pub fn read(cell: &str) -> Result<Vec<ItemRequest>, String> {
    let mut entries: Vec<String> = Vec::new();
    for part in cell.split([';', '|']) {
        for (place, piece) in part.split(',').enumerate() {
            match entries.last_mut() {
                // A comma before a digit is a part of a number.
                Some(last)
                    if place > 0 && piece.starts_with(|first: char| first.is_ascii_digit()) =>
                {
                    *last += &format!(",{piece}")
                }
                _ => entries.push(piece.to_owned()),
            }
        }
    }
    entries
        .iter()
        .filter(|entry| !entry.trim().is_empty())
        .map(|entry| item(entry))
        .collect()
}

fn item(entry: &str) -> Result<ItemRequest, String> {
    let (counted, price) = entry
        .split_once('@')
        .map_or((entry, None), |(counted, price)| (counted, Some(price)));
    let (key, quantity) = counted
        .split_once(['=', ':'])
        .map_or((counted, None), |(key, quantity)| (key, Some(quantity)));
    if key.trim().contains(char::is_whitespace) {
        return Err(format!(
            "\"{}\" is not an item. Write it as key = quantity, such as storage = 3.",
            entry.trim()
        ));
    }
    Ok(ItemRequest {
        key: key.trim().to_lowercase(),
        quantity: quantity
            .map(|quantity| spelling::count(quantity.trim()))
            .transpose()?,
        price: price
            .map(money::read_typed)
            .transpose()?
            .map(ItemPrice::Amount),
        ..ItemRequest::default()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_are_read_however_they_are_separated() {
        let clean = read("storage=3@4.5;support").unwrap();
        assert_eq!(
            (clean[0].quantity, &clean[0].price, clean[1].key.as_str()),
            (
                Some(3),
                &Some(ItemPrice::Amount("4.5".parse().unwrap())),
                "support"
            )
        );
        for cell in [
            "Storage = 3 @ 4,50, support",
            "storage:3@4.50 | SUPPORT |",
            "storage=3,0@4,5,support",
        ] {
            assert_eq!(read(cell).unwrap(), clean, "{cell}");
        }
        assert!(read("storage=1,000").is_err() && read("storage@1,500").is_err());
    }
}
