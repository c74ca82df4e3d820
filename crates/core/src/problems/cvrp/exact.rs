//! The entry `exact`.

use super::model::Cvrp;
use crate::{
    methods::set_partitioning::{self, RoutePrices, SetPartitioning},
    model::{Handles, SmallExample, SolverGroup, SolverSpec},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "exact",
    name: "Exact, by sets",
    summary: "Proves the optimum of a small instance. It finds the shortest route through every set of customers that one \
              vehicle can serve, and then the best way to split all customers into such sets, reusing the answers for fewer.",
    citation: "Set partitioning after Balinski and Quandt (1964), Operations Research 12(2), with the recursion of Bellman \
               (1962), Journal of the ACM 9(1).",
    pseudocode: set_partitioning::PSEUDOCODE,
    max_nodes: set_partitioning::MAX_NODES,
    group: SolverGroup::Exact,
    pace: 1.0,
    small: Some(SmallExample { example: "cake-shop", settings: "" }),
    handles: Handles::ALL,
    families: &["proofs"],
    ..SolverSpec::construction(|setup| {
        let model = setup.instance.model::<Cvrp>();
        Ok(SetPartitioning::new(RoutePrices::new(&model.network, &model.limit)).boxed())
    })
};
