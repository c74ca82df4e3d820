//! Instances and links.

use crate::{
    convert::{Thrown, to_js, to_path},
    drawing::with_drawing,
    files::files,
};
use branchline_core::{self as core, FromJson, to_json};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Instance(pub(crate) core::Instance);

#[wasm_bindgen]
impl Instance {
    pub fn read(bytes: &[u8], options: &str) -> Result<Self, Thrown> {
        let read = files().map_or(core::catalogue::read_saved as fn(&[u8], &_) -> _, |files| files.read);
        Ok(Self(read(bytes, &FromJson::from_json(options)?)?))
    }

    /// Null unless the file is a table.
    #[wasm_bindgen(unchecked_return_type = "Preview | null")]
    pub fn preview(bytes: &[u8], options: &str) -> Result<JsValue, Thrown> {
        to_js(&(files()?.preview)(bytes, &FromJson::from_json(options)?))
    }

    /// A file as the flags `join` and `times` take it.
    pub fn text(bytes: &[u8]) -> Result<String, Thrown> {
        Ok((files()?.read_text)(bytes)?)
    }

    #[wasm_bindgen(js_name = isSolution)]
    pub fn is_solution(bytes: &[u8]) -> Result<bool, Thrown> {
        Ok((files()?.is_solution)(bytes))
    }

    pub fn example(id: &str) -> Result<Self, Thrown> {
        Ok(Self(core::example(id)?))
    }

    pub fn generate(problem: &str, params: &str) -> Result<Self, Thrown> {
        Ok(Self(core::Instance::generate(problem, &FromJson::from_json(params)?)?))
    }

    pub fn with(&self, options: &str) -> Result<Self, Thrown> {
        match files() {
            Ok(files) => Ok(Self((files.with)(&self.0, &FromJson::from_json(options)?)?)),
            Err(_) => Self::read(self.document().as_bytes(), options),
        }
    }

    #[wasm_bindgen(unchecked_return_type = "Info")]
    pub fn info(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.info())
    }

    /// As JSON text, which is also the saved file.
    pub fn document(&self) -> String {
        to_json(self.0.document())
    }

    pub fn tsplib(&self) -> Result<String, Thrown> {
        Ok((files()?.write_tsplib)(&self.0)?)
    }

    pub fn table(&self) -> Result<String, Thrown> {
        Ok((files()?.write_table)(&self.0)?)
    }

    /// A solution, given as JSON text, as a .sol file.
    pub fn sol(&self, solution: &str) -> Result<String, Thrown> {
        let sketch = self.0.appraise(FromJson::from_json(solution)?);
        Ok((files()?.write_sol)(&self.0, &sketch.solution)?)
    }

    pub fn geojson(&self, solution: &str) -> Result<String, Thrown> {
        Ok((files()?.write_geojson)(&self.0, &FromJson::from_json(solution)?)?)
    }

    pub fn gpx(&self, solution: &str) -> Result<String, Thrown> {
        Ok((files()?.write_gpx)(&self.0, &FromJson::from_json(solution)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Globe | null")]
    pub fn globe(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.globe())
    }

    #[wasm_bindgen(js_name = edgeLengths)]
    pub fn edge_lengths(&self) -> Vec<f64> {
        self.0.edge_lengths()
    }

    pub fn distance(&self, from: usize, to: usize) -> Option<f64> {
        self.0.distance(from, to)
    }

    /// `ends` has the two nodes of each hand-drawn edge in turn.
    #[wasm_bindgen(unchecked_return_type = "DrawnSketch")]
    pub fn sketch(&self, ends: &[usize]) -> Result<JsValue, Thrown> {
        let sketch = self.0.sketch(ends.as_chunks().0)?;
        with_drawing(&sketch, &sketch.drawing, self.0.nodes())
    }

    /// Checks and draws a solution file.
    #[wasm_bindgen(unchecked_return_type = "DrawnSketch")]
    pub fn appraise(&self, file: &[u8]) -> Result<JsValue, Thrown> {
        let sketch = self.0.appraise((files()?.read_solution)(file, &self.0)?.solution);
        with_drawing(&sketch, &sketch.drawing, self.0.nodes())
    }

    /// Checks and draws a solution that is given as JSON text. Every module can.
    #[wasm_bindgen(js_name = appraiseJson, unchecked_return_type = "DrawnSketch")]
    pub fn appraise_json(&self, solution: &str) -> Result<JsValue, Thrown> {
        let sketch = self.0.appraise(FromJson::from_json(solution)?);
        with_drawing(&sketch, &sketch.drawing, self.0.nodes())
    }

    /// Likewise, without the drawing.
    #[wasm_bindgen(js_name = checkJson, unchecked_return_type = "Verdict")]
    pub fn check_json(&self, solution: &str) -> Result<JsValue, Thrown> {
        to_js(&self.0.check(&FromJson::from_json(solution)?))
    }

    #[wasm_bindgen(js_name = hasEdge)]
    pub fn has_edge(&self, from: usize, to: usize) -> bool {
        self.0.has_edge([from, to])
    }

    /// x and y of each node in turn.
    pub fn positions(&self) -> Vec<f64> {
        self.0.positions().as_flattened().to_vec()
    }

    #[wasm_bindgen(unchecked_return_type = "Relaxation | null")]
    pub fn relaxation(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.relaxation())
    }

    /// What one of some edges costs with each of them. `ends` has the two nodes of each in turn.
    pub fn intercosts(&self, ends: &[usize], edge: usize) -> Vec<f64> {
        let edges = ends.as_chunks().0;
        edges.get(edge).map_or(Vec::new(), |&edge| self.0.intercosts(edge, edges))
    }

    #[wasm_bindgen(js_name = requireSolvable)]
    pub fn require_solvable(&self) -> Result<(), Thrown> {
        Ok(self.0.require_solvable()?)
    }

    /// Takes the bytes of a solution file, or of a solution as JSON.
    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn check(&self, solution: &[u8]) -> Result<JsValue, Thrown> {
        self.0.require_solvable()?;
        to_js(&self.0.check(&(files()?.read_solution)(solution, &self.0)?.solution))
    }
}

