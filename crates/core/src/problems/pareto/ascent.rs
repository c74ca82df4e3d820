//! Steepest ascent with a backtracking line search: the paper's algorithm 1.

use super::{
    gradient::Gradient,
    model::{Objectives, Pair},
    population::{Population, Search},
};
use crate::model::{Observer, Progress, Settings, facts::FrontFact};

/// The paper's ε.
const SHORTEST_GRADIENT: f64 = 1e-10;

#[derive(Clone)]
pub struct Ascent {
    is_penalised: bool,
    /// The paper's τ and α_min.
    reduction: f64,
    least_stride: f64,
    line: Option<Line>,
}

/// A line search under way.
#[derive(Clone)]
struct Line {
    direction: Vec<Vec<f64>>,
    /// Negative while the other way is tried.
    stride: f64,
    /// Where it began, the merit there, and the merit now.
    from: Vec<Pair>,
    first_merit: f64,
    merit: f64,
    trials: u64,
    moves: u64,
}

impl Ascent {
    pub fn new(settings: &Settings) -> Self {
        Self {
            is_penalised: settings.is_on("penalty"),
            reduction: settings.number("tau"),
            least_stride: libm::pow(10.0, -settings.number("accuracy")),
            line: None,
        }
    }

    fn merit(&self, population: &Population, objectives: &Objectives) -> f64 {
        let stairs = population.stairs(objectives);
        stairs.area() - if self.is_penalised { stairs.penalty() } else { 0.0 }
    }

    /// Takes the gradient, or tries one stride along it.
    pub fn advance(&mut self, search: &mut Search, observer: &mut Observer) -> Progress {
        let Some(mut line) = self.line.take() else { return self.aim(search, observer) };
        let (objectives, stride) = (search.objectives.clone(), line.stride);
        let tried =
            search.current.shifted(&objectives, |point, variable| stride * line.direction[point][variable]);
        let merit = self.merit(&tried, &objectives);
        let (change, stood) = (merit - line.merit, search.current.values.clone());
        search.evaluations += tried.points.len() as u64;
        line.trials += 1;
        let mut lens = observer.inside();
        if change > 0.0 {
            search.current.clone_from(&tried);
            if search.measure() {
                lens.note_record();
            }
            (line.merit, line.stride) = (merit, stride.abs());
            line.moves += 1;
        } else {
            line.stride = if stride > 0.0 { -stride } else { -stride * self.reduction };
        }
        lens.step(|| (FrontFact::StrideTried { from: stood, stride, change }, tried.scene(&objectives)));
        // A power of τ may miss that of ten by a rounding error.
        if line.stride.abs() > 1.000_001 * self.least_stride {
            self.line = Some(line);
            return Progress::Working;
        }
        let Line { from, trials, moves, merit, first_merit, .. } = line;
        observer.step(|| FrontFact::LineSearched { from, trials, moves, change: merit - first_merit });
        // The same gradient would come again.
        Progress::until(moves == 0)
    }

    fn aim(&mut self, search: &mut Search, observer: &mut Observer) -> Progress {
        let before = search.evaluations;
        let gradient = Gradient::of(search, self.is_penalised, &mut observer.inside());
        let (length, merit) = (gradient.length(), self.merit(&search.current, &search.objectives));
        let Gradient { by_variables: direction, arrows } = gradient;
        let (penalty, evaluations) = (search.area - merit, search.evaluations - before);
        observer.step(|| FrontFact::GradientTaken { arrows, length, penalty, evaluations });
        let from = search.current.values.clone();
        self.line =
            Some(Line { direction, stride: 1.0, from, first_merit: merit, merit, trials: 0, moves: 0 });
        Progress::until(length <= SHORTEST_GRADIENT)
    }
}
