//! What the tests of the textbook methods share: random instances as plain numbers, on which a route is priced from scratch.

use crate::support::*;
use branchline_core::{Instance, Solution};
use proptest::prelude::*;
use serde_json::json;

pub type Routes = Vec<Vec<usize>>;

/// All numbers are whole, so that sums are exact and ties are real.
#[derive(Debug, Clone)]
pub struct Case {
    pub matrix: Vec<Vec<u32>>,
    pub demands: Vec<u32>,
    pub service_times: Vec<u32>,
    pub depot: usize,
    pub capacity: u32,
    pub route_limit: Option<u32>,
    pub is_open: bool,
}

/// The distances need not be metric.
pub fn any_case(most_nodes: usize) -> impl Strategy<Value = Case> {
    (2..=most_nodes, prop::bool::weighted(0.6), prop::bool::weighted(0.25)).prop_flat_map(
        |(nodes, is_symmetric, is_open)| {
            let row = |values| prop::collection::vec(values, nodes);
            let limits = (9..40u32, prop::option::of(90..160u32));
            (prop::collection::vec(row(1..40u32), nodes), row(0..10), row(0..8), 0..nodes, limits).prop_map(
                move |(mut matrix, mut demands, mut service_times, depot, (capacity, route_limit))| {
                    for (row, column) in (0..nodes).flat_map(|row| (0..=row).map(move |column| (row, column)))
                    {
                        matrix[row][row] = 0;
                        if is_symmetric {
                            matrix[column][row] = matrix[row][column];
                        }
                    }
                    (demands[depot], service_times[depot]) = (0, 0);
                    Case { matrix, demands, service_times, depot, capacity, route_limit, is_open }
                },
            )
        },
    )
}

impl Case {
    pub fn document(&self, problem: &str) -> serde_json::Value {
        json!({
            "problem": problem, "matrix": self.matrix, "demands": self.demands, "depot": self.depot, "capacity": self.capacity,
            "routeLimit": self.route_limit, "serviceTimes": self.service_times, "fleet": { "open": self.is_open },
        })
    }

    pub fn instance(&self, problem: &str) -> Instance {
        from_json(self.document(problem))
    }

    pub fn customers(&self) -> Vec<usize> {
        (0..self.demands.len()).filter(|&node| node != self.depot).collect()
    }

    pub fn leg(&self, from: usize, to: usize) -> i64 {
        if self.is_open && to == self.depot { 0 } else { self.matrix[from][to].into() }
    }

    pub fn length(&self, route: &[usize]) -> i64 {
        [&[self.depot], route, &[self.depot]].concat().windows(2).map(|leg| self.leg(leg[0], leg[1])).sum()
    }

    pub fn cost(&self, routes: &Routes) -> i64 {
        routes.iter().map(|route| self.length(route)).sum()
    }

    pub fn fits(&self, route: &[usize]) -> bool {
        let total = |values: &[u32]| route.iter().map(|&node| values[node]).sum::<u32>();
        total(&self.demands) <= self.capacity
            && self.route_limit.is_none_or(|limit| {
                self.length(route) + i64::from(total(&self.service_times)) <= limit.into()
            })
    }

    pub fn is_directed(&self) -> bool {
        self.instance("cvrp").info().directed
    }
}

pub fn with(route: &[usize], place: usize, stops: &[usize]) -> Vec<usize> {
    [&route[..place], stops, &route[place..]].concat()
}

pub fn routes_of(solution: &Solution) -> Routes {
    match solution {
        Solution::Tour { tour } => vec![tour[1..].to_vec()],
        other => other.routes().unwrap().to_vec(),
    }
}
