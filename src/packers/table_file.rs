//! Red/blue tables for the line as JSON: the two that are built in, and people's own.

use super::TypeTable;
use super::json::{Object, number};
use crate::model::{Class, Error, RedRule, Result};
use crate::number::Num;

/// Seiden's Harmonic++, and the table of Heydrich and van Stee.
pub const TABLE_NAMES: &[&str] = &["harmonic++", "harmonic-1.5884"];
const BUILT_IN: &str = include_str!("../../data/super-harmonic.json");

const MAX_BYTES: usize = 100_000;
const MAX_ROWS: usize = 200;
/// The most items of one type in a bin. No type reaches below one over this.
const MAX_FIT: usize = 1000;

fn require(holds: bool, cause: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::new(cause())) }
}

/// A number from 0 to 1 that is cheap to compute with.
fn share(value: Num, what: &str) -> Result<Num> {
    require(!value.has_epsilon(), || format!("{what} has an ε, which only items may have"))?;
    require(value.denominator_bits() < 64, || format!("{what} has too many digits; the limit is 18"))?;
    require(value >= Num::ZERO && value <= Num::ONE, || {
        format!("{what} is {}; it must be from 0 to 1", value.brief())
    })?;
    Ok(value)
}

/// A whole number in a range; 0 if it is left out and may be 0.
fn whole(row: &Object, key: &str, min: usize, max: usize) -> Result<usize> {
    let value = if row.has(key) || min > 0 { row.number(key)? } else { Num::ZERO };
    let whole = value.to_integer().and_then(|whole| usize::try_from(whole).ok());
    whole
        .filter(|whole| (min..=max).contains(whole))
        .ok_or_else(|| Error::new(format!("{key} is {}; it must be a whole number from {min} to {max}", value.brief())))
}

fn red_spaces(table: &Object) -> Result<Vec<Num>> {
    let entries = if table.has("red_spaces") { table.list("red_spaces")? } else { vec!["0"] };
    require((1..=MAX_ROWS).contains(&entries.len()), || format!("red_spaces must have 1 to {MAX_ROWS} entries"))?;
    let mut spaces: Vec<Num> = Vec::new();
    for (index, entry) in entries.into_iter().enumerate() {
        let read = || {
            let space = share(number(entry)?, "it")?;
            let rises = spaces.last().map_or(space == Num::ZERO, |last| space > *last);
            require(rises, || format!("{} is out of order: the list starts with 0 and rises", space.brief()))?;
            Ok(space)
        };
        spaces.push(read().map_err(|error: Error| error.at(format!("red space {index}")))?);
    }
    Ok(spaces)
}

fn red_rule(row: &Object, up_to: &Num, spaces: &[Num]) -> Result<Option<RedRule>> {
    let share = if row.has("red") { share(row.number("red")?, "red")? } else { Num::ZERO };
    let least = usize::from(share.is_positive());
    require(spaces.len() > least, || "it has red items, but red_spaces has no space for them".into())?;
    let (fit, needs) = (whole(row, "red_fit", least, MAX_FIT)?, whole(row, "needs", least, spaces.len() - 1)?);
    require(least == 0 || up_to * fit as i64 <= spaces[needs], || {
        format!("its red items, {fit} × {}, do not fit in the red space of {}", up_to.brief(), spaces[needs].brief())
    })?;
    Ok(share.is_positive().then_some(RedRule { share, fit: fit as u64, needs }))
}

fn class(text: &str, name: String, up_to: Num, spaces: &[Num]) -> Result<Class> {
    let row = Object::parse(text)?.only(&["above", "red", "blue_fit", "red_fit", "needs", "leaves"])?;
    let above = share(row.number("above")?, "above")?;
    require(above < up_to && &above * MAX_FIT as i64 >= Num::ONE, || {
        format!("above is {}; it must be below {} and at least 1/{MAX_FIT}", above.brief(), up_to.brief())
    })?;
    let (fit, leaves) = (whole(&row, "blue_fit", 1, MAX_FIT)?, whole(&row, "leaves", 0, spaces.len() - 1)?);
    require(&up_to * fit as i64 + &spaces[leaves] <= Num::ONE, || {
        let beside = if leaves > 0 { format!(" beside a red space of {}", spaces[leaves].brief()) } else { "".into() };
        format!("its blue items, {fit} × {}, do not fit in a bin{beside}", up_to.brief())
    })?;
    Ok(Class { red: red_rule(&row, &up_to, spaces)?, name, above, up_to, per_bin: Some(fit as u64), leaves })
}

impl TypeTable {
    /// One of [`TABLE_NAMES`], or a table as JSON. Any table that this accepts packs validly.
    pub fn read(text: &str) -> Result<Self> {
        require(text.len() <= MAX_BYTES, || format!("it is longer than the limit of {MAX_BYTES} bytes"))?;
        let text = if TABLE_NAMES.contains(&text) { Object::parse(BUILT_IN)?.text(text)? } else { text };
        let table = Object::parse(text)?.only(&["red_spaces", "types"])?;
        let (red_spaces, rows) = (red_spaces(&table)?, table.list("types")?);
        require((1..=MAX_ROWS).contains(&rows.len()), || format!("types must have 1 to {MAX_ROWS} rows"))?;
        let (mut classes, mut up_to) = (Vec::new(), Num::ONE);
        for (row, text) in (1..).zip(rows) {
            let class =
                class(text, format!("{row}"), up_to, &red_spaces).map_err(|error| error.at(format!("row {row}")))?;
            up_to = class.above.clone();
            classes.push(class);
        }
        classes.push(Class::new("small", Num::ZERO, up_to, None));
        Ok(Self { classes, red_spaces })
    }
}
