//! Each tree has a child with another, every child is improved to a local optimum, and duels decide who lives on.

use super::recombination::{Offspring, Recombination};
use crate::{
    methods::trees::{
        CostedTree, Edge, Initialiser, Record,
        crossover::{Mating, Parents},
        population::admit,
        report_record,
        telling::tree_scene,
    },
    model::{
        Lens, Observer, Progress, Scene, Setup, Stepper,
        facts::{Spread, TreeFact, TreePopulationFact},
    },
    order::is_better,
    problems::ocst::{constructions::initialiser, model::Ocst, traffic, tree_improvement::TreeImprovement},
    random::Random,
    run::{History, Solver},
};

/// However young, a population gets so many generations to improve.
const FEWEST_STAGNANT: u64 = 3;

pub fn start(setup: &Setup) -> Box<dyn Stepper> {
    let ocst = setup.instance.model::<Ocst>();
    let settings = setup.settings;
    Memetic {
        problem: traffic::empty_tree(&ocst).erased(),
        initialiser: initialiser(setup),
        given: setup.from.and_then(|solution| solution.edges()).map(<[Edge]>::to_vec),
        recombination: Recombination::named(&settings.text("recombination"), &ocst),
        improvement: TreeImprovement::new(&ocst, settings.count("sample")),
        random: Random::new(setup.seed),
        size: settings.count("population"),
        restarts: settings.is_on("restart"),
        members: Vec::new(),
        stage: Stage::Choosing,
        parents: Parents::new(ocst.graph.nodes),
        age: Age::default(),
        history: History::default(),
        record: Record::default(),
    }
    .boxed()
}

#[derive(Clone)]
enum Stage {
    Choosing,
    Recombining(Offspring),
    Improving(Polish),
    Converged,
}

/// The local search on one child so far.
#[derive(Clone, Copy)]
struct Polish {
    /// The child's cost at birth.
    before: f64,
    cuts: usize,
    exchanges: usize,
}

#[derive(Clone)]
struct Member {
    edges: Vec<Edge>,
    cost: f64,
}

impl Member {
    fn scene(&self) -> Scene {
        tree_scene(&self.edges).costing(self.cost)
    }
}

#[derive(Clone, Default)]
struct Age {
    generations: u64,
    /// The population's best cost, and the generation that found it.
    best: Option<f64>,
    found_in: u64,
}

impl Age {
    fn note_generation(&mut self, best: f64) {
        self.generations += 1;
        if self.best.is_none_or(|former| is_better(best, former)) {
            self.best = Some(best);
            self.found_in = self.generations;
        }
    }

    /// Whether the second half of the population's life has brought no improvement.
    fn has_converged(&self) -> bool {
        self.generations - self.found_in >= self.found_in.max(FEWEST_STAGNANT)
    }
}

#[derive(Clone)]
struct Memetic {
    /// Stays empty, and costs what is shown.
    problem: CostedTree,
    initialiser: Initialiser,
    /// A tree to be the first member.
    given: Option<Vec<Edge>>,
    recombination: Recombination,
    improvement: TreeImprovement,
    random: Random,
    size: usize,
    restarts: bool,
    /// The parents, then this generation's children.
    members: Vec<Member>,
    stage: Stage,
    /// The better first.
    parents: Parents,
    age: Age,
    history: History<Spread>,
    record: Record,
}

impl Memetic {
    /// Of the generation, without its children.
    fn costs(&self) -> Vec<f64> {
        self.members[..self.size].iter().map(|member| member.cost).collect()
    }

    fn note_spread(&mut self) -> Spread {
        let spread = Spread::of(&self.costs());
        self.history.push(spread);
        spread
    }

    fn family_scene(&self) -> Scene {
        self.parents.beside(self.improvement.current.scene())
    }

    fn count_child(&mut self, lens: &mut Lens) {
        let child = &self.improvement.current;
        if self.record.count(child.cost, &child.tree.edges) {
            lens.note_record();
        }
    }

    fn populate(&mut self, lens: &mut Lens) -> Option<TreeFact> {
        let show = |edges: &[Edge]| self.problem.scene_of(edges);
        let edges = match self.given.take() {
            Some(given) => given,
            None => {
                self.initialiser.advance(&self.problem.graph, &mut self.random, &mut lens.inside(), &show)?
            }
        };
        let cost = self.improvement.current.load(&edges);
        admit(&self.improvement.current, self.members.len(), self.size, &mut self.record, lens);
        self.members.push(Member { edges, cost });
        (self.members.len() == self.size)
            .then(|| TreeFact::Seeded { size: self.size, spread: self.note_spread() })
    }

    /// Each member in turn is one of the couple, so none is left out.
    fn mate(&mut self, lens: &mut Lens) {
        let first = self.members.len() - self.size;
        let second = (first + 1 + self.random.below(self.size - 1)) % self.size;
        let mut couple = [first, second].map(|member| &self.members[member]);
        if couple[1].cost < couple[0].cost {
            couple.reverse();
        }
        for (side, member) in couple.into_iter().enumerate() {
            self.parents.load(side, &member.edges, member.cost);
        }
        let show = |edges: &[Edge]| self.parents.beside(self.problem.scene_of(edges));
        lens.step(|| (self.parents.paired(&self.costs(), true), show(&[])));
        let mating = Mating { graph: &self.problem.graph, parents: &self.parents, show: &show };
        self.stage =
            Stage::Recombining(self.recombination.begin(mating, &mut self.random, &mut lens.inside()));
    }

