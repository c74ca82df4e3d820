//! Branchline's own JSON: a [`Document`].

use super::{Parsed, ReadOptions};
use crate::{
    error::{Error, Result},
    model::{Document, FORMAT_VERSION},
};
use serde::Deserialize;

pub fn read(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let first =
        super::text::lines(text).find(|line| !line.text.starts_with("//") && !line.text.starts_with('#'))?;
    // With a comment above it, it is still meant as JSON, and the error should say so.
    (first.text.starts_with('{') && text.contains("\"branchline\""))
        .then(|| parse_document(text).map(Parsed::from))
}

pub fn parse_document(text: &str) -> Result<Document> {
    #[derive(Deserialize)]
    struct Version {
        branchline: Option<u32>,
    }
    let remedy = "Save the instance from Branchline again, or mend it by docs/formats.md.";
    match serde_json::from_str::<Version>(text).map_err(|error| json_error(&error, remedy))?.branchline {
        Some(1..=FORMAT_VERSION) => serde_json::from_str(text).map_err(|error| json_error(&error, remedy)),
        None | Some(0) => Err(Error::new(
            "This JSON is not a Branchline instance: it has no \"branchline\" version.",
            remedy,
        )),
        Some(version) => Err(Error::new(
            format!("The instance was saved by a newer Branchline, in format {version}."),
            "Update Branchline to open it.",
        )),
    }
}

pub fn json_error(error: &serde_json::Error, remedy: &str) -> Error {
    let cause = format!("The JSON cannot be read: {}.", crate::json::complaint(error));
    Error::new(cause, remedy).at(error.line().max(1))
}
