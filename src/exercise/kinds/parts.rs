//! What several kinds of puzzle share: running a packer, reading an answer, and drawing sizes.

use std::time::Duration;

use crate::exercise::Figure;
use crate::exercise::sketch::{Caption, Pot, colour};
use crate::input::{parse_items, parse_link};
use crate::model::{BinId, Capacity, Error, Item, Items, Problem, Progress, Result, Space};
use crate::number::Num;
use crate::optimum;
use crate::packers::Packing;

/// Far more than the few items of a puzzle need.
const SEARCH_TIME: Duration = Duration::from_secs(3);

pub fn hundredths(count: i64) -> Num {
    Num::decimal(count, 2).as_decimal()
}

/// Sizes with commas between, as they are typed.
pub fn listed(sizes: &[Num]) -> String {
    sizes.iter().map(Num::to_string).collect::<Vec<_>>().join(", ")
}

fn line() -> Space {
    Space::new(Problem::Line, 1, Capacity::UNIT)
}

/// The run of these sizes, under the keys of a link.
pub fn pack(keys: &str, sizes: &[Num]) -> Packing {
    let run =
        || parse_link(&format!("{keys}&items="))?.setup.resolve()?.pack_items(sizes.iter().cloned().map(Item::new));
    run().expect("a puzzle's packer takes its items")
}

fn items(sizes: &[Num]) -> Items {
    sizes.iter().cloned().map(Item::new).collect()
}

/// The bin of each size in a best packing on the line.
pub fn best_bins(sizes: &[Num]) -> Vec<usize> {
    optimum::find(&line(), &items(sizes), SEARCH_TIME, &Progress::default())
        .plan
        .into_iter()
        .map(|(bin, _)| bin)
        .collect()
}

pub fn bins_of(packing: &Packing) -> Vec<usize> {
    (0..packing.run.len()).map(|item| packing.run.step(item).bin as usize).collect()
}

/// What is left of a bin on the line, as a share of it.
pub fn room(packing: &Packing, bin: usize) -> Num {
    Num::ONE - packing.run.items_in(bin as BinId).map(|item| packing.run.size(item).width).sum::<Num>()
}

pub fn read_number(text: &str) -> Result<Num> {
    let text = text.trim();
    let number: Num = text.replace(',', ".").parse().map_err(|fault| Error::unreadable(text, fault))?;
    if number.has_epsilon() { Err(Error::new("the answer has no ε")) } else { Ok(number) }
}

/// Whether an answer is this number, as [`Figure::reads_as`] has it. An error means that it is no number.
pub fn is_figure(text: &str, exact: Num) -> Result<bool> {
    read_number(text).map(|_| Figure::Exact(exact).reads_as(&text.trim().replace(',', ".")))
}

pub fn read_sizes(text: &str, most: usize) -> Result<Vec<Num>> {
    let items = parse_items(text, &line())?;
    if !(1..=most).contains(&items.len()) {
        return Err(Error::new(format!("give from 1 to {most} sizes, with commas between")));
    }
    Ok(items.iter().map(|item| item.size).collect())
}

/// The sizes in so many bins, with a colour for each size. One whose bin is not among them is left out.
pub fn stacks(sizes: &[Num], bins: &[usize], count: usize) -> Vec<Pot> {
    let first_like = |size: &Num| sizes.iter().position(|other| other == size).unwrap_or(0);
    let pot = |bin: usize| {
        let inside = || sizes.iter().enumerate().filter(|&(item, _)| bins.get(item) == Some(&bin));
        let load: Num = inside().map(|(_, size)| size.clone()).sum();
        let caption = Caption::new([format!("Bin {}", bin + 1), "load".into(), load.as_decimal().brief()]);
        Pot::stack(inside().map(|(_, size)| (size.to_f64(), size.brief(), colour(first_like(size)))), caption)
    };
    (0..count).map(pot).collect()
}

/// How many bins a list of bins names.
pub fn count_of(bins: &[usize]) -> usize {
    bins.iter().max().map_or(0, |last| last + 1)
}
