//! The instances of an experiment's rows.

use super::{Experiment, InstanceSet};
use crate::{
    catalogue::read,
    error::{Error, Result, quoted},
    json::to_json,
    limits,
    model::{Document, Instance, Params, ProblemSpec, ReadOptions, Settings, Value},
};
use std::hash::Hasher;

/// What lies beside instances in a data folder.
const COMPANION_ENDINGS: [&str; 4] = [".sol", ".tour", ".opt", ".md"];

/// Where an experiment's files come from.
pub trait Shelf {
    /// The paths of the files in a folder, or none if it is not one.
    fn list(&self, folder: &str) -> Vec<String>;
    fn bytes(&self, path: &str) -> Result<Vec<u8>>;
}

/// One instance of a row.
pub(super) struct Case {
    pub row: usize,
    /// Its place in the row.
    pub number: usize,
    pub name: String,
    /// Of its content.
    pub hash: u64,
    source: Source,
}

enum Source {
    Recipe(Params),
    Read(Box<Document>),
    Broken(Error),
}

pub(super) fn hash_of(text: &str) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    hasher.finish()
}

impl Case {
    pub fn document(&self, problem: &str) -> Result<Document> {
        match &self.source {
            Source::Recipe(params) => Ok(Instance::generate(problem, params)?.document().clone()),
            Source::Read(document) => Ok(Document::clone(document)),
            Source::Broken(error) => Err(error.clone()),
        }
    }
}

fn stem(path: &str) -> &str {
    crate::formats::without_extension(path.rsplit('/').next().unwrap_or(path))
}

impl Experiment {
    /// The files that it reads. `list` gives those of a folder.
    pub fn files(&self, list: impl Fn(&str) -> Vec<String>) -> Vec<String> {
        let mut files: Vec<_> = self.rows.iter().flat_map(|row| row.files(&list)).collect();
        files.sort();
        files.dedup();
        files
    }

    pub(super) fn cases(&self, problem: &ProblemSpec, shelf: &dyn Shelf) -> Result<Vec<Case>> {
        let mut cases = Vec::new();
        for (row, set) in self.rows.iter().enumerate() {
            // An experiment may come from anyone, and must not read outside the data folder.
            if set.path.starts_with('/')
                || set.path.contains(['\\', ':'])
                || set.path.split('/').any(|part| part == "..")
            {
                return Err(Error::new(
                    format!("The path {} leaves the data folder.", quoted(&set.path)),
                    "Give one within it, with / between folders.",
                ));
            }
            let mut sources = set.generated(problem, limits::RUNS.saturating_sub(cases.len()))?;
            sources.extend(set.read(problem, shelf));
            sources.truncate(set.count.unwrap_or(usize::MAX));
            if sources.is_empty() {
                return Err(Error::new(
                    format!("The row {} has no instances.", quoted(&set.name)),
                    "Check its path and names, or give it a generator.",
                ));
            }
            cases.extend(sources.into_iter().enumerate().map(|(number, (name, source))| {
                let content = match &source {
                    Source::Recipe(params) => to_json(params),
                    Source::Read(document) => {
                        to_json(&Document { name: String::new(), ..Document::clone(document) })
                    }
                    Source::Broken(error) => error.to_string(),
                };
                Case { row, number, name, hash: hash_of(&(content + problem.id)), source }
            }));
        }
        Ok(cases)
    }
}

impl InstanceSet {
    fn files(&self, list: impl Fn(&str) -> Vec<String>) -> Vec<String> {
        let mut files = if self.path.is_empty() { return Vec::new() } else { list(&self.path) };
        if files.is_empty() {
            return vec![self.path.clone()];
        }
        files.retain(|path| {
            let is_instance = !COMPANION_ENDINGS.iter().any(|ending| path.ends_with(ending))
                && !stem(path).starts_with("best-known");
            is_instance
                && path.ends_with(&self.ending)
                && (self.only.is_empty() || self.only.iter().any(|name| name == stem(path)))
        });
        files.sort();
        files.truncate(self.count.unwrap_or(usize::MAX));
        files
    }

    fn generated(&self, problem: &ProblemSpec, room: usize) -> Result<Vec<(String, Source)>> {
        let Some(params) = &self.generate else { return Ok(Vec::new()) };
        let settings = Settings::check(&format!("The {} generator", problem.id), problem.generator, params)?;
        let (first, count) = (settings.number("seed"), self.count.unwrap_or(1));
        if count > room {
            return Err(super::study::too_many());
        }
        let seeded = |seed: f64| {
            let mut params = settings.changed.clone();
            params.insert("seed".to_owned(), seed.into());
            (format!("{}, instance {seed}", self.name), Source::Recipe(params))
        };
        Ok((0..count).map(|number| seeded(first + number as f64)).collect())
    }

    fn read(&self, problem: &ProblemSpec, shelf: &dyn Shelf) -> Vec<(String, Source)> {
        let (plain, mut sources) = ([ReadOptions::default()], Vec::new());
        let files: Vec<_> = self
            .files(|folder| shelf.list(folder))
            .into_iter()
            .map(|path| (shelf.bytes(&path), path))
            .collect();
        for flags in if self.flags.is_empty() { &plain[..] } else { &self.flags } {
            let remark = flags
                .capacity
                .or(flags.diameter)
                .or(flags.hubs)
                .map(|limit| format!(" ({limit})"))
                .unwrap_or_default();
            let mut add = |name: &str, instance: Result<Instance>| {
                let source = instance.map_or_else(Source::Broken, |instance| {
                    Source::Read(Box::new(instance.document().clone()))
                });
                sources.push((format!("{name}{remark}"), source));
            };
            let flags = ReadOptions { problem: Some(problem.id.to_owned()), ..flags.clone() };
            for document in &self.instances {
                add(&document.name, read(to_json(document).as_bytes(), &flags));
            }
            for (bytes, path) in &files {
                let open = |pick: Option<Value>| {
                    let flags = ReadOptions {
                        name: Some(stem(path).to_owned()),
                        pick: pick.or(flags.pick.clone()),
                        ..flags.clone()
                    };
                    read(bytes.as_ref().map_err(Error::clone)?, &flags)
                };
                match open(None) {
                    Err(Error { question: Some(question), .. })
                        if question.flag == "pick" && flags.pick.is_none() =>
                    {
                        for name in question.choices.iter().filter(|name| name.starts_with(&self.pick)) {
                            add(name, open(Some(name.as_str().into())));
                        }
                    }
                    instance => add(stem(path), instance),
                }
            }
        }
        sources
    }
}
