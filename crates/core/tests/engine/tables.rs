//! Tables as people save them.

use crate::{data, support::*};
use branchline_core::{Document, Error, Instance, Role, preview, read, write_table};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::io::Write;

const CLEAN: &str = "name,x,y,demand\nMill,0,0,0\nCafé,3.5,4,2\nShop,-6,8.25,5\n";

fn essence(instance: &Instance) -> (Vec<f64>, Vec<f64>, Vec<f64>, usize) {
    let Document { x, y, demands, depot, .. } = instance.document().clone();
    (x, y, demands, depot)
}

fn open(text: &str, given: Value) -> Result<Instance, Error> {
    read(text.as_bytes(), &flags(given))
}

#[test]
fn ordinary_variants_read_as_the_clean_table_does() {
    let semicolons = CLEAN.replace(',', ";");
    let texts = [
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', "   "),
        CLEAN.replace(',', " , "),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', ",,\r\n,,,\r\n"),
        semicolons.replace('.', ","),
        semicolons.replace('.', ",").replace(';', " "),
        format!("sep=|\n{}", CLEAN.replace(',', "|")),
        format!("\u{feff}Deliveries, week 12, 2026\n\n{CLEAN}Total,,,7\n"),
        CLEAN.replace("name,x,y,demand\n", ""),
        CLEAN.replace("name,x,y,demand", "Customer,X-Coord,Y (km),Quantity"),
        CLEAN.replace("3.5", "\"3,5\"").replace("8.25", "\"8,25\"").replace('-', "−"),
        "DEMAND;Y;X\n;0;0\n2;4;3.5\n5;8.25;-6".to_owned(),
        "stop,coordinates,demand\nMill,(0, 0),0\nCafé,\"(3.5, 4)\",2\nShop,[-6,8.25],5".to_owned(),
        "Mill (0, 0) 0\nCafé (3.5, 4) 2\nShop (-6, 8.25) 5".to_owned(),
        "3 1 9\n0 0 0\n2 3.5 4\n5 -6 8.25".to_owned(),
    ];
    let utf16 = [0xfeff].into_iter().chain(CLEAN.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let windows_1252 = CLEAN.chars().map(|letter| letter as u8).collect();
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16, windows_1252]) {
        let text = String::from_utf8_lossy(&bytes);
        let instance = read(&bytes, &Default::default()).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(essence(&instance), essence(&parse(CLEAN)), "{text}");
        assert!(!text.contains("Caf") || instance.document().label(1) == "Café", "{text}");
    }
}

#[test]
fn a_workbook_reads_as_its_table_does() {
    let cell = |(column, text): (usize, &str), row| match text.parse::<f64>() {
        Ok(_) => format!("<c r=\"{}{row}\"><v>{text}</v></c>", ["B", "C", "D", "E"][column]),
        Err(_) if text == "Café" => format!("<c r=\"B{row}\" t=\"s\"><v>0</v></c>"),
        Err(_) => format!(
            "<c r=\"{}{row}\" t=\"inlineStr\"><is><t>{text}</t></is></c>",
            ["B", "C", "D", "E"][column]
        ),
    };
    let row = |(line, number): (&str, u32)| {
        format!(
            "<row r=\"{number}\">{}</row>",
            line.split(',').enumerate().map(|field| cell(field, number)).collect::<String>()
        )
    };
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, xml) in [
        ("xl/workbook.xml", r#"<workbook xmlns:r="r"><sheet name="Stops" r:id="a"/></workbook>"#.to_owned()),
        (
            "xl/_rels/workbook.xml.rels",
            r#"<all><Relationship Id="a" Target="worksheets/one.xml"/></all>"#.to_owned(),
        ),
        ("xl/sharedStrings.xml", "<sst><si><r><t>Ca</t></r><r><t>f&#233;</t></r></si></sst>".to_owned()),
        (
            "xl/worksheets/one.xml",
            format!("<worksheet>{}</worksheet>", CLEAN.lines().zip(3..).map(row).collect::<String>()),
        ),
    ] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    let bytes = archive.finish().unwrap().into_inner();
    assert_eq!(read(&bytes, &Default::default()).unwrap().document(), parse(CLEAN).document());
    assert!(read(&bytes[..200], &Default::default()).unwrap_err().cause.contains("xlsx"));
}

