//! What a problem declares for the page, which never asks for a problem's id.

use super::NodeKind;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PageSpec {
    /// What it offers beside watching.
    pub modes: &'static [Mode],
    /// The kinds that its nodes can be given, if it tells any apart.
    pub kinds: &'static [NodeKind],
    /// A node's numbers beyond its place and demand. A click in Edit opens them, and the node table lists them.
    pub columns: &'static [NodeColumn],
    /// The larger this is, the larger a node's dot.
    pub dot_size: NodeField,
    pub linking: Linking,
    /// What Build says after how to click, in place of what follows from `linking`.
    pub build_hint: Option<&'static str>,
    pub features: &'static [Feature],
    /// The families in `www/src/families` that the page fetches for it, beyond those that it always has.
    pub families: &'static [&'static str],
    /// The solver that "How good is it?" asks for a lower bound, where the instance suits it.
    pub prover: Option<&'static str>,
    /// For a problem without a map: the one among its families' `pictures` that shows its instances and solutions.
    pub picture: Option<&'static str>,
}

impl PageSpec {
    /// For `..PageSpec::USUAL`.
    pub(crate) const USUAL: Self = Self {
        modes: &[Mode::Edit, Mode::Build, Mode::Predict, Mode::Race],
        kinds: &[],
        columns: &[],
        dot_size: NodeField::Demand,
        linking: Linking::Edges,
        build_hint: None,
        features: &[],
        families: &[],
        prover: None,
        picture: None,
    };
    pub(crate) const WITHOUT_MAP: Self = Self { modes: &[Mode::Edit, Mode::Race], ..Self::USUAL };
    pub(crate) const ROUTES: Self = Self { linking: Linking::Routes, ..Self::USUAL };
    pub(crate) const TREE: Self = Self { features: &[Feature::TreeAnalysis], ..Self::USUAL };
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Mode {
    Edit,
    Build,
    Predict,
    Race,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct NodeColumn {
    pub name: &'static str,
    pub field: NodeField,
    /// The kinds of node that have it. If empty, all do.
    pub kinds: &'static [NodeKind],
}

impl NodeColumn {
    pub(crate) const fn new(name: &'static str, field: NodeField) -> Self {
        Self { name, field, kinds: &[] }
    }

    pub(crate) const fn only_for(self, kinds: &'static [NodeKind]) -> Self {
        Self { kinds, ..self }
    }
}

/// A number that a document holds for each node.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NodeField {
    X,
    Y,
    Demand,
    Ready,
    Due,
    Service,
    OpeningCost,
    Prize,
}

/// What it means in Build to click one node after another.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Linking {
    /// It draws the edge between them.
    Edges,
    /// It chains them into a route, which finds its own way to the depot and back.
    Routes,
    /// It extends the tree between facilities. Customers are not linked: each goes to its cheapest facility.
    Facilities,
}

/// A part of the page that only some problems have.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Feature {
    /// The table of vehicle types, among the settings.
    VehicleTypes,
    /// The weights of edges and of intercosts, among the settings.
    CostWeights,
    /// Pointing at an edge shows what it costs with each other edge.
    Intercosts,
    /// The tree's measures beside those of the minimum spanning tree and of random trees.
    TreeAnalysis,
    /// In a small graph, each edge has its length written on it.
    EdgeLengths,
}
