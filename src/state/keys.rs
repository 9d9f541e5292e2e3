//! The view as the keys of a link, and back.
//!
//! A value that cannot be read is left out, and one out of range is moved to the nearest end. Either way the link
//! still opens, with a complaint.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::view::{CloseUp, LessonPlace, Named, ViewState};
use crate::catalog::{Resolved, Setup, Snapshot};
use crate::explore::{Contender, Span};
use crate::figure::Window;
use crate::game::Move;
use crate::lesson::CONTENT;
use crate::model::{BinId, Error, Result};
use crate::number::Num;

/// No proof is longer. Its own length is known only once it is made.
const MOST_CLAIMS: usize = 999;

fn switch(text: &str) -> Result<bool> {
    match text {
        "on" => Ok(true),
        "off" => Ok(false),
        _ => Err(Error::new("it must be on or off")),
    }
}

fn choice<T: Named>(text: &str) -> Result<T> {
    let found = T::ALL.iter().find(|(_, id)| *id == text).map(|(choice, _)| *choice);
    let ids = || T::ALL.iter().map(|(_, id)| *id).collect::<Vec<_>>().join(", ");
    found.ok_or_else(|| Error::new(format!("it must be one of {}", ids())))
}

fn numbers<const COUNT: usize>(text: &str) -> Result<[f64; COUNT]> {
    // The standard reader gives back exactly the float that was written. Ours also takes fractions.
    let number = |part: &str| {
        let float = part.parse::<f64>().ok().filter(|float| float.is_finite());
        float.or_else(|| Some(part.parse::<Num>().ok()?.to_f64()))
    };
    let all = text.split(',').map(number).collect::<Option<Vec<f64>>>().and_then(|all| all.try_into().ok());
    all.ok_or_else(|| {
        Error::new(if COUNT == 1 { "it must be a number".into() } else { format!("it must be {COUNT} numbers") })
    })
}

fn whole_number(text: &str) -> Result<usize> {
    text.trim().parse().map_err(|_| Error::new(format!("{} is not a whole number", Error::quote(text))))
}

fn span(text: &str) -> Result<Span> {
    let end = |text: &str| match text.trim() {
        "" => Ok(None),
        text => text.parse().map(Some).map_err(|fault| Error::unreadable(text, fault)),
    };
    let (from, to) = text.split_once(',').unwrap_or((text, ""));
    Ok(Span { from: end(from)?, to: end(to)?, points: None })
}

/// Reads keys into a view, and keeps a complaint about each that it cannot take as it stands.
struct Reader {
    view: ViewState,
    complaints: Vec<Error>,
}

impl Reader {
    fn within(&mut self, key: &str, value: f64, range: RangeInclusive<f64>) -> f64 {
        let (low, high) = range.into_inner();
        let nearest = value.clamp(low, high);
        if nearest != value {
            let cause = format!("{value} is out of range, so {nearest} is used; it must be from {low} to {high}");
            self.complaints.push(Error::new(cause).at(key));
        }
        nearest
    }

    fn number(&mut self, key: &str, text: &str, range: RangeInclusive<f64>) -> Result<f64> {
        let [value] = numbers(text)?;
        Ok(self.within(key, value, range))
    }

    /// A place that a link counts from 1, as an index.
    fn index(&mut self, key: &str, value: f64, count: usize) -> usize {
        if value.fract() != 0.0 {
            let cause = format!("{value} is not a whole number, so it is rounded down");
            self.complaints.push(Error::new(cause).at(key));
        }
        self.within(key, value.floor(), 1.0..=count as f64) as usize - 1
    }

