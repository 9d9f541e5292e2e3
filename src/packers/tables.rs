//! The red/blue tables that follow from a few parameters.

use super::harmonic::harmonic_classes;
use super::shells::shell_count;
use crate::model::{Class, RedRule};
use crate::number::Num;

/// What the red/blue engine runs on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeTable {
    /// The types, then the small items.
    pub classes: Vec<Class>,
    /// Rising from 0. `leaves` and `needs` are indices into it.
    pub red_spaces: Vec<Num>,
}

impl TypeTable {
    /// Harmonic's types, also cut at 1 − Δ and Δ. The one red space is Δ, and type 1a leaves it.
    fn cut_at(delta: &Num, m: usize, dims: usize) -> Self {
        let mut classes = harmonic_classes(m, dims);
        for (index, cut, leaves) in [(1, delta.clone(), 0), (0, Num::ONE - delta, 1)] {
            let upper = &mut classes[index];
            let lower = Class { name: format!("{}a", upper.name), up_to: cut.clone(), leaves, ..upper.clone() };
            upper.above = cut;
            classes.insert(index + 1, lower);
        }
        Self { classes, red_spaces: vec![Num::ZERO, delta.clone()] }
    }

    /// Turns a share of type i red; for i = 2, of type 2a.
    fn with_red(mut self, i: i64, share: &Num, fit: u64) -> Self {
        self.classes[i as usize + 1].red = share.is_positive().then(|| RedRule { share: share.clone(), fit, needs: 1 });
        self
    }

    /// Plain Harmonic, which has no red items.
    pub fn harmonic(m: usize) -> Self {
        Self { classes: harmonic_classes(m, 1), red_spaces: vec![Num::ZERO] }
    }

    /// Lee and Lee's Refined Harmonic.
    pub fn refined(delta: &Num, alpha: &Num) -> Self {
        Self::cut_at(delta, 20, 1).with_red(2, alpha, 1)
    }

    /// Ramanan, Brown, Lee and Lee's Modified Harmonic.
    pub fn modified(delta: &Num) -> Self {
        let table = Self::cut_at(delta, 38, 1).with_red(2, &Num::ratio(1, 9), 1).with_red(3, &Num::ratio(1, 12), 1);
        (6..=36)
            .fold(table, |table, i| table.with_red(i, &Num::ratio(37 - i, 37 * (i + 1)), (delta * i).floor() as u64))
    }

    /// Epstein and van Stee's MH² and MH³, in any dimension. `m` is at least 4.
    pub fn cubes(dims: usize, m: usize, delta: &Num, alpha: &Num, beta: &Num) -> Self {
        let shell = |per_axis: u64| shell_count(per_axis, 1, dims);
        Self::cut_at(delta, m, dims).with_red(2, alpha, shell(2)).with_red(3, beta, shell(3))
    }
}

/// The weight of small cubes for each unit of volume. For m = 5 the paper rounds it up to the density of type 4,
/// which is the greater only from two dimensions on.
pub fn sand_density(dims: usize, m: usize, as_in_paper: bool) -> Num {
    let power = |base: usize| Num::int(base as i64).pow(dims as u32);
    if as_in_paper && m == 5 && dims > 1 { power(5) / power(4) } else { power(m + 1) / (power(m) - 1) }
}

/// The α at which an item of type 2a and one of type 2 add the same to a bin of sand under W1, to nine places.
pub fn tied_alpha(dims: usize, density: &Num, delta: &Num) -> Num {
    let power = |base: &Num| base.pow(dims as u32);
    let alpha = power(&Num::int(2)) * density * (power(delta) - power(&Num::ratio(1, 3)));
    Num::rounded(alpha.to_f64().clamp(0.0, 1.0), 9)
}
