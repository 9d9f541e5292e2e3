//! The bounds and the measured ratio against one parameter, or over a grid of two.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::yardstick::Yardstick;
use super::{Axis, Span, TextTable, six_places};
use crate::bounds::Omit;
use crate::catalog::{Arrivals, DIMENSION, Guarantee, Kind, Param, Resolved, Setup};
use crate::model::name::{self, Name};
use crate::model::{Error, Progress, Result};
use crate::number::Num;

/// The most points in a grid.
const MAX_GRID: usize = 10_000;

/// The most items that one sweep places, over all its points. Later points go unmeasured.
const MAX_PLACED: usize = 50_000_000;

/// Something that a sweep plots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Curve {
    Upper,
    /// The heaviest bin under the weighting of this name, where there are several.
    Weighting(#[serde(deserialize_with = "name::read")] Name),
    /// The adversary's lower bound.
    Lower,
    /// Bins over the floor under the optimum; for an adversary, over the optimum at the worst stop.
    Measured,
}

impl Curve {
    pub fn name(self) -> &'static str {
        match self {
            Self::Upper => "upper bound",
            Self::Weighting(name) => name,
            Self::Lower => "lower bound",
            Self::Measured => "measured ratio",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    values: Vec<(Curve, f64)>,
    /// Why a value is missing, or weaker than it might be.
    pub note: Option<String>,
}

impl Point {
    pub fn value(&self, curve: Curve) -> Option<f64> {
        self.values.iter().find(|(known, _)| *known == curve).map(|&(_, value)| value)
    }
}

#[derive(Clone, Debug)]
pub struct Sweep {
    setup: Setup,
    /// One or two.
    pub axes: Vec<Axis>,
    /// The first axis runs fastest. `None` until the point has had its turn.
    pub points: Vec<Option<Point>>,
    /// Which of the upper bound, the lower bound and the measured ratio the parameters bear on.
    wanted: Vec<Curve>,
    /// Whether every point packs the same items.
    same_items: bool,
}

impl Sweep {
    /// Plans a sweep of one or two parameters, given by name.
    pub fn new(setup: &Setup, params: &[(&str, Span)]) -> Result<Self> {
        let about = match params {
            [_] => 80,
            [(first, _), (second, _)] if first != second => 32,
            _ => return Err(Error::new("a sweep takes one parameter, or two different ones")),
        };
        let axes = params.iter().map(|(name, span)| Axis::new(setup, name, span, about)).collect::<Result<Vec<_>>>()?;
        let count: usize = axes.iter().map(|axis| axis.values.len()).product();
        if count > MAX_GRID {
            return Err(Error::new(format!("that makes {count} points, and the limit is {MAX_GRID}")));
        }
        let resolved = setup.resolve()?;
        let is_in = |axis: &Axis, list: &[Param]| list.iter().any(|param| param.name == axis.param.name);
        let is_own = |axis: &Axis| resolved.algorithm.is_some_and(|entry| is_in(axis, entry.params));
        let has_upper = resolved.algorithm.is_some_and(|entry| !matches!(entry.guarantee, Guarantee::None(_)));
        let upper = has_upper && axes.iter().any(|axis| is_own(axis) || axis.param.name == DIMENSION.name);
        // An adversary's n only scales it. Its other parameters soon make too many items to pack.
        let lower = resolved.sequence.is_some_and(|entry| entry.has_lower_bound())
            && axes.iter().any(|axis| !is_own(axis) && axis.param.name != "n");
        let measured = !lower && !matches!(&setup.source, Arrivals::Items(items) if items.is_empty());
        let wanted = [(Curve::Upper, upper), (Curve::Lower, lower), (Curve::Measured, measured)];
        let wanted: Vec<Curve> = wanted.into_iter().filter_map(|(curve, wanted)| wanted.then_some(curve)).collect();
        if wanted.is_empty() {
            let name = resolved.algorithm_name();
            return Err(Error::new(format!("{name} has no bound to sweep; give some items to measure it on")));
        }
        let same_items = axes.iter().all(is_own) && !resolved.reacts();
        Ok(Self { setup: setup.clone(), axes, points: vec![None; count], wanted, same_items })
    }

