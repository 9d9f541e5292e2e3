//! Plain drawing data, in pixels with y pointing down.

use serde::{Deserialize, Serialize};

pub type Xy = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rgb(pub u32);

impl Rgb {
    pub const WHITE: Self = Self(0xffffff);
    pub const BLACK: Self = Self(0x0b0f17);

    pub fn channels(self) -> [f64; 3] {
        [16, 8, 0].map(|shift| f64::from((self.0 >> shift) & 255))
    }

    /// This colour moved a share of the way to another.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let pairs = self.channels().into_iter().zip(other.channels());
        Self(pairs.fold(0, |packed, (from, to)| packed << 8 | (from + (to - from) * share).round() as u32))
    }

    /// How different two colours look, by the "redmean" formula. Black and white are 765 apart.
    pub fn distance(self, other: Self) -> f64 {
        let (own, theirs) = (self.channels(), other.channels());
        let redness = (own[0] + theirs[0]) / 512.0;
        let [red, green, blue] = [0, 1, 2].map(|channel| (own[channel] - theirs[channel]).powi(2));
        ((2.0 + redness) * red + 4.0 * green + (3.0 - redness) * blue).sqrt()
    }

    /// The ratio of two colours' brightness, from 1 to 21, as the web's guidelines for legible text have it.
    pub fn contrast(self, other: Self) -> f64 {
        let [own, theirs] = [self, other].map(|colour| {
            let [red, green, blue] = colour.channels().map(|channel| ((channel / 255.0 + 0.055) / 1.055).powf(2.4));
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        });
        (own / theirs).max(theirs / own)
    }

    /// Black or white, whichever reads better on this colour.
    pub fn contrasting(self) -> Self {
        let [red, green, blue] = self.channels().map(|channel| (channel / 255.0).powi(2));
        if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.25 { Self::BLACK } else { Self::WHITE }
    }
}

impl std::fmt::Display for Rgb {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fill {
    None,
    Solid(Rgb),
    /// Solid, with pale dots: how red items differ by more than hue.
    Dotted(Rgb),
    Hatched(Rgb),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Paint {
    pub fill: Fill,
    /// The outline's colour and width.
    pub stroke: Option<(Rgb, f64)>,
    pub dashed: bool,
}

impl Paint {
    pub fn solid(colour: Rgb) -> Self {
        Self { fill: Fill::Solid(colour), stroke: None, dashed: false }
    }

    pub fn line(colour: Rgb, width: f64) -> Self {
        Self { fill: Fill::None, stroke: Some((colour, width)), dashed: false }
    }

    pub fn dashes(colour: Rgb, width: f64) -> Self {
        Self { dashed: true, ..Self::line(colour, width) }
    }

    pub fn filled(self, fill: Fill) -> Self {
        Self { fill, ..self }
    }
}

/// Any number of polygons and polylines.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Path {
    points: Vec<Xy>,
    /// Where each part ends in `points`, and whether it is closed.
    parts: Vec<(usize, bool)>,
}

impl Path {
    pub fn polygon(points: &[Xy]) -> Self {
        let mut path = Self::default();
        path.add(points, true);
        path
    }

    pub fn line(points: &[Xy]) -> Self {
        let mut path = Self::default();
        path.add(points, false);
        path
    }

    pub fn rectangle(from: Xy, to: Xy) -> Self {
        Self::polygon(&corners(from, to))
    }

    pub fn circle(centre: Xy, radius: f64) -> Self {
        let turns = (0..20).map(|step| (f64::from(step) * std::f64::consts::TAU / 20.0).sin_cos());
        Self::polygon(&turns.map(|(sin, cos)| [centre[0] + radius * cos, centre[1] + radius * sin]).collect::<Vec<_>>())
    }

    /// An ×, whose arms reach so far along each axis.
    pub fn cross([x, y]: Xy, reach: f64) -> Self {
        let mut path = Self::line(&[[x - reach, y - reach], [x + reach, y + reach]]);
        path.add(&[[x - reach, y + reach], [x + reach, y - reach]], false);
        path
    }

