//! The memetic algorithm with population management (Boudia, Prins and Reghioui 2007).

mod child;
mod population;
mod reduced;
mod search;
mod sweep_founder;

use crate::{
    model::{Effort, Param, SmallExample, SolverGroup, SolverSpec, line},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "memetic",
    name: "Memetic algorithm",
    summary: "Breeds giant tours, which list all deliveries without the returns to the depot, and cuts each into the \
              cheapest trips. A child may join the small population only if it differs enough from the members that stay.",
    citation: "Boudia, Prins and Reghioui (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("population", "Population", 10, [4, 100]).help("How many giant tours are kept."),
        Param::number("search", "Local search rate", 0.1, [0.0, 1.0], 0.05)
            .help("The share of children that are improved."),
        Param::number("spacing", "Spacing", 0.25, [0.0, 1.0], 0.05).help(
            "How unlike every member a child must be at first, as a share of how much the members differ.",
        ),
        Param::integer("cycles", "Cycles", 4, [1, 100])
            .help("After each, all but the best member are renewed.")
            .advanced(),
        Param::integer("children", "Children a cycle", 2_000, [1, 100_000])
            .help("How long a cycle is.")
            .advanced(),
        Param::switch("polish", "Polish new members", false)
            .help("Gives the first members, and those of each renewal, the local search too. The paper does not.")
            .advanced(),
    ],
    pseudocode: &[
        line("fill the population: savings, sweep, random", &["gathered", "founder-built", "founder-added", "founder-refused"]),
        line("for each child of a cycle:", &["child-raised"]),
        line("  pick two parents by tournaments", &["parents-picked"]),
        line("  cross their giant tours", &["chained", "tours-crossed"]),
        line("  cut the child into trips by Split", &["cut", "tour-split", "prefix-served"]),
        line("  now and then, improve it by local search", &["trips-improved"]),
        line("  draw a member of the worse half to make room", &["child-judged"]),
        line("  admit the child if it is best, or unlike the rest", &["admitted", "child-judged"]),
        line("keep the best, and renew the rest", &["population-renewed"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    pace: 2.5,
    revision: 2,
    small: Some(SmallExample { example: "dairy", settings: "population=4 children=20 search=0.5" }),
    ..SolverSpec::construction(|setup| Ok(search::Memetic::new(setup).boxed()))
};
