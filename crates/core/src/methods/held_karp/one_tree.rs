//! The shortest 1-tree under penalties, and what follows from it.

use super::{
    Cities,
    subgraph::{Adjacency, Subgraph},
};

/// What a required edge weighs when edges are compared, so that it is always taken.
const REQUIRED: f64 = f64::NEG_INFINITY;

#[derive(Clone)]
pub struct OneTree {
    /// The tree's as parent and child, parents first, and then the special city's two, the lighter first.
    pub edges: Vec<[usize; 2]>,
    /// For each edge, its length with the penalties of its ends, or [`REQUIRED`].
    weights: Vec<f64>,
    pub penalties: Vec<f64>,
    pub degrees: Vec<usize>,
    pub length: f64,
    /// The sum of penalty × (degree − 2).
    pub correction: f64,
    /// No tour of the subgraph is shorter.
    pub bound: f64,
}

impl OneTree {
    /// By Prim's algorithm, for three cities or more. None if the edges hold no 1-tree.
    pub fn shortest(cities: &Cities, adjacency: &Adjacency, penalties: Vec<f64>) -> Option<Self> {
        let (count, special) = (cities.count(), cities.special);
        let (mut edges, mut weights) = (Vec::with_capacity(count), Vec::with_capacity(count));
        // A city in the tree counts as reached by a required edge, so that no other edge is lighter.
        let mut ways_in = vec![(f64::INFINITY, special); count];
        let mut frontier = Vec::new();
        let mut newest = usize::from(special == 0);
        ways_in[special].0 = REQUIRED;
        for _ in 2..count {
            ways_in[newest].0 = REQUIRED;
            for_edges_from(newest, cities, adjacency, &penalties, |other, weight| {
                if weight < ways_in[other].0 {
                    if ways_in[other].0 == f64::INFINITY {
                        frontier.push(other);
                    }
                    ways_in[other] = (weight, newest);
                }
            });
            let nearest = crate::order::lowest(frontier.iter().map(|&city| ways_in[city].0));
            newest = *frontier.get(nearest)?;
            frontier.swap_remove(nearest);
            edges.push([ways_in[newest].1, newest]);
            weights.push(ways_in[newest].0);
        }
        let mut lightest = [(f64::INFINITY, special); 2];
        for_edges_from(special, cities, adjacency, &penalties, |other, weight| {
            if weight < lightest[1].0 {
                lightest = if weight < lightest[0].0 {
                    [(weight, other), lightest[0]]
                } else {
                    [lightest[0], (weight, other)]
                };
            }
        });
        edges.extend(lightest.map(|(_, other)| [special, other]));
        weights.extend(lightest.map(|(weight, _)| weight));
        (lightest[1].1 != special).then(|| Self::of(cities, edges, weights, penalties))
    }

    fn of(cities: &Cities, edges: Vec<[usize; 2]>, weights: Vec<f64>, penalties: Vec<f64>) -> Self {
        let mut degrees = vec![0; cities.count()];
        edges.as_flattened().iter().for_each(|&city| degrees[city] += 1);
        let length = cities.distances.total(&edges);
        let (mut correction, mut magnitude) = (0.0, length);
        for (&degree, penalty) in degrees.iter().zip(&penalties) {
            correction += penalty * (degree as f64 - 2.0);
            magnitude += penalty.abs() * (degree as f64 + 2.0);
        }
        // Each of the two sums has n roundings, and each weight that Prim compared has two.
        let rounding = 2.0 * (cities.count() + 4) as f64 * f64::EPSILON * magnitude;
        let bound = (length + correction - rounding).max(0.0);
        Self { edges, weights, penalties, degrees, length, correction, bound }
    }

    pub fn is_tour(&self) -> bool {
        self.degrees.iter().all(|&degree| degree == 2)
    }

    /// Of one that is a tour: its cities in order, from the special one.
    pub fn tour(&self) -> Vec<usize> {
        let mut sums = vec![0; self.degrees.len()];
        for &[a, b] in &self.edges {
            sums[a] += b;
            sums[b] += a;
        }
        // A city's two neighbours add up to its sum, so the one behind gives the one ahead.
        let legs =
            std::iter::successors(self.edges.last().copied(), |&[from, to]| Some([to, sums[to] - from]));
        legs.map(|leg| leg[0]).take(sums.len()).collect()
    }

    /// The edges that can be in a tour shorter than the best. To take another into this 1-tree, and leave out the
    /// heaviest that can then go, would raise the bound too far. O(m × the tree's depth).
    pub fn hopeful(&self, cities: &Cities, subgraph: &Subgraph, best: f64) -> Subgraph {
        let count = cities.count();
        let (mut above, mut depths) = (vec![(0, 0.0); count], vec![0; count]);
        for (&[parent, child], &weight) in self.edges[..count - 2].iter().zip(&self.weights) {
            above[child] = (parent, weight);
            depths[child] = depths[parent] + 1;
        }
        let heaviest_between = |[mut a, mut b]: [usize; 2]| {
            let mut heaviest = REQUIRED;
            while a != b {
                let deeper = if depths[a] > depths[b] { &mut a } else { &mut b };
                heaviest = heaviest.max(above[*deeper].1);
                *deeper = above[*deeper].0;
            }
            heaviest
        };
        let is_hopeful = |ends @ [a, b]: [usize; 2]| {
            let replaced =
                if ends.contains(&cities.special) { self.weights[count - 1] } else { heaviest_between(ends) };
            let terms = [cities.distances.get(a, b), self.penalties[a], self.penalties[b], -replaced];
            let rise = terms.iter().fold(0.0, |sum, term| sum + term - 8.0 * f64::EPSILON * term.abs());
            replaced != REQUIRED && !cities.rules_out(self.bound + rise, best)
        };
        let kept = subgraph.edges.iter().filter(|live| live.is_required || is_hopeful(live.ends()));
        Subgraph { edges: kept.copied().collect() }
    }

    /// A city with too many edges, and the free one of them to branch on, with its lower end first.
    pub fn branching(&self, cities: &Cities) -> Option<(usize, [usize; 2])> {
        let free = self.edges.iter().zip(&self.weights).filter(|(_, weight)| **weight != REQUIRED);
        let crowded = free.flat_map(|(&[a, b], _)| [a, b].map(|city| (city, [a.min(b), a.max(b)])));
        let rank = |&(city, [a, b]): &(usize, [usize; 2])| (self.degrees[city], cities.distances.get(a, b));
        crowded.reduce(|best, next| if rank(&next) > rank(&best) { next } else { best })
    }
}

#[inline]
fn for_edges_from(
    city: usize,
    cities: &Cities,
    adjacency: &Adjacency,
    penalties: &[f64],
    mut visit: impl FnMut(usize, f64),
) {
    let lengths = cities.distances.row(city);
    for &(other, is_required) in &adjacency[city] {
        let other = usize::from(other);
        visit(
            other,
            if is_required { REQUIRED } else { lengths[other] + (penalties[city] + penalties[other]) },
        );
    }
}
