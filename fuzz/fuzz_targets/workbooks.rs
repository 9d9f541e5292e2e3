//! Any bytes, as an .xls file, or as the sheet inside an .xlsx or .ods file.
//!
//! A zip file that is changed at random fails its checksums, so the sheet is changed and then zipped.
#![no_main]

use std::io::{Cursor, Write};

use packlab_fuzz::exercise_file;
use zip::write::{SimpleFileOptions, ZipWriter};
use zip::{CompressionMethod, ZipArchive};

/// The workbook with one member replaced.
fn with_member(workbook: &[u8], name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let replaced = archive.index_for_name(name).unwrap();
    for index in (0..archive.len()).filter(|&index| index != replaced) {
        copy.raw_copy_file(archive.by_index_raw(index).unwrap()).unwrap();
    }
    copy.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
    copy.write_all(content).unwrap();
    copy.finish().unwrap().into_inner()
}

/// The reader turns a panic of calamine's into a refusal, so the fuzzer must not stop at one.
fn allow_calamine_to_panic() {
    let stop = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("calamine")) {
            stop(panic);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: allow_calamine_to_panic(), |bytes: &[u8]| {
    const XLSX: &[u8] = include_bytes!("../../tests/fixtures/files/orders.xlsx");
    const ODS: &[u8] = include_bytes!("../../tests/fixtures/files/orders.ods");
    match bytes {
        [b'<', b'w', ..] => exercise_file(&with_member(XLSX, "xl/worksheets/sheet1.xml", bytes)),
        [b'<', ..] => exercise_file(&with_member(ODS, "content.xml", bytes)),
        _ => exercise_file(bytes),
    }
});
