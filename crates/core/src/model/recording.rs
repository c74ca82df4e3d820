//! What a [`Lens`] keeps while a step is replayed: one page of the steps at one place within it.

use super::{Fact, Lens, Scene};
use std::ops::Range;

pub struct RecordedStep {
    pub fact: Fact,
    pub scene: Scene,
    pub opens: bool,
}

pub struct Recording {
    /// The place: at each depth, the number of the step that is opened, from 1.
    pub path: Vec<u64>,
    /// The numbers of the steps there that are kept in full.
    pub page: Range<u64>,
    pub steps: Vec<RecordedStep>,
    /// The facts of the steps along the path. The deepest ends first, so this fills from the back.
    pub trail: Vec<Fact>,
    /// The picture before the page's first step, if an inner step has left one.
    pub before: Option<Scene>,
    /// The numbers of the steps there that have lowered the best cost.
    pub records: Vec<u64>,
    /// The steps so far at each depth along the path, and at the place itself.
    counts: Vec<u64>,
    /// Whether the step under way at the place has inner steps.
    next_opens: bool,
}

impl Recording {
    pub fn new(path: &[u64], page: Range<u64>) -> Self {
        Self {
            path: path.to_vec(),
            page,
            steps: Vec::new(),
            trail: Vec::new(),
            before: None,
            records: Vec::new(),
            counts: vec![0; path.len() + 1],
            next_opens: false,
        }
    }

    /// How many steps there are at the place.
    pub fn length(&self) -> u64 {
        self.counts[self.path.len()]
    }

    /// Whether every step along the path has been heard.
    pub fn has_trail(&self) -> bool {
        self.trail.len() == self.path.len()
    }

    pub(super) fn lens_below(&mut self, depth: usize) -> Lens<'_> {
        let next = self.counts[depth] + 1;
        match self.path.get(depth) {
            Some(&opened) if opened == next => Lens::at_depth(self, depth + 1),
            None if self.page.contains(&next) => Lens::peeking(&mut self.next_opens),
            _ => Lens::off(),
        }
    }

    pub(super) fn note_record(&mut self, depth: usize) {
        let next = self.counts[depth] + 1;
        if depth == self.path.len() && self.records.last() != Some(&next) {
            self.records.push(next);
        }
    }

    /// Counts a step, and returns whether it is wanted: it is to be shown, or it leaves the picture before that.
    pub(super) fn count(&mut self, depth: usize) -> bool {
        self.counts[depth] += 1;
        let (number, shown) = (self.counts[depth], self.shown_at(depth));
        number + 1 == shown.start || shown.contains(&number)
    }

    pub(super) fn keep(&mut self, depth: usize, fact: Fact, scene: Scene) {
        if self.counts[depth] < self.shown_at(depth).start {
            self.before = Some(scene);
        } else if depth < self.path.len() {
            self.trail.insert(0, fact);
        } else {
            self.steps.push(RecordedStep { fact, scene, opens: std::mem::take(&mut self.next_opens) });
        }
    }

    fn shown_at(&self, depth: usize) -> Range<u64> {
        self.path.get(depth).map_or(self.page.clone(), |&opened| opened..opened.saturating_add(1))
    }
}
