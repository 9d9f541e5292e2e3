//! Paints a drawing into pixels, as a browser paints its SVG.

use tiny_skia::{
    Color, FillRule, FilterQuality, LineJoin, PathBuilder, Pattern, Pixmap, SpreadMode, Stroke, StrokeDash, Transform,
};
use ttf_parser::{Face, OutlineBuilder};

use crate::figure::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Text, Theme};

/// The side of the square that a dotted or a hatched fill repeats.
const PATTERN_SIDE: u32 = 8;

fn colour(colour: Rgb, opacity: f32) -> Color {
    let [red, green, blue] = colour.channels().map(|channel| channel as u8);
    Color::from_rgba8(red, green, blue, (255.0 * opacity) as u8)
}

fn solid(ink: Rgb, opacity: f32) -> tiny_skia::Paint<'static> {
    let mut paint = tiny_skia::Paint::default();
    paint.set_color(colour(ink, opacity));
    paint
}

fn stroke(width: f64, is_dashed: bool) -> Stroke {
    let width = width as f32;
    let dash = StrokeDash::new(vec![width * 2.5 + 1.5, width * 1.5 + 1.5], 0.0).filter(|_| is_dashed);
    Stroke { width, line_join: LineJoin::Round, dash, ..Stroke::default() }
}

fn outline(path: &Path) -> Option<tiny_skia::Path> {
    let mut builder = PathBuilder::new();
    for (points, is_closed) in path.parts() {
        builder.move_to(points[0][0] as f32, points[0][1] as f32);
        points[1..].iter().for_each(|&[x, y]| builder.line_to(x as f32, y as f32));
        if is_closed {
            builder.close();
        }
    }
    builder.finish()
}

/// Gathers the outlines of a line of letters, in the font's units.
struct Pen {
    builder: PathBuilder,
    advance: f32,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.builder.move_to(self.advance + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.builder.line_to(self.advance + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.builder.quad_to(self.advance + x1, y1, self.advance + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.builder.cubic_to(self.advance + x1, y1, self.advance + x2, y2, self.advance + x, y);
    }

    fn close(&mut self) {
        self.builder.close();
    }
}

pub struct Painter {
    pixmap: Pixmap,
    theme: Theme,
    /// The regular one and the bold one.
    faces: [Face<'static>; 2],
}

impl Painter {
    pub fn new([width, height]: [usize; 2], theme: Theme) -> Self {
        let faces = [dejavu::sans::regular(), dejavu::sans::bold()]
            .map(|font| Face::parse(font, 0).expect("the font is sound"));
        Self { pixmap: Pixmap::new(width as u32, height as u32).expect("a film has a size"), theme, faces }
    }

    /// Red, green, blue and alpha for each pixel.
    pub fn paint(&mut self, drawing: &Drawing) -> &[u8] {
        self.pixmap.fill(colour(self.theme.page, 1.0));
        drawing.marks.iter().for_each(|mark| self.mark(mark, Transform::identity(), 1.0));
        self.pixmap.data()
    }

    fn mark(&mut self, mark: &Mark, place: Transform, opacity: f32) {
        match mark {
            Mark::Shape { path, paint, .. } => {
                outline(path).iter().for_each(|path| self.shape(path, paint, place, opacity))
            }
            Mark::Text(text) => self.text(text, place, opacity),
            Mark::Group { offset: [x, y], opacity: own, marks, .. } => {
                marks
                    .iter()
                    .for_each(|mark| self.mark(mark, place.pre_translate(*x as f32, *y as f32), opacity * *own as f32));
            }
        }
    }

    /// The square that a fill repeats, unless it is plain.
    fn pattern(&self, fill: Fill) -> Option<Pixmap> {
        let (ground, ink, sign) = match fill {
            Fill::Dotted(ink) => (Some(ink), solid(ink.towards(Rgb::WHITE, 0.7), 1.0), Path::circle([4.0; 2], 1.3)),
            Fill::Hatched(ink) if ink == self.theme.refusal => {
                (Some(ink), solid(Rgb::WHITE, 1.0), Path::rectangle([3.0, 0.0], [5.0, 8.0]))
            }
            Fill::Hatched(ink) => (None, solid(ink, 0.6), Path::rectangle([3.4, 0.0], [4.6, 8.0])),
            Fill::None | Fill::Solid(_) => return None,
        };
        let mut square = Pixmap::new(PATTERN_SIDE, PATTERN_SIDE)?;
        square.fill(ground.map_or(Color::TRANSPARENT, |ground| colour(ground, 1.0)));
        square.fill_path(&outline(&sign)?, &ink, FillRule::Winding, Transform::identity(), None);
        Some(square)
    }

    fn shape(&mut self, path: &tiny_skia::Path, paint: &Paint, place: Transform, opacity: f32) {
        let square = self.pattern(paint.fill);
        let fill = match (paint.fill, &square) {
            (Fill::Solid(ink), _) => Some(solid(ink, opacity)),
            (_, Some(square)) => {
                let shader = Pattern::new(
                    square.as_ref(),
                    SpreadMode::Repeat,
                    FilterQuality::Bilinear,
                    opacity,
                    Transform::from_rotate(45.0),
                );
                Some(tiny_skia::Paint { shader, ..Default::default() })
            }
            _ => None,
        };
        let has_area = path.bounds().width() > 0.01 && path.bounds().height() > 0.01;
        if let Some(fill) = fill.filter(|_| has_area) {
            self.pixmap.fill_path(path, &fill, FillRule::Winding, place, None);
        }
        if let Some((ink, width)) = paint.stroke {
            self.pixmap.stroke_path(path, &solid(ink, opacity), &stroke(width, paint.dashed), place, None);
        }
    }

    fn text(&mut self, text: &Text, place: Transform, opacity: f32) {
        let (face, mut pen) = (&self.faces[usize::from(text.bold)], Pen { builder: PathBuilder::new(), advance: 0.0 });
        for glyph in text.text.chars().map(|letter| face.glyph_index(letter).unwrap_or_default()) {
            face.outline_glyph(glyph, &mut pen);
            pen.advance += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
        }
        let (size, [x, y]) = (text.size as f32, text.at.map(|at| at as f32));
        let scale = size / f32::from(face.units_per_em());
        let share_before = match text.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => 0.5,
            Anchor::End => 1.0,
        };
        let to_pixels = Transform::from_row(scale, 0.0, 0.0, -scale, -share_before * pen.advance * scale, 0.35 * size);
        let Some(letters) = pen.builder.finish().and_then(|letters| letters.transform(to_pixels)) else { return };
        let place = place.pre_translate(x, y).pre_rotate(if text.upright { -90.0 } else { 0.0 });
        if let Some(halo) = text.halo {
            self.pixmap.stroke_path(&letters, &solid(halo, opacity), &stroke(text.size * 0.3, false), place, None);
        }
        self.pixmap.fill_path(&letters, &solid(text.colour, opacity), FillRule::Winding, place, None);
    }
}
