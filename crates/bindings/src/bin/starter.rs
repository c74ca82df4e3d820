//! The module for the first screen.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::STARTER);
}
