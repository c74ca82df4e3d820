//! The exact local search: an integer programme fills the slots of a scope afresh.
//!
//! It differs from the paper's model in three ways. All slots are filled, so the games beyond targets and those short of them
//! differ by a constant, and only the first are counted. There is one row for each referee and start time, which is far tighter
//! than one for each pair of slots. And a referee who could work at both facilities gets a binary that chooses one: the paper
//! leaves that rule out.

use super::{roster::Roster, scope::Scope};
use crate::model::{Lens, facts::RefereeFact};
use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

/// The binary that gives a slot to a referee.
#[derive(Clone, Copy)]
struct Choice {
    slot: usize,
    referee: usize,
    variable: Variable,
}

struct Programme {
    problem: Problem,
    choices: Vec<Choice>,
    /// The assignment from before, as values of all variables.
    start: Vec<(Variable, f64)>,
    ties: usize,
    rows: usize,
}

impl Programme {
    fn variable(&mut self, cost: f64, most: usize, start: usize) -> Variable {
        let variable = self.problem.add_integer_var(cost, (0, most as i32));
        self.start.push((variable, start as f64));
        variable
    }

    fn row(
        &mut self,
        choices: &[Choice],
        other: Option<(Variable, f64)>,
        comparison: ComparisonOp,
        bound: f64,
    ) {
        let terms: Vec<_> = choices.iter().map(|choice| (choice.variable, 1.0)).chain(other).collect();
        self.problem.add_constraint(terms, comparison, bound);
        self.rows += 1;
    }

    /// `had` are the referee's slots among those that the roster now has empty.
    fn add_referee(&mut self, roster: &Roster, scope: &Scope, referee: usize, had: &[usize]) {
        let (slots, details) = (&roster.season.slots, &roster.season.referees[referee]);
        let open = scope.slots.iter().filter(|&&slot| roster.can_take(referee, slot));
        let own: Vec<_> = open
            .map(|&slot| Choice {
                slot,
                referee,
                variable: self.variable(0.0, 1, had.contains(&slot).into()),
            })
            .collect();
        let Some(first) = own.first().map(|choice| slots[choice.slot].facility) else { return };
        let room = details.maximum - roster.duties[referee].len();
        let wanted = details.target.saturating_sub(roster.duties[referee].len());
        let beyond = self.variable(1.0, room - wanted, had.len().saturating_sub(wanted));
        // The bound on `beyond` is what keeps the maximum.
        self.row(&own, Some((beyond, -1.0)), ComparisonOp::Le, wanted as f64);

        let has_two = own.iter().any(|choice| slots[choice.slot].facility != first);
        let is_at_first = has_two
            .then(|| self.variable(0.0, 1, had.iter().all(|&slot| slots[slot].facility == first).into()));
        self.ties += usize::from(has_two);
        for (place, choice) in own.iter().enumerate() {
            let this = &slots[choice.slot];
            let is_running = |other: &&Choice| {
                let other = &slots[other.slot];
                other.facility == this.facility && (other.start..other.end).contains(&this.start)
            };
            if own[..place].iter().filter(is_running).any(|other| slots[other.slot].start == this.start) {
                continue;
            }
            let running: Vec<_> = own.iter().filter(is_running).copied().collect();
            match is_at_first {
                Some(tie) if this.facility == first => {
                    self.row(&running, Some((tie, -1.0)), ComparisonOp::Le, 0.0)
                }
                Some(tie) => self.row(&running, Some((tie, 1.0)), ComparisonOp::Le, 1.0),
                None if running.len() > 1 => self.row(&running, None, ComparisonOp::Le, 1.0),
                None => {}
            }
        }
        self.choices.extend(own);
    }
}

/// Never leaves the roster worse. Only `nodes` limits it, so that no clock bears on a run. Returns the pivots that it took.
pub fn solve(roster: &mut Roster, scope: &Scope, nodes: u64, lens: &mut Lens) -> u64 {
    let (mark, before) = (roster.mark(), roster.cost);
    let slots_of = |&referee: &usize| {
        scope.slots.iter().copied().filter(|&slot| roster.referee_of[slot] == Some(referee)).collect()
    };
    let had: Vec<Vec<_>> = scope.referees.iter().map(slots_of).collect();
    scope.slots.iter().for_each(|&slot| roster.set(slot, None));

    let problem = Problem::new(OptimizationDirection::Minimize);
    let mut programme = Programme { problem, choices: Vec::new(), start: Vec::new(), ties: 0, rows: 0 };
    for (&referee, had) in scope.referees.iter().zip(&had) {
        programme.add_referee(roster, scope, referee, had);
    }
    for &slot in &scope.slots {
        let takers: Vec<_> = programme.choices.iter().filter(|choice| choice.slot == slot).copied().collect();
        programme.row(&takers, None, ComparisonOp::Eq, 1.0);
    }
    let Programme { problem, choices, start, ties, rows } = programme;
    lens.step(|| {
        let (slots, referees, binaries) = (scope.slots.clone(), scope.referees.len(), choices.len());
        (RefereeFact::ProgrammeBuilt { slots, referees, binaries, ties, rows }, roster.scene())
    });

    let mut options = SolveOptions::default();
    (options.node_limit, options.warm_start) = (Some(nodes), Some(start));
    let outcome = problem.solve_with(options).ok();
    if let Some(solution) = outcome.as_ref().and_then(|outcome| outcome.solution()) {
        for choice in choices.iter().filter(|choice| solution.var_value(choice.variable) > 0.5) {
            debug_assert!(roster.can_take(choice.referee, choice.slot), "the programme has broken a rule");
            roster.set(choice.slot, Some(choice.referee));
        }
    }
    if roster.cost > before || scope.slots.iter().any(|&slot| roster.referee_of[slot].is_none()) {
        roster.undo_to(mark);
    }
    let (nodes, pivots) = outcome
        .as_ref()
        .map_or((0, 0), |outcome| (outcome.stats().nodes_solved, outcome.stats().lp_iterations));
    lens.step(|| {
        let is_optimal = outcome.is_some_and(|outcome| outcome.is_optimal());
        let changed = roster.changed_since(mark);
        (
            RefereeFact::ProgrammeSolved { changed, nodes, pivots, is_optimal, before, after: roster.cost },
            roster.scene(),
        )
    });
    pivots
}
