//! How Extreme Harmonic sorts its classes, and marks its groups of bins.

use crate::model::Class;
use crate::number::Num;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    /// Above 1/2.
    Large,
    /// Above 1/3.
    Medium,
    Small,
    Sand,
}

/// A class, as the rule needs it.
#[derive(Clone)]
pub struct Row {
    pub size: Size,
    /// How many blue items a bin takes, and how many red.
    pub fits: [u32; 2],
    pub leaves: u16,
    pub needs: u16,
    /// Whether it is medium and has red items. Only such a row has undecided items, bonus items and marks.
    pub has_marks: bool,
}

impl Row {
    pub fn of(class: &Class) -> Self {
        let size = match class.per_bin {
            None => Size::Sand,
            _ if class.above >= Num::ratio(1, 2) => Size::Large,
            _ if class.above >= Num::ratio(1, 3) => Size::Medium,
            _ => Size::Small,
        };
        let (red_fit, needs) = class.red.as_ref().map_or((0, 0), |red| (red.fit as u32, red.needs as u16));
        let fits = [class.per_bin.unwrap_or(0) as u32, red_fit];
        Self { size, fits, leaves: class.leaves as u16, needs, has_marks: size == Size::Medium && class.red.is_some() }
    }
}

/// Why a group could be settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// Its red item shares a bin with a large one.
    R,
    /// Its blue items share bins with small red ones.
    B,
    /// Neither, so its smallest item becomes the red one. A large item that cannot use that one can use none of them.
    N,
}

impl Mark {
    pub fn letter(self) -> char {
        ['R', 'B', 'N'][self as usize]
    }
}
