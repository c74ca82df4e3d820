//! The paper's relay hybrid: SMS-EMOA, and then the gradient. Each of the two alone is the relay with an extreme handover.

use super::{ascent::Ascent, evolution::Evolution, population::Search};
use crate::{
    model::{
        Effort, Line, Observer, Param, Progress, Scene, Settings, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec, Start, Stepper, line,
    },
    run::Solver,
};

const CROSSOVER: Param = Param::number("crossover", "Crossover index", 15.0, [0.0, 100.0], 1.0)
    .help("The larger, the nearer a child is to its parents.")
    .advanced();
const MUTATION: Param = Param::number("mutation", "Mutation index", 20.0, [0.0, 100.0], 1.0)
    .help("The larger, the smaller a mutation.")
    .advanced();
const ENDS: Param = Param::switch("ends", "Always keep both ends", true)
    .help("If off, the reference point says what they add.");
const PENALTY: Param =
    Param::switch("penalty", "Penalise dominated points", true).help("If off, nothing moves them.");
const TAU: Param = Param::number("tau", "Stride reduction τ", 0.1, [0.01, 0.9], 0.01);
const ACCURACY: Param = Param::integer("accuracy", "Line search digits", 6, [1, 15])
    .help("With 6, it ends once the stride is down to a millionth.")
    .advanced();

pub const SCATTER: Line = line("start with μ random points", &["points-scattered"]);
pub const BREED: Line = line("  breed a child of two random points", &["point-bred"]);
pub const RANK: Line = line("  peel off layers of non-dominated points", &["points-ranked"]);
pub const DISCARD: Line = line("  discard the last layer's point that adds least", &["point-replaced"]);
const AIM: Line = line("  take the hypervolume's gradient d", &["gradient-taken", "point-pulled"]);
const SEARCH: Line = line("  from the stride α = 1 down:", &["line-searched"]);
const STRIDE: Line = line("    move by α·d or −α·d if better; else α ← τ·α", &["stride-tried"]);
pub const RETURN: Line = line("return the best points", &["finished"]);

pub static SMS_EMOA: SolverSpec = SolverSpec {
    id: "sms-emoa",
    name: "SMS-EMOA",
    summary: "Evolution, one child at a time. The point that adds least to the hypervolume makes room.",
    params: &[ENDS, CROSSOVER, MUTATION],
    pseudocode: &[SCATTER, line("repeat:", &[]), BREED, RANK, DISCARD, RETURN],
    pace: 10.0,
    ..search(10_000, "", |setup| Ok(start(setup, Some((evolution(setup.settings), u64::MAX)), None)))
};

pub static GRADIENT: SolverSpec = SolverSpec {
    id: "gradient",
    name: "Gradient ascent",
    summary: "Moves all points at once, the way in which the hypervolume grows fastest.",
    params: &[PENALTY, TAU, ACCURACY],
    pseudocode: &[SCATTER, line("until nothing moves:", &[]), AIM, SEARCH, STRIDE, RETURN],
    group: SolverGroup::Improvement,
    ..search(200_000, "", |setup| Ok(start(setup, None, Some(Ascent::new(setup.settings)))))
};

pub static RELAY: SolverSpec = SolverSpec {
    id: "relay",
    name: "Relay hybrid",
    summary: "Evolution finds the front, and then hands its points to the gradient for the last digits.",
    params: &[
        Param::integer("handover", "Hand over after", 1_000, [0, 1_000_000]).help("So many evaluations."),
        PENALTY,
        ENDS,
        TAU,
        ACCURACY,
        CROSSOVER,
        MUTATION,
    ],
    pseudocode: &[
        SCATTER,
        line("until the handover:", &[]),
        BREED,
        RANK,
        DISCARD,
        line("until nothing moves:", &[]),
        AIM,
        SEARCH,
        STRIDE,
        RETURN,
    ],
    pace: 10.0,
    ..search(200_000, "handover=20", |setup| {
        let first_leg = (evolution(setup.settings), setup.settings.count("handover") as u64);
        Ok(start(setup, Some(first_leg), Some(Ascent::new(setup.settings))))
    })
};

pub const fn search(evaluations: u64, settings: &'static str, start: Start) -> SolverSpec {
    SolverSpec {
        citation: "Emmerich, Deutz and Beume (2007), in Hybrid Metaheuristics, LNCS 4771.",
        max_nodes: super::MOST_POINTS,
        randomised: true,
        effort: Effort::Budget { evaluations },
        group: SolverGroup::Metaheuristic,
        takes_solution: true,
        pace: 1.5,
        small: Some(SmallExample { example: "straight-front", settings }),
        ..SolverSpec::construction(start)
    }
}

fn evolution(settings: &Settings) -> Evolution {
    Evolution {
        crossover_index: settings.number(CROSSOVER.key),
        mutation_index: settings.number(MUTATION.key),
        keeps_ends: settings.is_on(ENDS.key),
    }
}

fn start(setup: &Setup, first_leg: Option<(Evolution, u64)>, ascent: Option<Ascent>) -> Box<dyn Stepper> {
    Relay { search: Search::new(setup), first_leg, ascent }.boxed()
}

#[derive(Clone)]
struct Relay {
    search: Search,
    /// With the evaluations at which it hands over.
    first_leg: Option<(Evolution, u64)>,
    ascent: Option<Ascent>,
}

impl Solver for Relay {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Self { search, first_leg, ascent } = self;
        if search.evaluations == 0 {
            search.scatter(observer);
        } else if let Some((evolution, _)) = first_leg.filter(|&(_, handover)| search.evaluations < handover)
        {
            let (fact, _) = evolution.generation(search, &mut observer.inside());
            observer.step(|| fact);
        } else {
            return ascent.as_mut().map_or(Progress::Done, |ascent| ascent.advance(search, observer));
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.search.evaluations
    }

    fn cost(&self) -> f64 {
        self.search.best_area
    }

    fn solution(&self) -> Solution {
        self.search.best.solution()
    }

    fn scene(&self) -> Scene {
        self.search.scene()
    }

    fn bytes(&self) -> usize {
        self.search.bytes()
    }
}
