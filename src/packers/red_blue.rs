//! The packers of the line, squares and cubes that run the red/blue engine on a table.

use super::beats::{BeatKind, Lines, Outcome, Script};
use super::engine::{Engine, Geometry, colouring, sole_partner};
use super::shells::shell_layers;
use super::small::Small;
use super::spots::Claims;
use super::sub_bins::Supply;
use super::words::{closing, counted, size_and_bin};
use super::working::{Depths, Working};
use super::{Beat, Explanation, Packer, TypeTable};
use crate::model::{Bins, Class, Colour, Reason, Result, Run, Site, Size, Space, Step};
use crate::number::Num;

#[derive(Clone)]
pub struct RedBlue {
    classes: Vec<Class>,
    red_spaces: Vec<Num>,
    geometry: Geometry,
    engine: Engine,
    small: Small,
    claims: Claims,
}

impl RedBlue {
    pub fn new(space: &Space, table: TypeTable) -> Self {
        Self::with_geometry(space, table, Geometry::Boxes(space.dims))
    }

    /// Extended Harmonic, whose red cubes may stand several deep.
    pub fn with_deep_shells(space: &Space, table: TypeTable) -> Self {
        Self::with_geometry(space, table, Geometry::DeepShells(space.dims))
    }

    fn with_geometry(space: &Space, table: TypeTable, geometry: Geometry) -> Self {
        let (engine, small) = (Engine::new(&table, geometry), Small::new(space, &table.classes, Supply::Bins));
        let TypeTable { classes, red_spaces } = table;
        Self { classes, red_spaces, geometry, engine, small, claims: Claims::default() }
    }

    /// What a step did after colouring the item, and its line among the rules for typed items.
    fn outcome(&self, run: &Run, item: usize, colour: Colour) -> (String, usize) {
        let step = run.step(item);
        let (class, bin) = (&self.classes[usize::from(step.class)], step.bin + 1);
        let red = class.red.as_ref().filter(|_| colour == Colour::Red);
        let fit = red.map_or(class.per_bin.unwrap_or(1), |red| red.fit);
        let spots = counted(fit, &format!("{} spot", colour.name()));
        match (step.reason, step.site) {
            (Reason::FreeSpot, Site::Spot(spot)) => {
                (format!("It takes {} spot {} of {fit} in bin {bin}", colour.name(), spot.index + 1), 1)
            }
            (Reason::Joins, _) => {
                let first = &self.classes[usize::from(run.step(run.opened_by(step.bin)).class)].name;
                let other = colour.other().name();
                let what = if fit == 1 { "it goes there".into() } else { format!("it reserves {spots} there") };
                (format!("Bin {bin} has kept space beside its {other} type {first}, so {what}"), 2)
            }
            _ if fit == 1 && red.is_none() && class.leaves == 0 => {
                (format!("It needs a bin to itself, so bin {bin} opens"), 3)
            }
            _ => {
                let kept = match red.map(|red| sole_partner(&self.classes, red.needs)) {
                    Some(Some(partner)) => format!(", and keeps the rest for a type {partner}"),
                    Some(None) => ", and keeps the rest for blue items".into(),
                    None if class.leaves > 0 => ", and keeps the rest for red items".into(),
                    None => String::new(),
                };
                (format!("No bin has a place for it, so bin {bin} opens with {spots}{kept}"), 3)
            }
        }
    }
}

impl Packer for RedBlue {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        let (index, claims) = (Class::find(&self.classes, &size.width), &mut self.claims);
        Ok(match self.engine.place(&self.classes, index, claims, bins) {
            Some(step) => step,
            None => Step { class: index as u16, ..self.small.place(size, claims, bins) },
        })
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let step = run.step(item);
        let Some(colour) = step.colour else { return self.small.explain(run, item) };
        let class = &self.classes[usize::from(step.class)];
        let colouring =
            colouring(class, step.nth, colour).map_or(", which is always blue".into(), |why| format!(". {why}"));
        let (size, (outcome, line)) = (size_and_bin(run, item).0, self.outcome(run, item, colour));
        let text = format!("{size} is type {}{colouring}. {outcome}.{}", class.name, closing(run, item));
        Explanation { text, line: self.small.line_of_rest(line) }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        let (mut script, step) = (Script::new(run, item), run.step(item));
        let Some(colour) = step.colour else { return self.small.beats(script) };
        let class = &self.classes[usize::from(step.class)];
        let [count, take, join, open] = [0, 1, 2, 3].map(|line| self.small.line_of_rest(line));
        match colouring(class, step.nth, colour) {
            Some(why) => {
                script.measure(&format!("is type {}", class.name));
                script.add(BeatKind::Count { nth: step.nth, colour: Some(colour) }, count, format!("{why}."));
            }
            None => script.measure(&format!("is type {}, which is always blue", class.name)),
        }

        let (bin, spot) = (step.bin + 1, format!("{} spot of that type", colour.name()));
        if step.reason == Reason::FreeSpot {
            script.try_bin(step.bin, None, Outcome::Chosen, take, format!("Bin {bin} has a free {spot}."));
            return script.finish(Lines::all(take));
        }
        script.look(take, format!("No {spot} is free."));
        let other = colour.other().name();
        if step.reason == Reason::Joins {
            let text = format!("Bin {bin} has kept space beside its {other} items.");
            script.try_bin(step.bin, None, Outcome::Chosen, join, text);
            return script.finish(Lines::all(join));
        }
        if colour == Colour::Red || class.leaves > 0 {
            script.look(join, format!("No bin of {other} items has kept space that suits it."));
        }
        script.finish(Lines::all(open))
    }

    fn pseudocode(&self) -> Vec<String> {
        self.small.pseudocode(&[
            "else count it, colour it red or blue:",
            "  take a free spot of its kind,",
            "  or else join the other colour,",
            "  or else open a bin and keep space",
        ])
    }

    fn classes(&self) -> &[Class] {
        &self.classes
    }

    fn working(&self, run: &Run, item: Option<usize>, _has_landed: bool) -> Option<Working> {
        let Geometry::DeepShells(dims) = self.geometry else { return None };
        let typed = item.map(|item| run.step(item)).filter(|step| step.colour.is_some());
        let current = typed.map(|step| {
            let class = &self.classes[usize::from(step.class)];
            (class.clone(), shell_layers(class, dims), step.colour == Some(Colour::Red))
        });
        Some(Working::Depths(Depths { space: run.space.clone(), red_spaces: self.red_spaces.clone(), current }))
    }
}
