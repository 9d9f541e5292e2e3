//! What must be said wherever a packer's bound is shown: whose table it is, and whether its rule is rebuilt.

use super::Resolved;
use crate::model::Value;

/// What is said beside the run of a packer that turns rectangles.
pub const TURNING: &str = "This packer turns items. The best packing and an adversary's bound are for items that may not turn, so it can beat them.";

/// The few words that stand for a sentence, if it bears on the ratio.
type Brief = Option<&'static str>;

const OWN_TABLE: Brief = Some("our own table");
const NOT_REFEREED: Brief = Some("our own table; computed here, not refereed");
const OWN_TURNING: Brief = Some("our own rule for turning");
const REBUILT: Brief = Some("rebuilt");
const REBUILT_AND_CITED: Brief = Some("rebuilt; ratio cited");

impl Resolved {
    /// Nothing for a published packer as it was published, or for a person's own table.
    pub fn standing(&self) -> Option<&'static str> {
        self.standing_in_both_lengths().map(|(_, sentence)| sentence)
    }

    /// The same in a few words, to follow a ratio.
    pub fn standing_in_brief(&self) -> Option<&'static str> {
        self.standing_in_both_lengths().and_then(|(brief, _)| brief)
    }

    fn standing_in_both_lengths(&self) -> Option<(Brief, &'static str)> {
        let table = match self.values.get("table") {
            Some(Value::Text(table)) => table.as_str(),
            _ => "",
        };
        Some(match (self.algorithm?.id, table, self.space.dims) {
            ("super-harmonic", "two-spaces", _) => (
                OWN_TABLE,
                "The table is our own. It stands in for that of Modified Harmonic 2, whose cited ratio is 1.61217.",
            ),
            ("super-harmonic-product", "one-space", _) if self.turns_items() => (
                OWN_TABLE,
                "The table is our own, and so is the rule that turns items. The bound holds even if the optimum turns them.",
            ),
            ("super-harmonic-product", ..) if self.turns_items() => {
                (OWN_TURNING, "The rule that turns items is our own. The bound holds even if the optimum turns them.")
            }
            ("super-harmonic-product", "one-space", _) => (
                OWN_TABLE,
                "The table is our own. It stands in for Seiden and van Stee's, whose cited ratio is 2.66013.",
            ),
            ("super-harmonic-product", "sh+", _) => {
                (REBUILT, "The table and the rule are rebuilt. The balance and the sub-columns are our own.")
            }
            ("harmonic-grid", ..) => {
                (REBUILT, "The rule is rebuilt, after Epstein and van Stee. Its ratio falls to 2.8596 as m grows.")
            }
            ("extended-harmonic", "searched-squares", 2) => {
                (OWN_TABLE, "The table is our own. It stands in for Epstein and Mualem's, whose cited ratio is 2.0885.")
            }
            ("extended-harmonic", "searched-cubes", 3) => (
                NOT_REFEREED,
                "The table is our own, and its bound is below Epstein and Mualem's 2.5735: computed here, not refereed.",
            ),
            ("extended-harmonic", "searched-squares" | "searched-cubes", _) => {
                (OWN_TABLE, "The table is our own, and was made for another number of dimensions.")
            }
            ("extended-harmonic", "han-ye-zhou-squares", 2) => (
                REBUILT,
                "The table is rebuilt, after Han, Ye and Zhou. They claimed 2.1187, which Epstein and Mualem refuted.",
            ),
            ("extended-harmonic", "han-ye-zhou-cubes", 3) => (
                REBUILT,
                "The table is rebuilt, after Han, Ye and Zhou. They claimed 2.6161, which Epstein and Mualem refuted.",
            ),
            ("extended-harmonic", "han-ye-zhou-squares" | "han-ye-zhou-cubes", _) => (
                REBUILT,
                "The table is rebuilt, after Han, Ye and Zhou, and was made for another number of dimensions.",
            ),
            ("extreme-harmonic", ..) => (
                REBUILT_AND_CITED,
                "The table is Heydrich and van Stee's, but the rule is rebuilt. Their proof is not known to cover every \
                 detail of it, so the ratio is cited.",
            ),
            ("harmonic-match", ..) => (
                REBUILT,
                "The rule is rebuilt, after Kamali and López-Ortiz. It never uses more bins than Harmonic, and has its bound.",
            ),
            ("five-thirds" | "sum-of-squares", ..) => {
                (REBUILT, "The rule is rebuilt, so it may differ in detail from the paper's.")
            }
            ("first-fit-decreasing", ..) => {
                (None, "It is offline: it sees every item before it places any, so no adversary's bound binds it.")
            }
            _ => return None,
        })
    }
}
