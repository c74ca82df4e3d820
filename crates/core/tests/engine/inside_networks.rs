//! The inner steps of the searches for tours, trips, hubs and networks are true: what they say is worked out again from
//! the solutions before and after them, naively or by the checker.

use crate::support::*;
use branchline_core::{
    InnerStep, Instance, Run, Solution,
    catalogue::PROBLEMS,
    example,
    facts::{
        FacilitySearchFact, HubFact, HubSearchFact, MemeticFact, NetworkFact, Obstacle, PlaceStanding,
        ReinsertionFact, Relocation, RuinFact, TourFact, TourSearchFact, WindowFact, WindowSearchFact,
    },
    run::{Fact, Timeline},
};
use std::collections::BTreeSet;

/// Of the run, and of those that are opened at each depth.
const STEPS: usize = 10;
const OPENED: usize = 8;
/// The first stages of `best` have one move each.
const STAGES: usize = 40;

/// The steps within one step, which is None if it is the run's own.
struct Level<'a> {
    instance: &'a Instance,
    holder: Option<&'a InnerStep>,
    steps: &'a [InnerStep],
}

impl Level<'_> {
    /// Each step but the first, after the one before it.
    fn pairs(&self) -> impl Iterator<Item = (&InnerStep, &InnerStep)> {
        self.steps.iter().zip(&self.steps[1..])
    }

    fn length(&self, edges: &[[usize; 2]]) -> f64 {
        edges.iter().map(|&[a, b]| self.instance.distance(a, b).unwrap()).sum()
    }

    fn cost(&self, solution: &Solution) -> f64 {
        self.instance.check(solution).cost
    }
}

fn descend(run: &mut Run, path: &[u64], holder: Option<&InnerStep>, visit: &mut dyn FnMut(&Level)) {
    let steps: Vec<_> = run.inside(path).unwrap().collect();
    visit(&Level { instance: &run.instance().clone(), holder, steps: &steps });
    for step in steps.iter().rev().filter(|step| step.opens).take(OPENED) {
        descend(run, &[path, &[step.index]].concat(), Some(step), visit);
    }
}

/// Visits the levels of a solver's first steps on its small example.
fn explore(problem: &str, solver: &str, mut visit: impl FnMut(&Level)) {
    let solvers = PROBLEMS.iter().find(|spec| spec.id == problem).unwrap().solvers;
    let small = solvers.iter().find(|spec| spec.id == solver).unwrap().small.unwrap();
    let mut options = options(solver, "");
    options.params = small.params();
    let mut run = start(&example(small.example).unwrap(), &options);
    let mut opened = 0;
    while let Some(step) = run.next().filter(|_| opened < if solver == "best" { STAGES } else { STEPS }) {
        if step.opens {
            opened += 1;
            descend(&mut run, &[], None, &mut visit);
        }
    }
}

/// `check` says how many claims it has checked at a level, so that a test cannot pass on none.
fn verify(problem: &str, solvers: &[&str], mut check: impl FnMut(&Level) -> usize) {
    for solver in solvers {
        let mut checked = 0;
        explore(problem, solver, |level| checked += check(level));
        assert!(checked >= 5, "{problem} {solver}: {checked}");
    }
}

#[track_caller]
fn assert_close(a: f64, b: f64) {
    assert!((a - b).abs() <= 1e-7 * a.abs().max(1.0), "{a} is not {b}");
}

fn edge_set(edges: &[[usize; 2]]) -> BTreeSet<[usize; 2]> {
    edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect()
}

