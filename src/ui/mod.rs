//! The page. One reducer holds the state, a link is its written form, and components only show it.

mod annex;
mod app;
mod browser;
mod components;
mod context;
mod hooks;
mod views;
mod worker;

fn report_panic(panic: &std::panic::PanicHookInfo) {
    browser::failed(&format!("A fault in the program: {panic}"));
}

/// Starts the page.
pub fn main() {
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has the root element");
    root.set_inner_html("");
    yew::set_custom_panic_hook(Box::new(report_panic));
    yew::Renderer::<app::Root>::with_root(root).render();
}

pub use annex::answer as annex_answer;

/// Starts a worker for every task but the reading of workbooks; or, on the page's own thread, the annex.
pub fn tasks_main() {
    match web_sys::window() {
        Some(_) => std::panic::set_hook(Box::new(report_panic)),
        None => worker::serve_tasks(),
    }
}

/// Starts the worker that reads workbooks.
pub fn sheets_main() {
    worker::serve_sheets();
}
