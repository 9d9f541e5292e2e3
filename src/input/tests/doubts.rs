//! Headings, totals and marks that are easy to misread.

use super::{assert_refused, content, open, reading};
use crate::catalog::Arrivals;
use crate::input::{parse_link, print_items};
use crate::model::Problem::{Line, Rectangles};

#[test]
fn headings_are_matched_by_their_words() {
    let counts =
        "Order Qty|Quantity Required|Qty Ordered|Total Qty|Number of pieces|No. of parts|Count of items|Units|Anzahl";
    for count in counts.split('|') {
        assert_eq!(content(format!("Cut Length,{count}\n20,3\n30,2"), Line), "20*3,30*2", "{count}");
    }
    for (text, items) in [
        (r#"[{"length": 20, "order_qty": 3}, {"cutLength": 30, "orderQty": 2}]"#, "20*3,30*2"),
        ("Order No,Gross Weight (kg)\n7,20", "20"),
        ("Length,Units\n20,mm", "20"),
        ("Panel Width,Height\n30,40", "30x40"),
        ("Panel Width,Panel Height\n30,40", "30x40"),
        ("Item ID  Size\n1  20", "20"),
        ("Part name  Cut length  Qty\nlong leg  20  2", "20*2"),
        ("Length (mm) Qty\n20 2", "20*2"),
        ("name,size\nTotal Recall,20", "20"),
        ("size,quality\n20,average", "20"),
        ("#####\n# sizes\n#####\n20", "20"),
        ("12 shelves\n3\n10\n6\n5\n4", "6,5,4 in 10"),
        ("weights = [20, 30];", "20,30"),
        (r#"{"bin": {"width": 2, "height": 3}, "items": [{"w": 0.5, "h": 1}]}"#, "0.5x1 in 2x3"),
        (r#"{"bin_height": 3, "bin_width": 2, "items": [[0.5, 1]]}"#, "0.5x1 in 2x3"),
        (r#"{"container": {"capacity": 9}, "sizes": [4]}"#, "4 in 9"),
    ] {
        assert_eq!(content(text, Line), items, "{text}");
    }
}

#[test]
fn what_is_no_item_or_lacks_a_part_is_refused() {
    for (text, problem, cause) in [
        ("Width,Hieght\n30,40", Rectangles, "line 2: only one column names a side"),
        ("30\t40\t2\n20\t10\t3", Rectangles, "width,height,count"),
        ("w,h,d\n1,2,3", Rectangles, "not all equal"),
        ("Item ID Size Price\n1 20 3", Line, "fewer cells"),
        ("20\n#N/A\n40", Line, "line 2: “#N/A” is a spreadsheet's error"),
        ("#VALUE!\n40", Line, "line 1: “#VALUE!” is a spreadsheet's error"),
        ("20\n#####\n40", Line, "line 2"),
        ("size\n20\n#####\n40", Line, "line 3"),
        ("name,size\na,20\nb,30\nTotal weight,50", Line, "line 4: “Total weight” marks"),
        ("name,size\na,20\nb,30\nAverage,25", Line, "line 4: “Average” marks"),
        ("name,size\na,20\nb,30\n,50", Line, "line 4: this looks like a row of totals"),
        ("2\n100\n20 1\n30 2\n40\n", Line, "line 5: this row has a size but no demand"),
        ("30x40\t2\n20x10\t3", Rectangles, "may be counts"),
        (r#"{"bin": {"colour": 1}, "items": [1]}"#, Line, "gives no size"),
    ] {
        assert_refused(open(text, problem), text, cause);
    }
}

#[test]
fn numbers_that_are_passed_over_or_could_be_thousands_are_named() {
    for (text, problem, remark) in [
        ("Length,Stock length,Qty on hand\n20,600,3", Line, "“Stock length”, “Qty on hand” are ignored"),
        (r#"[{"size": 20, "times": 3}]"#, Line, "“times” is ignored"),
        (r#"{"limit": 2, "items": [1]}"#, Line, "no use is made of “limit”"),
        ("Kerf: 3\nid,size\n1,20", Line, "is taken as a title"),
        ("size;qty\n1.250;2\n980;1", Line, "“1.250” in line 2 is taken as a decimal"),
        ("980\n1.250", Line, "“1.250” in line 2 is taken as a decimal"),
        ("size\n10\n20\n40\n70", Line, "line 5 is taken as an item"),
        ("30x40, 20x10, 3", Rectangles, "taken as a square"),
    ] {
        let reading = reading(text, problem);
        assert!(reading.remarkable && reading.summary.contains(remark), "{}", reading.summary);
    }
    assert!(!reading("Order ID,size,note\n7,1.250,red\n8,0.5,", Line).remarkable);
}

#[test]
fn a_links_commas_part_items_and_a_parameters_mark_decimals() {
    let setup = parse_link("problem=rectangles&capacity=100&items=30,5x40,12,5*3").unwrap().setup;
    assert!(matches!(&setup.source, Arrivals::Items(items) if print_items(items) == "30,5x40,12,5*3"));
    let delta = |text: &str| {
        let setup = parse_link(&format!("problem=squares&algorithm=modified-harmonic&delta={text}")).unwrap().setup;
        setup.resolve().unwrap().values.get("delta").unwrap().to_string()
    };
    assert_eq!(delta("0,37"), delta("0.37"));
    assert_refused(parse_link("sequence=uniform&n=1,000"), "1,000", "parameter n");
}
