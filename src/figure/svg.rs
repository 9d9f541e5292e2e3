//! Marks as SVG text. static/redraw.js reads this text, and relies on its plain form.

use std::fmt::Write;

use super::camera::shade;
use super::palette::{REDS, SAND};
use super::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Tag, Text, Theme};

const FONT: &str = "system-ui,'Segoe UI',Helvetica,Arial,sans-serif";

/// A file that stands alone.
pub fn document(drawing: &Drawing, theme: &Theme) -> String {
    let [width, height] = drawing.size.map(f64::ceil);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{FONT}\" stroke-linejoin=\"round\" role=\"img\"><title>{}</title>{}\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n{}\n</svg>\n",
        escape(&drawing.title),
        patterns(theme),
        theme.page,
        fragment(&drawing.marks)
    )
}

/// The `defs` that dotted and hatched fills refer to.
pub fn patterns(theme: &Theme) -> String {
    let mut out = String::from("<defs>");
    for colour in REDS.into_iter().flat_map(|red| [0, 1, 2].map(|axis| shade(red, axis))).chain(REDS).chain([SAND]) {
        let _ = write!(
            out,
            "<pattern id=\"dots{:x}\" width=\"9\" height=\"9\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">\
             <rect x=\"-1\" y=\"-1\" width=\"11\" height=\"11\" fill=\"{colour}\"/><circle cx=\"4.5\" cy=\"4.5\" r=\"1.3\" fill=\"{}\"/></pattern>",
            colour.0,
            colour.towards(Rgb::WHITE, 0.7)
        );
    }
    for colour in theme.kept {
        let _ = write!(
            out,
            "<pattern id=\"hatch{:x}\" width=\"7\" height=\"7\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">\
             <path d=\"M3.5 0V7\" stroke=\"{colour}\" stroke-width=\"1.2\" opacity=\".6\"/></pattern>",
            colour.0
        );
    }
    // An overhang is hatched on a solid ground, so that the item does not show through it.
    let _ = write!(
        out,
        "<pattern id=\"hatch{:x}\" width=\"10\" height=\"10\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">\
         <rect x=\"-1\" y=\"-1\" width=\"12\" height=\"12\" fill=\"{}\"/><path d=\"M5 0V10\" stroke=\"#fff\" stroke-width=\"2.5\"/></pattern>",
        theme.refusal.0, theme.refusal
    );
    out + "</defs>"
}

/// Marks for the inside of an `svg` element.
pub fn fragment<'a>(marks: impl IntoIterator<Item = &'a Mark>) -> String {
    let mut out = Out(String::new());
    marks.into_iter().for_each(|mark| out.mark(mark));
    out.0
}

pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            // XML has no way to write these.
            '\u{fffe}' | '\u{ffff}' | '\0'..='\x1f' => out.push(' '),
            _ => out.push(letter),
        }
    }
    out
}

struct Out(String);

impl Out {
    fn raw(&mut self, text: &str) -> &mut Self {
        self.0.push_str(text);
        self
    }

    /// To two places. A picture holds thousands of numbers and colours, and the general formatter is slow.
    fn number(&mut self, value: f64) -> &mut Self {
        let hundredths = (value * 100.0).round() as i64;
        let (whole, rest) = (hundredths.unsigned_abs() / 100, (hundredths.unsigned_abs() % 100) as u8);
        self.raw(if hundredths < 0 { "-" } else { "" }).digits(whole);
        if rest > 0 {
            self.0.extend(['.', char::from(b'0' + rest / 10), char::from(b'0' + rest % 10)]);
        }
        self
    }

    fn digits(&mut self, whole: u64) {
        if whole >= 10 {
            self.digits(whole / 10);
        }
        self.0.push(char::from(b'0' + (whole % 10) as u8));
    }

    fn attribute(&mut self, name: &str, value: f64) -> &mut Self {
        self.raw(" ").raw(name).raw("=\"").number(value).raw("\"")
    }

    fn colour(&mut self, name: &str, colour: Rgb) -> &mut Self {
        self.raw(" ").raw(name).raw("=\"#");
        for shift in [20, 16, 12, 8, 4, 0] {
            self.0.push(char::from(b"0123456789abcdef"[(colour.0 >> shift & 0xf) as usize]));
        }
        self.raw("\"")
    }

