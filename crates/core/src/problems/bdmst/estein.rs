//! OR-Library's `estein` files: the number of instances, and for each its size and its points.

use crate::{
    error::{Error, Result},
    formats::{
        pick,
        text::{Rows, numeric_rows},
    },
    model::{Parsed, ReadOptions, check_node_count},
};

pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines = numeric_rows(text)?;
    (lines[1].words().count() == 1 && lines[2].words().count() == 2).then(|| {
        let mut rows = Rows::new(&lines);
        let mut sets = Vec::new();
        for _ in 0..rows.count("number of instances")? {
            let nodes = rows.count("number of points")?;
            check_node_count(nodes, false)?;
            sets.push(rows.points(nodes)?);
        }
        rows.finish()?;
        let names: Vec<_> = sets
            .iter()
            .enumerate()
            .map(|(index, set)| format!("estein{}-{}", set.len(), index + 1))
            .collect();
        if names.is_empty() {
            return Err(Error::new("The file holds no instance.", "Check its first line."));
        }
        let (picked, mut parsed) = (pick(&names, options)?, Parsed::new("bdmst"));
        (parsed.document.name, parsed.document.first_id) = (names[picked].clone(), 1);
        parsed.document.set_points(sets.swap_remove(picked));
        Ok(parsed)
    })
}
