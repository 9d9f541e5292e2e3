//! Markdown on the page. Every word goes in as a text node.

use yew::prelude::*;

use crate::lesson::glossary::find_terms;
use crate::lesson::is_plain;
use crate::lesson::prose::{Node, Role};
use crate::ui::annex::lessons::ReadMarkdown;
use crate::ui::components::column::Prose;
use crate::ui::hooks::use_annex;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: AttrValue,
    /// How many terms may open their glossary entries.
    #[prop_or_default]
    pub terms: usize,
}

fn show_all(nodes: &[Node], terms: &mut usize) -> Html {
    nodes.iter().map(|node| show(node, terms)).collect()
}

/// `terms` counts down as they are used.
fn show(node: &Node, terms: &mut usize) -> Html {
    match node {
        Node::Text(text) => {
            let used = find_terms(text, *terms, &[]).iter().filter(|(_, term)| term.is_some()).count();
            *terms -= used;
            html! { <Prose text={text.clone()} terms={used} /> }
        }
        Node::Code(code) => html! { <code>{ code }</code> },
        Node::Formula { mathml, .. } => Html::from_html_unchecked(mathml.clone().into()),
        Node::BadFormula { source, cause } => {
            html! { <code class="bad-formula" title={cause.clone()}>{ source }</code> }
        }
        Node::LineBreak => html! { <br /> },
        Node::Element(Role::Link(address), inside) => {
            html! { <a href={address.clone()} target="_blank" rel="noopener noreferrer">{ show_all(inside, &mut 0) }</a> }
        }
        Node::Element(Role::Listing, inside) => html! { <pre>{ show_all(inside, &mut 0) }</pre> },
        Node::Element(role, inside) => {
            let name = match role {
                Role::Paragraph => "p",
                Role::Heading => "h3",
                Role::Quotation => "blockquote",
                Role::Bullets => "ul",
                Role::Numbers(_) => "ol",
                Role::Entry => "li",
                Role::Emphasis => "em",
                Role::Strong => "strong",
                Role::Link(_) | Role::Listing | Role::Plain => "span",
            };
            let start = if let Role::Numbers(first) = role { Some(first.to_string()) } else { None };
            html! { <@{name} {start}>{ show_all(inside, terms) }</@> }
        }
    }
}

/// Until the annex has loaded, the text shows as it was written.
#[function_component]
pub fn Markdown(props: &Props) -> Html {
    let annex = use_annex(!is_plain(&props.text));
    let nodes = use_memo((props.text.clone(), annex), |(text, annex)| match annex {
        Some(annex) => annex.call(ReadMarkdown(text.to_string())),
        None => vec![Node::Element(Role::Paragraph, vec![Node::Text(text.to_string())])],
    });
    html! { <div class="prose">{ show_all(&nodes, &mut { props.terms }) }</div> }
}
