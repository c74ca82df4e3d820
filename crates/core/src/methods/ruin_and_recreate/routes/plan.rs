//! The routes as rings of stops, with what it takes to undo a move.
//!
//! A customer's stop has the customer's number. After the nodes comes a stop at the depot for each route, its home.

use super::{context::Context, timetable::Timetable};
use crate::{
    methods::savings::legs,
    model::{Layer, Scene, Solution},
};

/// The route of the customers that are on none: those that are lifted, and those in another island's part.
const NOWHERE: u32 = 0;

#[derive(Clone, Copy, Default)]
pub struct Stop {
    pub next: u32,
    pub previous: u32,
    pub route: u32,
    pub node: u32,
    /// The length of the leg to the next.
    pub leg: f64,
}

#[derive(Clone, Copy, Default)]
pub struct Route {
    pub load: f64,
    pub length: f64,
    pub service: f64,
    pub size: usize,
    /// Whether it is beyond a limited fleet, so that its customers pay a surcharge.
    pub is_extra: bool,
    pub is_touched: bool,
}

/// A route from the depot up to a stop, as of the last move that was kept.
#[derive(Clone, Copy, Default)]
pub struct Head {
    pub size: usize,
    pub load: f64,
    /// What it would add to drive its legs backwards.
    pub turning: f64,
}

#[derive(Clone)]
pub struct Plan {
    pub stops: Vec<Stop>,
    /// The first is [`NOWHERE`], which has no room. Others may be empty.
    pub routes: Vec<Route>,
    pub heads: Vec<Head>,
    pub timetable: Timetable,
    nodes: u32,
    /// The routes that this move has changed, as they were.
    pub touched: Vec<(u32, Route)>,
    journal: Vec<(u32, Stop)>,
}

impl Plan {
    pub fn new(routes: &[Vec<usize>], context: &Context) -> Self {
        let nodes = context.network.nodes();
        let mut plan = Self {
            stops: vec![Stop::default(); nodes + 1],
            routes: vec![Route { load: f64::INFINITY, ..Route::default() }],
            heads: vec![Head::default(); nodes + 1],
            timetable: Timetable::default(),
            nodes: nodes as u32,
            touched: Vec::new(),
            journal: Vec::new(),
        };
        for route in routes.iter().filter(|route| !route.is_empty()) {
            let home = plan.add_route(context);
            plan.link_all(route.iter().map(|&node| node as u32), home, context);
            plan.commit(context);
        }
        plan
    }

    #[inline(always)]
    pub fn stop(&self, stop: u32) -> Stop {
        self.stops[stop as usize]
    }

    #[inline(always)]
    pub fn route_of(&self, stop: u32) -> &Route {
        &self.routes[self.stop(stop).route as usize]
    }

    #[inline(always)]
    pub fn is_present(&self, stop: u32) -> bool {
        self.stop(stop).route != NOWHERE
    }

    #[inline(always)]
    pub fn home(&self, route: u32) -> u32 {
        self.nodes + route
    }

    #[inline(always)]
    pub fn is_home(&self, stop: u32) -> bool {
        stop >= self.nodes
    }

    /// Those of the fleet, in its order.
    pub fn real_routes(&self) -> &[Route] {
        &self.routes[1..]
    }

