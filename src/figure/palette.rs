//! The colours of items.
//!
//! A colour belongs to a Harmonic band, the sizes in (1/(i+1), 1/i], so that a size looks the same under any packer
//! and any adversary. There are three exceptions. A packer's small items are all sand. Where items are red or blue,
//! the bands take cool colours, so that "blue" is true. And an adversary's rectangles go by their height.

use std::rc::Rc;

use super::{Fill, Paint, Rgb, Theme};
use crate::model::{Class, Colour, Item, Problem, Run, Size, Space};
use crate::number::Num;
use crate::packers::Packer;
use crate::sequences::Batch;
use crate::sequences::bisection::Bisection;

/// A family of colours. None is red, and none looks like sand.
struct Family {
    /// For the Harmonic bands, from the first on.
    bands: &'static [Rgb],
    /// For classes that share a band with another, or whose band is beyond the list.
    spares: &'static [Rgb],
}

const MIXED: Family = Family {
    bands: &[
        Rgb(0x3573cc),
        Rgb(0xf2a531),
        Rgb(0x1b8a70),
        Rgb(0xdc92c8),
        Rgb(0x7650bd),
        Rgb(0x86cdf0),
        Rgb(0x8a5f3c),
        Rgb(0xa3cc4a),
        Rgb(0xa03a80),
    ],
    spares: &[
        Rgb(0x66778c),
        Rgb(0x7fe0bd),
        Rgb(0x4a7a1e),
        Rgb(0x2a4486),
        Rgb(0xf5e65a),
        Rgb(0x12b0c9),
        Rgb(0xb3a6f7),
        Rgb(0x2fbf4f),
        Rgb(0xd23fd8),
        Rgb(0xc46a10),
    ],
};
const BLUES: Family = Family {
    bands: &[Rgb(0x3573cc), Rgb(0x6cc2f5), Rgb(0x0c8499), Rgb(0x6a4cc4), Rgb(0xc0d6f7), Rgb(0x7ce9dd), Rgb(0x66809f)],
    spares: &[Rgb(0x2a4486), Rgb(0x9d9bf2)],
};
/// The red items of successive classes.
pub const REDS: [Rgb; 3] = [Rgb(0xe0261c), Rgb(0x9c1025), Rgb(0xd61457)];
pub const SAND: Rgb = Rgb(0xd8c38a);
/// The ring round the chosen item. It has a dark edge, so it shows on any colour.
pub const SPOTLIGHT: Rgb = Rgb(0xffd21f);
/// The colour of what belongs to no class.
const PLAIN: Rgb = Rgb(0x8590a3);
/// The tone of Extreme Harmonic's bonus items.
pub const BONUS: Tone = Tone { colour: PLAIN, red: false };

/// One of a row of colours that are easy to tell apart.
pub fn nth_colour(index: usize) -> Rgb {
    MIXED.bands[index % MIXED.bands.len()]
}

impl Family {
    /// The spares, and then darker and lighter versions of the family. Each of those is as far as it can be from
    /// all before it, from the bands' colours, and from the empty bin of either theme.
    fn further_colours(&self) -> Vec<Rgb> {
        let pure: Vec<Rgb> = self.bands.iter().chain(self.spares).copied().collect();
        let versions = |colour: &Rgb| [colour.towards(Rgb::BLACK, 0.35), colour.towards(Rgb::WHITE, 0.42)];
        let gap = |version: Rgb| {
            let taken = pure.iter().chain(&[SAND, Theme::LIGHT.bin, Theme::DARK.bin]);
            (version, taken.map(|colour| colour.distance(version)).fold(f64::MAX, f64::min))
        };
        let mut candidates: Vec<(Rgb, f64)> = pure.iter().flat_map(versions).map(gap).collect();
        let mut colours = self.spares.to_vec();
        while let Some(best) = (0..candidates.len()).max_by(|&a, &b| candidates[a].1.total_cmp(&candidates[b].1)) {
            let (colour, _) = candidates.swap_remove(best);
            candidates.iter_mut().for_each(|(version, gap)| *gap = gap.min(version.distance(colour)));
            colours.push(colour);
        }
        colours
    }

