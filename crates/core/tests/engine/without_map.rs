//! What holds for every problem that has no map.

use crate::support::*;
use branchline_core::{
    GALLERY, Instance, Sense, Solution, catalogue::PROBLEMS, example, read, to_json, write_table,
};
use serde_json::json;

fn examples() -> impl Iterator<Item = Instance> {
    GALLERY.iter().map(|entry| example(entry.id).unwrap()).filter(|instance| !instance.problem().has_map())
}

#[test]
fn the_plain_form_is_read_back() {
    for instance in examples() {
        let text = write_table(&instance).unwrap();
        let again = read(text.as_bytes(), &flags(json!({ "problem": instance.problem().id }))).unwrap();
        assert_eq!(again.fingerprint(), instance.fingerprint(), "{text}");
        assert_eq!(write_table(&again).unwrap(), text);
    }
}

#[test]
fn an_instance_of_another_sort_is_refused_by_name() {
    for own in PROBLEMS {
        let instance = sample(own, "nodes=5");
        for other in PROBLEMS.iter().filter(|other| other.id != own.id && !(own.has_map() && other.has_map()))
        {
            let error = instance.with(&flags(json!({ "problem": other.id }))).unwrap_err();
            assert!(error.cause.contains(&format!("the problem {} cannot use", other.id)), "{error}");
        }
    }
}

#[test]
fn a_solution_is_read_back_and_one_of_another_form_is_infeasible() {
    let solved = |instance: &Instance| {
        start(instance, &limited(instance.problem().solvers[0].id, "", 50)).finish().unwrap().solution
    };
    let solutions: Vec<Solution> =
        PROBLEMS.iter().map(|problem| solved(&sample(problem, "nodes=5"))).collect();
    for (own, problem) in PROBLEMS.iter().enumerate() {
        let instance = sample(problem, "nodes=5");
        for (other, solution) in solutions.iter().enumerate() {
            if problem.has_map() && PROBLEMS[other].has_map() {
                continue;
            }
            let file = to_json(solution);
            assert!(branchline_core::is_solution(file.as_bytes()), "{file}");
            let read = branchline_core::read_solution(file.as_bytes(), &instance).unwrap().solution;
            assert_eq!(instance.appraise(read).verdict.feasible, own == other, "{} {file}", problem.id);
        }
    }
}

#[test]
fn nothing_is_allocated_for_a_count_that_is_too_large() {
    let mut document = serde_json::to_value(example("curved-front").unwrap().document()).unwrap();
    document["functions"]["points"] = u32::MAX.into();
    let table = "name,demand\nA,1";
    for given in [json!({}), json!({ "join": table }), json!({ "problem": "tsp", "depot": "A" })] {
        assert!(read(document.to_string().as_bytes(), &flags(given)).is_err());
    }
}

#[test]
fn a_gap_is_positive_for_the_worse_cost_in_either_sense() {
    assert!(is_close(Sense::Minimise.gap(110.0, 100.0), 10.0));
    assert!(is_close(Sense::Maximise.gap(90.0, 100.0), 10.0));
    assert!(is_close(Sense::Maximise.gap(110.0, 100.0), -10.0));
    assert_eq!([0.0, 2.0].map(|cost| Sense::Minimise.gap(cost, 0.0)), [0.0, 200.0]);
}
