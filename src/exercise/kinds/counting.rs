//! How many bins does a packer with types use? One can tell without stepping.

use super::parts::{hundredths, pack, read_number};
use crate::exercise::sketch::{Caption, Panel};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::{BinId, Class, Colour, Result};
use crate::number::{Num, counted};
use crate::packers::Packing;

pub struct Counting {
    /// Who packs what.
    intro: String,
    /// Each size with its number of copies.
    batches: Vec<(Num, usize)>,
    packing: Packing,
    /// How many of the packer's types the question's table lists.
    listed: usize,
}

impl Counting {
    /// `ranges` has, for each batch, the least and the greatest size in hundredths, and the most copies.
    fn of(intro: String, keys: &str, ranges: &[[i64; 3]], listed: usize, dice: &mut Dice) -> Self {
        let batch = |&[least, most, copies]: &[i64; 3]| {
            (hundredths(dice.between(least, most)), dice.between((copies / 3).max(2), copies) as usize)
        };
        let batches: Vec<(Num, usize)> = ranges.iter().map(batch).collect();
        let sizes: Vec<Num> = batches.iter().flat_map(|(size, copies)| vec![size.clone(); *copies]).collect();
        Self { intro, batches, packing: pack(keys, &sizes), listed }
    }

    pub fn harmonic(dice: &mut Dice) -> Self {
        let ranges = [[21, 33, 10], [34, 50, 7], [51, 66, 3]];
        Self::of("Harmonic packs segments".into(), "algorithm=harmonic&m=5", &ranges, 4, dice)
    }

    pub fn squares(dice: &mut Dice) -> Self {
        let ranges = [[21, 33, 26], [34, 50, 11], [51, 66, 3]];
        Self::of("Harmonic packs squares".into(), "problem=squares&algorithm=harmonic&m=5", &ranges, 4, dice)
    }

    pub fn triangles(dice: &mut Dice) -> Self {
        let ranges = [[53, 60, 12], [64, 67, 8], [70, 90, 3]];
        Self::of("Harmonic packs triangles".into(), "problem=triangles&algorithm=harmonic", &ranges, 6, dice)
    }

    pub fn red_and_blue(dice: &mut Dice) -> Self {
        let one_in = dice.between(3, 5);
        let intro =
            format!("Refined Harmonic turns the last of every {one_in} items of type 2a red. It packs segments");
        Self::of(intro, &format!("algorithm=refined-harmonic&alpha=1/{one_in}"), &[[34, 38, 15], [51, 61, 4]], 4, dice)
    }

    fn class(&self, size: &Num) -> &Class {
        let classes = self.packing.packer.classes();
        &classes[Class::find(classes, size)]
    }

    /// The bins of each type, in words.
    fn account(&self) -> String {
        let run = &self.packing.run;
        let reds = (0..run.len()).filter(|&item| run.step(item).colour == Some(Colour::Red)).count();
        let part = |(size, copies): &(Num, usize)| {
            let class = self.class(size);
            let (blue, fit) =
                (copies - if class.red.is_some() { reds } else { 0 }, class.per_bin.unwrap_or(1) as usize);
            let which = if class.red.is_some() { "blue " } else { "" };
            format!("The {blue} {which}of {} go {fit} to a bin: {}.", class.title(), counted(blue.div_ceil(fit), "bin"))
        };
        let mut parts: Vec<String> = self.batches.iter().map(part).collect();
        if reds > 0 {
            let alone = reds.saturating_sub(self.batches[1].1);
            parts
                .push(format!("Of the {reds} red, {} can share with a 1a, and {alone} must wait alone.", reds - alone));
        }
        parts.join(" ")
    }
}

impl Puzzle for Counting {
    fn ask(&self) -> String {
        let batches: Vec<String> =
            self.batches.iter().map(|(size, copies)| format!("{copies} of size {size}")).collect();
        format!("{}: {}. How many bins does it use?", self.intro, batches.join(", then "))
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("Bins")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        let row = |class: &Class| {
            let end = |end: &Num| {
                Some(end.brief()).filter(|brief| brief.len() <= 6).unwrap_or(format!("{:.4}", end.to_f64()))
            };
            Caption::new([
                class.name.clone(),
                end(&class.above),
                end(&class.up_to),
                class.per_bin.unwrap_or(0).to_string(),
            ])
        };
        let types = self.packing.packer.classes().iter().take(self.listed).map(row);
        let types = [Caption::new(["type", "above", "up to", "to a bin"])].into_iter().chain(types).collect();
        let batches = self.batches.iter().map(|(size, copies)| Caption::new([size.brief(), copies.to_string()]));
        let batches = [Caption::new(["size", "how many"])].into_iter().chain(batches).collect();
        Sketch(vec![Panel::table("The packer's types", types), Panel::table("The items", batches)])
    }

    fn solution(&self) -> Vec<String> {
        vec![self.packing.run.bin_count().to_string()]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let (run, given) = (&self.packing.run, read_number(&answer[0])?);
        let is_right = given == Num::int(run.bin_count() as i64);
        let caption = |bin: usize| {
            let class = self.packing.class_of(run.opened_by(bin as BinId)).map_or("", |class| &class.name);
            Caption::new(["type", class])
        };
        let title = counted(run.bin_count(), "bin");
        let reason = format!("{} That makes {title}.", self.account());
        let title = if is_right { title } else { format!("{title}, and not {}", given.brief()) };
        let sketch = Sketch(vec![Panel::bins(title, &self.packing, (0..run.bin_count()).map(caption).collect())]);
        Ok(Verdict { is_right, reason, sketch })
    }
}
