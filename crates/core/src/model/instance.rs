//! A validated instance of one of the problems.

use super::{
    BestKnown, Document, Drawing, Ground, Params, ProblemSpec, Relaxation, Solution, Verdict, best_known,
    recognise, roads::Roads,
};
use crate::{
    error::Result,
    graph::{self, Distances, Globe, Metric, Places, Rounding, Streets},
};
use serde::Serialize;
use std::{
    any::Any,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

/// Cheap to clone. It never changes; [`Instance::with`] makes a variant.
#[derive(Clone)]
pub struct Instance(Arc<Shared>);

impl std::fmt::Debug for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&crate::json::to_json(self.document()))
    }
}

struct Shared {
    problem: &'static ProblemSpec,
    document: Arc<Document>,
    warnings: Vec<String>,
    reading: Option<String>,
    roads: Roads,
    distances: OnceLock<Distances>,
    positions: OnceLock<Vec<[f64; 2]>>,
    streets: OnceLock<Arc<Streets>>,
    /// A problem that extends another has that one's model too.
    models: Mutex<Vec<Arc<dyn Any + Send + Sync>>>,
}

/// An instance as a problem's solvers see it: nothing that they need is optional.
pub(crate) trait Model: Any + Send + Sync {
    /// The instance keeps the model, so the model must not keep the instance.
    fn of(instance: &Instance) -> Self;
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Info {
    pub problem: &'static str,
    pub name: String,
    /// The depot included.
    pub nodes: usize,
    pub capacity: Option<f64>,
    pub total_demand: Option<f64>,
    pub diameter: Option<f64>,
    /// Left out if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub hubs: Option<f64>,
    /// Whether the direction of a route matters: the matrix is asymmetric, or the routes are open. Left out if not.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub directed: bool,
    /// The most routes that a solution may have. Left out if the fleet is free.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub vehicles: Option<usize>,
    pub rounding: Rounding,
    pub warnings: Vec<String>,
    /// How a table was understood, to follow "read as". Left out for other files.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub reading: Option<String>,
    pub best_known: Option<BestKnown>,
    /// [`Instance::fingerprint`], in hexadecimal.
    pub fingerprint: String,
}

impl Instance {
    /// Validates a document as this problem. The warnings are its reader's.
    pub(crate) fn of(
        problem: &'static ProblemSpec,
        mut document: Document,
        mut warnings: Vec<String>,
    ) -> Result<Self> {
        document.problem = problem.id.to_owned();
        document.validate(problem.rules.ground)?;
        let timeless = if problem.rules.has_windows { Vec::new() } else { document.unused(&["windows"]) };
        let ignored_limit = document.fleet.ignored_limit().filter(|_| problem.flags.contains(&"vehicles"));
        let prepared = (problem.rules.prepare)(&mut document)?;
        super::check_limit(problem.id, document.nodes(), problem.rules.max_nodes)?;
        let roads = Roads::of(problem, &document)?;
        for warning in prepared.into_iter().chain(timeless).chain(ignored_limit) {
            warnings.retain(|given| *given != warning);
            warnings.push(warning);
        }
        let document = Arc::new(document);
        Ok(Self(Arc::new(Shared {
            problem,
            document,
            warnings,
            reading: None,
            roads,
            distances: OnceLock::new(),
            positions: OnceLock::new(),
            streets: OnceLock::new(),
            models: Mutex::default(),
        })))
    }

    /// For an instance that has just been made.
    pub(crate) fn read_as(mut self, reading: Option<String>) -> Self {
        if let Some(shared) = Arc::get_mut(&mut self.0) {
            shared.reading = reading;
        }
        self
    }

    pub fn problem(&self) -> &'static ProblemSpec {
        self.0.problem
    }

    pub fn document(&self) -> &Document {
        &self.0.document
    }

    pub fn nodes(&self) -> usize {
        self.document().nodes()
    }

    pub fn info(&self) -> Info {
        let document = self.document();
        let total_demand = || crate::error::brief(document.demands.iter().sum());
        Info {
            problem: self.problem().id,
            name: document.name.clone(),
            nodes: self.nodes(),
            capacity: if self.problem().flags.contains(&"capacity") {
                document.capacity
            } else {
                document.largest_vehicle()
            },
            total_demand: (!document.demands.is_empty()).then(total_demand),
            diameter: document.diameter,
            hubs: document.hubs,
            directed: self.is_directed(),
            vehicles: self.fleet_limit(),
            rounding: document.rounding,
            warnings: self.0.warnings.clone(),
            reading: self.0.reading.clone(),
            best_known: self.best_known(),
            fingerprint: format!("{:016x}", self.fingerprint()),
        }
    }

    /// The best published cost, if the content and the rounding are those of a known benchmark.
    pub fn best_known(&self) -> Option<BestKnown> {
        // A generated map is no benchmark, so the page's first screen can do without the table. A test function is one.
        let may_be_known = self.document().recipe.is_none() || !self.problem().has_map();
        may_be_known.then(|| recognise(self.problem(), self.document()))?
    }

