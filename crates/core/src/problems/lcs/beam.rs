//! The prefixes that a beam search holds, and their children.

use super::model::{Letter, Pointer, Sequences, dominator};
use crate::model::{
    Scene,
    facts::{BeamChild, BeamTree, PrefixFate},
};
use std::sync::Arc;

/// What a step shows of the tree: so many children, of which some places go to those that are not kept.
const SHOWN: usize = 14;
const SHOWN_KEPT: usize = 10;
const SHOWN_LETTERS: usize = 12;

#[derive(Clone, Copy)]
struct Branch {
    parent: u16,
    letter: Letter,
}

#[derive(Clone)]
pub struct Beam {
    pub sequences: Arc<Sequences>,
    /// A row for each prefix.
    pointers: Vec<Pointer>,
    /// How the prefixes of each length came about. Checkpoints share the levels.
    levels: Vec<Arc<[Branch]>>,
}

pub struct Child {
    pub parent: usize,
    letter: Letter,
    pub fate: PrefixFate,
    pub rank_sum: Option<u32>,
    pub pheromone: Option<f32>,
    pub rating: Option<f64>,
}

/// The children of a beam, by parent and then by letter.
pub struct Level<'a> {
    pub beam: &'a Beam,
    pub children: Vec<Child>,
    pointers: Vec<Pointer>,
}

impl Beam {
    /// The empty prefix alone.
    pub fn root(sequences: Arc<Sequences>) -> Self {
        Self { pointers: vec![0; sequences.lengths.len()], levels: Vec::new(), sequences }
    }

    fn rows(&self) -> std::slice::Chunks<'_, Pointer> {
        self.pointers.chunks(self.sequences.lengths.len())
    }

    pub fn extend(&self) -> Level<'_> {
        let (mut children, mut pointers, mut table) = (Vec::new(), Vec::new(), Vec::new());
        for (parent, own) in self.rows().enumerate() {
            let extensions = self.sequences.extensions(own, &mut table);
            for &(letter, after) in
                extensions.iter().filter(|(_, after)| dominator(&extensions, after).is_none())
            {
                let fate = PrefixFate::Open;
                children.push(Child { parent, letter, fate, rank_sum: None, pheromone: None, rating: None });
                pointers.extend_from_slice(after);
            }
        }
        Level { beam: self, children, pointers }
    }

    pub fn advance(&mut self, Survivors(branches, pointers): Survivors) {
        self.levels.push(branches);
        self.pointers = pointers;
    }

    /// The last letters of a prefix, and the place of what comes before them in the beam of its time.
    fn tail(&self, mut prefix: usize, most: usize) -> (usize, Vec<Letter>) {
        let mut letters = Vec::new();
        for level in self.levels.iter().rev().take(most) {
            letters.push(level[prefix].letter);
            prefix = level[prefix].parent.into();
        }
        letters.reverse();
        (prefix, letters)
    }

    pub fn spell(&self, prefix: usize) -> Vec<Letter> {
        self.tail(prefix, usize::MAX).1
    }

    pub fn scene(&self, letters: &[Letter]) -> Scene {
        Scene::of(self.sequences.solution(letters)).costing(letters.len() as f64)
    }

    pub fn bytes(&self) -> usize {
        let width = self.levels.last().map_or(0, |level| level.len());
        size_of_val(&self.pointers[..]) + self.levels.len() * (16 + width * size_of::<Branch>())
    }
}

/// The next beam.
pub struct Survivors(Arc<[Branch]>, Vec<Pointer>);

impl Level<'_> {
    /// Of each child.
    pub fn length(&self) -> usize {
        self.beam.levels.len() + 1
    }

    pub fn pointers(&self, child: usize) -> &[Pointer] {
        let strings = self.beam.sequences.lengths.len();
        &self.pointers[child * strings..][..strings]
    }

    pub fn bound(&self, child: usize) -> usize {
        self.length() + self.beam.sequences.most_to_come(self.pointers(child))
    }

    pub fn spell(&self, child: usize) -> Vec<Letter> {
        let mut letters = self.beam.spell(self.children[child].parent);
        letters.push(self.children[child].letter);
        letters
    }

    pub fn scene(&self, child: usize) -> Scene {
        self.beam.scene(&self.spell(child))
    }

    pub fn survivors(&self, kept: &[usize]) -> Survivors {
        let branch = |&child: &usize| {
            let Child { parent, letter, .. } = self.children[child];
            Branch { parent: parent as u16, letter }
        };
        let mut pointers = Vec::new();
        kept.iter().for_each(|&child| pointers.extend_from_slice(self.pointers(child)));
        Survivors(kept.iter().map(branch).collect(), pointers)
    }

    /// The leading children in their order, then others that have been dealt with, then the rest.
    pub fn tree(&self, focus: Option<usize>, kept: &[usize]) -> BeamTree {
        let all = 0..self.children.len();
        let ended = all
            .clone()
            .filter(|&child| !matches!(self.children[child].fate, PrefixFate::Open | PrefixFate::Kept));
        let mut shown = Vec::new();
        for child in focus.into_iter().chain(kept.iter().copied().take(SHOWN_KEPT)).chain(ended).chain(all) {
            if shown.len() == SHOWN {
                break;
            }
            if !shown.contains(&child) {
                shown.push(child);
            }
        }
        let describe = |index: usize| {
            let Child { parent, letter, fate, rank_sum, pheromone, rating } = self.children[index];
            let (stem, mut letters) = self.beam.tail(parent, SHOWN_LETTERS - 1);
            letters.push(letter);
            let (tail, pheromone) = (self.beam.sequences.text(&letters), pheromone.map(f64::from));
            BeamChild { tail, stem, fate, bound: self.bound(index), rank_sum, pheromone, rating }
        };
        BeamTree {
            level: self.length(),
            parents: self.beam.rows().len(),
            children: self.children.len(),
            shown: shown.into_iter().map(describe).collect(),
        }
    }
}
