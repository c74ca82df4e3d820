//! The clustering search's population, and the block order crossover that breeds from it.

use super::model::Line;
use crate::{
    model::{Lens, facts::FlowShopFact},
    random::Random,
};
use std::sync::Arc;

/// One parent comes from this best share.
const ELITE_SHARE: f64 = 0.4;

#[derive(Clone)]
pub struct Member {
    pub order: Arc<[usize]>,
    pub value: u64,
}

#[derive(Clone)]
pub struct Population {
    /// The best first, and no order twice.
    pub members: Vec<Member>,
    pub size: usize,
}

impl Population {
    /// Returns its rank, from 1, unless it is there already or too poor.
    pub fn admit(&mut self, order: &[usize], value: u64) -> Option<usize> {
        let place = self.members.partition_point(|member| member.value <= value);
        let mut equals = self.members[..place].iter().rev().take_while(|member| member.value == value);
        if place == self.size || equals.any(|member| *member.order == *order) {
            return None;
        }
        self.members.insert(place, Member { order: order.into(), value });
        self.members.truncate(self.size);
        Some(place + 1)
    }

    /// Random blocks that cover half of the base parent stay in place. The other jobs fill the gaps in the guide's order.
    pub fn breed(&self, line: &Line, random: &mut Random, lens: &mut Lens) -> Vec<usize> {
        let count = self.members.len();
        let base = &self.members[random.below((ELITE_SHARE * count as f64) as usize)].order;
        let guide = &self.members[random.below(count)].order;
        let (mut is_kept, mut wanted) = (vec![false; line.jobs], line.jobs / 2);
        while wanted > 0 {
            let (first, length) = (random.below(line.jobs), 1 + random.below(wanted));
            for &job in base.iter().skip(first).take(length) {
                wanted -= usize::from(!std::mem::replace(&mut is_kept[job], true));
            }
        }
        let mut rest = guide.iter().filter(|&&job| !is_kept[job]);
        let child: Vec<_> = base
            .iter()
            .filter_map(|job| if is_kept[*job] { Some(job) } else { rest.next() })
            .copied()
            .collect();
        lens.step(|| {
            let kept = base.iter().map(|&job| is_kept[job]).collect();
            let (base, guide, value) = (base.to_vec(), guide.to_vec(), line.value(&child));
            (
                FlowShopFact::BlocksCrossed { base, guide, child: child.clone(), kept, value },
                line.scene(&child),
            )
        });
        child
    }
}