/// The change in cost that a step claims.
fn change(fact: &Fact) -> Option<f64> {
    Some(match fact {
        Fact::Tour(TourFact::Uncrossed { lengths: [a, b, c, d], .. }) => c + d - a - b,
        Fact::Tour(TourFact::Closed { length, .. }) => *length,
        Fact::TourSearch(TourSearchFact::ChainApplied { gain, .. }) => -gain,
        Fact::TourSearch(TourSearchFact::ChainExtended { exchange, .. }) => exchange.change,
        Fact::WindowSearch(WindowSearchFact::Kicked { relocation, .. }) => relocation.change,
        Fact::Window(WindowFact::Relocated { change, .. })
        | Fact::Memetic(MemeticFact::TripsImproved { change, .. })
        | Fact::Reinsertion(ReinsertionFact::DeliveryPlaced { change, .. })
        | Fact::Ruin(
            RuinFact::StringRemoved { change, .. }
            | RuinFact::CustomerReinserted { change, .. }
            | RuinFact::LegsExchanged { change, .. },
        )
        | Fact::Hub(
            HubFact::Reassigned { change, .. }
            | HubFact::Swapped { change, .. }
            | HubFact::Promoted { change, .. },
        )
        | Fact::Network(NetworkFact::Pruned { change, .. } | NetworkFact::Opened { change, .. }) => *change,
        Fact::FacilitySearch(FacilitySearchFact::CustomersAssigned { service, .. }) => *service,
        Fact::FacilitySearch(FacilitySearchFact::FacilityWeighed {
            opening,
            branch,
            extra,
            is_closed,
            ..
        }) => {
            if *is_closed {
                extra.unwrap() - opening - branch
            } else {
                0.0
            }
        }
        _ => return None,
    })
}

const SEARCHES: [(&str, &[&str]); 6] = [
    ("tsp", &["two-opt", "mst-ants", "best"]),
    ("sdvrp", &["memetic", "best"]),
    ("vrptw", &["iterated-local-search", "annealing", "best"]),
    ("phub", &["evolutionary-local-search", "best"]),
    ("confl", &["vns", "best"]),
    ("pcsn", &["evolution-strategy", "best"]),
];

#[test]
fn each_change_is_the_difference_in_cost_and_a_step_ends_where_its_last_inner_step_does() {
    for (problem, solvers) in SEARCHES {
        verify(problem, solvers, |level| {
            let last = level.steps.last().unwrap();
            // A flip that peeling undoes shows the current solution.
            let is_void = |step: &InnerStep| {
                matches!(step.fact, Fact::FacilitySearch(FacilitySearchFact::FlipPriced { change: None, .. }))
            };
            if let Some(holder) = level.holder.filter(|holder| !is_void(holder) && problem != "sdvrp") {
                assert_close(holder.cost, last.cost);
            }
            let claims =
                level.pairs().filter_map(|(before, after)| Some((before, after, change(&after.fact)?)));
            claims.inspect(|(before, after, change)| assert_close(after.cost, before.cost + change)).count()
        });
    }
}

#[test]
fn an_exchange_changes_the_edges_that_it_names() {
    verify("tsp", &["two-opt", "mst-ants", "best"], |level| {
        let mut checked = 0;
        for (_, step) in level.pairs() {
            let (out, into) = match &step.fact {
                Fact::Tour(TourFact::Uncrossed { out, into, .. }) => (&out[..], &into[..]),
                Fact::TourSearch(TourSearchFact::ChainApplied { out, into, .. }) => (&out[..], &into[..]),
                Fact::TourSearch(TourSearchFact::CityExamined { moves, .. }) => {
                    moves.iter().for_each(|one| {
                        assert_close(one.change, level.length(&one.into) - level.length(&one.out))
                    });
                    continue;
                }
                _ => continue,
            };
            assert_eq!((edge_set(out), edge_set(into)), (edge_set(&step.removed), edge_set(&step.added)));
            checked += 1;
        }
        checked
    });
}

#[test]
fn an_ants_wheel_has_the_pheromone_that_the_earlier_steps_have_laid() {
    let instance = example("postmarks").unwrap();
    let (cities, rho) = (instance.nodes(), 0.8);
    let mut pheromone = vec![vec![1.0; cities]; cities];
    let mut run = start(&instance, &options("mst-ants", "ants=2 rho=0.8"));
    run.next();
    for _ in 0..5 {
        run.next();
        let mut wheels = 0;
        for step in run.inside(&[2]).unwrap() {
            let Fact::TourSearch(TourSearchFact::WheelSpun { from, to, choices, of, .. }) = step.fact else {
                continue;
            };
            wheels += 1;
            assert_eq!(of, cities - wheels);
            assert_eq!(edge_set(&step.added), edge_set(&[[from, to]]));
            let units = choices.iter().map(|choice| {
                assert_close(choice.pheromone, pheromone[from][choice.city]);
                choice.weight * instance.distance(from, choice.city).unwrap()
                    / (choice.pheromone * choice.bonus)
            });
            let units: Vec<_> = units.collect();
            assert!(units.iter().all(|unit| (unit / units[0] - 1.0).abs() < 1e-6), "{units:?}");
        }
        assert_eq!(wheels, cities - 1);
        let Solution::Tour { tour } = run.inside(&[]).unwrap().last().unwrap().solution else { panic!() };
        pheromone.iter_mut().flatten().for_each(|level| *level *= rho);
        for (&a, &b) in tour.iter().zip(tour.iter().cycle().skip(1)) {
            pheromone[a][b] += 1.0 - rho;
            pheromone[b][a] += 1.0 - rho;
        }
    }
}