#[test]
fn the_depot_is_the_marked_row_else_the_one_without_demand_else_the_first() {
    let depot = |text| parse(text).document().depot;
    assert_eq!(depot("type,x,y,demand\ncustomer,1,1,0\ncustomer,2,2,3\nDepot,3,3,0"), 2);
    assert_eq!(depot("x,y,demand\n1,1,4\n2,2,\n3,3,5"), 1);
    assert!(parse("x,y,demand\n1,1,4\n2,2,3").info().warnings[0].contains("the first is the depot"));
    assert_eq!(open(CLEAN, json!({ "depot": "shop" })).unwrap().document().depot, 2);
    assert_eq!(open(CLEAN, json!({ "depot": "1,1" })).unwrap().document().depot, 3);
}

#[test]
fn what_is_ambiguous_is_asked() {
    let asks = |text| open(text, json!({})).unwrap_err().question.unwrap().flag;
    assert_eq!(asks("x;y\n1,250;2\n3;4"), "decimal");
    assert_eq!(open("x;y\n1,250;2\n3;4", json!({ "decimal": "point" })).unwrap().document().x, [1250.0, 3.0]);
    assert_eq!(asks("a,b,c\n1,5,2\n7,3,4"), "columns");
    assert_eq!(asks("type,x,y\ndepot,1,1\ndepot,2,2"), "depot");
    assert_eq!(parse(CLEAN).require_solvable().unwrap_err().question.unwrap().flag, "capacity");
    assert_eq!(
        preview(CLEAN.as_bytes(), &Default::default()).unwrap().roles,
        [Role::Label, Role::X, Role::Y, Role::Demand]
    );
}

#[test]
fn bad_cells_are_refused_by_line() {
    for cell in ["NaN", "inf", "-2", "two", "1e99"] {
        assert_eq!(
            open(&format!("x,y,demand\n0,0,0\n\n1,1,{cell}"), json!({})).unwrap_err().line,
            Some(4),
            "{cell}"
        );
    }
    assert_eq!(open("x,y\n0,0\n1,5,2,5", json!({})).unwrap_err().line, Some(3));
}

#[test]
fn a_textbook_matrix_reads_in_each_of_its_forms() {
    let forms = [
        ",O,A,B,Demand\nO,0,4,6,0\nA,4,0,3,2\nB,6,3,0,5",
        "Exercise 3\nfrom/to;O;A;B\nO;-\nA;4;-\nB;6;3;-\nDemand;;2;5",
        "O A B demand\nO - 4 6 0\nA - 3 2\nB - 5",
        "\t0\t1\t2\n0\t\t4\t6\n1\t\t\t3\n2\ndemand\t0\t2\t5",
    ];
    for text in forms {
        let Document { matrix, demands, .. } =
            open(text, json!({})).unwrap_or_else(|error| panic!("{text}: {error}")).document().clone();
        assert_eq!(
            (matrix, demands),
            (vec![vec![], vec![4.0], vec![6.0, 3.0]], vec![0.0, 2.0, 5.0]),
            "{text}"
        );
    }
    assert_eq!(parse("0 4 6\n4 0 3\n6 3 0").document().matrix[2], [6.0, 3.0]);
    let one_way = ",A,B,C\nA,0,4,6\nB,5,0,3\nC,6,3,0";
    assert_eq!(open(one_way, json!({})).unwrap().distance(1, 0), Some(5.0));
    assert!(open(one_way, json!({ "problem": "ocst" })).unwrap_err().cause.contains("asymmetric"));
}

