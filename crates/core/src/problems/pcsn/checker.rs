use crate::{
    model::{Instance, NodeKind, Solution, Verdict},
    problems::common::checking,
};

/// By Menger's theorem, a node has two paths to the root that share no other node exactly if no single node or edge cuts
/// it off. So each is taken away in turn.
pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Tree { edges } = solution else {
        return Verdict::malformed("A solution to the prize-collecting network problem is a list of edges.");
    };
    let (document, nodes, root) = (instance.document(), instance.nodes(), instance.document().depot);
    if let Some(violation) = document.unknown_node(edges.iter().flatten().copied()) {
        return Verdict::malformed(violation);
    }
    let (mut verdict, joined) = checking::network(instance, edges);
    let left_out = (0..nodes).filter(|&node| !joined[node] && document.kinds[node].is_customer());
    verdict.cost += left_out.map(|node| document.prizes[node]).sum::<f64>();
    let mut vital = document.nodes_that(|kind| kind == NodeKind::Vital);
    vital.retain(|&node| joined[node] && node != root);
    for failing in (0..nodes).filter(|&node| joined[node] && node != root) {
        if vital.is_empty() {
            break;
        }
        // An edge that cuts a node off has an end that does so too, unless it runs straight from the root.
        let is_vital = vital.contains(&failing);
        let others: Vec<_> = edges
            .iter()
            .copied()
            .filter(|&edge| edge != [root, failing] && edge != [failing, root])
            .collect();
        let mut reached = checking::reached(nodes, &others, root, Some(failing));
        reached[failing] = !is_vital || checking::reached(nodes, &others, root, None)[failing];
        for node in vital.extract_if(.., |node| !reached[*node]) {
            let way = if node == failing {
                "its one edge to the root".to_owned()
            } else {
                format!("node {}", document.label(failing))
            };
            verdict.blame(
                &[node],
                format!(
                    "Customer {} needs two separate paths, but all go through {way}.",
                    document.label(node)
                ),
            );
        }
    }
    verdict
}
