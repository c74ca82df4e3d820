//! Sets of undirected edges.

/// Each edge once, with its lower end first, in rising order.
pub(crate) fn edge_set(edges: &[[usize; 2]]) -> Vec<[usize; 2]> {
    let mut set: Vec<_> = edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    set.sort_unstable();
    set.dedup();
    set
}

/// The edges of one [`edge_set`] that another lacks.
pub(crate) fn difference(set: &[[usize; 2]], other: &[[usize; 2]]) -> Vec<[usize; 2]> {
    set.iter().copied().filter(|edge| other.binary_search(edge).is_err()).collect()
}
