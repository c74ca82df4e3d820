//! Ruin and recreate (Christiaens and Vanden Berghe 2020): a few neighbouring groups each lose some customers, which
//! are then put back one by one where they cost least.

use super::{
    Moves, Nearest, Schedule,
    shapes::{BLINK, Group, Shape},
};
use crate::{
    instance::VehicleType,
    order,
    random::Random,
    savings::{Network, SLACK},
    solution::Solution,
};
use std::sync::Arc;

const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: f64 = 10.0;
/// With more nodes, a customer is offered to its neighbours' groups only.
const ALL_GROUPS_NODES: usize = 2_000;
const UNPLACED: usize = usize::MAX;

/// What a problem asks of a group beyond its capacity.
#[derive(Default)]
pub struct Terms {
    pub route_limit: Option<f64>,
    pub service_times: Vec<f64>,
    pub vehicles: Vec<VehicleType>,
}

struct Site {
    network: Arc<Network>,
    nearest: Nearest,
    terms: Terms,
    /// Keys by node for the orders of insertion: the heaviest, the farthest and the nearest first.
    orders: [Vec<f64>; 3],
}

impl Site {
    fn service(&self, node: usize) -> f64 {
        self.terms.service_times.get(node).copied().unwrap_or(0.0)
    }

    fn is_in_time(&self, duration: f64) -> bool {
        self.terms.route_limit.is_none_or(|limit| duration <= limit * SLACK)
    }

    /// The index and fixed cost of the cheapest vehicle for a load.
    fn vehicle(&self, load: f64) -> Option<(usize, f64)> {
        let able =
            self.terms.vehicles.iter().enumerate().filter(|(_, vehicle)| load <= vehicle.capacity * SLACK);
        able.map(|(index, vehicle)| (index, vehicle.fixed_cost)).reduce(|a, b| if b.1 < a.1 { b } else { a })
    }

    fn fixed_cost(&self, load: f64) -> f64 {
        self.vehicle(load).map_or(0.0, |(_, cost)| cost)
    }

    fn cost(&self, group: &Group) -> f64 {
        if group.nodes.is_empty() { 0.0 } else { group.length + self.fixed_cost(group.load) }
    }

    fn measure<S: Shape>(&self, group: &mut Group) {
        S::measure(group, &self.network);
        group.load = group.nodes.iter().fold(0.0, |sum, &node| sum + self.network.demands[node]);
        group.service = group.nodes.iter().fold(0.0, |sum, &node| sum + self.service(node));
    }
}

#[derive(Clone)]
pub struct Regrouping<S> {
    site: Arc<Site>,
    state: State<S>,
}

#[derive(Clone)]
struct State<S> {
    shape: S,
    /// Some may be empty.
    groups: Vec<Group>,
    group_of: Vec<usize>,
    /// The groups that this move has changed, and how they were.
    touched: Vec<usize>,
    saved: Vec<Group>,
    removed: Vec<usize>,
    candidates: Vec<usize>,
    /// A group whose vehicle for this load counts as paid for. Greedy insertion alone would never buy a larger one.
    prepaid: (usize, f64),
    /// Of the groups at the start.
    mean_size: f64,
}

impl<S: Shape> Regrouping<S> {
    pub fn new(shape: S, network: Arc<Network>, terms: Terms) -> Self {
        let negated = |keys: &[f64]| keys.iter().map(|key| -key).collect();
        let state = State {
            shape,
            groups: Vec::new(),
            group_of: vec![UNPLACED; network.nodes()],
            touched: Vec::new(),
            saved: Vec::new(),
            removed: Vec::new(),
            candidates: Vec::new(),
            prepaid: (UNPLACED, 0.0),
            mean_size: 1.0,
        };
        let site = Site {
            nearest: Nearest::new(&network.distances, Some(network.depot)),
            orders: [negated(&network.demands), negated(&network.to_depot), network.to_depot.clone()],
            network,
            terms,
        };
        Self { site: Arc::new(site), state }
    }
}

impl<S: Shape> State<S> {
    fn touch(&mut self, index: usize) {
        if !self.touched.contains(&index) {
            self.saved.resize_with(self.saved.len().max(self.touched.len() + 1), Group::default);
            self.saved[self.touched.len()].copy(&self.groups[index]);
            self.touched.push(index);
        }
    }

    /// Returns the change in cost.
    fn ruin(&mut self, site: &Site, random: &mut Random) -> f64 {
        let customers = &site.network.customers;
        let longest = LONGEST_STRING.min(self.mean_size);
        let strings = random.between(1.0, 4.0 * MEAN_REMOVED / (1.0 + longest)) as usize;
        let (seed, mut change) = (customers[random.below(customers.len())], 0.0);
        for &node in std::iter::once(&seed).chain(site.nearest.of(seed)) {
            let index = self.group_of[node];
            if self.touched.contains(&index) {
                continue;
            }
            self.touch(index);
            let group = &mut self.groups[index];
            let most = if site.terms.vehicles.is_empty() { longest.ceil() } else { 2.0 * LONGEST_STRING };
            let count = 1 + random.below(group.nodes.len().min(most as usize));
            change -= site.cost(group);
            S::ruin(group, node, count, &site.network, random, &mut self.removed);
            site.measure::<S>(group);
            change += site.cost(group);
            if self.touched.len() == strings {
                break;
            }
        }
        change
    }

