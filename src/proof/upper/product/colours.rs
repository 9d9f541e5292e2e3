//! What red and blue columns add to the proof: an ending for each way, the mean of the two, and its split into a product.

use super::{Subject, TALL, WIDE};
use crate::bounds::upper::Factors;
use crate::figure::diagram::{Area, Canvas, Row, Table};
use crate::figure::{Anchor, Fill, Paint, Text};
use crate::model::{Class, Item, Result};
use crate::number::Num;
use crate::proof::upper::runs::run_of;
use crate::proof::upper::{endings, rows};
use crate::proof::words::{decimal, equals, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation, Term};

/// So many rows of a table can be read from the back of a room.
const MOST_ROWS: usize = 10;
/// A map with more endings than this along an edge has no figures in its cells.
const MOST_LABELLED: usize = 8;

impl Subject {
    fn turns(&self) -> bool {
        self.product.factors == Factors::RedAndBlue { turns: true }
    }

    fn ending_name(&self, ending: usize) -> String {
        endings::name(&self.product.endings()[ending])
    }

    /// A table of some types: first those of the heaviest bins, and those with red items.
    fn table(&self, header: &[&str], weights: &[Vec<Num>]) -> Table {
        let is_heavy = |class: usize| {
            self.evidence.upper.weightings.iter().flat_map(|line| &line.contents).any(|held| held.0 == class)
        };
        let mut classes: Vec<usize> = (0..self.classes().len() - 1).collect();
        classes.sort_by_key(|&class| !is_heavy(class) && self.classes()[class].red.is_none());
        classes.truncate(MOST_ROWS);
        let row = |class: usize| {
            let own = &self.classes()[class];
            let start = [format!("type {}", own.name), format!("{} to {}", own.above.brief(), own.up_to.brief())];
            Row {
                term: self.term(class),
                cells: start.into_iter().chain(weights.iter().map(|each| figure(&each[class]))).collect(),
                bar: 0.0,
            }
        };
        let header = ["", "sides"].iter().chain(header).map(|name| name.to_string()).collect();
        Table { header, rows: classes.into_iter().map(row).collect() }
    }
}

pub fn columns(subject: &Subject) -> Claim {
    let endings = subject.product.endings();
    let shown = &endings[..endings.len().min(3)];
    let weights: Vec<Vec<Num>> = [subject.product.harmonic()]
        .into_iter()
        .chain(shown.iter().map(|it| subject.product.line.weights_of(it)))
        .collect();
    let names: Vec<String> = (0..shown.len()).map(|ending| format!("W {}", subject.ending_name(ending))).collect();
    let table = subject.table(&["H"].into_iter().chain(names.iter().map(String::as_str)).collect::<Vec<_>>(), &weights);
    let text = format!(
        "An item takes the share H(height) of a column. The columns are then packed as items of the line, red and blue, \
         so a column costs W(width), as in the proof for Super Harmonic. That weight depends on which red bins are left \
         waiting: this table has {} endings.",
        endings.len()
    );
    let picture = Picture::new("Each type's weight as a height, and as a width in some endings.", move |canvas| {
        let area = canvas.footnote(
            canvas.area(),
            "Some of the types. An ending is named by the least red space for which a bin waits.",
        );
        table.draw(canvas, area);
    });
    Claim::new("A column is an item of the line", text, picture)
        .with_formula("\"in a column an item costs\" W(\"width\") × H(\"height\")", &[])
}

pub fn both_ways(subject: &Subject) -> Result<Claim> {
    let art = run_of(&subject.resolved, vec![Item::rectangle(Num::decimal(45, 2), Num::decimal(3, 1)); 12])?;
    let (text, heading, formula) = match subject.turns() {
        true => (
            "With columns alone, an input could put all its hard sides in the heights, where nothing is saved. So every other \
             item of a class is turned. On average an item costs the mean of the two, which is the same for x × y and y × x. \
             So the bound holds even if the optimum turns items.",
            "Twelve equal items: half are turned",
            "\"weight\" = {W(x) H(y) + H(x) W(y)}/2",
        ),
        false => (
            "With columns alone, an input could put all its hard sides in the heights, where nothing is saved. So the items \
             of each class take turns between columns and rows, which have bins of their own. On average an item costs the \
             mean of the two. The columns end in one way j, and the rows in another, i.",
            "Twelve equal items: half in columns, half in rows",
            "\"weight\" = {W_j (x) H(y) + H(x) W_i (y)}/2",
        ),
    };
    Ok(Claim::new("Half goes each way", text, rows::picture(vec![(heading.into(), art)])).with_formula(formula, &[]))
}

