//! The weight of one bin: as a length, and as a sum.

use crate::figure::Paint;
use crate::figure::diagram::{Area, Canvas, Length, Row, Table};
use crate::number::Num;
use crate::proof::Term;
use crate::proof::words::{equals, figure};

/// Equal items, or what fills the rest of the bin.
#[derive(Clone)]
pub struct Entry {
    /// "type 2a".
    pub name: String,
    pub term: Term,
    /// How many items, or how much room.
    pub amount: Num,
    /// The weight of one item, or of a unit of room.
    pub each: Num,
    pub is_filling: bool,
    /// The room that one item takes up, at least.
    pub room: Num,
}

impl Entry {
    pub fn weight(&self) -> Num {
        &self.amount * &self.each
    }

    /// "3 × 1/4", or "1/4" for one item.
    pub fn product(&self) -> String {
        match self.amount == Num::ONE && !self.is_filling {
            true => figure(&self.each),
            false => format!("{} × {}", figure(&self.amount), figure(&self.each)),
        }
    }

    fn row(&self) -> Row {
        let (name, room) = match self.is_filling {
            true => (self.name.clone(), format!("the other {}", figure(&self.amount))),
            false if self.amount == Num::ONE => (format!("1 of {}", self.name), figure(&self.room)),
            false => (format!("{} of {}", self.amount, self.name), format!("{} × {}", self.amount, figure(&self.room))),
        };
        Row { term: self.term, cells: vec![name, room, figure(&self.weight())], bar: 0.0 }
    }

    pub fn length(&self) -> Length {
        Length::new(self.weight().to_f64(), self.term, self.product()).or(figure(&self.weight()))
    }
}

pub fn total(entries: &[Entry]) -> Num {
    entries.iter().map(Entry::weight).sum()
}

/// The sum in a formula's notation, with its terms.
pub fn sum(entries: &[Entry]) -> (String, Vec<Term>) {
    let products: Vec<String> = entries.iter().map(|entry| format!("[{}]", entry.product())).collect();
    (products.join(" + "), entries.iter().map(|entry| entry.term).collect())
}

/// A heading with the total, a bar that reaches the line at `bound` at most, and a table of the entries. `measure`
/// names what they take up: "size", "area" or "volume".
pub fn draw(canvas: &mut Canvas, area: Area, title: &str, measure: &str, entries: &[Entry], bound: &Num) {
    let em = canvas.em;
    let weight = equals(&total(entries)).replace("= ", "").replace('≈', "about");
    let rest = canvas.heading(area, &format!("{title} {weight}"), None);
    let [bar, list] = rest.inset([0.0, 0.0, 1.4 * em, 0.0]).split_top((0.2 * rest.height()).clamp(1.5 * em, 2.8 * em));
    canvas.add(bar.path().painted(Paint::solid(canvas.theme.faint)));
    canvas.bar(
        bar,
        bound.to_f64().max(total(entries).to_f64()),
        &entries.iter().map(Entry::length).collect::<Vec<_>>(),
    );
    canvas.as_term(Term::BOUND, |canvas| {
        canvas.line(&[[bar.right, bar.top - 4.0], [bar.right, bar.bottom + 4.0]], Paint::line(Term::BOUND.colour, 3.0));
    });
    canvas.add_term(Term::BOUND, canvas.text("R", [bar.right + 0.8 * em, bar.centre()[1]]).bold());

    let table = Table {
        header: ["", measure, "weight"].map(String::from).to_vec(),
        rows: entries.iter().map(Entry::row).collect(),
    };
    if !entries.is_empty() {
        let height = list.height().min(1.9 * em * (entries.len() + 1) as f64);
        table.draw(canvas, Area { top: list.top + 0.2 * em, bottom: list.top + height, ..list });
    }
}

/// The place of a bin of this shape on the left of an area, and the room beside it.
pub fn beside_a_bin(canvas: &Canvas, area: Area, aspect: f64) -> [Area; 2] {
    let width = (area.height() * aspect).min(0.42 * area.width()).min(area.width() - 24.0 * canvas.em);
    let [left, right] = area.split_left(width);
    [Area::new(left.corner(), left.fitted(aspect).size()), right.inset([1.5 * canvas.em, 0.0, 0.0, 0.0])]
}
