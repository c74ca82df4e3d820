//! Cuts a solution into regions of whole routes or subtrees, for islands to take one each.

use crate::{graph::Distances, order, random::Random};

/// With less to an island, too many moves would cross a border.
const GROUPS_AN_ISLAND: usize = 3;
const CUSTOMERS_AN_ISLAND: usize = 60;
/// A smaller instance gains more from a second try than from more moves.
const LEAST_CUSTOMERS: usize = 450;

pub fn are_worthwhile(islands: usize, groups: usize, customers: usize) -> bool {
    groups >= GROUPS_AN_ISLAND * islands && customers >= LEAST_CUSTOMERS.max(CUSTOMERS_AN_ISLAND * islands)
}

/// So many sets of the groups, with about as many customers each. It halves them again and again, by which of two random
/// customers a group is nearer to, and so needs no coordinates. There must be `count` groups or more, and no empty one.
pub fn divide(
    groups: Vec<Vec<usize>>,
    count: usize,
    distances: &Distances,
    random: &mut Random,
) -> Vec<Vec<Vec<usize>>> {
    if count == 1 {
        return vec![groups];
    }
    let customers = groups.concat();
    let poles = [0; 2].map(|_| customers[random.below(customers.len())]);
    let leaning = |group: &Vec<usize>| {
        let lean = |&node: &usize| distances.get(poles[0], node) - distances.get(poles[1], node);
        group.iter().map(lean).sum::<f64>() / group.len() as f64
    };
    let order = order::rising(&groups.iter().map(leaning).collect::<Vec<_>>());
    let mut near: Vec<_> = order.into_iter().map(|index| groups[index].clone()).collect();
    let counts = [count / 2, count - count / 2];
    let mut passed = 0;
    let share = near.iter().take_while(|group| {
        passed += group.len();
        (passed - group.len() / 2) * count <= customers.len() * counts[0]
    });
    let far = near.split_off(share.count().clamp(counts[0], groups.len() - counts[1]));
    let mut regions = divide(near, counts[0], distances, random);
    regions.extend(divide(far, counts[1], distances, random));
    regions
}
