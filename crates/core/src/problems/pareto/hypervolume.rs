//! The S-metric of points in the plane, its penalty for dominated points, and the derivatives of both.

use super::model::Pair;

/// By the first objective, then the second, then the place.
pub fn sorted(values: &[Pair]) -> Vec<usize> {
    let mut order: Vec<_> = (0..values.len()).collect();
    order.sort_unstable_by(|&a, &b| {
        values[a][0].total_cmp(&values[b][0]).then(values[a][1].total_cmp(&values[b][1])).then(a.cmp(&b))
    });
    order
}

/// The attainment curve: the stairs through the non-dominated points that lie within the reference point.
pub struct Stairs<'a> {
    values: &'a [Pair],
    reference: Pair,
    /// From the left.
    steps: Vec<usize>,
    /// All other points. Those beyond the reference point count as dominated, so that the penalty brings them in.
    pub dominated: Vec<usize>,
}

impl<'a> Stairs<'a> {
    pub fn new(values: &'a [Pair], reference: Pair) -> Self {
        let (mut steps, mut dominated, mut level) = (Vec::new(), Vec::new(), reference[1]);
        for point in sorted(values) {
            if values[point][0] < reference[0] && values[point][1] < level {
                level = values[point][1];
                steps.push(point);
            } else {
                dominated.push(point);
            }
        }
        Self { values, reference, steps, dominated }
    }

    /// The points that give the inner corner before a step its two coordinates. At the ends, the reference point does.
    fn makers(&self, corner: usize) -> [Option<usize>; 2] {
        [self.steps.get(corner).copied(), corner.checked_sub(1).map(|before| self.steps[before])]
    }

    fn corner(&self, corner: usize) -> Pair {
        let makers = self.makers(corner);
        [0, 1].map(|axis| makers[axis].map_or(self.reference[axis], |point| self.values[point][axis]))
    }

    pub fn area(&self) -> f64 {
        let strip = |(step, &point): (usize, &usize)| {
            (self.reference[0] - self.values[point][0]) * (self.corner(step)[1] - self.values[point][1])
        };
        self.steps.iter().enumerate().map(strip).sum::<f64>() + 0.0
    }

    /// What is not dominated lies below and left of some corner. This is the nearest, and how far the point is beyond it.
    fn nearest(&self, point: usize) -> (usize, Pair) {
        let beyond = |corner| {
            let corner = self.corner(corner);
            [0, 1].map(|axis| crate::order::larger(self.values[point][axis] - corner[axis], 0.0))
        };
        let corner = crate::order::lowest((0..=self.steps.len()).map(beyond).map(|[x, y]| x * x + y * y));
        (corner, beyond(corner))
    }

    /// The sum of the dominated points' distances from the stairs.
    pub fn penalty(&self) -> f64 {
        self.dominated
            .iter()
            .map(|&point| self.nearest(point).1)
            .map(|[x, y]| (x * x + y * y).sqrt())
            .sum::<f64>()
            + 0.0
    }

    /// For each point, the derivatives by its objectives: the height and the width of its step, negated.
    pub fn slopes(&self, is_penalised: bool) -> Vec<Pair> {
        let mut slopes = vec![[0.0; 2]; self.values.len()];
        for (step, &point) in self.steps.iter().enumerate() {
            let [x, y] = self.values[point];
            slopes[point] = [y - self.corner(step)[1], x - self.corner(step + 1)[0]];
        }
        for &point in &self.dominated {
            let (corner, beyond) = self.nearest(point);
            let distance = (beyond[0] * beyond[0] + beyond[1] * beyond[1]).sqrt();
            if distance == 0.0 {
                // On the stairs, only the derivative to one side is not 0.
                let ([x, y], [right, top]) = (self.values[point], self.corner(corner));
                slopes[point] = [y - top, x - right];
            } else if is_penalised {
                for (axis, maker) in self.makers(corner).into_iter().enumerate() {
                    slopes[point][axis] = -beyond[axis] / distance;
                    if let Some(maker) = maker {
                        slopes[maker][axis] += beyond[axis] / distance;
                    }
                }
            }
        }
        slopes
    }
}
