//! Runs a solver's islands on threads.

use branchline_core::Run;
use std::{
    iter,
    num::NonZero,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::mpsc,
    thread,
};

/// Takes the run to its end. With one core or one island, it leaves the run as it is.
pub fn finish_on_all_cores(run: &mut Run) {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let count = run.helpers_wanted().min(cores - 1);
    if count == 0 {
        return;
    }
    thread::scope(|scope| {
        let (hand_in, reports) = mpsc::channel();
        let start_helper = |_| {
            let (post, errands) = mpsc::channel::<String>();
            let (helper, hand_in) = (run.helper(), hand_in.clone());
            // The run must not wait for the report of a thread that has died.
            let work_out =
                move |errand: &str| catch_unwind(AssertUnwindSafe(|| helper.work_out(errand))).ok()?;
            scope.spawn(move || errands.iter().try_for_each(|errand| hand_in.send(work_out(&errand))));
            post
        };
        let helpers: Vec<_> = (0..count).map(start_helper).collect();
        drop(hand_in);
        run.hire(count);
        while !run.work_for(f64::INFINITY) {
            let mut is_helped = iter::from_fn(|| run.errand())
                .zip(helpers.iter().cycle())
                .all(|(errand, helper)| helper.send(errand).is_ok());
            if is_helped && run.is_waiting() {
                is_helped = reports.recv().ok().flatten().map(|report| run.take_report(report)).is_some();
            }
            if !is_helped {
                run.hire(0);
            }
        }
    });
}