#[test]
fn a_matrix_whose_labels_do_not_match_is_told_how_to_mend_them() {
    let table = ",Mill,Shop,Inn,demand\nMill,0,3,4,0\nShopp,3,0,5,2\nInn,4,5,0,1";
    let error = open(table, json!({ "capacity": 9 })).unwrap_err();
    assert!(error.remedy.contains("spelt as in the header"), "{error}");
    let mended = open(&table.replace("Shopp", "Shop"), json!({ "capacity": 9 })).unwrap();
    assert_eq!(mended.distance(1, 2), Some(5.0));
}

#[test]
fn latitude_and_longitude_give_great_circles() {
    let instance = parse("city,lat,lon\nWest,0,179.5\nEast,0,-179.5\nPole,90,180");
    let degree = 6371.0 * std::f64::consts::PI / 180.0;
    assert!(
        is_close(instance.distance(0, 1).unwrap(), degree)
            && is_close(instance.distance(0, 2).unwrap(), 90.0 * degree)
    );
    assert!((instance.positions()[1][0] - instance.positions()[0][0]).abs() <= 1.0);
}

#[test]
fn a_typed_example_is_not_rounded_and_a_glued_sign_is_parted() {
    assert!(is_close(solve(&parse("x y\n0 0\n1 1\n2 0"), "clarke-wright", "").cost, 2.0 + 8f64.sqrt()));
    assert_eq!(parse("NODE_COORD_SECTION\n9 -1.5 2\n10-3.5 4").document().x, [-1.5, -3.5]);
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn writing_a_table_then_reading_it_keeps_the_instance(instance in generated_instance("cvrp", 20), label in "[=+@'a-z][a-z ,;\"=é]{0,8}z") {
        let mut document = instance.document().clone();
        document.labels = (0..document.nodes()).map(|node| format!("{label}{node}")).collect();
        let table = write_table(&Instance::new(document.clone()).unwrap()).unwrap();
        prop_assert!(table.lines().all(|line| !line.trim_start_matches('"').starts_with(['=', '+', '@'])));
        let back = parse(&table);
        prop_assert_eq!(essence(&back), essence(&instance));
        prop_assert_eq!((&back.document().labels, back.document().capacity), (&document.labels, document.capacity));
    }
}

#[test]
fn the_wild_files_agree_with_their_index_or_ask() {
    let Some(folder) = data::folder().map(|folder| folder.join("routing/wild")) else { return };
    for row in std::fs::read_to_string(folder.join("INDEX.tsv")).unwrap().lines().skip(1) {
        let [file, _, _, _, nodes, capacity, demand, _] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let open = |given| read(&std::fs::read(folder.join(file)).unwrap(), &flags(given));
        let instance = match (file, open(json!({}))) {
            ("labels-tabs-no-depot.txt", Err(error)) if error.question.is_some() => {
                open(json!({ "columns": "label,demand,x,y", "depot": "0,0" }))
            }
            (_, outcome) => outcome,
        };
        let info = instance.unwrap_or_else(|error| panic!("{file}: {error}")).info();
        assert_eq!((info.nodes, info.capacity), (nodes.parse().unwrap(), capacity.parse().ok()), "{file}");
        assert!((info.total_demand.unwrap_or(0.0) - demand.parse().unwrap_or(0.0)).abs() < 0.01, "{file}");
    }
}

#[test]
fn every_instance_in_the_data_loads() {
    let Some(folder) = data::folder() else { return };
    let sets = [
        "routing/tsplib",
        "routing/fsm",
        "routing/fsm/taillard-format",
        "trees/cmst",
        "trees/cmst/capmstnew",
        "trees/ocst",
        "trees/qmst",
        "trees/bdmst",
    ];
    let files = sets
        .iter()
        .flat_map(|set| std::fs::read_dir(folder.join(set)).unwrap())
        .map(|entry| entry.unwrap().path());
    let instances = files.filter(|file| {
        file.extension().is_some_and(|ending| ["tsp", "txt", "dat"].iter().any(|wanted| ending == *wanted))
    });
    assert!(
        instances
            .map(|file| data::open(&file, &flags(json!({ "pick": 1 }))))
            .filter(|instance| instance.nodes() > 5)
            .count()
            > 200
    );
}