#[wasm_bindgen]
pub struct Link(core::Link);

#[wasm_bindgen]
impl Link {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance, options: &str, step: f64, race: Option<String>) -> Result<Self, Thrown> {
        let mut link = core::Link::new(instance.0.clone(), FromJson::from_json(options)?);
        link.step = (step as u64).min(core::limits::WHOLE_NUMBER);
        link.race = race.as_deref().map(FromJson::from_json).transpose()?;
        Ok(Self(link))
    }

    pub fn parse(address: &str) -> Result<Self, Thrown> {
        Ok(Self(core::Link::parse(address)?))
    }

    pub fn fragment(&self) -> Result<String, Thrown> {
        Ok(self.0.to_fragment()?)
    }

    pub fn instance(&self) -> Instance {
        Instance(self.0.instance.clone())
    }

    #[wasm_bindgen(unchecked_return_type = "RunOptions")]
    pub fn options(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.options)
    }

    /// Each as JSON text.
    pub fn companions(&self) -> Vec<String> {
        self.0.options.companions.iter().map(to_json).collect()
    }

    #[wasm_bindgen(unchecked_return_type = "Race | null")]
    pub fn race(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.race)
    }

    pub fn step(&self) -> f64 {
        self.0.step as f64
    }

    pub fn inside(&self) -> Vec<f64> {
        self.0.inside.iter().map(|&number| number as f64).collect()
    }

    #[wasm_bindgen(js_name = setInside)]
    pub fn set_inside(&mut self, path: &[f64]) {
        self.0.inside = to_path(path);
    }

    /// The two nodes of each hand-drawn edge in turn.
    pub fn drawn(&self) -> Vec<u32> {
        self.0.drawn.as_flattened().iter().map(|&node| node as u32).collect()
    }

    #[wasm_bindgen(js_name = setDrawn)]
    pub fn set_drawn(&mut self, ends: &[u32]) {
        self.0.drawn = ends.as_chunks::<2>().0.iter().map(|edge| edge.map(|node| node as usize)).collect();
    }

    pub fn predicts(&self) -> bool {
        self.0.predicts
    }

    #[wasm_bindgen(js_name = setPredicts)]
    pub fn set_predicts(&mut self) {
        self.0.predicts = true;
    }

    pub fn warnings(&self) -> Vec<String> {
        self.0.warnings.clone()
    }
}
