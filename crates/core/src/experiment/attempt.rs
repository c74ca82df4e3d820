//! One run of an experiment, and what is kept of it.

use crate::{
    error::Result,
    model::{Document, Instance, Sense},
    run::{Attention, Clock, Run, RunOptions},
};
use serde::{Deserialize, Serialize};

/// A point of the curve is taken each time that the evaluations have grown by this factor.
const CURVE_SPACING: f64 = 1.6;

/// All that a thread or a worker needs for one run.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Task {
    pub key: String,
    #[cfg_attr(feature = "typescript", tsify(type = "InstanceDocument[]"))]
    /// The instance, then the rest of an analysis set.
    pub documents: Vec<Document>,
    pub options: RunOptions,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "RunRecord"))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Record {
    pub key: String,
    /// Missing if the run failed.
    pub cost: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    pub best_known: Option<f64>,
    #[serde(skip_serializing_if = "Sense::is_usual")]
    pub sense: Sense,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub routes: Option<usize>,
    pub evaluations: u64,
    pub seconds: f64,
    /// Evaluations, seconds and the cost by then.
    pub curve: Vec<[f64; 3]>,
    /// The fittest vector of the queen-mother GA.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub learnt: Option<[f64; 3]>,
}

impl Record {
    /// Reads a file of results, which has a line of JSON for each. A line that was cut short is passed over.
    pub fn read_all(text: &str) -> Vec<Self> {
        text.lines()
            .filter_map(|line| serde_json::from_str::<Self>(line).ok())
            .filter(|record| record.cost.is_some())
            .collect()
    }

    pub fn failed(key: &str, error: &str) -> Self {
        Self { key: key.to_owned(), error: Some(error.to_owned()), ..Self::default() }
    }
}

/// A task at work.
pub struct Attempt {
    run: Result<Run>,
    clock: Clock,
    record: Record,
}

impl Attempt {
    pub fn start(task: Task, clock: Clock) -> Self {
        let (Task { key, documents, options }, began) = (task, clock());
        let mut documents = documents.into_iter();
        let instance = Instance::new(documents.next().unwrap_or_default());
        let options = RunOptions { companions: documents.collect(), ..options };
        let run = instance.and_then(|instance| Run::start(&instance, &options, clock));
        Self { run, clock, record: Record { key, seconds: clock() - began, ..Record::default() } }
    }

    /// Works for about so many seconds, and returns the record once the run is over or has failed.
    pub fn work_for(&mut self, seconds: f64) -> Option<Record> {
        let Self { run, clock, record } = self;
        let run = match run {
            Ok(run) => run,
            Err(error) => return Some(Record::failed(&record.key, &error.to_string())),
        };
        let (began, before) = (clock(), record.seconds);
        while run.end().is_none() {
            if record.seconds - before >= seconds {
                return None;
            }
            run.work(Attention::Silent, Some(began + seconds));
            record.seconds = before + clock() - began;
            let (evaluations, last) =
                (run.evaluations() as f64, record.curve.last().map_or(0.0, |point| point[0]));
            let is_due = evaluations > last * CURVE_SPACING || (run.end().is_some() && evaluations > last);
            // A cost with a penalty in it is that of no solution.
            if is_due && run.instance().shown(run.cost()).is_finite() {
                record.curve.push([evaluations, (record.seconds * 1e5).ceil() / 1e5, run.cost()]);
            }
        }
        Some(match run.finish() {
            Err(error) => Record::failed(&record.key, &error.to_string()),
            Ok(outcome) => Record {
                cost: Some(outcome.cost),
                best_known: run.instance().best_known().map(|best| best.cost),
                sense: run.instance().problem().sense,
                routes: outcome.solution.routes().map(<[_]>::len),
                evaluations: outcome.evaluations,
                learnt: outcome.learnt.first().map(|learnt| learnt.vector),
                ..record.clone()
            },
        })
    }
}
