//! The search for one augmenting path.

use super::Matching;

/// Where an outermost blossom stands in the tree.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    Unreached,
    /// The root, or reached by a matched edge. Its potentials rise.
    Outer,
    /// Reached by this unmatched edge, whose second end is its own. Its potentials fall.
    Inner([usize; 2]),
}

/// What ends a change of the potentials.
#[derive(Clone, Copy)]
enum Event {
    /// An edge from an outer vertex to an unreached one has become tight.
    Reach([usize; 2]),
    /// So has one between two outer blossoms.
    Shrink([usize; 2]),
    /// The dual value of an inner blossom has come down to 0.
    Expand(usize),
}

pub struct AlternatingTree<'a> {
    matching: &'a mut Matching,
    labels: Vec<Label>,
    /// By vertex: the outer vertex to which it has the least slack.
    nearest_outer: Vec<usize>,
    /// For an outer blossom, by vertex: the same among its own vertices.
    nearest_in: Vec<Vec<usize>>,
    /// For an outer blossom: its edge of least slack to one that was outer before it.
    links: Vec<Option<[usize; 2]>>,
}

impl<'a> AlternatingTree<'a> {
    pub fn grow_from(matching: &'a mut Matching, root: usize) {
        let (vertices, blossoms) = (matching.vertices(), matching.blossoms.all.len());
        let mut tree = Self {
            matching,
            labels: vec![Label::Unreached; blossoms],
            nearest_outer: vec![root; vertices],
            nearest_in: vec![Vec::new(); blossoms],
            links: vec![None; blossoms],
        };
        tree.make_outer(tree.around(root));
        while let Some((change, event)) = tree.next_event() {
            tree.change_potentials(change);
            match event {
                Event::Reach(edge) => match tree.mate_of(tree.around(edge[1])) {
                    None => return tree.augment(edge),
                    Some(mate) => {
                        let reached = tree.around(edge[1]);
                        tree.labels[reached] = Label::Inner(edge);
                        tree.make_outer(tree.around(mate));
                    }
                },
                Event::Shrink(edge) => tree.shrink(edge),
                Event::Expand(blossom) => tree.expand(blossom),
            }
        }
    }

    fn around(&self, vertex: usize) -> usize {
        self.matching.blossoms.outermost[vertex]
    }

    fn base_of(&self, blossom: usize) -> usize {
        self.matching.blossoms.all[blossom].base
    }

    fn mate_of(&self, blossom: usize) -> Option<usize> {
        self.matching.blossoms.mates[self.base_of(blossom)]
    }

    /// The first event, and the change that brings it about. O(n).
    fn next_event(&self) -> Option<(i64, Event)> {
        let event_at = |vertex: usize| {
            let blossom = self.around(vertex);
            match self.labels[blossom] {
                Label::Unreached => {
                    let edge = [self.nearest_outer[vertex], vertex];
                    Some((self.matching.slack(edge), Event::Reach(edge)))
                }
                Label::Outer => {
                    self.links[blossom].map(|edge| (self.matching.slack(edge) / 2, Event::Shrink(edge)))
                }
                Label::Inner(_) if blossom == vertex => None,
                Label::Inner(_) => Some((self.matching.blossoms.all[blossom].dual, Event::Expand(blossom))),
            }
        };
        (0..self.matching.vertices()).filter_map(event_at).min_by_key(|&(change, _)| change)
    }

    fn change_potentials(&mut self, change: i64) {
        for vertex in 0..self.matching.vertices() {
            let blossom = self.around(vertex);
            let change = match self.labels[blossom] {
                Label::Unreached => continue,
                Label::Outer => change,
                Label::Inner(_) => -change,
            };
            self.matching.potentials[vertex] += change;
            if self.base_of(blossom) == vertex {
                self.matching.blossoms.all[blossom].dual += change;
            }
        }
    }

    /// Keeps, for each vertex, the one of two that has less slack to it.
    fn keep_nearer(matching: &Matching, nearest: &mut [usize], offer: impl Fn(usize) -> usize) {
        for (vertex, held) in nearest.iter_mut().enumerate() {
            if matching.slack([offer(vertex), vertex]) < matching.slack([*held, vertex]) {
                *held = offer(vertex);
            }
        }
    }

    fn make_outer(&mut self, blossom: usize) {
        let matching = &*self.matching;
        let mut nearest = vec![self.base_of(blossom); matching.vertices()];
        let parts = matching.blossoms.all[blossom].parts.iter().copied();
        for part in parts {
            // A part that was outer has been through this, which is what keeps a search within O(n²).
            let known = std::mem::take(&mut self.nearest_in[part]);
            if known.is_empty() {
                for own in matching.blossoms.vertices_of(part) {
                    Self::keep_nearer(matching, &mut nearest, |_| own);
                }
            } else {
                Self::keep_nearer(matching, &mut nearest, |vertex| known[vertex]);
            }
        }
        Self::keep_nearer(matching, &mut self.nearest_outer, |vertex| nearest[vertex]);
        let others =
            (0..matching.vertices()).filter(|&vertex| self.labels[self.around(vertex)] == Label::Outer);
        self.links[blossom] =
            others.map(|vertex| [nearest[vertex], vertex]).min_by_key(|&edge| matching.slack(edge));
        self.nearest_in[blossom] = nearest;
        self.labels[blossom] = Label::Outer;
    }

    /// The tree's edges from a vertex's blossom to the root, each with its end nearer to the root second.
    fn way_to_root(&self, vertex: usize) -> Vec<[usize; 2]> {
        let upward = |vertex: usize| match self.labels[self.around(vertex)] {
            Label::Inner([outer, own]) => Some([own, outer]),
            _ => self.mate_of(self.around(vertex)).map(|mate| [self.base_of(self.around(vertex)), mate]),
        };
        std::iter::successors(upward(vertex), |edge| upward(edge[1])).collect()
    }

    fn shrink(&mut self, edge: [usize; 2]) {
        let [mut down, mut up] = edge.map(|end| self.way_to_root(end));
        while !down.is_empty() && down.last() == up.last() {
            down.pop();
            up.pop();
        }
        let edges: Vec<_> = down.into_iter().rev().map(|[a, b]| [b, a]).chain([edge]).chain(up).collect();
        let parts: Vec<_> = edges.iter().map(|edge| self.around(edge[0])).collect();
        let blossom = self.matching.blossoms.shrink(parts, edges);
        self.labels[blossom] = Label::Unreached;
        self.make_outer(blossom);
    }

    /// The parts on the even way from the entry to the base stay in the tree.
    fn expand(&mut self, blossom: usize) {
        let Label::Inner(entry) = self.labels[blossom] else { return };
        let place = self.matching.blossoms.orient(blossom, entry[1]);
        let cycle = self.matching.blossoms.expand(blossom);
        cycle.parts.iter().for_each(|&part| self.labels[part] = Label::Unreached);
        self.labels[cycle.parts[place]] = Label::Inner(entry);
        for index in (0..place).step_by(2) {
            let [own, outer] = cycle.edges[index];
            self.labels[cycle.parts[index]] = Label::Inner([outer, own]);
            self.make_outer(cycle.parts[index + 1]);
        }
    }

    /// Swaps matched and unmatched edges from this one to the root.
    fn augment(&mut self, edge: [usize; 2]) {
        let unmatched = self.way_to_root(edge[0]).into_iter().skip(1).step_by(2);
        for edge in unmatched.chain([edge]) {
            let blossoms = edge.map(|end| self.around(end));
            self.matching.blossoms.match_edge(blossoms, edge);
        }
    }
}
