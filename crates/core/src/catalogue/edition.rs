//! The parts of the catalogue that the page's WebAssembly modules hold.
//!
//! A module installs one edition, and look-ups by name see no other. So the linker drops every solver that the edition
//! does not list, and this crate is compiled once for all modules. The editions are worked out from [`PROBLEMS`] by
//! the compiler, so a new problem or solver needs no edit here.

use super::PROBLEMS;
use crate::model::{ProblemSpec, ROUTES, Rules, SAVINGS, TREES};
use std::sync::OnceLock;

pub type Edition = [ProblemSpec];

/// The first screen: the first problem and its first solver, for generated instances, which are no benchmarks.
pub static STARTER: &Edition =
    &[ProblemSpec { solvers: &[PROBLEMS[0].solvers[0]], best_known: "", ..abridged(PROBLEMS[0]) }];
pub static CVRP: &Edition = &edition(Module::Cvrp);
pub static CMST: &Edition = &edition(Module::Cmst);
pub static OCST: &Edition = &edition(Module::Ocst);
pub static TSP: &Edition = &edition(Module::Tsp);
pub static SAVINGS_FAMILY: &Edition = &edition(Module::Savings);
pub static TREES_FAMILY: &Edition = &edition(Module::Trees);
pub static ROUTES_FAMILY: &Edition = &edition(Module::Routes);
pub static OTHER_FAMILIES: &Edition = &edition(Module::Others);
pub static WHOLE: &Edition = &edition(Module::Whole);

static INSTALLED: OnceLock<&Edition> = OnceLock::new();

/// Only the first call counts.
pub fn install(edition: &'static Edition) {
    INSTALLED.get_or_init(|| edition);
}

pub fn installed() -> &'static Edition {
    INSTALLED.get().copied().unwrap_or_default()
}

#[derive(Clone, Copy)]
enum Module {
    Cvrp,
    Cmst,
    Ocst,
    Tsp,
    Savings,
    Trees,
    Routes,
    Others,
    Whole,
}

impl Module {
    /// That of its family, unless the family would be too large with it.
    const fn of(problem: &ProblemSpec) -> Self {
        match problem.id.as_bytes() {
            b"cvrp" => Self::Cvrp,
            b"cmst" => Self::Cmst,
            b"ocst" => Self::Ocst,
            b"tsp" => Self::Tsp,
            _ if is_of(problem, SAVINGS) => Self::Savings,
            _ if is_of(problem, TREES) => Self::Trees,
            _ if is_of(problem, ROUTES) => Self::Routes,
            _ => Self::Others,
        }
    }
}

/// `==` on text cannot run at compile time.
const fn is_of(problem: &ProblemSpec, family: &str) -> bool {
    let (mut own, mut other) = (problem.family.as_bytes(), family.as_bytes());
    while let ([a, own_rest @ ..], [b, other_rest @ ..]) = (own, other)
        && *a == *b
    {
        (own, other) = (own_rest, other_rest);
    }
    own.is_empty() && other.is_empty()
}

const fn edition(module: Module) -> [ProblemSpec; PROBLEMS.len()] {
    let mut edition = [const { abridged(PROBLEMS[0]) }; PROBLEMS.len()];
    let mut index = 0;
    while index < edition.len() {
        let problem = PROBLEMS[index];
        edition[index] = match module {
            Module::Whole => ProblemSpec { ..*problem },
            _ if module as u8 == Module::of(problem) as u8 => abridged(problem),
            _ => generator_of(problem),
        };
        index += 1;
    }
    edition
}

/// Without its file formats, and without its fallback, which would bring in another problem's solvers.
const fn abridged(problem: &ProblemSpec) -> ProblemSpec {
    ProblemSpec {
        is_abridged: true,
        fallback: None,
        rules: Rules { formats: &[], ..problem.rules },
        ..*problem
    }
}

/// A link may generate an instance as one problem and solve it as another, so every family has all generators.
/// [`problem`](super::problem) does not find such an entry, and so nothing is ever solved or drawn by it.
const fn generator_of(problem: &ProblemSpec) -> ProblemSpec {
    let rules = Rules {
        check: |_, _| unreachable!(),
        draw: |_, _| unreachable!(),
        complete: |_, _| unreachable!(),
        print: |_, _| unreachable!(),
        relax: None,
        ..abridged(problem).rules
    };
    ProblemSpec { solvers: &[], rules, ..abridged(problem) }
}
