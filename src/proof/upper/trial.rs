//! "How heavy can a bin be? Try!" A person adds items to one bin, and watches its weight.
//!
//! The picture's inputs are the count of each offer, and then 1 if sand fills the rest.

use std::rc::Rc;

use super::Subject;
use super::heaviest::triangle_filler;
use super::ledger::{self, Entry};
use crate::bounds::upper::{Argument, TRIANGLE_CASES};
use crate::figure::Anchor;
use crate::figure::diagram::{Area, BinArt, Canvas, Length};
use crate::number::{Num, whole};
use crate::proof::words::{decimal, equals, figure};
use crate::proof::{Claim, Control, Picture, Term};

/// More buttons would not fit under the picture.
const MOST_OFFERS: usize = 7;

/// An item that can be added.
pub struct Offer {
    pub name: String,
    pub term: Term,
    /// It takes up a hair more than this.
    pub volume: Num,
    /// Its weight under each weighting.
    pub weights: Vec<Num>,
}

pub struct Trial {
    pub offers: Vec<Offer>,
    /// The name of each weighting's sum, such as "It weighs".
    pub titles: Vec<String>,
    /// Sand's term, and its weight for each unit of room.
    pub sand: (Term, Num),
    pub bound: Num,
    /// The packer whose types are offered, in this order, where room is more than a matter of adding sizes.
    pub geometry: Option<(Subject, Vec<usize>)>,
}

impl Trial {
    fn counts(&self, inputs: &[f64]) -> Vec<u64> {
        (0..self.offers.len()).map(|offer| inputs.get(offer).map_or(0, |&count| count as u64)).collect()
    }

    fn has_sand(&self, inputs: &[f64]) -> bool {
        inputs.get(self.offers.len()) == Some(&1.0)
    }

    fn room_left(&self, counts: &[u64]) -> Num {
        Num::ONE - self.offers.iter().zip(counts).map(|(offer, &count)| &offer.volume * whole(count)).sum::<Num>()
    }

    /// Counts of the offers as counts of the packer's classes.
    fn by_class(subject: &Subject, classes: &[usize], counts: &[u64]) -> Vec<u64> {
        let mut by_class = vec![0; subject.scheme.classes.len()];
        classes.iter().zip(counts).for_each(|(&class, &count)| by_class[class] = count);
        by_class
    }

    /// The counts with one more of an offer, if that fits.
    fn with_more(&self, counts: &[u64], offer: usize) -> Option<Vec<u64>> {
        let mut more = counts.to_vec();
        more[offer] += 1;
        let fits = self.room_left(&more).is_positive()
            && self.geometry.as_ref().is_none_or(|(subject, classes)| {
                let by_class = Self::by_class(subject, classes, &more);
                let allows = |(large, first): &([u64; 2], usize)| {
                    by_class[..2] == *large && by_class[2..*first].iter().all(|&count| count == 0)
                };
                match subject.is_triangles() {
                    true => TRIANGLE_CASES.iter().any(allows),
                    false => subject.scheme.arrange(&by_class).is_some(),
                }
            });
        fits.then_some(more)
    }

    fn controls(&self, inputs: &[f64]) -> Vec<Control> {
        let (counts, has_sand) = (self.counts(inputs), self.has_sand(inputs));
        let as_inputs =
            |counts: &[u64], sand: bool| counts.iter().map(|&count| count as f64).chain([f64::from(sand)]).collect();
        let add = |(index, offer): (usize, &Offer)| Control::Button {
            label: format!("+ {}", offer.name),
            term: Some(offer.term),
            gives: self.with_more(&counts, index).map(|more| as_inputs(&more, has_sand)),
        };
        let pour = Control::Button {
            label: "+ sand".into(),
            term: Some(self.sand.0),
            gives: (!has_sand).then(|| as_inputs(&counts, true)),
        };
        let empty = Control::Button { label: "Empty".into(), term: None, gives: Some(Vec::new()) };
        self.offers.iter().enumerate().map(add).chain([pour, empty]).collect()
    }

    fn entries(&self, inputs: &[f64], weighting: usize) -> Vec<Entry> {
        let counts = self.counts(inputs);
        let entry = |(offer, &count): (&Offer, &u64)| Entry {
            name: offer.name.clone(),
            term: offer.term,
            amount: whole(count),
            each: offer.weights[weighting].clone(),
            is_filling: false,
            room: offer.volume.clone(),
        };
        let (term, each) = self.sand.clone();
        let sand = Entry {
            name: "sand".into(),
            term,
            amount: self.room_left(&counts),
            each,
            is_filling: true,
            room: Num::ZERO,
        };
        let items = self.offers.iter().zip(&counts).filter(|(_, count)| **count > 0).map(entry);
        items.chain(self.has_sand(inputs).then_some(sand)).collect()
    }

