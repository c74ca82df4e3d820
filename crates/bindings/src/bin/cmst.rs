//! The module for capacitated spanning trees.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::CMST);
}
