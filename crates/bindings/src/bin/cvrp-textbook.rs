//! The module for the textbooks' solvers of vehicle routing.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CVRP_TEXTBOOK);
}