    /// `page` must come after `lesson`, and `zoom` after `bin`, as they do in the alphabet.
    fn read(
        &mut self,
        key: &str,
        text: &str,
        resolved: &Resolved,
        pages: &dyn Fn(&str) -> Option<usize>,
    ) -> Result<()> {
        let optional = || Some(text.to_owned()).filter(|text| !text.is_empty());
        match key {
            "view" => self.view.tab = choice(text)?,
            "present" => self.view.present = switch(text)?,
            "embed" => self.view.embed = switch(text)?,
            "beats" => self.view.beats = switch(text)?,
            "hindsight" => self.view.hindsight = Some(switch(text)?),
            "mode" => self.view.game = choice(text)?,
            "over" => self.view.over = Some(choice(text)?),
            "fold" => self.view.fold = Some(switch(text)?),
            "epsilon" => self.view.projection.exaggerate = switch(text)?,
            "trials" => self.view.trials = optional().as_deref().map(whole_number).transpose()?,
            "sizes" => {
                let sizes = text.split([',', ' ']).filter(|size| !size.is_empty());
                self.view.sizes = sizes.map(whole_number).collect::<Result<_>>()?;
            }
            "omit" => self.view.omit = text.parse()?,
            "moves" => self.view.moves = Move::parse_list(text)?,
            "takeover" => self.view.takeover = whole_number(text)?,
            "with" => self.view.contenders = Contender::parse_list(text)?,
            "range" => self.view.range = span(text)?,
            "sweep" => self.view.sweep = optional(),
            "against" => self.view.against = optional(),
            "weights" => self.view.weights = optional(),
            "claim" => self.view.claim = Some(self.index(key, numbers::<1>(text)?[0], MOST_CLAIMS)),
            "turn" => self.view.camera.turn = numbers::<1>(text)?[0] % 360.0,
            "tilt" => self.view.camera.tilt = self.number(key, text, -89.0..=89.0)?,
            "explode" => self.view.camera.explode = self.number(key, text, 0.0..=1.0)?,
            "layer" => self.view.camera.layer = self.number(key, text, 0.0..=1.0)?,
            "slice" => self.view.projection.depth = self.number(key, text, 0.0..=0.999)?,
            "axes" => {
                let axes = numbers(text)?.map(|axis| self.index(key, axis, resolved.space.dims.max(2)));
                if axes[0] == axes[1] {
                    return Err(Error::new("the two axes must differ"));
                }
                self.view.projection.axes = axes;
            }
            "bin" => match numbers(text)? {
                [bin] if bin < 1.0 => return Err(Error::new(format!("there is no bin {bin}; bins count from 1"))),
                [bin] => {
                    let bin = self.index(key, bin, BinId::MAX as usize);
                    self.view.close_up = Some(CloseUp::whole(bin as BinId));
                }
            },
            "zoom" => {
                let bin = self.view.close_up.ok_or_else(|| Error::new("it needs a bin to magnify"))?.bin;
                let [zoom, x, y] = numbers(text)?;
                let zoom = self.within(key, zoom, 1.0..=Window::MOST_ZOOM);
                let [x, y] = [x, y].map(|at| self.within(key, at, 0.0..=1.0));
                self.view.close_up =
                    Some(if zoom > 1.0 { CloseUp { bin, zoom: [zoom, x, y] } } else { CloseUp::whole(bin) });
            }
            // Whoever opens the link has taken the lesson out of it.
            CONTENT => {}
            "lesson" if text.is_empty() => {}
            "lesson" => {
                pages(text).ok_or_else(|| Error::new(format!("there is no lesson {} here", Error::quote(text))))?;
                self.view.lesson = Some(LessonPlace { id: text.into(), page: 0 });
            }
            "page" => {
                let id = self.view.lesson.as_ref().ok_or_else(|| Error::new("it needs a lesson"))?.id.clone();
                let page = self.index(key, numbers::<1>(text)?[0], pages(&id).unwrap_or(1));
                self.view.lesson = Some(LessonPlace { id, page });
            }
            _ => return Err(Error::new("it is no key or parameter that Packlab knows")),
        }
        Ok(())
    }
}

/// An error under the key that it is about, unless it names that key already.
fn under_key(error: Error, key: &str) -> Error {
    if error.place() == key { error } else { error.at(key) }
}

