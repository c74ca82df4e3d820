//! The module for tours and routes.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::ROUTES_FAMILY);
}
