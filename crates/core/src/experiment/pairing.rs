//! What counts as one observation in a paired test: an instance, or on a few instances a seed.

use super::{Record, Study, study::Job};
use crate::statistics::mean;

/// Fewer pairs can never be significant. With fewer instances, each seed may be a pair of its own.
pub(super) const FEWEST_PAIRS: usize = 6;

/// The same cost, summed in another order, is a tie.
pub(super) fn tidy(percent: f64) -> f64 {
    (percent * 1e8).round() / 1e8 + 0.0
}

/// The runs of one column on one instance.
struct Sample {
    /// By seed, above the instance's best cost. None for a run that has no result.
    percents: Vec<Option<f64>>,
    /// Whether the seeds gave different runs. A solver may take a seed and, with its settings, draw nothing.
    varies: bool,
}

/// A clock decides where a curve has its points, so only those that both have are compared.
fn is_same_run(a: &Record, b: &Record) -> bool {
    let agrees = |point: &[f64; 3]| b.curve.iter().all(|other| other[0] != point[0] || other[2] == point[2]);
    a.cost == b.cost && a.curve.iter().all(agrees)
}

impl Sample {
    fn of(study: &Study, jobs: &[Job], reference: f64) -> Self {
        let records: Vec<_> =
            jobs.iter().filter_map(|job| study.record(job)).filter(|record| record.cost.is_some()).collect();
        let percent =
            |job| study.record(job).and_then(|record| Some(record.sense.gap(record.cost?, reference)));
        Self {
            percents: jobs.iter().map(percent).collect(),
            varies: records.iter().any(|record| !is_same_run(record, records[0])),
        }
    }

    /// Once every seed has its result.
    fn mean(&self) -> Option<f64> {
        mean(self.percents.iter().copied().collect::<Option<Vec<_>>>()?)
    }
}

/// By instance and column.
pub(super) struct Samples(Vec<Vec<Sample>>);

impl Samples {
    pub fn of(study: &Study) -> Self {
        let samples = study.blocks.iter().map(|block| {
            let reference = study.reference(block);
            block.jobs.iter().map(|jobs| Sample::of(study, jobs, reference)).collect()
        });
        Self(samples.collect())
    }

    /// Of the runs that have a result, with every instance counting the same.
    pub fn mean(&self, column: usize) -> Option<f64> {
        mean(self.0.iter().filter_map(|samples| mean(samples[column].percents.iter().flatten().copied())))
    }

    /// Whether more seeds would be more observations of these columns on some instance.
    pub fn counts_seeds(&self, columns: &[usize]) -> bool {
        self.0.iter().any(|samples| self.splits(samples, columns))
    }

    /// Two columns that each repeat one run would repeat one difference, as if it had been seen many times.
    fn splits(&self, samples: &[Sample], columns: &[usize]) -> bool {
        let repeating = columns.iter().filter(|&&column| !samples[column].varies).count();
        self.0.len() < FEWEST_PAIRS && repeating < columns.len().min(2)
    }

    /// A percentage for each of these columns, from every instance or seed that all of them have finished.
    pub fn observations(&self, columns: &[usize]) -> Vec<Vec<f64>> {
        let mut observations = Vec::new();
        for samples in &self.0 {
            let mut observe = |percent: &dyn Fn(&Sample) -> Option<f64>| {
                let row = columns.iter().map(|&column| percent(&samples[column]).map(tidy));
                observations.extend(row.collect::<Option<Vec<_>>>());
            };
            if self.splits(samples, columns) {
                (0..samples[0].percents.len()).for_each(|seed| observe(&|sample| sample.percents[seed]));
            } else {
                observe(&Sample::mean);
            }
        }
        observations
    }
}
