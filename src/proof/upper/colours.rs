//! Red and blue items, and the two ways in which a run can end, each on a real run.

use super::Subject;
use super::runs::pack;
use crate::figure::diagram::{BinArt, Canvas, places};
use crate::model::{BinId, Class, Colour, RedRule, Result, Run};
use crate::number::{Num, whole};
use crate::proof::words::{counted, equals, figure};
use crate::proof::{Basis, Claim, Fact, Picture, Relation};

/// No run in a picture is longer. A tiny red share may then show no red item.
const MOST_ITEMS: i64 = 4_000;

fn is_red(run: &Run, item: usize) -> bool {
    run.step(item).colour == Some(Colour::Red)
}

fn bins(run: &Run) -> impl Iterator<Item = BinId> + use<> {
    0..run.bin_count() as BinId
}

/// How many bins end with red items alone.
pub fn red_bins_alone(run: &Run) -> usize {
    bins(run).filter(|&bin| run.items_in(bin).all(|item| is_red(run, item))).count()
}

/// A size of the class with as few decimal places as can be.
fn plain_size(class: &Class) -> Num {
    let rounded_down = |places: u32| Num::decimal((&class.up_to * 10i64.pow(places)).floor(), places);
    (1..=9).map(rounded_down).find(|size| *size > class.above).unwrap_or_else(|| class.up_to.clone())
}

/// A type with red items, and a type whose blue items leave room for them, if there is one.
pub struct Pair<'a> {
    subject: &'a Subject,
    pub class: usize,
    pub red: &'a RedRule,
    host: Option<usize>,
}

impl<'a> Pair<'a> {
    /// Largest first; but a type whose own blue items make room for its red ones shows neither ending, and comes last.
    pub fn all(subject: &'a Subject) -> Vec<Self> {
        let types = subject.types();
        let pair = |(class, own): (usize, &'a Class)| {
            let red = own.red.as_ref()?;
            Some(Self { subject, class, red, host: types.iter().position(|host| host.leaves >= red.needs) })
        };
        let mut pairs: Vec<Self> = types.iter().enumerate().filter_map(pair).collect();
        pairs.sort_by_key(|pair| types[pair.class].leaves >= pair.red.needs);
        pairs
    }

    /// So many hosts, and then items of the type until its red ones fill so many bins.
    fn run(&self, hosts: usize, red_bins: i64) -> Result<BinArt> {
        let size = |class: usize| plain_size(&self.subject.types()[class]);
        let count = (whole(self.red.fit) * red_bins / &self.red.share).ceil().min(MOST_ITEMS);
        let hosts = self.host.into_iter().flat_map(|host| vec![size(host); hosts]);
        let packing = pack(&self.subject.resolved, hosts.chain(vec![size(self.class); count as usize]))?;
        Ok(BinArt::new(packing, &self.subject.palette))
    }

    /// Whether each of the type's first items turns red, in a real run.
    pub fn first_colours(&self, count: usize) -> Result<Vec<bool>> {
        let run = pack(&self.subject.resolved, vec![plain_size(&self.subject.types()[self.class]); count])?.run;
        Ok((0..count).map(|item| is_red(&run, item)).collect())
    }

    /// The name and the letter of the parameter that would set the red share.
    fn parameter(&self) -> (&'static str, &'static str) {
        if self.subject.types()[self.class].name == "2a" { ("alpha", "α") } else { ("beta", "β") }
    }

    /// The letter of the red share, if a parameter sets it.
    fn letter(&self) -> Option<&'static str> {
        let (name, letter) = self.parameter();
        self.subject.parameter(name).map(|_| letter)
    }

    pub fn share(&self) -> String {
        self.letter().map_or_else(|| figure(&self.red.share), String::from)
    }

    /// "α = 1/7", or the bare number.
    pub fn share_in_full(&self) -> String {
        self.subject.setting(self.parameter().0).unwrap_or_else(|| self.share())
    }
}

/// A bin of a run, with the words under it.
type Shown = (BinArt, BinId, String);

fn draw_row(canvas: &mut Canvas, heading: &str, footnote: &str, shown: &[Shown]) {
    let area = canvas.footnote(canvas.area(), footnote);
    let area = canvas.heading(area, heading, None);
    let Some((first, ..)) = shown.first() else { return };
    let cell_width = area.width() / shown.len() as f64;
    let lines = shown.iter().map(|(.., words)| canvas.wrapped(words, cell_width - 6.0).len()).max().unwrap_or(1);
    let caption = (lines as f64 + 0.4) * canvas.line_height();
    for ((art, bin, words), cell) in shown.iter().zip(area.columns(shown.len())) {
        let room = cell.inset([0.4 * canvas.em, 0.0, 0.4 * canvas.em, 0.0]);
        let place = places(room, 1, first.aspect(), caption, f64::MAX)[0];
        let [across, down] = [(room.width() - place.width()) / 2.0, (room.bottom - caption - place.bottom) / 2.0];
        let place = place.inset([across, down, -across, -down]);
        art.draw(canvas, *bin, place);
        canvas.add_lines(canvas.text(words, [place.centre()[0], place.bottom + canvas.em]), cell_width - 6.0);
    }
}

