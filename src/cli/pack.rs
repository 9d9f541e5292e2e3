//! `packlab pack`.

use std::io::IsTerminal;

use clap::{Args, ValueEnum};

use super::bar::with_bar;
use super::options::{RunOptions, SlideOptions};
use super::settings::settings;
use super::source::Loaded;
use super::table::paragraph;
use super::{Output, film};
use crate::bounds::SimpleBound;
use crate::catalog::{Packed, Resolved, Setup, TURNING};
use crate::explore::TextTable;
use crate::figure::{run_svg, run_tikz};
use crate::input::resolve_strictly;
use crate::model::{BinId, Error, Result};
use crate::number::counted;
use crate::packers::Packing;
use crate::report::{Export, Interval, Stop, run_csv};

/// How many bins the text lists, and how many runs of equal items in each.
const BINS_LISTED: usize = 60;
const ITEMS_LISTED: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
    Svg,
    Tikz,
    Gif,
    Beamer,
}

#[derive(Args)]
pub struct Pack {
    /// The algorithm's id, as listed below [default: the problem's usual one]
    #[arg(short, long, value_name = "ID", conflicts_with_all = ["scripts", "programs"])]
    algorithm: Option<String>,
    #[command(flatten)]
    options: RunOptions,
    /// Stop when this many items are placed [default: all]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// The form of the result
    #[arg(short, long, value_enum, default_value = "text")]
    format: Format,
    /// The steps that a GIF or slides show, counting from 1 [default: all]
    #[arg(long, value_name = "FROM..TO")]
    steps: Option<String>,
    #[command(flatten)]
    slides: SlideOptions,
    /// In text, say why each item went where it did, and then each beat of its step
    #[arg(short, long)]
    explain: bool,
}

/// The step's sentence, with a line under it for each beat.
fn explanation(export: &Export<'_>, item: usize) -> String {
    let packing = export.packing;
    let mut text = format!("{:>5}. {}\n", item + 1, packing.explain(item).text);
    text.extend(packing.beats(item).iter().flat_map(|beat| ["         · ", &beat.text, "\n"]));
    let verdict = export.feed.bisection_of(item).filter(|_| export.is_online()).and_then(|batch| batch.verdict(item));
    text.extend(verdict.map(|verdict| format!("       {verdict}\n")));
    text
}

fn contents(packing: &Packing, items: &[usize], step: usize) -> String {
    let run = &packing.run;
    let look = |item: usize| (run.items.get(item), run.items.name(item), run.colour_at(item, step));
    let mut runs = items.chunk_by(|&a, &b| look(a) == look(b));
    let label = |equal: &[usize]| {
        let (item, name, colour) = look(equal[0]);
        let class = packing.class_of(equal[0]).map(|class| class.name.as_str());
        let class = class.map(|class| if class == "small" { class.into() } else { format!("type {class}") });
        let tags: Vec<String> =
            [name.map(Error::quote), class, colour.map(|colour| colour.name().into())].into_iter().flatten().collect();
        let copies = if equal.len() > 1 { format!("{} of ", equal.len()) } else { String::new() };
        let tags = if tags.is_empty() { String::new() } else { format!(" ({})", tags.join(", ")) };
        format!("{copies}{}{tags}", item.brief())
    };
    let listed = runs.by_ref().take(ITEMS_LISTED).map(label).collect::<Vec<_>>().join(", ");
    match runs.map(<[usize]>::len).sum() {
        0 => listed,
        more => format!("{listed}, and {more} more"),
    }
}

fn bins_text(packing: &Packing, step: usize) -> String {
    let (run, mut table) = (&packing.run, TextTable::new(["bin", "full", "items"]));
    let bins = run.bins_at(step);
    for bin in 0..bins.min(BINS_LISTED) {
        let items: Vec<usize> = run.items_in(bin as BinId).take_while(|&item| item < step).collect();
        let full = 100.0 * items.iter().map(|&item| run.volume(item)).sum::<f64>();
        table.push([(bin + 1).to_string(), format!("{full:.1}%"), contents(packing, &items, step)]);
    }
    match bins.saturating_sub(BINS_LISTED) {
        0 => table.text(),
        more => format!("{}  … and {more} more; --format csv lists every item\n", table.text()),
    }
}

/// The bins used, against what is known of the optimum.
fn standing(export: &Export<'_>) -> String {
    let (bins, stops) = (export.packing.run.bins_at(export.step), export.stops());
    let used = format!("{} in {}", counted(export.step, "item"), counted(bins, "bin"));
    let ratio = |optimum: usize| bins as f64 / optimum as f64;
    if let Some(Interval { low, high }) = export.optimum().filter(|_| export.feed.batches.is_empty()) {
        return match low == high {
            true => format!("{used}. No packing uses fewer: this is the optimum."),
            false => format!("{used}. This is the best packing found. The optimum is from {low} to {high}."),
        };
    }
    match (stops.last().filter(|stop| stop.items == export.step), export.lower_bound) {
        (Some(stop), _) if !stop.proved => format!(
            "{used}. The adversary's own packing uses {}. The optimum may be lower, so the ratio is at least {:.3}.",
            stop.optimum,
            (1e3 * ratio(stop.optimum.min(bins))).floor() / 1e3
        ),
        (Some(stop), _) => {
            format!("{used}. The optimum uses {}, so the ratio is {:.3}.", stop.optimum, ratio(stop.optimum))
        }
        (None, least) if least == bins => format!("{used}. No packing uses fewer."),
        (None, least) => {
            format!("{used}. The optimum needs at least {least}, so the ratio is at most {:.3}.", ratio(least))
        }
    }
}

