//! Hierholzer's algorithm (1873).

/// A closed walk that uses each edge once, in a connected multigraph whose degrees are all even. It always goes on to
/// the lowest neighbour from which it can still reach all edges that are left. O(n + m × the largest degree).
pub fn euler_walk(nodes: usize, edges: &[[usize; 2]], start: usize) -> Vec<usize> {
    let mut neighbours = vec![Vec::new(); nodes];
    for &[a, b] in edges {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let (mut walk, mut trail) = (Vec::new(), vec![start]);
    while let Some(&here) = trail.last() {
        let Some(&next) = neighbours[here].iter().min() else {
            walk.extend(trail.pop());
            continue;
        };
        for [from, to] in [[here, next], [next, here]] {
            if let Some(index) = neighbours[from].iter().position(|&other| other == to) {
                neighbours[from].swap_remove(index);
            }
        }
        trail.push(next);
    }
    walk.reverse();
    walk
}
