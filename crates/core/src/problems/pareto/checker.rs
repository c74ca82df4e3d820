use super::model::Objectives;
use crate::{
    model::{Instance, Solution, Verdict},
    order::{is_close, rising},
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Front { points, objectives: stated } = solution else {
        return Verdict::malformed("The solution must have points and their objectives.");
    };
    let problem = instance.model::<Objectives>();
    let variables = problem.bounds.len();
    if points.len() != stated.len() || stated.iter().any(|pair| pair.len() != 2) {
        return Verdict::malformed("Each point must have two objectives.");
    }
    let is_within = |point: &Vec<f64>| {
        point.len() == variables
            && point.iter().zip(&problem.bounds).all(|(x, [low, high])| (low..=high).contains(&x))
    };
    if let Some(index) = points.iter().position(|point| !is_within(point)) {
        return Verdict::malformed(format!(
            "Point {} must have {variables} variables, each within its bounds.",
            index + 1
        ));
    }
    let values: Vec<_> = points.iter().map(|point| problem.values(point)).collect();
    let mut violations = Vec::new();
    if points.len() > problem.points {
        violations.push(format!("There are {} points, and {} are allowed.", points.len(), problem.points));
    }
    for (index, (&[first, second], stated)) in values.iter().zip(stated).enumerate() {
        if !is_close(first, stated[0]) || !is_close(second, stated[1]) {
            violations.push(format!(
                "Point {} has the objectives {first} and {second}, not those stated.",
                index + 1
            ));
        }
    }
    Verdict::new(area(&values, problem.reference), violations)
}

/// In upright strips, from the lowest point leftwards.
fn area(values: &[[f64; 2]], [mut right, top]: [f64; 2]) -> f64 {
    let mut area = 0.0;
    for index in rising(&values.iter().map(|value| value[1]).collect::<Vec<_>>()) {
        let [left, bottom] = values[index];
        if left < right && bottom < top {
            area += (right - left) * (top - bottom);
            right = left;
        }
    }
    area
}