    /// The customers that follow a stop on its route.
    pub fn after(&self, stop: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(self.stop(stop).next), |&stop| Some(self.stop(stop).next))
            .take_while(|&stop| !self.is_home(stop))
    }

    fn add_route(&mut self, context: &Context) -> u32 {
        let route = self.routes.len() as u32;
        let home = self.home(route);
        let is_extra = context.network.fleet.is_some_and(|fleet| self.routes.len() > fleet.vehicles);
        self.routes.push(Route { is_extra, ..Route::default() });
        self.stops.push(Stop {
            next: home,
            previous: home,
            route,
            node: context.network.depot as u32,
            leg: 0.0,
        });
        self.heads.push(Head::default());
        self.timetable.add_home(home, context);
        home
    }

    /// The home of a route without customers, which is added if there is none.
    pub fn empty_route(&mut self, context: &Context) -> u32 {
        match self.real_routes().iter().position(|route| route.size == 0) {
            Some(index) => self.home(index as u32 + 1),
            None => self.add_route(context),
        }
    }

    /// Saves a route, before the move changes it.
    #[inline(always)]
    pub fn touch(&mut self, index: u32) -> &mut Route {
        let route = &mut self.routes[index as usize];
        if !route.is_touched {
            self.touched.push((index, *route));
            route.is_touched = true;
        }
        route
    }

    #[inline(always)]
    fn edit(&mut self, index: u32) -> &mut Stop {
        let stop = &mut self.stops[index as usize];
        self.journal.push((index, *stop));
        stop
    }

    /// Takes a customer off its route. The timetable is left to [`Plan::retime`]. O(1).
    #[inline]
    pub fn lift(&mut self, customer: u32, context: &Context) {
        let Stop { next, previous, route, leg, .. } = self.stop(customer);
        let shortcut = context.distance(self.stop(previous).node, self.stop(next).node);
        self.edit(customer).route = NOWHERE;
        self.edit(next).previous = previous;
        let before = self.edit(previous);
        before.next = next;
        let saved = std::mem::replace(&mut before.leg, shortcut) + leg - shortcut;
        let route = self.touch(route);
        route.size -= 1;
        route.length -= saved;
        route.load -= context.network.demands[customer as usize];
        route.service -= context.limit.service_time(customer as usize);
    }

    /// Puts a customer behind a stop. Likewise O(1).
    #[inline]
    pub fn link(&mut self, customer: u32, previous: u32, context: &Context) {
        let Stop { next, route, node, leg: split, .. } = self.stop(previous);
        let (there, leg) =
            (context.distance(node, customer), context.distance(customer, self.stop(next).node));
        *self.edit(customer) = Stop { next, previous, route, node: customer, leg };
        self.edit(next).previous = customer;
        let before = self.edit(previous);
        before.next = customer;
        before.leg = there;
        let route = self.touch(route);
        route.size += 1;
        route.length += there + leg - split;
        route.load += context.network.demands[customer as usize];
        route.service += context.limit.service_time(customer as usize);
        self.timetable.forget(customer);
    }

    /// Puts a row of customers behind a stop, and brings the timetable up to date.
    pub fn link_all(&mut self, customers: impl Iterator<Item = u32>, previous: u32, context: &Context) {
        let next = self.stop(previous).next;
        for customer in customers {
            self.link(customer, self.stop(next).previous, context);
        }
        self.retime(previous, next, context);
    }

    /// After a change between these two stops of a route.
    #[inline]
    pub fn retime(&mut self, from: u32, to: u32, context: &Context) {
        if let Some(windows) = &context.windows {
            self.timetable.update(&self.stops, [from, to], windows);
        }
    }

    /// What the move under way has added to the cost.
    #[inline]
    pub fn change(&self, context: &Context) -> f64 {
        let change = |(index, before): &(u32, Route)| {
            context.cost(&self.routes[*index as usize]) - context.cost(before)
        };
        self.touched.iter().fold(0.0, |sum, route| sum + change(route))
    }

    /// Whether the changed routes keep their windows and the limit on their duration.
    pub fn is_in_time(&self, context: &Context) -> bool {
        self.touched.iter().all(|&(index, _)| {
            let Route { length, service, size, .. } = self.routes[index as usize];
            let is_back = |windows| self.timetable.is_back_in_time(&self.stops, self.home(index), windows);
            size == 0
                || (context.limit.allows(length + service) && context.windows.as_deref().is_none_or(is_back))
        })
    }

    /// Keeps the move. The changed routes are summed afresh, so that rounding does not add up.
    pub fn commit(&mut self, context: &Context) {
        while let Some((index, before)) = self.touched.pop() {
            let mut stop = self.stop(self.home(index));
            let (mut head, mut route) =
                (Head::default(), Route { is_extra: before.is_extra, ..Route::default() });
            while !self.is_home(stop.next) {
                let customer = stop.next;
                if context.network.distances.is_directed() {
                    head.turning += context.distance(customer, stop.node) - stop.leg;
                }
                head.size += 1;
                head.load += context.network.demands[customer as usize];
                self.heads[customer as usize] = head;
                route.length += stop.leg;
                route.service += context.limit.service_time(customer as usize);
                stop = self.stop(customer);
            }
            self.routes[index as usize] =
                Route { size: head.size, load: head.load, length: route.length + stop.leg, ..route };
        }
        self.journal.clear();
        self.timetable.commit();
    }

    pub fn undo(&mut self) {
        for (index, stop) in self.journal.drain(..).rev() {
            self.stops[index as usize] = stop;
        }
        for (index, route) in self.touched.drain(..) {
            self.routes[index as usize] = route;
        }
        self.timetable.undo();
    }

    pub fn cost(&self, context: &Context) -> f64 {
        self.real_routes().iter().fold(0.0, |sum, route| sum + context.cost(route))
    }

    fn customers(&self, route: u32) -> Vec<usize> {
        let mut customers = Vec::with_capacity(self.routes[route as usize].size);
        customers.extend(self.after(self.home(route)).map(|customer| customer as usize));
        customers
    }

    /// Without the empty ones.
    pub fn to_routes(&self) -> Vec<Vec<usize>> {
        (1..self.routes.len() as u32)
            .map(|route| self.customers(route))
            .filter(|route| !route.is_empty())
            .collect()
    }

    pub fn solution(&self, context: &Context) -> Solution {
        match &context.vehicles {
            Some(vehicles) => vehicles.solution(self.to_routes(), &context.network.demands),
            None => Solution::Routes { routes: self.to_routes() },
        }
    }

    pub fn scene(&self, context: &Context) -> Scene {
        Scene::of(self.solution(context)).costing(self.cost(context))
    }

    /// With the changed routes as they were, behind it.
    pub fn scene_over_former(&self, context: &Context) -> Scene {
        let mut former = self.clone();
        former.undo();
        let routes =
            self.touched.iter().map(|&(route, _)| former.customers(route)).filter(|route| !route.is_empty());
        let legs = |route: Vec<usize>| legs(context.network.depot, &route);
        Scene {
            layers: vec![Layer::new("before-ruin", routes.flat_map(legs).collect())],
            ..self.scene(context)
        }
    }
}
