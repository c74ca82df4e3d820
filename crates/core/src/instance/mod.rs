//! A validated instance of one of the problems.

mod best_known;
mod document;
mod extras;
mod gallery;
mod pairs;

pub use best_known::BestKnown;
pub(crate) use best_known::recognise;
pub use document::{Document, FORMAT_VERSION, Recipe, VehicleType};
pub(crate) use document::{check_limit, check_node_count};
pub use extras::NodeKind;
pub use gallery::{Example, GALLERY, example};
pub use pairs::{Pattern, PatternKind};

use crate::{
    catalogue::{self, Params, ProblemSpec, Relaxation, Settings},
    error::Result,
    graph::{self, Distances, Metric, Rounding, Streets},
    run::Drawing,
    solution::{Solution, Verdict},
};
use serde::Serialize;
use std::sync::{Arc, OnceLock};

/// Cheap to clone. It never changes; [`Instance::with`] makes a variant.
#[derive(Clone)]
pub struct Instance(Arc<Shared>);

impl std::fmt::Debug for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&crate::to_json(self.document()))
    }
}

struct Shared {
    problem: &'static ProblemSpec,
    document: Arc<Document>,
    warnings: Vec<String>,
    distances: OnceLock<Distances>,
    positions: OnceLock<Vec<[f64; 2]>>,
    requirements: OnceLock<Arc<Vec<f64>>>,
    flows: OnceLock<Arc<[f64]>>,
    streets: OnceLock<Streets>,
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
    pub rounding: Rounding,
    pub warnings: Vec<String>,
    pub best_known: Option<BestKnown>,
    /// [`Instance::fingerprint`], in hexadecimal.
    pub fingerprint: String,
}

impl Instance {
    /// Validates a document as the problem that it names.
    pub fn new(document: Document) -> Result<Self> {
        Self::with_warnings(document, Vec::new())
    }

    pub(crate) fn with_warnings(mut document: Document, mut warnings: Vec<String>) -> Result<Self> {
        let problem = catalogue::problem(&document.problem)?;
        document.problem = problem.id.to_owned();
        document.validate(problem.rules.ground)?;
        let timeless = if problem.id == "vrptw" { Vec::new() } else { document.unused(&["windows"]) };
        for warning in (problem.rules.prepare)(&mut document)?.into_iter().chain(timeless) {
            warnings.retain(|given| *given != warning);
            warnings.push(warning);
        }
        let document = Arc::new(document);
        Ok(Self(Arc::new(Shared {
            problem,
            document,
            warnings,
            distances: OnceLock::new(),
            positions: OnceLock::new(),
            requirements: OnceLock::new(),
            flows: OnceLock::new(),
            streets: OnceLock::new(),
        })))
    }

    /// Runs a problem's seeded generator. [`ProblemSpec::generator`] lists its parameters.
    pub fn generate(problem: &str, params: &Params) -> Result<Self> {
        let problem = catalogue::problem(problem)?;
        let settings = Settings::check(&format!("The {} generator", problem.id), problem.generator, params)?;
        let mut document = (problem.rules.generate)(&settings);
        document.problem = problem.id.to_owned();
        document.recipe = Some(Recipe { problem: problem.id.to_owned(), params: settings.changed });
        Self::new(document)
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
            rounding: document.rounding,
            warnings: self.0.warnings.clone(),
            best_known: self.best_known(),
            fingerprint: format!("{:016x}", self.fingerprint()),
        }
    }

    /// The best published cost, if the content and the rounding are those of a known benchmark.
    pub fn best_known(&self) -> Option<BestKnown> {
        // A generated instance is no benchmark, so the page's first screen can do without the table.
        self.document().recipe.is_none().then(|| recognise(self.problem(), self.document()))?
    }

    /// A hash of all that decides the cost of a solution. The name and the labels are no part of it.
    pub fn fingerprint(&self) -> u64 {
        best_known::fingerprint(self.problem(), self.document())
    }

    /// The instance as `cvrp`, if it has time windows and the solver is one that only `cvrp` has.
    pub fn suited_to(&self, solver: Option<&str>) -> Self {
        let offers = |problem: &ProblemSpec| problem.configure(solver, &Params::new()).is_ok();
        if self.problem().id != "vrptw" || offers(self.problem()) || !offers(&crate::problems::cvrp::PROBLEM)
        {
            return self.clone();
        }
        let rounding = Some(self.document().rounding).filter(|&rounding| rounding != Rounding::Tenths);
        let document = Document {
            problem: "cvrp".to_owned(),
            rounding: rounding.unwrap_or_default(),
            ..self.document().clone()
        };
        Self::new(document).unwrap_or_else(|_| self.clone())
    }

    /// Fails if something is missing that solving needs, such as a capacity.
    pub fn require_solvable(&self) -> Result<()> {
        (self.problem().rules.require)(self)
    }

    /// Recomputes feasibility and cost, with no help from any solver.
    pub fn check(&self, solution: &Solution) -> Verdict {
        (self.problem().rules.check)(self, solution)
    }

    /// A lower bound on the cost, where the problem has a cheap one.
    pub fn relaxation(&self) -> Option<Relaxation> {
        self.problem().rules.relax.map(|relax| relax(self))
    }

    /// Where to draw each node. Without coordinates, by multidimensional scaling of the matrix.
    pub fn positions(&self) -> &[[f64; 2]] {
        self.0.positions.get_or_init(|| {
            let document = self.document();
            if document.x.is_empty() {
                graph::scale_to_plane(self.distances())
            } else {
                document.metric.project(&document.x, &document.y)
            }
        })
    }

    /// None unless both are nodes.
    pub fn distance(&self, from: usize, to: usize) -> Option<f64> {
        (from.max(to) < self.nodes()).then(|| self.document().distance(from, to))
    }

    pub(crate) fn draw(&self, solution: &Solution) -> Drawing {
        (self.problem().rules.draw)(self, solution)
    }

    /// The traffic between all nodes, row by row.
    pub(crate) fn requirements(&self) -> Arc<Vec<f64>> {
        let nodes = self.nodes();
        let table = || {
            Arc::new(
                (0..nodes * nodes)
                    .map(|pair| self.document().requirement(pair / nodes, pair % nodes))
                    .collect(),
            )
        };
        Arc::clone(self.0.requirements.get_or_init(table))
    }

    /// From each node to each node, row by row.
    pub(crate) fn flows(&self) -> &Arc<[f64]> {
        let nodes = self.nodes();
        self.0.flows.get_or_init(|| {
            (0..nodes * nodes).map(|pair| self.document().flow(pair / nodes, pair % nodes)).collect()
        })
    }

    pub(crate) fn streets(&self) -> &Streets {
        self.0.streets.get_or_init(|| self.document().streets())
    }

    pub(crate) fn distances(&self) -> &Distances {
        self.0.distances.get_or_init(|| {
            let document = Arc::clone(&self.0.document);
            match document.matrix.is_empty() && document.metric == Metric::Euclidean {
                true => Distances::euclidean(&document.x, &document.y, document.rounding),
                false => Distances::new(self.nodes(), move |from, to| document.distance(from, to)),
            }
        })
    }
}
