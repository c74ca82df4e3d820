//! Ever wider beams that keep the prefixes with the best prospects. One that never overflows is a proof.

use super::{
    beam::Level,
    chances::Chances,
    model::{Pointer, Sequences},
    searches::{self, Found, Selection, Sequel},
    solvers::search,
};
use crate::{
    model::{
        Effort, Lens, Param, SolverSpec,
        facts::{PrefixFate, SubsequenceFact},
        line,
    },
    order,
};

/// A child is tested for dominance against so many of the leaders.
const LEADERS: usize = 100;
/// Of the children of a level, so many are steps of their own.
const TOLD: usize = 200;
/// The most pointers in a level's children, which keeps a piece of work short, and the most prefixes in a whole search.
const MOST_POINTERS: usize = 4 << 20;
const MOST_PREFIXES: usize = 16 << 20;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "best",
    name: "Best we have",
    summary: "Ever wider beams, which keep the prefixes likeliest to go on. It proves the optimum of short strings.",
    citation: "The rating follows Mousavi and Tabataba.",
    params: &[
        Param::integer("width", "First width", 8, [1, 1_000]).help("Each later beam is three times as wide.")
    ],
    pseudocode: &[
        line("with a wider beam each time:", &[]),
        line("  for each length:", &[]),
        line("    list the children: one letter more", &["beam-extended"]),
        line("    rate them; drop the dominated and the hopeless", &["prefix-rated"]),
        line("    keep as many as the beam holds", &["beam-advanced"]),
        line("  stop if the beam never overflowed", &["beam-ended"]),
        line("return the best", &["finished"]),
    ],
    randomised: false,
    takes_solution: true,
    effort: Effort::Budget { evaluations: 3_000_000 },
    ..search("width=1", |setup| {
        let Sequences { alphabet, lengths, .. } = &*setup.instance.model::<Sequences>();
        let by_work = MOST_POINTERS / (alphabet.len() * lengths.len()).max(1);
        let by_memory = MOST_PREFIXES / lengths.iter().min().map_or(1, |&shortest| shortest.max(1));
        let widest = by_work.min(by_memory).clamp(1, u16::MAX.into());
        let width = setup.settings.count("width").min(widest);
        Ok(searches::start(
            setup,
            Ranking { width, widest, has_overflowed: false, chances: Chances::default() },
        ))
    })
};

#[derive(Clone)]
struct Ranking {
    width: usize,
    widest: usize,
    has_overflowed: bool,
    chances: Chances,
}

impl Ranking {
    /// Each child's chance, were the rests random, that all hold a subsequence which the best child just about can expect.
    fn rate(&mut self, level: &mut Level) {
        let sequences = &*level.beam.sequences;
        let rests = (0..level.children.len()).map(|child| sequences.shortest_rest(level.pointers(child)));
        let wanted = (rests.max().unwrap_or(0) / sequences.alphabet.len()).max(1);
        if wanted != self.chances.wanted {
            self.chances = Chances::new(wanted, sequences.alphabet.len());
        }
        for child in 0..level.children.len() {
            let rests = sequences.lengths.iter().zip(level.pointers(child));
            let rating =
                rests.map(|(length, &used)| self.chances.within(length - usize::from(used))).product();
            level.children[child].rating = Some(rating);
        }
    }
}

fn dominates(one: &[Pointer], other: &[Pointer]) -> bool {
    one.iter().zip(other).all(|(one, other)| one <= other)
}

impl Selection for Ranking {
    fn width(&self) -> usize {
        self.width
    }

    fn select(&mut self, level: &mut Level, found: &mut Found, lens: &mut Lens) -> Vec<usize> {
        self.rate(level);
        let keys: Vec<_> = level.children.iter().map(|child| -child.rating.unwrap_or(0.0)).collect();
        let mut kept: Vec<usize> = Vec::new();
        for (rank, child) in order::rising(&keys).into_iter().enumerate() {
            // Equal children have equal ratings, and so follow each other closely.
            let equals = kept.iter().rev().take(LEADERS).take_while(|&&other| keys[other] == keys[child]);
            let mut rivals = equals.chain(kept.iter().take(LEADERS));
            let mut is_record = false;
            level.children[child].fate = if kept.len() == self.width {
                self.has_overflowed = true;
                PrefixFate::Cut
            } else if rivals.any(|&other| dominates(level.pointers(other), level.pointers(child))) {
                PrefixFate::Dominated
            } else {
                match level.bound(child) {
                    bound if bound == level.length() => {
                        is_record = found.offer(level, child);
                        PrefixFate::Complete
                    }
                    bound if bound <= found.best.len() => PrefixFate::Bounded,
                    _ => {
                        kept.push(child);
                        PrefixFate::Kept
                    }
                }
            };
            if is_record {
                lens.note_record();
            }
            if rank < TOLD || is_record {
                lens.step(|| {
                    let (tree, ahead) = (level.tree(Some(child), &kept), self.chances.wanted);
                    (SubsequenceFact::PrefixRated { tree, rank: rank + 1, ahead }, level.scene(child))
                });
            }
        }
        kept
    }

    fn conclude(&mut self, _: &Sequences, _: &Found) -> Sequel {
        if !std::mem::take(&mut self.has_overflowed) {
            return Sequel::Proven;
        }
        if self.width == self.widest {
            return Sequel::Stop;
        }
        self.width = self.widest.min(3 * self.width);
        Sequel::SearchAgain
    }
}
