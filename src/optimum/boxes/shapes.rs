//! Boxes with whole sides, the rooms that they go in, and their packings.

/// A width and a height. The height lies along axis 1, and the width along every other axis.
pub type Sides = [i64; 2];

/// Which of the two [`Sides`] lies along an axis.
pub fn side_along(axis: usize) -> usize {
    usize::from(axis == 1)
}

pub fn fits(sides: Sides, within: Sides) -> bool {
    sides[0] <= within[0] && sides[1] <= within[1]
}

pub struct Boxes {
    pub dims: usize,
    pub capacity: Sides,
    pub sides: Vec<Sides>,
}

impl Boxes {
    pub fn len(&self) -> usize {
        self.sides.len()
    }

    pub fn length(&self, item: usize, axis: usize) -> i64 {
        self.sides[item][side_along(axis)]
    }

    /// An item's width and height as shares of the bin's, to guide a heuristic.
    pub fn shares(&self, item: usize) -> [f64; 2] {
        [0, 1].map(|side| self.sides[item][side] as f64 / self.capacity[side] as f64)
    }

    pub fn volume(&self, item: usize) -> f64 {
        let [width, height] = self.shares(item);
        (1..self.dims).fold(height, |volume, _| volume * width)
    }

    /// Whether all the axes are alike, in the bin and in every item.
    pub fn are_cubes(&self) -> bool {
        self.capacity[0] == self.capacity[1] && self.sides.iter().all(|[width, height]| width == height)
    }

    /// The least width and the least height. A room that does not take these is of no use.
    pub fn least_sides(&self) -> Sides {
        [0, 1].map(|side| self.sides.iter().map(|sides| sides[side]).min().unwrap_or(0))
    }

    pub fn select(&self, items: impl IntoIterator<Item = usize>) -> Self {
        Self { sides: items.into_iter().map(|item| self.sides[item]).collect(), ..*self }
    }

    /// Rectangles mirrored in the diagonal.
    pub fn transposed(&self) -> Self {
        let swapped = |[width, height]: Sides| [height, width];
        Self { dims: 2, capacity: swapped(self.capacity), sides: self.sides.iter().copied().map(swapped).collect() }
    }

    pub fn empty_bin(&self) -> Room {
        Room((0..self.dims).map(|axis| Span { low: 0, high: self.capacity[side_along(axis)] }).collect())
    }
}

#[derive(Clone, Copy)]
pub struct Span {
    pub low: i64,
    pub high: i64,
}

impl Span {
    pub fn length(&self) -> i64 {
        self.high - self.low
    }
}

/// A box within a bin, with a span for each axis.
#[derive(Clone)]
pub struct Room(pub Vec<Span>);

impl Room {
    /// The largest sides of an item that it takes.
    pub fn reach(&self) -> Sides {
        let mut reach = [i64::MAX; 2];
        for (axis, span) in self.0.iter().enumerate() {
            reach[side_along(axis)] = reach[side_along(axis)].min(span.length());
        }
        reach
    }

    /// The same room with another span along one axis.
    pub fn with_span(&self, axis: usize, span: Span) -> Self {
        let mut room = self.clone();
        room.0[axis] = span;
        room
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a.low < b.high && b.low < a.high)
    }

    pub fn contains(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a.low <= b.low && b.high <= a.high)
    }
}

/// A packing of boxes.
pub struct Arrangement {
    pub bins: usize,
    pub bin_of: Vec<usize>,
    /// The items' low corners, end to end.
    pub corners: Vec<i64>,
}

impl Arrangement {
    /// A packing with no bins yet, in which each item is still to be [put](Self::put).
    pub fn new(boxes: &Boxes) -> Self {
        Self { bins: 0, bin_of: vec![0; boxes.len()], corners: vec![0; boxes.len() * boxes.dims] }
    }

    /// Puts an item in the low corner of a room.
    pub fn put(&mut self, item: usize, bin: usize, room: &Room) {
        self.bins = self.bins.max(bin + 1);
        self.bin_of[item] = bin;
        for (at, span) in self.corners[item * room.0.len()..].iter_mut().zip(&room.0) {
            *at = span.low;
        }
    }

    pub fn keep_better(&mut self, other: Self) {
        if other.bins < self.bins {
            *self = other;
        }
    }

    /// A packing of rectangles mirrored in the diagonal.
    pub fn transposed(mut self) -> Self {
        self.corners.chunks_mut(2).for_each(<[i64]>::reverse);
        self
    }
}
