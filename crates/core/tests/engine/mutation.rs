//! Feeds damaged input to the readers, the link decoder and the formula parser. A panic is the failure.
//!
//! The tests run a few thousand cases; `cargo run --example fuzz -- TARGET SECONDS` runs on.

use crate::saved_forms::*;
use branchline_core::{
    GALLERY, Instance, Link, ReadOptions, Run, RunOptions, catalogue::PROBLEMS, example, preview, read,
    read_solution, to_json, write_table,
};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

pub const TARGETS: [&str; 3] = ["readers", "links", "formulas"];

const FILES: &[&[u8]] = &[
    include_bytes!("../fixtures/tiny.vrp"),
    include_bytes!("../fixtures/collection.txt"),
    include_bytes!("../fixtures/run-together.dat"),
    include_bytes!("../fixtures/stops.xlsx"),
    b"Capacity: 9\nname;type;lat;lon;demand\nMill;depot;50,1;8,5;0\nShop;;50,2;8,25;3\nvan;vehicle;;;9\n",
    b"A (0, 0) 0\nB (3.5, 4) 2\nC (6, 8) 5\n",
    b",O,A,B,Demand\nO,0,4,6,0\nA,4,0,3,2\nB,6,3,0,5\ncapacity 9",
    b"O A B\nO - 4 6\nA - 3\nB -\ndemand 2 5",
    b"2 9 99 1\n0 0\n3 4 2\n6 8 5\n",
    b"2 1 99 0 0 0\n2 9 5 1\n0 0\n3 4 2\n6 8 5\n",
    b"2\n0 0 0 0\n1 3 4 2\n2 6 8 5\n1\n9 5 1 0 2\n",
    b"3\n0 4 6\n4 0 3\n6 3 0\n0 1 2\n0 0 3\n0 0 0\n",
    b"1\n3\n.1 .2\n.5 .5\n.9 .1\n",
    b"param n := 3;\nset Edges := (1,2) (2,3) (1,3);\nparam c := [1,2] 1 [2,3] 2 [1,3] 4;\nparam q := [1,2,2,3] 5 [2,3,1,2] 5;\nend;",
    b"DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n4 6\n3\nEOF",
    b"T\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\nNO X Y\n0 0 0 0 0 99 0\n1 3 4 2 5 20 1\n2 6 8 5 0 40 1\n",
    b"DIMENSION: 3\nEDGE_WEIGHT_SECTION\n0 4 6\n5 0 3\n9 1 0\nTIME_WINDOW_SECTION\n1 0 99\n2 5 9\n3 0 20\nEOF",
    b"x,y,demand,ready,due,service\n0,0,0,0,99,0\n3,4,2,5,20,1\n6,8,5,0,40,1\n",
    b"3 9\n20 5 7\n0 0\n3 4\n6 8\n1 9\n",
    b"3\n0 0\n3 4\n6 8\n0 1 2\n3 0 4\n5 6 0\n2\n3\n0.75\n2\n",
    b"param: W C :=\n1 1 0 0\n1 2 3 4\n2 1 5 4\n2 2 0 0\n",
    b"SECTION Graph\nNodes 4\nE 1 2 3\nE 2 3 1\nE 3 4 2\nE 1 4 9\nEND\nT 1\nTP 3 7\nEOF\n",
    b"SECTION Graph\nNodes 3\nE 1 2 3\nE 2 3 1\nEND\nEOF\n2 2\n0 5\n0 1\n1\n9 2\n1\n3 4\n",
    b"2 2\n0 5\n0 1\n1\n9 2\n1\n3 4\n",
    b"Route #1: 1(2) 2(1)\nRoute 2: 0 - 2 ( 4 ) - 3 ( 1 ) - 0",
    b"{\"hubOf\":[0,0,2,2]}",
    b"{\"edges\":[[0,1]],\"open\":[0,1],\"assignments\":[[2,1],[3,0]]}",
    b"Route #1: 1 2\nRoute #2: 3\nCost 9",
    b"{\"edges\":[[0,1],[1,2],[2,3]]}",
    b"{\"routes\":[[1,2],[3]],\"vehicles\":[0,1]}",
    b"TOUR_SECTION\n0 1 2 3\n-1",
];
const FORMULAS: &[&[u8]] = &[b"d0i + d0j - a * dij", b"max(li, lj)^2 / |qi - ln(Q)| - exp(-c)"];
const PIECES: [&str; 24] = [
    "0",
    "1",
    "-1",
    "2",
    "9",
    "1e12",
    "1e-300",
    "999999999",
    "NaN",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\"",
    "(",
    ")",
    "[]",
    "-",
    ".",
    "é",
    "^",
    "null",
    "\u{a0}",
];

