//! Marks as TikZ, which needs `\usepackage{tikz}` and no library.

use std::fmt::Write;

use super::{Anchor, Drawing, Fill, Mark, Paint, Path, Rgb, Text, Xy};

/// Points a pixel: the usual picture is then 12 cm wide.
const POINTS: f64 = 0.355;
/// Pixels between the lines of a hatching, or the rows of dots.
const PATTERN_PITCH: f64 = 9.0;
/// TeX builds a path in memory, so a long one is written in several.
const PARTS_A_PATH: usize = 60;

/// In points, what fits a page. A taller picture is scaled down to this.
const TALLEST: f64 = 540.0;

pub fn picture(drawing: &Drawing) -> String {
    let scale = TALLEST / (drawing.size[1] * POINTS);
    let scaling = if scale < 1.0 { format!(", scale={scale:.3}, transform shape") } else { String::new() };
    let mut out = format!(
        "% Needs \\usepackage{{tikz}}.\n\\begin{{tikzpicture}}[x={POINTS}pt, y=-{POINTS}pt, line join=round{scaling}]\n"
    );
    let _ = writeln!(out, "\\useasboundingbox (0,0) rectangle {};", point(drawing.size));
    drawing.marks.iter().for_each(|mark| write_mark(&mut out, mark, [0.0, 0.0], 1.0));
    out + "\\end{tikzpicture}\n"
}

/// Text that pdflatex sets as it stands. A letter that its default fonts lack becomes a question mark.
pub fn escape(text: &str) -> String {
    const SYMBOLS: &[(char, &str)] = &[
        ('\\', "\\textbackslash{}"),
        ('~', "\\textasciitilde{}"),
        ('^', "\\textasciicircum{}"),
        ('<', "$<$"),
        ('>', "$>$"),
        ('|', "$|$"),
        ('"', "''"),
        ('`', "{`}"),
        ('“', "``"),
        ('”', "''"),
        ('’', "'"),
        ('‘', "{`}"),
        ('—', "---"),
        ('ε', "$\\varepsilon$"),
        ('×', "$\\times$"),
        ('≈', "$\\approx$"),
        ('−', "$-$"),
        ('≤', "$\\le$"),
        ('≥', "$\\ge$"),
        ('Δ', "$\\Delta$"),
        ('α', "$\\alpha$"),
        ('β', "$\\beta$"),
        ('λ', "$\\lambda$"),
        ('ℓ', "$\\ell$"),
        ('²', "$^2$"),
        ('³', "$^3$"),
        ('·', "$\\cdot$"),
        ('…', "\\dots{}"),
        ('–', "--"),
        ('→', "$\\to$"),
        ('°', "$^\\circ$"),
        ('√', "$\\surd$"),
        ('≠', "$\\ne$"),
        ('÷', "$\\div$"),
    ];
    let mut out = String::new();
    for letter in text.chars() {
        match (letter, SYMBOLS.iter().find(|symbol| symbol.0 == letter)) {
            (_, Some((_, command))) => out.push_str(command),
            ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => out.extend(['\\', letter]),
            ('₀'..='₉', _) => _ = write!(out, "$_{}$", letter as u32 - '₀' as u32),
            ('Ð' | 'Þ' | 'ð' | 'þ', _) => out.push('?'),
            (' '..='~' | 'À'..='ÿ', _) => out.push(letter),
            _ => out.push(if letter.is_whitespace() { ' ' } else { '?' }),
        }
    }
    out
}

fn point([x, y]: Xy) -> String {
    format!("({x:.1},{y:.1})")
}

/// Dimming mixes in white, since transparency would let hidden faces show through.
fn colour(colour: Rgb, opacity: f64) -> String {
    let [red, green, blue] = colour.towards(Rgb::WHITE, 1.0 - opacity).channels();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn write_mark(out: &mut String, mark: &Mark, origin: Xy, opacity: f64) {
    match mark {
        Mark::Shape { path, paint, .. } => write_shape(out, path, paint, origin, opacity),
        Mark::Text(text) => write_text(out, text, origin, opacity),
        Mark::Group { offset, opacity: own, marks, .. } => {
            marks.iter().for_each(|mark| write_mark(out, mark, shifted(*offset, origin), opacity * own));
        }
    }
}

fn shifted(at: Xy, origin: Xy) -> Xy {
    [at[0] + origin[0], at[1] + origin[1]]
}

fn write_shape(out: &mut String, path: &Path, paint: &Paint, origin: Xy, opacity: f64) {
    let part = |(points, closed): (&[Xy], bool)| {
        let points: Vec<String> = points.iter().map(|&at| point(shifted(at, origin))).collect();
        points.join("--") + if closed { "--cycle" } else { "" }
    };
    let parts: Vec<String> = path.parts().map(part).collect();
    let [low, high] = path.extent().map(|corner| shifted(corner, origin));
    for outline in parts.chunks(PARTS_A_PATH).map(|chunk| chunk.join(" ")) {
        if let Fill::Solid(fill) | Fill::Dotted(fill) = paint.fill {
            let _ = writeln!(out, "\\fill[fill={}] {outline};", colour(fill, opacity));
        }
        let pattern = match paint.fill {
            Fill::Hatched(ink) => Some((ink.towards(Rgb::WHITE, 0.4), "line width=0.4pt")),
            Fill::Dotted(ink) => {
                Some((ink.towards(Rgb::WHITE, 0.7), "line width=0.8pt, line cap=round, dash pattern=on 0pt off 2.3pt"))
            }
            _ => None,
        };
        if let Some((ink, style)) = pattern {
            let rise = high[1] - low[1];
            let lines = ((high[0] - low[0] + rise) / PATTERN_PITCH).ceil();
            let _ = writeln!(
                out,
                "\\begin{{scope}}\\clip {outline};\\foreach \\i in {{0,...,{lines}}} \
                 \\draw[draw={}, {style}] ({:.1}+\\i*{PATTERN_PITCH},{:.1})--++({rise:.1},-{rise:.1});\\end{{scope}}",
                colour(ink, opacity),
                low[0] - rise,
                high[1]
            );
        }
        if let Some((ink, width)) = paint.stroke {
            let dashes = if paint.dashed { ", dash pattern=on 1.6pt off 1.2pt" } else { "" };
            let _ = writeln!(
                out,
                "\\draw[draw={}, line width={:.2}pt{dashes}] {outline};",
                colour(ink, opacity),
                width * POINTS
            );
        }
    }
}

fn write_text(out: &mut String, text: &Text, origin: Xy, opacity: f64) {
    let anchor = match text.anchor {
        Anchor::Start => "mid west",
        Anchor::Middle => "mid",
        Anchor::End => "mid east",
    };
    let backing = text.halo.map_or(String::new(), |halo| format!(", fill={}", colour(halo, opacity)));
    let _ = writeln!(
        out,
        "\\node[anchor={anchor}, inner sep=1pt, scale={:.3}, font=\\normalsize\\sffamily{}, text={}{backing}{}] at {} {{{}}};",
        text.size * POINTS / 10.0,
        if text.bold { "\\bfseries" } else { "" },
        colour(text.colour, opacity),
        if text.upright { ", rotate=90" } else { "" },
        point(shifted(text.at, origin)),
        escape(&text.text)
    );
}
