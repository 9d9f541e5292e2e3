//! A heaviest bin as real items at real positions.

use serde::{Deserialize, Serialize};

use super::arrangement::{Arrangement, MAX_CUBES};
use super::placed::{Verdict, least_side};
use super::{Argument, BUDGET, Effort, Heaviest, Limit, Scheme, Upper, cubes, shells, triangles};
use crate::model::name::{self, Name};
use crate::model::{Class, Error, Item, Progress, Result, Space};
use crate::number::Num;
use crate::packers::{Given, Packing, Position};
use crate::simulation::follow_plan;

/// The most small items that stand for a bin's sand.
const MAX_SAND: usize = 300;

/// One item of a specimen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Piece {
    /// As a share of the unit bin.
    pub size: Num,
    pub class: usize,
    pub position: Position,
}

/// One bin, packed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Specimen {
    /// The name of the weighting under which it is heavy.
    #[serde(deserialize_with = "name::read")]
    pub weighting: Name,
    /// Largest first. Those of a class other than sand lie just above its lower end.
    pub pieces: Vec<Piece>,
    /// The weight of its items, with sand in all the room that they leave.
    pub weight: f64,
    /// Set if it is less than the bin that the bound counts: what is missing, and why.
    pub shortfall: Option<String>,
    /// For a bin of squares or cubes that is to be copied: its cost with exact sand, and the packer's bound.
    pub limit: Option<(Limit, f64)>,
    space: Space,
    classes: Vec<Class>,
}

impl Specimen {
    /// The bin as a run, in the capacity's units.
    pub fn packing(&self) -> Packing {
        let items = self.pieces.iter().map(|piece| Item::new(self.space.in_units(&piece.size, 0))).collect();
        let positions: Vec<Position> = self.pieces.iter().map(|piece| piece.position.clone()).collect();
        let plan = Given::new("The optimum", move |item| (0, positions[item].clone()));
        follow_plan(&self.space, items, plan.with_classes(self.classes.clone()))
    }
}

/// Mirrored, so that the largest cube lies in the low corner, as it does in the packers' bins.
fn pieces_of(bin: Arrangement) -> Vec<Piece> {
    let mut cubes = bin.cubes;
    cubes.sort_by_key(|cube| cube.class);
    let pieces = cubes.into_iter().map(|cube| Piece {
        size: cube.side,
        class: cube.class,
        position: Position::At(cube.spans.iter().map(|[_, high]| Num::ONE - high).collect()),
    });
    pieces.collect()
}

/// Sand for the room that a pattern leaves. Each item is the largest 1/q + ε that fits: Next Fit puts only q − 1 of
/// those in a bin.
fn sand_on_the_line(scheme: &Scheme, mut room: Num) -> Vec<Num> {
    const FINEST: i64 = 2_000;
    let mut items = Vec::new();
    while room.real().is_positive() && items.len() < MAX_SAND {
        let q = room.real().min(scheme.sand_size.clone()).recip().floor().saturating_add(1);
        if q > FINEST {
            break;
        }
        let size = Num::ratio(1, q) + Num::EPSILON;
        room -= &size;
        items.push(size);
    }
    items
}

impl Scheme {
    fn specimen_of(&self, weighting: &'static str, weight: f64, pieces: Vec<Piece>) -> Specimen {
        let (space, classes) = (self.space.clone(), self.classes.clone());
        Specimen { weighting, pieces, weight, shortfall: None, limit: None, space, classes }
    }

    /// The contents of a weighting's heaviest bin, without its sand.
    pub fn specimen(&self, heaviest: &Heaviest, progress: &Progress) -> Specimen {
        let mut counts = vec![0; self.classes.len()];
        for &(class, count) in &heaviest.contents {
            if let Some(entry) = counts.get_mut(class) {
                *entry = count;
            }
        }
        let in_turn = |position: &dyn Fn(usize, f64) -> Position| {
            let classes = counts.iter().enumerate().flat_map(|(class, &count)| (0..count).map(move |_| class));
            let piece = |(nth, class)| {
                let size = least_side(self, class);
                Piece { position: position(nth, size.to_f64()), size, class }
            };
            classes.take(MAX_CUBES).enumerate().map(piece).collect::<Vec<_>>()
        };
        let mut cause = "no place was found for the others within the search's limits";
        let pieces = match self.argument {
            Argument::Line => in_turn(&|_, _| Position::Stacked),
            Argument::Triangles => in_turn(&|nth, side| Position::Triangle(triangles::in_corner(nth, side))),
            Argument::Cubes { .. } | Argument::Shells | Argument::Rounded => {
                // The patterns of shells have too many types for an exhaustive search to settle.
                let budget = if self.argument == Argument::Shells { BUDGET / 10 } else { BUDGET };
                let mut effort = Effort::new(budget, progress);
                effort.allow_share(2);
                let (mut bin, verdict) = Arrangement::test(self, &counts, &mut effort);
                if let Verdict::Impossible(_) = verdict {
                    cause = "the pattern meets the conditions, but no bin can hold all of it";
                }
                effort.allow_share(1);
                bin.top_up(&counts, &mut effort);
                pieces_of(bin)
            }
        };
        let (shown, total) = (pieces.len() as u64, counts.iter().fold(0u64, |sum, &count| sum.saturating_add(count)));
        let shortfall = if self.argument == Argument::Triangles {
            Some(
                "The rest counts as if triangles of the densest class filled it with no gaps, which they cannot."
                    .into(),
            )
        } else {
            (shown < total).then(|| format!("Only {shown} of its {total} items are shown: {cause}."))
        };
        Specimen { shortfall, ..self.specimen_of(heaviest.name, heaviest.weight, pieces) }
    }

