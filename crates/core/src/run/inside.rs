//! The steps within a step. They are the real run, replayed from just before that step under a [`Lens`].

use super::{Run, changes::Picture, driver::Position};
use crate::{
    error::{Error, Result},
    model::{Fact, Instance, Lens, Observer, Progress, RecordedStep, Recording, Solution, Stepper},
};
use serde::Serialize;
use std::ops::Range;

/// Each page costs a replay, so they grow until their scenes hold about so many nodes in all.
const FIRST_PAGE: u64 = 64;
const NODES_A_PAGE: u64 = 1 << 20;

/// A step within a step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InnerStep {
    /// Counts from 1 within the step that holds it.
    pub index: u64,
    #[serde(flatten)]
    pub fact: Fact,
    /// Whether it has steps of its own.
    pub opens: bool,
    /// Whether it has lowered the run's best cost.
    pub new_best: bool,
    /// What the solver is working on, which need be neither whole nor feasible, and its cost.
    #[serde(skip)]
    pub solution: Solution,
    pub cost: f64,
    /// The change to the picture of that since the step before.
    pub added: Vec<[usize; 2]>,
    pub removed: Vec<[usize; 2]>,
}

/// A solver as it stood before one of its steps.
#[derive(Clone)]
pub(super) struct Opened {
    pub step: u64,
    solver: Box<dyn Stepper>,
}

impl Opened {
    /// Replays in silence from a checkpoint that lies before the step.
    pub fn from_checkpoint(checkpoint: &mut Position, step: u64) -> Self {
        while checkpoint.steps + 1 < step {
            let mut observer = Observer::default();
            checkpoint.solver.advance(&mut observer);
            checkpoint.steps += u64::from(observer.stepped);
        }
        Self { step, solver: checkpoint.solver.clone() }
    }

    /// Replays the step, and keeps one page of what lies within the inner step at `path`.
    pub fn record(&self, path: &[u64], page: Range<u64>) -> Result<Recording> {
        let (mut solver, mut recording) = (self.solver.clone(), Recording::new(path, page));
        loop {
            let mut observer = Observer::new(false, Lens::recording(&mut recording));
            let is_over = solver.advance(&mut observer) == Progress::Done || observer.stepped;
            if is_over || (!path.is_empty() && recording.has_trail()) {
                break;
            }
        }
        if recording.has_trail() { Ok(recording) } else { Err(no_such_step(self.step, path)) }
    }
}

pub(super) fn no_such_step(step: u64, path: &[u64]) -> Error {
    let place: String = path.iter().map(|number| format!(".{number}")).collect();
    Error::new(
        format!("There is no step {step}{place}."),
        "Open a step that has `opens`, and count the steps within it from 1.",
    )
}

/// The steps at one place within a step, from [`Run::inside`]. It does not depend on the run.
pub struct Inside {
    instance: Instance,
    /// None if the step does not open.
    source: Option<(Opened, Recording)>,
    waiting: std::vec::IntoIter<RecordedStep>,
    picture: Picture,
    yielded: u64,
}

impl Run {
    /// The steps within the latest one or, with a path such as `[3, 5]`, within the fifth step of its third.
    /// There are none in a step that does not open. The run does not move.
    ///
    /// ```
    /// use branchline_core::{Run, RunOptions, example};
    ///
    /// let mut options = RunOptions::default();
    /// options.solver = Some("best".to_owned());
    /// let mut run = Run::start(&example("blackboard")?, &options, || 0.0)?;
    /// let step = run.nth(1).unwrap();
    /// assert_eq!(run.inside(&[])?.count() > 0, step.opens);
    /// # Ok::<(), branchline_core::Error>(())
    /// ```
    pub fn inside(&mut self, path: &[u64]) -> Result<Inside> {
        let (instance, step) = (self.instance().clone(), self.position.steps);
        let mut inside = Inside {
            instance,
            source: None,
            waiting: Default::default(),
            picture: Picture::default(),
            yielded: 0,
        };
        let Some(checkpoint) = self.checkpoint.as_mut().filter(|_| self.position.opens) else {
            return if path.is_empty() { Ok(inside) } else { Err(no_such_step(step, path)) };
        };
        let opened = Opened::from_checkpoint(checkpoint, step);
        let mut recording = opened.record(path, 1..1 + FIRST_PAGE)?;
        let before = recording.before.take().unwrap_or_else(|| opened.solver.scene());
        inside.picture.change_to(&inside.instance, &before.solution);
        inside.waiting = std::mem::take(&mut recording.steps).into_iter();
        inside.source = Some((opened, recording));
        Ok(inside)
    }
}

impl Iterator for Inside {
    type Item = InnerStep;

    fn next(&mut self) -> Option<InnerStep> {
        let (opened, recording) = self.source.as_ref()?;
        let index = self.yielded + 1;
        if self.waiting.len() == 0 && index <= recording.length() {
            let size = (8 * index).min(NODES_A_PAGE / self.instance.nodes() as u64);
            self.waiting = opened.record(&recording.path, index..index + size).ok()?.steps.into_iter();
        }
        let RecordedStep { fact, scene, opens } = self.waiting.next()?;
        self.yielded = index;
        let change = self.picture.change_to(&self.instance, &scene.solution);
        Some(InnerStep {
            index,
            fact,
            opens,
            new_best: recording.records.binary_search(&index).is_ok(),
            cost: scene.cost.unwrap_or_else(|| opened.solver.cost()),
            solution: scene.solution,
            added: change.added,
            removed: change.removed,
        })
    }
}