    /// A hash of all that decides the cost of a solution. The name and the labels are no part of it.
    pub fn fingerprint(&self) -> u64 {
        best_known::fingerprint(self.problem(), self.document())
    }

    /// The instance as a simpler problem, if only that has the solver: one with time windows as `cvrp`.
    pub fn suited_to(&self, solver: Option<&str>) -> Self {
        let offers = |problem: &ProblemSpec| problem.configure(solver, &Params::new()).is_ok();
        match &self.problem().fallback {
            Some(fallback) if !offers(self.problem()) && offers(fallback.problem) => {
                let mut document = self.document().clone();
                (fallback.adapt)(&mut document);
                Self::of(fallback.problem, document, Vec::new()).unwrap_or_else(|_| self.clone())
            }
            _ => self.clone(),
        }
    }

    /// A solution as lines for a terminal, with the file's own labels.
    pub fn print(&self, solution: &Solution) -> Vec<String> {
        (self.problem().rules.print)(self, solution)
    }

    /// Fails if something is missing that solving needs, such as a capacity.
    pub fn require_solvable(&self) -> Result<()> {
        (self.problem().rules.require)(self)
    }

    /// Recomputes feasibility and cost, with no help from any solver.
    pub fn check(&self, solution: &Solution) -> Verdict {
        self.check_with_missing_edges(solution)
            .unwrap_or_else(|| (self.problem().rules.check)(self, solution))
    }

    /// A lower bound on the cost, where the problem has a cheap one.
    pub fn relaxation(&self) -> Option<Relaxation> {
        self.problem().rules.relax.map(|relax| relax(self))
    }

    /// Where to draw each node. Without coordinates, by multidimensional scaling of the matrix. Empty without a map.
    pub fn positions(&self) -> &[[f64; 2]] {
        self.0.positions.get_or_init(|| {
            let document = self.document();
            if !self.problem().has_map() {
                Vec::new()
            } else if document.x.is_empty() {
                graph::scale_to_plane(&self.distances_to_draw())
            } else {
                document.metric.project(&document.x, &document.y)
            }
        })
    }

    /// How [`Instance::positions`] lie on the globe, if the coordinates are latitudes and longitudes.
    pub fn globe(&self) -> Option<Globe> {
        let document = self.document();
        document.metric.globe(&document.x, &document.y)
    }

    /// None unless both are nodes, and infinite if the edge is missing.
    pub fn distance(&self, from: usize, to: usize) -> Option<f64> {
        (self.problem().has_map() && from.max(to) < self.nodes()).then(|| self.document().distance(from, to))
    }

    /// Whether the graph that solutions run over has this edge.
    pub fn has_edge(&self, edge: [usize; 2]) -> bool {
        self.are_nodes(&edge) && (self.problem().rules.has_edge)(self, edge)
    }

    /// The length of each of the document's `edges`. Empty unless the problem runs over those, at their own lengths.
    pub fn edge_lengths(&self) -> Vec<f64> {
        let listed =
            if self.problem().rules.ground == Ground::Streets { self.document().edges.len() } else { 0 };
        (0..listed).map(|index| self.document().edge_length(index)).collect()
    }

    pub(crate) fn draw(&self, solution: &Solution) -> Drawing {
        let mut drawing = (self.problem().rules.draw)(self, solution);
        drawing.groups.iter_mut().for_each(|group| group.length = self.shown(group.length));
        drawing
    }

    pub(super) fn roads(&self) -> &Roads {
        &self.0.roads
    }

    /// The problem's typed model, which is worked out once and shared by all runs.
    pub(crate) fn model<M: Model>(&self) -> Arc<M> {
        let models = || self.0.models.lock().unwrap_or_else(PoisonError::into_inner);
        let known = models().iter().find_map(|model| Arc::clone(model).downcast().ok());
        known.unwrap_or_else(|| {
            let model = Arc::new(M::of(self));
            models().push(model.clone());
            model
        })
    }

    pub(crate) fn streets(&self) -> &Arc<Streets> {
        self.0.streets.get_or_init(|| Arc::new(self.document().streets(self.problem().rules.is_on_streets)))
    }

    pub(crate) fn distances(&self) -> &Distances {
        self.0.distances.get_or_init(|| {
            let document = Arc::clone(&self.0.document);
            let Document { x, y, matrix, metric, rounding, depot, .. } = self.document();
            let distances = match self.charged_distances(Arc::clone(&document)) {
                Some(charged) => charged,
                None if matrix.is_empty() && *metric == Metric::Euclidean => {
                    return Distances::euclidean(x, y, *rounding);
                }
                None => Distances::new(self.nodes(), move |from, to| document.distance(from, to)),
            };
            let free = self.has_open_routes().then_some(*depot);
            if matrix.is_empty() {
                distances.at(Places::new(x, y, *metric, *rounding, free))
            } else {
                distances
            }
        })
    }
}
