use crate::support::*;
use branchline_core::{
    Error, ReadOptions, Rounding, Run, read, read_solution, to_json, write_sol, write_tsplib,
};
use proptest::prelude::*;
use serde_json::json;

const TINY: &str = include_str!("../fixtures/tiny.vrp");
const COLLECTION: &str = include_str!("../fixtures/collection.txt");
const RUN_TOGETHER: &str = include_str!("../fixtures/run-together.dat");

fn failure(text: &str) -> Error {
    read(text.as_bytes(), &ReadOptions::default()).unwrap_err()
}

#[test]
fn all_nine_layouts_give_one_matrix() {
    let layouts = [
        ("FULL_MATRIX", "0 1 2 4  1 0 3 5  2 3 0 6  4 5 6 0"),
        ("UPPER_ROW", "1 2 4  3 5  6"),
        ("LOWER_ROW", "1  2 3  4 5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 4  0 3 5  0 6  0"),
        ("LOWER_DIAG_ROW", "0  1 0  2 3 0  4 5 6 0"),
        ("UPPER_COL", "1  2 3  4 5 6"),
        ("LOWER_COL", "1 2 4  3 5  6"),
        ("UPPER_DIAG_COL", "0  1 0  2 3 0  4 5 6 0"),
        ("LOWER_DIAG_COL", "0 1 2 4  0 3 5  0 6  0"),
    ];
    for (layout, values) in layouts {
        let instance = parse(&format!(
            "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{values}"
        ));
        assert_eq!(
            instance.document().matrix,
            [vec![], vec![1.0], vec![2.0, 3.0], vec![4.0, 5.0, 6.0]],
            "{layout}"
        );
    }
}