    fn tag(&mut self, tag: Tag) -> &mut Self {
        match tag {
            Tag::None => self,
            Tag::Bin(bin) => self.attribute("data-bin", bin.into()),
            Tag::Item(item) => self.attribute("data-item", item as f64),
            Tag::Spot => self.raw(" data-spot=\"\""),
            Tag::SubBin => self.raw(" data-subbin=\"\""),
            Tag::Kept => self.raw(" data-kept=\"\""),
            Tag::Guide => self.raw(" data-guide=\"\""),
            Tag::Fresh => self.raw(" data-fresh=\"\""),
            Tag::Chosen => self.raw(" data-chosen=\"\""),
            Tag::Lid => self.raw(" data-lid=\"\""),
            Tag::Stack => self.raw(" data-stack=\"\""),
            Tag::Magnifier => self.raw(" data-magnifier=\"\""),
            Tag::Cutting => self.raw(" data-cutting=\"\""),
            Tag::Flying => self.raw(" data-flying=\"\""),
            Tag::Overhang => self.raw(" data-overhang=\"\""),
            Tag::Term(term) => self.attribute("data-term", term.into()),
            Tag::Counter => self.raw(" data-counter=\"\""),
        }
    }

    fn mark(&mut self, mark: &Mark) {
        match mark {
            Mark::Shape { path, paint, tag } => self.shape(path, paint, *tag),
            Mark::Text(text) => self.text(text),
            Mark::Group { offset, opacity, tag, marks } => {
                self.raw("<g").tag(*tag);
                if *offset != [0.0, 0.0] {
                    self.raw(" transform=\"translate(").number(offset[0]).raw(" ").number(offset[1]).raw(")\"");
                }
                if *opacity < 1.0 {
                    self.attribute("opacity", *opacity);
                }
                self.raw(">");
                marks.iter().for_each(|mark| self.mark(mark));
                self.raw("</g>");
            }
        }
    }

    fn shape(&mut self, path: &Path, paint: &Paint, tag: Tag) {
        if path.is_empty() {
            return;
        }
        self.raw("<path d=\"");
        for (points, closed) in path.parts() {
            for (index, point) in points.iter().enumerate() {
                self.raw(if index == 0 { "M" } else { " " }).number(point[0]).raw(" ").number(point[1]);
            }
            self.raw(if closed { "Z" } else { "" });
        }
        self.raw("\"").tag(tag);
        match paint.fill {
            Fill::None => self.raw(" fill=\"none\""),
            Fill::Solid(colour) => self.colour("fill", colour),
            Fill::Dotted(colour) => self.raw(&format!(" fill=\"url(#dots{:x})\"", colour.0)),
            Fill::Hatched(colour) => self.raw(&format!(" fill=\"url(#hatch{:x})\"", colour.0)),
        };
        if let Some((colour, width)) = paint.stroke {
            self.colour("stroke", colour).attribute("stroke-width", width);
            if paint.dashed {
                self.raw(" stroke-dasharray=\"").number(width * 2.5 + 1.5).raw(" ").number(width * 1.5 + 1.5).raw("\"");
            }
        }
        self.raw("/>");
    }

    fn text(&mut self, text: &Text) {
        let [x, y] = text.at;
        // A browser sets up a font afresh for each size, so sizes are whole.
        let size = (text.size + 0.25).floor();
        self.raw("<text").attribute("x", x).attribute("y", y + size * 0.35).attribute("font-size", size);
        self.colour("fill", text.colour).raw(if text.bold { " font-weight=\"600\"" } else { "" });
        self.raw(match text.anchor {
            Anchor::Start => "",
            Anchor::Middle => " text-anchor=\"middle\"",
            Anchor::End => " text-anchor=\"end\"",
        });
        self.raw(if text.is_label { " data-label=\"\"" } else { "" });
        if text.upright {
            self.raw(" transform=\"rotate(-90 ").number(x).raw(" ").number(y).raw(")\"");
        }
        if let Some(halo) = text.halo {
            self.colour("stroke", halo).attribute("stroke-width", text.size * 0.3).raw(" paint-order=\"stroke\"");
        }
        self.raw(">").raw(&escape(&text.text)).raw("</text>");
    }
}
