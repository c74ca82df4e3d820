//! The engine for JavaScript. Options and documents come in as JSON text; results go out as objects.

mod convert;
mod drawing;
mod experiment;
mod instance;
mod run;

use branchline_core::{GALLERY, catalogue::PROBLEMS};
use convert::{Thrown, to_js};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(unchecked_return_type = "ProblemSpec[]")]
pub fn problems() -> Result<JsValue, Thrown> {
    to_js(&PROBLEMS)
}

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> Result<JsValue, Thrown> {
    to_js(&GALLERY)
}

/// A seed from the system's generator, short enough to read out.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> u32 {
    getrandom::u32().unwrap_or_else(|_| (js_sys::Math::random() * 1e9) as u32) % 100_000
}
