//! Patterns of spots. A layout gives any one spot on demand, so a grid of 9^10 costs no more than a grid of 4.

use super::{Cuboid, Region, Triangle};
use crate::number::Num;

#[derive(Clone, Debug, PartialEq)]
pub enum Layout {
    /// The parent cut into equal parts, n along each edge: n^d boxes, or n² triangles.
    Cells(u32),
    /// `per_axis`^d cubes of one side, packed from the bin's low corner.
    Grid {
        per_axis: u32,
        side: Num,
    },
    /// The outer `layers` of such a grid, pushed against the bin's far walls. This leaves the low corner free.
    Shell {
        per_axis: u32,
        layers: u32,
        side: Num,
    },
    /// The same cells, but of a grid that starts at the bin's far corner, and in plain counting order.
    FarShell {
        per_axis: u32,
        layers: u32,
        side: Num,
    },
    /// A rectangle cut into equal parts, so many across and so many up.
    Table([u32; 2]),
    /// Columns (`axis` 0) or rows (1) that run through the bin: blue ones from the near wall, red ones from the far.
    Strips {
        count: u32,
        width: Num,
        axis: usize,
        is_red: bool,
    },
    /// One box, such as a shelf or a column.
    Box(Cuboid),
    Triangles(Vec<Triangle>),
    /// No spots: the cube of this side in the low corner (`inside`), or all of the bin but that cube, waits for the
    /// items that `label` names ("for 1a"). With an `axis`, the corner is that short along this axis only.
    Kept {
        corner: Num,
        axis: Option<usize>,
        inside: bool,
        label: String,
    },
}

fn power(base: u32, exponent: usize) -> u64 {
    u64::from(base).saturating_pow(exponent as u32)
}

/// The place along each axis of a grid's cell; the first axis runs fastest.
fn grid_places(mut index: u64, radices: impl Iterator<Item = u32>) -> impl Iterator<Item = i64> {
    radices.map(move |radix| {
        let place = index % u64::from(radix);
        index /= u64::from(radix);
        place as i64
    })
}

/// One cell of a box that is cut into so many parts along each axis.
fn cell(outer: &Cuboid, parts: &[u32], index: u64) -> Cuboid {
    let size: Vec<Num> = outer.size.iter().zip(parts).map(|(length, &parts)| length / i64::from(parts)).collect();
    let places = grid_places(index, parts.iter().copied()).enumerate();
    Cuboid { at: places.map(|(axis, place)| &outer.at[axis] + &size[axis] * place).collect(), size }
}

/// The place along each axis of a shell's cell. Its cells are grouped by the first axis on which they lie in the outer layers.
fn shell_places(mut index: u64, per_axis: u32, layers: u32, dims: usize) -> Vec<i64> {
    let inner = per_axis - layers;
    let radices = |outer: usize| {
        (0..dims).map(move |axis| match axis.cmp(&outer) {
            std::cmp::Ordering::Less => inner,
            std::cmp::Ordering::Equal => layers,
            std::cmp::Ordering::Greater => per_axis,
        })
    };
    let mut outer = 0;
    loop {
        let group = radices(outer).map(u64::from).fold(1, u64::saturating_mul);
        if index < group || outer + 1 == dims {
            break;
        }
        index -= group;
        outer += 1;
    }
    let mut places: Vec<i64> = grid_places(index, radices(outer)).collect();
    places[outer] = i64::from(per_axis) - 1 - places[outer];
    places
}

/// The same for the cells of a grid that lie in the first `layers` along some axis.
fn far_shell_places(index: u64, per_axis: u32, layers: u32, dims: usize) -> Vec<i64> {
    // Along the last axis, the first layers hold whole slabs of the other axes, and the later ones only their shells.
    let slab = power(per_axis, dims - 1);
    let Some(past) = index.checked_sub(slab.saturating_mul(u64::from(layers))) else {
        return grid_places(index, std::iter::repeat_n(per_axis, dims)).collect();
    };
    let shell = slab - power(per_axis - layers, dims - 1);
    let mut places = far_shell_places(past % shell, per_axis, layers, dims - 1);
    places.push(i64::from(layers) + (past / shell) as i64);
    places
}

