//! Red/blue tables as JSON: those that are built in, and people's own.

use super::TypeTable;
use super::json::{Object, number};
use super::shells::shell_count;
use crate::model::{Class, Error, RedRule, Result};
use crate::number::Num;

/// The tables that come with one packer.
pub struct BuiltIn {
    pub names: &'static [&'static str],
    /// An object with a table under each name.
    json: &'static str,
}

pub const LINE_TABLES: BuiltIn = BuiltIn {
    names: &["harmonic++", "harmonic-1.5884", "two-spaces"],
    json: include_str!("../../data/super-harmonic.json"),
};
pub const PRODUCT_TABLES: BuiltIn =
    BuiltIn { names: &["sh+", "one-space"], json: include_str!("../../data/rectangle-tables.json") };
pub const CUBE_TABLES: BuiltIn = BuiltIn {
    names: &["searched-squares", "searched-cubes", "han-ye-zhou-squares", "han-ye-zhou-cubes"],
    json: include_str!("../../data/cube-tables.json"),
};
pub const EXTREME_TABLES: BuiltIn =
    BuiltIn { names: &["extreme-1.583", "son-of-harmonic"], json: include_str!("../../data/extreme-harmonic.json") };

const MAX_BYTES: usize = 100_000;

/// How large a table may be.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub rows: usize,
    /// The most items of one type along a bin's edge. No type reaches below one over this.
    pub fit: usize,
}

impl Limits {
    pub const OWN: Self = Self { rows: 200, fit: 1000 };
}

impl BuiltIn {
    /// The table of this name, or else the text itself as a table.
    pub(super) fn open<'a>(&self, text: &'a str) -> Result<Object<'a>> {
        require(text.len() <= MAX_BYTES, || format!("it is longer than the limit of {MAX_BYTES} bytes"))?;
        Object::parse(if self.names.contains(&text) { Object::parse(self.json)?.text(text)? } else { text })
    }
}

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

