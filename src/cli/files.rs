//! Reads a file, or standard input.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::input::{MAX_BYTES, check_length, decode};
use crate::model::{Error, Result};

/// A file's bytes, or standard input's for `-`. It reads no more than the limit allows.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let unreadable = |error: std::io::Error| Error::new(format!("it cannot be read: {error}"));
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        let file = File::open(path).map_err(unreadable)?;
        check_length(file.metadata().map_err(unreadable)?.len())?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

/// The same as text, in whatever encoding it is.
pub fn read_text(path: &Path) -> Result<String> {
    Ok(decode(&read_bytes(path)?)?.text)
}
