//! A genetic algorithm over merge lists (Battarra, Benedettini and Roli 2011).

mod algorithm;
mod crossover;
mod pool;
mod report;
mod roulette;
mod seeding;
mod slave;
mod swap_mutation;
mod views;

pub(crate) use seeding::{SEEDING, Seeding};
pub(crate) use slave::{ListSlave, Slave};

pub use algorithm::start;

use crate::model::{Effort, Param, Params, SolverGroup, SolverSpec, Start, line, params_of};

const VARIANTS: &[&str] = &["SIMPLE", "PARAMS", "REDUCED", "SPLIT"];

pub const fn params(variant: &'static str, population: u32) -> [Param; 5] {
    [
        Param::choice("variant", "Variant", variant, VARIANTS).help(
            "SIMPLE starts from shuffled lists, and PARAMS from savings lists with random parameters. REDUCED breeds only the \
             start of a list, its head, and SPLIT breeds the head and the rest apart. A name from the paper, such as \
             SPLIT.200.9.25%, sets the population, the mutation and the head too.",
        ),
        Param::integer("population", "Population", population, [2, 500]).help("How many lists live at a time, and how many children they have."),
        Param::number("mutation", "Mutation", 9.0, [0.0, 50.0], 1.0).help("The mean number of swaps in a child."),
        Param::number("head", "Head, %", 25.0, [1.0, 100.0], 1.0).help("The share of the list that is its head, for REDUCED and SPLIT.").advanced(),
        Param::number("range", "Largest parameter", 3.0, [0.1, 10.0], 0.1).help("PARAMS draws the formula's parameters between 0 and this.").advanced(),
    ]
}

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "master-slave",
        name: "Master-slave GA",
        summary: "Evolves the savings list itself. A genetic algorithm, the master, breeds orders of the pairs; the savings heuristic, its slave, turns each order into a solution and reports the cost.",
        citation: "Battarra, Benedettini and Roli (2011), section 2.",
        pseudocode: const {
            &[
                line("make a population of merge lists", &["populated", "list-made"]),
                line("until the budget is spent:", &[]),
                line("  for each child of a generation:", &["list-bred"]),
                line("    draw two parents by roulette", &["lists-drawn"]),
                line("    cross their lists at a cut", &["lists-crossed"]),
                line("    swap a few of the child's pairs", &["list-mutated"]),
                line("    the slave builds its solution", &["list-read"]),
                line("  keep the best of parents and children", &["evolved", "list-ranked"]),
                line("return the best solution", &["finished"]),
            ]
        },
        max_nodes: 3_001,
        randomised: true,
        effort: Effort::Budget { evaluations: 200_000 },
        group: SolverGroup::Metaheuristic,
        pace: 15.0,
        presets: &[
            "SPLIT.200.9.25%",
            "PARAMS.200.9.3",
            "PARAMS.100.9.3",
            "REDUCED.200.9.25%",
            "SIMPLE.200.9",
        ],
        alias,
        ..SolverSpec::construction(start)
    }
}

/// The paper's names: variant, population, mutation rate, and the head or the range.
fn alias(name: &str) -> Option<Params> {
    let name = name.trim().to_ascii_uppercase();
    let mut parts = name.splitn(4, '.');
    let variant = parts.next().filter(|variant| VARIANTS.contains(variant))?;
    let mut settings = format!("variant={variant} population={} mutation={}", parts.next()?, parts.next()?);
    match (variant, parts.next()) {
        (_, None) => {}
        ("SIMPLE", Some(_)) => return None,
        ("PARAMS", Some(range)) => settings += &format!(" range={range}"),
        (_, Some(head)) => settings += &format!(" head={}", head.trim_end_matches('%')),
    }
    Some(params_of(&settings))
}
