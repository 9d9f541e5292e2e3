//! From a packer's classes to the weights of its items.

use super::ClassRow;
use super::class::{blue_weight, is_too_wide, red_weight};
use crate::model::{Class, Error, Result, Size, Space};
use crate::number::{Num, whole};
use crate::packers;

/// The weighting argument that fits a packer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    Line,
    /// With `paper_sand`, sand at m = 5 is rounded up to the density of type 4, as Epstein and van Stee do.
    Cubes {
        paper_sand: bool,
    },
    /// Cubes with many red spaces.
    Shells,
    Rounded,
    Triangles,
}

/// A packer's classes, with what is needed to weigh them.
#[derive(Clone)]
pub struct Scheme {
    pub argument: Argument,
    pub(super) space: Space,
    pub classes: Vec<Class>,
    /// The largest size of sand.
    pub sand_size: Num,
    /// Sand's weight for each unit of volume: one over the least fill of its closed bins.
    pub sand_density: Num,
    /// The volume at each class's lower end.
    pub(super) volumes: Vec<f64>,
}

/// One weighting: an item's weight for each class, with 0 for sand.
#[derive(Clone)]
pub(super) struct Scale {
    pub name: &'static str,
    pub about: String,
    pub exact: Vec<Num>,
    pub weights: Vec<f64>,
    /// For a mix, its red space and its y.
    pub mix: Option<(usize, Num)>,
}

impl Scale {
    pub fn new(name: &'static str, about: impl Into<String>, exact: Vec<Num>) -> Self {
        Self { name, about: about.into(), weights: exact.iter().map(Num::to_f64).collect(), exact, mix: None }
    }

    /// The weight of a pattern's items, without sand.
    pub fn total(&self, counts: &[u64]) -> f64 {
        dot(&self.weights, counts)
    }
}

pub(super) fn dot(each: &[f64], counts: &[u64]) -> f64 {
    each.iter().zip(counts).map(|(each, &count)| each * count as f64).sum()
}

/// The least area that a closed bin of triangles up to this side holds: each spot is (m² − 1)/(m + 1)² full.
pub(super) fn triangle_fill(largest: &Num) -> Num {
    /// The side of the four spots that a bin of small triangles reserves.
    const SPOT_SIDE: f64 = 0.633974596;
    let m = (SPOT_SIDE / largest.to_f64()).floor();
    if m == 12.0 {
        // The paper rounds its 0.589 down.
        return Num::decimal(585, 3);
    }
    let fill = 3f64.sqrt() * SPOT_SIDE * SPOT_SIDE * (m - 1.0) / (m + 1.0);
    Num::decimal((fill * 1e6).floor() as i64, 6)
}

fn sand_density(argument: Argument, dims: usize, largest: &Num) -> Result<Num> {
    let m = largest.recip();
    let fill = match argument {
        // Next Fit closes a bin only when it is over 1 − t full, and any two of its bins in a row hold more than 1.
        Argument::Line => (Num::ONE - largest).max(Num::ratio(1, 2)),
        Argument::Rounded => (&m / (&m + 1)).pow(dims as u32),
        Argument::Cubes { paper_sand } => {
            // The paper's figure is a rounding up only from two dimensions on.
            let density = |as_in_paper| packers::sand_density(dims, m.floor() as usize, as_in_paper);
            density(paper_sand).max(density(false)).recip()
        }
        Argument::Shells => packers::sand_density(dims, m.floor() as usize, false).recip(),
        Argument::Triangles => triangle_fill(largest),
    };
    if !fill.is_positive() {
        return Err(Error::new("with small items this large, no fill of their bins is proved, so there is no bound"));
    }
    Ok(fill.recip().reduced())
}

impl Scheme {
    /// `classes` run from the largest sizes down, and end with sand.
    pub fn new(argument: Argument, space: &Space, classes: &[Class]) -> Result<Self> {
        let sand = classes.iter().find(|class| class.per_bin.is_none());
        let sand_size =
            sand.ok_or_else(|| Error::new("the packer has no class of small items to weigh"))?.up_to.clone();
        if let Some(class) = classes.iter().find(|class| class.per_bin.is_some() && class.above.to_f64() < 1e-9) {
            return Err(Error::new("its sizes go below 1e-9, too small to bound").at(format!("type {}", class.name)));
        }
        let would_overflow = |class: &&Class| argument == Argument::Shells && is_too_wide(class, space.dims);
        if let Some(class) = classes.iter().find(would_overflow) {
            let cause = "a bin of its smallest items would weigh over 1,000, too much to bound; add a cut";
            return Err(Error::new(cause).at(format!("type {}", class.name)));
        }
        let mut scheme = Self {
            argument,
            space: space.clone(),
            classes: classes.to_vec(),
            sand_density: sand_density(argument, space.dims, &sand_size)?,
            sand_size,
            volumes: Vec::new(),
        };
        scheme.volumes = classes.iter().map(|class| scheme.volume(&class.above)).collect();
        Ok(scheme)
    }

