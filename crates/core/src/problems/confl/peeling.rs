//! Peeling: a facility is closed, with the branch that leads only to it, if its customers lose no more than that saves.

use super::{model::Confl, plan::Plan};
use crate::model::{Lens, facts::FacilitySearchFact};

/// A customer's row, and the place among its offers of the one that it takes next.
struct Transfer {
    row: usize,
    offer: usize,
}

/// The length of the edges that serve only this facility.
fn branch_length(confl: &Confl, plan: &Plan, facility: usize) -> f64 {
    let first = plan.up[facility].filter(|_| plan.children[facility] == 0);
    let branch = std::iter::successors(first, |link| {
        plan.up[link.parent].filter(|_| plan.children[link.parent] == 1 && !plan.is_open[link.parent])
    });
    branch.map(|link| confl.streets.lengths[link.edge]).sum()
}

/// For each of a facility's customers, the next offer that is open and what that costs more, if there is one.
fn transfers(confl: &Confl, plan: &Plan, facility: usize) -> impl Iterator<Item = Option<(Transfer, f64)>> {
    let rows = confl.offers.iter().zip(&plan.taken).enumerate();
    rows.filter(move |(_, (offers, taken))| offers[**taken].facility == facility).map(
        |(row, (offers, &taken))| {
            let offer = (taken + 1..offers.len()).find(|&next| plan.is_open[offers[next].facility])?;
            Some((Transfer { row, offer }, offers[offer].cost - offers[taken].cost))
        },
    )
}

/// Where its customers go, if closing it pays. O(customers · facilities).
fn evaluate(confl: &Confl, plan: &Plan, facility: usize) -> Option<Vec<Transfer>> {
    let mut saving = confl.opening_costs[facility] + branch_length(confl, plan, facility);
    let affordable = |transfer: Option<(Transfer, f64)>| {
        let (transfer, extra) = transfer?;
        saving -= extra;
        (saving >= 0.0).then_some(transfer)
    };
    transfers(confl, plan, facility).map(affordable).collect()
}

fn weighing(confl: &Confl, plan: &Plan, facility: usize, is_closed: bool) -> FacilitySearchFact {
    FacilitySearchFact::FacilityWeighed {
        facility,
        opening: confl.opening_costs[facility],
        branch: branch_length(confl, plan, facility),
        customers: transfers(confl, plan, facility).count(),
        extra: transfers(confl, plan, facility).map(|transfer| Some(transfer?.1)).sum(),
        is_closed,
    }
}

/// Closes the node if it is an open facility that does not pay, and removes the edges that then lead to nothing.
pub fn peel(confl: &Confl, plan: &mut Plan, node: usize, lens: &mut Lens) {
    let mut weighed = None;
    if plan.is_open[node] {
        let transfers = evaluate(confl, plan, node);
        weighed = lens.is_on().then(|| weighing(confl, plan, node, transfers.is_some()));
        if let Some(transfers) = transfers {
            plan.is_open[node] = false;
            transfers.into_iter().for_each(|Transfer { row, offer }| plan.taken[row] = offer);
        }
    }
    let mut leaf = node;
    while let Some(link) = plan.up[leaf].filter(|_| plan.children[leaf] == 0 && !plan.is_open[leaf]) {
        plan.up[leaf] = None;
        plan.children[link.parent] -= 1;
        leaf = link.parent;
    }
    if let Some(fact) = weighed {
        lens.step(|| (fact, plan.scene(confl)));
    } else if leaf != node {
        lens.step(|| (FacilitySearchFact::DeadEndCut { node }, plan.scene(confl)));
    }
}
