//! Every format, clean and as saved.

use super::{assert_refused, content, open, reading};
use crate::input::{Document, parse_capacity};
use crate::model::Problem::{Line, Rectangles, Squares};

const OR_LIBRARY: &str = "2\n first\n 10 3 2\n4\n5\n6\n second\n 10.0 2 1\n2.5\n7\n";
const BPPLIB: &str = "3\n10\n6\n5\n4\n";
const CUTTING_STOCK: &str = "2\n10\n6\t2\n4\t1\n";
const TWO_BP: &str =
    "  1  PROBLEM CLASS\n  2  N. OF ITEMS\n  1  1  NUMBERS\n  8  10  HBIN,WBIN\n  3  9  H(I),W(I),I=1,...,N\n  2  4\n";

const TITLES: &str = "Orders for March 2024|Parts by weight|Sizes of parts|Cut list by length and quantity|\
    Width and height of parts|Width, height and quantity|Part size report|2024-03-01|3D printer jobs|2024 orders";

/// A sample of each format, what it holds, and how it is described.
const SAMPLES: &[(&str, &str, &str)] = &[
    ("0.5\n0.25*2\n1/3+e\n", "0.5,0.25*2,1/3+e", "a plain list, 4 items"),
    (OR_LIBRARY, "4,5,6 in 10 | 2.5,7 in 10", "OR-Library, 2 instances, capacity 10"),
    (BPPLIB, "6,5,4 in 10", "BPPLIB, 3 items, capacity 10"),
    (CUTTING_STOCK, "6*2,4 in 10", "BPPLIB cutting stock, 3 items, capacity 10"),
    (TWO_BP, "9x3,4x2 in 10x8", ".2bp, 2 items, capacity 10x8"),
    (
        "id,name,size,count\n1,écrou,0.5,2\n2,bolt,0.25,1\n",
        "0.5*2,0.25",
        "a table (“size”, “count”), 3 items; “id” is passed over",
    ),
    ("ID\tHEIGHT\tWIDTH\n0\t4\t10\n", "10x4", "a table (“WIDTH”, “HEIGHT”), 1 item; “ID” is passed over"),
    ("[0.1,\n \"1/3\",\n {\"size\": 0.2, \"count\": 2}]\n", "0.1,1/3,0.2*2", "JSON, 4 items"),
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn each_format_is_recognised_however_it_was_saved() {
    for &(text, items, summary) in SAMPLES {
        assert_eq!(reading(text, Line).summary, summary);
        let marked = format!("\u{feff}{text}");
        let forms: [Vec<u8>; 13] = [
            text.into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            text.chars().map(|c| c as u8).collect(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', "  \n\n \n").into(),
            text.trim_end().into(),
            format!("# made by hand\n{}", text.replace('\n', "\n# a note\n")).into(),
            format!("```text\n{text}```\n").into(),
            text.to_uppercase().into(),
        ];
        for form in forms {
            assert_eq!(content(&form, Line), items, "{:?}", String::from_utf8_lossy(&form));
        }
        for title in TITLES.split('|') {
            assert_eq!(content(format!("{title}\n\n{text}"), Line), items, "{title}");
        }
    }
}

#[test]
fn tables_are_read_as_spreadsheets_write_them() {
    for (text, items) in [
        ("size\n0,5\n12,25\n", "0.5,12.25"),
        ("sep=;\nName;Weight (kg);Qty\na;12,5;2\n;;\nb;1,250;1\n", "12.5*2,1.25"),
        ("\"id\",\"length\"\n\"1\",\"0,5\"\n\"2\",\"1.234,5\"\n", "0.5,1234.5"),
        ("id, side , note\n7, \"2 1/4\" , x\n8, ½,\n", "9/4,1/2"),
        (",x\n0,0.5\n1,0.25\n", "0.5,0.25"),
        ("Sizes\nsize,colour\ncm,\n3,red\nsize,colour\n4,blue\n", "3,4"),
        ("Capacity: 150\nitem_size,demand\n20,2.0\n30,0\n", "20*2 in 150"),
        ("# id size\n1 0.5\n2 0.25\n", "0.5,0.25"),
        ("#,size\n1,0.5\n# 2,0.7\n#3,0.25\n", "0.5,0.25"),
        ("item  size  copies\na  3  2\n", "3*2"),
        ("| name | size |\n|---|---|\n| a | 0.5 |\n", "0.5"),
        ("width,height,weight\n1,2,3\n", "3"),
        ("Sizes\n0.5 0.25\n0.1\n", "0.5,0.25,0.1"),
        ("{\"capacity\": 150, \"weights\": [20, 30,]}", "20,30 in 150"),
        ("{\"size\": 0.5}\n{\"size\": 0.25}\n", "0.5,0.25"),
        ("id,size\n-,-\n1,0.5\n", "0.5"),
        ("1\n7\n10 2 1\n4\n5\n", "4,5 in 10"),
        ("{\"size\": 0.5}", "0.5"),
        ("[0.30000000000000004, 1E-2]", "0.30000000000000004,0.01"),
    ] {
        assert_eq!(content(text, Line), items, "{text}");
    }
    for text in ["width,height,weight\n3,4,9\n5,6,9\n", "3\t4\n5\t6\n", "3,4\n5,6\n", "[[3, 4], {\"w\": 5, \"h\": 6}]"]
    {
        assert_eq!(content(text, Rectangles), "3x4,5x6", "{text}");
    }
}

#[test]
fn names_label_items_in_any_encoding() {
    let names = |bytes: &[u8]| {
        let items = reading(bytes, Line).instances.remove(0).items;
        (0..items.len()).map(|index| items.name(index).unwrap_or("-").to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(names(b"name,size,count\n\x80 \xe9crou,0.5,2\n,0.1,1\n"), ["€ écrou", "€ écrou", "-"]);
    assert_eq!(names(b"item,size\n\"a, \"\"b\"\"\nc\",0.5\n7,0.5\n"), ["a, \"b\" c", "-"]);
}

#[test]
fn what_could_be_misread_is_refused_with_its_place() {
    for (text, cause) in [
        ("", "no items"),
        ("id,size\n", "no items"),
        ("0.5\n\n0.x\n", "line 3"),
        ("NaN\n0.5\n", "line 1: “NaN” is not a number"),
        ("O.5\n0.5\n", "line 1"),
        ("12,5\n13\n", "line 1: a comma in “12,5”"),
        ("1,250\n2,500.5\n", "thousands"),
        ("1,42\n2,69\n3,67\n", "looks like ids"),
        ("101,0.5\n102,0.25\n", "looks like ids"),
        ("900\n1 200\n", "line 2: “1 200” could be one size or two"),
        ("42\t3\n69\t2\n", "sizes or counts"),
        ("id,price\n1,0.5\n", "line 1: none of “id”, “price” names a size"),
        ("id\n1\n2\n", "names a size"),
        ("bolt,0.5\nnut,0.25\n", "line 1"),
        ("bolt 5\nnut 2\n", "names its columns"),
        ("length,weight\n1,2\n", "could be the size"),
        ("id,size\n1,0,5\n", "line 2: the row has 3 cells"),
        ("id,size\n1,0.5\n\n2,\n", "line 4: the size is blank"),
        ("size,id\n#DIV/0!,1\n0.5,2\n", "line 2"),
        ("size\n0.5\n#N/A\n", "line 3"),
        ("size,count\n0.5,\"1,000\"\n", "thousands"),
        ("id\tsize\n1\t1,250\n", "line 2: “1,250” may be in thousands"),
        ("id;size\n1;1.250\n2;0,5\n", "line 2: “1.250” may be in thousands"),
        ("name,size\na,0.5\nTotal,0.5\n", "line 3: “Total” marks a row of totals"),
        ("size,name\n0.5,\"a\n0.25,b\n", "line 2: a quotation mark"),
        ("width,height,depth\n1,2,3\n", "not all equal"),
        ("2\n first\n 10 3 2\n4\n5\n second\n 10 1 1\n2\n", "line 3: this announces 3 sizes, but the file has 2"),
        ("2\n first\n 10 1 1\n4\n", "line 1: this announces 2 instances"),
        ("1\n first\n 10 1 1\n4\n5\n", "more sizes"),
        ("12\n100\n90\n80\n70\n60\n50\n40\n30\n20\n", "announces 12 sizes, but the file has 8"),
        ("3\n10\n6 2\n4 1\n", "announces 3 rows"),
        (TWO_BP.trim_end_matches("  2  4\n"), "item 2 of 2"),
        ("2\n10\n6,2\n4,1\n", "its demand"),
        ("2\n2000\n1,250\n900\n", "line 3: “1,250” may be in thousands"),
        ("[{\"size\": \"1,250\"}]", "thousands"),
        ("[0.5, null]", "entry 2"),
        ("[0.5,\n0.25", "line 2: the JSON ends"),
        ("[0.5 0.25, 0.1]", "a comma"),
        ("[[1, 2, 3]]", "not all equal"),
        ("{\"sizes\": [1], \"counts\": [2, 3]}", "one array"),
        ("{\"format\": \"packlab\", \"version\": 2}", "version “2”"),
        (
            r#"{"format": "packlab", "version": 1, "problem": "line", "algorithm": "harmonic", "params": {"M": 3}}"#,
            "no parameter “M”",
        ),
        ("size\n0.5\0\n", "control character in line 2"),
        ("<table>", "HTML"),
    ] {
        assert_refused(open(text, Line), text, cause);
    }
}

#[test]
fn what_is_passed_over_or_in_doubt_is_said() {
    for (text, remark) in [
        ("My boxes\n0.5\n", "“My boxes” is taken as a title"),
        ("0.5 0.25\n0.1 0.2\n", "both columns"),
        ("3 10 4 5 6\n", "not as BPPLIB's count and capacity"),
        ("size,no\n0.5,3\n", "“no” is ignored"),
        ("5\n10\n4\n6\n5\n3\n", "as BPPLIB it would need 5 sizes, not 4"),
    ] {
        let reading = reading(text, Line);
        assert!(reading.remarkable && reading.summary.contains(remark), "{}", reading.summary);
    }
    assert!(reading(b"name,size\n\xe9,0.5\n", Line).summary.contains("Windows-1252"));
    assert_eq!(content("1\n1\n0.5\n", Line), "1*2,0.5");
    assert_eq!(content("2\n5\n7\n9\n", Line), "2,5,7,9");
}

#[test]
fn binary_files_are_named() {
    let files: [(&[u8], &str); 5] = [
        (b"PK\x03\x04....xl/workbook.xml", "save the sheet as CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "workbook"),
        (b"\x1f\x8b\x08", "gzip"),
        (b"%PDF-1.7", "PDF"),
        (b"\x7fELF\x02\x01\x01\x00", "binary"),
    ];
    for (bytes, name) in files {
        assert_refused(open(bytes, Line), name, name);
    }
}

#[test]
fn the_capacity_is_the_given_one_then_the_files_then_one() {
    let capacity = |text: &str| parse_capacity(text).unwrap();
    let stated = reading(BPPLIB, Line).instances.remove(0);
    assert_eq!(stated.fit(Line, None), Ok(capacity("10")));
    assert_eq!(stated.fit(Squares, Some(&capacity("20"))), Ok(capacity("20")));
    assert_refused(stated.fit(Line, Some(&capacity("5"))), BPPLIB, "line 3: 6 is too large");

    let bare = reading("0.5\n20\n30\n", Line).instances.remove(0);
    assert!(bare.needs_capacity(Line) && !stated.needs_capacity(Line));
    assert_refused(bare.fit(Line, None), "20", "line 2: 20 is too large for a bin of size 1");
    assert_eq!(reading("0.5 1", Line).instances[0].fit(Line, None), Ok(capacity("1")));

    let rectangles = reading(TWO_BP, Line).instances.remove(0);
    assert_eq!(rectangles.problem, Some(Rectangles));
    assert_refused(rectangles.fit(Squares, None), TWO_BP, "line 5: 9 × 3 is a rectangle");
}

#[test]
fn a_lesson_is_handed_on_whole() {
    let text = r#"{"pages": [{"items": [1]}], "format": "packlab-lesson"}"#;
    assert_eq!(open(text, Line), Ok(Document::Lesson(text.into())));
}
