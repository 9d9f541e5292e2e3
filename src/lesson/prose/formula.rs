//! A formula in a lesson. It goes into LaTeX files as it stands, so it may use only commands that do nothing but set it.

use pulldown_latex::config::DisplayMode;
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use super::Node;
use crate::model::Error;

const LONGEST: usize = 500;
const DEEPEST: usize = 8;
const SIGNS: &str = "=<>()[]|/,.;:!?'^_}";
/// These may follow a backslash.
const ESCAPED: &str = "{},;:! %";

/// These stand for one letter, and so can be an argument without braces.
const LETTERS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau \
    phi varphi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega ell infty";
/// The other commands, by their number of arguments.
const COMMANDS: [&str; 3] = [
    "sum prod int lim limsup liminf sup inf max min log ln exp sin cos le leq ge geq ne neq approx sim equiv ll gg in \
     notin subset subseteq cup cap setminus emptyset forall exists to rightarrow leftarrow Rightarrow Leftrightarrow \
     mapsto cdot times div pm ldots cdots dots lfloor rfloor lceil rceil langle rangle left right mid quad qquad",
    "sqrt bar hat tilde overline mathrm mathbf mathit mathbb mathcal",
    "frac tfrac dfrac binom",
];
/// These take plain words in braces.
const WORDY: [&str; 2] = ["text", "operatorname"];

/// Signs that people type as they are.
const TYPED: [(char, &str); 12] = [
    ('ε', "\\varepsilon "),
    ('α', "\\alpha "),
    ('β', "\\beta "),
    ('Δ', "\\Delta "),
    ('≤', "\\le "),
    ('≥', "\\ge "),
    ('≈', "\\approx "),
    ('×', "\\times "),
    ('·', "\\cdot "),
    ('−', "-"),
    ('\n', " "),
    ('\t', " "),
];

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// A command, a sign, a letter or a brace.
struct Token<'a> {
    arguments: usize,
    /// Whether TeX takes it whole as an argument, with no braces round it.
    is_letter: bool,
    after: &'a str,
}

/// `rest` starts after the command's backslash.
fn read_command(rest: &str) -> Result<Token<'_>, String> {
    let after = rest.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let (name, plain) = (&rest[..rest.len() - after.len()], |after| Token { arguments: 0, is_letter: false, after });
    if WORDY.contains(&name) {
        let is_plain =
            |words: &str| words.chars().all(|letter| letter.is_ascii_alphanumeric() || " .,;:-'()".contains(letter));
        let braced =
            after.strip_prefix('{').and_then(|inside| inside.split_once('}')).filter(|(words, _)| is_plain(words));
        return braced.map(|(_, after)| plain(after)).ok_or(format!("\\{name} takes plain words in braces"));
    }
    let past_degree =
        after.strip_prefix('[').and_then(|degree| degree.trim_start_matches(char::is_alphanumeric).strip_prefix(']'));
    match COMMANDS.iter().position(|names| lists(names, name)) {
        Some(arguments) => Ok(Token { arguments, ..plain(past_degree.filter(|_| name == "sqrt").unwrap_or(after)) }),
        None if lists(LETTERS, name) => Ok(Token { is_letter: true, ..plain(after) }),
        None => rest
            .strip_prefix(|sign| ESCAPED.contains(sign))
            .map(plain)
            .ok_or(format!("\\{name} is not a command that a lesson may use")),
    }
}

fn check(latex: &str) -> Result<(), String> {
    if latex.len() > LONGEST {
        return Err(format!("it is longer than {LONGEST} letters"));
    }
    // TeX reads two carets as a way to spell any letter, even a backslash.
    if latex.contains("^^") {
        return Err("it has two carets in a row".into());
    }
    // How many arguments are still to come, here and outside each brace that is open.
    let (mut rest, mut wanted, mut outer) = (latex.trim_start(), 0usize, Vec::new());
    while let Some(letter) = rest.chars().next() {
        let after = &rest[letter.len_utf8()..];
        let token = match letter {
            '\\' => read_command(after)?,
            _ if letter.is_ascii_alphanumeric() || "+-*{".contains(letter) => {
                Token { arguments: 0, is_letter: true, after }
            }
            _ if SIGNS.contains(letter) => {
                Token { arguments: usize::from("^_".contains(letter)), is_letter: false, after }
            }
            _ => return Err(format!("it has the sign {letter}")),
        };
        if wanted > 0 && !token.is_letter {
            return Err(format!("it needs braces round the argument that starts at {}", Error::quote(rest)));
        }
        (wanted, rest) = (wanted.saturating_sub(1) + token.arguments, token.after.trim_start());
        match letter {
            '{' if outer.len() == DEEPEST => return Err("its braces go too deep".into()),
            '{' => outer.push(std::mem::take(&mut wanted)),
            '}' => wanted = outer.pop().ok_or("a brace is closed that was not opened")?,
            _ => {}
        }
    }
    if wanted == 0 && outer.is_empty() { Ok(()) } else { Err("it is not complete".into()) }
}

fn mathml(latex: &str, is_display: bool) -> Result<String, String> {
    check(latex)?;
    let (storage, mut mathml) = (Storage::new(), String::new());
    let events: Vec<_> = Parser::new(latex, &storage).collect();
    if let Some(Err(fault)) = events.iter().find(|event| event.is_err()) {
        return Err(fault.to_string().lines().next().unwrap_or_default().trim_start_matches("parsing error: ").into());
    }
    let display_mode = if is_display { DisplayMode::Block } else { DisplayMode::Inline };
    let config = RenderConfig { display_mode, ..RenderConfig::default() };
    push_mathml(&mut mathml, events.into_iter(), config).map_err(|fault| fault.to_string())?;
    // The library leaves this one sign as it is.
    Ok(mathml.replace("><<", ">&lt;<"))
}

pub fn read(source: &str, is_display: bool) -> Node {
    let latex = TYPED.iter().fold(source.to_owned(), |latex, (sign, command)| latex.replace(*sign, command));
    match mathml(&latex, is_display) {
        Ok(mathml) => Node::Formula {
            latex: if is_display { format!("\\[{latex}\\]") } else { format!("\\({latex}\\)") },
            mathml,
        },
        Err(why) => {
            Node::BadFormula { source: source.into(), cause: format!("the formula {}: {why}", Error::quote(source)) }
        }
    }
}
