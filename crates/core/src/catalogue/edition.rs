//! The parts of the catalogue that the page's WebAssembly modules hold.
//!
//! A module installs one edition, and look-ups by name see no other. So the linker drops every solver that the edition
//! does not list, and this crate is compiled once for all modules. The editions are worked out from [`PROBLEMS`] by
//! the compiler, so a new problem or solver needs no edit here.

use super::PROBLEMS;
use crate::{
    error::Error,
    model::{Document, ProblemSpec, ROUTES, Rules, SAVINGS, SolverSpec, TREES},
};
use std::sync::OnceLock;

pub type Edition = [ProblemSpec];

/// The first screen: the first problem and its first solver, for generated instances, which are no benchmarks.
pub static STARTER: &Edition =
    &[ProblemSpec { solvers: &[PROBLEMS[0].solvers[0]], best_known: "", ..abridged(PROBLEMS[0]) }];
pub static WHOLE: &Edition = &whole();

/// The module's solvers are copied into statics of its own, so that it mentions no others.
macro_rules! edition {
    ($module:expr) => {{
        const COUNT: usize = solver_count($module);
        static SOLVERS: [SolverSpec; COUNT] = solvers($module);
        static REFERENCES: [&SolverSpec; COUNT] = references(&SOLVERS);
        static PROBLEMS_HELD: [ProblemSpec; PROBLEMS.len()] = problems($module, &REFERENCES);
        &PROBLEMS_HELD
    }};
}

pub static CVRP: &Edition = edition!(Module::Cvrp);
pub static CVRP_BEST: &Edition = edition!(Module::CvrpBest);
pub static CVRP_TEXTBOOK: &Edition = edition!(Module::CvrpTextbook);
pub static CMST: &Edition = edition!(Module::Cmst);
pub static CMST_BEST: &Edition = edition!(Module::CmstBest);
pub static OCST: &Edition = edition!(Module::Ocst);
pub static TSP: &Edition = edition!(Module::Tsp);
pub static TSP_BEST: &Edition = edition!(Module::TspBest);
pub static VRPTW: &Edition = edition!(Module::Vrptw);
pub static SAVINGS_FAMILY: &Edition = edition!(Module::Savings);
pub static TREES_FAMILY: &Edition = edition!(Module::Trees);
pub static ROUTES_FAMILY: &Edition = edition!(Module::Routes);
pub static OTHER_FAMILIES: &Edition = edition!(Module::Others);
pub static SCHEDULES: &Edition = edition!(Module::Schedules);
pub static REFEREES: &Edition = edition!(Module::Referees);
pub static REFEREES_MIP: &Edition = edition!(Module::RefereesMip);
pub static PUZZLES: &Edition = edition!(Module::Puzzles);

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
    CvrpBest,
    CvrpTextbook,
    Cmst,
    CmstBest,
    Ocst,
    Tsp,
    TspBest,
    Vrptw,
    Savings,
    Trees,
    Routes,
    Others,
    Schedules,
    Referees,
    RefereesMip,
    Puzzles,
}

impl Module {
    /// That of its problem's family, unless the family would be too large with it.
    const fn of(problem: &ProblemSpec, solver: &SolverSpec) -> Self {
        match (problem.id.as_bytes(), solver.id.as_bytes()) {
            (b"cvrp", b"best") => Self::CvrpBest,
            (b"cvrp", _) if !solver.families.is_empty() => Self::CvrpTextbook,
            (b"cvrp", _) => Self::Cvrp,
            (b"cmst", b"best" | b"exact") => Self::CmstBest,
            (b"cmst", _) => Self::Cmst,
            (b"ocst", _) => Self::Ocst,
            (b"tsp", b"best" | b"held-karp" | b"mst-ants") => Self::TspBest,
            (b"tsp", _) => Self::Tsp,
            (b"vrptw", _) => Self::Vrptw,
            (b"rcpsp" | b"flowshop", _) => Self::Schedules,
            (b"referees", b"iterated-local-search") => Self::RefereesMip,
            (b"referees", _) => Self::Referees,
            _ if !problem.has_map() => Self::Puzzles,
            _ if is_of(problem, SAVINGS) => Self::Savings,
            _ if is_of(problem, TREES) => Self::Trees,
            _ if is_of(problem, ROUTES) => Self::Routes,
            _ => Self::Others,
        }
    }

    const fn has_maps(self) -> bool {
        !matches!(self, Self::Schedules | Self::Referees | Self::RefereesMip | Self::Puzzles)
    }

