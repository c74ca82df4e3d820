//! The steps of the searches for a Pareto front. A point is named by its place in the solution that the step shows.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FrontFact {
    PointsScattered {
        is_given: bool,
    },
    /// The child is the last point. `variables` are the first few of both parents and of the child.
    PointBred {
        parents: [usize; 2],
        variables: [Vec<f64>; 3],
        mutated: Vec<usize>,
    },
    /// `worst` is the last of `layers`, each point with the area that it alone covers there. An end that is safe has none.
    PointsRanked {
        layers: usize,
        worst: Vec<(usize, Option<f64>)>,
        loser: usize,
    },
    /// `child` is missing if it was itself `discarded`.
    PointReplaced {
        child: Option<usize>,
        discarded: [f64; 2],
        was_dominated: bool,
        change: f64,
    },
    FrontEvolved {
        children: usize,
        change: f64,
    },
    /// `slopes` are the derivatives by the point's two objectives, and `arrow` is how those change along the gradient.
    PointPulled {
        point: usize,
        slopes: [f64; 2],
        arrow: [f64; 2],
        is_dominated: bool,
    },
    GradientTaken {
        arrows: Vec<[f64; 2]>,
        length: f64,
        penalty: f64,
        evaluations: u64,
    },
    /// `from` is where the points stood, and `change` is that of the hypervolume less the penalty.
    StrideTried {
        from: Vec<[f64; 2]>,
        stride: f64,
        change: f64,
    },
    LineSearched {
        from: Vec<[f64; 2]>,
        trials: u64,
        moves: u64,
        change: f64,
    },
    /// `longest` is the longest of the variables' own steps, as a share of its range.
    PointsNudged {
        arrows: Vec<[f64; 2]>,
        longest: f64,
        change: f64,
    },
}
