//! Several pieces of the input, quoted in a message.

use crate::model::Error;

/// The first few words, quoted, and how many more there are.
pub fn quote_all(words: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 8;
    let quoted: Vec<String> = words.iter().take(SHOWN).map(|word| Error::quote(word.as_ref())).collect();
    let more = if words.len() > SHOWN { format!(" and {} more", words.len() - SHOWN) } else { String::new() };
    quoted.join(", ") + &more
}

/// The same as the subject of a sentence: "“a” is", or "“a”, “b” are".
pub fn subject(words: &[impl AsRef<str>]) -> String {
    format!("{} {}", quote_all(words), if words.len() == 1 { "is" } else { "are" })
}
