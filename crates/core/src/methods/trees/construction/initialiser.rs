//! The first trees of a search.

use super::{Builder, random_tree};
use crate::{
    methods::trees::{Edge, Graph, Show},
    model::{
        Lens,
        facts::{Rule, TreeFact},
    },
    random::Random,
};

/// Makes one tree after another from a construction, a piece at a time.
#[derive(Clone)]
pub struct Initialiser {
    /// Without one, the trees are random.
    pattern: Option<Box<dyn Builder>>,
    growing: Option<Box<dyn Builder>>,
}

impl From<Box<dyn Builder>> for Initialiser {
    fn from(pattern: Box<dyn Builder>) -> Self {
        Self { pattern: Some(pattern), growing: None }
    }
}

impl Initialiser {
    pub fn random() -> Self {
        Self { pattern: None, growing: None }
    }

    /// Returns a tree when one is finished.
    pub fn advance(
        &mut self,
        graph: &Graph,
        random: &mut Random,
        lens: &mut Lens,
        show: Show,
    ) -> Option<Vec<Edge>> {
        let Some(pattern) = &self.pattern else {
            let edges = random_tree(graph, random);
            for (place, &edge) in edges.iter().enumerate() {
                lens.step(|| {
                    (
                        TreeFact::Added { edge, length: graph.length(edge), rule: Rule::Random },
                        show(&edges[..=place]),
                    )
                });
            }
            return Some(edges);
        };
        let is_finished = self.growing.get_or_insert_with(|| pattern.clone()).follow(random, lens, show);
        self.growing.take_if(|_| is_finished).map(|builder| builder.edges().to_vec())
    }
}
