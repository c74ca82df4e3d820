//! The memetic algorithm of Fischer and Merz (2007).

mod recombination;

use super::{
    ahuja_murty::AhujaMurty,
    constructions::{BASE, sprout, start_param},
    edge_exchange::{Improver, SAMPLE},
    traffic,
};
use crate::{
    methods::trees::{
        Edge, Record, Sprout, Tree, crossover::common_edges, evolution::family_scene, report_record,
    },
    model::{
        Effort, Observer, Param, Progress, Scene, SolverSpec,
        facts::{Spread, TreeFact},
        line,
    },
    order::is_better,
    random::Random,
    run::{History, Solver},
};
use recombination::{Birth, Recombination};

pub static BEST: SolverSpec = SolverSpec {
    summary: "The memetic algorithm with its usual settings, which restarts for as long as it is given.",
    citation: SOLVER.citation,
    pseudocode: SOLVER.pseudocode,
    max_nodes: SOLVER.max_nodes,
    effort: SOLVER.effort,
    pace: SOLVER.pace,
    ..crate::methods::annealing::best(0, |setup| crate::methods::annealing::with_defaults(&SOLVER, setup))
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "memetic",
    name: "Memetic algorithm",
    summary: "A small population of trees, in which every child is improved by edge exchange. Where the paper stops on convergence, this keeps its best tree aside and starts a new population.",
    citation: "Fischer and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::choice("recombination", "Recombination", "tree-building", &["tree-building", "exhaustive", "path-merging", "replacement"])
            .help("Rebuilds around the common edges, searches the parents' edges, takes paths from them in turn, or copies the better parent."),
        start_param("AM-R"),
        Param::integer("population", "Population", 8, [2, 100]).help("How many trees live at a time."),
        SAMPLE.advanced(),
        Param::switch("restart", "Restart", true).help("Starts anew on convergence, instead of stopping.").advanced(),
    ],
    pseudocode: &[
        line("build a population of trees", &["seeded"]),
        line("until the budget is spent:", &[]),
        line("  recombine each tree with another", &[]),
        line("  improve the child by edge exchange", &["crossed"]),
        line("  fill the next generation by duels", &["renewed"]),
        line("  if it has converged: start anew", &["restarted"]),
        line("return the best tree", &["finished"]),
    ],
    max_nodes: 500,
    randomised: true,
    effort: Effort::ByNodes { points: &[[0, 1_000], [50, 100_000], [100, 400_000], [500, 400_000]] },
    pace: 2.0,
    start: |setup| {
        let (walker, settings) = (traffic::walker(setup.instance), setup.settings);
        Ok(Memetic {
            sprout: sprout(setup, &walker), given: setup.from.and_then(|solution| solution.edges()).map(<[Edge]>::to_vec),
            recombination: Recombination::named(&settings.text("recombination"), AhujaMurty::new(&walker, None)),
            parents: [walker.tree.clone(), walker.tree.clone()],
            improver: Improver::new(walker, settings.count("sample")),
            random: Random::new(setup.seed),
            size: settings.count("population"),
            restarts: settings.is_on("restart"),
            members: Vec::new(),
            stage: Stage::Choosing,
            parent_costs: [0.0; 2],
            age: Age::default(),
            history: History::default(),
            record: Record::default(),
        }
        .boxed())
    },
    ..BASE
};

/// However young, a population gets so many generations to improve.
const FEWEST_STAGNANT: u64 = 3;

#[derive(Clone)]
enum Stage {
    Choosing,
    Recombining(Birth),
    /// With the child's cost at birth.
    Improving(f64),
    Converged,
}

#[derive(Clone, Default)]
struct Age {
    generations: u64,
    /// The population's best cost, and the generation that found it.
    best: Option<(f64, u64)>,
}

#[derive(Clone)]
struct Memetic {
    sprout: Sprout,
    /// A tree to be the first member.
    given: Option<Vec<Edge>>,
    recombination: Recombination,
    improver: Improver,
    random: Random,
    size: usize,
    restarts: bool,
    /// The parents, then this generation's children.
    members: Vec<(f64, Vec<Edge>)>,
    stage: Stage,
    /// The better first.
    parents: [Tree; 2],
    parent_costs: [f64; 2],
    age: Age,
    history: History<Spread>,
    record: Record,
}

