//! Runs a person's Rhai script, which defines `fn place(size, bins)`. docs/own-packers.md says what it sees.
//!
//! The interpreter is built without modules and without a clock, and is given no function that reaches outside.

mod bins;
mod limits;
mod numbers;

use std::cell::RefCell;
use std::rc::Rc;

use bins::BinView;
use limits::{Meter, Spent};
use rhai::{AST, Array, CallFnOptions, Dynamic, Engine, EvalAltResult, Map, OptimizationLevel, Scope};

use super::{Code, Reply};
use crate::model::{Error, Problem, Result, Size};
use crate::packers::{Board, Position};

/// Every call is shown every bin, so the time grows with the square of the number of items.
const MOST_ITEMS: usize = 5_000;
/// So many letters are kept of what it prints for one item.
const LONGEST_REMARK: usize = 200;

/// The part that all runs of one script share.
struct Compiled {
    engine: Engine,
    tree: AST,
    meter: Rc<Meter>,
    printed: Rc<RefCell<String>>,
}

#[derive(Clone)]
struct Running {
    compiled: Rc<Compiled>,
    /// The script's `this`.
    memory: Dynamic,
    bins: Vec<BinView>,
    spent: Spent,
}

fn at_line(error: Error, position: rhai::Position) -> Error {
    match position.line() {
        Some(line) => error.at(format!("line {line}")),
        None => error,
    }
}

/// Text from a script, on one line and cut short.
fn tamed(text: &str) -> String {
    text.chars().take(LONGEST_REMARK).map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

fn new_engine(meter: &Rc<Meter>, printed: &Rc<RefCell<String>>) -> Engine {
    let mut engine = Engine::new();
    // The optimiser would work out 1/3 by itself, as 0.
    engine.set_optimization_level(OptimizationLevel::None);
    limits::impose(&mut engine, meter);
    numbers::register(&mut engine);
    bins::register(&mut engine);
    let printed = Rc::clone(printed);
    let print = move |text: &str| _ = printed.replace_with(|so_far| tamed(format!("{so_far} {text}").trim_start()));
    engine.on_print(print.clone()).on_debug(move |text, _, _| print(text));
    engine
}

pub fn compile(source: &str) -> Result<Box<dyn Code>> {
    let (meter, printed) = Default::default();
    let engine = new_engine(&meter, &printed);
    let tree = engine.compile(source);
    let tree = tree.map_err(|fault| at_line(Error::new(tamed(&fault.err_type().to_string())), fault.position()))?;
    if !tree.iter_functions().any(|function| function.name == "place" && function.params.len() == 2) {
        return Err(Error::new("the script must define fn place(size, bins)"));
    }
    let compiled = Rc::new(Compiled { engine, tree, meter, printed });
    Ok(Box::new(Running { compiled, memory: Map::new().into(), bins: Vec::new(), spent: Spent::default() }))
}

/// A failure of a call, at the line where it began.
fn failure(mut fault: EvalAltResult) -> Error {
    let mut position = rhai::Position::NONE;
    loop {
        position = fault.take_position().or_else(position);
        match fault {
            EvalAltResult::ErrorInFunctionCall(.., inner, _) => fault = *inner,
            _ => break,
        }
    }
    let cause = match &fault {
        EvalAltResult::ErrorTerminated(why, _) | EvalAltResult::ErrorRuntime(why, _) => why.to_string(),
        EvalAltResult::ErrorStackOverflow(_) => format!("its calls go more than {} deep", limits::DEEPEST_CALL),
        EvalAltResult::ErrorDataTooLarge(what, _) => format!("it uses too much memory: {what} is over the limit"),
        EvalAltResult::ErrorVariableNotFound(name, _) => {
            format!("there is no variable {name} here; a function sees only its own arguments and variables")
        }
        other => other.to_string(),
    };
    at_line(Error::new(tamed(&cause)), position)
}

/// The bin and the position that a script's result names.
fn read_move(result: &Dynamic, problem: Problem) -> Option<(usize, Position)> {
    let index = |value: &Dynamic| usize::try_from(numbers::exact(value).ok()?.to_integer()?).ok();
    if problem == Problem::Line {
        return Some((index(result)?, Position::Stacked));
    }
    match &result.as_array_ref().ok()?[..] {
        [bin, x, y] => Some((index(bin)?, Position::At(vec![numbers::exact(x).ok()?, numbers::exact(y).ok()?]))),
        _ => None,
    }
}

impl Running {
    /// Takes in the last move.
    fn catch_up(&mut self, board: &Board) {
        if let Some(bin) = board.moves().last().map(|last| last.bin) {
            self.bins.resize_with(board.bin_count(), BinView::default);
            self.bins[bin].catch_up(board.occupants(bin));
        }
    }

    fn call(&mut self, size: Dynamic) -> Result<Dynamic> {
        let Compiled { engine, tree, meter, .. } = &*self.compiled;
        let bins: Array = self.bins.iter().cloned().map(Dynamic::from).collect();
        let options = CallFnOptions::new().eval_ast(false).bind_this_ptr(&mut self.memory);
        meter.start(self.spent);
        let result = engine.call_fn_with_options(options, &mut Scope::new(), tree, "place", (size, bins));
        self.spent = meter.stop();
        let kept = |result| engine.ensure_data_size_within_limits(&self.memory).map(|()| result);
        result.and_then(kept).map_err(|fault| failure(*fault))
    }
}

impl Code for Running {
    fn reply(&mut self, size: &Size, board: &Board) -> Result<Reply> {
        if board.moves().len() >= MOST_ITEMS {
            return Err(Error::new(format!("a script takes at most {MOST_ITEMS} items")));
        }
        let problem = board.space.problem;
        self.catch_up(board);
        self.compiled.printed.take();
        let result = self.call(bins::size_for_script(size, problem))?;
        let (bin, position) = read_move(&result, problem).ok_or_else(|| {
            let wanted = if problem == Problem::Line { "a bin's index, from 0" } else { "[bin, x, y]" };
            let given = if result.is_unit() { "nothing".into() } else { Error::quote(&numbers::shown(&result)) };
            Error::new(format!("place must return {wanted}, but it returned {given}"))
        })?;
        Ok(Reply { bin, position, remark: self.compiled.printed.take() })
    }
}
