//! Runs: forwards for programs, and either way for the page.

use crate::{
    convert::{Thrown, seconds, to_js},
    instance::Instance,
};
use branchline_core::{self as core, from_json, run::Drawing};
use js_sys::{Float64Array, Int32Array, Object, Reflect, Uint32Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r"
/** A solution as typed arrays. An index of -1 is none. */
export interface Drawing {
    /** The two ends of each edge in turn. */
    edges: Uint32Array;
    /** For each edge, or empty: its traffic, and a colour from 0 to 1. */
    flows: Float64Array;
    shades: Float64Array;
    layers: Layer[];
    /** Nodes to draw as a depot is drawn, and a point to mark. */
    hubs: number[];
    centre: [number, number] | null;
    figures: Figure[];
    legend: string;
    groupOf: Int32Array;
    /** From here on, one entry a route or subtree. */
    sizes: Int32Array;
    loads: Float64Array;
    lengths: Float64Array;
    vehicles: Int32Array;
    tints: Int32Array;
}
export type Step = Fact & {
    /** Counts from 1. */
    index: number;
    cost: number;
    evaluations: number;
    /** The change to the picture since the last step that was yielded. The first adds all of it. */
    added: [number, number][];
    removed: [number, number][];
};
export interface RunOptions {
    /** The rest of the analysis set, for a solver that learns from several instances. */
    companions?: InstanceDocument[];
}
export interface DrawnFrame extends Frame {
    drawing: Drawing;
}";

#[wasm_bindgen]
pub struct Run(core::Run);

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance, options: &str) -> Result<Self, Thrown> {
        Ok(Self(core::Run::start(&instance.0, &from_json(options)?, seconds)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn step(&mut self) -> Result<JsValue, Thrown> {
        to_js(&self.0.next())
    }

    #[wasm_bindgen(unchecked_return_type = "Outcome")]
    pub fn finish(&mut self) -> Result<JsValue, Thrown> {
        to_js(&self.0.finish()?)
    }

    pub fn steps(&self) -> f64 {
        self.0.steps() as f64
    }

    #[wasm_bindgen(js_name = replayOptions, unchecked_return_type = "RunOptions")]
    pub fn replay_options(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.replay_options())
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
        let frame = self.0.frame()?;
        let object = to_js(&frame)?;
        set(&object, "drawing", &drawing_to_js(&frame.drawing, self.0.run().instance().nodes())?);
        Ok(object)
    }

    /// The step, evaluations and cost of each point in turn.
    pub fn trace(&self) -> Vec<f64> {
        self.0
            .trace()
            .iter()
            .flat_map(|point| [point.step as f64, point.evaluations as f64, point.cost])
            .collect()
    }

    #[wasm_bindgen(js_name = replayOptions, unchecked_return_type = "RunOptions")]
    pub fn replay_options(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.run().replay_options())
    }

    pub fn detour(&self, detour: &str) -> Result<Self, Thrown> {
        Ok(Self::new(Run(self.0.run().detour(from_json(detour)?)?)))
    }
}

fn set(object: &JsValue, key: &str, value: &JsValue) {
    // Setting a property of a plain object cannot fail.
    let _ = Reflect::set(object, &key.into(), value);
}

pub(crate) fn drawing_to_js(drawing: &Drawing, nodes: usize) -> Result<JsValue, Thrown> {
    let Drawing { edges, groups, .. } = drawing;
    let mut group_of = vec![-1; nodes];
    for (index, group) in groups.iter().enumerate() {
        group.nodes.iter().for_each(|&node| group_of[node] = index as i32);
    }
    let wholes = |field: fn(&core::run::Group) -> Option<usize>| {
        let values: Vec<_> =
            groups.iter().map(|group| field(group).map_or(-1, |value| value as i32)).collect();
        Int32Array::from(&values[..])
    };
    let numbers = |field: fn(&core::run::Group) -> f64| {
        Float64Array::from(&groups.iter().map(field).collect::<Vec<_>>()[..])
    };
    let ends: Vec<_> = edges.as_flattened().iter().map(|&node| node as u32).collect();

    let object = Object::new().into();
    set(&object, "edges", &Uint32Array::from(&ends[..]));
    set(&object, "flows", &Float64Array::from(&drawing.flows[..]));
    set(&object, "shades", &Float64Array::from(&drawing.shades[..]));
    set(&object, "layers", &to_js(&drawing.layers)?);
    set(&object, "hubs", &to_js(&drawing.hubs)?);
    set(&object, "centre", &to_js(&drawing.centre)?);
    set(&object, "figures", &to_js(&drawing.figures)?);
    set(&object, "legend", &drawing.legend.into());
    set(&object, "groupOf", &Int32Array::from(&group_of[..]));
    set(&object, "sizes", &wholes(|group| Some(group.nodes.len())));
    set(&object, "loads", &numbers(|group| group.load));
    set(&object, "lengths", &numbers(|group| group.length));
    set(&object, "vehicles", &wholes(|group| group.vehicle));
    set(&object, "tints", &wholes(|group| group.tint.map(usize::from)));
    Ok(object)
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
