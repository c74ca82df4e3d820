//! The inner steps of the tree searches are true: their facts alone rebuild each tree, and the checker confirms their numbers.

use crate::support::*;
use branchline_core::{
    Instance, Run, Solution,
    run::{Timeline, View},
};
use serde_json::{Value, json};
use std::collections::BTreeSet;

type Edge = [usize; 2];
type Forest = BTreeSet<Edge>;

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn edge(value: &Value) -> Edge {
    let [a, b]: Edge = serde_json::from_value(value.clone()).unwrap();
    [a.min(b), a.max(b)]
}

fn forest(edges: &[Edge]) -> Forest {
    edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect()
}

fn path_edges(nodes: &Value) -> Forest {
    list(nodes).windows(2).map(|pair| edge(&pair.to_vec().into())).collect()
}

fn exchanged(tree: &Forest, inserted: Edge, deleted: Edge) -> Forest {
    let mut tree = tree.clone();
    assert!(tree.remove(&deleted) && tree.insert(inserted));
    tree
}

fn assert_close(told: f64, recomputed: f64, fact: &Value) {
    assert!((told - recomputed).abs() < 1e-6, "{recomputed} in {fact}");
}

/// Follows the steps as a reader of the facts would.
struct Reader {
    instance: Instance,
    kinds: BTreeSet<String>,
}

impl Reader {
    /// Of a spanning tree, by the checker.
    fn cost(&self, tree: &Forest) -> f64 {
        let verdict = self.instance.check(&Solution::Tree { edges: tree.iter().copied().collect() });
        assert!(verdict.feasible, "{:?}", verdict.violations);
        verdict.cost
    }

    fn exchange(&self, tree: &Forest, fact: &Value) -> Forest {
        let after = exchanged(tree, edge(&fact["inserted"]), edge(&fact["deleted"]));
        assert_close(number(&fact["change"]), self.cost(&after) - self.cost(tree), fact);
        after
    }

    /// The nodes must be the tree's own path between the edge's ends.
    fn check_cycle(tree: &Forest, closing: Edge, nodes: &Value) {
        let ends = [list(nodes).first(), list(nodes).last()].map(|end| end.unwrap().clone());
        assert_eq!(edge(&ends.to_vec().into()), closing);
        assert!(path_edges(nodes).is_subset(tree));
    }

    fn check_verdict(&self, fact: &Value) {
        let change = number(&fact["change"]);
        let test = &fact["metropolis"];
        let is_taken = match test["draw"].as_f64() {
            Some(draw) => draw < (-change / number(&test["temperature"])).exp(),
            None => change + fact["penalty"].as_f64().unwrap_or(0.0) < -1e-9,
        };
        assert_eq!(fact["isTaken"], is_taken, "{fact}");
    }

    fn check_selection(&self, child: &Forest, fact: &Value) {
        let candidates = list(&fact["candidates"]);
        for candidate in candidates.iter().filter(|candidate| candidate["rule"]["basis"] == "dynamic") {
            let [a, b] = edge(&candidate["edge"]);
            let chosen: Vec<_> = child.iter().copied().collect();
            let intercosts: f64 = self.instance.intercosts([a, b], &chosen).iter().sum();
            assert_close(
                number(&candidate["score"]),
                self.instance.distance(a, b).unwrap() + intercosts / 2.0,
                fact,
            );
        }
        assert!(candidates.is_sorted_by_key(|candidate| candidate["score"].as_f64()));
        assert!(candidates.iter().all(|candidate| list(&candidate["parents"]).contains(&true.into())));
    }

