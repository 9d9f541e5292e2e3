//! Units, and the exact conversion of sizes into the unit of their bin.

use serde::{Deserialize, Serialize};

use crate::model::{Capacity, Error, Result};
use crate::number::Num;

/// The units to offer in a menu.
pub const LENGTH_UNITS: [&str; 5] = ["mm", "cm", "m", "in", "ft"];

/// Each unit's spellings, with its name first; the unit that it is defined by; and how many of those it makes.
const UNITS: &[(&str, &str, &str)] = &[
    ("% percent", "%", "1"),
    ("mm millimetre millimetres millimeter millimeters", "mm", "1"),
    ("in inch inches \" \"\" \"\"\" '' ” ″ “ ’’", "mm", "25.4"),
    ("ft foot feet ' ’ ′", "mm", "304.8"),
    ("cm centimetre centimetres centimeter centimeters", "mm", "10"),
    ("m metre metres meter meters", "mm", "1000"),
    ("km", "mm", "1000000"),
    ("yd yard yards", "mm", "914.4"),
    ("g gram grams", "g", "1"),
    ("kg", "g", "1000"),
    ("t tonne tonnes", "g", "1000000"),
    ("lb lbs", "g", "453.59237"),
    // These are never converted: a gigabyte may be 1,000 megabytes or 1,024.
    ("kB", "kB", "1"),
    ("MB", "MB", "1"),
    ("GB", "GB", "1"),
    ("px", "px", "1"),
    ("s", "s", "1"),
];

/// A row of the table of units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unit(usize);

impl Unit {
    /// A share of the bin.
    pub const PERCENT: Self = Self(0);
    const MILLIMETRE: Self = Self(1);
    pub const INCH: Self = Self(2);
    pub const FOOT: Self = Self(3);

    /// The unit that is spelled so, perhaps in brackets or with a full stop.
    pub fn named(text: &str) -> Option<Self> {
        let text = text.trim_matches([' ', '(', ')', '[', ']', '.']);
        let spells = |spellings: &str| spellings.split(' ').any(|known| known.eq_ignore_ascii_case(text));
        let possible = text.starts_with(|c: char| !c.is_ascii_digit());
        UNITS.iter().position(|(spellings, ..)| possible && spells(spellings)).map(Self)
    }

    pub fn parse(text: &str) -> Result<Self> {
        let known = || LENGTH_UNITS.join(", ");
        Self::named(text).ok_or_else(|| Error::new(format!("{} is not a unit such as {}", Error::quote(text), known())))
    }

    pub fn name(self) -> &'static str {
        UNITS[self.0].0.split(' ').next().unwrap_or("")
    }

    /// How many of `other` make one of this.
    pub fn factor(self, other: Self) -> Result<Num> {
        let ((_, base, size), (_, other_base, other_size)) = (UNITS[self.0], UNITS[other.0]);
        if base != other_base {
            return Err(Error::new(format!("the unit {} cannot be converted into {}", self.name(), other.name())));
        }
        Ok((Num::literal(size) / Num::literal(other_size)).reduced())
    }
}

/// Parts `720 mm` into its figure and its unit.
pub fn split_unit(text: &str) -> (&str, Option<Unit>) {
    let figure = text.trim_end_matches('.').trim_end_matches(|c: char| c.is_alphabetic() || "\"'”“’″′".contains(c));
    match Unit::named(&text[figure.len()..]) {
        Some(unit) => (figure.trim_end(), Some(unit)),
        None => (text, None),
    }
}

/// A number with its unit, if it has one. A percentage is held as a share: 60% is 0.6.
#[derive(Clone, Debug)]
pub struct Measure {
    pub value: Num,
    pub unit: Option<Unit>,
}

impl Measure {
    pub fn bare(value: Num) -> Self {
        Self { value, unit: None }
    }

    /// Takes the unit of its column or its row, unless it has its own.
    pub fn inherit(&mut self, unit: Option<Unit>) {
        if self.unit.is_none() && unit == Some(Unit::PERCENT) {
            self.value = &self.value / Num::int(100);
        }
        self.unit = self.unit.or(unit);
    }

    /// The value in another unit. A number without a unit stays as it is.
    pub fn value_in(&self, unit: Option<Unit>) -> Result<Num> {
        match (self.unit, unit) {
            (Some(from), Some(to)) if from != to => scaled(&self.value, &from.factor(to)?),
            _ => Ok(self.value.clone()),
        }
    }
}

