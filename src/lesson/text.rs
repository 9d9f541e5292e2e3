//! The text of a page: its claims, and the step from the plain text of version 1 to Markdown.

use super::Fact;
use crate::model::{Error, Result};

/// A figure in a text that the core can check, as it is written.
pub type Claim = (Fact, String);

/// The letters that Markdown may take for more than themselves, wherever they stand.
const SIGNS: [char; 12] = ['\\', '*', '_', '`', '$', '[', ']', '<', '>', '#', '&', '~'];

/// Takes each `{fact=figure}` out of a text, and leaves the figure. Other braces, such as a formula's, stay.
pub fn unmark(marked: &str, claims: &mut Vec<Claim>) -> String {
    let mut pieces = marked.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let claim = piece.split_once('}').and_then(|(claim, after)| Some((claim.split_once('=')?, after)));
        match claim.and_then(|((fact, figure), after)| Some((fact.parse().ok()?, figure, after))) {
            Some((fact, figure, after)) => {
                claims.push((fact, figure.into()));
                text.extend([figure, after]);
            }
            None => text.extend(["{", piece]),
        }
    }
    text
}

/// In version 1, every brace must open a claim.
pub fn check_braces(marked: &str) -> Result<()> {
    for (at, _) in marked.match_indices('{') {
        let claim = marked[at + 1..].split_once('}').and_then(|(claim, _)| claim.split_once('='));
        let malformed =
            || Error::new(format!("a claim is written like {{bins=7}}, not {}", Error::quote(&marked[at..])));
        claim.ok_or_else(malformed)?.0.parse::<Fact>()?;
    }
    Ok(())
}

/// Where the sign is that would make a list or a rule of this line.
fn leading_sign(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let is_sign = if rest.len() == line.len() {
        rest.starts_with(['-', '+'])
    } else {
        [". ", ") "].iter().any(|sign| rest.starts_with(sign))
    };
    is_sign.then_some(line.len() - rest.len())
}

/// Markdown that shows as this plain text does.
pub fn as_markdown(plain: &str) -> String {
    let line = plain.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
    let leading = leading_sign(&line);
    let escaped =
        |(at, letter)| (SIGNS.contains(&letter) || Some(at) == leading).then_some('\\').into_iter().chain([letter]);
    line.char_indices().flat_map(escaped).collect()
}

/// Whether Markdown would show it as it stands.
pub fn is_plain(markdown: &str) -> bool {
    !markdown.contains(SIGNS) && !markdown.contains('\n') && leading_sign(markdown.trim_start()).is_none()
}
