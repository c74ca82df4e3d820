//! The edges that the tours of a branch may have, and those that they must have.

use crate::graph::{Distances, UnionFind};

/// Small, since each open branch keeps a list of them.
#[derive(Clone, Copy)]
pub struct LiveEdge {
    ends: [u16; 2],
    pub is_required: bool,
}

impl LiveEdge {
    pub fn ends(self) -> [usize; 2] {
        self.ends.map(usize::from)
    }
}

/// An edge, with its lower end first, and whether the tours have it.
#[derive(Clone, Copy)]
pub struct Decision {
    pub edge: [usize; 2],
    pub has_edge: bool,
}

#[derive(Clone, Default)]
pub struct Subgraph {
    pub edges: Vec<LiveEdge>,
}

/// For each city, the other ends of its edges, and whether each edge is required.
pub type Adjacency = Vec<Vec<(u16, bool)>>;

impl Subgraph {
    /// All edges that exist.
    pub fn whole(distances: &Distances) -> Self {
        let pairs = (0..distances.nodes()).flat_map(|high| (0..high).map(move |low| [low, high]));
        let real = pairs.filter(|&[a, b]| distances.is_real(distances.get(a, b)));
        Self {
            edges: real
                .map(|ends| LiveEdge { ends: ends.map(|end| end as u16), is_required: false })
                .collect(),
        }
    }

    pub fn adjacency(&self, cities: usize) -> Adjacency {
        let mut adjacency = vec![Vec::new(); cities];
        for &LiveEdge { ends: [a, b], is_required } in &self.edges {
            adjacency[usize::from(a)].push((b, is_required));
            adjacency[usize::from(b)].push((a, is_required));
        }
        adjacency
    }

    /// With a decision and all that follows from it. None if that leaves no tour.
    pub fn after(&self, Decision { edge, has_edge }: Decision, cities: usize) -> Option<Self> {
        let mut narrowed = self.clone();
        narrowed.edges.retain_mut(|live| {
            live.is_required |= live.ends() == edge;
            has_edge || live.ends() != edge
        });
        while narrowed.drop_unfit(cities)? | narrowed.require_last_two(cities)? {}
        Some(narrowed)
    }

    /// Drops the edges that would be a city's third, or close a cycle too early. Returns whether there were any.
    fn drop_unfit(&mut self, cities: usize) -> Option<bool> {
        let (mut paths, mut degrees) = (UnionFind::new(cities), vec![0; cities]);
        let is_fit = |paths: &UnionFind, degrees: &[u8], [a, b]: [usize; 2]| {
            degrees[a] < 2 && degrees[b] < 2 && (paths.find(a) != paths.find(b) || paths.size(a) == cities)
        };
        for ends in self.edges.iter().filter(|live| live.is_required).map(|live| live.ends()) {
            if !is_fit(&paths, &degrees, ends) {
                return None;
            }
            paths.join(ends[0], ends[1]);
            ends.iter().for_each(|&end| degrees[end] += 1);
        }
        let before = self.edges.len();
        self.edges.retain(|live| live.is_required || is_fit(&paths, &degrees, live.ends()));
        Some(self.edges.len() < before)
    }

    /// Requires the edges of each city that has only two. Returns whether any of them was free.
    fn require_last_two(&mut self, cities: usize) -> Option<bool> {
        let mut degrees = vec![0; cities];
        self.edges.iter().flat_map(|live| live.ends()).for_each(|end| degrees[end] += 1);
        let mut has_changed = false;
        for live in self.edges.iter_mut().filter(|live| live.ends().iter().any(|&end| degrees[end] == 2)) {
            has_changed |= !std::mem::replace(&mut live.is_required, true);
        }
        degrees.iter().all(|&degree| degree >= 2).then_some(has_changed)
    }
}
