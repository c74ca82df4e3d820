//! An instance's one-way distances, missing edges, open routes and fleet limit, as solvers and checkers meet them.
//!
//! A search must be able to pass through solutions that break a rule, so solvers are charged a [`Penalty`] for a missing
//! edge or a vehicle too many. It never reaches the user: a cost that holds one is shown as infinite.

use super::{Document, Instance, MissingEdges, ProblemSpec, Solution, Verdict};
use crate::{
    error::{Error, Result},
    graph::Distances,
    limits,
};
use std::sync::Arc;

/// More than any feasible solution costs, by so much that a small share of it still is.
#[derive(Debug, Clone, Copy)]
pub struct Penalty {
    amount: f64,
    /// No number of a feasible solution reaches this.
    threshold: f64,
}

impl Penalty {
    const MARGIN: f64 = 64.0;

    /// O(n²) for a matrix, and else O(n).
    fn new(document: &Document, [fewest_times, most_times]: [f64; 2]) -> Self {
        let is_real = |value: &f64| *value < limits::MAGNITUDE;
        let largest = |values: &mut dyn Iterator<Item = f64>| values.filter(is_real).fold(0.0, f64::max);
        let longest = match document.matrix.is_empty() {
            true => 2.0 * largest(&mut (0..document.nodes()).map(|node| document.distance(0, node))),
            false => largest(&mut document.matrix.iter().flatten().copied()),
        };
        let vehicle = largest(&mut document.vehicles.iter().map(|vehicle| vehicle.fixed_cost));
        // Steps also tell of loads and times, which must not be taken for penalties.
        let load: f64 = document.demands.iter().sum();
        let capacity = document.largest_vehicle().or(document.capacity).unwrap_or(0.0).min(1e3 * load);
        let time = largest(&mut document.windows.iter().map(|window| window[1]).chain(document.route_limit));
        let most = document.nodes() as f64 * (2.0 * longest * most_times.max(1.0) + vehicle + 1.0)
            + load
            + capacity
            + time;
        let threshold = (4.0 * most).ceil();
        Self { amount: (Self::MARGIN * threshold / fewest_times.min(1.0)).ceil(), threshold }
    }

    pub(crate) fn amount(self) -> f64 {
        self.amount
    }

    /// A number of a step as the user is to see it: infinite if it holds a penalty.
    pub fn shown(self, number: f64) -> f64 {
        if number.abs() < self.threshold { number } else { number * f64::INFINITY }
    }
}

/// What sets an instance apart from the plain form of its problem.
#[derive(Clone, Copy, Default)]
pub(super) struct Roads {
    is_open: bool,
    fleet_limit: Option<usize>,
    has_missing_edges: bool,
    penalty: Option<Penalty>,
}

impl Roads {
    /// Of a validated document. It fails if the problem has no use for its missing edges, or they leave no solution.
    pub fn of(problem: &ProblemSpec, document: &Document) -> Result<Self> {
        let has_missing_edges = document.has_missing_edges();
        if has_missing_edges && matches!(problem.rules.missing_edges, MissingEdges::Refused) {
            return Err(Error::new(
                format!("The matrix has missing edges, and the problem {} needs every distance.", problem.id),
                "Fill them in, for example with the lengths of the shortest paths, or read it as tsp or cvrp.",
            ));
        }
        if has_missing_edges {
            document.check_connected()?;
        }
        let fleet_limit = document.fleet.limit.filter(|_| problem.flags.contains(&"vehicles"));
        let times_counted = match problem.rules.missing_edges {
            MissingEdges::Charged(times_counted) if has_missing_edges => Some(times_counted(document)),
            _ => fleet_limit.map(|_| [1.0; 2]),
        };
        Ok(Self {
            is_open: document.fleet.open && problem.flags.contains(&"routes"),
            fleet_limit,
            has_missing_edges,
            penalty: times_counted.map(|times| Penalty::new(document, times)),
        })
    }
}

