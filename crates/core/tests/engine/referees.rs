//! Referee assignment, against enumeration.

use crate::support::*;
use branchline_core::{Instance, Run, Solution, example, read, write_table};
use serde_json::{Value, json};

const FILE: &str = "Venue;Game;Start;End;Skills\r\nPark;U10;9:00;11:00;3 1\r\nPark;U12;10:00;12:00;1\r\nPark;U14;12:00;14:00;1\r\nMill;U16;14:00;16:00;1\r\n;;;;\r\n\
    Name;Skill;Target;Max;Plays at;Unavailable\r\nA;3;1;2;;\r\n\"=B, jr\";1;2;3;Park;12:00 - 13:00\r\nC;2;0;1;;\r\nD;1;3;3;;\r\n";

fn solution(referees: &[usize]) -> Solution {
    Solution::Referees { referee_of: referees.iter().copied().map(Some).collect() }
}

/// The least deviation over all assignments, from the rules alone.
fn optimum(instance: &Instance) -> f64 {
    fn least(slots: &[[usize; 4]], [referees, away]: [&[Vec<usize>]; 2], chosen: &mut Vec<usize>) -> usize {
        let Some(&[facility, start, end, skill]) = slots.get(chosen.len()) else {
            let games = |referee| chosen.iter().filter(|&&other| other == referee).count();
            return referees.iter().enumerate().map(|(referee, row)| games(referee).abs_diff(row[1])).sum();
        };
        let mut best = usize::MAX;
        for (referee, row) in referees.iter().enumerate() {
            let own: Vec<_> =
                slots.iter().zip(&*chosen).filter(|pair| *pair.1 == referee).map(|pair| pair.0).collect();
            let is_free =
                own.iter().all(|other| other[0] == facility && (other[2] <= start || end <= other[1]))
                    && away.iter().all(|time| time[0] != referee || time[2] <= start || end <= time[1]);
            if is_free
                && row[0] >= skill
                && own.len() < row[2]
                && row.get(3).is_none_or(|&tie| tie == facility)
            {
                chosen.push(referee);
                best = best.min(least(slots, [referees, away], chosen));
                chosen.pop();
            }
        }
        best
    }
    let league = instance.document().league.as_ref().unwrap();
    let slots = league
        .games
        .iter()
        .flat_map(|game| game[3..].iter().map(|&skill| [game[0], game[1], game[2], skill]));
    least(&slots.collect::<Vec<_>>(), [&league.referees, &league.unavailable], &mut Vec::new()) as f64
}

fn tiny(seed: u64) -> Instance {
    let size = [
        "games=4 crew=2 facilities=2 referees=6",
        "games=8 crew=1 facilities=3 referees=5",
        "games=4 crew=2 facilities=1 referees=5",
        "games=4 crew=1 facilities=1 referees=2",
    ];
    generate("referees", &format!("{} seed={seed}", size[seed as usize % 4]))
}

#[test]
fn the_five_variants_and_best_equal_enumeration() {
    let mut improved = 0;
    for seed in 0..40 {
        let instance = tiny(seed);
        let optimum = optimum(&instance);
        improved += usize::from(solve(&instance, "greedy", "construction=maximum").cost > optimum);
        let variants =
            instance.problem().solvers[1].presets.iter().map(|name| options(name, "iterations=150"));
        for options in variants.chain([
            options("iterated-local-search", "search=joint-mip iterations=30"),
            limited("best", "", 5_000),
        ]) {
            let outcome = start(&instance, &options).finish().unwrap();
            assert_eq!(outcome.cost, optimum, "{seed} {options:?}");
            assert!(outcome.lower_bound.unwrap() <= optimum);
        }
    }
    assert!(improved >= 8, "{improved}");
}

#[test]
fn one_programme_solves_a_single_facility() {
    for seed in 0..30 {
        let instance = generate("referees", &format!("games=4 crew=2 facilities=1 referees=6 seed={seed}"));
        assert_eq!(
            solve(&instance, "iterated-local-search", "construction=maximum iterations=0 nodes=1000").cost,
            optimum(&instance)
        );
    }
}

fn programmes(run: &mut Run, mut visit: impl FnMut(&Value, &Value, &Solution)) {
    while run.next().is_some() {
        let searches: Vec<_> =
            run.inside(&[]).unwrap().filter(|inner| inner.opens).map(|inner| inner.index).collect();
        for index in searches {
            let inner: Vec<_> = run.inside(&[index]).unwrap().collect();
            visit(&json!(inner[0].fact), &json!(inner[1].fact), &inner[1].solution);
        }
    }
}

#[test]
fn a_joint_programme_keeps_each_referee_at_one_facility_and_to_its_node_limit() {
    let instance = generate("referees", "games=10 facilities=2 referees=15 seed=3 targets=keen-novices");
    let (mut tied, mut branched) = (0, 0);
    programmes(
        &mut start(&instance, &options("iterated-local-search", "search=joint-mip iterations=12 nodes=3")),
        |built, solved, answer| {
            assert_eq!(instance.check(answer).violations, [""; 0]);
            assert!(
                solved["nodes"].as_u64() <= Some(3) && solved["after"].as_u64() <= solved["before"].as_u64()
            );
            tied += usize::from(built["ties"] != 0);
            branched += usize::from(solved["nodes"] != 0);
        },
    );
    assert!(tied > 0 && branched > 0, "{tied} {branched}");
}

