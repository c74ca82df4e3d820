//! One move of the annealing: an ejection chain, or a ruin and a recreation.

use super::{
    super::{focus::Focus, regions},
    Context, ejection_chain,
    partition::Partition,
    recreate::Recreate,
    ruin,
};
use crate::{
    graph::Nearest,
    methods::{
        annealing::{MoveLens, Moves, Schedule},
        savings::Network,
    },
    model::Solution,
    random::Random,
};
use std::sync::Arc;

/// Each insertion runs Prim's algorithm, so the larger the subtrees, the more they are left to chains.
const SMALL_SUBTREE: usize = 25;
const LARGEST_REBUILT: usize = 60;

/// The share of moves that are chains, and the edges that one may try.
#[derive(Clone, Copy, Default)]
struct Chains {
    share: f64,
    effort: i32,
}

impl Chains {
    /// Terminals of equal demand can trade places freely, which ruin and recreate does faster. Others need long chains.
    fn suiting(terminals: &[usize], subtrees: usize, network: &Network) -> Self {
        let are_equal = terminals.windows(2).all(|pair| network.demands[pair[0]] == network.demands[pair[1]]);
        match terminals.len() / subtrees.max(1) {
            ..=SMALL_SUBTREE if are_equal => Self { share: 0.25, effort: 200 },
            ..=LARGEST_REBUILT => Self { share: 0.93, effort: 600 },
            _ => Self { share: 1.0, effort: 600 },
        }
    }
}

#[derive(Clone)]
pub struct SubtreeMoves {
    context: Arc<Context>,
    partition: Partition,
    focus: Focus,
    removed: Vec<usize>,
    recreate: Recreate,
    chains: Chains,
}

impl SubtreeMoves {
    pub fn new(network: Arc<Network>) -> Self {
        let nearest = Nearest::new(&network.distances, Some(network.depot));
        let (partition, focus, removed, recreate, chains) = Default::default();
        Self { context: Arc::new(Context { network, nearest }), partition, focus, removed, recreate, chains }
    }

    fn groups(&self) -> impl Iterator<Item = &Vec<usize>> {
        self.partition.groups.iter().map(|group| &group.nodes).filter(|nodes| !nodes.is_empty())
    }
}

impl Moves for SubtreeMoves {
    fn nodes_a_copy(&self) -> Option<usize> {
        Some(20)
    }

    fn cools_once(&self) -> bool {
        true
    }

    fn resume(&mut self, solution: &Solution) {
        let network = &self.context.network;
        self.partition = Partition::new(solution.edges().unwrap_or_default(), network);
        self.focus = Focus::on(self.groups().flatten().copied());
        self.chains = Chains::suiting(&self.focus.customers, self.partition.groups.len(), network);
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.resume(solution);
        let scale = self.context.nearest.spacing();
        Schedule { hot: 0.35 * scale, cold: 0.05 * scale, rounds: [5, 1_280], mild_rounds: 5 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let Self { context, partition, focus, removed, recreate, chains } = self;
        let change = if random.chance(chains.share) {
            ejection_chain::attempt(
                partition,
                context,
                focus.any(random),
                allowance,
                chains.effort,
                random,
                lens,
            )?
        } else {
            lens.name("ruin and recreate");
            let seed = focus.next(&context.nearest, |node| partition.has(node), random);
            ruin::apply(partition, context, seed, removed, random, lens)
                + recreate.apply(partition, context, removed, random, lens)
        };
        lens.priced(change, || partition.solution(&context.network));
        if change <= allowance {
            partition.commit(&context.network)
        } else {
            partition.undo()
        }
        (change <= allowance).then_some(change)
    }

    fn cost(&self) -> f64 {
        self.partition.cost()
    }

    fn solution(&self) -> Solution {
        self.partition.solution(&self.context.network)
    }

    fn bytes(&self) -> usize {
        64 * self.context.network.nodes() + 120 * self.partition.groups.len()
    }

    fn is_divisible(&self, islands: usize) -> bool {
        regions::are_worthwhile(islands, self.groups().count(), self.focus.customers.len())
    }

    fn parts(&self, count: usize, random: &mut Random) -> Vec<(Solution, usize)> {
        let Self { context, partition, .. } = self;
        let part = |groups: Vec<Vec<usize>>| {
            let edges = |nodes: &Vec<usize>| {
                partition.groups[partition.group_of[nodes[0]]].edges(context.network.depot)
            };
            let edges: Vec<_> = groups.iter().flat_map(edges).collect();
            let terminals = edges.len();
            (Solution::Tree { edges }, terminals)
        };
        let groups = self.groups().cloned().collect();
        regions::divide(groups, count, &context.network.distances, random).into_iter().map(part).collect()
    }
}
