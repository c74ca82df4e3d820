//! The memetic algorithm with population management (Boudia, Prins and Reghioui 2007).

use super::{giant_tour, local_search::LocalSearch, sweep};
use crate::{
    graph::{Nearest, difference},
    methods::{
        savings::{PLAIN, ParallelSavings, Routes},
        trips::{Roads, Trip, Visit, length_of},
    },
    model::{
        Document, Effort, Instance, Layer, Observer, Panel, Param, Progress, Scene, Setup, Slice, Solution,
        SolverSpec, Stepper,
        facts::{SplitFact, Spread},
        line,
    },
    order::is_better,
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "memetic",
    name: "Memetic algorithm",
    summary: "Breeds giant tours, which list all deliveries without the returns to the depot, and cuts each into the \
              cheapest trips. A child may join the small population only if it differs enough from every member.",
    citation: "Boudia, Prins and Reghioui (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("population", "Population", 10, [4, 100]).help("How many giant tours are kept."),
        Param::number("search", "Local search rate", 0.1, [0.0, 1.0], 0.05)
            .help("The share of children that are improved."),
        Param::number("spacing", "Spacing", 0.25, [0.0, 1.0], 0.05)
            .help("How far a child must be from every member at first, as a share of their mean distance."),
        Param::integer("cycles", "Cycles", 4, [1, 100])
            .help("After each, all but the best member are renewed.")
            .advanced(),
        Param::integer("children", "Children a cycle", 2_000, [1, 100_000])
            .help("How long a cycle is.")
            .advanced(),
    ],
    pseudocode: &[
        line("fill the population: savings, sweep, random", &["gathered"]),
        line("for each child of a cycle:", &[]),
        line("  cross two giant tours", &["chained"]),
        line("  cut the child into trips by Split", &["cut"]),
        line("  now and then, improve it by local search", &[]),
        line("  admit it if it is best, or far from all", &["admitted"]),
        line("keep the best, and renew the rest", &[]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    pace: 2.5,
    ..SolverSpec::construction(|setup| Ok(Memetic::new(setup)?.boxed()))
};

/// So many children are cut one trip a step, to show how.
const SHOWN_CHILDREN: u64 = 3;

struct Member {
    trips: Vec<Trip>,
    tour: Vec<Visit>,
    pairs: Vec<[usize; 2]>,
    cost: f64,
}

#[derive(Clone)]
enum Work {
    Saving(Box<dyn Stepper>),
    Choosing,
    /// A child's trips, and how many of them have been shown.
    Cutting(Vec<Trip>, usize),
    /// With the cost before the search.
    Searching(LocalSearch, f64),
}

#[derive(Clone)]
struct Memetic {
    /// Its demands are what is left after the trips that carry a full load to one customer.
    roads: Arc<Roads>,
    full_trips: Arc<[Trip]>,
    nearest: Nearest,
    swept: Arc<[usize]>,
    /// The best first.
    members: Vec<Arc<Member>>,
    latest: Option<Arc<Member>>,
    work: Work,
    cycle: usize,
    /// Children in this cycle and in all, and those refused since the last that was admitted.
    born: usize,
    all_born: u64,
    refused: u64,
    widest_spacing: f64,
    evaluations: u64,
    history: History<Spread>,
    size: usize,
    cycles: usize,
    children: usize,
    search_rate: f64,
    spacing_share: f64,
    random: Random,
}

impl Memetic {
    fn new(setup: &Setup) -> crate::Result<Self> {
        let (whole, settings) = (Roads::new(setup.instance, true), setup.settings);
        let mut rest =
            Document { problem: "cvrp".to_owned(), route_limit: None, ..setup.instance.document().clone() };
        let mut full_trips = Vec::new();
        for &node in &whole.customers {
            let mut trips = sweep::fill(&whole, &[node]);
            rest.demands[node] = trips.pop().map_or(0.0, |last| last.load.min(whole.capacity));
            full_trips.extend(trips);
        }
        let rest = Instance::new(rest)?;
        let roads = Roads::new(&rest, true);
        Ok(Self {
            nearest: Nearest::new(&roads.distances, Some(roads.depot)),
            work: Work::Saving(
                ParallelSavings::new(
                    Routes::new(
                        crate::problems::common::depot_model::network(&rest, Some(roads.capacity)),
                        crate::methods::savings::DurationLimit::none(),
                    ),
                    PLAIN,
                )
                .boxed(),
            ),
            roads,
            full_trips: full_trips.into(),
            swept: sweep::by_angle(setup.instance).into(),
            members: Vec::new(),
            latest: None,
            cycle: 1,
            born: 0,
            all_born: 0,
            refused: 0,
            widest_spacing: 0.0,
            evaluations: 0,
            history: History::default(),
            size: settings.count("population"),
            cycles: settings.count("cycles"),
            children: settings.count("children"),
            search_rate: settings.number("search"),
            spacing_share: settings.number("spacing"),
            random: Random::new(setup.seed),
        })
    }

    fn spread(&self) -> Spread {
        Spread::of(&self.members.iter().map(|member| member.cost).collect::<Vec<_>>())
    }

    fn search(trips: Vec<Trip>) -> Work {
        let cost = length_of(&trips);
        Work::Searching(LocalSearch::new(trips), cost)
    }

    fn choose(&mut self, observer: &mut Observer) -> Work {
        if self.members.len() < self.size {
            let mut order = self.swept.to_vec();
            if self.evaluations > 1 {
                self.random.shuffle(&mut order);
            }
            return Self::search(sweep::fill(&self.roads, &order));
        }
        // The members are in order, so the lower of two draws wins the tournament.
        let first = self.random.below(self.size).min(self.random.below(self.size));
        let second = self.random.below(self.size - 1).min(self.random.below(self.size - 1));
        let parents = [first, second + usize::from(second >= first)].map(|rank| &self.members[rank]);
        let kept = 1 + self.random.below(parents[0].tour.len() - 1);
        let tour = giant_tour::cross(&self.roads, parents.map(|parent| &parent.tour[..]), kept);
        let trips = giant_tour::split(&self.roads, &tour);
        self.all_born += 1;
        if self.all_born > SHOWN_CHILDREN {
            let shown = trips.len();
            return Work::Cutting(trips, shown);
        }
        observer.step(|| SplitFact::Chained {
            parents: parents.map(|parent| parent.cost),
            kept,
            stops: tour.len(),
        });
        Work::Cutting(trips, 0)
    }

    fn receive(&mut self, mut trips: Vec<Trip>, cut: Option<f64>, observer: &mut Observer) {
        trips.retain(|trip| !trip.visits.is_empty());
        let (tour, full) = (giant_tour::of(&trips), length_of(&self.full_trips));
        let child =
            Arc::new(Member { pairs: giant_tour::pairs(&tour), cost: length_of(&trips) + full, trips, tour });
        let apart = |a: &Member, b: &Member| difference(&a.pairs, &b.pairs).len();
        let (is_founder, record) = (self.members.len() < self.size, self.cost());
        self.evaluations += 1;
        if !is_founder {
            let spacing = 1.0 + (self.widest_spacing - 1.0) * (1.0 - self.born as f64 / self.children as f64);
            let distance = self.members.iter().map(|member| apart(&child, member)).min().unwrap_or(0);
            self.born += 1;
            if (distance as f64) < spacing && !is_better(child.cost, record) {
                self.refused += 1;
                return;
            }
            self.members.remove(self.size - 1 - self.random.below(self.size / 2));
            let (cost, refused) = (child.cost, std::mem::take(&mut self.refused));
            let (searched, cut, gain) =
                (cut.is_some(), cut.map_or(cost, |cut| cut + full), (record - cost).max(0.0));
            observer.step(|| SplitFact::Admitted { cut, cost, searched, distance, spacing, refused, gain });
        }
        self.members
            .insert(self.members.partition_point(|member| member.cost <= child.cost), Arc::clone(&child));
        self.latest = (!is_founder).then_some(child);
        if is_founder && self.members.len() == self.size {
            let all = self.members.iter().flat_map(|a| self.members.iter().map(|b| apart(a, b) as f64));
            let mean = all.sum::<f64>() / (self.size * (self.size - 1)) as f64;
            self.widest_spacing = (self.spacing_share * mean).max(1.0);
            observer.step(|| SplitFact::Gathered {
                cycle: self.cycle,
                size: self.size,
                spacing: self.widest_spacing,
                spread: self.spread(),
            });
        }
    }
}

impl Solver for Memetic {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.roads.customers.is_empty() {
            self.evaluations = 1;
            return Progress::Done;
        }
        let before = self.evaluations;
        match &mut self.work {
            Work::Saving(savings) => {
                if savings.advance(&mut Observer::default()) == Progress::Done {
                    self.work = Self::search(self.roads.trips(&savings.solution()));
                }
            }
            Work::Choosing => self.work = self.choose(observer),
            Work::Cutting(trips, shown) if *shown < trips.len() => {
                *shown += 1;
                let Trip { visits, load, length, .. } = &trips[*shown - 1];
                let nodes = visits.iter().map(|visit| visit.0).collect();
                observer.step(|| SplitFact::Cut {
                    trip: *shown,
                    of: trips.len(),
                    nodes,
                    load: *load,
                    length: *length,
                });
            }
            Work::Cutting(trips, _) => {
                let trips = std::mem::take(trips);
                if self.random.chance(self.search_rate) {
                    self.work = Self::search(trips);
                } else {
                    self.receive(trips, None, observer);
                }
            }
            Work::Searching(search, cut) => {
                if search.advance(&self.roads, &self.nearest) {
                    let (trips, cut) = (std::mem::take(&mut search.trips), Some(*cut));
                    self.receive(trips, cut, observer);
                }
            }
        }
        if self.evaluations > before {
            self.work = Work::Choosing;
            self.history.push(self.spread());
        }
        if self.born == self.children {
            (self.cycle, self.born) = (self.cycle + 1, 0);
            self.members.truncate(1);
        }
        Progress::until(self.cycle > self.cycles)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.members.first().map_or(0.0, |best| best.cost)
    }

    fn solution(&self) -> Solution {
        let trips =
            self.members.first().map_or(Vec::new(), |best| [&best.trips[..], &self.full_trips].concat());
        self.roads.solution(&trips)
    }

    fn scene(&self) -> Scene {
        let best = self.latest.as_ref().or(self.members.first());
        let (trips, cut, cost) = match (&self.work, best) {
            (Work::Cutting(trips, shown), _) => (trips, *shown, length_of(&trips[..*shown])),
            (_, Some(member)) => (&member.trips, member.trips.len(), member.cost),
            _ => return Scene::of(self.solution()),
        };
        let by_trip = trips.iter().enumerate();
        let stops: Vec<_> = by_trip
            .flat_map(|(group, trip)| {
                trip.visits.iter().map(move |&(node, amount)| Slice { node, group, amount })
            })
            .collect();
        let uncut =
            stops.windows(2).filter(|pair| pair[1].group >= cut).map(|pair| [pair[0].node, pair[1].node]);
        let full_trips = if cut == trips.len() { &self.full_trips[..] } else { &[] };
        Scene {
            cost: Some(cost),
            layers: Vec::from_iter((cut < trips.len()).then(|| Layer::new("giant-tour", uncut.collect()))),
            panel: Some(Panel::GiantTour {
                stops,
                cut,
                history: self.history.to_vec(),
                evaluations: self.evaluations,
            }),
            ..giant_tour::in_turns(&self.roads, &[&trips[..cut], full_trips].concat())
        }
    }

    fn bytes(&self) -> usize {
        self.members.iter().map(|member| 64 * member.tour.len()).sum()
    }
}
