//! Where an item is held when it tries a place that it will not take. All boxes are in the unit bin, with y up.

use crate::figure::Xy;
use crate::figure::drawing::extent;
use crate::figure::shapes::Shapes;
use crate::model::{BinId, Cuboid, CutId, Layout, Run};
use crate::packers::{Guide, Packing};

/// An item held against the room that there is.
pub struct Trial {
    /// The free room. The item is put into its low corner.
    pub room: [Xy; 2],
    /// The only axis along which the room can be too small, if there is just one.
    pub axis: Option<usize>,
    /// The size of the shelf that would have to be cut, if the item would fit but its shelf would not.
    pub new_shelf: Option<Xy>,
}

impl Trial {
    /// `shapes` are those of the bin that is tried, and `size` is the item's.
    pub fn new(packing: &Packing, shapes: &Shapes, item: usize, size: Xy, bin: BinId, within: Option<CutId>) -> Self {
        let run = &packing.run;
        let far_corner = |item: usize| shapes.piece_of(item).map(|piece| extent(&piece.form.outline())[1]);
        let above = |level: f64| [[0.0, level], [1.0, 1.0]];
        let earlier = shapes.items_at(item);

        if run.space.dims == 1 {
            let level = earlier.last().and_then(|&last| far_corner(last as usize)).map_or(0.0, |corner| corner[1]);
            return Self { room: above(level), axis: Some(1), new_shelf: None };
        }
        if let Some((cut, mut room)) = within.and_then(|cut| Some((cut, box_of(run, cut)?))) {
            // Shelves are classed by height and fill sideways; columns fill upwards.
            let along = 1 - packing.packer.class_axis();
            if let Some(corner) = run.items_within(cut, item).last().and_then(far_corner) {
                room[0][along] = corner[along];
            }
            return Self { room, axis: Some(along), new_shelf: None };
        }
        if let Some([low, high]) = run.step(item).site.within().and_then(|cut| box_of(run, cut)) {
            let shelves = run.cuts_in(bin).take_while(|&cut| (run.cut(cut).item as usize) < item);
            let level = shelves.last().and_then(|cut| box_of(run, cut)).map_or(0.0, |shelf| shelf[1][1]);
            let item_fits = size[1] <= 1.0 - level;
            return Self {
                room: above(level),
                axis: Some(1),
                new_shelf: item_fits.then(|| [high[0] - low[0], high[1] - low[1]]),
            };
        }
        let guides = shapes.guides(packing, bin, item);
        let share_held = |[low, high]: &[Xy; 2]| ((high[0] - low[0]) / size[0]).min((high[1] - low[1]) / size[1]);
        let nearest = free_rectangles(&guides).into_iter().max_by(|a, b| share_held(a).total_cmp(&share_held(b)));
        Self { room: nearest.unwrap_or(above(1.0)), axis: None, new_shelf: None }
    }
}

/// The box of a shelf or a column.
fn box_of(run: &Run, cut: CutId) -> Option<[Xy; 2]> {
    let Layout::Box(cuboid) = run.layout_of(cut) else { return None };
    Some(corners_of(cuboid))
}

fn corners_of(rectangle: &Cuboid) -> [Xy; 2] {
    [[0, 1].map(|axis| rectangle.at[axis].to_f64()), [0, 1].map(|axis| rectangle.end(axis).to_f64())]
}

/// The free rectangles among the guides, and the widest one that stands on each level stretch of a skyline.
fn free_rectangles(guides: &[Guide]) -> Vec<[Xy; 2]> {
    let (mut rooms, mut stretches) = (Vec::new(), Vec::new());
    for guide in guides {
        match guide {
            Guide::FreeRectangle(cuboid) => rooms.push(corners_of(cuboid)),
            Guide::Skyline(cuboid) => stretches.push(corners_of(cuboid)),
            _ => {}
        }
    }
    stretches.retain(|[low, high]| high[0] > low[0]);
    for &[[start, level], _] in &stretches {
        let higher = || stretches.iter().filter(|other| other[0][1] > level);
        let left = higher().map(|other| other[1][0]).filter(|&end| end <= start + 1e-12).fold(0.0, f64::max);
        let right = higher().map(|other| other[0][0]).filter(|&other| other > start).fold(1.0, f64::min);
        rooms.push([[left, level], [right, 1.0]]);
    }
    rooms
}
