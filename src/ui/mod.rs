//! The page. One reducer holds the state, a link is its written form, and components only show it.

mod app;
mod browser;
mod components;
mod context;
mod hooks;
mod views;
mod worker;

/// Starts the page, or in a worker the loop that answers it.
pub fn main() {
    if web_sys::window().is_none() {
        return worker::serve();
    }
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has the root element");
    root.set_inner_html("");
    yew::set_custom_panic_hook(Box::new(|panic| browser::failed(&format!("A fault in the program: {panic}"))));
    yew::Renderer::<app::Root>::with_root(root).render();
}

/// Starts the worker that reads workbooks.
pub fn sheets_main() {
    worker::serve_sheets();
}
