//! The gradient of the hypervolume by all variables of all points, by the chain rule.

use super::{model::Pair, population::Search};
use crate::model::{Lens, facts::FrontFact};

pub struct Gradient {
    /// For each point and each variable. It is 0 where a bound blocks the way.
    pub by_variables: Vec<Vec<f64>>,
    /// How each point's objectives change along it.
    pub arrows: Vec<Pair>,
}

impl Gradient {
    /// As in the paper, it counts as one evaluation for each variable of each point, which differences would take.
    pub fn of(search: &mut Search, is_penalised: bool, lens: &mut Lens) -> Self {
        search.evaluations += (search.objectives.points * search.objectives.bounds.len()) as u64;
        let Search { objectives, current, .. } = &*search;
        let stairs = current.stairs(objectives);
        let (mut by_variables, mut arrows) = (Vec::new(), Vec::new());
        for (point, slopes) in stairs.slopes(is_penalised).into_iter().enumerate() {
            let (x, mut arrow) = (&current.points[point], [0.0; 2]);
            let chain = |(variable, [first, second]): (usize, Pair)| {
                let (slope, [low, high]) =
                    (slopes[0] * first + slopes[1] * second, objectives.bounds[variable]);
                let is_free = (slope > 0.0 && x[variable] < high) || (slope < 0.0 && x[variable] > low);
                if !is_free {
                    return 0.0;
                }
                arrow = [arrow[0] + slope * first, arrow[1] + slope * second];
                slope
            };
            by_variables.push(objectives.slopes(x).into_iter().enumerate().map(chain).collect());
            arrows.push(arrow);
            lens.step(|| {
                let is_dominated = stairs.dominated.contains(&point);
                (FrontFact::PointPulled { point, slopes, arrow, is_dominated }, search.scene())
            });
        }
        Self { by_variables, arrows }
    }

    pub fn length(&self) -> f64 {
        self.by_variables.iter().flatten().map(|slope| slope * slope).sum::<f64>().sqrt()
    }
}
