//! Rank tests, as SciPy has them by default, and summaries of samples.

mod distributions;

use crate::order;
use serde::Serialize;

/// A difference is called significant below this.
pub const LEVEL: f64 = 0.05;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Test {
    pub statistic: f64,
    pub p: f64,
}

/// From 1, with ties sharing their mean rank.
fn ranks(values: &[f64]) -> Vec<f64> {
    let (mut ranks, mut below) = (vec![0.0; values.len()], 0);
    for tied in order::rising(values).chunk_by(|&a, &b| values[a] == values[b]) {
        tied.iter().for_each(|&index| ranks[index] = below as f64 + (tied.len() + 1) as f64 / 2.0);
        below += tied.len();
    }
    ranks
}

fn squares(values: &[f64]) -> f64 {
    values.iter().map(|value| value * value).sum()
}

/// Wilcoxon's two-sided signed-rank test. Zeros are dropped. It is exact for up to 50 differences, or 13 if there are
/// ties or zeros, and otherwise normal, without a continuity correction.
pub fn wilcoxon(differences: &[f64]) -> Test {
    let signed: Vec<_> = differences.iter().copied().filter(|&difference| difference != 0.0).collect();
    let ranks = ranks(&signed.iter().map(|difference| difference.abs()).collect::<Vec<_>>());
    let total: f64 = ranks.iter().sum();
    let positive: f64 =
        ranks.iter().zip(&signed).filter(|(_, sign)| **sign > 0.0).fold(0.0, |sum, (rank, _)| sum + rank);
    let statistic = positive.min(total - positive);
    let is_untied =
        squares(&ranks) == (1..=differences.len()).map(|rank| rank as f64 * rank as f64).sum::<f64>();
    let p = if signed.is_empty() {
        1.0
    } else if differences.len() <= if is_untied { 50 } else { 13 } {
        // The chance of each sum of doubled ranks under random signs.
        let mut chances = vec![0.0; 2 * total as usize + 1];
        chances[0] = 1.0;
        for rank in ranks.iter().map(|rank| (2.0 * rank) as usize) {
            for sum in (0..chances.len()).rev() {
                chances[sum] = (chances[sum] + sum.checked_sub(rank).map_or(0.0, |less| chances[less])) / 2.0;
            }
        }
        2.0 * chances[..=(2.0 * statistic) as usize].iter().sum::<f64>()
    } else {
        distributions::normal_two_sided((statistic - total / 2.0) / (squares(&ranks) / 4.0).sqrt())
    };
    Test { statistic, p: p.min(1.0) }
}

/// Friedman's test, with the correction for ties, and Conover's comparisons after it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Friedman {
    pub test: Test,
    /// For each treatment. Low values rank first.
    pub rank_sums: Vec<f64>,
    standard_error: f64,
    freedom: usize,
}

impl Friedman {
    /// Each block has one value for each treatment. Further values in a block are ignored.
    pub fn of(blocks: &[Vec<f64>]) -> Self {
        let treatments = blocks.iter().map(Vec::len).min().unwrap_or(0);
        let (mut rank_sums, mut all_squares) = (vec![0.0; treatments], 0.0);
        for ranks in blocks.iter().map(|block| ranks(&block[..treatments])) {
            all_squares += squares(&ranks);
            rank_sums.iter_mut().zip(ranks).for_each(|(sum, rank)| *sum += rank);
        }
        let (n, k) = (blocks.len() as f64, treatments as f64);
        let spread = all_squares - n * k * (k + 1.0) * (k + 1.0) / 4.0;
        let apart = squares(&rank_sums.iter().map(|sum| sum - n * (k + 1.0) / 2.0).collect::<Vec<_>>());
        let statistic = if spread > 0.0 { (k - 1.0) * apart / spread } else { 0.0 };
        let freedom = blocks.len().saturating_sub(1) * treatments.saturating_sub(1);
        Self {
            test: Test {
                statistic,
                p: distributions::chi_squared_above(statistic, treatments.saturating_sub(1)),
            },
            standard_error: (2.0 * (n * all_squares - squares(&rank_sums)).max(0.0) / freedom.max(1) as f64)
                .sqrt(),
            rank_sums,
            freedom,
        }
    }

    /// The two-sided p of a difference between two rank sums.
    pub fn p_of(&self, difference: f64) -> f64 {
        if difference == 0.0 || self.freedom == 0 {
            1.0
        } else {
            distributions::student_two_sided(difference / self.standard_error, self.freedom)
        }
    }
}

/// Holm's correction of several p-values, in their order.
pub fn holm(values: &[f64]) -> Vec<f64> {
    let (mut adjusted, mut floor) = (values.to_vec(), 0.0_f64);
    for (rank, index) in order::rising(values).into_iter().enumerate() {
        floor = floor.max(values[index] * (values.len() - rank) as f64);
        adjusted[index] = floor.min(1.0);
    }
    adjusted
}

/// The fewest runs of which at least one succeeds with the chance `accuracy`, if each does with the chance `success`.
/// Infinite if none ever does.
pub fn multi_start_factor(success: f64, accuracy: f64) -> f64 {
    if success <= 0.0 {
        return f64::INFINITY;
    }
    // Rounding must not turn exactly two runs into three.
    (libm::log(1.0 - accuracy) / libm::log(1.0 - success) - 1e-9).ceil().max(1.0)
}

pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// Of a sample, so it needs two values.
pub(crate) fn deviation(values: &[f64]) -> Option<f64> {
    let centre = mean(values.iter().copied()).filter(|_| values.len() > 1)?;
    Some(
        (values.iter().map(|value| (value - centre) * (value - centre)).sum::<f64>()
            / (values.len() - 1) as f64)
            .sqrt(),
    )
}

/// The least, the three quartiles and the greatest, by linear interpolation.
pub(crate) fn quartiles(values: &[f64]) -> Option<[f64; 5]> {
    let (order, last) = (order::rising(values), values.len().checked_sub(1)?);
    Some([0.0, 0.25, 0.5, 0.75, 1.0].map(|share| {
        let place = share * last as f64;
        let [low, high] = [place.floor(), place.ceil()].map(|place| values[order[place as usize]]);
        low + (high - low) * place.fract()
    }))
}
