//! The part of the `wasm-bindgen` command that the scripts use, for machines that cannot get a ready build.
//!
//! The real command calls the same library, but also brings a web server, a TLS client and a test runner, which take
//! most of its time to compile.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: wasm-bindgen --no-typescript --target (no-modules | nodejs) --out-dir FOLDER MODULE";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["--version"] => println!("wasm-bindgen {}", wasm_bindgen_shared::version()),
        ["--no-typescript", "--target", target, "--out-dir", folder, module] => {
            let mut bindgen = Bindgen::new();
            match target {
                "no-modules" => bindgen.no_modules(true)?,
                "nodejs" => bindgen.nodejs(true)?,
                _ => return Err(USAGE.into()),
            };
            bindgen.typescript(false).input_path(module).generate(folder)?;
        }
        _ => return Err(USAGE.into()),
    }
    Ok(())
}
