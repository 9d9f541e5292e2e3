//! A range of steps as a film, for a GIF or a video; or as slides.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::diagram::{Area, Canvas, Setting};
use super::poster::tex_poster;
use super::ruler::{self, Scale};
use super::{Drawing, Entry, Exhibit, Grid, Look, Mark, Moment, Paint, Tag, Text, Window, Xy, beamer, motion, tikz};
use crate::model::{BinId, Error, Result};
use crate::packers::Beat;

/// In pixels.
pub const SIZE: [usize; 2] = [960, 540];
const MOST_STEPS: usize = 1_000;
/// A longer film shows each beat as one still, and hurries.
const MOST_SMOOTH_STEPS: usize = 24;
const FRAME_MS: u32 = 60;
/// How long a beat's end stays, so that its words can be read.
const BEAT_REST_MS: u32 = 700;
const HURRIED_BEAT_MS: u32 = 200;
const LAST_REST_MS: u32 = 2_500;
const MARGIN: f64 = 16.0;
const TITLE_HEIGHT: f64 = 36.0;
const CAPTION_HEIGHT: f64 = 66.0;

/// Reads the first and the last step, which count from 1, of a run with so many.
pub fn read_steps([from, to]: [&str; 2], total: usize) -> Result<RangeInclusive<usize>> {
    match [from, to].map(|text| text.trim().parse::<usize>().ok()) {
        _ if total == 0 => Err(Error::new("there are no steps to show")),
        [Some(from), Some(to)] if 1 <= from && from <= to && to <= total && to - from < MOST_STEPS => Ok(from..=to),
        _ => Err(Error::new(format!("give two steps from 1 to {total}, in order and spanning at most {MOST_STEPS}"))),
    }
}

/// One frame of a film.
pub struct Shot {
    step: usize,
    /// `None` once the step is complete.
    moment: Option<Moment>,
    pub milliseconds: u32,
}

pub struct Film {
    /// The run, how it looks, and its title. Its step plays no part.
    pub run: Exhibit,
    pub steps: RangeInclusive<usize>,
}

impl Film {
    /// The frames of one step, beat by beat. The last step ends with a rest.
    pub fn shots(&self, step: usize) -> Vec<Shot> {
        let beats: Rc<[Beat]> = self.run.gallery.packing.beats(step - 1).into();
        let is_smooth = self.steps.clone().count() <= MOST_SMOOTH_STEPS;
        let mut shots = Vec::new();
        for beat in 0..beats.len() {
            let count = if is_smooth { (motion::duration_ms(&beats[beat]) as u32).div_ceil(FRAME_MS) } else { 1 };
            let rest = if is_smooth { BEAT_REST_MS } else { HURRIED_BEAT_MS };
            shots.extend((1..=count).map(|frame| Shot {
                step,
                moment: Some(Moment {
                    item: step - 1,
                    beats: Rc::clone(&beats),
                    beat,
                    time: f64::from(frame) / f64::from(count),
                }),
                milliseconds: if frame < count { FRAME_MS } else { rest },
            }));
        }
        shots.extend((step == *self.steps.end()).then_some(Shot { step, moment: None, milliseconds: LAST_REST_MS }));
        shots
    }

