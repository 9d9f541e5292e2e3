//! A chart as marks.

use super::{Axis, Chart, Heat, Series, Stroke, figure};
use crate::figure::drawing::Bundle;
use crate::figure::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Tag, Text, Theme, Xy};

const TYPE: f64 = 13.0;
const LINES: [Rgb; 6] = [Rgb(0x2f6fd0), Rgb(0xdd7a00), Rgb(0x159478), Rgb(0xb8509f), Rgb(0x7d8798), Rgb(0x8a6244)];
/// From the lowest value to the highest; lightness falls all the way.
const HEAT: [Rgb; 5] = [Rgb(0xfdf3b0), Rgb(0x8fd3a4), Rgb(0x35a3b5), Rgb(0x2c5fa5), Rgb(0x21215c)];
const SHADES: usize = 24;

pub struct Plot {
    pub drawing: Drawing,
    axes: [Axis; 2],
    ranges: [[f64; 2]; 2],
    /// The pixels of the low and the high end of each axis.
    pub ends: [[f64; 2]; 2],
    theme: Theme,
}

impl Plot {
    pub fn new(chart: &Chart, size: Xy, theme: Theme) -> Self {
        let ranges = [0, 1].map(|axis| {
            let points = chart.series.iter().flat_map(|series| &series.points).map(|point| point[axis]);
            let bands = chart.series.iter().flat_map(|series| series.spread.as_flattened()).filter(|_| axis == 1);
            let rules = chart.rules.iter().filter(|rule| rule.axis == axis).map(|rule| rule.at);
            match &chart.heat {
                Some(heat) => {
                    let values = [&heat.xs, &heat.ys][axis];
                    chart.axes[axis].range(values.iter().copied(), 0.5 / (values.len().max(2) - 1) as f64)
                }
                None => chart.axes[axis].range(points.chain(bands.copied()).chain(rules), [0.025, 0.1][axis]),
            }
        });
        let ticks = chart.axes[1].ticks(ranges[1], ((size[1] - 60.0) / 34.0).max(4.0));
        let widest = ticks.iter().map(|&tick| Text::width_of(&figure(tick))).fold(1.0, f64::max) * TYPE;
        let drawing = Drawing { size, title: chart.title.clone(), marks: Vec::new() };
        let ends = [[widest + 26.0, size[0] - 12.0], [size[1] - 40.0, 8.0]];
        let mut plot = Self { drawing, axes: chart.axes.clone(), ranges, ends, theme };
        match &chart.heat {
            Some(heat) => plot.heat(heat),
            None => plot.key(chart),
        }
        plot.frame(&ticks, chart.heat.is_none());
        chart.series.iter().enumerate().for_each(|(index, series)| plot.band(series, index));
        chart.series.iter().enumerate().for_each(|(index, series)| plot.line(series, index));
        plot.notes(chart);
        plot
    }

    fn along(&self, axis: usize, value: f64) -> f64 {
        let ([low, high], [from, to]) = (self.ranges[axis], self.ends[axis]);
        from + (to - from) * ((self.axes[axis].level(value) - low) / (high - low)).clamp(0.0, 1.0)
    }

    pub fn pixel(&self, at: Xy) -> Xy {
        [0, 1].map(|axis| self.along(axis, at[axis]))
    }

    fn add(&mut self, mark: impl Into<Mark>) {
        self.drawing.marks.push(mark.into());
    }

