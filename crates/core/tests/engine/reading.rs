//! Data as people have it: every form gives the same instance, every guess is told, and every remedy works.

use crate::{saved_forms::*, support::*};
use branchline_core::{
    Document, Error, Instance, Metric, ReadOptions, Rounding, limits, read, read_solution, write_sol,
    write_tsplib,
};
use serde_json::{Value, json};
use std::io::Write;

fn open(text: &str, given: Value) -> Result<Instance, Error> {
    read(text.as_bytes(), &flags(given))
}

fn document(text: &str, given: Value) -> Document {
    open(text, given).unwrap_or_else(|error| panic!("{text}: {error}")).document().clone()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    read(bytes.as_ref(), &ReadOptions::default()).unwrap_err().to_string()
}

/// Reads the text again, with the first value that a warning gives for this flag.
fn following(text: &str, mut given: Value, flag: &str) -> Document {
    let warnings = open(text, given.clone()).unwrap().info().warnings.join(" ");
    let (_, after) =
        warnings.split_once(&format!("--{flag} ")).unwrap_or_else(|| panic!("{text}: {warnings}"));
    given[flag] = json!(after.split(' ').next().unwrap().trim_matches(['.', ',', '"']));
    document(text, given)
}

#[test]
fn points_are_the_same_in_every_form() {
    for text in POINTS.iter().chain(BARE_POINTS) {
        let Document { x, y, demands, labels, depot, .. } = document(text, json!({}));
        assert_eq!((x, y, depot), (vec![0.0, 3.0, -6.0], vec![0.0, 4.0, 8.0], 0), "{text}");
        if POINTS.contains(text) {
            assert_eq!(
                (demands, labels.join(" ").as_str()),
                (vec![0.0, 2.0, 5.0], "Mill Shop Farm"),
                "{text}"
            );
        }
    }
}

#[test]
fn degrees_are_the_same_in_every_form() {
    for text in DEGREES {
        let Document { x, y, labels, metric, .. } = document(text, json!({}));
        assert_eq!((x, y, metric), (vec![13.41, 13.06], vec![52.52, 52.39], Metric::GreatCircle), "{text}");
        assert_eq!(labels, ["Mill", "Shop"], "{text}");
    }
}

#[test]
fn distances_are_the_same_in_every_form() {
    for text in MATRICES {
        let Document { matrix, labels, .. } = document(text, json!({}));
        assert_eq!(matrix, [vec![], vec![4.0], vec![6.0, 3.0]], "{text}");
        assert_eq!(labels.join(""), if text.contains('A') { "ABC" } else { "" }, "{text}");
    }
}

#[test]
fn windows_are_the_same_in_every_notation() {
    for (text, shown) in WINDOWS {
        let Document { windows, service_times, timing, .. } = document(text, json!({}));
        assert_eq!(
            (windows, service_times),
            (vec![[480.0, 1020.0], [800.0, 830.0]], vec![0.0, 10.0]),
            "{text}"
        );
        assert_eq!(timing.show(830.0), *shown);
    }
    assert_eq!(
        document("x,y,ready,due\n0,0,22:00,6:00\n1,1,23:00,23:30", json!({})).windows[0],
        [1320.0, 1800.0]
    );
    let mixed = "x,y,ready,due\n0,0,8:00,17:00\n1,1,9:00,noon";
    assert_eq!(open(mixed, json!({})).unwrap_err().line, Some(3));
    assert_eq!(document(mixed, json!({ "problem": "tsp" })).nodes(), 2);
}

#[test]
fn a_missing_edge_has_many_signs() {
    let with = |sign: &str| format!("0,3,{sign},7\n3,0,4,9\n{sign},4,0,5\n7,9,5,0");
    let edges = "u,v,w\n1,2,3\n1,4,7\n2,3,4\n2,4,9\n3,4,5".to_owned();
    for text in ["-", "INF", "", "0"].map(with).into_iter().chain([edges]) {
        assert_eq!(document(&text, json!({})).matrix[2], [Document::NO_EDGE, 4.0], "{text}");
    }
    assert_eq!(following(&with("0"), json!({}), "zeros").matrix[2], [0.0, 4.0]);
    assert!(parse(&with("9999")).info().warnings[0].contains("INF"));
    let in_one_place = parse("0,0,5,7\n0,0,5,7\n5,5,0,3\n7,7,3,0");
    assert_eq!((in_one_place.distance(0, 1), in_one_place.info().warnings), (Some(0.0), Vec::new()));
}

#[test]
fn a_misspelt_end_of_an_edge_is_noticed() {
    let edges = "from,to,km\nMill,Shop,4\nMill,Farm,6\nFarm,shop,3";
    assert!(parse(edges).info().warnings[0].contains("\"shop\""));
    assert!(parse(&edges.replace("shop", "Shop")).info().warnings.is_empty());
}

