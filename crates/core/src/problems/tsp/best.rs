//! Chained Lin-Kernighan: a double bridge between nearby cities, and then chains of exchanges from where it struck.

use super::tour::{Exchange, Tour};
use crate::{
    graph::{Distances, Nearest, unblocked},
    methods::annealing::{self, Moves, Schedule},
    model::{Setup, Solution, SolverSpec},
    random::Random,
};
use std::sync::{Arc, OnceLock};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Swaps stretches of the tour between four nearby cities, and mends the damage by chains of 2-opt exchanges \
              that may pass through longer tours. A worse tour is sometimes kept, less often as the temperature falls.",
    citation: "Lin and Kernighan (1973), Operations Research 21(2); Martin, Otto and Felten (1991), Complex Systems 5.",
    pseudocode: &annealing::pseudocode("  make a double bridge; mend it by Lin-Kernighan"),
    ..annealing::best(20_000, |setup| {
        annealing::start(&super::clarke_wright::SOLVER, setup, Chains::new(setup))
    })
};

/// How many exchanges are tried at each depth of a chain.
const BREADTH: [usize; 12] = [5, 3, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1];
const NEAREST: usize = 5;
const CANDIDATES: usize = 12;
/// Up to this size, candidates are sought among all cities, which finds the edges between clusters.
const SURVEYED: usize = 2_048;
const WALK: usize = 12;

struct Site {
    distances: Distances,
    nearest: Nearest,
    candidates: Vec<OnceLock<Vec<(usize, f64)>>>,
    start: usize,
}

impl Site {
    /// The nearest few, and the nearest in each other direction.
    #[inline]
    fn candidates(&self, city: usize) -> &[(usize, f64)] {
        self.candidates[city].get_or_init(|| {
            let mut near = self.nearest.of(city).to_vec();
            if self.candidates.len() <= SURVEYED {
                let lengths: Vec<_> =
                    (0..self.candidates.len()).map(|other| self.distances.get(city, other)).collect();
                let others = crate::order::rising(&lengths).into_iter().filter(|&other| other != city);
                near = others.map(|other| (other, lengths[other])).collect();
            }
            let around = unblocked(&near[..], |a, b| self.distances.get(a, b));
            near.truncate(NEAREST);
            let further: Vec<_> = around.into_iter().filter(|other| !near.contains(other)).collect();
            near.into_iter().chain(further).take(CANDIDATES).collect()
        })
    }
}

#[derive(Clone)]
struct Chains {
    site: Arc<Site>,
    tour: Tour,
    /// The exchanges of this move.
    made: Vec<Exchange>,
    /// So many cities have not yet had their first chain.
    fresh: usize,
}

/// The search for one chain from a city.
struct Chain<'a> {
    site: &'a Site,
    base: usize,
    /// The places in `made` at which it starts, and after which it has its greatest gain.
    first: usize,
    best_end: usize,
    gain: f64,
    /// The largest sum on the way, whose rounding must not pass for a gain.
    widest: f64,
}

impl Chains {
    fn new(setup: &Setup) -> Self {
        let distances = setup.instance.distances().clone();
        let (nearest, cities) = (Nearest::new(&distances, None), distances.nodes());
        let site = Site {
            distances,
            nearest,
            candidates: vec![OnceLock::new(); cities],
            start: setup.instance.document().depot,
        };
        Self { site: Arc::new(site), tour: Tour::default(), made: Vec::new(), fresh: cities }
    }

    fn make(&mut self, exchange: Exchange) {
        self.tour.exchange(exchange);
        self.made.push(exchange);
    }

    fn take_back(&mut self, kept: usize) {
        while let Some(&[a, b, c, d]) = self.made.last().filter(|_| self.made.len() > kept) {
            self.tour.exchange([a, c, b, d]);
            self.made.pop();
        }
    }

