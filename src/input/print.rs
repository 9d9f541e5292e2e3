//! Items as text that the readers take back, with repeats folded.

use std::fmt::Write;

use crate::model::Items;

/// Appends `text` with its number of copies.
pub fn write_repeat(out: &mut String, text: &str, copies: usize) {
    out.push_str(text);
    if copies > 1 {
        let _ = write!(out, "*{copies}");
    }
}

/// An item's exact text in ASCII.
pub fn print_item(items: &Items, index: usize) -> String {
    items.get(index).to_string().replace('ε', "e")
}

/// A list with an entry for each run of items that are `alike`. It stops once it is longer than `limit`.
pub fn print_runs(
    items: &Items,
    alike: impl Fn(usize, usize) -> bool,
    print: impl Fn(usize) -> String,
    limit: usize,
) -> String {
    let mut text = String::new();
    for run in items.runs(alike) {
        if text.len() > limit {
            break;
        }
        text.push_str(if run.start == 0 { "" } else { "," });
        write_repeat(&mut text, &print(run.start), run.len());
    }
    text
}

/// The items' sizes, until the text is longer than `limit`.
pub fn print_up_to(items: &Items, limit: usize) -> String {
    print_runs(items, |a, b| items.get(a) == items.get(b), |index| print_item(items, index), limit)
}

/// All the items' sizes.
#[cfg(test)]
pub fn print_items(items: &Items) -> String {
    print_up_to(items, usize::MAX)
}
