//! A parameter: its range, its default, and the check of a value given for it.

use crate::model::{Error, Result, Space, Value, Values};
use crate::number::Num;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Both ends are allowed.
    Whole {
        min: i64,
        max: i64,
    },
    /// `open` says for each end whether it is excluded.
    Real {
        min: &'static str,
        max: &'static str,
        open: [bool; 2],
    },
    /// A size in the capacity's units, from 0 to the largest that fits.
    Length,
    Choice(&'static [&'static str]),
    /// The name of a built-in table, or a whole table as JSON, which the packer checks.
    Table(&'static [&'static str]),
    /// Items as text, which the packer checks.
    Items,
    /// The text of a script, which is checked when it runs.
    Script,
}

/// The most bytes in a script.
const LONGEST_SCRIPT: usize = 20_000;

/// Gives a parameter's default, as text.
pub type DefaultText = fn(&Space, &Values) -> String;

/// When a heading states a parameter's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mention {
    Always,
    /// Its default goes without saying.
    IfChanged,
    /// It is a person's code, or stands for that.
    Never,
}

#[derive(Clone, Copy, Debug)]
pub struct Param {
    /// The key in links and in `--param`.
    pub name: &'static str,
    /// As the papers write it.
    pub symbol: &'static str,
    pub about: &'static str,
    pub kind: Kind,
    /// The published value, as text. It may depend on the space, and on the parameters listed before this one.
    pub default: DefaultText,
    pub mention: Mention,
}

pub static DIMENSION: Param = Param::whole("d", "number of dimensions", [1, 10], |_, _| "3".into());

impl Param {
    pub const fn new(name: &'static str, about: &'static str, kind: Kind, default: DefaultText) -> Self {
        Self { name, symbol: name, about, kind, default, mention: Mention::Always }
    }

    pub const fn whole(name: &'static str, about: &'static str, [min, max]: [i64; 2], default: DefaultText) -> Self {
        Self::new(name, about, Kind::Whole { min, max }, default)
    }

    pub const fn choice(
        name: &'static str,
        about: &'static str,
        options: &'static [&'static str],
        default: DefaultText,
    ) -> Self {
        Self::new(name, about, Kind::Choice(options), default)
    }

    /// The same, with a symbol that is not its name.
    pub const fn written_as(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    pub const fn mentioned(self, mention: Mention) -> Self {
        Self { mention, ..self }
    }

    /// Whether its value is a person's own writing, as a script is. That is kept exactly as it was typed, outlasts a
    /// change of algorithm, and has an editor in place of a slider.
    pub fn is_authored(&self) -> bool {
        self.kind == Kind::Script
    }

    /// Whether a heading states this value of it. `values` are all those of the setup.
    pub fn is_worth_stating(&self, value: &Value, space: &Space, values: &Values) -> bool {
        match self.mention {
            Mention::Always => true,
            Mention::IfChanged => value.to_string() != (self.default)(space, values),
            Mention::Never => false,
        }
    }

    /// The ends of a numeric range, and whether each is excluded.
    pub fn ends(&self, space: &Space) -> Option<([Num; 2], [bool; 2])> {
        match self.kind {
            Kind::Whole { min, max } => Some(([Num::int(min), Num::int(max)], [false; 2])),
            Kind::Real { min, max, open } => Some(([Num::literal(min), Num::literal(max)], open)),
            Kind::Length => Some(([Num::ZERO, space.largest()], [false; 2])),
            Kind::Choice(_) | Kind::Table(_) | Kind::Items | Kind::Script => None,
        }
    }

    /// The allowed values, in words.
    pub fn range(&self, space: &Space) -> String {
        match self.kind {
            Kind::Whole { min, max } => format!("a whole number from {min} to {max}"),
            Kind::Real { min, max, open } => {
                let (low, high) =
                    (if open[0] { "above" } else { "at least" }, if open[1] { "below" } else { "at most" });
                format!("{low} {min} and {high} {max}")
            }
            Kind::Length => format!("a size from 0 to {}", space.largest()),
            Kind::Choice(options) => format!("one of {}", options.join(", ")),
            Kind::Table(names) => format!("{}, or a table as JSON", names.join(", ")),
            Kind::Items => "whole sizes or shares of the bin, such as 60, 40*3, 25%".into(),
            Kind::Script => format!("a script of at most {LONGEST_SCRIPT} bytes"),
        }
    }

    pub fn read(&self, text: &str, space: &Space) -> Result<Value> {
        // A script keeps its first lines, even if they are empty, so that its errors name the right ones.
        let text = if self.is_authored() { text } else { text.trim() };
        let refuse = |cause: String| {
            Error::new(format!("{} {cause}", Error::quote(text))).at(format!("parameter {}", self.name))
        };
        let out_of_range = || refuse(format!("is out of range: it must be {}", self.range(space)));
        let Some(([min, max], open)) = self.ends(space) else {
            return match self.kind {
                Kind::Choice(names) | Kind::Table(names) if names.contains(&text) => Ok(Value::Text(text.into())),
                Kind::Table(_) if text.starts_with('{') => Ok(Value::Text(text.into())),
                Kind::Items => Ok(Value::Text(text.into())),
                Kind::Script if text.len() <= LONGEST_SCRIPT => Ok(Value::Text(text.into())),
                _ => Err(out_of_range()),
            };
        };
        // A comma marks decimals, unless it could set off thousands, as in 1,000.
        let decimal = text.split_once(',').is_some_and(|(whole, places)| whole == "0" || places.len() != 3);
        let number: Num = text
            .replace(',', if decimal { "." } else { "," })
            .parse()
            .map_err(|fault| refuse(format!("{fault}. It must be {}", self.range(space))))?;
        if number.has_epsilon() {
            return Err(refuse(format!("has an ε, which only items may have. It must be {}", self.range(space))));
        }
        let inside = (number > min || (number == min && !open[0])) && (number < max || (number == max && !open[1]));
        let whole_enough = !matches!(self.kind, Kind::Whole { .. }) || number.to_integer().is_some();
        if inside && whole_enough { Ok(Value::Number(number)) } else { Err(out_of_range()) }
    }
}
