//! Ruin and recreate (Christiaens and Vanden Berghe 2020): a few neighbouring groups each lose some customers, which
//! are then put back one by one where they cost least.

use super::group::{Around, BLINK, Group, Layout, Offer, Shape};
use crate::{
    graph::Nearest,
    methods::{
        annealing::{Moves, Schedule},
        savings::{DurationLimit, Network, VehicleTypes},
    },
    model::Solution,
    order,
    random::Random,
};
use std::{ops::Range, sync::Arc};

const MEAN_REMOVED: f64 = 8.5;
const LONGEST_STRING: f64 = 10.0;
/// With more routes, a customer is not offered the legs at the depot of those that are far from it.
const MOST_LEGS: usize = 250;
const MOVES_IN_FOCUS: usize = 30;
const NODES_IN_FOCUS: usize = 10;
const NONE: usize = usize::MAX;

/// What a problem asks of a group beyond its capacity.
pub struct Terms {
    pub limit: DurationLimit,
    /// Set for a mixed fleet.
    pub vehicles: Option<VehicleTypes>,
}

impl Default for Terms {
    fn default() -> Self {
        Self { limit: DurationLimit::none(), vehicles: None }
    }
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
        self.terms.limit.service_time(node)
    }

    fn is_in_time(&self, duration: f64) -> bool {
        self.terms.limit.allows(duration)
    }

    #[inline]
    fn fixed_cost(&self, load: f64) -> f64 {
        self.terms.vehicles.as_ref().map_or(0.0, |vehicles| vehicles.price(load))
    }

    #[inline]
    fn cost(&self, group: &Group) -> f64 {
        if group.nodes.is_empty() { 0.0 } else { group.length + self.fixed_cost(group.load) }
    }

    fn measure(&self, shape: &impl Shape, group: &mut Group) {
        shape.measure(group, &self.network);
        group.load = group.nodes.iter().fold(0.0, |sum, &node| sum + self.network.demands[node]);
        if self.terms.limit.is_set() {
            group.service = group.nodes.iter().fold(0.0, |sum, &node| sum + self.service(node));
        }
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
    /// Its nodes' groups and places are those from before this move.
    layout: Layout,
    /// The groups that this move has changed, how they were, and by group whether it is one of them.
    touched: Vec<usize>,
    saved: Vec<Group>,
    is_touched: Vec<bool>,
    removed: Vec<usize>,
    /// The subtrees that a node has been offered.
    asked: Vec<usize>,
    /// A group whose vehicle for this load counts as paid for. Greedy insertion alone would never buy a larger one.
    prepaid: (usize, f64),
    focus: usize,
    /// Of the groups at the start.
    mean_size: f64,
}

impl<S: Shape> Regrouping<S> {
    pub fn new(shape: S, network: Arc<Network>, terms: Terms) -> Self {
        let negated = |keys: &[f64]| keys.iter().map(|key| -key).collect();
        let (touched, saved, is_touched, removed, asked) = Default::default();
        let layout = Layout {
            groups: Vec::new(),
            group_of: vec![NONE; network.nodes()],
            place_of: vec![0; network.nodes()],
        };
        let state = State {
            shape,
            layout,
            touched,
            saved,
            is_touched,
            removed,
            asked,
            prepaid: (NONE, 0.0),
            focus: NONE,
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

/// The search for the cheapest place for one node.
struct Tender<'a, S> {
    shape: &'a mut S,
    site: &'a Site,
    random: &'a mut Random,
    node: usize,
    demand: f64,
    prepaid: (usize, f64),
    least: f64,
    best: Option<(usize, Offer)>,
}

impl<S: Shape> Tender<'_, S> {
    #[inline(always)]
    fn has_room(&self, group: &Group) -> bool {
        self.site.network.fits(group.load + self.demand)
    }

    #[inline(always)]
    fn ask(&mut self, index: usize, group: &Group, places: Range<usize>) {
        let Self { site, node, demand, .. } = *self;
        let paid = if index == self.prepaid.0 { self.prepaid.1 } else { 0.0 };
        if group.nodes.is_empty() && paid == 0.0 {
            return;
        }
        let upgrade = site.terms.vehicles.as_ref().map_or(0.0, |vehicles| {
            vehicles.price((group.load + demand).max(paid)) - vehicles.price(group.load.max(paid))
        });
        if let Some(offer) =
            self.shape.offer(group, node, places, self.least - upgrade, &site.network, self.random)
            && site.is_in_time(group.length + offer.0 + group.service + site.service(node))
            && (S::IS_ROUTE || !self.random.chance(BLINK))
        {
            (self.least, self.best) = (offer.0 + upgrade, Some((index, offer)));
        }
    }
}

impl<S: Shape> State<S> {
    fn touch(&mut self, index: usize) {
        if !std::mem::replace(&mut self.is_touched[index], true) {
            self.saved.resize_with(self.saved.len().max(self.touched.len() + 1), Group::default);
            self.saved[self.touched.len()].copy(&self.layout.groups[index]);
            self.touched.push(index);
        }
    }

