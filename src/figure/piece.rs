//! One thing that is drawn in a bin, as floats: an item, a spot, the lines between sub-bins, or kept space.

use super::drawing::{corners, extent};
use super::{Lens, Xy};
use crate::model::{Cuboid, CutId, Region, Triangle};
use crate::number::Num;

/// The low and high corners of a box. A bar runs along y, and a flat box fills z. A solid's last axis is y, the
/// upright one, so that its bin fills from the floor.
pub type Block = [[f64; 3]; 2];

/// The whole bin.
pub const UNIT: Block = [[0.0; 3], [1.0; 3]];

/// A box as its picture has it. `value` reads a coordinate, and `across` is the span of an axis that the box lacks.
pub fn block(cuboid: &Cuboid, value: fn(&Num) -> f64, across: [f64; 2]) -> Block {
    let mut block = across.map(|end| [end; 3]);
    let drawn_along: &[usize] = match cuboid.at.len() {
        1 => &[1],
        2 => &[0, 1],
        _ => &[0, 2, 1],
    };
    for (axis, &along) in drawn_along.iter().enumerate() {
        block[0][along] = value(&cuboid.at[axis]);
        block[1][along] = value(&cuboid.end(axis));
    }
    block
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Block(Block),
    Triangle(Triangle),
}

impl Form {
    pub fn of(region: &Region) -> Self {
        match region {
            Region::Triangle(triangle) => Self::Triangle(*triangle),
            Region::Cuboid(cuboid) => Self::Block(block(cuboid, Num::to_f64, [0.0, 1.0])),
        }
    }

    /// The corners of a flat form.
    pub fn outline(&self) -> Vec<Xy> {
        match self {
            Self::Block([low, high]) => corners([low[0], low[1]], [high[0], high[1]]).to_vec(),
            Self::Triangle(triangle) => triangle.0.to_vec(),
        }
    }

    /// The box round a flat form, in pixels.
    pub fn pixels(&self, lens: &Lens) -> [Xy; 2] {
        match self {
            Self::Block([low, high]) => [lens.pixel([low[0], high[1]]), lens.pixel([high[0], low[1]])],
            Self::Triangle(triangle) => extent(&triangle.0.map(|vertex| lens.pixel(vertex))),
        }
    }
}

/// The corners of a region of one or two dimensions, as a bin's picture shows it.
pub fn outline_of(region: &Region) -> Vec<Xy> {
    Form::of(region).outline()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Item,
    Spot {
        class: u16,
        red: bool,
    },
    /// A column or a row of a red/blue packer. It is a spot until it is started, and then a tinted ground for its own.
    Strip {
        class: u16,
        red: bool,
    },
    /// Its form cut into so many parts across, and up: sub-bins, or at depth `None` a great many spots. Only in a
    /// rectangle can the two numbers differ.
    Lattice {
        parts: [u32; 2],
        depth: Option<u16>,
    },
    /// Its form, or the bin without its form, waits for other items.
    Kept {
        inside: bool,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub role: Role,
    pub form: Form,
    /// The item that is this piece, or whose arrival made it.
    pub item: u32,
    /// The cut that made it, unless it is an item.
    pub cut: CutId,
    /// The item that fills this spot, or that ends this wait.
    pub until: u32,
}
