//! A generation of SMS-EMOA: one child is bred, and the point that adds least is discarded.

use super::{
    hypervolume::sorted,
    model::Pair,
    population::Search,
    variation::{crossover, mutate},
};
use crate::{
    model::{Lens, facts::FrontFact},
    order,
};

const SHOWN_VARIABLES: usize = 10;

#[derive(Clone, Copy)]
pub struct Evolution {
    pub crossover_index: f64,
    pub mutation_index: f64,
    /// Whether a layer's two ends are safe. Otherwise the reference point says what they add.
    pub keeps_ends: bool,
}

/// Peels off the non-dominated points again and again. Returns the number of layers, and the last from the left.
fn worst_layer(values: &[Pair]) -> (usize, Vec<usize>) {
    let (mut left, mut layers) = (sorted(values), 1);
    loop {
        let (mut level, mut dominated) = (f64::INFINITY, Vec::new());
        for &point in &left {
            if values[point][1] < level {
                level = values[point][1];
            } else {
                dominated.push(point);
            }
        }
        if dominated.is_empty() {
            return (layers, left);
        }
        (left, layers) = (dominated, layers + 1);
    }
}

impl Evolution {
    /// The area that each point of a layer alone dominates.
    fn contributions(self, values: &[Pair], layer: &[usize], reference: Pair) -> Vec<f64> {
        let own = |(place, &point): (usize, &usize)| {
            let neighbours = [layer.get(place + 1), place.checked_sub(1).map(|before| &layer[before])];
            let sides = [0, 1].map(|axis| {
                let end = neighbours[axis].map_or(f64::INFINITY, |&other| values[other][axis]);
                (if self.keeps_ends { end } else { end.min(reference[axis]) }) - values[point][axis]
            });
            // Of the points beyond the reference point, the farthest goes first.
            if sides[0].min(sides[1]) <= 0.0 { sides[0].min(sides[1]) } else { sides[0] * sides[1] }
        };
        layer.iter().enumerate().map(own).collect()
    }

    /// Returns the step, and whether it has found a new best.
    pub fn generation(self, search: &mut Search, lens: &mut Lens) -> (FrontFact, bool) {
        let Search { objectives, random, current, .. } = search;
        let (count, bounds) = (current.points.len(), &objectives.bounds);
        let first = random.below(count);
        let parents = [first, (first + 1 + random.below(count - 1)) % count];
        let mut child =
            crossover(parents.map(|parent| &*current.points[parent]), bounds, self.crossover_index, random);
        let mutated = mutate(&mut child, bounds, self.mutation_index, random);
        current.add(objectives, child);
        lens.step(|| {
            let shown = |point: usize| current.points[point].iter().copied().take(SHOWN_VARIABLES).collect();
            let variables = [parents[0], parents[1], count].map(shown);
            (FrontFact::PointBred { parents, variables, mutated }, current.scene(objectives))
        });

        let (layers, worst) = worst_layer(&current.values);
        let contributions = self.contributions(&current.values, &worst, objectives.reference);
        // Only with one or two points in the layer are all safe. Then chance decides.
        let place = if self.keeps_ends && worst.len() < 3 {
            random.below(worst.len())
        } else {
            order::lowest(contributions.iter().copied())
        };
        let loser = worst[place];
        lens.step(|| {
            let shown = contributions.iter().map(|&area| area.is_finite().then(|| area.max(0.0)));
            let worst = worst.iter().copied().zip(shown).collect();
            (FrontFact::PointsRanked { layers, worst, loser }, current.scene(objectives))
        });

        current.points.swap_remove(loser);
        let (discarded, before) = (current.values.swap_remove(loser), search.area);
        search.evaluations += 1;
        let child = Some(loser).filter(|&loser| loser < count);
        let is_record = child.is_some() && search.measure();
        let fact = FrontFact::PointReplaced {
            child,
            discarded,
            was_dominated: layers > 1,
            change: search.area - before,
        };
        if is_record {
            lens.note_record();
        }
        lens.step(|| (fact.clone(), search.scene()));
        (fact, is_record)
    }
}
