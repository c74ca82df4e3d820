//! The version in front of a link's fields and the checksum behind them.

use super::fields::{damaged, from_newer_version};
use crate::{error::Result, limits};

const VERSION: u32 = 1;
/// With one table of 1 kB. Faster ones would add 15 kB to every download.
static CRC_32: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

fn checksum(text: &str) -> String {
    format!("{:08x}", CRC_32.checksum(text.as_bytes()))
}

pub fn seal(fields: &[String]) -> String {
    let text = format!("v{VERSION}&{}", fields.join("&"));
    format!("{text}&c={}", checksum(&text))
}

/// Undoes what happens to an address in transit. A fragment has no spaces or `%` of its own, and
/// it ends in a letter or digit.
pub fn fragment(address: &str) -> String {
    let mut text: String = address.split_whitespace().collect();
    for _ in 0..2 {
        text = percent_encoding::percent_decode_str(&text).decode_utf8_lossy().split_whitespace().collect();
    }
    let fragment = text.rsplit('#').next().unwrap_or_default();
    fragment.replace("&amp;", "&").trim_matches(|c: char| !c.is_ascii_alphanumeric()).to_owned()
}

fn version(fragment: &str) -> Option<u32> {
    fragment.split('&').next()?.strip_prefix('v')?.parse().ok()
}

pub fn resembles(text: &str) -> bool {
    let fragment = fragment(text);
    version(&fragment).is_some() && (fragment.contains('&') || text.contains('#'))
}

/// The fields, once the version and the checksum are right.
pub fn open(address: &str) -> Result<String> {
    if address.len() > limits::LINK_BYTES {
        return Err(super::instances::too_large());
    }
    let fragment = fragment(address);
    if version(&fragment).ok_or_else(damaged)? > VERSION {
        return Err(from_newer_version());
    }
    let (text, _) =
        fragment.rsplit_once("&c=").filter(|(text, sum)| checksum(text) == *sum).ok_or_else(damaged)?;
    Ok(text.split_once('&').ok_or_else(damaged)?.1.to_owned())
}