impl Memetic {
    fn spread(&mut self) -> Spread {
        let spread = Spread::of(&self.members.iter().map(|(cost, _)| *cost).collect::<Vec<_>>());
        self.history.push(spread);
        spread
    }

    fn found(&mut self) -> Option<TreeFact> {
        let edges = self
            .given
            .take()
            .or_else(|| self.sprout.advance(&self.improver.walker.graph, &mut self.random))?;
        let cost = self.improver.walker.load(&edges);
        self.record.count(cost, &edges);
        self.members.push((cost, edges));
        (self.members.len() == self.size).then(|| TreeFact::Seeded { size: self.size, spread: self.spread() })
    }

    /// Each parent in turn is one of the couple, so none is left out.
    fn mate(&mut self) -> Stage {
        let first = self.members.len() - self.size;
        let mut couple = [first, (first + 1 + self.random.below(self.size - 1)) % self.size];
        if self.members[couple[1]].0 < self.members[couple[0]].0 {
            couple.reverse();
        }
        for (side, member) in couple.into_iter().enumerate() {
            self.parents[side].load(&self.members[member].1);
            self.parent_costs[side] = self.members[member].0;
        }
        Stage::Recombining(self.recombination.conceive(
            self.parents.each_ref(),
            &self.improver.walker.graph,
            &mut self.random,
        ))
    }

    /// Of two drawn at random, the better moves on. It has converged when the second half of its
    /// life has brought no improvement.
    fn select(&mut self) -> TreeFact {
        let mut rivals = std::mem::take(&mut self.members);
        while self.members.len() < self.size {
            let [a, b] = [(); 2].map(|()| self.random.below(rivals.len()));
            self.members.push(rivals.swap_remove(if rivals[a].0 <= rivals[b].0 { a } else { b }));
        }
        let (spread, age) = (self.spread(), &mut self.age);
        age.generations += 1;
        let (_, found) = *age.best.insert(
            age.best
                .filter(|(best, _)| !is_better(spread.best, *best))
                .unwrap_or((spread.best, age.generations)),
        );
        if age.generations - found >= found.max(FEWEST_STAGNANT) {
            self.stage = Stage::Converged;
        }
        TreeFact::Renewed { generation: age.generations, scouts: 0, spread }
    }

    fn work(&mut self) -> Option<TreeFact> {
        match &mut self.stage {
            Stage::Choosing if self.members.len() < self.size => return self.found(),
            Stage::Choosing if self.members.len() == 2 * self.size => return Some(self.select()),
            Stage::Choosing if self.recombination.prepare() => self.stage = self.mate(),
            Stage::Choosing => {}
            Stage::Recombining(birth) => {
                let edges = birth.advance(&mut self.improver.walker, &mut self.random)?;
                let cost = self.improver.load(&edges, &mut self.random);
                self.record.count(cost, &edges);
                self.stage = Stage::Improving(cost);
            }
            Stage::Improving(_) if !self.improver.is_done() => {
                self.improver.cut_next(&mut self.random);
                self.record.count(self.improver.walker.cost, &self.improver.walker.tree.edges);
            }
            &mut Stage::Improving(child) => {
                let (polished, common) =
                    (self.improver.walker.cost, common_edges(self.parents.each_ref()).len());
                self.members.push((polished, self.improver.walker.tree.edges.clone()));
                self.stage = Stage::Choosing;
                return Some(TreeFact::Crossed {
                    parents: self.parent_costs,
                    common,
                    mutations: 0,
                    child,
                    polished: Some(polished),
                    survives: None,
                });
            }
            Stage::Converged => {
                (self.members, self.stage) = (Vec::new(), Stage::Choosing);
                return Some(TreeFact::Restarted { generations: std::mem::take(&mut self.age).generations });
            }
        }
        None
    }
}

impl Solver for Memetic {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(fact) = self.work() {
            observer.step(|| fact);
        }
        Progress::until(matches!(self.stage, Stage::Converged) && !self.restarts)
    }

    fn scene(&self) -> Scene {
        let scene = match self.members.last().filter(|_| self.members.len() > self.size) {
            Some((cost, child)) => {
                family_scene(self.parents.each_ref().map(|parent| &parent.edges[..]), child, *cost)
            }
            None => Scene::of(self.solution()),
        };
        Scene { panel: self.history.panel(self.record.evaluations), ..scene }
    }

    fn bytes(&self) -> usize {
        4 * self.improver.walker.bytes()
    }
}
