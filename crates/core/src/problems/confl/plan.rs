//! From a choice of nodes to a whole solution: join them by the MST heuristic, assign the customers, and peel.

use crate::{
    graph::{Paths, minimum_spanning_tree},
    model::{Instance, NodeKind, Solution},
};
use std::sync::{Arc, OnceLock};

/// In a larger graph, only the junctions beside the tree are tried.
const SMALL_GRAPH: usize = 100;

pub struct Site {
    instance: Instance,
    root: usize,
    /// Those that can be reached, without the root.
    pub facilities: Vec<usize>,
    pub customers: Vec<usize>,
    /// For each customer, the facilities with their costs, the cheapest first.
    pub offers: Vec<Vec<(usize, f64)>>,
    paths: Vec<OnceLock<Paths>>,
}

#[derive(Clone)]
pub struct Plan {
    /// The open facilities and the forks of the tree, without the root.
    pub chosen: Vec<usize>,
    /// For each node of the tree, the next one towards the root and the edge to it.
    up: Vec<Option<(usize, usize)>>,
    children: Vec<usize>,
    pub is_open: Vec<bool>,
    /// For each customer, the place of its facility among its offers.
    taken: Vec<usize>,
    pub cost: f64,
}

impl Site {
    pub fn new(instance: &Instance) -> Arc<Self> {
        let (document, all) = (instance.document(), instance.document().facilities());
        let customers = document.nodes_that(NodeKind::is_customer);
        let offers = |(row, &customer): (usize, &usize)| {
            let cost = |(column, &facility): (usize, &usize)| {
                document.assignment_cost((row, customer), (column, facility))
            };
            let costs: Vec<_> = all.iter().enumerate().map(cost).collect();
            crate::order::rising(&costs).into_iter().map(|column| (all[column], costs[column])).collect()
        };
        let mut site = Self {
            instance: instance.clone(),
            root: document.depot,
            facilities: Vec::new(),
            offers: customers.iter().enumerate().map(offers).collect(),
            customers,
            paths: (0..document.nodes()).map(|_| OnceLock::new()).collect(),
        };
        site.facilities = all
            .into_iter()
            .filter(|&node| node != site.root && site.distance(site.root, node).is_finite())
            .collect();
        Arc::new(site)
    }

    fn paths(&self, from: usize) -> &Paths {
        let streets = self.instance.streets();
        self.paths[from].get_or_init(|| streets.paths(&[from], &streets.lengths, None))
    }

    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.paths(from).length[to]
    }

    pub fn is_facility(&self, node: usize) -> bool {
        self.instance.document().kinds[node] == NodeKind::Facility
    }

    /// Every facility, and the junctions that are or could become forks.
    pub fn flips(&self, plan: &Plan, with_junctions: bool) -> Vec<usize> {
        let around = &self.instance.streets().around;
        let is_near = |node: usize| {
            around.len() <= SMALL_GRAPH || around[node].iter().any(|near| plan.up[near.0].is_some())
        };
        let may_fork = |&node: &usize| {
            with_junctions
                && around[node].len() > 2
                && node != self.root
                && !self.is_facility(node)
                && is_near(node)
                && self.distance(self.root, node).is_finite()
        };
        self.facilities.iter().copied().chain((0..around.len()).filter(may_fork)).collect()
    }

    /// A choice of facilities that always has a plan.
    pub fn first_plan(&self, chosen: &[usize]) -> Plan {
        let fallback = &self.facilities[..self.facilities.len().min(1)];
        self.plan(chosen).unwrap_or_else(|| self.connect(fallback).served(self, fallback))
    }

    /// None if no facility is on the tree. Facilities are peeled in the order in which they are given.
    pub fn plan(&self, chosen: &[usize]) -> Option<Plan> {
        let plan = self.connect(chosen);
        (self.customers.is_empty() || plan.is_open.contains(&true)).then(|| plan.served(self, chosen))
    }

    /// Each path of the distance network's spanning tree is followed until it meets the tree. Facilities on it are open.
    fn connect(&self, chosen: &[usize]) -> Plan {
        let nodes = self.paths.len();
        let (mut up, mut children) = (vec![None; nodes], vec![0; nodes]);
        for [parent, mut node] in
            minimum_spanning_tree(&[&[self.root], chosen].concat(), |a, b| self.distance(a, b))
        {
            for (next, edge) in self.paths(parent).home(node) {
                if node == self.root || up[node].is_some() {
                    break;
                }
                (up[node], node) = (Some((next, edge)), next);
                children[next] += 1;
            }
        }
        let is_open = (0..nodes)
            .map(|node| (node == self.root || up[node].is_some()) && self.is_facility(node))
            .collect();
        Plan { chosen: Vec::new(), up, children, is_open, taken: Vec::new(), cost: 0.0 }
    }

    /// Takes a feasible solution as it is.
    pub fn adopt(&self, edges: &[[usize; 2]], open: &[usize]) -> Plan {
        let (streets, mut plan) = (self.instance.streets(), self.connect(&[]));
        let mut weights = vec![f64::INFINITY; streets.edges.len()];
        edges.iter().filter_map(|&edge| streets.find(edge)).for_each(|edge| weights[edge] = 1.0);
        let back = streets.paths(&[self.root], &weights, None).back;
        plan.up =
            back.into_iter().map(|back| back.map(|(node, edge)| (node as usize, edge as usize))).collect();
        plan.up.iter().flatten().for_each(|&(parent, _)| plan.children[parent] += 1);
        open.iter().for_each(|&node| plan.is_open[node] = true);
        plan.served(self, open)
    }
}

