//! Ruin and recreate for trips: string removal, then cheapest insertion. Every place is weighed, since a delivery may be
//! split among any that have room.

use super::{
    ProblemData, Trip, Visit, insertion, length_of, merged, priced_places, string_removal::StringRemoval,
};
use crate::{
    graph::Nearest,
    methods::annealing::{MoveLens, Moves, Schedule},
    model::{
        Lens, Scene, Solution,
        facts::{InsertionOrder, ReinsertionFact},
    },
    random::Random,
};
use std::sync::Arc;

/// A new trip pays off only with several customers, so with this chance one is opened on trust.
const NEW_TRIP: f64 = 0.03;

impl InsertionOrder {
    fn draw(random: &mut Random) -> Self {
        match random.below(13) {
            0..3 => Self::Largest,
            3..5 => Self::Farthest,
            5 => Self::Closest,
            _ => Self::Random,
        }
    }

    fn sort(self, data: &ProblemData, visits: &[Visit], random: &mut Random) -> Vec<Visit> {
        let key = |&Visit { node, amount }: &Visit| match self {
            Self::Largest => -amount,
            Self::Farthest => -data.distances.get(data.depot, node),
            Self::Closest => data.distances.get(data.depot, node),
            _ => random.unit(),
        };
        let keys: Vec<_> = visits.iter().map(key).collect();
        crate::order::rising(&keys).into_iter().map(|place| visits[place]).collect()
    }
}

#[derive(Clone)]
pub struct RuinAndRecreate {
    data: Arc<ProblemData>,
    nearest: Nearest,
    /// Some may be empty.
    trips: Vec<Trip>,
    /// The trips that this move has changed, as they were, each with its index.
    backups: Vec<(usize, Trip)>,
}

impl RuinAndRecreate {
    pub fn new(data: Arc<ProblemData>) -> Self {
        let nearest = Nearest::new(&data.distances, Some(data.depot));
        Self { data, nearest, trips: Vec::new(), backups: Vec::new() }
    }

    fn back_up(&mut self, index: usize) {
        if self.backups.iter().all(|&(other, _)| other != index) {
            self.backups.push((index, self.trips[index].clone()));
        }
    }

    /// Returns one visit for each customer that is removed.
    fn ruin(&mut self, random: &mut Random, lens: &mut Lens) -> Vec<Visit> {
        let StringRemoval { seed, cuts } =
            StringRemoval::draw(&self.data, &self.nearest, &self.trips, random);
        let mut removed = Vec::new();
        for cut in &cuts {
            self.back_up(cut.trip);
            cut.apply(&self.data, &mut self.trips[cut.trip], &mut removed);
        }
        lens.step(|| {
            let strings = cuts.iter().zip(&self.backups).map(|(cut, (_, trip))| cut.nodes(trip)).collect();
            (ReinsertionFact::StringsLifted { seed, strings, change: self.change() }, self.scene())
        });
        merged(&removed)
    }

    /// Inserts the first of the waiting. If it `is_forced`, it gets a new trip.
    fn insert(
        &mut self,
        waiting: &[Visit],
        order: InsertionOrder,
        is_forced: bool,
        random: &mut Random,
        lens: &mut Lens,
    ) {
        let visit @ Visit { node, amount } = waiting[0];
        let open = if is_forced { 0 } else { self.trips.len() };
        let insertion = insertion::cheapest(&self.data, &self.trips[..open], visit, Some(random));
        let priced =
            lens.is_on().then(|| priced_places::around(&self.data, &self.trips[..open], visit, &insertion));
        for part in &insertion.parts {
            let index = if part.at.trip < open { part.at.trip } else { self.empty_trip() };
            self.back_up(index);
            self.trips[index].insert(&self.data, part.at.place, Visit { node, amount: part.amount });
        }
        let Some((places, of)) = priced else { return };
        lens.step(|| {
            let waiting = waiting[1..].iter().map(|visit| visit.node).collect();
            let change = insertion.cost;
            (
                ReinsertionFact::DeliveryPlaced {
                    node,
                    amount,
                    order,
                    places,
                    of,
                    is_forced,
                    change,
                    waiting,
                },
                self.scene(),
            )
        });
    }

    fn scene(&self) -> Scene {
        Scene::of(self.solution()).costing(self.cost())
    }

    fn empty_trip(&mut self) -> usize {
        self.trips.iter().position(Trip::is_empty).unwrap_or_else(|| {
            self.trips.push(Trip::default());
            self.trips.len() - 1
        })
    }

    /// Gives up as soon as the change exceeds the allowance. Returns whether all are inserted.
    fn recreate(&mut self, removed: &[Visit], allowance: f64, random: &mut Random, lens: &mut Lens) -> bool {
        let opens_trip = random.chance(NEW_TRIP) && self.data.opening_surcharge(&self.trips) == 0.0;
        let order = InsertionOrder::draw(random);
        let queue = order.sort(&self.data, removed, random);
        for turn in 0..queue.len() {
            if self.change() > allowance {
                return false;
            }
            self.insert(&queue[turn..], order, opens_trip && turn == 0, random, lens);
        }
        true
    }

    fn change(&self) -> f64 {
        let cost = |index: usize, trip: &Trip| trip.length + self.data.surcharge(index, trip.visits.len());
        self.backups
            .iter()
            .map(|(index, before)| cost(*index, &self.trips[*index]) - cost(*index, before))
            .sum()
    }
}

impl Moves for RuinAndRecreate {
    fn load(&mut self, solution: &Solution) -> Schedule {
        self.trips = self.data.trips(solution);
        if self.data.fleet.is_some_and(|fleet| self.trips.len() > fleet.vehicles) {
            self.trips.sort_by_key(|trip| std::cmp::Reverse(trip.visits.len()));
        }
        let spacing = self.nearest.spacing();
        Schedule { hot: 0.8 * spacing, cold: 0.05 * spacing, rounds: [5, 2_560], mild_rounds: 4 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("ruin and recreate");
        let removed = self.ruin(random, lens);
        let is_whole = self.recreate(&removed, allowance, random, lens);
        let change = self.change();
        if is_whole {
            lens.priced(change, || self.solution());
        } else {
            lens.gave_up(change, || self.solution());
        }
        let change = (is_whole && change <= allowance).then_some(change);
        for (index, before) in self.backups.drain(..).filter(|_| change.is_none()) {
            self.trips[index] = before;
        }
        change
    }

    fn cost(&self) -> f64 {
        let surcharges =
            self.trips.iter().enumerate().map(|(index, trip)| self.data.surcharge(index, trip.visits.len()));
        length_of(&self.trips) + surcharges.sum::<f64>()
    }

    fn solution(&self) -> Solution {
        self.data.solution(&self.trips)
    }

    fn bytes(&self) -> usize {
        self.trips.iter().map(|trip| 80 + 32 * trip.visits.len()).sum()
    }
}
