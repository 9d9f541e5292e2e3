//! The three pickers of the top line.

mod gallery;
mod pad;
mod sources;
mod thumbnail;

use std::rc::Rc;

use gallery::{Card, Gallery};
pub use sources::SourcePicker;
pub use thumbnail::Thumbnail;
use yew::prelude::*;

use super::sliders::{Owner, Sliders};
use super::top_line::plural;
use crate::bounds::overview::Side;
use crate::catalog::{Algorithm, DIMENSION, Guarantee, OPTIMUM, Resolved, SCRIPT, Setup, algorithms_for};
use crate::model::Problem;
use crate::state::Edit;
use crate::ui::hooks::Same;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub resolved: Same<Resolved>,
}

#[function_component]
pub fn PackerPicker(Props { setup, resolved }: &Props) -> Html {
    let problem = setup.problem;
    let example = |id: &str| format!("problem={}&algorithm={id}", problem.id());
    let card = |entry: &Algorithm| {
        let published = Setup::new(problem, entry.id).with_param(DIMENSION.name, resolved.space.dims);
        let standing = published.resolve().ok().and_then(|published| published.standing_in_brief());
        let (bound, remark) = match entry.guarantee {
            Guarantee::None(_) => (None, "no proved ratio"),
            _ if entry.is_offline() => (Some((published, Side::Upper)), "cited, and not online"),
            Guarantee::Cited { .. } | Guarantee::CitedForK { .. } | Guarantee::Certified { .. } => {
                (Some((published, Side::Upper)), if standing.is_some() { "cited; rule rebuilt" } else { "cited" })
            }
            Guarantee::Computed(_) => (Some((published, Side::Upper)), standing.unwrap_or("")),
        };
        let (group, edit) = (entry.family.name(), Edit::Algorithm(entry.id.into()));
        Card {
            name: entry.name.into(),
            idea: entry.idea,
            group,
            picture: example(entry.id),
            bound,
            remark,
            edit,
            is_chosen: entry.id == setup.algorithm,
        }
    };
    let mut entries: Vec<&Algorithm> = algorithms_for(problem).collect();
    entries.sort_by_key(|entry| entry.family);
    let mut cards: Vec<Card> = entries.into_iter().map(card).collect();
    let own = SCRIPT
        .problems
        .contains(&problem)
        .then(|| Card { picture: format!("problem={}", problem.id()), ..card(&SCRIPT) });
    cards.extend(own);
    cards.push(Card {
        name: "The optimum".into(),
        idea: "Knows every item in advance, as no online packer can.",
        group: "With hindsight",
        picture: example(OPTIMUM),
        bound: None,
        remark: "not online",
        edit: Edit::Algorithm(OPTIMUM.into()),
        is_chosen: resolved.algorithm.is_none(),
    });
    html! { <Gallery {cards} /> }
}

#[function_component]
pub fn ProblemPicker(Props { setup, resolved }: &Props) -> Html {
    let card = |problem: Problem| {
        let idea = match problem {
            Problem::Line => "Lengths into bins of one length. The classic problem: start here.",
            Problem::Squares => "Squares into square bins, with their sides parallel to the walls.",
            Problem::Cubes => "Cubes into cubic bins, in up to ten dimensions.",
            Problem::Rectangles => "Rectangles, which may not be turned, into rectangular bins.",
            Problem::Triangles => "Equilateral triangles, at any angle, into square bins.",
        };
        let picture = format!("problem={}", problem.id());
        let (edit, is_chosen) = (Edit::Problem(problem), problem == setup.problem);
        Card { name: plural(problem).into(), idea, group: "", picture, bound: None, remark: "", edit, is_chosen }
    };
    html! {
        <>
            <Gallery cards={Problem::ALL.map(card).to_vec()} />
            <Sliders setup={Rc::clone(setup)} resolved={resolved.clone()} owner={Owner::Problem} />
        </>
    }
}
