//! The inner steps of the searches on routes and capacitated trees are true.

use crate::support::*;
use branchline_core::{
    InnerStep, Instance, Run, Solution, example,
    facts::{
        Acceptance, AnnealingFact, Fact, MergeListFact, PlaceStanding, PlacedGene, RuinFact, Ruling,
        SearchFact, TuningFact,
    },
};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn inside(run: &mut Run, path: &[u64]) -> Vec<InnerStep> {
    run.inside(path).unwrap().collect()
}

fn distance(instance: &Instance, [a, b]: [usize; 2]) -> f64 {
    instance.distance(a, b).unwrap()
}

/// Of a solution that need not be whole, from the document alone.
fn naive_cost(instance: &Instance, solution: &Solution) -> f64 {
    let document = instance.document();
    let route_cost = |route: &Vec<usize>| {
        let stops = [&[document.depot], &route[..], &[document.depot]].concat();
        let load: f64 = route.iter().map(|&node| document.demands[node]).sum();
        let vehicles = document.vehicles.iter().filter(|vehicle| vehicle.capacity >= load);
        let fixed = vehicles.map(|vehicle| vehicle.fixed_cost).reduce(f64::min).unwrap_or(0.0);
        stops.windows(2).map(|leg| distance(instance, [leg[0], leg[1]])).sum::<f64>() + fixed
    };
    match solution.routes() {
        Some(routes) => routes.iter().map(route_cost).sum(),
        None => solution.edges().unwrap().iter().map(|&edge| distance(instance, edge)).sum(),
    }
}

fn absent(instance: &Instance, solution: &Solution) -> BTreeSet<usize> {
    let present =
        solution.routes().map_or_else(|| solution.edges().unwrap().concat(), |routes| routes.concat());
    instance.document().customers().filter(|node| !present.contains(node)).collect()
}

fn with_stop(routes: &[Vec<usize>], node: usize, beside: &[usize], depot: usize) -> Solution {
    let mut routes = routes.to_vec();
    let is_leg = |route: &[usize], place: usize| {
        [place.wrapping_sub(1), place].map(|place| *route.get(place).unwrap_or(&depot)) == beside
    };
    match routes
        .iter_mut()
        .find_map(|route| Some(((0..=route.len()).find(|&place| is_leg(route, place))?, route)))
    {
        Some((place, route)) => route.insert(place, node),
        None => routes.push(vec![node]),
    }
    Solution::Routes { routes }
}

/// Checks one of an operator's steps against the solution before it, and returns the change that it claims.
fn claimed_change(instance: &Instance, fact: &RuinFact, before: &Solution, step: &InnerStep) -> f64 {
    let is_out = |waiting: &[usize]| absent(instance, &step.solution) == waiting.iter().copied().collect();
    match fact {
        RuinFact::StringRemoved { change, waiting, nodes, .. } => {
            assert!(is_out(waiting) && nodes.iter().all(|node| !absent(instance, before).contains(node)));
            *change
        }
        RuinFact::CustomerReinserted { node, choice, change, waiting, .. } => {
            assert!(is_out(waiting) && absent(instance, before).contains(node));
            let taken: Vec<_> =
                choice.places.iter().filter(|place| place.standing == PlaceStanding::Taken).collect();
            assert_eq!(taken.len(), 1);
            if instance.document().vehicles.is_empty() {
                assert!(is_close(taken[0].price, *change));
                for (place, routes) in choice.places.iter().zip(before.routes().into_iter().cycle()) {
                    let changed = with_stop(routes, *node, &place.beside, instance.document().depot);
                    assert!(is_close(
                        naive_cost(instance, &changed),
                        naive_cost(instance, before) + place.price
                    ));
                }
            }
            *change
        }
        RuinFact::ExchangesPriced { exchanges, allowance, .. } => {
            for exchange in exchanges {
                let length =
                    |legs: [[usize; 2]; 2]| distance(instance, legs[0]) + distance(instance, legs[1]);
                assert!(is_close(exchange.delta, length(exchange.joined) - length(exchange.cut)));
                assert_eq!(exchange.is_taken, exchange.delta < *allowance);
            }
            0.0
        }
        RuinFact::LegsExchanged { exchange, change } => {
            let is_among = |legs: [[usize; 2]; 2], &[a, b]: &[usize; 2]| {
                legs.contains(&[a, b]) || legs.contains(&[b, a])
            };
            assert!(step.added.iter().all(|leg| is_among(exchange.joined, leg)));
            assert!(step.removed.iter().all(|leg| is_among(exchange.cut, leg)));
            *change
        }
        RuinFact::PieceMoved { change, .. } | RuinFact::SubtreesRespanned { change } => *change,
        _ => 0.0,
    }
}

