//! Reading files: the options, what the command says of a file, and workbooks.

use std::io::{Cursor, Write};
use std::process::Command;

use serde_json::json;
use zip::write::{SimpleFileOptions, ZipWriter};

use super::{assert_refused, column, json, run};

const FORMATS: [&str; 3] = ["xlsx", "xls", "ods"];

fn sizes(arguments: &str, input: &str) -> serde_json::Value {
    column(&json(arguments, input)["items"], "exact")
}

#[test]
fn the_command_says_how_it_read_all_but_a_plain_list() {
    let said = |input: &str| String::from_utf8(run("pack - -c 2m --format json", input).stderr).unwrap();
    assert!(said("Length (cm),Qty\n70,2").contains("“Length (cm)” as the size, “Qty” as the count), 2 items"));
    assert_eq!(run("pack - --format json", "0.5 0.25").stderr, b"");
}

#[test]
fn a_refusal_suggests_the_columns_that_settle_it() {
    let rows = "leg;2;70\nrail;1;45\nTotal;3;185";
    assert_refused("pack - -c 100", rows, "--columns name,count,size");
    assert_refused("pack - -c 100 --columns name,count,size", rows, "line 3: “Total” marks a row of totals");
    assert_eq!(sizes("pack - -c 100 --columns -,count,size --skip 3", rows), json!(["70", "70", "45"]));
    assert_refused("pack - --columns size,colour", rows, "--columns: there is no role “colour”");
    assert_refused("pack - -c 24x12", "w,h\n5,20", "--columns height,width");
}

#[test]
fn typed_items_are_in_the_unit_of_the_capacity() {
    assert_eq!(sizes("pack --items 6',18\",25% --capacity 96in", ""), json!(["72", "18", "24"]));
    assert_eq!(sizes("pack --items 1.2m,80 --capacity 240 --unit cm", ""), json!(["120", "80"]));
}

#[test]
fn a_workbook_is_read_in_each_format() {
    for format in FORMATS {
        let pack = format!("pack tests/fixtures/files/orders.{format}");
        let first = json(&pack, "");
        assert_eq!(column(&first["items"], "exact"), json!(["1100.3", "1100.3", "650", "650", "650"]));
        assert_eq!((&first["capacity"], &first["items"][0]["name"]), (&json!("2400"), &json!("post, left")));
        // Only .xls does not tell which cells are percentages.
        let share = if format == "xls" { "0.25" } else { "0.5" };
        assert_eq!(sizes(&format!("{pack} --sheet 3 -c 2"), ""), json!(["1/3", share, "1.125"]));
        assert_refused(&format!("{pack} --sheet typed"), "", "row 3: “2025-01-03” is a date");
        assert_refused(&format!("{pack} --sheet 9"), "", "the sheets are “Notes”, “Frame”");
    }
}

#[test]
fn a_damaged_workbook_is_refused_without_a_panic() {
    let output = run("pack tests/fixtures/files/damaged.xls", "");
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(2) && message.starts_with("error: ") && message.contains("cannot be read"),
        "{message}"
    );
}

/// A zip file that passes for a workbook, with a member that is `content` so many times over.
fn archive(name: &str, content: &[u8], times: usize) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    (0..times).for_each(|_| zip.write_all(content).unwrap());
    zip.start_file("application/vnd.oasis.opendocument.spreadsheet", SimpleFileOptions::default()).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it caps memory with ulimit")]
fn a_workbook_past_a_limit_is_refused_in_little_memory() {
    let repeated = format!(
        r#"<table:table><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>"#,
        "long ".repeat(1_000)
    );
    let mut books = vec![
        archive("xl/sharedStrings.xml", &vec![b' '; 1_000_000], 201),
        archive("content.xml", repeated.as_bytes(), 1),
    ];
    books.extend(FORMATS.map(|format| std::fs::read(format!("tests/fixtures/files/far-cell.{format}")).unwrap()));
    for (index, book) in books.iter().enumerate() {
        let path = format!("{}/past-a-limit-{index}", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, book).unwrap();
        let capped = ["-c", r#"ulimit -v 100000 && exec "$0" pack "$1""#, env!("CARGO_BIN_EXE_packlab"), &path];
        let output = Command::new("sh").args(capped).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains("the limit"), "{index}: {message}");
    }
}
