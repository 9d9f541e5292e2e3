//! A packer with types, its weightings, and the words for them.

use std::rc::Rc;

use super::Evidence;
use super::runs::one_bin;
use crate::bounds::upper::{Argument, Heaviest, Piece, Scheme};
use crate::catalog::Resolved;
use crate::figure::Palette;
use crate::figure::diagram::BinArt;
use crate::model::{Class, Item, Problem, Result, Value};
use crate::number::Num;
use crate::proof::Term;
use crate::proof::words::figure;

/// The parameters that a proof names, and their letters.
const LETTERS: [(&str, &str); 4] = [("delta", "Δ"), ("alpha", "α"), ("beta", "β"), ("m", "m")];

/// Cheap to clone, so that a picture can keep it.
#[derive(Clone)]
pub struct Subject {
    pub resolved: Rc<Resolved>,
    pub scheme: Rc<Scheme>,
    pub palette: Rc<Palette>,
    pub evidence: Rc<Evidence>,
    /// R.
    pub bound: Num,
}

/// Just under √3, and so the safe side for an area that must not be overrated.
pub fn root_of_three() -> Num {
    Num::decimal(1_732_050_807, 9)
}

impl Subject {
    pub fn new(resolved: Resolved, evidence: Evidence) -> Result<Self> {
        let bound = evidence.bound();
        Ok(Self {
            scheme: Rc::new(resolved.scheme()?),
            palette: Rc::new(Palette::new(resolved.packer()?.as_ref(), &[])),
            resolved: Rc::new(resolved),
            evidence: Rc::new(evidence),
            bound,
        })
    }

    pub fn name(&self) -> &'static str {
        self.resolved.algorithm_name()
    }

    pub fn dims(&self) -> u32 {
        self.resolved.space.dims as u32
    }

    /// Whether sand goes by Next Fit. Cubes of one dimension use sub-bins.
    pub fn is_line(&self) -> bool {
        self.scheme.argument == Argument::Line
    }

    pub fn is_triangles(&self) -> bool {
        self.scheme.argument == Argument::Triangles
    }

    /// The types, largest first, without sand.
    pub fn types(&self) -> &[Class] {
        &self.scheme.classes[..self.sand()]
    }

    /// The index of sand among the classes.
    pub fn sand(&self) -> usize {
        self.scheme.classes.len() - 1
    }

    pub fn has_reds(&self) -> bool {
        self.types().iter().any(|class| class.red.is_some())
    }

    /// One weighting; with red items, one for each way that a run can end.
    pub fn weightings(&self) -> &[Heaviest] {
        &self.evidence.upper.weightings[..if self.has_reds() { 2 } else { 1 }]
    }

    pub fn weighting_name(&self, weighting: usize) -> &'static str {
        if self.has_reds() { ["W1", "W2"][weighting] } else { "w" }
    }

    /// The share of a bin that an item of this size takes up; for a triangle, a hair less.
    pub fn volume(&self, size: &Num) -> Num {
        let power = size.real().pow(self.dims());
        if self.is_triangles() { power * root_of_three() / 4 } else { power }
    }

    /// Every item of the class takes up more than this.
    pub fn least_volume(&self, class: usize) -> Num {
        self.volume(&self.scheme.classes[class].above)
    }

    pub fn weight(&self, weighting: usize, class: usize) -> &Num {
        &self.weightings()[weighting].weights[class]
    }

    pub fn weight_of_size(&self, weighting: usize, size: &Num) -> Num {
        match Class::find(&self.scheme.classes, size) {
            class if class == self.sand() => self.volume(size) * &self.scheme.sand_density,
            class => self.weight(weighting, class).clone(),
        }
    }

    /// The most weight for each unit of room that items of the class can have.
    pub fn density(&self, weighting: usize, class: usize) -> Num {
        match class == self.sand() {
            true => self.scheme.sand_density.clone(),
            false => (self.weight(weighting, class) / self.least_volume(class)).reduced(),
        }
    }

    pub fn term(&self, class: usize) -> Term {
        Term::nth(class, self.palette.class_tone(class, false).colour)
    }

    pub fn red_term(&self, class: usize) -> Term {
        Term::nth(class + self.scheme.classes.len(), self.palette.class_tone(class, true).colour)
    }

    /// Some items in one bin.
    pub fn bin_of(&self, pieces: &[Piece]) -> BinArt {
        let items = pieces.iter().map(|piece| (Item::new(piece.size.clone()), piece.position.clone()));
        one_bin(&self.resolved.space, items, &self.palette)
    }

    /// The same bins, with their items labelled by weight.
    pub fn weighed(&self, art: &BinArt, weighting: usize) -> BinArt {
        let subject = self.clone();
        art.weighed(move |run, item| subject.weight_of_size(weighting, &run.size(item).width).to_f64())
    }
}

