use crate::{
    error::brief,
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let document = instance.document();
    let Some(edges) = solution.edges() else {
        return Verdict::malformed("A solution to a tree problem is a list of edges.");
    };
    let (order, parents) = match checking::spanning_tree(document, edges, document.depot) {
        Ok(tree) => tree,
        Err(violation) => return Verdict::malformed(violation),
    };
    let capacity = document.capacity.unwrap_or(f64::INFINITY);
    let mut loads = document.demands.clone();
    let mut verdict =
        Verdict::new(edges.iter().fold(0.0, |cost, &[a, b]| cost + document.distance(a, b)), Vec::new());
    for &node in order[1..].iter().rev() {
        loads[parents[node]] += loads[node];
        if parents[node] == document.depot && checking::exceeds(loads[node], capacity) {
            verdict.blame(
                &[node],
                format!(
                    "The subtree at node {} carries {}, above the capacity of {capacity}.",
                    document.label(node),
                    brief(loads[node])
                ),
            );
        }
    }
    verdict
}