    /// A point's place along the first axis and the second.
    fn places(&self, index: usize) -> [usize; 2] {
        [index % self.axes[0].values.len(), index / self.axes[0].values.len()]
    }

    /// The parameters' values at a point.
    pub fn at(&self, index: usize) -> Vec<Num> {
        self.axes.iter().zip(self.places(index)).map(|(axis, place)| axis.values[place].clone()).collect()
    }

    /// The setup with a point's values adopted.
    pub fn setup_at(&self, index: usize) -> Setup {
        let values = self.axes.iter().zip(self.at(index));
        values.fold(self.setup.clone(), |setup, (axis, value)| setup.with_param(axis.param.name, value))
    }

    /// The point itself or, until it has had its turn, the coarser one that stands in for it.
    pub fn nearest(&self, index: usize) -> Option<&Point> {
        let (places, width) = (self.places(index), self.axes[0].values.len());
        (0..12).find_map(|level| {
            let [column, row] = places.map(|place| place >> level << level);
            self.points[row * width + column].as_ref()
        })
    }

    /// The curves that have a value so far, the main one first.
    pub fn curves(&self) -> Vec<Curve> {
        let mut curves = Vec::new();
        for &(curve, _) in self.points.iter().flatten().flat_map(|point| &point.values) {
            if !curves.contains(&curve) {
                curves.push(curve);
            }
        }
        curves.sort_by_key(|curve| match curve {
            Curve::Upper => 0,
            Curve::Weighting(_) => 1,
            Curve::Lower => 2,
            Curve::Measured => 3,
        });
        curves
    }

    /// Fills in the points from coarse to fine: first the bounds, then the measured ratios.
    pub fn run(&mut self, progress: &Progress, mut listener: impl FnMut(&Self)) {
        let plan = self.clone();
        let mut order: Vec<usize> = (0..plan.points.len()).collect();
        order.sort_by_key(|&index| usize::BITS - plan.places(index).iter().fold(0, |a, b| a | b).trailing_zeros());
        let mut gauge = Gauge { fixed: plan.same_items.then_some(&plan.setup), yardstick: None, placed: 0 };
        let turns = plan.wanted.iter().flat_map(|&curve| order.iter().map(move |&index| (curve, index)));
        for (done, (curve, index)) in turns.enumerate() {
            let outcome = evaluate(curve, &plan.setup_at(index), &mut gauge);
            self.record(index, outcome);
            progress.set(done + 1, plan.wanted.len() * order.len());
            listener(self);
        }
    }

    /// The value of a single parameter at which the upper bound is lowest, with that bound. A real parameter's lowest
    /// point lies between the samples, so a ternary search closes in on it from the neighbours of the lowest one.
    pub fn lowest_point(&self) -> Option<(Num, f64)> {
        let [axis] = &self.axes[..] else { return None };
        let sampled = |index: usize| Some((index, self.points[index].as_ref()?.value(Curve::Upper)?));
        let (index, bound) = (0..self.points.len()).filter_map(sampled).min_by(|a, b| a.1.total_cmp(&b.1))?;
        let mut lowest = (axis.values[index].clone(), bound);
        if !matches!(axis.param.kind, Kind::Real { .. }) {
            return Some(lowest);
        }
        let mut bound_at = |at: f64| {
            let value = Num::rounded(at, 7);
            let resolved = self.setup.clone().with_param(axis.param.name, &value).resolve();
            let bound =
                resolved.and_then(|it| it.upper_bound(&Progress::default())).map_or(f64::MAX, |upper| upper.value);
            if bound < lowest.1 - 1e-9 {
                lowest = (value, bound);
            }
            bound
        };
        let neighbours = [index.saturating_sub(1), (index + 1).min(axis.values.len() - 1)];
        let [mut from, mut to] = neighbours.map(|index| axis.values[index].to_f64());
        for _ in 0..20 {
            let [left, right] = [0.45, 0.55].map(|share| from + share * (to - from));
            if bound_at(left) < bound_at(right) { to = right } else { from = left }
        }
        Some(lowest)
    }

