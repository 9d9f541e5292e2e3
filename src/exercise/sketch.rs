//! The picture of a puzzle: a few titled panels side by side, each of bins or of a table.

use std::rc::Rc;

use crate::figure::diagram::{Area, BinArt, Canvas, Length, Setting, Term, places, slim_aspect};
pub use crate::figure::nth_colour as colour;
use crate::figure::{Drawing, Fill, Paint, Palette, Rgb, Tag, Text, Xy};
use crate::model::BinId;
use crate::packers::Packing;

/// The room that neighbouring words would like between them, in heights of the text.
const WORD_GAP: f64 = 0.8;

/// Words under a bin, or a row of a table.
#[derive(Clone, Default)]
pub struct Caption {
    lines: Vec<String>,
    /// Set if it marks something as right or as wrong.
    is_right: Option<bool>,
}

impl Caption {
    pub fn new<T: ToString>(lines: impl IntoIterator<Item = T>) -> Self {
        Self { lines: lines.into_iter().map(|line| line.to_string()).collect(), is_right: None }
    }

    pub fn judged(self, is_right: impl Into<Option<bool>>) -> Self {
        Self { is_right: is_right.into(), ..self }
    }

    fn text(&self, canvas: &Canvas, line: usize, at: Xy) -> Text {
        let text = canvas.text(&self.lines[line], at);
        match self.is_right {
            Some(is_right) => text.bold().coloured(verdict_colour(canvas, is_right)),
            None => text,
        }
    }
}

fn verdict_colour(canvas: &Canvas, is_right: bool) -> Rgb {
    canvas.theme.legible(if is_right { canvas.theme.consent } else { canvas.theme.refusal })
}

/// A rectangle in shares of its bin. It may stick out.
#[derive(Clone)]
pub struct Tile {
    pub at: Xy,
    pub size: Xy,
    pub label: String,
    /// With none, it is a reserved spot.
    pub colour: Option<Rgb>,
}

/// A bin whose contents need not be a legal packing.
#[derive(Clone, Default)]
pub struct Pot {
    pub tiles: Vec<Tile>,
    pub caption: Caption,
    /// A column of weights has no walls, and so nothing sticks out of it.
    pub is_bare: bool,
}

impl Pot {
    /// Heights with their labels and colours, from the floor up.
    pub fn stack(blocks: impl IntoIterator<Item = (f64, String, Rgb)>, caption: Caption) -> Self {
        let mut level = 0.0;
        let tile = |(height, label, colour)| {
            level += height;
            Tile { at: [0.0, level - height], size: [1.0, height], label, colour: Some(colour) }
        };
        Self { tiles: blocks.into_iter().map(tile).collect(), caption, is_bare: false }
    }

    pub fn bare(self) -> Self {
        Self { is_bare: true, ..self }
    }

    fn reach(&self, axis: usize) -> f64 {
        self.tiles.iter().map(|tile| tile.at[axis] + tile.size[axis]).fold(1.0, f64::max)
    }

    /// Whatever reaches past `limit` is cut off.
    fn draw(&self, canvas: &mut Canvas, bin: Area, limit: f64) {
        let refusal = canvas.theme.refusal;
        for tile in self.tiles.iter().filter(|tile| tile.at[1] < limit) {
            let end = [0, 1].map(|axis| (tile.at[axis] + tile.size[axis]).min(limit));
            match tile.colour {
                Some(colour) => {
                    canvas.block(bin.part(tile.at, end), &Length::new(1.0, Term::nth(0, colour), &tile.label))
                }
                None => canvas.add(bin.part(tile.at, end).path().painted(Paint::dashes(canvas.theme.muted, 1.5))),
            }
        }
        if self.is_bare {
            return;
        }
        let [right, top] = [0, 1].map(|axis| self.reach(axis).min(limit));
        let overhangs = [(top, [[0.0, 1.0], [right, top]]), (right, [[1.0, 0.0], [right, top]])];
        for (_, [from, to]) in overhangs.into_iter().filter(|(reach, _)| *reach > 1.0 + 1e-9) {
            let hatching = bin.part(from, to).path().painted(Paint::line(refusal, 2.0).filled(Fill::Hatched(refusal)));
            canvas.faded(0.55, |canvas| canvas.add(hatching));
        }
        canvas.walls(bin);
    }
}

