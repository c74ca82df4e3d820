//! What a study has found so far.

use super::{
    Duel, Measure, Record, Restarts, Series, Study, TunerReport, comparison,
    study::{Block, Job},
};
use crate::{
    model::Sense,
    statistics::{Test, deviation, mean},
};
use serde::Serialize;

const LISTED_FAILURES: usize = 20;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    pub title: String,
    pub done: usize,
    pub total: usize,
    pub seeds: usize,
    /// Of its costs and percentages.
    pub decimals: usize,
    /// What a gap to the best is called.
    pub excess: &'static str,
    pub columns: Vec<Heading>,
    pub rows: Vec<ReportRow>,
    /// For each column, over all rows.
    pub series: Vec<Series>,
    /// Of all columns, if there are three or more.
    pub friedman: Option<Test>,
    pub duels: Vec<Duel>,
    /// The multi-start factors, if there are ten seeds or more.
    pub restarts: Vec<Restarts>,
    pub tuners: Vec<TunerReport>,
    /// How many runs failed, and the first few reasons.
    pub failed: usize,
    pub failures: Vec<String>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Heading {
    pub name: String,
    pub measure: Measure,
    pub unit: &'static str,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ReportRow {
    pub name: String,
    pub instances: usize,
    pub cells: Vec<Cell>,
}

/// Of the finished runs of one column on one row.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Cell {
    pub runs: usize,
    pub mean: Option<f64>,
    pub deviation: Option<f64>,
    /// The mean over the instances of each one's best run.
    pub best: Option<f64>,
    pub published: Option<f64>,
    pub evaluations: Option<f64>,
    pub seconds: Option<f64>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RunLine {
    pub key: String,
    pub instance: String,
    /// None if the solver draws nothing.
    pub seed: Option<u64>,
    pub cost: Option<f64>,
    pub figure: Option<f64>,
    pub evaluations: u64,
    pub seconds: f64,
    pub error: Option<String>,
}

impl Measure {
    fn unit(self, is_maximised: bool) -> &'static str {
        match self {
            Self::Excess if is_maximised => "% below the best",
            Self::Gap if is_maximised => "% below best known",
            Self::Excess => "% above the best",
            Self::Cost => "cost",
            Self::Gap => "% above best known",
            Self::FleetGap => "% above best known, same fleet",
            Self::Gain => "% gain",
            Self::Solved => "% solved",
            Self::Routes => "routes",
        }
    }
}

impl Study {
    fn records_of<'a>(&'a self, jobs: &'a [Job]) -> impl Iterator<Item = &'a Record> {
        jobs.iter().filter_map(|job| self.record(job))
    }

    /// The best known value, or else the best cost found.
    pub(super) fn reference(&self, block: &Block) -> f64 {
        let records = block.jobs.iter().flat_map(|jobs| self.records_of(jobs));
        let costs = records.filter_map(|record| Some((record.sense, record.best_known.or(record.cost)?)));
        costs.reduce(|(sense, a), (_, b)| (sense, sense.better(a, b))).map_or(f64::INFINITY, |(_, best)| best)
    }

    fn figure(&self, block: &Block, reference: f64, measure: Measure, record: &Record) -> Option<f64> {
        let cost = record.cost?;
        Some(match measure {
            Measure::Excess => record.sense.gap(cost, reference),
            Measure::Cost => cost,
            Measure::Gap => record.sense.gap(cost, record.best_known?),
            Measure::FleetGap => {
                block.routes.filter(|&routes| record.routes == Some(routes))?;
                self.figure(block, reference, Measure::Gap, record)?
            }
            Measure::Gain => 0.0 - record.sense.gap(cost, self.record(block.baseline.as_ref()?)?.cost?),
            Measure::Solved => 100.0 * f64::from(cost == 0.0),
            Measure::Routes => record.routes? as f64,
        })
    }

    pub(super) fn blocks_of(&self, row: usize) -> impl Iterator<Item = &Block> {
        self.blocks.iter().filter(move |block| self.cases[block.case].row == row)
    }