    pub(super) fn volume(&self, side: &Num) -> f64 {
        let shape = if self.argument == Argument::Triangles { 3f64.sqrt() / 4.0 } else { 1.0 };
        shape * side.to_f64().powi(self.space.dims as i32)
    }

    /// The volume that a pattern leaves for sand.
    pub(super) fn room_left(&self, counts: &[u64]) -> f64 {
        (1.0 - dot(&self.volumes, counts)).max(0.0)
    }

    /// The weight of a pattern, with sand in the rest of the bin.
    pub(super) fn weight(&self, weights: &[f64], counts: &[u64]) -> f64 {
        dot(weights, counts) + self.room_left(counts) * self.sand_density.to_f64()
    }

    pub(super) fn exact_weight(&self, scale: &Scale, counts: &[u64]) -> Num {
        let gain = |(class, count): (usize, u64)| {
            let sand = self.classes[class].above.pow(self.space.dims as u32) * &self.sand_density;
            (&scale.exact[class] - sand) * whole(count)
        };
        super::contents(counts).into_iter().map(gain).sum::<Num>() + &self.sand_density
    }

    /// How much more an item of each class weighs than the sand that it displaces. Only a gain earns it a place.
    pub(super) fn gains(&self, weights: &[f64]) -> Vec<f64> {
        let density = self.sand_density.to_f64();
        let gain = |(weight, volume): (&f64, &f64)| {
            Some(weight - density * volume).filter(|gain| *gain > weight * 1e-14 && *weight > 0.0).unwrap_or(0.0)
        };
        weights.iter().zip(&self.volumes).map(gain).collect()
    }

    /// The red spaces that some red item needs, rising.
    pub fn needs(&self) -> Vec<usize> {
        let mut needs: Vec<usize> = self.classes.iter().filter_map(|class| Some(class.red.as_ref()?.needs)).collect();
        needs.sort();
        needs.dedup();
        needs
    }

    pub(super) fn has_colours(&self) -> bool {
        self.classes.iter().any(|class| class.red.is_some() || class.leaves > 0)
    }

    /// The one weighting of a packer without colours; else W1, and W2 for the least red space.
    pub(super) fn scales(&self) -> Vec<Scale> {
        let blue = self.classes.iter().map(blue_weight).collect();
        if !self.has_colours() {
            return vec![Scale::new("w", "An item weighs its share of a full bin of its class.", blue)];
        }
        let least = self.needs().first().copied().unwrap_or(1);
        let unpaired = |class: &Class| if class.leaves < least { blue_weight(class) } else { Num::ZERO };
        vec![
            Scale::new("W1", "No bin ends with red items alone, so red items ride free: only blue items count.", blue),
            Scale::new(
                "W2",
                "Some bin ends with red items alone, so every blue bin with room for them has some: red items count, \
                 and the blue items that leave that room ride free.",
                self.classes.iter().map(|class| red_weight(class) + unpaired(class)).collect(),
            ),
        ]
    }

    pub(super) fn rows(&self, scales: &[&Scale]) -> Vec<ClassRow> {
        let row = |(index, class): (usize, &Class)| {
            let weights: Vec<_> = scales.iter().map(|scale| class.per_bin.map(|_| scale.weights[index])).collect();
            let density = |weight: &Option<f64>| weight.map_or(self.sand_density.to_f64(), |w| w / self.volumes[index]);
            ClassRow { class: class.clone(), densities: weights.iter().map(density).collect(), weights }
        };
        self.classes.iter().enumerate().map(row).collect()
    }

    /// The additive constant: the bins of blue items, of red items and of sand that can be part-filled at one time.
    #[cfg(test)]
    pub fn spare_bins(&self) -> usize {
        let blue = self.classes.iter().filter(|class| class.per_bin > Some(1) || class.red.is_some());
        let red = self.classes.iter().filter(|class| class.red.as_ref().is_some_and(|red| red.fit > 1));
        blue.count()
            + red.count()
            + if self.argument == Argument::Line { 1 } else { self.sand_size.recip().floor() as usize }
    }

    pub fn weights(self) -> Weights {
        let mut scales = self.scales();
        // W2 counts the bins of one ending only, and shells have many.
        if self.argument == Argument::Shells && self.needs().len() > 1 {
            scales.truncate(1);
        }
        Weights { scales, scheme: self }
    }
}

/// Weighs single items, with no search.
pub struct Weights {
    scheme: Scheme,
    scales: Vec<Scale>,
}

impl Weights {
    /// "w", or "W1" and "W2".
    pub fn names(&self) -> Vec<&'static str> {
        self.scales.iter().map(|scale| scale.name).collect()
    }

    /// An item's weight under the weighting with this index.
    pub fn of(&self, weighting: usize, class: usize, size: &Size) -> f64 {
        match (self.scheme.classes.get(class).and_then(|class| class.per_bin), self.scales.get(weighting)) {
            (Some(_), Some(scale)) => scale.weights[class],
            _ => self.scheme.volume(&size.width) * self.scheme.sand_density.to_f64(),
        }
    }
}
