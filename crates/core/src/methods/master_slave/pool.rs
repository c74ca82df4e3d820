//! The parents and their children, of whom the best survive: (μ + λ) selection.

use crate::{model::facts::Spread, order, run::Scratch};

#[derive(Clone, Default)]
pub struct Pool {
    /// The first `parents` are the population, the best first. This generation's children follow.
    pub lists: Vec<Vec<u16>>,
    pub costs: Vec<f64>,
    pub parents: usize,
    buffers: Scratch<Buffers>,
}

#[derive(Default)]
struct Buffers {
    /// The lists of the dead, for the next children.
    spare: Vec<Vec<u16>>,
    order: Vec<usize>,
    costs: Vec<f64>,
}

impl Pool {
    pub fn children(&self) -> usize {
        self.lists.len() - self.parents
    }

    /// An empty list with room for so many genes. After two generations it allocates nothing.
    pub fn blank_list(&mut self, genes: usize) -> Vec<u16> {
        let mut list = self.buffers.spare.pop().unwrap_or_default();
        list.clear();
        list.reserve_exact(genes + 1);
        list
    }

    pub fn add(&mut self, list: Vec<u16>, cost: f64) {
        self.lists.push(list);
        self.costs.push(cost);
    }

    /// Keeps the best. A child goes before a parent of the same cost, so that the search can drift
    /// across plateaus. Returns how many children stay.
    pub fn select(&mut self, size: usize) -> usize {
        let children = self.children();
        self.lists.rotate_right(children);
        self.costs.rotate_right(children);
        let Buffers { spare, order, costs } = &mut *self.buffers;
        order.clear();
        order.extend(0..self.lists.len());
        order::sort_by_key(order, &self.costs);
        costs.clear();
        costs.append(&mut self.costs);
        let first = spare.len();
        spare.append(&mut self.lists);
        for &member in &order[..size] {
            self.lists.push(std::mem::take(&mut spare[first + member]));
            self.costs.push(costs[member]);
        }
        spare.retain(|list| list.capacity() > 0);
        self.parents = size;
        order[..size].iter().filter(|&&member| member < children).count()
    }

    /// Everyone so far, in the order in which [`Pool::select`] would keep them.
    pub fn ranking(&self) -> Vec<usize> {
        let mut costs = self.costs.clone();
        costs.rotate_right(self.children());
        order::rising(&costs).into_iter().map(|member| (member + self.parents) % costs.len()).collect()
    }

    /// Of the parents.
    pub fn spread(&self) -> Spread {
        Spread {
            best: self.costs[0],
            median: self.costs[self.parents / 2],
            worst: self.costs[self.parents - 1],
        }
    }
}
