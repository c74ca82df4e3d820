//! The values inside a link's fields.

use crate::{
    error::{Error, Result},
    limits,
    model::{CODE, Params, Value},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::inflate::TINFLStatus;

pub fn damaged() -> Error {
    Error::new("The link is cut off or altered.", "Copy all of it again, or ask its sender for a new one.")
}

pub fn from_newer_version() -> Error {
    Error::new("The link was made by a newer Branchline.", "Open it in the latest version.")
}

pub fn write_bytes(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(bytes)
}

pub fn read_bytes(value: &str) -> Result<Vec<u8>> {
    URL_SAFE_NO_PAD.decode(value).map_err(|_| damaged())
}

/// JSON, deflated.
pub fn write_packed(value: &impl serde::Serialize) -> String {
    deflate(&crate::json::to_json(value))
}

fn deflate(text: &str) -> String {
    write_bytes(&miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 9))
}

/// The JSON text, if it has at most `room` bytes.
pub fn read_packed(value: &str, room: usize) -> Result<String> {
    let json =
        miniz_oxide::inflate::decompress_to_vec_with_limit(&read_bytes(value)?, room).map_err(|error| {
            if error.status == TINFLStatus::HasMoreOutput { super::instances::too_large() } else { damaged() }
        })?;
    String::from_utf8(json).map_err(|_| damaged())
}

/// Plain words stand as they are; anything else as `_` and base64.
pub fn write_text(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-".contains(&byte)) {
        text.to_owned()
    } else {
        format!("_{}", write_bytes(text.as_bytes()))
    }
}

pub fn read_text(value: &str) -> Result<String> {
    match value.strip_prefix('_') {
        Some(encoded) => String::from_utf8(read_bytes(encoded)?).map_err(|_| damaged()),
        None => Ok(value.to_owned()),
    }
}

pub fn read_whole(value: &str) -> Result<u64> {
    value.parse().ok().filter(|&number| number <= limits::WHOLE_NUMBER).ok_or_else(damaged)
}

/// `name,key:value,key:value`. A heuristic's code is packed.
pub fn write_call(name: &str, params: &Params) -> String {
    let params = params.iter().map(|(key, value)| {
        let text = value.to_string();
        format!(",{key}:{}", if key == CODE { deflate(&text) } else { write_text(&text) })
    });
    params.fold(name.to_owned(), |call, param| call + &param)
}

pub fn read_call(value: &str) -> Result<(String, Params)> {
    let mut parts = value.split(',');
    let name = parts.next().unwrap_or_default().to_owned();
    let param = |part: &str| {
        let (key, value) = part.split_once(':').ok_or_else(damaged)?;
        let text = if key == CODE {
            read_packed(value, limits::CODE_BYTES).map_err(|_| damaged())
        } else {
            read_text(value)
        };
        Ok((key.to_owned(), Value::Text(text?)))
    };
    Ok((name, parts.map(param).collect::<Result<_>>()?))
}