    const fn owns(self, problem: &ProblemSpec, solver: &SolverSpec) -> bool {
        self as u8 == Self::of(problem, solver) as u8
    }

    /// All the problem's solvers if it owns any, and otherwise none.
    const fn listed(self, problem: &ProblemSpec) -> &'static [&'static SolverSpec] {
        let mut rest = problem.solvers;
        while let [solver, others @ ..] = rest {
            if self.owns(problem, solver) {
                return problem.solvers;
            }
            rest = others;
        }
        &[]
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

const fn solver_count(module: Module) -> usize {
    let (mut count, mut rest) = (0, PROBLEMS);
    while let [problem, others @ ..] = rest {
        count += module.listed(problem).len();
        rest = others;
    }
    count
}

/// Problem after problem. A problem's first solver is in each of its modules, since the page compares the others with it.
const fn solvers<const COUNT: usize>(module: Module) -> [SolverSpec; COUNT] {
    let mut solvers = [const { left_out(PROBLEMS[0].solvers[0]) }; COUNT];
    let (mut first, mut rest) = (0, PROBLEMS);
    while let [problem, others @ ..] = rest {
        let listed = module.listed(problem);
        let mut index = 0;
        while index < listed.len() {
            let solver = listed[index];
            let is_held = index == 0 || module.owns(problem, solver);
            solvers[first + index] = if is_held { SolverSpec { ..*solver } } else { left_out(solver) };
            index += 1;
        }
        first += listed.len();
        rest = others;
    }
    solvers
}

const fn references<const COUNT: usize>(solvers: &[SolverSpec; COUNT]) -> [&SolverSpec; COUNT] {
    let mut references = [&solvers[0]; COUNT];
    let mut index = 1;
    while index < COUNT {
        references[index] = &solvers[index];
        index += 1;
    }
    references
}

const fn problems(
    module: Module,
    mut solvers: &'static [&'static SolverSpec],
) -> [ProblemSpec; PROBLEMS.len()] {
    let mut problems = whole();
    let mut index = 0;
    while index < problems.len() {
        let problem = PROBLEMS[index];
        let (own, others) = solvers.split_at(module.listed(problem).len());
        problems[index] = match own {
            [] if module.has_maps() && problem.has_map() => generator_of(problem),
            [] => name_of(problem),
            _ => ProblemSpec { solvers: own, ..abridged(problem) },
        };
        solvers = others;
        index += 1;
    }
    problems
}

const fn whole() -> [ProblemSpec; PROBLEMS.len()] {
    let mut problems = [const { abridged(PROBLEMS[0]) }; PROBLEMS.len()];
    let mut index = 0;
    while index < problems.len() {
        problems[index] = ProblemSpec { ..*PROBLEMS[index] };
        index += 1;
    }
    problems
}

/// A refusal names the solvers that would do, so a module knows the limits of those that it lacks.
const fn left_out(solver: &SolverSpec) -> SolverSpec {
    SolverSpec {
        id: solver.id,
        max_nodes: solver.max_nodes,
        handles: solver.handles,
        takes_solution: solver.takes_solution,
        ..SolverSpec::construction(|_| Err(Error::not_in_module()))
    }
}

/// Without its file formats, and without its fallback, which would bring in another problem's solvers.
const fn abridged(problem: &ProblemSpec) -> ProblemSpec {
    ProblemSpec {
        is_abridged: true,
        fallback: None,
        rules: Rules { formats: &[], write: None, ..problem.rules },
        ..*problem
    }
}

/// A link may generate an instance as one problem and solve it as another, so a module has the generators of all maps.
/// [`problem`](super::problem) does not find such an entry, and so nothing is ever solved or drawn by it.
const fn generator_of(problem: &ProblemSpec) -> ProblemSpec {
    let rules = Rules {
        check: |_, _| unreachable!(),
        draw: |_, _| unreachable!(),
        complete: |_, _| unreachable!(),
        print: |_, _| unreachable!(),
        draw_as_checked: None,
        relax: None,
        ..abridged(problem).rules
    };
    ProblemSpec { solvers: &[], rules, ..abridged(problem) }
}

/// For a problem whose instances are of no use to the module. It lacks even a generator.
const fn name_of(problem: &ProblemSpec) -> ProblemSpec {
    let rules = Rules::new(
        |_| Document::default(),
        |_, _| unreachable!(),
        |_, _| unreachable!(),
        |_, _| unreachable!(),
        |_, _| unreachable!(),
    );
    ProblemSpec { id: problem.id, is_abridged: true, best_known: "", ..ProblemSpec::new(rules) }
}
