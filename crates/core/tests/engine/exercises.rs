//! Exercises, their answers and their marks.

use crate::support::*;
use branchline_core::{
    Instance, Link, RunOptions,
    catalogue::{Linking, Mode, PROBLEMS},
    example,
    exercise::{Answer, Assignment, Exercise, HandedIn, MarkTable, askable, has_moves, mark_all},
    to_json,
};
use proptest::prelude::*;
use serde_json::{Value, json};

fn set(instance: &Instance, options: RunOptions, mut fields: Value) -> Exercise {
    fields["run"] = Link::new(instance.clone(), options).to_fragment().unwrap().into();
    (fields["exercise"], fields["title"]) = (json!(1), json!("Homework"));
    Exercise::parse(&fields.to_string()).unwrap()
}

fn on_blackboard(fields: Value) -> Exercise {
    set(&example("blackboard").unwrap(), RunOptions::default(), fields)
}

fn trace(moves: usize) -> Value {
    json!({ "task": { "kind": "trace", "moves": moves } })
}

fn build(zero: f64) -> Value {
    json!({ "task": { "kind": "build", "full": 0, "zero": zero } })
}

fn model(exercise: &Exercise, student: &str) -> Answer {
    let mut answer = Assignment::new(exercise, student).unwrap().model_answer().unwrap();
    answer.student = student.to_owned();
    answer
}

fn marked(exercise: &Exercise, files: &[(&str, &str)]) -> MarkTable {
    let file = |&(name, text): &(&str, &str)| HandedIn { name: name.to_owned(), text: text.to_owned() };
    mark_all(exercise, &files.iter().map(file).collect::<Vec<_>>()).unwrap()
}

fn scores(table: &MarkTable) -> Vec<Option<f64>> {
    table.rows.iter().map(|row| row.mark.as_ref().map(|mark| mark.score)).collect()
}

#[test]
fn every_problem_can_be_asked_about_and_built_where_it_says_so() {
    for problem in PROBLEMS {
        let instance = sample(problem, "nodes=9");
        let first = problem.solvers.iter().find(|solver| has_moves(solver)).unwrap_or(&problem.solvers[0]);
        let run = limited(first.id, "", 300);
        let offers = askable(&Link::new(instance.clone(), run.clone()), 2, &[]).unwrap();
        let mut questions: Vec<_> = offers.into_iter().take(10).map(|offer| offer.question).collect();
        questions.extend(questions.clone());
        questions.iter_mut().step_by(2).for_each(|question| question.choice = true);
        let asked = set(&instance, run.clone(), json!({ "task": { "kind": "ask", "questions": questions } }));
        let (assignment, mut answer) = (Assignment::new(&asked, "").unwrap(), model(&asked, ""));
        assert_eq!(assignment.mark(&answer).score, 100.0, "{}", problem.id);
        answer.replies.iter_mut().for_each(|reply| *reply += 1.0);
        assert_eq!(assignment.mark(&answer).score, 0.0, "{}", problem.id);

        let built = set(&instance, run, build(1e6));
        let Ok(assignment) = Assignment::new(&built, "") else {
            assert!(!problem.page.modes.contains(&Mode::Build), "{}", problem.id);
            continue;
        };
        let mut answer = model(&built, "");
        assert_eq!(assignment.mark(&answer).score, 100.0, "{}", problem.id);
        // The same by hand: the edges that a student would click.
        let solution = answer.solution.take().unwrap();
        let drawing = instance.appraise(solution.clone()).drawing;
        answer.edges = match (problem.page.linking, solution.routes()) {
            (Linking::Routes, Some(routes)) => {
                let mut stops = routes.to_vec();
                // A vehicle that runs empty leaves the rest of the chain to the next.
                if to_json(&solution).contains("amounts") {
                    stops = vec![routes.concat()];
                    stops[0].dedup();
                }
                stops.iter().flat_map(|route| route.windows(2).map(|leg| [leg[0], leg[1]])).collect()
            }
            _ if !drawing.hubs.is_empty() && solution.edges().is_none() => {
                drawing.edges[drawing.trunk..].iter().map(|&[node, hub]| [hub, node]).collect()
            }
            // A tour closes by itself.
            _ => solution.edges().unwrap_or_else(|| &drawing.edges[1..]).to_vec(),
        };
        let mark = assignment.mark(&answer);
        assert!(mark.gap.is_some_and(|gap| gap <= 1e-6), "{}: {mark:?} for {solution:?}", problem.id);
    }
}

