//! Ahuja and Murty's tree improvement, with or without sampling (Fischer and Merz 2007, fig. 3): each edge in turn
//! is cut, and the cheapest edge between the two sides takes its place.

use super::{
    model::Ocst,
    traffic::{self, Traffic},
};
use crate::{
    methods::trees::{CostedTree, Edge, Exchange, Show, telling::Rejoin},
    model::{
        Lens,
        facts::{ScoredEdge, TreeFact},
    },
    order::is_better,
    random::Random,
};
use std::{collections::VecDeque, sync::Arc};

#[derive(Clone)]
pub struct TreeImprovement {
    pub current: CostedTree<Traffic>,
    /// How many nodes of each side are tried; 0 is all.
    sample: usize,
    queue: VecDeque<Edge>,
    /// Cuts since the last change.
    unchanged: usize,
    /// The nodes that are tried, under the latest cut and elsewhere.
    sides: [Vec<usize>; 2],
}

/// The best way to rejoin the tree without the edge at the head of the queue.
pub struct Cut {
    best: Exchange,
    change: f64,
    /// Between the two sides.
    traffic: f64,
    pub improves: bool,
}

impl TreeImprovement {
    pub fn new(ocst: &Arc<Ocst>, sample: usize) -> Self {
        Self {
            current: traffic::empty_tree(ocst),
            sample,
            queue: VecDeque::new(),
            unchanged: 0,
            sides: Default::default(),
        }
    }

    /// Returns the cost. The edges are queued in a random order.
    pub fn load(&mut self, edges: &[Edge], random: &mut Random) -> f64 {
        self.queue.clear();
        self.queue.extend(edges);
        random.shuffle(self.queue.make_contiguous());
        self.unchanged = 0;
        self.current.load(edges)
    }

    pub fn is_done(&self) -> bool {
        self.unchanged >= self.queue.len()
    }

    /// Whether a cut may overlook a better edge.
    pub fn is_sampled(&self) -> bool {
        (1..self.queue.len()).contains(&self.sample)
    }

    /// Of so many cuts in all.
    pub fn is_second_half_fruitless(&self, cuts: u64) -> bool {
        2 * self.unchanged as u64 >= cuts
    }

    /// In O(n²), or O(n + sample²). Only for a tree with edges.
    pub fn evaluate(&mut self, random: &mut Random) -> Cut {
        let CostedTree { tree, objective, cost, .. } = &mut self.current;
        let edge = self.queue[0];
        let cut = tree.lower_end(edge);
        let traffic = objective.cut(tree, cut);
        self.sides.iter_mut().for_each(Vec::clear);
        tree.order.iter().for_each(|&node| self.sides[usize::from(!tree.contains(cut, node))].push(node));
        for side in self.sides.iter_mut().filter(|side| self.sample > 0 && side.len() > self.sample) {
            random.shuffle(side);
            side.truncate(self.sample);
        }
        let held = objective.joining(edge, traffic);
        let mut lowest = held;
        let mut best = Exchange { cut, inside: cut, outside: tree.parent[cut] };
        for &inside in &self.sides[0] {
            for &outside in &self.sides[1] {
                let price = objective.joining([inside, outside], traffic);
                if price < lowest {
                    lowest = price;
                    best = Exchange { cut, inside, outside };
                }
            }
        }
        let change = lowest - held;
        Cut { best, change, traffic, improves: is_better(*cost + change, *cost) }
    }

    /// Reports the latest cut, before it is applied.
    pub fn tell(&self, cut: &Cut, lens: &mut Lens, show: Show) {
        if !lens.is_on() {
            return;
        }
        let price = |edge| self.current.objective.joining(edge, cut.traffic);
        let options = || {
            let edges = self.sides[0]
                .iter()
                .flat_map(|&inside| self.sides[1].iter().map(move |&outside| [inside, outside]));
            edges.map(|edge| ScoredEdge { edge, score: price(edge) - price(self.queue[0]) }).collect()
        };
        let rejoin = Rejoin {
            tree: &self.current.tree,
            cut: cut.best.cut,
            traffic: Some(cut.traffic),
            options: &options,
            is_borrowed: false,
            taken: cut.improves.then_some((cut.best, cut.change)),
        };
        rejoin.tell(lens, show);
    }

    /// Makes the exchange if it improves the tree, and goes on to the next edge.
    pub fn apply(&mut self, cut: &Cut) -> TreeFact {
        let edge = self.queue[0];
        let tried = (self.sides[0].len() * self.sides[1].len()) as u64;
        self.queue.rotate_left(1);
        if !cut.improves {
            self.unchanged += 1;
            return TreeFact::Held { edge, tried };
        }
        let inserted = cut.best.added();
        self.current.apply(cut.best, cut.change);
        self.queue.pop_back();
        self.queue.push_back(inserted);
        self.unchanged = 0;
        TreeFact::Exchanged {
            inserted,
            deleted: edge,
            change: cut.change,
            tried,
            temperature: None,
            penalty: None,
        }
    }
}
