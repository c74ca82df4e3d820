use crate::{data, support::*};
use branchline_core::{
    Link, Run,
    experiment::{Attempt, Experiment, Record, Study, papers},
    library, to_json,
};
use serde_json::{Value, json};

fn experiment(mut fields: Value) -> Experiment {
    (fields["experiment"], fields["problem"]) = (json!(1), json!("cvrp"));
    Experiment::parse(fields.to_string().as_bytes()).unwrap()
}

fn plan(fields: Value) -> Study {
    Study::plan(experiment(fields), &()).unwrap()
}

/// Takes all the tasks that there are, and finishes them last first.
fn work(study: &mut Study) -> Vec<Record> {
    let mut records = Vec::new();
    loop {
        let tasks: Vec<_> = std::iter::from_fn(|| study.take()).collect();
        if tasks.is_empty() {
            return records;
        }
        for task in tasks.into_iter().rev() {
            records.push(Attempt::start(task, || 0.0).work_for(1.0).unwrap());
            study.add(records.last().unwrap().clone());
        }
    }
}

fn comparison() -> Value {
    json!({ "title": "a_b & =c", "seeds": 2, "evaluations": 300,
        "rows": [{ "name": "=small", "generate": { "nodes": 25 }, "count": 8 }],
        "columns": [{ "run": {}, "measure": "cost", "sweep": { "lambda": [1, 0.1] } }, { "run": { "solver": "best" } }] })
}

fn tuning(tuners: Value) -> Value {
    json!({ "rows": [{ "name": "family", "generate": { "nodes": 30 }, "count": 40 }],
        "tune": { "run": { "params": { "lambda": 0.1 } }, "vary": { "lambda": [0, 2], "mu": [0, 2], "nu": [0, 2] }, "runs": 900, "tuners": tuners } })
}

#[test]
fn a_cell_is_the_mean_of_plain_runs() {
    let mut study = plan(comparison());
    // A solver that draws nothing runs once for all seeds.
    assert_eq!(work(&mut study).len(), 8 * (1 + 1 + 2));
    let report = study.report();
    let costs = (1..=8).map(|seed| {
        solve(&generate("cvrp", &format!("nodes=25 seed={seed}")), "clarke-wright", "lambda=0.1").cost
    });
    assert!(is_close(report.rows[0].cells[1].mean.unwrap(), mean(costs)));
    assert_eq!(
        (report.done, report.total, report.columns[1].name.as_str()),
        (48, 48, "clarke-wright lambda=0.1")
    );
    let duel = report.duels.iter().find(|duel| duel.columns == [2, 1]).unwrap();
    assert_eq!((duel.score, duel.test.p, duel.significant), ([8, 0, 0], 2.0 / 256.0, true));
    assert_eq!(report.series[2].profile.last(), Some(&[0.0, 1.0]));
    assert!(is_close(
        report.series[2].by_evaluations.last().unwrap()[1],
        report.rows[0].cells[2].mean.unwrap()
    ));
}

#[test]
fn a_run_that_every_seed_repeats_counts_once() {
    // The third column takes a seed, and draws nothing with these settings.
    let mut study = plan(json!({ "seeds": 30, "rows": [{ "name": "one", "generate": { "nodes": 25 } }],
        "columns": [{ "run": {}, "sweep": { "lambda": [1, 0.1] } },
            { "run": { "solver": "savings-tuned", "evaluations": 2 } },
            { "run": { "solver": "multistart", "evaluations": 2 } }] }));
    work(&mut study);
    let report = study.report();
    assert_eq!(report.duels.len(), 6);
    for duel in &report.duels {
        let pairs = if duel.columns.contains(&3) { 30 } else { 1 };
        assert_eq!(duel.score.iter().sum::<usize>(), pairs, "{duel:?}");
        assert!(pairs > 1 || (duel.test.p == 1.0 && !duel.verdict.contains("seeds")), "{duel:?}");
    }
    assert!(report.friedman.is_none());
}

#[test]
fn restarts_stop_where_the_target_is_cheapest() {
    let mut study = plan(json!({ "seeds": 10, "rows": [{ "name": "one", "generate": { "nodes": 5 } }],
        "columns": [{ "run": { "solver": "multistart" }, "sweep": { "range": [1, 2] } }] }));
    // Five runs of twenty end at 100, all in the first column: two by 10 evaluations, and three by 1,000.
    let tasks: Vec<_> = std::iter::from_fn(|| study.take()).collect();
    for (run, task) in tasks.iter().enumerate() {
        let [early, cost] = [2, 5].map(|successes| if run < successes { 100.0 } else { 120.0 });
        let record = json!({ "key": task.key, "cost": cost, "evaluations": 1_000, "seconds": 2.0,
            "curve": [[10, 0.5, early], [1_000, 2.0, cost]] });
        study.add(serde_json::from_value(record).unwrap());
    }
    let report = study.report();
    let [first, second] = [&report.restarts[0], &report.restarts[1]];
    // With p = 0.2, 11 runs of 10 evaluations. With p = 0.5, it would be 4 of 1,000.
    assert_eq!((first.target, first.evaluations, first.seconds), (25, Some(10.0), Some(5.5)));
    assert_eq!(first.factors, [11.0, 14.0, 21.0].map(Some));
    assert_eq!((first.reached, second.reached, second.factors), (1, 0, [None; 3]));
    assert!(report.to_markdown().contains("Multi-start factor"));
}

