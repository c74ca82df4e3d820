//! From a minimum spanning tree to a tour: give every city an even number of edges, walk along all of them, and leave
//! out the cities that the walk has met before. The double tree and Christofides differ only in the first part.

use super::model::Tsp;
use crate::{
    graph::{Distances, minimum_spanning_tree},
    methods::{matching::Matching, tours::euler_walk::euler_walk},
    model::{
        Fact, Layer, Observer, Progress, Scene, Solution, SolverSpec,
        facts::{TourConstructionFact, WeightedEdge},
        line,
    },
    run::Solver,
};

pub static DOUBLE_TREE: SolverSpec = SolverSpec {
    id: "double-tree",
    name: "Double tree",
    summary: "Walks around the minimum spanning tree, along each edge twice, and skips the cities that it has seen. If no \
              detour is shorter than the direct way, the tour is at most twice the optimum.",
    citation: "Rosenkrantz, Stearns and Lewis (1977), SIAM Journal on Computing 6(3).",
    pseudocode: &[
        line("find a minimum spanning tree", &["tour-tree-spanned"]),
        line("double each of its edges", &["tree-doubled"]),
        line("find an Euler walk", &["euler-walk-found"]),
        line("along the walk:", &[]),
        line("  go on to a new city", &["walk-followed"]),
        line("  or take a shortcut past visited ones", &["shortcut-taken"]),
        line("return the tour", &["finished"]),
    ],
    max_nodes: 5_000,
    families: &["treeTours"],
    ..SolverSpec::construction(|setup| Ok(TreeTour::new(&setup.instance.model(), false).boxed()))
};

pub static CHRISTOFIDES: SolverSpec = SolverSpec {
    id: "christofides",
    name: "Christofides",
    summary: "Pairs up the cities that have an odd number of edges in the minimum spanning tree, as cheaply as possible. \
              Then it walks along all edges, and skips the cities that it has seen. If no detour is shorter than the \
              direct way, the tour is at most 1.5 times the optimum.",
    citation: "Christofides (1976), report 388, Carnegie Mellon University; Serdyukov (1978). The matching is by Edmonds \
               (1965), Journal of Research of the National Bureau of Standards 69B.",
    pseudocode: &[
        line("find a minimum spanning tree", &["tour-tree-spanned"]),
        line("mark the cities of odd degree", &["odd-cities-found"]),
        line("add their shortest perfect matching", &["odd-cities-matched"]),
        line("find an Euler walk", &["euler-walk-found"]),
        line("along the walk:", &[]),
        line("  go on to a new city", &["walk-followed"]),
        line("  or take a shortcut past visited ones", &["shortcut-taken"]),
        line("return the tour", &["finished"]),
    ],
    max_nodes: 2_000,
    families: &["treeTours"],
    ..SolverSpec::construction(|setup| Ok(TreeTour::new(&setup.instance.model(), true).boxed()))
};

/// What is to be done next.
#[derive(Clone)]
enum Stage {
    Spanning,
    Evening,
    Matching { odd: Vec<usize>, matching: Box<Matching> },
    Walking,
    Shortcutting,
    Done,
}

#[derive(Clone)]
struct TreeTour {
    distances: Distances,
    uses_matching: bool,
    stage: Stage,
    tree: Vec<[usize; 2]>,
    tree_length: f64,
    /// The edges that make all degrees even.
    added: Vec<[usize; 2]>,
    /// The tour so far, and the walk from its last city on, backwards.
    path: Vec<usize>,
    ahead: Vec<usize>,
    is_visited: Vec<bool>,
}

fn legs(cities: &[usize]) -> Vec<[usize; 2]> {
    cities.windows(2).map(|leg| [leg[0], leg[1]]).collect()
}

impl TreeTour {
    fn new(tsp: &Tsp, uses_matching: bool) -> Self {
        Self {
            distances: tsp.distances.clone(),
            uses_matching,
            stage: Stage::Spanning,
            tree: Vec::new(),
            tree_length: 0.0,
            added: Vec::new(),
            path: vec![tsp.start],
            ahead: Vec::new(),
            is_visited: (0..tsp.cities()).map(|city| city == tsp.start).collect(),
        }
    }

    fn weighted(&self, edge: [usize; 2]) -> WeightedEdge {
        WeightedEdge { edge, length: self.distances.get(edge[0], edge[1]) }
    }

    fn span(&mut self, observer: &mut Observer) -> Stage {
        let cities = Vec::from_iter(0..self.distances.nodes());
        self.tree = minimum_spanning_tree(&cities, |a, b| self.distances.get_inline(a, b));
        self.tree_length = self.distances.total(&self.tree);
        observer.step(|| TourConstructionFact::TourTreeSpanned {
            edges: self.tree.iter().map(|&edge| self.weighted(edge)).collect(),
            length: self.tree_length,
        });
        if self.tree.is_empty() { Stage::Done } else { Stage::Evening }
    }

    fn double(&mut self, observer: &mut Observer) -> Stage {
        self.added = self.tree.clone();
        observer.step(|| TourConstructionFact::TreeDoubled { tree: self.tree_length });
        Stage::Walking
    }

