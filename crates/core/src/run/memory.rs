//! Keeps a solver's checkpoints small.

use crate::model::{Panel, facts::Spread};
use std::ops::{Deref, DerefMut};

/// Working space whose content does not matter between pieces of work. A clone starts empty.
#[derive(Debug, Default)]
pub struct Scratch<T>(T);

impl<T: Default> Clone for Scratch<T> {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl<T> Deref for Scratch<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Scratch<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

const HISTORY_POINTS: usize = 160;

/// An evenly thinned record of any length, which always has the first and the latest value.
#[derive(Debug, Clone)]
pub struct History<T> {
    kept: Vec<T>,
    latest: Option<T>,
    count: u64,
    spacing: u64,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { kept: Vec::new(), latest: None, count: 0, spacing: 1 }
    }
}

impl<T: Copy> History<T> {
    pub fn push(&mut self, value: T) {
        if self.kept.len() == HISTORY_POINTS {
            let mut keeps = false;
            self.kept.retain(|_| {
                keeps = !keeps;
                keeps
            });
            self.spacing *= 2;
        }
        let is_kept = self.count.is_multiple_of(self.spacing);
        self.kept.extend(is_kept.then_some(value));
        self.latest = (!is_kept).then_some(value);
        self.count += 1;
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.kept.iter().copied().chain(self.latest).collect()
    }
}

impl History<Spread> {
    /// None before the first generation.
    pub fn panel(&self, evaluations: u64) -> Option<Panel> {
        let history = self.to_vec();
        (!history.is_empty()).then_some(Panel::Spread { history, evaluations })
    }
}
