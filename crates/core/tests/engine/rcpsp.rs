//! Project scheduling, against a naive serial scheme and the enumeration of all activity lists.

use crate::{data, support::*};
use branchline_core::{Instance, Solution, example, read, write_table};
use serde_json::json;

const SOLVERS: [&str; 4] = ["serial-schedule", "remove-and-reinsert", "tabu-search", "best"];

/// Tries each start in turn, and adds up the demands at each time.
fn naive_starts(instance: &Instance, list: &[usize]) -> Vec<Option<usize>> {
    let project = instance.document().project.as_ref().unwrap();
    let mut starts = vec![None; project.durations.len()];
    for &activity in list {
        let end = |other: usize| starts[other].map_or(0, |start| start + project.durations[other]);
        let fits = |time: usize| {
            let running =
                || (0..starts.len()).filter(|&other| starts[other] <= Some(time) && time < end(other));
            project.capacities.iter().enumerate().all(|(resource, &capacity)| {
                running().chain([activity]).map(|other| project.demands[other][resource]).sum::<usize>()
                    <= capacity
            })
        };
        let ready = project.predecessors[activity].iter().map(|&other| end(other)).max().unwrap_or(0);
        let start = (ready..usize::MAX).find(|&start| (start..start + project.durations[activity]).all(fits));
        starts[activity] = start;
    }
    starts
}

fn makespan(instance: &Instance, list: &[usize]) -> f64 {
    instance.check(&Solution::Starts { starts: naive_starts(instance, list) }).cost
}

fn optimum(instance: &Instance, list: &[usize]) -> f64 {
    let predecessors = &instance.document().project.as_ref().unwrap().predecessors;
    let is_eligible =
        |&next: &usize| !list.contains(&next) && predecessors[next].iter().all(|other| list.contains(other));
    let longer =
        (0..instance.nodes()).filter(is_eligible).map(|next| optimum(instance, &[list, &[next]].concat()));
    longer.reduce(f64::min).unwrap_or_else(|| makespan(instance, list))
}

fn refusal(text: &str) -> String {
    read(text.as_bytes(), &flags(json!({ "problem": "rcpsp" }))).unwrap_err().to_string()
}

#[test]
fn the_serial_scheme_starts_each_activity_as_early_as_it_can() {
    for (resources, rule) in [(0, "shortest"), (1, "random"), (4, "longest-chain"), (9, "most-successors")] {
        let instance = generate("rcpsp", &format!("activities=25 resources={resources}"));
        let mut run = start(&instance, &options("serial-schedule", &format!("rule={rule}")));
        let list: Vec<_> =
            steps(&mut run).iter().filter_map(|step| Some(step["activity"].as_u64()? as usize)).collect();
        assert_eq!(run.solution(), Solution::Starts { starts: naive_starts(&instance, &list) });
    }
}

#[test]
fn every_search_finds_the_optimum_of_small_projects() {
    let mut beaten = 0;
    for seed in 1..=6 {
        let instance = generate("rcpsp", &format!("activities=7 resources={seed} capacity=14 seed={seed}"));
        let least = optimum(&instance, &[]);
        beaten += usize::from(least < solve(&instance, "serial-schedule", "rule=shortest").cost);
        for solver in &SOLVERS[1..] {
            let outcome = start(&instance, &limited(solver, "", 2_000)).finish().unwrap();
            assert!(outcome.cost == least && outcome.lower_bound <= Some(least), "{solver} {seed}");
        }
    }
    assert!(beaten > 1);
}

#[test]
fn best_proves_small_projects_optimal() {
    for seed in 1..=5 {
        let instance = generate("rcpsp", &format!("activities=7 resources=5 capacity=15 seed={seed}"));
        let outcome = solve(&instance, "best", "");
        assert!(outcome.optimal && outcome.cost == optimum(&instance, &[]), "{seed}");
    }
    // Breeding seldom gets below 86 here, so it is the enumeration that has to find the published optimum.
    let Some(folder) = data::folder() else { return };
    let instance = data::open(&folder.join("proceedings/rcpsp/j30/j3029_1.sm"), &Default::default());
    let outcome = start(&instance, &limited("best", "", 1_500_000)).finish().unwrap();
    assert_eq!((outcome.cost, outcome.optimal), (85.0, true));
}

#[test]
fn every_place_of_a_reinsertion_has_the_makespan_of_its_own_list() {
    let instance = generate("rcpsp", "activities=20");
    for seed in 1..=12 {
        let mut options = options("remove-and-reinsert", "removed=1");
        options.seed = Some(seed);
        let mut run = start(&instance, &options);
        let list: Vec<usize> =
            serde_json::from_value(json!(run.next().unwrap().fact)["list"].take()).unwrap();
        run.next();
        let fact = json!(run.inside(&[]).unwrap().nth(1).unwrap().fact);
        let activity = fact["activity"].as_u64().unwrap() as usize;
        for offer in fact["offers"].as_array().unwrap() {
            for place in offer["first"].as_u64().unwrap()..=offer["last"].as_u64().unwrap() {
                let mut moved: Vec<_> = list.iter().copied().filter(|&other| other != activity).collect();
                moved.insert(place as usize, activity);
                assert_eq!(Some(makespan(&instance, &moved)), offer["makespan"].as_f64());
            }
        }
    }
}