/// Moves a single row of bins apart if their captions, which are `words` wide, need that and the area has room.
/// Gives the width that each caption may then take.
fn spread(places: &mut [Area], area: Area, words: f64, gap: f64) -> f64 {
    let (first, count) = (places[0], places.len());
    let (pitch, slot) = (first.width() + 8.0, (words + gap).min(area.width() / count as f64));
    if count == 1 || words <= pitch || slot <= pitch || places[count - 1].top > first.top {
        return pitch;
    }
    for (index, place) in places.iter_mut().enumerate() {
        let left = area.left + (index as f64 + 0.5) * slot - first.width() / 2.0;
        *place = Area::new([left, first.top], [first.width(), first.height()]);
    }
    slot
}

enum Content {
    /// `are_square` is false for bins of the line.
    Pots { pots: Vec<Pot>, are_square: bool },
    /// A packer's own bins. A caption after the last bin's stands under an empty one.
    Bins { art: BinArt, captions: Vec<Caption> },
    /// The first row is the header.
    Table(Vec<Caption>),
}

pub struct Panel {
    title: String,
    content: Content,
}

impl Panel {
    pub fn stacks(title: impl Into<String>, pots: Vec<Pot>) -> Self {
        Self { title: title.into(), content: Content::Pots { pots, are_square: false } }
    }

    pub fn squares(title: impl Into<String>, pots: Vec<Pot>) -> Self {
        Self { title: title.into(), content: Content::Pots { pots, are_square: true } }
    }

    pub fn bins(title: impl Into<String>, packing: &Packing, captions: Vec<Caption>) -> Self {
        let art = BinArt::new(packing.clone(), &Rc::new(Palette::new(&*packing.packer, &[])));
        Self { title: title.into(), content: Content::Bins { art, captions } }
    }

    pub fn table(title: impl Into<String>, rows: Vec<Caption>) -> Self {
        Self { title: title.into(), content: Content::Table(rows) }
    }

    fn captions(&self) -> Vec<&Caption> {
        match &self.content {
            Content::Pots { pots, .. } => pots.iter().map(|pot| &pot.caption).collect(),
            Content::Bins { captions, .. } | Content::Table(captions) => captions.iter().collect(),
        }
    }

    fn is_flat(&self) -> bool {
        match &self.content {
            Content::Pots { are_square, .. } => *are_square,
            Content::Bins { art, .. } => art.run().space.dims > 1,
            Content::Table(_) => false,
        }
    }

    /// The widest words in each column of a table, or under any bin, in heights of the text.
    fn word_widths(&self) -> Vec<f64> {
        let captions = self.captions();
        let lines = captions.iter().map(|caption| caption.lines.len()).max().unwrap_or(0);
        let widest = |line: usize| {
            let words = captions.iter().filter_map(|caption| caption.lines.get(line));
            words.map(|words| Text::width_of(words) + WORD_GAP).fold(0.0, f64::max)
        };
        (0..lines).map(widest).collect()
    }

    /// The width that it would like, in heights of the text.
    fn wanted_width(&self) -> f64 {
        let (count, words) = (self.captions().len() as f64, self.word_widths());
        let wanted = match self.content {
            Content::Table(_) => words.iter().sum(),
            _ if self.is_flat() => 11.0 * count.powf(0.7),
            _ => count * words.into_iter().fold(2.4, f64::max),
        };
        wanted.max(Text::width_of(&self.title)) + 1.5
    }

    fn draw_table(&self, canvas: &mut Canvas, area: Area, rows: &[Caption]) {
        let widths = self.word_widths();
        let unit = (area.width() / widths.iter().sum::<f64>()).min(1.3 * canvas.em);
        let pitch = (area.height() / rows.len() as f64).min(2.1 * canvas.em);
        for (index, row) in rows.iter().enumerate() {
            let (y, mut x) = (area.top + (index as f64 + 0.5) * pitch, area.left);
            for (column, width) in widths.iter().enumerate().take(row.lines.len()) {
                let text = row.text(canvas, column, [x + width * unit / 2.0, y]);
                let text = Text { size: text.size.min(unit), ..text };
                canvas.add(if index == 0 { text.coloured(canvas.theme.muted) } else { text });
                x += width * unit;
            }
            let (rule, right) = (y + pitch / 2.0, area.left + unit * widths.iter().sum::<f64>());
            canvas.line(&[[area.left, rule], [right, rule]], Paint::line(canvas.theme.faint, 1.5));
        }
    }

