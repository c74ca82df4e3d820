//! Mutation by edge exchange: a random edge is inserted, and a random one of its cycle is deleted.

use crate::{
    methods::trees::{Graph, Show, Tree},
    model::{Lens, facts::TreePopulationFact},
    random::Random,
};

/// A child has so many tries at a mutation, each with this chance.
#[derive(Clone, Copy)]
pub struct Mutation {
    pub tries: usize,
    pub chance: f64,
}

impl Mutation {
    /// Returns how many tries came off. Each of those takes O(n).
    pub fn apply(
        self,
        tree: &mut Tree,
        graph: &Graph,
        random: &mut Random,
        lens: &mut Lens,
        show: Show,
    ) -> usize {
        let mutations = (0..self.tries).filter(|_| random.chance(self.chance)).count();
        for _ in 0..mutations {
            let Some(inserted) = graph.random_spare(tree, random) else { break };
            let exchange = tree.random_exchange(inserted, random);
            lens.step(|| {
                let after = show(&tree.edges_after(exchange));
                let change =
                    after.cost.zip(show(&tree.edges).cost).map_or(0.0, |(after, before)| after - before);
                let deleted = tree.edge_above(exchange.cut);
                (
                    TreePopulationFact::TreeMutated {
                        inserted,
                        deleted,
                        cycle: tree.nodes_between(inserted),
                        change,
                    },
                    after,
                )
            });
            tree.apply(exchange);
        }
        mutations
    }
}
