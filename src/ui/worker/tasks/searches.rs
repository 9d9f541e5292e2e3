//! Tasks that search: for the optimum, over parameters, and over many inputs.

use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::list_of;
use crate::catalog::Setup;
use crate::explore::{Experiment, Point, Search, Span, Summary, Sweep, Waypoint};
use crate::model::{Items, Result, Space};
use crate::number::Num;
use crate::optimum::{self, Optimum};
use crate::ui::worker::wire::Plan;
use crate::ui::worker::{Context, Portable, Task};

/// How long an experiment searches for the optimum of each input.
const SEARCH_TIME_AN_INPUT: Duration = Duration::from_secs(1);

#[derive(Serialize, Deserialize)]
pub struct FindOptimum {
    pub space: Space,
    pub items: Rc<Items>,
    pub time: Duration,
    /// If not, only the interval comes back.
    pub with_plan: bool,
}

impl Portable for FindOptimum {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        vec![&mut self.items]
    }
}

impl Portable for Optimum {
    fn plan(&mut self) -> Option<&mut Plan> {
        Some(&mut self.plan)
    }
}

impl Task for FindOptimum {
    const NAME: &'static str = "optimum";
    type Output = Optimum;
    type Update = ();

    fn run(self, context: &mut Context<()>) -> Result<Optimum> {
        let found = optimum::find(&self.space, &self.items, self.time, &context.progress);
        Ok(if self.with_plan { found } else { Optimum { plan: Vec::new(), ..found } })
    }
}

/// A sweep of the parameters with these names. It ends with its points and its lowest point.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunSweep {
    pub setup: Setup,
    pub axes: Vec<(String, Span)>,
}

impl RunSweep {
    pub fn plan(&self) -> Result<Sweep> {
        let axes: Vec<_> = self.axes.iter().map(|(name, span)| (name.as_str(), span.clone())).collect();
        Sweep::new(&self.setup, &axes)
    }
}

impl Portable for RunSweep {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        list_of(&mut self.setup)
    }
}

impl Portable for (Vec<Option<Point>>, Option<(Num, f64)>) {}

impl Task for RunSweep {
    const NAME: &'static str = "sweep";
    type Output = (Vec<Option<Point>>, Option<(Num, f64)>);
    type Update = Vec<Option<Point>>;

    fn run(self, context: &mut Context<Self::Update>) -> Result<Self::Output> {
        let mut sweep = self.plan()?;
        sweep.run(&context.progress, |so_far| context.update(|| so_far.points.clone()));
        let lowest = sweep.lowest_point();
        Ok((sweep.points, lowest))
    }
}

/// The search for the best parameters. It gives its path, and how many settings it tried.
#[derive(Serialize, Deserialize)]
pub struct RunSearch(pub Setup);

impl Portable for RunSearch {}
impl Portable for (Vec<Waypoint>, usize) {}

impl Task for RunSearch {
    const NAME: &'static str = "search";
    type Output = (Vec<Waypoint>, usize);
    type Update = Self::Output;

    fn run(self, context: &mut Context<Self::Update>) -> Result<Self::Output> {
        let mut search = Search::new(&self.0)?;
        search.run(&context.progress, |so_far| context.update(|| (so_far.path.clone(), so_far.tried)))?;
        Ok((search.path, search.tried))
    }
}

#[derive(Serialize, Deserialize)]
pub struct RunExperiment(pub Experiment);

impl Portable for RunExperiment {
    fn lists(&mut self) -> Vec<&mut Rc<Items>> {
        self.0.lists()
    }
}

impl Portable for Vec<Summary> {}

impl Task for RunExperiment {
    const NAME: &'static str = "experiment";
    type Output = Vec<Summary>;
    type Update = Vec<Summary>;

    fn run(mut self, context: &mut Context<Self::Update>) -> Result<Self::Output> {
        self.0.run(SEARCH_TIME_AN_INPUT, &context.progress, |so_far| context.update(|| so_far.summaries.clone()))?;
        Ok(self.0.summaries)
    }
}
