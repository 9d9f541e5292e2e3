//! The bins that the claims show: real runs of a packer, and single bins that are laid out by hand.

use std::rc::Rc;

use crate::catalog::Resolved;
use crate::figure::Palette;
use crate::figure::diagram::BinArt;
use crate::model::{Item, Result, Space};
use crate::number::Num;
use crate::packers::{Given, Packing, Position};
use crate::simulation::follow_plan;

/// A real run of the packer.
pub fn pack(resolved: &Resolved, sizes: impl IntoIterator<Item = Num>) -> Result<Packing> {
    resolved.pack_items(sizes.into_iter().map(Item::new))
}

/// A packer's run on some items, in its own colours.
pub fn run_of(resolved: &Resolved, items: impl IntoIterator<Item = Item>) -> Result<BinArt> {
    let packing = resolved.pack_items(items)?;
    let palette = Palette::new(packing.packer.as_ref(), &[]).into();
    Ok(BinArt::new(packing, &palette))
}

/// One bin with these items, each at its position.
pub fn one_bin(space: &Space, items: impl IntoIterator<Item = (Item, Position)>, palette: &Rc<Palette>) -> BinArt {
    let (items, positions): (Vec<Item>, Vec<Position>) = items.into_iter().unzip();
    let plan = Given::new("The optimum", move |item| (0, positions[item].clone()));
    BinArt::new(follow_plan(space, items.into_iter().collect(), plan), palette)
}