    fn cell(&self, blocks: &[(&Block, f64)], row: usize, column: usize) -> Cell {
        let measure = self.columns[column].measure;
        let (mut figures, mut bests, mut records) = (Vec::new(), Vec::new(), Vec::new());
        for &(block, reference) in blocks {
            let first = records.len();
            records.extend(self.records_of(&block.jobs[column]).filter(|record| record.cost.is_some()));
            let own =
                records[first..].iter().filter_map(|record| self.figure(block, reference, measure, record));
            let sense = match measure {
                Measure::Gain | Measure::Solved => Sense::Maximise,
                Measure::Cost => records.last().map(|record| record.sense).unwrap_or_default(),
                _ => Sense::Minimise,
            };
            bests.extend(own.clone().reduce(|a, b| sense.better(a, b)));
            figures.extend(own);
        }
        Cell {
            runs: records.len(),
            mean: mean(figures.iter().copied()),
            deviation: deviation(&figures),
            best: mean(bests),
            published: self.experiment.rows[row]
                .published
                .get(column)
                .copied()
                .flatten()
                .filter(|_| self.tuners.is_empty()),
            evaluations: mean(records.iter().map(|record| record.evaluations as f64)),
            seconds: mean(records.iter().map(|record| record.seconds)),
        }
    }

    /// The runs of one cell that are over.
    pub fn runs(&self, row: usize, column: usize) -> Vec<RunLine> {
        let mut lines = Vec::new();
        for block in self.blocks_of(row) {
            let reference = self.reference(block);
            let done =
                block.jobs.get(column).into_iter().flatten().filter_map(|job| Some((job, self.record(job)?)));
            lines.extend(done.map(|(job, record)| RunLine {
                key: record.key.clone(),
                instance: self.cases[block.case].name.clone(),
                seed: job.options.seed,
                cost: record.cost,
                figure: self.figure(block, reference, self.columns[column].measure, record),
                evaluations: record.evaluations,
                seconds: record.seconds,
                error: record.error.clone(),
            }));
        }
        lines
    }

    fn failures(&self) -> (usize, Vec<String>) {
        let (mut count, mut reasons) = (0, Vec::new());
        for block in &self.blocks {
            for error in block
                .jobs
                .iter()
                .flat_map(|jobs| self.records_of(jobs))
                .filter_map(|record| record.error.as_ref())
            {
                count += 1;
                if reasons.len() < LISTED_FAILURES
                    && !reasons.iter().any(|reason: &String| reason.ends_with(error))
                {
                    reasons.push(format!("{}: {error}", self.cases[block.case].name));
                }
            }
        }
        (count, reasons)
    }

    pub fn report(&mut self) -> Report {
        let ((done, total), (failed, failures)) = (self.progress(), self.failures());
        let row = |(row, set): (usize, &super::InstanceSet)| {
            let blocks: Vec<_> = self.blocks_of(row).map(|block| (block, self.reference(block))).collect();
            let cells = (0..self.columns.len()).map(|column| self.cell(&blocks, row, column)).collect();
            ReportRow { name: set.name.clone(), instances: blocks.len(), cells }
        };
        let problem = crate::catalogue::problem(&self.experiment.problem).ok();
        let is_maximised = problem.is_some_and(|problem| problem.sense == Sense::Maximise);
        let heading = |column: &super::Column| Heading {
            name: column.name.clone(),
            measure: column.measure,
            unit: column.measure.unit(is_maximised),
        };
        let comparison::Comparison { series, friedman, duels } = comparison::compare(self);
        Report {
            title: self.experiment.title.clone(),
            done,
            total,
            seeds: self.experiment.seeds.unwrap_or(1),
            decimals: problem.and_then(|problem| problem.decimals).unwrap_or(2),
            excess: Measure::Excess.unit(is_maximised),
            columns: self.columns.iter().map(heading).collect(),
            rows: self.experiment.rows.iter().enumerate().map(row).collect(),
            series,
            friedman,
            duels,
            restarts: self.restarts(),
            tuners: self.tuners.clone(),
            failed,
            failures,
        }
    }
}
