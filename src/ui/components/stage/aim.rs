//! What a game adds to a canvas: the bin that is pointed at, the item in hand, and an empty bin.

use yew::Callback;

use crate::figure::{Fill, Lens, Look, Mark, Paint, Path, Tag, Text, Theme, Xy};

#[derive(Clone, PartialEq)]
pub struct Aim {
    pub bin: Option<usize>,
    /// What to write on that bin, such as whose guess it is.
    pub flag: Option<&'static str>,
    /// The outline of the item where it would go, and whether it may.
    pub ghost: Option<(Vec<Xy>, bool)>,
    /// Given the bin and the point of it under the pointer, and whether that was a click.
    pub point: Callback<(usize, Xy, bool)>,
}

impl Aim {
    pub fn marks(&self, lens: &Lens, look: &Look) -> Vec<Mark> {
        let theme = &look.theme;
        let ghost = self.ghost.iter().map(|(outline, legal)| {
            let pixels: Vec<Xy> = outline.iter().map(|point| lens.pixel(point.map(|at| at.min(1.08)))).collect();
            let paint = match legal {
                true => Paint::line(theme.ink, 2.0).filled(Fill::Solid(theme.accent)),
                false => Paint::line(theme.kept[1], 2.5).filled(Fill::Hatched(theme.kept[1])),
            };
            Path::polygon(&pixels).tagged(paint, Tag::Guide)
        });
        let flag = self.flag.map(|words| {
            let size = look.text_size((lens.size[0] / Text::width_of(words) / 1.2).min(22.0));
            Text::new(words, [lens.size[0] / 2.0, size], size, theme.ink).bold().haloed(theme.bin).into()
        });
        [rim(lens.size, theme)].into_iter().chain(ghost).chain(flag).collect()
    }
}

/// The outline of a chosen bin.
pub fn rim(size: Xy, theme: &Theme) -> Mark {
    Path::rectangle([-4.0; 2], size.map(|length| length + 4.0)).tagged(Paint::line(theme.kept[0], 4.0), Tag::Guide)
}

/// The bin that would be opened next.
pub fn spare_bin(index: usize, size: Xy, look: &Look) -> Mark {
    let theme = &look.theme;
    let outline = Path::rectangle([0.0; 2], size).painted(Paint::line(theme.faint, 2.0).filled(Fill::Solid(theme.bin)));
    let words = if size[0] > 5.0 * look.text_size(16.0) { "a new bin" } else { "new" };
    let caption = Text::new(words, [size[0] / 2.0, size[1] * 0.3], look.text_size(16.0), theme.muted);
    Mark::group([0.0; 2], Tag::Bin(index as u32), vec![outline, caption.into()])
}
