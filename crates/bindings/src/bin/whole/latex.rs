//! The escaper of the experiments' tables, for the LaTeX that the page writes.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = escapeLatex)]
pub fn escape_latex(text: &str) -> String {
    branchline_core::escape_latex(text)
}

#[wasm_bindgen(js_name = latexPreamble)]
pub fn latex_preamble() -> String {
    branchline_core::LATEX_PREAMBLE.to_owned()
}
