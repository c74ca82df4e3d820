//! Appends, each time, the letter that leaves the most of the shortest rest.

use super::model::Sequences;
use crate::{
    model::{
        Observer, Progress, Solution, SolverSpec,
        facts::{LetterOffer, SubsequenceFact},
        line,
    },
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "greedy",
    name: "Greedy",
    summary: "Appends one letter after another, each time the one that leaves the most of the string with the least left.",
    citation: "As in Blum and Mastrolilli (2007), Hybrid Metaheuristics, section 5.",
    pseudocode: &[
        line("while some letter is left in every string:", &[]),
        line("  append the one that leaves the longest shortest rest", &["letter-appended"]),
        line("return the subsequence", &["finished"]),
    ],
    max_nodes: super::MOST_STRINGS,
    pace: 1.5,
    ..SolverSpec::construction(|setup| {
        let pointers = vec![0; setup.instance.nodes()];
        Ok(Greedy { sequences: setup.instance.model(), pointers, letters: Vec::new(), is_done: false }
            .boxed())
    })
};

#[derive(Clone)]
struct Greedy {
    sequences: Arc<Sequences>,
    pointers: Vec<u32>,
    letters: Vec<char>,
    is_done: bool,
}

impl Solver for Greedy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Sequences { alphabet, lengths, .. } = &*self.sequences;
        let offer = |letter: usize| {
            let pointers = self.sequences.after(&self.pointers, letter)?;
            let left = lengths.iter().zip(&pointers).map(|(&length, &used)| length - used as usize).min()?;
            Some(LetterOffer { letter: alphabet[letter], pointers, left })
        };
        let offers: Vec<_> = (0..alphabet.len()).filter_map(offer).collect();
        match offers.iter().rev().max_by_key(|offer| offer.left).cloned() {
            Some(LetterOffer { letter, pointers, .. }) => {
                self.letters.push(letter);
                self.pointers = pointers;
                observer.step(|| SubsequenceFact::LetterAppended { letter, offers });
            }
            None => self.is_done = true,
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.letters.len() as f64
    }

    fn solution(&self) -> Solution {
        Solution::Subsequence { subsequence: self.letters.iter().collect() }
    }
}
