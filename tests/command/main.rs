//! The `packlab` command, run as people run it.
#![cfg(feature = "cli")]

mod benchmarks;
mod bound;
mod explore;
mod files;
mod lectures;
mod optimum;
mod own;
mod pack;
mod prove;
mod released;

use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

use serde_json::Value;

/// The arguments are parted by spaces.
fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_packlab"));
    command.args(arguments.split(' ')).current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run(arguments: &str, input: &str) -> Output {
    let mut child = start(arguments);
    // The command may refuse its arguments and end before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

/// With one more argument, which may have spaces.
fn run_with(arguments: &str, last: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_packlab"));
    command.args(arguments.split(' ')).arg(last).current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap()
}

/// Gives the number of pages, and the log. Tests that run side by side must use different names.
#[track_caller]
fn compile_latex(name: &str, source: &str) -> (usize, String) {
    let (folder, file) = (std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("latex"), format!("{name}.tex"));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(&file), source).unwrap();
    let options = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", &file];
    let output = Command::new("pdflatex").args(options).current_dir(&folder).output().expect("pdflatex is installed");
    let log = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{name}: {}", &log[log.find("\n!").unwrap_or(0)..]);
    (log.rsplit_once(".pdf (").unwrap().1.split(' ').next().unwrap().parse().unwrap(), log)
}

#[track_caller]
fn text(arguments: &str, input: &str) -> String {
    let output = run(arguments, input);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn json(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --format json"), input)).unwrap()
}

/// One field of each member of an array.
fn column(array: &Value, key: &str) -> Value {
    array.as_array().unwrap().iter().map(|member| member[key].clone()).collect()
}

#[track_caller]
fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    assert!(value.as_f64().is_some_and(|value| (value - expected).abs() <= tolerance), "{value} is not {expected}");
}

#[track_caller]
fn assert_refused(arguments: &str, input: &str, cause: &str) {
    let output = run(arguments, input);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(message.contains(cause), "{arguments} gave “{message}”, not “{cause}”");
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
}
