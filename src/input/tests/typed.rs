//! The item box and the capacity box.

use super::assert_refused;
use crate::input::{parse_capacity, parse_items, print_items};
use crate::model::{Items, Problem, Result, Space};

fn typed(text: &str, problem: Problem, capacity: &str) -> Result<Items> {
    parse_items(text, &Space::new(problem, 3, parse_capacity(capacity).unwrap()))
}

#[test]
fn every_way_to_type_items_gives_the_plain_form() {
    let unit = [
        ("0.35 .35 35% 35 %", "0.35*4"),
        ("1/3, 2.5e-2;1/3+ε\n1/4-300e", "1/3,0.025,1/3+e,1/4-300e"),
        ("1/3 + e 1/4 − 300ε 1 / 2", "1/3+e,1/4-300e,1/2"),
        ("0.6,0.35*7", "0.6,0.35*7"),
        ("0.35 * 7", "0.35*7"),
        ("0,35", "0.35"),
        ("0,35 0,2", "0.35,0.2"),
        ("0,35, 0,2; 1,0", "0.35,0.2,1"),
        ("0,35*2", "0.35*2"),
        ("½ ⅓+e ¾", "1/2,1/3+e,3/4"),
        ("1/2,1/3,1", "1/2,1/3,1"),
        ("1 1/2 1/3", "1,1/2,1/3"),
        ("\u{feff}“0.5”, '0.25' # a comment", "0.5,0.25"),
        ("[0.5, 0.25]", "0.5,0.25"),
        ("０．５", "0.5"),
        ("  ", ""),
    ];
    for (text, plain) in unit {
        assert_eq!(typed(text, Problem::Line, "1").map(|items| print_items(&items)), Ok(plain.into()), "{text}");
    }
    let large = [
        ("2 1/4", "9/4"),
        ("2¼, 2 ½, 3 1/2*2", "9/4,5/2,7/2*2"),
        ("20,30", "20,30"),
        ("20,30,50\n40,60", "20,30,50,40,60"),
        ("12,5; 13,25", "12.5,13.25"),
        ("12,5 0,5", "12.5,0.5"),
        ("60,35*7", "60,35*7"),
        ("12,5*3; 4", "12.5*3,4"),
        ("35,5%", "1775"),
        ("2,5E-02", "0.025"),
        ("1\u{202f}200 30", "1200,30"),
    ];
    for (text, plain) in large {
        assert_eq!(typed(text, Problem::Line, "5000").map(|items| print_items(&items)), Ok(plain.into()), "{text}");
    }
    let rectangles = [
        ("0.3x0.4", "0.3x0.4"),
        ("0,3 × 0,4 * 2", "0.3x0.4*2"),
        ("30X40,20x10", "30x40,20x10"),
        ("2 1/4 x 1½", "9/4x3/2"),
    ];
    for (text, plain) in rectangles {
        assert_eq!(
            typed(text, Problem::Rectangles, "100x80").map(|items| print_items(&items)),
            Ok(plain.into()),
            "{text}"
        );
    }
}

#[test]
fn a_bad_or_ambiguous_item_is_refused_with_its_cause() {
    for (text, cause) in [
        ("0", "not above 0"),
        ("0.5 -0.3", "not above 0"),
        ("0.5,0,0.3", "not above 0"),
        ("101", "too large"),
        ("0.5\nabc", "line 2: “abc” is not a number"),
        ("0.5 - 0.3", "not a number"),
        ("7*0.35", "like 0.35*7"),
        ("0.5*0", "at least 1"),
        ("5x5", "rectangle"),
        ("1x2x3", "more than two sides"),
        ("12,5 13,5", "could mark decimals"),
        ("12,5*3", "could mark decimals"),
        ("30,5x40,5", "could mark decimals"),
        ("30x40,5", "could mark decimals"),
        ("2,5E-02,3,5E-02", "could mark decimals"),
        ("0,35,0,2", "could mark decimals"),
        (",5", "starts with a comma"),
        ("2 1/4 3", "one size or two"),
    ] {
        assert_refused(typed(text, Problem::Line, "100"), text, cause);
    }
    assert_refused(typed("51,9*4", Problem::Squares, "103,8"), "51,9*4", "could mark decimals");
}

#[test]
fn a_capacity_is_one_side_or_two() {
    for (text, plain) in
        [("150", "150"), (" 100 × 80 ", "100x80"), ("103,8", "103.8"), ("1 200", "1200"), ("2½", "5/2")]
    {
        assert_eq!(parse_capacity(text).unwrap().to_string(), plain);
    }
    for (text, cause) in
        [("0", "not above 0"), ("1+e", "ε"), ("1,200", "thousands"), ("100 80", "not a number"), ("100x", "side")]
    {
        assert_refused(parse_capacity(text), text, cause);
    }
}
