//! Tournament selection: of a few members, the cheapest gets a place in the mating pool.

use crate::{order, random::Random};

/// A place in the mating pool, and how it was won.
#[derive(Clone)]
pub struct Win {
    pub member: usize,
    /// The costs of all entrants, the winner's included.
    pub entrants: Vec<f64>,
}

fn play(members: &[usize], costs: &[f64]) -> Win {
    let entrants: Vec<_> = members.iter().map(|&member| costs[member]).collect();
    Win { member: members[order::lowest(entrants.iter().copied())], entrants }
}

/// Everyone plays once in each round, until there are as many places as members, or a few more.
pub fn without_replacement(costs: &[f64], size: usize, random: &mut Random) -> Vec<Win> {
    let mut members: Vec<_> = (0..costs.len()).collect();
    let mut pool = Vec::new();
    while pool.len() < costs.len() {
        random.shuffle(&mut members);
        pool.extend(members.chunks_exact(size).map(|rivals| play(rivals, costs)));
    }
    pool
}

/// Only the winners of a round play the next, and every win earns a place.
pub fn knock_out(costs: &[f64], random: &mut Random) -> Vec<Win> {
    let mut round: Vec<_> = (0..costs.len()).collect();
    let mut pool: Vec<Win> = Vec::new();
    random.shuffle(&mut round);
    while pool.len() < costs.len() {
        let earlier = pool.len();
        pool.extend(round.chunks(2).map(|rivals| play(rivals, costs)));
        round = pool[earlier..].iter().map(|win| win.member).collect();
    }
    random.shuffle(&mut pool);
    pool
}
