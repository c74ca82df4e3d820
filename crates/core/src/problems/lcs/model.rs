//! The strings as the solvers see them.

use crate::model::{Instance, Model};
use std::collections::BTreeSet;

pub struct Sequences {
    pub alphabet: Vec<char>,
    pub lengths: Vec<usize>,
    /// For each string, each position and each letter: the position after that letter's next occurrence, or 0.
    next: Vec<Vec<u32>>,
}

pub fn alphabet(strings: &[String]) -> Vec<char> {
    let mut letters = BTreeSet::new();
    letters.extend(strings.iter().flat_map(|string| string.chars()));
    letters.into_iter().collect()
}

impl Model for Sequences {
    fn of(instance: &Instance) -> Self {
        let strings = super::strings(instance.document());
        let alphabet = alphabet(strings);
        let lengths: Vec<_> = strings.iter().map(|string| string.chars().count()).collect();
        let width = alphabet.len();
        let table = |(string, &length): (&String, &usize)| {
            let mut next = vec![0; (length + 1) * width];
            for (position, letter) in (0..length).rev().zip(string.chars().rev()) {
                next.copy_within((position + 1) * width..(position + 2) * width, position * width);
                next[position * width + alphabet.partition_point(|&other| other < letter)] =
                    position as u32 + 1;
            }
            next
        };
        let next = strings.iter().zip(&lengths).map(table).collect();
        Self { alphabet, lengths, next }
    }
}

impl Sequences {
    /// How much of each string is used up once the letter is appended. None if some string has no more of it.
    pub fn after(&self, pointers: &[u32], letter: usize) -> Option<Vec<u32>> {
        let moved = |(next, &pointer): (&Vec<u32>, &u32)| {
            Some(next[pointer as usize * self.alphabet.len() + letter]).filter(|&after| after > 0)
        };
        self.next.iter().zip(pointers).map(moved).collect()
    }
}
