//! Inequalities, one under another, with a column for each kind of bin. They are multiplied, and added up on the screen.

use super::subject::draw_bin;
use super::words::{short, times_n};
use crate::figure::diagram::{Area, BinArt, Canvas};
use crate::figure::{Anchor, Paint, Text};
use crate::number::Num;
use crate::proof::{Picture, Setting, Term};

/// The number of the packer's bins of one kind.
#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub term: Term,
    pub art: Option<BinArt>,
}

/// The variables, each times its coefficient, against (`rate`·R + `constant`)·n.
#[derive(Clone)]
pub struct Line {
    pub name: String,
    pub term: Term,
    pub coefficients: Vec<Num>,
    /// Whether the left side is at most the right. If not, it is at least that.
    pub is_at_most: bool,
    pub rate: Num,
    pub constant: Num,
    pub multiplier: Num,
}

/// How far the argument has come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// Only so many lines are written, and those before `new` are old news.
    Writing {
        new: usize,
        lines: usize,
    },
    Multiplied,
    Added,
}

#[derive(Clone)]
pub struct System {
    pub variables: Vec<Variable>,
    pub lines: Vec<Line>,
    /// Whether there are more variables than are shown.
    pub has_more: bool,
    /// A bin's width over its height.
    pub aspect: f64,
}

impl Line {
    /// Times its multiplier; and if it said "at least", times −1 too, so that all lines point one way.
    pub fn multiplied(&self) -> Self {
        let factor = self.factor();
        let times = |number: &Num| (number * &factor).reduced();
        let (coefficients, rate, constant) =
            (self.coefficients.iter().map(times).collect(), times(&self.rate), times(&self.constant));
        Self { coefficients, rate, constant, is_at_most: true, ..self.clone() }
    }

    fn factor(&self) -> Num {
        if self.is_at_most { self.multiplier.clone() } else { -&self.multiplier }
    }

    fn right_side(&self) -> String {
        let with_r = (self.rate != Num::ZERO).then(|| format!("R·{}", times_n(&self.rate)));
        let constant = times_n(&self.constant.clone().max(-&self.constant));
        let side = match (with_r, self.constant.cmp(&Num::ZERO)) {
            (None, std::cmp::Ordering::Equal) => "0".into(),
            (None, sign) => format!("{}{constant}", if sign.is_lt() { "−" } else { "" }),
            (Some(with_r), std::cmp::Ordering::Equal) => with_r,
            (Some(with_r), sign) => format!("{with_r} {} {constant}", if sign.is_lt() { "−" } else { "+" }),
        };
        format!("{} {side}", if self.is_at_most { "≤" } else { "≥" })
    }
}

/// The ways to write a coefficient, from the fullest to the shortest: "+ 6x₁", and "6".
fn wordings(coefficient: &Num, variable: &str, is_first: bool) -> [String; 2] {
    let is_negative = *coefficient < Num::ZERO;
    let size = if is_negative { -coefficient } else { coefficient.clone() };
    let sign = if is_negative {
        "−"
    } else if is_first {
        ""
    } else {
        "+"
    };
    let factor = if size == Num::ONE { String::new() } else { short(&size) };
    [format!("{sign}{factor}{variable}"), short(coefficient)]
}

/// Where the parts of a line go.
struct Layout {
    names: Area,
    factors: Area,
    columns: Vec<Area>,
    right: f64,
    /// The middle of the first line, and the distance to the next.
    top: f64,
    pitch: f64,
    /// Whether there is room for the variables beside their coefficients.
    has_variables: bool,
}

impl System {
    pub fn sum(&self) -> Line {
        let lines: Vec<Line> = self.lines.iter().map(Line::multiplied).collect();
        let total = |part: &dyn Fn(&Line) -> &Num| lines.iter().map(|line| part(line).clone()).sum::<Num>().reduced();
        Line {
            name: "sum".into(),
            term: Term::BOUND,
            coefficients: (0..self.variables.len()).map(|column| total(&|line| &line.coefficients[column])).collect(),
            is_at_most: true,
            rate: total(&|line| &line.rate),
            constant: total(&|line| &line.constant),
            multiplier: Num::ONE,
        }
    }

