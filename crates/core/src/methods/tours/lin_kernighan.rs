//! Lin and Kernighan's move (1973), as a chain of 2-opt moves. It cuts the edge (t1, t2), joins t2 to a near city t3,
//! and cuts (t3, t4). The edge (t4, t1) closes the tour, and is the next to be cut. The chain may pass through longer
//! tours, and is kept up to its shortest.

use super::{
    Direction, UndoableTour,
    neighbour_lists::{self, NeighbourLists},
    two_opt::TwoOpt,
};
use crate::{
    graph::{Distances, difference, edge_set},
    model::{Lens, facts::TourSearchFact},
};
use std::collections::VecDeque;

/// How far a descent looks.
#[derive(Clone, Copy)]
pub struct Reach {
    /// How many choices of t3 are tried at the first depths of a chain. Below them, it is one.
    pub breadth: [usize; 3],
    pub depth: usize,
    /// Whether the city that has waited longest is tried first, or the one that was touched last.
    pub is_fair: bool,
}

/// One way to make a chain longer.
#[derive(Clone, Copy)]
struct Extension {
    t3: usize,
    t4: usize,
    /// What has been cut less what has been joined, without the closing edge.
    open_gain: f64,
}

const NO_EXTENSION: Extension = Extension { t3: 0, t4: 0, open_gain: f64::NEG_INFINITY };

/// The depth-first search for one chain.
struct Chain<'a> {
    neighbours: &'a NeighbourLists,
    reach: Reach,
    t1: usize,
    /// The places in the tour's log at which it starts, and after which it has its greatest gain.
    start: usize,
    best_end: usize,
    best_gain: f64,
    /// The largest sum on the way, whose rounding must not pass for a gain.
    largest_sum: f64,
}

impl Chain<'_> {
    /// Lists the extensions that meet the gain criterion and cut no edge that the chain has joined. Returns how many.
    #[inline(always)]
    fn list_extensions(
        &self,
        tour: &UndoableTour,
        t2: usize,
        open_gain: f64,
        list: &mut [Extension],
    ) -> usize {
        let direction = tour.direction(t2, self.t1);
        let mut count = 0;
        for &(t3, joined) in
            self.neighbours.of(t2).iter().take_while(|near| open_gain - near.1 > self.best_gain)
        {
            if t3 == self.t1 || !tour.tour.has(t3) {
                continue;
            }
            let t4 = tour.next(t3, direction);
            let has_joined = |&TwoOpt { a, c, .. }: &TwoOpt| (a == t3 && c == t4) || (a == t4 && c == t3);
            if t4 != t2 && !tour.is_fixed(t3, t4) && !tour.log[self.start..].iter().any(has_joined) {
                let open_gain = open_gain - joined + self.neighbours.distances.get_inline(t3, t4);
                list[count] = Extension { t3, t4, open_gain };
                count += 1;
            }
        }
        count
    }

    /// Goes on from the cut edge (t1, t2), by the best extensions first, until a chain gains.
    fn extend(&mut self, tour: &mut UndoableTour, t2: usize, open_gain: f64) {
        let logged = tour.log.len();
        let depth = logged - self.start;
        let mut extensions = [NO_EXTENSION; neighbour_lists::LENGTH];
        let count = self.list_extensions(tour, t2, open_gain, &mut extensions);
        for _ in 0..count.min(*self.reach.breadth.get(depth).unwrap_or(&1)) {
            let best = crate::order::lowest(extensions[..count].iter().map(|extension| -extension.open_gain));
            let Extension { t3, t4, open_gain } = std::mem::replace(&mut extensions[best], NO_EXTENSION);
            let gain = open_gain - self.neighbours.distances.get_inline(t4, self.t1);
            self.largest_sum = crate::order::larger(self.largest_sum, open_gain);
            let is_record = gain > self.best_gain + 1e-11 * self.largest_sum;
            let goes_on =
                depth + 1 < self.reach.depth && open_gain - self.neighbours.of(t4)[0].1 > self.best_gain;
            if !is_record && !goes_on {
                continue;
            }
            tour.try_out(TwoOpt::new([t2, self.t1, t3, t4]));
            if is_record {
                self.best_gain = gain;
                self.best_end = logged + 1;
            }
            if goes_on {
                self.extend(tour, t4, open_gain);
            }
            if self.best_gain > 0.0 {
                return;
            }
            tour.undo_to(logged);
        }
    }
}

