//! Hears of a solver's steps.

use super::{Crew, Fact, Lens};

/// It notices every step, and keeps a fact only when it is listening. The default one is silent.
#[derive(Default)]
pub struct Observer<'a> {
    listening: bool,
    lens: Lens<'a>,
    /// Set if nobody even counts the steps, so that a solver may take many in one piece of work.
    pub is_deaf: bool,
    /// Set if others can do some of the solver's work. In a replay, nobody can.
    pub crew: Option<&'a mut Crew>,
    pub stepped: bool,
    pub fact: Option<Fact>,
}

impl<'a> Observer<'a> {
    pub fn new(listening: bool, lens: Lens<'a>) -> Self {
        Self { listening, lens, ..Self::default() }
    }

    pub fn deaf() -> Self {
        Self { is_deaf: true, ..Self::default() }
    }

    /// The fact comes as a closure, so that it is built only for a listener.
    #[inline]
    pub fn step<F: Into<Fact>>(&mut self, fact: impl FnOnce() -> F) {
        debug_assert!(!self.stepped, "a solver reported two steps in one piece of work");
        self.stepped = true;
        if self.listening {
            self.fact = Some(fact().into());
        }
    }

    #[inline]
    pub fn needs_caller(&self) -> bool {
        self.crew.as_ref().is_some_and(|crew| crew.needs_caller())
    }

    /// The lens for the steps within the step under way.
    #[inline]
    pub fn inside(&mut self) -> Lens<'_> {
        self.lens.reborrow()
    }
}