impl Instance {
    /// Set if a solver's steps may hold penalties, for missing edges or for routes beyond the fleet.
    pub fn penalty(&self) -> Option<Penalty> {
        self.roads().penalty
    }

    /// See [`Penalty::shown`].
    pub fn shown(&self, number: f64) -> f64 {
        self.penalty().map_or(number, |penalty| penalty.shown(number))
    }

    /// A step as a line of JSON, in which a number that holds a penalty is `null`.
    pub fn step_as_json(&self, step: &impl serde::Serialize) -> String {
        crate::json::to_json_with(step, &|number| self.shown(number).is_infinite())
    }

    pub(crate) fn has_open_routes(&self) -> bool {
        self.roads().is_open
    }

    pub(crate) fn has_missing_edges(&self) -> bool {
        self.roads().has_missing_edges
    }

    pub(crate) fn fleet_limit(&self) -> Option<usize> {
        self.roads().fleet_limit
    }

    /// Whether a route may cost more one way than the other.
    pub(crate) fn is_directed(&self) -> bool {
        self.has_open_routes() || self.document().is_directed()
    }

    /// The distances for solvers, where they are not the document's: the way home of an open route costs nothing, and a
    /// missing edge the penalty.
    pub(super) fn charged_distances(&self, document: Arc<Document>) -> Option<Distances> {
        let Roads { is_open, has_missing_edges, penalty, .. } = *self.roads();
        let most = penalty.filter(|_| has_missing_edges).map_or(f64::INFINITY, Penalty::amount);
        let charge = move |from, to| {
            if is_open { document.leg(from, to) } else { document.distance(from, to) }.min(most)
        };
        let distances =
            (self.is_directed() || has_missing_edges).then(|| Distances::new(self.nodes(), charge))?;
        Some(distances.with_roads(self.is_directed(), most))
    }

    /// The distances by which a matrix is laid out: the same both ways, and along other edges where one is missing.
    pub(super) fn distances_to_draw(&self) -> Distances {
        const MOST_FOR_PATHS: usize = 400;
        if !self.is_directed() && !self.has_missing_edges() {
            return self.distances().clone();
        }
        let (document, nodes) = (self.document(), self.nodes());
        let either_way = |a, b| {
            let (there, back) = (document.distance(a, b), document.distance(b, a));
            if (there + back).is_finite() { (there + back) / 2.0 } else { there.min(back) }
        };
        let mut table: Vec<_> =
            (0..nodes * nodes).map(|cell| either_way(cell / nodes, cell % nodes)).collect();
        if self.has_missing_edges() && nodes <= MOST_FOR_PATHS {
            for via in 0..nodes {
                for (from, to) in (0..nodes).flat_map(|from| (0..nodes).map(move |to| (from, to))) {
                    let around = table[from * nodes + via] + table[via * nodes + to];
                    table[from * nodes + to] = table[from * nodes + to].min(around);
                }
            }
        }
        let far = 2.0 * table.iter().copied().filter(|distance| distance.is_finite()).fold(0.0, f64::max);
        Distances::new(nodes, move |from, to| table[from * nodes + to].min(far))
    }

    /// The verdict on a solution that has missing edges. Its cost is that of the others.
    pub(super) fn check_with_missing_edges(&self, solution: &Solution) -> Option<Verdict> {
        let document = self.document();
        let missing = self
            .has_missing_edges()
            .then(|| document.missing_in(solution))
            .filter(|edges| !edges.is_empty())?;
        let mut verdict = Verdict::new(0.0, Vec::new());
        for [from, to] in missing {
            let violation = format!(
                "There is no edge from node {} to node {}.",
                document.label(from),
                document.label(to)
            );
            verdict.blame(&[from, to], violation);
        }
        if let Ok(whole) = Self::of(self.problem(), document.with_free_edges(), Vec::new()) {
            let rest = whole.check(solution);
            verdict.cost = rest.cost;
            verdict.violations.extend(rest.violations);
            verdict.culprits.extend(rest.culprits);
        }
        Some(verdict)
    }
}