impl Plan {
    fn served(mut self, site: &Site, chosen: &[usize]) -> Self {
        let (document, lengths) = (site.instance.document(), &site.instance.streets().lengths);
        self.taken = site
            .offers
            .iter()
            .map(|offers| offers.iter().position(|offer| self.is_open[offer.0]).unwrap_or(0))
            .collect();
        let passed =
            site.facilities.iter().filter(|node| self.is_open[**node] && !chosen.contains(node)).copied();
        for node in passed
            .chain(chosen.iter().copied())
            .collect::<Vec<_>>()
            .into_iter()
            .filter(|&node| node != site.root)
        {
            if self.is_open[node] {
                let branch: f64 = self.branch(node).map(|(_, edge)| lengths[edge]).sum();
                self.close_if_it_pays(site, node, document.opening_costs[node] + branch);
            }
            let mut leaf = node;
            while let Some((parent, _)) =
                self.up[leaf].filter(|_| self.children[leaf] == 0 && !self.is_open[leaf])
            {
                (self.up[leaf], leaf) = (None, parent);
                self.children[parent] -= 1;
            }
        }
        let nodes = 0..self.up.len();
        self.chosen = nodes
            .clone()
            .filter(|&node| node != site.root && (self.is_open[node] || self.children[node] > 1))
            .collect();
        self.cost = nodes
            .filter(|&node| self.is_open[node])
            .fold(0.0, |sum, node| sum + document.opening_costs[node])
            + self.up.iter().flatten().map(|&(_, edge)| lengths[edge]).sum::<f64>()
            + site.offers.iter().zip(&self.taken).map(|(offers, &taken)| offers[taken].1).sum::<f64>();
        self
    }

    /// The edges that serve only this facility.
    fn branch(&self, node: usize) -> impl Iterator<Item = (usize, usize)> {
        let first = self.up[node].filter(|_| self.children[node] == 0);
        std::iter::successors(first, |&(node, _)| {
            self.up[node].filter(|_| self.children[node] == 1 && !self.is_open[node])
        })
    }

    fn close_if_it_pays(&mut self, site: &Site, facility: usize, mut saving: f64) {
        let mut moved = Vec::new();
        for (row, (offers, &taken)) in site.offers.iter().zip(&self.taken).enumerate() {
            if offers[taken].0 == facility {
                let Some(next) = (taken + 1..offers.len()).find(|&next| self.is_open[offers[next].0]) else {
                    return;
                };
                saving -= offers[next].1 - offers[taken].1;
                if saving < 0.0 {
                    return;
                }
                moved.push((row, next));
            }
        }
        self.is_open[facility] = false;
        moved.into_iter().for_each(|(row, next)| self.taken[row] = next);
    }

    pub fn solution(&self, site: &Site) -> Solution {
        let served = site.customers.iter().zip(&site.offers).zip(&self.taken);
        Solution::Facilities {
            edges: self
                .up
                .iter()
                .enumerate()
                .filter_map(|(node, up)| up.map(|(parent, _)| [parent, node]))
                .collect(),
            open: (0..self.up.len()).filter(|&node| self.is_open[node]).collect(),
            assignments: served.map(|((&customer, offers), &taken)| [customer, offers[taken].0]).collect(),
        }
    }

    pub fn bytes(&self) -> usize {
        40 * self.up.len()
    }
}

/// Takes a node out of a choice, or adds it at the end, where it is the last to be peeled.
pub fn flip(chosen: &mut Vec<usize>, node: usize) {
    match chosen.iter().position(|&other| other == node) {
        Some(place) => _ = chosen.remove(place),
        None => chosen.push(node),
    }
}
