//! What a person can say about a file, to settle or to correct how it is read.

use serde::{Deserialize, Serialize};

use crate::model::{Error, Result};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// A whole item. Where several columns have this role, each of their cells is an item.
    Size,
    Width,
    Height,
    Depth,
    Count,
    Name,
    Unit,
    Ignored,
}

impl Role {
    pub const ALL: [Self; 8] =
        [Self::Size, Self::Width, Self::Height, Self::Depth, Self::Count, Self::Name, Self::Unit, Self::Ignored];

    /// The role as `--columns` writes it.
    pub fn id(self) -> &'static str {
        ["size", "width", "height", "depth", "count", "name", "unit", "-"][self as usize]
    }

    /// Reads a list such as `name,size,-,count`.
    pub fn parse_list(text: &str) -> Result<Vec<Self>> {
        let parse = |id: &str| {
            Self::ALL.into_iter().find(|role| role.id().eq_ignore_ascii_case(id.trim())).ok_or_else(|| {
                let known = Self::ALL.map(Self::id).join(", ");
                Error::new(format!("there is no role {}; choose among {known}", Error::quote(id)))
            })
        };
        text.split(',').map(parse).collect()
    }

    /// Writes a list that [`Self::parse_list`] reads back.
    pub fn print_list(roles: &[Self]) -> String {
        roles.iter().map(|role| role.id()).collect::<Vec<_>>().join(",")
    }
}

/// A person's choices. The default leaves everything to the reader.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// The role of each column from the left; any further columns are ignored. With roles, text is read as a table
    /// even if it has the shape of a benchmark file.
    pub columns: Vec<Role>,
    /// A workbook's sheet, by its name or its number from 1.
    pub sheet: Option<String>,
    /// The bin's size as typed, such as `150`, `2440x1220` or `8 ft`. It outranks the file's.
    pub capacity: Option<String>,
    /// The unit of every size, and of the capacity, that is written without one.
    pub unit: Option<String>,
    /// The lines, rows or entries to leave out, numbered as messages number them.
    pub skip: Vec<usize>,
}
