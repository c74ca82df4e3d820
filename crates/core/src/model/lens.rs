//! The closer observer: it hears of the steps within a step, to any depth.
//!
//! Steps are reported when they end, so the inner ones come before the one that holds them.

use super::{Fact, Observer, Progress, Scene, Stepper, recording::Recording};

/// Hears of the steps at one depth. It is off for all but the step that someone has opened.
#[derive(Default)]
pub struct Lens<'a>(Listener<'a>);

#[derive(Default)]
enum Listener<'a> {
    #[default]
    Nobody,
    /// Wants to know only whether there is any step, and goes off at the first.
    Peek(&'a mut bool),
    Recorder {
        recording: &'a mut Recording,
        depth: usize,
    },
}

impl<'a> Lens<'a> {
    pub fn off() -> Self {
        Self::default()
    }

    /// Sets the flag if any step is reported.
    pub fn peeking(has_steps: &'a mut bool) -> Self {
        if *has_steps { Self::off() } else { Self(Listener::Peek(has_steps)) }
    }

    pub fn recording(recording: &'a mut Recording) -> Self {
        Self::at_depth(recording, 0)
    }

    pub(super) fn at_depth(recording: &'a mut Recording, depth: usize) -> Self {
        Self(Listener::Recorder { recording, depth })
    }

    /// Guards bookkeeping that only a report needs. It may go off after any report.
    #[inline]
    pub fn is_on(&self) -> bool {
        !matches!(self.0, Listener::Nobody)
    }

    /// Reports a step. The closure is called only if this very step is to be shown.
    #[inline]
    pub fn step<F: Into<Fact>>(&mut self, tell: impl FnOnce() -> (F, Scene)) {
        if self.is_on() && self.count() {
            let (fact, scene) = tell();
            self.keep(fact.into(), scene);
        }
    }

    /// The lens for the steps within the next step that this one reports.
    #[inline]
    pub fn inside(&mut self) -> Lens<'_> {
        match &mut self.0 {
            Listener::Recorder { recording, depth } => recording.lens_below(*depth),
            _ => Lens::off(),
        }
    }

    /// Says that the next step has lowered the best cost of the run.
    #[inline]
    pub fn note_record(&mut self) {
        if let Listener::Recorder { recording, depth } = &mut self.0 {
            recording.note_record(*depth);
        }
    }

    /// Reports a step that ends in a verdict, which is also the last of the steps within it.
    #[inline]
    pub fn verdict<F: Into<Fact>>(&mut self, is_record: bool, tell: impl Fn() -> (F, Scene)) {
        if is_record {
            self.inside().note_record();
            self.note_record();
        }
        self.inside().step(&tell);
        self.step(tell);
    }

    /// One piece of another solver's work, whose steps become steps of this lens.
    pub fn follow(&mut self, solver: &mut dyn Stepper) -> Progress {
        let mut observer = if self.is_on() { Observer::new(true, self.inside()) } else { Observer::deaf() };
        let progress = solver.advance(&mut observer);
        if let Some(fact) = observer.fact {
            self.step(|| {
                let scene = solver.scene();
                (fact, Scene { cost: scene.cost.or_else(|| Some(solver.cost())), ..scene })
            });
        }
        progress
    }

    /// All the steps of a construction, of which there must be one at least. It is started only to be shown.
    #[inline]
    pub fn replay(&mut self, start: impl FnOnce() -> Box<dyn Stepper>) {
        match self.0 {
            Listener::Nobody => {}
            Listener::Peek(_) => _ = self.count(),
            Listener::Recorder { .. } => {
                let mut solver = start();
                while self.follow(&mut *solver) == Progress::Working {}
            }
        }
    }

    /// [`Lens::replay`] for a construction that has lowered the best cost of the run. That goes to the last step that
    /// changes its cost.
    pub fn replay_record(&mut self, start: impl FnOnce() -> Box<dyn Stepper>) {
        if !matches!(self.0, Listener::Recorder { .. }) {
            return self.replay(start);
        }
        let mut solver = start();
        let mut ahead = solver.clone();
        let mut costs = vec![ahead.cost()];
        while ahead.advance(&mut Observer::default()) == Progress::Working {
            costs.push(ahead.cost());
        }
        let completing = costs.iter().rposition(|&cost| cost != ahead.cost());
        for piece in 0..costs.len() {
            if completing == Some(piece) {
                self.note_record();
            }
            self.follow(&mut *solver);
        }
    }

    /// The same lens, for a shorter time.
    #[inline]
    pub(super) fn reborrow(&mut self) -> Lens<'_> {
        match &mut self.0 {
            Listener::Nobody => Lens::off(),
            Listener::Peek(has_steps) => Lens::peeking(has_steps),
            Listener::Recorder { recording, depth } => Lens::at_depth(recording, *depth),
        }
    }

    /// Counts a step, and returns whether it is wanted in full.
    #[cold]
    fn count(&mut self) -> bool {
        match &mut self.0 {
            Listener::Nobody => false,
            Listener::Peek(has_steps) => {
                **has_steps = true;
                self.0 = Listener::Nobody;
                false
            }
            Listener::Recorder { recording, depth } => recording.count(*depth),
        }
    }

    #[cold]
    fn keep(&mut self, fact: Fact, scene: Scene) {
        if let Listener::Recorder { recording, depth } = &mut self.0 {
            recording.keep(*depth, fact, scene);
        }
    }
}