    /// The tree after a step, from the one before it. None if the step brings a tree of its own.
    fn follow(&self, before: &Forest, start: &Forest, fact: &Value) -> Option<Forest> {
        let with = |edges: &[Edge]| before.iter().chain(edges).copied().collect::<Forest>();
        let edges_of =
            |field: &str| list(&fact[field]).iter().map(|item| edge(&item["edge"])).collect::<Vec<_>>();
        Some(match fact["kind"].as_str().unwrap() {
            "trees-paired" | "tournaments-won" => Forest::new(),
            "added" => with(&[edge(&fact["edge"])]),
            "common-kept" => list(&fact["edges"]).iter().map(edge).collect(),
            "halves-kept" => list(&fact["edges"]).iter().flat_map(list).map(edge).collect(),
            "path-inherited" => before | &path_edges(&fact["path"]),
            "key-decoded" => with(&edges_of("candidates")[..1]),
            "window-decoded" => {
                if let Some(place) = fact["place"].as_u64() {
                    assert_eq!(
                        edge(&list(&fact["string"])[place as usize..][..2].to_vec().into()),
                        edge(&fact["edge"])
                    );
                }
                if fact["joins"] == true { with(&[edge(&fact["edge"])]) } else { before.clone() }
            }
            "edge-selected" => {
                self.check_selection(before, fact);
                let winner = edges_of("candidates")[0];
                if fact["cycle"].is_null() {
                    return Some(with(&[winner]));
                }
                Self::check_cycle(before, winner, &fact["cycle"]);
                before.clone()
            }
            "tree-mutated" | "exchanged" => self.exchange(before, fact),
            "cycle-closed" => {
                Self::check_cycle(before, edge(&fact["inserted"]), &fact["cycle"]);
                assert!(edges_of("rivals").first().is_none_or(|&best| best == edge(&fact["inserted"])));
                before.clone()
            }
            "cycle-broken" => {
                for option in list(&fact["options"]) {
                    let other = exchanged(before, edge(&fact["inserted"]), edge(&option["edge"]));
                    assert_close(number(&option["score"]), self.cost(&other) - self.cost(before), fact);
                }
                self.exchange(before, fact)
            }
            "exchange-tried" => {
                self.check_verdict(fact);
                // As the last step of a move, it follows the trial tree.
                let before = if before.contains(&edge(&fact["inserted"])) { start } else { before };
                let after = self.exchange(before, fact);
                if fact["isTaken"] == true { after } else { before.clone() }
            }
            "rejoins-priced" => {
                let whole = self.cost(&with(&[edge(&fact["edge"])]));
                for option in list(&fact["options"]) {
                    assert_close(
                        number(&option["score"]),
                        self.cost(&with(&[edge(&option["edge"])])) - whole,
                        fact,
                    );
                }
                before.clone()
            }
            "tree-rejoined" => {
                let former = with(&[edge(&fact["edge"])]);
                let after = if fact["inserted"].is_null() {
                    former.clone()
                } else {
                    with(&[edge(&fact["inserted"])])
                };
                assert_close(number(&fact["change"]), self.cost(&after) - self.cost(&former), fact);
                after
            }
            "parents-changed" => {
                let after = &with(&edges_of("inserted")) - &forest(&edges_of("deleted"));
                assert_close(number(&fact["change"]), self.cost(&after) - self.cost(before), fact);
                after
            }
            "levels-changed" | "utilities-compared" | "worst-challenged" | "tree-polished"
            | "keys-crossed" | "keys-mutated" | "walks-crossed" | "walk-extended" | "walk-mutated" => {
                before.clone()
            }
            _ => return None,
        })
    }

    /// Reads the steps within one that leads from `start` to `end`.
    fn read(&mut self, run: &mut Run, path: &[u64], holder: &Value, start: &Forest, end: &Forest) {
        let builds_anew = ["started", "adopted", "tree-made", "root-tried", "bee-scouted"];
        let kind = holder["kind"].as_str().unwrap();
        let mut tree = if builds_anew.contains(&kind) { Forest::new() } else { start.clone() };
        let steps: Vec<_> = run.inside(path).unwrap().collect();
        for step in steps {
            let fact = serde_json::to_value(&step.fact).unwrap();
            let after = forest(step.solution.edges().unwrap());
            if let Some(expected) = self.follow(&tree, start, &fact) {
                assert_eq!(after, expected, "{fact}");
            }
            if let Some(told) = fact["treeCost"].as_f64() {
                assert_close(told, self.cost(&after), &fact);
            }
            if step.opens && step.index < 10 {
                self.read(run, &[path, &[step.index]].concat(), &fact, &tree, &after);
            }
            self.kinds.insert(fact["kind"].as_str().unwrap().to_owned());
            tree = if fact["kind"] == "trees-sampled" { Forest::new() } else { after };
        }
        // These show the best of the trees within them, or none of them.
        if !["seeded", "renewed", "roots-tried", "branched"].contains(&kind) {
            assert_eq!(&tree, end, "{holder}");
        }
    }
}

/// Reads the insides of a run's first steps, and checks that they had these kinds.
fn read(problem: &str, solver: &str, settings: &str, kinds: &str) {
    let size = if problem == "bdmst" { "nodes=10 diameter=4" } else { "nodes=8" };
    let instance = generate(problem, size);
    let mut run = start(&instance, &options(solver, settings));
    let mut timeline = Timeline::new(start(&instance, &options(solver, settings)));
    let mut reader = Reader { instance, kinds: BTreeSet::new() };
    let mut tree = Forest::new();
    while let Some(step) = run.next().filter(|step| step.index <= 16) {
        while !timeline.seek(step.index, 1.0) {}
        let Some(View::Map(shown)) = timeline.frame().unwrap().views.pop() else { panic!("no map") };
        let after = forest(&shown.drawing.edges);
        if step.opens {
            reader.read(&mut run, &[], &serde_json::to_value(&step.fact).unwrap(), &tree, &after);
        }
        tree = after;
    }
    let missing: Vec<_> = kinds.split(' ').filter(|kind| !reader.kinds.contains(*kind)).collect();
    assert_eq!(missing, [""; 0], "{solver} {settings}");
}

