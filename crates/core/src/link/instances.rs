//! The fields of a link that hold instances: a recipe where that is enough, or else all the data.

use super::fields::{self, damaged};
use crate::{
    catalogue::generate_document,
    error::{Error, Result},
    formats::parse_document,
    limits,
    model::{Document, Instance},
};

const MOST_INSTANCES: usize = limits::COMPANIONS + 1;

pub fn too_large() -> Error {
    Error::new(
        format!(
            "The instance is too large for a link, which holds {} MB at most once it is unpacked.",
            limits::LINK_BYTES >> 20
        ),
        "Send the instance as a file instead.",
    )
}

pub fn write(document: &Document) -> Vec<String> {
    by_recipe(document).unwrap_or_else(|| {
        vec![format!("i={}", fields::write_packed(&Document { recipe: None, ..document.clone() }))]
    })
}

/// The recipe and what was changed since, provided that reading those gives this very document.
fn by_recipe(document: &Document) -> Option<Vec<String>> {
    let recipe = document.recipe.as_ref()?;
    let original = generate_document(&recipe.problem, &recipe.params).ok()?;
    let changes = [
        ("g", Some(fields::write_call(&recipe.problem, &recipe.params))),
        ("n", (document.name != original.name).then(|| fields::write_text(&document.name))),
        ("as", (document.problem != original.problem).then(|| document.problem.clone())),
        (
            "q",
            document
                .capacity
                .filter(|_| document.capacity != original.capacity)
                .map(|capacity| capacity.to_string()),
        ),
        (
            "d",
            document
                .diameter
                .filter(|_| document.diameter != original.diameter)
                .map(|bound| bound.to_string()),
        ),
        ("h", document.hubs.filter(|_| document.hubs != original.hubs).map(|hubs| hubs.to_string())),
        ("r", (document.rounding != original.rounding).then(|| document.rounding.to_string())),
        ("vehicles", document.fleet.limit.map(|limit| limit.to_string())),
        ("routes", document.fleet.open.then(|| "open".to_owned())),
        ("speed", document.timing.speed.map(|speed| speed.to_string())),
    ];
    let mut reader = Reader::default();
    let mut written = Vec::new();
    for (key, value) in changes {
        let Some(value) = value else { continue };
        reader.read(key, &value).ok()?;
        written.push(format!("{key}={value}"));
    }
    (reader.finish().ok()?.first()?.document() == document).then_some(written)
}

#[derive(Default)]
pub struct Reader {
    documents: Vec<Document>,
    inflated: usize,
}

impl Reader {
    /// Returns whether the field is one of an instance's.
    pub fn read(&mut self, key: &str, value: &str) -> Result<bool> {
        match (key, self.documents.last_mut()) {
            ("g", _) => {
                let (problem, params) = fields::read_call(value)?;
                self.add(generate_document(&problem, &params)?)?;
            }
            ("i", _) => {
                let json = fields::read_packed(value, limits::LINK_BYTES - self.inflated)?;
                self.inflated += json.len();
                self.add(parse_document(&json)?)?;
            }
            ("n", Some(document)) => document.name = fields::read_text(value)?,
            ("as", Some(document)) => document.problem = value.to_owned(),
            ("q", Some(document)) => document.capacity = Some(value.parse().map_err(|_| damaged())?),
            ("d", Some(document)) => document.diameter = Some(value.parse().map_err(|_| damaged())?),
            ("h", Some(document)) => document.hubs = Some(value.parse().map_err(|_| damaged())?),
            ("r", Some(document)) => document.rounding = value.parse()?,
            ("vehicles", Some(document)) => document.fleet.set_limit(&value.into())?,
            ("routes", Some(document)) => document.fleet.set_routes(value)?,
            ("speed", Some(document)) => document.timing.speed = Some(value.parse().map_err(|_| damaged())?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn add(&mut self, document: Document) -> Result<()> {
        if self.documents.len() == MOST_INSTANCES {
            return Err(Error::new(
                format!("The link holds more than {MOST_INSTANCES} instances."),
                "Send them as files instead.",
            ));
        }
        self.documents.push(document);
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<Instance>> {
        self.documents.into_iter().map(Instance::new).collect()
    }
}
