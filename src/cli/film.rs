//! A range of steps as a GIF or as slides.

use std::rc::Rc;

use super::raster::Painter;
use crate::figure::beamer::{self, Wrapping};
use crate::figure::film::{self, Film, read_steps};
use crate::figure::{Exhibit, Look, Palette, Projection, Theme};
use crate::model::{Error, Progress, Result};
use crate::packers::Packing;
use crate::report::Animation;
use crate::sequences::Feed;

/// `steps` is what was given for `--steps`, and `last` the step at which the run is to stop.
pub fn of(title: &str, packing: &Packing, feed: &Feed, steps: Option<&str>, last: usize) -> Result<Film> {
    let whole = last.to_string();
    let ends = steps.unwrap_or("..").split_once("..").ok_or_else(|| Error::new("write it like 3..12"));
    let read = |(from, to): (&str, &str)| {
        read_steps([if from.is_empty() { "1" } else { from }, if to.is_empty() { &whole } else { to }], last)
    };
    let steps = ends.and_then(read).map_err(|error| error.at("--steps"))?;
    let look = Look::new(Theme::LIGHT, Rc::new(Palette::new(packing.packer.as_ref(), &feed.batches)));
    let run = Exhibit::new(Rc::new(packing.clone()), Projection::default(), look, last);
    Ok(Film { run: Exhibit { title: title.into(), fold: !feed.batches.is_empty(), ..run }, steps })
}

fn each_step(film: &Film, progress: &Progress) -> impl Iterator<Item = usize> {
    let (first, count) = (*film.steps.start(), film.steps.clone().count());
    film.steps.clone().inspect(move |step| progress.set(step - first, count))
}

pub fn gif(film: &Film, progress: &Progress) -> Vec<u8> {
    let (mut painter, mut animation) = (Painter::new(film::SIZE, film.run.look.theme), Animation::new(film::SIZE));
    for shot in each_step(film, progress).flat_map(|step| film.shots(step)) {
        animation.add(painter.paint(&film.draw(&shot)), shot.milliseconds);
    }
    animation.finish()
}

pub fn slides(film: &Film, wrapping: Wrapping, progress: &Progress) -> String {
    beamer::wrap(&each_step(film, progress).map(|step| film.slide(step)).collect::<String>(), wrapping)
}
