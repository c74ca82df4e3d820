use crate::{
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    checking::tree(instance, solution, |document, edges| {
        let mut indexes = Vec::new();
        for &[a, b] in edges {
            let Some(index) = document.edge_index([a, b]) else {
                return Verdict::malformed(format!(
                    "The graph has no edge between nodes {} and {}.",
                    document.label(a),
                    document.label(b)
                ));
            };
            indexes.push(index);
        }
        let [edge_weight, pair_weight] = document.weights.unwrap_or([1.0; 2]);
        let mut cost = 0.0;
        for (&edge, &index) in edges.iter().zip(&indexes) {
            cost += edge_weight * document.distance(edge[0], edge[1]);
            for (&other, &other_index) in edges.iter().zip(&indexes) {
                cost += pair_weight * document.intercost([edge, other], [index, other_index]);
            }
        }
        Verdict::new(cost, Vec::new())
    })
}
