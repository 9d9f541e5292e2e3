//! A formula, written once and set as MathML, LaTeX or plain text.
//!
//! It has a notation of its own, and not LaTeX, because its terms are tied to the picture and it must also read well in
//! a terminal.

use std::iter::Peekable;
use std::str::Chars;

use crate::figure::diagram::Term;
use crate::figure::{Theme, svg, tikz};

#[derive(Clone, Debug, PartialEq)]
enum Node {
    Number(String),
    Name(String),
    Words(String),
    Sign(char),
    Group(Vec<Node>),
    Term(Term, Vec<Node>),
    Fraction(Box<[Node; 2]>),
    Subscript(Box<[Node; 2]>),
    Power(Box<[Node; 2]>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    notation: String,
    /// Statements that stand side by side.
    parts: Vec<Vec<Node>>,
}

struct Parser<'a> {
    letters: Peekable<Chars<'a>>,
    terms: std::slice::Iter<'a, Term>,
}

impl Parser<'_> {
    /// The nodes up to a closing letter, which it takes, or up to the end.
    fn row(&mut self, closing: char) -> Vec<Node> {
        let mut nodes = Vec::new();
        loop {
            self.take_while(|letter| letter == ' ');
            if self.letters.next_if_eq(&closing).is_some() || self.letters.peek().is_none() {
                return nodes;
            }
            let mut node = self.scripted();
            if self.letters.next_if_eq(&'/').is_some() {
                node = Node::Fraction(Box::new([node, self.scripted()]));
            }
            nodes.push(node);
        }
    }

    fn scripted(&mut self) -> Node {
        let base = self.atom();
        match self.letters.next_if(|letter| ['_', '^'].contains(letter)) {
            Some('_') => Node::Subscript(Box::new([base, self.atom()])),
            Some(_) => Node::Power(Box::new([base, self.atom()])),
            None => base,
        }
    }

    fn atom(&mut self) -> Node {
        match self.letters.next().unwrap_or(' ') {
            '{' => Node::Group(self.row('}')),
            '[' => match self.terms.next() {
                Some(&term) => Node::Term(term, self.row(']')),
                None => Node::Group(self.row(']')),
            },
            '"' => Node::Words(self.letters.by_ref().take_while(|&letter| letter != '"').collect()),
            first if first.is_ascii_digit() => {
                Node::Number(format!("{first}{}", self.take_while(|letter| letter.is_ascii_digit() || letter == '.')))
            }
            first if first.is_alphabetic() => Node::Name(format!("{first}{}", self.take_while(char::is_alphanumeric))),
            sign => Node::Sign(sign),
        }
    }

    fn take_while(&mut self, is_wanted: fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.letters.next_if(|&letter| is_wanted(letter))).collect()
    }
}

impl Formula {
    /// The notation is what one would type: `[ALG] ≤ 5/3 · x_1 + {m − 1}/{m^2} "for sand"`.
    ///
    /// Square brackets mark the `terms`, in order. Braces group, `/` with no spaces makes a fraction, quotes hold
    /// words, and `;` parts two statements.
    pub fn new(notation: &str, terms: &[Term]) -> Self {
        let mut parser = Parser { letters: notation.chars().peekable(), terms: terms.iter() };
        let parts = std::iter::from_fn(|| parser.letters.peek().is_some().then(|| parser.row(';'))).collect();
        Self { notation: notation.into(), parts }
    }

    pub fn plain(&self) -> String {
        self.notation.replace(['[', ']', '"', '_'], "").replace('{', "(").replace('}', ")")
    }

    /// HTML with a `span` for each statement. Browsers do not break lines in MathML, so a statement is a `math` element
    /// for each stretch between two places where it may break.
    pub fn mathml(&self, theme: &Theme) -> String {
        let statement = |nodes: &Vec<Node>| {
            let stretches =
                nodes.chunk_by(|_, next| !matches!(next, Node::Sign('≤' | '≥' | '<' | '>' | '=' | '≈' | '+')));
            let math = |nodes| format!("<math displaystyle=\"true\">{}</math>", mathml_row(nodes, theme));
            format!("<span>{}</span>", stretches.map(math).collect::<String>())
        };
        self.parts.iter().map(statement).collect()
    }

    /// Inline mathematics, which needs `amsmath` and `xcolor`.
    pub fn latex(&self) -> String {
        let statements = self.parts.iter().map(|nodes| format!("$\\displaystyle {}$", latex_row(nodes)));
        statements.collect::<Vec<_>>().join(" \\qquad ")
    }
}