    /// So many of the smallest squares or cubes of each class in one bin, if a brief search finds places for all.
    pub fn arrange(&self, counts: &[u64]) -> Option<Vec<Piece>> {
        const BRIEF: u64 = 300_000;
        let (bin, verdict) = Arrangement::test(self, counts, &mut Effort::new(BRIEF, &Progress::default()));
        (verdict == Verdict::Fits).then(|| pieces_of(bin))
    }

    /// A heaviest bin of the line, with small items for its sand.
    pub fn filled_line(&self, heaviest: &Heaviest, progress: &Progress) -> Specimen {
        let mut specimen = self.specimen(heaviest, progress);
        let used: Num = specimen.pieces.iter().map(|piece| piece.size.clone()).sum();
        specimen.pieces.extend(sand_on_the_line(self, Num::ONE - used).into_iter().map(|size| Piece {
            class: Class::find(&self.classes, &size),
            size,
            position: Position::Stacked,
        }));
        specimen
    }

    /// The heaviest bin that is seen to pack, with small items for its sand.
    pub fn heaviest_packable(&self, progress: &Progress) -> Result<Specimen> {
        Ok(self.bound_with_hard_bin(progress)?.1)
    }

    /// The same, after the bound.
    pub fn bound_with_hard_bin(&self, progress: &Progress) -> Result<(Upper, Specimen)> {
        let unknown = || Error::new("only a packer of the line, squares or cubes has a heaviest bin that really packs");
        match self.argument {
            Argument::Line => {
                let upper = self.bound(BUDGET, progress);
                let heaviest = upper.weightings.iter().find(|heaviest| heaviest.decides).ok_or_else(unknown)?;
                let specimen = self.filled_line(heaviest, progress);
                Ok((upper, specimen))
            }
            Argument::Cubes { .. } | Argument::Rounded => {
                let (upper, mut effort) = (self.bound(BUDGET, progress), Effort::new(2 * BUDGET, progress));
                let (scale, bin) = cubes::heaviest_packed(self, &mut effort).ok_or_else(unknown)?;
                let weight = self.weight(&scale.weights, &bin.counts());
                let specimen = self.with_sand(bin, (scale.name, weight), upper.value, &mut effort);
                Ok((upper, specimen))
            }
            Argument::Shells => Ok(self.bound_with_costliest(progress)),
            Argument::Triangles => Err(unknown()),
        }
    }

    /// For shells. Of the bins that pack greedily from the search's heavy patterns, it takes the costliest to the packer.
    fn bound_with_costliest(&self, progress: &Progress) -> (Upper, Specimen) {
        const PATTERNS_TRIED: usize = 12;
        let (upper, patterns) = shells::bound(self, &mut Effort::new(self.share_of(BUDGET), progress));
        let cost = |counts: &[u64]| self.limit(counts).ratio().to_f64();
        let mut ranked: Vec<(f64, Vec<u64>)> =
            patterns.iter().map(shells::rounded_down).map(|counts| (cost(&counts), counts)).collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));

        let (mut effort, blue) = (Effort::new(BUDGET, &Progress::default()), self.scales().swap_remove(0));
        let mut best = Arrangement::empty(self);
        for (done, (_, counts)) in ranked.iter().take(PATTERNS_TRIED).enumerate() {
            effort.allow_share(PATTERNS_TRIED + 1 - done);
            let mut bin = Arrangement::empty(self);
            bin.top_up(counts, &mut effort);
            bin.fill(&blue.weights, &mut effort);
            if cost(&bin.counts()) > cost(&best.counts()) {
                best = bin;
            }
        }
        let weight = self.weight(&blue.weights, &best.counts());
        let specimen = self.with_sand(best, (blue.name, weight), upper.value, &mut effort);
        (upper, specimen)
    }

    /// Adds small items to a bin of squares or cubes, to stand for its sand.
    fn with_sand(
        &self,
        mut bin: Arrangement,
        (name, weight): (Name, f64),
        bound: f64,
        effort: &mut Effort,
    ) -> Specimen {
        let limit = Some((self.limit(&bin.counts()), bound));
        effort.allow_share(1);
        // Just above 1/(m + 1), or half of that, and so on: these fill their sub-bins worst.
        let (coarsest, mut left) = ((self.sand_size.recip() + 1).recip(), MAX_SAND);
        for halvings in 0..8 {
            let side = &coarsest / (1 << halvings) + Num::EPSILON;
            left -= bin.add(Class::find(&self.classes, &side), &side, left, effort);
        }
        Specimen { limit, ..self.specimen_of(name, weight, pieces_of(bin)) }
    }
}