fn check_verdict(acceptance: Acceptance, before: f64, proposed: f64) {
    let Acceptance { ruling, change, temperature, chance, draw, .. } = acceptance;
    assert!(is_close(acceptance.before, before) && is_close(before + change, proposed));
    assert!(is_close(chance, (-change / temperature).exp().min(1.0)));
    match ruling {
        Ruling::Kept | Ruling::Infeasible => assert!(draw <= chance),
        Ruling::Refused => assert!(draw > chance),
        _ => {}
    }
}

#[test]
fn each_move_of_best_leads_from_one_solution_to_the_next() {
    let mut document = example("cake-shop").unwrap().document().clone();
    document.route_limit = Some(170.0);
    let limited = Instance::new(document).unwrap();
    let mut rulings = Vec::new();
    for instance in
        ["cake-shop", "florist", "college"].map(|id| example(id).unwrap()).into_iter().chain([limited])
    {
        let mut run = start(&instance, &options("best", ""));
        run.next();
        let mut current = inside(&mut run, &[]).pop().unwrap().solution;
        for _ in 0..25 {
            run.next();
            for tried in inside(&mut run, &[]) {
                let cost = naive_cost(&instance, &current);
                for step in inside(&mut run, &[tried.index]) {
                    let previous = naive_cost(&instance, &current);
                    assert!(is_close(step.cost, naive_cost(&instance, &step.solution)), "{step:?}");
                    match &step.fact {
                        Fact::Ruin(fact) => {
                            assert!(is_close(
                                previous + claimed_change(&instance, fact, &current, &step),
                                step.cost
                            ));
                        }
                        Fact::Annealing(AnnealingFact::MoveJudged { acceptance }) => {
                            assert!(is_close(step.cost, previous));
                            check_verdict(*acceptance, cost, step.cost);
                            rulings.push(acceptance.ruling);
                        }
                        _ => assert!(is_close(step.cost, cost)),
                    }
                    current = step.solution;
                }
                assert_eq!(current, tried.solution);
                assert!(instance.check(&current).feasible);
            }
        }
    }
    for ruling in [Ruling::Kept, Ruling::Refused, Ruling::Abandoned, Ruling::NotFound] {
        assert!(rulings.contains(&ruling), "{ruling:?}");
    }
}

fn check_trials(instance: &Instance, solver: &str, settings: &str) {
    let mut run = start(instance, &limited(solver, settings, 20));
    while let Some(step) = run.next() {
        let (trial, skipped) = match step.fact {
            Fact::Search(SearchFact::Tried { trial, .. } | SearchFact::Probed { trial, .. }) => (trial, 0),
            Fact::Search(SearchFact::Prohibited { trial, skipped, .. }) => (trial, skipped),
            _ => continue,
        };
        let steps = inside(&mut run, &[]);
        let forbidden =
            steps.iter().filter(|step| matches!(step.fact, Fact::Tuning(TuningFact::MergeForbidden { .. })));
        assert_eq!(forbidden.count(), skipped);
        let is_record =
            trial.record.is_none_or(|record| trial.cost < record && !is_close(trial.cost, record));
        // The fleet heuristic may pass its result, and come back to it.
        let completing =
            steps.iter().rposition(|step| step.cost != steps.last().unwrap().cost).map(|before| before + 1);
        assert_eq!(steps.iter().position(|step| step.new_best), completing.filter(|_| is_record));
        assert!(is_close(instance.check(&steps.last().unwrap().solution).cost, trial.cost));
    }
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn a_tuners_run_opens_into_a_construction_of_the_same_cost(
        routes in any_instance("cvrp"), trees in any_instance("cmst"), fleet in generated_instance("fsm", 20),
    ) {
        let prohibition = "cubes=0 prohibition=4 skip=0.3";
        check_trials(&routes, "savings-tuned", prohibition);
        check_trials(&routes, "savings-tuned", &format!("{prohibition} formula=d0i+d0j-dij+li+lj"));
        check_trials(&trees, "savings-tuned", prohibition);
        check_trials(&trees, "multistart", "");
        check_trials(&fleet, "golden-savings", "");
    }
}

