//! Colours: of the two themes, and of items.

use super::{Fill, Paint, Rgb};
use crate::model::{Class, Colour, Item, Run, Size};
use crate::number::Num;
use crate::packers::Packer;
use crate::sequences::Batch;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    pub dark: bool,
    pub page: Rgb,
    /// The inside of a bin.
    pub bin: Rgb,
    pub ink: Rgb,
    pub muted: Rgb,
    pub faint: Rgb,
    /// Marks what just happened.
    pub accent: Rgb,
    /// Space kept for blue items, and for red ones.
    pub kept: [Rgb; 2],
}

impl Theme {
    pub const LIGHT: Self = Self {
        dark: false,
        page: Rgb::WHITE,
        bin: Rgb::WHITE,
        ink: Rgb(0x1b2433),
        muted: Rgb(0x556074),
        faint: Rgb(0xdde2ea),
        accent: Rgb(0xe08a00),
        kept: [Rgb(0x2f6cc0), Rgb(0xc43325)],
    };
    pub const DARK: Self = Self {
        dark: true,
        page: Rgb(0x151a23),
        bin: Rgb(0x1d2430),
        ink: Rgb(0xe9edf4),
        muted: Rgb(0xa6b0c2),
        faint: Rgb(0x333d4e),
        accent: Rgb(0xffc247),
        kept: [Rgb(0x82b4f5), Rgb(0xff9485)],
    };

    /// A colour made strong enough for a thin line or for text.
    pub fn strong(&self, colour: Rgb) -> Rgb {
        colour.towards(self.ink, if self.dark { 0.3 } else { 0.22 })
    }
}

/// Neighbours differ in lightness as well as hue, and none is red.
pub const MIXED: [Rgb; 8] = [
    Rgb(0x3569b5),
    Rgb(0xf0a93b),
    Rgb(0x1d8576),
    Rgb(0xd693c6),
    Rgb(0x6f5bc0),
    Rgb(0x8ccbee),
    Rgb(0x8a6244),
    Rgb(0xb4c655),
];
/// Where items are red or blue, every class's colour must read as blue.
const BLUES: [Rgb; 6] = [Rgb(0x2a4f94), Rgb(0x2f76d2), Rgb(0x5fc0d8), Rgb(0x9cc6f5), Rgb(0x7f8fe6), Rgb(0x23809c)];
pub const REDS: [Rgb; 2] = [Rgb(0xcf3526), Rgb(0xf4917f)];
pub const SAND: Rgb = Rgb(0xd3b871);
/// The ring round the newest item. It has a dark edge, so it shows on any colour.
pub const SPOTLIGHT: Rgb = Rgb(0xffd21f);
const PLAIN: Rgb = Rgb(0x8590a3);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tone {
    pub colour: Rgb,
    pub red: bool,
}

impl Tone {
    /// How an item of this tone is painted.
    pub fn paint(self, outline: f64) -> Paint {
        let fill = if self.red { Fill::Dotted(self.colour) } else { Fill::Solid(self.colour) };
        Paint::line(self.colour.towards(Rgb::BLACK, 0.5), outline).filled(fill)
    }

    /// How a spot reserved for this tone is painted.
    pub fn spot_paint(self, theme: &Theme, outline: f64) -> Paint {
        Paint::dashes(theme.strong(self.colour), outline).filled(Fill::Solid(theme.bin.towards(self.colour, 0.1)))
    }
}

/// Decides each item's colour: by the packer's class, else by the adversary's batch, else by size.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    /// The packer's classes, or bands of sizes if it has none.
    pub classes: Vec<Class>,
    /// Whether `classes` are the packer's own.
    classified: bool,
    /// The side that the classes go by.
    pub axis: usize,
    /// Not empty if items are coloured by batch.
    pub batches: Vec<Batch>,
    /// Not empty if each of these sizes has the colour of the batch with its index.
    pub sizes: Vec<Item>,
    red_and_blue: bool,
}

impl Palette {
    pub fn new(packer: &dyn Packer, batches: &[Batch]) -> Self {
        if packer.classes().is_empty() {
            return Self::plain(batches);
        }
        let red_and_blue = packer.classes().iter().any(|class| class.red.is_some());
        let plain = Self::plain(if red_and_blue { &[] } else { batches });
        Self { classes: packer.classes().to_vec(), classified: true, axis: packer.class_axis(), red_and_blue, ..plain }
    }

    /// Colours that do not depend on a packer.
    pub fn plain(batches: &[Batch]) -> Self {
        Self {
            classes: size_bands(),
            classified: false,
            axis: 0,
            // One batch would give every item the same colour.
            batches: if batches.len() > 1 { batches.to_vec() } else { Vec::new() },
            sizes: Vec::new(),
            red_and_blue: false,
        }
    }

    /// The colours of an adversary's batches, for items that do not come in its order.
    pub fn by_size(sizes: Vec<Item>) -> Self {
        Self { sizes, ..Self::plain(&[]) }
    }

    pub fn class_index(&self, size: &Size) -> usize {
        Class::find(&self.classes, if self.axis == 1 { &size.height } else { &size.width })
    }

    pub fn class_tone(&self, index: usize, red: bool) -> Tone {
        let is_sand = self.classified && index + 1 == self.classes.len() && self.classes[index].per_bin.is_none();
        let colour = if red {
            REDS[self.classes.iter().take(index).filter(|class| class.red.is_some()).count() % REDS.len()]
        } else if is_sand {
            SAND
        } else if self.red_and_blue {
            BLUES[index % BLUES.len()]
        } else {
            self.batch_tone(index).colour
        };
        Tone { colour, red }
    }

    pub fn batch_tone(&self, batch: usize) -> Tone {
        let colour = MIXED[batch % MIXED.len()];
        Tone {
            colour: if batch / MIXED.len() % 2 == 1 { colour.towards(Rgb::WHITE, 0.45) } else { colour },
            red: false,
        }
    }

    /// The tone of a class's spots.
    pub fn spot_tone(&self, class: usize, red: bool) -> Tone {
        if self.classified && self.batches.is_empty() {
            self.class_tone(class, red)
        } else {
            Tone { colour: PLAIN, red }
        }
    }

    /// The colour of a class's stretch of the ruler. Where items are coloured by batch, the ruler is plain.
    pub fn ruler_colour(&self, class: usize) -> Rgb {
        if self.batches.is_empty() { self.class_tone(class, false).colour } else { PLAIN.towards(Rgb::WHITE, 0.45) }
    }

    /// The tone of an item that has yet to be placed, and so is not red.
    pub fn waiting_tone(&self, run: &Run, item: usize) -> Tone {
        self.tone(run, item, false)
    }

    pub fn item_tone(&self, run: &Run, item: usize, step: usize) -> Tone {
        self.tone(run, item, self.red_and_blue && run.colour_at(item, step) == Some(Colour::Red))
    }

    fn tone(&self, run: &Run, item: usize, red: bool) -> Tone {
        if let Some(batch) = self.sizes.iter().position(|size| *size == run.items.get(item)) {
            self.batch_tone(batch)
        } else if self.batches.is_empty() {
            self.class_tone(self.class_index(&run.size(item)), red)
        } else {
            self.batch_tone(self.batches.partition_point(|batch| batch.end <= item))
        }
    }
}

fn size_bands() -> Vec<Class> {
    let mut cuts = [1, 2, 3, 4, 6, 10].map(|parts| Num::ratio(1, parts)).to_vec();
    cuts.push(Num::ZERO);
    cuts.windows(2).map(|pair| Class::new("", pair[1].clone(), pair[0].clone(), None)).collect()
}
