//! An input that comes close to the bound: many copies of one heavy bin.

use super::{Subject, ledger};
use crate::bounds::upper::{Limit, Piece};
use crate::figure::diagram::{BinArt, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::number::{Num, whole};
use crate::proof::words::{decimal, equals, figure};
use crate::proof::{Claim, Fact, Picture, Relation, Term};

pub const TITLE: &str = "How close can an input come?";

/// One bin, beside the bins that its copies take with hindsight and in the packer.
pub struct Copies {
    pub art: BinArt,
    /// How many there are, as a length and in words. Those words may be just "n".
    pub count: (f64, String),
    /// The packer's bins in parts, and their total in words.
    pub own: (Vec<Length>, String),
    /// A line to compare them with, and its name.
    pub limit: (f64, String),
    /// Lines under the bars, each with its term and its indent.
    pub rows: Vec<(Term, f64, String)>,
    pub footnote: Option<String>,
}

impl Copies {
    fn draw(&self, canvas: &mut Canvas) {
        let Self { art, count: (copies, copies_words), own: (lengths, bins), limit: (limit, limit_words), .. } = self;
        let (em, area) = (canvas.em, canvas.area());
        let full = limit.max(lengths.iter().map(|length| length.value).sum());
        let area = self.footnote.as_ref().map_or(area, |words| canvas.footnote(area, words));
        let [place, rest] = ledger::beside_a_bin(canvas, area, art.aspect());
        art.draw(canvas, 0, place);
        let [bar, rest] = canvas
            .heading(rest, &format!("With hindsight: {copies_words} like this"), Some(Term::OPT))
            .split_top(1.7 * em);
        canvas.bar(bar, full, &[Length::new(*copies, Term::OPT, copies_words)]);
        let rest = rest.inset([0.0, 0.3 * em, 0.0, 0.0]);
        let [bar, rest] =
            canvas.heading(rest, &format!("The packer: {bins} bins"), Some(Term::ALG)).split_top(1.7 * em);
        canvas.as_term(Term::ALG, |canvas| _ = canvas.bar(bar, full, lengths));
        let x = bar.at([limit / full, 0.0])[0];
        canvas.line(&[[x, bar.top - 4.0], [x, bar.bottom + 0.4 * em]], Paint::line(Term::BOUND.colour, 3.0));
        canvas.add_term(Term::BOUND, canvas.text(limit_words, [x, bar.bottom + 1.1 * em]).anchored(Anchor::End));
        let most = (rest.height() / canvas.line_height() - 1.4) as usize;
        for (row, (term, indent, words)) in self.rows.iter().take(most).enumerate() {
            let at = [rest.left + indent * em, rest.top + (row as f64 + 2.0) * canvas.line_height()];
            canvas.add_term(*term, canvas.text(words, at).anchored(Anchor::Start));
        }
    }

    pub fn picture(self) -> Picture {
        let about = format!("One bin, and the {} bins that {} copies of it cost.", self.own.1, self.count.1);
        Picture::new(about, move |canvas| self.draw(canvas))
    }

    /// A real run on so many copies, whose bins are given in parts.
    pub fn of_a_run(art: BinArt, copies: usize, lengths: Vec<Length>, bound: &Num) -> Self {
        let (bins, limit): (f64, _) = (lengths.iter().map(|length| length.value).sum(), bound.to_f64() * copies as f64);
        Self {
            art,
            count: (copies as f64, copies.to_string()),
            own: (lengths, bins.to_string()),
            limit: (limit, format!("R × {copies} ≈ {limit:.0}")),
            rows: Vec::new(),
            footnote: None,
        }
    }

    /// Any large number of copies of these squares or cubes, with exact sand in the room that they leave.
    pub fn in_the_limit(subject: &Subject, pieces: &[Piece], cost: &Limit, limit: (f64, String)) -> Self {
        let ([typed, of_sand], sand) =
            ([&cost.typed, &cost.sand_bins()].map(Num::to_f64), subject.term(subject.sand()));
        let part = |value: f64, term: Term| Length::new(value, term, format!("{value:.3} n"));
        let rows = vec![
            (Term::ALG, 0.0, format!("{typed:.3} n for the items drawn")),
            (sand, 0.0, format!("{of_sand:.3} n for sand:")),
            (sand, 1.0, format!("{} {} × {}", subject.volume_word(), figure(&cost.room), figure(&cost.sand_cost))),
        ];
        let [cell, step] = [0, 1].map(|more| subject.scheme.sand_size.recip() + more);
        let footnote = format!(
            "The dotted room is sand just over 1/{step}, halved as often as one likes. Each grain takes a sub-bin that is \
             {step}/{cell} times as wide, so it is counted exactly."
        );
        Self {
            art: BinArt { sand: true, ..subject.bin_of(pieces) },
            count: (1.0, "n".into()),
            own: (vec![part(typed, Term::ALG), part(of_sand, sand)], format!("{:.3} n", typed + of_sand)),
            limit,
            rows,
            footnote: Some(footnote),
        }
    }
}

/// For squares and cubes.
pub fn with_exact_sand(subject: &Subject) -> Option<Claim> {
    let ((cost, pieces), bound) = (subject.evidence.limit.as_ref()?, &subject.bound);
    let (ratio, short) = (cost.ratio(), (bound - cost.ratio()).to_f64());
    let in_sand = (&cost.room * (&subject.scheme.sand_density - &cost.sand_cost)).to_f64();
    let verdict = match short - in_sand {
        _ if short < 1e-6 => "That is R, so the bound is tight.".into(),
        rest if rest < 5e-4 => {
            format!(
                "That is {} short of R, all because the proof allows sand more waste than this sand makes.",
                decimal(short)
            )
        }
        _ => format!(
            "That is {} short of R. Of this, {} is waste that the proof allows sand. The rest is in patterns that it counts, \
             but for which no packing was found.",
            decimal(short),
            decimal(in_sand)
        ),
    };
    let text = format!(
        "Send the items of this one bin n times over, and sand for all the room that they leave. With hindsight n bins \
         would do. The ratio tends to {:.3}. {verdict}",
        ratio.to_f64()
    );
    let formula = format!(
        "[ALG]/[OPT] ≥ {} + [{} × {}] {}; [R] {}",
        figure(&cost.typed),
        figure(&cost.room),
        figure(&cost.sand_cost),
        equals(&ratio),
        equals(bound)
    );
    let picture =
        Copies::in_the_limit(subject, pieces, cost, (bound.to_f64(), format!("R n ≈ {:.3} n", bound.to_f64())))
            .picture();
    let claim = Claim::new(TITLE, text, picture)
        .with_formula(&formula, &[Term::ALG, Term::OPT, subject.term(subject.sand()), Term::BOUND]);
    Some(claim.with_facts([Fact::new("the ratio on many copies, against R", &ratio, Relation::AtMost, bound)]))
}

/// A real run of the packer on so many copies of one bin.
pub struct LongRun<'a> {
    pub name: &'a str,
    pub bins: usize,
    pub copies: usize,
    /// R and c.
    pub bound: &'a Num,
    pub constant: usize,
}

