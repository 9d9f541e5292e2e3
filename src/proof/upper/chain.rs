//! The chain ALG ≤ W + c ≤ R·OPT + c, a link at a time, and an input that comes close to it.

use std::rc::Rc;

use super::{Example, Subject, ledger};
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::number::Num;
use crate::proof::words::{counted, decimal, equals, figure, rounded_up, whole};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// The three sides of the chain for the example, as lengths.
#[derive(Clone)]
struct Chain {
    /// The weights of the packer's bins, and of the best.
    own: Vec<Num>,
    best: Vec<Num>,
    /// How a weight is written.
    write: Rc<dyn Fn(&Num) -> String>,
    weight: Num,
    bound: Num,
    constant: usize,
}

impl Chain {
    /// The first `rows` of the three. The last of them grows into place.
    fn draw(&self, canvas: &mut Canvas, rows: usize) {
        let (em, bound, weight) = (canvas.em, self.bound.to_f64(), self.weight.to_f64());
        // A large c would dwarf a small example, so it is drawn short.
        let spare = (self.constant as f64).min((0.2 * weight).max(self.own.len() as f64 - weight + 0.5));
        let note = if spare < self.constant as f64 {
            "The input of the first step. The c is drawn short."
        } else {
            "The input of the first step."
        };
        let area = canvas.footnote(canvas.area(), note);
        let full = bound * self.best.len() as f64 + spare;
        let constant = Length::new(spare, Term::CONSTANT, format!("c = {}", self.constant)).or("c");
        let blocks = |weights: &[Num]| {
            weights.iter().map(|each| Length::new(each.to_f64(), Term::WEIGHT, (self.write)(each))).collect::<Vec<_>>()
        };
        let headings = [
            (format!("ALG = {}", counted(self.own.len(), "bin")), Term::ALG),
            (format!("W + c: their weights, W {}", equals(&self.weight)), Term::WEIGHT),
            (format!("R · OPT + c: room for R in each of {}", counted(self.best.len(), "bin")), Term::OPT),
        ];
        for (row, (place, (words, term))) in area.rows(3).zip(headings).take(rows).enumerate() {
            canvas.faded(if row + 1 == rows { canvas.progress(0.0, 1.0) } else { 1.0 }, |canvas| {
                let rest = canvas.heading(place, &words, Some(term));
                let bar = Area { bottom: rest.top + (rest.height() - em).min(4.0 * em), ..rest };
                match row {
                    0 => _ = canvas.bar(bar, full, &vec![Length::new(1.0, Term::ALG, "1"); self.own.len()]),
                    1 => _ = canvas.bar(bar, full, &[blocks(&self.own), vec![constant.clone()]].concat()),
                    _ => {
                        let rooms = vec![Length::new(bound, Term::BOUND, "").pale(); self.best.len()];
                        let rooms = canvas.bar(bar, full, &[rooms, vec![constant.clone()]].concat());
                        for (room, held) in rooms.into_iter().zip(&self.best) {
                            let [label, inside] = room.split_top(0.45 * room.height());
                            canvas.add_term(Term::BOUND, canvas.text("R", label.centre()));
                            canvas.bar(inside, bound, &[Length::new(held.to_f64(), Term::WEIGHT, (self.write)(held))]);
                        }
                    }
                }
            });
        }
    }
}

pub fn links(example: &Example, bound: &Num, constant: usize) -> [Claim; 2] {
    let (weights, kept) = (|art| example.bin_weights(art), example.clone());
    let weight = example.total_weight();
    let chain = Chain {
        own: weights(&example.own),
        best: weights(&example.best),
        write: Rc::new(move |weight| kept.weight_in_words(weight)),
        weight: weight.clone(),
        bound: bound.clone(),
        constant,
    };
    let picture = |about: &str, rows: usize| {
        let chain = chain.clone();
        Picture::new(about, move |canvas| chain.draw(canvas, rows)).moving(0.8)
    };
    let ([own, best], name) = (example.counts().map(whole), example.name);

    let text = match example.weighting {
        Some(_) => format!(
            "Take any input, and let W be its total weight, under the weighting of the ending that happens. The items pay \
             for the bins of {name}, and averaging keeps their total, though one bin may weigh less than 1. Part-filled \
             bins and rounding add at most c = {constant}. So the bins number at most W + c."
        ),
        None => format!(
            "Now put the pieces together. Take any input, and let W be the total weight of its items. That weight pays \
             1 for each bin of {name}, except for at most c = {constant} of them. So the bins number at most W + c."
        ),
    };
    let first = Claim::new("The first link", text, picture("The packer's bins, against their weight plus c.", 2))
        .with_formula("[ALG] ≤ [W] + [c]", &[Term::ALG, Term::WEIGHT, Term::CONSTANT])
        .with_facts([Fact::new(
            "ALG against W + c, in the picture",
            &own,
            Relation::AtMost,
            &(&weight + whole(constant)),
        )]);

    let text = format!(
        "The same weight W lies in the OPT bins of the best packing, and none of them weighs more than R. So W is at most R \
         times OPT. Divide the chain by OPT: the ratio is at most R + {constant}/OPT, which falls to R {} as the input grows.",
        equals(bound)
    );
    let terms = [Term::ALG, Term::WEIGHT, Term::CONSTANT, Term::BOUND, Term::OPT, Term::CONSTANT];
    let about = "The packer's bins, their weight plus c, and R times the best bins plus c, each longer than the last.";
    let second = Claim::new(format!("So the ratio is at most {}", rounded_up(bound)), text, picture(about, 3))
        .with_formula("[ALG] ≤ [W] + [c] ≤ [R] · [OPT] + [c]", &terms)
        .with_facts([Fact::new("W against R·OPT, in the picture", &weight, Relation::AtMost, &(bound * best))]);
    [first, second]
}

