//! How a run shares out its islands. The engine starts no thread: the caller carries errands and reports.

use super::Run;
use crate::model::{Crew, Stepper};

/// Works out the errands of a run, from [`Run::helper`].
pub struct Helper(Box<dyn Stepper>);

impl Helper {
    /// The report, or None if the text is no errand. It may panic on one from a run on another instance.
    pub fn work_out(&self, errand: &str) -> Option<String> {
        self.0.work_out(errand)
    }
}

impl Run {
    /// How many helpers it could keep busy.
    pub fn helpers_wanted(&self) -> usize {
        self.position.solver.helpers_wanted()
    }

    /// For another thread.
    pub fn helper(&self) -> Helper {
        Helper(self.position.solver.clone())
    }

    /// From now on, [`Run::work_for`] and a timeline's seeks return as soon as there is an [`errand`](Run::errand) for one of
    /// so many helpers, and when the run [`is_waiting`](Run::is_waiting). With 0, the run does the errands that are out itself.
    ///
    /// ```
    /// use branchline_core::{Run, RunOptions, example};
    ///
    /// let mut options = RunOptions::default();
    /// options.solver = Some("best".to_owned());
    /// options.params.insert("islands".to_owned(), 2.0.into());
    /// options.evaluations = Some(2_000);
    /// let instance = example("cake-shop")?;
    /// let mut run = Run::start(&instance, &options, || 0.0)?;
    /// let helper = run.helper();
    /// run.hire(1);
    /// while !run.work_for(0.1) {
    ///     while let Some(errand) = run.errand() {
    ///         run.take_report(helper.work_out(&errand).unwrap());
    ///     }
    /// }
    /// assert_eq!(run.finish()?, Run::start(&instance, &options, || 0.0)?.finish()?);
    /// # Ok::<(), branchline_core::Error>(())
    /// ```
    pub fn hire(&mut self, helpers: usize) {
        self.crew = Crew { helpers, ..Crew::default() };
    }

    /// The next one for a helper, until there is none.
    pub fn errand(&mut self) -> Option<String> {
        self.crew.errands.pop()
    }

    /// [`Helper::work_out`], by a run that is kept for this alone.
    pub fn work_out(&self, errand: &str) -> Option<String> {
        self.position.solver.work_out(errand)
    }

    /// Whether it can do nothing until it gets a report.
    pub fn is_waiting(&self) -> bool {
        self.crew.is_waiting
    }

    /// The wait for it counts against a budget in seconds.
    pub fn take_report(&mut self, report: String) {
        self.end_wait();
        self.crew.reports.push(report);
    }

    pub(super) fn end_wait(&mut self) {
        if std::mem::take(&mut self.crew.is_waiting) {
            self.spend((self.clock)() - self.last_reading);
        }
    }
}
