//! How the picture changes from one step to the next.

use crate::{
    graph::{difference, edge_set},
    model::{Instance, Solution},
};

/// The edges that were drawn last.
#[derive(Default)]
pub(super) struct Picture(Vec<[usize; 2]>);

pub(super) struct Change {
    pub added: Vec<[usize; 2]>,
    pub removed: Vec<[usize; 2]>,
}

impl Picture {
    pub fn change_to(&mut self, instance: &Instance, solution: &Solution) -> Change {
        let now = match solution {
            Solution::Tree { edges } => edge_set(edges),
            _ => edge_set(&instance.draw(solution).edges),
        };
        let change = Change { added: difference(&now, &self.0), removed: difference(&self.0, &now) };
        self.0 = now;
        change
    }
}
