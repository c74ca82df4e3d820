//! The module for tours.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::TSP);
}
