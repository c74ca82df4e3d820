//! The facts and scenes of the steps within a generation. Nothing here runs unless such a step is shown.

use super::{Slave, pool::Pool, slave::Built};
use crate::model::{
    Lens, Scene,
    facts::{Contender, ListPart, ListReading, MergeListFact, PlacedGene},
};
use std::ops::Range;

/// A part with more genes is given only around the places that matter.
const WHOLE_PART: usize = 48;
/// Likewise for a population.
const WHOLE_RANKING: usize = 12;

pub struct Report<'a> {
    pub slave: &'a dyn Slave,
    pub pool: &'a Pool,
}

impl Report<'_> {
    fn build(&self, list: &[u16]) -> Built {
        self.slave.duplicate().build(list)
    }

    pub fn scene_of(&self, member: usize) -> Scene {
        let Built { solution, cost, .. } = self.build(&self.pool.lists[member]);
        Scene::of(solution).costing(cost)
    }

    fn parent_scenes(&self, [first, second]: [usize; 2]) -> [Scene; 2] {
        [self.scene_of(first).in_role("first-parent"), self.scene_of(second).in_role("second-parent")]
    }

    pub fn parents(&self, parents: [usize; 2]) -> Scene {
        let [first, second] = self.parent_scenes(parents);
        second.after([first])
    }

    pub fn family(&self, parents: [usize; 2], child: usize) -> Scene {
        self.scene_of(child).in_role("child").after(self.parent_scenes(parents))
    }

    /// The slave's way down a member's list, as steps of `lens`.
    pub fn replay(&self, member: usize, is_record: bool, lens: &mut Lens) {
        let list = &self.pool.lists[member];
        if lens.is_on() && !self.build(list).merges.is_empty() {
            let watch = || self.slave.watch(list);
            if is_record { lens.replay_record(watch) } else { lens.replay(watch) }
        }
    }

    fn genes(&self, list: &[u16], places: &[usize], is_marked: impl Fn(usize) -> bool) -> Vec<PlacedGene> {
        let gene = |&place: &usize| PlacedGene {
            place,
            pair: self.slave.pair(list[place]),
            is_marked: is_marked(place),
        };
        places.iter().map(gene).collect()
    }

    fn part(&self, part: &Range<usize>) -> ListPart {
        ListPart { start: part.start, end: part.end, genes: self.slave.genes() }
    }

    pub fn reading(&self, member: usize) -> ListReading {
        let list = &self.pool.lists[member];
        let Built { cost, merges, .. } = self.build(list);
        let places: Vec<_> = (0..list.len().min(WHOLE_PART)).collect();
        ListReading {
            start: self.genes(list, &places, |place| merges.contains(&place)),
            genes: list.len(),
            merges: merges.len(),
            solution_cost: cost,
        }
    }

    /// `cut` is a place in the whole list.
    pub fn crossover(
        &self,
        [first, second]: [&[u16]; 2],
        child: &[u16],
        part: Range<usize>,
        cut: usize,
    ) -> MergeListFact {
        let places = places_around(&part, &[part.start, cut], WHOLE_PART / 4);
        let inherited = &first[part.start..cut];
        MergeListFact::ListsCrossed {
            part: self.part(&part),
            cut,
            first: self.genes(first, &places, |place| place < cut),
            second: self.genes(second, &places, |place| inherited.contains(&second[place])),
            child: self.genes(child, &places, |place| place < cut),
        }
    }

    pub fn mutation(&self, child: &[u16], part: Range<usize>, swaps: Vec<[usize; 2]>) -> MergeListFact {
        let mut before = child.to_vec();
        swaps.iter().rev().for_each(|&[a, b]| before.swap(a, b));
        let places = places_around(&part, &[swaps.as_flattened(), &[part.start]].concat(), 1);
        let has_moved = |place: usize| before[place] != child[place];
        MergeListFact::ListMutated {
            part: self.part(&part),
            before: self.genes(&before, &places, has_moved),
            after: self.genes(child, &places, has_moved),
            swaps,
        }
    }

    pub fn rank_of(&self, member: usize) -> usize {
        self.pool.ranking().iter().take_while(|&&other| other != member).count()
    }

    pub fn ranking(&self, child: usize) -> MergeListFact {
        let (rank, size) = (self.rank_of(child), self.pool.parents);
        let is_shown = |at: usize| {
            at == rank
                || (at <= size
                    && (size <= WHOLE_RANKING || [0, rank, size].iter().any(|near| near.abs_diff(at) <= 2)))
        };
        let contender = |(rank, member): (usize, usize)| Contender {
            rank,
            is_child: member >= size,
            number: member % size + 1,
            cost: self.pool.costs[member],
        };
        let contenders = self
            .pool
            .ranking()
            .into_iter()
            .enumerate()
            .filter(|&(at, _)| is_shown(at))
            .map(contender)
            .collect();
        MergeListFact::ListRanked { rank, size, contenders }
    }
}

fn places_around(part: &Range<usize>, centres: &[usize], reach: usize) -> Vec<usize> {
    let is_near = |place: &usize| centres.iter().any(|centre| centre.abs_diff(*place) <= reach);
    part.clone().filter(|place| part.len() <= WHOLE_PART || is_near(place)).collect()
}
