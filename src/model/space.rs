//! What is packed into what.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Error, Item, Result};
use crate::number::Num;

/// The side of the largest equilateral triangle in a unit square, 1/cos 15°, cut to eight places.
const MAX_TRIANGLE_SIDE: &str = "1.03527618";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Problem {
    Line,
    Squares,
    Cubes,
    Rectangles,
    Triangles,
}

impl Problem {
    pub const ALL: [Self; 5] = [Self::Line, Self::Squares, Self::Cubes, Self::Rectangles, Self::Triangles];

    pub fn id(self) -> &'static str {
        ["line", "squares", "cubes", "rectangles", "triangles"][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["Line", "Squares", "Cubes", "Rectangles", "Triangles"][self as usize]
    }

    pub fn from_id(id: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|problem| problem.id() == id).ok_or_else(|| {
            let known = Self::ALL.map(Self::id).join(", ");
            Error::new(format!("there is no problem {}; choose one of {known}", Error::quote(id)))
        })
    }
}

/// A bin's size in the items' units. Both sides are positive and have no ε.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Capacity {
    pub width: Num,
    pub height: Num,
}

impl Capacity {
    pub const UNIT: Self = Self { width: Num::ONE, height: Num::ONE };

    #[cfg(test)]
    pub fn square(side: Num) -> Self {
        Self { width: side.clone(), height: side }
    }

    pub fn is_square(&self) -> bool {
        self.width == self.height
    }

    pub fn is_unit(&self) -> bool {
        *self == Self::UNIT
    }
}

impl fmt::Display for Capacity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_square() { write!(f, "{}", self.width) } else { write!(f, "{}x{}", self.width, self.height) }
    }
}

/// An item as a share of the bin along each axis. All but rectangles, and squares in an oblong bin, have the two equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Size {
    pub width: Num,
    pub height: Num,
}

impl Size {
    /// The extent along each axis.
    pub fn sides(&self, dims: usize) -> Vec<Num> {
        (0..dims).map(|axis| if axis == 1 { &self.height } else { &self.width }.clone()).collect()
    }
}

/// The problem, its number of axes (2 for triangles) and the bin.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Space {
    pub problem: Problem,
    pub dims: usize,
    pub capacity: Capacity,
}

impl Space {
    /// `cube_dims` counts only for cubes.
    pub fn new(problem: Problem, cube_dims: usize, capacity: Capacity) -> Self {
        let dims = match problem {
            Problem::Line => 1,
            Problem::Cubes => cube_dims,
            _ => 2,
        };
        Self { problem, dims, capacity }
    }

    /// The largest width that fits, in the capacity's units.
    pub fn largest(&self) -> Num {
        match self.problem {
            Problem::Triangles => &self.capacity.width * Num::literal(MAX_TRIANGLE_SIDE),
            _ => self.capacity.width.clone(),
        }
    }

    /// The item as a share of a unit bin.
    pub fn normalise(&self, item: &Item) -> Size {
        self.normalise_sides([&item.size, item.height.as_ref().unwrap_or(&item.size)])
    }

    #[inline(always)]
    pub fn normalise_sides(&self, [width, height]: [&Num; 2]) -> Size {
        let width = width.share_of(&self.capacity.width);
        let height = match self.problem {
            Problem::Squares | Problem::Rectangles => height.share_of(&self.capacity.height),
            _ => width.quick_clone(),
        };
        Size { width, height }
    }

    /// The item, in the capacity's units, that has this size.
    pub fn item_of(&self, size: &Size) -> Item {
        let height = (self.problem == Problem::Rectangles).then(|| self.in_units(&size.height, 1));
        Item { size: self.in_units(&size.width, 0), height }
    }

    /// The size after a quarter turn. The two shares do not simply swap unless the bin is square.
    pub fn turned(&self, size: &Size) -> Size {
        self.normalise_sides([&(&size.height * &self.capacity.height), &(&size.width * &self.capacity.width)])
    }

    /// The share of a bin that an item of this size takes up.
    pub fn volume(&self, size: &Size) -> f64 {
        let shape = if self.problem == Problem::Triangles { 3f64.sqrt() / 4.0 } else { 1.0 };
        let height = size.height.to_f64();
        (1..self.dims).fold(shape * size.width.to_f64(), |volume, _| volume * height)
    }

    /// A length of the unit bin along an axis, in the capacity's units.
    pub fn in_units(&self, length: &Num, axis: usize) -> Num {
        let side = if axis == 1 { &self.capacity.height } else { &self.capacity.width };
        if *side == Num::ONE { length.clone() } else { (length * side).as_decimal() }
    }

    /// A length along the first axis, for a sentence or a label.
    pub fn show(&self, length: &Num) -> String {
        self.in_units(length, 0).brief()
    }

    /// Refuses an item that no bin of this space can take.
    pub fn check(&self, item: &Item) -> Result<()> {
        let refuse = |cause: &str| Err(Error::new(format!("{} {cause}", item.brief())));
        let height = item.height.as_ref().unwrap_or(&item.size);
        if self.problem != Problem::Rectangles && *height != item.size {
            return refuse(&format!("is a rectangle, and the problem is {}; choose rectangles", self.problem.id()));
        }
        if self.problem == Problem::Line && item.height.is_some() {
            return refuse("is a rectangle, and the problem is line; choose rectangles");
        }
        let least = height.min(&item.size);
        if !least.is_positive() {
            return refuse("is not above 0; a size must be positive");
        }
        if self.problem != Problem::Line && least.has_epsilon() && least.real() == Num::ZERO {
            return refuse("is infinitely small; only the line takes a size that is ε alone");
        }
        let too_wide = item.size > self.capacity.width && item.size > self.largest();
        if too_wide || (self.problem != Problem::Triangles && *height > self.capacity.height) {
            let limit = if self.capacity.is_square() { self.largest().to_string() } else { self.capacity.to_string() };
            let hint = if self.capacity.is_unit() { "; for other units, give a capacity" } else { "" };
            return refuse(&format!("is too large: the most that fits a bin is {limit}{hint}"));
        }
        Ok(())
    }
}
