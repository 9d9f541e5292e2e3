//! The link: to copy, as a QR code for the room, and in a frame for a web page.

use std::rc::Rc;

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::catalog::Setup;
use crate::figure::{Paint, Path, Rgb};
use crate::input::{link_fits, print_link};
use crate::state::ViewState;
use crate::ui::browser::{address_of, files};
use crate::ui::components::widgets::{button, note, picture};

const CODE_SIDE: f64 = 340.0;
/// The blank border that scanners need, in modules.
const QUIET: i32 = 4;

fn qr_code(address: &str) -> Html {
    let Ok(code) = QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low) else {
        return note("This link is too long for a QR code. A sequence, or fewer items, gives a shorter one.");
    };
    let across = f64::from(code.size() + 2 * QUIET);
    let module = (CODE_SIDE / across).floor().max(2.0);
    let corner = |x: i32, y: i32| [x, y].map(|at| f64::from(at + QUIET) * module);
    let mut dark = Path::default();
    for (x, y) in
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y))
    {
        dark.append(&Path::rectangle(corner(x, y), corner(x + 1, y + 1)));
    }
    let size = [across * module; 2];
    let marks =
        [Path::rectangle([0.0; 2], size).painted(Paint::solid(Rgb::WHITE)), dark.painted(Paint::solid(Rgb::BLACK))];
    html! { <div class="qr">{ picture("QR code of the link", size, &marks) }</div> }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Rc<Setup>,
    pub view: Rc<ViewState>,
}

#[function_component]
pub fn Share(props: &Props) -> Html {
    let outcome = use_state(|| "");
    let snapshot =
        |embed: bool| ViewState { present: false, embed, ..ViewState::clone(&props.view) }.snapshot(&props.setup);
    let address = |embed: bool| address_of(&print_link(&snapshot(embed)));
    let link = link_fits(&snapshot(false)).then(|| address(false));
    let copy = Callback::from({
        let outcome = outcome.setter();
        move |(what, words): (&'static str, String)| {
            let outcome = outcome.clone();
            files::copy(&words, move |copied| {
                outcome.set(if copied { what } else { "The browser would not copy it. Select the text and copy that." })
            });
        }
    });
    let first = copy.clone();
    use_effect_with(link.clone(), move |link| {
        link.iter().for_each(|link| first.emit(("The link is copied.", link.clone())))
    });
    let Some(link) = link else {
        return html! { <p>{ "This is too long for a link. Use Export, Save, and send the file." }</p> };
    };
    let source = address(true).replace('&', "&amp;").replace('"', "%22");
    let snippet = format!("<iframe src=\"{source}\" width=\"800\" height=\"560\" title=\"Packlab\"></iframe>");
    let row = |label: &'static str, action: &str, done: &'static str, words: &String| {
        let copied = words.clone();
        let field = html! { <input type="text" readonly=true aria-label={label} value={words.clone()} /> };
        html! { <div class="row">{ field }{ button(action, copy.reform(move |_| (done, copied.clone()))) }</div> }
    };
    let local = link.starts_with("file:") || ["//127.0.0.1", "//localhost"].iter().any(|host| link.contains(host));
    let warning = local
        .then(|| note("This address works only on this computer. For the room, put the dist folder on any web host."));
    let parts = [
        row("Link", "Copy link", "The link is copied.", &link),
        html! { <p class="note" aria-live="polite">{ *outcome }</p> },
        qr_code(&link),
        row("Frame for a web page", "Copy iframe", "The iframe is copied.", &snippet),
    ];
    parts.into_iter().chain(warning).collect()
}
