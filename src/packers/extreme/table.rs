//! Heydrich and van Stee's tables, with the numbers that certify their ratios.

use crate::model::{Class, Result};
use crate::number::Num;
use crate::packers::TypeTable;
use crate::packers::json::{Object, number};
use crate::packers::table_file::{EXTREME_TABLES, Limits, line_class};

pub struct ExtremeTable {
    /// Its first class is the large items, which the authors' files leave out.
    pub types: TypeTable,
    pub ratio: Num,
    /// One for each red space.
    pub multipliers: Vec<Multipliers>,
}

/// The authors' y1, y2 and y3 for the case of one red space. One that the case does not use is 0.
pub struct Multipliers {
    /// Those of the two inequalities that the marks give.
    pub marks: [Num; 2],
    /// The mix of the two ways to count.
    pub mix: Num,
}

fn numbers(table: &Object, key: &str) -> Result<Vec<Num>> {
    table.list(key)?.into_iter().map(|entry| if entry == "null" { Ok(Num::ZERO) } else { number(entry) }).collect()
}

impl ExtremeTable {
    /// One of [`EXTREME_TABLES`].
    pub fn read(name: &str) -> Result<Self> {
        let table = EXTREME_TABLES.open(name)?;
        let (top, limits) = (table.number("top")?, Limits { rows: 2_000, fit: 4_000 });
        let mut types = TypeTable::from_rows(&table, top.clone(), limits, &line_class)?;
        types.classes.insert(0, Class::new("large", top, Num::ONE, Some(1)));
        let marks = numbers(&table, "y1")?.into_iter().zip(numbers(&table, "y2")?);
        let multipliers = marks.zip(numbers(&table, "y3")?).map(|((y1, y2), mix)| Multipliers { marks: [y1, y2], mix });
        Ok(Self { types, ratio: table.number("ratio")?, multipliers: multipliers.collect() })
    }
}
