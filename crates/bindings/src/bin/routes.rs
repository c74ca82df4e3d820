//! The module for split deliveries.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::ROUTES_FAMILY);
}
