//! The rank tests against SciPy's values, which `rank-tests.json` holds with their samples.

use branchline_core::statistics::{Friedman, holm, wilcoxon};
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
