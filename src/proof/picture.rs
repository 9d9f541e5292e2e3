//! A claim's picture: a function from the room that it has, the time and a person's choices to marks.

use serde::{Deserialize, Serialize};

use crate::figure::diagram::{Canvas, Setting, Term};
use crate::figure::{Drawing, Mark, Text, Theme};

/// Something that a person can press or drag. All that they have chosen is a list of numbers, the picture's inputs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// It replaces the inputs. With none to give, it is disabled.
    Button { label: String, term: Option<Term>, gives: Option<Vec<f64>> },
    /// It sets the input with this index. `reading` is its value in words.
    Slider { label: String, input: usize, range: [f64; 2], step: f64, reading: String },
}

type Controls = Box<dyn Fn(&[f64]) -> Vec<Control>>;

pub struct Picture {
    about: String,
    draw: Box<dyn Fn(&mut Canvas)>,
    /// How long its motion takes; 0 if it is still.
    pub seconds: f64,
    /// The inputs before a person has touched anything. A file shows these.
    pub first_inputs: Vec<f64>,
    controls: Option<Controls>,
    /// Whether its words say all that it does, as those of a table do.
    is_readable: bool,
}

/// Every text among these marks, but for the labels of items.
fn gather_texts(marks: Vec<Mark>, texts: &mut Vec<Text>) {
    for mark in marks {
        match mark {
            Mark::Text(text) if !text.is_label && !text.text.is_empty() => texts.push(text),
            Mark::Group { marks, .. } => gather_texts(marks, texts),
            Mark::Text(_) | Mark::Shape { .. } => {}
        }
    }
}

impl Picture {
    /// `about` says what it shows, for those who cannot see it.
    pub fn new(about: impl Into<String>, draw: impl Fn(&mut Canvas) + 'static) -> Self {
        Self {
            about: about.into(),
            draw: Box::new(draw),
            seconds: 0.0,
            first_inputs: Vec::new(),
            controls: None,
            is_readable: false,
        }
    }

    /// It moves once when its claim is shown, as [`Setting::time`] runs from 0 to 1. The end must make sense alone.
    pub fn moving(self, seconds: f64) -> Self {
        Self { seconds, ..self }
    }

    /// A person can change it. `controls` says what they can do next, and the drawing reads [`Canvas::inputs`].
    pub fn interactive(self, first_inputs: Vec<f64>, controls: impl Fn(&[f64]) -> Vec<Control> + 'static) -> Self {
        Self { first_inputs, controls: Some(Box::new(controls)), ..self }
    }

    /// With a quiet line of words under it.
    pub fn with_footnote(self, words: &'static str) -> Self {
        let inner = self.draw;
        let draw = move |canvas: &mut Canvas| {
            canvas.keep_footnote(words);
            inner(canvas);
        };
        Self { draw: Box::new(draw), ..self }
    }

    /// It is made of lines of text, and so can be printed where there are no pictures.
    pub fn readable(self) -> Self {
        Self { is_readable: true, ..self }
    }

    /// Its words, a line at a time; none unless it is [readable](Self::readable).
    pub fn lines(&self) -> Vec<String> {
        let mut texts = Vec::new();
        if self.is_readable {
            let roomy = Setting { size: [1600.0, 1200.0], ..Setting::still(Theme::LIGHT) };
            gather_texts(self.draw(roomy, &self.first_inputs).marks, &mut texts);
        }
        texts.sort_by(|a, b| a.at[1].total_cmp(&b.at[1]).then(a.at[0].total_cmp(&b.at[0])));
        let line = |level: &[Text]| level.iter().map(|text| text.text.as_str()).collect::<Vec<_>>().join("  ");
        texts.chunk_by(|a, b| a.at[1] == b.at[1]).map(line).collect()
    }

    pub fn controls(&self, inputs: &[f64]) -> Vec<Control> {
        self.controls.as_ref().map_or(Vec::new(), |controls| controls(inputs))
    }

    pub fn draw(&self, setting: Setting, inputs: &[f64]) -> Drawing {
        let mut canvas = Canvas::new(setting, inputs, &self.about);
        (self.draw)(&mut canvas);
        canvas.into_drawing()
    }
}
