//! The heuristic BEST-NEXT.

use super::model::{Letter, Pointer, Sequences, dominator};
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
    name: "Greedy (best next)",
    summary: "Appends one letter after another, each time the one that leaves the most of the string with the least left.",
    citation: super::CITATION,
    pseudocode: &[
        line("while some letter is left in every string:", &[]),
        line("  pass over letters that follow another in every string", &["letter-appended"]),
        line("  append the one whose shortest rest is longest", &["letter-appended"]),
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
    pointers: Vec<Pointer>,
    letters: Vec<Letter>,
    is_done: bool,
}

impl Solver for Greedy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let (sequences, mut table) = (&*self.sequences, Vec::new());
        let extensions = sequences.extensions(&self.pointers, &mut table);
        let free = extensions.iter().filter(|(_, pointers)| dominator(&extensions, pointers).is_none());
        // Of equals, the first in the alphabet.
        let Some(&(letter, pointers)) =
            free.rev().max_by_key(|(_, pointers)| sequences.shortest_rest(pointers))
        else {
            self.is_done = true;
            return Progress::Done;
        };
        self.letters.push(letter);
        self.pointers.copy_from_slice(pointers);
        let sign = |letter: Letter| sequences.alphabet[usize::from(letter)];
        let offer = |&(letter, pointers): &(Letter, &[Pointer])| LetterOffer {
            letter: sign(letter),
            pointers: pointers.to_vec(),
            left: sequences.shortest_rest(pointers),
            dominated_by: dominator(&extensions, pointers).map(sign),
        };
        observer.step(|| SubsequenceFact::LetterAppended {
            letter: sign(letter),
            offers: extensions.iter().map(offer).collect(),
        });
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.letters.len() as f64
    }

    fn solution(&self) -> Solution {
        self.sequences.solution(&self.letters)
    }
}