/// The routes with a customer put between two stops, which are not both the depot.
fn inserted(solution: &Solution, node: usize, [before, after]: [usize; 2]) -> Solution {
    let mut routes = solution.routes().unwrap().to_vec();
    for route in &mut routes {
        route.retain(|&other| other != node);
        let place = route.iter().position(|&other| other == after);
        if let Some(place) = place.or((route.last() == Some(&before)).then_some(route.len())) {
            route.insert(place, node);
        }
    }
    routes.retain(|route| !route.is_empty());
    Solution::Routes { routes }
}

/// The checker names the same rule.
fn assert_breaks(instance: &Instance, solution: &Solution, obstacle: &Obstacle) {
    let wanted = match obstacle {
        Obstacle::Late { node, .. } => format!("reaches node {} at", instance.document().label(*node)),
        _ => "capacity".to_owned(),
    };
    let violations = instance.check(solution).violations;
    assert!(violations.iter().any(|violation| violation.contains(&wanted)), "{wanted}: {violations:?}");
}

#[test]
fn the_checker_agrees_with_each_relocations_price_and_obstacle() {
    verify("vrptw", &["iterated-local-search", "annealing"], |level| {
        let mut barred = 0;
        for step in level.steps {
            let Fact::WindowSearch(WindowSearchFact::RelocationsPriced { moves, tempting, .. }) = &step.fact
            else {
                continue;
            };
            for Relocation { node, joined, change, obstacle, .. } in moves.iter().chain(tempting) {
                let moved = inserted(&step.solution, *node, *joined);
                assert_close(level.cost(&moved), step.cost + change);
                assert_eq!(level.instance.check(&moved).feasible, obstacle.is_none());
                obstacle.iter().for_each(|obstacle| assert_breaks(level.instance, &moved, obstacle));
            }
            barred += tempting.len();
        }
        barred
    });
}

#[test]
fn the_checker_agrees_with_each_places_price_and_obstacle() {
    verify("vrptw", &["best"], |level| {
        let mut barred = 0;
        for (before, step) in level.pairs() {
            let Fact::Ruin(RuinFact::CustomerReinserted { node, choice, .. }) = &step.fact else { continue };
            for place in choice.places.iter().filter(|place| place.legs.is_some()) {
                let longer = inserted(&before.solution, *node, [place.beside[0], place.beside[1]]);
                assert_close(level.cost(&longer), level.cost(&before.solution) + place.price);
                assert_eq!(place.standing == PlaceStanding::Late, place.obstacle.is_some());
                place.obstacle.iter().for_each(|obstacle| assert_breaks(level.instance, &longer, obstacle));
                barred += usize::from(place.obstacle.is_some());
            }
        }
        barred
    });
}