    /// Several moves in a row stay in one neighbourhood, whose distances are then in the processor's cache.
    fn next_seed(&mut self, site: &Site, random: &mut Random) -> usize {
        let customers = &site.network.customers;
        if self.focus == NONE || random.below(MOVES_IN_FOCUS) == 0 {
            self.focus = customers[random.below(customers.len())];
        }
        site.nearest.of(self.focus).get(random.below(NODES_IN_FOCUS)).map_or(self.focus, |near| near.0)
    }

    /// Returns the change in cost.
    fn ruin(&mut self, site: &Site, random: &mut Random) -> f64 {
        let longest = LONGEST_STRING.min(self.mean_size);
        let strings = random.between(1.0, 4.0 * MEAN_REMOVED / (1.0 + longest)) as usize;
        let (seed, mut change) = (self.next_seed(site, random), 0.0);
        for node in std::iter::once(seed).chain(site.nearest.of(seed).iter().map(|&(node, _)| node)) {
            let index = self.layout.group_of[node];
            if self.is_touched[index] {
                continue;
            }
            self.touch(index);
            let group = &mut self.layout.groups[index];
            let most = if site.terms.vehicles.is_none() { longest.ceil() } else { 2.0 * LONGEST_STRING };
            let count = 1 + random.below(group.nodes.len().min(most as usize));
            change -= site.cost(group);
            S::ruin(group, node, count, &site.network, random, &mut self.removed);
            site.measure(&self.shape, group);
            change += site.cost(group);
            if self.touched.len() == strings {
                break;
            }
        }
        change
    }

    /// The group in which a node costs least, and the place, unless the node is better off alone. It is offered all of
    /// the changed groups, and of the others what lies beside its neighbours or, if that is dear, the depot.
    fn find_place(
        &mut self,
        node: usize,
        most: f64,
        site: &Site,
        random: &mut Random,
    ) -> Option<(usize, usize)> {
        let Self {
            shape,
            layout: Layout { groups, group_of, place_of },
            touched,
            is_touched,
            asked,
            prepaid,
            ..
        } = self;
        let demand = site.network.demands[node];
        let least = most.min(shape.alone(node, &site.network) + site.fixed_cost(demand));
        let mut tender = Tender { shape, site, random, node, demand, prepaid: *prepaid, least, best: None };
        for &index in touched.iter() {
            if tender.has_room(&groups[index]) {
                tender.ask(index, &groups[index], 0..groups[index].nodes.len() + 1);
            }
        }
        asked.clear();
        for &(other, _) in site.nearest.of(node).iter().take(S::NEAR) {
            let (index, place) = (group_of[other], place_of[other]);
            if !is_touched[index] && tender.has_room(&groups[index]) && !asked.contains(&index) {
                asked.extend((!S::IS_ROUTE).then_some(index));
                tender.ask(index, &groups[index], place..place + 2);
            }
        }
        let is_dear = tender.least > 3.0 * site.nearest.of(node).first().map_or(0.0, |near| near.1);
        if S::IS_ROUTE && is_dear && groups.len() <= MOST_LEGS {
            for (index, group) in groups.iter().enumerate() {
                if tender.has_room(group) && !is_touched[index] {
                    tender.ask(index, group, 0..1);
                    tender.ask(index, group, group.nodes.len()..group.nodes.len() + 1);
                }
            }
        }
        tender.best.map(|(index, (_, place))| (index, place))
    }

    fn add_group(&mut self, nodes: Vec<usize>, site: &Site) -> usize {
        let mut group = Group { nodes, ..Group::default() };
        site.measure(&self.shape, &mut group);
        self.layout.groups.push(group);
        self.is_touched.push(false);
        self.layout.groups.len() - 1
    }

    fn empty_group(&mut self, site: &Site) -> usize {
        self.layout
            .groups
            .iter()
            .position(|group| group.nodes.is_empty())
            .unwrap_or_else(|| self.add_group(Vec::new(), site))
    }

