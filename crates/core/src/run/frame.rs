//! What the page is given for one step.

use super::{Outcome, Run};
use crate::model::{Drawing, Fact, Instance, Layer, Panel, Scene, View};
use serde::Serialize;

/// All that the page shows for one step.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Frame {
    pub step: u64,
    /// The furthest step reached so far.
    pub frontier: u64,
    /// The number of steps, once the end has been reached.
    pub length: Option<u64>,
    /// Missing at step 0, and on the way to a distant step.
    pub fact: Option<Fact>,
    /// Whether the step has steps within it.
    pub opens: bool,
    /// Set if this is a step within `step`. The fact, the pictures and `opens` are then that inner step's.
    pub inside: Option<InnerPlace>,
    /// False if the solver has worked on towards the next step.
    pub settled: bool,
    pub cost: f64,
    /// What the solver has proven so far that no solution can beat.
    pub lower_bound: Option<f64>,
    /// The cost of what is drawn, if that is a search's current solution and not its best.
    pub current: Option<f64>,
    pub evaluations: u64,
    /// The radius of a circle around the drawing's centre.
    pub circle: Option<f64>,
    /// The main view's, as are `circle` and `layers`.
    #[serde(skip)]
    pub drawing: Drawing,
    pub layers: Vec<Layer>,
    /// In reading order. The bindings add these, with their drawings as typed arrays.
    #[serde(skip)]
    pub views: Vec<View>,
    pub panel: Option<Panel>,
    /// Set at the last step.
    pub outcome: Option<Outcome>,
}

/// Where an inner step stands.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct InnerPlace {
    /// Its number at each depth, from 1. The last is its own.
    pub path: Vec<u64>,
    /// The facts of the steps that hold it, the run's own step first.
    pub trail: Vec<Fact>,
    /// How many steps there are at its depth, and those of them that have lowered the best cost.
    pub length: u64,
    pub records: Vec<u64>,
}

impl Run {
    pub(crate) fn picture(&self) -> Frame {
        let scene = Frame::showing(&self.scene(), self.instance());
        Frame { step: self.steps(), cost: self.cost(), evaluations: self.evaluations(), ..scene }.bare()
    }
}

impl Frame {
    /// Without what tells of the step or of those to come.
    pub(crate) fn bare(self) -> Self {
        Self { fact: None, panel: None, outcome: None, inside: None, length: None, opens: false, ..self }
    }

    /// The pictures of a scene, at no step yet.
    pub(super) fn showing(scene: &Scene, instance: &Instance) -> Self {
        let views = scene.views(instance);
        let drawing = match views.last() {
            Some(View::Map(main)) => main.drawing.clone(),
            _ => Drawing::default(),
        };
        Self {
            step: 0,
            frontier: 0,
            length: None,
            fact: None,
            opens: false,
            inside: None,
            settled: true,
            cost: 0.0,
            lower_bound: None,
            current: scene.cost,
            evaluations: 0,
            circle: scene.circle,
            drawing,
            layers: scene.layers.clone(),
            views,
            panel: scene.panel.clone(),
            outcome: None,
        }
    }
}
