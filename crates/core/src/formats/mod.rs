//! Bytes to instances and solutions, and back. A file is recognised by its content, not by its name.

mod ampl;
mod facilities;
mod fleet;
mod hubs;
mod matrix_layout;
mod or_library;
mod saved;
mod solomon;
mod solutions;
mod split_delivery;
mod steiner;
mod table;
mod text;
mod tree_files;
mod tsplib;
mod tsplib_sections;
mod tsplib_writer;
mod workbook;

pub(crate) use saved::{json_error, parse_document};
pub use solutions::{SolutionFile, read_solution, write_sol};
pub use table::{Preview, Role, write_table};
pub(crate) use text::{decode, without_extension};
pub use tsplib_writer::write_tsplib;

use crate::{
    catalogue::{self, Value},
    error::{Error, Result, quoted},
    graph::Rounding,
    instance::{Document, Instance},
};
use serde::{Deserialize, Serialize};

/// The reading flags.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Reads the file as this problem instead of its own.
    pub problem: Option<String>,
    /// Chooses in a file of many instances, by name or counting from 1.
    pub pick: Option<Value>,
    pub capacity: Option<f64>,
    pub diameter: Option<f64>,
    pub rounding: Option<Rounding>,
    /// How many hubs there are to be.
    pub hubs: Option<f64>,
    /// The price of flow between hubs.
    pub discount: Option<f64>,
    /// Of hub location: `median` or `super-peer`.
    pub variant: Option<String>,
    /// The text of a facility file, to go with a graph.
    pub facilities: Option<String>,
    /// What a table's columns hold, such as `label,x,y,demand`.
    pub columns: Option<String>,
    /// A table's decimal sign: `point` or `comma`.
    pub decimal: Option<String>,
    /// The depot's label, or `x,y` for a new one.
    pub depot: Option<Value>,
    /// What to call the instance if the file does not say.
    pub name: Option<String>,
}

/// What a reader found, before the flags apply.
struct Parsed {
    document: Document,
    warnings: Vec<String>,
}

impl Parsed {
    fn new(problem: &str) -> Self {
        Self { document: Document::new(problem, ""), warnings: Vec::new() }
    }

    fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

/// Answers `None` if the text is not in its format.
type Reader = fn(&str, &ReadOptions) -> Option<Result<Parsed>>;

const READERS: &[Reader] = &[
    steiner::read,
    hubs::read_pairs,
    solomon::read,
    ampl::read,
    tsplib::read,
    or_library::read_collection,
    fleet::read_prins,
    fleet::read_taillard,
    tree_files::read_points,
    hubs::read_postal,
    hubs::read_matrices,
    tree_files::read_communication,
    split_delivery::read,
    facilities::read,
    or_library::read_fixed_width,
];

/// Reads an instance in any supported format.
///
/// ```
/// let file = "CAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 5";
/// let instance = branchline_core::read(file.as_bytes(), &Default::default())?;
/// assert_eq!((instance.info().problem, instance.nodes()), ("cvrp", 2));
/// # Ok::<(), branchline_core::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Instance> {
    let text = to_text(bytes, options)?;
    let found = read_by_format(&text, options)
        .or_else(|| (!solutions::is_solution(&text)).then(|| table::read(&text, options)).flatten());
    let Parsed { mut document, warnings } = found.unwrap_or_else(|| Err(unrecognised(&text)))?;
    if document.name.is_empty() {
        document.name = options.name.clone().unwrap_or_default();
    }
    apply(document, warnings, options)
}

fn to_text(bytes: &[u8], options: &ReadOptions) -> Result<String> {
    if bytes.starts_with(b"PK\x03\x04") && bytes.len() <= crate::limits::FILE_BYTES {
        workbook::to_text(bytes, options)
    } else {
        text::decode(bytes)
    }
}

fn read_by_format(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    saved::read(text, options).or_else(|| read_foreign(text, options))
}

/// Not inlined, so that the page's first screen can do without it.
#[inline(never)]
fn read_foreign(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    READERS.iter().find_map(|reader| reader(text, options))
}

/// The start of a table and the guess at its columns. None for a file in another format.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Option<Preview> {
    let text = to_text(bytes, options).ok()?;
    (read_by_format(&text, options).is_none() && !solutions::is_solution(&text))
        .then(|| table::preview(&text, options))
        .flatten()
}

/// Whether a file is meant as a solution, and so is for [`read_solution`].
pub fn is_solution(bytes: &[u8]) -> bool {
    text::decode(bytes).is_ok_and(|text| solutions::is_solution(&text))
}

