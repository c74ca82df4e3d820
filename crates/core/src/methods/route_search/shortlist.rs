//! The best moves of a scan so far, and the most tempting of those that are not allowed.

use super::{Plan, moves::Move};
use crate::{
    model::facts::{Breach, PricedMove},
    order::{is_better, is_close},
};

const ALLOWED: usize = 4;
const OVER_A_LIMIT: usize = 1;
const VETOED: usize = 2;

/// A search's own objection to a move with this delta, which brings in these edges.
pub type Veto<'a> = &'a dyn Fn(&Plan, f64, &[[usize; 2]]) -> Option<Breach>;

#[derive(Clone, Copy)]
pub struct Entry {
    pub candidate: Move,
    pub delta: f64,
    pub breach: Option<Breach>,
}

impl Entry {
    /// By lengths that are summed afresh, so that rounding in a delta cannot send a search round in circles.
    pub fn gains(&self, plan: &Plan) -> bool {
        self.delta < 0.0 && is_better(plan.cost_after(&self.candidate.apply(plan)), plan.cost)
    }

    pub fn priced(&self, plan: &Plan) -> PricedMove {
        self.candidate.priced(plan, self.delta, self.breach)
    }
}

/// Each list has the lowest delta first, and of equals the one met first.
#[derive(Clone, Default)]
pub struct Shortlist {
    allowed: Vec<Entry>,
    over_a_limit: Vec<Entry>,
    vetoed: Vec<Entry>,
    /// How many moves it has been offered.
    pub offered: u64,
}

impl Shortlist {
    /// Returns whether the move is now the best that is allowed. Limits are checked only if it is good enough to be listed.
    #[inline]
    pub fn offer(&mut self, plan: &Plan, candidate: Move, delta: f64, veto: Veto) -> bool {
        self.offered += 1;
        self.allowed.get(ALLOWED - 1).is_none_or(|worst| delta < worst.delta)
            && self.admit(plan, candidate, delta, veto)
    }

    fn admit(&mut self, plan: &Plan, candidate: Move, delta: f64, veto: Veto) -> bool {
        let breach = candidate.breach(plan);
        if breach.is_some()
            && self.over_a_limit.get(OVER_A_LIMIT - 1).is_some_and(|worst| delta >= worst.delta)
        {
            return false;
        }
        let edges = candidate.edges(plan);
        if edges[1].is_empty() {
            return false;
        }
        debug_assert!({
            let after = plan.cost_after(&candidate.apply(plan));
            (plan.cost + delta - after).abs() <= 1e-6 * (1.0 + plan.cost + after)
        });
        let (list, room, breach) = match (breach, veto(plan, delta, &edges[1])) {
            (Some(breach), _) => (&mut self.over_a_limit, OVER_A_LIMIT, Some(breach)),
            (None, Some(veto)) => (&mut self.vetoed, VETOED, Some(veto)),
            (None, None) => (&mut self.allowed, ALLOWED, None),
        };
        // Several operators may arrive at one solution.
        let is_alike =
            |other: &Entry| is_close(other.delta, delta) && same(plan, &other.candidate.edges(plan), &edges);
        if list.iter().any(is_alike) {
            return false;
        }
        let rank = list.partition_point(|other| other.delta <= delta);
        list.insert(rank, Entry { candidate, delta, breach });
        list.truncate(room);
        rank == 0 && breach.is_none()
    }

    pub fn best(&self) -> Option<Entry> {
        self.allowed.first().copied()
    }

    /// The best that is allowed, or else one that is not.
    pub fn nearest(&self) -> Option<Entry> {
        self.allowed.iter().chain(&self.vetoed).chain(&self.over_a_limit).next().copied()
    }

    /// All but the first `skipped` of those allowed, the lowest delta first.
    pub fn priced(&self, plan: &Plan, skipped: usize) -> Vec<PricedMove> {
        let entries: Vec<_> =
            self.over_a_limit.iter().chain(&self.vetoed).chain(self.allowed.iter().skip(skipped)).collect();
        let deltas: Vec<_> = entries.iter().map(|entry| entry.delta).collect();
        crate::order::rising(&deltas).into_iter().map(|index| entries[index].priced(plan)).collect()
    }
}

fn same(plan: &Plan, first: &[Vec<[usize; 2]>; 2], second: &[Vec<[usize; 2]>; 2]) -> bool {
    let has = |legs: &[[usize; 2]], leg| legs.iter().any(|&other| plan.key(other) == plan.key(leg));
    first
        .iter()
        .zip(second)
        .all(|(own, other)| own.len() == other.len() && own.iter().all(|&leg| has(other, leg)))
}
