//! The multi-start factor (Carić and others 2007, section 2.7): how many runs it takes, and how long ones, to be nearly
//! sure that one of them reaches a target.

use super::{Record, Study, study::Block};
use crate::{
    order,
    statistics::{mean, multi_start_factor},
};
use serde::Serialize;

/// With fewer runs on an instance, their share of successes says too little.
const FEWEST_SEEDS: usize = 10;
/// A target is what so many percent of all runs on an instance have reached.
const TARGETS: [usize; 2] = [25, 10];
const ACCURACIES: [f64; 3] = [0.9, 0.95, 0.99];

/// What one column needs on one row. The figures are means over the instances on which it has reached the target.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Restarts {
    pub row: usize,
    pub column: usize,
    /// The target is the worst cost among so many percent of an instance's runs, the best of all columns.
    pub target: usize,
    /// On how many instances a run reached it.
    pub reached: usize,
    /// Where to stop each run, so that being 90% sure takes the fewest evaluations in all.
    pub evaluations: Option<f64>,
    /// So many such runs reach the target with a chance of 90%, 95% and 99%.
    pub factors: [Option<f64>; 3],
    /// Of all the runs for 90%.
    pub seconds: Option<f64>,
}

/// The same on one instance.
struct Plan {
    stop: f64,
    factors: [f64; 3],
    evaluations: f64,
    seconds: f64,
}

/// The evaluations by which a run was at the target for good, as far as its curve tells.
fn arrival(record: &Record, reaches: impl Fn(f64) -> bool) -> Option<f64> {
    let since = record.curve.iter().rev().take_while(|point| reaches(point[2])).last();
    reaches(record.cost?).then(|| since.map_or(record.evaluations as f64, |point| point[0]))
}

fn cheapest_plan(records: &[&Record], reaches: impl Fn(f64) -> bool) -> Option<Plan> {
    let arrivals: Vec<_> = records.iter().filter_map(|record| arrival(record, &reaches)).collect();
    let rising: Vec<_> = order::rising(&arrivals).into_iter().map(|run| arrivals[run]).collect();
    let mut successes = 0;
    let plans = rising.chunk_by(|a, b| a == b).filter_map(|together| {
        successes += together.len();
        let (stop, chance) = (together[0], successes as f64 / records.len() as f64);
        let factors = ACCURACIES.map(|accuracy| multi_start_factor(chance, accuracy));
        let seconds = |record: &&Record| {
            record.curve.iter().find(|point| point[0] >= stop).map_or(record.seconds, |point| point[1])
        };
        let evaluations = mean(records.iter().map(|record| stop.min(record.evaluations as f64)))?;
        let seconds = mean(records.iter().map(seconds))?;
        Some(Plan { stop, factors, evaluations: factors[0] * evaluations, seconds: factors[0] * seconds })
    });
    plans.min_by(|a, b| a.evaluations.total_cmp(&b.evaluations))
}

impl Study {
    /// By column. None until all runs on the instance are over. One that failed has reached nothing.
    fn plans(&self, block: &Block, target: usize) -> Option<Vec<Option<Plan>>> {
        let columns = block.jobs.iter().map(|jobs| jobs.iter().map(|job| self.record(job)).collect());
        let columns: Vec<Vec<&Record>> = columns.collect::<Option<_>>()?;
        let reference = self.reference(block);
        let sense = columns.iter().flatten().find(|record| record.cost.is_some())?.sense;
        let excess = |cost: f64| sense.gap(cost, reference);
        let all: Vec<_> = columns.iter().flatten().filter_map(|record| record.cost).map(excess).collect();
        let last = (all.len() * target).div_ceil(100).checked_sub(1)?;
        let threshold = all[order::rising(&all)[last]];
        let reaches = |cost: f64| excess(cost) <= threshold + 1e-8;
        Some(columns.iter().map(|records| cheapest_plan(records, reaches)).collect())
    }

    pub(super) fn restarts(&self) -> Vec<Restarts> {
        let draws = |block: &Block| block.jobs.iter().any(|jobs| jobs[0].options.seed.is_some());
        if self.experiment.seeds.unwrap_or(1) < FEWEST_SEEDS || !self.blocks.iter().any(draws) {
            return Vec::new();
        }
        let mut lines = Vec::new();
        for row in 0..self.experiment.rows.len() {
            for target in TARGETS {
                let instances: Vec<_> =
                    self.blocks_of(row).filter_map(|block| self.plans(block, target)).collect();
                for column in 0..instances.first().map_or(0, Vec::len) {
                    let plans: Vec<_> = instances.iter().filter_map(|plans| plans[column].as_ref()).collect();
                    lines.push(Restarts {
                        row,
                        column,
                        target,
                        reached: plans.len(),
                        evaluations: mean(plans.iter().map(|plan| plan.stop)),
                        factors: [0, 1, 2].map(|level| mean(plans.iter().map(|plan| plan.factors[level]))),
                        seconds: mean(plans.iter().map(|plan| plan.seconds)),
                    });
                }
            }
        }
        lines
    }
}
