//! Names that are constants of the program, in results that cross from a worker to the page.

use std::cell::RefCell;
use std::collections::BTreeSet;

use serde::{Deserialize, Deserializer};

/// Such as a weighting's "W1", or the authors of a paper. Mark a field with `#[serde(deserialize_with = "name::read")]`.
pub type Name = &'static str;

/// Reads a name. Each is kept once and for good, which is safe because the program has only so many.
pub fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Name, D::Error> {
    thread_local! {
        static KNOWN: RefCell<BTreeSet<Name>> = RefCell::default();
    }
    let text = String::deserialize(deserializer)?;
    Ok(KNOWN.with_borrow_mut(|known| {
        let name = known.get(text.as_str()).copied().unwrap_or_else(|| text.leak());
        known.insert(name);
        name
    }))
}
