//! Local search, and guided local search (Steitz 2012, chapter 4).

use super::{
    constructions::{BASE, initialiser, start_param},
    orientation::{Orientation, USUAL_ALPHA, USUAL_BETA},
    traffic,
};
use crate::{
    methods::trees::local_search::{self, Descent, Guided, Penalties},
    model::{Effort, Param, Params, SmallExample, SolverGroup, SolverSpec, line, params_of},
};

/// The thesis's table 4.1, joined by straight lines and continued.
const EFFORT: Effort = Effort::ByNodes {
    points: &[[0, 1_000], [10, 2_000], [15, 3_000], [25, 5_000], [50, 10_000], [75, 20_000], [100, 40_000]],
};

pub static PLAIN: SolverSpec = SolverSpec {
    id: "local-search",
    name: "Local search",
    summary: "Inserts a random edge, deletes a random one from the cycle that this closes, and keeps the change if it lowers the cost.",
    params: &[start_param("random")],
    small: Some(SmallExample { example: "county", settings: "" }),
    pseudocode: &[
        line("build a first tree", &["started", "centred", "added"]),
        line("until the budget is spent:", &[]),
        line("  insert a random edge, which closes a cycle", &["cycle-closed"]),
        line("  delete a random edge of that cycle", &["cycle-broken"]),
        line("  keep the exchange if the cost falls", &["exchanged", "exchange-tried"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Improvement,
    pace: 6.0,
    start: |setup| {
        let empty = traffic::empty_tree(&setup.instance.model()).erased();
        Ok(local_search::start(empty, Descent, initialiser(setup), setup.seed))
    },
    ..BASE
};

pub static GUIDED: SolverSpec = SolverSpec {
    id: "guided-local-search",
    name: "Guided local search",
    summary: "Local search that does not stay stuck. At a local optimum it puts a penalty on the tree's most suspect edge, which makes other trees look better. The last 500 evaluations of the default budget ignore the penalties; a longer run repeats that.",
    params: &[
        Param::choice("feature", "Suspect edges by", "both", &["weight", "orientation", "both"])
            .help("What makes an edge suspect: being long (GLS-w), running around the centre (GLS-o), or both (GLS-ow).").wording(&[["weight", "length"], ["orientation", "direction"]]),
        Param::number("strength", "Penalty strength", 0.3, [0.0, 1.0], 0.05)
            .help("A penalty is this share of an edge's mean cost in the first local optimum."),
        start_param("random"),
        Param::integer("patience", "Patience", 100, [1, 1_000_000])
            .help("So many failures in a row count as a local optimum.")
            .advanced(),
    ],
    small: Some(SmallExample { example: "county", settings: "patience=20" }),
    pseudocode: &[
        line("build a first tree", &["started", "centred", "added"]),
        line("until the budget is spent:", &[]),
        line("  insert a random edge, which closes a cycle", &["cycle-closed"]),
        line("  delete a random edge of that cycle", &["cycle-broken"]),
        line("  keep it if cost plus penalties falls", &["exchanged", "exchange-tried"]),
        line("  if stuck: penalise the most suspect edge", &["penalised", "utilities-compared"]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 10.0,
    alias,
    start: |setup| {
let ocst = setup.instance.model();
        let empty = traffic::empty_tree(&ocst).erased();
        let alpha = match setup.settings.text("feature").as_str() { "weight" => 1.0, "orientation" => 0.0, _ => USUAL_ALPHA };
        let penalties = Penalties {
            feature: Orientation::new(&ocst, alpha, USUAL_BETA).tabulated(),
            strength: setup.settings.number("strength"),
            patience: setup.settings.count("patience") as u64,
            period: EFFORT.evaluations(empty.graph.nodes).unwrap_or(u64::MAX),
        };
        let strategy = Guided::new(&empty.graph, penalties);
        Ok(local_search::start(empty, strategy, initialiser(setup), setup.seed))
            },
    ..BASE
};

fn alias(name: &str) -> Option<Params> {
    let features = [("GLS-w", "feature=weight"), ("GLS-o", "feature=orientation"), ("GLS-ow", "")];
    features
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
        .map(|(_, settings)| params_of(settings))
}
