//! The least cost of serving each set of customers.

use super::Set;

#[derive(Clone)]
pub struct Table {
    /// By set, as one group.
    pub prices: Vec<f64>,
    /// A row for each set. Under a limit on groups, it has the least cost with at most 0, 1, 2, … groups, short of the
    /// limit. Without one, it has the least cost.
    least: Vec<f64>,
    pub limit: Option<usize>,
}

/// The sets within a set that have its last customer. There must be one.
fn groups_in(set: Set) -> impl Iterator<Item = Set> {
    let last = 1 << set.ilog2();
    let others = set ^ last;
    std::iter::successors(Some(others), move |&some| some.checked_sub(1).map(|below| below & others))
        .map(move |some| some | last)
}

impl Table {
    pub fn new(limit: Option<usize>) -> Self {
        Self { prices: vec![f64::INFINITY], least: vec![0.0; limit.unwrap_or(1)], limit }
    }

    fn width(&self) -> usize {
        self.limit.unwrap_or(1)
    }

    /// How many sets have their row.
    pub fn filled(&self) -> usize {
        self.least.len() / self.width()
    }

    /// Adds the row of the next set, and returns how many groups that has looked at.
    pub fn fill_next(&mut self) -> usize {
        let (set, width) = (self.filled(), self.width());
        if self.limit.is_none() {
            let costs = groups_in(set).map(|group| self.prices[group] + self.least[set ^ group]);
            self.least.push(costs.fold(f64::INFINITY, lower));
        } else {
            let mut row = vec![f64::INFINITY; width];
            for group in groups_in(set).filter(|&group| self.prices[group].is_finite()) {
                for (least, rest) in row[1..].iter_mut().zip(&self.least[(set ^ group) * width..]) {
                    *least = lower(*least, self.prices[group] + rest);
                }
            }
            self.least.extend(row);
        }
        1 << (set.count_ones() - 1)
    }

    /// The least cost of a set that must leave so many groups to others.
    pub fn least(&self, set: Set, spent: usize) -> f64 {
        match self.limit {
            None => self.least[set],
            Some(limit) => {
                limit.checked_sub(spent).map_or(f64::INFINITY, |left| self.least[set * limit + left])
            }
        }
    }

    /// The groups that a set's last customer can have, each with the least that the set then costs.
    pub fn choices(&self, set: Set, spent: usize) -> impl Iterator<Item = (Set, f64)> {
        let costs =
            groups_in(set).map(move |group| (group, self.prices[group] + self.least(set ^ group, spent + 1)));
        costs.filter(|(_, cost)| cost.is_finite())
    }

    /// The best groups for a set, given the first of them.
    pub fn split(&self, set: Set, first: Set) -> Vec<Set> {
        let (mut groups, mut rest) = (vec![first], set ^ first);
        while rest != 0 {
            let best = self
                .choices(rest, groups.len())
                .reduce(|best, next| if next.1 < best.1 { next } else { best });
            let Some((group, _)) = best else { break };
            groups.push(group);
            rest ^= group;
        }
        // By their first customers, so that a group keeps its place, and so its colour, as it grows.
        groups.sort_unstable_by_key(|group| group.trailing_zeros());
        groups
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.prices[..]) + size_of_val(&self.least[..])
    }
}

/// Quicker than `f64::min`, which has to mind NaN.
#[inline]
fn lower(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}