impl Layout {
    /// Whether its spots are for red items.
    pub fn is_red(&self) -> bool {
        matches!(self, Self::Shell { .. } | Self::FarShell { .. } | Self::Strips { is_red: true, .. })
    }

    /// The corner that [`Self::Kept`] speaks of, in a bin with so many axes.
    pub fn kept_corner(&self, dims: usize) -> Option<Cuboid> {
        let Self::Kept { corner, axis, .. } = self else { return None };
        let side = |along: usize| if axis.is_none_or(|axis| axis == along) { corner.clone() } else { Num::ONE };
        Some(Cuboid { at: vec![Num::ZERO; dims], size: (0..dims).map(side).collect() })
    }

    /// How many spots it has inside `parent`. Saturates.
    pub fn count(&self, parent: &Region) -> u64 {
        let dims = match parent {
            Region::Cuboid(cuboid) => cuboid.at.len(),
            Region::Triangle(_) => 2,
        };
        match self {
            Self::Cells(per_axis) | Self::Grid { per_axis, .. } => power(*per_axis, dims),
            Self::Shell { per_axis, layers, .. } | Self::FarShell { per_axis, layers, .. } => {
                power(*per_axis, dims) - power(per_axis - layers, dims)
            }
            Self::Table([across, up]) => u64::from(*across) * u64::from(*up),
            Self::Strips { count, .. } => u64::from(*count),
            Self::Box(_) => 1,
            Self::Triangles(spots) => spots.len() as u64,
            Self::Kept { .. } => 0,
        }
    }

    /// One spot, for an index below [`Self::count`].
    pub fn spot(&self, parent: &Region, index: u64) -> Region {
        let outer = match (self, parent) {
            (Self::Triangles(spots), _) => return Region::Triangle(spots[index as usize]),
            (Self::Cells(n), Region::Triangle(outer)) => return Region::Triangle(outer.cell(*n, index as u32)),
            (_, Region::Triangle(_)) => return parent.clone(),
            (_, Region::Cuboid(outer)) => outer,
        };
        let dims = outer.at.len();
        let places = |per_axis| grid_places(index, std::iter::repeat_n(per_axis, dims));
        Region::Cuboid(match self {
            Self::Cells(n) => cell(outer, &vec![*n; dims], index),
            Self::Table(parts) => cell(outer, parts, index),
            Self::Strips { width, axis, is_red, .. } => {
                let mut strip = outer.clone();
                strip.at[*axis] = if *is_red { Num::ONE - width * (index as i64 + 1) } else { width * index as i64 };
                strip.size[*axis] = width.clone();
                strip
            }
            Self::FarShell { per_axis, layers, side } => {
                let places = far_shell_places(index, *per_axis, *layers, dims).into_iter();
                Cuboid {
                    at: places.map(|place| Num::ONE - side * (place + 1)).collect(),
                    size: vec![side.clone(); dims],
                }
            }
            Self::Grid { per_axis, side } => {
                Cuboid { at: places(*per_axis).map(|place| side * place).collect(), size: vec![side.clone(); dims] }
            }
            Self::Shell { per_axis, layers, side } => {
                let (count, inner) = (i64::from(*per_axis), i64::from(per_axis - layers));
                let start = |place| if place < inner { side * place } else { Num::ONE - side * (count - place) };
                let at = shell_places(index, *per_axis, *layers, dims).into_iter().map(start).collect();
                Cuboid { at, size: vec![side.clone(); dims] }
            }
            Self::Box(cuboid) => cuboid.clone(),
            Self::Triangles(_) | Self::Kept { .. } => outer.clone(),
        })
    }
}