#[test]
fn ordinary_edits_change_nothing() {
    let edits = [
        TINY.replace('\n', "\r\n"),
        TINY.replace('\n', "\r"),
        TINY.replace('\n', " \t\n\n").replace(" : ", ":"),
        TINY.to_lowercase(),
        format!("\u{feff}{TINY}"),
        TINY.replace("_SECTION", "_SECTION :"),
        TINY.replace("-1\nEOF\n", ""),
        TINY.replace("DIMENSION : 5", "DIMENSION : 4"),
        TINY.replace("DEMAND_SECTION", "COLOUR_SECTION\n1 2\nCOLOURS: 2\nDEMAND_SECTION"),
        TINY.replace("2 4\n3 5\n", "3 5\n2 4\n"),
    ];
    for text in edits {
        assert_eq!(parse(&text).document(), parse(TINY).document(), "{text}");
    }
    let utf16: Vec<u8> = format!("\u{feff}{TINY}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&utf16, &ReadOptions::default()).unwrap().document(), parse(TINY).document());
}

#[test]
fn faults_name_their_line_or_node() {
    let faults = [
        (TINY.replace("3 20 90", "3 2o 90"), "Line 9: The x coordinate \"2o\" is not a number."),
        (TINY.replace("3 20 90", "3 20"), "Line 9: \"3 20\" has 2 values, not 3."),
        (TINY.replace("3 20 90", "3 NaN 90"), "Line 9: The x coordinate \"NaN\" is out of range."),
        (TINY.replace("3 20 90", "2 20 90"), "Line 9: Node \"2\" is listed twice."),
        (TINY.replace("4 3\n", "4 -3\n"), "Line 16: The demand -3 is negative."),
        (TINY.replace("4 3\n", ""), "Line 12: Node 4 has no demand."),
        (
            TINY.replace("4 3\n", "4 30\n"),
            "The instance is infeasible, because node 4 has a demand of 30 and the capacity is 10.",
        ),
        (TINY.replace("EUC_2D", "XRAY1"), "Line 4: The weight type \"XRAY1\" is not supported."),
        (TINY.replace("\n1\n-1", "\n1\n2\n-1"), "Line 20: The file has more than one depot."),
        (
            TINY.replace("CAPACITY", "DISTANCE : 95\nCAPACITY"),
            "Serving node 3 alone takes 100, above the route limit of 95.",
        ),
        (TINY[..TINY.find("4 85").unwrap()].to_owned(), "The file has no DEMAND_SECTION."),
        ("TYPE: CMST\nDIMENSION: 2\nEDGE_WEIGHT_SECTION\n0 1 2 0".to_owned(), "The matrix is asymmetric"),
        ("DIMENSION: 1000000000\nEDGE_WEIGHT_SECTION\n0".to_owned(), "The instance has 1000000000 nodes."),
        ("Dear diary".to_owned(), "Line 1: No known format starts with \"Dear diary\"."),
        ("Route #1: 1 2".to_owned(), "Line 1: This is a solution, not an instance."),
        ("{\"branchline\": 9}".to_owned(), "The instance was saved by a newer Branchline"),
        (String::new(), "The file is empty."),
    ];
    for (text, cause) in faults {
        let error = failure(&text);
        assert!(error.to_string().starts_with(cause) && !error.remedy.is_empty(), "{error}");
    }
}

#[test]
fn nint_rounds_a_half_up() {
    let instance = parse("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1.5 2");
    assert_eq!(solve(&instance, "clarke-wright", "").cost, 6.0);
    assert_eq!(
        solve(&instance.with(&flags(json!({ "rounding": "exact" }))).unwrap(), "clarke-wright", "").cost,
        5.0
    );
}

#[test]
fn degrees_are_not_rounded_to_zero() {
    let info = parse("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 52.51 13.40\n2 52.53 13.38").info();
    assert_eq!((info.rounding, info.warnings.len()), (Rounding::Exact, 1));
}

#[test]
fn any_node_may_be_the_depot() {
    let instance =
        parse(&TINY.replace("\n1\n-1", "\n3\n-1").replace("1 0\n", "1 2\n").replace("3 5\n", "3 0\n"));
    let outcome = solve(&instance, "clarke-wright", "");
    assert!(!outcome.solution.routes().unwrap().concat().contains(&2));
    assert_eq!(
        read_solution(write_sol(&instance, &outcome.solution).unwrap().as_bytes(), &instance)
            .unwrap()
            .solution,
        outcome.solution
    );
}

#[test]
fn a_collection_asks_which_instance_and_what_capacity() {
    let question = failure(COLLECTION).question.unwrap();
    assert_eq!((question.flag, question.choices), ("pick", vec!["plain-1".to_owned(), "heavy".to_owned()]));

    let plain = read(COLLECTION.as_bytes(), &flags(json!({ "pick": "plain-1" }))).unwrap();
    assert_eq!(plain.document().matrix, [vec![], vec![7.0], vec![4.0, 5.0]]);
    assert!(plain.info().warnings[0].contains("upper triangle"));
    assert_eq!(
        Run::start(&plain, &Default::default(), || 0.0).err().unwrap().question.unwrap().flag,
        "capacity"
    );

    let heavy = read(COLLECTION.as_bytes(), &flags(json!({ "pick": 2, "capacity": 50 }))).unwrap();
    assert_eq!(
        (&heavy.document().demands, solve(&heavy, "esau-williams", "").cost),
        (&vec![20.0, 30.0, 0.0], 8.0)
    );
}

#[test]
fn fields_that_run_together_are_parted() {
    let instance = parse(RUN_TOGETHER);
    assert_eq!(instance.document().matrix, [vec![], vec![31.0], vec![120.0, 64.0]]);
    assert_eq!((instance.document().capacity, instance.document().depot), (Some(5.0), 2));
}

#[test]
fn an_instance_goes_to_another_problem_and_back() {
    let routing = parse(&TINY.replace("CAPACITY", "DISTANCE : 300\nCAPACITY"));
    let tree = routing.with(&flags(json!({ "problem": "cmst" }))).unwrap();
    assert!(solve(&tree, "esau-williams", "").feasible && tree.info().warnings[0].contains("route limit"));
    assert_eq!(tree.with(&flags(json!({ "problem": "cvrp" }))).unwrap().document(), routing.document());
}

#[test]
fn scaling_recovers_a_flat_map_from_its_matrix() {
    let plain = crate::naive::Plain::new(&generate("cvrp", "nodes=30"));
    let instance = from_json(json!({ "problem": "tsp", "matrix": plain.distance }));
    for (a, from) in instance.positions().iter().enumerate() {
        for (b, to) in instance.positions().iter().enumerate() {
            assert!(((from[0] - to[0]).hypot(from[1] - to[1]) - plain.distance[a][b]).abs() < 0.01);
        }
    }
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn writing_then_reading_keeps_the_instance(instance in prop_oneof![any_instance("cvrp"), any_instance("cmst")]) {
        let saved = parse(&to_json(instance.document()));
        prop_assert_eq!(saved.document(), instance.document());
        prop_assert!(instance.positions().iter().flatten().all(|value| value.is_finite()));
        let (written, document) = (parse(&write_tsplib(&instance).unwrap()), instance.document());
        if document.depot == 0 || document.problem == "cmst" {
            prop_assert_eq!(written.fingerprint(), instance.fingerprint());
        } else {
            let order: Vec<_> = [document.depot].into_iter().chain(document.customers()).collect();
            for (from, &was_from) in order.iter().enumerate() {
                prop_assert_eq!(written.document().demands[from], document.demands[was_from]);
                prop_assert!(order.iter().enumerate().all(|(to, &was_to)| written.distance(from, to) == instance.distance(was_from, was_to)));
            }
        }
    }

    #[test]
    fn damaged_files_are_solved_or_refused(
        text in prop::sample::select(vec![TINY, COLLECTION, RUN_TOGETHER]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(b"0019 \n-.:e\xff".to_vec())), 1..4),
    ) {
        let mut bytes = text.as_bytes().to_vec();
        for (place, byte) in edits {
            *place.get_mut(&mut bytes) = byte;
        }
        let run = read(&bytes, &flags(json!({ "pick": 1 }))).and_then(|instance| Run::start(&instance, &Default::default(), || 0.0));
        match run {
            Ok(mut run) => prop_assert!(run.finish().unwrap().feasible),
            Err(error) => prop_assert!(!error.cause.is_empty() && !error.remedy.is_empty()),
        }
    }
}
