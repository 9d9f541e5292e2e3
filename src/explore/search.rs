//! "Find the best": the real parameters that give the lowest upper bound.

use serde::{Deserialize, Serialize};

use super::downhill::{Landscape, Vertex, descend};
use super::{TextTable, six_places};
use crate::bounds::upper::BUDGET;
use crate::catalog::{Guarantee, Kind, Param, Setup};
use crate::model::{Error, Progress, Result, Value};
use crate::number::Num;

/// The decimal places of the values that are tried.
const PLACES: u32 = 8;

/// The effort of all the bounds together, in their steps: a few seconds.
const TOTAL_BUDGET: u64 = 250_000_000;

/// The effort of each bound on the way. The start and the end get the usual budget, which is far larger.
const QUICK_BUDGET: u64 = 500_000;

/// The effort of building a packer and its class table, for each class.
const EFFORT_A_CLASS: u64 = 1_000;

/// A gain below this does not show in six places.
const UNSEEN: f64 = 1e-7;

/// How far each descent first reaches, as a share of each range. A simplex can collapse on a crease before it reaches
/// the lowest point; a fresh one, facing the other way, goes on from there.
const REACHES: [f64; 6] = [0.2, -0.1, 0.03, -0.01, 0.003, -0.001];

/// A setting on the search's way down.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Waypoint {
    /// One for each of [`Search::params`].
    pub values: Vec<Num>,
    pub bound: f64,
}

#[derive(Clone, Debug)]
pub struct Search {
    setup: Setup,
    pub params: Vec<&'static Param>,
    /// The start, then each setting that was the best so far. The last is the result.
    pub path: Vec<Waypoint>,
    /// How many bounds have been computed.
    pub tried: usize,
}

impl Search {
    /// Plans a search from the setup's own values.
    pub fn new(setup: &Setup) -> Result<Self> {
        let resolved = setup.resolve()?;
        let is_tied = resolved.values.get("tie") == Some(&Value::Text("on".into()));
        let is_free = |param: &&Param| matches!(param.kind, Kind::Real { .. }) && !(is_tied && param.name == "alpha");
        let entry = resolved.algorithm.filter(|entry| matches!(entry.guarantee, Guarantee::Computed(_)));
        let params: Vec<_> = entry.into_iter().flat_map(|entry| entry.params).filter(is_free).collect();
        if params.is_empty() {
            let name = resolved.algorithm_name();
            return Err(Error::new(format!("{name} has no computed bound with real parameters to search over")));
        }
        Ok(Self { setup: setup.clone(), params, path: Vec::new(), tried: 0 })
    }

    /// The setup with these values adopted.
    pub fn setup_with(&self, values: &[Num]) -> Setup {
        let values = self.params.iter().zip(values);
        values.fold(self.setup.clone(), |setup, (param, value)| setup.with_param(param.name, value))
    }

    pub fn run(&mut self, progress: &Progress, mut listener: impl FnMut(&Self)) -> Result<()> {
        let resolved = self.setup.resolve()?;
        let ends = self.params.iter().filter_map(|param| param.ends(&resolved.space));
        let ranges = ends.map(|(ends, _)| ends.map(|end| end.to_f64())).collect();
        let values: Vec<Num> = self.params.iter().map(|param| resolved.values.number(param.name)).collect();
        let mut walk = Walk { search: self, listener: &mut listener, ranges, spent: 0, stage: 0, progress, best: None };
        let bound = walk.bound(&values, BUDGET)?;
        let at = values.iter().zip(&walk.ranges).map(|(value, [min, max])| (value.to_f64() - min) / (max - min));
        let start = Vertex { at: at.collect(), height: bound };
        walk.note(Waypoint { values, bound });
        walk.explore(start);
        walk.shorten()?;
        progress.set(1, 1);
        Ok(())
    }

    pub fn table(&self) -> TextTable {
        let names = ["step"].into_iter().chain(self.params.iter().map(|param| param.name)).chain(["upper bound"]);
        let row = |(step, waypoint): (usize, &Waypoint)| {
            let values = waypoint.values.iter().map(Num::to_string);
            [step.to_string()].into_iter().chain(values).chain([six_places(waypoint.bound)]).collect()
        };
        TextTable { header: names.map(String::from).collect(), rows: self.path.iter().enumerate().map(row).collect() }
    }
}

