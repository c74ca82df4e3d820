//! OR-Library's capacitated spanning tree files. The root is the last row of each matrix.

use crate::{
    error::{Error, Result, quoted},
    formats::{
        pick,
        text::{self, Line},
    },
    model::{Document, Parsed, ReadOptions, check_node_count},
};

/// The published matrices differ from their mirror images by at most this much.
const TOLERATED_ASYMMETRY: f64 = 2.0;
const FIELD_WIDTH: usize = 4;

/// A name, and the rows of numbers under it.
struct Block<'a> {
    head: Line<'a>,
    rows: Vec<Line<'a>>,
}

impl Block<'_> {
    fn holds_demands(&self) -> bool {
        self.head.text.starts_with("priz")
    }
}

fn is_name(line: &Line) -> bool {
    line.words().nth(1).is_none()
        && [".txt", ".dat"].iter().any(|ending| line.text.to_ascii_lowercase().ends_with(ending))
}

/// `capmst1.txt` and `capmst2.txt`: named blocks between lines of dashes.
pub fn read_collection(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let mut blocks: Vec<Block> = Vec::new();
    for line in text::lines(text).filter(|line| !line.text.starts_with("---")) {
        if is_name(&line) {
            blocks.push(Block { head: line, rows: Vec::new() });
        } else {
            blocks.last_mut()?.rows.push(line);
        }
    }
    blocks.iter().any(|block| !block.holds_demands()).then(|| read_block(&blocks, options))
}

fn read_block(blocks: &[Block], options: &ReadOptions) -> Result<Parsed> {
    let instances: Vec<_> = (0..blocks.len()).filter(|&index| !blocks[index].holds_demands()).collect();
    let names: Vec<_> =
        instances.iter().map(|&index| text::without_extension(blocks[index].head.text).to_owned()).collect();
    let picked = pick(&names, options)?;
    let (block, before) = (&blocks[instances[picked]], &blocks[..instances[picked]]);

    let (size, rows) = block.rows.split_first().ok_or_else(|| {
        block.head.error("The instance has no rows.", "Check that the file is not cut off.")
    })?;
    let size = size.count(size.text, "size")?;
    check_node_count(size + 1, true)?;
    let values = text::amounts(rows, "distance")?;
    // One file counts the root in the size, and the other does not.
    let counts_root = values.len() == size * size;
    let mut parsed = from_square(&names[picked], size + usize::from(!counts_root), &values, block.head)?;

    match before.iter().rfind(|block| block.holds_demands()) {
        Some(shared) if counts_root => {
            let demands = text::amounts(&shared.rows, "demand")?;
            if demands.len() + 1 != size {
                let cause = format!(
                    "There are {} demands for the {} terminals of {}.",
                    demands.len(),
                    size - 1,
                    quoted(&names[picked])
                );
                return Err(shared.head.error(cause, "Give one for each node but the root."));
            }
            parsed.document.demands = demands.into_iter().chain([0.0]).collect();
        }
        None if counts_root => {
            parsed.warnings.push("No block of demands stands above the instance, so each is 1.".to_owned())
        }
        _ => {}
    }
    Ok(parsed)
}

/// The `capmstnew` files: `n Q`, then a matrix in fields of four characters, which may run together.
pub fn read_fixed_width(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let mut lines = text::lines(text);
    let head = lines.next()?;
    let [size, capacity] = head.fields("n Q").ok()?;
    let (size, capacity) = (head.count(size, "size").ok()?, head.amount(capacity, "capacity").ok()?);
    let starts_on_diagonal =
        lines.clone().next().is_some_and(|row| row.text.starts_with("1000") || row.text.starts_with("9999"));
    starts_on_diagonal.then(|| {
        check_node_count(size + 1, true)?;
        let mut values = Vec::new();
        for line in lines {
            for word in line.words() {
                values.extend(
                    split_fields(word)
                        .map(|field| line.amount(field, "distance"))
                        .collect::<Result<Vec<_>>>()?,
                );
            }
        }
        // The smaller files end with one more number, of unknown meaning.
        if values.len() == (size + 1) * (size + 1) + 1 {
            values.pop();
        }
        let mut parsed = from_square("", size + 1, &values, head)?;
        parsed.document.capacity = Some(capacity);
        Ok(parsed)
    })
}

/// Fields are right-aligned, so a word is cut from its end: `311000` is 31 and 1000.
fn split_fields(word: &str) -> impl Iterator<Item = &str> {
    let width = if word.bytes().all(|byte| byte.is_ascii_digit()) { FIELD_WIDTH } else { word.len() };
    word.as_bytes().rchunks(width).rev().filter_map(|field| str::from_utf8(field).ok())
}

fn from_square(name: &str, nodes: usize, values: &[f64], head: Line) -> Result<Parsed> {
    if nodes == 0 || values.len() != nodes * nodes {
        return Err(Error::new(
            format!("The matrix has {} entries, but {nodes} nodes need {}.", values.len(), nodes * nodes),
            "Check the size, and that the file is not cut off.",
        )
        .at(head.number));
    }
    let mut document = Document::new("cmst", name);
    (document.first_id, document.depot) = (1, nodes - 1);
    document.demands = (0..nodes).map(|node| f64::from(node != nodes - 1)).collect();
    document.matrix = values.chunks(nodes).map(<[f64]>::to_vec).collect();

    let cells = (0..nodes).flat_map(|row| (0..row).map(move |column| (row, column)));
    let gaps = cells.map(|(row, column)| (values[row * nodes + column] - values[column * nodes + row]).abs());
    let (differing, widest) =
        gaps.filter(|&gap| gap > 0.0).fold((0, 0.0), |(count, widest), gap| (count + 1, gap.max(widest)));
    let mut warnings = Vec::new();
    if differing > 0 && widest <= TOLERATED_ASYMMETRY {
        warnings.push(format!("{differing} distances differ from their mirror image by up to {widest}. The upper triangle is used."));
        document.matrix =
            (0..nodes).map(|row| (0..row).map(|column| values[column * nodes + row]).collect()).collect();
    }
    Ok(Parsed { warnings, ..document.into() })
}
