//! Any bytes, as a file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| packlab_fuzz::exercise_file(bytes));
