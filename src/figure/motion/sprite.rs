//! The item as it is drawn on its way, and the small signs that go with it.

use crate::figure::camera::{View, shade};
use crate::figure::drawing::{between, centre, extent};
use crate::figure::labels::item_label;
use crate::figure::palette::Tone;
use crate::figure::piece::{Form, UNIT};
use crate::figure::{Fill, Look, Mark, Paint, Path, Rgb, Tag, Text, Xy};
use crate::model::Run;

/// An item's shape, which can be drawn into any box.
pub struct Sprite<'a> {
    run: &'a Run,
    look: &'a Look,
    item: usize,
    /// Its faces, with y down, in shares of the box round them all. A flat item has one.
    faces: Vec<Vec<Xy>>,
    label_size: f64,
    /// The angle by which it is drawn turned out of its box.
    tilt: f64,
}

impl<'a> Sprite<'a> {
    pub fn new(run: &'a Run, look: &'a Look, item: usize, form: Form, label_size: f64) -> Self {
        let mut faces: Vec<Vec<Xy>> = match form {
            Form::Block(_) if run.space.dims == 3 => {
                let view = View::new(&look.camera);
                (0..3).map(|axis| view.face(&UNIT, axis, true).to_vec()).collect()
            }
            Form::Block(_) => vec![Form::Block(UNIT).outline()],
            Form::Triangle(_) => vec![form.outline()],
        };
        let [low, high] = extent(&faces.concat());
        for point in faces.iter_mut().flatten() {
            let [x, y] = [0, 1].map(|axis| (point[axis] - low[axis]) / (high[axis] - low[axis]).max(f64::MIN_POSITIVE));
            *point = [x, 1.0 - y];
        }
        Self { run, look, item, faces, label_size, tilt: 0.0 }
    }

    /// Turned by this share of a quarter turn.
    pub fn tilted(self, share: f64) -> Self {
        Self { tilt: share * std::f64::consts::FRAC_PI_2, ..self }
    }

    /// The box, moved down so that the tilted item reaches no higher than the box did.
    pub fn hanging_from(&self, place: [Xy; 2]) -> [Xy; 2] {
        let drop = if self.tilt > 0.0 { place[0][1] - self.outline(place).extent()[0][1] } else { 0.0 };
        place.map(|[x, y]| [x, y + drop])
    }

    fn face_in(&self, face: usize, [low, high]: [Xy; 2]) -> Vec<Xy> {
        let place = |shares: &Xy| [0, 1].map(|axis| low[axis] + (high[axis] - low[axis]) * shares[axis]);
        let ((sin, cos), [x, y]) = (self.tilt.sin_cos(), centre([low, high]));
        let turn = |[px, py]: Xy| [x + (px - x) * cos + (py - y) * sin, y - (px - x) * sin + (py - y) * cos];
        self.faces[face].iter().map(place).map(turn).collect()
    }

    pub fn outline(&self, place: [Xy; 2]) -> Path {
        let mut path = Path::default();
        (0..self.faces.len()).for_each(|face| path.add(&self.face_in(face, place), true));
        path
    }

    /// The item without its label. A pale rim parts it from whatever it passes over.
    pub fn body(&self, place: [Xy; 2], tone: Tone) -> Vec<Mark> {
        let theme = &self.look.theme;
        let mut marks = vec![self.outline(place).painted(Paint::line(theme.page, 8.0))];
        for face in 0..self.faces.len() {
            let colour = if self.faces.len() > 1 { shade(tone.colour, face) } else { tone.colour };
            let paint = Paint::line(theme.ink, if self.faces.len() > 1 { 2.0 } else { 3.0 })
                .filled(Tone { colour, ..tone }.fill());
            marks.push(Path::polygon(&self.face_in(face, place)).painted(paint));
        }
        marks
    }

    /// Its label, unless the box is too small for one that the back row can read.
    pub fn label(&self, place: [Xy; 2], tone: Tone) -> Vec<Mark> {
        let room = match self.faces[0].len() {
            3 => {
                let corners = self.face_in(0, place);
                let middle = between(between(corners[0], corners[1], 0.5), corners[2], 1.0 / 3.0);
                place.map(|corner| [0, 1].map(|axis| middle[axis] + (corner[axis] - centre(place)[axis]) * 0.55))
            }
            _ if self.tilt > 0.0 => return Vec::new(),
            _ => place,
        };
        let lines = item_label(self.run, self.item, self.look, tone, room, self.label_size);
        lines.into_iter().filter(|line| line.size >= 13.0).map(Mark::from).collect()
    }
}

/// A few words on a coloured plate.
pub struct Sign {
    pub words: String,
    pub colour: Rgb,
    pub text_size: f64,
}

impl Sign {
    pub fn size(&self) -> Xy {
        [(Text::width_of(&self.words) + 1.0) * self.text_size, self.text_size * 1.55]
    }

    pub fn draw(&self, middle: Xy, look: &Look) -> Mark {
        let plate =
            Path::pill(middle, self.size()).painted(Paint::line(look.theme.page, 2.0).filled(Fill::Solid(self.colour)));
        let words = Text::new(&self.words, middle, self.text_size, self.colour.contrasting()).bold();
        Mark::group([0.0; 2], Tag::None, vec![plate, words.into()])
    }
}

/// A cross in a disc, which stays on a bin that had no room.
pub fn cross(middle: Xy, radius: f64, look: &Look) -> [Mark; 2] {
    let (theme, arms) = (&look.theme, Path::cross(middle, radius * 0.42));
    let disc = Paint::line(theme.page, 1.5).filled(Fill::Solid(theme.refusal));
    [Path::circle(middle, radius).painted(disc), arms.painted(Paint::line(Rgb::WHITE, radius * 0.25))]
}

/// Teeth along the top of a box, which say that it goes on beyond the canvas.
pub fn torn_edge([low, high]: [Xy; 2], look: &Look) -> Mark {
    let (left, width, depth) = (low[0] - 4.0, high[0] - low[0] + 8.0, ((high[1] - low[1]) * 0.4).min(12.0));
    let points = (width / 10.0).ceil() as usize;
    let tooth = |index: usize| [left + width * index as f64 / points as f64, low[1] + depth * (index % 2) as f64];
    let outline: Vec<Xy> =
        (0..=points).map(tooth).chain([[left + width, low[1] - 4.0], [left, low[1] - 4.0]]).collect();
    Path::polygon(&outline).painted(Paint::solid(look.theme.page))
}
