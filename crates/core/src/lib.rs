//! Routing and spanning-tree heuristics that run one step at a time.
//!
//! [`read`] turns bytes into an [`Instance`], a [`Run`] steps a solver over it, and a [`Link`]
//! holds the two. A run is a pure function of instance, solver, parameters and seed. The crate does
//! no I/O and has no clock.

pub mod catalogue;
pub mod exercise;
pub mod experiment;
pub mod library;
pub mod limits;
pub mod run;
pub mod statistics;

mod error;
mod formats;
mod formula;
mod graph;
mod json;
mod link;
mod methods;
mod model;
mod order;
mod problems;
mod random;

pub use catalogue::{GALLERY, example, preview, read};
pub use error::{Error, Question, Result};
pub use formats::{
    LATEX_PREAMBLE, Preview, Role, SolutionFile, escape_latex, is_solution, read_solution, read_text,
    write_geojson, write_gpx, write_sol, write_table, write_tsplib,
};
pub use graph::{Globe, Metric, Rounding};
pub use json::{from_json, to_json};
pub use link::{FromJson, Link, Race};
pub use methods::trees::analysis::{Analyst, Profile};
pub use model::{
    BestKnown, ClockNotation, Document, Example, FORMAT_VERSION, Fleet, Info, Instance, NodeKind, Params,
    Pattern, PatternKind, Penalty, ReadOptions, Recipe, Sense, Sketch, Solution, TimeUnit, Timing, Value,
    VehicleType, Verdict, facts, subjects,
};
pub use problems::common::printing::show_cost;
pub use run::{InnerStep, Outcome, Run, RunOptions, Step};
