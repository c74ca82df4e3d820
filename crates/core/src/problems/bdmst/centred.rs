//! CBTC, RTC and NSTC: a tree grows from a centre, and they differ in which node comes next.

use super::model::Bdmst;
use crate::{
    methods::trees::{Builder, Edge, Growth},
    model::facts::{Rule, TreeFact},
    order,
    random::Random,
};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    Nearest,
    Random,
    Gain { alpha: f64 },
}

/// A node outside the tree, and its shortest edge to a node that may still have children.
#[derive(Clone, Copy)]
struct Outsider {
    node: usize,
    parent: usize,
    depth: usize,
    distance: f64,
    /// NSTC's sum, when it was last worked out, and whether the tree is still the same.
    gain: f64,
    is_fresh: bool,
}

#[derive(Clone)]
pub struct Centred {
    bdmst: Arc<Bdmst>,
    choice: Choice,
    /// Until the centre is set.
    root: Option<usize>,
    outside: Vec<Outsider>,
    /// Of the nodes in the tree.
    depths: Vec<Option<usize>>,
    edges: Vec<Edge>,
}

impl Centred {
    pub fn boxed(bdmst: &Arc<Bdmst>, root: usize, choice: Choice) -> Box<dyn Builder> {
        let outsider = |node| Outsider {
            node,
            parent: root,
            depth: 1,
            distance: f64::INFINITY,
            gain: f64::INFINITY,
            is_fresh: false,
        };
        Box::new(Self {
            bdmst: Arc::clone(bdmst),
            choice,
            root: Some(root),
            outside: (0..bdmst.nodes()).map(outsider).collect(),
            depths: vec![None; bdmst.nodes()],
            edges: Vec::new(),
        })
    }

    fn offer_as_parent(&mut self, parent: usize, depth: usize) {
        self.depths[parent] = Some(depth);
        let may_have_children = depth < self.bdmst.max_depth();
        for outsider in &mut self.outside {
            outsider.is_fresh = false;
            let distance = if may_have_children {
                self.bdmst.distances.get(parent, outsider.node)
            } else {
                f64::INFINITY
            };
            if distance < outsider.distance {
                *outsider = Outsider { parent, depth: depth + 1, distance, ..*outsider };
            }
        }
    }

    fn gain_of(&self, node: usize) -> f64 {
        let others = self.outside.iter().filter(|other| other.node != node);
        others.fold(0.0, |sum, other| {
            sum + (other.distance - self.bdmst.distances.get(node, other.node)).max(0.0)
        })
    }

    fn lambda(&self, alpha: f64) -> f64 {
        alpha * self.bdmst.bound as f64 / self.bdmst.mst_diameter() as f64
    }

    /// A gain can only fall as the tree grows, so an old one is a bound. It is worked out again only for
    /// the node that looks best, until that node's is fresh. This picks what the O(n³) form picks.
    fn by_gain(&mut self, lambda: f64) -> Option<(usize, f64)> {
        let limit = self.bdmst.max_depth();
        let gain = |outsider: &Outsider| if outsider.depth < limit { outsider.gain } else { 0.0 };
        let place =
            order::lowest(self.outside.iter().map(|outsider| lambda * outsider.distance - gain(outsider)));
        let best = self.outside[place];
        if best.is_fresh || best.depth >= limit {
            return Some((place, gain(&best)));
        }
        let gain = self.gain_of(best.node);
        self.outside[place] = Outsider { gain, is_fresh: true, ..best };
        None
    }
}

impl Builder for Centred {
    fn advance(&mut self, random: &mut Random) -> Growth {
        let is_random = self.choice == Choice::Random;
        let limit = self.bdmst.max_depth();
        if let Some(root) = self.root.take() {
            let centres = self.bdmst.centres(root, is_random.then_some(random));
            self.outside.retain(|outsider| !centres.contains(&outsider.node));
            centres.iter().for_each(|&centre| self.offer_as_parent(centre, 0));
            self.edges.extend(centres.get(1).map(|&second| [root, second]));
            return Growth::Step(TreeFact::Centred { nodes: centres, is_random });
        }
        if self.outside.is_empty() {
            return Growth::Done;
        }
        let (place, gain) = match self.choice {
            Choice::Nearest => (order::lowest(self.outside.iter().map(|outsider| outsider.distance)), None),
            Choice::Random => (random.below(self.outside.len()), None),
            Choice::Gain { alpha } => {
                let lambda = self.lambda(alpha);
                let Some((place, gain)) = self.by_gain(lambda) else { return Growth::Busy };
                (place, Some((lambda, gain)))
            }
        };
        let Outsider { node, parent, depth: reach, distance, .. } = self.outside.remove(place);
        self.offer_as_parent(node, reach);
        self.edges.push([parent, node]);
        let rule = gain
            .map_or(Rule::Within { reach, limit, is_diameter: false, is_random }, |(lambda, gain)| {
                Rule::Gain { lambda, gain, reach, limit }
            });
        Growth::Step(TreeFact::Added { edge: [parent, node], length: distance, rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, [a, b]: Edge) {
        // Of equally good nodes, the first is taken.
        if let Some(place) = self.outside.iter().position(|outsider| [a, b].contains(&outsider.node)) {
            self.outside.swap(0, place);
            let parent = a + b - self.outside[0].node;
            let depth = self.depths[parent].unwrap_or(0) + 1;
            self.outside[0] = Outsider { parent, depth, ..self.outside[0] };
        }
    }

    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let (node, reach) =
            [[a, b], [b, a]].into_iter().find_map(|[parent, node]| Some((node, self.depths[parent]? + 1)))?;
        let limit = self.bdmst.max_depth();
        (self.depths[node].is_none() && reach <= limit).then(|| match self.choice {
            Choice::Gain { alpha } => Rule::Gain {
                lambda: self.lambda(alpha),
                gain: if reach < limit { self.gain_of(node) } else { 0.0 },
                reach,
                limit,
            },
            _ => Rule::Within { reach, limit, is_diameter: false, is_random: self.choice == Choice::Random },
        })
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
