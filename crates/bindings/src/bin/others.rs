//! The module for the families that have none of their own.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::OTHER_FAMILIES);
}
