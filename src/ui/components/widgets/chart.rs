//! A chart with its values on hover and on focus, a table view, and exports.

use std::cell::LazyCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::{button, cells, picture, table, toggle};
use crate::figure::chart::{Chart, Plot};
use crate::figure::{Paint, Path, Xy, enlarged};
use crate::state::Action;
use crate::ui::browser::{files, pointer_in};
use crate::ui::context::{use_dispatch, use_viewing};
use crate::ui::hooks::use_size;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub chart: Rc<Chart>,
    /// Called with the place of a reading that is clicked, or chosen with Enter.
    #[prop_or_default]
    pub pick: Option<Callback<Xy>>,
}

#[function_component]
pub fn ChartView(Props { chart, pick }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (viewing, node) = (use_viewing(), use_node_ref());
    let (theme, scale) = (viewing.theme, viewing.diagram_scale());
    let (size, as_table, cursor) = (use_size(&node), use_state(|| false), use_state_eq(|| None::<usize>));
    let drawn = use_memo((Rc::clone(chart), size, theme, scale), |(chart, size, theme, scale)| {
        let plot = Plot::new(chart, size.map(|length| (length / scale).max(120.0)), *theme);
        let image = picture(&chart.title, *size, &enlarged(&plot.drawing.marks, *scale));
        // A drag draws the chart at every frame, and nobody reads its values then.
        let chart = Rc::clone(chart);
        (image, plot, LazyCell::new(move || chart.readings()))
    });
    let (image, plot, readings) = &*drawn;
    let (columns, reading) = (chart.columns(), cursor.and_then(|index| readings.get(index)));
    let across = chart.heat.as_ref().map(|heat| heat.xs.len());

    let nearest = {
        let (drawn, node) = (Rc::clone(&drawn), node.clone());
        move |event: &MouseEvent| {
            let ([x, y], (_, plot, readings)) =
                (pointer_in(&node.cast::<Element>()?, event).map(|pixel| pixel / scale), &*drawn);
            let distance = |index: &usize| {
                let at = plot.pixel(readings[*index].at);
                (at[0] - x).abs() + across.map_or(0.0, |_| (at[1] - y).abs())
            };
            (0..readings.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
        }
    };
    let (pick, shared) = (pick.clone().unwrap_or_default(), Rc::clone(&drawn));
    let adopt = Callback::from(move |index: Option<usize>| {
        index.and_then(|index| shared.2.get(index)).into_iter().for_each(|reading| pick.emit(reading.at));
    });
    let point = Callback::from({
        let cursor = cursor.setter();
        move |index| cursor.set(index)
    });
    let (now, locate, shared) = (cursor.unwrap_or(0), nearest.clone(), Rc::clone(&drawn));
    let (moved, chosen) = (point.clone(), adopt.clone());
    let onkeydown = move |event: KeyboardEvent| {
        let last = shared.2.len().saturating_sub(1);
        match event.key().as_str() {
            "ArrowRight" => moved.emit(Some((now + 1).min(last))),
            "ArrowLeft" => moved.emit(Some(now.saturating_sub(1))),
            "ArrowUp" => moved.emit(Some((now + across.unwrap_or(1)).min(last))),
            "ArrowDown" => moved.emit(Some(now.saturating_sub(across.unwrap_or(1)))),
            "Enter" => chosen.emit(Some(now)),
            _ => return,
        }
        event.prevent_default();
    };

    let readout = reading.map(|reading| {
        let (at, [_, [bottom, top]]) = (plot.pixel(reading.at), plot.ends);
        let marker =
            if across.is_some() { Path::circle(at, 6.0) } else { Path::line(&[[at[0], top], [at[0], bottom]]) };
        let lines = columns
            .iter()
            .zip(&reading.cells)
            .map(|(name, value)| html! { <span>{ name }{ " " }<b>{ value }</b></span> });
        let side = if at[0] * scale > size[0] / 2.0 { "readout" } else { "readout right" };
        let marker = enlarged(&[marker.painted(Paint::line(theme.ink, 1.2))], scale);
        html! { <><div class="cursor">{ picture("", size, &marker) }</div><p class={side}>{ for lines }</p></> }
    });
    let export = |name: &'static str| {
        let (chart, dispatch) = (Rc::clone(chart), dispatch.clone());
        let download = move |_| match name {
            "CSV" => {
                let rows: Vec<_> = chart.readings().into_iter().map(|reading| reading.cells).collect();
                files::download_table("packlab-chart.csv", &chart.columns(), &rows);
            }
            _ => {
                let (drawing, dispatch) = (Plot::new(&chart, [720.0, 420.0], theme).drawing, dispatch.clone());
                yew::platform::spawn_local(async move {
                    if let Err(error) = files::download_drawing("packlab-chart", &drawing, &theme, name == "PNG").await
                    {
                        dispatch.send(Action::refuse(&error));
                    }
                });
            }
        };
        button(name, download.into())
    };
    let switch = as_table.clone();
    let tools = [
        toggle("Table", *as_table, (move |_| switch.set(!*switch)).into()),
        export("SVG"),
        export("PNG"),
        export("CSV"),
    ];
    html! {
        <figure class="chart">
            <figcaption>
                <span>{ &chart.title }</span>
                if !viewing.present { <span class="tools">{ for tools }</span> }
            </figcaption>
            <div class="plot" ref={node}>
                if *as_table {
                    { table(&chart.title, &columns, readings.iter().map(|reading| cells(reading.cells.clone()))) }
                } else {
                    <div tabindex="0" role="group" aria-label={format!("{}. The arrow keys read its values.", chart.title)} {onkeydown}
                        onmousemove={point.reform(move |event| nearest(&event))} onclick={adopt.reform(move |event| locate(&event))}
                        onmouseleave={point.reform(|_| None)} onfocus={point.reform(move |_| Some(now))} onblur={point.reform(|_| None)}>
                        { image.clone() }
                        <div aria-live="polite">{ readout }</div>
                    </div>
                }
            </div>
        </figure>
    }
}
