//! Esau-Williams with the three-parameter formula, in its subtree form (Battarra, Benedettini and
//! Roli 2011, eq. 6).

use super::construction;
use crate::{
    methods::savings::FORMULA,
    model::{Line, Param, SolverSpec, line},
};

pub const PSEUDOCODE: &[Line] = &[
    line("link each terminal to the root by a gate", &["listed"]),
    line("work out the saving of each pair of subtrees", &["listed"]),
    line("while fewer subtrees could hold the demand:", &["bound-reached"]),
    line("  for the pair that saves most (if none does, stop):", &[]),
    line("    if too heavy together: strike it out", &["refused", "skipped"]),
    line("    else: swap the dearer gate for the edge", &["merged"]),
    line("return the tree", &["finished"]),
];

pub static SOLVER: SolverSpec = SolverSpec {
    id: "esau-williams",
    name: "Esau-Williams savings",
    summary: "Starts with every terminal linked straight to the root by a gate, then keeps replacing a gate by the \
              edge to another subtree that saves the most. Above 3,001 nodes, it looks at near neighbours only.",
    citation: "Esau and Williams (1966), IBM Systems Journal 5. The parameters are those of Öncan and Altınel (2009), as \
               given in Battarra, Benedettini and Roli (2011), eq. 6.",
    params: &[
        Param::number("alpha", "α · tree shape", 1.0, [0.0, 5.0], 0.1).help(
            "Weighs the joining edge. Above 1, close subtrees merge first; below 1, those far from the root.",
        ),
        Param::number("beta", "β · asymmetry", 0.0, [0.0, 5.0], 0.1)
            .help("Rewards merging a subtree far from the root with one near it."),
        Param::number("gamma", "γ · demand", 0.0, [0.0, 5.0], 0.1)
            .help("Rewards merges that make a heavy subtree."),
        FORMULA,
    ],
    pseudocode: PSEUDOCODE,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        let network = super::heuristic::network(setup.instance, setup.settings)?;
        Ok(construction::start(network, ["alpha", "beta", "gamma"].map(|key| setup.settings.number(key))))
    })
};
