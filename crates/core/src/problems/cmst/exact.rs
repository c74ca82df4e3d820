//! The entry `exact`.

use super::model::Cmst;
use crate::{
    methods::set_partitioning::{self, SetPartitioning, SubtreePrices},
    model::{SmallExample, SolverGroup, SolverSpec},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "exact",
    name: "Exact, by sets",
    summary: "Proves the optimum of a small instance. It finds the shortest subtree on every set of terminals that is \
              within the capacity, and then the best way to split all terminals into such sets, reusing the answers for fewer.",
    citation: "Set partitioning after Balinski and Quandt (1964), Operations Research 12(2), solved by dynamic programming.",
    pseudocode: set_partitioning::PSEUDOCODE,
    max_nodes: set_partitioning::MAX_NODES,
    group: SolverGroup::Exact,
    pace: 1.0,
    small: Some(SmallExample { example: "college", settings: "" }),
    families: &["proofs"],
    ..SolverSpec::construction(|setup| {
        Ok(SetPartitioning::new(SubtreePrices::new(&setup.instance.model::<Cmst>().network)).boxed())
    })
};
