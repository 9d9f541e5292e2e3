//! A bin with its contents, and nothing round it.

use super::scene::Scene;
use super::{Mark, flat, solid};

pub fn draw(scene: &Scene) -> Vec<Mark> {
    if scene.run().space.dims == 3 { solid::draw(scene) } else { flat::draw(scene) }
}