/// Makes the node with this label the depot, or adds one at `x,y`.
fn move_depot(document: &mut Document, wanted: &str) -> Result<()> {
    let place = wanted
        .split_once(',')
        .and_then(|(x, y)| Some([x.trim().parse::<f64>().ok()?, y.trim().parse().ok()?]));
    let is_plain = document.matrix.is_empty()
        && document.requirements.is_empty()
        && document.intercosts.is_empty()
        && document.flows.is_empty()
        && document.kinds.is_empty();
    match (
        (0..document.nodes()).find(|&node| document.label(node).eq_ignore_ascii_case(wanted.trim())),
        place,
    ) {
        (Some(node), _) => document.depot = node,
        (None, Some([x, y])) if is_plain => {
            document.labels =
                (0..document.nodes()).map(|node| document.label(node)).chain(["depot".to_owned()]).collect();
            document.depot = document.nodes();
            if !document.windows.is_empty() {
                document.windows.push([0.0, crate::limits::MAGNITUDE]);
            }
            document.x.push(x);
            document.y.push(y);
            [&mut document.demands, &mut document.service_times]
                .into_iter()
                .filter(|column| !column.is_empty())
                .for_each(|column| column.push(0.0));
        }
        _ => {
            return Err(Error::new(
                format!("There is no node {} to be the depot.", quoted(wanted)),
                "Give a node's label, or x,y for a new depot.",
            ));
        }
    }
    Ok(())
}

impl Instance {
    /// The same instance under other reading flags: as another problem, capacity or rounding.
    pub fn with(&self, options: &ReadOptions) -> Result<Self> {
        apply(self.document().clone(), Vec::new(), options)
    }
}

fn apply(mut document: Document, mut warnings: Vec<String>, options: &ReadOptions) -> Result<Instance> {
    if let Some(file) = &options.facilities {
        facilities::attach(&mut document, &text::lines(&text::decode(file.as_bytes())?).collect::<Vec<_>>())?;
    }
    let problem = catalogue::problem(options.problem.as_ref().unwrap_or(&document.problem))?;
    document.problem = problem.id.to_owned();
    document.capacity = options.capacity.or(document.capacity);
    if let Some(depot) = &options.depot {
        move_depot(&mut document, &depot.to_string())?;
    }
    document.diameter = options.diameter.or(document.diameter);
    document.rounding = options.rounding.unwrap_or(document.rounding);
    document.hubs = options.hubs.or(document.hubs);
    if let Some(discount) = options.discount {
        document.factors.get_or_insert([1.0; 3])[1] = discount;
    }
    document.super_peer = match options.variant.as_deref() {
        None => document.super_peer,
        Some(variant @ ("median" | "super-peer")) => variant == "super-peer",
        Some(other) => {
            return Err(Error::new(
                format!("There is no variant {}.", quoted(other)),
                "Choose median or super-peer.",
            ));
        }
    };
    for (flag, is_given) in [
        ("capacity", options.capacity.is_some()),
        ("diameter", options.diameter.is_some()),
        ("hubs", options.hubs.is_some()),
        ("discount", options.discount.is_some()),
        ("variant", options.variant.is_some()),
    ] {
        if is_given && !problem.flags.contains(&flag) {
            warnings.push(format!("The problem {} has no {flag}, so it is ignored.", problem.id));
        }
    }
    Instance::with_warnings(document, warnings)
}

fn unrecognised(text: &str) -> Error {
    let remedy = "Open a table of nodes or distances, a TSPLIB, CVRPLIB or OR-Library instance, or one saved by Branchline.";
    match text::lines(text).next() {
        None => Error::new("The file is empty.", remedy),
        Some(line) if solutions::is_solution(text) => {
            Error::new("This is a solution, not an instance.", "Open the instance that it belongs to.")
                .at(line.number)
        }
        Some(line) => {
            Error::new(format!("No known format starts with {}.", quoted(line.text)), remedy).at(line.number)
        }
    }
}

/// The index of the instance that the `pick` flag chooses.
fn pick(names: &[String], options: &ReadOptions) -> Result<usize> {
    let ask = |cause: String| {
        let listed =
            if names.len() > 30 { format!("{}, ...", names[..30].join(", ")) } else { names.join(", ") };
        Error::new(cause, format!("Pick one by name or by number: {listed}.")).asking("pick", names.to_vec())
    };
    let Some(wanted) = options.pick.as_ref().map(Value::to_string) else {
        return if names.len() == 1 {
            Ok(0)
        } else {
            Err(ask(format!("The file holds {} instances.", names.len())))
        };
    };
    let by_name = names.iter().position(|name| name.eq_ignore_ascii_case(text::without_extension(&wanted)));
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    by_name.or_else(by_number).ok_or_else(|| ask(format!("The file has no instance {}.", quoted(&wanted))))
}
