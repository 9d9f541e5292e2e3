//! The values that a sweep gives to one parameter.

use serde::{Deserialize, Serialize};

use crate::catalog::{Kind, Param, Setup};
use crate::model::{Error, Result};
use crate::number::Num;

/// The most points along one axis.
const MAX_POINTS: usize = 1_000;

/// A whole parameter whose range is wider than this is swept in steps that grow.
const WIDE: f64 = 500.0;

/// The part of a parameter's range to sweep. What is left out is chosen to suit the parameter.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub from: Option<Num>,
    pub to: Option<Num>,
    pub points: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub param: &'static Param,
    /// Rising, and all in range.
    pub values: Vec<Num>,
    /// Whether they rise by a factor rather than by a step.
    pub logarithmic: bool,
}

/// The multiples of a round step (1, 2 or 5 times a power of ten) that come nearest to `about` points, and both ends.
fn round_steps([from, to]: &[Num; 2], about: usize) -> Vec<Num> {
    let wanted = (to - from).to_f64() / about as f64;
    let unit = 10f64.powf(wanted.log10().floor());
    let step = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * unit * 1.5 >= wanted).unwrap_or(10.0) * unit;
    let (first, places) = ((from.to_f64() / step).ceil(), (-unit.log10().round()).max(0.0) as u32);
    let inner = (0..2 * about).map(|index| Num::rounded((first + index as f64) * step, places));
    let inner = inner.filter(|value| from < value && value < to);
    [from.clone()].into_iter().chain(inner).chain([to.clone()]).collect()
}

/// `count` points from one end to the other. Those between are rounded, by less than a tenth of a step if not `whole`.
fn even_steps([from, to]: &[Num; 2], count: usize, whole: bool, logarithmic: bool) -> Vec<Num> {
    let (low, width, last) = (from.to_f64(), (to - from).to_f64(), count.max(2) - 1);
    let places = if whole { 0 } else { (1.0 - (width / last as f64).log10().floor()).max(0.0) as u32 };
    let inner = (1..last).map(|index| {
        let share = index as f64 / last as f64;
        Num::rounded(low + if logarithmic { (width + 1.0).powf(share) - 1.0 } else { width * share }, places)
    });
    [from.clone()].into_iter().chain(inner).chain([to.clone()]).collect()
}

impl Axis {
    /// `about` is roughly how many points to take if the span does not say.
    pub(super) fn new(setup: &Setup, name: &str, span: &Span, about: usize) -> Result<Self> {
        let resolved = setup.resolve()?;
        let space = &resolved.space;
        let numeric: Vec<_> = resolved.params().into_iter().filter_map(|it| Some((it, it.ends(space)?))).collect();
        let Some((param, ([min, max], open))) = numeric.iter().find(|(param, _)| param.name == name).cloned() else {
            let known = numeric.iter().map(|(param, _)| param.name).collect::<Vec<_>>().join(", ");
            let advice = if known.is_empty() { "it has none".into() } else { format!("choose one of {known}") };
            return Err(Error::new(format!("this setup has no numeric parameter {}; {advice}", Error::quote(name))));
        };
        let refuse = |cause: String| Err(Error::new(cause).at(format!("parameter {name}")));
        let ends = [span.from.clone().unwrap_or(min.clone()), span.to.clone().unwrap_or(max.clone())];
        for end in ends.iter().filter(|end| **end != min && **end != max) {
            param.read(&end.to_string(), space)?;
        }
        let width = (&ends[1] - &ends[0]).to_f64();
        if width <= 1e-9 * ends[1].to_f64().max(1.0) || ends[1].to_f64() > 1e15 {
            let [from, to] = ends.map(|end| end.brief());
            return refuse(format!("a sweep cannot run from {from} to {to}; it must end clearly above its start"));
        }
        if let Some(points) = span.points.filter(|points| !(2..=MAX_POINTS).contains(points)) {
            return refuse(format!("a sweep takes from 2 to {MAX_POINTS} points, not {points}"));
        }
        let whole = matches!(param.kind, Kind::Whole { .. });
        let logarithmic = whole && width > WIDE && span.to.is_none();
        let excluded = [open[0] && ends[0] == min, open[1] && ends[1] == max];
        let mut values = match span.points {
            Some(points) => {
                even_steps(&ends, points + usize::from(excluded[0]) + usize::from(excluded[1]), whole, logarithmic)
            }
            None if logarithmic => even_steps(&ends, about / 2, true, true),
            None if whole && width <= about as f64 => even_steps(&ends, width as usize + 1, true, false),
            None => round_steps(&ends, about),
        };
        values.dedup();
        values.retain(|value| param.read(&value.to_string(), space).is_ok());
        Ok(Self { param, values, logarithmic })
    }
}
