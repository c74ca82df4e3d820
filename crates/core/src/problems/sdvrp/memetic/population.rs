//! The memetic algorithm's population, which is kept diverse by the distance between its members.

use super::reduced::Reduced;
use crate::{
    graph::difference,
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
    pairs: Vec<[usize; 2]>,
    pub cost: f64,
}

impl Member {
    /// `fixed_cost` is that of the trips which all solutions share.
    pub fn new(mut trips: Vec<Trip>, fixed_cost: f64) -> Self {
        trips.retain(|trip| !trip.is_empty());
        let tour = giant_tour::of(&trips);
        Self { pairs: giant_tour::pairs(&tour), cost: length_of(&trips) + fixed_cost, trips, tour }
    }

    /// The broken-pairs distance: how many pairs of neighbours in this giant tour are none in the other. O(n).
    pub fn distance(&self, other: &Self) -> usize {
        difference(&self.pairs, &other.pairs).len()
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

    /// To the member that is most like it.
    pub fn distance(&self, child: &Member) -> usize {
        self.members.iter().map(|member| child.distance(member)).min().unwrap_or(0)
    }

    /// Shows a child beside that member.
    pub fn verdict(&self, child: &Member, admission: Admission, reduced: &Reduced) -> (MemeticFact, Scene) {
        let distances: Vec<_> = self.members.iter().map(|member| child.distance(member)).collect();
        let closest = &self.members[crate::order::lowest(distances.iter().map(|&distance| distance as f64))];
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

    /// The rank of a random member of the worse half.
    pub fn select_victim(&self, random: &mut Random) -> usize {
        self.size - 1 - random.below(self.size / 2)
    }

    pub fn insert(&mut self, child: Arc<Member>) {
        let rank = self.members.partition_point(|member| member.cost <= child.cost);
        self.members.insert(rank, child);
    }
}