    /// The edge from the base to `loose` is cut, which has gained `open` so far.
    fn deepen(&mut self, chain: &mut Chain, loose: usize, open: f64) {
        let (site, base, made) = (chain.site, chain.base, self.made.len());
        let is_ahead = self.tour.beside(loose, true) == base;
        let mut offers = [(f64::NEG_INFINITY, 0, 0); CANDIDATES];
        let affordable = site.candidates(loose).iter().take_while(|near| open - near.1 > chain.gain);
        for (offer, &(near, joined)) in offers.iter_mut().zip(affordable) {
            let next = self.tour.beside(near, is_ahead);
            let was_joined = |&[a, _, c, _]: &Exchange| (a == near && c == next) || (a == next && c == near);
            if near != base && next != loose && !self.made[chain.first..].iter().any(was_joined) {
                *offer = (open - joined + site.distances.get_inline(near, next), near, next);
            }
        }
        for _ in 0..BREADTH[made - chain.first] {
            let place = crate::order::lowest(offers.iter().map(|offer| -offer.0));
            let (open, near, next) = std::mem::replace(&mut offers[place], (f64::NEG_INFINITY, 0, 0));
            if open == f64::NEG_INFINITY {
                return;
            }
            let gain = open - site.distances.get(next, base);
            chain.widest = chain.widest.max(open);
            let is_record = gain > chain.gain + 1e-11 * chain.widest;
            let goes_on =
                made + 1 - chain.first < BREADTH.len() && open - site.candidates(next)[0].1 > chain.gain;
            if !is_record && !goes_on {
                continue;
            }
            self.make([loose, base, near, next]);
            if is_record {
                (chain.gain, chain.best_end) = (gain, made + 1);
            }
            if goes_on {
                self.deepen(chain, next, open);
            }
            if chain.gain > 0.0 {
                return;
            }
            self.take_back(made);
        }
    }

    /// Tries chains from these cities, and from all that a chain touches. Returns the gain.
    fn mend(&mut self, site: &Site, mut waiting: Vec<usize>) -> f64 {
        let mut gained = 0.0;
        while let Some(base) = waiting.pop() {
            for is_ahead in [true, false] {
                let (first, loose) = (self.made.len(), self.tour.beside(base, is_ahead));
                let cut = site.distances.get(base, loose);
                let mut chain = Chain { site, base, first, best_end: first, gain: 0.0, widest: cut };
                self.deepen(&mut chain, loose, cut);
                self.take_back(chain.best_end);
                gained += chain.gain;
                for &city in self.made[first..].as_flattened() {
                    if !waiting.contains(&city) {
                        waiting.push(city);
                    }
                }
            }
        }
        gained
    }

    /// Cuts the edges after four cities that a random walk meets, and puts the three paths between in reverse order.
    fn bridge(&mut self, site: &Site, random: &mut Random) -> (f64, Vec<usize>) {
        let mut city = random.below(self.tour.order.len());
        let mut places = [0; 4].map(|_| {
            for _ in 0..1 + random.below(WALK) {
                city = site.candidates(city)[random.below(site.candidates(city).len())].0;
            }
            self.tour.place[city]
        });
        places.sort_unstable();
        if places.windows(2).any(|pair| pair[0] == pair[1]) {
            return (0.0, Vec::new());
        }
        let a = places.map(|place| self.tour.order[place]);
        let b = a.map(|city| self.tour.beside(city, true));
        for exchange in [
            [a[0], b[0], a[3], b[3]],
            [a[0], a[3], b[2], a[2]],
            [a[3], a[2], b[1], a[1]],
            [a[2], a[1], b[0], b[3]],
        ] {
            self.make(exchange);
        }
        let rise = (0..4)
            .map(|cut| site.distances.get(a[cut], b[(cut + 2) % 4]) - site.distances.get(a[cut], b[cut]));
        (rise.sum(), [a, b].concat())
    }
}

impl Moves for Chains {
    fn load(&mut self, solution: &Solution) -> Schedule {
        if let Solution::Tour { tour } = solution {
            self.tour = Tour::new(tour.clone());
        }
        let edge = self.cost() / self.tour.order.len() as f64;
        Schedule { hot: 0.4 * edge, cold: 0.02 * edge, rounds: [1, 64], mild_rounds: 3 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random) -> Option<f64> {
        let site = Arc::clone(&self.site);
        self.made.clear();
        let (rise, waiting) = match self.fresh.checked_sub(1) {
            Some(city) => {
                self.fresh = city;
                (0.0, vec![city])
            }
            None => self.bridge(&site, random),
        };
        let change = rise - self.mend(&site, waiting);
        if change > allowance {
            self.take_back(0);
        }
        (change <= allowance).then_some(change)
    }

    fn cost(&self) -> f64 {
        self.tour.length(&self.site.distances)
    }

    fn solution(&self) -> Solution {
        self.tour.solution(self.site.start)
    }

    fn bytes(&self) -> usize {
        16 * self.tour.order.len()
    }
}
