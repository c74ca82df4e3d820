//! The heuristic's eight control values.

use super::{builder::Builder, rings::Site};
use crate::{
    model::{Param, Settings},
    random::Random,
};
use std::sync::Arc;

const SORTS: &[&str] = &["random", "prize", "distance", "efficiency"];

pub const PARAMS: &[Param] = &[
    Param::number("choose1", "Ordinary customers", 1.0, [0.0, 1.0], 0.05)
        .help("The share that the network is to reach."),
    Param::number("choose2", "Vital customers", 1.0, [0.0, 1.0], 0.05)
        .help("The share that the network is to reach."),
    Param::choice("sort1", "Ordinary by", "efficiency", SORTS).help("Which are chosen first."),
    Param::choice("sort2", "Vital by", "efficiency", SORTS).help("Which are chosen first."),
    Param::number("balance1", "Tree balance", 0.0, [0.0, 1.0], 0.05)
        .help("Draws the tree towards prizes. An edge's cost falls by this cubed, times the mean prize at its ends."),
    Param::number("balance2", "Ring balance", 0.0, [0.0, 1.0], 0.05)
        .help("The same for the second paths."),
    Param::number("order1", "Order of second paths", 1.0, [-1.0, 1.0], 0.1)
        .help("At 1 the deepest customer comes first, at −1 last, and at 0 any.")
        .advanced(),
    Param::number("order2", "Order of cuts", 1.0, [-1.0, 1.0], 0.1)
        .help("At 1 the dearest chain comes first, at −1 last, and at 0 any.")
        .advanced(),
];

/// In the order of [`PARAMS`]. A way of sorting is its index.
pub type Controls = [f64; 8];

pub const PLAIN: Controls = [1.0, 1.0, 3.0, 3.0, 0.0, 0.0, 1.0, 1.0];

pub fn of(settings: &Settings) -> Controls {
    std::array::from_fn(|index| {
        let key = PARAMS[index].key;
        SORTS
            .iter()
            .position(|sort| *sort == settings.text(key))
            .map_or_else(|| settings.number(key), |sort| sort as f64)
    })
}

/// The edges' costs, less a share of the prizes at their ends.
pub fn balanced(site: &Site, balance: f64) -> Vec<f64> {
    let (streets, share) = (site.streets(), balance * balance * balance / 2.0);
    let weight = |(&[a, b], length): (&[usize; 2], &f64)| {
        (length - share * (site.prizes[a] + site.prizes[b])).max(0.0)
    };
    streets.edges.iter().zip(&streets.lengths).map(weight).collect()
}

pub fn builder(site: &Arc<Site>, controls: &Controls, random: &mut Random) -> Builder {
    let weights = [4, 5].map(|index| balanced(site, controls[index]));
    let (customers, mut chosen) = (site.customers(), Vec::new());
    let away = site.streets().paths(&[site.root], &weights[0], None).length;
    for kind in 0..2 {
        let nodes: Vec<_> =
            customers.iter().copied().filter(|&node| site.is_vital[node] == (kind == 1)).collect();
        let key = |&node: &usize| match controls[2 + kind] as usize {
            0 => random.unit(),
            1 => -site.prizes[node],
            2 => away[node],
            _ => -site.prizes[node] / away[node].max(1e-12),
        };
        let order = crate::order::rising(&nodes.iter().map(key).collect::<Vec<_>>());
        chosen.extend(
            order
                .into_iter()
                .take((controls[kind] * nodes.len() as f64).round() as usize)
                .map(|place| nodes[place]),
        );
    }
    Builder::new(site, chosen, weights, [controls[6], controls[7]])
}

/// Takes each next item with chance |control| from the list by falling key, reversed if the control is negative, and
/// otherwise at random. The first to be taken comes last.
pub fn in_order<T: Clone>(items: &[T], keys: &[f64], control: f64, random: &mut Random) -> Vec<T> {
    let mut left = crate::order::rising(keys);
    if control < 0.0 {
        left.reverse();
    }
    let mut next = |count: usize| {
        left.remove(if random.chance(control.abs()) { count - 1 } else { random.below(count) })
    };
    let taken: Vec<_> = (1..=items.len()).rev().map(&mut next).collect();
    taken.into_iter().rev().map(|place| items[place].clone()).collect()
}