/// Words.
impl Subject {
    /// "type 2a", or "sand".
    pub fn title(&self, class: usize) -> String {
        self.types().get(class).map_or("sand".into(), |class| format!("type {}", class.name))
    }

    /// What an item is measured by.
    pub fn size_word(&self) -> &'static str {
        if self.dims() == 1 { "size" } else { "side" }
    }

    /// What it takes up.
    pub fn volume_word(&self) -> &'static str {
        ["size", "area", "volume"][self.dims().min(3) as usize - 1]
    }

    pub fn item_word(&self) -> &'static str {
        match self.resolved.space.problem {
            Problem::Squares => "square",
            Problem::Cubes => "cube",
            Problem::Triangles => "triangle",
            Problem::Line | Problem::Rectangles => "item",
        }
    }

    pub fn parameter(&self, name: &str) -> Option<&Num> {
        match self.resolved.values.get(name)? {
            Value::Number(number) => Some(number),
            Value::Text(_) => None,
        }
    }

    /// A parameter with all its digits: "α = 0.175175".
    pub fn setting(&self, name: &str) -> Option<String> {
        let (_, letter) = LETTERS.iter().find(|(known, _)| *known == name)?;
        // A share is read from the packer, since α may follow from Δ.
        let share_of = |name: &str| {
            let class = self.types().iter().find(|class| class.name == name)?;
            Some(class.red.as_ref().map_or(Num::ZERO, |red| red.share.clone()))
        };
        let given = self.parameter(name)?.clone();
        let value = if name == "alpha" { share_of("2a").unwrap_or(given) } else { given };
        let digits = format!("{:.9}", value.to_f64());
        let digits = digits.trim_end_matches('0').trim_end_matches('.');
        let fraction = value.fraction();
        Some(match digits.parse() == Ok(value) {
            _ if fraction.len() < digits.len() => format!("{letter} = {fraction}"),
            true => format!("{letter} = {digits}"),
            false => format!("{letter} ≈ {digits}"),
        })
    }

    /// The letters of the parameters that the packer has.
    pub fn letters(&self) -> Vec<&'static str> {
        LETTERS.iter().filter(|(name, _)| self.parameter(name).is_some()).map(|(_, letter)| *letter).collect()
    }

    /// A sentence that says what sand is, and which parameter sets it.
    pub fn what_sand_is(&self) -> String {
        let limit = figure(&self.scheme.sand_size);
        match self.parameter("m") {
            Some(m) => format!("The types stop at 1/m, here with m = {m}, and anything up to {limit} is called sand."),
            None => format!("Anything up to {limit} is called sand."),
        }
    }

    /// The sizes of a class: "1/4 to 1/3".
    pub fn range(&self, class: usize) -> String {
        let Class { above, up_to, .. } = &self.scheme.classes[class];
        format!("{} to {}", figure(above), figure(up_to))
    }

    /// The title of the claim that no bin outweighs R under a weighting.
    pub fn nothing_beats(&self, weighting: usize) -> String {
        match self.has_reds() {
            true => format!("Nothing beats R under {}", self.weighting_name(weighting)),
            false => "Nothing beats it".into(),
        }
    }

    /// The packer's rule, in a sentence.
    pub fn idea(&self) -> String {
        let (name, item, size) = (self.name(), self.item_word(), self.size_word());
        match self.has_reds() {
            true => {
                format!("{name} sorts {item}s into types by {size}, and lets some, called red, share bins with others.")
            }
            false => format!("{name} sorts {item}s into types by {size}, and gives each type bins of its own."),
        }
    }
}
