//! QR codes.

use qrcode::QrCode;
use qrcode::render::svg;

/// An element that can stand inside a page. `None` if the text is too long for one.
pub fn svg(text: &str) -> Option<String> {
    let document = QrCode::new(text).ok()?.render::<svg::Color>().build();
    document
        .find("<svg")
        .map(|start| document[start..].to_owned())
}
