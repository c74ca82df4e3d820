//! The module for the solver `best` of vehicle routing.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CVRP_BEST);
}
