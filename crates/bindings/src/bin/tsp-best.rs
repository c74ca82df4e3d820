//! The module for the searches and the proof for tours.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::TSP_BEST);
}
