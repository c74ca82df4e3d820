//! The module for vehicle routing, which the page opens on.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CVRP);
}
