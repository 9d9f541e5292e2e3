//! A lesson as Beamer frames: each page's text, beside the picture that its link gives.

use std::rc::Rc;

use crate::bounds::overview;
use crate::catalog::Resolved;
use crate::figure::beamer::{self, Layout, Wrapping};
use crate::figure::{Drawing, Exhibit, Look, Palette, Theme, poster_for_tex, tikz, timeline};
use crate::lesson::{Exercise, Lesson, Page, prose};
use crate::model::{Progress, Result};
use crate::proof::write::slide_setting;
use crate::proof::{Proof, lower, upper};
use crate::state::{Tab, ViewState};

/// A slide shows one example of a puzzle, and this is its seed.
const SEED: u64 = 1;

fn claim_picture(proof: &Proof, view: &ViewState) -> Drawing {
    let claim = &proof.claims[view.claim.unwrap_or(proof.gist).min(proof.claims.len() - 1)];
    claim.picture.draw(slide_setting(), &claim.picture.first_inputs)
}

/// The bins at the page's last step.
fn run_picture(page: &Page, resolved: &Resolved, view: &ViewState) -> Result<Option<Drawing>> {
    let quiet = Progress::default();
    let feed = resolved.feed(&quiet)?;
    let step = page.until.unwrap_or(usize::MAX).min(feed.items.len());
    let packing = Rc::new(resolved.pack_to(&feed, step, &quiet)?.packing);
    let palette = Rc::new(Palette::new(&*packing.packer, &feed.batches));
    let weigh =
        view.weights.as_ref().zip(resolved.weights()).map(|(name, weights)| palette.weigh(Rc::new(weights), name));
    let look = Look { camera: view.camera, weigh, spotlight: false, ..Look::new(Theme::LIGHT, palette) };
    let close_up = view.close_up.filter(|close_up| (close_up.bin as usize) < packing.run.bins_at(step));
    let exhibit = Exhibit {
        fold: view.fold.unwrap_or(!feed.batches.is_empty()),
        only: close_up.map(|close_up| (close_up.bin, close_up.window())),
        ..Exhibit::new(packing, view.projection, look, step)
    };
    Ok((step > 0).then(|| poster_for_tex(&[exhibit])))
}

/// A page that shows a chart gets its run's bins in place of that.
fn picture(page: &Page) -> Result<Option<Drawing>> {
    let (setup, quiet) = (&page.state.setup, Progress::default());
    let resolved = setup.resolve()?;
    let (view, _) = ViewState::read(&page.state, &resolved, &|_| None);
    if let Some(kind) = page.puzzle() {
        return Ok(Some(kind.puzzle(SEED).sketch(&[]).draw(slide_setting())));
    }
    let proof = match view.tab {
        Tab::Upper => upper::Evidence::find(setup, &quiet).and_then(|evidence| upper::prove(setup, evidence)).ok(),
        Tab::Lower => {
            lower::Evidence::find(setup, &view.omit, &quiet).and_then(|evidence| lower::prove(setup, evidence)).ok()
        }
        Tab::Overview => {
            let map = timeline::draw(
                setup.problem.name(),
                overview::known(setup.problem),
                slide_setting().size,
                &Theme::LIGHT,
            );
            return Ok(map.map(|map| map.drawing));
        }
        _ => None,
    };
    proof.map_or_else(|| run_picture(page, &resolved, &view), |proof| Ok(Some(claim_picture(&proof, &view))))
}

fn text(page: &Page) -> String {
    let question = match &page.exercise {
        Some(Exercise::Goal(goal)) => goal.ask.clone(),
        Some(Exercise::Puzzle(kind)) => kind.puzzle(SEED).ask(),
        None => String::new(),
    };
    let mut text = prose::latex(&prose::read(&page.text));
    if !question.is_empty() {
        text += &format!("{{\\bfseries {}}}\\par\\smallskip\n", tikz::escape(&question));
    }
    if !page.then.is_empty() {
        text += &format!("\\uncover<2->{{{}}}\n", prose::latex(&prose::read(&page.then)));
    }
    text
}

pub fn of_lesson(lesson: &Lesson, wrapping: Wrapping, progress: &Progress) -> Result<String> {
    let mut frames = String::new();
    for (index, page) in lesson.pages.iter().enumerate() {
        let picture = picture(page).map_err(|error| error.at(format!("page {}", index + 1)))?;
        frames += &beamer::frame(&lesson.file.title, picture.as_ref(), &text(page), Layout::Beside(""));
        progress.set(index + 1, lesson.pages.len());
    }
    if !lesson.file.reading.is_empty() {
        let entries: String = lesson.file.reading.iter().map(|entry| prose::latex(&prose::read(entry))).collect();
        frames += &beamer::frame("Read on", None, &entries, Layout::Under);
    }
    Ok(beamer::wrap(&frames, wrapping))
}
