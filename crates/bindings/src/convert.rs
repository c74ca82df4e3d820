//! Values, errors and the clock, across the boundary.

use branchline_core::{Instance, Penalty};
use js_sys::Reflect;
use serde::Serialize;
use serde_json::Value;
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
    value.serialize(&Serializer::json_compatible()).map_err(|error| Thrown(error.into()))
}

/// For a step or a picture of one: a number that holds the instance's penalty becomes infinite.
pub fn shown_to_js(value: &impl Serialize, instance: &Instance) -> Result<JsValue, Thrown> {
    let converted = to_js(value)?;
    if let Some(penalty) = instance.penalty() {
        // JavaScript cannot tell a count from a cost, but JSON made here can.
        hide(penalty, &serde_json::to_value(value).unwrap_or_default(), &converted);
    }
    Ok(converted)
}

fn hide(penalty: Penalty, value: &Value, converted: &JsValue) {
    let visit = |key: JsValue, part: &Value| match part.as_f64().filter(|_| part.is_f64()) {
        Some(number) => _ = Reflect::set(converted, &key, &penalty.shown(number).into()),
        None if part.is_array() || part.is_object() => {
            hide(penalty, part, &Reflect::get(converted, &key).unwrap_or_default());
        }
        None => {}
    };
    match value {
        Value::Array(parts) => parts.iter().zip(0u32..).for_each(|(part, index)| visit(index.into(), part)),
        Value::Object(parts) => parts.iter().for_each(|(key, part)| visit(key.into(), part)),
        _ => {}
    }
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
