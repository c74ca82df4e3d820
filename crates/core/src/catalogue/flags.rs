//! Applies the reading flags to a document.

use crate::{
    error::{Error, Result, quoted},
    model::{Document, Instance, Parsed, ReadOptions},
};

impl Instance {
    /// The same instance under other reading flags: as another problem, capacity or rounding.
    pub fn with(&self, options: &ReadOptions) -> Result<Self> {
        apply(Parsed { document: self.document().clone(), warnings: Vec::new() }, options, attach_files)
    }
}

/// Reads the further files that the flags hold, and returns warnings. It is handed in, so that a module without
/// those readers does not link them.
pub(super) type Attach = fn(&mut Document, &ReadOptions) -> Result<Vec<String>>;

pub(super) fn attach_files(document: &mut Document, options: &ReadOptions) -> Result<Vec<String>> {
    options
        .times
        .as_ref()
        .map_or(Ok(Vec::new()), |times| super::travel_times::attach(document, times, options))
}

pub(super) fn apply(
    Parsed { mut document, mut warnings }: Parsed,
    options: &ReadOptions,
    attach: Attach,
) -> Result<Instance> {
    // A document keeps what other problems need, so that it can be solved as one of them later.
    for problem in super::listed() {
        (problem.rules.apply_flags)(&mut document, options)?;
    }
    let problem = super::problem(options.problem.as_ref().unwrap_or(&document.problem))?;
    document.capacity = options.capacity.or(document.capacity);
    document.rounding = options.rounding.unwrap_or(document.rounding);
    if let Some(depot) = &options.depot {
        move_depot(&mut document, &depot.to_string())?;
    }
    if let Some(vehicles) = &options.vehicles {
        document.fleet.set_limit(vehicles)?;
    }
    if let Some(routes) = &options.routes {
        document.fleet.set_routes(routes)?;
    }
    if options.speed.is_some() {
        document.timing.speed = options.speed;
        document.timing.matrix.clear();
    }
    warnings.extend(attach(&mut document, options)?);
    let mut ignored = options.problem_flags().filter(|flag| !problem.flags.contains(flag)).peekable();
    if problem.is_abridged && ignored.peek().is_some() {
        return Err(Error::not_in_module());
    }
    warnings
        .extend(ignored.map(|flag| format!("The problem {} has no {flag}, so it is ignored.", problem.id)));
    Instance::of(problem, document, warnings)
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
        && document.timing.matrix.is_empty()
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