fn mutate(bytes: &mut Vec<u8>, random: &mut Pcg32) {
    for _ in 0..random.random_range(1..4) {
        let start = random.random_range(0..=bytes.len());
        let span = start..bytes.len().min(start + [0, 1, 1, 2, 12, 200].choose(random).unwrap());
        let piece = match random.random_range(0..6) {
            0 => Vec::new(),
            1 => vec![random.random()],
            2 => bytes[span.clone()].repeat(2),
            _ => PIECES.choose(random).unwrap().as_bytes().to_vec(),
        };
        bytes.splice(span, piece);
    }
}

/// What the page does with an instance. A solver may refuse it, but its solution must pass the checker.
fn exercise(instance: &Instance, options: &RunOptions) {
    let _ = (instance.info(), Link::new(instance.clone(), options.clone()).to_fragment());
    if let Some(mut run) = (instance.nodes() < if instance.problem().has_map() { 40 } else { 100 })
        .then(|| Run::start(instance, options, || 0.0).ok())
        .flatten()
    {
        let _ = (instance.positions(), instance.relaxation());
        match run.finish() {
            Ok(outcome) => drop(instance.appraise(outcome.solution)),
            Err(error) => assert!(error.cause.contains("found no solution"), "{error}"),
        }
    }
}

/// As JSON or, in turn, in the plain form of a problem without a map.
fn own_file(instance: &Instance, turn: usize) -> String {
    let plain = write_table(instance).ok().filter(|_| !instance.problem().has_map() && turn % 2 == 1);
    plain.unwrap_or_else(|| to_json(instance.document()))
}

pub fn run_case(target: &str, case: u64) {
    let random = &mut Pcg32::seed_from_u64(case);
    let problem = PROBLEMS.choose(random).unwrap();
    let own = match problem.has_map() {
        true => Instance::generate(problem.id, &[("nodes".to_owned(), 4.0.into())].into()).unwrap(),
        false => example(GALLERY.iter().find(|entry| entry.problem == problem.id).unwrap().id).unwrap(),
    };
    let mut options = RunOptions::default();
    options.evaluations = Some(12);
    let mut damaged = |mut bytes: Vec<u8>| {
        mutate(&mut bytes, random);
        bytes
    };
    let turn = case as usize / 8;
    match target {
        "readers" => {
            let forms = [POINTS, BARE_POINTS, DEGREES, MATRICES].concat();
            let forms: Vec<_> = forms.into_iter().chain(WINDOWS.iter().map(|(text, _)| *text)).collect();
            let files: Vec<_> =
                FILES.iter().copied().chain(forms.iter().map(|text| text.as_bytes())).collect();
            let bytes = damaged(
                files
                    .get(turn % (files.len() + 4))
                    .filter(|_| problem.has_map() || turn.is_multiple_of(4))
                    .map_or_else(|| own_file(&own, turn).into_bytes(), |file| file.to_vec()),
            );
            let mut flags = ReadOptions::default();
            (flags.pick, flags.capacity, flags.diameter) =
                (Some(1.0.into()), case.is_multiple_of(3).then_some(20.0), Some(3.0));
            let second = damaged(forms[case as usize % forms.len()].into());
            flags.join = case.is_multiple_of(5).then(|| String::from_utf8_lossy(&second).into_owned());
            flags.problem = case.is_multiple_of(2).then(|| problem.id.to_owned());
            options.solver =
                flags.problem.as_ref().map(|_| problem.solvers[turn % problem.solvers.len()].id.to_owned());
            preview(&bytes, &flags);
            read(&bytes, &flags).iter().for_each(|instance| exercise(instance, &options));
            read_solution(&bytes, &own).into_iter().for_each(|file| drop(own.appraise(file.solution)));
        }
        "links" => {
            let mut document = own.document().clone();
            document.recipe = document.recipe.filter(|_| case.is_multiple_of(2));
            options.solver = Some(problem.solvers[turn % problem.solvers.len()].id.to_owned());
            let fragment = Link::new(Instance::new(document).unwrap(), options).to_fragment().unwrap();
            let body = format!(
                "{}&race=e9&vs={1}&vs={1}&ve=3",
                &fragment[..fragment.len() - 11],
                problem.solvers[0].id
            );
            // With a sound checksum, the damage gets past the first guard.
            let body = String::from_utf8_lossy(&damaged(body.into_bytes())).into_owned();
            if let Ok(mut link) = Link::parse(&format!("#{body}&c={:08x}", crc32fast::hash(body.as_bytes())))
            {
                link.options.evaluations = Some(12);
                exercise(&link.instance, &link.options);
            }
        }
        _ => {
            let formula = String::from_utf8_lossy(&damaged(FORMULAS[turn % 2].to_vec())).into_owned();
            options.params.insert("formula".to_owned(), formula.as_str().into());
            options.solver = ["multistart", "master-slave"].get(case as usize % 4).map(ToString::to_string);
            exercise(&example(if case % 8 < 4 { "blackboard" } else { "office" }).unwrap(), &options);
        }
    }
}

#[test]
fn damaged_input_never_panics() {
    for target in TARGETS {
        (0..4_000).for_each(|case| run_case(target, case));
    }
}
