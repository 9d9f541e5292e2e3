//! Classes and spots: each class fills the reserved spots of one bin at a time.

use super::beats::{Lines, Outcome, Script};
use super::small::Small;
use super::spots::{Claims, Spots};
use super::sub_bins::Supply;
use super::words::{closing, size_and_bin};
use super::{Beat, Explanation, Packer};
use crate::model::{Bins, Class, Layout, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;

/// Type i is (1/(i+1), 1/i], for i below m; then the small items.
pub fn harmonic_classes(m: usize, dims: usize) -> Vec<Class> {
    let unit = |i: usize| Num::ratio(1, i as i64);
    let typed = (1..m).map(|i| Class::new(i.to_string(), unit(i + 1), unit(i), Some((i as u64).pow(dims as u32))));
    typed.chain([Class::new("small", Num::ZERO, unit(m), None)]).collect()
}

#[derive(Clone)]
pub struct Harmonic {
    classes: Vec<Class>,
    /// One for each class but the last.
    spots: Vec<Spots>,
    small: Small,
    claims: Claims,
}

impl Harmonic {
    /// `layouts` has the spots of each class but the last.
    pub(super) fn with_layouts(classes: Vec<Class>, layouts: Vec<Layout>, small: Small) -> Self {
        let spots = layouts.into_iter().enumerate();
        let spots = spots.map(|(class, layout)| Spots::new(layout, classes[class].per_bin.unwrap_or(1), class));
        Self { spots: spots.collect(), classes, small, claims: Claims::default() }
    }

    fn with_grids(space: &Space, m: usize, supply: Supply) -> Self {
        let classes = harmonic_classes(m, space.dims);
        let grids = (1..m).map(|i| Layout::Grid { per_axis: i as u32, side: classes[i - 1].up_to.clone() }).collect();
        let small = Small::new(space, &classes, supply);
        Self::with_layouts(classes, grids, small)
    }

    /// For the line, squares and cubes.
    pub fn boxes(space: &Space, m: usize) -> Self {
        Self::with_grids(space, m, Supply::Bins)
    }

    /// In the manner of Coppersmith and Raghavan: everything up to 1/2 is small, and its bins never close.
    pub fn rounded(space: &Space) -> Self {
        Self::with_grids(space, 2, Supply::OpenBins)
    }
}

impl Packer for Harmonic {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let class = Class::find(&self.classes, &size.width);
        let step = match self.spots.get_mut(class) {
            Some(spots) => {
                let spot = spots.free_or_open(&mut self.claims, bins);
                let reason = if spot.index == 0 { Reason::NoSpot } else { Reason::FreeSpot };
                Step::new(spots.fill(spot, &mut self.claims, bins), Site::Spot(spot), reason)
            }
            None => self.small.place(size, &mut self.claims, bins),
        };
        Ok(Step { class: class as u16, ..step })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let step = run.step(item);
        let Class { name, per_bin, .. } = &self.classes[usize::from(step.class)];
        let (&Some(per_bin), Site::Spot(spot)) = (per_bin, step.site) else { return self.small.explain(run, item) };
        let (size, bin) = size_and_bin(run, item);
        let outcome = match (spot.index, per_bin) {
            (_, 1) => format!("That type goes one to a bin, so bin {bin} opens for it and closes."),
            (0, _) => format!("No spot of that type is free, so bin {bin} opens and reserves {per_bin}."),
            (index, _) => format!("It takes spot {} of {per_bin} in bin {bin}.{}", index + 1, closing(run, item)),
        };
        let line = self.small.line_of_rest(if spot.index == 0 { 2 } else { 1 });
        Explanation { text: format!("{size} is type {name}. {outcome}"), line }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let class = &self.classes[usize::from(step.class)];
        let Some(per_bin) = class.per_bin else { return self.small.beats(script) };
        let [take, open, close] = [1, 2, 3].map(|line| self.small.line_of_rest(line));
        script.measure(&format!("is type {}, which goes {per_bin} to a bin", class.name));
        if step.reason == Reason::NoSpot {
            script.look(take, "No spot of that type is free.");
            return script.finish(Lines { close, ..Lines::all(open) });
        }
        script.try_bin(
            step.bin,
            None,
            Outcome::Chosen,
            take,
            format!("Bin {} has a free spot of that type.", step.bin + 1),
        );
        script.finish(Lines { close, ..Lines::all(take) })
    }

    fn pseudocode(&self) -> Vec<String> {
        self.small.pseudocode(&[
            "else:",
            "  take a free spot of its type,",
            "  or else open a bin of such spots",
            "  close the bin when all are taken",
        ])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }
}
