//! A range of steps as a GIF, a video or slides. The page goes on drawing between their frames.

use gloo::file::Blob;

use crate::figure::beamer::{self, Wrapping};
use crate::figure::film::{self, Film};
use crate::model::{Progress, Result};
use crate::ui::annex::Annex;
use crate::ui::annex::animation::{AddFrame, TakeGif};
use crate::ui::browser::{pause, raster};

fn report(film: &Film, step: usize, progress: &Progress) {
    progress.set(step - film.steps.start(), film.steps.clone().count());
}

pub async fn gif(film: &Film, progress: &Progress) -> Result<Blob> {
    let annex = Annex::load().await;
    // An export that was cancelled has left its frames.
    annex.call(TakeGif);
    for step in film.steps.clone() {
        for shot in film.shots(step) {
            let pixels = raster::pixels(&film.draw(&shot), &film.run.look.theme).await?;
            annex.call(AddFrame(pixels.into(), shot.milliseconds));
        }
        report(film, step, progress);
    }
    Ok(Blob::new_with_options(&annex.call(TakeGif)[..], Some("image/gif")))
}

pub async fn video(film: &Film, progress: &Progress) -> Result<Blob> {
    let video = raster::Video::start(film::SIZE)?;
    for step in film.steps.clone() {
        for shot in film.shots(step) {
            video.show(&film.draw(&shot), &film.run.look.theme, shot.milliseconds).await?;
        }
        report(film, step, progress);
    }
    video.finish().await.map(Blob::from)
}

pub async fn slides(film: &Film, wrapping: Wrapping, progress: &Progress) -> String {
    let mut frames = String::new();
    for step in film.steps.clone() {
        frames += &film.slide(step);
        report(film, step, progress);
        pause().await;
    }
    beamer::wrap(&frames, wrapping)
}
