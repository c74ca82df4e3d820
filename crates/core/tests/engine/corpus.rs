//! Links and saved files that every version must open. Add to `tests/corpus`; never change what is there.

use crate::{data, support::*};
use branchline_core::{Link, RunOptions, experiment::Experiment};
use serde_json::Value;
use std::path::Path;

#[test]
fn the_corpus_opens_with_its_results() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/corpus");
    let entries: Vec<Value> =
        serde_json::from_str(&std::fs::read_to_string(folder.join("expected.json")).unwrap()).unwrap();
    assert!(entries.len() >= 20);
    for entry in entries {
        let link = match entry["link"].as_str() {
            Some(link) => Link::parse(link).unwrap(),
            None => Link::new(
                data::open(&folder.join(entry["file"].as_str().unwrap()), &Default::default()),
                RunOptions::default(),
            ),
        };
        assert_eq!(format!("{:016x}", link.instance.fingerprint()), entry["fingerprint"], "{entry}");
        let mut run = start(&link.instance, &link.options);
        let cost = run.finish().unwrap().cost;
        // A solver whose revision has been raised may differ, and the link then says so. A file names no solver, and its
        // result is that of the first revision of its problem's first one.
        let is_revised =
            !link.warnings.is_empty() || (entry["file"].is_string() && run.solver().revision > 1);
        assert!(
            is_revised
                || (Some(cost), Some(run.steps())) == (entry["cost"].as_f64(), entry["steps"].as_u64()),
            "{entry}"
        );
    }
}

#[test]
fn a_thousand_nodes_fit_in_a_link() {
    let Some(folder) = data::folder() else { return };
    let instance = data::open(&folder.join("routing/cvrp-X/X-n1001-k43.vrp"), &Default::default());
    assert!(Link::new(instance, Default::default()).to_fragment().unwrap().len() <= 7_900);
}

#[test]
fn an_experiment_opens_from_its_file_and_its_link() {
    let saved: [&[u8]; 2] = [
        include_bytes!("../../../../tests/corpus/experiment.json"),
        include_bytes!("../../../../tests/corpus/experiment.link"),
    ];
    let [file, link] = saved.map(|bytes| Experiment::parse(bytes).unwrap());
    assert_eq!(file, link);
    assert_eq!(
        (file.rows[0].count, file.columns[0].sweep["lambda"].len(), file.evaluations),
        (Some(8), 2, Some(2_000))
    );
}
