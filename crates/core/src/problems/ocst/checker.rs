use crate::{
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

/// Each unordered pair counts once.
pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    checking::tree(instance, solution, |document, edges| {
        let cost_from = |source: usize| {
            let lengths = checking::path_lengths(document, edges, source, |a, b| document.distance(a, b));
            (0..source).map(|target| document.requirement(source, target) * lengths[target]).sum::<f64>()
        };
        Verdict::new((0..document.nodes()).map(cost_from).sum::<f64>() + 0.0, Vec::new())
    })
}
