//! Files beyond what an import takes.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;

use crate::support::*;

const HEADER: &str = "name,email,plan\n";

/// A worksheet's XML with the cells of a CSV text.
pub fn sheet_of(lines: &str) -> String {
    let cell = |text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let row = |line: &str| {
        format!(
            "<row>{}</row>",
            String::from_iter(line.split(',').map(|text| cell(text.to_owned())))
        )
    };
    format!(
        "<worksheet><sheetData>{}</sheetData></worksheet>",
        String::from_iter(lines.lines().map(row))
    )
}

/// An XLSX file whose one sheet is this XML.
pub fn workbook(sheet: &[u8]) -> Vec<u8> {
    let blank = rust_xlsxwriter::Workbook::new().save_to_buffer().unwrap();
    let mut blank = zip::ZipArchive::new(Cursor::new(blank)).unwrap();
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in [
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
    ] {
        let mut part = Vec::new();
        blank.by_name(name).unwrap().read_to_end(&mut part).unwrap();
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(&part).unwrap();
    }
    archive
        .start_file(
            "xl/worksheets/sheet1.xml",
            SimpleFileOptions::default().compression_level(Some(1)),
        )
        .unwrap();
    archive.write_all(sheet).unwrap();
    archive.finish().unwrap().into_inner()
}

/// Each with a word of its refusal, and `times` as far past its limit as it need be.
pub fn oversized_files(times: usize) -> [(Vec<u8>, &'static str); 4] {
    let rows = HEADER.to_owned() + &"a,b,c\n".repeat(10_001 * times);
    [
        (workbook(sheet_of(&rows).as_bytes()), "10000 rows"),
        (rows.into(), "10000 rows"),
        (
            ("x,".repeat(100 * times) + HEADER)
                .replacen("x,x,x", HEADER.trim(), 1)
                .into(),
            "100 columns",
        ),
        (workbook(&vec![b' '; (51 << 20) * times]), "50 MB"),
    ]
}

#[test]
fn a_file_that_is_too_long_too_wide_or_unpacks_too_far_is_refused_by_name() {
    let app = App::start();
    for (file, cause) in oversized_files(1) {
        let reply = Reply::to(app.request("POST", "/imports/tenants").body(file)).expect(422);
        assert!(reply.body.to_string().contains(cause), "{}", reply.body);
    }
}