    /// The group in which a node costs least and its offer, unless the node is better off alone.
    fn find_place(&mut self, node: usize, site: &Site, random: &mut Random) -> Option<(usize, (f64, usize))> {
        let (network, is_mixed) = (&*site.network, !site.terms.vehicles.is_empty());
        let demand = network.demands[node];
        let is_local = network.nodes() > ALL_GROUPS_NODES;
        if is_local {
            self.candidates.clone_from(&self.touched);
            for &other in site.nearest.of(node) {
                if !self.candidates.contains(&self.group_of[other]) {
                    self.candidates.push(self.group_of[other]);
                }
            }
        }
        let (mut least, mut best) = (S::GATES * network.to_depot[node] + site.fixed_cost(demand), None);
        for place in 0..if is_local { self.candidates.len() } else { self.groups.len() } {
            let index = if is_local { self.candidates[place] } else { place };
            let group = &self.groups[index];
            let paid = if index == self.prepaid.0 { self.prepaid.1 } else { 0.0 };
            if !network.fits(group.load + demand) || (group.nodes.is_empty() && paid == 0.0) {
                continue;
            }
            let fixed = |load: f64| site.fixed_cost(load.max(paid));
            let upgrade = if is_mixed { fixed(group.load + demand) - fixed(group.load) } else { 0.0 };
            if is_mixed && upgrade >= least {
                continue;
            }
            let offer = self.shape.offer(group, node, network, random);
            if offer.0 + upgrade < least
                && site.is_in_time(group.length + offer.0 + group.service + site.service(node))
                && (S::ONLY_GROWS || !random.chance(BLINK))
            {
                (least, best) = (offer.0 + upgrade, Some((index, offer)));
            }
        }
        best
    }

    fn empty_group(&mut self, site: &Site) -> usize {
        self.groups.iter().position(|group| group.nodes.is_empty()).unwrap_or_else(|| {
            let mut group = Group::default();
            site.measure::<S>(&mut group);
            self.groups.push(group);
            self.groups.len() - 1
        })
    }

    /// Returns the whole change in cost, if it stays below the allowance.
    fn recreate(&mut self, mut change: f64, allowance: f64, site: &Site, random: &mut Random) -> Option<f64> {
        match random.below(11) {
            0..4 => random.shuffle(&mut self.removed),
            draw => order::sort_by_key(&mut self.removed, &site.orders[(draw - 4).saturating_sub(2) / 2]),
        }
        let vehicles = &site.terms.vehicles;
        self.prepaid = (UNPLACED, 0.0);
        if !vehicles.is_empty() && random.chance(0.5) {
            let index = self.touched.get(random.below(self.touched.len() + 1)).copied();
            let index = index.unwrap_or_else(|| self.empty_group(site));
            self.prepaid = (index, vehicles[random.below(vehicles.len())].capacity);
        }
        // A new group pays off only with several customers, so now and then one is opened on trust.
        let opens = random.chance(0.03);
        for turn in 0..self.removed.len() {
            let node = self.removed[turn];
            let found = if opens && turn == 0 { None } else { self.find_place(node, site, random) };
            let (index, offer) = found.unwrap_or_else(|| {
                let index = self.empty_group(site);
                (index, self.shape.offer(&self.groups[index], node, &site.network, random))
            });
            self.touch(index);
            let group = &mut self.groups[index];
            change -= site.cost(group);
            S::insert(group, node, offer, &site.network);
            group.load += site.network.demands[node];
            group.service += site.service(node);
            change += site.cost(group);
            if S::ONLY_GROWS && change > allowance {
                return None;
            }
        }
        // Where distances break the triangle inequality, even losing a customer can lengthen a route.
        let mut touched = self.touched.iter().map(|&index| &self.groups[index]);
        (change <= allowance && touched.all(|group| site.is_in_time(group.length + group.service)))
            .then_some(change)
    }

    fn note_members(&mut self, index: usize) {
        self.groups[index].nodes.iter().for_each(|&node| self.group_of[node] = index);
    }
}

impl<S: Shape> Moves for Regrouping<S> {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let Self { site, state } = self;
        for nodes in S::groups(solution, &site.network).into_iter().filter(|nodes| !nodes.is_empty()) {
            let mut group = Group::default();
            group.nodes = nodes;
            site.measure::<S>(&mut group);
            state.groups.push(group);
            state.note_members(state.groups.len() - 1);
        }
        let customers = site.network.customers.len().max(1) as f64;
        state.mean_size = customers / state.groups.len().max(1) as f64;
        let fixed: f64 = state.groups.iter().map(|group| site.fixed_cost(group.load)).sum();
        let scale = site.nearest.spacing() + 0.1 * fixed / customers;
        Schedule { hot: S::HEAT[0] * scale, cold: S::HEAT[1] * scale, rounds: [10, 2_560] }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random) -> Option<f64> {
        let Self { site, state } = self;
        state.touched.clear();
        state.removed.clear();
        let change = state.ruin(site, random);
        let change = state.recreate(change, allowance, site, random);
        for turn in 0..state.touched.len() {
            let index = state.touched[turn];
            match change {
                Some(_) => state.note_members(index),
                None => std::mem::swap(&mut state.groups[index], &mut state.saved[turn]),
            }
        }
        change
    }

    fn cost(&self) -> f64 {
        self.state.groups.iter().fold(0.0, |sum, group| sum + self.site.cost(group))
    }

    fn solution(&self) -> Solution {
        match S::solution(&self.state.groups, &self.site.network) {
            Solution::Routes { routes } if !self.site.terms.vehicles.is_empty() => {
                let used = self.state.groups.iter().filter(|group| !group.nodes.is_empty());
                let vehicles = used.map(|group| self.site.vehicle(group.load).map_or(0, |(index, _)| index));
                Solution::Fleet { routes, vehicles: vehicles.collect() }
            }
            solution => solution,
        }
    }

    fn bytes(&self) -> usize {
        64 * self.state.group_of.len() + 128 * self.state.groups.len()
    }
}