    /// The bins keep their places through the film. If they do not all fit, it shows the rows in which something happens.
    fn bins(&self, shot: &Shot, room: Xy, look: &Look) -> Vec<Mark> {
        let (gallery, run) = (&self.run.gallery, &self.run.gallery.packing.run);
        let grid = Grid::new(&run.space, run.bins_at(*self.steps.end()), room, look);
        let focus = shot.moment.as_ref().and_then(motion::bin_in_focus).unwrap_or(run.step(shot.step - 1).bin);
        let (first_row, pitch) = (grid.corner(0)[1], grid.row_height());
        let page = ((room[1] - first_row) / pitch + 0.2).floor().max(1.0) * pitch;
        let top = ((grid.corner(focus as usize)[1] - first_row + 1.0) / page).floor() * page;
        let is_on_page = |&bin: &usize| (-1.0..page - 1.0).contains(&(grid.corner(bin)[1] - first_row - top));
        let shown: Vec<usize> =
            grid.between(top, top + room[1]).filter(|&bin| bin < run.bins_at(shot.step)).filter(is_on_page).collect();
        let (frame, grid) = (grid.frame(shown.len()), grid.scrolled(top));
        let tiles = || shown.iter().map(|&bin| (Entry::single(bin as BinId), grid.corner(bin)));
        let tile = |(entry, corner)| Mark::group(corner, Tag::None, vec![gallery.tile(entry, shot.step, &frame, look)]);
        gallery.complete(|| {
            let mut marks: Vec<Mark> = tiles().map(tile).collect();
            marks.extend(gallery.ties(tiles(), shot.step, &frame, look));
            marks.extend(
                shot.moment
                    .iter()
                    .flat_map(|moment| motion::overlay(gallery, moment, &grid, &|bin| Some(bin as usize), look)),
            );
            marks
        })
    }

    pub fn draw(&self, shot: &Shot) -> Drawing {
        let (size, packing) = (SIZE.map(|pixels| pixels as f64), &self.run.gallery.packing);
        let look = Look { moment: shot.moment.clone(), text_scale: 1.0, ..self.run.look.clone() };
        let mut canvas = Canvas::new(Setting { size, em: 19.0, ..Setting::still(look.theme) }, &[], &self.run.title);
        let [head, rest] = Area::new([0.0; 2], size).split_top(TITLE_HEIGHT + ruler::height(&look) + 4.0);
        let [stage, foot] = rest.split_top(rest.height() - CAPTION_HEIGHT);
        let stage = stage.inset([MARGIN, 0.0, MARGIN, 0.0]);
        canvas.add(Mark::group(stage.corner(), Tag::None, self.bins(shot, stage.size(), &look)));
        for band in [head, foot] {
            canvas.add(band.path().painted(Paint::solid(look.theme.page)));
        }

        let title = format!("{}: item {} of {}", self.run.title, shot.step, packing.run.items.len());
        canvas.heading(head.inset([MARGIN, 6.0, MARGIN, 0.0]), &title, None);
        let scale = Scale::new(&packing.run.space, stage.width());
        let ruler = [
            ruler::classes(&packing.run.space, &look, scale, &[]),
            ruler::pointer(&packing.run, shot.step - 1, &look, scale),
        ];
        canvas.add(Mark::group([MARGIN, TITLE_HEIGHT], Tag::None, ruler.concat()));
        let words = shot
            .moment
            .as_ref()
            .map_or_else(|| packing.explain(shot.step - 1).text, |moment| moment.beats[moment.beat].text.clone());
        let lines = canvas.wrapped(&words, stage.width());
        let (text_size, pitch) = (canvas.em.min(48.0 / lines.len() as f64), 54.0 / lines.len().max(2) as f64);
        for (row, line) in lines.into_iter().enumerate() {
            canvas.add(Text::new(
                line,
                [size[0] / 2.0, foot.top + 4.0 + (row as f64 + 0.5) * pitch],
                text_size,
                look.theme.ink,
            ));
        }
        canvas.into_drawing()
    }

    /// One step as a Beamer frame, with its sentence. If its bin would be left out, the frame shows that alone.
    pub fn slide(&self, step: usize) -> String {
        let bins = Exhibit { title: String::new(), step, until: *self.steps.end(), ..self.run.clone() };
        let packing = &self.run.gallery.packing;
        let own_bin = packing.run.step(step - 1).bin;
        let mut poster = tex_poster(std::slice::from_ref(&bins));
        if !bins.fold && own_bin as usize >= poster.most_bins {
            poster = tex_poster(&[Exhibit { only: Some((own_bin, Window::WHOLE)), ..bins }]);
        }
        let picture = beamer::Picture { size: poster.drawing.size, tikz: poster.tikz };
        let sentence = tikz::escape(&packing.explain(step - 1).text);
        beamer::frame_round(
            &format!("{}: item {step}", self.run.title),
            Some(&picture),
            &sentence,
            beamer::Layout::Under,
        )
    }
}
