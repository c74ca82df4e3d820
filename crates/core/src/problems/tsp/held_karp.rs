//! The entry `held-karp`.

use super::{model::Tsp, nearest_neighbour::NearestNeighbour};
use crate::{
    error::Result,
    methods::held_karp::Search,
    model::{
        Effort, Observer, Param, Progress, Setup, SmallExample, Solution, SolverGroup, SolverSpec, Stepper,
        line,
    },
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "held-karp",
    name: "Held-Karp proof",
    summary: "Proves the optimum. No tour is shorter than the shortest 1-tree, and penalties on the cities push that tree \
              towards a tour, which raises the bound. If a gap is left, it splits the tours into those with an edge and \
              those without, and bounds each half.",
    citation: "Held and Karp (1970), Operations Research 18(6), and (1971), Mathematical Programming 1; Volgenant and \
               Jonker (1982), European Journal of Operational Research 9(1).",
    params: &[Param::choice("start", "First tour", "lin-kernighan", &["lin-kernighan", "nearest-neighbour"])
        .help("From a poor tour, the branching has to find the optimum as well as prove it, which takes longer.")],
    pseudocode: &[
        line("find a good tour", &["incumbent-found"]),
        line("bound all tours by the shortest 1-tree", &["one-tree-spanned"]),
        line("while that raises the bound:", &[]),
        line("  penalise cities with too many edges", &["penalties-moved"]),
        line("discard edges that no better tour can have", &["edges-discarded"]),
        line("while a branch is open, bound it likewise:", &[]),
        line("  if it has no better tour: close it", &["branch-closed"]),
        line("  else: split it, with an edge and without", &["branch-split"]),
        line("no shorter tour exists", &["tour-proved"]),
        line("return the tour", &["finished"]),
    ],
    max_nodes: 1_000,
    effort: Effort::Budget { evaluations: 500_000 },
    group: SolverGroup::Exact,
    pace: 4.0,
    small: Some(SmallExample { example: "lighthouses", settings: "" }),
    families: &["proofs"],
    ..SolverSpec::construction(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let tsp = setup.instance.model::<Tsp>();
    let mut first = NearestNeighbour::new(&tsp);
    while first.advance(&mut Observer::deaf()) == Progress::Working {}
    let Solution::Tour { tour } = first.solution() else { unreachable!("a finished construction is a tour") };
    Ok(Search::new(&tsp.distances, tour, setup.settings.text("start") == "lin-kernighan").boxed())
}
