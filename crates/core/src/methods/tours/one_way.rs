//! A tour on distances that differ by direction, and its local search. Lin-Kernighan would reverse paths, whose length
//! it takes for the same either way. The move here is the one 3-opt move that reverses nothing, and 2-opt at its true price.
//!
//! ```text
//! … a → b … c → d … e → f …   becomes   … a → d … e → b … c → f …
//! ```

use super::{Direction, Tour, double_bridge::DoubleBridge};
use crate::{
    graph::{Distances, Nearest},
    model::{Lens, facts::TourSearchFact},
};

const NEIGHBOURS: usize = 16;

/// A change to the order. Each number is the place of a city after which an edge is cut, and they rise. So the first city
/// never moves.
#[derive(Clone, Copy)]
enum Move {
    SwapPaths([usize; 3]),
    Reverse([usize; 2]),
}

impl Move {
    fn inverse(self) -> Self {
        match self {
            Self::SwapPaths([first, second, third]) => {
                Self::SwapPaths([first, first + third - second, third])
            }
            reversal => reversal,
        }
    }

    fn cuts(&self) -> &[usize] {
        match self {
            Self::SwapPaths(cuts) => cuts,
            Self::Reverse(cuts) => cuts,
        }
    }

    fn apply(self, tour: &mut Tour) {
        match self {
            Self::SwapPaths([first, second, third]) => tour.rotate(first + 1..third + 1, second - first),
            Self::Reverse([first, second]) => {
                tour.reverse(tour.order()[first + 1], tour.order()[second], second - first)
            }
        }
    }
}

#[derive(Clone)]
pub struct OneWayTour {
    pub tour: Tour,
    distances: Distances,
    nearest: Nearest,
    /// The moves since the last commit.
    log: Vec<Move>,
}

impl OneWayTour {
    pub fn new(distances: &Distances) -> Self {
        let nearest = Nearest::new(distances, None).listing(NEIGHBOURS);
        Self { tour: Tour::default(), distances: distances.clone(), nearest, log: Vec::new() }
    }

    fn apply(&mut self, change: Move) {
        change.apply(&mut self.tour);
        self.log.push(change);
    }

    pub fn commit(&mut self) {
        self.log.clear();
    }

    pub fn undo(&mut self) {
        while let Some(change) = self.log.pop() {
            change.inverse().apply(&mut self.tour);
        }
    }

    /// A B C D becomes A C D B, and then A D C B.
    pub fn bridge(&mut self, bridge: &DoubleBridge) {
        let [a, b, c, d] = bridge.removed().map(|[tail, _]| self.tour.place(tail));
        self.apply(Move::SwapPaths([a, b, d]));
        self.apply(Move::SwapPaths([a, a + c - b, a + d - b]));
    }

    /// The edge that leaves the city at a place.
    fn edge_after(&self, place: usize) -> [usize; 2] {
        let city = self.tour.order()[place];
        [city, self.tour.next(city, Direction::Forward)]
    }

    /// The first swap of paths that gives `a` a nearer successor and gains, and its gain. Each edge that is joined must
    /// leave a gain so far, as in Lin-Kernighan.
    fn find_swap(&self, a: usize) -> Option<(Move, f64)> {
        let (tour, distances) = (&self.tour, &self.distances);
        let ahead = |city: usize| tour.span(a, city);
        let b = tour.next(a, Direction::Forward);
        let cut = distances.get(a, b);
        for &(d, joined) in self.nearest.of(a).iter().take_while(|near| near.1 < cut) {
            let c = tour.next(d, Direction::Backward);
            let open_gain = cut - joined + distances.get(c, d);
            for &(f, joined) in self.nearest.of(c).iter().take_while(|near| near.1 < open_gain) {
                let e = tour.next(f, Direction::Backward);
                let cut_in_all = open_gain + distances.get(e, f);
                let gain = cut_in_all - joined - distances.get(e, b);
                if gain > 1e-11 * (cut + cut_in_all) && ahead(e) >= ahead(d) {
                    let mut cuts = [a, c, e].map(|city| tour.place(city));
                    cuts.sort_unstable();
                    return Some((Move::SwapPaths(cuts), gain));
                }
            }
        }
        None
    }

    /// The first 2-opt move that joins a city to a nearer one and gains. The path between is priced only if the four edges
    /// alone gain, which takes O(n).
    fn find_reversal(&self, city: usize) -> Option<(Move, f64)> {
        let (tour, distances) = (&self.tour, &self.distances);
        let before = |city| tour.next(city, Direction::Backward);
        let longer =
            distances.get(before(city), city).max(distances.get(city, tour.next(city, Direction::Forward)));
        let nearer = self.nearest.of(city).iter().take_while(|near| near.1 < longer);
        nearer.flat_map(|&(other, _)| [[city, other], [before(city), before(other)]]).find_map(|tails| {
            let [one, other] = tails.map(|tail| tour.place(tail));
            let cuts @ [first, second] = [one.min(other), one.max(other)];
            let [[a, b], [c, d]] = cuts.map(|place| self.edge_after(place));
            let cut = distances.get(a, b) + distances.get(c, d);
            let gain = cut - distances.get(a, c) - distances.get(b, d);
            if second < first + 2 || gain <= 0.0 {
                return None;
            }
            let path = tour.order()[first + 1..=second].windows(2);
            let (forwards, backwards) = path.fold((0.0, 0.0), |(forwards, backwards), leg| {
                (forwards + distances.get(leg[0], leg[1]), backwards + distances.get(leg[1], leg[0]))
            });
            let gain = gain + forwards - backwards;
            (gain > 1e-11 * (cut + forwards)).then_some((Move::Reverse(cuts), gain))
        })
    }

    /// Improves from the active cities, and from all that a move touches. Returns the gain.
    pub fn descend(&mut self, mut active: Vec<usize>, lens: &mut Lens) -> f64 {
        let (mut gained, mut cities) = (0.0, 0);
        while let Some(city) = active.pop() {
            cities += 1;
            let Some((change, gain)) = self.find_swap(city).or_else(|| self.find_reversal(city)) else {
                continue;
            };
            let out: Vec<_> = change.cuts().iter().map(|&place| self.edge_after(place)).collect();
            self.apply(change);
            gained += gain;
            for &touched in out.as_flattened() {
                if !active.contains(&touched) {
                    active.push(touched);
                }
            }
            lens.step(|| {
                let into = change.inverse().cuts().iter().map(|&place| self.edge_after(place)).collect();
                (TourSearchFact::PathsRejoined { city, out, into, gain }, self.tour.scene(&self.distances))
            });
        }
        lens.step(|| {
            (TourSearchFact::RejoiningExhausted { cities, gain: gained }, self.tour.scene(&self.distances))
        });
        gained
    }
}
