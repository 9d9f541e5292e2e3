//! The weights of a packer's types, and why a closed bin of one type weighs 1.

use super::Subject;
use super::runs::pack;
use crate::figure::diagram::{Area, BinArt, Canvas, Length, Plot, Row, Table};
use crate::figure::{Anchor, Paint, Path};
use crate::model::{Class, Result};
use crate::number::{Num, whole};
use crate::proof::words::figure;
use crate::proof::{Claim, Fact, Picture, Relation};

/// A closed bin with more items than this is not drawn.
const MOST_IN_A_BIN: u64 = 1100;

/// An item's weight against its size, as a staircase with a step for each type.
fn staircase(subject: &Subject, weighting: usize, canvas: &mut Canvas, room: Area) {
    let (types, name) = (subject.types(), subject.weighting_name(weighting));
    let axes = [&format!("{} x", subject.size_word()), &format!("weight {name}(x)")];
    let plot = Plot::new(canvas, room, [types[0].up_to.to_f64(), 1.0], axes.map(String::as_str));
    let (mut sizes, mut weights) = (vec![(0.0, "0".into())], vec![(0.0, "0".into())]);
    sizes.push((types[0].up_to.to_f64(), figure(&types[0].up_to)));
    for (index, class) in types.iter().enumerate() {
        let (from, to, weight) = (class.above.to_f64(), class.up_to.to_f64(), subject.weight(weighting, index));
        let ([left, top], [right, bottom]) = (plot.at([from, weight.to_f64()]), plot.at([to, 0.0]));
        let step = Length::new(1.0, subject.term(index), subject.title(index)).or(&class.name);
        canvas.block(Area { left, top, right, bottom }, &step);
        sizes.push((from, figure(&class.above)));
        weights.push((weight.to_f64(), figure(weight)));
    }
    let sand_weight = |size: Num| plot.at([size.to_f64(), subject.weight_of_size(weighting, &size).to_f64().min(1.0)]);
    let mut slope: Vec<_> = (0..=8).map(|part| sand_weight(&subject.scheme.sand_size * part / 8)).collect();
    slope.push(plot.at([subject.scheme.sand_size.to_f64(), 0.0]));
    let sand = subject.term(subject.sand());
    canvas.as_term(sand, |canvas| canvas.add(Path::polygon(&slope).painted(Paint::solid(sand.colour))));
    // The halves and thirds are named before the cuts between them.
    sizes.sort_by_key(|(_, label): &(f64, String)| label.contains('.'));
    plot.ticks(canvas, 0, &sizes);
    plot.ticks(canvas, 1, &weights);
}

/// A row for each type, and one for sand. `cells` gives a type's further cells.
fn rows(subject: &Subject, cells: impl Fn(usize, &Class) -> Vec<String>, of_sand: Vec<String>) -> Vec<Row> {
    let row = |class: usize, rest: Vec<String>| Row {
        term: subject.term(class),
        cells: [vec![subject.title(class), subject.range(class)], rest].concat(),
        bar: 0.0,
    };
    let typed = subject.types().iter().enumerate().map(|(index, class)| row(index, cells(index, class)));
    typed.chain([row(subject.sand(), of_sand)]).collect()
}

pub fn one_weighting(subject: &Subject) -> Claim {
    let (name, size, volume) = (subject.name(), subject.size_word(), subject.volume_word());
    let (density, dims) = (figure(&subject.scheme.sand_density), subject.dims());
    let power = if dims == 1 { "i".into() } else { format!("i^{dims}") };
    let (rule, share) = match (subject.is_triangles(), subject.types().len()) {
        (true, _) => (
            "The types L1 to L12 go 1 to 12 to a bin, and the types M fill strips.".into(),
            "1/{\"items to a bin\"}".into(),
        ),
        (_, 1) => (format!("Type 1 is the {size}s above 1/2, and {name} gives each such item a bin."), "1".into()),
        _ => {
            let fit = if dims == 1 { "i of them to a bin" } else { "them on a grid, i along each edge" };
            (format!("Type i has the {size}s above 1/(i+1), up to 1/i, and {name} packs {fit}."), format!("1/{power}"))
        }
    };
    let text = format!(
        "{rule} Give each item a weight: the share of a bin that it costs. {} It weighs a fixed multiple of its \
         {volume}; we shall see why.",
        subject.what_sand_is()
    );
    let of_type = if subject.is_triangles() {
        "an item"
    } else if subject.types().len() == 1 {
        "type 1"
    } else {
        "type i"
    };
    let formula = format!("\"{of_type} weighs\" {share}; [\"sand weighs\" {density} × \"{volume}\"]");

    let cells = |index: usize, _: &Class| vec![figure(subject.weight(0, index))];
    let header = ["", &format!("{size}s"), "weight"].map(String::from).to_vec();
    let (table, kept) = (Table { header, rows: rows(subject, cells, vec![format!("by {volume}")]) }, subject.clone());
    let picture = Picture::new("A plot of weight against size, with one step for each type.", move |canvas| {
        let [left, right] = canvas.area().split_left(canvas.area().width() - table.width(canvas));
        staircase(&kept, 0, canvas, left);
        table.draw(canvas, right);
    });
    Claim::new("Give each item a weight", text, picture).with_formula(&formula, &[subject.term(subject.sand())])
}