pub fn split(subject: &Subject) -> Claim {
    let (line, endings, harmonic) = (&subject.product.line, subject.product.endings(), subject.product.harmonic());
    let [in_rows, in_columns] = subject.witness.worst.map(|ending| line.weights_of(&endings[ending]));
    // A side from each class, with its H, its two W, its g and its f.
    let weights = |side: &Num| {
        let [h, row, column] =
            [&harmonic, &in_rows, &in_columns].map(|each| subject.weigh(side, each, &line.sand_density));
        [h, row, column, subject.factor(0, side), subject.factor(1, side)]
    };
    let sides: Vec<[Num; 5]> = subject.classes().iter().map(|class| weights(&class.up_to)).collect();
    let fact = |(class, [h, _, column, g, _]): (&Class, &[Num; 5])| {
        let needed =
            sides.iter().map(|[its_h, row, _, _, f]| (column * its_h + h * row) / f / 2).max().unwrap_or_default();
        Fact::new(
            format!("g of {}, against the most that any height needs", class.title()),
            g,
            Relation::AtLeast,
            &needed,
        )
    };
    let facts: Vec<Fact> = subject.classes().iter().zip(&sides).map(fact).collect();
    let factors = [0, 1].map(|axis| subject.evidence.upper.weightings[axis].weights.clone());
    let table = subject.table(&["H", "f", "g"], &[harmonic.clone(), factors[1].clone(), factors[0].clone()]);
    let [i, j] = subject.witness.worst.map(|ending| subject.ending_name(ending));
    let heading = format!("Some of the types, for the endings i = {i} and j = {j}");
    let text = "A sum of two products is hard to bound, so cover it by one. Let f be a blend of a height's two weights. Then give \
                each width the least g for which g × f is at least the item's weight, whatever its height. Any λ is safe, and \
                we take the best in steps of 0.01.";
    let formula =
        format!("[f] = λ H + (1 − λ) W_i; λ {}; \"weight\" ≤ [g(x)] × [f(y)]", equals(&subject.witness.lambda));
    let picture = Picture::new("The two factors for each type.", move |canvas| {
        let area = canvas.heading(canvas.area(), &heading, None);
        table.draw(canvas, area);
    });
    Claim::new("Cover the mean by one product", text, picture)
        .with_formula(&formula, &[TALL, WIDE, TALL])
        .with_facts(facts)
}

fn draw_map(subject: &Subject, canvas: &mut Canvas) {
    let (em, theme, bounds) = (canvas.em, canvas.theme, &subject.witness.bounds);
    let (count, top) = (bounds.len(), subject.bound.to_f64());
    let occurs = |i: usize, j: usize| !subject.turns() || i == j;
    let pairs = || (0..count * count).map(|index| (index / count, index % count)).filter(|&(i, j)| occurs(i, j));
    let least = pairs().map(|(i, j)| bounds[i][j]).fold(top - 1e-3, f64::min);
    let area = canvas.heading(canvas.area(), "P(g) × P(f) for each pair of endings", None);
    let map = area.inset([4.6 * em, 2.8 * em, 0.0, 0.0]);
    let cell = |i: usize, j: usize| {
        let size = [map.width() / count as f64, map.height() / count as f64];
        Area::new([map.left + j as f64 * size[0], map.top + i as f64 * size[1]], size)
    };
    canvas.add(canvas.note("one way ends with", [map.centre()[0], area.top + 0.6 * em]));
    canvas.add(Text { upright: true, ..canvas.note("the other with", [area.left + 0.6 * em, map.centre()[1]]) });
    for ending in (0..count).filter(|_| count <= MOST_LABELLED) {
        canvas.add(canvas.text(subject.ending_name(ending), [cell(0, ending).centre()[0], map.top - 0.7 * em]));
        canvas.add(
            canvas
                .text(subject.ending_name(ending), [map.left - 0.4 * em, cell(ending, 0).centre()[1]])
                .anchored(Anchor::End),
        );
    }
    for (i, j) in pairs() {
        let colour =
            theme.bin.towards(Term::BOUND.colour, 0.06 + 0.8 * ((bounds[i][j] - least) / (top - least)).powi(3));
        canvas.add(cell(i, j).path().painted(Paint::line(theme.page, 2.0).filled(Fill::Solid(colour))));
        let figures = [format!("{:.5}", bounds[i][j]), format!("{:.4}", bounds[i][j]), decimal(bounds[i][j])];
        if let Some(figure) =
            figures.into_iter().find(|it| count <= MOST_LABELLED && canvas.width_of(it) < cell(i, j).width())
        {
            canvas.add(canvas.text(figure, cell(i, j).centre()).coloured(colour.contrasting()));
        }
    }
    let [i, j] = subject.witness.worst;
    canvas.as_term(Term::BOUND, |canvas| canvas.add(cell(i, j).path().painted(Paint::line(theme.ink, 3.0))));
}

pub fn every_pair(subject: &Subject) -> Claim {
    let (bounds, kept) = (&subject.witness.bounds, subject.clone());
    let count = bounds.len();
    let text = match subject.turns() {
        true => format!(
            "All bins are of columns, so there is one ending and not two. Each of the {count} has its own λ, g and f. \
             The grid of the last step is the heaviest, which is ringed, and R must cover it."
        ),
        false => format!(
            "The input decides how each way ends, so R must cover all {count} × {count} pairs. Each has its own λ, g \
             and f, and the better of its two orders counts. The grid of the last step is the heaviest, which is \
             ringed."
        ),
    };
    let fact = |(i, row): (usize, &Vec<f64>)| {
        let most = if subject.turns() { row[i] } else { row.iter().copied().fold(0.0, f64::max) };
        let about = format!("the heaviest pair with ending {}, to nine places, against R", subject.ending_name(i));
        Fact::new(about, &Num::rounded(most - 1e-9, 9), Relation::AtMost, &subject.bound)
    };
    let picture =
        Picture::new("A heat map of the bound for each pair of endings.", move |canvas| draw_map(&kept, canvas));
    Claim::new("Every pair of endings", text, picture)
        .with_formula(&format!("[R] ≈ {:.6}", subject.bound.to_f64()), &[Term::BOUND])
        .with_facts(bounds.iter().enumerate().map(fact))
        .resting_on(Basis::Search("Each pair takes two knapsacks for each λ.".into()))
}