#[test]
fn a_moved_pair_rests_for_its_tenure_unless_it_sets_a_record() {
    let steps = steps(&mut start(&generate("rcpsp", "activities=12"), &limited("tabu-search", "", 6_000)));
    let made: Vec<_> = steps.iter().filter(|step| step["shift"].is_object()).collect();
    let pair = |shift: &serde_json::Value| {
        ["activity", "past"].map(|key| 1 << shift[key].as_u64().unwrap()).iter().sum::<u32>()
    };
    assert!(made.len() > 40);
    for (index, step) in made.iter().enumerate() {
        let until = step["iteration"].as_u64().unwrap() + step["tenure"].as_u64().unwrap();
        for later in made[index + 1..].iter().take_while(|later| later["iteration"].as_u64() <= Some(until)) {
            assert!(pair(&later["shift"]) != pair(&step["shift"]) || later["gain"] != 0);
        }
    }
}

#[test]
fn the_checker_names_each_broken_rule() {
    let instance = parse(
        "task;Duration;Predecessors;Crew\r\nDig out;2;-;2\r\nPour;3;Dig out;1\r\nFence;1;;2\r\nCapacity;3\r\n",
    );
    let violations =
        |starts: [Option<usize>; 3]| instance.check(&Solution::Starts { starts: starts.to_vec() }).violations;
    assert_eq!(violations([0, 2, 2].map(Some)), [""; 0]);
    assert_eq!(
        violations([0, 1, 4].map(Some)),
        ["Activity Pour starts at 1, but its predecessor Dig out ends at 2."]
    );
    assert_eq!(violations([0, 2, 1].map(Some)), ["At time 1, 4 of Crew are in use, and there are 3."]);
    assert_eq!(violations([Some(0), Some(2), None]), ["Activity Fence has no start."]);
    assert_eq!(violations([0, 2, usize::MAX].map(Some)).len(), 1);
}

#[test]
fn degenerate_projects_are_solved() {
    for (rows, cost) in
        [("A,0,", 0.0), ("A,3,", 3.0), ("A,3,\nB,0,A\nC,2,B", 5.0), ("A,0,B\nB,0,\nC,4,", 4.0)]
    {
        let instance = parse(&format!("activity,duration,predecessors\n{rows}"));
        for solver in SOLVERS {
            assert_eq!(start(&instance, &limited(solver, "", 99)).finish().unwrap().cost, cost, "{solver}");
        }
    }
}

#[test]
fn the_forms_of_one_project_agree_and_odd_names_are_read_back() {
    let table = parse(
        "id\tduration\tsuccessors\tR1\n1\t0\t2 3\t0\n2\t4\t4\t2\n3\t1\t4\t1\n4\t0\t\t0\ncapacity\t\t\t2",
    );
    assert_eq!(parse("4 1\n2\n0 0 2 2 3\n4 2 1 4\n1 1 1 4\n0 0 0").fingerprint(), table.fingerprint());
    let mut document = example("dinner-party").unwrap().document().clone();
    document.labels[..3].clone_from_slice(&["=1+1", "Mix, then knead", "a \"3\" pan"].map(String::from));
    let text = write_table(&Instance::new(document.clone()).unwrap()).unwrap();
    assert!(text.contains("\n'=1+1,"));
    assert_eq!(
        (&parse(&text).document().labels, &parse(&text).document().project),
        (&document.labels, &document.project)
    );
}

#[test]
fn bad_projects_are_refused_with_their_cause() {
    for (rows, cause) in [
        ("A,1,B,1\nB,1,A,1\ncapacity,2", "\"A\" waits for \"B\" waits for \"A\""),
        ("A,1,Z,1\ncapacity,2", "Line 2: There is no activity \"Z\""),
        ("A,1,,3\ncapacity,2", "needs 3 of \"crew\", whose capacity is 2"),
        ("A,1,,1", "0 capacities for 1 resources"),
        ("A,1.5,,1\ncapacity,2", "Line 2: The duration 1.5 is not a whole number"),
        ("A,1,,1,7\ncapacity,2", "Line 2: The row has more cells"),
        ("A,999999999,,1\ncapacity,2", "The durations add up"),
    ] {
        let message = refusal(&format!("activity,duration,predecessors,crew\n{rows}"));
        assert!(message.contains(cause), "{message}");
    }
    assert!(refusal("999999999 1\n2").contains("at most 500"));
    assert!(refusal("2 1\n2\n0 0 1 9").starts_with("Line 3: There is no activity 9"));
}

#[test]
fn the_benchmarks_are_recognised_and_the_searches_come_close() {
    let Some(folder) = data::folder() else { return };
    let all = data::projects(&folder);
    for benchmark in &all {
        assert_eq!(
            benchmark.open().best_known().map(|known| known.cost),
            Some(benchmark.cost),
            "{}",
            benchmark.name
        );
    }
    // The optimum is 80. With far more evaluations, the paper's means are 81.9 and 84.6.
    let instance = all.iter().find(|benchmark| benchmark.name == "j605_3").unwrap().open();
    for (solver, evaluations, most) in
        [("remove-and-reinsert", 60_000, 84.0), ("tabu-search", 200_000, 88.0), ("best", 30_000, 83.0)]
    {
        let cost = start(&instance, &limited(solver, "", evaluations)).finish().unwrap().cost;
        assert!(cost <= most && most < solve(&instance, "serial-schedule", "").cost, "{solver} {cost}");
    }
}
