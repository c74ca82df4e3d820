//! The module for communication spanning trees.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::OCST);
}
