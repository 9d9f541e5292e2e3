//! Marks on the page, through the same SVG writer as the exports.

use web_sys::Element;
use yew::prelude::*;

use crate::figure::{Mark, Xy, svg};
use crate::ui::browser::redraw;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// From [`svg`], which escapes all text.
    pub markup: AttrValue,
    #[prop_or_default]
    pub at: Option<Xy>,
}

/// A group that is touched only when, and where, its markup changes.
#[function_component]
pub fn Raw(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((props.markup.clone(), node.clone()), |(markup, node)| {
        node.cast::<Element>().iter().for_each(|group| redraw(group, markup));
    });
    html! { <g ref={node} transform={props.at.map(|[x, y]| format!("translate({} {})", x as i64, y as i64))} /> }
}

/// A picture of a fixed size. With no label it is decoration.
pub fn picture(label: &str, [width, height]: Xy, marks: &[Mark]) -> Html {
    // Text is slow to lay out and seldom changes with the shapes, so it has a group of its own.
    let is_text = |mark: &&Mark| matches!(mark, Mark::Text(_));
    let label = Some(label.to_owned()).filter(|label| !label.is_empty());
    html! {
        <svg width={(width as i64).to_string()} height={(height as i64).to_string()} role={label.is_some().then_some("img")}
            aria-hidden={label.is_none().then_some("true")} aria-label={label}>
            <Raw markup={svg::fragment(marks.iter().filter(|mark| !is_text(mark)))} />
            <Raw markup={svg::fragment(marks.iter().filter(is_text))} />
        </svg>
    }
}
