//! Past a limit comes a refusal.

use super::{assert_refused, open, reading};
use crate::input::{MAX_BYTES, check_length};
use crate::model::{MAX_ITEMS, Problem};

#[test]
fn input_past_a_limit_is_refused() {
    let digits = format!("0.{}", "3".repeat(200));
    let unprintable = format!("0.{}e-50", "3".repeat(100));
    let denominators: String = (1_000_000..1_002_000).map(|bottom| format!("1/{bottom}\n")).collect();
    for (text, cause) in [
        ("0.5*99999999999", "the limit is 2000000"),
        ("0.5*1e40", "limit"),
        ("0.5 0.25*2000000", "2000001 items"),
        ("size,count\n0.5,99999999999\n", "the limit is 2000000"),
        ("1\n10\n5 99999999999\n", "the limit is 2000000"),
        ("1\na\n10 99999999999 1\n5\n", "the limit is 2000000"),
        ("1e-999999999", "exponent"),
        ("1/0", "divides by zero"),
        ("[NaN]", "not a number"),
        (&digits, "120 digits"),
        (&unprintable, "120 digits"),
        (&denominators, "common denominator"),
        (&"[".repeat(100_000), "JSON"),
    ] {
        assert_refused(open(text, Problem::Line), &text[..text.len().min(40)], cause);
    }
    let rows = format!("id,size\n{}", "x,1x\n".repeat(MAX_ITEMS + 1));
    assert_refused(
        open(rows, Problem::Line),
        "rows that are counted, not read",
        "line 2000002: the table has too many rows",
    );
    assert!(check_length(MAX_BYTES as u64).is_ok() && check_length(MAX_BYTES as u64 + 1).is_err());
    assert_eq!(reading("0.5*2000000", Problem::Line).instances[0].items.len(), MAX_ITEMS);
}
