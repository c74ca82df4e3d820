//! The memetic algorithm's loop: fill the population, then breed, improve and judge one child after another.

mod founding;

use super::{
    child::Child,
    population::{Member, Population},
    reduced::Reduced,
    sweep_founder::SweepFounder,
};
use crate::{
    graph::Nearest,
    methods::trips::{LocalSearch, Trip, giant_tour, length_of},
    model::{
        Layer, Lens, Observer, Panel, Progress, Scene, Setup, Solution, Stepper,
        facts::{Admission, MemeticFact, Origin, SplitFact, Spread},
    },
    order::is_better,
    problems::sdvrp::model::Sdvrp,
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

/// So many children are cut one trip a step, to show how.
const SHOWN_CHILDREN: u64 = 3;

/// The work on the next member.
#[derive(Clone)]
enum Stage {
    Savings(Box<dyn Stepper>),
    Sweeping(SweepFounder),
    Breeding,
    /// One of the first children, with its trips and how many of them have been shown.
    Showing {
        child: Child,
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
pub struct Memetic {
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
    /// New members that this cycle has refused as copies.
    copies: usize,
    /// The distance that a child must keep from the members at the start of a cycle. It falls to 1.
    first_spacing: f64,
    evaluations: u64,
    history: History<Spread>,
    cycles: usize,
    children: usize,
    search_rate: f64,
    spacing_share: f64,
    polishes: bool,
    random: Random,
}

impl Memetic {
    pub fn new(setup: &Setup) -> Self {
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
            copies: 0,
            first_spacing: 0.0,
            evaluations: 0,
            history: History::default(),
            cycles: setup.settings.count("cycles"),
            children: setup.settings.count("children"),
            search_rate: setup.settings.number("search"),
            spacing_share: setup.settings.number("spacing"),
            polishes: setup.settings.is_on("polish"),
            random: Random::new(setup.seed),
        }
    }

    fn breed(&mut self, observer: &mut Observer) {
        let child = Child::breed(&self.reduced, &self.population, &mut self.random);
        self.all_born += 1;
        if self.all_born > SHOWN_CHILDREN {
            return self.raise(&child, observer);
        }
        // Children that were refused may come before it in this step.
        child.report(&self.reduced, &self.population, &mut observer.inside());
        observer.step(|| child.summary(&self.population));
        self.stage = Stage::Showing { trips: child.split(&self.reduced, &mut Lens::off()), child, shown: 0 };
    }

    /// Cuts a child into trips, which go to the local search or straight to the verdict.
    fn raise(&mut self, child: &Child, observer: &mut Observer) {
        child.report(&self.reduced, &self.population, &mut observer.inside().inside());
        let trips = child.split(&self.reduced, &mut observer.inside().inside());
        if self.random.chance(self.search_rate) {
            self.stage = Stage::improving(trips);
        } else {
            self.receive(trips, None, observer);
        }
    }

    /// `unimproved` is their length before the local search, if they had one.
    fn receive(&mut self, trips: Vec<Trip>, unimproved: Option<f64>, observer: &mut Observer) {
        let member = Arc::new(Member::new(trips, self.reduced.full_length));
        let built = unimproved.map_or(member.cost, |length| length + self.reduced.full_length);
        self.evaluations += 1;
        if self.population.is_full() {
            self.judge_child(member, built, unimproved.is_some(), observer);
        } else {
            self.add_founder(member, built, observer);
        }
        self.stage = Stage::Breeding;
        self.history.push(self.population.spread());
    }

    fn judge_child(&mut self, child: Arc<Member>, built: f64, searched: bool, observer: &mut Observer) {
        let best = self.cost();
        let spacing = 1.0 + (self.first_spacing - 1.0) * (1.0 - self.born as f64 / self.children as f64);
        let victim = self.population.select_victim(&mut self.random);
        let (_, distance) = self.population.most_alike(&child, victim);
        let is_admitted = distance as f64 >= spacing || is_better(child.cost, best);
        let admission = Admission {
            child: child.cost,
            best,
            distance,
            spacing,
            victim,
            replaces: is_admitted.then_some(victim),
        };
        self.born += 1;

        let lens = &mut observer.inside();
        if is_better(child.cost, best) {
            lens.inside().note_record();
            lens.note_record();
        }
        lens.inside().step(|| self.population.verdict(&child, admission, &self.reduced));
        lens.step(|| {
            (
                MemeticFact::ChildRaised { number: self.born, searched, admission },
                self.reduced.scene(&child.trips),
            )
        });
        if !is_admitted {
            self.refused += 1;
            return;
        }
        self.population.members.remove(victim);
        self.population.insert(Arc::clone(&child));
        observer.step(|| SplitFact::Admitted {
            cut: built,
            cost: child.cost,
            searched,
            distance,
            spacing,
            refused: self.refused,
            gain: (best - child.cost).max(0.0),
        });
        self.refused = 0;
        self.latest = Some(child);
    }
}

impl Solver for Memetic {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let reduced = &*self.reduced;
        if reduced.data.customers.is_empty() {
            self.evaluations = 1;
            return Progress::Done;
        }
        match &mut self.stage {
            Stage::Savings(savings) => {
                if observer.inside().inside().inside().follow(&mut **savings) == Progress::Done {
                    let trips = reduced.data.trips(&savings.solution());
                    self.raise_founder(trips, Origin::Savings, observer);
                }
            }
            Stage::Sweeping(sweep) => {
                if sweep.advance(&reduced.data) == Progress::Done {
                    let trips = std::mem::take(&mut sweep.trips);
                    self.raise_founder(trips, Origin::Sweep, observer);
                }
            }
            Stage::Breeding if self.population.is_full() => self.breed(observer),
            Stage::Breeding => self.begin_founder(observer),
            Stage::Showing { trips, shown, .. } if *shown < trips.len() => {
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
            Stage::Showing { child, .. } => {
                let child = child.clone();
                self.raise(&child, observer);
            }
            Stage::Improving { search, length_before } => {
                let scene = |trips: &[Trip]| reduced.scene(trips);
                if search.advance(&reduced.data, &self.nearest, &mut observer.inside().inside(), &scene)
                    == Progress::Done
                {
                    let unimproved = Some(*length_before);
                    let trips = std::mem::take(&mut search.trips);
                    self.receive(trips, unimproved, observer);
                }
            }
        }
        if self.born == self.children {
            self.cycle += 1;
            self.born = 0;
            self.copies = 0;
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
            (Stage::Showing { trips, shown, .. }, _) => (trips, *shown, length_of(&trips[..*shown])),
            (_, Some(member)) => (&member.trips, member.trips.len(), member.cost),
            _ => return Scene::of(self.solution()),
        };
        let stops = giant_tour::slices(trips);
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