impl LongRun<'_> {
    fn ratio(&self) -> Num {
        whole(self.bins) / whole(self.copies)
    }

    /// How far its ratio is under R. It is negative while the c still shows.
    pub fn shortfall(&self) -> f64 {
        (self.bound - self.ratio()).to_f64()
    }

    /// `verdict` says what to make of the shortfall.
    pub fn claim(&self, verdict: &str, shown: Copies) -> Claim {
        let Self { name, bins, copies, bound, constant } = *self;
        let text = format!(
            "Send the items of this one bin {copies} times over, smallest first. With hindsight {copies} bins would do. \
             Run on them, {name} opens {bins}. {verdict}"
        );
        let ratio = decimal(self.ratio().to_f64());
        let formula = format!("[ALG]/[OPT] ≥ [{bins}]/[{copies}] ≈ {ratio}; [R] {}", equals(bound));
        let allowed = bound * whole(copies) + whole(constant);
        Claim::new(TITLE, text, shown.picture())
            .with_formula(&formula, &[Term::ALG, Term::OPT, Term::ALG, Term::OPT, Term::BOUND])
            .with_facts([Fact::new("ALG against R·OPT + c, on this input", &whole(bins), Relation::AtMost, &allowed)])
    }
}

/// On the line, the sand in the bin that the long run copies.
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

    /// Why its largest item has the size that it has, if the room decides that.
    fn origin(&self, subject: &Subject) -> Option<String> {
        let [room, size] = [&self.room, &self.sizes[0].0].map(figure);
        (self.room <= subject.scheme.sand_size).then(|| {
            format!("The types leave just under {room}, so the largest sand of the form 1/q+ε that fits is {size}+ε.")
        })
    }

    /// The bins that each size fills.
    fn rows(&self, copies: usize) -> impl Iterator<Item = String> {
        self.sizes.iter().map(move |(size, count)| {
            let (items, fit) = (count * copies, size.recip().ceil() - 1);
            format!("{items} of {}+ε, {fit} to a bin: {} bins", figure(size), decimal(items as f64 / fit as f64))
        })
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

/// For the line and for triangles.
pub fn by_a_run(subject: &Subject, constant: usize) -> Claim {
    let evidence = &subject.evidence;
    let (bins, copies) = (evidence.bins_by_class.iter().sum(), evidence.copies);
    let long_run = LongRun { name: subject.name(), bins, copies, bound: &subject.bound, constant };
    let sand = Sand::of(subject);
    let verdict = match long_run.shortfall() {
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

    let opened = evidence.bins_by_class.iter().enumerate().filter(|(_, count)| **count > 0);
    let opened: Vec<(Length, String)> = opened
        .map(|(class, &count)| {
            (Length::new(count as f64, subject.term(class), count.to_string()), opened_in_words(subject, class))
        })
        .collect();
    // Each row has its term, its indent and its words.
    let mut rows: Vec<_> = opened.iter().map(|(length, words)| (length.term, 0.0, words.clone())).collect();
    let of_sand = sand.iter().flat_map(|sand| sand.rows(copies));
    rows.extend(of_sand.map(|words| (subject.term(subject.sand()), 1.0, words)));
    let (footnote, lengths) =
        (sand.and_then(|sand| sand.origin(subject)), opened.into_iter().map(|(length, _)| length));
    let run = Copies::of_a_run(subject.bin_of(&evidence.hard_bin), copies, lengths.collect(), &subject.bound);
    long_run.claim(&verdict, Copies { rows, footnote, ..run })
}
