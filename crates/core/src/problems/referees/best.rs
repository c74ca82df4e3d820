//! `best`: annealing over replace moves, swaps and moves between facilities, which stops when it meets the lower bound.

use super::{greedy, local_search, perturbation, roster::Roster};
use crate::{
    error::Result,
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Line, Observer, Progress, Scene, Setup, SmallExample, Solution, SolverSpec, Stepper, line},
    random::Random,
    run::Solver,
};

const PSEUDOCODE: &[Line] = &annealing::pseudocode_around![
    line("    replace a slot's referee, or swap two", &["referee-replaced", "referees-swapped"]),
    line("    or move referees between facilities, and repair", &["referees-moved", "slot-repaired"]),
];

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Annealing over replace moves, swaps and moves between facilities. It stops if it meets the lower bound.",
    citation: "Simulated annealing, with the moves of Duarte, Ribeiro and Urrutia (2007).",
    pseudocode: PSEUDOCODE,
    small: Some(SmallExample { example: "village-cup", settings: "" }),
    ..annealing::best(3_000_000, start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let roster = Roster::empty(setup.instance.model());
    let bound = roster.season.lower_bound() as f64;
    Ok(Bounded { annealing: annealing::start(&greedy::SOLVER, setup, RosterMoves(roster))?, bound }.boxed())
}

#[derive(Clone)]
struct RosterMoves(Roster);

impl RosterMoves {
    /// Changes the roster, and returns whether it is whole. None if the move does not exist.
    fn propose(&mut self, random: &mut Random, lens: &mut MoveLens) -> Option<bool> {
        let roster = &mut self.0;
        let share = random.unit();
        if share < 0.02 {
            let is_exchange = share < 0.014;
            lens.name(if is_exchange { "exchange" } else { "transfer" });
            let slots = perturbation::draw(roster, is_exchange, random);
            return Some(perturbation::relocate(roster, slots, is_exchange, random, lens));
        }
        let slot = random.below(roster.referee_of.len());
        let neighbours = &roster.season.slots_at[roster.season.slots[slot].facility];
        let other = neighbours[random.below(neighbours.len())];
        // Only a draw among all referees can find an idle one.
        let is_from_all = share < 0.25;
        let taker = if is_from_all { random.below(roster.duties.len()) } else { roster.referee_of[other]? };
        let referees = [roster.referee_of[slot]?, taker];
        lens.name("replace");
        if share < 0.8 && roster.can_take(taker, slot) {
            local_search::replace(roster, slot, referees, lens);
        } else if !is_from_all && local_search::can_swap(roster, [slot, other], referees) {
            lens.name("swap");
            local_search::swap(roster, [slot, other], referees, lens);
        } else {
            return None;
        }
        Some(true)
    }
}

impl Moves for RosterMoves {
    fn least_nodes(&self) -> usize {
        2
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.0.load(solution);
        // A change is a multiple of 2, and most moves make none, so there is little need to climb.
        Schedule { hot: 0.15, cold: 0.1, rounds: [100, 20_000], mild_rounds: 0 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let before = self.0.cost as f64;
        let is_whole = self.propose(random, lens)?;
        let change = self.0.cost as f64 - before;
        lens.priced(change, || self.0.solution());
        let is_kept = is_whole && change <= allowance;
        if is_kept {
            self.0.commit()
        } else {
            self.0.undo_to(0)
        }
        is_kept.then_some(change)
    }

    fn cost(&self) -> f64 {
        self.0.cost as f64
    }

    fn solution(&self) -> Solution {
        self.0.solution()
    }

    fn bytes(&self) -> usize {
        self.0.bytes()
    }
}

/// Ends the annealing at the lower bound, or at once if the construction has failed.
#[derive(Clone)]
struct Bounded {
    annealing: Box<dyn Stepper>,
    bound: f64,
}

impl Solver for Bounded {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let progress = self.annealing.advance(observer);
        let has_failed = self.evaluations() == 1 && super::shortfall(&self.solution()).is_some();
        // Only at the end of a stage, so that the move that reached the bound can be looked at.
        Progress::until(
            progress == Progress::Done || has_failed || (observer.stepped && self.cost() <= self.bound),
        )
    }

    fn evaluations(&self) -> u64 {
        self.annealing.evaluations()
    }

    fn cost(&self) -> f64 {
        self.annealing.cost()
    }

    fn lower_bound(&self) -> Option<f64> {
        (self.evaluations() > 0).then_some(self.bound)
    }

    fn solution(&self) -> Solution {
        self.annealing.solution()
    }

    fn scene(&self) -> Scene {
        self.annealing.scene()
    }

    fn bytes(&self) -> usize {
        self.annealing.bytes()
    }

    fn helpers_wanted(&self) -> usize {
        self.annealing.helpers_wanted()
    }

    fn work_out(&self, errand: &str) -> Option<String> {
        self.annealing.work_out(errand)
    }
}