#[test]
fn a_child_grows_from_the_edges_that_its_steps_name() {
    read("ocst", "edge-set-ea", "population=4", "common-kept edge-selected tree-mutated worst-challenged");
    read("ocst", "edge-set-ea", "population=4 selection=random common=false start=AM-C", "edge-selected");
    read("ocst", "edge-set-ea", "population=4 crossover=path-merging", "path-inherited");
    read("ocst", "netdir-ea", "population=4", "halves-kept edge-selected");
    read("qmst", "edge-set-ea", "population=4", "edge-selected tree-mutated");
}

#[test]
fn a_memetic_child_is_recombined_and_improved_as_its_steps_say() {
    for (method, kind) in
        [("tree-building", "added"), ("exhaustive", "combination-found"), ("path-merging", "path-inherited")]
    {
        let settings = format!("population=3 start=random recombination={method}");
        read(
            "ocst",
            "memetic",
            &settings,
            &format!("{kind} exchanged rejoins-priced tree-polished duel-fought"),
        );
    }
}

#[test]
fn a_string_is_decoded_into_the_tree_that_is_costed() {
    read("ocst", "netkey-ga", "population=4", "keys-crossed keys-mutated key-decoded");
    read("qmst", "edge-window-ea", "population=4", "walk-extended walk-mutated window-decoded");
}

#[test]
fn each_candidate_of_a_local_search_has_the_checkers_delta() {
    read("ocst", "local-search", "", "cycle-closed cycle-broken exchange-tried");
    read("ocst", "guided-local-search", "patience=5", "utilities-compared");
    read("ocst", "edge-exchange", "start=random", "tree-cut rejoins-priced tree-rejoined");
    read("ocst", "edge-exchange", "start=random sample=2", "rejoins-priced");
    read("qmst", "annealing", "tournament=3", "trees-sampled cycle-closed exchange-tried");
    read("qmst", "bee-colony", "population=3 limit=3", "onlooker-drew rejoins-priced bee-scouted");
}

#[test]
fn the_moves_of_best_have_the_checkers_deltas() {
    read("qmst", "best", "", "cycle-closed cycle-broken");
    read("bdmst", "best", "", "levels-changed parents-changed");
}

#[test]
fn the_best_root_is_the_one_whose_tree_is_shortest() {
    read("bdmst", "cbtc", "", "root-tried added");
    let mut run = start(&generate("bdmst", "nodes=12 diameter=5"), &options("rtc", "roots=all"));
    let told = serde_json::to_value(run.next().unwrap().fact).unwrap();
    let lengths: Vec<_> = run.inside(&[]).unwrap().map(|step| step.cost).collect();
    assert_eq!(lengths.len(), 12);
    assert_eq!(lengths.iter().copied().reduce(f64::min), told["best"].as_f64());
    assert!(is_close(lengths[number(&told["root"]) as usize], run.finish().unwrap().cost));
}

#[test]
fn a_branch_is_dropped_just_if_the_terms_of_its_bound_reach_the_best() {
    let mut run = start(&generate("ocst", "nodes=7"), &options("branch-and-bound", ""));
    let mut verdicts = BTreeSet::new();
    while let Some(step) = run.next() {
        let told = serde_json::to_value(step.fact).unwrap();
        if told["kind"] != "branched" {
            continue;
        }
        let facts: Vec<_> =
            run.inside(&[]).unwrap().map(|inner| serde_json::to_value(inner.fact).unwrap()).collect();
        let bound: f64 = ["inside", "outside", "between"].iter().map(|term| number(&facts[0][term])).sum();
        assert!(is_close(bound, number(&told["bound"])));
        let is_dropped = facts[1]["kind"] == "branch-dropped";
        assert_eq!(is_dropped, bound >= number(&told["best"]) - 1e-7);
        verdicts.insert(is_dropped);
    }
    assert_eq!(verdicts.len(), 2);
}

#[test]
fn every_step_opens_on_the_smallest_and_sparsest_instances() {
    fn open(run: &mut Run, path: &[u64]) -> usize {
        let steps: Vec<_> = run.inside(path).unwrap().take(12).collect();
        let below =
            steps.iter().filter(|step| step.opens).map(|step| open(run, &[path, &[step.index]].concat()));
        below.sum::<usize>() + steps.len()
    }
    let mut instances = vec![generate("qmst", "nodes=5 density=0")];
    for problem in ["ocst", "qmst", "bdmst"] {
        for nodes in 1..=3 {
            let same = vec![0; nodes];
            let diameter = (problem == "bdmst").then_some(3);
            instances
                .push(from_json(json!({ "problem": problem, "x": same, "y": same, "diameter": diameter })));
        }
    }
    for instance in instances {
        let mut opened = 0;
        for solver in instance.problem().solvers {
            let mut options = limited(solver.id, "", 40);
            options.params = solver.small.map(|small| small.params()).unwrap_or_default();
            let mut run = start(&instance, &options);
            while run.next().is_some_and(|step| step.index < 4) {
                opened += open(&mut run, &[]);
            }
            assert!(run.finish().unwrap().feasible, "{}", solver.id);
        }
        assert!(opened > 0);
    }
}
