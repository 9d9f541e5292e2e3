//! From a rough point to a snug position.

use super::moves::placement;
use crate::model::{Point, Problem, Region, Size, Triangle};
use crate::number::Num;
use crate::packers::{Board, Occupant, equal_triangles, mixed_triangles};

/// How far an item moves to touch a wall or a neighbour, as a share of the bin.
const REACH: f64 = 0.09;
/// How far a triangle turns to take a spot of a known layout.
const REACH_DEGREES: f64 = 10.0;
/// Only the nearest few edges along an axis are tried.
const EDGES_TRIED: usize = 6;

/// The coordinates of a move that puts an item's centre near `point`: legal ones, if there are any close by.
pub(super) fn snap(board: &Board, size: &Size, bin: usize, point: Point, degrees: f64) -> Vec<Num> {
    let candidates = match board.space.problem {
        _ if board.space.dims == 1 => return Vec::new(),
        Problem::Triangles => triangle_places(board.occupants(bin), size.width.to_f64(), point, degrees),
        _ => corners(board.occupants(bin), size, point),
    };
    let legal = candidates.iter().find(|at| board.check(size, &placement(&board.space, size, bin, at)).is_ok());
    legal.or(candidates.last()).cloned().unwrap_or_default()
}

/// The best first; the last is where the pointer is.
fn corners(others: &[Occupant], size: &Size, point: Point) -> Vec<Vec<Num>> {
    let along = |axis: usize, length: &Num| {
        let most = Num::ONE - length;
        let free = Num::rounded(point[axis] - length.to_f64() / 2.0, 2).clamp(Num::ZERO, most.clone());
        let mut edges = vec![Num::ZERO, most];
        for other in others {
            if let Region::Cuboid(other) = &other.region {
                edges.extend([other.end(axis), other.at[axis].clone(), &other.at[axis] - length]);
            }
        }
        let distance = |edge: &Num| (edge.to_f64() - free.to_f64()).abs();
        edges.retain(|edge| distance(edge) <= REACH);
        edges.sort();
        edges.dedup();
        edges.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        edges.truncate(EDGES_TRIED);
        edges.push(free);
        edges
    };
    let (xs, ys) = (along(0, &size.width), along(1, &size.height));
    let mut ranks: Vec<(usize, usize)> = (0..xs.len()).flat_map(|x| (0..ys.len()).map(move |y| (x, y))).collect();
    ranks.sort_by_key(|&(x, y)| (usize::from(x + 1 == xs.len()) + usize::from(y + 1 == ys.len()), x + y));
    ranks.into_iter().map(|(x, y)| vec![xs[x].clone(), ys[y].clone()]).collect()
}

/// Nearby spots of the known layouts, which no hand could hit; then the triangle eased clear of what it touches.
fn triangle_places(others: &[Occupant], side: f64, point: Point, degrees: f64) -> Vec<Vec<Num>> {
    let mut spots: Vec<(f64, Point, f64)> = Vec::new();
    for spot in known_spots(side) {
        let (centre, [x, y]) = (spot.centre(), spot.0[0]);
        let angle = (y - centre[1]).atan2(x - centre[0]).to_degrees();
        let (distance, turn) = (
            (centre[0] - point[0]).hypot(centre[1] - point[1]),
            ((angle - degrees + 60.0).rem_euclid(120.0) - 60.0).abs(),
        );
        if distance <= REACH && turn <= REACH_DEGREES {
            spots.push((distance / REACH + turn / REACH_DEGREES, centre, angle));
        }
    }
    spots.sort_by(|a, b| a.0.total_cmp(&b.0));
    let walled = |centre| within_walls(centre, side, degrees);
    let mut eased = walled(point);
    for _ in 0..24 {
        for other in others {
            if let Region::Triangle(other) = &other.region {
                let push = way_out(&Triangle::around(eased, side, degrees), other);
                eased = walled([eased[0] + push[0], eased[1] + push[1]]);
            }
        }
    }
    let near = (eased[0] - walled(point)[0]).hypot(eased[1] - walled(point)[1]) <= REACH;
    let by_hand = near.then_some(eased).into_iter().chain([walled(point)]).map(|centre| (centre, degrees));
    let places = spots.into_iter().map(|(_, centre, angle)| (centre, angle)).chain(by_hand);
    places.map(|([x, y], angle)| [x, y, angle].map(|value| Num::rounded(value, 11)).to_vec()).collect()
}

/// The spots that suit a side, in all eight symmetries of the square.
fn known_spots(side: f64) -> Vec<Triangle> {
    let fullest = equal_triangles().iter().rfind(|layout| layout.triangles[0].side() >= side - 1e-9);
    let layouts = fullest.into_iter().flat_map(|layout| layout.triangles.iter());
    let mixed =
        mixed_triangles().iter().flat_map(|layout| &layout.triangles).filter(|spot| (spot.side() - side).abs() < 1e-6);
    let image = |spot: &Triangle, symmetry: u8| {
        Triangle(spot.0.map(|[x, y]| {
            let [x, y] = if symmetry & 4 == 0 { [x, y] } else { [y, x] };
            [if symmetry & 1 == 0 { x } else { 1.0 - x }, if symmetry & 2 == 0 { y } else { 1.0 - y }]
        }))
    };
    layouts.chain(mixed).flat_map(|spot| (0..8).map(move |symmetry| image(spot, symmetry))).collect()
}

/// The nearest centre at which such a triangle lies inside the bin.
pub(super) fn within_walls(centre: Point, side: f64, degrees: f64) -> Point {
    let vertices = Triangle::around([0.0, 0.0], side, degrees).0;
    [0, 1].map(|axis| {
        let reach = |pick: fn(f64, f64) -> f64| vertices.iter().map(|vertex| vertex[axis]).fold(0.0, pick);
        centre[axis].min(1.0 - reach(f64::max)).max(-reach(f64::min))
    })
}

/// The shortest shift that takes one triangle clear of another.
fn way_out(moving: &Triangle, fixed: &Triangle) -> Point {
    let mut best = (f64::MAX, [0.0; 2]);
    for (owner, sign) in [(fixed, 1.0), (moving, -1.0)] {
        let centre = owner.centre();
        for vertex in owner.0 {
            // In an equilateral triangle, an edge's outward normal runs from the opposite vertex through the centre.
            let normal = [0, 1].map(|axis| sign * (centre[axis] - vertex[axis]) * 3f64.sqrt() / owner.side());
            let along = |point: Point| point[0] * normal[0] + point[1] * normal[1];
            let depth = fixed.0.map(along).into_iter().fold(f64::MIN, f64::max)
                - moving.0.map(along).into_iter().fold(f64::MAX, f64::min);
            if depth < best.0 {
                best = (depth, normal);
            }
        }
    }
    best.1.map(|part| part * best.0.max(0.0))
}
