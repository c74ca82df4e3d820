//! Pareto fronts, against counting, finite differences and optima that are worked out in another way.

use crate::{optimal_fronts, support::*};
use branchline_core::{Instance, Run, Solution, example, read, write_table};
use proptest::prelude::*;
use serde_json::{Value, json};

fn area(instance: &Instance, solver: &str, settings: &str, evaluations: u64) -> f64 {
    start(instance, &limited(solver, settings, evaluations)).finish().unwrap().cost
}

/// The checker measures the points themselves, whatever is stated of them.
fn measure(instance: &Instance, points: &[Vec<f64>]) -> f64 {
    instance
        .check(&Solution::Front { points: points.to_vec(), objectives: vec![vec![0.0; 2]; points.len()] })
        .cost
}

/// The points are their own objectives.
fn plane(points: usize) -> Instance {
    parse(&format!("f1 = x1\nf2 = x2\nbounds = 0 10\nreference = 8 8\npoints = {points}"))
}

fn from(instance: &Instance, solver: &str, settings: &str, points: &[Vec<f64>]) -> Run {
    let mut options = options(solver, settings);
    options.from = Some(Solution::Front { points: points.to_vec(), objectives: points.to_vec() });
    start(instance, &options)
}

fn json_of(step: impl serde::Serialize) -> Value {
    serde_json::to_value(step).unwrap()
}

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn the_hypervolume_is_the_number_of_dominated_cells(points in prop::collection::vec([0..10, 0..10], 1..7)) {
        let cells = (0..64).filter(|cell| points.iter().any(|&[x, y]| x <= cell % 8 && y <= cell / 8)).count() as f64;
        let points: Vec<_> = points.iter().map(|point| point.map(f64::from).to_vec()).collect();
        let instance = plane(points.len());
        prop_assert_eq!(measure(&instance, &points), cells);
        prop_assert_eq!(from(&instance, "gradient", "", &points).next().unwrap().cost, cells);
    }
}

#[test]
fn the_gradient_equals_finite_differences() {
    let tests = ["schaffer", "schaffer alpha=0.5", "zdt1", "zdt2", "zdt3", "zdt4", "zdt6"];
    let tests = tests.map(|name| generate("pareto", &format!("function={name} points=5 variables=3")));
    for instance in
        tests.into_iter().chain([parse("f1 = x1^2 + sin(pi * x2)\nf2 = exp(-x1) + x2\nreference = 3 3")])
    {
        // Far enough for every random point to count.
        let mut document = json_of(instance.document());
        document["functions"]["reference"] = json!([12, 150]);
        let instance = from_json(document);
        let mut run = start(&instance, &options("gradient", "penalty=false"));
        run.nth(1);
        let Solution::Front { points, .. } = run.solution() else { panic!() };
        let step = run.next().unwrap();
        assert!(step.opens);
        // The first stride is 1, so it shows the gradient itself, unless a bound stops it.
        let mut strides = run.inside(&[]).unwrap();
        let tried = strides.next().unwrap();
        let Solution::Front { points: moved, .. } = tried.solution else { panic!() };
        let mut length = 0.0;
        for (point, variable) in
            (0..points.len()).flat_map(|point| (0..points[0].len()).map(move |own| (point, own)))
        {
            let [below, above] = [-1e-7, 1e-7].map(|shift| {
                let mut shifted = points.clone();
                shifted[point][variable] += shift;
                measure(&instance, &shifted)
            });
            let (slope, went) = ((above - below) / 2e-7, moved[point][variable] - points[point][variable]);
            let is_stopped = [0.0, 1.0, 5.0].contains(&moved[point][variable].abs())
                && went / slope > 0.0
                && went / slope < 1.0;
            assert!(is_stopped || (went - slope).abs() < 1e-4, "{instance:?}: {went} against {slope}");
            length += slope * slope;
        }
        let taken = json_of(start(&instance, &options("gradient", "penalty=false")).nth(1));
        assert!((taken["length"].as_f64().unwrap() / length.sqrt() - 1.0).abs() < 1e-6, "{instance:?}");
    }
}

#[test]
fn the_penalty_pulls_a_dominated_point_to_the_nearest_corner() {
    // The corner between the first two is (6, 6), which the third misses by (3, 4).
    let points = [vec![1.0, 6.0], vec![6.0, 1.0], vec![9.0, 10.0]];
    let mut document = json_of(plane(3).document());
    document["functions"]["reference"] = json!([20, 20]);
    let slopes = |points: &[Vec<f64>], settings| {
        let mut run = from(&from_json(document.clone()), "gradient", settings, points);
        let penalty = json_of(run.nth(1))["penalty"].clone();
        (penalty, run.inside(&[]).unwrap().map(|step| json_of(step)["slopes"].clone()).collect::<Vec<_>>())
    };
    assert_eq!(
        slopes(&points, ""),
        (json!(5.0), vec![json!([-14.0, -4.2]), json!([-4.4, -14.0]), json!([-0.6, -0.8])])
    );
    assert_eq!(
        slopes(&points, "penalty=false").1,
        [json!([-14.0, -5.0]), json!([-5.0, -14.0]), json!([0.0, 0.0])]
    );
}

