//! The outer layers of a grid of cubes, in which red ones stand.

use crate::model::Class;

/// How many cubes of a grid with `per_axis` along each edge lie in its outer layers.
pub fn shell_count(per_axis: u64, layers: u64, dims: usize) -> u64 {
    per_axis.pow(dims as u32) - (per_axis - layers).pow(dims as u32)
}

/// How deep a class's red cubes stand; 0 if it has none.
pub fn shell_layers(class: &Class, dims: usize) -> u32 {
    let (per_axis, fit) = (class.up_to.recip().floor() as u64, class.red.as_ref().map_or(0, |red| red.fit));
    (0..per_axis).find(|&layers| shell_count(per_axis, layers, dims) >= fit).unwrap_or(per_axis) as u32
}
