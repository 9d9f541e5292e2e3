//! `packlab sweep`.

use clap::{ArgGroup, Args};
use serde_json::{Map, Value as Json, json};

use super::bar::with_bar;
use super::choice::Choice;
use super::settings::{params_json, settings};
use super::source::Input;
use super::{Output, TableFormat};
use crate::catalog::{OPTIMUM, Param, Resolved, Sequence, Setup};
use crate::explore::{Curve, Point, Search, Span, Sweep, Waypoint};
use crate::input::resolve_strictly;
use crate::model::{Error, Result};
use crate::number::Num;

#[derive(Args)]
#[group(skip)]
#[command(group(ArgGroup::new("task").required(true)))]
pub struct Arguments {
    /// A parameter to vary, such as delta, delta=0.35..0.45 or delta=0.35..0.45:11 for 11 points; twice for a grid
    #[arg(short, long, group = "task", value_name = "NAME[=FROM..TO[:POINTS]]")]
    vary: Vec<String>,
    /// Search the real parameters for the lowest upper bound, starting from their given values
    #[arg(long, group = "task")]
    best: bool,
    /// The algorithm's id, as listed below [default: none with an adversary, else the problem's usual one]
    #[arg(short, long, value_name = "ID")]
    algorithm: Option<String>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    input: Input,
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: TableFormat,
}

/// Reads `NAME=FROM..TO:POINTS`, in which all but the name may be left out.
fn parse_axis(text: &str) -> Result<(&str, Span)> {
    let refuse =
        || Error::new(format!("{} should be like delta or delta=0.35..0.45:11", Error::quote(text))).at("--vary");
    let (rest, points) = text.split_once(':').map_or((text, None), |(rest, points)| (rest, Some(points)));
    let (name, range) = rest.split_once('=').unwrap_or((rest, ".."));
    let (from, to) = range.split_once("..").ok_or_else(refuse)?;
    let [from, to] = [from, to].map(|end| (!end.is_empty()).then(|| end.parse().map_err(|_| refuse())).transpose());
    let points = points.map(|points| points.parse().map_err(|_| refuse())).transpose()?;
    Ok((name, Span { from: from?, to: to?, points }))
}

fn named(params: &[&Param], values: &[Num]) -> Map<String, Json> {
    params.iter().zip(values).map(|(param, value)| (param.name.into(), json!(value.to_f64()))).collect()
}

fn spelled(params: &[&Param], values: &[Num]) -> String {
    params.iter().zip(values).map(|(param, value)| format!("{} = {value}", param.name)).collect::<Vec<_>>().join(", ")
}

fn heading(resolved: &Resolved, varied: &[&Param], input: &str) -> String {
    let name = resolved.algorithm.map(|entry| entry.name).or(resolved.sequence.map(|entry| entry.name));
    let varied: Vec<&str> = varied.iter().map(|param| param.name).collect();
    let input = if resolved.algorithm.is_some() { input } else { "" };
    format!("{}: {}{input}", name.unwrap_or_default(), settings(resolved, &varied))
}

/// The point with the lowest upper bound, or else with the highest lower bound.
fn closing(sweep: &Sweep, params: &[&Param]) -> Option<String> {
    let curve = sweep.curves().into_iter().find(|curve| matches!(curve, Curve::Upper | Curve::Lower))?;
    let (word, sign) = if curve == Curve::Upper { ("lowest", 1.0) } else { ("highest", -1.0) };
    let values =
        sweep.points.iter().enumerate().filter_map(|(index, point)| Some((index, point.as_ref()?.value(curve)?)));
    let (index, value) = values.min_by(|a, b| (sign * a.1).total_cmp(&(sign * b.1)))?;
    Some(format!("The {word} {} here is {value:.6}, at {}.", curve.name(), spelled(params, &sweep.at(index))))
}

impl Arguments {
    fn sweep(&self, setup: &Setup, resolved: &Resolved, input: &str) -> Result<Output> {
        let axes = self.vary.iter().map(|text| parse_axis(text)).collect::<Result<Vec<_>>>()?;
        let mut sweep = Sweep::new(setup, &axes)?;
        with_bar("Sweeping", |progress| sweep.run(progress, |_| {}));
        let (params, curves) = (sweep.axes.iter().map(|axis| axis.param).collect::<Vec<_>>(), sweep.curves());
        if let Some(note) =
            sweep.points.iter().flatten().find_map(|point| point.note.as_ref()).filter(|_| curves.is_empty())
        {
            return Err(Error::new(note));
        }
        let point_json = |(index, point): (usize, &Point)| {
            let mut fields = named(&params, &sweep.at(index));
            fields.extend(curves.iter().map(|&curve| (curve.name().replace(' ', "_"), json!(point.value(curve)))));
            fields.extend(point.note.as_ref().map(|note| ("note".into(), json!(note))));
            Json::from(fields)
        };
        let json = json!({
            "vary": params.iter().map(|param| param.name).collect::<Json>(),
            "params": params_json(resolved),
            "points": sweep.points.iter().flatten().enumerate().map(point_json).collect::<Json>(),
        });
        let text = [heading(resolved, &params, input), closing(&sweep, &params).unwrap_or_default()];
        Ok(Output::table(self.format, &sweep.table(), text, json))
    }

    fn search(&self, setup: &Setup, resolved: &Resolved) -> Result<Output> {
        let mut search = Search::new(setup)?;
        with_bar("Searching", |progress| search.run(progress, |_| {}))?;
        let waypoint_json = |waypoint: &Waypoint| {
            let mut fields = named(&search.params, &waypoint.values);
            fields.insert("upper_bound".into(), json!(waypoint.bound));
            Json::from(fields)
        };
        let closing = search.path.last().map_or(String::new(), |best| {
            let values = spelled(&search.params, &best.values);
            format!("The best of {} settings tried gives {:.6}, at {values}.", search.tried, best.bound)
        });
        let path: Json = search.path.iter().map(waypoint_json).collect();
        let json = json!({"best": search.path.last().map(waypoint_json), "tried": search.tried, "path": path});
        Ok(Output::table(self.format, &search.table(), [heading(resolved, &search.params, ""), closing], json))
    }

    pub fn run(&self) -> Result<Output> {
        let loaded = self.input.load_any(&self.choice)?;
        let sequence = self.input.sequence.as_ref().map(|id| Sequence::find(loaded.setup.problem, id)).transpose()?;
        let optimum = sequence.filter(|entry| entry.has_lower_bound()).map(|_| OPTIMUM);
        let setup = loaded.choose(self.algorithm.as_deref().or(optimum), &self.choice)?;
        let resolved = resolve_strictly(&setup)?;
        let output = if self.best {
            self.search(&setup, &resolved)
        } else {
            self.sweep(&setup, &resolved, &loaded.input_line())
        }?;
        Ok(Output { notes: loaded.notes(self.format == TableFormat::Text, self.input.instance.is_none()), ..output })
    }
}
