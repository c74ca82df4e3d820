//! The recreation: greedy insertion with blinks. The removed terminals go back one by one, each to the subtree that it
//! lengthens least. A terminal may also shorten one, so the move cannot give up half-way.

use super::{
    super::{BLINK, OPENING_CHANCE, choice, queue},
    Context,
    partition::Partition,
    subtree::LARGEST_SPANNED,
};
use crate::{
    methods::savings::Network,
    model::{
        Lens,
        facts::{PlaceChoice, PlaceStanding, PricedPlace, RuinFact},
    },
    order,
    random::Random,
};

/// A terminal is offered the changed subtrees, and those of so many of its nearest.
const NEIGHBOURS: usize = 12;

/// Its fields are buffers.
#[derive(Clone, Default)]
pub struct Recreate {
    offered: Vec<usize>,
    reach: Vec<f64>,
}

impl Recreate {
    /// Returns the change in cost.
    pub fn apply(
        &mut self,
        partition: &mut Partition,
        context: &Context,
        removed: &mut [usize],
        random: &mut Random,
        lens: &mut Lens,
    ) -> f64 {
        let network = &context.network;
        let order = queue::sort(removed, network, random);
        let opens = random.chance(OPENING_CHANCE);
        lens.step(|| {
            let fact = RuinFact::RemovedQueued { order, waiting: removed.to_vec(), prepaid: None };
            (fact, partition.scene_over_former(network))
        });
        let mut total = 0.0;
        for (turn, &node) in removed.iter().enumerate() {
            let is_forced = opens && turn == 0;
            self.offered.clear();
            if !is_forced {
                self.offer(partition, context, node);
            }
            let found = self.cheapest(partition, network, node, random);
            let choice = lens.is_on().then(|| self.choice(partition, network, node, found));
            let index = found.unwrap_or_else(|| partition.empty_group());
            let change = partition.edit(index, network, |nodes| nodes.push(node));
            total += change;
            if let Some(choice) = choice {
                lens.step(|| {
                    let waiting = removed[turn + 1..].to_vec();
                    (
                        RuinFact::CustomerReinserted { node, choice, is_forced, change, waiting },
                        partition.scene(network),
                    )
                });
            }
        }
        total
    }

    fn offer(&mut self, partition: &Partition, context: &Context, node: usize) {
        self.offered
            .extend(partition.touched.iter().filter(|&&index| !partition.groups[index].nodes.is_empty()));
        for &(near, _) in
            context.nearest.of(node).iter().take(NEIGHBOURS).filter(|near| partition.has(near.0))
        {
            let index = partition.group_of[near];
            let is_small = partition.groups[index].nodes.len() < LARGEST_SPANNED;
            if is_small && !partition.is_touched[index] && !self.offered.contains(&index) {
                self.offered.push(index);
            }
        }
    }

    /// None if the terminal is better off alone.
    fn cheapest(
        &mut self,
        partition: &Partition,
        network: &Network,
        node: usize,
        random: &mut Random,
    ) -> Option<usize> {
        let (mut best, mut least) = (None, network.to_depot[node]);
        for &index in &self.offered {
            let group = &partition.groups[index];
            if network.fits(group.load + network.demands[node]) {
                let price = group.evaluate_insertion(node, &mut self.reach, network);
                if price < least && !random.chance(BLINK) {
                    (best, least) = (Some(index), price);
                }
            }
        }
        best
    }

    #[cold]
    fn choice(
        &self,
        partition: &Partition,
        network: &Network,
        node: usize,
        found: Option<usize>,
    ) -> PlaceChoice {
        let place = |index: Option<usize>, beside, price, has_room: bool| {
            let standing = match (index == found, has_room) {
                (true, _) => PlaceStanding::Taken,
                (false, true) => PlaceStanding::Dearer,
                (false, false) => PlaceStanding::Full,
            };
            PricedPlace { beside: vec![beside], legs: None, price, vehicle: 0.0, standing, obstacle: None }
        };
        let in_subtree = |&index: &usize| {
            let group = &partition.groups[index];
            let nearest = order::lowest(group.nodes.iter().map(|&other| network.distances.get(node, other)));
            let price = group.evaluate_insertion(node, &mut Vec::new(), network);
            place(Some(index), group.nodes[nearest], price, network.fits(group.load + network.demands[node]))
        };
        let alone = place(None, network.depot, network.to_depot[node], true);
        choice::shown(self.offered.iter().map(in_subtree).chain([alone]).collect(), f64::INFINITY)
    }
}