fn red_spaces(table: &Object, most: usize) -> Result<Vec<Num>> {
    let entries = if table.has("red_spaces") { table.list("red_spaces")? } else { vec!["0"] };
    require((1..=most).contains(&entries.len()), || format!("red_spaces must have 1 to {most} entries"))?;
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

/// A row's rule for red items, of which `depth_key` gives the number that stand side by side in the red space.
fn red_rule(row: &Object, depth_key: &str, up_to: &Num, spaces: &[Num], most: usize) -> Result<Option<RedRule>> {
    let share = if row.has("red") { share(row.number("red")?, "red")? } else { Num::ZERO };
    let least = usize::from(share.is_positive());
    require(spaces.len() > least, || "it has red items, but red_spaces has no space for them".into())?;
    let (fit, needs) = (whole(row, depth_key, least, most)?, whole(row, "needs", least, spaces.len() - 1)?);
    require(least == 0 || up_to * fit as i64 <= spaces[needs], || {
        format!("its red items, {fit} × {}, do not fit in the red space of {}", up_to.brief(), spaces[needs].brief())
    })?;
    Ok(share.is_positive().then_some(RedRule { share, fit: fit as u64, needs }))
}

/// A row's lower end.
fn above(row: &Object, up_to: &Num, most: usize) -> Result<Num> {
    let above = share(row.number("above")?, "above")?;
    require(above < *up_to && &above * most as i64 >= Num::ONE, || {
        format!("above is {}; it must be below {} and at least 1/{most}", above.brief(), up_to.brief())
    })?;
    Ok(above)
}

/// The red space that so many blue items leave beside them.
fn leaves(row: &Object, up_to: &Num, fit: usize, spaces: &[Num]) -> Result<usize> {
    let leaves = whole(row, "leaves", 0, spaces.len() - 1)?;
    require(up_to * fit as i64 + &spaces[leaves] <= Num::ONE, || {
        let beside = if leaves > 0 { format!(" beside a red space of {}", spaces[leaves].brief()) } else { "".into() };
        format!("its blue items, {fit} × {}, do not fit in a bin{beside}", up_to.brief())
    })?;
    Ok(leaves)
}

/// A row of a table for the line. It has no name yet.
pub(super) fn line_class(row: Object, up_to: Num, spaces: &[Num], most: usize) -> Result<Class> {
    let row = row.only(&["above", "red", "blue_fit", "red_fit", "needs", "leaves"])?;
    let (above, fit) = (above(&row, &up_to, most)?, whole(&row, "blue_fit", 1, most)?);
    let (leaves, red) = (leaves(&row, &up_to, fit, spaces)?, red_rule(&row, "red_fit", &up_to, spaces, most)?);
    Ok(Class { red, leaves, ..Class::new("", above, up_to, Some(fit as u64)) })
}

/// A row of a table for cubes. Its side and its two fits follow from the rest, so any that it gives are ignored.
fn cube_class(row: Object, up_to: Num, spaces: &[Num], most: usize, dims: usize) -> Result<Class> {
    let row = row.only(&["above", "red", "layers", "needs", "leaves", "side", "blue_fit", "red_fit"])?;
    let (above, side) = (above(&row, &up_to, most)?, up_to.recip().floor() as u64);
    let (leaves, red) = (leaves(&row, &up_to, side as usize, spaces)?, red_rule(&row, "layers", &up_to, spaces, most)?);
    let red = red.map(|red| RedRule { fit: shell_count(side, red.fit, dims), ..red });
    Ok(Class { red, leaves, ..Class::new("", above, up_to, Some(side.pow(dims as u32))) })
}

/// Reads a row, given its upper end, the red spaces and the most items along an edge.
type RowReader<'a> = dyn Fn(Object, Num, &[Num], usize) -> Result<Class> + 'a;

impl TypeTable {
    /// The rows, from the size `top` down, and then the small items.
    pub(super) fn from_rows(table: &Object, top: Num, limits: Limits, read_row: &RowReader) -> Result<Self> {
        let (red_spaces, rows) = (red_spaces(table, limits.rows)?, table.list("types")?);
        require((1..=limits.rows).contains(&rows.len()), || format!("types must have 1 to {} rows", limits.rows))?;
        let (mut classes, mut up_to) = (Vec::new(), top);
        for (number, text) in (1..).zip(rows) {
            let class = Object::parse(text).and_then(|row| read_row(row, up_to, &red_spaces, limits.fit));
            let class = class.map_err(|error| error.at(format!("row {number}")))?;
            up_to = class.above.clone();
            classes.push(Class { name: format!("{number}"), ..class });
        }
        classes.push(Class::new("small", Num::ZERO, up_to, None));
        Ok(Self { classes, red_spaces })
    }

    fn read_lengths(built_in: &BuiltIn, text: &str, limits: Limits) -> Result<Self> {
        let table = built_in.open(text)?.only(&["red_spaces", "types", "credit"])?;
        Self::from_rows(&table, Num::ONE, limits, &line_class)
    }

    /// One of [`LINE_TABLES`], or a table as JSON. Any table that these functions accept packs validly.
    pub fn read(text: &str) -> Result<Self> {
        Self::read_lengths(&LINE_TABLES, text, Limits::OWN)
    }

    /// One of [`PRODUCT_TABLES`], or a table for the line whose rows each lie within one of Harmonic's types. The bound
    /// weighs a side by its row, both as a width and as a height.
    pub fn read_for_products(text: &str) -> Result<Self> {
        let table =
            Self::read_lengths(&PRODUCT_TABLES, text, Limits { rows: 100, fit: 100 })?.ending_at_a_unit_fraction()?;
        for class in &table.classes {
            let Some(fit) = class.per_bin.map(|fit| fit as i64) else { continue };
            require(&class.above * (fit + 1) >= Num::ONE, || {
                format!("blue_fit is {fit}, so its sizes must be above 1/{}; add a cut there", fit + 1)
            })
            .map_err(|error| error.at(format!("row {}", class.name)))?;
        }
        Ok(table)
    }

    /// One of [`CUBE_TABLES`], or a table of that form. Each serves in any number of dimensions.
    pub fn read_for_cubes(text: &str, dims: usize) -> Result<Self> {
        let table = CUBE_TABLES.open(text)?.only(&["red_spaces", "types", "d", "credit"])?;
        // A grid's cells are counted in 64 bits.
        let limits = Limits { fit: if dims > 3 { 40 } else { 120 }, ..Limits::OWN };
        let read_row = |row: Object, up_to, spaces: &[Num], most| cube_class(row, up_to, spaces, most, dims);
        Self::from_rows(&table, Num::ONE, limits, &read_row)?.ending_at_a_unit_fraction()
    }

    /// The m for which sizes up to 1/m are small.
    pub fn small_parts(&self) -> usize {
        self.classes[self.classes.len() - 1].up_to.recip().floor() as usize
    }

    /// Sub-bins and sub-columns need the small items to start at some 1/m.
    fn ending_at_a_unit_fraction(self) -> Result<Self> {
        let (last, rows) = (&self.classes[self.classes.len() - 1].up_to, self.classes.len() - 1);
        require(last.recip().to_integer().is_some(), || {
            format!("above is {}; in the last row it must be 1/m, for a whole number m", last.brief())
        })
        .map_err(|error| error.at(format!("row {rows}")))?;
        Ok(self)
    }
}
