//! The module for the savings heuristics and searches of capacitated spanning trees.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CMST);
}
