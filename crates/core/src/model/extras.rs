//! The parts of a document that the route and network problems add: windows, flows, streets and facilities.

use super::Document;
use crate::{
    error::{Error, Result},
    graph::{Streets, gabriel_edges},
    limits,
    model::Ground,
};
use serde::{Deserialize, Serialize};

/// What a node of a network is.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NodeKind {
    /// It may be passed through, and asks for nothing.
    Junction,
    Facility,
    Customer,
    /// A customer that needs two paths to the root.
    Vital,
}

impl NodeKind {
    pub(crate) fn is_customer(self) -> bool {
        matches!(self, Self::Customer | Self::Vital)
    }
}

impl Document {
    pub(crate) fn window(&self, node: usize) -> [f64; 2] {
        self.windows.get(node).copied().unwrap_or([0.0, f64::INFINITY])
    }

    pub(crate) fn flow(&self, from: usize, to: usize) -> f64 {
        match self.flows.get(from) {
            _ if self.super_peer => f64::from(from != to),
            Some(row) => row[to],
            None => self.requirement(from, to),
        }
    }

    pub(crate) fn hub_factors(&self) -> [f64; 3] {
        self.factors.filter(|_| !self.super_peer).unwrap_or([1.0; 3])
    }

    pub(crate) fn nodes_that(&self, is_wanted: fn(NodeKind) -> bool) -> Vec<usize> {
        (0..self.kinds.len()).filter(|&node| is_wanted(self.kinds[node])).collect()
    }

    pub(crate) fn facilities(&self) -> Vec<usize> {
        self.nodes_that(|kind| kind == NodeKind::Facility)
    }

    /// Of a customer at a facility, each given with its place among its kind.
    pub(crate) fn assignment_cost(
        &self,
        (row, customer): (usize, usize),
        (column, facility): (usize, usize),
    ) -> f64 {
        let by_distance = || self.demands.get(customer).unwrap_or(&1.0) * self.distance(customer, facility);
        self.assignment_costs.get(row).map_or_else(by_distance, |costs| costs[column])
    }

    /// Of one of the listed edges.
    pub(super) fn edge_length(&self, index: usize) -> f64 {
        let [a, b] = self.edges[index];
        self.lengths.get(index).map_or_else(|| self.distance(a, b), |&length| self.rounding.apply(length))
    }

    /// The listed edges, or else those between neighbours.
    pub(crate) fn streets(&self, is_on_streets: fn(&Self, usize) -> bool) -> Streets {
        let is_on_streets = |node: &usize| is_on_streets(self, *node);
        let distance = |a, b| self.distance(a, b);
        if self.edges.is_empty() {
            let edges = gabriel_edges(&(0..self.nodes()).filter(is_on_streets).collect::<Vec<_>>(), distance);
            return Streets::new(
                self.nodes(),
                edges.into_iter().map(|[a, b]| ([a, b], distance(a, b))).collect(),
            );
        }
        let usable = self.edges.iter().enumerate().filter(|(_, edge)| edge.iter().all(is_on_streets));
        Streets::new(self.nodes(), usable.map(|(index, &edge)| (edge, self.edge_length(index))).collect())
    }

    pub(super) fn validate_extras(&self, ground: Ground) -> Result<()> {
        if self.laid_out && ground != Ground::Streets {
            return Err(Error::new(
                format!(
                    "The instance is a graph without places, and the problem {} needs distances.",
                    self.problem
                ),
                "Read it as confl or pcsn.",
            ));
        }
        let is_amount = |value: &f64| (0.0..=limits::MAGNITUDE).contains(value);
        let is_window = |window: &[f64; 2]| window.iter().all(is_amount) && window[0] <= window[1];
        if let Some(node) = self.windows.iter().position(|window| !is_window(window)) {
            let [ready, due] = self.windows[node].map(|time| self.timing.show(time));
            return Err(Error::new(
                format!("Node {}'s window runs from {ready} to {due}.", self.label(node)),
                format!("Give the earlier time first, and both from 0 to {:e}.", limits::MAGNITUDE),
            ));
        }
        let customers = self.nodes_that(NodeKind::is_customer).len();
        let is_table = |table: &[Vec<f64>], rows: usize, columns: usize| {
            table.is_empty()
                || (table.len() == rows
                    && table.iter().all(|row| row.len() == columns && row.iter().all(is_amount)))
        };
        let parts = [
            (
                "flows",
                "a row for each node, with a number for each node",
                is_table(&self.flows, self.nodes(), self.nodes()),
            ),
            (
                "assignment costs",
                "a row for each customer, with a number for each facility",
                is_table(&self.assignment_costs, customers, self.facilities().len()),
            ),
            (
                "lengths",
                "a number for each edge",
                [0, self.edges.len()].contains(&self.lengths.len()) && self.lengths.iter().all(is_amount),
            ),
            ("factors", "three numbers", self.factors.iter().flatten().all(is_amount)),
        ];
        match parts.into_iter().find(|&(_, _, is_sound)| !is_sound) {
            Some((what, form, _)) => Err(Error::new(
                format!("The {what} are malformed."),
                format!("Give {form}, from 0 to {}.", limits::MAGNITUDE),
            )),
            None => Ok(()),
        }
    }
}
