//! Experiments and the benchmark library. Definitions, tasks and records come in as JSON text.

use branchline_bindings::convert::{Thrown, seconds, to_js};
use branchline_core::{
    self as core,
    experiment::{self, Experiment, Shelf},
    from_json, library, to_json,
};
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;

/// The library's files that have been fetched, and why others could not be.
#[wasm_bindgen]
#[derive(Default)]
pub struct Library(BTreeMap<String, core::Result<Vec<u8>>>);

impl Shelf for Library {
    fn list(&self, folder: &str) -> Vec<String> {
        library::list(folder)
    }

    fn bytes(&self, path: &str) -> core::Result<Vec<u8>> {
        self.0
            .get(path)
            .cloned()
            .unwrap_or_else(|| Err(library::find(path)?.missing("it has not been asked for")))
    }
}

#[wasm_bindgen]
impl Library {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(unchecked_return_type = "BenchmarkSet[]")]
    pub fn sets() -> Result<JsValue, Thrown> {
        to_js(&library::sets())
    }

    pub fn addresses(path: &str, mirror: &str) -> Result<Vec<String>, Thrown> {
        Ok(library::find(path)?.addresses(Some(mirror)))
    }

    /// Keeps and returns the file in what was downloaded, if its hash is right.
    pub fn receive(&mut self, path: &str, downloaded: &[u8]) -> Result<Vec<u8>, Thrown> {
        self.keep(path, library::find(path)?.verify(downloaded))
    }

    /// Throws the error for a download that failed for this reason.
    pub fn lack(&mut self, path: &str, reason: &str) -> Result<Vec<u8>, Thrown> {
        self.keep(path, Err(library::find(path)?.missing(reason)))
    }

    fn keep(&mut self, path: &str, file: core::Result<Vec<u8>>) -> Result<Vec<u8>, Thrown> {
        self.0.insert(path.to_owned(), file.clone());
        Ok(file?)
    }
}

#[wasm_bindgen]
pub struct Study(experiment::Study);

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(experiment: &[u8], library: &Library) -> Result<Self, Thrown> {
        Ok(Self(experiment::Study::plan(Experiment::parse(experiment)?, library)?))
    }

    /// As JSON text.
    pub fn papers() -> Result<String, Thrown> {
        Ok(to_json(&experiment::papers()?))
    }

    /// A file or a link as JSON text.
    pub fn parse(experiment: &[u8]) -> Result<String, Thrown> {
        Ok(to_json(&Experiment::parse(experiment)?))
    }

    pub fn fragment(experiment: &[u8]) -> Result<String, Thrown> {
        Ok(Experiment::parse(experiment)?.to_fragment()?)
    }

    pub fn files(experiment: &[u8]) -> Result<Vec<String>, Thrown> {
        Ok(Experiment::parse(experiment)?.files(library::list))
    }

    /// Those in a file of results, each as JSON text.
    pub fn records(text: &str) -> Vec<String> {
        experiment::Record::read_all(text).iter().map(to_json).collect()
    }

    /// Takes a list of records.
    pub fn add(&mut self, records: &str) -> Result<(), Thrown> {
        from_json::<Vec<_>>(records)?.into_iter().for_each(|record| self.0.add(record));
        Ok(())
    }

    /// The key and the JSON text of the next task, or nothing.
    pub fn take(&mut self) -> Vec<String> {
        self.0.take().map_or(Vec::new(), |task| vec![task.key.clone(), to_json(&task)])
    }

    /// As JSON text.
    pub fn report(&mut self) -> String {
        to_json(&self.0.report())
    }

    /// As JSON text.
    pub fn runs(&self, row: usize, column: usize) -> String {
        to_json(&self.0.runs(row, column))
    }

    pub fn link(&self, key: &str) -> Result<String, Thrown> {
        Ok(self.0.link(key)?)
    }

    /// `csv`, `latex` or `markdown`.
    pub fn export(&mut self, form: &str) -> String {
        match form {
            "csv" => self.0.to_csv(),
            "latex" => self.0.report().to_latex(),
            _ => self.0.report().to_markdown(),
        }
    }
}

#[wasm_bindgen]
pub struct Attempt(experiment::Attempt);

#[wasm_bindgen]
impl Attempt {
    #[wasm_bindgen(constructor)]
    pub fn new(task: &str) -> Result<Self, Thrown> {
        Ok(Self(experiment::Attempt::start(from_json(task)?, seconds)))
    }

    /// The record as JSON text, once the run is over.
    #[wasm_bindgen(js_name = workFor)]
    pub fn work_for(&mut self, seconds: f64) -> Option<String> {
        self.0.work_for(seconds).map(|record| to_json(&record))
    }
}
