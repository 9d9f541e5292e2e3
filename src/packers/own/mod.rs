//! A packer that a person has written: a script, or a program that the command has started.
//!
//! The referee checks each of its moves. The page's own thread runs neither: a worker runs the script, and the page
//! plays its [`Recording`].

#[cfg(feature = "kit")]
pub mod script;
#[cfg(all(test, feature = "kit"))]
mod tests;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use dyn_clone::{DynClone, clone_box};
use serde::{Deserialize, Serialize};

use super::beats::{Lines, Script};
use super::given::plain_account;
use super::{Beat, Board, Explanation, Packer, Placement, Player, Position, Referee};
use crate::model::{Bins, Error, Result, Run, Size, Space, Step};

/// No line of a person's code is known to have decided, so none is lit.
const NO_LINE: usize = usize::MAX;

/// What a person's code answers for one item.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub bin: usize,
    pub position: Position,
    /// What it printed on the way.
    pub remark: String,
}

/// A person's code, running. A copy goes on by itself from the same point.
pub trait Code: DynClone {
    fn reply(&mut self, size: &Size, board: &Board) -> Result<Reply>;
}

/// Compiles a script.
type Compiler = fn(&str) -> Result<Box<dyn Code>>;

#[cfg(all(feature = "kit", not(target_arch = "wasm32")))]
const FIRST_COMPILER: Option<Compiler> = Some(script::compile);
#[cfg(not(all(feature = "kit", not(target_arch = "wasm32"))))]
const FIRST_COMPILER: Option<Compiler> = None;

thread_local! {
    static COMPILER: Cell<Option<Compiler>> = const { Cell::new(FIRST_COMPILER) };
    /// Only the command adds to these, so no link or file can name a program.
    static PROGRAMS: RefCell<Vec<Box<dyn Code>>> = RefCell::default();
}

/// Lets this thread run scripts. In a browser only the workers call it, so the page's module holds no interpreter.
#[cfg(feature = "kit")]
pub fn allow_scripts() {
    COMPILER.set(Some(script::compile));
}

/// Keeps a program that has not been asked anything yet, and gives its number.
pub fn add_program(program: Box<dyn Code>) -> usize {
    PROGRAMS.with_borrow_mut(|programs| {
        programs.push(program);
        programs.len() - 1
    })
}

pub fn has_programs() -> bool {
    PROGRAMS.with_borrow(|programs| !programs.is_empty())
}

/// Every reply of one run.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Recording(Rc<Vec<Reply>>);

impl Recording {
    /// The replies that made a run of an [`Own`] packer.
    pub fn of(run: &Run, packer: &dyn Packer) -> Self {
        let reply =
            |(item, Placement { bin, position, .. })| Reply { bin, position, remark: packer.remark(item).into() };
        Self(Rc::new(Placement::all_of(run).into_iter().enumerate().map(reply).collect()))
    }
}

impl Code for Recording {
    fn reply(&mut self, _: &Size, board: &Board) -> Result<Reply> {
        self.0.get(board.moves().len()).cloned().ok_or_else(|| Error::new("scripts cannot be run here"))
    }
}

/// Passes a person's replies to the referee.
struct Author {
    code: Box<dyn Code>,
    /// How a sentence about it starts.
    name: &'static str,
    remarks: Vec<String>,
}

impl Clone for Author {
    fn clone(&self) -> Self {
        Self { code: clone_box(&*self.code), name: self.name, remarks: self.remarks.clone() }
    }
}

impl Player for Author {
    const NAME: &'static str = "Your packer";

    fn choose(&mut self, size: &Size, board: &Board) -> Result<Placement> {
        let Reply { bin, position, remark } = self.code.reply(size, board)?;
        // The remark that came with a refused move gives way to this one.
        self.remarks.truncate(board.moves().len());
        self.remarks.push(remark);
        Ok(Placement::new(bin, position))
    }

    fn refusal(&self, Placement { bin, position, .. }: &Placement, fault: Error) -> Error {
        let place = match position {
            Position::At(corner) => corner.iter().flat_map(|at| [", ".into(), at.brief()]).collect(),
            _ => String::new(),
        };
        Error::new(format!("{} chose index {bin}{place}, but {}", self.name.to_lowercase(), fault.cause()))
    }
}

#[derive(Clone)]
pub struct Own {
    referee: Referee<Author>,
    listing: Rc<str>,
}

impl Own {
    fn new(space: &Space, name: &'static str, code: Box<dyn Code>, listing: &str) -> Self {
        Self { referee: Referee::new(space, Author { code, name, remarks: Vec::new() }), listing: listing.into() }
    }

    /// Where scripts are not allowed, it refuses the first item.
    pub fn script(space: &Space, source: &str) -> Result<Self> {
        match COMPILER.get() {
            Some(compile) => Ok(Self::new(space, "Your script", compile(source)?, source)),
            None => Ok(Self::recorded(space, source, Recording::default())),
        }
    }

    /// Repeats what a script has done elsewhere.
    pub fn recorded(space: &Space, source: &str, recording: Recording) -> Self {
        Self::new(space, "Your script", Box::new(recording), source)
    }

    /// `number` is from [`add_program`].
    pub fn program(space: &Space, number: usize) -> Result<Self> {
        let code = PROGRAMS.with_borrow(|programs| programs.get(number).map(|code| clone_box(&**code)));
        let code = code.ok_or_else(|| Error::new("only --program starts a program"))?;
        Ok(Self::new(space, "Your program", code, "ask the program where the item goes"))
    }
}

impl Packer for Own {
    fn place(&mut self, size: &Size, bins: &mut Bins) -> Result<Step> {
        self.referee.place(size, bins)
    }

    fn explain(&self, run: &Run, item: usize) -> Explanation {
        let account = plain_account(self.referee.player.name, run, item).text;
        let text = match self.remark(item) {
            "" => account,
            remark => format!("{account} It printed: {remark}"),
        };
        Explanation { text, line: NO_LINE }
    }

    fn beats(&self, run: &Run, item: usize) -> Vec<Beat> {
        Script::new(run, item).finish(Lines::all(NO_LINE))
    }

    fn pseudocode(&self) -> Vec<String> {
        let is_code = |line: &&str| !line.trim().is_empty() && !line.trim_start().starts_with("//");
        self.listing.lines().filter(is_code).map(String::from).collect()
    }

    fn remark(&self, item: usize) -> &str {
        self.referee.player.remarks.get(item).map_or("", String::as_str)
    }
}
