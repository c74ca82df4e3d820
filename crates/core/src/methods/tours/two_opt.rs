//! 2-opt (Croes 1958): replaces the edges (a, b) and (c, d), which point the same way, by (a, c) and (b, d).
//! That reverses the path from b to c.

use super::{Direction, Tour};
use crate::{
    graph::{Distances, Nearest},
    model::{
        Lens,
        facts::{EdgeExchange, TourFact, TourSearchFact, best_few},
    },
};

#[derive(Clone, Copy)]
pub struct TwoOpt {
    pub a: usize,
    pub b: usize,
    pub c: usize,
    pub d: usize,
}

impl TwoOpt {
    #[inline]
    pub fn new([a, b, c, d]: [usize; 4]) -> Self {
        Self { a, b, c, d }
    }

    pub fn cities(self) -> [usize; 4] {
        [self.a, self.b, self.c, self.d]
    }

    pub fn removed(self) -> [[usize; 2]; 2] {
        [[self.a, self.b], [self.c, self.d]]
    }

    pub fn added(self) -> [[usize; 2]; 2] {
        [[self.a, self.c], [self.b, self.d]]
    }

    /// The lengths of the two edges that go, then of the two that come.
    pub fn lengths(self, distances: &Distances) -> [f64; 4] {
        let Self { a, b, c, d } = self;
        [[a, b], [c, d], [a, c], [b, d]].map(|[from, to]| distances.get(from, to))
    }

    pub fn priced(self, distances: &Distances) -> EdgeExchange {
        let [ab, cd, ac, bd] = self.lengths(distances);
        EdgeExchange { out: self.removed(), into: self.added(), change: ac + bd - ab - cd }
    }

    /// Says that it is made.
    pub fn fact(self, distances: &Distances) -> TourFact {
        TourFact::Uncrossed { out: self.removed(), into: self.added(), lengths: self.lengths(distances) }
    }

    /// The move that takes this one back.
    #[inline]
    pub fn inverse(self) -> Self {
        Self { b: self.c, c: self.b, ..self }
    }

    /// Reverses the shorter of the two paths between the edges. O(n).
    pub fn apply(self, tour: &mut Tour) {
        let Self { a, b, c, d } = self;
        let [before, first, last, after] = match tour.direction(a, b) {
            Direction::Forward => [a, b, c, d],
            Direction::Backward => [d, c, b, a],
        };
        let inside = tour.span(first, last);
        if 2 * inside <= tour.cities() {
            tour.reverse(first, last, inside);
        } else {
            tour.reverse(after, before, tour.cities() - inside);
        }
    }
}

/// A move with its evaluation.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub exchange: TwoOpt,
    pub gain: f64,
    /// The length of the two edges that go.
    removed: f64,
}

impl Candidate {
    /// Whether it gains more than rounding explains.
    #[inline]
    pub fn is_improving(&self) -> bool {
        self.gain > 1e-11 * self.removed
    }
}

/// Evaluates the moves that join `a` to one of `near`, which is sorted by distance. In a move that gains, one of the
/// new edges is shorter than the old one beside it, so the others are left out. O(1) for each.
#[inline]
pub fn evaluate_at(
    tour: &Tour,
    a: usize,
    near: &[(usize, f64)],
    distances: &Distances,
    mut visit: impl FnMut(Candidate),
) {
    // Two calls and no loop, so that each is compiled for its direction.
    evaluate_towards(Direction::Forward, tour, a, near, distances, &mut visit);
    evaluate_towards(Direction::Backward, tour, a, near, distances, &mut visit);
}

#[inline(always)]
fn evaluate_towards(
    direction: Direction,
    tour: &Tour,
    a: usize,
    near: &[(usize, f64)],
    distances: &Distances,
    visit: &mut impl FnMut(Candidate),
) {
    let b = tour.next(a, direction);
    let ab = distances.get(a, b);
    for &(c, ac) in near.iter().take_while(|&&(_, ac)| ac < ab) {
        let d = tour.next(c, direction);
        let removed = ab + distances.get(c, d);
        let gain = removed - ac - distances.get(b, d);
        visit(Candidate { exchange: TwoOpt { a, b, c, d }, gain, removed });
    }
}

/// The first of the moves at `a` that gain most, if any gains.
pub fn best_at(tour: &Tour, a: usize, near: &[(usize, f64)], distances: &Distances) -> Option<TwoOpt> {
    let mut most = 0.0;
    let mut best = None;
    evaluate_at(tour, a, near, distances, |candidate| {
        if candidate.gain > most && candidate.is_improving() {
            most = candidate.gain;
            best = Some(candidate.exchange);
        }
    });
    best
}

/// The candidates among which [`best_at`] chooses.
pub fn examination(tour: &Tour, a: usize, near: &[(usize, f64)], distances: &Distances) -> TourSearchFact {
    let mut candidates = Vec::new();
    evaluate_at(tour, a, near, distances, |candidate| candidates.push(candidate));
    // With a itself as d, the move changes nothing.
    candidates.retain(|candidate| candidate.exchange.d != a);
    let of = candidates.len();
    let best = best_few(candidates, |candidate| -candidate.gain);
    TourSearchFact::CityExamined {
        city: a,
        moves: best.iter().map(|candidate| candidate.exchange.priced(distances)).collect(),
        of,
        is_improving: best.iter().any(Candidate::is_improving),
    }
}

/// Local search with don't-look bits: a city is looked at again only after a move has changed one of its edges.
pub fn descend(tour: &mut Tour, nearest: &Nearest, distances: &Distances, lens: &mut Lens) {
    let mut active = tour.order().to_vec();
    while let Some(city) = active.pop() {
        if let Some(exchange) = best_at(tour, city, nearest.of(city), distances) {
            exchange.apply(tour);
            lens.step(|| (exchange.fact(distances), tour.scene(distances)));
            active.extend(exchange.cities());
        }
    }
}
