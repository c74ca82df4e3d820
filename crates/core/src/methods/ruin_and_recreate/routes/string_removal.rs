//! String removal: from a seed outwards, each of the first few routes that are met loses consecutive customers. Now and
//! then a string is split, and a stretch within it stays. A string may run on through the depot.

use super::{context::Context, plan::Plan};
use crate::{
    model::{Lens, facts::RuinFact},
    random::Random,
};

/// Half the ruins may take a second string from a route, which a long one that passes twice needs.
const RETURN_CHANCE: f64 = 0.5;
const SPLIT_CHANCE: f64 = 0.3;
const MOST_SPARED: usize = 10;

/// The most strings, and the most customers in one. Two or three short ones make quick moves. Windows leave fewer ways to
/// put them back, and a vehicle changes its type only if most of its route goes.
#[inline]
fn extent(context: &Context) -> [usize; 2] {
    match context {
        Context { vehicles: Some(_), .. } => [3, 20],
        Context { windows: Some(_), .. } => [5, 10],
        _ => [3, 6],
    }
}

/// What a removal leaves for the recreation.
#[derive(Clone, Default)]
pub struct Ruin {
    pub removed: Vec<usize>,
    /// The stops behind which customers are missing.
    pub gaps: Vec<u32>,
    /// Each removed customer, and the stop that followed it.
    former_legs: Vec<[u32; 2]>,
}

impl Ruin {
    #[inline]
    pub fn apply(
        &mut self,
        plan: &mut Plan,
        context: &Context,
        seed: usize,
        random: &mut Random,
        lens: &mut Lens,
    ) {
        self.removed.clear();
        self.gaps.clear();
        self.former_legs.clear();
        let [most, longest] = extent(context);
        let strings = 2 + random.below(most - 1);
        let may_return = random.chance(RETURN_CHANCE);
        let mut cut = 0;
        for near in std::iter::once(seed).chain(context.nearest.of(seed).iter().map(|near| near.0)) {
            let stop = near as u32;
            let is_at_gap = || self.gaps.iter().any(|&gap| gap == stop || plan.stop(gap).next == stop);
            if !plan.is_present(stop) || (plan.route_of(stop).is_touched && (!may_return || is_at_gap())) {
                continue;
            }
            let (before, waiting) =
                (if lens.is_on() { plan.change(context) } else { 0.0 }, self.removed.len());
            self.remove_string(plan, context, stop, longest, random);
            lens.step(|| {
                let (nodes, change) = (self.removed[waiting..].to_vec(), plan.change(context) - before);
                let fact =
                    RuinFact::StringRemoved { seed, near, nodes, change, waiting: self.removed.clone() };
                (fact, plan.scene_over_former(context))
            });
            cut += 1;
            if cut == strings {
                break;
            }
        }
        self.gaps.retain(|&gap| plan.is_present(gap));
        for &gap in &self.gaps {
            plan.retime(gap, plan.stop(gap).next, context);
        }
    }

    /// The string has `around` in it.
    #[inline]
    fn remove_string(
        &mut self,
        plan: &mut Plan,
        context: &Context,
        around: u32,
        longest: usize,
        random: &mut Random,
    ) {
        let size = plan.route_of(around).size;
        let count = 1 + random.below(size.min(longest));
        let is_split = 1 < count && count < size && random.chance(SPLIT_CHANCE);
        let (spared_from, spared) = match is_split {
            true => (1 + random.below(count - 1), 1 + random.below((size - count).min(MOST_SPARED))),
            false => (count, 0),
        };
        let earlier = random.below(count);
        let mut stop = around;
        for _ in 0..if earlier < spared_from { earlier } else { earlier + spared } {
            stop = plan.stop(stop).previous;
            if plan.is_home(stop) {
                stop = plan.stop(stop).previous;
            }
        }
        for place in 0..count + spared {
            if plan.is_home(stop) {
                stop = plan.stop(stop).next;
            }
            let links = plan.stop(stop);
            if !(spared_from..spared_from + spared).contains(&place) {
                plan.lift(stop, context);
                self.removed.push(stop as usize);
                self.former_legs.push([stop, links.next]);
                if self.gaps.last() != Some(&links.previous) {
                    self.gaps.push(links.previous);
                }
            }
            stop = links.next;
        }
    }

    /// Whether every customer is back in its old place, which is how most moves end.
    pub fn is_restored(&self, plan: &Plan) -> bool {
        self.former_legs.iter().all(|&[customer, next]| plan.stop(customer).next == next)
    }
}
