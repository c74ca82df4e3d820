//! Path relinking: from one order to another by swaps, each of which puts a job where the other order has it.

use super::{descent::Move, model::Line, sequence::Sequence};
use crate::model::{Lens, facts::FlowShopFact};

fn places_in(order: &[usize]) -> Vec<usize> {
    let mut places = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, &job)| places[job] = place);
    places
}

/// The fewest swaps that turn one order into the other.
pub fn swap_distance(order: &[usize], other: &[usize]) -> usize {
    let homes = places_in(other);
    let (mut targets, mut swaps): (Vec<_>, _) = (order.iter().map(|&job| homes[job]).collect(), 0);
    for place in 0..targets.len() {
        while targets[place] != place {
            let target = targets[place];
            targets.swap(place, target);
            swaps += 1;
        }
    }
    swaps
}

#[derive(Clone)]
pub struct Relinking {
    walker: Sequence,
    goal: Vec<usize>,
    goal_value: u64,
    /// The best order on the path so far, its two ends included.
    pub best: (Vec<usize>, u64),
}

impl Relinking {
    pub fn new(line: &Line, from: &[usize], goal: &[usize]) -> Self {
        let (walker, goal_value) = (Sequence::new(line, from.to_vec()), line.value(goal));
        let best = if walker.value() < goal_value {
            (from.to_vec(), walker.value())
        } else {
            (goal.to_vec(), goal_value)
        };
        Self { walker, goal: goal.to_vec(), goal_value, best }
    }

    pub fn is_done(&self) -> bool {
        self.walker.order() == self.goal
    }

    /// Makes the cheapest such swap, and returns how many it has priced. A value below `record` is one.
    pub fn advance(&mut self, line: &Line, record: u64, lens: &mut Lens) -> u64 {
        let (homes, mut cheapest, mut value, mut priced) = (places_in(&self.goal), None, u64::MAX, 0);
        for (from, &job) in self.walker.order().iter().enumerate().filter(|&(from, &job)| homes[job] != from)
        {
            let swap = Move { is_swap: true, from, to: homes[job] };
            priced += 1;
            if let Some(lower) = swap.evaluate(line, &self.walker, value) {
                (cheapest, value) = (Some(swap), lower);
            }
        }
        let Some(swap) = cheapest else { return 0 };
        swap.apply(line, &mut self.walker);
        let order = self.walker.order();
        if value < self.best.1 {
            self.best = (order.to_vec(), value);
        }
        if value < record {
            lens.note_record();
        }
        lens.step(|| {
            let (centre, places, centre_value) = (self.goal.clone(), [swap.from, swap.to], self.goal_value);
            (
                FlowShopFact::OrderRelinked { order: order.to_vec(), centre, places, value, centre_value },
                line.scene(order),
            )
        });
        priced
    }
}
