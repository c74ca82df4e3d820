//! Borůvka's algorithm: in each round, every tree chooses the shortest edge that leaves it, and all these are added.
//! A round takes O(m) and at least halves the number of trees.

use super::{
    forest::{Forest, report_forest},
    model::{Graph, keep_shorter, rank},
};
use crate::{
    model::{
        Fact, Observer, Progress, SolverGroup, SolverSpec,
        facts::{MinimumTreeFact, WeightedEdge},
        line,
    },
    run::Solver,
};

/// More choices than these cannot be told apart on the map.
const SHOWN_CHOICES: usize = 300;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "boruvka",
    name: "Borůvka",
    summary: "Works in rounds. Every tree chooses the shortest edge that leaves it, and all the chosen edges are added.",
    citation: "Borůvka (1926), Práce Moravské přírodovědecké společnosti 3(3).",
    pseudocode: &[
        line("while there are several trees:", &[]),
        line("  each picks its shortest edge out", &["edges-chosen"]),
        line("  add every chosen edge", &["choice-added"]),
        line("return the tree", &["finished"]),
    ],
    group: SolverGroup::Exact,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        let mut forest = Forest::new(setup.instance);
        // Every choice is an edge of the minimum tree, so the steps are the same.
        if let Graph::Complete(distances) = &*forest.graph
            && distances.nodes() > crate::limits::MATRIX_NODES
        {
            forest.graph = Graph::Thinned(distances.clone(), Default::default()).into();
        }
        Ok(Boruvka { round: Round::new(1, &forest), forest }.boxed())
    })
};

#[derive(Clone)]
struct Boruvka {
    forest: Forest,
    round: Round,
}

#[derive(Clone)]
struct Round {
    number: usize,
    /// Each node's tree at the start of the round, and each tree's size and choice.
    tree_of: Vec<usize>,
    sizes: Vec<usize>,
    choices: Vec<Option<WeightedEdge>>,
    scanned: usize,
    /// The chosen edges that are still to be added, the shortest last.
    waiting: Vec<WeightedEdge>,
}

impl Round {
    fn new(number: usize, forest: &Forest) -> Self {
        let nodes = forest.graph.nodes();
        Self {
            number,
            tree_of: forest.tree_of_each(),
            sizes: (0..nodes).map(|node| forest.size_of_tree(node)).collect(),
            choices: vec![None; nodes],
            scanned: 0,
            waiting: Vec::new(),
        }
    }

    fn has_chosen(&self) -> bool {
        self.scanned == self.tree_of.len()
    }

    /// Offers each edge from the next node to a higher one to the trees at both its ends.
    fn scan_next_node(&mut self, graph: &Graph) {
        let (node, tree_of) = (self.scanned, &self.tree_of);
        let is_open = |other| other > node && tree_of[other] != tree_of[node];
        graph.for_edges_from(node, is_open, |edge| {
            let other = edge.edge[1];
            keep_shorter(&mut self.choices[tree_of[node]], edge);
            keep_shorter(&mut self.choices[tree_of[other]], WeightedEdge { edge: [other, node], ..edge });
        });
        self.scanned += 1;
    }

    fn list_choices(&mut self) {
        self.waiting = self.choices.iter().flatten().copied().collect();
        // Two trees may choose one edge. It is kept as the choice of its lower end.
        self.waiting.sort_unstable_by_key(|edge| (rank(edge), edge.edge[0]));
        self.waiting.dedup_by_key(|edge| rank(edge));
        self.waiting.reverse();
    }

    fn choice_of(&self, node: usize) -> Option<WeightedEdge> {
        self.choices[self.tree_of[node]]
    }

    fn is_chosen_by(&self, node: usize, edge: &WeightedEdge) -> bool {
        self.choice_of(node).is_some_and(|choice| rank(&choice) == rank(edge))
    }

    /// The edge as the choice of the tree at one of its ends, if it is that or could be just as well. A tree is bound
    /// to a choice that has been added for it alone.
    fn as_choice(&self, guess: WeightedEdge, forest: &Forest) -> Option<WeightedEdge> {
        let [a, b] = guess.edge;
        let ways = [[a, b], [b, a]].map(|edge| WeightedEdge { edge, ..guess });
        let is_free =
            |own: WeightedEdge| !forest.would_close_cycle(own.edge) || self.is_chosen_by(own.edge[1], &own);
        let ties = |way: &WeightedEdge| {
            self.choice_of(way.edge[0]).is_some_and(|own| own.length == way.length && is_free(own))
        };
        ways.into_iter()
            .find(|way| self.is_chosen_by(way.edge[0], way))
            .or_else(|| ways.into_iter().find(ties))
    }

    fn adding(&self, taken: WeightedEdge, forest: &Forest) -> MinimumTreeFact {
        let [chooser, other] = taken.edge;
        MinimumTreeFact::ChoiceAdded {
            taken,
            round: self.number,
            size: self.sizes[chooser],
            is_mutual: self.is_chosen_by(other, &taken),
            trees: forest.trees() - 1,
        }
    }
}

impl Solver for Boruvka {
    report_forest!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Self { forest, round } = self;
        if let Some(edge) = round.waiting.pop() {
            observer.step(|| round.adding(edge, forest));
            forest.add(edge);
            if round.waiting.is_empty() {
                *round = Round::new(round.number + 1, forest);
            }
        } else if !forest.is_spanning() {
            round.scan_next_node(&forest.graph);
            if round.has_chosen() {
                round.list_choices();
                observer.step(|| MinimumTreeFact::EdgesChosen {
                    round: round.number,
                    trees: forest.trees(),
                    distinct: round.waiting.len(),
                    choices: round.waiting.iter().rev().take(SHOWN_CHOICES).copied().collect(),
                });
            }
        }
        Progress::until(forest.is_spanning())
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        let Self { forest, round } = self;
        let Some(choice) = forest.graph.edge(edge).and_then(|guess| round.as_choice(guess, forest)) else {
            return;
        };
        round.choices[round.tree_of[choice.edge[0]]] = Some(choice);
        round.list_choices();
        round.waiting.push(choice);
        // Ties that are not settled by one rule may form a cycle, whose last edge is left out.
        let (mut ahead, mut waiting) = (forest.clone(), Vec::new());
        while let Some(next) = round.waiting.pop() {
            if !ahead.would_close_cycle(next.edge) {
                ahead.add(next);
                waiting.insert(0, next);
            }
        }
        round.waiting = waiting;
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let guess = self.forest.graph.edge(edge)?;
        if self.forest.would_close_cycle(edge) {
            return Some(self.forest.refusal(guess, 0).into());
        }
        let mut round = self.round.clone();
        while !round.has_chosen() {
            round.scan_next_node(&self.forest.graph);
        }
        let better: Vec<_> = edge.iter().filter_map(|&end| round.choice_of(end)).collect();
        let fact = match round.as_choice(guess, &self.forest) {
            Some(choice) => round.adding(choice, &self.forest),
            None => MinimumTreeFact::EdgeNotDue { guess, better },
        };
        Some(fact.into())
    }
}