fn raised(digits: &str) -> String {
    let raise = |digit: char| digit.to_digit(10).and_then(|value| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(value as usize));
    digits.chars().map(|digit| raise(digit).unwrap_or('·')).collect()
}

fn mathml_row(nodes: &[Node], theme: &Theme) -> String {
    nodes.iter().map(|node| mathml(node, theme)).collect()
}

fn mathml(node: &Node, theme: &Theme) -> String {
    match node {
        Node::Number(digits) => format!("<mn>{digits}</mn>"),
        Node::Name(name) => format!("<mi>{name}</mi>"),
        Node::Words(words) => format!("<mtext>{}</mtext>", svg::escape(words)),
        Node::Sign(sign @ ('(' | ')')) => format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{sign}</mo>"),
        Node::Sign(sign) => format!("<mo form=\"infix\">{}</mo>", svg::escape(&sign.to_string())),
        Node::Group(nodes) => format!("<mrow>{}</mrow>", mathml_row(nodes, theme)),
        Node::Term(Term { id, colour }, nodes) => format!(
            "<mrow data-term=\"{id}\" style=\"color:{};border-color:{colour}\">{}</mrow>",
            theme.legible(*colour),
            mathml_row(nodes, theme)
        ),
        Node::Fraction(pair) => format!("<mfrac>{}</mfrac>", mathml_row(&pair[..], theme)),
        Node::Subscript(pair) => format!("<msub>{}</msub>", mathml_row(&pair[..], theme)),
        // Without a font for mathematics a browser sets an exponent far too high, but any font has raised digits.
        Node::Power(pair) if matches!(pair[1], Node::Number(_)) => {
            format!("<mrow>{}<mn>{}</mn></mrow>", mathml(&pair[0], theme), raised(&latex(&pair[1])))
        }
        Node::Power(pair) => format!("<msup>{}</msup>", mathml_row(&pair[..], theme)),
    }
}

fn latex_row(nodes: &[Node]) -> String {
    nodes.iter().map(latex).collect::<Vec<_>>().join(" ")
}

fn latex(node: &Node) -> String {
    let symbol = |text: &str| {
        let escaped = tikz::escape(text);
        match escaped.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')) {
            Some(command) => command.to_owned(),
            None if escaped == text && text.is_ascii() => escaped,
            None => format!("\\text{{{escaped}}}"),
        }
    };
    match node {
        Node::Number(digits) => digits.clone(),
        Node::Name(name) if name.chars().count() == 1 => symbol(name),
        Node::Name(name) => format!("\\text{{{}}}", tikz::escape(name)),
        Node::Words(words) => format!("\\text{{ {} }}", tikz::escape(words)),
        Node::Sign(sign) => symbol(&sign.to_string()),
        Node::Group(nodes) => format!("{{{}}}", latex_row(nodes)),
        Node::Term(term, nodes) => {
            let [red, green, blue] = Theme::LIGHT.legible(term.colour).channels();
            format!("{{\\color[RGB]{{{red},{green},{blue}}}{}}}", latex_row(nodes))
        }
        Node::Fraction(pair) => format!("\\frac{{{}}}{{{}}}", latex(&pair[0]), latex(&pair[1])),
        Node::Subscript(pair) => format!("{}_{{{}}}", latex(&pair[0]), latex(&pair[1])),
        Node::Power(pair) => format!("{}^{{{}}}", latex(&pair[0]), latex(&pair[1])),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_notation_gives_all_three_forms() {
        let formula = Formula::new("[ALG] ≤ {1 − α}/4 · x_1; 2^d \"<b> & 5%\"", &[Term::ALG]);
        assert_eq!(formula.plain(), "ALG ≤ (1 − α)/4 · x1; 2^d <b> & 5%");
        let latex = formula.latex();
        assert!(latex.contains(r"\text{ALG}} \le \frac{{1 - \alpha}}{4} \cdot x_{1}$ \qquad"), "{latex}");
        assert!(latex.contains(r"2^{d} \text{ $<$b$>$ \& 5\% }"), "{latex}");
        let mathml = formula.mathml(&Theme::LIGHT);
        assert!(mathml.contains("data-term=\"0\"") && mathml.contains("<msub><mi>x</mi><mn>1</mn></msub>"));
        assert!(mathml.contains("<mtext>&lt;b&gt; &amp; 5%</mtext>"));
    }

    #[test]
    fn broken_notation_still_gives_a_formula() {
        for notation in ["{[1/", "}]^", "\"open", "[a][b]"] {
            assert!(Formula::new(notation, &[Term::OPT]).mathml(&Theme::DARK).ends_with("</math></span>"));
        }
    }
}
