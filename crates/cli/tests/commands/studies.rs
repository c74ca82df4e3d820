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
