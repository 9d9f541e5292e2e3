//! Buttons that show a sign, drawn so that they need no font.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Start,
    BatchBack,
    Back,
    Play,
    Pause,
    Forward,
    BatchForward,
    Undo,
    Close,
    Menu,
    More,
    Less,
}

impl Icon {
    /// In a square of side 20.
    fn path(self) -> &'static str {
        match self {
            Self::Start => "M5 4v12M15 4l-6 6 6 6",
            Self::BatchBack => "M10 4l-6 6 6 6M16 4l-6 6 6 6",
            Self::Back => "M13 4l-6 6 6 6",
            Self::Play => "M6.5 4l10 6-10 6z",
            Self::Pause => "M6 4v12h1V4zM13 4v12h1V4z",
            Self::Forward => "M7 4l6 6-6 6",
            Self::BatchForward => "M4 4l6 6-6 6M10 4l6 6-6 6",
            Self::Undo => "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
            Self::Menu => "M4 9.5v1M10 9.5v1M16 9.5v1",
            Self::Close => "M5 5l10 10M15 5L5 15",
            Self::More => "M4 10h12M10 4v12",
            Self::Less => "M4 10h12",
        }
    }
}

pub fn icon_button(name: &str, icon: Icon, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let name = AttrValue::from(name.to_owned());
    html! {
        <button type="button" class="icon" aria-label={&name} title={&name} disabled={!enabled} {onclick}>
            <svg viewBox="0 0 20 20" aria-hidden="true"><path d={icon.path()} /></svg>
        </button>
    }
}
