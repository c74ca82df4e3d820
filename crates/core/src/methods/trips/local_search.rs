//! Local search for split deliveries. It looks at one customer at a time, and takes the first move that gains.

use super::{
    Position, ProblemData, Trip, exchange, k_split,
    rewrite::{Incumbent, Rewrite},
    splitting_swap, two_opt, two_opt_star,
};
use crate::{
    graph::Nearest,
    model::{Lens, Progress, Scene, facts::MemeticFact},
};

/// A visit is paired with those of so many customers nearest to it.
const NEAR: usize = 25;

#[derive(Clone)]
pub struct LocalSearch {
    pub trips: Vec<Trip>,
    /// Counts the customers that have been looked at in vain.
    turn: usize,
    /// The turns at which each trip last changed, and at which any did.
    changed_at: Vec<usize>,
    last_change: usize,
}

impl LocalSearch {
    pub fn new(trips: Vec<Trip>) -> Self {
        Self { changed_at: vec![0; trips.len()], trips, turn: 0, last_change: 0 }
    }

    /// Looks at one customer. It is done at a local optimum. `scene` shows the trips to the lens.
    pub fn advance(
        &mut self,
        data: &ProblemData,
        nearest: &Nearest,
        lens: &mut Lens,
        scene: &dyn Fn(&[Trip]) -> Scene,
    ) -> Progress {
        let node = data.customers[self.turn % data.customers.len()];
        let own = self.visits(|other| other == node);
        let found = self
            .first_pair_move(data, nearest, node, &own)
            .or_else(|| k_split::evaluate(data, &mut self.trips, node, &own));
        self.changed_at.resize(self.trips.len(), 0);
        match found {
            Some(rewrite) => {
                let told = lens.is_on().then(|| self.describe(node, &rewrite));
                self.apply(rewrite);
                if let Some(fact) = told {
                    lens.step(|| (fact, scene(&self.trips)));
                }
            }
            None => self.turn += 1,
        }
        Progress::until(self.turn >= self.last_change + data.customers.len())
    }

    fn visits(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<Position> {
        let mut positions = Vec::new();
        for (index, trip) in self.trips.iter().enumerate() {
            let places = (0..trip.visits.len()).filter(|&place| is_wanted(trip.visits[place].node));
            positions.extend(places.map(|place| Position { trip: index, place }));
        }
        positions
    }

    /// Pairs the customer's own visits with those near it, unless both trips are as they were at its last turn.
    fn first_pair_move(
        &self,
        data: &ProblemData,
        nearest: &Nearest,
        node: usize,
        own: &[Position],
    ) -> Option<Rewrite> {
        let last_turn = self.turn.saturating_sub(data.customers.len());
        let radius = nearest.of(node).get(NEAR).map_or(f64::INFINITY, |near| near.1);
        let near = self.visits(|other| data.distances.get(node, other) <= radius);
        let incumbent = Incumbent { data, trips: &self.trips };
        own.iter()
            .flat_map(|&u| near.iter().map(move |&v| (u, v)))
            .filter(|(u, v)| self.changed_at[u.trip].max(self.changed_at[v.trip]) >= last_turn)
            .find_map(|(u, v)| evaluate_pair(incumbent, u, v))
    }

    /// Before it is applied. The trips are numbered as a solution lists them after it, without the empty ones.
    fn describe(&self, node: usize, rewrite: &Rewrite) -> MemeticFact {
        let new =
            |index: usize| rewrite.trips.iter().find(|(other, _)| *other == index).map(|(_, trip)| trip);
        let (mut before, mut after) = (Vec::new(), Vec::new());
        let mut change = 0.0;
        let mut group = 0;
        for (index, old) in self.trips.iter().enumerate() {
            if let Some(new) = new(index) {
                before.push(old.slices(group));
                after.push(new.slices(group));
                change += new.length - old.length;
            }
            group += usize::from(!new(index).unwrap_or(old).is_empty());
        }
        MemeticFact::TripsImproved { operator: rewrite.operator, node, before, after, change }
    }

    fn apply(&mut self, rewrite: Rewrite) {
        for (index, trip) in rewrite.trips {
            self.trips[index] = trip;
            self.changed_at[index] = self.turn;
        }
        self.last_change = self.turn;
    }
}

fn evaluate_pair(incumbent: Incumbent, u: Position, v: Position) -> Option<Rewrite> {
    exchange::evaluate(incumbent, u, v).or_else(|| {
        if u.trip == v.trip {
            two_opt::evaluate(incumbent, u, v)
        } else {
            splitting_swap::evaluate(incumbent, u, v).or_else(|| two_opt_star::evaluate(incumbent, u, v))
        }
    })
}
