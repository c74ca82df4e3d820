//! Variable neighbourhood search with a reactive tabu search (Ljubić 2007).

use super::{flip, model::Confl, plan::Plan};
use crate::{
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec,
        facts::{FacilityFact, FacilitySearchFact, NodeChange, TabuNode, best_few},
        line,
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "vns",
    name: "VNS with tabu search",
    summary: "Opens or closes the one facility that gains most, and then leaves that alone for a while. When no such flip \
              gains, it makes several at random, and more each time. Each choice of facilities is costed as a whole network.",
    citation: "Ljubić (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("patience", "Patience", 50, [1, 10_000])
            .help("It stops after so many rounds of random flips without a new best."),
        Param::switch("junctions", "Flip junctions too", true)
            .help("Lets the search choose where the tree forks. The paper flips facilities only."),
    ],
    pseudocode: &[
        line("open 5% of the facilities, at random", &["sited"]),
        line("until many shakes bring no new best:", &[]),
        line("  cost each flip that is not tabu", &["flips-listed", "flip-priced"]),
        line("    join the chosen nodes by a tree", &["choice-joined"]),
        line("    serve each customer at the least cost", &["customers-assigned"]),
        line("    close the facilities that do not pay", &["facility-weighed", "dead-end-cut"]),
        line("  if the best is no worse, make it, and make it tabu", &["flipped", "flips-compared"]),
        line("  else flip k at random, and raise k", &["shaken", "choice-shaken"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    pace: 2.5,
    small: Some(SmallExample { example: "parish", settings: "patience=10" }),
    ..SolverSpec::construction(|setup| Ok(Search::new(setup).boxed()))
};

const SHORTEST_TENURE: u64 = 2;
const LONGEST_TENURE: u64 = 10;
const NARROWEST_SHAKE: usize = 2;
const WIDEST_SHAKE: usize = 50;

/// A flip, and the plan that it leads to.
#[derive(Clone)]
struct Neighbour {
    node: usize,
    plan: Plan,
}

#[derive(Clone)]
struct Search {
    confl: Arc<Confl>,
    current: Plan,
    best: Plan,
    /// Set until the first step has told of them.
    drawn: Option<Vec<usize>>,
    /// This iteration's flips, how many are tried, the best of them and how many tie with it.
    flips: Vec<usize>,
    tried: usize,
    leader: Option<Neighbour>,
    ties: usize,
    /// By node, the last iteration in which it may not be flipped.
    tabu_until: Vec<u64>,
    tenure: u64,
    shake_width: usize,
    iteration: u64,
    /// Shakes and sideways moves since the last record.
    idle: usize,
    evaluations: u64,
    patience: usize,
    with_junctions: bool,
    random: Random,
}

impl Search {
    fn new(setup: &Setup) -> Self {
        let confl = setup.instance.model::<Confl>();
        let mut random = Random::new(setup.seed);
        let mut drawn = confl.facilities.clone();
        random.shuffle(&mut drawn);
        drawn.truncate(drawn.len().div_ceil(20));
        let current = Plan::decode_or_repair(&confl, &drawn, &mut Lens::off());
        Self {
            tabu_until: vec![0; confl.nodes()],
            confl,
            best: current.clone(),
            current,
            drawn: Some(drawn),
            flips: Vec::new(),
            tried: 0,
            leader: None,
            ties: 0,
            tenure: SHORTEST_TENURE,
            shake_width: NARROWEST_SHAKE,
            iteration: 0,
            idle: 0,
            evaluations: 0,
            patience: setup.settings.count("patience"),
            with_junctions: setup.settings.is_on("junctions"),
            random,
        }
    }

    fn tabu_nodes(&self) -> impl Iterator<Item = usize> {
        (0..self.tabu_until.len()).filter(|&node| self.tabu_until[node] >= self.iteration)
    }

    /// None if the flip leaves no facility, or if peeling undoes it.
    fn evaluate(&self, node: usize, lens: &mut Lens) -> Option<Plan> {
        let mut chosen = self.current.chosen.clone();
        flip::apply(&mut chosen, node);
        let is_new =
            |plan: &Plan| plan.chosen != self.current.chosen || is_better(plan.cost, self.current.cost);
        Plan::decode(&self.confl, &chosen, lens).filter(is_new)
    }

    /// Of the flips that tie for the lead, each is as likely to have it.
    fn try_flip(&mut self, node: usize, lens: &mut Lens) {
        let plan = self.evaluate(node, &mut lens.inside());
        lens.step(|| {
            let fact = FacilitySearchFact::FlipPriced {
                node,
                is_added: !self.current.chosen.contains(&node),
                is_facility: self.confl.is_facility[node],
                change: plan.as_ref().map(|plan| plan.cost - self.current.cost),
            };
            let flipped = plan.as_ref().unwrap_or(&self.current).scene(&self.confl).in_role("flipped");
            (fact, flipped.after([self.scene().in_role("current")]))
        });
        let Some(plan) = plan else { return };
        let least = self.leader.as_ref().map_or(f64::MAX, |leader| leader.plan.cost);
        if plan.cost <= least {
            self.ties = if plan.cost < least { 1 } else { self.ties + 1 };
            if self.random.below(self.ties) == 0 {
                self.leader = Some(Neighbour { node, plan });
            }
        }
    }

    fn listing(&self) -> FacilitySearchFact {
        let tabu = |node: usize| TabuNode { node, wait: self.tabu_until[node] + 1 - self.iteration };
        FacilitySearchFact::FlipsListed {
            free: self.flips.clone(),
            tabu: self.tabu_nodes().map(tabu).collect(),
        }
    }

    /// The search keeps only the leader, so the others are costed again.
    fn comparison(&self, taken: Option<usize>) -> FacilitySearchFact {
        let priced = |&node: &usize| {
            let plan = self.evaluate(node, &mut Lens::off())?;
            Some(NodeChange { node, change: plan.cost - self.current.cost })
        };
        let mut flips: Vec<_> = self.flips.iter().filter_map(priced).collect();
        flips.sort_by_key(|flip| Some(flip.node) != taken);
        FacilitySearchFact::FlipsCompared {
            of: flips.len(),
            flips: best_few(flips, |flip| flip.change),
            taken,
        }
    }

    fn end_iteration(&mut self, observer: &mut Observer) {
        match self.leader.take() {
            Some(leader) if leader.plan.cost <= self.current.cost => self.accept(leader, observer),
            leader => self.shake(leader, observer),
        }
    }

    /// The tenure reacts: a record shortens it, and any other move lengthens it.
    fn accept(&mut self, Neighbour { node, plan }: Neighbour, observer: &mut Observer) {
        let is_record = is_better(plan.cost, self.best.cost);
        let lens = &mut observer.inside();
        if is_record {
            lens.note_record();
        }
        lens.step(|| (self.comparison(Some(node)), plan.scene(&self.confl)));
        let tenure = if is_record { self.tenure - 1 } else { self.tenure + 1 };
        self.tenure = tenure.clamp(SHORTEST_TENURE, LONGEST_TENURE);
        self.idle += usize::from(!is_better(plan.cost, self.current.cost));
        observer.step(|| FacilityFact::Flipped {
            node,
            is_added: !self.current.chosen.contains(&node),
            is_facility: self.confl.is_facility[node],
            change: plan.cost - self.current.cost,
            tried: self.tried,
            tabu: self.tabu_nodes().collect(),
            tenure: self.tenure,
            gain: (self.best.cost - plan.cost).max(0.0),
        });
        self.tabu_until[node] = self.iteration + self.tenure;
        self.current = plan;
    }

    /// Makes random flips after the least bad one, and one more than the last time.
    fn shake(&mut self, leader: Option<Neighbour>, observer: &mut Observer) {
        let lens = &mut observer.inside();
        lens.step(|| (self.comparison(None), self.scene()));
        let with_junctions = self.with_junctions && self.confl.facilities.len() < WIDEST_SHAKE;
        let mut nodes = flip::candidates(&self.confl, &self.current, with_junctions);
        self.random.shuffle(&mut nodes);
        let width = self.shake_width;
        self.shake_width = if width >= nodes.len().min(WIDEST_SHAKE) { NARROWEST_SHAKE } else { width + 1 };
        nodes.truncate(width);

        let mut chosen = leader.as_ref().map_or(&self.current, |leader| &leader.plan).chosen.clone();
        nodes.iter().for_each(|&node| flip::apply(&mut chosen, node));
        let plan = Plan::decode_or_repair(&self.confl, &chosen, &mut lens.inside());
        if is_better(plan.cost, self.best.cost) {
            lens.note_record();
        }
        lens.step(|| {
            let shaken = plan.scene(&self.confl).in_role("shaken").after([self.scene().in_role("current")]);
            (self.current.difference_to(&chosen, leader.map(|leader| leader.node)), shaken)
        });
        self.idle += 1;
        observer.step(|| FacilityFact::Shaken {
            nodes,
            change: plan.cost - self.current.cost,
            idle: self.idle,
        });
        self.current = plan;
    }

    fn begin_iteration(&mut self) {
        if is_better(self.current.cost, self.best.cost) {
            self.best = self.current.clone();
            self.idle = 0;
            self.shake_width = NARROWEST_SHAKE;
        }
        self.iteration += 1;
        self.tried = 0;
        self.flips = flip::candidates(&self.confl, &self.current, self.with_junctions);
        self.flips.retain(|&node| self.tabu_until[node] < self.iteration);
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.evaluations += 1;
        let lens = &mut observer.inside();
        if let Some(drawn) = self.drawn.take() {
            if lens.is_on() {
                Plan::decode_or_repair(&self.confl, &drawn, lens);
            }
            observer.step(|| FacilityFact::Sited { drawn });
        } else {
            if self.tried == 0 {
                lens.step(|| (self.listing(), self.scene()));
            }
            if let Some(&node) = self.flips.get(self.tried) {
                self.try_flip(node, lens);
                self.tried += 1;
                return Progress::Working;
            }
            self.end_iteration(observer);
        }
        self.begin_iteration();
        Progress::until(self.idle >= self.patience)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.cost
    }

    fn solution(&self) -> Solution {
        self.best.solution(&self.confl)
    }

    fn scene(&self) -> Scene {
        self.current.scene(&self.confl)
    }

    fn bytes(&self) -> usize {
        4 * self.best.bytes()
    }
}
