#![doc = include_str!("api/overview.md")]
#![warn(missing_docs)]
// The command and the page each use a part of the core. Lints see all of it in use when both are built.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

// Data goes one way: a module imports only from those above it.

/// Exact sizes a + bε.
mod number;

/// Items, bins, spots, the record of a run, and the validator.
mod model;

/// The online algorithms.
mod packers;
/// Adversaries and seeded random inputs.
mod sequences;
/// A source of items joined to a packer.
mod simulation;

/// Upper and lower bounds, each with its witness.
mod bounds;

/// The best packing with hindsight.
mod optimum;

/// The one table of algorithms, sequences and parameters.
mod catalog;

/// Sweeps, searches and experiments.
mod explore;
/// Runs as drawings, and drawings as SVG or TikZ.
mod figure;
/// Typed text, files and links into items.
mod input;
/// The proofs of the bounds, as claims with pictures and checked facts.
mod proof;
/// Runs as JSON and CSV.
mod report;

/// Games against a packer or an adversary.
mod game;

/// Exercises that are made from a seed.
mod exercise;

/// Guided walks, with claims and exercises that the core checks.
mod lesson;

/// What the page knows, and the one reducer that changes it. It has no browser in it.
#[cfg(any(feature = "kit", test))]
mod state;

/// Lessons as Beamer frames.
#[cfg(feature = "kit")]
mod slides;

/// The library's public surface.
mod api;
/// The command.
#[cfg(feature = "cli")]
mod cli;
/// The page.
#[cfg(feature = "web")]
mod ui;

pub use api::*;

/// Entry point of the `packlab` binary. Not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_main;
/// Answers the page's calls to its annex. Not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::annex_answer;
/// Entry point of the page's binary. Not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::main as page_main;
/// Entry point of the page's reader of workbooks. Not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::sheets_main;
/// Entry point of the page's workers. Not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use ui::tasks_main;
