//! The bins as plain shapes, and the rules of a legal move.

use std::collections::BTreeMap;

use super::Position;
use crate::model::validator::{has_size, inside_bin, overlaps};
use crate::model::{BinId, Cuboid, Error, Problem, Region, Result, Run, Size, Space};
use crate::number::Num;

/// A move: where one item is to go.
#[derive(Clone, Debug, PartialEq)]
pub struct Placement {
    /// The number after the last bin opens a new one.
    pub bin: usize,
    pub position: Position,
    /// Whether a rectangle is laid on its side.
    pub turned: bool,
}

impl Placement {
    pub fn new(bin: usize, position: Position) -> Self {
        Self { bin, position, turned: false }
    }

    /// The moves that made a run. On the line they stack each bin's items, and so close any gaps between spots.
    pub fn all_of(run: &Run) -> Vec<Self> {
        let placed = (0..run.bin_count() as BinId).flat_map(|bin| run.placed_in(bin));
        let regions: BTreeMap<usize, Region> = placed.map(|placed| (placed.item, placed.region)).collect();
        let placement = |(item, region)| {
            let position = match region {
                Region::Cuboid(_) if run.space.dims == 1 => Position::Stacked,
                Region::Cuboid(cuboid) => Position::At(cuboid.at),
                Region::Triangle(triangle) => Position::Triangle(triangle),
            };
            Self { bin: run.step(item).bin as usize, position, turned: run.step(item).turned }
        };
        regions.into_iter().map(placement).collect()
    }
}

/// An item in a bin.
#[derive(Clone)]
pub struct Occupant {
    pub item: usize,
    /// As it came.
    pub size: Size,
    pub region: Region,
}

/// What a player sees: the items so far, and nothing of those to come.
#[derive(Clone)]
pub struct Board {
    pub space: Space,
    bins: Vec<Vec<Occupant>>,
    moves: Vec<Placement>,
}

impl Board {
    pub fn new(space: Space) -> Self {
        Self { space, bins: Vec::new(), moves: Vec::new() }
    }

    pub fn bin_count(&self) -> usize {
        self.bins.len()
    }

    /// One for each item that is placed.
    pub fn moves(&self) -> &[Placement] {
        &self.moves
    }

    /// In arrival order. Empty for the bin that would be opened next.
    pub fn occupants(&self, bin: usize) -> &[Occupant] {
        self.bins.get(bin).map_or(&[], Vec::as_slice)
    }

    /// On the line, how high a bin is filled.
    fn level(&self, bin: usize) -> Num {
        match self.occupants(bin).last() {
            Some(Occupant { region: Region::Cuboid(top), .. }) => top.end(0),
            _ => Num::ZERO,
        }
    }

    /// Where an item of this size would lie, legal or not.
    pub fn region(&self, size: &Size, placement: &Placement) -> Result<Region> {
        let Space { problem, dims, .. } = self.space;
        if placement.turned && problem != Problem::Rectangles {
            return Err(Error::new("only a rectangle can be laid on its side"));
        }
        let sides = if placement.turned { self.space.turned(size).sides(dims) } else { size.sides(dims) };
        let corner = match &placement.position {
            Position::Triangle(triangle) if problem == Problem::Triangles => return Ok(Region::Triangle(*triangle)),
            _ if problem == Problem::Triangles => return Err(Error::new("a triangle needs its centre and its angle")),
            Position::Stacked if dims == 1 => vec![self.level(placement.bin)],
            Position::At(corner) if dims > 1 && corner.len() == dims => corner.clone(),
            _ => return Err(Error::new("it has the wrong number of coordinates for this problem")),
        };
        Ok(Region::Cuboid(Cuboid { at: corner, size: sides }))
    }

    /// The same if the move is legal, or else why it is not.
    pub fn check(&self, size: &Size, placement: &Placement) -> Result<Region> {
        let region = self.region(size, placement)?;
        match self.fault(size, placement.bin, &region) {
            Some(fault) => Err(Error::new(format!("{} {fault}", self.space.item_of(size).brief()))),
            None => Ok(region),
        }
    }

    fn fault(&self, size: &Size, bin: usize, region: &Region) -> Option<String> {
        let number = bin.saturating_add(1);
        if bin > self.bin_count() {
            return Some(format!("cannot go into bin {number}, which is not open"));
        }
        if self.space.dims == 1 {
            let room = || self.space.show(&(Num::ONE - self.level(bin)));
            return (!inside_bin(region)).then(|| format!("does not fit bin {number}, which has {} left", room()));
        }
        if !inside_bin(region) {
            return Some("would stick out of the bin".into());
        }
        if matches!(region, Region::Triangle(_)) && !has_size(region, size) {
            return Some("would not have its own size".into());
        }
        let other = self.occupants(bin).iter().find(|other| overlaps(&other.region, region))?;
        Some(format!("would overlap item {} ({})", other.item + 1, self.space.item_of(&other.size).brief()))
    }

    /// Notes a move that is known to be legal, with its [region](Self::region).
    pub(super) fn add(&mut self, size: &Size, placement: Placement, region: Region) {
        if placement.bin == self.bin_count() {
            self.bins.push(Vec::new());
        }
        self.bins[placement.bin].push(Occupant { item: self.moves.len(), size: size.clone(), region });
        self.moves.push(placement);
    }
}
