//! Route first, cluster second: one giant tour, which a shortest path then splits into routes.

use super::model::{Cvrp, TEXTBOOK_NODES};
use crate::{
    error::Result,
    methods::{
        route_building::two_opt,
        savings::{DurationLimit, legs},
        trips::{
            ProblemData, Trip, Visit,
            split::{self, Label},
        },
    },
    model::{
        Fact, Handles, Layer, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, Stepper,
        facts::{Breach, LastTrip, RouteBuildingFact, best_few},
        line,
    },
    order::lowest,
    run::Solver,
};
use std::{ops::Range, sync::Arc};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "route-first",
    name: "Route first, cluster second",
    summary: "Makes one giant tour through all customers, as if a vehicle could carry everything. Then it splits the tour into routes \
              in the cheapest way, which is a shortest path over the places of the tour.",
    citation: "Beasley (1983), Omega 11(4).",
    params: &[Param::switch("two-opt", "2-opt on the tour", true)
        .help("Whether the nearest neighbour's giant tour is improved before it is split.")],
    pseudocode: &[
        line("make a giant tour, whatever the load", &["giant-tour-made"]),
        line("for each customer along it:", &[]),
        line("  label it with the cheapest way to end a route there", &["split-labelled"]),
        line("cut the tour where the last label's routes start", &["split-traced"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["routeConstruction", "localSearch"],
    ..SolverSpec::construction(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<Cvrp>();
    let (data, limit) = (model.trip_data(), model.limit.clone());
    let tour = nearest_neighbour_tour(&data);
    let improvement = setup
        .settings
        .is_on("two-opt")
        .then(|| two_opt::descent_on(&data, tour.clone(), "Nearest neighbour"));
    Ok(RouteFirst { data, limit, improvement, tour, labels: Vec::new(), labelled: 0, is_done: false }.boxed())
}

/// From the depot, which it leaves out. O(n²).
fn nearest_neighbour_tour(data: &ProblemData) -> Vec<usize> {
    let (mut left, mut tour) = (data.customers.clone(), Vec::new());
    while !left.is_empty() {
        let here = *tour.last().unwrap_or(&data.depot);
        tour.push(left.remove(lowest(left.iter().map(|&node| data.distances.get(here, node)))));
    }
    tour
}

#[derive(Clone)]
struct RouteFirst {
    data: Arc<ProblemData>,
    limit: DurationLimit,
    /// Set while 2-opt works on the tour.
    improvement: Option<Box<dyn Stepper>>,
    tour: Vec<usize>,
    /// Empty until the tour is made. They are worked out at once, and shown one a step.
    labels: Vec<Label>,
    labelled: usize,
    is_done: bool,
}

impl RouteFirst {
    fn visits(&self, places: Range<usize>) -> Vec<Visit> {
        self.tour[places].iter().map(|&node| self.data.full_visit(node)).collect()
    }

    fn make_tour(&mut self, observer: &mut Observer) {
        if let Some(improvement) = &mut self.improvement {
            if observer.inside().follow(&mut **improvement) == Progress::Working {
                return;
            }
            self.tour = two_opt::stops_of(&**improvement);
        }
        let is_improved = self.improvement.take().is_some();
        self.labels = split::labels(&self.data, &self.visits(0..self.tour.len()), &self.limit);
        observer.step(|| RouteBuildingFact::GiantTourMade {
            tour: self.tour.clone(),
            length: self.cost(),
            is_improved,
        });
    }

    /// The route that serves the customers at these places, after the cheapest way to serve those before.
    fn last_route(&self, places: Range<usize>) -> (LastTrip, Option<Breach>) {
        let Trip { load, length, .. } = Trip::new(&self.data, self.visits(places.clone()));
        let duration =
            self.tour[places.clone()].iter().fold(length, |sum, &node| sum + self.limit.service_time(node));
        let breach = match places.len() {
            1 => None,
            _ if !self.data.fits(load) => Some(Breach::Load { load }),
            _ => (!self.limit.allows(duration)).then_some(Breach::Duration { duration }),
        };
        (LastTrip { start: places.start, before: self.labels[places.start].cost, length }, breach)
    }

    /// With the last route from `start` on put first, unless that breaks a limit.
    fn labelling(&self, start: usize, end: usize) -> RouteBuildingFact {
        let (mut options, mut breach) = (Vec::new(), None);
        for (last, fault) in (0..end).rev().map(|start| self.last_route(start..end)) {
            breach = fault.and(breach.or(fault));
            match fault {
                None => options.push(last),
                Some(Breach::Load { .. }) => break,
                Some(_) => {}
            }
        }
        let starts = split::stretches(&self.labels, end).into_iter().map(|places| places.start).collect();
        RouteBuildingFact::SplitLabelled {
            tour: self.tour.clone(),
            end,
            labels: self.labels[1..=end].iter().map(|label| label.cost).collect(),
            starts,
            of: options.len(),
            options: best_few(options, |last| {
                if last.start == start { f64::MIN } else { last.before + last.length }
            }),
            breach,
        }
    }

    fn tracing(&self) -> RouteBuildingFact {
        let stretches = split::stretches(&self.labels, self.tour.len());
        let trips: Vec<_> =
            stretches.iter().map(|places| Trip::new(&self.data, self.visits(places.clone()))).collect();
        RouteBuildingFact::SplitTraced {
            tour: self.tour.clone(),
            starts: stretches.iter().map(|places| places.start).collect(),
            loads: trips.iter().map(|trip| trip.load).collect(),
            lengths: trips.iter().map(|trip| trip.length).collect(),
        }
    }
}

impl Solver for RouteFirst {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.labels.is_empty() {
            self.make_tour(observer);
        } else if self.labelled < self.tour.len() {
            self.labelled += 1;
            observer.step(|| self.labelling(self.labels[self.labelled].start, self.labelled));
        } else {
            self.is_done = true;
            observer.step(|| self.tracing());
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        match self.labelled {
            _ if self.labels.is_empty() => 0.0,
            0 => self.data.distances.total(&legs(self.data.depot, &self.tour)),
            end => self.labels[end].cost,
        }
    }

    fn solution(&self) -> Solution {
        let routes = match self.labelled {
            _ if self.labels.is_empty() || self.tour.is_empty() => Vec::new(),
            0 => vec![self.tour.clone()],
            end => split::stretches(&self.labels, end)
                .into_iter()
                .map(|places| self.tour[places].to_vec())
                .collect(),
        };
        Solution::Routes { routes }
    }

    /// The edge leads from the depot to the customer with which the next label's last route would start.
    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let end = Some(self.labelled + 1)
            .filter(|&end| end < self.labels.len() && edge.contains(&self.data.depot))?;
        let start = self.tour[..end].iter().position(|node| edge.contains(node))?;
        self.last_route(start..end).1.is_none().then(|| self.labelling(start, end).into())
    }

    fn scene(&self) -> Scene {
        let uncut = self.labelled.checked_sub(1).map_or(&[][..], |last| &self.tour[last..]);
        let edges: Vec<_> = uncut.windows(2).map(|leg| [leg[0], leg[1]]).collect();
        let layers = if edges.is_empty() { Vec::new() } else { vec![Layer::new("giant-tour", edges)] };
        Scene { in_turns: true, layers, ..Scene::of(self.solution()) }
    }
}
