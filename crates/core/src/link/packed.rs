//! A link whose one field holds JSON: an experiment, an exercise or an answer.

use super::{envelope, fields, instances::too_large};
use crate::{error::Result, limits};

pub fn resembles(key: &str, text: &str) -> bool {
    let is_named = |field: &str| field.split_once('=').is_some_and(|(name, _)| name == key);
    envelope::resembles(text) && envelope::fragment(text).split('&').nth(1).is_some_and(is_named)
}

pub fn seal(key: &str, value: &impl serde::Serialize) -> Result<String> {
    let fragment = envelope::seal(&[format!("{key}={}", fields::write_packed(value))]);
    Some(fragment).filter(|fragment| fragment.len() <= limits::LINK_BYTES / 16).ok_or_else(too_large)
}

/// The JSON text, if it has at most `room` bytes.
pub fn open(key: &str, address: &str, room: usize) -> Result<String> {
    let body = envelope::open(address)?;
    let value = body.strip_prefix(key).and_then(|rest| rest.strip_prefix('='));
    fields::read_packed(value.ok_or_else(fields::damaged)?, room)
}
