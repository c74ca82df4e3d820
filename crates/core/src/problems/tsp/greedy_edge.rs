//! The greedy edge heuristic: always the shortest edge that can still be part of a tour.
//!
//! It takes the edges that a sorted list of all would give, without that list. Each city remembers its shortest fit
//! edge, and looks for another, in O(n), when that has become unfit and its turn has come.

use super::model::Tsp;
use crate::{
    graph::Distances,
    model::{
        Fact, Handles, Instance, Observer, Progress, Solution, SolverSpec,
        facts::{TourConstructionFact, UnfitEdge, WeightedEdge},
        line,
    },
    order,
    run::Solver,
};

/// Up to this size, a step lists the edges that were passed over.
const MOST_CITIES_TOLD: usize = 32;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "greedy-edge",
    name: "Greedy edge",
    summary: "Takes the edges from the shortest on, as Kruskal does, but gives no city a third. Many short paths grow \
              together, and the last few edges are long.",
    citation: "The multiple fragment heuristic of Bentley (1992), ORSA Journal on Computing 4(4).",
    pseudocode: &[
        line("for each edge, shortest first:", &[]),
        line("  if it joins the ends of two paths:", &[]),
        line("    add it", &["paths-joined"]),
        line("join the ends of the last path", &["path-closed"]),
        line("return the tour", &["finished"]),
    ],
    max_nodes: 10_000,
    handles: Handles::DIRECTIONS,
    families: &["tourConstruction"],
    ..SolverSpec::construction(|setup| Ok(GreedyEdge::new(setup.instance).boxed()))
};

#[derive(Clone)]
struct GreedyEdge {
    distances: Distances,
    start: usize,
    /// The way home is then free, and must not pass for the shortest edge.
    is_open: bool,
    edges: Vec<[usize; 2]>,
    /// By city: how many edges leave it, and how many reach it.
    degrees: Vec<[u8; 2]>,
    /// For the end of a path, its other end.
    other_end: Vec<usize>,
    /// By city: the shortest edge from it that was fit when it last looked.
    offers: Vec<WeightedEdge>,
    length: f64,
    preferred: Option<WeightedEdge>,
}

impl GreedyEdge {
    fn new(instance: &Instance) -> Self {
        let tsp = instance.model::<Tsp>();
        let unlooked = |city| WeightedEdge { edge: [city; 2], length: f64::NEG_INFINITY };
        Self {
            distances: tsp.distances.clone(),
            start: tsp.start,
            is_open: instance.has_open_routes(),
            edges: Vec::new(),
            degrees: vec![[0; 2]; tsp.cities()],
            other_end: (0..tsp.cities()).collect(),
            offers: (0..tsp.cities()).map(unlooked).collect(),
            length: 0.0,
            preferred: None,
        }
    }

    fn paths(&self) -> usize {
        self.degrees.len() - self.edges.len()
    }

    fn weighted(&self, edge: [usize; 2]) -> WeightedEdge {
        WeightedEdge { edge, length: self.distances.get(edge[0], edge[1]) }
    }

    /// Whether a city can be a further edge's first end (side 0) or its second (side 1).
    fn has_room(&self, city: usize, side: usize) -> bool {
        let degrees = self.degrees[city];
        if self.distances.is_directed() { degrees[side] == 0 } else { degrees[0] + degrees[1] < 2 }
    }

    fn is_fit(&self, [from, to]: [usize; 2]) -> bool {
        from != to && self.has_room(from, 0) && self.has_room(to, 1) && self.other_end[from] != to
    }

    /// The edges that the sorted list would have from a city. An undirected one belongs to its lower end.
    fn listed_from(&self, from: usize) -> impl Iterator<Item = [usize; 2]> {
        let first = if self.distances.is_directed() { 0 } else { from };
        let is_listed = move |&to: &usize| to != from && !(self.is_open && to == self.start);
        (first..self.degrees.len()).filter(is_listed).map(move |to| [from, to])
    }

