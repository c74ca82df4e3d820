//! The paper's three phases: construction, repair, and iterated local search by moves or by an integer programme.

use super::{
    greedy::{CONSTRUCTION, Greedy},
    local_search, perturbation, programme,
    roster::Roster,
    scope::{MOST_SLOTS, Scope},
};
use crate::{
    error::Result,
    model::{
        Effort, Lens, Observer, Param, Params, Progress, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec, Stepper, facts::RefereeFact, line, params_of,
    },
    random::Random,
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "iterated-local-search",
    name: "Iterated local search",
    summary: "Moves referees between two facilities, and then optimises both again, by single moves or by an integer programme.",
    citation: super::CITATION,
    params: &[
        CONSTRUCTION,
        Param::choice("search", "Local search", "mip", &["moves", "mip", "joint-mip"])
            .wording(&[
                ["moves", "replace and swap"],
                ["mip", "MIP for each facility"],
                ["joint-mip", "one MIP for both"],
            ])
            .help("`joint-mip` may also move referees between the two, and is far slower."),
        Param::integer("iterations", "Iterations", 1_000, [0, 1_000_000])
            .help("How many perturbations it tries."),
        Param::integer("nodes", "Node limit", 50, [0, 10_000])
            .help("Of branch and bound, for each integer programme.")
            .advanced(),
        Param::switch("incremental", "Incremental prices", true)
            .help("Off, each move is priced by a sum over all referees: the same steps, but slower.")
            .advanced(),
    ],
    pseudocode: &[
        line(
            "build an assignment greedily, and repair it",
            &["roster-built", "referee-posted", "slot-filled"],
        ),
        line("search each facility, in one of two ways:", &["facility-searched"]),
        line("  by replace and swap moves", &["referee-replaced", "referees-swapped"]),
        line("  or by an integer programme", &["programme-built", "programme-solved"]),
        line("repeat:", &[]),
        line("  move referees between two facilities, and repair", &["referees-moved", "slot-repaired"]),
        line("  search both, and keep the result unless it is worse", &["roster-judged"]),
        line("return the assignment", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    takes_solution: true,
    pace: 3.0,
    presets: &["3phase", "opt3phase", "opt3phase+greedy", "opt3phase+MIP", "opt3phase+greedy+MIP"],
    alias,
    small: Some(SmallExample { example: "village-cup", settings: "iterations=30" }),
    ..SolverSpec::construction(start)
};

fn alias(name: &str) -> Option<Params> {
    Some(params_of(match name.to_ascii_lowercase().as_str() {
        "3phase" => "construction=maximum search=moves incremental=false",
        "opt3phase" => "construction=maximum search=moves",
        "opt3phase+greedy" => "construction=target search=moves",
        "opt3phase+mip" => "construction=maximum search=mip",
        "opt3phase+greedy+mip" => "construction=target search=mip",
        _ => return None,
    }))
}

#[derive(Clone, Copy)]
enum Method {
    Moves { is_incremental: bool },
    Programme { nodes: u64, is_joint: bool },
}

/// An iteration under way.
#[derive(Clone, Copy)]
struct Iteration {
    /// One at each of its facilities.
    slots: [usize; 2],
    perturbed: usize,
    is_repaired: bool,
}

#[derive(Clone)]
struct Search {
    builder: Option<Box<dyn Stepper>>,
    roster: Roster,
    /// The roster as it was last accepted, and its cost.
    accepted: (Solution, usize),
    bound: usize,
    method: Method,
    /// A slot of each scope that is still to be searched, the next one last.
    unsearched: Vec<usize>,
    iteration: Option<Iteration>,
    iterations: u64,
    most_iterations: u64,
    random: Random,
    evaluations: u64,
}

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (settings, mut roster) = (setup.settings, Roster::empty(setup.instance.model()));
    setup.from.into_iter().for_each(|given| roster.load(given));
    let method = match settings.text("search").as_str() {
        "moves" => Method::Moves { is_incremental: settings.is_on("incremental") },
        search => {
            Method::Programme { nodes: settings.count("nodes") as u64, is_joint: search == "joint-mip" }
        }
    };
    let stretches = roster.season.slots_at.iter().flat_map(|own| own.chunks(MOST_SLOTS));
    let search = Search {
        builder: setup.from.is_none().then(|| Greedy::new(setup).boxed()),
        accepted: (roster.solution(), roster.cost),
        bound: roster.season.lower_bound(),
        method,
        unsearched: stretches.map(|stretch| stretch[stretch.len() / 2]).rev().collect(),
        roster,
        iteration: None,
        iterations: 0,
        most_iterations: settings.count("iterations") as u64,
        random: Random::new(setup.seed),
        evaluations: 0,
    };
    Ok(search.boxed())
}

impl Search {
    fn accept(&mut self) {
        self.roster.commit();
        self.accepted = (self.roster.solution(), self.roster.cost);
    }

    fn search(&mut self, slot: usize, lens: &mut Lens) -> RefereeFact {
        let (before, roster) = (self.roster.cost, &mut self.roster);
        let mut scope = Scope::around(roster, slot, &mut self.random);
        let is_joint =
            matches!(self.method, Method::Programme { is_joint: true, .. }) && self.iteration.is_some();
        if let Some(other) = self.unsearched.pop_if(|_| is_joint) {
            scope = scope.join(&Scope::around(roster, other, &mut self.random));
        }
        self.evaluations += 1 + match self.method {
            _ if !scope.can_gain(roster) => 0,
            Method::Moves { is_incremental } => local_search::search(roster, &scope, is_incremental, lens),
            Method::Programme { nodes, .. } => programme::solve(roster, &scope, nodes, lens),
        };
        let Scope { facilities, slots, referees } = scope;
        RefereeFact::FacilitySearched {
            facilities,
            slots: slots.len(),
            referees: referees.len(),
            before,
            after: roster.cost,
        }
    }

    fn perturb(&mut self, lens: &mut Lens) {
        // Exchanges alone would never change how many referees a facility has.
        let is_exchange = self.random.chance(0.7);
        let slots = perturbation::draw(&self.roster, is_exchange, &mut self.random);
        let is_repaired =
            perturbation::relocate(&mut self.roster, slots, is_exchange, &mut self.random, lens);
        self.unsearched = if is_repaired { vec![slots[1], slots[0]] } else { Vec::new() };
        self.iteration = Some(Iteration { slots, perturbed: self.roster.cost, is_repaired });
        self.evaluations += 1;
    }

    fn judge(&mut self, Iteration { slots, perturbed, is_repaired }: Iteration) -> RefereeFact {
        let (before, after) = (self.accepted.1, is_repaired.then_some(self.roster.cost));
        match after {
            Some(after) if after <= before => self.accept(),
            _ => self.roster.undo_to(0),
        }
        self.iterations += 1;
        let facilities = slots.map(|slot| self.roster.season.slots[slot].facility);
        RefereeFact::RosterJudged { iteration: self.iterations, facilities, before, perturbed, after }
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            let is_given = self.builder.is_none();
            if let Some(builder) = &mut self.builder {
                if observer.inside().follow(&mut **builder) == Progress::Working {
                    return Progress::Working;
                }
                self.roster.load(&builder.solution());
            }
            (self.builder, self.evaluations) = (None, 1);
            self.accept();
            observer.step(|| RefereeFact::RosterBuilt { is_given, bound: self.bound });
            if self.roster.referee_of.contains(&None) {
                return Progress::Done;
            }
        } else if let Some(slot) = self.unsearched.pop() {
            if self.iteration.is_some() {
                let (mut lens, before) = (observer.inside(), self.roster.cost);
                let fact = self.search(slot, &mut lens.inside());
                if self.roster.cost < self.accepted.1.min(before) {
                    lens.note_record();
                }
                lens.step(|| (fact, self.roster.scene()));
                return Progress::Working;
            }
            let fact = self.search(slot, &mut observer.inside());
            self.accept();
            observer.step(|| fact);
        } else if let Some(iteration) = self.iteration.take() {
            let fact = self.judge(iteration);
            observer.step(|| fact);
        } else {
            self.perturb(&mut observer.inside());
            return Progress::Working;
        }
        Progress::until(
            self.accepted.1 == self.bound
                || (self.unsearched.is_empty() && self.iterations == self.most_iterations),
        )
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.accepted.1 as f64
    }

    fn lower_bound(&self) -> Option<f64> {
        (self.evaluations > 0).then_some(self.bound as f64)
    }

    fn solution(&self) -> Solution {
        self.accepted.0.clone()
    }

    fn bytes(&self) -> usize {
        2 * self.roster.bytes()
    }
}
