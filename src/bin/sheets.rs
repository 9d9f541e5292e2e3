//! The reader of workbooks, as a WebAssembly module that the page loads on first use.

fn main() {
    packlab::sheets_main();
}