#[test]
fn each_part_of_the_method_helps() {
    let instance = generate("referees", "games=48 facilities=8 referees=72");
    let cost = |solver, settings| solve(&instance, solver, settings).cost;
    let greedy = cost("greedy", "");
    assert!(greedy < cost("greedy", "construction=maximum"));
    for [once, iterated] in
        [["search=moves iterations=0", "search=moves iterations=150"], ["iterations=0", "iterations=150"]]
    {
        let [once, iterated] = [once, iterated].map(|settings| cost("iterated-local-search", settings));
        assert!(iterated < once && once < greedy, "{iterated} {once} {greedy}");
        assert!(start(&instance, &limited("best", "", 30_000)).finish().unwrap().cost < once);
    }
}

#[test]
fn the_first_two_variants_take_the_same_steps() {
    let instance = example("youth-league").unwrap();
    let [plain, optimised] =
        ["3phase", "opt3phase"].map(|name| steps(&mut start(&instance, &options(name, "iterations=20"))));
    assert!(plain.len() > 10 && plain == optimised);
}

#[test]
fn the_repair_completes_tight_leagues_and_a_long_day_is_searched_in_stretches() {
    for seed in 1..=10 {
        assert!(
            solve(
                &generate("referees", &format!("games=30 facilities=5 referees=25 seed={seed}")),
                "greedy",
                ""
            )
            .feasible
        );
    }
    let instance = generate("referees", "games=30 facilities=1 referees=40");
    assert!(
        solve(&instance, "opt3phase+MIP", "iterations=2").cost
            < solve(&instance, "greedy", "construction=maximum").cost
    );
}

#[test]
fn a_league_without_a_solution_is_told_so() {
    let league = json!({ "facilities": ["A", "B"], "games": [[0, 0, 60, 1], [1, 60, 120, 1]], "referees": [[1, 2, 2]] });
    let instance = from_json(json!({ "problem": "referees", "league": league }));
    for solver in instance.problem().solvers {
        let error = start(&instance, &options(solver.id, "")).finish().unwrap_err();
        assert!(error.cause.contains("found no solution that fills every slot"), "{error}");
    }
}

#[test]
fn the_checker_names_each_broken_rule() {
    let instance = parse(FILE);
    let good = instance.check(&solution(&[0, 1, 2, 0, 3]));
    assert_eq!((good.feasible, good.cost), (true, 5.0));
    for (referees, fault) in [
        ([2, 1, 0, 0, 3], "needs 3"),
        ([0, 1, 1, 0, 3], "two slots at once"),
        ([0, 1, 2, 1, 3], "unavailable"),
        ([0, 1, 2, 2, 3], "may have 1"),
        ([0, 1, 2, 3, 3], "is at Park"),
        ([0, 3, 2, 0, 1], "is at Park"),
        ([0, 1, 2, 0, 4], "no node"),
    ] {
        let violations = instance.check(&solution(&referees)).violations;
        assert!(violations.len() == 1 && violations[0].contains(fault), "{violations:?}");
    }
}

#[test]
fn a_file_keeps_its_names_and_is_safe_in_a_spreadsheet() {
    let instance = parse(FILE);
    let written = write_table(&instance).unwrap();
    assert!(
        written.contains("\"'=B, jr\",1,2,3,Park,12:00-13:00")
            && written.contains("U10,Park,09:00,11:00,3 1"),
        "{written}"
    );
    for text in [written, FILE.replace(';', "\t")] {
        assert_eq!(parse(&text).document(), instance.document());
    }
}

#[test]
fn a_facility_is_the_same_however_it_is_capitalised() {
    let respelt = FILE.replacen("Park", "park.", 1);
    assert_ne!(respelt, FILE);
    assert_eq!(parse(&respelt).fingerprint(), parse(FILE).fingerprint());
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    for (good, bad, cause) in [
        ("9:00;11:00", "9:00;noon", "Line 2: \"noon\" is no time of day."),
        ("9:00;11:00", "9:00;8:00", "Line 2: The end \"8:00\" is not after its start."),
        (";Skills", "", "Line 1: The header has no column \"skills\"."),
        ("3;Park", "3;Lake", "Line 9: No game is at \"Lake\"."),
        ("C;2;0;1;;", "C;2;0;1;;;7", "Line 10: The row has more cells"),
        ("C;2;0", "C;2;4", "Referee \"C\" has a target of 4 but a maximum of 1."),
        ("3 1", "4 1", "No referee of skill 4 or more is available at \"Park\""),
        ("3 1", "1 1 1 1 1 1 1", "There are 10 slots"),
    ] {
        let error = read(FILE.replace(good, bad).as_bytes(), &Default::default()).unwrap_err().to_string();
        assert!(error.starts_with(cause), "{error}");
    }
}