    /// A colour for each class. Of the classes in one band the last takes the band's colour, because adversaries
    /// send sizes just above a band's lower end. The others take colours that no band has claimed.
    fn colours_of(&self, classes: &[Class]) -> Vec<Rgb> {
        let claim = |index: usize| {
            let Some(band) = band_above(&classes[index].above) else { return Some(SAND) };
            let is_last = classes.get(index + 1).is_none_or(|next| band_above(&next.above) != Some(band));
            self.bands.get(band - 1).copied().filter(|_| is_last)
        };
        let mut further = self.further_colours().into_iter().cycle();
        (0..classes.len()).map(|index| claim(index).or_else(|| further.next()).unwrap_or(PLAIN)).collect()
    }
}

/// The Harmonic band, from 1, of the sizes just above this one. Those just above 0 have none.
fn band_above(size: &Num) -> Option<usize> {
    size.is_positive().then(|| ((size.to_f64().recip() - 1e-9).ceil() as usize).max(2) - 1)
}

/// An item's colour, and whether it is a red item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tone {
    pub colour: Rgb,
    pub red: bool,
}

impl Tone {
    /// The tone of a large item in a bisected batch whose small items have this one.
    pub fn of_large(self) -> Self {
        Self { colour: self.colour.towards(Rgb(0x2b0a4d), 0.72), ..self }
    }

    pub fn fill(self) -> Fill {
        if self.red { Fill::Dotted(self.colour) } else { Fill::Solid(self.colour) }
    }

    /// The paint of an item with a dark outline, for where it is small or stands alone.
    pub fn paint(self, outline: f64) -> Paint {
        Paint::line(self.colour.towards(Rgb::BLACK, 0.4), outline).filled(self.fill())
    }

    /// How a spot reserved for this tone is painted.
    pub fn spot_paint(self, theme: &Theme, outline: f64) -> Paint {
        Paint::dashes(theme.strong(self.colour), outline).filled(Fill::Solid(theme.bin.towards(self.colour, 0.12)))
    }
}

/// Decides each item's colour. Give two packings one palette, and their items match.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    /// The packer's classes, or bands of sizes if it has none.
    pub classes: Vec<Class>,
    /// Whether `classes` are the packer's own.
    pub classified: bool,
    /// The side that the classes go by.
    pub axis: usize,
    /// An adversary's batches, if it has several.
    pub batches: Vec<Batch>,
    /// The sizes of an adversary's batches, for items that do not come in its order.
    pub sizes: Vec<Item>,
    /// An adversary's bisected batches. Their large items are darker than their small ones.
    pub bisections: Vec<Rc<Bisection>>,
    /// The colour of each class.
    colours: Vec<Rgb>,
    red_and_blue: bool,
}

impl Palette {
    pub fn new(packer: &dyn Packer, batches: &[Batch]) -> Self {
        let classes = packer.classes();
        if classes.is_empty() {
            return Self::plain(batches);
        }
        let red_and_blue = classes.iter().any(|class| class.red.is_some());
        Self {
            classes: classes.to_vec(),
            classified: true,
            axis: packer.class_axis(),
            colours: if red_and_blue { BLUES } else { MIXED }.colours_of(classes),
            red_and_blue,
            ..Self::plain(batches)
        }
    }

    /// Colours that do not depend on a packer.
    pub fn plain(batches: &[Batch]) -> Self {
        let classes = size_bands();
        Self {
            colours: MIXED.colours_of(&classes),
            classes,
            classified: false,
            axis: 0,
            // One batch would give every item the same colour.
            batches: if batches.len() > 1 { batches.to_vec() } else { Vec::new() },
            sizes: Vec::new(),
            bisections: batches.iter().filter_map(|batch| batch.bisection.clone()).collect(),
            red_and_blue: false,
        }
    }

    /// The colours of an adversary's batches, for items that do not come in its order.
    pub fn by_size(sizes: Vec<Item>) -> Self {
        Self { sizes, ..Self::plain(&[]) }
    }

    /// Whether items take their batch's colour. One side of a rectangle does not tell an adversary's batches apart, and
    /// nor do classes if two of its sizes are in one.
    pub fn goes_by_batch(&self, space: &Space) -> bool {
        let class = |item: &Item| self.class_index(&space.normalise(item));
        let shares_a_class = self.sizes.windows(2).any(|pair| class(&pair[0]) == class(&pair[1]));
        shares_a_class || (space.problem == Problem::Rectangles && !(self.batches.is_empty() && self.sizes.is_empty()))
    }

