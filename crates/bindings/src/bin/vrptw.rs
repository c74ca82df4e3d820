//! The module for time windows.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::VRPTW);
}