fn pairs(genes: &[PlacedGene]) -> Vec<[usize; 2]> {
    genes.iter().map(|gene| gene.pair).collect()
}

#[test]
fn a_childs_list_is_its_parents_crossed_and_mutated_and_the_ranking_is_the_selection() {
    for (id, variant) in [("milk-round", "SPLIT"), ("farm-stall", "SIMPLE"), ("workshop", "PARAMS")] {
        let instance = example(id).unwrap();
        let mut run =
            start(&instance, &options("master-slave", &format!("variant={variant} population=6 mutation=2")));
        run.next();
        for _ in 0..4 {
            let Fact::Search(SearchFact::Evolved { survivors, spread, .. }) = run.next().unwrap().fact else {
                panic!()
            };
            let mut ranking = Vec::new();
            for child in inside(&mut run, &[]) {
                let (mut part, mut list) = (Vec::new(), Vec::new());
                for step in inside(&mut run, &[child.index]) {
                    let Fact::MergeList(fact) = step.fact else { panic!() };
                    match fact {
                        MergeListFact::ListsDrawn { costs, parents, draws, .. } => {
                            let share =
                                |members: usize| costs[..members].iter().map(|cost| 1.0 / cost).sum::<f64>();
                            for (parent, draw) in parents.into_iter().zip(draws) {
                                assert!((share(parent)..share(parent + 1)).contains(&(draw * share(6))));
                            }
                            assert!(is_close(instance.check(&step.solution).cost, costs[parents[1]]));
                        }
                        MergeListFact::ListsCrossed { cut, first, second, child, .. } => {
                            let cut = cut - list.len();
                            part = pairs(&first[..cut]);
                            let mut rest = [pairs(&second[cut..]), pairs(&second[..cut])].concat();
                            rest.retain(|pair| !part.contains(pair));
                            part.extend(rest);
                            assert_eq!(pairs(&child), part);
                        }
                        MergeListFact::ListMutated { swaps, before, after, .. } => {
                            assert_eq!(pairs(&before), part);
                            swaps.iter().for_each(|[a, b]| part.swap(a - list.len(), b - list.len()));
                            assert_eq!(pairs(&after), part);
                            list.append(&mut part);
                        }
                        MergeListFact::ListRead { reading } => {
                            assert_eq!(pairs(&reading.start), list);
                            let built = inside(&mut run, &[child.index, step.index]).pop().unwrap().solution;
                            assert_eq!(built, child.solution);
                            assert!(is_close(instance.check(&built).cost, reading.solution_cost));
                        }
                        MergeListFact::ListRanked { contenders, .. } => ranking = contenders,
                        _ => panic!(),
                    }
                }
            }
            assert_eq!(ranking[..6].iter().filter(|contender| contender.is_child).count(), survivors);
            assert_eq!([ranking[0].cost, ranking[5].cost], [spread.best, spread.worst]);
        }
    }
}

#[test]
fn a_queens_child_lies_between_its_parents_and_its_fitness_sums_its_gaps() {
    let set = ["cake-shop", "blackboard"].map(|id| example(id).unwrap());
    let mut options = options("queen-mother", "population=8");
    options.companions = vec![set[1].document().clone()];
    let mut run = start(&set[0], &options);
    run.nth(1);
    let children = inside(&mut run, &[]);
    assert_eq!(children.len(), 7);
    for rated in children {
        let steps = inside(&mut run, &[rated.index]);
        let Fact::Tuning(TuningFact::VectorBred { child, queen, father, mutated, .. }) = steps[0].fact else {
            panic!()
        };
        assert!(
            (0..3).all(
                |axis| mutated[axis] || (child[axis] - queen[axis]) * (child[axis] - father[axis]) <= 0.0
            )
        );
        let Fact::Tuning(TuningFact::FitnessSummed { gaps, fitness }) = &steps[3].fact else { panic!() };
        let settings = format!("lambda={} mu={} nu={}", child[0], child[1], child[2]);
        let costs = set.each_ref().map(|instance| solve(instance, "clarke-wright", &settings).cost);
        let squares = gaps.iter().zip(costs).map(|(gap, cost)| (100.0 * (cost / gap.best - 1.0)).powi(2));
        assert!((mean(squares).sqrt() - fitness).abs() < 1e-6);
        assert!(is_close(inside(&mut run, &[rated.index, 2]).last().unwrap().cost, costs[0]));
    }
}
