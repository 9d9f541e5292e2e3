//! Find the multipliers that make a packer's choices cancel.
//!
//! An adversary sends n small items, and then perhaps n/j large ones, where j small items fit beside a large one. The
//! packer has x bins with at most j small items, and y with more, up to k. So jx + ky ≥ n. The first stop gives
//! x + y ≤ Rn/k, and the second y + n/j ≤ Rn/j. Taking the first j times and the second k − j times leaves no x or y.

use super::parts::read_number;
use crate::exercise::sketch::{Caption, Panel, Pot, colour};
use crate::exercise::{Blank, Dice, Puzzle, Sketch, Verdict};
use crate::model::Result;
use crate::number::{Num, counted};

pub struct Multipliers {
    /// A small item is just over one part in so many.
    parts: i64,
}

impl Multipliers {
    pub fn new(dice: &mut Dice) -> Self {
        Self { parts: dice.between(4, 14) }
    }

    /// How many small items fit beside a large one, and how many fit a bin.
    fn fits(&self) -> [i64; 2] {
        [(self.parts - 1) / 2, self.parts - 1]
    }

    /// The ratio that the inequalities prove.
    fn bound(&self) -> Num {
        let [few, many] = self.fits();
        Num::ratio(many * many, few * few + many * (many - few))
    }

    fn patterns(&self, verdicts: [Option<bool>; 2]) -> Panel {
        let small = (1.0 / self.parts as f64, format!("1/{}", self.parts), colour(0));
        let pot = |name: &str, count: i64, verdict| {
            let caption = Caption::new([format!("{name} bins"), "hold up to".into(), counted(count as usize, "item")]);
            Pot::stack(vec![small.clone(); count as usize], caption.judged(verdict))
        };
        let [few, many] = self.fits();
        Panel::stacks("The packer's bins", vec![pot("x", few, verdicts[0]), pot("y", many, verdicts[1])])
    }

    fn rows(&self) -> Vec<Caption> {
        let [few, many] = self.fits();
        let share = |count: i64| if count == 1 { "n".to_owned() } else { format!("n/{count}") };
        vec![
            Caption::new(["", "what is known"]),
            Caption::new(["stop 1".into(), format!("x + y ≤ R·{}", share(many))]),
            Caption::new(["stop 2".into(), format!("y ≤ (R − 1)·{}", share(few))]),
            Caption::new(["all is packed".into(), format!("{few}x + {many}y ≥ n")]),
        ]
    }
}

impl Puzzle for Multipliers {
    fn ask(&self) -> String {
        let [few, many] = self.fits();
        format!(
            "An adversary sends n items of 1/{}+ε, and then perhaps items of 1/2+ε. A packer with ratio R has x bins that \
             leave room for those, and y that do not. Multiply the two stops so that their left sides add up to {few}x + {many}y.",
            self.parts
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::typed("Multiplier of stop 1"), Blank::typed("Multiplier of stop 2")]
    }

    fn sketch(&self, _: &[String]) -> Sketch {
        Sketch(vec![self.patterns([None; 2]), Panel::table("The inequalities", self.rows())])
    }

    fn solution(&self) -> Vec<String> {
        let [few, many] = self.fits();
        vec![few.to_string(), (many - few).to_string()]
    }

    fn judge(&self, answer: &[String]) -> Result<Verdict> {
        let ([few, many], first, second) = (self.fits(), read_number(&answer[0])?, read_number(&answer[1])?);
        let (of_x, of_y) = (first.clone(), first + second);
        let cancels = [of_x == Num::int(few), of_y == Num::int(many)];
        let reason = match cancels {
            [false, _] => format!("Only stop 1 has x in it, and your sum has {}x where it needs {few}x.", of_x.brief()),
            [_, false] => {
                format!("Both stops have y in them, so your sum has {}y where it needs {many}y.", of_y.brief())
            }
            _ => format!(
                "The sum is at least n, whatever x and y are. So R ≥ {} for every packer.",
                self.bound().fraction()
            ),
        };
        let (is_right, mut rows) = (cancels == [true; 2], self.rows());
        rows.push(Caption::new(["your sum".into(), format!("{}x + {}y", of_x.brief(), of_y.brief())]).judged(is_right));
        Ok(Verdict {
            is_right,
            reason,
            sketch: Sketch(vec![self.patterns(cancels.map(Some)), Panel::table("The inequalities", rows)]),
        })
    }
}
