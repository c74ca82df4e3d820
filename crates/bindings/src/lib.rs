//! The engine for JavaScript. Options and documents come in as JSON text; results go out as objects.
//!
//! Each binary in `bin` is one WebAssembly module: this library with one edition of the catalogue.

pub mod convert;
mod drawing;
mod files;
mod instance;
mod run;

pub use drawing::frame_to_js;
pub use files::install_files;

use branchline_core::{
    GALLERY,
    catalogue::edition::{self, Edition},
};
use convert::{Thrown, to_js};
use wasm_bindgen::prelude::*;

/// Runs when a module is instantiated.
pub fn start(edition: &'static Edition) {
    edition::install(edition);
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(unchecked_return_type = "ProblemSpec[]")]
pub fn problems() -> Result<JsValue, Thrown> {
    to_js(&edition::installed())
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