#[test]
fn a_doubt_names_a_flag_that_settles_it() {
    let globe = following("id,x,y\n1,13.41,52.52\n2,13.06,52.39", json!({}), "columns");
    assert_eq!((globe.metric, globe.y), (Metric::GreatCircle, vec![52.52, 52.39]));
    assert_eq!(following(DEGREES[2], json!({}), "columns").x, [52.52, 52.39]);
    let crates = "name,x,y,Kisten\nMill,0,0,0\nShop,3,4,2\nFarm,1,1,7";
    assert_eq!(following(crates, json!({}), "columns").demands, [0.0, 2.0, 7.0]);
    assert_eq!(document(crates, json!({ "capacity": 9 })).demands, [0.0, 2.0, 7.0]);
    assert!(following(crates, json!({ "capacity": 9 }), "columns").demands.is_empty());
    assert_eq!(following("1 2 4\n1 3 6\n2 3 3", json!({}), "columns").x, [1.0, 1.0, 2.0]);
    assert_eq!(following("name,x,y,demand\nA,0,0,0\nB,1,1,2\nC,2,2,0", json!({}), "depot").depot, 2);
    let solomon = "3 9\n0 0 0 0 0 99 0\n1 3 4 2 5 20 1\n2 6 8 5 0 40 1";
    let Document { rounding, capacity, windows, .. } = following(solomon, json!({}), "rounding");
    assert_eq!((rounding, capacity, windows[1]), (Rounding::Exact, Some(9.0), [5.0, 20.0]));
    let vrplib =
        "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 31 40\nTIME_WINDOW_SECTION\n1 0 999\n2 0 99";
    assert_eq!(document(vrplib, json!({})).rounding, Rounding::Tenths);
    assert_eq!(following(vrplib, json!({}), "rounding").rounding, Rounding::Nint);
    let unlimited = "x,y,demand,due\n0,0,0,99\n1,1,4,50";
    assert!(parse(unlimited).info().warnings.concat().contains("--capacity"));
    assert!(open(unlimited, json!({ "capacity": 5 })).unwrap().info().warnings.is_empty());
}

#[test]
fn a_new_depot_in_degrees_lies_among_the_nodes() {
    for depot in ["52.45,13.2", "13.2,52.45", "52.45N,13.2E"] {
        let Document { x, y, .. } = document(DEGREES[0], json!({ "depot": depot }));
        assert_eq!([x[2], y[2]], [13.2, 52.45], "{depot}");
    }
    assert_eq!(following(DEGREES[0], json!({ "depot": "52.45,13.2" }), "depot").x[2], 52.45);
}

#[test]
fn a_table_says_how_it_was_understood_and_what_was_left_out() {
    let info = parse("12 7\nStop,East,North,Colour,Menge\nMill,0,0,red,0\nShop,3,4,red,2").info();
    assert_eq!(
        info.reading.unwrap(),
        "a table of 2 nodes, one in each row, with label (\"Stop\"), x (\"East\"), y (\"North\"), demand (\"Menge\"); the depot is \"Mill\""
    );
    assert_eq!(
        info.warnings,
        ["Line 1 is outside the table, and is left out.", "The column \"Colour\" is ignored."]
    );
}

#[test]
fn a_second_table_joins_by_label_in_either_order() {
    let (matrix, demands) = (MATRICES[6], "site;Bedarf\nc;5\nB;2");
    for (first, second) in [(matrix, demands), (demands, matrix)] {
        let joined = document(first, json!({ "join": second }));
        assert_eq!((joined.problem.as_str(), joined.demands, joined.depot), ("cvrp", vec![0.0, 2.0, 5.0], 0));
    }
    assert_eq!(document(MATRICES[0], json!({ "join": "1,0\n2,2\n3,5" })).demands, [0.0, 2.0, 5.0]);
    let places = document("name,x,y\nC,1,1\nA,2,2\nB,3,3", json!({ "join": matrix }));
    assert_eq!(places.matrix, [vec![], vec![6.0], vec![3.0, 4.0]]);
    assert!(open(matrix, json!({ "join": "name,demand\nA,0\nD,3" })).unwrap_err().cause.contains("\"D\""));
}