    fn record(&mut self, index: usize, outcome: Result<Point>) {
        let new = outcome.unwrap_or_else(|error| Point { values: Vec::new(), note: Some(error.to_string()) });
        let point = self.points[index].get_or_insert_default();
        point.values.extend(new.values);
        point.note = point.note.take().or(new.note);
    }

    pub fn table(&self) -> TextTable {
        let curves = self.curves();
        let has_notes = self.points.iter().flatten().any(|point| point.note.is_some());
        let names = self.axes.iter().map(|axis| axis.param.name).chain(curves.iter().map(|curve| curve.name()));
        let row = |(index, point): (usize, &Option<Point>)| {
            let point = point.as_ref()?;
            let values = curves.iter().map(|&curve| point.value(curve).map(six_places).unwrap_or_default());
            let note = has_notes.then(|| point.note.clone().unwrap_or_default());
            Some(self.at(index).iter().map(Num::to_string).chain(values).chain(note).collect())
        };
        TextTable {
            header: names.chain(has_notes.then_some("note")).map(String::from).collect(),
            rows: self.points.iter().enumerate().filter_map(row).collect(),
        }
    }
}

/// Measures one point after another.
struct Gauge<'a> {
    /// The setup whose items every point packs, if they share any.
    fixed: Option<&'a Setup>,
    yardstick: Option<Result<Yardstick>>,
    placed: usize,
}

impl Gauge<'_> {
    fn measure(&mut self, resolved: &Resolved) -> Result<Option<f64>> {
        if self.placed > MAX_PLACED {
            return Err(Error::new(format!("not measured: one sweep packs no more than {MAX_PLACED} items in all")));
        }
        let quiet = Progress::default();
        let yardstick = match (self.yardstick.take(), self.fixed) {
            (Some(known), Some(_)) => known,
            (_, fixed) => match fixed.map_or_else(|| Ok(resolved.clone()), Setup::resolve)?.feed(&quiet) {
                Ok(feed) => Ok(Yardstick::of(&resolved.space, feed)),
                Err(error) => Err(error),
            },
        };
        let yardstick = self.yardstick.insert(yardstick).as_ref().map_err(Error::clone)?;
        self.placed += yardstick.feed.items.len();
        if resolved.algorithm.is_none() && !yardstick.feed.batches.is_empty() {
            return Ok(Some(1.0));
        }
        // A search for the optimum at each of many points could take hours, so the quick packings stand in for it.
        let mut hurried = resolved.clone();
        hurried.search_time = Duration::ZERO;
        Ok(yardstick.ratio(&hurried.pack(&yardstick.feed, &quiet)?))
    }
}

fn evaluate(curve: Curve, setup: &Setup, gauge: &mut Gauge<'_>) -> Result<Point> {
    let (resolved, quiet) = (setup.resolve()?, Progress::default());
    let value = match curve {
        Curve::Upper | Curve::Weighting(_) => {
            let upper = resolved.upper_bound(&quiet)?;
            let several = upper.weightings.iter().filter(|_| upper.weightings.len() > 1);
            let each = several.map(|heaviest| (Curve::Weighting(heaviest.name), heaviest.weight));
            return Ok(Point { values: each.chain([(Curve::Upper, upper.value)]).collect(), note: upper.caveat });
        }
        Curve::Lower => Some(resolved.lower_bound(&Omit::default(), &quiet)?.value),
        Curve::Measured => gauge.measure(&resolved)?,
    };
    Ok(Point { values: value.map(|value| (curve, value)).into_iter().collect(), note: None })
}
