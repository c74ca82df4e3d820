use crate::{
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

/// The node farthest from any node is an end of a longest path.
pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    checking::tree(instance, solution, |document, edges| {
        let farthest_from = |source| {
            let hops = checking::path_lengths(document, edges, source, |_, _| 1.0);
            hops.into_iter()
                .enumerate()
                .fold((source, 0.0), |far, next| if next.1 > far.1 { next } else { far })
        };
        let (start, _) = farthest_from(0);
        let (end, hops) = farthest_from(start);
        let violation = document.diameter.filter(|&bound| hops > bound).map(|bound| {
            format!(
                "The path from node {} to node {} has {hops} edges, above the bound of {bound}.",
                document.label(start),
                document.label(end)
            )
        });
        let mut verdict =
            Verdict::new(edges.iter().fold(0.0, |cost, &[a, b]| cost + document.distance(a, b)), Vec::new());
        violation.into_iter().for_each(|violation| verdict.blame(&[start, end], violation));
        verdict
    })
}