    fn frame(&mut self, y_ticks: &[f64], gridlines: bool) {
        let ([[left, right], [bottom, top]], Theme { muted, faint, ink, .. }) = (self.ends, self.theme);
        for &tick in y_ticks {
            let y = self.along(1, tick);
            self.add(
                Path::line(&[[left - 4.0, y], [if gridlines { right } else { left }, y]])
                    .painted(Paint::line(faint, 1.0)),
            );
            self.add(Text::new(figure(tick), [left - 6.0, y], TYPE, muted).anchored(Anchor::End));
        }
        let named = self.axes[0].names.len();
        let ticks = match named {
            0 => self.axes[0].ticks(self.ranges[0], (right - left) / 62.0),
            _ => (0..named).map(|index| index as f64).collect(),
        };
        let mut free_from = 0.0;
        for tick in ticks {
            let (x, label) = (self.along(0, tick), self.axes[0].name_of(tick));
            let half = Text::width_of(&label) * TYPE / 2.0;
            let centre = x.min(self.drawing.size[0] - half);
            self.add(Path::line(&[[x, bottom], [x, bottom + 4.0]]).painted(Paint::line(muted, 1.0)));
            if centre - half >= free_from {
                free_from = centre + half + 5.0;
                self.add(Text::new(label, [centre, bottom + 13.0], TYPE, muted));
            }
        }
        self.add(Path::line(&[[left, top], [left, bottom], [right, bottom]]).painted(Paint::line(muted, 1.0)));
        self.add(Text::new(&self.axes[0].label, [(left + right) / 2.0, bottom + 30.0], TYPE, ink));
        self.add(Text { upright: true, ..Text::new(&self.axes[1].label, [8.0, (top + bottom) / 2.0], TYPE, ink) });
    }

    /// Lines differ in their dashes as well as their colour.
    fn paint(&self, series: &Series, index: usize) -> Paint {
        let colour = LINES[index % LINES.len()].towards(Rgb::WHITE, if self.theme.dark { 0.3 } else { 0.0 });
        match series.stroke {
            Stroke::Broad => Paint::line(self.theme.muted.towards(self.theme.page, 0.68), 8.0),
            Stroke::Route => Paint::line(self.theme.accent, 2.5),
            _ => Paint { dashed: index % 2 == 1, ..Paint::line(colour, 2.4) },
        }
    }

    /// Names the series, if there are several, and the rules that run across.
    fn key(&mut self, chart: &Chart) {
        let several = chart.series.iter().enumerate().filter(|_| chart.series.len() > 1);
        let series = several.map(|(index, series)| (&series.name, self.paint(series, index)));
        let rules = chart.rules.iter().filter(|rule| rule.axis == 1).map(|rule| (&rule.label, self.rule_paint()));
        let mut at = [self.ends[0][0], 10.0];
        for (name, paint) in series.chain(rules).collect::<Vec<_>>() {
            let length = 42.0 + Text::width_of(name) * TYPE;
            if at[0] + length - 14.0 > self.drawing.size[0] && at[0] > self.ends[0][0] {
                at = [self.ends[0][0], at[1] + 17.0];
            }
            self.add(Path::line(&[at, [at[0] + 22.0, at[1]]]).painted(paint));
            self.add(Text::new(name, [at[0] + 27.0, at[1]], TYPE, self.theme.ink).anchored(Anchor::Start));
            at[0] += length;
            self.ends[1][1] = at[1] + 12.0;
        }
    }

    fn rule_paint(&self) -> Paint {
        Paint::dashes(self.theme.muted, 1.2)
    }

    fn band(&mut self, series: &Series, index: usize) {
        let edge =
            |end: usize| series.points.iter().zip(&series.spread).map(move |(point, band)| [point[0], band[end]]);
        let outline: Vec<Xy> = edge(0).chain(edge(1).rev()).map(|at| self.pixel(at)).collect();
        let colour = LINES[index % LINES.len()];
        let shape = Path::polygon(&outline).painted(Paint::line(colour, 3.0).filled(Fill::Solid(colour)));
        if !outline.is_empty() {
            self.add(Mark::Group { offset: [0.0, 0.0], opacity: 0.2, tag: Tag::None, marks: vec![shape] });
        }
    }

    fn line(&mut self, series: &Series, index: usize) {
        let (paint, mut line, mut dots) = (self.paint(series, index), Path::default(), Path::default());
        for stretch in series.points.split(|point| !point[1].is_finite()) {
            let pixels: Vec<Xy> = stretch.iter().map(|&at| self.pixel(at)).collect();
            line.add(&pixels, false);
            if series.stroke == Stroke::Dotted || pixels.len() == 1 {
                pixels.iter().for_each(|&at| dots.append(&Path::circle(at, 3.6)));
            }
        }
        self.add(line.painted(paint));
        self.add(dots.painted(Paint::solid(paint.stroke.map_or(self.theme.ink, |(colour, _)| colour))));
    }

