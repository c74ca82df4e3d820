//! The module for the savings searches of vehicle routing.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CVRP);
}
