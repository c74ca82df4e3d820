//! The matching, and the odd cycles that are shrunk, one within another.

/// The first n are the vertices themselves, and have no parts.
#[derive(Clone, Default)]
pub struct Blossom {
    /// Around the cycle, from the one with the base.
    pub parts: Vec<usize>,
    /// Each from a vertex of its part to one of the next. Those at odd places are matched.
    pub edges: Vec<[usize; 2]>,
    /// The one vertex that is not matched within.
    pub base: usize,
    pub dual: i64,
    holder: Option<usize>,
}

#[derive(Clone)]
pub struct Blossoms {
    pub mates: Vec<Option<usize>>,
    /// By vertex.
    pub outermost: Vec<usize>,
    pub all: Vec<Blossom>,
    unused: Vec<usize>,
}

impl Blossoms {
    pub fn new(vertices: usize) -> Self {
        Self {
            mates: vec![None; vertices],
            outermost: (0..vertices).collect(),
            all: (0..2 * vertices).map(|base| Blossom { base, ..Blossom::default() }).collect(),
            unused: (vertices..2 * vertices).collect(),
        }
    }

    pub fn vertices_of(&self, blossom: usize) -> Vec<usize> {
        let (mut vertices, mut waiting) = (Vec::new(), vec![blossom]);
        while let Some(next) = waiting.pop() {
            vertices.extend(Some(next).filter(|&next| next < self.mates.len()));
            waiting.extend(&self.all[next].parts);
        }
        vertices
    }

    /// Makes one blossom of an odd cycle of them, and returns it.
    pub fn shrink(&mut self, parts: Vec<usize>, edges: Vec<[usize; 2]>) -> usize {
        let blossom = self.unused.pop().expect("n vertices are in fewer than n blossoms");
        parts.iter().for_each(|&part| self.all[part].holder = Some(blossom));
        self.all[blossom] = Blossom { base: self.all[parts[0]].base, parts, edges, dual: 0, holder: None };
        self.expose(blossom);
        blossom
    }

    /// Takes a blossom apart, and returns what it was.
    pub fn expand(&mut self, blossom: usize) -> Blossom {
        let cycle = std::mem::take(&mut self.all[blossom]);
        cycle.parts.iter().for_each(|&part| self.expose(part));
        self.unused.push(blossom);
        cycle
    }

    fn expose(&mut self, blossom: usize) {
        self.all[blossom].holder = None;
        self.vertices_of(blossom).into_iter().for_each(|vertex| self.outermost[vertex] = blossom);
    }

    /// Turns the cycle so that the part with this vertex is at an even place, and returns the place. The way back from
    /// there to the base then starts with a matched edge.
    pub fn orient(&mut self, blossom: usize, vertex: usize) -> usize {
        let mut part = vertex;
        while let Some(holder) = self.all[part].holder.filter(|&holder| holder != blossom) {
            part = holder;
        }
        let Blossom { parts, edges, .. } = &mut self.all[blossom];
        let place = parts.iter().position(|&other| other == part).unwrap_or(0);
        if place.is_multiple_of(2) {
            return place;
        }
        parts[1..].reverse();
        edges.reverse();
        edges.iter_mut().for_each(|edge| edge.reverse());
        parts.len() - place
    }

    /// Matches the ends of an edge, which lie in these two blossoms.
    pub fn match_edge(&mut self, blossoms: [usize; 2], [a, b]: [usize; 2]) {
        self.rebase(blossoms[0], a);
        self.rebase(blossoms[1], b);
        self.mates[a] = Some(b);
        self.mates[b] = Some(a);
    }

    /// Matches all of a blossom's vertices among themselves but this one.
    fn rebase(&mut self, blossom: usize, vertex: usize) {
        if blossom == vertex {
            return;
        }
        let place = self.orient(blossom, vertex);
        self.rebase(self.all[blossom].parts[place], vertex);
        for index in (0..place).step_by(2) {
            let Blossom { parts, edges, .. } = &self.all[blossom];
            self.match_edge([parts[index], parts[index + 1]], edges[index]);
        }
        let cycle = &mut self.all[blossom];
        cycle.parts.rotate_left(place);
        cycle.edges.rotate_left(place);
        cycle.base = vertex;
    }
}