/// The sand in the bin that the long run copies.
struct Sand {
    /// Each size with how many items have it, largest first.
    sizes: Vec<(Num, usize)>,
    /// What the other items leave for it.
    room: Num,
    /// The bins that it opens in the long run, and those that the proof allows for that room.
    bins: usize,
    allowed: f64,
}

impl Sand {
    fn of(subject: &Subject) -> Option<Self> {
        let evidence = &subject.evidence;
        let (typed, sand) =
            evidence.hard_bin.split_at(evidence.hard_bin.partition_point(|piece| piece.class != subject.sand()));
        let sizes: Vec<_> =
            sand.chunk_by(|a, b| a.size == b.size).map(|same| (same[0].size.real(), same.len())).collect();
        let room = Num::ONE - typed.iter().map(|piece| subject.volume(&piece.size)).sum::<Num>();
        let allowed = (&room * &subject.scheme.sand_density).to_f64() * evidence.copies as f64;
        (!sizes.is_empty()).then_some(Self { sizes, room, bins: evidence.bins_by_class[subject.sand()], allowed })
    }

    /// On the line: why its largest item has the size that it has, if the room decides that.
    fn origin(&self, subject: &Subject) -> Option<String> {
        let [room, size] = [&self.room, &self.sizes[0].0].map(figure);
        (subject.is_line() && self.room <= subject.scheme.sand_size).then(|| {
            format!("The types leave just under {room}, so the largest sand of the form 1/q+ε that fits is {size}+ε.")
        })
    }

    /// On the line: the bins that each size fills.
    fn rows(&self, copies: usize) -> impl Iterator<Item = String> {
        self.sizes.iter().map(move |(size, count)| {
            let (items, fit) = (count * copies, size.recip().ceil() - 1);
            format!("{items} of {}+ε, {fit} to a bin: {} bins", figure(size), decimal(items as f64 / fit as f64))
        })
    }

    /// For squares and cubes: which items are sand, and how its bins compare with what the proof allows.
    fn account(&self, subject: &Subject) -> String {
        let (density, copies) = (&subject.scheme.sand_density, subject.evidence.copies);
        let covered: f64 = self.sizes.iter().map(|(size, count)| subject.volume(size).to_f64() * *count as f64).sum();
        format!(
            "The items of {}+ε and less are its sand. The proof allows it {copies} × {room} × {} ≈ {:.0} bins, as if it covered all \
             {room} and its bins were {} full. It covers {}, and they are {} full.",
            figure(&self.sizes[0].0),
            figure(density),
            self.allowed,
            figure(&density.recip()),
            decimal(covered),
            decimal(covered * copies as f64 / self.bins.max(1) as f64),
            room = figure(&self.room),
        )
    }
}

/// The bins that a class opens in the long run, with the sum that gives them where it is a plain one.
fn opened_in_words(subject: &Subject, class: usize) -> String {
    let (evidence, title) = (&subject.evidence, subject.title(class));
    let items = (evidence.hard_bin.iter().filter(|piece| piece.class == class).count() * evidence.copies) as u64;
    let (count, own) = (evidence.bins_by_class[class] as u64, &subject.scheme.classes[class]);
    match own.per_bin.filter(|&fit| own.red.is_none() && items.div_ceil(fit) == count) {
        Some(fit) => format!("{count} for {title}: {items} items, {fit} to a bin"),
        None => format!("{count} opened by {title}"),
    }
}

