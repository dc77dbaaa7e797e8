//! A document on A4 pages. Lengths are in points, from the top left corner.

use dunlin_domain::{Error, Result};
use krilla::action::{Action, LinkAction};
use krilla::annotation::{LinkAnnotation, Target};

use krilla::color::luma;
use krilla::geom::{PathBuilder, Point, Rect, Size, Transform};
use krilla::image::Image;
use krilla::page::PageSettings;
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::text::{Font, TextDirection};
use ttf_parser::Face;

use crate::Document;

const WIDTH: f32 = 595.0;
const HEIGHT: f32 = 842.0;
const LEFT: f32 = 50.0;
const RIGHT: f32 = WIDTH - LEFT;
const TOP: f32 = 64.0;
const BOTTOM: f32 = HEIGHT - 64.0;
const LINE_HEIGHT: f32 = 14.0;

/// Where the right edge of a quantity, or of a sum's label, is.
const QUANTITY_EDGE: f32 = RIGHT - 130.0;
/// How far quantities move to the left, where unit prices stand beside them.
const UNIT_PRICE_WIDTH: f32 = 95.0;
const CODE_SIDE: f32 = 110.0;
const DESCRIPTION_WIDTH: f32 = 310.0;
const LOGO_WIDTH: f32 = 150.0;
const LOGO_HEIGHT: f32 = 40.0;
const MAX_LOGO_PIXELS: u32 = 2000;

#[derive(Clone, Copy)]
struct Style {
    size: f32,
    is_bold: bool,
    grey: u8,
}

const TITLE: Style = Style {
    size: 17.0,
    ..STRONG
};
const STRONG: Style = Style {
    is_bold: true,
    ..PLAIN
};
const PLAIN: Style = Style {
    size: 9.5,
    is_bold: false,
    grey: 25,
};
const FAINT: Style = Style { grey: 105, ..PLAIN };

const SMALL: Style = Style { size: 8.0, ..FAINT };

enum Mark {
    Text(Point, Style, String),
    /// Across the page, at this height.
    Rule(f32),
    /// Above the first line.
    Logo(Image),
    /// A QR code's text, at the right edge from this height down.
    Code(f32, String),
    Link(Rect, String),
}

/// Marks are laid out first, since each page says how many there are.
struct Layout {
    faces: [Face<'static>; 2],
    pages: Vec<Vec<Mark>>,
    y: f32,
}

fn typefaces() -> [&'static [u8]; 2] {
    [dejavu::sans::regular(), dejavu::sans::bold()]
}

pub fn logo_type(bytes: &[u8]) -> &'static str {
    if bytes.starts_with(b"\x89PNG") {
        "image/png"
    } else {
        "image/jpeg"
    }
}

fn read_logo(bytes: &[u8]) -> Result<Image, String> {
    match logo_type(bytes) {
        "image/png" => Image::from_png(bytes.to_vec().into(), true),
        _ => Image::from_jpeg(bytes.to_vec().into(), true),
    }
}

/// It is drawn once, since one that is damaged further in would fail every invoice.
pub fn check_logo(bytes: &[u8]) -> Result<(), String> {
    let image = read_logo(bytes).map_err(|_| "Must be a PNG or a JPEG.")?;
    if image.size().0.max(image.size().1) > MAX_LOGO_PIXELS {
        return Err(format!(
            "Must be at most {MAX_LOGO_PIXELS} pixels wide and high."
        ));
    }
    let mut pdf = krilla::Document::new();
    draw_logo(&mut pdf.start_page().surface(), image);
    pdf.finish()
        .map(drop)
        .map_err(|_| "The picture is damaged.".into())
}

fn draw_logo(surface: &mut Surface, image: Image) {
    let (width, height) = (image.size().0 as f32, image.size().1 as f32);
    let scale = (LOGO_WIDTH / width).min(LOGO_HEIGHT / height);
    if let Some(size) = Size::from_wh(width * scale, height * scale) {
        surface.push_transform(&Transform::from_translate(LEFT, TOP - 20.0));
        surface.draw_image(image, size);
        surface.pop();
    }
}