    fn find_odd_cities(&self, observer: &mut Observer) -> Stage {
        let mut degrees = vec![0; self.distances.nodes()];
        self.tree.as_flattened().iter().for_each(|&city| degrees[city] += 1);
        let odd: Vec<_> = (0..degrees.len()).filter(|&city| degrees[city] % 2 == 1).collect();
        observer.step(|| TourConstructionFact::OddCitiesFound {
            cities: odd.iter().map(|&city| [city, degrees[city]]).collect(),
        });
        let matching = Box::new(Matching::new(odd.len(), |a, b| self.distances.get(odd[a], odd[b])));
        Stage::Matching { odd, matching }
    }

    fn add_matching(&mut self, odd: &[usize], matching: &Matching, observer: &mut Observer) -> Stage {
        self.added = matching.pairs().into_iter().map(|pair| pair.map(|vertex| odd[vertex])).collect();
        observer.step(|| TourConstructionFact::OddCitiesMatched {
            pairs: self.added.iter().map(|&edge| self.weighted(edge)).collect(),
            length: self.distances.total(&self.added),
            tree: self.tree_length,
        });
        Stage::Walking
    }

    fn find_walk(&mut self, observer: &mut Observer) -> Stage {
        let walk = euler_walk(self.distances.nodes(), &self.edges(), self.path[0]);
        self.ahead = walk.iter().rev().copied().collect();
        observer.step(|| TourConstructionFact::EulerWalkFound {
            length: self.distances.total(&legs(&walk)),
            walk,
        });
        Stage::Shortcutting
    }

    /// The index in `ahead` of the next new city, or of the walk's end.
    fn next_stop(&self) -> usize {
        self.ahead.iter().rposition(|&city| !self.is_visited[city]).unwrap_or(0)
    }

    fn move_to(&self, stop: usize) -> TourConstructionFact {
        let stretch: Vec<_> = self.ahead[stop..].iter().rev().copied().collect();
        let taken = self.weighted([stretch[0], self.ahead[stop]]);
        match &stretch[1..stretch.len() - 1] {
            [] => TourConstructionFact::WalkFollowed { taken },
            skipped => TourConstructionFact::ShortcutTaken {
                taken,
                skipped: skipped.to_vec(),
                walked: self.distances.total(&legs(&stretch)),
            },
        }
    }

    fn go_on(&mut self, observer: &mut Observer) -> Stage {
        let stop = self.next_stop();
        observer.step(|| self.move_to(stop));
        self.path.push(self.ahead[stop]);
        self.is_visited[self.ahead[stop]] = true;
        self.ahead.truncate(stop + 1);
        if stop == 0 { Stage::Done } else { Stage::Shortcutting }
    }

    /// All that the cost counts: until the tour is whole, that includes the rest of the walk.
    fn edges(&self) -> Vec<[usize; 2]> {
        match self.ahead.is_empty() {
            true => [&self.tree[..], &self.added].concat(),
            false => [legs(&self.path), legs(&self.ahead)].concat(),
        }
    }
}

impl Solver for TreeTour {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.stage = match std::mem::replace(&mut self.stage, Stage::Done) {
            Stage::Spanning => self.span(observer),
            Stage::Evening if self.uses_matching => self.find_odd_cities(observer),
            Stage::Evening => self.double(observer),
            Stage::Matching { odd, mut matching } => match matching.augment() {
                true => Stage::Matching { odd, matching },
                false => self.add_matching(&odd, &matching, observer),
            },
            Stage::Walking => self.find_walk(observer),
            Stage::Shortcutting => self.go_on(observer),
            Stage::Done => Stage::Done,
        };
        Progress::until(matches!(self.stage, Stage::Done))
    }

    fn evaluations(&self) -> u64 {
        matches!(self.stage, Stage::Done).into()
    }

    fn cost(&self) -> f64 {
        self.distances.total(&self.edges())
    }

    /// A tour less one edge is a spanning tree, whatever the distances.
    fn lower_bound(&self) -> Option<f64> {
        let is_exact = self.tree.iter().all(|&edge| self.weighted(edge).length.fract() == 0.0);
        let rounding = if is_exact { 0.0 } else { 2.0 * self.tree.len() as f64 * f64::EPSILON };
        (!matches!(self.stage, Stage::Spanning)).then_some(self.tree_length * (1.0 - rounding))
    }

    fn solution(&self) -> Solution {
        match self.stage {
            Stage::Done => Solution::Tour { tour: self.path[..self.distances.nodes()].to_vec() },
            _ => Solution::Tree { edges: self.edges() },
        }
    }

    fn scene(&self) -> Scene {
        let (edges, layer) = if self.path.len() > 1 {
            (legs(&self.path), Layer::new("walk-ahead", legs(&self.ahead)))
        } else {
            let role = if self.uses_matching { "matching" } else { "doubled" };
            (self.tree.clone(), Layer::new(role, self.added.clone()))
        };
        let layers = Vec::from_iter(Some(layer).filter(|layer| !layer.edges.is_empty()));
        Scene { layers, ..Scene::of(Solution::Tree { edges }) }
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let stop = matches!(self.stage, Stage::Shortcutting).then(|| self.next_stop())?;
        let is_next = edge.contains(&self.ahead[stop]) && edge.contains(self.path.last()?);
        is_next.then(|| self.move_to(stop).into())
    }
}
