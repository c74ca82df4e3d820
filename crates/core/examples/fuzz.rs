//! `cargo run --example fuzz -- readers|links|formulas SECONDS` prints the number of each case that panics.

#[path = "../tests/engine/mutation.rs"]
mod mutation;
#[path = "../tests/engine/saved_forms.rs"]
mod saved_forms;

use std::{process::ExitCode, time::Instant};

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let target = arguments.first().filter(|target| mutation::TARGETS.contains(&target.as_str()));
    let Some((target, seconds)) = target.zip(arguments.get(1).and_then(|seconds| seconds.parse().ok()))
    else {
        eprintln!("usage: fuzz {} SECONDS", mutation::TARGETS.join("|"));
        return ExitCode::FAILURE;
    };
    let (start, mut cases, mut panics) = (Instant::now(), 0, 0);
    while start.elapsed().as_secs() < seconds && panics < 10 {
        if std::panic::catch_unwind(|| mutation::run_case(target, cases)).is_err() {
            println!("{target} case {cases} panicked");
            panics += 1;
        }
        cases += 1;
    }
    println!("{target}: {cases} cases, {panics} panics");
    ExitCode::from(panics)
}