    /// `tallest` is the height of the highest stack in any panel, and `lines` the length of the longest caption, so that
    /// bins side by side are to one scale.
    fn draw(&self, canvas: &mut Canvas, area: Area, tallest: f64, lines: usize) {
        let area = canvas.heading(area, &self.title, None);
        if let Content::Table(rows) = &self.content {
            return self.draw_table(canvas, area, rows);
        }
        let (captions, under) = (self.captions(), lines as f64 * canvas.line_height() + 8.0);
        let aspect =
            if self.is_flat() { 1.0 } else { slim_aspect(area.width() - 14.0, area.height() - under, captions.len()) };
        let mut all_places = places(area, captions.len(), aspect, under, f64::MAX);
        let widest = self.word_widths().into_iter().fold(1.0, f64::max) - WORD_GAP;
        let pitch = spread(&mut all_places, area, widest * canvas.em, WORD_GAP * canvas.em);
        let room_for_words = if captions.len() == 1 { area.width() } else { pitch };
        for (index, (caption, place)) in captions.into_iter().zip(all_places).enumerate() {
            let bin = place.part([0.0; 2], [if self.is_flat() { 1.0 / tallest } else { 1.0 }, 1.0 / tallest]);
            match &self.content {
                Content::Bins { art, .. } if index < art.run().bin_count() => art.draw(canvas, index as BinId, bin),
                Content::Pots { pots, .. } => pots[index].draw(canvas, bin, tallest),
                _ => {
                    let paint = Paint::line(canvas.theme.faint, 2.0).filled(Fill::Solid(canvas.theme.bin));
                    canvas.add(bin.path().tagged(paint, Tag::Bin(index as BinId)));
                }
            }
            let has_walls = !matches!(&self.content, Content::Pots { pots, .. } if pots[index].is_bare);
            if let Some(is_right) = caption.is_right.filter(|_| has_walls) {
                canvas.add(bin.inset([-3.0; 4]).path().painted(Paint::line(verdict_colour(canvas, is_right), 3.0)));
            }
            for line in 0..caption.lines.len() {
                let size = canvas.em.min(room_for_words / widest);
                let x = bin.centre()[0].max(area.left + Text::width_of(&caption.lines[line]) * size / 2.0);
                let text =
                    caption.text(canvas, line, [x, bin.bottom + 5.0 + (line as f64 + 0.5) * canvas.line_height()]);
                canvas.add(Text { size, ..text });
            }
        }
    }
}

pub struct Sketch(pub Vec<Panel>);

impl Sketch {
    /// A stack is cut off at this height, in bins.
    const HIGHEST: f64 = 2.0;

    /// Its titles and captions, for those who cannot see it.
    pub fn in_words(&self) -> String {
        let panel = |panel: &Panel| {
            let captions: Vec<String> = panel.captions().iter().map(|caption| caption.lines.join(", ")).collect();
            format!("{}: {}.", panel.title, captions.join("; "))
        };
        self.0.iter().map(panel).collect::<Vec<_>>().join(" ")
    }

    pub fn draw(&self, setting: Setting) -> Drawing {
        let wanted: f64 = self.0.iter().map(Panel::wanted_width).sum();
        let least = if setting.present { setting.em } else { 0.65 * setting.em };
        let em = setting.em.min(setting.size[0] / wanted).max(least).floor().max(1.0);
        let mut canvas = Canvas::new(Setting { em, ..setting }, &[], &self.in_words());
        let (mut tallest, mut lines) = (1.0f64, 0);
        for panel in self.0.iter().filter(|panel| !matches!(panel.content, Content::Table(_))) {
            lines = lines.max(panel.word_widths().len());
            if let Content::Pots { pots, .. } = &panel.content {
                tallest = pots.iter().flat_map(|pot| [pot.reach(0), pot.reach(1)]).fold(tallest, f64::max);
            }
        }
        let (mut rest, width) = (canvas.area(), canvas.area().width());
        for panel in &self.0 {
            let [own, others] = rest.split_left(width * panel.wanted_width() / wanted);
            panel.draw(&mut canvas, own.inset([4.0, 0.0, em, 0.0]), tallest.min(Self::HIGHEST), lines);
            rest = others;
        }
        canvas.into_drawing()
    }
}