pub fn close_call(subject: &Subject, constant: usize) -> Claim {
    let (evidence, name) = (&subject.evidence, subject.name());
    let (bins, copies): (usize, _) = (evidence.bins_by_class.iter().sum(), evidence.copies);
    let ratio = whole(bins) / whole(copies);
    let sand = Sand::of(subject);
    let verdict = match (&subject.bound - &ratio).to_f64() {
        short if short < 0.0 => {
            "That ratio is a little over R only because the few part-filled bins, the c, still show at this length."
                .into()
        }
        short if short < 0.02 => {
            format!(
                "That ratio is within {} of R, and more copies change it little, so R cannot be much lower.",
                decimal(short)
            )
        }
        short => {
            let why = match &sand {
                Some(Sand { bins, allowed, .. }) if allowed - *bins as f64 >= short * copies as f64 => {
                    format!(
                        " The shortfall is all in the sand, which opens {bins} bins where the proof allows {allowed:.0}."
                    )
                }
                _ if subject.dims() > 1 => " Real items leave gaps, where the proof lets every gap be filled.".into(),
                _ => String::new(),
            };
            format!(
                "That ratio is {} short of R.{why} A harder input or a sharper proof could narrow that.",
                decimal(short)
            )
        }
    };
    let text = format!(
        "Send the items of this one bin {copies} times over, smallest first. With hindsight {copies} bins would do. Run on \
         them, {name} opens {bins}. {verdict}"
    );
    let formula =
        format!("[ALG]/[OPT] ≥ [{bins}]/[{copies}] ≈ {}; [R] {}", decimal(ratio.to_f64()), equals(&subject.bound));
    let allowed = &subject.bound * whole(copies) + whole(constant);
    let fact = Fact::new("ALG against R·OPT + c, on this input", &whole(bins), Relation::AtMost, &allowed);

    let opened = evidence.bins_by_class.iter().enumerate().filter(|(_, count)| **count > 0);
    let opened: Vec<(Length, String)> = opened
        .map(|(class, &count)| {
            (Length::new(count as f64, subject.term(class), count.to_string()), opened_in_words(subject, class))
        })
        .collect();
    // Each row has its term, its indent and its words.
    let mut rows: Vec<_> = opened.iter().map(|(length, words)| (length.term, 0.0, words.clone())).collect();
    let of_sand = sand.iter().filter(|_| subject.is_line()).flat_map(|sand| sand.rows(copies));
    rows.extend(of_sand.map(|words| (subject.term(subject.sand()), 1.0, words)));
    let footnote = sand
        .as_ref()
        .and_then(|sand| if subject.is_line() { sand.origin(subject) } else { Some(sand.account(subject)) });
    let (art, limit) = (subject.bin_of(&evidence.hard_bin), subject.bound.to_f64() * copies as f64);
    let limit_words = format!("R × {copies} ≈ {}", figure(&Num::int(limit.round() as i64)));
    let picture =
        Picture::new(format!("One bin, and the {bins} bins that {copies} copies of it cost."), move |canvas| {
            let (em, full) = (canvas.em, limit.max(bins as f64));
            let area = canvas.area();
            let area = footnote.as_ref().map_or(area, |words| canvas.footnote(area, words));
            let [place, rest] = ledger::beside_a_bin(canvas, area, art.aspect());
            art.draw(canvas, 0, place);
            let [bar, rest] = canvas
                .heading(rest, &format!("With hindsight: {copies} like this"), Some(Term::OPT))
                .split_top(1.7 * em);
            canvas.bar(bar, full, &[Length::new(copies as f64, Term::OPT, copies.to_string())]);
            let rest = rest.inset([0.0, 0.3 * em, 0.0, 0.0]);
            let [bar, rest] =
                canvas.heading(rest, &format!("The packer: {bins} bins"), Some(Term::ALG)).split_top(1.7 * em);
            let lengths: Vec<Length> = opened.iter().map(|(length, _)| length.clone()).collect();
            canvas.as_term(Term::ALG, |canvas| _ = canvas.bar(bar, full, &lengths));
            let x = bar.at([limit / full, 0.0])[0];
            canvas.line(&[[x, bar.top - 4.0], [x, bar.bottom + 0.4 * em]], Paint::line(Term::BOUND.colour, 3.0));
            canvas.add_term(Term::BOUND, canvas.text(&limit_words, [x, bar.bottom + 1.1 * em]).anchored(Anchor::End));
            let most = (rest.height() / canvas.line_height() - 1.4) as usize;
            for (row, (term, indent, words)) in rows.iter().take(most).enumerate() {
                let at = [rest.left + indent * em, rest.top + (row as f64 + 2.0) * canvas.line_height()];
                canvas.add_term(*term, canvas.text(words, at).anchored(Anchor::Start));
            }
        });
    Claim::new("How close can an input come?", text, picture)
        .with_formula(&formula, &[Term::ALG, Term::OPT, Term::ALG, Term::OPT, Term::BOUND])
        .with_facts([fact])
}