#[test]
fn a_random_factorial_design_has_the_even_one_s_shape_and_other_levels() {
    let mut fields = tuning(json!(["factorial-race", "random-factorial-race"]));
    (fields["tune"]["runs"], fields["rows"][0]["count"]) = (json!(270), json!(4));
    let mut study = plan(fields);
    work(&mut study);
    let tuners = serde_json::to_value(study.report().tuners).unwrap();
    let runners = |tuner: usize| tuners[tuner]["heats"][0]["runners"].as_array().unwrap();
    assert_eq!([0, 1].map(|tuner| runners(tuner).len()), [27, 27]);
    for key in ["lambda", "mu", "nu"] {
        let [even, drawn] = [0, 1].map(|tuner| {
            let levels = runners(tuner).iter().map(|runner| runner["params"][key].to_string());
            levels.collect::<std::collections::BTreeSet<_>>()
        });
        assert!(even.len() == 3 && drawn.len() == 3 && even.is_disjoint(&drawn), "{even:?} {drawn:?}");
    }
}

#[test]
fn the_fleet_gap_leaves_out_the_runs_with_another_number_of_routes() {
    let mut study = plan(json!({ "seeds": 3,
        "rows": [{ "name": "one", "generate": { "nodes": 5 }, "routes": { "one, instance 1": 4 } }],
        "columns": [{ "run": { "solver": "multistart" }, "measure": "fleet-gap" }] }));
    for (cost, routes) in [(90, 5), (150, 4), (125, 4)] {
        let record =
            json!({ "key": study.take().unwrap().key, "cost": cost, "routes": routes, "bestKnown": 100 });
        study.add(serde_json::from_value(record).unwrap());
    }
    let cell = &study.report().rows[0].cells[0];
    assert_eq!((cell.mean, cell.best), (Some(37.5), Some(25.0)));
}

#[test]
fn each_run_replays_from_its_link() {
    let mut study = plan(comparison());
    work(&mut study);
    for run in study.runs(0, 2) {
        let link = Link::parse(&study.link(&run.key).unwrap()).unwrap();
        assert_eq!(
            Some(Run::start(&link.instance, &link.options, || 0.0).unwrap().finish().unwrap().cost),
            run.cost
        );
    }
}

#[test]
fn shards_share_no_run_and_merge_to_the_whole() {
    let (mut whole, mut merged, mut runs) = (plan(comparison()), plan(comparison()), 0);
    for part in 1..=3 {
        let mut shard = plan(comparison());
        shard.shard(part, 3).unwrap();
        for record in work(&mut shard) {
            runs += 1;
            merged.add(record);
        }
    }
    assert_eq!(runs, work(&mut whole).len());
    assert_eq!(to_json(&merged.report()), to_json(&whole.report()));
}

#[test]
fn a_failed_run_leaves_the_rest() {
    let mut fields = comparison();
    fields["rows"].as_array_mut().unwrap().push(json!({ "name": "lost", "path": "nowhere.vrp" }));
    let mut study = plan(fields);
    work(&mut study);
    let report = study.report();
    assert_eq!((report.failed, report.rows[0].cells[2].runs), (6, 16));
    assert!(report.failures[0].contains("nowhere.vrp"));
}

#[test]
fn names_stay_text_in_exports() {
    let mut study = plan(comparison());
    work(&mut study);
    assert!(study.to_csv().lines().nth(1).unwrap().starts_with("'=small,\"'=small, instance 1\","));
    assert!(study.report().to_markdown().starts_with("a\\_b \\& =c"));
    assert!(study.report().to_latex().contains("a\\_b \\& =c"));
}

#[test]
fn an_experiment_is_a_link() {
    let original = experiment(comparison());
    let address = format!("https://example.org/#{}", original.to_fragment().unwrap());
    assert_eq!(Experiment::parse(address.as_bytes()).unwrap(), original);
    assert!(
        Experiment::parse(&address.as_bytes()[..address.len() - 20]).unwrap_err().cause.contains("cut off")
    );
    assert!(Link::parse(&address).unwrap_err().cause.contains("experiment"));
}

#[test]
fn faulty_definitions_are_refused() {
    for (pointer, value, cause) in [
        ("/seeds", json!(0), "seeds"),
        ("/rows/0/count", json!(4_000_000_000_u32), "more than"),
        ("/rows/0", json!({ "name": "up", "path": "a/../../b" }), "leaves the data folder"),
        ("/columns/0/sweep/lambda", json!([9]), "lambda"),
        ("/columns/0/sweep/lambda", json!([]), "sweep"),
        ("/columns", json!([]), "incomplete"),
    ] {
        let mut fields = comparison();
        *fields.pointer_mut(pointer).unwrap() = value;
        assert!(Study::plan(experiment(fields), &()).err().unwrap().cause.contains(cause), "{pointer}");
    }
}

