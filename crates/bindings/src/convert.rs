//! Values, errors and the clock, across the boundary.

use branchline_core::{InnerStep, Instance, Penalty, Step, run::Fact};
use js_sys::{Object, Reflect};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// A JavaScript `Error` named `BranchlineError`, with the fields of a `Failure`.
pub struct Thrown(JsValue);

impl From<branchline_core::Error> for Thrown {
    fn from(error: branchline_core::Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("BranchlineError");
        if let Ok(fields) = to_js(&error) {
            js_sys::Object::assign(&thrown, fields.unchecked_ref());
        }
        Self(thrown.into())
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

pub fn to_js(value: &impl Serialize) -> Result<JsValue, Thrown> {
    serialize(value, &Serializer::json_compatible())
}

/// Each type of serialiser, `#[serde(flatten)]` included, costs every module the code for all kinds of fact once more.
#[inline(never)]
fn serialize(value: &impl Serialize, serializer: &Serializer) -> Result<JsValue, Thrown> {
    value.serialize(serializer).map_err(|error| Thrown(error.into()))
}

/// For a step or a picture of one: a number that holds the instance's penalty becomes infinite.
pub fn shown_to_js(value: &impl Serialize, instance: &Instance) -> Result<JsValue, Thrown> {
    let Some(penalty) = instance.penalty() else { return to_js(value) };
    // Counts come as bigints at first, which tells them from costs.
    let serializer = Serializer::json_compatible().serialize_large_number_types_as_bigints(true);
    Ok(hide(penalty, serialize(value, &serializer)?))
}

fn hide(penalty: Penalty, value: JsValue) -> JsValue {
    if let Some(number) = value.as_f64() {
        return penalty.shown(number).into();
    }
    if value.is_bigint() {
        return u64::try_from(value).map_or(JsValue::NULL, |count| (count as f64).into());
    }
    if value.is_object() {
        for key in Object::keys(value.unchecked_ref::<Object>()).iter() {
            let part = hide(penalty, Reflect::get(&value, &key).unwrap_or_default());
            _ = Reflect::set(&value, &key, &part);
        }
    }
    value
}

/// A step's fields beside its fact.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct StepFields<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    opens: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    new_best: Option<bool>,
    cost: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    evaluations: Option<u64>,
    added: &'a [[usize; 2]],
    removed: &'a [[usize; 2]],
}

impl StepFields<'_> {
    /// The same object as the step's own `Serialize` gives, which flattens the fact.
    fn around(&self, index: u64, fact: &Fact, instance: &Instance) -> Result<JsValue, Thrown> {
        let step = Object::new();
        _ = Reflect::set(&step, &"index".into(), &(index as f64).into());
        for part in [shown_to_js(fact, instance)?, shown_to_js(self, instance)?] {
            Object::assign(&step, part.unchecked_ref());
        }
        Ok(step.into())
    }
}

pub fn step_to_js(step: &Step, instance: &Instance) -> Result<JsValue, Thrown> {
    let fields = StepFields {
        opens: step.opens.then_some(true),
        new_best: None,
        cost: step.cost,
        evaluations: Some(step.evaluations),
        added: &step.added,
        removed: &step.removed,
    };
    fields.around(step.index, &step.fact, instance)
}

pub fn inner_step_to_js(step: &InnerStep, instance: &Instance) -> Result<JsValue, Thrown> {
    let fields = StepFields {
        opens: Some(step.opens),
        new_best: Some(step.new_best),
        cost: step.cost,
        evaluations: None,
        added: &step.added,
        removed: &step.removed,
    };
    fields.around(step.index, &step.fact, instance)
}

/// The numbers of inner steps. What is no whole number becomes 0, which no step has.
pub fn to_path(numbers: &[f64]) -> Vec<u64> {
    let whole = |&number: &f64| {
        if number.fract() == 0.0 { (number as u64).min(branchline_core::limits::WHOLE_NUMBER) } else { 0 }
    };
    numbers.iter().map(whole).collect()
}

/// Windows, workers and Node all have `performance`.
pub fn seconds() -> f64 {
    thread_local! {
        static PERFORMANCE: web_sys::Performance =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_or_default().unchecked_into();
    }
    PERFORMANCE.with(web_sys::Performance::now) / 1e3
}
