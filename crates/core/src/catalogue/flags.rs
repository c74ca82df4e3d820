//! Applies the reading flags to a document.

use crate::{
    error::{Error, Result, quoted},
    model::{Document, Instance, Parsed, ReadOptions},
};

impl Instance {
    /// The same instance under other reading flags: as another problem, capacity or rounding.
    pub fn with(&self, options: &ReadOptions) -> Result<Self> {
        let mut parsed = Parsed::from(self.document().clone());
        if let Some(text) = &options.join {
            super::reading::join(&mut parsed, text, options)?;
        }
        apply(parsed, options, attach_files)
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
    Parsed { mut document, mut warnings, reading, caveat, bad_windows }: Parsed,
    options: &ReadOptions,
    attach: Attach,
) -> Result<Instance> {
    document.require_few_items()?;
    // A document keeps what other problems need, so that it can be solved as one of them later.
    for problem in super::listed() {
        (problem.rules.apply_flags)(&mut document, options)?;
    }
    let problem = super::problem(options.problem.as_ref().unwrap_or(&document.problem))?;
    match bad_windows {
        Some(error) if options.problem.is_none() || problem.rules.has_windows => return Err(error),
        Some(_) => warnings.push("The file's time windows cannot be read, and are ignored.".to_owned()),
        None => {}
    }
    document.capacity = options.capacity.or(document.capacity);
    document.rounding = options.rounding.unwrap_or(document.rounding);
    if let Some(depot) = options.depot.as_ref().filter(|_| problem.has_map()) {
        warnings.extend(super::depot::choose(&mut document, &depot.to_string())?);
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
    if problem.rules.has_windows
        && document.capacity.is_none()
        && document.demands.iter().any(|&demand| demand > 0.0)
    {
        warnings.push("The file has demands but no capacity, so a vehicle carries any load. To limit it, use --capacity.".to_owned());
    }
    warnings.extend(caveat.map(str::to_owned));
    let reading = reading.map(|reading| match problem.words.depot {
        "" => reading,
        depot => format!("{reading}; the {depot} is {}", quoted(&document.label(document.depot))),
    });
    let with_caveat = |error: Error| match caveat {
        Some(caveat) => Error { remedy: format!("{} {caveat}", error.remedy), ..error },
        None => error,
    };
    Ok(Instance::of(problem, document, warnings).map_err(with_caveat)?.read_as(reading))
}
