//! Items written in any layout, unit and spelling come back as the same items or as a refusal, never as others.

use proptest::prelude::*;
use proptest::sample::Index;

use super::{chosen, preview};
use crate::input::Document;
use crate::input::size::is_digits;
use crate::model::testing::seeded;
use crate::model::{Item, Problem};
use crate::number::Num;

/// The bin is 100 inches each way. A size is a whole number of eighths of an inch, so every unit writes it exactly.
const CAPACITY: &str = "100 in";

#[derive(Clone, Debug)]
struct Part {
    eighths: [i64; 2],
    copies: usize,
}

/// How a file is written. Each index picks from one of the lists below.
#[derive(Clone, Debug)]
struct Style {
    flat: bool,
    picks: [Index; 7],
}

/// A way to write a size: its figure, and its unit.
type Spelling = fn(i64) -> (String, &'static str);

const SPELLINGS: [Spelling; 9] = [
    |eighths| (Num::decimal(eighths * 125, 3).to_string(), ""),
    |eighths| (Num::decimal(eighths * 125, 3).to_string().replace('.', ","), ""),
    |eighths| (format!("{eighths}/8"), "in"),
    |eighths| (mixed(eighths, '-'), "\""),
    |eighths| (mixed(eighths, ' '), "inches"),
    |eighths| (format!("{}' {}\"", eighths / 96, mixed(eighths % 96, ' ')), ""),
    |eighths| (Num::decimal(eighths * 3175, 3).to_string(), "mm"),
    |eighths| (Num::decimal(eighths * 3175, 6).to_string(), "m"),
    |eighths| (Num::decimal(eighths * 125, 3).to_string(), "%"),
];

fn mixed(eighths: i64, joint: char) -> String {
    match (eighths / 8, eighths % 8) {
        (whole, 0) => whole.to_string(),
        (0, rest) => format!("{rest}/8"),
        (whole, rest) => format!("{whole}{joint}{rest}/8"),
    }
}

impl Style {
    fn pick<T: Clone>(&self, which: usize, options: &[T]) -> T {
        self.picks[which].get(options).clone()
    }

    fn spell(&self, eighths: i64) -> (String, &'static str) {
        self.pick(0, &SPELLINGS)(eighths)
    }

    fn side(&self, eighths: i64) -> String {
        let (figure, unit) = self.spell(eighths);
        let gap = if unit.starts_with(char::is_alphabetic) { self.pick(1, &["", " "]) } else { "" };
        format!("{figure}{gap}{unit}")
    }

    fn sides<'p>(&self, part: &'p Part) -> &'p [i64] {
        &part.eighths[..1 + usize::from(self.flat)]
    }

    fn item(&self, part: &Part) -> String {
        self.sides(part).iter().map(|&side| self.side(side)).collect::<Vec<_>>().join(self.pick(2, &["x", " × "]))
    }

    fn list(&self, parts: &[Part]) -> String {
        let items: Vec<String> = parts.iter().flat_map(|part| vec![self.item(part); part.copies]).collect();
        let marked = |marker: fn(usize) -> String| {
            items.iter().enumerate().map(|(index, item)| format!("{} {item}\n", marker(index + 1))).collect()
        };
        let quoted = serde_json::to_string(&items).unwrap();
        let forms = [items.join("\n"), items.join("; "), marked(|_| "-".into()), marked(|number| format!("{number}."))];
        self.pick(3, &[&forms[..], &[format!("sizes = {quoted}"), quoted]].concat())
    }

    /// The header and the rows. The unit stands in each cell, in the headings, or in a column of its own.
    fn cells(&self, parts: &[Part]) -> Vec<Vec<String>> {
        let unit = self.spell(1).1;
        let place = if unit.is_empty() { "cell" } else { self.pick(2, &["cell", "heading", "column"]) };
        let pairs = [["Width", "Height"], ["length", "height"], ["w", "h"]];
        let names =
            if self.flat { self.pick(3, &pairs).to_vec() } else { vec![self.pick(3, &["size", "Cut length", "X"])] };
        let heading = |name: &str| if place == "heading" { format!("{name} ({unit})") } else { name.into() };
        let count = self.pick(4, &["Qty", "Demand", "Rolls", "Number of pieces"]);
        let mut rows =
            vec![names.into_iter().map(heading).chain(["id", count, "name"].map(String::from)).collect::<Vec<_>>()];
        for (index, part) in parts.iter().enumerate() {
            let sides =
                self.sides(part).iter().map(|&side| if place == "cell" { self.side(side) } else { self.spell(side).0 });
            rows.push(sides.chain([(index + 1).to_string(), part.copies.to_string(), "side rail".into()]).collect());
        }
        for (index, row) in rows.iter_mut().enumerate() {
            row.extend((place == "column").then(|| if index == 0 { "Unit" } else { unit }.replace('"', "in")));
            let turn = self.picks[5].index(row.len());
            row.rotate_left(turn);
        }
        rows
    }

    fn table(&self, parts: &[Part]) -> String {
        let delimiter = self.pick(6, &[",", ";", "\t", "  ", " | "]);
        let cell = |text: &String| match delimiter.len() == 1 && (text.contains(delimiter) || text.contains('"')) {
            true => format!("\"{}\"", text.replace('"', "\"\"")),
            false => text.clone(),
        };
        self.cells(parts).iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(delimiter) + "\n").collect()
    }

    fn objects(&self, parts: &[Part]) -> String {
        let rows = self.cells(parts);
        let object =
            |row: &Vec<String>| rows[0].iter().cloned().zip(row.iter().cloned()).collect::<serde_json::Value>();
        let column = |at: usize| rows[1..].iter().map(|row| row[at].clone()).collect::<Vec<_>>();
        let by_columns: serde_json::Value =
            rows[0].iter().enumerate().map(|(at, key)| (key.clone(), column(at))).collect();
        self.pick(6, &[rows[1..].iter().map(object).collect(), by_columns]).to_string()
    }
}

fn parts() -> impl Strategy<Value = Vec<Part>> {
    let part = ([1..800i64, 1..800i64], 1..4usize).prop_map(|(eighths, copies)| Part { eighths, copies });
    prop::collection::vec(part, 1..7)
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn items_come_back_the_same_or_are_refused(
        parts in parts(),
        style in any::<(bool, [Index; 7])>().prop_map(|(flat, picks)| Style { flat, picks }),
        write in prop::sample::select(&[Style::list, Style::table, Style::objects][..]),
        title in prop::sample::select(&["", "Garden shed\n", "Order 17\n\n"][..]),
    ) {
        let text = format!("{title}{}", write(&style, &parts));
        // With nothing round it, `20,30` is two items by a stated rule.
        let body = &text[title.len()..];
        prop_assume!(!body.split_once(',').is_some_and(|(left, right)| is_digits(left) && is_digits(right)));
        let item = |part: &Part| {
            let [width, height] = part.eighths.map(|side| Num::ratio(side, 8));
            vec![Item { size: width, height: style.flat.then_some(height) }; part.copies]
        };
        match preview(&text, Problem::Line, &chosen(CAPACITY, "")).1 {
            Ok(Document::Instances(reading)) => {
                let read: Vec<Item> = reading.instances[0].items.iter().collect();
                prop_assert_eq!(read, parts.iter().flat_map(item).collect::<Vec<_>>(), "{}", text);
            }
            // A reader that refused everything would pass, so only a comma's doubt is allowed.
            Err(error) => prop_assert!(style.spell(1).0.contains(','), "{text}\n{error}"),
            Ok(other) => prop_assert!(false, "{text}\n{other:?}"),
        }
    }
}
