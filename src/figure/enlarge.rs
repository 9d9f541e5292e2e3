//! A drawing made larger as a whole, text and lines included, for a room.

use super::{Mark, Paint, Path, Text, Xy};

pub fn enlarged(marks: &[Mark], factor: f64) -> Vec<Mark> {
    let point = |at: &Xy| at.map(|coordinate| coordinate * factor);
    let enlarge = |mark: &Mark| match mark {
        Mark::Shape { path, paint, tag } => {
            let mut larger = Path::default();
            for (points, closed) in path.parts() {
                larger.add(&points.iter().map(point).collect::<Vec<_>>(), closed);
            }
            let stroke = paint.stroke.map(|(colour, width)| (colour, width * factor));
            larger.tagged(Paint { stroke, ..*paint }, *tag)
        }
        Mark::Text(text) => Mark::Text(Text { at: point(&text.at), size: text.size * factor, ..text.clone() }),
        Mark::Group { offset, opacity, tag, marks } => {
            Mark::Group { offset: point(offset), opacity: *opacity, tag: *tag, marks: enlarged(marks, factor) }
        }
    };
    marks.iter().map(enlarge).collect()
}