#[test]
fn a_child_has_every_demand_and_split_finds_the_cheapest_of_all_cuts() {
    verify("sdvrp", &["memetic"], |level| {
        let capacity = level.instance.document().capacity.unwrap();
        let mut checked = 0;
        for (crossed, split) in level.pairs().filter(|_| level.holder.is_some_and(|child| child.index == 1)) {
            let Fact::Memetic(MemeticFact::ToursCrossed { parents, cut, child }) = &crossed.fact else {
                continue;
            };
            assert!(
                child
                    .iter()
                    .zip(&parents[0])
                    .take(*cut)
                    .all(|(a, b)| (a.node, a.amount) == (b.node, b.amount))
            );
            let trips_cost = |cuts: usize| {
                let places = Vec::from_iter(0..child.len());
                let trip = |places: &[usize]| {
                    let mut seen = BTreeSet::new();
                    let nodes =
                        places.iter().map(|&place| child[place].node).filter(|&node| seen.insert(node));
                    let route: Vec<_> = [0].into_iter().chain(nodes).chain([0]).collect();
                    let load: f64 = places.iter().map(|&place| child[place].amount).sum();
                    let length = route.windows(2).map(|leg| level.length(&[[leg[0], leg[1]]])).sum();
                    if load <= capacity + 1e-9 { length } else { f64::INFINITY }
                };
                places.chunk_by(|&place, _| cuts >> place & 1 == 0).map(trip).sum::<f64>()
            };
            assert!(level.instance.check(&split.solution).feasible);
            assert_close(
                split.cost,
                (0..1 << (child.len() - 1)).map(trips_cost).fold(f64::INFINITY, f64::min),
            );
            checked += 1;
        }
        checked
    });
}

#[test]
fn the_checker_agrees_with_each_hubs_price() {
    verify("phub", &["evolutionary-local-search", "best"], |level| {
        let mut checked = 0;
        for step in level.steps {
            let (Fact::HubSearch(fact), Solution::Hubs { hub_of }) = (&step.fact, &step.solution) else {
                continue;
            };
            let mut assert_change = |change: f64, new_hub: &dyn Fn(usize) -> usize| {
                let hub_of = (0..hub_of.len()).map(new_hub).collect();
                assert_close(level.cost(&Solution::Hubs { hub_of }), step.cost + change);
                checked += 1;
            };
            match fact {
                HubSearchFact::HubsPriced { node, offers, .. } => {
                    for offer in offers {
                        assert_change(offer.change, &|other| {
                            if other == *node { offer.hub } else { hub_of[other] }
                        });
                    }
                }
                HubSearchFact::SwapsPriced { node, offers, .. } => {
                    for offer in offers {
                        let mut swapped = hub_of.clone();
                        swapped.swap(*node, offer.node);
                        assert_change(offer.change, &|other| swapped[other]);
                    }
                }
                HubSearchFact::MembersPriced { hub, offers, .. } => {
                    for offer in offers {
                        assert_change(offer.change, &|other| {
                            if hub_of[other] == *hub { offer.node } else { hub_of[other] }
                        });
                    }
                }
                _ => {}
            }
        }
        checked
    });
}

#[test]
fn the_flip_that_is_made_is_the_cheapest_that_is_not_tabu() {
    verify("confl", &["vns"], |level| {
        let first = &level.steps[0];
        let Fact::FacilitySearch(FacilitySearchFact::FlipsListed { free, tabu }) = &first.fact else {
            return 0;
        };
        assert!(tabu.iter().all(|tabu| !free.contains(&tabu.node)));
        let mut least = f64::INFINITY;
        for step in level.steps {
            match &step.fact {
                Fact::FacilitySearch(FacilitySearchFact::FlipPriced {
                    node, change: Some(change), ..
                }) => {
                    assert!(free.contains(node));
                    assert_close(level.cost(&step.solution), first.cost + change);
                    least = least.min(*change);
                }
                Fact::FacilitySearch(FacilitySearchFact::FlipsCompared { taken, .. }) => {
                    assert_eq!(taken.is_some(), least <= 0.0);
                    assert_close(step.cost, first.cost + least.min(0.0));
                }
                _ => {}
            }
        }
        1
    });
}

#[test]
fn the_parts_of_a_networks_cost_add_up_while_it_is_in_pieces() {
    let mut timeline = Timeline::new(start(&example("campus").unwrap(), &options("steiner-heuristic", "")));
    for step in 0..40 {
        while !timeline.seek(step, 1.0) {}
        let frame = timeline.frame().unwrap();
        assert_close(frame.drawing.figures.iter().map(|figure| figure.value).sum(), frame.cost);
        assert!(
            frame
                .drawing
                .edges
                .as_flattened()
                .iter()
                .all(|node| frame.drawing.groups[0].nodes.contains(node))
        );
    }
}
