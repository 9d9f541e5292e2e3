//! Beamer slides. TeX holds a whole frame in memory, so each picture gets a frame of its own.

use super::{Drawing, Xy, tikz};

/// Text that is longer than this, in bytes, is set smaller.
const LONG_TEXT: usize = 420;

/// How much of a file to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Wrapping {
    Document,
    /// Only the frames, for `\input`.
    Frames,
}

impl Wrapping {
    pub const BOTH: [Self; 2] = [Self::Document, Self::Frames];

    /// The words on its button.
    pub fn label(self) -> &'static str {
        if self == Self::Document { "Beamer" } else { "Frames for \\input" }
    }

    pub fn file_name(self, stem: &str) -> String {
        format!("{stem}.{}.tex", if self == Self::Document { "beamer" } else { "frames" })
    }
}

/// Where a slide's text stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout<'a> {
    Under,
    /// With a line of LaTeX under both, such as a formula. It may be empty.
    Beside(&'a str),
}

/// A drawing that is already written as TikZ.
pub struct Picture {
    pub size: Xy,
    pub tikz: String,
}

/// The picture, as large as fits so many widths and heights of the text.
fn fitted(picture: &Picture, [width, height]: [f64; 2]) -> String {
    /// A slide's text area, as its width over its height. This is for slides of 16 by 9.
    const ASPECT: f64 = 1.62;
    let is_wide = picture.size[0] / picture.size[1] > ASPECT * width / height;
    let size = if is_wide { format!("{{{width}\\textwidth}}{{!}}") } else { format!("{{!}}{{{height}\\textheight}}") };
    format!("\\resizebox{size}{{%\n{}}}", picture.tikz)
}

/// One frame. `title` is plain text, and `text` is LaTeX.
pub fn frame(title: &str, drawing: Option<&Drawing>, text: &str, layout: Layout<'_>) -> String {
    let picture = drawing.map(|drawing| Picture { size: drawing.size, tikz: tikz::picture(drawing) });
    frame_round(title, picture.as_ref(), text, layout)
}

/// The same round a picture that is already written.
pub fn frame_round(title: &str, picture: Option<&Picture>, text: &str, layout: Layout<'_>) -> String {
    let size = if text.len() > LONG_TEXT { "\\scriptsize" } else { "\\footnotesize" };
    let body = match (picture, layout) {
        (None, _) => format!("{text}\n"),
        (Some(picture), Layout::Under) => {
            format!("{{\\centering {}\\par}}\\smallskip\n{size} {text}\\par\n", fitted(picture, [1.0, 0.68]))
        }
        (Some(picture), Layout::Beside(foot)) => format!(
            "\\makebox[0.6\\textwidth]{{\\raisebox{{-0.5\\height}}{{{}}}}}\\hfill\n\
             \\begin{{minipage}}[c]{{0.38\\textwidth}}\\raggedright{size}\n{text}\\end{{minipage}}\\par\\smallskip\n\
             {{\\centering\\small {foot}\\par}}\n",
            fitted(picture, [0.59, if foot.is_empty() { 0.78 } else { 0.68 }])
        ),
    };
    format!("\\begin{{frame}}[t]\n\\frametitle{{{}}}\n{body}\\end{{frame}}\n", tikz::escape(title))
}

pub fn wrap(frames: &str, wrapping: Wrapping) -> String {
    match wrapping {
        Wrapping::Frames => format!("% For \\input in a Beamer document that has \\usepackage{{tikz}}.\n{frames}"),
        Wrapping::Document => format!(
            "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n\\setbeamertemplate{{navigation symbols}}{{}}\n\
             \\begin{{document}}\n{frames}\\end{{document}}\n"
        ),
    }
}
