//! What a packer has in mind at a step, beyond its bins. The page draws it over the stage.

use super::practical;

/// Plain data, worked out from the run for the step on show.
#[derive(Clone, Debug, PartialEq)]
pub enum Working {
    Practical(practical::Working),
}
