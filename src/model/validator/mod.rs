//! Checks a run, knowing no packer.

mod geometry;
mod pairs;
#[cfg(test)]
mod tests;

use geometry::{TOLERANCE, contains};
pub use geometry::{inside_bin, overlaps};

use super::{BinId, Error, Layout, Placed, Problem, Region, Result, Run, Size};

fn fault(item: usize, cause: &str) -> Result<()> {
    Err(Error::new(format!("item {} {cause}", item + 1)))
}

/// Finds the first fault in a run, if it has any.
pub fn validate(run: &Run) -> Result<()> {
    (0..run.bin_count() as BinId)
        .try_for_each(|bin| check_bin(run, bin).map_err(|error| error.at(format!("bin {}", bin + 1))))
}

fn check_bin(run: &Run, bin: BinId) -> Result<()> {
    let placed: Vec<Placed> = run.placed_in(bin).collect();
    if placed.is_empty() {
        return Err(Error::new("it was opened and has no item"));
    }
    placed.iter().try_for_each(|placed| check_item(run, bin, placed))?;
    check_kept_space(run, bin, &placed)?;
    match pairs::first_overlap(&placed) {
        Some((a, b)) => fault(a.max(b), &format!("overlaps item {}", a.min(b) + 1)),
        None => Ok(()),
    }
}

/// Whether the region has these sides.
pub fn has_size(region: &Region, size: &Size) -> bool {
    match region {
        Region::Cuboid(cuboid) => (cuboid.size.iter().enumerate())
            .all(|(axis, side)| side == if axis == 1 { &size.height } else { &size.width }),
        Region::Triangle(triangle) => (0..3).all(|corner| {
            let (a, b) = (triangle.0[corner], triangle.0[(corner + 1) % 3]);
            ((a[0] - b[0]).hypot(a[1] - b[1]) - size.width.to_f64()).abs() <= TOLERANCE
        }),
    }
}

fn check_item(run: &Run, bin: BinId, placed: &Placed) -> Result<()> {
    let Placed { item, region, spot } = placed;
    if run.is_closed(bin, *item) {
        return fault(*item, "came after the bin had closed");
    }
    let is_triangle = matches!(region, Region::Triangle(_));
    if is_triangle != (run.space.problem == Problem::Triangles) || !has_size(region, &run.extent(*item)) {
        return fault(*item, "does not have its own size and shape");
    }
    if !inside_bin(region) {
        return fault(*item, "sticks out of the bin");
    }
    let Some((spot, room)) = spot else { return Ok(()) };
    let cut = run.cut(spot.cut);
    if cut.bin != bin || cut.item as usize > *item || u64::from(spot.index) >= run.layout_of(spot.cut).count(room) {
        return fault(*item, "is in a spot that the bin does not have");
    }
    if !inside_bin(room) {
        return fault(*item, "is in a spot that sticks out of the bin");
    }
    if contains(room, region) { Ok(()) } else { fault(*item, "sticks out of its spot") }
}

/// Space is kept from its cut until the next cut that claims it.
fn check_kept_space(run: &Run, bin: BinId, placed: &[Placed]) -> Result<()> {
    for keep in run.cuts_in(bin) {
        let layout = run.layout_of(keep);
        let (Layout::Kept { inside, label, .. }, Some(corner)) = (layout, layout.kept_corner(run.space.dims)) else {
            continue;
        };
        let claimed = run.cuts_in(bin).find(|&cut| cut > keep && run.cut(cut).claims_kept_space());
        let end = claimed.map_or(run.len(), |cut| run.cut(cut).item as usize);
        let cube = Region::Cuboid(corner);
        let intrudes = |region| if *inside { overlaps(&cube, region) } else { !contains(&cube, region) };
        if let Some(intruder) = placed.iter().find(|placed| placed.item < end && intrudes(&placed.region)) {
            return fault(intruder.item, &format!("lies in the space kept {label}"));
        }
    }
    Ok(())
}
