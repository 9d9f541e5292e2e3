//! `packlab bound`: a ratio with its witness.

use clap::Args;
use serde_json::{Value as Json, json};

use super::bar::with_bar;
use super::options::Subject;
use super::settings::{params_json, settings};
use super::table::paragraph;
use super::{Output, TextOrJson};
use crate::bounds::upper::{Origin, Upper};
use crate::bounds::{Binds, Lower, Omit};
use crate::catalog::{REBUILT, Resolved, Sequence};
use crate::explore::TextTable;
use crate::input::resolve_strictly;
use crate::model::Result;
use crate::number::Num;

/// A longer fraction is left to the JSON.
const LONGEST_FRACTION: usize = 20;

#[derive(Args)]
#[command(mut_arg("algorithm", |arg| arg.help("The algorithm whose ratio is bounded from above")))]
#[command(mut_arg("sequence", |arg| arg.help("The adversary that bounds every online algorithm's ratio from below")))]
pub struct Bound {
    #[command(flatten)]
    subject: Subject,
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: TextOrJson,
}

fn figure(value: f64, exact: Option<&Num>) -> String {
    match exact.map(Num::fraction).filter(|fraction| fraction.len() <= LONGEST_FRACTION) {
        Some(fraction) if fraction.contains('/') => match exact.and_then(|exact| (exact * 1_000_000).to_integer()) {
            Some(millionths) => format!("{fraction} = {}", Num::decimal(millionths, 6)),
            None => format!("{fraction} ≈ {value:.6}"),
        },
        Some(whole) => whole,
        None => format!("{value:.6}"),
    }
}

/// An object without its nulls, so that a field appears only where it applies.
fn pruned(mut object: Json) -> Json {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
    }
    object
}

fn upper_witness(upper: &Upper) -> Json {
    let contents = |contents: &[(usize, u64)]| -> Json {
        contents
            .iter()
            .map(|&(class, count)| json!({"class": upper.classes[class].class.name, "count": count}))
            .collect()
    };
    let classes = upper.classes.iter().map(|row| {
        let (above, up_to) = (row.class.above.to_string(), row.class.up_to.to_string());
        json!({"class": row.class.name, "above": above, "up_to": up_to, "weights": row.weights, "densities": row.densities})
    });
    let bins = upper.weightings.iter().map(|bin| {
        let sand = json!({"volume": bin.sand_volume, "weight": bin.sand_weight});
        json!({
            "weighting": bin.name, "description": bin.about, "weight": bin.weight,
            "contents": contents(&bin.contents), "sand": sand, "decides": bin.decides,
        })
    });
    let cut_off = upper.cut_off.iter().map(|bin| {
        json!({"weighting": upper.weightings[bin.weighting].name, "weight": bin.weight, "contents": contents(&bin.contents)})
    });
    let cases =
        upper.endings.iter().map(|it| json!({"red_space": it.space, "y": it.mix.to_f64(), "weight": it.weight}));
    // On the line, a light case may not have its best y, so only the worst is given.
    let is_each_best = upper.exact.is_none() || upper.source != Origin::Computed;
    let cases = (is_each_best && upper.endings.len() > 2).then(|| cases.collect::<Json>());
    let product = upper.product.as_ref().filter(|product| !product.bounds.is_empty());
    pruned(match upper.source {
        Origin::Cited { by } => json!({"by": by, "cases": cases}),
        Origin::Computed => json!({
            "classes": classes.collect::<Json>(),
            "heaviest_bins": bins.collect::<Json>(),
            "before_packing_test": upper.by_conditions,
            "cut_off": cut_off.collect::<Json>(),
            "cases": cases,
            "pairs": product.map(|it| json!({"bounds": it.bounds, "worst": it.worst, "lambda": it.lambda.to_f64()})),
        }),
    })
}

fn upper_json(resolved: &Resolved, upper: &Upper) -> Json {
    pruned(json!({
        "kind": "upper",
        "value": upper.value,
        "exact": upper.exact.as_ref().map(Num::fraction),
        "source": if upper.source == Origin::Computed { "computed" } else { "cited" },
        "published": upper.published.map(|published| json!({"value": published.text, "by": published.by})),
        "params": params_json(resolved),
        "method": upper.method,
        "caveat": upper.caveat,
        "standing": upper.standing,
        "witness": upper_witness(upper),
    }))
}

fn class_table(upper: &Upper) -> TextTable {
    let headings = upper.weightings.iter().flat_map(|bin| [bin.name.to_owned(), format!("{} density", bin.name)]);
    let mut table = TextTable::new(["class".into(), "sizes".into()].into_iter().chain(headings));
    for row in &upper.classes {
        let sizes = format!("({}, {}]", row.class.above.brief(), row.class.up_to.brief());
        let figures = row.weights.iter().zip(&row.densities).flat_map(|(weight, density)| {
            [weight.map_or(String::new(), |weight| format!("{weight:.6}")), format!("{density:.6}")]
        });
        table.push([row.class.name.clone(), sizes].into_iter().chain(figures));
    }
    table
}

