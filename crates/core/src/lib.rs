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

mod checking;
mod error;
mod formats;
mod graph;
mod improve;
mod instance;
mod json;
mod link;
mod order;
mod random;
mod savings;
mod search;
mod sketch;
mod solution;
mod trees;
mod trips;

mod bdmst;
mod cmst;
mod confl;
mod cvrp;
mod fsm;
mod ocst;
mod pcsn;
mod phub;
mod qmst;
mod sdvrp;
mod tsp;
mod vrptw;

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
pub use run::{Outcome, Run, RunOptions, Step};
pub use sketch::Sketch;
pub use solution::{Solution, Verdict};
pub use trees::analysis::{Analyst, Profile};

/// What steps and panels say, by family of solvers.
pub mod facts {
    pub use crate::improve::ImproveFact;
    pub use crate::savings::{
        Candidate, Formula, Merge, Reason, Refusal, Row, SavingsFact, SavingsPanel, Status, Tally, Vector,
    };
    pub use crate::search::{Gene, Landscape, Learnt, Population, SearchFact, Spread, Trial};
    pub use crate::trees::{Rule, TreeFact};
    pub use crate::{
        confl::FacilityFact, pcsn::NetworkFact, phub::HubFact, sdvrp::SplitFact, tsp::TourFact,
        vrptw::WindowFact,
    };
}
