//! Drawings as typed arrays, and the TypeScript types that cannot be derived.

use crate::convert::{Thrown, shown_to_js, to_js};
use branchline_core::{
    self as core,
    run::{Drawing, Frame, View},
};
use js_sys::{Array, Float64Array, Int32Array, Object, Reflect, Uint32Array};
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
    /** So many of the first edges belong to no group, and are drawn dark. */
  trunk: number;
  /** The group of each edge, where its ends do not tell. */
  owners: number[];
  slices: Slice[];
  schedule: Call[][];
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
    /** Set if it stands for more work, which `run.inside()` shows. */
    opens?: true;
    cost: number;
    evaluations: number;
    /** The change to the picture since the last step that was yielded. The first adds all of it. */
    added: [number, number][];
    removed: [number, number][];
};
export type InnerStep = Fact & {
    /** Counts from 1 within the step that holds it. */
    index: number;
    opens: boolean;
    /** Whether it has lowered the run's best cost. */
    newBest: boolean;
    /** Of the solution that the solver is working on, and the change to its picture since the step before. */
    cost: number;
    added: [number, number][];
    removed: [number, number][];
};
export interface RunOptions {
    /** The rest of the analysis set, for a solver that learns from several instances. */
    companions?: InstanceDocument[];
}
export interface DrawnSketch extends Sketch {
    drawing: Drawing;
}
export interface DrawnMap extends MapView {
    type: 'map';
    drawing: Drawing;
}
export interface DrawnSolution extends SolutionView {
    type: 'solution';
}
export type DrawnView = DrawnMap | DrawnSolution;
export interface DrawnFrame extends Frame {
    /** The main view's, if that is a map. */
    drawing: Drawing;
    views: DrawnView[];
}";

pub fn frame_to_js(frame: &Frame, instance: &core::Instance) -> Result<JsValue, Thrown> {
    let (object, views) = (shown_to_js(frame, instance)?, Array::new());
    for view in &frame.views {
        let converted = shown_to_js(view, instance)?;
        if let View::Map(map) = view {
            let drawing = drawing_to_js(&map.drawing, instance.nodes())?;
            set(&converted, "drawing", &drawing);
            if map.main {
                set(&object, "drawing", &drawing);
            }
        }
        views.push(&converted);
    }
    set(&object, "views", &views);
    Ok(object)
}

/// A value as an object, with a drawing among its fields.
pub fn with_drawing(
    value: &impl serde::Serialize,
    drawing: &Drawing,
    nodes: usize,
) -> Result<JsValue, Thrown> {
    let object = to_js(value)?;
    set(&object, "drawing", &drawing_to_js(drawing, nodes)?);
    Ok(object)
}

fn set(object: &JsValue, key: &str, value: &JsValue) {
    // Setting a property of a plain object cannot fail.
    let _ = Reflect::set(object, &key.into(), value);
}

fn drawing_to_js(drawing: &Drawing, nodes: usize) -> Result<JsValue, Thrown> {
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
    set(&object, "trunk", &drawing.trunk.into());
    set(&object, "owners", &to_js(&drawing.owners)?);
    set(&object, "slices", &to_js(&drawing.slices)?);
    set(&object, "schedule", &to_js(&drawing.schedule)?);
    set(&object, "groupOf", &Int32Array::from(&group_of[..]));
    set(&object, "sizes", &wholes(|group| Some(group.nodes.len())));
    set(&object, "loads", &numbers(|group| group.load));
    set(&object, "lengths", &numbers(|group| group.length));
    set(&object, "vehicles", &wholes(|group| group.vehicle));
    set(&object, "tints", &wholes(|group| group.tint.map(usize::from)));
    Ok(object)
}
