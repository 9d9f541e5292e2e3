//! The one bin of a small packing, such as a bound's witness.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{Exhibit, Frame, Look, Mark, Palette, Path, Projection, Tag, Xy};
use crate::packers::Packing;
use crate::ui::components::widgets::picture;
use crate::ui::context::Viewing;

/// With `sand`, the room that is left is drawn as sand.
pub fn specimen(viewing: &Viewing, title: String, packing: &Rc<Packing>, palette: Palette, sand: bool) -> Exhibit {
    let look = Look { sand, spotlight: false, captions: false, ..viewing.look(&Rc::new(palette)) };
    let projection = Projection { exaggerate: false, ..viewing.projection };
    Exhibit { title, ..Exhibit::new(Rc::clone(packing), projection, look, packing.run.len()) }
}

/// Such a bin with no caption, at most `side` pixels each way.
pub fn one_bin(Exhibit { title, gallery, look, step, .. }: &Exhibit, side: f64) -> Html {
    let space = &gallery.packing.run.space;
    let oblong = if space.dims == 1 { 0.5 } else { space.capacity.width.to_f64() / space.capacity.height.to_f64() };
    let size: Xy = [side * oblong.min(1.0), side / oblong.max(1.0)];
    let marks = match step {
        0 => vec![Path::rectangle([0.0; 2], size).painted(look.floor_paint())],
        _ => gallery.inside(0, *step, &Frame::among(8, size), look),
    };
    gallery.finish_picture();
    picture(title, size.map(|length| length + 4.0), &[Mark::group([2.0; 2], Tag::None, marks)])
}
