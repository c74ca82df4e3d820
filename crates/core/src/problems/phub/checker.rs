use crate::model::{Instance, Solution, Verdict};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let (document, nodes) = (instance.document(), instance.nodes());
    let hub_of = match solution {
        Solution::Hubs { hub_of } if hub_of.len() == nodes => hub_of,
        _ => {
            return Verdict::malformed(format!(
                "A solution is a list hubOf with a hub for each of the {nodes} nodes."
            ));
        }
    };
    if let Some(violation) = document.unknown_node(hub_of.iter().copied()) {
        return Verdict::malformed(violation);
    }
    let (mut verdict, [collection, transfer, distribution]) =
        (Verdict::new(0.0, Vec::new()), document.hub_factors());
    let spokes: Vec<_> = (0..nodes).map(|node| document.distance(node, hub_of[node])).collect();
    for (from, &first) in hub_of.iter().enumerate() {
        for (to, &second) in hub_of.iter().enumerate() {
            let way = collection * spokes[from]
                + transfer * document.distance(first, second)
                + distribution * spokes[to];
            verdict.cost += document.flow(from, to) * way;
        }
        if hub_of[first] != first {
            let [node, hub] = [from, first].map(|node| document.label(node));
            verdict.blame(&[from], format!("Node {node} is tied to node {hub}, which is no hub."));
        }
    }
    let (hubs, wanted) =
        (Vec::from_iter((0..nodes).filter(|&node| hub_of[node] == node)), document.hubs.unwrap_or(0.0));
    if hubs.len() as f64 != wanted {
        verdict.blame(&[], format!("There are {} hubs, not {wanted}.", hubs.len()));
    }
    for &hub in hubs.iter().filter(|_| document.super_peer) {
        let children = hub_of.iter().filter(|&&other| other == hub).count() - 1;
        if !(wanted / 2.0..=2.0 * wanted).contains(&(children as f64)) {
            let (label, fewest, most) = (document.label(hub), (wanted / 2.0).ceil(), 2.0 * wanted);
            verdict
                .blame(&[hub], format!("Super-peer {label} has {children} nodes, not {fewest} to {most}."));
        }
    }
    verdict
}
