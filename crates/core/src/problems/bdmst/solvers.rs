//! The catalogue entries of the five constructions (Steitz 2012, chapter 6).

use super::{
    centred::{Centred, Choice},
    ottc::Ottc,
    roots::{self, MAX_NODES, Root},
    savings_tree::{Order, SavingsTree},
};
use crate::model::{Line, Param, SolverSpec, line};

const fn roots(default: &'static str) -> Param {
    Param::choice("roots", "Start from", default, &["one", "all"])
        .help("One root, or each node in turn, keeping the best tree. The default is the one behind the published results.")
}

const ALL_ROOTS: Line = line("if all roots are wanted: find the best", &["roots-tried", "root-tried"]);

const fn pseudocode(choice: &'static str) -> [Line; 6] {
    [
        ALL_ROOTS,
        line("start at the centre: a node, or an edge if D is odd", &["centred"]),
        line("until every node is in the tree:", &[]),
        line(choice, &["added"]),
        line("  no node may hang deeper than ⌊D / 2⌋", &["added"]),
        line("return the tree", &["finished"]),
    ]
}

pub static CBTC: SolverSpec = SolverSpec {
    id: "cbtc",
    name: "Centre-based (CBTC)",
    summary: "Prim's algorithm from a centre, with a limit on depth. Under a tight bound it spends its depth on short edges, and must then reach the rest by long ones.",
    citation: "Julstrom (2009), as given in Steitz (2012), section 6.3.",
    params: &[roots("all")],
    pseudocode: &pseudocode("  add the node nearest to the tree"),
    max_nodes: MAX_NODES,
    ..SolverSpec::construction(|setup| {
        roots::start(setup, Root::Central, |bdmst, root| Centred::boxed(bdmst, root, Choice::Nearest))
    })
};

pub static RTC: SolverSpec = SolverSpec {
    id: "rtc",
    name: "Randomised centre-based (RTC)",
    summary: "The centre-based construction with the nodes taken in a random order. The first few are then spread over the whole map, which makes a good backbone under a tight bound.",
    params: &[roots("one")],
    pseudocode: &pseudocode("  link a random node by its shortest edge"),
    randomised: true,
    start: |setup| {
        roots::start(setup, Root::Random, |bdmst, root| Centred::boxed(bdmst, root, Choice::Random))
    },
    ..CBTC
};

pub static NSTC: SolverSpec = SolverSpec {
    id: "nstc",
    name: "Node selection (NSTC)",
    summary: "A centre-based construction that looks ahead: a node may be far from the tree and still come next, if it brings the tree much nearer to many others.",
    citation: "Steitz (2012), section 6.4.",
    params: &[
        Param::number("alpha", "α · greed", 7.0, [0.0, 30.0], 0.5).help(
            "The higher, the more a node's own distance counts against what it gains for others. That distance is multiplied by λ, which is α times D over the diameter of the minimum spanning tree.",
        ),
        roots("one"),
    ],
    pseudocode: &pseudocode("  add the node with the least λ·distance − gain"),
    start: |setup| {
        let alpha = setup.settings.number("alpha");
        roots::start(setup, Root::Central, move |bdmst, root| Centred::boxed(bdmst, root, Choice::Gain { alpha }))
    },
    ..CBTC
};

pub static STC: SolverSpec = SolverSpec {
    id: "stc",
    name: "Savings (STC)",
    summary: "Starts from a star, and moves each node in turn, with all that hangs from it, to the nearest parent that the bound allows.",
    params: &[
        Param::choice("order", "Order", "descending", &["descending", "ascending", "random"])
            .help("The nodes are taken by their distance from the root."),
        roots("all"),
    ],
    pseudocode: &[
        ALL_ROOTS,
        line("link every node to the centre", &["centred"]),
        line("for each node in order:", &[]),
        line("  hang it from the nearest node high enough", &["rehung"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    start: |setup| {
        let order = Order::named(&setup.settings.text("order"));
        roots::start(setup, Root::Central, move |bdmst, root| SavingsTree::boxed(bdmst, root, order))
    },
    ..NSTC
};

pub static OTTC: SolverSpec = SolverSpec {
    id: "ottc",
    name: "One-time construction (OTTC)",
    summary: "Prim's algorithm, passing over any edge that would make a path too long. It has no fixed centre, and is as short-sighted as the centre-based construction.",
    citation: "Abdalla and Deo (2002), as given in Steitz (2012), section 6.3.",
    pseudocode: &[
        ALL_ROOTS,
        line("start at the root", &["centred"]),
        line("until every node is in the tree:", &[]),
        line("  add the shortest edge that keeps the bound", &["added"]),
        line("return the tree", &["finished"]),
    ],
    max_nodes: 2_000,
    start: |setup| roots::start(setup, Root::Central, Ottc::boxed),
    ..CBTC
};
