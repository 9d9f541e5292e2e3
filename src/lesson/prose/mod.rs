//! A page's Markdown as a tree, for the page and for LaTeX. Raw HTML stays text.

mod formula;

use pulldown_cmark::{Event, Options, Parser, Tag};
use serde::{Deserialize, Serialize};

use crate::figure::tikz::escape;

/// Whatever is nested deeper than this is shown flat.
const DEEPEST: usize = 12;
/// LaTeX nests no more lists than this.
const DEEPEST_LIST: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Role {
    Paragraph,
    Heading,
    Quotation,
    Listing,
    Bullets,
    /// With the first number.
    Numbers(u64),
    Entry,
    Emphasis,
    Strong,
    /// With an address that starts with `https://` or `http://`.
    Link(String),
    /// It adds nothing to what it holds.
    Plain,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    Text(String),
    Code(String),
    /// Both forms hold only what [`formula`] allows, so they can be used as they stand.
    Formula {
        latex: String,
        mathml: String,
    },
    /// A formula as it was written, and why it is not set.
    BadFormula {
        source: String,
        cause: String,
    },
    LineBreak,
    Element(Role, Vec<Node>),
}

fn role_of(tag: Tag<'_>) -> Role {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => Role::Paragraph,
        Tag::Heading { .. } => Role::Heading,
        Tag::BlockQuote(_) => Role::Quotation,
        Tag::CodeBlock(_) => Role::Listing,
        Tag::List(first) => first.map_or(Role::Bullets, Role::Numbers),
        Tag::Item => Role::Entry,
        Tag::Emphasis => Role::Emphasis,
        Tag::Strong => Role::Strong,
        Tag::Link { dest_url, .. } if dest_url.starts_with("https://") || dest_url.starts_with("http://") => {
            Role::Link(dest_url.into_string())
        }
        _ => Role::Plain,
    }
}

fn add(nodes: &mut Vec<Node>, node: Node) {
    match (nodes.last_mut(), node) {
        (Some(Node::Text(earlier)), Node::Text(more)) => *earlier += &more,
        (_, node) => nodes.push(node),
    }
}

/// The nodes up to the end of the element that is open.
fn read_nodes<'a>(events: &mut impl Iterator<Item = Event<'a>>, depth: usize) -> Vec<Node> {
    let (mut nodes, mut flattened) = (Vec::new(), 0);
    while let Some(event) = events.next() {
        match event {
            Event::Start(_) if depth == DEEPEST => flattened += 1,
            Event::Start(tag) => nodes.push(Node::Element(role_of(tag), read_nodes(events, depth + 1))),
            Event::End(_) if flattened > 0 => flattened -= 1,
            Event::End(_) => break,
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                add(&mut nodes, Node::Text(text.into_string()))
            }
            Event::SoftBreak => add(&mut nodes, Node::Text(" ".into())),
            Event::Code(code) => nodes.push(Node::Code(code.into_string())),
            Event::InlineMath(source) => nodes.push(formula::read(&source, false)),
            Event::DisplayMath(source) => nodes.push(formula::read(&source, true)),
            Event::HardBreak | Event::Rule => nodes.push(Node::LineBreak),
            Event::FootnoteReference(_) | Event::TaskListMarker(_) => {}
        }
    }
    nodes
}

pub fn read(markdown: &str) -> Vec<Node> {
    read_nodes(&mut Parser::new_ext(markdown, Options::ENABLE_MATH), 0)
}

/// Why each formula that cannot be set cannot be.
pub fn faults(nodes: &[Node]) -> Vec<String> {
    let of = |node: &Node| match node {
        Node::BadFormula { cause, .. } => vec![cause.clone()],
        Node::Element(_, inside) => faults(inside),
        _ => Vec::new(),
    };
    nodes.iter().flat_map(of).collect()
}

pub fn latex(nodes: &[Node]) -> String {
    latex_within(nodes, 0)
}

fn latex_within(nodes: &[Node], lists: usize) -> String {
    let one = |node: &Node| match node {
        Node::Text(text) => escape(text),
        Node::Code(source) | Node::BadFormula { source, .. } => format!("\\texttt{{{}}}", escape(source)),
        Node::Formula { latex, .. } => latex.clone(),
        Node::LineBreak => "\\endgraf ".into(),
        Node::Element(role, inside) => latex_element(role, inside, lists),
    };
    nodes.iter().map(one).collect()
}

fn latex_element(role: &Role, inside: &[Node], lists: usize) -> String {
    let is_list = matches!(role, Role::Bullets | Role::Numbers(_));
    let (text, is_too_deep) =
        (latex_within(inside, lists + usize::from(is_list)), lists + usize::from(is_list) > DEEPEST_LIST);
    match role {
        Role::Paragraph => format!("{text}\\par\\smallskip\n"),
        Role::Heading => format!("{{\\bfseries {text}}}\\par\\smallskip\n"),
        Role::Quotation => format!("{{\\leftskip1em {text}}}\n"),
        Role::Listing => {
            let lines =
                inside.iter().flat_map(|node| if let Node::Text(code) = node { code.lines() } else { "".lines() });
            lines.map(|line| format!("\\texttt{{{}}}\\par\n", escape(line).replace(' ', "~"))).collect()
        }
        Role::Bullets | Role::Numbers(_) if is_too_deep || inside.is_empty() => text,
        Role::Bullets => format!("\\begin{{itemize}}\n{text}\\end{{itemize}}\n"),
        Role::Numbers(_) => format!("\\begin{{enumerate}}\n{text}\\end{{enumerate}}\n"),
        Role::Entry if is_too_deep => format!("\\par {text}\n"),
        // The braces keep a text that starts with a bracket from being taken for the item's label.
        Role::Entry => format!("\\item{{}} {text}\n"),
        Role::Emphasis => format!("{{\\itshape {text}}}"),
        Role::Strong => format!("{{\\bfseries {text}}}"),
        Role::Link(_) | Role::Plain => text,
    }
}
