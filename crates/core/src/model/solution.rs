//! Solutions, and what a checker says of them.

use serde::{Deserialize, Serialize};

/// Nodes count from 0 in the order of the file.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a solution must have routes, edges, a tour or the like")]
#[non_exhaustive]
pub enum Solution {
    /// Routes without the depot, and the index of each one's vehicle type.
    Fleet {
        routes: Vec<Vec<usize>>,
        vehicles: Vec<usize>,
    },
    /// Routes without the depot, and what is delivered at each stop.
    Split {
        routes: Vec<Vec<usize>>,
        amounts: Vec<Vec<f64>>,
    },
    /// Routes without the depot.
    Routes {
        routes: Vec<Vec<usize>>,
    },
    /// A tree, the open facilities, and each customer with its facility.
    Facilities {
        edges: Vec<[usize; 2]>,
        open: Vec<usize>,
        assignments: Vec<[usize; 2]>,
    },
    /// For `pcsn`, the edges may have cycles.
    Tree {
        edges: Vec<[usize; 2]>,
    },
    Tour {
        tour: Vec<usize>,
    },
    /// Each node's hub. A hub is its own.
    Hubs {
        #[serde(rename = "hubOf")]
        hub_of: Vec<usize>,
    },
    /// When each activity starts. One that is not scheduled yet has none.
    Starts {
        #[cfg_attr(feature = "typescript", tsify(type = "(number | null)[]"))]
        starts: Vec<Option<usize>>,
    },
    /// The jobs, from the first to the last.
    Order {
        order: Vec<usize>,
    },
    /// The referee of each slot, game after game. One that is still empty has none.
    Referees {
        #[serde(rename = "refereeOf")]
        #[cfg_attr(feature = "typescript", tsify(type = "(number | null)[]"))]
        referee_of: Vec<Option<usize>>,
    },
    /// Rows of values, with 0 in a cell that is still blank.
    Grid {
        grid: Vec<Vec<usize>>,
    },
    Subsequence {
        subsequence: String,
    },
    /// The variables of each point, and its two objectives.
    Front {
        points: Vec<Vec<f64>>,
        objectives: Vec<Vec<f64>>,
    },
}

impl Solution {
    /// Each form has one of these fields.
    pub(crate) const FIELDS: &[&str] = &[
        "routes",
        "edges",
        "tour",
        "hubOf",
        "starts",
        "order",
        "refereeOf",
        "grid",
        "subsequence",
        "objectives",
    ];

    pub fn routes(&self) -> Option<&[Vec<usize>]> {
        match self {
            Self::Fleet { routes, .. } | Self::Split { routes, .. } | Self::Routes { routes } => Some(routes),
            _ => None,
        }
    }

    pub fn edges(&self) -> Option<&[[usize; 2]]> {
        if let Self::Tree { edges } | Self::Facilities { edges, .. } = self { Some(edges) } else { None }
    }
}

/// Feasibility and cost, recomputed from the instance.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    pub feasible: bool,
    pub cost: f64,
    /// One sentence for each broken rule, with the file's own labels.
    pub violations: Vec<String>,
    /// The nodes at which rules are broken.
    pub culprits: Vec<usize>,
}

impl Verdict {
    pub(crate) fn new(cost: f64, violations: Vec<String>) -> Self {
        Self { feasible: violations.is_empty(), cost, violations, culprits: Vec::new() }
    }

    pub(crate) fn blame(&mut self, nodes: &[usize], violation: String) {
        self.feasible = false;
        self.violations.push(violation);
        self.culprits.extend(nodes);
    }

    /// For a solution too malformed to have a cost.
    pub(crate) fn malformed(violation: impl Into<String>) -> Self {
        Self::new(0.0, vec![violation.into()])
    }
}
