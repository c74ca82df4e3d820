//! The memetic algorithm's population, which is kept diverse by the distance between its members.

use super::reduced::Reduced;
use crate::{
    methods::trips::{Trip, Visit, giant_tour, length_of},
    model::{
        Scene,
        facts::{Admission, MemeticFact, Spread},
    },
    random::Random,
};
use std::sync::Arc;

pub struct Member {
    pub trips: Vec<Trip>,
    pub tour: Vec<Visit>,
    /// The customers that follow each other, sorted, and each pair as often as it occurs.
    pairs: Vec<[usize; 2]>,
    pub cost: f64,
}

impl Member {
    /// `fixed_cost` is that of the trips which all solutions share.
    pub fn new(mut trips: Vec<Trip>, fixed_cost: f64) -> Self {
        trips.retain(|trip| !trip.is_empty());
        let tour = giant_tour::of(&trips);
        let neighbours = tour.windows(2).map(|pair| [pair[0].node, pair[1].node]).filter(|[a, b]| a != b);
        let mut pairs: Vec<_> = neighbours.map(|[a, b]| [a.min(b), a.max(b)]).collect();
        pairs.sort_unstable();
        Self { pairs, cost: length_of(&trips) + fixed_cost, trips, tour }
    }

    /// The broken-pairs distance: how many pairs of neighbours one giant tour has and the other lacks, both ways. O(n).
    pub fn distance(&self, other: &Self) -> usize {
        let (mut own, mut theirs, mut shared) = (0, 0, 0);
        while let (Some(a), Some(b)) = (self.pairs.get(own), other.pairs.get(theirs)) {
            shared += usize::from(a == b);
            own += usize::from(a <= b);
            theirs += usize::from(b <= a);
        }
        self.pairs.len() + other.pairs.len() - 2 * shared
    }
}

#[derive(Clone)]
pub struct Population {
    /// The best first.
    pub members: Vec<Arc<Member>>,
    pub size: usize,
}

impl Population {
    pub fn is_full(&self) -> bool {
        self.members.len() == self.size
    }

    pub fn costs(&self) -> Vec<f64> {
        self.members.iter().map(|member| member.cost).collect()
    }

    pub fn spread(&self) -> Spread {
        Spread::of(&self.costs())
    }

    /// Two binary tournaments, each as the ranks of its winner and its loser. The first winner is not in the second.
    pub fn select_parents(&self, random: &mut Random) -> [[usize; 2]; 2] {
        let mut tournament = |among: usize| {
            let [a, b] = [(); 2].map(|()| random.below(among));
            [a.min(b), a.max(b)]
        };
        let first = tournament(self.size);
        let second = tournament(self.size - 1);
        [first, second.map(|rank| rank + usize::from(rank >= first[0]))]
    }

    /// The rank of the member that is most like a child, and their distance. The one that it would replace does not count.
    pub fn most_alike(&self, child: &Member, victim: usize) -> (usize, usize) {
        let others = self.members.iter().enumerate().filter(|&(rank, _)| rank != victim);
        let distances = others.map(|(rank, member)| (rank, child.distance(member)));
        distances.min_by_key(|&(_, distance)| distance).unwrap_or_default()
    }

    /// The rank of a member that has the same giant tour, or its mirror image.
    pub fn twin_of(&self, founder: &Member) -> Option<usize> {
        self.members.iter().position(|member| founder.distance(member) == 0)
    }

    /// Shows a child beside that member.
    pub fn verdict(&self, child: &Member, admission: Admission, reduced: &Reduced) -> (MemeticFact, Scene) {
        let distances: Vec<_> = self.members.iter().map(|member| child.distance(member)).collect();
        let closest = &self.members[self.most_alike(child, admission.victim).0];
        let scene = reduced
            .scene(&child.trips)
            .in_role("child")
            .after([reduced.scene(&closest.trips).in_role("most-alike")]);
        (MemeticFact::ChildJudged { admission, distances, costs: self.costs() }, scene)
    }

    pub fn mean_distance(&self) -> f64 {
        let all = self.members.iter().flat_map(|a| self.members.iter().map(|b| a.distance(b) as f64));
        all.sum::<f64>() / (self.size * (self.size - 1)) as f64
    }

    /// The rank of a random member of the worse half, which in the paper begins at member ⌊size / 2⌋, counted from 1.
    pub fn select_victim(&self, random: &mut Random) -> usize {
        self.size - 1 - random.below(self.size.div_ceil(2) + 1)
    }

    pub fn insert(&mut self, child: Arc<Member>) {
        let rank = self.members.partition_point(|member| member.cost <= child.cost);
        self.members.insert(rank, child);
    }
}
