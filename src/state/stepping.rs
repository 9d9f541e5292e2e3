//! Moving through the items, their beats, and a lesson's pages.

use std::rc::Rc;

use super::{Edit, State};
use crate::model::{BinId, Items};

/// Steps a second. Up to [`FASTEST_WITH_BEATS`], a step takes as long as its beats do, and this only hurries them.
pub const SPEEDS: [f64; 7] = [0.5, 1.0, 2.0, 5.0, 20.0, 200.0, 5000.0];
const FASTEST_WITH_BEATS: f64 = 2.0;

/// In a lesson, a clicker sends a longer stretch of items than this all at one press.
const MOST_ITEMS_BY_HAND: usize = 12;
const SECONDS_FOR_A_STRETCH: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Go {
    To(usize),
    /// To the first or the last step; in a lesson, of its page.
    Start,
    End,
    NextStop,
    PreviousStop,
    /// One press of a clicker: a beat, a step, or at the end of a lesson's page, a turn of the page.
    Forward,
    Back,
}

/// Steps that follow by themselves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playing {
    until: usize,
    /// Set when a clicker has sent a stretch of items: the steps a second, in place of the chosen speed.
    hurry: Option<f64>,
}

/// Where the timeline stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playhead {
    /// How many items are placed, and how many there are.
    pub step: usize,
    pub total: usize,
    /// The beat on show of the newest item's step; `None` once the step is complete.
    pub beat: Option<usize>,
    pub playing: bool,
    /// Steps a second.
    pub speed: f64,
}

/// A guess at where an item will go. The number after the last bin stands for a new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Guess {
    pub item: usize,
    pub bin: BinId,
}

impl State {
    pub fn playhead(&self) -> Playhead {
        let speed = self.playing.and_then(|playing| playing.hurry).unwrap_or(SPEEDS[self.speed]);
        Playhead { step: self.step(), total: self.total(), beat: self.beat, playing: self.playing.is_some(), speed }
    }

    /// The first and the last step of the lesson's page, or else of the run.
    fn span(&self) -> [usize; 2] {
        let total = self.total();
        match self.lesson() {
            Some((lesson, page)) => {
                let page = &lesson.pages[page];
                [page.state.step.unwrap_or(total).min(total), page.until.unwrap_or(total).min(total)]
            }
            None => [0, total],
        }
    }

    /// Whether the lesson's page shows all its text. What it holds back comes when its steps have been seen, or on request.
    pub fn is_revealed(&self) -> bool {
        let [first, last] = self.span();
        let has_stepped = self.view.has_steps() && first < last && self.step() >= last && self.beat.is_none();
        self.is_revealed || has_stepped || self.lesson().is_none_or(|(lesson, page)| lesson.pages[page].then.is_empty())
    }

    pub(super) fn reveal(&mut self) {
        let [first, last] = self.span();
        if self.view.has_steps() && first < last {
            self.go(Go::End);
        }
        self.is_revealed = true;
    }

    fn next_stop(&self) -> usize {
        self.stops().iter().copied().find(|&stop| stop > self.step()).unwrap_or(self.total())
    }

    fn previous_stop(&self) -> usize {
        self.stops().iter().copied().rfind(|&stop| stop < self.step()).unwrap_or(0)
    }

    /// Shows a step complete.
    fn jump(&mut self, target: usize) {
        if self.items().is_some() {
            self.view_mut().step = (target < self.total()).then_some(target);
        }
        (self.beat, self.hover, self.held, self.is_first_visit) = (None, None, false, false);
    }

    /// Starts the beats of the newest item's step, where they are wanted.
    pub(super) fn start_beats(&mut self) {
        let is_slow = self.playing.is_none() || self.playhead().speed <= FASTEST_WITH_BEATS;
        let is_by_hand = self.view.beats && self.playing.is_none();
        let wanted = self.view.has_beats() && (is_by_hand || (is_slow && !self.reduced_motion));
        self.beat = (wanted && self.step() > 0).then_some(0);
    }

