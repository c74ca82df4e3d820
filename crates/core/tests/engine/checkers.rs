use crate::support::*;
use branchline_core::{Instance, Solution};
use serde_json::json;

/// A 3 by 4 rectangle with the depot in a corner, labelled from 1.
fn rectangle(problem: &str) -> Instance {
    from_json(json!({
        "problem": problem, "firstId": 1, "x": [0, 3, 3, 0], "y": [0, 0, 4, 4], "demands": [0, 2, 3, 4], "capacity": 7,
        "routeLimit": 13.5, "serviceTimes": [0, 0, 1, 1],
    }))
}

fn violations(problem: &str, solution: serde_json::Value) -> Vec<String> {
    rectangle(problem).check(&serde_json::from_value::<Solution>(solution).unwrap()).violations
}

#[test]
fn feasible_solutions_get_their_cost() {
    let cost = |problem, solution| {
        Some(rectangle(problem).check(&solution))
            .filter(|verdict| verdict.feasible)
            .map(|verdict| verdict.cost)
    };
    assert_eq!(cost("cvrp", Solution::Routes { routes: vec![vec![1, 2], vec![3]] }), Some(20.0));
    assert_eq!(cost("cmst", Solution::Tree { edges: vec![[0, 1], [2, 3], [3, 0]] }), Some(10.0));
    assert_eq!(cost("tsp", Solution::Tour { tour: vec![2, 1, 0, 3] }), Some(14.0));
}

#[test]
fn each_fault_of_a_route_is_named() {
    assert_eq!(
        violations("cvrp", json!({ "routes": [[1], [1, 2]] })),
        [
            "Node 2 (customer 1 in a .sol file) is visited 2 times.",
            "Node 4 (customer 3 in a .sol file) is not visited."
        ]
    );
    assert_eq!(
        violations("cvrp", json!({ "routes": [[1], [2, 3]] })),
        ["Route 2 takes 14 with service, above the limit of 13.5."]
    );
    assert_eq!(
        violations("cvrp", json!({ "routes": [[1, 2, 3]] }))[0],
        "Route 1 carries 9, above the capacity of 7."
    );
    assert_eq!(
        violations("cvrp", json!({ "routes": [[1, 0], [2], [3]] })),
        ["The depot, node 1, stands inside a route."]
    );
    assert!(violations("cvrp", json!({ "routes": [[4]] }))[0].contains("no node at position 4"));
    assert!(violations("cvrp", json!({ "edges": [] }))[0].contains("list of routes"));
}

#[test]
fn each_fault_of_a_tree_is_named() {
    assert_eq!(
        violations("cmst", json!({ "edges": [[0, 1], [1, 2], [2, 3]] })),
        ["The subtree at node 2 carries 9, above the capacity of 7."]
    );
    assert_eq!(
        violations("cmst", json!({ "edges": [[0, 1], [2, 3], [3, 2]] })),
        ["Node 3 is not connected to node 1."]
    );
    assert!(violations("cmst", json!({ "edges": [[0, 1], [0, 2], [0, 3], [1, 2]] }))[0].contains("cycle"));
    assert!(violations("cmst", json!({ "edges": [[0, 9]] }))[0].contains("no node at position 9"));
}
