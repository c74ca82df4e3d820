//! Hears of a solver's steps.

use super::Fact;

/// It counts every step, and keeps a fact only when it is listening.
#[derive(Default)]
pub struct Observer {
    pub listening: bool,
    pub stepped: bool,
    pub fact: Option<Fact>,
}

impl Observer {
    /// The fact comes as a closure, so that it is built only for a listener.
    #[inline]
    pub fn step<F: Into<Fact>>(&mut self, fact: impl FnOnce() -> F) {
        debug_assert!(!self.stepped, "a solver reported two steps in one piece of work");
        self.stepped = true;
        if self.listening {
            self.fact = Some(fact().into());
        }
    }
}