pub fn render(document: &Document, logo: Option<&[u8]>) -> Result<Vec<u8>> {
    let [regular, bold] = typefaces().map(|data| Face::parse(data, 0).map_err(Error::internal));
    let mut layout = Layout {
        faces: [regular?, bold?],
        pages: vec![Vec::new()],
        y: TOP,
    };
    if let Some(bytes) = logo {
        layout.put(Mark::Logo(read_logo(bytes).map_err(Error::internal)?));
        layout.y += LOGO_HEIGHT + 10.0;
    }
    layout.heading(document);
    layout.table(document);
    layout.ending(document);

    let [regular, bold] = typefaces()
        .map(|data| Font::new(data.into(), 0).ok_or(Error::internal("A font is damaged.")));
    let (fonts, mut pdf, count) = (
        [regular?, bold?],
        krilla::Document::new(),
        layout.pages.len(),
    );
    for (index, mut marks) in layout.pages.into_iter().enumerate() {
        let footer = format!("{}  ·  {}/{count}", document.title, index + 1);
        marks.push(Mark::Text(
            Point::from_xy(LEFT, BOTTOM + 30.0),
            FAINT,
            footer,
        ));
        let mut page =
            pdf.start_page_with(PageSettings::from_wh(WIDTH, HEIGHT).unwrap_or_default());
        let mut surface = page.surface();
        marks
            .iter()
            .for_each(|mark| draw(&mut surface, mark, &fonts));
        surface.finish();
        for mark in marks {
            if let Mark::Link(area, url) = mark {
                page.add_annotation(
                    LinkAnnotation::new(area, Target::Action(Action::Link(LinkAction::new(url))))
                        .into(),
                );
            }
        }
    }
    pdf.finish()
        .map_err(|error| Error::internal(format!("{error:?}")))
}

fn draw(surface: &mut Surface, mark: &Mark, fonts: &[Font; 2]) {
    let ink = |grey| {
        Some(Fill {
            paint: luma::Color::new(grey).into(),
            ..Fill::default()
        })
    };
    match mark {
        Mark::Text(start, style, text) => {
            surface.set_fill(ink(style.grey));
            let font = fonts[usize::from(style.is_bold)].clone();
            surface.draw_text(*start, font, style.size, text, false, TextDirection::Auto);
        }
        Mark::Logo(image) => draw_logo(surface, image.clone()),
        Mark::Link(..) => {}
        Mark::Code(top, text) => {
            let (side, modules) = crate::qr::dark_modules(text).unwrap_or_default();
            let (size, mut path) = (CODE_SIDE / side as f32, PathBuilder::new());
            let squares = modules.into_iter().filter_map(|(column, row)| {
                Rect::from_xywh(
                    RIGHT - CODE_SIDE + column as f32 * size,
                    top + row as f32 * size,
                    size,
                    size,
                )
            });
            squares.for_each(|square| path.push_rect(square));
            surface.set_fill(ink(0));
            path.finish()
                .iter()
                .for_each(|path| surface.draw_path(path));
        }
        Mark::Rule(y) => {
            let mut path = PathBuilder::new();
            Rect::from_xywh(LEFT, *y, RIGHT - LEFT, 0.6)
                .into_iter()
                .for_each(|rule| path.push_rect(rule));
            surface.set_fill(ink(200));
            path.finish()
                .iter()
                .for_each(|path| surface.draw_path(path));
        }
    }
}

impl Layout {
    fn heading(&mut self, document: &Document) {
        self.right(RIGHT, STRONG, &document.status);
        for line in self.wrapped(&document.title, TITLE, 400.0) {
            self.left(TITLE, &line);
            self.y += 22.0;
        }
        for remark in &document.remarks {
            self.paragraph(STRONG, remark, RIGHT - LEFT);
        }
        let top = self.y + 8.0;
        self.y = top;
        for (label, day) in &document.dates {
            self.right(QUANTITY_EDGE + 20.0, FAINT, label);
            self.right(RIGHT, PLAIN, day);
            self.y += LINE_HEIGHT;
        }
        self.y = top;
        self.party(None, &document.issuer);
        self.party(
            Some(&document.locale.text("invoice-billed-to")),
            &document.payer,
        );
        self.y += LINE_HEIGHT;
    }

    fn party(&mut self, label: Option<&str>, lines: &[String]) {
        label
            .into_iter()
            .for_each(|label| self.paragraph(FAINT, label, DESCRIPTION_WIDTH));
        for (index, line) in lines.iter().enumerate() {
            self.paragraph(
                if index == 0 { STRONG } else { PLAIN },
                line,
                DESCRIPTION_WIDTH,
            );
        }
        self.y += LINE_HEIGHT;
    }

    fn table(
        &mut self,
        Document {
            locale,
            headings,
            lines,
            unit_prices,
            explanations,
            ..
        }: &Document,
    ) {
        let has_prices = !unit_prices.is_empty();
        let price_heading = has_prices.then(|| locale.text("invoice-unit-price"));
        self.row(FAINT, headings, price_heading.as_deref(), None);
        for (place, line) in lines.iter().enumerate() {
            let texts = [&line[0]].into_iter().chain(explanations.get(&place));
            if self.make_room(
                texts
                    .map(|text| {
                        self.wrapped(text, PLAIN, DESCRIPTION_WIDTH - UNIT_PRICE_WIDTH / 2.0)
                            .len()
                    })
                    .sum(),
            ) {
                self.row(FAINT, headings, price_heading.as_deref(), None);
            }
            self.row(
                PLAIN,
                line,
                has_prices.then(|| unit_prices.get(&place).map_or("", String::as_str)),
                explanations.get(&place),
            );
        }
    }