    /// In heights of the text: the widths of the names, of the multipliers and of the right sides; and that of a column,
    /// with variables and without.
    fn widths(&self) -> [f64; 5] {
        let widest = |words: &mut dyn Iterator<Item = String>| {
            words.map(|words| Text::width_of(&words) + 0.4).fold(0.0, f64::max)
        };
        let all: Vec<Line> = self.lines.iter().flat_map(|line| [line.clone(), line.multiplied()]).collect();
        let cells = |form: usize| {
            let of_line = |line: &Line| {
                line.coefficients.iter().map(|it| wordings(it, "x1", false)[form].clone()).collect::<Vec<_>>()
            };
            widest(&mut all.iter().flat_map(of_line))
        };
        [
            widest(&mut self.lines.iter().map(|line| line.name.clone())),
            widest(&mut self.lines.iter().map(|line| format!("×{}", short(&line.factor())))),
            widest(&mut all.iter().map(Line::right_side)),
            cells(0),
            cells(1) - 0.2,
        ]
    }

    fn column_count(&self) -> f64 {
        self.variables.len() as f64 + if self.has_more { 0.5 } else { 0.0 }
    }

    /// Whether it is legible on the smallest slide.
    pub fn fits(&self) -> bool {
        let [names, factors, right, _, column] = self.widths();
        self.lines.len() <= 9 && names + factors + right + column * self.column_count() <= Setting::LEAST_ROOM[0] - 0.6
    }

    fn layout(&self, canvas: &Canvas) -> Layout {
        let (em, area) = (canvas.em, canvas.area());
        let [names, factors, right, with_variable, _] = self.widths().map(|width| width * em);
        // The sum's right side is long. It stands beside the sum where there is room, and else on a line of its own.
        let for_sum = canvas.width_of(&self.sum().right_side()) * 1.08;
        let spare = area.width() - names - factors - with_variable * self.column_count();
        let right = if spare >= for_sum { right.max(for_sum) } else { right };
        let width = ((area.width() - names - factors - right) / self.column_count()).min(7.0 * em);
        let [names, rest] = area.split_left(names);
        let [factors, rest] = rest.split_left(factors);
        let rows = self.lines.len() as f64 + 2.3;
        let bins = (0.88 * width / self.aspect).min(area.height() - (rows + 1.2) * 1.3 * em).min(0.36 * area.height());
        let pitch = ((area.height() - bins - 1.6 * em) / rows).min(2.2 * em);
        let column = |index: usize| Area::new([rest.left + index as f64 * width, area.top], [width, bins]);
        Layout {
            names,
            factors,
            columns: (0..self.variables.len()).map(column).collect(),
            right: rest.left + width * self.column_count() + 0.2 * em,
            top: area.top + bins + 1.7 * em + pitch / 2.0,
            pitch,
            has_variables: width >= with_variable,
        }
    }

    /// `strength` gives the opacity of each column's entry.
    fn draw_line(&self, canvas: &mut Canvas, layout: &Layout, line: &Line, y: f64, strength: &dyn Fn(usize) -> f64) {
        let first = line.coefficients.iter().position(|coefficient| *coefficient != Num::ZERO);
        for (index, (variable, coefficient)) in self.variables.iter().zip(&line.coefficients).enumerate() {
            if *coefficient != Num::ZERO {
                let words = wordings(coefficient, &variable.name, first == Some(index))
                    [usize::from(!layout.has_variables)]
                .clone();
                let text = canvas.text(words, [layout.columns[index].centre()[0], y]);
                canvas.faded(strength(index), |canvas| canvas.as_term(variable.term, |canvas| canvas.add(text)));
            }
        }
        if let Some(last) = layout.columns.last().filter(|_| self.has_more) {
            canvas.add(canvas.note("…", [last.right + 0.25 * last.width(), y]));
        }
    }

