//! The module for referee assignment, without the solver of integer programmes.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::REFEREES);
}