    pub fn class_index(&self, size: &Size) -> usize {
        Class::find(&self.classes, if self.axis == 1 { &size.height } else { &size.width })
    }

    pub fn class_tone(&self, index: usize, red: bool) -> Tone {
        let earlier_reds = || self.classes.iter().take(index).filter(|class| class.red.is_some()).count();
        let colour = match red {
            true => REDS[earlier_reds() % REDS.len()],
            false => self.colours.get(index).copied().unwrap_or(PLAIN),
        };
        Tone { colour, red }
    }

    /// The tone of an item that is not red, which may be one of the adversary's [`sizes`](Self::sizes).
    pub fn size_tone(&self, space: &Space, item: &Item) -> Tone {
        let size = space.normalise(item);
        let colour = match self.sizes.iter().rev().position(|known| known == item) {
            _ if !self.goes_by_batch(space) => return self.class_tone(self.class_index(&size), false),
            _ if space.problem == Problem::Rectangles => Some(rectangle_colour(&size)),
            rank => rank.and_then(|rank| MIXED.bands.iter().chain(MIXED.spares).cycle().nth(rank).copied()),
        };
        Tone { colour: colour.unwrap_or(PLAIN), red: false }
    }

    /// The colour of a class's stretch of the ruler, which is plain where items do not go by class.
    pub fn ruler_colour(&self, space: &Space, class: usize) -> Rgb {
        if self.goes_by_batch(space) { PLAIN.towards(Rgb::WHITE, 0.45) } else { self.class_tone(class, false).colour }
    }

    /// The tone of the spots that a packer with these `classes` reserves for one of them. The palette may be another
    /// packer's, so the class is found again by its sizes.
    pub fn spot_tone(&self, space: &Space, class: Option<&Class>, red: bool) -> Tone {
        match class.filter(|_| !self.goes_by_batch(space)) {
            Some(class) => self.class_tone(Class::find(&self.classes, &class.up_to), red),
            None => Tone { colour: PLAIN, red },
        }
    }

    /// The tone of an item that has yet to be placed, and so is not red.
    pub fn waiting_tone(&self, run: &Run, item: usize) -> Tone {
        self.tone(run, item, false)
    }

    pub fn item_tone(&self, run: &Run, item: usize, step: usize) -> Tone {
        let tone = self.tone(run, item, self.red_and_blue && run.colour_at(item, step) == Some(Colour::Red));
        if self.is_large(item) == Some(true) { tone.of_large() } else { tone }
    }

    /// For a placed item of a bisected batch, whether the adversary calls it large.
    pub fn is_large(&self, item: usize) -> Option<bool> {
        self.bisections.iter().find_map(|batch| batch.is_large(item))
    }

    fn tone(&self, run: &Run, item: usize, red: bool) -> Tone {
        if !self.goes_by_batch(&run.space) {
            return self.class_tone(self.class_index(&run.size(item)), red);
        }
        self.size_tone(&run.space, &run.items.get(item))
    }
}

/// An adversary's rectangles have a hue for each of their few heights, and get darker as they get wider.
fn rectangle_colour(size: &Size) -> Rgb {
    let taller = [2, 3, 7, 43].into_iter().filter(|&parts| &size.height * parts < Num::ONE).count();
    let hue = MIXED.bands[taller];
    match &size.width {
        width if width * 2 > Num::ONE => hue.towards(Rgb::BLACK, 0.42),
        width if width * 4 > Num::ONE => hue,
        width if width * 5 > Num::ONE => hue.towards(Rgb::WHITE, 0.5),
        _ => hue.towards(Rgb::WHITE, 0.75),
    }
}

/// The first nine Harmonic bands, then two wider ones, and then sand.
fn size_bands() -> Vec<Class> {
    let mut cuts: Vec<Num> = (1..=10).chain([20, 50]).map(|parts| Num::ratio(1, parts)).collect();
    cuts.push(Num::ZERO);
    cuts.windows(2).map(|pair| Class::new("", pair[1].clone(), pair[0].clone(), None)).collect()
}
