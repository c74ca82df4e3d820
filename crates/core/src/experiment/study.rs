//! An experiment under way: which runs it needs, and the records of those that are done.

use super::{
    Column, Experiment, Measure, Record, Shelf, Task, TunerReport,
    cases::{Case, hash_of},
};
use crate::{
    catalogue,
    error::{Error, Result},
    json::to_json,
    limits,
    link::Link,
    model::{Instance, ProblemSpec},
    run::RunOptions,
};
use std::collections::{BTreeMap, BTreeSet};

/// Keeps a run's seed apart from that of its generated instance, whose draws it would otherwise repeat.
const SEED_SPACING: u64 = 1_000_003;

pub(super) fn too_many() -> Error {
    Error::new(
        format!("The experiment has more than {} runs.", limits::RUNS),
        "Take fewer instances, solvers or seeds.",
    )
}

#[derive(Clone)]
pub(super) struct Job {
    pub key: u64,
    /// The case, then the rest of an analysis set.
    pub cases: Vec<usize>,
    pub options: RunOptions,
}

/// The runs on one case: by column and seed, and that of the problem's first solver if a gain is measured.
pub(super) struct Block {
    pub case: usize,
    pub jobs: Vec<Vec<Job>>,
    pub baseline: Option<Job>,
    /// Those of the best known solution, if a column asks for them.
    pub routes: Option<usize>,
}

/// ```
/// use branchline_core::experiment::{Attempt, Experiment, Study};
///
/// let text = r#"{"experiment": 1, "problem": "cvrp", "rows": [{"name": "small", "generate": {"nodes": 9}, "count": 3}],
///     "columns": [{"run": {}, "sweep": {"lambda": [1, 1.5]}}]}"#;
/// let mut study = Study::plan(Experiment::parse(text.as_bytes())?, &())?;
/// while let Some(task) = study.take() {
///     study.add(Attempt::start(task, || 0.0).work_for(1.0).unwrap());
/// }
/// assert_eq!(study.report().rows[0].cells[1].runs, 3);
/// # Ok::<(), branchline_core::Error>(())
/// ```
pub struct Study {
    pub(super) experiment: Experiment,
    pub(super) problem: &'static ProblemSpec,
    pub(super) cases: Vec<Case>,
    /// In a tuning, these two are empty until every tuner has its winner.
    pub(super) columns: Vec<Column>,
    pub(super) blocks: Vec<Block>,
    pub(super) tuners: Vec<TunerReport>,
    records: BTreeMap<u64, Record>,
    /// The next last.
    queue: Vec<Job>,
    handed_out: BTreeSet<u64>,
    is_stale: bool,
    /// Only keys that leave the first remainder by the second are handed out.
    shard: (u64, u64),
}

/// No files at all.
impl Shelf for () {
    fn list(&self, _: &str) -> Vec<String> {
        Vec::new()
    }

    fn bytes(&self, path: &str) -> Result<Vec<u8>> {
        Err(Error::new(format!("{} is not at hand.", crate::error::quoted(path)), "Give a data folder."))
    }
}

impl Study {
    /// A file that cannot be read fails its own runs only.
    pub fn plan(experiment: Experiment, shelf: &dyn Shelf) -> Result<Self> {
        let (problem, columns) = (catalogue::problem(&experiment.problem)?, experiment.checked_columns()?);
        let cases = experiment.cases(problem, shelf)?;
        let width = experiment.tune.as_ref().map_or(columns.len(), |tuning| tuning.tuners.len() + 1);
        if cases.len().saturating_mul(width).saturating_mul(experiment.seeds.unwrap_or(1)) > limits::RUNS {
            return Err(too_many());
        }
        let (blocks, tuners, records, queue, handed_out) = Default::default();
        let mut study = Self {
            experiment,
            problem,
            cases,
            columns,
            blocks,
            tuners,
            records,
            queue,
            handed_out,
            is_stale: true,
            shard: (0, 1),
        };
        match &study.experiment.tune {
            Some(tuning) => tuning.check(&study)?,
            None => study.blocks = (0..study.cases.len()).map(|case| study.block(case)).collect(),
        }
        Ok(study)
    }

    /// Hands out only the `part`th of so many shares, counting from 1.
    pub fn shard(&mut self, part: u64, parts: u64) -> Result<()> {
        if self.experiment.tune.is_some() {
            return Err(Error::new(
                "A tuning cannot be cut into shards, since each round needs the one before.",
                "Run it whole.",
            ));
        }
        if !(1..=parts).contains(&part) {
            return Err(Error::new(
                format!("There is no shard {part} of {parts}."),
                "Count the shards from 1.",
            ));
        }
        (self.shard, self.is_stale) = ((part - 1, parts), true);
        Ok(())
    }

    /// Records of other experiments do no harm. One that has a result is never replaced.
    pub fn add(&mut self, record: Record) {
        if let Ok(key) = u64::from_str_radix(&record.key, 16)
            && self.records.get(&key).is_none_or(|held| held.cost.is_none())
        {
            self.records.insert(key, record);
            self.is_stale |= self.experiment.tune.is_some();
        }
    }

    /// The next run to do. None if the rest are handed out, or wait for those that are.
    pub fn take(&mut self) -> Option<Task> {
        loop {
            if self.queue.is_empty() {
                self.refresh();
            }
            let job = self.queue.pop()?;
            if !self.records.contains_key(&job.key) && self.handed_out.insert(job.key) {
                let key = format!("{:016x}", job.key);
                match job.cases.iter().map(|&case| self.cases[case].document(self.problem.id)).collect() {
                    Ok(documents) => return Some(Task { key, documents, options: job.options }),
                    Err(error) => self.add(Record::failed(&key, &error.to_string())),
                }
            }
        }
    }

