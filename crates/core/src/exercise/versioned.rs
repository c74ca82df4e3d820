//! What exercises and answers share: JSON with a version, as a file or packed into a link.

use crate::{
    error::{Error, Result},
    json::complaint,
    link::packed,
};
use serde::de::DeserializeOwned;

pub const VERSION: u32 = 1;

pub struct Form {
    /// What it is called, which is also the key of its version.
    pub name: &'static str,
    /// The fields of a link that may hold it.
    pub keys: &'static [&'static str],
    pub most_bytes: usize,
    pub remedy: &'static str,
}

impl Form {
    pub fn read<T: DeserializeOwned>(&self, source: &str) -> Result<T> {
        let Self { name, remedy, .. } = *self;
        let source = source.trim_start_matches('\u{feff}').trim();
        let json = if source.starts_with('{') { source.to_owned() } else { self.unpack(source)? };
        if json.len() > self.most_bytes {
            return Err(Error::new(format!("It is too large to be an {name}."), remedy));
        }
        let unreadable =
            |error| Error::new(format!("The {name} cannot be read: {}.", complaint(&error)), remedy);
        let value: serde_json::Value = serde_json::from_str(&json).map_err(unreadable)?;
        match value[name].as_u64() {
            Some(version) if version == u64::from(VERSION) => {
                serde_json::from_value(value).map_err(unreadable)
            }
            Some(2..) => Err(Error::new(
                format!("The {name} was made by a newer Branchline."),
                "Open it in the latest version.",
            )),
            _ => Err(self.stranger()),
        }
    }

    fn unpack(&self, link: &str) -> Result<String> {
        let key = self.keys.iter().find(|key| packed::resembles(key, link)).ok_or_else(|| self.stranger())?;
        packed::open(key, link, self.most_bytes)
    }

    fn stranger(&self) -> Error {
        Error::new(format!("That is not an {}.", self.name), self.remedy)
    }
}

pub fn require_short(what: &str, text: &str, most: usize) -> Result<()> {
    match text.chars().count() {
        length if length <= most => Ok(()),
        length => {
            Err(Error::new(format!("The {what} has {length} characters."), format!("Keep it to {most}.")))
        }
    }
}