/// The product, as a decimal where that is exact.
pub fn scaled(value: &Num, factor: &Num) -> Result<Num> {
    let product = (value * factor).reduced().as_decimal();
    check_printable(&product).map_err(|fault| Error::unreadable(&value.to_string(), fault))?;
    Ok(product)
}

/// Links and saved files write a number without its exponent, and must be able to read it back.
pub fn check_printable(value: &Num) -> std::result::Result<(), crate::number::ParseError> {
    if value.denominator_bits() > 250 || value.to_f64().abs().max(value.epsilons_f64().abs()) > 1e30 {
        value.to_string().parse::<Num>()?;
    }
    Ok(())
}

/// A capacity with its unit, if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bin {
    pub capacity: Capacity,
    pub unit: Option<Unit>,
}

/// Brings the sizes of one instance into the unit of its bin, and refuses a mixture that the bin does not settle.
pub struct Scale {
    /// The bin that the file states.
    pub stated: Option<Capacity>,
    /// The bin that percentages are shares of.
    pub capacity: Capacity,
    /// The bin's unit, into which sizes are converted.
    target: Option<Unit>,
    /// The unit of a size that is written without one.
    assumed: Option<Unit>,
    /// The last unit that a size had, other than the bin's, and the factor that converts it.
    foreign: Option<(Unit, Num)>,
    seen_bare: bool,
}

impl Scale {
    pub fn new(given: Option<Bin>, stated: Option<Bin>, chosen: Option<Unit>) -> Self {
        let bin = given.as_ref().or(stated.as_ref());
        let target = bin.and_then(|bin| bin.unit).or(chosen);
        let capacity = bin.map_or(Capacity::UNIT, |bin| bin.capacity.clone());
        // A file's bare sizes stay in the unit of its own capacity, when that is replaced by one in another unit.
        let replaced = stated.as_ref().and_then(|bin| bin.unit).filter(|&unit| target.is_some_and(|to| to != unit));
        let stated = stated.map(|bin| bin.capacity);
        Self { stated, capacity, target, assumed: chosen.or(replaced), foreign: None, seen_bare: false }
    }

    /// The unit that the items end up in.
    pub fn unit(&self) -> Option<Unit> {
        self.target.or(self.foreign.as_ref().map(|(unit, _)| *unit))
    }

    /// A side in the bin's unit. `whole` picks the side of the bin that a percentage is a share of.
    pub fn length(&mut self, mut side: Measure, whole: fn(&Capacity) -> &Num) -> Result<Num> {
        side.inherit(self.assumed);
        match side.unit {
            Some(Unit::PERCENT) if self.capacity.is_unit() => Ok(side.value),
            Some(Unit::PERCENT) => scaled(&side.value, whole(&self.capacity)),
            None => {
                self.seen_bare = true;
                self.check_bare().map(|()| side.value)
            }
            unit if unit == self.target => Ok(side.value),
            Some(unit) => self.convert(side.value, unit),
        }
    }

    fn convert(&mut self, value: Num, unit: Unit) -> Result<Num> {
        let factor = match (self.foreign.take(), self.target) {
            (Some((known, factor)), _) if known == unit => factor,
            (_, Some(target)) => unit.factor(target)?,
            (None, None) => Num::ONE,
            (Some((known, _)), None) => {
                let (known, unit) = (known.name(), unit.name());
                return Err(Error::new(format!(
                    "the sizes are in two units, {known} and {unit}, and the capacity has none; write its unit after it"
                )));
            }
        };
        let value = if self.target.is_some() { scaled(&value, &factor)? } else { value };
        self.foreign = Some((unit, factor));
        self.check_bare().map(|()| value)
    }

    /// Beside `1.2 m`, a bare 800 may be millimetres. Beside the smallest units it has no other likely meaning.
    fn check_bare(&self) -> Result<()> {
        match self.foreign {
            Some((Unit::MILLIMETRE | Unit::INCH, _)) if self.target.is_none() => Ok(()),
            Some((unit, _)) if self.seen_bare => Err(Error::new(format!(
                "some sizes are in {} and some have no unit; give every size its unit, or choose a unit for the rest",
                unit.name()
            ))),
            _ => Ok(()),
        }
    }
}
