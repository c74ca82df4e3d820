//! Runs: forwards for programs, and either way for the page.

use crate::{
    convert::{Thrown, inner_step_to_js, seconds, shown_to_js, step_to_js, to_js, to_path},
    drawing::frame_to_js,
    instance::Instance,
};
use branchline_core::{self as core, FromJson, from_json};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Run(core::Run);

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance, options: &str) -> Result<Self, Thrown> {
        Ok(Self(core::Run::start(&instance.0, &FromJson::from_json(options)?, seconds)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn step(&mut self) -> Result<JsValue, Thrown> {
        self.0.next().map_or(Ok(JsValue::NULL), |step| step_to_js(&step, self.0.instance()))
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome")]
    pub fn finish(&mut self) -> Result<JsValue, Thrown> {
        to_js(&self.0.finish()?)
    }

    /// Null if it needs more than about so many seconds.
    #[wasm_bindgen(js_name = workFor, unchecked_return_type = "Outcome | null")]
    pub fn work_for(&mut self, seconds: f64) -> Result<JsValue, Thrown> {
        if self.0.work_for(seconds) { self.finish() } else { Ok(JsValue::NULL) }
    }

    pub fn inside(&mut self, path: &[f64]) -> Result<Inside, Thrown> {
        Ok(Inside(self.0.inside(&to_path(path))?, self.0.instance().clone()))
    }

    pub fn steps(&self) -> f64 {
        self.0.steps() as f64
    }

    #[wasm_bindgen(js_name = replayOptions, unchecked_return_type = "RunOptions")]
    pub fn replay_options(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.replay_options())
    }
}

/// The steps within a step.
#[wasm_bindgen]
pub struct Inside(core::run::Inside, core::Instance);

#[wasm_bindgen]
impl Inside {
    #[wasm_bindgen(unchecked_return_type = "InnerStep | null")]
    pub fn step(&mut self) -> Result<JsValue, Thrown> {
        self.0.next().map_or(Ok(JsValue::NULL), |step| inner_step_to_js(&step, &self.1))
    }
}

#[wasm_bindgen]
pub struct Timeline(core::run::Timeline);

#[wasm_bindgen]
impl Timeline {
    #[wasm_bindgen(constructor)]
    pub fn new(run: Run) -> Self {
        Self(core::run::Timeline::new(run.0))
    }

    pub fn seek(&mut self, step: f64, seconds: f64) -> bool {
        self.0.seek(step as u64, seconds)
    }

    #[wasm_bindgen(unchecked_return_type = "DrawnFrame")]
    pub fn frame(&self) -> Result<JsValue, Thrown> {
        frame_to_js(&self.0.frame()?, self.0.run().instance())
    }

    /// A step within the current one. The timeline does not move.
    #[wasm_bindgen(js_name = frameInside, unchecked_return_type = "DrawnFrame")]
    pub fn frame_inside(&mut self, path: &[f64]) -> Result<JsValue, Thrown> {
        frame_to_js(&self.0.frame_inside(&to_path(path))?, self.0.run().instance())
    }

    #[wasm_bindgen(js_name = seekBelow)]
    pub fn seek_below(&mut self, cost: f64, seconds: f64) -> bool {
        self.0.seek_below(cost, seconds)
    }

    #[wasm_bindgen(unchecked_return_type = "Fact | null")]
    pub fn weigh(&self, from: usize, to: usize) -> Result<JsValue, Thrown> {
        shown_to_js(&self.0.run().weigh([from, to]), self.0.run().instance())
    }

    #[wasm_bindgen(unchecked_return_type = "Solution")]
    pub fn solution(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.run().solution())
    }

    /// The step, evaluations and cost of each point in turn.
    pub fn trace(&self) -> Vec<f64> {
        self.0
            .trace()
            .iter()
            .flat_map(|point| {
                [point.step as f64, point.evaluations as f64, self.0.run().instance().shown(point.cost)]
            })
            .collect()
    }

    /// The lower bound at each point of the trace, or NaN where there is none.
    pub fn bounds(&self) -> Vec<f64> {
        let shown = |bound| self.0.run().instance().shown(bound);
        self.0.trace().iter().map(|point| point.lower_bound.map_or(f64::NAN, shown)).collect()
    }

    #[wasm_bindgen(js_name = replayOptions, unchecked_return_type = "RunOptions")]
    pub fn replay_options(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.run().replay_options())
    }

    pub fn forecast(&self) -> Option<Forecast> {
        self.0.run().forecast().map(Forecast)
    }

    pub fn step(&self) -> f64 {
        self.0.run().steps() as f64
    }

    pub fn hire(&mut self, helpers: usize) {
        self.0.run_mut().hire(helpers);
    }

    /// The next of those for helpers, until there is none.
    pub fn errand(&mut self) -> Option<String> {
        self.0.run_mut().errand()
    }

    #[wasm_bindgen(js_name = isWaiting)]
    pub fn is_waiting(&self) -> bool {
        self.0.run().is_waiting()
    }

    #[wasm_bindgen(js_name = takeReport)]
    pub fn take_report(&mut self, report: String) {
        self.0.run_mut().take_report(report);
    }

    /// The report on an errand of the same run in another worker.
    #[wasm_bindgen(js_name = workOut)]
    pub fn work_out(&self, errand: &str) -> Option<String> {
        self.0.run().work_out(errand)
    }

    pub fn detour(&self, detour: &str) -> Result<Self, Thrown> {
        Ok(Self::new(Run(self.0.run().detour(from_json(detour)?)?)))
    }
}

/// The evaluations that other workers can do ahead of a run.
#[wasm_bindgen]
pub struct Forecast(core::run::Forecast);

#[wasm_bindgen]
impl Forecast {
    pub fn count(&self) -> usize {
        self.0.count()
    }

    #[wasm_bindgen(js_name = workOut)]
    pub fn work_out(&mut self, first: usize, end: usize) -> Vec<f64> {
        (first..end).map_while(|index| self.0.work_out(index)).collect()
    }

    pub fn learn(&self, first: usize, costs: &[f64]) {
        (first..).zip(costs).for_each(|(index, &cost)| self.0.learn(index, cost));
    }
}

/// Measures the trees of runs on one instance.
#[wasm_bindgen]
pub struct Analyst(core::Analyst, [core::Profile; 2]);

#[wasm_bindgen]
impl Analyst {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance) -> Self {
        let analyst = core::Analyst::new(&instance.0);
        let yardsticks = analyst.yardsticks();
        Self(analyst, yardsticks)
    }

    /// The tree on the map, the minimum spanning tree, and the mean of random trees.
    #[wasm_bindgen(unchecked_return_type = "[Profile, Profile, Profile] | null")]
    pub fn compare(&self, timeline: &Timeline) -> Result<JsValue, Thrown> {
        to_js(&timeline.0.profile(&self.0).as_ref().map(|own| [own, &self.1[0], &self.1[1]]))
    }
}