    fn draw_sum(&self, canvas: &mut Canvas, layout: &Layout, done: &dyn Fn(usize) -> f64) {
        let (sum, area) = (self.sum(), canvas.area());
        let rule = layout.top + (self.lines.len() as f64 - 0.4) * layout.pitch;
        let y = rule + 0.7 * layout.pitch;
        canvas.line(&[[area.left, rule], [area.right, rule]], Paint::line(canvas.theme.ink, 2.0));
        canvas.add(canvas.text("sum", [layout.names.left, y]).anchored(Anchor::Start).bold());
        self.draw_line(canvas, layout, &sum, y, done);
        for (index, column) in
            layout.columns.iter().enumerate().filter(|(index, _)| sum.coefficients[*index] == Num::ZERO)
        {
            let zero = canvas.text("0", [column.centre()[0], y]).bold();
            canvas.faded(done(index), |canvas| canvas.as_term(self.variables[index].term, |canvas| canvas.add(zero)));
        }
        let words = sum.right_side();
        let text = match layout.right + canvas.width_of(&words) * 1.08 <= area.right + 0.3 * canvas.em {
            true => canvas.text(words, [layout.right, y]).anchored(Anchor::Start),
            false => canvas.text(words, [area.right, y + layout.pitch]).anchored(Anchor::End),
        };
        canvas.faded(canvas.progress(0.85, 1.0), |canvas| canvas.add_term(Term::BOUND, text.bold()));
    }

    fn draw(&self, canvas: &mut Canvas, phase: Phase) {
        let (layout, em, sum) = (self.layout(canvas), canvas.em, self.sum());
        for (variable, column) in self.variables.iter().zip(&layout.columns) {
            let place = column.inset([0.06 * column.width(), 0.0, 0.06 * column.width(), 0.0]).fitted(self.aspect);
            draw_bin(canvas, &variable.art, place, variable.term);
            canvas.add_term(
                variable.term,
                canvas.text(&variable.name, [column.centre()[0], column.bottom + 0.8 * em]).bold(),
            );
        }
        // When the lines are added, one column after another is summed, and fades if it cancels.
        let step = 0.85 / self.variables.len() as f64;
        let done: Vec<f64> = (0..self.variables.len())
            .map(|index| canvas.progress(index as f64 * step, (index + 1) as f64 * step))
            .collect();
        let cancelled = |index: usize| {
            if phase == Phase::Added && sum.coefficients[index] == Num::ZERO { done[index] } else { 0.0 }
        };
        for (row, line) in self.lines.iter().enumerate() {
            let y = layout.top + row as f64 * layout.pitch;
            let is_multiplied = phase == Phase::Added
                || (phase == Phase::Multiplied && canvas.time * self.lines.len() as f64 > row as f64 + 0.5);
            let opacity = match phase {
                Phase::Writing { lines, .. } if row >= lines => 0.0,
                Phase::Writing { new, .. } if row < new => 0.5,
                _ => 1.0,
            };
            let shown = if is_multiplied { line.multiplied() } else { line.clone() };
            canvas.faded(opacity, |canvas| {
                canvas.add_term(line.term, canvas.text(&line.name, [layout.names.left, y]).anchored(Anchor::Start));
                if is_multiplied {
                    let factor = canvas.text(format!("×{}", short(&line.factor())), [layout.factors.left, y]);
                    canvas.add_term(Term::WEIGHT, factor.anchored(Anchor::Start));
                }
                self.draw_line(canvas, &layout, &shown, y, &|index| 1.0 - 0.55 * cancelled(index));
                canvas.add_term(line.term, canvas.text(shown.right_side(), [layout.right, y]).anchored(Anchor::Start));
            });
        }
        if phase == Phase::Added {
            self.draw_sum(canvas, &layout, &|index| done[index]);
        }
    }

    pub fn picture(&self, phase: Phase) -> Picture {
        let (about, seconds) = match phase {
            Phase::Writing { .. } => ("Inequalities, with a column for each kind of bin.", 0.0),
            Phase::Multiplied => ("The same inequalities, each times its multiplier.", 2.0),
            Phase::Added => ("The inequalities are added up, and their terms cancel.", 4.0),
        };
        let system = self.clone();
        Picture::new(about, move |canvas| system.draw(canvas, phase)).moving(seconds).readable()
    }
}
