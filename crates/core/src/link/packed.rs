//! A link whose one field, `x`, holds an experiment's JSON.

use super::{envelope, fields, instances::too_large};
use crate::{error::Result, limits};

pub fn resembles(text: &str) -> bool {
    envelope::resembles(text)
        && envelope::fragment(text).split('&').nth(1).is_some_and(|field| field.starts_with("x="))
}

pub fn seal(value: &impl serde::Serialize) -> Result<String> {
    let fragment = envelope::seal(&[format!("x={}", fields::write_packed(value))]);
    Some(fragment).filter(|fragment| fragment.len() <= limits::LINK_BYTES / 16).ok_or_else(too_large)
}

pub fn open(address: &str) -> Result<String> {
    let body = envelope::open(address)?;
    fields::read_packed(body.strip_prefix("x=").ok_or_else(fields::damaged)?, limits::LINK_BYTES)
}
