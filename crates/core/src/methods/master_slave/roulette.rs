//! Roulette-wheel selection: a member's chance is in proportion to 1 / cost.

#[derive(Clone, Default)]
pub struct Roulette {
    /// Where each member's slot ends.
    ends: Vec<f64>,
}

impl Roulette {
    pub fn lay_out(&mut self, costs: &[f64]) {
        self.ends.clear();
        self.ends.extend(costs.iter().scan(0.0, |sum, cost| {
            *sum += 1.0 / cost.max(1e-9);
            Some(*sum)
        }));
    }

    /// The member at a share of the way round the wheel. O(log n).
    pub fn member_at(&self, share: f64) -> usize {
        let last = self.ends.len() - 1;
        let ball = share * self.ends[last];
        self.ends.partition_point(|&end| end <= ball).min(last)
    }
}
