//! Tree improvement as a solver of its own.

use super::{
    constructions::{BASE, initialiser, start_param},
    tree_improvement::TreeImprovement,
};
use crate::{
    methods::trees::{Initialiser, Record, report_record},
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, SmallExample, SolverGroup, SolverSpec,
        facts::TreeFact, line, params_of,
    },
    random::Random,
    run::Solver,
};

pub const SAMPLE: Param = Param::integer("sample", "Sample size", 0, [0, 1_000])
    .help("How many nodes of each side are tried as the new edge's ends; 0 is all, which the papers call AM-H. Their sampled form, RSAM, takes 10 here.");

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-exchange",
    name: "Edge exchange (AM-H, RSAM)",
    summary: "Cuts each edge of the tree in turn, and joins the two sides again by the best edge there is. It stops after a whole round without a change. With a sample, such a round proves nothing, so it goes on until the second half of its run has brought no gain.",
    citation: "Ahuja and Murty (1987), as given in Fischer and Merz (2007), sections 2.4 and 3.",
    params: &[
        start_param("mst"),
        SAMPLE,
        Param::integer("descents", "Descents", 1, [1, 1_000])
            .help("It starts so many times, and keeps the best tree. RSAM makes 5 here, in place of the paper's time limit."),
    ],
    small: Some(SmallExample { example: "county", settings: "" }),
    pseudocode: &[
        line("build a first tree; queue its edges", &["started", "centred", "added"]),
        line("until a round, or with samples half the run, is in vain:", &[]),
        line("  cut the next edge", &["tree-cut"]),
        line("  price the ways to rejoin the two sides", &["rejoins-priced"]),
        line("  if one is cheaper: take it", &["exchanged", "tree-rejoined"]),
        line("  else: put the edge back", &["held"]),
        line("start anew if descents are left; return the best", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Improvement,
    pace: 5.0,
    revision: 2,
    presets: &["AM-H", "RSAM"],
    alias: |name| match name.to_ascii_uppercase().as_str() {
        "AM-H" => Some(params_of("sample=0")),
        "RSAM" => Some(params_of("sample=10 descents=5")),
        _ => None,
    },
    start: |setup| {
        let search = EdgeExchange {
            improvement: TreeImprovement::new(&setup.instance.model(), setup.settings.count("sample")),
            initialiser: initialiser(setup),
            random: Random::new(setup.seed),
            record: Record::default(),
            descents_left: setup.settings.count("descents"),
            trees: 0,
        };
        Ok(search.boxed())
    },
    ..BASE
};

#[derive(Clone)]
struct EdgeExchange {
    improvement: TreeImprovement,
    initialiser: Initialiser,
    random: Random,
    record: Record,
    descents_left: usize,
    /// Evaluated in this descent: its first tree, and one for each cut.
    trees: u64,
}

impl EdgeExchange {
    fn has_converged(&self) -> bool {
        let search = &self.improvement;
        search.is_done() && (!search.is_sampled() || search.is_second_half_fruitless(self.trees))
    }

    fn work(&mut self, lens: &mut Lens) -> Option<TreeFact> {
        let Self { improvement, random, .. } = self;
        if self.trees > 0 {
            let cut = improvement.evaluate(random);
            improvement.tell(&cut, lens, &|edges| improvement.current.scene_of(edges));
            return Some(improvement.apply(&cut));
        }
        let current = &improvement.current;
        let edges =
            self.initialiser.advance(&current.graph, random, lens, &|edges| current.scene_of(edges))?;
        Some(TreeFact::Started { cost: improvement.load(&edges, random) })
    }
}

impl Solver for EdgeExchange {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Some(fact) = self.work(&mut observer.inside()) else { return Progress::Working };
        let current = &self.improvement.current;
        self.record.count(current.cost, &current.tree.edges);
        observer.step(|| fact);
        self.trees += 1;
        if self.has_converged() {
            self.descents_left -= 1;
            self.trees = 0;
        }
        Progress::until(self.descents_left == 0)
    }

    fn scene(&self) -> Scene {
        let is_under_way = self.record.evaluations > 0 && self.descents_left > 0;
        if is_under_way { self.improvement.current.scene() } else { Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.improvement.current.bytes()
    }
}
