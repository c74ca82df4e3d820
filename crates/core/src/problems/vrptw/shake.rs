//! The shake: random relocations, which take the search out of a local optimum.

use crate::{
    methods::trips::{Position, ProblemData, Trip, relocate},
    model::{Lens, facts::WindowSearchFact},
    random::Random,
};

/// Moves a random customer of a trip to a random place, if any of them has one.
fn kick(
    data: &ProblemData,
    trips: &mut Vec<Trip>,
    trip: usize,
    random: &mut Random,
    lens: &mut Lens,
) -> bool {
    let mut places = Vec::from_iter(0..trips[trip].visits.len());
    random.shuffle(&mut places);
    let mut moves = Vec::new();
    while let Some(place) = places.pop().filter(|_| moves.is_empty()) {
        relocate::evaluate_from(data, trips, Position { trip, place }, |relocation, _| {
            moves.push(relocation)
        });
    }
    let Some(drawn) = moves.get(random.below(moves.len())) else { return false };
    let told = lens.is_on().then(|| drawn.describe(data, trips));
    drawn.apply(data, trips);
    if let Some(relocation) = told {
        lens.step(|| (WindowSearchFact::Kicked { relocation, places: moves.len() }, data.scene(trips)));
    }
    true
}

/// As many moves as a binomial draw with n trials and a chance of 1 / n gives, each out of a random trip. Returns that
/// number.
pub fn at_random(data: &ProblemData, trips: &mut Vec<Trip>, random: &mut Random, lens: &mut Lens) -> usize {
    let customers = data.customers.len();
    let kicks = (0..customers).filter(|_| random.below(customers) == 0).count();
    lens.step(|| (WindowSearchFact::ShakeBegun { kicks: Some(kicks) }, data.scene(trips)));
    for _ in 0..kicks {
        let mut order = Vec::from_iter(0..trips.len());
        random.shuffle(&mut order);
        order.into_iter().any(|trip| kick(data, trips, trip, random, lens));
    }
    kicks
}

/// Moves customers out of the trip with the fewest, until it is empty or none can go. Returns how many went.
pub fn drain(data: &ProblemData, trips: &mut Vec<Trip>, random: &mut Random, lens: &mut Lens) -> usize {
    let vehicles = trips.len();
    let shortest = crate::order::lowest(trips.iter().map(|trip| trip.visits.len() as f64));
    lens.step(|| (WindowSearchFact::ShakeBegun { kicks: None }, data.scene(trips)));
    (0..).take_while(|_| trips.len() == vehicles && kick(data, trips, shortest, random, lens)).count()
}
