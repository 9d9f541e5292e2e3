//! A packer or a source of one's own, and what each is shown.

use super::Length;
use crate::model::{self, Point, Problem, Size, Space, Triangle};
use crate::number::Num;
use crate::packers::{self, Position};

/// An online packer. It is shown one item and the bins, and has no way to reach a later item.
///
/// ```
/// use packlab::{Bin, Item, Items, Packer, Placement, Problem, Setup};
///
/// /// Puts each item into the newest bin that has room.
/// #[derive(Clone)]
/// struct LastFit;
///
/// impl Packer for LastFit {
///     fn place(&mut self, item: &Item, bins: &[Bin]) -> Result<Placement, String> {
///         let newest_with_room = bins.iter().rposition(|bin| item.width() <= bin.room());
///         Ok(Placement::new(newest_with_room.unwrap_or(bins.len())))
///     }
/// }
///
/// let setup = Setup::new(Problem::Line, "first-fit").items(Items::parse("0.6, 0.5, 0.4, 0.5")?);
/// let mut simulation = setup.prepare()?.simulation()?.with_packer(LastFit)?;
/// simulation.advance(usize::MAX)?;
/// assert_eq!(simulation.bins(), 3); // First Fit needs only 2
/// # Ok::<(), packlab::Error>(())
/// ```
pub trait Packer {
    /// Chooses a place for the item. The move is checked before it is recorded.
    ///
    /// # Errors
    /// A reason for giving up, which [`Simulation::advance`](super::Simulation::advance) passes on.
    fn place(&mut self, item: &Item, bins: &[Bin]) -> Result<Placement, String>;
}

/// Sends items one at a time, and sees where the earlier ones went.
///
/// ```
/// use packlab::{Bin, Item, Problem, Setup, Source};
///
/// /// Sends two items of 4. If they share a bin, it sends two of 6.
/// #[derive(Clone)]
/// struct Spiteful;
///
/// impl Source for Spiteful {
///     fn next(&mut self, bins: &[Bin]) -> Option<Item> {
///         let sent: usize = bins.iter().map(|bin| bin.items().len()).sum();
///         match sent {
///             0 | 1 => Some(Item::new(4)),
///             2 | 3 if bins[0].items().len() == 2 => Some(Item::new(6)),
///             _ => None,
///         }
///     }
/// }
///
/// let setup = Setup::new(Problem::Line, "best-fit").capacity(10);
/// let mut simulation = setup.prepare()?.simulation()?.with_source(Spiteful);
/// assert_eq!(simulation.advance(usize::MAX)?, 4);
/// assert_eq!(simulation.bins(), 3); // with hindsight, 2
/// # Ok::<(), packlab::Error>(())
/// ```
pub trait Source {
    /// The next item, or `None` to end the run. The item is checked against the bin.
    fn next(&mut self, bins: &[Bin]) -> Option<Item>;
}

/// One item, in the capacity's units.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    width: Length,
    height: Length,
}

impl Item {
    /// A length, or the side of a square, a cube or a triangle.
    pub fn new(size: impl Into<Length>) -> Self {
        let size = size.into();
        Self { width: size.clone(), height: size }
    }

    /// A rectangle.
    pub fn rectangle(width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { width: width.into(), height: height.into() }
    }

    /// Its length or its side; for a rectangle, its width.
    pub fn width(&self) -> &Length {
        &self.width
    }

    /// The same as its width, unless it is a rectangle.
    pub fn height(&self) -> &Length {
        &self.height
    }

    pub(super) fn of(item: model::Item) -> Self {
        Self { height: Length(item.height.unwrap_or_else(|| item.size.clone())), width: Length(item.size) }
    }

    pub(super) fn inner(self, space: &Space) -> model::Item {
        let has_two_sides = space.problem == Problem::Rectangles || self.height != self.width;
        model::Item { size: self.width.0, height: has_two_sides.then_some(self.height.0) }
    }
}

/// A bin that is in use.
#[derive(Clone, Debug)]
pub struct Bin {
    room: Length,
    items: Vec<Item>,
    corners: Vec<Vec<Length>>,
}

impl Bin {
    /// In one dimension, the length that is still free. In more there is no one such length, and it is 0.
    pub fn room(&self) -> &Length {
        &self.room
    }

    /// Its items in arrival order. One that was turned has its two sides swapped.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// For each of its items, the low corner, with one entry an axis. In one dimension and for triangles, each is empty.
    pub fn corners(&self) -> &[Vec<Length>] {
        &self.corners
    }

    /// Adds an item to one of `bins`, or to a new one after them. `corner` is in the unit bin.
    pub(super) fn receive(bins: &mut Vec<Self>, space: &Space, bin: usize, item: Item, corner: &[Num]) {
        if bin == bins.len() {
            let room = if space.dims == 1 { space.capacity.width.clone() } else { Num::ZERO };
            bins.push(Self { room: Length(room), items: Vec::new(), corners: Vec::new() });
        }
        let bin = &mut bins[bin];
        if space.dims == 1 {
            bin.room = &bin.room - &item.width;
        }
        bin.items.push(item);
        bin.corners.push(corner.iter().enumerate().map(|(axis, at)| Length(space.in_units(at, axis))).collect());
    }
}

/// A packer's move: a bin and, off the line, a position in it.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Placement {
    bin: usize,
    corner: Vec<Length>,
    /// A triangle's centre and its angle in degrees.
    pose: Option<(Point, f64)>,
    turned: bool,
}

impl Placement {
    /// Into the bin of this index. The number of bins in use opens a new one. On the line nothing more is needed.
    pub fn new(bin: usize) -> Self {
        Self { bin, corner: Vec::new(), pose: None, turned: false }
    }

    /// With the low corner of a square, a cube or a rectangle here. It has one entry an axis.
    pub fn at(self, corner: impl IntoIterator<Item = Length>) -> Self {
        Self { corner: corner.into_iter().collect(), ..self }
    }

    /// With a triangle's centre here, in the capacity's units, and one vertex in the direction `degrees` from it.
    pub fn around(self, centre: [f64; 2], degrees: f64) -> Self {
        Self { pose: Some((centre, degrees)), ..self }
    }

    /// With a rectangle laid on its side. Packlab's bounds and its optimum are for rectangles that stay upright.
    pub fn turned(self) -> Self {
        Self { turned: true, ..self }
    }

    pub(super) fn inner(self, space: &Space, size: &Size) -> packers::Placement {
        let capacity = &space.capacity;
        let share = |(axis, at): (usize, Length)| at.0 / if axis == 1 { &capacity.height } else { &capacity.width };
        let position = match self.pose {
            Some((centre, degrees)) => {
                let centre = centre.map(|at| at / capacity.width.to_f64());
                Position::Triangle(Triangle::around(centre, size.width.to_f64(), degrees))
            }
            None if self.corner.is_empty() => Position::Stacked,
            None => Position::At(self.corner.into_iter().enumerate().map(share).collect()),
        };
        packers::Placement { bin: self.bin, position, turned: self.turned }
    }
}
