//! The rank tests against SciPy's values, which `rank-tests.json` holds with their samples.

use branchline_core::statistics::{Friedman, holm, multi_start_factor, wilcoxon};
use serde_json::{Value, from_value};

fn samples(test: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../fixtures/rank-tests.json")).unwrap();
    all[test].as_array().unwrap().clone()
}

fn assert_agrees(ours: f64, theirs: &Value) {
    assert!((ours / theirs.as_f64().unwrap() - 1.0).abs() < 1e-8, "{ours} against {theirs}");
}

#[test]
fn wilcoxon_agrees_with_scipy() {
    for sample in samples("wilcoxon") {
        let test = wilcoxon(&from_value::<Vec<f64>>(sample["differences"].clone()).unwrap());
        assert_eq!(test.statistic, sample["statistic"]);
        assert_agrees(test.p, &sample["p"]);
    }
    assert_eq!((wilcoxon(&[]).p, wilcoxon(&[0.0; 9]).p), (1.0, 1.0));
}

#[test]
fn friedman_agrees_with_scipy() {
    for sample in samples("friedman") {
        let friedman = Friedman::of(&from_value::<Vec<Vec<f64>>>(sample["blocks"].clone()).unwrap());
        assert_agrees(friedman.test.statistic, &sample["statistic"]);
        assert_agrees(friedman.test.p, &sample["p"]);
        assert_agrees(
            friedman.p_of(friedman.rank_sums[0] - friedman.rank_sums[2]),
            &sample["firstAgainstThird"],
        );
    }
    assert_eq!(Friedman::of(&vec![vec![2.0; 3]; 4]).test.p, 1.0);
}

#[test]
fn holm_steps_down() {
    assert_eq!(holm(&[0.25, 0.0625, 0.75, 0.3125]), [0.75, 0.25, 0.75, 0.75]);
}

#[test]
fn the_multi_start_factor_is_the_fewest_runs_that_are_sure_enough() {
    for (successes, accuracy) in (1..=30).flat_map(|runs| [0.9, 0.95, 0.99].map(|level| (runs, level))) {
        let chance = f64::from(successes) / 30.0;
        let counted = (1..).find(|&runs| 1.0 - (1.0 - chance).powi(runs) >= accuracy - 1e-12).unwrap();
        assert_eq!(multi_start_factor(chance, accuracy), f64::from(counted), "{chance} {accuracy}");
    }
    // The time-window paper's table 4 has 9 and 12 runs, and 17 and 21.
    let factors = [7.0, 4.0].map(|runs| [0.9, 0.95].map(|level| multi_start_factor(runs / 30.0, level)));
    assert_eq!(factors, [[9.0, 12.0], [17.0, 21.0]]);
    assert_eq!(multi_start_factor(0.0, 0.9), f64::INFINITY);
}