fn stops_text(export: &Export<'_>) -> String {
    let mut table = TextTable::new(["stop", "batch", "items", "bins", "optimum", "ratio"]);
    for (index, stop) in export.stops().iter().enumerate() {
        let [most, least] = if stop.proved { ["", ""] } else { ["≤ ", "≥ "] };
        let counts = [stop.items.to_string(), stop.bins.to_string(), format!("{most}{}", stop.optimum)];
        let ratio = format!("{least}{:.4}", stop.bins as f64 / stop.optimum.min(stop.bins) as f64);
        table.push([(index + 1).to_string(), stop.label.into()].into_iter().chain(counts).chain([ratio]));
    }
    let note = "≤ marks the adversary's own packing; the optimum may be lower.\n";
    table.text() + if export.stops().iter().all(|stop| stop.proved) { "" } else { note }
}

/// What an adversary that watches saw and did at each stop.
fn reactions_text(export: &Export<'_>) -> String {
    let told = |(index, stop): (usize, &Stop<'_>)| Some(paragraph(&format!("Stop {}. {}", index + 1, stop.reaction?)));
    export.stops().iter().enumerate().filter_map(told).collect()
}

impl Pack {
    fn text(&self, resolved: &Resolved, input: &str, export: &Export<'_>) -> String {
        let heading = format!("{}: {}{input}\n", resolved.algorithm_name(), settings(resolved, &[]));
        let explain = |item: usize| explanation(export, item);
        let steps = (0..if self.explain { export.step } else { 0 }).map(explain).collect();
        let caveat = export.feed.caveat.iter().flat_map(|caveat| [caveat, "\n"]).collect::<String>();
        let parts = [
            heading,
            steps,
            bins_text(export.packing, export.step),
            stops_text(export),
            reactions_text(export),
            standing(export) + "\n" + &caveat,
            export.feed.sand.map_or(String::new(), |sand| paragraph(&sand.in_words())),
            if resolved.turns_items() { paragraph(TURNING) } else { String::new() },
        ];
        parts.into_iter().filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join("\n")
    }

    fn setup(&self, loaded: &Loaded) -> Result<Setup> {
        match &self.options.own.contenders()?[..] {
            [] => loaded.choose(self.algorithm.as_deref(), &self.options.choice),
            [own] => Ok(own.apply(&loaded.choose(Some(&own.algorithm), &self.options.choice)?)),
            _ => Err(Error::new("pack takes one packer; packlab compare takes several")),
        }
    }

    fn check_format(&self) -> Result<()> {
        match self.format {
            Format::Gif if std::io::stdout().is_terminal() => {
                Err(Error::new("a GIF is not text; send it to a file, with > run.gif"))
            }
            Format::Gif | Format::Beamer => Ok(()),
            _ if self.steps.is_some() => Err(Error::new("it needs --format gif or --format beamer").at("--steps")),
            _ => Ok(()),
        }
    }

    pub fn run(&self) -> Result<Output> {
        self.check_format()?;
        let RunOptions { choice, input, .. } = &self.options;
        let loaded = input.load(choice)?;
        let mut resolved = resolve_strictly(&self.setup(&loaded)?)?;
        resolved.search_time = self.options.search_time();
        let feed = with_bar("Preparing", |progress| resolved.feed(progress))?;
        let step = self.step.or(loaded.step.map(|step| step.min(feed.items.len()))).unwrap_or(feed.items.len());
        if step > feed.items.len() {
            return Err(Error::new(format!("{step} is past the end, which is step {}", feed.items.len())).at("--step"));
        }
        let Packed { packing, low } = with_bar("Packing", |progress| resolved.pack_to(&feed, step, progress))?;
        let export = || {
            let lower_bound = SimpleBound::of(&resolved.space, &feed.items).at(step);
            Export { packing: &packing, feed: &feed, step, lower_bound, low }
        };
        let film = || film::of(resolved.algorithm_name(), &packing, &feed, self.steps.as_deref(), step);
        let result = with_bar("Writing", |progress| {
            Ok::<Vec<u8>, Error>(match self.format {
                Format::Text => self.text(&resolved, &loaded.input_line(), &export()).into(),
                Format::Json => export().json(progress).into(),
                Format::Csv => run_csv(&packing, step, progress).into(),
                Format::Svg => run_svg(&packing, step).into(),
                Format::Tikz => run_tikz(&packing, step).into(),
                Format::Gif => film::gif(&film()?, progress),
                Format::Beamer => film::slides(&film()?, self.slides.wrapping(), progress).into(),
            })
        })?;
        Ok(Output { result, notes: loaded.notes(self.format == Format::Text, input.instance.is_none()) })
    }
}
