//! A rectangle of a picture, and ways to share it out.

use crate::figure::{Path, Xy};

/// In pixels, with y pointing down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    pub fn new([left, top]: Xy, [width, height]: Xy) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn size(self) -> Xy {
        [self.width(), self.height()]
    }

    pub fn corner(self) -> Xy {
        [self.left, self.top]
    }

    pub fn centre(self) -> Xy {
        self.at([0.5, 0.5])
    }

    /// The point at these shares of the way to the right and up, as in a bin or a plot.
    pub fn at(self, [x, y]: Xy) -> Xy {
        [self.left + x * self.width(), self.bottom - y * self.height()]
    }

    /// The part between two such points, the lower left one first.
    pub fn part(self, from: Xy, to: Xy) -> Self {
        let ([left, bottom], [right, top]) = (self.at(from), self.at(to));
        Self { left, top, right, bottom }
    }

    /// Without a margin on the left, top, right and bottom.
    pub fn inset(self, [left, top, right, bottom]: [f64; 4]) -> Self {
        Self { left: self.left + left, top: self.top + top, right: self.right - right, bottom: self.bottom - bottom }
    }

    /// A strip of this height at the top, and the rest.
    pub fn split_top(self, height: f64) -> [Self; 2] {
        [Self { bottom: self.top + height, ..self }, Self { top: self.top + height, ..self }]
    }

    /// A strip of this width on the left, and the rest.
    pub fn split_left(self, width: f64) -> [Self; 2] {
        [Self { right: self.left + width, ..self }, Self { left: self.left + width, ..self }]
    }

    pub fn columns(self, count: usize) -> impl Iterator<Item = Self> {
        let width = self.width() / count as f64;
        (0..count).map(move |index| Self::new([self.left + index as f64 * width, self.top], [width, self.height()]))
    }

    pub fn rows(self, count: usize) -> impl Iterator<Item = Self> {
        let height = self.height() / count as f64;
        (0..count).map(move |index| Self::new([self.left, self.top + index as f64 * height], [self.width(), height]))
    }

    /// The largest centred part whose width is `aspect` times its height.
    pub fn fitted(self, aspect: f64) -> Self {
        let (height, [x, y]) = (self.height().min(self.width() / aspect), self.centre());
        Self::new([x - height * aspect / 2.0, y - height / 2.0], [height * aspect, height])
    }

    /// The lines that cut it into so many parts along each axis.
    pub fn cuts(self, parts: usize) -> Path {
        let mut lines = Path::default();
        for share in (1..parts).map(|line| line as f64 / parts as f64) {
            lines.add(&[self.at([share, 0.0]), self.at([share, 1.0])], false);
            lines.add(&[self.at([0.0, share]), self.at([1.0, share])], false);
        }
        lines
    }

    pub fn path(self) -> Path {
        Path::rectangle(self.corner(), [self.right, self.bottom])
    }
}
