//! Which nodes of a network lie on a ring through the root, and what is worth keeping of the rest.

use crate::{
    graph::Streets,
    model::{Instance, NodeKind, Solution},
};

pub struct Site {
    instance: Instance,
    pub root: usize,
    pub prizes: Vec<f64>,
    pub is_vital: Vec<bool>,
}

/// A depth-first search from the root.
pub struct Survey {
    /// The nodes that it reaches, each after its parent.
    pub order: Vec<usize>,
    /// Each one's parent, and the edge to it.
    pub up: Vec<Option<(usize, usize)>>,
    /// The root counts as one.
    pub is_ringed: Vec<bool>,
}

impl Survey {
    pub fn is_on_ring(&self, [a, b]: [usize; 2]) -> bool {
        self.is_ringed[a] && self.is_ringed[b]
    }
}

impl Site {
    pub fn new(instance: &Instance) -> Self {
        let document = instance.document();
        let prize = |(kind, &prize): (&NodeKind, _)| if kind.is_customer() { prize } else { 0.0 };
        Self {
            instance: instance.clone(),
            root: document.depot,
            prizes: document.kinds.iter().zip(&document.prizes).map(prize).collect(),
            is_vital: document.kinds.iter().map(|&kind| kind == NodeKind::Vital).collect(),
        }
    }

    pub fn streets(&self) -> &Streets {
        self.instance.streets()
    }

    /// Those that the graph joins to the root.
    pub fn customers(&self) -> Vec<usize> {
        let mut nodes = self.survey(&vec![true; self.streets().edges.len()]).order;
        nodes.retain(|&node| node != self.root && self.instance.document().kinds[node].is_customer());
        nodes
    }

    pub fn used_by(&self, edges: &[[usize; 2]]) -> Vec<bool> {
        let mut used = vec![false; self.streets().edges.len()];
        edges.iter().filter_map(|&edge| self.streets().find(edge)).for_each(|edge| used[edge] = true);
        used
    }

    pub fn edges(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<[usize; 2]> {
        self.streets()
            .edges
            .iter()
            .enumerate()
            .filter(|(edge, _)| is_wanted(*edge))
            .map(|(_, &ends)| ends)
            .collect()
    }

    pub fn solution(&self, used: &[bool]) -> Solution {
        Solution::Tree { edges: self.edges(|edge| used[edge]) }
    }

    fn length(&self, used: &[bool]) -> f64 {
        self.streets()
            .lengths
            .iter()
            .zip(used)
            .filter(|(_, used)| **used)
            .fold(0.0, |sum, (length, _)| sum + length)
    }

    /// Of the edges, and of the prizes that none of them touches.
    pub fn cost(&self, used: &[bool]) -> f64 {
        let is_out =
            |&node: &usize| node != self.root && !self.streets().around[node].iter().any(|near| used[near.1]);
        (0..self.prizes.len()).filter(is_out).fold(self.length(used), |sum, node| sum + self.prizes[node])
    }

    /// By Hopcroft and Tarjan's low points.
    pub fn survey(&self, used: &[bool]) -> Survey {
        let (around, nodes) = (&self.streets().around, self.prizes.len());
        let (mut order, mut up, mut found) = (vec![self.root], vec![None; nodes], vec![usize::MAX; nodes]);
        let (mut low, mut stack) = (vec![0; nodes], vec![(self.root, around[self.root].iter())]);
        found[self.root] = 0;
        while let Some((node, rest)) = stack.last_mut() {
            let node = *node;
            match rest.find(|&&(next, edge)| used[edge] && up[node] != Some((next, edge))) {
                Some(&(next, edge)) if found[next] == usize::MAX => {
                    (found[next], low[next], up[next]) = (order.len(), order.len(), Some((node, edge)));
                    order.push(next);
                    stack.push((next, around[next].iter()));
                }
                Some(&(next, _)) => low[node] = low[node].min(found[next]),
                None => {
                    stack.pop();
                    up[node].inspect(|&(parent, _)| low[parent] = low[parent].min(low[node]));
                }
            }
        }
        let mut is_ringed = vec![false; nodes];
        for &node in &order {
            is_ringed[node] =
                up[node].is_none_or(|(parent, _)| is_ringed[parent] && low[node] < found[parent].max(1));
        }
        Survey { order, up, is_ringed }
    }

    /// A feasible network: the rings, and of the trees that hang from them the most profitable part.
    pub fn trim(&self, used: &[bool]) -> Vec<bool> {
        let (survey, streets) = (self.survey(used), self.streets());
        let (mut worth, mut is_in) = (self.prizes.clone(), survey.is_ringed.clone());
        let hanging = survey.order.iter().filter(|&&node| !survey.is_ringed[node]);
        let hanging = hanging.filter_map(|&node| survey.up[node].map(|(parent, edge)| (node, parent, edge)));
        for (node, parent, edge) in hanging.clone().rev() {
            worth[node] =
                if self.is_vital[node] { 0.0 } else { (worth[node] - streets.lengths[edge]).max(0.0) };
            worth[parent] += worth[node];
        }
        let mut kept: Vec<_> =
            used.iter().zip(&streets.edges).map(|(&used, &edge)| used && survey.is_on_ring(edge)).collect();
        for (node, parent, edge) in hanging {
            is_in[node] = is_in[parent] && worth[node] > 0.0;
            kept[edge] = is_in[node];
        }
        kept
    }
}