    /// The bin as a bar: the items' sizes on the line, and the areas of triangles.
    fn draw_bar(&self, canvas: &mut Canvas, place: Area, counts: &[u64], has_sand: bool) {
        let items = self.offers.iter().zip(counts).flat_map(|(offer, &count)| {
            let name = offer.name.trim_start_matches("type ");
            vec![Length::new(offer.volume.to_f64(), offer.term, &offer.name).or(name); count as usize]
        });
        let sand = has_sand.then(|| Length::new(self.room_left(counts).to_f64(), self.sand.0, "sand"));
        canvas.column(place, 1.0, &items.chain(sand).collect::<Vec<_>>());
        canvas.walls(place);
    }

    fn draw(&self, canvas: &mut Canvas) {
        let inputs = canvas.inputs.clone();
        let (counts, has_sand) = (self.counts(&inputs), self.has_sand(&inputs));
        let boxes = self.geometry.as_ref().filter(|(subject, _)| !subject.is_triangles());
        let [place, rest] = ledger::beside_a_bin(canvas, canvas.area(), if boxes.is_some() { 1.0 } else { 0.4 });
        match boxes {
            Some((subject, classes)) => {
                let pieces = subject.scheme.arrange(&Self::by_class(subject, classes, &counts)).unwrap_or_default();
                BinArt { sand: has_sand, ..subject.bin_of(&pieces) }.draw(canvas, 0, place);
            }
            None => self.draw_bar(canvas, place, &counts, has_sand),
        }
        let sums: Vec<Vec<Entry>> = (0..self.titles.len()).map(|weighting| self.entries(&inputs, weighting)).collect();
        let weight = sums.iter().map(|sum| ledger::total(sum)).max().unwrap_or_default();
        let verdict = match (&self.bound - &weight).to_f64() {
            _ if sums[0].is_empty() => "Add items with the buttons.".into(),
            short if short < 1e-6 => "You have reached R.".into(),
            short => format!("That is {} short of R.", decimal(short)),
        };
        let measure = self.geometry.as_ref().map_or("size", |(subject, _)| subject.volume_word());
        let [ledgers, foot] = rest.split_top(rest.height() - 1.5 * canvas.em);
        for ((row, title), sum) in ledgers.rows(sums.len()).zip(&self.titles).zip(&sums) {
            ledger::draw(canvas, row, title, measure, sum, &self.bound);
        }
        canvas.add(canvas.text(&verdict, [foot.left, foot.centre()[1]]).anchored(Anchor::Start));
        canvas.about = format!("One bin, which weighs {}. {verdict}", figure(&weight));
    }

    /// `rules` says what the buttons add.
    pub fn claim(self, rules: &str) -> Claim {
        let text = format!(
            "With hindsight, any items that fit may share a bin. {rules} Can you make the bin weigh more than R {}?",
            equals(&self.bound)
        );
        // It starts with the largest item, so that there is something to see.
        let (trial, first_inputs) = (Rc::new(self), vec![1.0]);
        let drawn = Rc::clone(&trial);
        let picture = Picture::new("One bin to fill.", move |canvas| drawn.draw(canvas));
        Claim::new(
            "How heavy can a bin be? Try!",
            text,
            picture.interactive(first_inputs, move |inputs| trial.controls(inputs)),
        )
    }
}

/// The types of the heaviest bins, and then the largest of the others.
fn offered(subject: &Subject) -> Vec<usize> {
    let heavy = subject.weightings().iter().flat_map(|bin| bin.contents.iter().map(|&(class, _)| class));
    let filler = subject.is_triangles().then(|| triangle_filler(subject, &subject.weightings()[0].contents));
    let mut classes = Vec::new();
    for class in heavy.chain(filler).chain(0..subject.sand()) {
        if classes.len() < MOST_OFFERS && class != subject.sand() && !classes.contains(&class) {
            classes.push(class);
        }
    }
    classes.sort();
    classes
}

pub fn of_types(subject: &Subject) -> Claim {
    let (classes, weightings) = (offered(subject), 0..subject.weightings().len());
    let offer = |&class: &usize| Offer {
        name: subject.title(class),
        term: subject.term(class),
        volume: subject.least_volume(class),
        weights: weightings.clone().map(|weighting| subject.weight(weighting, class).clone()).collect(),
    };
    let title = |weighting| {
        if subject.has_reds() { format!("Under {}:", subject.weighting_name(weighting)) } else { "It weighs".into() }
    };
    let trial = Trial {
        offers: classes.iter().map(offer).collect(),
        titles: weightings.clone().map(title).collect(),
        sand: (subject.term(subject.sand()), subject.scheme.sand_density.clone()),
        bound: subject.bound.clone(),
        geometry: (subject.dims() > 1).then(|| (subject.clone(), classes.clone())),
    };
    trial.claim(match subject.scheme.argument {
        Argument::Triangles => {
            "Each button adds a triangle just over its type's lower limit. The bar shows only their areas, and only the three largest \
             types are held to what really fits, so this is kinder than a real bin."
        }
        _ => "A type's button adds an item just over that type's lower limit, if a place is found for it. Press \
              “+\u{a0}sand” to fill what is left.",
    })
}