/// A search under way. It moves in the unit cube, each axis of which stands for a parameter's range.
struct Walk<'a> {
    search: &'a mut Search,
    listener: &'a mut dyn FnMut(&Search),
    ranges: Vec<[f64; 2]>,
    spent: u64,
    /// How many descents are done.
    stage: usize,
    progress: &'a Progress,
    best: Option<Waypoint>,
}

impl Walk<'_> {
    fn bound(&mut self, values: &[Num], budget: u64) -> Result<f64> {
        let setup = self.search.setup_with(values);
        self.search.tried += 1;
        self.spent += EFFORT_A_CLASS;
        let upper = setup.resolve()?.upper_bound_within(budget, &Progress::default())?;
        self.spent += upper.effort + EFFORT_A_CLASS * upper.classes.len() as u64;
        let by_effort = (self.spent * 100 / TOTAL_BUDGET) as usize;
        self.progress.set(by_effort.max(self.stage * 100 / (2 * REACHES.len() + 1)), 101);
        (self.listener)(self.search);
        Ok(upper.value)
    }

    fn note(&mut self, waypoint: Waypoint) {
        let path = &mut self.search.path;
        if path.last().is_none_or(|last| waypoint.bound < last.bound - 10.0 * UNSEEN) {
            path.push(waypoint.clone());
        }
        if self.best.as_ref().is_none_or(|best| waypoint.bound < best.bound) {
            self.best = Some(waypoint);
        }
    }

    /// Descends from the start, and then from the lowest of a spread of settings, in case the start lies in a hollow.
    fn explore(&mut self, start: Vertex) -> Option<()> {
        let dims = start.at.len();
        self.settle(start)?;
        let mut spread = Vec::new();
        for index in 1..=20 * dims {
            // Multiples of these irrationals spread evenly over the cube.
            let steps = [2f64, 3.0, 5.0, 7.0].into_iter().cycle().take(dims);
            spread.push(Vertex::on(self, steps.map(|prime| (index as f64 * prime.sqrt()).fract()).collect())?);
        }
        self.settle(spread.into_iter().min_by(|a, b| a.height.total_cmp(&b.height))?)
    }

    fn settle(&mut self, mut vertex: Vertex) -> Option<()> {
        for reach in REACHES {
            vertex = descend(self, vertex, reach)?;
            self.stage += 1;
        }
        Some(())
    }

    /// Ends the path on the shortest decimals that give the same bound.
    fn shorten(&mut self) -> Result<()> {
        let Some(mut best) = self.best.take() else { return Ok(()) };
        let limit = best.bound + UNSEEN;
        for axis in 0..best.values.len() {
            for places in 1..PLACES {
                let mut values = best.values.clone();
                values[axis] = Num::rounded(values[axis].to_f64(), places);
                if let Ok(bound) = self.bound(&values, QUICK_BUDGET)
                    && bound <= limit
                {
                    best = Waypoint { values, bound };
                    break;
                }
            }
        }
        best.bound = self.bound(&best.values, BUDGET)?;
        let path = &mut self.search.path;
        path.truncate(path.partition_point(|earlier| earlier.bound > best.bound + 10.0 * UNSEEN).max(1));
        if best.bound < path[0].bound - UNSEEN {
            path.push(best);
        }
        Ok(())
    }
}

impl Landscape for Walk<'_> {
    fn height(&mut self, at: &[f64]) -> Option<f64> {
        if self.spent > TOTAL_BUDGET {
            return None;
        }
        // Just inside the ends, which may be excluded. Beyond them the ground rises, and leads the simplex back.
        let inside = |share: &f64| share.clamp(1e-7, 1.0 - 1e-7);
        let beyond: f64 = at.iter().map(|share| (share - inside(share)).abs()).sum();
        let value = |(share, [min, max]): (&f64, &[f64; 2])| Num::rounded(min + inside(share) * (max - min), PLACES);
        let values: Vec<Num> = at.iter().zip(&self.ranges).map(value).collect();
        let Ok(bound) = self.bound(&values, QUICK_BUDGET) else { return Some(f64::INFINITY) };
        self.note(Waypoint { values, bound });
        Some(bound + beyond)
    }
}
