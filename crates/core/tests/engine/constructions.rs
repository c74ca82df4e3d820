use crate::{
    naive::{Plain, sorted},
    support::*,
};
use branchline_core::{Instance, example};
use proptest::prelude::*;
use serde_json::json;

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn clarke_wright_equals_the_naive_version(instance in any_instance("cvrp"), [lambda, mu, nu] in weights()) {
        let outcome = solve(&instance, "clarke-wright", &format!("lambda={lambda} mu={mu} nu={nu}"));
        prop_assert_eq!(outcome.solution.routes().unwrap(), Plain::new(&instance).clarke_wright([lambda, mu, nu]));
    }

    #[test]
    fn clarke_wright_honours_route_limits(instance in generated_instance("cvrp", 30), limit in 300..500, service in 0..12) {
        let mut document = instance.document().clone();
        document.route_limit = Some(f64::from(limit) + 0.123);
        document.service_times = vec![f64::from(service); document.nodes()];
        let instance = Instance::new(document).unwrap();
        let outcome = solve(&instance, "clarke-wright", "");
        prop_assert_eq!(outcome.solution.routes().unwrap(), Plain::new(&instance).clarke_wright([1.0, 0.0, 0.0]));
    }

    #[test]
    fn esau_williams_equals_the_naive_version(instance in any_instance("cmst"), [alpha, beta, gamma] in weights()) {
        let outcome = solve(&instance, "esau-williams", &format!("alpha={alpha} beta={beta} gamma={gamma}"));
        prop_assert_eq!(sorted(outcome.solution.edges().unwrap()), Plain::new(&instance).esau_williams([alpha, beta, gamma]));
        prop_assert!(instance.relaxation().unwrap().cost <= outcome.cost + 1e-9);
    }

    #[test]
    fn savings_always_close_a_tour(instance in tied_instance("tsp", 12)) {
        prop_assert!(solve(&instance, "clarke-wright", "").feasible);
    }

    #[test]
    fn at_most_three_steps_pass_without_a_merge(instance in prop_oneof![any_instance("cvrp"), any_instance("cmst")]) {
        let steps = steps(&mut start(&instance, &Default::default()));
        let is_refusal = |step: &serde_json::Value| step["kind"] == "refused" || step["kind"] == "skipped";
        prop_assert!(steps.windows(4).all(|four| !four.iter().all(is_refusal)));
    }
}

#[test]
fn every_pair_is_accounted_for() {
    let steps = steps(&mut start(&example("sunflower").unwrap(), &Default::default()));
    let counted: u64 =
        steps.iter().map(|step| step["count"].as_u64().unwrap_or(u64::from(step["pair"].is_object()))).sum();
    assert_eq!((counted, &steps[0]["pairs"]), (60 * 59 / 2, &json!(1770)));
}

#[test]
fn a_step_carries_the_numbers_of_its_formula() {
    let instance = from_json(
        json!({ "problem": "cvrp", "x": [0, 3, 3], "y": [0, 4, 0], "demands": [0, 2, 6], "capacity": 7 }),
    );
    let refusal = &steps(&mut start(&instance, &options("clarke-wright", "lambda=0.5 mu=2 nu=1")))[1];
    assert_eq!(refusal["pair"]["score"], json!(5 + 3 - 2 + 2 * 2 + 8 / 4));
    assert_eq!(refusal["pair"]["saving"], json!(4));
    assert_eq!(refusal["refusal"], json!({ "reason": "capacity", "loads": [2, 6], "capacity": 7 }));
}

#[test]
fn esau_williams_stops_at_the_bin_packing_bound() {
    let pairs =
        json!({ "problem": "cmst", "x": [0, 9, 9, 9, 9, 9, 9], "y": [0, 0, 1, 4, 5, 8, 9], "capacity": 2 });
    let steps = steps(&mut start(&from_json(pairs), &Default::default()));
    let stop = &steps[steps.len() - 2];
    assert_eq!((&stop["kind"], &stop["groups"]), (&json!("bound-reached"), &json!(3)));
}

#[test]
fn fractional_demands_fill_a_vehicle_exactly() {
    let instance = from_json(
        json!({ "problem": "cvrp", "x": [0, 9, 9], "y": [0, 0, 1], "demands": [0, 0.1, 0.2], "capacity": 0.3 }),
    );
    assert_eq!(solve(&instance, "clarke-wright", "").solution.routes().unwrap().len(), 1);
}

#[test]
fn neighbour_lists_still_end_in_one_tour() {
    let instance = generate("tsp", "nodes=1600 layout=clustered");
    assert!(solve(&instance, "clarke-wright", "").cost < 1.3 * 0.7124 * (1600.0_f64 * 100.0 * 100.0).sqrt());
}