#[test]
fn a_solution_earns_by_its_gap() {
    let instance = parse(
        "DIMENSION: 4\nTYPE: TSP\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n25 30 25\n25 30\n25\nEOF",
    );
    let score = |rule: Value, edges: &[[usize; 2]]| {
        let exercise = set(&instance, RunOptions::default(), json!({ "task": rule }));
        let mut answer = Answer::blank(&exercise, "Ada");
        answer.edges = edges.to_vec();
        Assignment::new(&exercise, "Ada").unwrap().mark(&answer).score
    };
    let rule = |target, full, zero| json!({ "kind": "build", "target": target, "full": full, "zero": zero });
    let (round, crossed) = ([[0, 1], [1, 2], [2, 3]], [[0, 2], [2, 1], [1, 3]]);
    assert_eq!(score(rule(100, 0, 40), &round), 100.0);
    assert_eq!(score(rule(120, 0, 40), &round), 100.0);
    assert_eq!(score(rule(100, 0, 40), &crossed), 75.0);
    assert_eq!(score(rule(100, 5, 15), &crossed), 50.0);
    assert_eq!(score(rule(100, 0, 0), &crossed), 0.0);
    assert_eq!(score(rule(100, 0, 40), &round[..1]), 0.0);
}

#[test]
fn each_student_gets_an_instance_of_their_own_without_ties() {
    let mut fields = trace(4);
    fields["personal"] = json!(true);
    // Whole distances tie often.
    let common = generate("cvrp", "nodes=10 groups=1").with(&flags(json!({ "rounding": "nint" }))).unwrap();
    let exercise = set(&common, RunOptions::default(), fields);
    let instance_of = |student: &str| Assignment::new(&exercise, student).unwrap().link().instance.clone();
    assert_eq!(instance_of(" ada  LOVELACE").fingerprint(), instance_of("Ada Lovelace").fingerprint());
    let mut seen = std::collections::BTreeSet::new();
    for student in 0..20 {
        let instance = instance_of(&student.to_string());
        assert!(seen.insert(instance.fingerprint()));
        assert_eq!(instance.document().rounding, common.document().rounding);
        let steps = steps(&mut start(&instance, &RunOptions::default()));
        let merges = steps.iter().filter(|step| step["kind"] == "merged");
        let savings: Vec<_> = merges.take(4).map(|step| step["pair"]["saving"].as_f64().unwrap()).collect();
        assert!(savings.is_sorted_by(|a, b| a > b), "{savings:?}");
    }
    let mut copied = model(&exercise, "1");
    copied.student = "2".to_owned();
    assert!(Assignment::new(&exercise, "2").unwrap().mark(&copied).score < 50.0);
}

#[test]
fn an_assessment_tells_nothing_until_it_is_marked() {
    let mut fields = trace(3);
    fields["mode"] = json!("assessment");
    let exercise = on_blackboard(fields);
    let (assignment, mut answer) = (Assignment::new(&exercise, "").unwrap(), model(&exercise, ""));
    (answer.done, answer.moves) = (false, answer.moves[..1].to_vec());
    let sheet = assignment.worksheet(&answer, Some(2), false);
    assert!(sheet.judged_move.is_none() && sheet.mark.is_none());
    assert!(
        sheet.picture.is_some_and(|frame| frame.step == 2 && frame.fact.is_none() && frame.panel.is_none())
    );
    assert!(assignment.worksheet(&answer, Some(0), true).judged_move.is_some());
}

#[test]
fn a_pile_is_marked_whatever_else_is_in_it() {
    let exercise = on_blackboard(trace(4));
    let mut answer = model(&exercise, "-Ada");
    let link = format!("https://example.org/#{}", answer.to_fragment().unwrap());
    (answer.student, answer.note, answer.moves[2]) = ("@Bo".to_owned(), "=1+1".to_owned(), [0, 99]);
    let mut boast = serde_json::to_value(&answer).unwrap();
    (boast["score"], boast["mark"]) = (json!(100), json!({ "score": 100 }));
    let other = model(&on_blackboard(trace(3)), "Cy").to_fragment().unwrap();
    let wrapped = format!("See <{}\r\n{}>.", &link[..50], &link[50..]).replace('&', "%26");
    let table = marked(
        &exercise,
        &[
            (
                "class.csv",
                &format!(
                    "Surname;ID number;Response 1\nL;7;{link}\nM;8;{}\nN;9;-\nO;10;{other}",
                    &link[..60]
                ),
            ),
            ("mail.txt", &wrapped),
            ("boast.json", &boast.to_string()),
            ("newer.json", r#"{"answer":2}"#),
            ("empty", ""),
        ],
    );
    assert_eq!(scores(&table), [Some(100.0), None, None, None, Some(100.0), Some(75.0), None, None]);
    let remarks =
        ["2 answers", "cut off", "no answer", "another exercise", "2 answers", "", "newer", "no answer"];
    for (row, remark) in table.rows.iter().zip(remarks) {
        assert!(row.remark.contains(remark), "{row:?}");
    }
    assert_eq!((table.rows[1].listed_as.as_str(), table.hardest), ("M 8", Some(2)));
    let csv = table.to_csv();
    assert!(
        csv.contains("\n'-Ada,L 7,100,yes,1,1,1,1,,") && csv.contains("\n'@Bo,,75,yes,1,1,0,1,'=1+1,"),
        "{csv}"
    );
}

#[test]
fn an_archive_is_marked_file_by_file() {
    let exercise = on_blackboard(trace(2));
    let answer = to_json(&model(&exercise, "Ada"));
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let huge = " ".repeat(9 << 20) + &answer;
    for (name, text) in
        [("ada/week.json", &answer), ("__MACOSX/ada/._week.json", &answer), ("bo/huge.json", &huge)]
    {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut archive, text.as_bytes()).unwrap();
    }
    let bytes = archive.finish().unwrap().into_inner();
    let pile = [HandedIn::read("all.zip", &bytes), HandedIn::read("cut.zip", &bytes[..99])].concat();
    let table = mark_all(&exercise, &pile).unwrap();
    assert_eq!(scores(&table), [Some(100.0), None, None]);
    assert_eq!(table.rows[0].source, "all.zip/ada/week.json");
}

