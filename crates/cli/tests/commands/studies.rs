use crate::terminal::Terminal;

#[test]
fn learnt_vectors_feed_tuned_savings() {
    let terminal = Terminal::new();
    terminal.output("generate --nodes 20 --out first.vrp");
    let tuned = terminal.json("tune first.vrp tiny.vrp --evaluations 600 --out learnt.txt");
    assert_eq!(tuned["learnt"].as_array().unwrap().len(), 5);
    let solved =
        terminal.json("solve first.vrp --solver savings-tuned --set vectors=@learnt.txt --set cubes=0");
    assert_eq!(solved["evaluations"], 6);
}

#[test]
fn bench_prints_ours_beside_the_papers() {
    let terminal = Terminal::new();
    terminal.write("data/routing/cvrp-A/own.vrp", &terminal.output("generate --nodes 20"));
    let cost = |solver| {
        terminal.json(&format!("solve data/routing/cvrp-A/own.vrp --solver {solver}"))["cost"]
            .as_f64()
            .unwrap()
    };
    let gain = 100.0 * (1.0 - cost("savings-grid") / cost("clarke-wright"));
    assert!(terminal.output("bench 2006 --data data --rows A").contains(&format!("{gain:.2} (2.44)")));
    assert!(terminal.error("bench 2006").contains("--data"));
    assert!(terminal.error("bench 1999").contains("2011-fsm"));
}

const EXPERIMENT: &str = r#"{"experiment": 1, "problem": "cvrp", "seeds": 3, "evaluations": 200,
    "rows": [{"name": "made", "generate": {"nodes": 15}, "count": 4}, {"name": "own", "path": "tiny.vrp"}],
    "columns": [{"run": {"solver": "multistart"}}, {"run": {"solver": "best"}}]}"#;

fn means(report: &serde_json::Value) -> Vec<f64> {
    let cells = report["rows"].as_array().unwrap().iter().flat_map(|row| row["cells"].as_array().unwrap());
    cells.map(|cell| cell["mean"].as_f64().unwrap()).collect()
}

#[test]
fn an_experiment_resumes_from_a_file_that_was_cut_short() {
    let terminal = Terminal::new();
    terminal.write("study.json", EXPERIMENT);
    let whole = terminal.json("experiment study.json");
    let results = terminal.read("study.results.jsonl");
    terminal.write("study.results.jsonl", &results[..results.len() / 2]);
    assert_eq!(means(&terminal.json("experiment study.json")), means(&whole));
    let resumed = terminal.read("study.results.jsonl");
    assert!(resumed.starts_with(&results[..results.len() / 2]) && resumed.lines().count() <= 31);
    assert!(terminal.error("experiment study.json --results tiny.vrp").contains("left as it is"));
}

#[test]
fn shards_merge_to_the_whole() {
    let terminal = Terminal::new();
    terminal.write("study.json", EXPERIMENT);
    for part in 1..=2 {
        terminal.output(&format!("experiment study.json --shard {part}/2"));
    }
    let merge = "experiment study.json --merge study.1-of-2.results.jsonl";
    assert!(terminal.error(merge).contains("missing"));
    let link = terminal.output("experiment study.json --format link");
    let whole = terminal.json(&format!("experiment {link} --data ."));
    assert_eq!(means(&terminal.json(&format!("{merge} study.2-of-2.results.jsonl"))), means(&whole));
}

#[test]
fn best_goes_on_from_a_solution() {
    let terminal = Terminal::new();
    terminal.output("generate --nodes 40 --out some.vrp");
    let poor = terminal.json("solve some.vrp --set lambda=0 --out poor.sol");
    let kept = terminal.json("solve some.vrp --from poor.sol --evaluations 1");
    assert_eq!(kept["solution"], poor["solution"]);
    let link = terminal.output("link some.vrp --from poor.sol --evaluations 1");
    assert_eq!(terminal.json(&format!("solve {link}")), kept);
    assert!(terminal.error("solve some.vrp --from poor.sol --solver multistart").contains("best"));
}

#[test]
fn tune_learns_the_controls_of_a_network_heuristic() {
    let terminal = Terminal::new();
    for seed in [1, 2] {
        terminal.output(&format!("generate pcsn --nodes 15 --seed {seed} --out {seed}.json"));
    }
    let report = terminal.json("tune 1.json 2.json --set children=5 --evaluations 40");
    assert_eq!(report["tuned"]["solver"], "steiner-heuristic");
    assert_eq!(report["tuned"]["params"].as_object().unwrap().len(), 8);
}
