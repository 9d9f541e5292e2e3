//! A packer's bins at one stop of a real game, over the optimum's.

use super::subject::Subject;
use crate::catalog::{Arrivals, Setup};
use crate::figure::diagram::{Area, BinArt, Canvas, places};
use crate::model::{BinId, Problem, Progress, Result, Run};
use crate::number::{Num, counted, whole};
use crate::proof::words::equals;
use crate::proof::{Claim, Fact, Picture, Relation, Term};

/// A packer's bins at one stop, and the optimum's.
#[derive(Clone)]
pub struct Score {
    name: &'static str,
    pub own: BinArt,
    best: BinArt,
}

impl Score {
    /// For each stop of a game on the line.
    pub fn of(subject: &Subject, algorithm: &str, params: &[(&str, &str)]) -> Result<Vec<Self>> {
        let source = Arrivals::Sequence(subject.resolved.sequence.map_or("", |entry| entry.id).into());
        let setup = Setup { source, ..Setup::new(Problem::Line, algorithm) };
        let resolved = params.iter().fold(setup, |setup, (name, value)| setup.with_param(name, value)).resolve()?;
        let (quiet, mut scores) = (Progress::default(), Vec::new());
        let feed = resolved.feed(&quiet)?;
        for (batch, (best, _)) in
            feed.batches.iter().filter_map(|batch| Some((batch, resolved.adversary_plan(&feed, batch.end)?)))
        {
            let [own, best] = [resolved.pack_to(&feed, batch.end, &quiet)?.packing, best.finish(&quiet)?]
                .map(|packing| BinArt::new(packing, &subject.palette));
            scores.push(Self { name: resolved.algorithm_name(), own, best });
        }
        Ok(scores)
    }

    pub fn called(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub fn counts(&self) -> [usize; 2] {
        [&self.own, &self.best].map(|art| art.run().bin_count())
    }

    fn draw(&self, canvas: &mut Canvas, area: Area) {
        let [own, best] = self.counts();
        let titles = [
            format!("{}: ALG = {}", self.name, counted(own, "bin")),
            format!("With hindsight: OPT = {}", counted(best, "bin")),
        ];
        for ((row, title), (art, term)) in
            area.rows(2).zip(titles).zip([(&self.own, Term::ALG), (&self.best, Term::OPT)])
        {
            // Both rows are to one scale.
            let room = canvas.heading(row, &title, Some(term));
            let spots = places(room, own.max(best), art.aspect(), 0.3 * canvas.em, f64::MAX);
            (0..art.run().bin_count() as BinId).zip(spots).for_each(|(bin, place)| art.draw(canvas, bin, place));
        }
    }

    pub fn picture(&self) -> Picture {
        let ([own, best], kept) = (self.counts(), self.clone());
        Picture::new(format!("{} uses {own} bins, and the optimum {best}.", self.name), move |canvas| {
            kept.draw(canvas, canvas.area())
        })
    }

    pub fn with_ratio(&self, claim: Claim) -> Claim {
        let [own, best] = self.counts();
        let ratio = equals(&(whole(own) / whole(best)).reduced().as_fraction());
        let tail = if ratio == format!("= {own}/{best}") { "" } else { &ratio };
        let terms = [Term::ALG, Term::OPT, Term::ALG, Term::OPT];
        claim.with_formula(&format!("[ALG]/[OPT] = [{own}]/[{best}] {tail}"), &terms)
    }

    pub fn reaches(&self, bound: &Num) -> Fact {
        let [own, best] = self.counts();
        Fact::new("the ratio at this stop", &(whole(own) / whole(best)), Relation::AtLeast, bound)
    }
}

/// What a bin of the line has left, as a share of it.
pub fn room(run: &Run, bin: BinId) -> Num {
    Num::ONE - run.items_in(bin).map(|item| run.size(item).width).sum::<Num>()
}
