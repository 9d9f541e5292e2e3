//! Shapes in the unit bin.

use serde::{Deserialize, Serialize};

use crate::number::Num;

pub type Point = [f64; 2];

/// An axis-parallel box, with one entry an axis. `at` is its low corner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cuboid {
    pub at: Vec<Num>,
    pub size: Vec<Num>,
}

impl Cuboid {
    /// The cube of this side in the bin's low corner.
    pub fn corner(dims: usize, side: &Num) -> Self {
        Self { at: vec![Num::ZERO; dims], size: vec![side.clone(); dims] }
    }

    pub fn rectangle(x: Num, y: Num, width: Num, height: Num) -> Self {
        Self { at: vec![x, y], size: vec![width, height] }
    }

    /// The high end along an axis.
    pub fn end(&self, axis: usize) -> Num {
        &self.at[axis] + &self.size[axis]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Triangle(pub [Point; 3]);

impl Triangle {
    /// The equilateral triangle whose first vertex lies from its centroid in the direction `degrees`.
    pub fn around(centre: Point, side: f64, degrees: f64) -> Self {
        let radius = side / 3f64.sqrt();
        Self([0.0, 120.0, 240.0].map(|turn: f64| {
            let (sin, cos) = (degrees + turn).to_radians().sin_cos();
            [centre[0] + radius * cos, centre[1] + radius * sin]
        }))
    }

    pub fn centre(&self) -> Point {
        [0, 1].map(|axis| self.0.iter().map(|vertex| vertex[axis]).sum::<f64>() / 3.0)
    }

    pub fn side(&self) -> f64 {
        let [a, b, _] = self.0;
        (a[0] - b[0]).hypot(a[1] - b[1])
    }

    /// The point `u` of the way along the first edge and `v` of the way along the last.
    pub fn point(&self, u: f64, v: f64) -> Point {
        let [a, b, c] = self.0;
        [0, 1].map(|axis| a[axis] + u * (b[axis] - a[axis]) + v * (c[axis] - a[axis]))
    }

    /// The triangle of this side that shares the first vertex and its two edges.
    pub fn shrunk_to(&self, side: f64) -> Self {
        // A spot below the floats' resolution is a point, and so is its item.
        let scale = if self.side() > 0.0 { side / self.side() } else { 0.0 };
        Self([self.0[0], self.point(scale, 0.0), self.point(0.0, scale)])
    }

    /// One of the n² triangles that lines parallel to the edges cut this one into. Row r, from the first vertex, holds
    /// the indices from r² on.
    pub fn cell(&self, n: u32, index: u32) -> Self {
        let row = index.isqrt();
        let place = index - row * row;
        let (u, v) = (row - place / 2, place / 2);
        let corners = if place.is_multiple_of(2) {
            [(u, v), (u + 1, v), (u, v + 1)]
        } else {
            [(u, v + 1), (u - 1, v + 1), (u, v)]
        };
        Self(corners.map(|(u, v)| self.point(f64::from(u) / f64::from(n), f64::from(v) / f64::from(n))))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Region {
    Cuboid(Cuboid),
    Triangle(Triangle),
}