    fn recombine(&mut self, lens: &mut Lens) {
        let Stage::Recombining(offspring) = &mut self.stage else { return };
        let show = |edges: &[Edge]| self.parents.beside(self.problem.scene_of(edges));
        let work = &mut self.improvement.current;
        let Some(edges) = offspring.advance(work, &mut self.random, &mut lens.inside(), &show) else {
            return;
        };
        let tree_cost = self.improvement.load(&edges, &mut self.random);
        self.count_child(lens);
        lens.step(|| {
            let count = |owners| edges.iter().filter(|&&edge| self.parents.have(edge) == owners).count();
            let fact = TreePopulationFact::TreesRecombined {
                method: self.recombination.name(),
                tree_cost,
                both: count([true, true]),
                only: [[true, false], [false, true]].map(count),
                neither: count([false, false]),
            };
            (fact, self.family_scene())
        });
        self.stage = Stage::Improving(Polish { before: tree_cost, cuts: 0, exchanges: 0 });
    }

    /// One cut. Only those that improve the child are reported.
    fn improve(&mut self, polish: Polish, lens: &mut Lens) {
        let cut = self.improvement.evaluate(&mut self.random);
        if cut.improves {
            self.improvement
                .tell(&cut, &mut lens.inside(), &|edges| self.parents.beside(self.problem.scene_of(edges)));
        }
        let fact = self.improvement.apply(&cut);
        self.count_child(lens);
        if cut.improves {
            lens.step(|| (fact, self.family_scene()));
        }
        let exchanges = polish.exchanges + usize::from(cut.improves);
        self.stage = Stage::Improving(Polish { cuts: polish.cuts + 1, exchanges, ..polish });
    }

    fn add_child(&mut self, Polish { before, cuts, exchanges }: Polish, lens: &mut Lens) -> TreeFact {
        let after = self.improvement.current.cost;
        lens.step(|| {
            (TreePopulationFact::TreePolished { before, after, cuts, exchanges }, self.family_scene())
        });
        self.members.push(Member { edges: self.improvement.current.tree.edges.clone(), cost: after });
        self.stage = Stage::Choosing;
        TreeFact::Crossed {
            parents: self.parents.costs,
            common: self.parents.common_edges().len(),
            mutations: 0,
            child: before,
            polished: Some(after),
            survives: None,
        }
    }

    /// Of two drawn at random from parents and children, the better moves on.
    fn select(&mut self, lens: &mut Lens) -> TreeFact {
        let mut rivals = std::mem::take(&mut self.members);
        for member in 0..self.size {
            let [a, b] = [(); 2].map(|()| self.random.below(rivals.len()));
            let [winner, loser] = if rivals[a].cost <= rivals[b].cost { [a, b] } else { [b, a] };
            lens.step(|| {
                let costs = [winner, loser].map(|rival| rivals[rival].cost);
                let scene =
                    rivals[winner].scene().in_role("winner").after([rivals[loser].scene().in_role("loser")]);
                (TreePopulationFact::DuelFought { member, size: self.size, costs }, scene)
            });
            self.members.push(rivals.swap_remove(winner));
        }
        let spread = self.note_spread();
        self.age.note_generation(spread.best);
        if self.age.has_converged() {
            self.stage = Stage::Converged;
        }
        TreeFact::Renewed { generation: self.age.generations, scouts: 0, spread }
    }

    fn restart(&mut self) -> TreeFact {
        self.members.clear();
        self.stage = Stage::Choosing;
        TreeFact::Restarted { generations: std::mem::take(&mut self.age).generations }
    }

    fn work(&mut self, lens: &mut Lens) -> Option<TreeFact> {
        match self.stage {
            Stage::Choosing if self.members.len() < self.size => return self.populate(lens),
            Stage::Choosing if self.members.len() == 2 * self.size => return Some(self.select(lens)),
            Stage::Choosing if self.recombination.prepare() => self.mate(lens),
            Stage::Choosing => {}
            Stage::Recombining(_) => self.recombine(lens),
            Stage::Improving(polish) if !self.improvement.is_done() => self.improve(polish, lens),
            Stage::Improving(polish) => return Some(self.add_child(polish, lens)),
            Stage::Converged => return Some(self.restart()),
        }
        None
    }
}

impl Solver for Memetic {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let fact = self.work(&mut observer.inside());
        if let Some(fact) = fact {
            observer.step(|| fact);
        }
        Progress::until(matches!(self.stage, Stage::Converged) && !self.restarts)
    }

    fn scene(&self) -> Scene {
        let scene = match self.members.last().filter(|_| self.members.len() > self.size) {
            Some(child) => self.parents.beside(child.scene()),
            None => Scene::of(self.solution()),
        };
        Scene { panel: self.history.panel(self.record.evaluations), ..scene }
    }

    fn bytes(&self) -> usize {
        4 * self.improvement.current.bytes()
    }
}