    fn row(
        &mut self,
        style: Style,
        [description, quantity, amount]: &[String; 3],
        unit_price: Option<&str>,
        explanation: Option<&String>,
    ) {
        let edge = unit_price.map_or(QUANTITY_EDGE, |_| RIGHT - 2.0 * UNIT_PRICE_WIDTH);
        self.right(edge, style, quantity);
        unit_price
            .into_iter()
            .for_each(|price| self.right(edge + UNIT_PRICE_WIDTH, style, price));
        self.right(RIGHT, style, amount);
        let room = edge - LEFT - self.width_of(quantity, style) - 12.0;
        self.paragraph(style, description, DESCRIPTION_WIDTH.min(room));
        explanation
            .into_iter()
            .for_each(|text| self.paragraph(SMALL, text, DESCRIPTION_WIDTH));
        self.put(Mark::Rule(self.y - 7.0));
        self.y += 8.0;
    }

    fn ending(&mut self, document: &Document) {
        self.y += 4.0;
        self.make_room(document.sums.len() + 4);
        for (label, amount) in &document.sums {
            let style = if *label == document.main_sum {
                STRONG
            } else {
                PLAIN
            };
            self.right(QUANTITY_EDGE, style, label);
            self.right(RIGHT, style, amount);
            self.y += LINE_HEIGHT + 2.0;
        }
        for note in &document.notes {
            self.y += 4.0;
            self.paragraph(PLAIN, note, RIGHT - LEFT);
        }
        if let Some(url) = &document.pay_at {
            self.y += LINE_HEIGHT;
            self.ways_to_pay(document, url);
        }
    }

    fn ways_to_pay(&mut self, document: &Document, url: &str) {
        let mut width = RIGHT - LEFT;
        if let Some((_, text)) = &document.code {
            self.make_room((CODE_SIDE / LINE_HEIGHT) as usize + 1);
            self.put(Mark::Code(self.y - 8.0, text.clone()));
            width -= CODE_SIDE + 20.0;
        }
        self.paragraph(FAINT, &document.locale.text("invoice-how-to-pay"), width);
        let instructions = document
            .instructions
            .iter()
            .flat_map(|text| text.lines().map(str::to_owned));
        let details = document
            .transfer
            .iter()
            .map(|(label, value)| format!("{label}: {value}"));
        for line in instructions.chain(details).chain(
            document
                .code
                .as_ref()
                .map(|_| document.locale.text("invoice-scan")),
        ) {
            self.paragraph(PLAIN, &line, width);
        }
        for line in self.wrapped(url, SMALL, width) {
            self.make_room(1);
            let area = Rect::from_xywh(
                LEFT,
                self.y - 10.0,
                self.width_of(&line, SMALL),
                LINE_HEIGHT,
            );
            area.into_iter()
                .for_each(|area| self.put(Mark::Link(area, url.into())));
            self.paragraph(SMALL, &line, width);
        }
    }

    /// Whether it had to begin a page for so many lines.
    fn make_room(&mut self, lines: usize) -> bool {
        let is_full = self.y + LINE_HEIGHT * lines as f32 > BOTTOM;
        if is_full {
            self.pages.push(Vec::new());
            self.y = TOP;
        }
        is_full
    }

    fn paragraph(&mut self, style: Style, text: &str, width: f32) {
        for line in self.wrapped(text, style, width) {
            self.make_room(1);
            self.left(style, &line);
            self.y += LINE_HEIGHT;
        }
    }

    /// There is at least one line. A word that is wider than one is cut.
    fn wrapped(&self, text: &str, style: Style, width: f32) -> Vec<String> {
        let (mut lines, mut line) = (Vec::new(), String::new());
        for letter in text.replace(char::is_control, " ").chars() {
            if self.width_of(&line, style) + self.width_of(&letter.to_string(), style) > width {
                let rest = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
                lines.push(std::mem::replace(&mut line, rest));
            }
            line.push(letter);
        }
        lines.push(line);
        lines
    }

    fn width_of(&self, text: &str, style: Style) -> f32 {
        let face = &self.faces[usize::from(style.is_bold)];
        let advances = text.chars().filter_map(|letter| {
            face.glyph_hor_advance(face.glyph_index(letter).unwrap_or_default())
        });
        advances.map(f32::from).sum::<f32>() * style.size / f32::from(face.units_per_em())
    }

    fn left(&mut self, style: Style, text: &str) {
        self.put(Mark::Text(
            Point::from_xy(LEFT, self.y),
            style,
            text.to_owned(),
        ));
    }

    fn right(&mut self, edge: f32, style: Style, text: &str) {
        let start = Point::from_xy(edge - self.width_of(text, style), self.y);
        self.put(Mark::Text(start, style, text.to_owned()));
    }

    fn put(&mut self, mark: Mark) {
        if let Some(page) = self.pages.last_mut() {
            page.push(mark);
        }
    }
}
