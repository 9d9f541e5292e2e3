//! From the unit bin to pixels, through a zoom.

use super::drawing::{between, extent};
use super::{Path, Xy};

/// The part of a bin's picture that is in view. The whole picture is the unit square, with y pointing up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub centre: Xy,
    pub zoom: f64,
}

impl Window {
    pub const WHOLE: Self = Self { centre: [0.5, 0.5], zoom: 1.0 };
    /// Floats still place a point to within a pixel at this zoom.
    pub const MOST_ZOOM: f64 = 1e12;

    /// The nearest window that stays inside the picture.
    pub fn new(centre: Xy, zoom: f64) -> Self {
        let zoom = zoom.clamp(1.0, Self::MOST_ZOOM);
        Self { centre: centre.map(|at| at.clamp(0.5 / zoom, 1.0 - 0.5 / zoom)), zoom }
    }

    /// Zooms by a factor, keeping one point of the picture where it is.
    pub fn zoomed(self, factor: f64, about: Xy) -> Self {
        let zoom = (self.zoom * factor).clamp(1.0, Self::MOST_ZOOM);
        Self::new([0, 1].map(|axis| about[axis] + (self.centre[axis] - about[axis]) * self.zoom / zoom), zoom)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lens {
    pub size: Xy,
    pub window: Window,
    /// A one-dimensional bin is a bar, which zooms only along its length.
    pub bar: bool,
}

impl Lens {
    fn centre_and_zoom(&self, axis: usize) -> (f64, f64) {
        if self.bar && axis == 0 { (0.5, 1.0) } else { (self.window.centre[axis], self.window.zoom) }
    }

    pub fn pixel(&self, point: Xy) -> Xy {
        let [x, y] = [0, 1].map(|axis| {
            let (centre, zoom) = self.centre_and_zoom(axis);
            (point[axis] - centre) * zoom
        });
        [(0.5 + x) * self.size[0], (0.5 - y) * self.size[1]]
    }

    /// The point of the picture under a pixel.
    pub fn point(&self, pixel: Xy) -> Xy {
        let shares = [pixel[0] / self.size[0] - 0.5, 0.5 - pixel[1] / self.size[1]];
        [0, 1].map(|axis| {
            let (centre, zoom) = self.centre_and_zoom(axis);
            centre + shares[axis] / zoom
        })
    }

    /// Whether any of a box of pixels is in view.
    pub fn sees(&self, [low, high]: [Xy; 2]) -> bool {
        (0..2).all(|axis| high[axis] >= -0.01 && low[axis] <= self.size[axis] + 0.01)
    }

    /// A polygon of the picture, in pixels, cut to the view.
    pub fn polygon(&self, points: &[Xy]) -> Path {
        Path::polygon(&self.clipped(points.iter().map(|&point| self.pixel(point)).collect()))
    }

    pub fn add_segment(&self, path: &mut Path, from: Xy, to: Xy) {
        let points = self.clipped(vec![self.pixel(from), self.pixel(to)]);
        let distance = |a: &Xy, b: &Xy| (a[0] - b[0]).hypot(a[1] - b[1]);
        if let Some(first) = points.first() {
            let last = points.iter().max_by(|a, b| distance(first, a).total_cmp(&distance(first, b)));
            path.add(&[*first, *last.unwrap_or(first)], false);
        }
    }

    /// Sutherland and Hodgman's clipping, one side of the view at a time.
    fn clipped(&self, mut points: Vec<Xy>) -> Vec<Xy> {
        let [low, high] = extent(&points);
        for (axis, edge, sign) in [(0, 0.0, 1.0), (1, 0.0, 1.0), (0, self.size[0], -1.0), (1, self.size[1], -1.0)] {
            let depth = |point: &Xy| (point[axis] - edge) * sign + 0.1;
            if depth(&low) >= 0.0 && depth(&high) >= 0.0 {
                continue;
            }
            let mut kept = Vec::new();
            for (a, b) in points.iter().zip(points.iter().cycle().skip(1)) {
                if depth(a) >= 0.0 {
                    kept.push(*a);
                }
                if (depth(a) >= 0.0) != (depth(b) >= 0.0) {
                    let share = depth(a) / (depth(a) - depth(b));
                    kept.push(between(*a, *b, share));
                }
            }
            points = kept;
        }
        points
    }
}
