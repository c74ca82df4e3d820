//! Descent: make a move that gains, the best or the first that is met, until there is none.

use super::{
    Plan,
    neighbourhood::Neighbourhood,
    scan::Scan,
    shortlist::{Entry, Veto},
    start::Start,
};
use crate::{
    model::{
        Effort, Fact, Observer, Param, Progress, Scene, Settings, Solution, SolverGroup, SolverSpec, Stepper,
        facts::RouteSearchFact, line,
    },
    run::Solver,
};

pub const IMPROVEMENT: Param = Param::choice("improvement", "Improvement", "best", &["best", "first"]).help(
    "Make the best of all moves, or the first that gains. On hundreds of nodes, the first is much faster.",
);

pub const fn spec(start: crate::model::Start) -> SolverSpec {
    SolverSpec {
        id: "local-search",
        name: "Local search",
        pseudocode: const {
            &[
                line("start from a solution", &["search-begun"]),
                line("repeat:", &[]),
                line("  price the moves of one stop after another", &["moves-priced"]),
                line("  if one gains: make the best, or the first", &["move-made"]),
                line("  else: stop at this local optimum", &["local-optimum"]),
                line("return the solution", &["finished"]),
            ]
        },
        effort: Effort::Search,
        group: SolverGroup::Improvement,
        takes_solution: true,
        pace: 1.5,
        ..SolverSpec::construction(start)
    }
}

pub fn takes_first(settings: &Settings) -> bool {
    settings.text(IMPROVEMENT.key) == "first"
}

pub fn start(plan: Plan, neighbourhood: Neighbourhood, start: Start, takes_first: bool) -> Box<dyn Stepper> {
    Descent { scan: Scan::new(plan, neighbourhood, start), takes_first, preferred: None }.boxed()
}

const NO_VETO: Veto = &|_, _, _| None;

#[derive(Clone)]
struct Descent {
    scan: Scan,
    takes_first: bool,
    preferred: Option<Entry>,
}

impl Descent {
    /// From the scan as it stands before the move.
    fn move_made(&self, scan: &Scan, taken: Entry) -> RouteSearchFact {
        let routes = taken.candidate.apply(&scan.plan).into_iter().map(|(_, stops)| stops);
        RouteSearchFact::MoveMade {
            taken: taken.priced(&scan.plan),
            rivals: scan.shortlist.priced(&scan.plan, 1),
            of: scan.shortlist.offered,
            is_first: self.takes_first,
            routes: routes.filter(|stops| !stops.is_empty()).collect(),
        }
    }

    /// The move that is due, if this piece of work has found it.
    fn seek(&mut self, observer: &mut Observer) -> Option<Entry> {
        if self.scan.is_complete() {
            self.scan.shortlist.best().filter(|best| best.gains(&self.scan.plan))
        } else {
            self.scan.examine(self.takes_first, NO_VETO, &mut observer.inside())
        }
    }

    fn next_move(&self) -> Option<Entry> {
        let mut ahead = self.clone();
        loop {
            let was_complete = ahead.scan.is_complete();
            let found = ahead.seek(&mut Observer::deaf());
            if found.is_some() || was_complete {
                return found;
            }
        }
    }
}

impl Solver for Descent {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.scan.has_begun() {
            self.scan.begin(observer);
            return Progress::Working;
        }
        let was_complete = self.scan.is_complete();
        if let Some(taken) = self.preferred.take().or_else(|| self.seek(observer)) {
            let before = self.scan.make(taken.candidate);
            let lens = &mut observer.inside();
            lens.note_record();
            lens.step(|| (self.move_made(&before, taken), self.scan.inner_scene()));
            observer.step(|| self.move_made(&before, taken));
        } else if was_complete {
            let Scan { plan, shortlist, neighbourhood, .. } = &self.scan;
            observer.step(|| RouteSearchFact::LocalOptimum {
                moves: shortlist.priced(plan, 0),
                of: shortlist.offered,
                operators: neighbourhood.operators.clone(),
            });
            return Progress::Done;
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.scan.evaluations
    }

    fn cost(&self) -> f64 {
        self.scan.cost()
    }

    fn solution(&self) -> Solution {
        self.scan.solution()
    }

    fn scene(&self) -> Scene {
        self.scan.scene()
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = self.scan.best_with(edge, NO_VETO);
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let (plan, best) = (&self.scan.plan, self.scan.best_with(edge, NO_VETO)?);
        let has_edge = |entry: &Entry| {
            entry.candidate.edges(plan)[1].iter().any(|&[a, b]| [a, b] == edge || [b, a] == edge)
        };
        let made = if self.takes_first {
            self.next_move().filter(has_edge)
        } else {
            Some(best).filter(|best| best.breach.is_none() && best.gains(plan))
        };
        let refusal = || RouteSearchFact::MoveNotMade { guess: best.priced(plan) };
        Some(made.map_or_else(refusal, |taken| self.move_made(&self.scan, taken)).into())
    }
}
