//! The strings as the solvers see them.

use crate::model::{Instance, Model, Solution};
use std::collections::BTreeSet;

/// How many letters of a string a prefix has used up, with each of its own taken as early as possible.
pub type Pointer = u16;
/// An index into the alphabet.
pub type Letter = u8;

pub struct Sequences {
    /// Only the letters that every string has.
    pub alphabet: Vec<char>,
    pub lengths: Vec<usize>,
    /// For each string, each pointer and each letter: the pointer after that letter's next occurrence, or 0.
    next: Vec<Vec<Pointer>>,
    /// Likewise, how often the letter still occurs.
    counts: Vec<Vec<u16>>,
}

pub fn alphabet(strings: &[String]) -> Vec<char> {
    let mut letters = BTreeSet::new();
    letters.extend(strings.iter().flat_map(|string| string.chars()));
    letters.into_iter().collect()
}

impl Model for Sequences {
    fn of(instance: &Instance) -> Self {
        let strings = super::strings(instance.document());
        let mut alphabet = alphabet(strings);
        alphabet.retain(|&letter| strings.iter().all(|string| string.contains(letter)));
        let lengths: Vec<_> = strings.iter().map(|string| string.chars().count()).collect();
        let width = alphabet.len();
        let tables = |(string, &length): (&String, &usize)| {
            let (mut next, mut counts) = (vec![0; (length + 1) * width], vec![0; (length + 1) * width]);
            for (position, letter) in (0..length).rev().zip(string.chars().rev()) {
                let row = position * width;
                next.copy_within(row + width..row + 2 * width, row);
                counts.copy_within(row + width..row + 2 * width, row);
                if let Ok(letter) = alphabet.binary_search(&letter) {
                    next[row + letter] = position as Pointer + 1;
                    counts[row + letter] += 1;
                }
            }
            (next, counts)
        };
        let (next, counts) = strings.iter().zip(&lengths).map(tables).unzip();
        Self { alphabet, lengths, next, counts }
    }
}

impl Sequences {
    /// Fills `table` with a row of pointers for each letter, and returns those letters that every string still has.
    pub fn extensions<'a>(
        &self,
        pointers: &[Pointer],
        table: &'a mut Vec<Pointer>,
    ) -> Vec<(Letter, &'a [Pointer])> {
        let (strings, letters) = (self.lengths.len(), self.alphabet.len());
        table.resize(strings * letters, 0);
        for (string, (next, &pointer)) in self.next.iter().zip(pointers).enumerate() {
            for (letter, &after) in next[usize::from(pointer) * letters..][..letters].iter().enumerate() {
                table[letter * strings + string] = after;
            }
        }
        (0..=Letter::MAX).zip(table.chunks(strings)).filter(|(_, after)| !after.contains(&0)).collect()
    }

    /// The pointers after each letter of a common subsequence.
    pub fn places(&self, string: usize, letters: &[Letter]) -> Vec<Pointer> {
        let mut pointer = 0;
        let step = |&letter: &Letter| {
            pointer = self.next[string][usize::from(pointer) * self.alphabet.len() + usize::from(letter)];
            pointer
        };
        letters.iter().map(step).collect()
    }

    /// The paper's greedy weight η.
    pub fn shortest_rest(&self, pointers: &[Pointer]) -> usize {
        self.lengths.iter().zip(pointers).map(|(length, &used)| length - usize::from(used)).min().unwrap_or(0)
    }

    /// No more letters can follow: each counts as often as the rest with the fewest of it has it.
    pub fn most_to_come(&self, pointers: &[Pointer]) -> usize {
        let letters = self.alphabet.len();
        let mut fewest = [u16::MAX; super::MOST_LETTERS];
        for (counts, &pointer) in self.counts.iter().zip(pointers) {
            for (fewest, &count) in
                fewest.iter_mut().zip(&counts[usize::from(pointer) * letters..][..letters])
            {
                *fewest = count.min(*fewest);
            }
        }
        fewest[..letters].iter().map(|&count| usize::from(count)).sum()
    }

    pub fn text(&self, letters: &[Letter]) -> String {
        letters.iter().map(|&letter| self.alphabet[usize::from(letter)]).collect()
    }

    pub fn solution(&self, letters: &[Letter]) -> Solution {
        Solution::Subsequence { subsequence: self.text(letters) }
    }

    /// Of a feasible solution.
    pub fn letters(&self, solution: Option<&Solution>) -> Vec<Letter> {
        let Some(Solution::Subsequence { subsequence }) = solution else { return Vec::new() };
        subsequence
            .chars()
            .filter_map(|letter| Some(self.alphabet.binary_search(&letter).ok()? as Letter))
            .collect()
    }
}

/// A letter that comes earlier in every string. To skip it would be a waste.
pub fn dominator(extensions: &[(Letter, &[Pointer])], pointers: &[Pointer]) -> Option<Letter> {
    let is_earlier = |other: &[Pointer]| other.iter().zip(pointers).all(|(other, own)| other < own);
    extensions.iter().find(|(_, other)| is_earlier(other)).map(|&(letter, _)| letter)
}
