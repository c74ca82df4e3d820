//! Whether a solver suits an instance, and what to say when it has found no solution.

use crate::{
    error::{Error, Result},
    model::{Instance, Solution, SolverSpec},
};

/// Refuses a solver that would get the instance wrong or is too slow for it, and names those that take it.
pub(super) fn require_suited(instance: &Instance, solver: &SolverSpec) -> Result<()> {
    if suits(instance, solver) {
        return Ok(());
    }
    let able = instance.problem().solvers.iter().filter(|other| suits(instance, other));
    let ids: Vec<_> = able.map(|other| other.id).collect();
    let choice = format!("Choose one of {}", ids.join(", "));
    let Some(lack) = lack(instance, solver) else {
        let (id, most, nodes) = (solver.id, solver.max_nodes, instance.nodes());
        return Err(Error::new(
            format!("{id} takes at most {most} nodes, and this instance has {nodes}."),
            if ids.is_empty() {
                "Choose a smaller instance.".to_owned()
            } else {
                choice + ", or a smaller instance."
            },
        ));
    };
    let error = Error::new(format!("{} {lack}.", solver.id), choice + ".");
    Err(error.asking("solver", ids.into_iter().map(str::to_owned).collect()))
}

/// Why a solver does not take an instance, to follow its name.
pub(crate) fn unsuited(instance: &Instance, solver: &SolverSpec) -> Option<String> {
    let too_large =
        || (instance.nodes() > solver.max_nodes).then(|| format!("takes at most {} nodes", solver.max_nodes));
    lack(instance, solver).map(str::to_owned).or_else(too_large)
}

fn suits(instance: &Instance, solver: &SolverSpec) -> bool {
    lack(instance, solver).is_none() && instance.nodes() <= solver.max_nodes
}

fn lack(instance: &Instance, solver: &SolverSpec) -> Option<&'static str> {
    if instance.has_open_routes() && !solver.handles.directions {
        Some("needs routes that return to the depot, and these are open")
    } else if instance.is_directed() && !solver.handles.directions {
        Some("needs the same distance both ways, and this matrix is asymmetric")
    } else if instance.fleet_limit().is_some() && !solver.handles.fleet_limit {
        Some("cannot keep to a number of vehicles")
    } else {
        None
    }
}

/// For a solver that has ruled out every solution.
pub(super) fn none_exists(instance: &Instance, solver: &SolverSpec) -> Error {
    let reliefs = [
        (instance.fleet_limit().is_some(), "allow more vehicles"),
        (instance.has_missing_edges(), "give the missing edges a length"),
        (instance.document().route_limit.is_some(), "raise the limit on a route's duration"),
        (!instance.problem().rules.relief.is_empty(), instance.problem().rules.relief),
    ];
    let reliefs: Vec<_> =
        reliefs.into_iter().filter_map(|(applies, relief)| applies.then_some(relief)).collect();
    Error::new(
        format!("{} found no solution, and has proven that there is none.", solver.id),
        format!("To make one possible, {}.", reliefs.join(", or ")),
    )
}

/// A heuristic may end with a missing edge or too many routes. That is no fault of it, and no proof that nothing exists.
pub(super) fn none_found(instance: &Instance, solver: &SolverSpec, solution: &Solution) -> Option<Error> {
    let document = instance.document();
    let routes = solution.routes().unwrap_or_default().iter().filter(|route| !route.is_empty()).count();
    let missing =
        instance.has_missing_edges().then(|| document.missing_in(solution).first().copied()).flatten();
    let (cause, relief) = match (missing, instance.fleet_limit()) {
        (Some([from, to]), _) => (
            format!(
                "without a missing edge: it still needs one from node {} to node {}",
                document.label(from),
                document.label(to)
            ),
            "give the missing edges a length".to_owned(),
        ),
        (None, Some(limit)) if routes > limit => (
            format!("within the limit of {limit} on vehicles: it still needs {routes}"),
            format!("allow more with --vehicles {routes}"),
        ),
        _ => {
            let rules = &instance.problem().rules;
            let cause = format!("{} found no solution {}.", solver.id, (rules.shortfall)(solution)?);
            return Some(Error::new(
                cause,
                format!("There may be none. Try another seed, or {}.", rules.relief),
            ));
        }
    };
    let has_best =
        instance.problem().solvers.iter().any(|other| other.id == "best" && suits(instance, other));
    let cause = format!("{} found no solution {cause}.", solver.id);
    Some(if has_best && solver.id != "best" {
        Error::new(cause, format!("Try the solver best, or {relief}."))
            .asking("solver", vec!["best".to_owned()])
    } else {
        Error::new(cause, format!("There may be none. Give it a larger budget, or {relief}."))
    })
}
