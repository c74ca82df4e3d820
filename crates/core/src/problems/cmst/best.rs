//! The entry `best`.

use super::model::Cmst;
use crate::{
    methods::{annealing, ruin_and_recreate::subtrees::SubtreeMoves},
    model::{SmallExample, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Cuts a piece off a subtree and hangs it into a neighbouring one, which passes a piece of its own on if it is \
              then too heavy. Now and then it takes a few terminals out instead, and puts each back where it adds least. \
              A worse tree is sometimes kept, less often as the temperature falls.",
    citation: "After the cyclic exchanges of Ahuja, Orlin and Sharma (2001), and Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode_around![
        line("    either shift a chain of pieces", &["piece-picked", "piece-moved"]),
        line("      rewire the subtrees that changed", &["subtrees-respanned"]),
        line("    or lift out some nearby terminals", &["string-removed"]),
        line("      put each back where it adds least", &["removed-queued", "customer-reinserted"]),
    ],
    max_nodes: crate::limits::LARGE_NODES,
    small: Some(SmallExample { example: "college", settings: "" }),
    revision: 3,
    ..annealing::best(1_000_000, |setup| {
        let network = setup.instance.model::<Cmst>().network.clone();
        let moves = SubtreeMoves::new(network);
        annealing::start(&super::esau_williams::SOLVER, setup, moves)
    })
};
