//! The module for the referees' iterated local search. With `microlp` in it, it is compiled for size.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::REFEREES_MIP);
}
