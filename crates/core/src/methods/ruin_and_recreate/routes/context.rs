//! What stays fixed during a search: the instance, and what a route costs in it.

use super::plan::Route;
use crate::{
    graph::{CompactTable, Nearest},
    methods::{
        savings::{DurationLimit, Network, SLACK, VehicleTypes},
        trips::ProblemData,
    },
};
use std::sync::Arc;

/// A ruin looks this far for further routes.
const NEIGHBOURS: usize = 48;

pub struct Context {
    pub network: Arc<Network>,
    pub nearest: Nearest,
    pub compact: CompactTable,
    /// Whether a route has only its length to pay and only its capacity to keep, and is as long either way.
    pub is_plain: bool,
    pub limit: DurationLimit,
    /// Set for a mixed fleet, in which each route pays for the cheapest vehicle that can carry it.
    pub vehicles: Option<VehicleTypes>,
    /// Set if there are time windows.
    pub windows: Option<Arc<ProblemData>>,
    /// The heaviest load that fits. It is finite.
    pub room: f64,
}

impl Context {
    pub fn new(network: Arc<Network>, limit: DurationLimit, vehicles: Option<VehicleTypes>) -> Self {
        Self {
            nearest: Nearest::new(&network.distances, Some(network.depot)).listing(NEIGHBOURS),
            compact: CompactTable::of(&network.distances),
            is_plain: vehicles.is_none()
                && network.fleet.is_none()
                && !limit.is_set()
                && !network.distances.is_directed(),
            room: (network.capacity * SLACK).min(f64::MAX),
            network,
            limit,
            vehicles,
            windows: None,
        }
    }

    pub fn with_windows(data: &Arc<ProblemData>) -> Self {
        let network = Network::new(data.distances.clone(), data.depot, data.demands.clone(), data.capacity);
        let network = Arc::new(Network { fleet: data.fleet, ..network });
        Self {
            windows: Some(data.clone()),
            is_plain: false,
            ..Self::new(network, DurationLimit::none(), None)
        }
    }

    /// Whether a stretch of a route cannot simply be driven backwards.
    #[inline]
    pub fn keeps_directions(&self) -> bool {
        self.windows.is_some() || self.network.distances.is_directed()
    }

    #[inline(always)]
    pub fn distance(&self, from: u32, to: u32) -> f64 {
        let [from, to] = [from as usize, to as usize];
        self.compact.get(from, to).unwrap_or_else(|| self.network.distances.get_inline(from, to))
    }

    /// The length of a route to this customer alone.
    #[inline]
    pub fn alone(&self, node: usize) -> f64 {
        self.network.from_depot[node] + self.network.to_depot[node]
    }

    #[inline]
    pub fn fixed_cost(&self, load: f64) -> f64 {
        self.vehicles.as_ref().map_or(0.0, |vehicles| vehicles.price(load))
    }

    #[inline(always)]
    pub fn cost(&self, route: &Route) -> f64 {
        if self.is_plain {
            return route.length;
        }
        let cost = if route.size == 0 { 0.0 } else { route.length + self.fixed_cost(route.load) };
        if route.is_extra && route.size > 0 { cost + self.surcharge(route.size, route.load) } else { cost }
    }

    /// For customers on a route beyond the fleet.
    #[cold]
    pub fn surcharge(&self, customers: usize, load: f64) -> f64 {
        self.network.fleet.map_or(0.0, |fleet| fleet.surcharge(customers, load, self.network.mean_demand))
    }

    /// What the vehicle of a new route costs, beside these routes.
    #[inline]
    pub fn opening_cost(&self, routes: &[Route], load: f64) -> f64 {
        let is_in_use = |fleet: &[Route]| fleet.iter().all(|route| route.size > 0);
        match self.network.fleet.and_then(|fleet| routes.get(..fleet.vehicles)).is_some_and(is_in_use) {
            true => self.fixed_cost(load) + self.surcharge(1, load),
            false => self.fixed_cost(load),
        }
    }
}
