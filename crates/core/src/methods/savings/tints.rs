//! Gives each growing group a palette index that it keeps.

use crate::graph::UnionFind;

/// The size of the page's palette.
const TINTS: usize = 10;

#[derive(Debug, Clone)]
pub struct Tints {
    groups: UnionFind,
    /// A lone node has none.
    of_group: Vec<Option<u8>>,
    uses: [u32; TINTS],
}

impl Tints {
    pub fn new(nodes: usize) -> Self {
        Self { groups: UnionFind::new(nodes), of_group: vec![None; nodes], uses: [0; TINTS] }
    }

    /// Of two tints the rarer survives, then the larger group's. A new group takes the rarest.
    pub fn join(&mut self, i: usize, j: usize) {
        let held = [i, j]
            .map(|node| self.of_group[self.groups.find(node)].map(|tint| (tint, self.groups.size(node))));
        for (tint, _) in held.iter().flatten() {
            self.uses[usize::from(*tint)] -= 1;
        }
        let uses = |tint: u8| self.uses[usize::from(tint)];
        let inherited =
            held.into_iter().flatten().min_by_key(|&(tint, size)| (uses(tint), std::cmp::Reverse(size)));
        let tint =
            inherited.map(|(tint, _)| tint).or((0..TINTS as u8).min_by_key(|&tint| uses(tint))).unwrap_or(0);
        self.uses[usize::from(tint)] += 1;
        if let Some(group) = self.groups.join(i, j) {
            self.of_group[group] = Some(tint);
        }
    }

    pub fn are_together(&self, a: usize, b: usize) -> bool {
        self.groups.find(a) == self.groups.find(b)
    }

    pub fn by_node(&self) -> Vec<Option<u8>> {
        (0..self.of_group.len()).map(|node| self.of_group[self.groups.find(node)]).collect()
    }
}