pub fn two_weightings(subject: &Subject) -> Claim {
    let (size, volume) = (subject.size_word(), subject.volume_word());
    let text = format!(
        "So each item has two weights, and the way in which the run ends says which of them counts. A type that never \
         shares a bin weighs its part of a full bin either way. {} It weighs {} \
         times its {volume}; we shall see why.",
        subject.what_sand_is(),
        figure(&subject.scheme.sand_density)
    );
    let cells = |index: usize, class: &Class| {
        let red = class.red.as_ref().map_or(String::new(), |red| format!(", or {} red", red.fit));
        let weights = [0, 1].map(|weighting| figure(subject.weight(weighting, index)));
        [vec![format!("{}{red}", class.per_bin.unwrap_or(1))], weights.to_vec()].concat()
    };
    let header = ["", &format!("{size}s"), "to a bin", "W1", "W2"].map(String::from).to_vec();
    let of_sand = vec![String::new(), format!("by {volume}"), format!("by {volume}")];
    let (table, kept) = (Table { header, rows: rows(subject, cells, of_sand) }, subject.clone());
    let picture = Picture::new("The two weightings, as plots of weight against size and as a table.", move |canvas| {
        let [plots, rest] = canvas.area().split_top(canvas.area().height() - 11.0 * canvas.em);
        plots.columns(2).enumerate().for_each(|(weighting, room)| staircase(&kept, weighting, canvas, room));
        let margin = ((rest.width() - table.width(canvas)) / 2.0 - 2.0 * canvas.em).max(0.0);
        table.draw(canvas, rest.inset([margin, 0.4 * canvas.em, margin, 0.0]));
    });
    Claim::new("Two endings, two weightings", text, picture)
}

/// A closed bin of one type, with its items' weights as lengths.
struct Closed {
    class: usize,
    count: u64,
    art: BinArt,
}

impl Closed {
    fn new(subject: &Subject, class: usize) -> Result<Self> {
        let Class { above, up_to, per_bin, .. } = &subject.types()[class];
        let count = per_bin.unwrap_or(1);
        // Sizes differ within the type, to show that the weight does not.
        let size = |nth: u64| above + (up_to - above) * whole([3, 8, 5][nth as usize % 3]) / 10;
        let art = BinArt::new(pack(&subject.resolved, (0..count).map(size))?, &subject.palette);
        Ok(Self { class, count, art: subject.weighed(&art, 0) })
    }

    fn draw(&self, subject: &Subject, canvas: &mut Canvas, cell: Area) {
        let (em, term, weight) = (canvas.em, subject.term(self.class), subject.weight(0, self.class));
        let [upper, lower] = cell.inset([0.4 * em, em, 0.4 * em, 0.0]).split_top(cell.height() - 7.2 * em);
        let bin = upper.fitted(self.art.aspect());
        self.art.draw(canvas, 0, bin);
        let [x, y] = [bin.centre()[0], bin.bottom + em];
        canvas.add_term(term, canvas.text(subject.title(self.class), [x, y]).bold());

        let bar = Area { top: y + 2.4 * em, bottom: y + 4.2 * em, ..lower };
        let blocks = if self.count > 40 { 1 } else { self.count };
        let each = Length::new(
            weight.to_f64() * (self.count / blocks) as f64,
            term,
            if blocks > 1 { figure(weight) } else { "1".into() },
        );
        canvas.add(canvas.note("weights", [bar.left, bar.top - 0.75 * em]).anchored(Anchor::Start));
        canvas.bar(bar, 1.0, &vec![each; blocks as usize]);
        canvas.add(canvas.text("in all 1", [x, bar.bottom + 0.9 * em]));
    }
}

pub fn closed_bins(subject: &Subject) -> Result<Claim> {
    let wanted: &[usize] = match subject.dims() {
        1 => &[0, 1, 2, 3],
        _ if subject.is_triangles() => &[1, 3, 12],
        _ => &[0, 1, 2],
    };
    let is_drawn =
        |class: &usize| subject.types().get(*class).is_some_and(|class| class.per_bin <= Some(MOST_IN_A_BIN));
    let bins = wanted.iter().copied().filter(is_drawn).map(|class| Closed::new(subject, class));
    let bins = bins.collect::<Result<Vec<_>>>()?;

    let sum = |bin: &Closed| format!("[{} × {}]", bin.count, figure(subject.weight(0, bin.class)));
    let formula = format!("{} = 1", bins.iter().map(sum).collect::<Vec<_>>().join(" = "));
    let terms: Vec<_> = bins.iter().map(|bin| subject.term(bin.class)).collect();
    let facts = subject.types().iter().enumerate().map(|(index, class)| {
        let weight = subject.weight(0, index) * whole(class.per_bin.unwrap_or(1));
        Fact::new(format!("a closed bin of {}", subject.title(index)), &weight, Relation::AtLeast, &Num::ONE)
    });
    let text = format!(
        "Except for sand, {} closes a bin, and puts a lid on it, only when it holds its full number of items. So each \
         closed bin of a type weighs exactly 1, however much room it wastes. Weight counts the packer's bins.",
        subject.name()
    );
    let kept = subject.clone();
    let picture = Picture::new("Closed bins of several types. The weights in each add up to 1.", move |canvas| {
        let area = canvas.heading(canvas.area(), "Closed bins. Each item is marked with its weight.", None);
        let cells = area.columns(bins.len().max(2));
        bins.iter().zip(cells).for_each(|(bin, cell)| bin.draw(&kept, canvas, cell));
    });
    Ok(Claim::new("A closed bin weighs 1", text, picture).with_formula(&formula, &terms).with_facts(facts))
}
