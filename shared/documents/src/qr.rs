//! QR codes.

use dunlin_domain::{Error, Result};
use qrcode::bits::Bits;
use qrcode::render::svg;
use qrcode::{Color, EcLevel, QrCode, Version};

/// An element that can stand inside a page. `None` if the text is too long for one.
pub fn svg(text: &str) -> Option<String> {
    let document = encode(text)?.render::<svg::Color>().build();
    document
        .find("<svg")
        .map(|start| document[start..].to_owned())
}

/// Eight pixels a module, inside the quiet zone that readers need.
pub fn png(text: &str) -> Result<Vec<u8>> {
    const SCALE: usize = 8;
    const MARGIN: usize = 4;
    let code = encode(text).ok_or_else(|| Error::invalid("text", "Is too long for a QR code."))?;
    let (modules, side) = (code.width(), (code.width() + 2 * MARGIN) * SCALE);
    let module_at = |pixel: usize| {
        (pixel / SCALE)
            .checked_sub(MARGIN)
            .filter(|module| *module < modules)
    };
    let is_dark = |place: usize| {
        module_at(place % side)
            .zip(module_at(place / side))
            .is_some_and(|module| code[module] == Color::Dark)
    };
    let pixels = Vec::from_iter((0..side * side).map(|place| if is_dark(place) { 0 } else { 255 }));
    let mut bytes = Vec::new();
    let writer = png::Encoder::new(&mut bytes, side as u32, side as u32).write_header();
    writer
        .and_then(|mut writer| writer.write_image_data(&pixels))
        .map_err(Error::internal)?;
    Ok(bytes)
}

/// The side of a code in modules, and the column and the row of each that is dark.
pub(crate) fn dark_modules(text: &str) -> Option<(usize, Vec<(usize, usize)>)> {
    let code = encode(text)?;
    let places =
        (0..code.width()).flat_map(|row| (0..code.width()).map(move |column| (column, row)));
    Some((
        code.width(),
        places.filter(|place| code[*place] == Color::Dark).collect(),
    ))
}

/// Readers guess at any text beyond ASCII, unless the code says that it is UTF-8.
fn encode(text: &str) -> Option<QrCode> {
    const UTF_8: u32 = 26;
    if text.is_ascii() {
        return QrCode::new(text).ok();
    }
    (1..=40).find_map(|version| {
        let mut bits = Bits::new(Version::Normal(version));
        bits.push_eci_designator(UTF_8).ok()?;
        bits.push_byte_data(text.as_bytes()).ok()?;
        bits.push_terminator(EcLevel::M).ok()?;
        QrCode::with_bits(bits, EcLevel::M).ok()
    })
}
