//! What a solver declares about itself.

use super::{Param, Params, Setup, Stepper, params_of};
use crate::error::Result;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SolverSpec {
    pub id: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    pub citation: &'static str,
    pub params: &'static [Param],
    pub pseudocode: &'static [Line],
    pub max_nodes: usize,
    /// Whether the seed matters.
    pub randomised: bool,
    pub effort: Effort,
    pub group: SolverGroup,
    /// Steps a second at the page's normal speed. With 0, the page goes by the number of nodes.
    pub pace: f64,
    /// Raised whenever the same inputs would give other steps, so that old links can say so.
    pub revision: u32,
    /// Whether it works on further instances, from [`RunOptions::companions`](crate::RunOptions).
    pub takes_companions: bool,
    /// Whether it can start from [`RunOptions::from`](crate::RunOptions).
    pub takes_solution: bool,
    /// What it can do beyond the plain form of its problem. It refuses the rest.
    pub handles: Handles,
    /// Names from the literature for some of its settings. Each is a value for `variant`.
    pub presets: &'static [&'static str],
    /// For a search: where its inner steps are easy to follow.
    pub small: Option<SmallExample>,
    /// The families in `www/src/families` that the page fetches for it, beyond those of its problem.
    pub families: &'static [&'static str],
    /// Reads a name from the literature, such as `EWR`, as a set of parameters.
    #[serde(skip)]
    pub(crate) alias: fn(&str) -> Option<Params>,
    #[serde(skip)]
    pub(crate) start: Start,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Handles {
    /// Distances that differ by direction. An open route is such a case: its way home costs nothing.
    pub directions: bool,
    pub fleet_limit: bool,
}

impl Handles {
    pub(crate) const PLAIN: Self = Self { directions: false, fleet_limit: false };
    pub(crate) const DIRECTIONS: Self = Self { directions: true, fleet_limit: false };
    pub(crate) const ALL: Self = Self { directions: true, fleet_limit: true };
}

/// The kind of method, by which menus and lists are grouped.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SolverGroup {
    /// It builds a solution, or one for each of a fixed list of settings.
    Construction,
    /// It changes one solution, only ever for the better.
    Improvement,
    /// It has a way past a local optimum.
    Metaheuristic,
    /// It proves the optimum.
    Exact,
}

impl SolverGroup {
    /// In the order of a menu.
    pub const ALL: &[Self] = &[Self::Construction, Self::Improvement, Self::Metaheuristic, Self::Exact];

    pub fn heading(self) -> &'static str {
        match self {
            Self::Construction => "Constructions",
            Self::Improvement => "Improvement",
            Self::Metaheuristic => "Metaheuristics",
            Self::Exact => "Exact",
        }
    }
}

/// A bundled example of a few nodes, and parameters to match.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct SmallExample {
    pub example: &'static str,
    /// As `key=value key=value`.
    #[serde(rename = "params", serialize_with = "as_params")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub(crate) settings: &'static str,
}

impl SmallExample {
    pub fn params(&self) -> Params {
        params_of(self.settings)
    }
}

fn as_params<S: serde::Serializer>(settings: &str, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    params_of(settings).serialize(serializer)
}

pub(crate) type Start = fn(&Setup) -> Result<Box<dyn Stepper>>;

/// How a solver ends when it is given no budget.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Effort {
    /// It builds one solution.
    Construction,
    /// It searches, and has a stopping rule.
    Search,
    /// It would search for ever, so it gets this many evaluations.
    Budget { evaluations: u64 },
    /// The same, by the number of nodes: pairs of nodes and evaluations, joined by straight lines.
    ByNodes { points: &'static [[u32; 2]] },
}

impl Effort {
    /// The budget that a run gets if it is given none.
    pub fn evaluations(&self, nodes: usize) -> Option<u64> {
        match *self {
            Self::Budget { evaluations } => Some(evaluations),
            Self::ByNodes { points } => {
                let line = points.windows(2).rfind(|line| line[0][0] as usize <= nodes)?;
                let [[x0, y0], [x1, y1]] = [line[0], line[1]].map(|point| point.map(u64::from));
                Some(y0 + (y1 - y0) * (nodes as u64 - x0) / (x1 - x0))
            }
            _ => None,
        }
    }
}

/// A line of pseudocode, and the kinds of step at which it is the live one.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Line {
    pub text: &'static str,
    pub kinds: &'static [&'static str],
}

pub(crate) const fn line(text: &'static str, kinds: &'static [&'static str]) -> Line {
    Line { text, kinds }
}

impl SolverSpec {
    /// Whether one of the page's modules knows only its id and its limits.
    pub(crate) fn is_left_out(&self) -> bool {
        self.pseudocode.is_empty()
    }

    /// The usual values of the less interesting fields, for `..SolverSpec::construction(start)`.
    pub(crate) const fn construction(start: Start) -> Self {
        Self {
            id: "",
            name: "",
            summary: "",
            citation: "",
            params: &[],
            pseudocode: &[],
            max_nodes: crate::limits::NODES,
            randomised: false,
            effort: Effort::Construction,
            group: SolverGroup::Construction,
            pace: 0.0,
            revision: 1,
            takes_companions: false,
            takes_solution: false,
            handles: Handles::PLAIN,
            presets: &[],
            small: None,
            families: &[],
            alias: |_| None,
            start,
        }
    }
}