#[test]
fn the_largest_work_in_progress_fits_a_course_platform() {
    let instance = generate("mst", "nodes=500");
    let mut answer = model(&set(&instance, options("kruskal", ""), build(20.0)), "Ada");
    answer.code = (0..3_000u64).map(|number| (number * number * number % 99_991).to_string()).collect();
    let progress = answer.to_progress().unwrap();
    assert!(progress.len() <= 3_500 && answer.to_fragment().unwrap().len() > 3_500, "{}", progress.len());
    assert_eq!(Answer::parse(&progress).unwrap().solution, answer.solution);
}

#[test]
fn a_task_that_does_not_suit_its_run_is_refused() {
    let refusal = |exercise: Exercise| Assignment::new(&exercise, "").err().unwrap().to_string();
    let hamlet = example("hamlet").unwrap();
    assert!(refusal(on_blackboard(trace(50))).contains("Ask for fewer"));
    assert!(refusal(set(&hamlet, options("random-tree", ""), trace(2))).contains("at random"));
    assert!(refusal(set(&hamlet, options("best", ""), trace(2))).contains("no single moves"));
    let ask = |step, field| json!({ "task": { "kind": "ask", "questions": [{ "step": step, "field": field, "text": "?" }] } });
    assert!(refusal(on_blackboard(ask(2, "colour"))).contains("pair.saving"));
    assert!(refusal(on_blackboard(ask(999, "cost"))).contains("no step 999"));
    let personal = json!({ "personal": true, "task": trace(1)["task"] });
    assert!(
        refusal(set(&parse("x,y\n0,0\n1,5\n4,2\n"), RunOptions::default(), personal)).contains("generated")
    );
}

/// Entries are added and never changed. Those with an instance for each student hold the way to it fixed.
#[test]
fn the_corpus_is_marked_as_it_was() {
    let entries: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/corpus/exercises.json")).unwrap();
    assert!(entries.len() >= 6);
    for entry in entries {
        let exercise = Exercise::parse(&entry["file"].to_string()).unwrap();
        for link in ["link", "markingLink"] {
            assert_eq!(Exercise::parse(entry[link].as_str().unwrap()).unwrap(), exercise);
        }
        let (link, file) = (entry["answerLink"].as_str().unwrap(), entry["answerFile"].to_string());
        let table = marked(&exercise, &[("link", link), ("file", &file)]);
        assert_eq!(scores(&table), [entry["score"].as_f64(); 2], "{entry}");
    }
    assert!(Link::parse(include_str!("../../../../tests/corpus/predict.link")).unwrap().predicts);
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn no_answer_makes_marking_panic(
        edges in prop::collection::vec([0usize..11, 0usize..11], 0..10),
        nodes in prop::collection::vec(0usize..11, 0..11),
    ) {
        let solutions = [json!(null), json!({ "tour": nodes }), json!({ "routes": [nodes] }), json!({ "edges": edges }), json!({ "hubOf": nodes })];
        for problem in PROBLEMS.iter().filter(|problem| problem.page.modes.contains(&Mode::Build)) {
            let solver = problem.solvers.iter().find(|solver| has_moves(solver)).unwrap_or(&problem.solvers[0]);
            let stated = json!({ "task": { "kind": "build", "target": 1, "full": 0, "zero": 20 } });
            for fields in [trace(2), stated] {
                let exercise = set(&sample(problem, "nodes=9"), options(solver.id, ""), fields);
                let Ok(assignment) = Assignment::new(&exercise, "") else { continue };
                for solution in &solutions {
                    let answer = json!({ "answer": 1, "to": "", "student": "", "moves": edges, "edges": edges, "solution": solution });
                    let score = assignment.mark(&Answer::parse(&answer.to_string()).unwrap()).score;
                    prop_assert!((0.0..=100.0).contains(&score));
                }
            }
        }
    }
}