fn upper_text(resolved: &Resolved, upper: &Upper) -> String {
    let value = figure(upper.value, upper.exact.as_ref());
    let mut text = format!(
        "{}: {}\nThe asymptotic ratio is at most {value}.\n",
        resolved.algorithm_name(),
        settings(resolved, &[])
    );
    text.extend(upper.published.map(|published| format!("Published: {} ({}).\n", published.text, published.by)));
    text.extend(upper.standing.as_deref().map(paragraph));
    text += &format!("\n{}", paragraph(&upper.method));
    text.extend(upper.caveat.as_deref().map(paragraph));
    if upper.source == Origin::Computed {
        let mut bins = TextTable::new(["weighting", "weight", "of it sand", "", "heaviest bin"]);
        let cut_off =
            upper.cut_off.iter().map(|bin| (bin.weighting, bin.weight, None, "cannot be packed", &bin.contents));
        let heaviest = upper.weightings.iter().enumerate().map(|(index, bin)| {
            (index, bin.weight, Some(bin.sand_weight), if bin.decides { "the bound" } else { "" }, &bin.contents)
        });
        for (weighting, weight, sand, verdict, contents) in heaviest.chain(cut_off) {
            let sand = sand.map_or(String::new(), |sand| format!("{sand:.6}"));
            let name = upper.weightings[weighting].name.into();
            bins.push([name, format!("{weight:.6}"), sand, verdict.into(), upper.describe(contents)]);
        }
        text += &format!("\n{}\n{}", class_table(upper).text(), bins.text());
    }
    text
}

fn lower_json(resolved: &Resolved, lower: &Lower) -> Json {
    let stops = lower.stops.iter().map(|stop| {
        pruned(json!({
            "batch": stop.label, "size": stop.size.to_string(), "items_per_n": stop.items.fraction(),
            "opt_per_n": stop.optimum.fraction(), "ratio": stop.ratio, "tight": stop.tight,
            "weight": stop.weighed.as_ref().map(|weighed| weighed.weight.fraction()),
            "heaviest": stop.weighed.as_ref().map(|weighed| weighed.heaviest.fraction()),
        }))
    });
    let patterns = lower.patterns.iter().map(|pattern| {
        // A count can pass 2^63 in ten dimensions.
        let count = |count: &Num| count.to_integer().map_or_else(|| json!(count.to_f64()), Json::from);
        json!({"counts": pattern.counts.iter().map(count).collect::<Json>(), "share": pattern.share, "opens": pattern.opens})
    });
    pruned(json!({
        "kind": "lower",
        "value": lower.value,
        "exact": lower.exact.as_ref().map(Num::fraction),
        "source": "computed",
        "published": lower.published.map(|published| json!({"value": published.text, "by": published.by})),
        "params": params_json(resolved),
        "method": lower.method,
        "caveat": lower.binds.restriction(),
        "binds": lower.binds.id(),
        "absolute": lower.is_absolute,
        "rebuilt": resolved.sequence.is_some_and(|entry| entry.is_rebuilt),
        "witness": {"stops": stops.collect::<Json>(), "patterns": patterns.collect::<Json>()},
    }))
}

fn lower_text(resolved: &Resolved, sequence: &Sequence, lower: &Lower) -> String {
    let whose = if lower.binds == Binds::EveryPacker { "Every online algorithm's" } else { "The" };
    let (name, kind) = (sequence.name, if lower.is_absolute { "absolute" } else { "asymptotic" });
    let value = figure(lower.value, lower.exact.as_ref());
    let mut text = format!("{name}: {}\n{whose} {kind} ratio is at least {value}.\n", settings(resolved, &["n"]));
    text.extend(lower.binds.restriction().map(paragraph));
    text.extend(lower.published.map(|published| format!("Published: {} ({}).\n", published.text, published.by)));
    text.extend(sequence.is_rebuilt.then(|| format!("{REBUILT}\n")));
    let mut stops = TextTable::new(["stop", "batch", "items / n", "optimum / n", "weight", "V", "best ratio", ""]);
    for (index, stop) in lower.stops.iter().enumerate() {
        let (weight, heaviest) =
            stop.weighed.as_ref().map(|it| (it.weight.brief(), it.heaviest.brief())).unwrap_or_default();
        let (ratio, tight) = (format!("{:.6}", stop.ratio), if stop.tight { "tight" } else { "" }.into());
        stops.push([
            (index + 1).to_string(),
            stop.label.clone(),
            stop.items.brief(),
            stop.optimum.brief(),
            weight,
            heaviest,
            ratio,
            tight,
        ]);
    }
    let mut patterns = TextTable::new(["share of bins", "pattern"]);
    for pattern in &lower.patterns {
        patterns.push([format!("{:.2}%", 100.0 * pattern.share), lower.contents(pattern)]);
    }
    format!("{text}\n{}\n{}\n{}", paragraph(&lower.method), stops.text(), patterns.text())
}

impl Bound {
    pub fn run(&self) -> Result<Output> {
        let (resolved, as_text) = (resolve_strictly(&self.subject.setup()?)?, self.format == TextOrJson::Text);
        Ok(if let Some(sequence) = resolved.sequence {
            let lower = with_bar("Solving", |progress| resolved.lower_bound(&Omit::default(), progress))?;
            if as_text {
                Output::of(lower_text(&resolved, sequence, &lower))
            } else {
                Output::json(&lower_json(&resolved, &lower))
            }
        } else {
            let upper = with_bar("Weighing", |progress| resolved.upper_bound(progress))?;
            if as_text {
                Output::of(upper_text(&resolved, &upper))
            } else {
                Output::json(&upper_json(&resolved, &upper))
            }
        })
    }
}