/// What a bin holds: how many items of each class and colour.
fn contents(run: &Run, bin: BinId) -> Vec<(bool, usize, usize)> {
    let mut kinds: Vec<_> =
        run.items_in(bin).map(|item| (is_red(run, item), usize::from(run.step(item).class))).collect();
    kinds.sort();
    kinds.chunk_by(|a, b| a == b).map(|same| (same[0].0, same[0].1, same.len())).collect()
}

fn contents_in_words(subject: &Subject, run: &Run, bin: BinId) -> String {
    let kind = |(is_red, class, count): (bool, usize, usize)| {
        format!("{count} {}, {}", if is_red { "red" } else { "blue" }, subject.title(class).replace(' ', "\u{a0}"))
    };
    contents(run, bin).into_iter().map(kind).collect::<Vec<_>>().join("\n")
}

fn rule(subject: &Subject, pairs: &[Pair]) -> Result<Claim> {
    let (size, mut shown, mut notes) = (subject.size_word(), Vec::new(), Vec::new());
    let host = pairs[0].host;
    notes.extend(host.map(|host| format!("Type {}: {size}s {}.", subject.types()[host].name, subject.range(host))));
    for pair in pairs.iter().take(2) {
        let art = pair.run(1, 1)?;
        for bin in bins(art.run()).take(2).collect::<Vec<_>>().into_iter().rev() {
            shown.push((art.clone(), bin, contents_in_words(subject, art.run(), bin)));
        }
        let (name, range) = (&subject.types()[pair.class].name, subject.range(pair.class));
        notes.push(format!("Type {name}: {size}s {range}; a share {} turn red.", pair.share_in_full()));
    }
    notes.extend(subject.setting("m").map(|m| format!("Sand: {size}s up to 1/m, with {m}.")));
    let gap = match (subject.setting("delta"), host) {
        (Some(delta), Some(host)) => {
            let width = if subject.dims() == 1 { "" } else { "width " };
            format!("A {} has {size} at most 1 − Δ, so it leaves a gap of {width}{delta}.", subject.title(host))
        }
        _ => "The blue items of some types leave a gap beside them.".into(),
    };
    let text = format!(
        "Most items are called blue, in any shade, and fill bins of their own type. {gap} A fixed share of some smaller \
         types turn red, and red items of one type may use that gap. Whichever colour comes first opens the bin, and \
         waits for the other."
    );
    let notes = notes.join("\n");
    let picture =
        Picture::new("Full bins of blue items, and bins that red items share with a large blue one.", move |canvas| {
            draw_row(canvas, "Full bins. Dotted items are red, all others blue.", &notes, &shown);
        });
    Ok(Claim::new("Red items fill the gaps", text, picture))
}

/// What an item of a class costs. With `red_space`, red bins count and blue bins that leave that space do not.
fn cost(class: &Class, is_red: bool, red_space: Option<usize>) -> Num {
    match (class.red.as_ref().filter(|_| is_red), red_space) {
        (Some(red), Some(_)) => whole(red.fit).recip(),
        (Some(_), None) => Num::ZERO,
        (None, Some(space)) if class.leaves >= space => Num::ZERO,
        (None, _) => whole(class.per_bin.unwrap_or(1)).recip(),
    }
}

/// The same on average over the class's two colours.
fn average_cost(class: &Class, red_space: Option<usize>) -> Num {
    let share = class.red.as_ref().map_or(Num::ZERO, |red| red.share.clone());
    (Num::ONE - &share) * cost(class, false, red_space) + share * cost(class, true, red_space)
}

/// A run's bins with their items' costs. Equal bins are drawn once.
fn ending_picture(pair: &Pair, art: &BinArt, red_space: Option<usize>) -> Picture {
    let (subject, run) = (pair.subject, art.run());
    let item_cost =
        |item: usize| cost(&subject.types()[usize::from(run.step(item).class)], is_red(run, item), red_space);
    let costs: Vec<f64> = (0..run.len()).map(|item| item_cost(item).to_f64()).collect();
    let art = art.weighed(move |_, item| costs[item]);
    let mut kinds: Vec<(BinId, usize)> = Vec::new();
    for bin in bins(run) {
        match kinds.iter_mut().find(|(first, _)| contents(run, *first) == contents(run, bin)) {
            Some((_, copies)) => *copies += 1,
            None => kinds.push((bin, 1)),
        }
    }
    let shown = kinds.into_iter().take(5).map(|(bin, copies)| {
        let total = figure(&run.items_in(bin).map(item_cost).sum());
        let pays = if copies > 1 { format!("{copies} bins pay {total} each") } else { format!("1 bin pays {total}") };
        (art.clone(), bin, format!("{pays}:\n{}", contents_in_words(subject, run, bin)))
    });
    let shown: Vec<Shown> = shown.collect();
    let heading = format!("A real run that ends so, in {}", counted(run.bin_count(), "bin"));
    let is_as_said = (red_bins_alone(run) > 0) == red_space.is_some();
    let heading = if is_as_said { heading } else { "No short run ends so; this one does not".into() };
    Picture::new(heading.clone(), move |canvas| {
        draw_row(canvas, &heading, "Each item shows what it pays. Hatched room is waiting.", &shown);
    })
}

