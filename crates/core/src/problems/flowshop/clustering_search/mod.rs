//! Evolutionary clustering search: a genetic algorithm whose children gather in clusters, and a local search on the
//! centres of those that attract any.

mod search;

use crate::model::{Effort, Param, SmallExample, SolverGroup, SolverSpec, line};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "clustering-search",
    name: "Clustering search",
    summary: "Breeds orders, gathers similar ones in clusters, and searches around the centres that attract children.",
    citation: super::CITATION,
    params: &[
        Param::integer("population", "Population", 500, [2, 2_000]).help("The orders that it keeps."),
        Param::integer("children", "Children", 50, [1, 500]).help("In each generation."),
        Param::integer("generations", "Generations", 100, [1, 100_000])
            .help("It also stops after 20 with no new member."),
        Param::number("radius", "Radius", 0.85, [0.0, 1.0], 0.05)
            .help("Of a cluster, in swaps for each job."),
        Param::number("improved", "Improved", 0.6, [0.0, 1.0], 0.05)
            .help("The share of children that get a local search.")
            .advanced(),
        Param::integer("clusters", "Most clusters", 200, [1, 500]).help("No more are founded.").advanced(),
    ],
    pseudocode: &[
        line(
            "found a population by NEH and by chance",
            &["orders-founded", "founder-ordered", "job-inserted"],
        ),
        line("gather it in clusters", &["clusters-formed", "order-clustered"]),
        line("in each generation:", &[]),
        line("  for each child:", &["order-bred"]),
        line("    cross a good order with any other", &["blocks-crossed"]),
        line("    perhaps improve it by swaps and insertions", &["job-moved"]),
        line("    if it enters, relink it to a near centre or found a cluster", &["order-relinked"]),
        line("  improve each centre that drew a child", &["centre-polished"]),
        line("  drop the clusters that are idle for 5 generations", &["clusters-aged"]),
        line("return the best order", &["finished"]),
    ],
    max_nodes: super::MOST_JOBS,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    pace: 4.0,
    small: Some(SmallExample {
        example: "print-shop",
        settings: "population=12 children=4 generations=6 radius=0.7",
    }),
    ..SolverSpec::construction(search::start)
};
