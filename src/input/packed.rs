//! Long text as a link's value: deflated, and then in the Base64 that is safe in an address.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::model::{Error, Result};

/// A short link could otherwise unpack to gigabytes.
pub const MOST_UNPACKED: usize = 1_000_000;

/// Nothing, if the text is too long to be unpacked again.
pub fn pack_text(text: &str) -> Option<String> {
    let deflated = || miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 9);
    (text.len() <= MOST_UNPACKED).then(|| URL_SAFE_NO_PAD.encode(deflated()))
}

pub fn unpack_text(packed: &str) -> Result<String> {
    let damaged = || Error::new("it is damaged; the link may be cut off");
    let deflated = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let bytes = decompress_to_vec_zlib_with_limit(&deflated, MOST_UNPACKED).map_err(|fault| match fault.status {
        TINFLStatus::HasMoreOutput => {
            Error::new(format!("it unpacks to more than {MOST_UNPACKED} bytes, which is the limit"))
        }
        _ => damaged(),
    })?;
    String::from_utf8(bytes).map_err(|_| damaged())
}
