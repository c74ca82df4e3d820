//! The steps of Kruskal's, Prim's and Borůvka's algorithms.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum MinimumTreeFact {
    /// Of the `open` edges between different trees, the `listed` shortest are sorted. `first` starts the list.
    EdgesSorted { listed: usize, open: u64, first: Vec<WeightedEdge> },
    /// Kruskal takes an edge, which leaves so many `trees`. `next` follows it in the list.
    TreesJoined { taken: WeightedEdge, sizes: [usize; 2], trees: usize, next: Vec<WeightedEdge> },
    /// The forest already has a `path` between the edge's ends. So many `more` such edges are passed over with it.
    CycleAvoided { refused: WeightedEdge, path: Vec<usize>, more: usize },
    /// Prim starts from one node, of whose edges these are the shortest.
    TreePlanted { node: usize, offers: Vec<WeightedEdge> },
    /// Prim takes an edge, whose second end is the newcomer. `rivals` are the next best ways to other nodes.
    TreeGrown { taken: WeightedEdge, rivals: Vec<WeightedEdge>, waiting: usize },
    /// In a round of Borůvka's, each of the `trees` has chosen an edge. Of the `distinct` ones, the shortest are given.
    EdgesChosen { round: usize, trees: usize, distinct: usize, choices: Vec<WeightedEdge> },
    /// A chosen edge is added. Its first end is in the tree of `size` nodes that chose it.
    ChoiceAdded { taken: WeightedEdge, round: usize, size: usize, is_mutual: bool, trees: usize },
    /// The answer to a guess, never a step. For Prim, neither end is in the tree; for Borůvka, `better` are the
    /// choices of the two ends' trees.
    EdgeNotDue { guess: WeightedEdge, better: Vec<WeightedEdge> },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WeightedEdge {
    pub edge: [usize; 2],
    pub length: f64,
}
