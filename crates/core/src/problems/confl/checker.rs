use crate::{
    model::{Instance, NodeKind, Solution, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Facilities { edges, open, assignments } = solution else {
        return Verdict::malformed(
            "A solution has edges, the open facilities, and assignments of customers to them.",
        );
    };
    let document = instance.document();
    if let Some(violation) =
        document.unknown_node([edges.as_flattened(), open, assignments.as_flattened()].concat().into_iter())
    {
        return Verdict::malformed(violation);
    }
    let (mut verdict, joined) = checking::network(instance, edges);
    if verdict.feasible && edges.len() + 1 != joined.iter().filter(|&&is_joined| is_joined).count() {
        verdict.blame(&[], "The edges contain a cycle.".to_owned());
    }
    let (facilities, customers) = (document.facilities(), document.nodes_that(NodeKind::is_customer));
    for (place, &node) in open.iter().enumerate() {
        verdict.cost += document.opening_costs[node];
        if !facilities.contains(&node) || open[..place].contains(&node) {
            verdict
                .blame(&[node], format!("Node {} is no facility, or is opened twice.", document.label(node)));
        } else if !joined[node] {
            verdict
                .blame(&[node], format!("Facility {} is not connected to the root.", document.label(node)));
        }
    }
    if facilities.contains(&document.depot) && !open.contains(&document.depot) {
        verdict.blame(&[document.depot], "The root is a facility, so it must be open.".to_owned());
    }
    let mut served = vec![0; customers.len()];
    for &[customer, facility] in assignments {
        match (customers.binary_search(&customer), facilities.binary_search(&facility)) {
            (Ok(row), Ok(column)) if open.contains(&facility) => {
                served[row] += 1;
                verdict.cost += document.assignment_cost((row, customer), (column, facility));
            }
            _ => {
                let [first, second] = [customer, facility].map(|node| document.label(node));
                verdict.blame(
                    &[customer],
                    format!("Nodes {first} and {second} are not a customer and an open facility."),
                );
            }
        }
    }
    for (&customer, times) in customers.iter().zip(served).filter(|&(_, times)| times != 1) {
        verdict.blame(&[customer], format!("Customer {} is served {times} times.", document.label(customer)));
    }
    verdict
}
