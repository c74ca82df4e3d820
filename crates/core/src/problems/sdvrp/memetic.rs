//! The memetic algorithm with population management (Boudia, Prins and Reghioui 2007).

use super::{
    model::Sdvrp,
    population::{Member, Population},
    sweep,
};
use crate::{
    graph::Nearest,
    methods::{
        savings::{DurationLimit, Network, PLAIN, ParallelSavings, Routes},
        trips::{LocalSearch, ProblemData, Trip, giant_tour, length_of, split::split},
    },
    model::{
        Effort, Layer, Observer, Panel, Param, Progress, Scene, Setup, Slice, Solution, SolverSpec, Stepper,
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
    ..SolverSpec::construction(|setup| Ok(Memetic::new(setup).boxed()))
};

/// So many children are cut one trip a step, to show how.
const SHOWN_CHILDREN: u64 = 3;

/// The instance without the trips that carry a full load to one customer, which every solution has.
struct Reduced {
    data: ProblemData,
    full_trips: Vec<Trip>,
    full_length: f64,
}

impl Reduced {
    fn new(whole: &ProblemData) -> Self {
        let mut data = whole.clone();
        let mut full_trips = Vec::new();
        for &node in &whole.customers {
            let mut trips = sweep::fill(whole, &[node]);
            data.demands[node] = trips.pop().map_or(0.0, |last| last.load.min(whole.capacity));
            full_trips.extend(trips);
        }
        Self { data, full_length: length_of(&full_trips), full_trips }
    }

    fn savings(&self) -> Box<dyn Stepper> {
        let data = &self.data;
        let network = Network::new(data.distances.clone(), data.depot, data.demands.clone(), data.capacity);
        ParallelSavings::new(Routes::new(Arc::new(network), DurationLimit::none()), PLAIN).boxed()
    }

    fn solution(&self, trips: &[Trip]) -> Solution {
        self.data.solution(&[trips, &self.full_trips].concat())
    }
}

/// The work on the next member.
#[derive(Clone)]
enum Stage {
    Savings(Box<dyn Stepper>),
    Breeding,
    /// A child's trips, and how many of them have been shown.
    Splitting {
        trips: Vec<Trip>,
        shown: usize,
    },
    Improving {
        search: LocalSearch,
        length_before: f64,
    },
}

impl Stage {
    fn improving(trips: Vec<Trip>) -> Self {
        Self::Improving { length_before: length_of(&trips), search: LocalSearch::new(trips) }
    }
}

#[derive(Clone)]
struct Memetic {
    sdvrp: Arc<Sdvrp>,
    reduced: Arc<Reduced>,
    nearest: Nearest,
    population: Population,
    /// The child that was admitted last.
    latest: Option<Arc<Member>>,
    stage: Stage,
    cycle: usize,
    /// Children in this cycle and in all, and those refused since the last that was admitted.
    born: usize,
    all_born: u64,
    refused: u64,
    /// The distance that a child must keep from every member at the start of a cycle. It falls to 1.
    first_spacing: f64,
    evaluations: u64,
    history: History<Spread>,
    cycles: usize,
    children: usize,
    search_rate: f64,
    spacing_share: f64,
    random: Random,
}

impl Memetic {
    fn new(setup: &Setup) -> Self {
        let sdvrp = setup.instance.model::<Sdvrp>();
        let reduced = Reduced::new(&sdvrp.data);
        Self {
            nearest: Nearest::new(&sdvrp.data.distances, Some(sdvrp.data.depot)),
            stage: Stage::Savings(reduced.savings()),
            sdvrp,
            reduced: Arc::new(reduced),
            population: Population { members: Vec::new(), size: setup.settings.count("population") },
            latest: None,
            cycle: 1,
            born: 0,
            all_born: 0,
            refused: 0,
            first_spacing: 0.0,
            evaluations: 0,
            history: History::default(),
            cycles: setup.settings.count("cycles"),
            children: setup.settings.count("children"),
            search_rate: setup.settings.number("search"),
            spacing_share: setup.settings.number("spacing"),
            random: Random::new(setup.seed),
        }
    }

    /// The run's second member is the sweep's, and later ones take the customers in a random order.
    fn fill_vehicles(&mut self) -> Stage {
        let mut order = self.sdvrp.by_angle.clone();
        if self.evaluations > 1 {
            self.random.shuffle(&mut order);
        }
        Stage::improving(sweep::fill(&self.reduced.data, &order))
    }

    fn breed(&mut self, observer: &mut Observer) -> Stage {
        let data = &self.reduced.data;
        let parents =
            self.population.select_parents(&mut self.random).map(|rank| &self.population.members[rank]);
        let kept = 1 + self.random.below(parents[0].tour.len() - 1);
        let tour = giant_tour::crossover(data, parents.map(|parent| &parent.tour[..]), kept);
        let trips = split(data, &tour);
        self.all_born += 1;
        if self.all_born > SHOWN_CHILDREN {
            return Stage::Splitting { shown: trips.len(), trips };
        }
        observer.step(|| SplitFact::Chained {
            parents: parents.map(|parent| parent.cost),
            kept,
            stops: tour.len(),
        });
        Stage::Splitting { trips, shown: 0 }
    }

    /// `unimproved` is their length before the local search, if they had one.
    fn receive(&mut self, trips: Vec<Trip>, unimproved: Option<f64>, observer: &mut Observer) {
        let member = Arc::new(Member::new(trips, self.reduced.full_length));
        self.evaluations += 1;
        if self.population.is_full() {
            self.judge_child(member, unimproved, observer);
        } else {
            self.add_founder(member, observer);
        }
        self.stage = Stage::Breeding;
        self.history.push(self.population.spread());
    }

    fn add_founder(&mut self, founder: Arc<Member>, observer: &mut Observer) {
        self.population.insert(founder);
        self.latest = None;
        if self.population.is_full() {
            self.first_spacing = (self.spacing_share * self.population.mean_distance()).max(1.0);
            observer.step(|| SplitFact::Gathered {
                cycle: self.cycle,
                size: self.population.size,
                spacing: self.first_spacing,
                spread: self.population.spread(),
            });
        }
    }

    fn judge_child(&mut self, child: Arc<Member>, unimproved: Option<f64>, observer: &mut Observer) {
        let record = self.cost();
        let spacing = 1.0 + (self.first_spacing - 1.0) * (1.0 - self.born as f64 / self.children as f64);
        let distance = self.population.distance(&child);
        self.born += 1;
        if (distance as f64) < spacing && !is_better(child.cost, record) {
            self.refused += 1;
            return;
        }
        let victim = self.population.select_victim(&mut self.random);
        self.population.members.remove(victim);
        self.population.insert(Arc::clone(&child));
        observer.step(|| SplitFact::Admitted {
            cut: unimproved.map_or(child.cost, |length| length + self.reduced.full_length),
            cost: child.cost,
            searched: unimproved.is_some(),
            distance,
            spacing,
            refused: self.refused,
            gain: (record - child.cost).max(0.0),
        });
        self.refused = 0;
        self.latest = Some(child);
    }
}

impl Solver for Memetic {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let data = &self.reduced.data;
        if data.customers.is_empty() {
            self.evaluations = 1;
            return Progress::Done;
        }
        match &mut self.stage {
            Stage::Savings(savings) => {
                if savings.advance(&mut Observer::default()) == Progress::Done {
                    self.stage = Stage::improving(data.trips(&savings.solution()));
                }
            }
            Stage::Breeding if self.population.is_full() => self.stage = self.breed(observer),
            Stage::Breeding => self.stage = self.fill_vehicles(),
            Stage::Splitting { trips, shown } if *shown < trips.len() => {
                let trip = &trips[*shown];
                *shown += 1;
                observer.step(|| SplitFact::Cut {
                    trip: *shown,
                    of: trips.len(),
                    nodes: trip.nodes(),
                    load: trip.load,
                    length: trip.length,
                });
            }
            Stage::Splitting { trips, .. } => {
                let trips = std::mem::take(trips);
                if self.random.chance(self.search_rate) {
                    self.stage = Stage::improving(trips);
                } else {
                    self.receive(trips, None, observer);
                }
            }
            Stage::Improving { search, length_before } => {
                if search.advance(data, &self.nearest) == Progress::Done {
                    let unimproved = Some(*length_before);
                    let trips = std::mem::take(&mut search.trips);
                    self.receive(trips, unimproved, observer);
                }
            }
        }
        if self.born == self.children {
            self.cycle += 1;
            self.born = 0;
            self.population.members.truncate(1);
        }
        Progress::until(self.cycle > self.cycles)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.population.members.first().map_or(0.0, |best| best.cost)
    }

    fn solution(&self) -> Solution {
        match self.population.members.first() {
            Some(best) => self.reduced.solution(&best.trips),
            None => self.reduced.data.solution(&[]),
        }
    }

    fn scene(&self) -> Scene {
        let best = self.latest.as_ref().or(self.population.members.first());
        let (trips, cut, cost) = match (&self.stage, best) {
            (Stage::Splitting { trips, shown }, _) => (trips, *shown, length_of(&trips[..*shown])),
            (_, Some(member)) => (&member.trips, member.trips.len(), member.cost),
            _ => return Scene::of(self.solution()),
        };
        let by_trip = trips.iter().enumerate();
        let stops: Vec<_> = by_trip
            .flat_map(|(group, trip)| {
                trip.visits.iter().map(move |visit| Slice { node: visit.node, group, amount: visit.amount })
            })
            .collect();
        let uncut =
            stops.windows(2).filter(|pair| pair[1].group >= cut).map(|pair| [pair[0].node, pair[1].node]);
        let full_trips = if cut == trips.len() { &self.reduced.full_trips[..] } else { &[] };
        Scene {
            cost: Some(cost),
            layers: Vec::from_iter((cut < trips.len()).then(|| Layer::new("giant-tour", uncut.collect()))),
            panel: Some(Panel::GiantTour {
                stops,
                cut,
                history: self.history.to_vec(),
                evaluations: self.evaluations,
            }),
            in_turns: true,
            ..Scene::of(self.reduced.data.solution(&[&trips[..cut], full_trips].concat()))
        }
    }

    fn bytes(&self) -> usize {
        self.population.members.iter().map(|member| 64 * member.tour.len()).sum()
    }
}
