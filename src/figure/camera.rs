//! How a three-dimensional bin is seen: the camera, its parallel projection, and the light.

use serde::{Deserialize, Serialize};

use super::piece::Block;
use super::{Lens, Path, Rgb, Xy};

/// The view of a solid bin.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    /// Degrees about the upright axis.
    pub turn: f64,
    /// Degrees above the horizon.
    pub tilt: f64,
    /// From 0 to 1: how far items move apart.
    pub explode: f64,
    /// Items that start at or above this height are left out.
    pub layer: f64,
}

impl Default for Camera {
    fn default() -> Self {
        // From the low corner, where the large items lie.
        Self { turn: -148.0, tilt: 28.0, explode: 0.0, layer: 1.0 }
    }
}

/// A camera's directions in the bin's axes, of which the second is upright.
#[derive(PartialEq)]
pub struct View {
    right: [f64; 3],
    up: [f64; 3],
    pub eye: [f64; 3],
    scale: f64,
    spread: f64,
}

impl View {
    pub fn new(camera: &Camera) -> Self {
        let ((sin, cos), (rise, run)) = (camera.turn.to_radians().sin_cos(), camera.tilt.to_radians().sin_cos());
        let (right, up) = ([cos, 0.0, -sin], [-sin * rise, run, -cos * rise]);
        let reach = |direction: [f64; 3]| direction.iter().map(|part| part.abs()).sum::<f64>();
        let scale = 0.99 / reach(right).max(reach(up)).max(1.42);
        Self { right, up, eye: [sin * run, rise, cos * run], scale, spread: 1.0 + camera.explode }
    }

    pub fn project(&self, point: [f64; 3]) -> Xy {
        [self.right, self.up]
            .map(|along| 0.5 + self.scale * (0..3).map(|axis| (point[axis] - 0.5) * along[axis]).sum::<f64>())
    }

    /// A box shrunk about its centre: the bin pulled apart and scaled back to size.
    pub fn exploded(&self, [low, high]: Block) -> Block {
        let margin = |axis: usize| (high[axis] - low[axis]) * (1.0 - 1.0 / self.spread) / 2.0;
        [[0, 1, 2].map(|axis| low[axis] + margin(axis)), [0, 1, 2].map(|axis| high[axis] - margin(axis))]
    }

    /// A point of the face across `axis` that is nearer the eye, or farther; `shares` run along its other axes.
    pub fn on_face(&self, block: &Block, axis: usize, near: bool, shares: Xy) -> Xy {
        let mut point = block[usize::from((self.eye[axis] >= 0.0) == near)];
        for (other, share) in [(axis + 1) % 3, (axis + 2) % 3].into_iter().zip(shares) {
            point[other] = block[0][other] + (block[1][other] - block[0][other]) * share;
        }
        self.project(point)
    }

    pub fn face(&self, block: &Block, axis: usize, near: bool) -> [Xy; 4] {
        [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(|shares| self.on_face(block, axis, near, shares))
    }

    /// The three faces of a box that look towards the eye, or away from it.
    pub fn faces(&self, block: &Block, near: bool, lens: &Lens) -> Path {
        let mut path = Path::default();
        (0..3).for_each(|axis| path.append(&lens.polygon(&self.face(block, axis, near))));
        path
    }

    /// The hexagon round a box's picture: the edges between a face that is seen and one that is not.
    pub fn silhouette(&self, block: &Block, lens: &Lens) -> Path {
        let near = [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1]];
        let corner = |near: [usize; 3]| {
            self.project([0, 1, 2].map(|axis| block[near[axis] ^ usize::from(self.eye[axis] < 0.0)][axis]))
        };
        lens.polygon(&near.map(corner))
    }

    /// The low and high corners of a box's picture.
    pub fn extent(&self, block: &Block) -> [Xy; 2] {
        let [low, high] = block;
        let span = |along: &[f64; 3]| {
            let (mut from, mut to) = (0.5, 0.5);
            for axis in 0..3 {
                let (near, far) =
                    (self.scale * (low[axis] - 0.5) * along[axis], self.scale * (high[axis] - 0.5) * along[axis]);
                (from, to) = (from + near.min(far), to + near.max(far));
            }
            (from, to)
        };
        let ((left, right), (bottom, top)) = (span(&self.right), span(&self.up));
        [[left, bottom], [right, top]]
    }
}

/// The colour of the faces across an axis, lit from above.
pub fn shade(colour: Rgb, axis: usize) -> Rgb {
    [colour.towards(Rgb::BLACK, 0.28), colour.towards(Rgb::WHITE, 0.06), colour.towards(Rgb::BLACK, 0.12)][axis]
}
