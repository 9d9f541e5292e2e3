//! Why sand weighs what it does: just enough that the emptiest closed bin of it weighs 1.

use super::Subject;
use super::sub_bins::least_fill;
use crate::bounds::upper::Argument;
use crate::figure::diagram::{Area, Canvas, Length};
use crate::figure::{Anchor, Paint};
use crate::number::Num;
use crate::proof::words::figure;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// A closed bin of sand that is as empty as it can be, beside its weight.
struct Scales {
    term: Term,
    fill: Num,
    density: Num,
    /// What fills the bin: "size", "area" or "volume".
    measure: &'static str,
    /// On the line, the size of the item that did not fit.
    refused: Option<f64>,
    /// Rounded closes no bin, so its fill is an average.
    is_closed: bool,
}

impl Scales {
    /// Shares of the bin's contents, to stand for its items.
    fn grains(&self) -> Vec<f64> {
        let count = self.refused.map_or(1, |size| (1.5 / size).ceil().min(60.0) as usize);
        let sizes: Vec<f64> = (0..count).map(|nth| [0.9, 0.55, 0.8, 0.65][nth % 4]).collect();
        sizes.iter().map(|size| size / sizes.iter().sum::<f64>()).collect()
    }

    fn draw(&self, canvas: &mut Canvas) {
        let (em, theme) = (canvas.em, canvas.theme);
        let area = canvas.area().inset([0.0, 2.2 * em, 0.0, 1.8 * em]);
        // The bin is a hair fuller than its least, so that the last item sticks out.
        let load = self.fill.to_f64() + self.refused.map_or(0.0, |size| 0.25 * size);
        let weight = load * self.density.to_f64();
        let full = weight.max(load + self.refused.unwrap_or(0.0)).max(1.0);
        let column = |middle: f64| Area { left: middle - 2.6 * em, right: middle + 2.6 * em, ..area };
        let [sizes, weights] = [-4.2, 7.6].map(|shift| column(area.centre()[0] + shift * em));
        let level = |value: f64| area.at([0.0, value / full])[1];
        let grains = |total: f64| {
            self.grains().iter().map(|share| Length::new(share * total, self.term, "")).collect::<Vec<_>>()
        };

        canvas.column(sizes, full, &grains(load));
        canvas.walls(Area { top: level(1.0), ..sizes });
        if self.is_closed {
            draw_lid(canvas, Area { top: level(1.0), ..sizes });
        }
        if let Some(size) = self.refused {
            let item =
                Area { left: sizes.right + em, right: weights.left - em, top: level(load + size), bottom: level(load) };
            canvas.add(item.path().painted(Paint::line(theme.refusal, 3.0)));
            let words = canvas.text("the next item does not fit", [item.centre()[0], area.top - 1.3 * em]);
            canvas.add(words.coloured(theme.legible(theme.refusal)));
        }
        let least = level(self.fill.to_f64());
        canvas.line(&[[sizes.left - 0.8 * em, least], [sizes.right, least]], Paint::line(theme.ink, 1.5));
        let words = canvas.text(format!("at least {} full", figure(&self.fill)), [sizes.left - em, least]);
        canvas.add_lines(words.anchored(Anchor::End), sizes.left - area.left - em);
        let which = if self.is_closed { "a closed" } else { "an average" };
        canvas.add(canvas.note(format!("{} in {which} bin", self.measure), [sizes.centre()[0], area.bottom + em]));

        let grown = load + (weight - load) * canvas.progress(0.3, 1.0);
        canvas.column(weights, full, &grains(grown));
        canvas.line(&[[sizes.right, level(1.0)], [weights.right + 0.8 * em, level(1.0)]], Paint::line(theme.ink, 1.5));
        canvas.add(canvas.text("1", [weights.right + 1.5 * em, level(1.0)]).bold());
        canvas.add(canvas.note("its weight", [weights.centre()[0], area.bottom + em]));
        let between = [(sizes.right + weights.left) / 2.0, area.at([0.0, 0.35])[1]];
        canvas.add_term(Term::WEIGHT, canvas.text(format!("× {}", figure(&self.density)), between).bold());
        canvas.add(canvas.note("→", [between[0], between[1] + 1.3 * em]));
    }
}

/// A bar a little wider than the bin, with a handle.
fn draw_lid(canvas: &mut Canvas, bin: Area) {
    let (thickness, ink, middle) = (0.3 * canvas.em, canvas.theme.ink, bin.centre()[0]);
    let lid =
        Area { top: bin.top - thickness, bottom: bin.top, ..bin }.inset([-thickness / 2.0, 0.0, -thickness / 2.0, 0.0]);
    canvas.add(lid.path().painted(Paint::solid(ink)));
    let handle = [[-3.0, 0.0], [-2.5, 0.8], [2.5, 0.8], [3.0, 0.0]];
    canvas.line(
        &handle.map(|[x, y]| [middle + x * thickness, lid.top - y * thickness]),
        Paint::line(ink, 0.4 * thickness),
    );
}

pub fn claim(subject: &Subject) -> Claim {
    let (largest, density, measure) = (&subject.scheme.sand_size, &subject.scheme.sand_density, subject.volume_word());
    let (half, is_line) = (Num::ratio(1, 2), subject.is_line());
    let fill = if is_line { (Num::ONE - largest).max(half.clone()) } else { least_fill(subject) };
    let [limit, full, times] = [largest, &fill, density].map(figure);
    let why = if !is_line {
        let bins = if subject.scheme.argument == Argument::Rounded {
            "The bins of sand are on average"
        } else {
            "A closed bin of sand is"
        };
        format!("{bins} at least {full} full, and we want each to weigh at least 1.")
    } else if *largest <= half {
        format!(
            "Sand has bins of its own. It goes into one until an item does not fit, and then that bin closes. That \
             item is at most {limit}, so the bin is more than {full} full. We want it to weigh at least 1."
        )
    } else {
        "Sand goes into one bin until an item does not fit. So any two of its bins in a row hold more than 1, and on \
         average they are half full. We want each to weigh 1."
            .into()
    };
    let text = match fill.recip() {
        enough if (density - &enough).to_f64() < 1e-4 => {
            format!("{why} So sand weighs {times} times its {measure}: just enough.")
        }
        enough if subject.density(0, subject.sand() - 1) == *density => format!(
            "{why} A weight of {} times the {measure} would just do. Like the published proof, we take {times}, which is \
             safe. It spares us cases: an item of {} then weighs no more than sand of the same {measure}.",
            figure(&enough),
            subject.title(subject.sand() - 1)
        ),
        enough => format!(
            "{why} A weight of {} times the {measure} would just do. The published proof rounds that up to {times}, which is \
             safe, and so do we.",
            figure(&enough)
        ),
    };
    let formula = format!("[{full}] × [{times}] {} 1", if &fill * density == Num::ONE { "=" } else { "≥" });
    let fact = Fact::new("the least weight of a closed bin of sand", &(&fill * density), Relation::AtLeast, &Num::ONE);
    let (term, refused) = (subject.term(subject.sand()), is_line.then(|| largest.to_f64().min(0.5)));
    let is_closed = subject.scheme.argument != Argument::Rounded;
    let scales = Scales { term, fill, density: density.clone(), measure, refused, is_closed };
    let about = format!("A bin of sand that is {full} full, and its weight, which is {times} times as much.");
    Claim::new("Why sand weighs what it does", text, Picture::new(about, move |canvas| scales.draw(canvas)).moving(2.0))
        .with_formula(&formula, &[term, Term::WEIGHT])
        .with_facts([fact])
}
