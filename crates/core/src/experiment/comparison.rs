//! The columns against each other, by their gap to each instance's best cost.

use super::{
    Record, Study,
    pairing::{FEWEST_PAIRS, Samples, tidy},
};
use crate::{
    model::Sense,
    order,
    statistics::{Friedman, LEVEL, Test, holm, mean, quartiles, wilcoxon},
};
use serde::Serialize;

/// With more columns, each meets only the best.
const ALL_PAIRS_COLUMNS: usize = 5;
const CURVE_POINTS: usize = 40;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Series {
    /// The least, the quartiles and the greatest of its runs.
    pub quartiles: Option<[f64; 5]>,
    /// Pairs of a percentage, and the share of instances on which its mean is within that of the best column's.
    pub profile: Vec<[f64; 2]>,
    /// The mean over its runs, from where all have a solution.
    pub by_evaluations: Vec<[f64; 2]>,
    pub by_seconds: Vec<[f64; 2]>,
}

/// Wilcoxon's paired test of two columns. The first has the lower mean.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Duel {
    pub columns: [usize; 2],
    /// The pairs that the first wins, ties and loses.
    pub score: [usize; 3],
    pub test: Test,
    /// The p-value after Holm's correction.
    pub adjusted: f64,
    pub significant: bool,
    pub verdict: String,
}

pub(super) struct Comparison {
    pub series: Vec<Series>,
    pub friedman: Option<Test>,
    pub duels: Vec<Duel>,
}

pub(super) fn compare(study: &Study) -> Comparison {
    let width = study.columns.len();
    let mut runs: Vec<Vec<(&Record, f64)>> = vec![Vec::new(); width];
    for block in &study.blocks {
        let reference = study.reference(block);
        for (runs, jobs) in runs.iter_mut().zip(&block.jobs) {
            runs.extend(
                jobs.iter()
                    .filter_map(|job| study.record(job))
                    .filter(|record| record.cost.is_some())
                    .map(|record| (record, reference)),
            );
        }
    }
    let samples = Samples::of(study);
    let whole = samples.observations(&Vec::from_iter(0..width));
    let series = |(column, runs): (usize, &Vec<(&Record, f64)>)| Series {
        quartiles: quartiles(
            &runs
                .iter()
                .filter_map(|(record, best)| Some(record.sense.gap(record.cost?, *best)))
                .collect::<Vec<_>>(),
        ),
        profile: profile(&whole, column),
        by_evaluations: convergence(runs, 0),
        by_seconds: convergence(runs, 1),
    };
    Comparison {
        series: runs.iter().enumerate().map(series).collect(),
        friedman: (width > 2 && whole.len() > 1).then(|| Friedman::of(&whole).test),
        duels: duels(study, &samples),
    }
}

fn profile(whole: &[Vec<f64>], column: usize) -> Vec<[f64; 2]> {
    let behind = |row: &Vec<f64>| {
        Sense::Minimise.gap(100.0 + row[column], 100.0 + row.iter().copied().fold(f64::INFINITY, f64::min))
    };
    let behind: Vec<_> = whole.iter().map(behind).collect();
    let (order, spacing) = (order::rising(&behind), whole.len().div_ceil(4 * CURVE_POINTS));
    let kept = order.iter().enumerate().filter(|(rank, _)| (whole.len() - 1 - rank).is_multiple_of(spacing));
    kept.map(|(rank, &row)| [behind[row], (rank + 1) as f64 / whole.len() as f64]).collect()
}

fn convergence(runs: &[(&Record, f64)], axis: usize) -> Vec<[f64; 2]> {
    let latest = |point: fn(&Record) -> Option<&[f64; 3]>| {
        runs.iter().filter_map(|(record, _)| Some(point(record)?[axis])).fold(0.0, f64::max)
    };
    let (first, last) =
        (latest(|record| record.curve.first()).max(1e-5), latest(|record| record.curve.last()).max(1e-5));
    let count = if last > first { CURVE_POINTS } else { 1 };
    let point = |index: usize| {
        let at = if index + 1 == count {
            last
        } else {
            first * libm::pow(last / first, index as f64 / (count - 1) as f64)
        };
        let by_then = |(record, best): &(&Record, f64)| {
            Some(record.sense.gap(record.curve.iter().rfind(|point| point[axis] <= at)?[2], *best))
        };
        Some([at, mean(runs.iter().filter_map(by_then))?])
    };
    (0..count).filter_map(point).collect()
}

fn duels(study: &Study, samples: &Samples) -> Vec<Duel> {
    let width = study.columns.len();
    let means: Vec<_> = (0..width).map(|column| samples.mean(column).unwrap_or(f64::INFINITY)).collect();
    let (ranked, mut duels) = (order::rising(&means), Vec::new());
    for (place, &first) in ranked.iter().enumerate().take(if width > ALL_PAIRS_COLUMNS { 1 } else { width }) {
        for &second in &ranked[place + 1..] {
            let differences: Vec<_> =
                samples.observations(&[first, second]).iter().map(|pair| tidy(pair[0] - pair[1])).collect();
            let count = |sign: f64| {
                differences
                    .iter()
                    .filter(
                        |&&difference| if sign == 0.0 { difference == 0.0 } else { difference * sign > 0.0 },
                    )
                    .count()
            };
            if !differences.is_empty() {
                let (test, score) = (wilcoxon(&differences), [-1.0, 0.0, 1.0].map(count));
                duels.push(Duel {
                    columns: [first, second],
                    score,
                    test,
                    adjusted: test.p,
                    significant: false,
                    verdict: String::new(),
                });
            }
        }
    }
    let adjusted = holm(&duels.iter().map(|duel| duel.test.p).collect::<Vec<_>>());
    for (duel, adjusted) in duels.iter_mut().zip(adjusted) {
        (duel.adjusted, duel.significant) = (adjusted, adjusted < LEVEL);
        let ([first, second], [wins, _, losses]) =
            (duel.columns.map(|column| &study.columns[column].name), duel.score);
        duel.verdict = match duel.significant {
            true if wins >= losses => {
                format!("{first} is better than {second}, by more than chance explains.")
            }
            true => format!("{second} is usually better than {first}, although its mean is worse."),
            false if wins + losses == 0 => format!("{first} and {second} have the same costs throughout."),
            false if wins + losses < FEWEST_PAIRS => {
                let more =
                    if samples.counts_seeds(&duel.columns) { "instances or seeds" } else { "instances" };
                format!("{first} and {second} differ in too few cases to tell. Add {more}.")
            }
            false => format!("The difference between {first} and {second} could be chance."),
        };
    }
    duels
}
