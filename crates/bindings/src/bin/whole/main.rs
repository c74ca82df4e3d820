//! The whole engine: every solver, the file formats, experiments, exercises and the benchmark library.

mod exercise;
mod experiment;
mod latex;

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::WHOLE);
    branchline_bindings::install_files();
}