    fn heat(&mut self, heat: &Heat) {
        let mut known: Vec<f64> = heat.values.iter().copied().filter(|value| value.is_finite()).collect();
        known.sort_by(f64::total_cmp);
        let colour = |shade: usize| {
            let place = shade as f64 / SHADES as f64 * (HEAT.len() - 1) as f64;
            HEAT[place as usize].towards(HEAT[place as usize + 1], place.fract())
        };
        self.ends[1][1] = 42.0;
        let half = [0, 1].map(|axis| {
            (self.ends[axis][1] - self.ends[axis][0]).abs() / [&heat.xs, &heat.ys][axis].len() as f64 / 2.0 + 0.3
        });
        let mut cells = Bundle::default();
        for (index, value) in heat.values.iter().enumerate().filter(|(_, value)| value.is_finite()) {
            // Shades go by rank, so that the valley round the best value shows however high the walls are.
            let shade = known.partition_point(|other| other < value) * SHADES / known.len();
            let [x, y] = self.pixel([heat.xs[index % heat.xs.len()], heat.ys[index / heat.xs.len()]]);
            cells.add(
                &Path::rectangle([x - half[0], y - half[1]], [x + half[0], y + half[1]]),
                Paint::solid(colour(shade)),
                Tag::None,
            );
        }
        self.drawing.marks.extend(cells.into_marks());
        let [left, right] = self.ends[0];
        let start = left + Text::width_of(&heat.name) * TYPE + 10.0;
        let x = |shade: usize| start + (right - start) * shade as f64 / SHADES as f64;
        self.add(Text::new(&heat.name, [left, 12.0], TYPE, self.theme.ink).anchored(Anchor::Start));
        (0..SHADES).for_each(|shade| {
            self.add(Path::rectangle([x(shade), 7.0], [x(shade + 1) + 0.4, 18.0]).painted(Paint::solid(colour(shade))))
        });
        for (shade, anchor) in [(0, Anchor::Start), (SHADES / 2, Anchor::Middle), (SHADES, Anchor::End)] {
            if let Some(value) = known.get(known.len().saturating_sub(1) * shade / SHADES) {
                self.add(Text::new(format!("{value:.4}"), [x(shade), 29.0], TYPE, self.theme.muted).anchored(anchor));
            }
        }
    }

    /// Rules and flags, each label moved down until it is clear of the earlier ones.
    fn notes(&mut self, chart: &Chart) {
        let ([[left, right], [bottom, top]], theme) = (self.ends, self.theme);
        let mut labels = Vec::new();
        for rule in &chart.rules {
            let at = self.along(rule.axis, rule.at);
            let line = if rule.axis == 0 { [[at, top], [at, bottom]] } else { [[left, at], [right, at]] };
            self.add(Path::line(&line).painted(self.rule_paint()));
            labels.extend((rule.axis == 0).then_some(([at, top + 7.0], &rule.label, false)));
        }
        for (at, label) in &chart.flags {
            let [x, y] = self.pixel(*at);
            self.add(Path::circle([x, y], 6.0).painted(Paint::line(theme.ink, 1.6).filled(Fill::Solid(theme.accent))));
            // A flag at the top has its label beside it, and one in a valley has it underneath.
            let beside = Text::width_of(label) * TYPE * 0.55 + 12.0;
            let place = match y {
                _ if y < top + 20.0 => [if x > (left + right) / 2.0 { x - beside } else { x + beside }, y],
                _ if y < bottom - 30.0 && chart.heat.is_none() => [x, y + 22.0],
                _ => [x, y - 15.0],
            };
            labels.push((place, label, true));
        }
        let mut taken: Vec<(Xy, f64)> = Vec::new();
        for ([x, mut y], label, bold) in labels.into_iter().filter(|(_, label, _)| !label.is_empty()) {
            let half = Text::width_of(label) * TYPE * if bold { 0.55 } else { 0.5 };
            let x = x.min(right - half).max(left + half + 3.0);
            while taken.iter().any(|([u, v], reach)| (u - x).abs() < reach + half && (v - y).abs() < 14.0) {
                y += 18.0;
            }
            taken.push(([x, y], half));
            self.add(Text {
                bold,
                ..Text::new(label, [x, y], TYPE, if bold { theme.ink } else { theme.muted }).haloed(theme.page)
            });
        }
    }
}
