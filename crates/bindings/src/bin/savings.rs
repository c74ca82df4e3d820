//! The module for the rest of the savings family.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::SAVINGS_FAMILY);
}
