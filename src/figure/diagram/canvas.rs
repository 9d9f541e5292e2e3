//! What a picture is drawn on. It gathers marks, and sets text and terms.

use std::ops::Deref;

use super::{Area, Setting, Term};
use crate::figure::moment::phase;
use crate::figure::{Anchor, Drawing, Mark, Paint, Path, Tag, Text, Xy};

/// It can be read as its [`Setting`].
pub struct Canvas {
    setting: Setting,
    /// What a person has chosen, in an interactive picture.
    pub inputs: Vec<f64>,
    /// What it shows. An interactive picture rewrites this, and a screen reader then speaks it.
    pub about: String,
    area: Area,
    marks: Vec<Mark>,
}

impl Deref for Canvas {
    type Target = Setting;

    fn deref(&self) -> &Setting {
        &self.setting
    }
}

impl Canvas {
    pub fn new(setting: Setting, inputs: &[f64], about: &str) -> Self {
        let area = Area::new([0.0; 2], setting.size).inset([0.3 * setting.em; 4]);
        Self { setting, area, inputs: inputs.to_vec(), about: about.into(), marks: Vec::new() }
    }

    pub fn into_drawing(self) -> Drawing {
        Drawing { size: self.setting.size, title: self.about, marks: self.marks }
    }

    /// All of it but a thin margin.
    pub fn area(&self) -> Area {
        self.area
    }

    /// Adds a footnote, and keeps all later drawing clear of it.
    pub fn keep_footnote(&mut self, words: &str) {
        self.area = self.footnote(self.area, words);
    }

    /// The distance between two lines of text.
    pub fn line_height(&self) -> f64 {
        1.35 * self.em
    }

    /// The most room that a line of text can take.
    pub fn width_of(&self, words: &str) -> f64 {
        Text::width_of(words) * self.em
    }

    pub fn add(&mut self, mark: impl Into<Mark>) {
        self.marks.push(mark.into());
    }

    /// Whatever `draw` adds stands for a term, and lights up with it.
    pub fn as_term(&mut self, term: Term, draw: impl FnOnce(&mut Self)) {
        let marks = self.apart(draw);
        self.add(Mark::group([0.0; 2], Tag::Term(term.id), marks));
    }

    pub fn faded(&mut self, opacity: f64, draw: impl FnOnce(&mut Self)) {
        let marks = self.apart(draw);
        if opacity > 0.0 {
            self.add(Mark::faded(opacity, marks));
        }
    }

    fn apart(&mut self, draw: impl FnOnce(&mut Self)) -> Vec<Mark> {
        let before = self.marks.len();
        draw(self);
        self.marks.split_off(before)
    }

    /// How far a part of the motion has come that runs between these two times, eased.
    pub fn progress(&self, from: f64, to: f64) -> f64 {
        phase(self.time, from, to)
    }

    /// A centred line of text, to be changed and added.
    pub fn text(&self, words: impl Into<String>, at: Xy) -> Text {
        Text::new(words, at, self.em, self.theme.ink)
    }

    /// The same in a quieter colour.
    pub fn note(&self, words: impl Into<String>, at: Xy) -> Text {
        self.text(words, at).coloured(self.theme.muted)
    }

    /// Adds text that stands for a term, in its colour.
    pub fn add_term(&mut self, term: Term, text: Text) {
        let text = text.coloured(self.theme.legible(term.colour));
        self.as_term(term, |canvas| canvas.add(text));
    }

    /// Adds a bold line at the top left of an area, and gives the rest of the area.
    pub fn heading(&mut self, area: Area, words: &str, term: Option<Term>) -> Area {
        let [line, rest] = area.split_top(1.6 * self.em);
        let mut text = self.text(words, [line.left, line.top + 0.65 * self.em]).anchored(Anchor::Start);
        text.bold = Text::BOLD_WIDTH * self.width_of(words) <= area.width();
        match term {
            Some(term) => self.add_term(term, text),
            None => self.add(text),
        }
        rest
    }

    /// Words broken into lines of at most this width.
    pub fn wrapped(&self, words: &str, width: f64) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for paragraph in words.split('\n') {
            let first = lines.len();
            for word in paragraph.split(' ') {
                match lines[first..].last_mut().filter(|line| self.width_of(&format!("{line} {word}")) <= width) {
                    Some(line) => *line += &format!(" {word}"),
                    None => lines.push(word.into()),
                }
            }
        }
        lines
    }

    /// Adds text in lines of at most this width, from its own place down. Gives the height that they take.
    pub fn add_lines(&mut self, text: Text, width: f64) -> f64 {
        let lines = self.wrapped(&text.text, if text.bold { width / Text::BOLD_WIDTH } else { width });
        for (row, line) in lines.iter().enumerate() {
            let at = [text.at[0], text.at[1] + row as f64 * self.line_height()];
            self.add(Text { text: line.clone(), at, ..text.clone() });
        }
        lines.len() as f64 * self.line_height()
    }

    /// Adds a quiet remark at the foot of an area, and gives the rest of the area.
    pub fn footnote(&mut self, area: Area, words: &str) -> Area {
        let height = self.wrapped(words, area.width()).len() as f64 * self.line_height();
        let first = self.note(words, [area.left, area.bottom - height + 0.8 * self.em]).anchored(Anchor::Start);
        self.add_lines(first, area.width());
        area.inset([0.0, 0.0, 0.0, height + 0.3 * self.em])
    }

    pub fn line(&mut self, points: &[Xy], paint: Paint) {
        self.add(Path::line(points).painted(paint));
    }

    /// The walls of a bin.
    pub fn walls(&mut self, area: Area) {
        self.add(area.path().painted(Paint::line(self.theme.ink, 2.0)));
    }
}
