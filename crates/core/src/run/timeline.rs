//! Goes to any step of a run, either way, by checkpoints and replay under a fixed memory cap.

use super::{
    Frame, InnerPlace, Run,
    driver::{Attention, Position},
    inside::{Opened, no_such_step},
};
use crate::{
    error::Result,
    limits,
    model::{Effort, Fact, Recording},
};
use serde::Serialize;

const CHECKPOINT_BYTES: usize = 96 << 20;
const CHECKPOINTS: usize = 256;
/// A few more follow the playhead, so that a step back is quick however far apart the others lie.
/// They must reach back to the step on screen, which a playing run has already left behind.
const TRAILING: usize = 6;
const TRAILING_BYTES: usize = 64 << 20;
const TRAILING_SECONDS: f64 = 0.03;
/// In a large instance a copy takes as long as thousands of a construction's steps, so fewer are made.
const LARGE_SPACING: u64 = 8_192;
const LARGE_TRAILING_SECONDS: f64 = 0.15;
/// A step that is under way when time is up gets this long to end, since only a whole step can be returned to.
const GRACE_SECONDS: f64 = 0.008;
/// What any solver is assumed to hold for each node, on top of what it declares.
const BYTES_PER_NODE: usize = 128;
/// A page of inner steps is as long as scenes of so many nodes in all allow, within these bounds.
const NODES_A_PAGE: u64 = 20_000;
const PAGE_LENGTHS: [u64; 2] = [8, 128];
const TRACE_POINTS: usize = 1_024;

pub struct Timeline {
    run: Run,
    /// By rising step. The first is step 0; the others are at multiples of `spacing`.
    checkpoints: Vec<Position>,
    spacing: u64,
    /// The latest last, with the seconds of work since it.
    trailing: Vec<Position>,
    untrailed: f64,
    trailing_seconds: f64,
    /// The fact of the current step, if it was heard.
    fact: Option<Fact>,
    trace: Vec<TracePoint>,
    trace_spacing: u64,
    frontier: u64,
    length: Option<u64>,
    /// The step that was opened last, and the page of inner steps that was last looked at.
    opened: Option<Opened>,
    page: Option<Recording>,
}

/// A point of the cost curve.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TracePoint {
    pub step: u64,
    pub evaluations: u64,
    pub cost: f64,
    #[serde(rename = "lowerBound")]
    pub lower_bound: Option<f64>,
}