    /// A box of this size with round ends.
    pub fn pill(middle: Xy, [width, height]: Xy) -> Self {
        let (radius, reach) = (height / 2.0, (width - height).max(0.0) / 2.0);
        let end = |side: f64| {
            let turns = (0..=10).map(|step| (f64::from(step) * std::f64::consts::PI / 10.0).sin_cos());
            turns.map(move |(sin, cos)| [middle[0] + side * (reach + radius * sin), middle[1] - side * radius * cos])
        };
        Self::polygon(&end(1.0).chain(end(-1.0)).collect::<Vec<_>>())
    }

    pub fn add(&mut self, points: &[Xy], closed: bool) {
        if points.len() > 1 {
            self.points.extend_from_slice(points);
            self.parts.push((self.points.len(), closed));
        }
    }

    pub fn append(&mut self, other: &Self) {
        other.parts().for_each(|(points, closed)| self.add(points, closed));
    }

    pub fn parts(&self) -> impl Iterator<Item = (&[Xy], bool)> {
        let starts = std::iter::once(0).chain(self.parts.iter().map(|part| part.0));
        starts.zip(&self.parts).map(|(start, &(end, closed))| (&self.points[start..end], closed))
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// The low and high corners of the box round it.
    pub fn extent(&self) -> [Xy; 2] {
        extent(&self.points)
    }

    pub fn painted(self, paint: Paint) -> Mark {
        self.tagged(paint, Tag::None)
    }

    pub fn tagged(self, paint: Paint, tag: Tag) -> Mark {
        Mark::Shape { path: self, paint, tag }
    }
}

pub fn corners(from: Xy, to: Xy) -> [Xy; 4] {
    [from, [to[0], from[1]], to, [from[0], to[1]]]
}

/// The point a share of the way from one to another.
pub fn between(from: Xy, to: Xy, share: f64) -> Xy {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}

/// The part that two boxes share. It has no size, or less, if they are apart.
pub fn overlap(a: [Xy; 2], b: [Xy; 2]) -> [Xy; 2] {
    [[0, 1].map(|axis| a[0][axis].max(b[0][axis])), [0, 1].map(|axis| a[1][axis].min(b[1][axis]))]
}

pub fn centre([low, high]: [Xy; 2]) -> Xy {
    between(low, high, 0.5)
}

pub fn size_of([low, high]: [Xy; 2]) -> Xy {
    [high[0] - low[0], high[1] - low[1]]
}

pub fn box_at(low: Xy, size: Xy) -> [Xy; 2] {
    [low, [low[0] + size[0], low[1] + size[1]]]
}

pub fn box_round([x, y]: Xy, [width, height]: Xy) -> [Xy; 2] {
    [[x - width / 2.0, y - height / 2.0], [x + width / 2.0, y + height / 2.0]]
}

/// A segment shrunk about its middle to a share of its length.
pub fn shrunk_segment([from, to]: [Xy; 2], share: f64) -> [Xy; 2] {
    let trimmed = (1.0 - share) / 2.0;
    [between(from, to, trimmed), between(to, from, trimmed)]
}

pub fn extent(points: &[Xy]) -> [Xy; 2] {
    points.iter().fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], point| {
        [[0, 1].map(|axis| low[axis].min(point[axis])), [0, 1].map(|axis| high[axis].max(point[axis]))]
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text, centred on `at` vertically.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Text {
    pub text: String,
    pub at: Xy,
    pub size: f64,
    pub colour: Rgb,
    pub anchor: Anchor,
    pub bold: bool,
    /// Reads upwards.
    pub upright: bool,
    /// A rim of this colour keeps it legible over lines.
    pub halo: Option<Rgb>,
    /// Whether it is an item's label, the only text that may be small when presenting.
    pub is_label: bool,
}

impl Text {
    /// How many times as wide bold text is.
    pub const BOLD_WIDTH: f64 = 1.08;

    pub fn new(text: impl Into<String>, at: Xy, size: f64, colour: Rgb) -> Self {
        Self {
            text: text.into(),
            at,
            size,
            colour,
            anchor: Anchor::Middle,
            bold: false,
            upright: false,
            halo: None,
            is_label: false,
        }
    }

    /// The width of text of size 1 in a wide sans-serif font, so that what fits here fits everywhere.
    pub fn width_of(text: &str) -> f64 {
        let width = |letter| match letter {
            '.' | ',' | '/' | ' ' | 'i' | 'l' | 'f' | 't' | 'r' | '(' | ')' | ']' | '·' => 0.38,
            '+' | '−' | '×' | '≈' | 'm' | 'w' | 'M' | 'W' | '%' => 0.88,
            _ => 0.65,
        };
        text.chars().map(width).sum()
    }

    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    pub fn coloured(self, colour: Rgb) -> Self {
        Self { colour, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn haloed(self, colour: Rgb) -> Self {
        Self { halo: Some(colour), ..self }
    }
}

/// What a mark stands for. The page finds marks by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tag {
    None,
    Bin(u32),
    Item(usize),
    Spot,
    SubBin,
    Kept,
    Guide,
    /// Points out the newest item, or a cut that it caused.
    Fresh,
    /// The ring round the chosen item.
    Chosen,
    Lid,
    /// The bins behind the front one of a stack.
    Stack,
    Magnifier,
    /// A cut that is still growing.
    Cutting,
    /// The item on its way.
    Flying,
    /// The part of it that sticks out.
    Overhang,
    Counter,
    /// What a term of a proof's formula counts.
    Term(u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Shape { path: Path, paint: Paint, tag: Tag },
    Text(Text),
    Group { offset: Xy, opacity: f64, tag: Tag, marks: Vec<Mark> },
}

impl Mark {
    pub fn group(offset: Xy, tag: Tag, marks: Vec<Self>) -> Self {
        Self::Group { offset, opacity: 1.0, tag, marks }
    }

    pub fn faded(opacity: f64, marks: Vec<Self>) -> Self {
        Self::Group { offset: [0.0; 2], opacity, tag: Tag::None, marks }
    }

    /// The same picture with no tags, for a copy that must not be taken for the original.
    pub fn anonymous(self) -> Self {
        match self {
            Self::Shape { path, paint, .. } => path.painted(paint),
            Self::Text(_) => self,
            Self::Group { offset, opacity, marks, .. } => {
                Self::Group { offset, opacity, tag: Tag::None, marks: marks.into_iter().map(Self::anonymous).collect() }
            }
        }
    }

    pub fn without_text(self) -> Option<Self> {
        match self {
            Self::Shape { .. } => Some(self),
            Self::Text(_) => None,
            Self::Group { offset, opacity, tag, marks } => Some(Self::Group {
                offset,
                opacity,
                tag,
                marks: marks.into_iter().filter_map(Self::without_text).collect(),
            }),
        }
    }
}

impl From<Text> for Mark {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub size: Xy,
    /// What it shows, for those who cannot see it.
    pub title: String,
    pub marks: Vec<Mark>,
}

/// Shapes gathered into one mark a paint, for when there are too many to draw one by one.
#[derive(Default)]
pub struct Bundle(Vec<(Paint, Tag, Path)>);

impl Bundle {
    pub fn add(&mut self, path: &Path, paint: Paint, tag: Tag) {
        match self.0.iter_mut().find(|entry| entry.0 == paint && entry.1 == tag) {
            Some(entry) => entry.2.append(path),
            None => self.0.push((paint, tag, path.clone())),
        }
    }

    pub fn into_marks(self) -> impl Iterator<Item = Mark> {
        self.0.into_iter().map(|(paint, tag, path)| path.tagged(paint, tag))
    }
}