    /// Returns the whole change in cost, if it stays below the allowance.
    fn recreate(&mut self, mut change: f64, allowance: f64, site: &Site, random: &mut Random) -> Option<f64> {
        match random.below(11) {
            0..4 => random.shuffle(&mut self.removed),
            draw => order::sort_by_key(&mut self.removed, &site.orders[(draw - 4).saturating_sub(2) / 2]),
        }
        self.prepaid = (NONE, 0.0);
        if let Some(vehicles) = site.terms.vehicles.as_ref().filter(|_| random.chance(0.5)) {
            let index = self.touched.get(random.below(self.touched.len() + 1)).copied();
            let index = index.unwrap_or_else(|| self.empty_group(site));
            self.touch(index);
            self.prepaid = (index, vehicles.any_capacity(random));
        }
        // A new group pays off only with several customers, so now and then one is opened on trust.
        let opens = random.chance(0.03);
        for turn in 0..self.removed.len() {
            let node = self.removed[turn];
            let most = if S::IS_ROUTE { allowance - change + 1e-9 } else { f64::INFINITY };
            let found = if opens && turn == 0 { None } else { self.find_place(node, most, site, random) };
            if found.is_none() && self.shape.alone(node, &site.network) > most {
                return None;
            }
            let (index, place) = found.unwrap_or_else(|| (self.empty_group(site), 0));
            self.touch(index);
            let group = &mut self.layout.groups[index];
            change -= site.cost(group);
            self.shape.insert(group, node, place, &site.network);
            group.load += site.network.demands[node];
            group.service += site.service(node);
            change += site.cost(group);
            if S::IS_ROUTE && change > allowance {
                return None;
            }
        }
        Some(change)
    }

    fn own_move(&mut self, allowance: f64, site: &Site, random: &mut Random) -> Option<f64> {
        let Site { network, nearest, .. } = site;
        let (node, mut change) = (network.customers[random.below(network.customers.len())], None);
        for (index, nodes) in
            S::own_move(Around { layout: &self.layout, network, nearest, random }, node, allowance)
        {
            let index = index.unwrap_or_else(|| self.empty_group(site));
            self.touch(index);
            let group = &mut self.layout.groups[index];
            let before = site.cost(group);
            group.nodes = nodes;
            site.measure(&self.shape, group);
            *change.get_or_insert(0.0) += site.cost(group) - before;
        }
        change
    }

    fn settle(&mut self, index: usize, site: &Site) {
        let Layout { groups, group_of, place_of } = &mut self.layout;
        self.shape.settle(&mut groups[index], &site.network);
        for (place, &node) in groups[index].nodes.iter().enumerate() {
            (group_of[node], place_of[node]) = (index, place);
        }
    }
}

impl<S: Shape> Moves for Regrouping<S> {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let Self { site, state } = self;
        for nodes in S::groups(solution, &site.network).into_iter().filter(|nodes| !nodes.is_empty()) {
            let index = state.add_group(nodes, site);
            state.settle(index, site);
        }
        let (groups, customers) = (&state.layout.groups, site.network.customers.len().max(1) as f64);
        state.mean_size = customers / groups.len().max(1) as f64;
        let fixed: f64 = groups.iter().map(|group| site.fixed_cost(group.load)).sum();
        let scale = site.nearest.spacing() + 0.1 * fixed / customers;
        Schedule { hot: S::HEAT[0] * scale, cold: S::HEAT[1] * scale, rounds: S::ROUNDS, mild_rounds: 7 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random) -> Option<f64> {
        let Self { site, state } = self;
        state.removed.clear();
        let change = if random.chance(S::own_share(state.mean_size)) {
            state.own_move(allowance, site, random)
        } else {
            let change = state.ruin(site, random);
            state.recreate(change, allowance, site, random)
        };
        // Where distances break the triangle inequality, even losing a customer can lengthen a route.
        let mut touched = state.touched.iter().map(|&index| &state.layout.groups[index]);
        let change = change.filter(|&change| {
            change <= allowance && touched.all(|group| site.is_in_time(group.length + group.service))
        });
        while let Some(index) = state.touched.pop() {
            state.is_touched[index] = false;
            match change {
                Some(_) => state.settle(index, site),
                None => {
                    let (group, saved) =
                        (&mut state.layout.groups[index], &mut state.saved[state.touched.len()]);
                    std::mem::swap(&mut group.below, &mut saved.below);
                    std::mem::swap(group, saved);
                }
            }
        }
        change
    }

    fn cost(&self) -> f64 {
        self.state.layout.groups.iter().fold(0.0, |sum, group| sum + self.site.cost(group))
    }

    fn solution(&self) -> Solution {
        match (S::solution(&self.state.layout.groups, &self.site.network), &self.site.terms.vehicles) {
            (Solution::Routes { routes }, Some(vehicles)) => {
                vehicles.solution(routes, &self.site.network.demands)
            }
            (solution, _) => solution,
        }
    }

    fn bytes(&self) -> usize {
        64 * self.site.network.nodes() + 160 * self.state.layout.groups.len()
    }
}
