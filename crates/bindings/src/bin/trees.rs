//! The module for spanning trees.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::TREES_FAMILY);
}
