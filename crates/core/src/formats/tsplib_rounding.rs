//! EUC_2D means rounded distances, but not every file that says it means it.

use crate::{
    graph::Rounding,
    model::{Document, ProblemSpec, ReadOptions, recognise},
};

/// For a document whose rounding is `nint` so far. `has_decimals` is of the coordinates as they are written.
pub fn settle(
    document: &mut Document,
    problem: &ProblemSpec,
    has_decimals: bool,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) {
    let rounded = recognise(problem, document);
    let keeps_windows = options.problem.as_ref().is_none_or(|wanted| wanted.eq_ignore_ascii_case(problem.id));
    if rounded.is_none() && problem.rules.has_windows && keeps_windows && !judge_scale(document).0 {
        document.rounding = Rounding::Tenths;
        let warning = "Distances are cut to tenths, as in VRPLIB's values for time windows. For whole numbers, use --rounding nint.";
        warnings.extend(recognise(problem, document).is_none().then(|| warning.to_owned()));
        return;
    }
    document.rounding = Rounding::Exact;
    // CMT1 to CMT3 are three of set E under the other convention. Their files have decimals.
    let is_exact = match (rounded, recognise(problem, document)) {
        (Some(rounded), Some(exact)) => {
            rounded.name != document.name && (exact.name == document.name || has_decimals)
        }
        (Some(_), None) => false,
        (None, Some(_)) => true,
        (None, None) => {
            let (is_exact, warning) = judge_scale(document);
            warnings.extend(warning.map(str::to_owned));
            is_exact
        }
    };
    document.rounding = if is_exact { Rounding::Exact } else { Rounding::Nint };
}

/// Whether rounding would ruin an unknown instance, and what to tell its reader.
fn judge_scale(document: &Document) -> (bool, Option<&'static str>) {
    let extent = |values: &[f64]| {
        values.iter().fold(f64::MIN, |a, &b| a.max(b)) - values.iter().fold(f64::MAX, |a, &b| a.min(b))
    };
    let width = extent(&document.x).max(extent(&document.y));
    let is_fractional = document.x.iter().chain(&document.y).any(|value| value.fract() != 0.0);
    // About the distance between neighbours.
    let spacing = width / (document.nodes() as f64).sqrt();
    if is_fractional && spacing < 0.5 {
        (
            true,
            Some(
                "The nodes are so close that EUC_2D would round their distances to zero, so distances are exact. If the coordinates are degrees, they are still treated as flat.",
            ),
        )
    } else if spacing < 5.0 || (is_fractional && !document.demands.is_empty()) {
        (
            false,
            Some(
                "Distances are rounded to whole numbers, as EUC_2D prescribes. Set the rounding to exact if your figures are not.",
            ),
        )
    } else {
        (false, None)
    }
}
