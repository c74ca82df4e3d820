use crate::terminal::Terminal;
use serde_json::json;

#[test]
fn json_has_the_documented_keys() {
    let terminal = Terminal::new();
    let documented = [
        ("solve", &["problem", "solver", "seed", "cost", "feasible", "evaluations", "solution"][..]),
        ("info", &["problem", "name", "nodes", "capacity", "totalDemand", "rounding", "warnings"]),
        ("link", &["link"]),
    ];
    for (command, keys) in documented {
        let printed = terminal.json(&format!("{command} tiny.vrp"));
        assert!(keys.iter().all(|key| printed.get(key).is_some()), "{printed}");
    }
}

#[test]
fn a_link_solves_as_its_file_does() {
    let terminal = Terminal::new();
    let flags = "tiny.vrp --problem cmst --rounding exact --set alpha=1.4";
    let link = terminal.output(&format!("link {flags}"));
    assert_eq!(terminal.json(&format!("solve {link}")), terminal.json(&format!("solve {flags}")));
    assert!(terminal.error(&format!("solve {}", &link[..link.len() - 12])).contains("cut off"));
}

#[test]
fn written_solutions_pass_the_check() {
    let terminal = Terminal::new();
    terminal.output("generate cvrp --nodes 30 --layout rings --seed 4 --out rings.vrp");
    for file in ["routes.sol", "routes.json"] {
        let solved = terminal.json(&format!("solve rings.vrp --out {file}"));
        let checked = terminal.json(&format!("check rings.vrp {file}"));
        assert_eq!((&checked["feasible"], &checked["cost"]), (&json!(true), &solved["cost"]));
    }
    terminal.write("short.sol", "Route #1: 1 2\nCost 5");
    assert!(terminal.error("check rings.vrp short.sol").contains("is not visited"));
}

#[test]
fn errors_name_the_cause_and_the_remedy() {
    let terminal = Terminal::new();
    terminal.write("broken.vrp", "NODE_COORD_SECTION\n1 0 0\n2 3 four\n");
    for (line, expected) in [
        ("solve missing.vrp", "Check the path"),
        ("solve broken.vrp", "Line 3"),
        ("solve collection.txt", "--pick"),
        ("solve collection.txt --pick 1", "--capacity"),
        ("solve tiny.vrp --capacity 1", "Raise the capacity"),
        ("solve tiny.vrp --solver magic", "clarke-wright"),
        ("solve tiny.vrp --set lambda=-1", "from 0 to 5"),
        ("solve tiny.vrp --set kappa=1", "lambda, mu, nu"),
    ] {
        let message = terminal.error(line);
        assert!(message.contains(expected), "{line}: {message}");
    }
}

#[test]
fn the_reference_page_is_current() {
    let page = Terminal::new().output("list --markdown");
    assert!(
        page == include_str!("../../../../docs/solvers.md"),
        "run `branchline list --markdown > docs/solvers.md`"
    );
}

#[test]
fn islands_on_threads_end_as_they_do_step_by_step() {
    let terminal = Terminal::new();
    terminal.output("generate cvrp --nodes 30 --seed 4 --out thirty.vrp");
    let solve = "solve thirty.vrp --solver best --set islands=3 --evaluations 3000";
    // Printing the steps keeps the run on one thread.
    let stepped = terminal.output(&format!("{solve} --steps --json"));
    let result: serde_json::Value = serde_json::from_str(stepped.lines().last().unwrap()).unwrap();
    assert_eq!(terminal.json(solve), result);
}