#[test]
fn tuners_keep_their_budget_and_mend_a_poor_setting_for_other_instances() {
    let mut study =
        plan(tuning(json!(["iterated-race", "random-race", "factorial-race", "grid", "queen-mother"])));
    work(&mut study);
    let report = study.report();
    assert_eq!((report.done, report.rows[0].instances), (report.total, 20));
    assert!(
        report.tuners.iter().all(|tuner| (450..=900).contains(&tuner.runs)),
        "{:?}",
        report.tuners.iter().map(|tuner| tuner.runs)
    );
    assert!(report.tuners[0].heats.len() >= 5);
    assert!(report.tuners[1].heats[0].runners.iter().any(|runner| runner.is_out));
    assert!(study.runs(0, 0).iter().all(|run| run.instance.ends_with(['0', '2', '4', '6', '8'])));
    let means: Vec<_> = report.rows[0].cells.iter().map(|cell| cell.mean.unwrap()).collect();
    assert!(means[1..].iter().all(|tuned| 3.0 * tuned < means[0]), "{means:?}");
}

#[test]
fn a_tuning_resumes_from_any_part_of_its_records() {
    let mut whole = plan(tuning(json!(["iterated-race"])));
    let records = work(&mut whole);
    let mut resumed = plan(tuning(json!(["iterated-race"])));
    records[..records.len() / 2].iter().for_each(|record| resumed.add(record.clone()));
    assert_eq!(work(&mut resumed).len(), records.len().div_ceil(2));
    assert_eq!(to_json(&resumed.report()), to_json(&whole.report()));
}

fn maximising(problem: &str, mut fields: Value) -> Study {
    (fields["experiment"], fields["problem"]) = (json!(1), json!(problem));
    let mut study = Study::plan(Experiment::parse(fields.to_string().as_bytes()).unwrap(), &()).unwrap();
    work(&mut study);
    study
}

#[test]
fn the_higher_hypervolume_wins_a_study_and_its_late_digits_are_shown() {
    let columns = [("sms-emoa", "cost"), ("relay", "cost"), ("relay", "gap")]
        .map(|(solver, measure)| json!({ "name": format!("{solver} {measure}"), "measure": measure, "run": { "solver": solver } }));
    let rows = json!([{ "name": "curved", "generate": {} }]);
    let report =
        maximising("pareto", json!({ "seeds": 10, "evaluations": 2_000, "rows": rows, "columns": columns }))
            .report();
    let [evolved, relayed, gap] = [0, 1, 2].map(|column| &report.rows[0].cells[column]);
    assert!(evolved.mean < relayed.mean && relayed.mean < relayed.best && gap.best < gap.mean);
    assert!((gap.mean.unwrap() - 100.0 * (1.0 - relayed.mean.unwrap() / 0.8013864463)).abs() < 1e-7);
    assert_eq!((report.columns[2].unit, report.excess), ("% below best known", "% below the best"));
    assert!(report.duels.iter().any(|duel| duel.verdict.starts_with("relay cost is better than sms")));
    assert_eq!(report.series[1].profile.last(), Some(&[0.0, 1.0]));
    assert!(report.series[0].by_evaluations.is_sorted_by(|a, b| a[1] >= b[1]));
    assert!(report.to_markdown().contains(&format!("{:.8}", relayed.mean.unwrap())));
}

#[test]
fn a_tuner_chooses_the_longer_subsequences() {
    let rows = json!([{ "name": "copies", "generate": { "length": 80, "strings": 8 }, "count": 12 }]);
    let tune = json!({ "run": { "solver": "best" }, "vary": { "width": [1, 12] }, "runs": 60, "tuners": ["random-race"] });
    let report = maximising("lcs", json!({ "evaluations": 1, "rows": rows, "tune": tune })).report();
    assert_ne!(report.tuners[0].winner.as_ref().unwrap().get("width"), Some(&1.0.into()));
}

#[test]
fn the_papers_tables_need_only_the_library() {
    for paper in papers().unwrap() {
        assert!(
            paper.full.files(library::list).iter().all(|path| library::find(path).is_ok()),
            "{}",
            paper.id
        );
        assert!(Study::plan(paper.quick, &()).unwrap().progress().1 > 0);
    }
}

#[test]
fn the_library_has_the_hashes_and_addresses_of_the_data() {
    let Some(folder) = data::folder() else { return };
    let manifests = ["routing/MANIFEST.tsv", "trees/MANIFEST.csv", "proceedings/MANIFEST.tsv"]
        .map(|name| std::fs::read_to_string(folder.join(name)).unwrap());
    let pinned = manifests.concat().replace(",\"", "/").replace(['\t', ','], "/");
    for file in library::sets().into_iter().flat_map(|set| set.files) {
        let mut bytes = std::fs::read(folder.join(&file.path)).unwrap();
        assert!(
            file.verify(&bytes).is_ok() && pinned.contains(&file.pinned.replace(',', "/")),
            "{}",
            file.path
        );
        bytes.push(b' ');
        assert!(file.verify(&bytes).unwrap_err().cause.contains("hash"));
    }
}
