//! Evolutionary local search (Wolf and Merz 2007).

use super::{
    allocation::Allocation,
    local_search::{LocalSearch, Order},
};
use crate::{
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec,
        facts::{HubFact, HubSearchFact, Spread},
        line,
    },
    random::Random,
    run::{History, Solver},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "evolutionary-local-search",
    name: "Evolutionary local search",
    summary: "Makes many mutants of one solution by swapping nodes at random, improves each by local search, and goes on \
              from the best. The mutations start large, and shrink whenever a generation brings no gain.",
    citation: "Wolf and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("offspring", "Offspring", 100, [1, 1_000])
            .help("So many changed copies of the solution are tried in each generation."),
        Param::integer("patience", "Patience", 5, [1, 100])
            .help("It stops after so many generations without gain.")
            .advanced(),
        Param::integer("generations", "Generations", 40, [1, 1_000])
            .help("It stops after so many in any case.")
            .advanced(),
        Param::choice("order", "Order of moves", "hub-first", &["hub-first", "hubs-last"])
            .help("In the paper, each node first tries to become its cluster's hub. It is quicker to settle all nodes, and then give each cluster its best hub.")
            .wording(&[["hub-first", "hub first"], ["hubs-last", "hubs last"]])
            .advanced(),
    ],
    pseudocode: &[
        line("draw the hubs; tie each node to the nearest", &["dealt"]),
        line("local search, for each node while a move gains:", &[]),
        line("  make it the hub of its cluster", &["promoted", "members-priced"]),
        line("  or swap hubs with another node", &["swapped", "swaps-priced"]),
        line("  or tie it to another hub", &["reassigned", "hubs-priced"]),
        line("for each generation:", &[]),
        line("  make each mutant by random swaps", &["nodes-exchanged"]),
        line("  improve it by the local search", &["mutant-searched"]),
        line("  keep the best; if none gains, swap a fifth fewer", &["mutated", "parent-chosen"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    revision: 2,
    small: Some(SmallExample { example: "shuttle", settings: "offspring=5" }),
    ..SolverSpec::construction(|setup| Ok(Evolution::new(setup).boxed()))
};

#[derive(Clone)]
struct Mutant {
    search: LocalSearch,
    /// Before the search.
    mutated_cost: f64,
}

#[derive(Clone)]
struct Evolution {
    /// Its search is done before the first generation.
    parent: LocalSearch,
    mutant: Option<Mutant>,
    /// This generation's costs, and its best if that beats the parent.
    costs: Vec<f64>,
    successor: Option<LocalSearch>,
    /// The paper's β.
    swaps: f64,
    generation: usize,
    /// Generations in a row without gain.
    idle: usize,
    evaluations: u64,
    history: History<Spread>,
    offspring: usize,
    patience: usize,
    generations: usize,
    order: Order,
    random: Random,
}

impl Evolution {
    fn new(setup: &Setup) -> Self {
        let mut random = Random::new(setup.seed);
        let order =
            if setup.settings.text("order") == "hubs-last" { Order::HubsLast } else { Order::HubFirst };
        let first = Allocation::around_random_hubs(&setup.instance.model(), &mut random);
        Self {
            parent: LocalSearch::new(first, order).on_best(),
            order,
            mutant: None,
            costs: Vec::new(),
            successor: None,
            swaps: setup.instance.nodes() as f64,
            generation: 0,
            idle: 0,
            evaluations: 0,
            history: History::default(),
            offspring: setup.settings.count("offspring"),
            patience: setup.settings.count("patience"),
            generations: setup.settings.count("generations"),
            random,
        }
    }

    fn best(&self) -> &Allocation {
        &self.successor.as_ref().unwrap_or(&self.parent).allocation
    }

    fn beside_parent(&self, mutant: &Allocation) -> Scene {
        mutant.scene().in_role("mutant").after([self.parent.allocation.scene().in_role("parent")])
    }

    fn mutate(&mut self, lens: &mut Lens) -> Mutant {
        let parent = &self.parent.allocation;
        let nodes = parent.phub.nodes();
        let swaps = self.swaps as usize;
        let mut mutant = parent.clone();
        for _ in 0..swaps {
            mutant.exchange(self.random.below(nodes), self.random.below(nodes));
        }
        let search = LocalSearch::new(mutant, self.order);
        let mutant = &search.allocation;
        lens.step(|| {
            let moved = (0..nodes).filter(|&node| mutant.hub_of(node) != parent.hub_of(node)).collect();
            (
                HubSearchFact::NodesExchanged { swaps, moved, change: mutant.cost - parent.cost },
                self.beside_parent(mutant),
            )
        });
        Mutant { mutated_cost: mutant.cost, search }
    }

    fn judge(&mut self, mutant: Mutant, lens: &mut Lens) {
        let searched = mutant.search.allocation.cost;
        let is_record = searched < self.cost() * (1.0 - 1e-9);
        self.evaluations += 1;
        self.costs.push(searched);
        lens.verdict(is_record, || {
            let fact = HubSearchFact::MutantSearched {
                number: self.costs.len(),
                of: self.offspring,
                parent: self.parent.allocation.cost,
                mutated: mutant.mutated_cost,
                searched,
                best: self.cost(),
                is_record,
            };
            (fact, self.beside_parent(&mutant.search.allocation))
        });
        if is_record {
            self.successor = Some(mutant.search);
        }
    }

    fn end_generation(&mut self, observer: &mut Observer) {
        let swaps = self.swaps as usize;
        let parent = self.parent.allocation.cost;
        let spread = Spread::of(&self.costs);
        if let Some(successor) = self.successor.take() {
            self.parent = successor;
            self.idle = 0;
        } else {
            self.swaps = (0.8 * self.swaps).max(2.0);
            self.idle += 1;
        }
        self.generation += 1;
        self.costs.clear();
        self.history.push(spread);
        observer.inside().step(|| {
            let fact = HubSearchFact::ParentChosen {
                parent,
                mutant: spread.best,
                is_replaced: self.idle == 0,
                swaps,
                next_swaps: self.swaps as usize,
            };
            (fact, self.best().scene())
        });
        observer.step(|| HubFact::Mutated {
            generation: self.generation,
            swaps,
            spread,
            gain: parent - self.cost(),
            idle: self.idle,
        });
    }
}

impl Solver for Evolution {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            self.evaluations = 1;
            observer.step(|| HubFact::Dealt { hubs: self.parent.allocation.hubs.clone() });
        } else if !self.parent.is_done() {
            if let Some(fact) = self.parent.advance(&mut self.random, &mut observer.inside()) {
                self.evaluations += 1;
                observer.step(|| fact);
            }
        } else if let Some(mutant) = self.mutant.take_if(|mutant| mutant.search.is_done()) {
            self.judge(mutant, &mut observer.inside());
            if self.costs.len() == self.offspring {
                self.end_generation(observer);
            }
        } else if let Some(mutant) = &mut self.mutant {
            mutant.search.advance(&mut self.random, &mut observer.inside().inside());
        } else {
            self.mutant = Some(self.mutate(&mut observer.inside().inside()));
        }
        Progress::until(self.idle == self.patience || self.generation == self.generations)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best().cost
    }

    fn solution(&self) -> Solution {
        self.best().solution()
    }

    fn scene(&self) -> Scene {
        Scene { cost: None, panel: self.history.panel(self.evaluations), ..self.best().scene() }
    }

    fn bytes(&self) -> usize {
        3 * self.parent.allocation.bytes()
    }
}
