//! The packers that people write. They have no rule of Packlab's, so they are not in the list of algorithms.

use crate::catalog::param::Mention;
use crate::catalog::{Algorithm, Family, Guarantee, Kind, Param};
use crate::model::Problem;
use crate::packers::own::Own;

/// The script that a person starts from.
fn first_script(problem: Problem) -> &'static str {
    match problem {
        Problem::Line => include_str!("../../../data/scripts/line.rhai"),
        _ => include_str!("../../../data/scripts/plane.rhai"),
    }
}

/// The parameter that holds the script. Its name is also the id of [`SCRIPT`].
pub const SCRIPT_TEXT: Param =
    Param::new("script", "defines fn place(size, bins), in Rhai", Kind::Script, |space, _| {
        first_script(space.problem).into()
    })
    .mentioned(Mention::Never);

pub const SCRIPT: Algorithm = Algorithm {
    id: "script",
    name: "Your script",
    family: Family::Own,
    problems: &[Problem::Line, Problem::Squares, Problem::Rectangles],
    idea: "Write a packer of your own in a few lines, starting from First Fit.",
    params: &[SCRIPT_TEXT],
    presets: &[],
    example: |problem| match problem {
        Problem::Line => "0.5, 0.7, 0.3, 0.5, 0.6, 0.8, 0.4, 0.2",
        Problem::Rectangles => "0.6x0.3, 0.3x0.5, 0.5x0.6, 0.4x0.2, 0.7x0.4, 0.2x0.7, 0.5x0.5, 0.3x0.3, 0.8x0.2",
        _ => "0.6, 0.3, 0.45, 0.35, 0.2, 0.55, 0.4, 0.25, 0.3, 0.5, 0.15",
    },
    guarantee: Guarantee::None("Packlab proves nothing about a packer of your own; set an adversary on it."),
    oblong_bins: false,
    build: |space, values| Ok(Box::new(Own::script(space, values.text(SCRIPT_TEXT.name))?)),
};

pub const PROGRAM: Algorithm = Algorithm {
    id: "program",
    name: "Your program",
    idea: "A program in any language, which the command starts.",
    params: &[Param::whole("program", "which of those given with --program, from 0", [0, 99], |_, _| "0".into())
        .mentioned(Mention::Never)],
    build: |space, values| Ok(Box::new(Own::program(space, values.whole("program"))?)),
    ..SCRIPT
};