impl Timeline {
    /// Takes over a run that has not stepped yet.
    pub fn new(run: Run) -> Self {
        let checkpoints = vec![run.position.clone()];
        let is_large = run.instance().nodes() > limits::NODES;
        Self {
            spacing: if is_large && run.solver().effort == Effort::Construction { LARGE_SPACING } else { 1 },
            trailing_seconds: if is_large { LARGE_TRAILING_SECONDS } else { TRAILING_SECONDS },
            run,
            checkpoints,
            trailing: Vec::new(),
            untrailed: 0.0,
            fact: None,
            trace: Vec::new(),
            trace_spacing: 1,
            frontier: 0,
            length: None,
            opened: None,
            page: None,
        }
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// For [`Run::hire`] and what goes with it. A run that is stepped through this leaves the timeline wrong.
    pub fn run_mut(&mut self) -> &mut Run {
        &mut self.run
    }

    pub fn trace(&self) -> &[TracePoint] {
        &self.trace
    }

    /// Moves towards a step, or the last one if there are fewer, for about `seconds` at most.
    /// Returns whether it has arrived; if not, call again.
    pub fn seek(&mut self, step: u64, seconds: f64) -> bool {
        let mut now = (self.run.clock)();
        let deadline = now + seconds;
        let target = step.min(self.length.unwrap_or(u64::MAX));
        if self.is_at(target) {
            return true;
        }
        let nearest = self.checkpoint_before(target);
        if self.run.steps() >= target || nearest.steps > self.run.steps() {
            self.run.position = nearest.clone();
            (self.fact, self.untrailed) = (None, 0.0);
        }
        // A step that outlasts a call ends the next one, so that each slow step is seen.
        let is_slow = !self.run.position.settled;
        while self.run.steps() < target && self.run.end().is_none() {
            // Listening costs little next to a frame, and spares a replay when time runs out here.
            let listening = self.run.steps() + 1 == target || self.run.steps() >= self.frontier;
            let attention = if listening { Attention::Facts } else { Attention::Passing };
            let worked = self.run.work(attention, Some(deadline + GRACE_SECONDS));
            let before = std::mem::replace(&mut now, (self.run.clock)());
            self.untrailed += now - before;
            if worked.stepped {
                self.fact = worked.fact;
                self.record();
                self.trail();
            }
            if now >= deadline || is_slow || self.run.crew.needs_caller() {
                break;
            }
        }
        self.is_at(target.min(self.length.unwrap_or(u64::MAX)))
    }

    /// Steps forwards until the cost is better than this one or the run is over, for about `seconds` at most.
    /// Returns whether it has arrived; if not, call again.
    pub fn seek_below(&mut self, cost: f64, seconds: f64) -> bool {
        let deadline = (self.run.clock)() + seconds;
        loop {
            let has_arrived = self.seek(self.run.steps() + 1, deadline - (self.run.clock)());
            let is_better = self.run.instance().problem().sense.is_better(self.run.cost(), cost);
            if has_arrived && (self.run.end().is_some() || is_better) {
                return true;
            }
            if (self.run.clock)() >= deadline || self.run.crew.needs_caller() {
                return false;
            }
        }
    }

    /// A step must be replayed to be heard, so the checkpoint lies strictly before it.
    fn checkpoint_before(&self, step: u64) -> &Position {
        let earlier = self.checkpoints.iter().chain(&self.trailing).filter(|saved| saved.steps < step);
        earlier.max_by_key(|saved| saved.steps).unwrap_or(&self.checkpoints[0])
    }

    fn is_at(&self, step: u64) -> bool {
        self.run.steps() == step && self.run.position.settled && (step == 0 || self.fact.is_some())
    }

    pub fn frame(&self) -> Result<Frame> {
        Ok(Frame {
            step: self.run.steps(),
            frontier: self.frontier,
            length: self.length,
            fact: self.fact.clone(),
            opens: self.fact.is_some() && self.run.position.opens,
            settled: self.is_at(self.run.steps()),
            cost: self.run.position.solver.cost(),
            lower_bound: self.run.position.solver.lower_bound(),
            evaluations: self.run.evaluations(),
            outcome: self.run.end().map(|_| self.run.outcome()).transpose()?,
            ..Frame::showing(&self.run.scene(), self.run.instance())
        })
    }

    /// A step within the current one: `[3, 5]` is the fifth within its third. A last number that is too high
    /// stands for the last step there. The timeline does not move.
    pub fn frame_inside(&mut self, path: &[u64]) -> Result<Frame> {
        let (outer, instance) = (self.frame()?, self.run.instance().clone());
        let Some((&wanted, holder)) = path.split_last() else { return Ok(outer) };
        let missing = || no_such_step(outer.step, path);
        let outer_fact = outer.fact.filter(|_| outer.opens && wanted > 0).ok_or_else(missing)?;
        let length = self.page_with(holder, wanted)?.length();
        let number = wanted.min(length);
        let page = self.page_with(holder, number.max(1))?;
        let step = number
            .checked_sub(page.page.start)
            .and_then(|place| page.steps.get(place as usize))
            .ok_or_else(missing)?;
        let place = InnerPlace {
            path: [holder, &[number]].concat(),
            trail: [&[outer_fact], &page.trail[..]].concat(),
            length,
            records: page.records.clone(),
        };
        Ok(Frame {
            step: outer.step,
            frontier: outer.frontier,
            length: outer.length,
            fact: Some(step.fact.clone()),
            opens: step.opens,
            inside: Some(place),
            cost: outer.cost,
            lower_bound: outer.lower_bound,
            evaluations: outer.evaluations,
            ..Frame::showing(&step.scene, &instance)
        })
    }

    /// The page that holds an inner step of the current step, replayed unless it is the one at hand.
    fn page_with(&mut self, holder: &[u64], number: u64) -> Result<&Recording> {
        let step = self.run.steps();
        let opened = match self.opened.take() {
            Some(opened) if opened.step == step => opened,
            _ => {
                self.page = None;
                Opened::from_checkpoint(&mut self.checkpoint_before(step).clone(), step)
            }
        };
        let opened = self.opened.insert(opened);
        let page = match self.page.take() {
            Some(page) if page.path == holder && page.page.contains(&number) => page,
            _ => {
                let size = (NODES_A_PAGE / self.run.instance().nodes() as u64)
                    .clamp(PAGE_LENGTHS[0], PAGE_LENGTHS[1]);
                let first = (number - 1) / size * size + 1;
                opened.record(holder, first..first.saturating_add(size))?
            }
        };
        Ok(self.page.insert(page))
    }

    fn record(&mut self) {
        let step = self.run.steps();
        if step <= self.frontier {
            return;
        }
        self.frontier = step;
        self.length = self.run.end().map(|_| step);
        self.extend_trace(TracePoint {
            step,
            evaluations: self.run.evaluations(),
            cost: self.run.position.solver.cost(),
            lower_bound: self.run.position.solver.lower_bound(),
        });
        // Step 1 follows the set-up, which is the slowest thing to repeat.
        if step == 1 || step.is_multiple_of(self.spacing) {
            self.save_checkpoint();
        }
    }

    fn trail(&mut self) {
        let position = &self.run.position;
        if self.untrailed < self.trailing_seconds {
            return;
        }
        let room = TRAILING.min(TRAILING_BYTES / position.solver.bytes().max(1));
        if room >= 2 {
            self.trailing.drain(..self.trailing.len().saturating_sub(room - 1));
            self.trailing.push(position.clone());
            self.untrailed = 0.0;
        }
    }

    fn extend_trace(&mut self, point: TracePoint) {
        let is_kept =
            |point: &TracePoint, spacing: u64| point.step == 1 || point.step.is_multiple_of(spacing);
        // The newest point always stands at the end, and gives way unless it is one to keep.
        self.trace.pop_if(|last| !is_kept(last, self.trace_spacing));
        if self.trace.len() >= TRACE_POINTS {
            self.trace_spacing *= 2;
            self.trace.retain(|point| is_kept(point, self.trace_spacing));
        }
        self.trace.push(point);
    }

    fn save_checkpoint(&mut self) {
        let overhead = BYTES_PER_NODE * self.run.instance().nodes();
        let bytes = |position: &Position| overhead + position.solver.bytes();
        let wanted = bytes(&self.run.position);
        let step = self.run.steps();
        while self.checkpoints.len() >= CHECKPOINTS
            || self.checkpoints.iter().map(bytes).sum::<usize>() + wanted > CHECKPOINT_BYTES
        {
            if self.spacing > step {
                return;
            }
            self.spacing *= 2;
            let keep_first = wanted * 8 <= CHECKPOINT_BYTES;
            self.checkpoints
                .retain(|saved| (saved.steps == 1 && keep_first) || saved.steps.is_multiple_of(self.spacing));
        }
        if step == 1 || step.is_multiple_of(self.spacing) {
            self.checkpoints.push(self.run.position.clone());
        }
    }
}