#[test]
fn evolution_discards_the_point_that_adds_least() {
    let instance = example("curved-front").unwrap();
    let (mut run, mut checked) = (start(&instance, &limited("sms-emoa", "ends=false", 500)), 0);
    run.next();
    while run.next().is_some_and(|step| step.opens) {
        let inner: Vec<_> = run.inside(&[]).unwrap().collect();
        let Solution::Front { points, .. } = &inner[0].solution else { panic!() };
        let without = |point: usize| measure(&instance, &[&points[..point], &points[point + 1..]].concat());
        assert!(is_close(inner[2].cost, (0..points.len()).map(without).fold(0.0, f64::max)));
        checked += usize::from(json_of(&inner[1])["layers"] == 1);
    }
    assert!(checked > 50, "{checked}");
}

#[test]
fn the_relay_reaches_the_optima_of_schaffers_problem() {
    let straight = [5, 10, 15].map(|points| {
        (format!("alpha=0.5 points={points}"), f64::from(points) / f64::from(2 * (points + 1)))
    });
    for (settings, optimum) in straight.into_iter().chain([(String::new(), 0.8013864463)]) {
        let instance = generate("pareto", &settings);
        let found = solve(&instance, "relay", "").cost;
        assert!((found - optimum).abs() < 1e-6, "{settings}: {found}");
        assert!(area(&instance, "sms-emoa", "", 2_000) < area(&instance, "relay", "", 2_000), "{settings}");
    }
}

#[test]
fn the_best_known_values_are_the_optima_and_best_reaches_them() {
    for (name, instance, is_straight) in optimal_fronts::instances() {
        let (known, points) = (instance.best_known().unwrap().cost, instance.nodes() as f64);
        let optimum =
            if is_straight { points / (2.0 * points + 2.0) } else { optimal_fronts::optimum(&instance) };
        assert!((known - optimum).abs() < 1e-9, "{name}: {optimum}");
        if !is_straight && name != "ZDT3" {
            let mut run = start(&instance, &options("best", ""));
            let found = run.find(|step| step.cost > known - 1e-6).map_or(run.cost(), |step| step.cost);
            assert!((found - known).abs() < 1e-6, "{name}: {found}");
        }
    }
}

#[test]
fn degenerate_objectives_are_solved() {
    for text in [
        "function = zdt6\npoints = 1\nvariables = 2",
        "f1 = 1\nf2 = 1\nreference = 0 0",
        "f1 = ln(x)\nf2 = 1 / x\nbounds = -1 1\nreference = 9 9\npoints = 2",
    ] {
        for solver in ["sms-emoa", "gradient", "relay", "best"] {
            assert!(area(&parse(text), solver, "", 1_500).is_finite());
        }
    }
}

#[test]
fn settings_are_read_as_text_or_as_a_table() {
    let expected = generate("pareto", "function=zdt1").fingerprint();
    for text in [
        "function = ZDT1",
        "\u{feff}Setting;Value;\r\nfunction;zdt1;\r\nreference;5,0;5\r\n",
        "# ZDT\nfunction,zdt1\nreference,\"(5, 5)\"",
    ] {
        assert_eq!(parse(text).fingerprint(), expected, "{text}");
    }
    let own = parse("f1(x) = max(x1, x3)\nf2(x) = 1 - x1\nreference: 2 2");
    assert_eq!(own.document().functions.as_ref().unwrap().variables, 3);
    assert_eq!(parse(&write_table(&own).unwrap()).fingerprint(), own.fingerprint());
    for (text, line, cause) in [
        ("function = zdt5", None, "no test problem"),
        ("function = zdt1\nalpha = 2", None, "Only Schaffer"),
        ("function = zdt1\npoints = 9999999", None, "9999999"),
        ("function = zdt1\nreference = 1 2 3", Some(2), "not two numbers"),
        ("function = zdt1\npoints = 2\npoints = 3", Some(3), "twice"),
        ("f1 = x\nf2 = 1 - y\nreference = 1 1", Some(2), "\"y\" is unknown"),
        ("f1 = x\nf2 = -x", None, "not clear"),
        ("f1 = x\nf2 = -x\nreference = 1 1\nbounds = 1 1", None, "no room"),
    ] {
        let error = read(text.as_bytes(), &flags(json!({ "problem": "pareto" }))).unwrap_err();
        assert!(error.line == line && error.cause.contains(cause), "{error}");
    }
}
