//! The entry `best`.

use crate::{
    catalogue::SolverSpec,
    improve::{self, Regrouping, Subtree, Terms},
    savings::Network,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Takes a few neighbouring terminals out of their subtrees and puts each back where it adds least to a subtree's \
              minimum spanning tree, over and over. A worse tree is sometimes kept, less often as the temperature falls.",
    citation: "After Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &improve::pseudocode("  remove nearby terminals; reinsert each"),
    max_nodes: super::esau_williams::SOLVER.max_nodes,
    ..improve::best(300_000, |setup| {
        let network = Network::new(setup.instance, setup.instance.document().capacity, None);
        let moves = Regrouping::new(Subtree::default(), network, Terms::default());
        improve::start(&super::esau_williams::SOLVER, setup, moves)
    })
};
