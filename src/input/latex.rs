//! Sizes and tables in LaTeX, as plain text. Lines keep their numbers.

use std::borrow::Cow;

/// LaTeX's commands, and their plain text.
const COMMANDS: &[(&str, &str)] = &[
    ("epsilon varepsilon eps", "ε"),
    ("times", "x"),
    ("langle", "⟨"),
    ("rangle", "⟩"),
    ("{", "{"),
    ("}", "}"),
    ("%", "%"),
    (",", "\u{2009}"),
    ("; : quad qquad", " "),
    ("left right bigl bigr displaystyle hline toprule midrule bottomrule ( ) [ ] ! \\", ""),
];

/// Parts a command's first argument from what follows: a group in braces, or one character.
fn split_argument(text: &str) -> Option<(&str, &str)> {
    match text.trim_start_matches(' ').strip_prefix('{') {
        Some(group) => {
            group.char_indices().take(300).find(|&(_, c)| c == '}').map(|(at, _)| (&group[..at], &group[at + 1..]))
        }
        None => text.trim_start_matches(' ').split_at_checked(1),
    }
}

/// The plain text of the command that `text` opens with, after its backslash, and the text that follows it.
fn translate(text: &str) -> Option<(String, &str)> {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, rest) = text.split_at_checked(letters.max(1))?;
    match name {
        "frac" | "tfrac" | "dfrac" | "nicefrac" => {
            let (top, rest) = split_argument(rest)?;
            let (bottom, rest) = split_argument(rest)?;
            // Without its braces, a sum above or below the line would mean something else.
            let is_simple = |part: &str| !part.contains(['+', '-', '/', '{', '\n']);
            let top = if top.ends_with("epsilon") { top.replace("\\var", "").replace('\\', "") } else { top.into() };
            (is_simple(&top) && is_simple(bottom)).then(|| (format!(" {top}/{bottom}"), rest))
        }
        "text" | "mathrm" | "textbf" => split_argument(rest).map(|(words, rest)| (words.into(), rest)),
        "begin" | "end" if rest.starts_with("{tabular}") => {
            Some((String::new(), &rest[rest.find('\n').unwrap_or(rest.len())..]))
        }
        " " => Some((" ".into(), rest)),
        _ => COMMANDS
            .iter()
            .find(|(names, _)| names.split(' ').any(|known| known == name))
            .map(|(_, plain)| (String::from(*plain), rest)),
    }
}

/// `$\frac{1}{3}+\epsilon$` as `1/3+ε`. A command that is not known stays, and is then refused as no number.
pub fn without_latex(text: &str) -> Cow<'_, str> {
    // A dollar sign that nothing closes is a price.
    let in_dollars =
        text.trim_end().trim_end_matches('.').ends_with('$') && text.matches('$').count().is_multiple_of(2);
    if !text.contains('\\') && !in_dollars {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, command)) = rest.split_once('\\') {
        let (translation, after) = translate(command).unwrap_or(("\\".into(), command));
        plain.extend([before, &translation]);
        rest = after;
    }
    (plain + rest).replace('$', "").replace('~', " ").replace('&', "\t").into()
}