    fn look_from(&mut self, city: usize) {
        let none = WeightedEdge { edge: [city; 2], length: f64::INFINITY };
        let fit = self.listed_from(city).filter(|&edge| self.is_fit(edge)).map(|edge| self.weighted(edge));
        self.offers[city] = fit.fold(none, |best, next| if next.length < best.length { next } else { best });
    }

    fn add(&mut self, WeightedEdge { edge: [from, to], length }: WeightedEdge) {
        let ends = [self.other_end[from], self.other_end[to]];
        self.other_end[ends[0]] = ends[1];
        self.other_end[ends[1]] = ends[0];
        self.degrees[from][0] += 1;
        self.degrees[to][1] += 1;
        self.edges.push([from, to]);
        self.length += length;
    }

    fn unfit(&self, WeightedEdge { edge, length }: WeightedEdge) -> UnfitEdge {
        let full = (0..2).find(|&side| !self.has_room(edge[side], side)).map(|side| edge[side]);
        UnfitEdge { edge, length, full }
    }

    /// The edges between the last that was taken and this one, in the order of the list. O(n²).
    fn passed_before(&self, taken: WeightedEdge) -> Vec<UnfitEdge> {
        let cities = self.degrees.len();
        let Some(&last) = self.edges.last().filter(|_| cities <= MOST_CITIES_TOLD) else { return Vec::new() };
        let rank = |edge: WeightedEdge| (edge.length, edge.edge);
        let all = (0..cities).flat_map(|city| self.listed_from(city)).map(|edge| self.weighted(edge));
        let passed: Vec<_> =
            all.filter(|&edge| rank(self.weighted(last)) < rank(edge) && rank(edge) < rank(taken)).collect();
        let ranking = order::rising(&passed.iter().map(|edge| edge.length).collect::<Vec<_>>());
        ranking.into_iter().map(|index| self.unfit(passed[index])).collect()
    }

    fn closing_edge(&self) -> WeightedEdge {
        let end = (0..self.degrees.len()).find(|&city| self.has_room(city, 0)).unwrap_or(self.start);
        self.weighted([end, self.other_end[end]])
    }

    fn tour(&self) -> Vec<usize> {
        let mut onward = vec![Vec::new(); self.degrees.len()];
        for &[from, to] in &self.edges {
            onward[from].push(to);
            if !self.distances.is_directed() {
                onward[to].push(from);
            }
        }
        let mut tour = vec![self.start];
        for index in 0..self.degrees.len() - 1 {
            let before = index.checked_sub(1).map(|before| tour[before]);
            let next = onward[tour[index]].iter().find(|&&city| Some(city) != before);
            tour.extend(next);
        }
        tour
    }
}

impl Solver for GreedyEdge {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.paths() == 1 {
            let taken = self.closing_edge();
            observer.step(|| TourConstructionFact::PathClosed { taken });
            self.add(taken);
            return Progress::Done;
        }
        let city = order::lowest(self.offers.iter().map(|offer| offer.length));
        let taken = self.preferred.take().unwrap_or(self.offers[city]);
        if self.is_fit(taken.edge) {
            observer.step(|| TourConstructionFact::PathsJoined {
                taken,
                paths: self.paths() - 1,
                passed: self.passed_before(taken),
            });
            self.add(taken);
        } else {
            self.look_from(city);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        (self.paths() == 0).into()
    }

    fn cost(&self) -> f64 {
        self.length
    }

    fn solution(&self) -> Solution {
        match self.paths() {
            0 => Solution::Tour { tour: self.tour() },
            _ => Solution::Tree { edges: self.edges.clone() },
        }
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = Some(self.weighted(edge));
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let taken = self.weighted(edge);
        let fact = if self.paths() == 1 && edge.iter().all(|end| self.closing_edge().edge.contains(end)) {
            TourConstructionFact::PathClosed { taken: self.closing_edge() }
        } else if self.is_open && edge[1] == self.start {
            return None;
        } else if self.is_fit(edge) {
            TourConstructionFact::PathsJoined { taken, paths: self.paths() - 1, passed: Vec::new() }
        } else {
            TourConstructionFact::EdgeUnfit { guess: self.unfit(taken) }
        };
        Some(fact.into())
    }
}
