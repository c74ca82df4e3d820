//! Common subsequences, against enumeration and the paper.

use crate::{data, support::*};
use branchline_core::{Instance, Solution, example, read, write_table};
use proptest::prelude::*;
use serde_json::{Value, json};

fn of(strings: &[String]) -> Instance {
    from_json(json!({ "problem": "lcs", "strings": strings }))
}

fn rest<'a>(string: &'a str, letters: &str) -> Option<&'a str> {
    letters.chars().try_fold(string, |rest, letter| Some(rest.split_once(letter)?.1))
}

/// Over every subset of the first string's letters.
fn optimum(strings: &[String]) -> f64 {
    let subset = |mask: u32| strings[0].chars().enumerate().filter(move |(place, _)| mask >> place & 1 == 1);
    let all =
        (0..1 << strings[0].len()).map(|mask| subset(mask).map(|(_, letter)| letter).collect::<String>());
    let common = all.filter(|letters| strings.iter().all(|string| rest(string, letters).is_some()));
    common.map(|letters| letters.len()).max().unwrap() as f64
}

fn best_next(strings: &[String]) -> String {
    let mut letters = String::new();
    loop {
        let rests = |letter| {
            strings
                .iter()
                .map(|own| Some(rest(own, &format!("{letters}{letter}"))?.len()))
                .collect::<Option<_>>()
        };
        let offers: Vec<(char, Vec<usize>)> =
            ('a'..='d').filter_map(|letter| Some((letter, rests(letter)?))).collect();
        let is_free =
            |own: &[usize]| !offers.iter().any(|(_, other)| other.iter().zip(own).all(|(a, b)| a > b));
        let free = offers.iter().filter(|(_, own)| is_free(own));
        match free.min_by_key(|(_, own)| std::cmp::Reverse(own.iter().min())) {
            Some(&(letter, _)) => letters.push(letter),
            None => return letters,
        }
    }
}

fn length(instance: &Instance, solver: &str, settings: &str, evaluations: u64) -> f64 {
    start(instance, &limited(solver, settings, evaluations)).finish().unwrap().cost
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn small_cases_agree_with_enumeration(strings in prop::collection::vec("[a-d]{1,10}", 2..5)) {
        let (instance, optimum) = (of(&strings), optimum(&strings));
        prop_assert_eq!(solve(&instance, "greedy", "").solution, Solution::Subsequence { subsequence: best_next(&strings) });
        let best = solve(&instance, "best", "width=1");
        prop_assert_eq!((best.cost, best.optimal), (optimum, true));
        for solver in ["multistart", "probabilistic-beam", "beam-aco"] {
            prop_assert_eq!(length(&instance, solver, "", 600), optimum, "{}", solver);
        }
    }

    #[test]
    fn any_strings_are_written_and_read_back(strings in prop::collection::vec("[a>#=\",;é1]{1,4}|string", 2..4)) {
        let instance = of(&strings);
        let again = read(write_table(&instance).unwrap().as_bytes(), &flags(json!({ "problem": "lcs" }))).unwrap();
        prop_assert_eq!(&again.document().strings, &instance.document().strings);
    }
}

#[test]
fn the_papers_example_has_five_letters_in_common() {
    let instance = example("three-strings").unwrap();
    let check = |letters: &str| instance.check(&Solution::Subsequence { subsequence: letters.to_owned() });
    assert_eq!((solve(&instance, "best", "").cost, check("abcdd").feasible), (5.0, true));
    assert_eq!(check("abcddb").culprits, [0, 1]);
}

/// The order within each pair takes longer runs, and is left to the benchmark.
#[test]
fn the_beams_that_keep_the_highest_bounds_leave_the_random_constructions_behind() {
    let instance = generate("lcs", "strings=10 length=300 letters=24");
    let [parallel, single, beam, ants, best] = [
        ("multistart", "width=10"),
        ("multistart", ""),
        ("probabilistic-beam", ""),
        ("beam-aco", ""),
        ("best", ""),
    ]
    .map(|(solver, settings)| length(&instance, solver, settings, 60_000));
    assert!(2.0 * parallel.max(single) < beam.min(ants) && beam.max(ants) <= best);
}

#[test]
fn the_pheromone_makes_later_searches_longer() {
    let steps =
        steps(&mut start(&example("strangers").unwrap(), &limited("beam-aco", "width=1 mu=1", 20_000)));
    let lengths = |convergence: std::ops::Range<f64>| {
        let is_within = |step: &&Value| {
            step["pheromone"]["convergence"].as_f64().is_some_and(|own| convergence.contains(&own))
        };
        mean(steps.iter().filter(is_within).map(|step| step["length"].as_f64().unwrap()))
    };
    assert!(lengths(0.95..1.1) > lengths(0.0..0.4) + 2.0);
}

