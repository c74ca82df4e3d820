//! The heuristic's eight control values.

use super::{builder::Input, model::Pcsn};
use crate::{
    model::{Domain, Param, Params, Settings},
    random::Random,
};

pub const SORTS: &[&str] = &["random", "prize", "distance", "efficiency"];

pub const PARAMS: &[Param] = &[
    Param::number("choose1", "Ordinary customers", 1.0, [0.0, 1.0], 0.05)
        .help("The share that the network is to reach."),
    Param::number("choose2", "Vital customers", 1.0, [0.0, 1.0], 0.05)
        .help("The share that the network is to reach."),
    Param::choice("sort1", "Ordinary by", "efficiency", SORTS).help("Which are chosen first. Efficiency is the prize for each unit of distance from the root."),
    Param::choice("sort2", "Vital by", "efficiency", SORTS).help("Which are chosen first. Efficiency is the prize for each unit of distance from the root."),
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

/// The controls as a row of numbers, in the order of [`PARAMS`]. A way of sorting is its index.
pub type Controls = [f64; 8];

pub const DEFAULTS: Controls = [1.0, 1.0, 3.0, 3.0, 0.0, 0.0, 1.0, 1.0];

pub fn of(settings: &Settings) -> Controls {
    std::array::from_fn(|index| {
        let key = PARAMS[index].key;
        SORTS
            .iter()
            .position(|sort| *sort == settings.text(key))
            .map_or_else(|| settings.number(key), |sort| sort as f64)
    })
}

/// The reverse of [`of`].
pub fn as_params(controls: &Controls) -> Params {
    let setting = |(param, &control): (&Param, &f64)| match param.domain {
        Domain::Choice { .. } => (param.key.to_owned(), SORTS[control as usize].into()),
        _ => (param.key.to_owned(), control.into()),
    };
    let mut params = Params::new();
    params.extend(PARAMS.iter().zip(controls).map(setting));
    params
}

/// The edges' costs, less a share of the prizes at their ends.
pub fn balanced(pcsn: &Pcsn, balance: f64) -> Vec<f64> {
    let share = balance * balance * balance / 2.0;
    let weight = |(&[a, b], length): (&[usize; 2], &f64)| {
        (length - share * (pcsn.prizes[a] + pcsn.prizes[b])).max(0.0)
    };
    pcsn.streets.edges.iter().zip(&pcsn.streets.lengths).map(weight).collect()
}

/// Chooses the customers and weighs the edges as the controls say.
pub fn decode(pcsn: &Pcsn, controls: &Controls, random: &mut Random) -> Input {
    let [
        ordinary_share,
        vital_share,
        ordinary_sort,
        vital_sort,
        tree_balance,
        ring_balance,
        path_order,
        cut_order,
    ] = *controls;
    let tree_weights = balanced(pcsn, tree_balance);
    let away = pcsn.streets.paths(&[pcsn.root], &tree_weights, None).length;
    let mut choose = |nodes: Vec<usize>, share: f64, sort: f64| -> Vec<usize> {
        let key = |&node: &usize| match SORTS[sort as usize] {
            "random" => random.unit(),
            "prize" => -pcsn.prizes[node],
            "distance" => away[node],
            _ => -pcsn.prizes[node] / away[node].max(1e-12),
        };
        let order = crate::order::rising(&nodes.iter().map(key).collect::<Vec<_>>());
        order
            .into_iter()
            .take((share * nodes.len() as f64).round() as usize)
            .map(|place| nodes[place])
            .collect()
    };
    let (vital, ordinary) = pcsn.customers.iter().partition(|&&node| pcsn.is_vital[node]);
    let chosen =
        [choose(ordinary, ordinary_share, ordinary_sort), choose(vital, vital_share, vital_sort)].concat();
    Input { chosen, tree_weights, ring_weights: balanced(pcsn, ring_balance), path_order, cut_order }
}

/// Takes each next item with chance |control| from the list by falling key, reversed if the control is negative, and
/// otherwise at random. The first to be taken comes last.
pub fn in_order<T: Clone>(items: &[T], key: impl Fn(&T) -> f64, control: f64, random: &mut Random) -> Vec<T> {
    let mut left = crate::order::rising(&items.iter().map(key).collect::<Vec<_>>());
    if control < 0.0 {
        left.reverse();
    }
    let mut next = |count: usize| {
        left.remove(if random.chance(control.abs()) { count - 1 } else { random.below(count) })
    };
    let taken: Vec<_> = (1..=items.len()).rev().map(&mut next).collect();
    taken.into_iter().rev().map(|place| items[place].clone()).collect()
}
