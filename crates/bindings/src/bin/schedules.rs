//! The module for projects and flow shops.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::SCHEDULES);
}
