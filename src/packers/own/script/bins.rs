//! Items and bins as a script sees them. All lengths are shares of a bin's side.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine};

use super::numbers::{Outcome, exact};
use crate::model::validator::{inside_bin, overlaps};
use crate::model::{Cuboid, Problem, Region, Size};
use crate::number::Num;
use crate::packers::Occupant;

#[derive(Clone, Default)]
struct Contents {
    items: Vec<Cuboid>,
    /// Their total length or area.
    load: Num,
}

/// A script can read it, and cannot change it.
#[derive(Clone, Default)]
pub struct BinView(Rc<Contents>);

impl BinView {
    /// Takes in those of the bin's items that it does not have yet.
    pub fn catch_up(&mut self, occupants: &[Occupant]) {
        let contents = Rc::make_mut(&mut self.0);
        for occupant in &occupants[contents.items.len()..] {
            if let Region::Cuboid(cuboid) = &occupant.region {
                contents.load += &cuboid.size.iter().fold(Num::ONE, |area, side| area * side);
                contents.items.push(cuboid.clone());
            }
        }
    }

    /// On the line their sizes, and otherwise the items where they lie.
    fn items(&mut self) -> Array {
        let item = |item: &Cuboid| match &item.size[..] {
            [size] => Dynamic::from(size.clone()),
            _ => Dynamic::from(item.clone()),
        };
        self.0.items.iter().map(item).collect()
    }

    /// Whether an item could lie in it with its low corner at this point.
    fn fits(&mut self, size: Dynamic, x: Dynamic, y: Dynamic) -> Outcome<bool> {
        if self.0.items.iter().any(|item| item.size.len() == 1) {
            return Err("fits is for two dimensions; on the line, compare the size with the bin's room".into());
        }
        let (width, height) = match size.read_lock::<Size>() {
            Some(size) => (size.width.clone(), size.height.clone()),
            None => (exact(&size)?, exact(&size)?),
        };
        let place = Region::Cuboid(Cuboid::rectangle(exact(&x)?, exact(&y)?, width, height));
        Ok(inside_bin(&place) && !self.0.items.iter().any(|item| overlaps(&Region::Cuboid(item.clone()), &place)))
    }
}

/// A number, unless the item is a rectangle.
pub fn size_for_script(size: &Size, problem: Problem) -> Dynamic {
    if problem == Problem::Rectangles { Dynamic::from(size.clone()) } else { Dynamic::from(size.width.clone()) }
}

pub fn register(engine: &mut Engine) {
    engine
        .register_type_with_name::<BinView>("bin")
        .register_get("load", |bin: &mut BinView| bin.0.load.clone())
        .register_get("room", |bin: &mut BinView| Num::ONE - &bin.0.load)
        .register_get("items", BinView::items)
        .register_fn("fits", BinView::fits)
        .register_type_with_name::<Size>("rectangle")
        .register_get("width", |size: &mut Size| size.width.clone())
        .register_get("height", |size: &mut Size| size.height.clone())
        // A square's side answers to both, so that a script for rectangles packs squares too.
        .register_get("width", |side: &mut Num| side.clone())
        .register_get("height", |side: &mut Num| side.clone())
        .register_type_with_name::<Cuboid>("item")
        .register_get("x", |item: &mut Cuboid| item.at[0].clone())
        .register_get("y", |item: &mut Cuboid| item.at[1].clone())
        .register_get("width", |item: &mut Cuboid| item.size[0].clone())
        .register_get("height", |item: &mut Cuboid| item.size[1].clone());
}