/// That each type's weight is at least what it pays.
fn weights_cover(subject: &Subject, weighting: usize, pays: impl Fn(&Class) -> Num) -> Vec<Fact> {
    let fact = |(index, class): (usize, &Class)| {
        let about = format!("{} of {}, against what it pays", subject.weighting_name(weighting), subject.title(index));
        Fact::new(about, subject.weight(weighting, index), Relation::AtLeast, &pays(class))
    };
    subject.types().iter().enumerate().map(fact).collect()
}

/// The claim with the formula that averages the pay of the first two red types.
fn with_averages(claim: Claim, pairs: &[Pair], weighting: usize, red_space: Option<usize>) -> Claim {
    let (subject, pairs) = (pairs[0].subject, &pairs[..pairs.len().min(2)]);
    let average = |pair: &Pair| {
        let (class, share) = (&subject.types()[pair.class], pair.share());
        let [blue, red] = [false, true].map(|is_red| figure(&cost(class, is_red, red_space)));
        let weight = equals(subject.weight(weighting, pair.class));
        format!("\"{}:\" [(1 − {share}) · {blue}] + [{share} · {red}] {weight}", subject.title(pair.class))
    };
    let terms: Vec<_> =
        pairs.iter().flat_map(|pair| [subject.term(pair.class), subject.red_term(pair.class)]).collect();
    claim.with_formula(&pairs.iter().map(average).collect::<Vec<_>>().join("; "), &terms)
}

fn first_ending(pairs: &[Pair]) -> Result<Claim> {
    let (pair, subject) = (&pairs[0], pairs[0].subject);
    let text = format!(
        "To count the bins, let the items pay 1 for each. If no bin ends with red items alone, blue items can pay for \
         them all: each pays its share of a full bin, and red ones pay 0. What an item pays on average over its type is \
         its weight W1; of {} a share {} is red.",
        subject.title(pair.class),
        pair.share_in_full()
    );
    let claim = Claim::new("Ending 1: no red bin waits", text, ending_picture(pair, &pair.run(2, 1)?, None));
    Ok(with_averages(claim, pairs, 0, None).with_facts(weights_cover(subject, 0, |class| average_cost(class, None))))
}

fn second_ending(pairs: &[Pair]) -> Result<Claim> {
    let (pair, subject) = (&pairs[0], pairs[0].subject);
    let (spaces, mix) = (subject.scheme.needs(), subject.weightings()[1].mix.clone());
    let (space, y) = mix.unwrap_or((spaces[0], Num::ONE));
    // The other way to count: every blue bin, and the red bins that may be alone.
    let from_blue = |class: &Class| {
        let alone = class.red.as_ref().filter(|red| red.needs >= space);
        average_cost(class, None) + alone.map_or(Num::ZERO, |red| &red.share / whole(red.fit))
    };
    let facts =
        weights_cover(subject, 1, |class| (Num::ONE - &y) * from_blue(class) + &y * average_cost(class, Some(space)));
    let picture = ending_picture(pair, &pair.run(1, 2)?, Some(pair.red.needs));
    let claim = |text: String| Claim::new("Ending 2: a red bin waits", text, picture).with_facts(facts);

    if spaces.len() == 1 && y == Num::ONE {
        let host = pair.host.map_or("blue item with room".into(), |host| format!("item of {}", subject.title(host)));
        let text = format!(
            "Otherwise some bin ends with red items alone. Then no {host} is waiting, or the two would have been put \
             together. So now each red item pays its share of its bin, and each {host} pays 0. Other blue items pay \
             as before. The average over a type is its weight W2."
        );
        return Ok(with_averages(claim(text), pairs, 1, Some(space)));
    }
    let text = "Otherwise take the waiting red bin that needs the least room. No blue bin with that much room is waiting. So \
                either count all red bins and the blue ones with less room (v, as drawn), or all blue bins and the red ones \
                that need as much or more (u). Any mix of u and v covers every bin too.";
    let remark = format!(
        "Each of the {} sizes of red room is a case. A search found the worst, and its best mix.",
        spaces.len()
    );
    Ok(claim(text.into())
        .with_formula(&format!("W2 = (1 − y) · u + y · v; y {}", equals(&y)), &[])
        .resting_on(if spaces.len() > 1 { Basis::Search(remark) } else { Basis::Argument }))
}

/// For a packer with red items.
pub fn claims(subject: &Subject) -> Result<[Claim; 3]> {
    let pairs = Pair::all(subject);
    Ok([rule(subject, &pairs)?, first_ending(&pairs)?, second_ending(&pairs)?])
}