/// Applies a chain that starts with one of t1's edges, if one is found that gains. Returns the gain.
#[inline]
fn improve(
    tour: &mut UndoableTour,
    neighbours: &NeighbourLists,
    reach: Reach,
    t1: usize,
    direction: Direction,
) -> f64 {
    let start = tour.log.len();
    let t2 = tour.tour.next(t1, direction);
    if tour.is_fixed(t1, t2) {
        return 0.0;
    }
    let cut = neighbours.distances.get(t1, t2);
    let mut chain = Chain { neighbours, reach, t1, start, best_end: start, best_gain: 0.0, largest_sum: cut };
    chain.extend(tour, t2, cut);
    tour.undo_to(chain.best_end);
    tour.settle();
    chain.best_gain
}

/// Tells of the chain that the log has from `start` on, with each of its links as a step within.
#[cold]
fn report(tour: &UndoableTour, start: usize, gain: f64, distances: &Distances, lens: &mut Lens) {
    let links = &tour.log[start..];
    let before = || {
        let mut before = tour.clone();
        before.undo_to(start);
        before.tour
    };
    let inner = &mut lens.inside();
    if inner.is_on() {
        let mut passed = before();
        let mut total = 0.0;
        for (link, exchange) in (1..).zip(links) {
            exchange.apply(&mut passed);
            let exchange = exchange.priced(distances);
            total += exchange.change;
            inner.step(|| {
                (
                    TourSearchFact::ChainExtended { link, of: links.len(), exchange, total },
                    passed.scene(distances),
                )
            });
        }
    }
    lens.step(|| {
        let (old, new) = (edge_set(&before().edges()), edge_set(&tour.tour.edges()));
        let (out, into) = (difference(&old, &new), difference(&new, &old));
        (
            TourSearchFact::ChainApplied { city: links[0].b, links: links.len(), out, into, gain },
            tour.tour.scene(distances),
        )
    });
}

/// Tries chains from the active cities, and from all that a chain touches. Returns the gain. It stops early if that comes to
/// exactly what a `kick` has added, which almost always means that the kick is undone.
pub fn descend(
    tour: &mut UndoableTour,
    neighbours: &NeighbourLists,
    reach: Reach,
    active: Vec<usize>,
    kick: Option<f64>,
    lens: &mut Lens,
) -> f64 {
    let mut gained = 0.0;
    let mut cities = 0;
    let mut active = VecDeque::from(active);
    let is_undone =
        |gained: f64| gained > 0.0 && kick.is_some_and(|kick| (gained - kick).abs() <= 1e-12 * kick);
    while !is_undone(gained)
        && let Some(t1) = if reach.is_fair { active.pop_front() } else { active.pop_back() }
    {
        cities += 1;
        for direction in Direction::BOTH {
            let start = tour.log.len();
            let gain = improve(tour, neighbours, reach, t1, direction);
            gained += gain;
            if lens.is_on() && tour.log.len() > start {
                report(tour, start, gain, &neighbours.distances, lens);
            }
            for city in tour.log[start..].iter().flat_map(|exchange| exchange.cities()) {
                if !active.contains(&city) {
                    active.push_back(city);
                }
            }
        }
    }
    let fact = match active.is_empty() {
        true => TourSearchFact::ChainsExhausted { cities, gain: gained },
        false => TourSearchFact::BridgeRepaid { gain: gained },
    };
    lens.step(|| (fact, tour.tour.scene(&neighbours.distances)));
    gained
}
