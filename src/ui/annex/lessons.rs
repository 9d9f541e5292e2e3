//! Markdown and puzzles, which only a lesson needs.

use serde::{Deserialize, Serialize};

use super::Call;
use crate::exercise::{Blank, Kind};
use crate::figure::Drawing;
use crate::figure::diagram::Setting;
use crate::lesson::prose::{self, Node};

#[derive(Serialize, Deserialize)]
pub struct ReadMarkdown(pub String);

impl Call for ReadMarkdown {
    const NAME: &'static str = "read Markdown";
    type Output = Vec<Node>;

    fn answer(self) -> Vec<Node> {
        prose::read(&self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ShowPuzzle {
    pub kind: Kind,
    pub seed: u64,
    pub answer: Vec<String>,
    /// Whether to say if the answer is right, and why.
    pub judges: bool,
    pub setting: Setting,
}

#[derive(Serialize, Deserialize)]
pub struct ShownPuzzle {
    pub ask: String,
    pub blanks: Vec<Blank>,
    pub drawing: Drawing,
    /// Why the answer cannot be read, if it cannot.
    pub fault: Option<String>,
    /// Whether it is right, and the reason, which does not repeat that.
    pub verdict: Option<(bool, String)>,
}

impl Call for ShowPuzzle {
    const NAME: &'static str = "show a puzzle";
    type Output = ShownPuzzle;

    fn answer(self) -> ShownPuzzle {
        let puzzle = self.kind.puzzle(self.seed);
        let marked = puzzle.mark(&self.answer);
        let fault = marked.as_ref().err().map(ToString::to_string);
        let (sketch, verdict) = match marked.ok().filter(|_| self.judges) {
            Some(verdict) => (verdict.sketch, Some((verdict.is_right, verdict.reason))),
            None => (puzzle.sketch(&self.answer), None),
        };
        ShownPuzzle { ask: puzzle.ask(), blanks: puzzle.blanks(), drawing: sketch.draw(self.setting), fault, verdict }
    }
}

/// A kind and a seed.
#[derive(Serialize, Deserialize)]
pub struct SolvePuzzle(pub Kind, pub u64);

impl Call for SolvePuzzle {
    const NAME: &'static str = "solve a puzzle";
    type Output = Vec<String>;

    fn answer(self) -> Vec<String> {
        self.0.puzzle(self.1).solution()
    }
}
