//! The module for the solvers `best` and `exact` of capacitated trees.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CMST_BEST);
}
