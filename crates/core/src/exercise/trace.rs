//! A student's guesses at a solver's moves, one after another.

use super::moves::{Move, has_close_runner_up, has_moves};
use crate::{
    error::Result,
    model::{Fact, Instance},
    run::{Attention, Frame, Run, RunOptions},
};
use serde::Serialize;

/// A run that waits for a guess at its next move. After a mistake it goes on with its own move, and after a tie with
/// the student's, so that what follows is judged as if the solver had settled the tie their way.
pub struct Trace {
    run: Run,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct JudgedMove {
    pub guess: [usize; 2],
    pub is_right: bool,
    /// The solver's own move.
    pub model: [usize; 2],
    /// Whether the guess is another move that is just as good, and whether the run has then taken it.
    pub is_tie: bool,
    pub is_followed: bool,
    /// The step that was made, with its number and the cost after it.
    pub fact: Fact,
    pub step: u64,
    pub cost: f64,
    /// What the solver would have said of a wrong guess, if the edge was open to it.
    pub weighed: Option<Fact>,
}

/// The solver's next move, with the run just before and after it.
struct Upcoming {
    before: Run,
    after: Run,
    fact: Fact,
    own: Move,
}

fn move_of(run: &Run, fact: &Fact) -> Option<Move> {
    Move::of(fact, run.instance().document().depot)
}

/// Goes past refusals and set-up.
fn upcoming(run: &Run) -> Option<Upcoming> {
    let mut after = has_moves(run.solver()).then(|| run.fork())?;
    loop {
        let before = after.fork();
        let fact = after.work(Attention::Facts, None).fact?;
        if let Some(own) = move_of(&after, &fact) {
            return Some(Upcoming { before, after, fact, own });
        }
    }
}

impl Upcoming {
    fn weigh(&self, edge: [usize; 2]) -> Option<Move> {
        move_of(&self.before, &self.before.weigh(edge)?)
    }

    /// The run after it has settled a tie by this edge, if it can.
    fn follow(&self, edge: [usize; 2]) -> Option<Self> {
        let mut run = self.before.fork();
        run.prefer(edge);
        upcoming(&run).filter(|taken| taken.own.has(edge))
    }
}

impl Trace {
    /// It waits just before the first move after `step`.
    pub fn start(instance: &Instance, options: &RunOptions, step: u64) -> Result<Self> {
        let mut run = Run::start(instance, options, || 0.0)?;
        while has_moves(run.solver()) && run.steps() < step && run.end().is_none() {
            run.work(Attention::Silent, None);
        }
        Ok(Self { run: upcoming(&run).map_or(run, |next| next.before) })
    }

    pub fn fork(&self) -> Self {
        Self { run: self.run.fork() }
    }

    /// The state that the next guess starts from.
    pub fn picture(&self) -> Frame {
        self.run.picture()
    }

    pub fn is_over(&self) -> bool {
        upcoming(&self.run).is_none()
    }

    /// None if the solver has no move left.
    pub fn judge(&mut self, guess: [usize; 2]) -> Option<JudgedMove> {
        let next = upcoming(&self.run)?;
        let (model, is_own) = (next.own.edges[0], next.own.has(guess));
        // The order of two clicks says nothing of a direction.
        let ties = |edge: &[usize; 2]| next.weigh(*edge).is_some_and(|other| other.ties_with(&next.own));
        let tie = [guess, [guess[1], guess[0]]].into_iter().filter(|_| !is_own).find(ties);
        let is_right = is_own || tie.is_some();
        let weighed =
            (!is_right).then(|| self.run.weigh(guess).or_else(|| next.before.weigh(guess))).flatten();
        let followed = tie.and_then(|edge| next.follow(edge));
        let (is_tie, is_followed) = (tie.is_some(), followed.is_some());
        let Upcoming { after, fact, .. } = followed.unwrap_or(next);
        self.run = after;
        let (step, cost) = (self.run.steps(), self.run.cost());
        Some(JudgedMove { guess, is_right, model, is_tie, is_followed, fact, step, cost, weighed })
    }

    /// Judges guesses in turn, as far as there are moves.
    pub fn judge_all(&mut self, guesses: &[[usize; 2]]) -> Vec<JudgedMove> {
        guesses.iter().map_while(|&guess| self.judge(guess)).collect()
    }

    /// How many moves the solver has left, counted up to `most`.
    pub fn moves_left(&self, most: usize) -> usize {
        self.ahead().take(most).count()
    }

    /// The solver's own next moves, so many at most.
    pub(super) fn moves(&self, count: usize) -> Vec<Move> {
        self.ahead().take(count).map(|next| next.own).collect()
    }

    /// The numbers of their steps.
    pub(super) fn steps(&self, count: usize) -> Vec<u64> {
        self.ahead().take(count).map(|next| next.after.steps()).collect()
    }

    /// How many of those have a rival that is as good or nearly so. For a construction, O(n²) weighings a move.
    pub(super) fn close_calls(&self, count: usize) -> usize {
        let nodes = self.run.instance().nodes();
        let is_close_call = |next: &Upcoming| {
            if let Some(is_close) = has_close_runner_up(&next.fact) {
                return is_close;
            }
            let mut others =
                (0..nodes).flat_map(|a| (0..a).map(move |b| [b, a])).filter(|&edge| !next.own.has(edge));
            others.any(|edge| next.weigh(edge).is_some_and(|other| other.nearly_ties_with(&next.own)))
        };
        self.ahead().take(count).filter(is_close_call).count()
    }

    fn ahead(&self) -> impl Iterator<Item = Upcoming> {
        std::iter::successors(upcoming(&self.run), |last| upcoming(&last.after))
    }
}