impl ViewState {
    /// The view of a link or a saved file, with the complaints. `pages` gives a lesson's length, if there is such a one.
    pub fn read(snapshot: &Snapshot, resolved: &Resolved, pages: &dyn Fn(&str) -> Option<usize>) -> (Self, Vec<Error>) {
        let mut reader = Reader { view: Self { step: snapshot.step, ..Self::default() }, complaints: Vec::new() };
        for (key, text) in &snapshot.view {
            if let Err(error) = reader.read(key, text, resolved, pages) {
                let error = under_key(error, key);
                let place = if error.place().len() > 40 { Error::quote(error.place()) } else { error.place().into() };
                reader.complaints.push(Error::new(format!("{}, so it was left out", error.cause())).at(place));
            }
        }
        (reader.view, reader.complaints)
    }

    /// The view with one key set from what a person typed.
    pub(super) fn with_key(&self, key: &str, text: &str, resolved: &Resolved) -> Result<Self> {
        let mut reader = Reader { view: self.clone(), complaints: Vec::new() };
        reader.read(key, text, resolved, &|_| None).map_err(|error| under_key(error, key))?;
        Ok(reader.view)
    }

    /// The setup under this view, as a link or a saved file has it. What is as usual gets no key.
    pub fn snapshot(&self, setup: &Setup) -> Snapshot {
        let usual: BTreeMap<_, _> = Self::default().keys().into_iter().collect();
        let unusual = self.keys().into_iter().filter(|(key, text)| usual[key] != *text);
        Snapshot {
            setup: setup.clone(),
            step: self.step,
            view: unusual.map(|(key, text)| (key.into(), text)).collect(),
        }
    }

    /// Every key with its text, which is empty where there is no value.
    fn keys(&self) -> Vec<(&'static str, String)> {
        fn or_empty(value: Option<impl ToString>) -> String {
            value.map_or(String::new(), |value| value.to_string())
        }
        fn list<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
            values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(",")
        }
        let switch = |on: bool| if on { "on" } else { "off" }.to_owned();
        let (camera, projection) = (self.camera, self.projection);
        let zoom = self.close_up.map(|close_up| close_up.zoom).filter(|zoom| zoom[0] > 1.0);
        let range = list([&self.range.from, &self.range.to].map(|end| or_empty(end.as_ref())));
        vec![
            ("view", self.tab.id().into()),
            ("present", switch(self.present)),
            ("embed", switch(self.embed)),
            ("beats", switch(self.beats)),
            ("lesson", or_empty(self.lesson.as_ref().map(|place| &place.id))),
            ("page", or_empty(self.lesson.as_ref().map(|place| place.page + 1))),
            (CONTENT, or_empty(self.content.as_ref())),
            ("mode", self.game.id().into()),
            ("trials", or_empty(self.trials)),
            ("sizes", list(&self.sizes)),
            ("with", Contender::print_list(&self.contenders)),
            ("turn", camera.turn.to_string()),
            ("tilt", camera.tilt.to_string()),
            ("explode", camera.explode.to_string()),
            ("layer", camera.layer.to_string()),
            ("axes", list(projection.axes.map(|axis| axis + 1))),
            ("slice", projection.depth.to_string()),
            ("epsilon", switch(projection.exaggerate)),
            ("sweep", or_empty(self.sweep.as_ref())),
            ("against", or_empty(self.against.as_ref())),
            ("range", range.trim_end_matches(',').into()),
            ("weights", or_empty(self.weights.as_ref())),
            ("claim", or_empty(self.claim.map(|claim| claim + 1))),
            ("over", or_empty(self.over.map(Named::id))),
            ("bin", or_empty(self.close_up.map(|close_up| u64::from(close_up.bin) + 1))),
            ("zoom", or_empty(zoom.map(list))),
            ("fold", or_empty(self.fold.map(switch))),
            ("hindsight", or_empty(self.hindsight.map(switch))),
            ("omit", self.omit.to_string()),
            ("takeover", self.takeover.to_string()),
            ("moves", Move::print_list(&self.moves)),
        ]
    }
}