    pub(super) fn go(&mut self, go: Go) {
        let hurried = self.playing.take().filter(|playing| playing.hurry.is_some());
        let [first, last] = self.span();
        match go {
            Go::To(target) => self.jump(target),
            Go::Start => self.jump(if first < last { first } else { 0 }),
            Go::End => self.jump(last),
            Go::NextStop => self.jump(self.next_stop()),
            Go::PreviousStop => self.jump(self.previous_stop()),
            Go::Forward => match hurried {
                Some(playing) => self.jump(playing.until),
                None => self.press_forward(),
            },
            Go::Back => self.press_back(),
        }
    }

    fn press_forward(&mut self) {
        let (step, [first, last]) = (self.step(), self.span());
        let page = self.lesson().map(|(_, page)| page);
        if let Some(beat) = self.beat.filter(|&beat| self.view.beats && beat + 1 < self.beat_count()) {
            self.beat = Some(beat + 1);
        } else if let Some(page) = page.filter(|_| !self.held && (!self.view.has_steps() || step >= last)) {
            if self.is_revealed() { self.turn_to(page + 1) } else { self.reveal() }
        } else if page.is_some() && !self.held && last.saturating_sub(first) > MOST_ITEMS_BY_HAND {
            let until = self.next_stop().min(last);
            let hurry = ((until - step) as f64 / SECONDS_FOR_A_STRETCH).max(2.0 * FASTEST_WITH_BEATS);
            self.playing = Some(Playing { until, hurry: Some(hurry) });
        } else if self.view.has_steps() {
            self.jump(step + 1);
            if self.step() > step {
                self.start_beats();
            }
        }
    }

    fn press_back(&mut self) {
        let (step, [first, last]) = (self.step(), self.span());
        let lesson = self.lesson();
        let is_at_page_start = !self.view.has_steps() || step <= first;
        if let Some(beat) = self.beat.filter(|&beat| self.view.beats && beat > 0) {
            self.beat = Some(beat - 1);
        } else if let Some((lesson, page)) = lesson.as_ref().filter(|(_, page)| *page > 0 && is_at_page_start) {
            self.turn_to(page - 1);
            self.view_mut().step = lesson.pages[page - 1].until;
        } else if lesson.is_some() && step > first && last.saturating_sub(first) > MOST_ITEMS_BY_HAND {
            self.jump(self.previous_stop().max(first));
        } else if self.view.has_steps() {
            self.jump(step.saturating_sub(1));
        }
    }

    /// The beat on show has played to its end. It is one of `count`.
    pub(super) fn end_beat(&mut self, count: usize) {
        if !self.view.beats || self.playing.is_some() {
            self.beat = self.beat.map(|beat| beat + 1).filter(|&next| next < count);
        }
    }

    pub(super) fn toggle_play(&mut self) {
        if self.playing.take().is_some() || !self.view.has_steps() {
            return;
        }
        if self.step() == self.total() {
            self.jump(0);
        }
        let [_, last] = self.span();
        let until = if self.step() < last { last } else { self.total() };
        self.playing = (until > 0).then_some(Playing { until, hurry: None });
    }

    /// The clock of a run that is playing sends so many more items.
    pub(super) fn tick(&mut self, items: usize) {
        let Some(Playing { until, .. }) = self.playing else { return };
        self.jump((self.step() + items).min(until));
        self.start_beats();
        self.playing = self.playing.filter(|_| self.step() < until.min(self.total()));
    }

    /// Adds items and leaves the first of them unplaced, for the room to guess at.
    pub(super) fn hold(&mut self, items: Rc<Items>) {
        let total = self.total();
        let step = if self.view.is_predicting() { self.step() } else { total };
        self.change(&Edit::Splice { at: None, with: items });
        if self.total() > total {
            self.jump(step);
            (self.held, self.playing) = (true, None);
        }
    }

    pub(super) fn guess(&mut self, bin: BinId) {
        self.guess = Some(Guess { item: self.step(), bin });
        if self.view.is_predicting() {
            self.jump(self.step() + 1);
            self.start_beats();
        }
    }
}
