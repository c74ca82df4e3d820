//! Routing and spanning-tree heuristics that run one step at a time.
//!
//! [`read`] turns bytes into an [`Instance`], a [`Run`] steps a solver over it, and a [`Link`]
//! holds the two. A run is a pure function of instance, solver, parameters and seed. The crate does
//! no I/O and has no clock.

pub mod catalogue;
pub mod experiment;
pub mod library;
pub mod limits;
pub mod run;
pub mod statistics;

mod error;
mod formats;
mod graph;
mod instance;
mod json;
mod link;
mod methods;
mod order;
mod problems;
mod random;
mod sketch;
mod solution;

pub use catalogue::{Params, Value};
pub use error::{Error, Question, Result};
pub use formats::{
    Preview, ReadOptions, Role, SolutionFile, is_solution, preview, read, read_solution, write_sol,
    write_table, write_tsplib,
};
pub use graph::{Metric, Rounding};
pub use instance::{
    BestKnown, Document, Example, FORMAT_VERSION, GALLERY, Info, Instance, NodeKind, Pattern, PatternKind,
    Recipe, VehicleType, example,
};
pub use json::{from_json, to_json};
pub use link::{Link, Race};
pub use methods::trees::analysis::{Analyst, Profile};
pub use run::{Outcome, Run, RunOptions, Step};
pub use sketch::Sketch;
pub use solution::{Solution, Verdict};

/// What steps and panels say, by family of solvers.
pub mod facts {
    pub use crate::methods::annealing::ImproveFact;
    pub use crate::methods::savings::{
        Candidate, Formula, Merge, Reason, Refusal, Row, SavingsFact, SavingsPanel, Status, Tally, Vector,
    };
    pub use crate::methods::trees::{Rule, TreeFact};
    pub use crate::methods::tuning::{Gene, Landscape, Learnt, Population, SearchFact, Spread, Trial};
    pub use crate::problems::{
        confl::FacilityFact, pcsn::NetworkFact, phub::HubFact, sdvrp::SplitFact, tsp::TourFact,
        vrptw::WindowFact,
    };
}
