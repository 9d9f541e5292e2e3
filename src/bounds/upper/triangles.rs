//! Triangles: the two largest classes case by case, and the rest of the bin at the greatest density left.

use super::scheme::triangle_fill;
use super::{Found, Scheme, Upper};
use crate::model::Triangle;

/// How many of L1 and of L2 a bin can hold, and the index of the first class that can join them.
pub const CASES: [([u64; 2], usize); 5] = [([0, 0], 2), ([0, 1], 2), ([0, 2], 2), ([1, 0], 2), ([1, 1], 3)];

pub fn bound(scheme: &Scheme) -> Upper {
    let scale = scheme.scales().swap_remove(0);
    let rows = scheme.rows(&[&scale]);
    let case = |(large, first): ([u64; 2], usize)| {
        let densest =
            rows[first..].iter().fold(&rows[first], |a, b| if b.densities[0] > a.densities[0] { b } else { a });
        let mut counts = vec![0; rows.len()];
        counts[..2].copy_from_slice(&large);
        let weight = scale.total(&counts) + scheme.room_left(&counts) * densest.densities[0];
        (Found { counts, weight, ceiling: weight }, densest)
    };
    let (found, densest) =
        CASES.map(case).into_iter().fold(case(CASES[0]), |a, b| if b.0.weight > a.0.weight { b } else { a });
    let method = format!(
        "A large or medium triangle weighs one over the number of spots in its bin, and a small one its area over {}. No \
         bin of the optimum weighs more than the heaviest bin, so that weight bounds the ratio. A bin holds at most two \
         triangles of L1 and L2, and only one of L1. In each case the rest of its area counts as if it were filled at the \
         greatest density left, here {:.6}, that of {}. That no more triangles fit, and no L3 beside an L1 and an L2, \
         rests on the best packings known.",
        triangle_fill(&scheme.sand_size),
        densest.densities[0],
        densest.class.name
    );
    Upper::of(scheme, &[(scale, found)], method)
}

/// The first or the second large triangle of a bin. They point into opposite corners, and the two heights sum to no more
/// than the diagonal.
pub fn in_corner(nth: usize, side: f64) -> Triangle {
    let (corner, turn) = if nth == 0 { (0.0, 0.0) } else { (1.0, 180.0) };
    let vertex = |degrees: f64| {
        let (sin, cos) = (degrees + turn).to_radians().sin_cos();
        [corner + side * cos, corner + side * sin]
    };
    Triangle([[corner; 2], vertex(15.0), vertex(75.0)])
}
