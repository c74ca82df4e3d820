//! What one answer earns.

use super::{Answer, Assignment, assignment::Key};
use crate::model::Verdict;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Mark {
    /// In percent, to one decimal.
    pub score: f64,
    pub passed: bool,
    /// Whether each move or reply is right, as far as they were given.
    pub items: Vec<bool>,
    /// Of a feasible solution: its cost, the target, and by how many percent it is worse than that.
    pub cost: Option<f64>,
    pub target: Option<f64>,
    pub gap: Option<f64>,
    /// Why a solution is none.
    pub fault: Option<String>,
}

impl Assignment {
    /// Moves and replies beyond those asked for count for nothing.
    pub fn mark(&self, answer: &Answer) -> Mark {
        let count = self.exercise.items();
        let by_items = |items: Vec<bool>| {
            let share = items.iter().filter(|&&is_right| is_right).count() as f64 / count as f64;
            (share, Mark { items, ..Mark::default() })
        };
        let (share, mark) = match self.key {
            Key::Trace(ref trace) => {
                let mut trace = trace.fork();
                let judged = trace.judge_all(&answer.moves[..count.min(answer.moves.len())]);
                let mut items: Vec<_> = judged.iter().map(|judged| judged.is_right).collect();
                // A tie can lead to a run with fewer moves, and those that it lacks cannot be missed.
                if items.len() < count && trace.is_over() {
                    items.resize(count, true);
                }
                by_items(items)
            }
            Key::Ask(ref questions) => by_items(
                questions
                    .iter()
                    .zip(&answer.replies)
                    .map(|(question, &reply)| question.accepts(reply))
                    .collect(),
            ),
            Key::Build { target, full, zero } => self.mark_solution(answer, target, [full, zero]),
        };
        let score = (1000.0 * share).round() / 10.0;
        Mark { score, passed: score >= self.exercise.pass, ..mark }
    }

    fn mark_solution(&self, answer: &Answer, target: f64, [full, zero]: [f64; 2]) -> (f64, Mark) {
        let mark = Mark { target: Some(target), ..Mark::default() };
        let cost = match self.cost_of(answer) {
            Ok(cost) => cost,
            Err(fault) => return (0.0, Mark { fault: Some(fault), ..mark }),
        };
        // The same edges in another order may add up to other last bits.
        let gap = (1e7 * self.link.instance.problem().sense.gap(cost, target)).round() / 1e7 + 0.0;
        let share = match gap {
            _ if gap <= full => 1.0,
            _ if gap < zero => (zero - gap) / (zero - full),
            _ => 0.0,
        };
        (share, Mark { cost: Some(cost), gap: Some(gap), ..mark })
    }

    fn cost_of(&self, answer: &Answer) -> Result<f64, String> {
        let instance = &self.link.instance;
        let Verdict { feasible, cost, violations, .. } = match &answer.solution {
            Some(solution) => instance.check(solution),
            None => instance.sketch(&answer.edges).map_err(|error| error.cause)?.verdict,
        };
        if feasible && cost.is_finite() {
            return Ok(cost);
        }
        Err(violations.into_iter().next().unwrap_or_else(|| "The solution is not complete.".to_owned()))
    }
}
