//! A heuristic that someone has written in JavaScript. Links, races and experiments carry it as any other solver, with
//! its code as a parameter, but only the page has the interpreter to run it.

use super::{Effort, Handles, Param, SolverSpec};
use crate::error::Error;

/// The parameter that holds the code.
pub(crate) const CODE: &str = "code";

/// Every problem takes it, and none lists it.
pub(crate) static OWN_HEURISTIC: SolverSpec = SolverSpec {
    id: "own",
    params: &[Param::text(CODE, "", "")],
    randomised: true,
    effort: Effort::Search,
    handles: Handles::ALL,
    ..SolverSpec::construction(|_| {
        Err(Error::new(
            "This heuristic is someone's own JavaScript, which needs the page.",
            "Open its link in a browser.",
        ))
    })
};