#[test]
fn children_are_drawn_by_the_inverse_of_their_rank() {
    // After a, b or c, the shortest rest has 3, 2 or 1 letters.
    let instance = of(&["acxbxx", "cbayyy", "bazzcz"].map(str::to_owned));
    let mut firsts = [0.0; 3];
    for seed in 0..1_100 {
        let mut options = options("multistart", "");
        options.seed = Some(seed);
        let step = serde_json::to_value(start(&instance, &options).next().unwrap()).unwrap();
        firsts[step["tree"]["shown"][0]["rankSum"].as_u64().unwrap() as usize - 1] += 1.0_f64;
    }
    assert!(
        firsts.iter().zip([600.0, 300.0, 200.0]).all(|(found, due)| (found - due).abs() < 50.0),
        "{firsts:?}"
    );
}

#[test]
fn the_pheromone_follows_the_papers_schedule_and_restarts() {
    let steps = steps(&mut start(&example("strangers").unwrap(), &limited("beam-aco", "width=2", 20_000)));
    let updates: Vec<&Value> =
        steps.iter().map(|step| &step["pheromone"]).filter(|own| own.is_object()).collect();
    // The first update moves each value a fifth of the way from a half to 0 or 1.
    assert!((updates[0]["convergence"].as_f64().unwrap() - 0.1 / 0.499).abs() < 1e-5);
    let mut phases: Vec<_> = updates
        .iter()
        .map(|own| [0, 2].map(|at| (3.0 * own["weights"][at].as_f64().unwrap()).round()))
        .collect();
    let restart = updates.iter().position(|own| own["restarts"] == true).unwrap();
    assert_eq!((phases[0], phases[restart], phases[restart + 1]), ([3.0, 0.0], [0.0, 3.0], [3.0, 0.0]));
    phases.truncate(restart);
    assert!([[2.0, 0.0], [1.0, 0.0], [0.0, 0.0]].iter().all(|phase| phases.contains(phase)));
}

#[test]
fn files_are_recognised_by_their_content() {
    for (text, labels) in [
        ("\u{feff}>rat 1\r\nAC-G\r\nt\r\n\r\n>mouse\r\nAGT*\r\n", &["rat 1", "mouse"][..]),
        ("2\t4\r\n4\tACGT\r\n3\tAGT\r\n", &[]),
        ("Sequence;Name\nACGT;\"rat; brown\"\nAGT;mouse\n", &["rat; brown", "mouse"]),
        ("name,string\nrat,ACGT\nmouse,AGT", &["rat", "mouse"]),
    ] {
        let instance = parse(text);
        assert_eq!(instance.document().strings.as_ref().unwrap().0, ["ACGT", "AGT"], "{text}");
        assert_eq!(instance.document().labels, labels);
    }
    assert_eq!(parse(">a\nAC-G\n>b\nag").info().warnings.len(), 2);
}

#[test]
fn bad_files_are_refused_at_their_line() {
    for (text, line, cause) in [
        (">a\nACGT\n>b\nAC3T", Some(4), "no letter"),
        (">a\nACGT\n>b\n", None, "\"b\" is empty"),
        ("2 4\n4 ACGT\n4 AGT", Some(3), "3 letters, not 4"),
        ("3 4\n4 ACGT\n3 AGT", Some(1), "2 strings, not 3"),
        ("a,ACGT\nAGT", Some(2), "1 cells, not 2"),
        ("ACGT\nAG T", Some(2), "several words"),
        ("ACGT", None, "only one"),
        (&"A\n".repeat(501), Some(501), "more than 500"),
        (&format!("A\n{}", "A".repeat(70_000)), None, "too long"),
    ] {
        let error = read(text.as_bytes(), &flags(json!({ "problem": "lcs" }))).unwrap_err();
        assert!(error.line == line && error.cause.contains(cause), "{error}");
    }
}

#[test]
fn the_benchmarks_are_known_and_best_comes_close() {
    let Some(folder) = data::folder() else { return };
    let mut gaps = Vec::new();
    for (index, benchmark) in data::subsequences(&folder).iter().enumerate() {
        let instance = benchmark.open();
        let known = instance.best_known().unwrap();
        assert_eq!(known.cost, benchmark.cost);
        if index % 12 == 0 {
            gaps.push(known.gap(length(&instance, "best", "width=500", 1)));
        }
    }
    assert!((0.0..2.0).contains(&mean(gaps.clone())), "{gaps:?}");
}