/// A cell `0.5@` has a time's style, and a row that starts with `!` is hidden.
fn workbook(sheets: &[&str]) -> Vec<u8> {
    let cell = |text: &str| match text.strip_suffix('@') {
        Some(days) => format!("<c s=\"1\"><v>{days}</v></c>"),
        None => format!("<c t=\"inlineStr\"><is><t>{}</t></is></c>", text.trim_start_matches('!')),
    };
    let row = |line: &str| {
        format!(
            "<row hidden=\"{}\">{}</row>",
            line.starts_with('!'),
            line.split(',').map(cell).collect::<String>()
        )
    };
    let each = |part: &dyn Fn(usize) -> String| (0..sheets.len()).map(part).collect::<String>();
    let mut parts = vec![
        ("xl/workbook.xml".to_owned(), each(&|sheet| format!("<sheet name=\"S{sheet}\" id=\"{sheet}\"/>"))),
        (
            "xl/_rels/workbook.xml.rels".to_owned(),
            each(&|sheet| format!("<Relationship Id=\"{sheet}\" Target=\"{sheet}\"/>")),
        ),
        (
            "xl/styles.xml".to_owned(),
            "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"20\"/></cellXfs>".to_owned(),
        ),
    ];
    parts.extend(
        sheets
            .iter()
            .enumerate()
            .map(|(sheet, text)| (format!("xl/{sheet}"), text.lines().map(row).collect())),
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        write!(archive, "<all>{xml}</all>").unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_has_times_hidden_rows_and_further_sheets() {
    let open = |sheets: &[&str]| read(&workbook(sheets), &ReadOptions::default());
    let timed = open(&["x,y,ready,due\n0,0,0.3333333333@,0.75@\n!3,4,0.375@,0.5@"]).unwrap();
    assert_eq!(timed.document().windows, [[480.0, 1080.0], [540.0, 720.0]]);
    assert!(timed.info().warnings.concat().contains("Hidden rows"));
    let dated = open(&["x,y,due\n0,0,45351.75@\n3,4,45351.5@"]).unwrap();
    assert_eq!(dated.document().timing.show(720.0), "2024-02-29 12:00");
    let joined = open(&["name,demand\nA,0\nB,2\nC,5", MATRICES[6], "Capacity,9"]).unwrap();
    assert_eq!((joined.info().total_demand, joined.info().capacity), (Some(7.0), Some(9.0)));
    assert_eq!(open(&[POINTS[1], POINTS[1]]).unwrap_err().question.unwrap().flag, "pick");
}

#[test]
fn what_is_not_solved_is_refused_by_its_name() {
    let two_depots = "name,x,y,demand\nDepot 1,0,0,0\nDepot 2,9,0,0\nShop,1,2,3";
    let li_and_lim = format!("5 200 1\n{}", "0 4 5 0 0 99 0 0 0\n".repeat(3));
    for (text, name) in [
        (two_depots, "several depots"),
        ("2 1 1 2\n0 9\n0 9\n1 5 5 0 3 1 2 1 2\n2 0 0 0 0 0 0\n3 9 9 0 0 0 0", "several depots"),
        (&li_and_lim, "pickups"),
        ("pickup_lat,pickup_lon,dropoff_lat,dropoff_lon\n1,2,3,4\n5,6,7,8", "pickups"),
        ("NODE_COORD_SECTION\n1 0 0\nPICKUP_AND_DELIVERY_SECTION\n1 0 0 9 0 0 0", "pickups"),
        ("EDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 0", "EUC_3D"),
        ("TITLE: a\nSTOPS: 2\nMAX_LOAD: 9\nLIST [id x y]:\nd 1 1 0 9 4\nc 2 2 0 9 4 1", "unknown format"),
        ("name,x,y\n\"Mill,0,0\nShop,3,4\nFarm,1,1", "quotation mark"),
    ] {
        assert!(refusal(text).contains(name), "{text}: {}", refusal(text));
    }
    assert!(refusal(b"\xd0\xcf\x11\xe0\xa1\xb1").contains(".xls"));
    assert_eq!(document(two_depots, json!({ "depot": "Depot 2" })).depot, 1);
}

#[test]
fn json_errors_name_no_rust_types() {
    for field in [r#""x":["a"]"#, r#""depot":-1"#, r#""vehicles":[3]"#, r#""firstId":1.5"#, r#""recipe":7"#] {
        let message = refusal(format!(r#"{{"branchline":1,"problem":"tsp",{field}}}"#));
        assert!(
            !["f64", "usize", "u32", "struct", "Recipe"].iter().any(|name| message.contains(name)),
            "{message}"
        );
    }
}

#[test]
fn size_and_nesting_have_limits() {
    assert!(refusal("[".repeat(100_000)).contains("nested"));
    assert!(refusal(format!("<gpx>{}</gpx>", "<a b=\"/>\">".repeat(10_000))).contains("nested"));
    assert!(refusal("1.5,".repeat(limits::ROW_BYTES / 4 + 1)).contains("MB long"));
}

#[test]
fn a_written_file_has_its_depot_first_and_fits_its_solution() {
    let directed = ",A,B,C,demand\nA,0,4,6,2\nB,5,0,3,0\nC,7,2,0,5\ncapacity 9";
    for text in ["capacity 6\nx,y,demand\n3,4,2\n-6,8,5\n0,0,0\n1,7,1", directed] {
        let instance = parse(text);
        let outcome = solve(&instance, "clarke-wright", "");
        let written = parse(&write_tsplib(&instance).unwrap());
        let sol = write_sol(&instance, &outcome.solution).unwrap();
        let verdict = written.check(&read_solution(sol.as_bytes(), &written).unwrap().solution);
        assert!(
            written.document().depot == 0 && verdict.feasible && is_close(verdict.cost, outcome.cost),
            "{text}"
        );
    }
}

#[test]
fn an_instance_with_fixed_edges_has_no_best_known_value() {
    let Some(folder) = crate::data::folder() else { return };
    let known = |name: &str| {
        crate::data::open(&folder.join("routing/tsplib").join(name), &flags(json!({}))).best_known()
    };
    assert!(known("lin318.tsp").is_some() && known("linhp318.tsp").is_none());
}