    /// Takes a tuning as far as the records go, and queues the runs that are due.
    pub(super) fn refresh(&mut self) {
        if !std::mem::take(&mut self.is_stale) {
            return;
        }
        let mut due = Vec::new();
        if let Some(tuning) = self.experiment.tune.as_ref().filter(|_| self.blocks.is_empty()) {
            let tuners =
                tuning.tuners.iter().map(|&tuner| tuning.replay(tuner, self, &mut due)).collect::<Vec<_>>();
            if let Some(columns) = tuning.columns(&tuners) {
                self.columns = columns;
                self.blocks = self.held_out().map(|case| self.block(case)).collect();
            }
            self.tuners = tuners;
        }
        due.extend(self.jobs().filter(|job| self.record(job).is_none()).cloned());
        self.queue = due.into_iter().rev().collect();
    }

    /// The cases that a tuning learns from, and those that judge it.
    pub(super) fn training(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.cases.len()).step_by(2)
    }

    fn held_out(&self) -> impl Iterator<Item = usize> + use<> {
        (1..self.cases.len()).step_by(2)
    }

    fn jobs(&self) -> impl Iterator<Item = &Job> {
        let all =
            self.blocks.iter().flat_map(|block| block.baseline.iter().chain(block.jobs.iter().flatten()));
        all.filter(|job| (job.key >> 16) % self.shard.1 == self.shard.0)
    }

    /// The runs that are done, and all of them. During a tuning, that is an upper bound.
    pub fn progress(&mut self) -> (usize, usize) {
        self.refresh();
        let mut counts = (self.jobs().filter(|job| self.record(job).is_some()).count(), self.jobs().count());
        if let Some(tuning) = &self.experiment.tune {
            for tuner in &self.tuners {
                counts = (
                    counts.0 + tuner.runs,
                    counts.1 + if tuner.winner.is_some() { tuner.runs } else { tuning.runs },
                );
            }
            if self.blocks.is_empty() {
                counts.1 +=
                    self.held_out().count() * (self.tuners.len() + 1) * self.experiment.seeds.unwrap_or(1);
            }
        }
        counts
    }

    /// Every record that it has been given.
    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.records.values()
    }

    pub(super) fn record(&self, job: &Job) -> Option<&Record> {
        self.records.get(&job.key)
    }

    fn block(&self, case: usize) -> Block {
        let seeds = |column: &Column| {
            (0..self.experiment.seeds.unwrap_or(1))
                .map(|repeat| self.job(case, &column.run, repeat as u64))
                .collect()
        };
        let has_gain = self.columns.iter().any(|column| column.measure == Measure::Gain);
        Block {
            case,
            jobs: self.columns.iter().map(seeds).collect(),
            baseline: has_gain.then(|| self.keyed(vec![case], RunOptions::default())),
            routes: self.fleet_of(&self.cases[case]),
        }
    }

    fn fleet_of(&self, case: &Case) -> Option<usize> {
        self.columns.iter().find(|column| column.measure == Measure::FleetGap)?;
        let fixed = || Instance::new(case.document(self.problem.id).ok()?).ok()?.best_known()?.routes;
        self.experiment.rows[case.row].routes.get(&case.name).copied().or_else(fixed)
    }

    pub(super) fn job(&self, case: usize, run: &RunOptions, repeat: u64) -> Job {
        let (Case { row, number, .. }, experiment) = (&self.cases[case], &self.experiment);
        let budgets = [
            (experiment.rows[*row].evaluations, None),
            (run.evaluations, run.seconds),
            (experiment.evaluations, experiment.seconds),
        ];
        let (evaluations, seconds) =
            budgets.into_iter().find(|budget| *budget != (None, None)).unwrap_or_default();
        // With one seed for all, a random tree would have the same shape on every instance.
        let seed = run.seed.or(experiment.seed).unwrap_or(1) + *number as u64 * SEED_SPACING + repeat;
        self.keyed(
            vec![case],
            RunOptions { seed: Some(seed & limits::WHOLE_NUMBER), evaluations, seconds, ..run.clone() },
        )
    }

    /// Runs that must have the same result get the same key, and are done once.
    pub(super) fn keyed(&self, cases: Vec<usize>, mut options: RunOptions) -> Job {
        let mut revision = 0;
        if let Ok((solver, settings)) = self.problem.configure(options.solver.as_deref(), &options.params) {
            (options.solver, options.params, revision) =
                (Some(solver.id.to_owned()), settings.changed, solver.revision);
            options.seed = options.seed.filter(|_| solver.randomised);
        }
        let hashes: String = cases.iter().map(|&case| format!("{:x} ", self.cases[case].hash)).collect();
        Job { key: hash_of(&format!("{hashes}{revision} {}", to_json(&options))), cases, options }
    }

    /// The fragment of a link that replays one of the table's runs.
    pub fn link(&self, key: &str) -> Result<String> {
        let job = self.jobs().find(|job| format!("{:016x}", job.key) == key);
        let job =
            job.ok_or_else(|| Error::new("The experiment has no such run.", "Choose one from its table."))?;
        let mut options = job.options.clone();
        if options.seconds.take().is_some() {
            options.evaluations = self.record(job).map(|record| record.evaluations.max(1));
        }
        Link::new(Instance::new(self.cases[job.cases[0]].document(self.problem.id)?)?, options).to_fragment()
    }
}
