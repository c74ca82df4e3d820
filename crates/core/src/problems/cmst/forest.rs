//! The subtrees of Esau and Williams's method, with the best merge of each kept up to date.
//!
//! Subtrees are numbered by rising gate cost. A merge always removes the dearer gate, so the lower
//! number survives, and each subtree need only look at those below it. A run takes O(n²) as a rule.

use crate::{
    methods::savings::{Network, weighted},
    model::{
        Solution,
        facts::{Candidate, Formula, Vector},
    },
};
use std::sync::Arc;

/// The cost of a link between subtrees that are too heavy together. Being the smallest, it is
/// inherited by whatever they grow into.
const STRUCK: f64 = -1.0;

/// Orders the merges. The first gate and load are those of the subtree that loses its gate.
pub trait Scoring: Clone + Send + 'static {
    fn score(&self, gates: [f64; 2], edge: f64, loads: [f64; 2], mean_demand: f64) -> f64;
    fn formula(&self, gates: [f64; 2], loads: [f64; 2], mean_demand: f64) -> Formula;

    /// The parameters of a user's formula.
    fn weights(&self) -> Vector {
        [0.0; 3]
    }
}

/// Battarra, Benedettini and Roli (2011), eq. 6.
impl Scoring for Vector {
    #[inline]
    fn score(&self, gates: [f64; 2], edge: f64, loads: [f64; 2], mean_demand: f64) -> f64 {
        weighted(*self, gates[0], edge, gates[0] - gates[1], (loads[0] + loads[1]) / mean_demand)
    }

    fn formula(&self, gates: [f64; 2], loads: [f64; 2], mean_demand: f64) -> Formula {
        Formula::EsauWilliams { gates, loads, mean_demand, weights: *self }
    }

    fn weights(&self) -> Vector {
        *self
    }
}

/// The cheapest edge between two subtrees. Links order as the tie rule does: the shorter edge, then
/// the smaller (i, j).
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
struct Link {
    cost: f64,
    ends: [u16; 2],
}

/// A merge of `subtree` into `partner`, which has the cheaper gate.
#[derive(Debug, Clone, Copy)]
pub struct Offer {
    score: f64,
    link: Link,
    subtree: u16,
    partner: u16,
}

const NO_OFFER: Offer = Offer {
    score: f64::NEG_INFINITY,
    link: Link { cost: STRUCK, ends: [0; 2] },
    subtree: 0,
    partner: u16::MAX,
};

impl Offer {
    #[inline]
    fn beats(&self, other: &Self) -> bool {
        self.score >= other.score && (self.score > other.score || self.link < other.link)
    }

    fn exists(&self) -> bool {
        self.partner != NO_OFFER.partner
    }

    pub fn ends(&self) -> [usize; 2] {
        self.link.ends.map(usize::from)
    }
}

#[derive(Debug, Clone)]
pub struct Forest<S> {
    pub network: Arc<Network>,
    pub scoring: S,
    /// Whether overweight merges are offered too, so that their refusal can be shown.
    offers_all: bool,
    /// By subtree: the node that its gate leads to, and that gate's cost.
    gate_nodes: Vec<usize>,
    gates: Vec<f64>,
    loads: Vec<f64>,
    /// The subtrees that still have a gate, in rising order.
    living: Vec<u16>,
    /// A lower triangle, row by row. It is filled by [`Forest::add_row`].
    links: Vec<Link>,
    offers: Vec<Offer>,
    /// In the order of the merges.
    pub edges: Vec<[usize; 2]>,
    cost: f64,
}

fn row_start(subtree: usize) -> usize {
    subtree * subtree.saturating_sub(1) / 2
}

impl<S: Scoring> Forest<S> {
    /// A star whose savings are still to be worked out.
    pub fn new(network: Arc<Network>, scoring: S, offers_all: bool) -> Self {
        let mut gate_nodes = network.customers.clone();
        gate_nodes.sort_unstable_by_key(|&node| (network.to_depot[node].to_bits(), node));
        let gates: Vec<_> = gate_nodes.iter().map(|&node| network.to_depot[node]).collect();
        let mut forest = Self {
            network,
            scoring,
            offers_all,
            gate_nodes,
            gates,
            loads: Vec::new(),
            living: Vec::new(),
            links: Vec::new(),
            offers: Vec::new(),
            edges: Vec::new(),
            cost: 0.0,
        };
        forest.reset();
        forest
    }

    /// A small copy, which has the solution and must be reset before it merges again.
    pub fn without_links(&self) -> Self {
        Self {
            network: Arc::clone(&self.network),
            scoring: self.scoring.clone(),
            gate_nodes: self.gate_nodes.clone(),
            gates: self.gates.clone(),
            loads: Vec::new(),
            living: self.living.clone(),
            links: Vec::new(),
            offers: Vec::new(),
            edges: self.edges.clone(),
            ..*self
        }
    }

    pub fn reset(&mut self) {
        self.loads.clear();
        self.loads.extend(self.gate_nodes.iter().map(|&node| self.network.demands[node]));
        self.living.clear();
        self.living.extend(0..self.gates.len() as u16);
        self.links.clear();
        self.offers.clear();
        self.edges.clear();
        self.edges.reserve(self.gates.len());
        self.cost = self.gates.iter().fold(0.0, |sum, gate| sum + gate);
    }

    /// Works out one more subtree's savings. Returns false when all have theirs.
    pub fn add_row(&mut self) -> bool {
        let subtree = self.offers.len();
        let Some(&node) = self.gate_nodes.get(subtree) else { return false };
        self.links.reserve_exact(row_start(self.gates.len()) - self.links.len());
        self.links.extend(self.gate_nodes[..subtree].iter().map(|&other| Link {
            cost: self.network.distances.get(node, other),
            ends: [node.min(other) as u16, node.max(other) as u16],
        }));
        self.offers.push(self.best_offer(subtree));
        true
    }

    /// A merge whose true saving is negative is never offered, whatever its score.
    #[inline(always)]
    fn offer(&self, subtree: usize, partner: usize, link: Link) -> Offer {
        let gates = [self.gates[subtree], self.gates[partner]];
        let loads = [self.loads[subtree], self.loads[partner]];
        let is_open = (link.cost >= 0.0)
            & (link.cost <= gates[0])
            & (self.offers_all | self.network.fits(loads[0] + loads[1]));
        let score = match &self.network.formula {
            None => self.scoring.score(gates, link.cost, loads, self.network.mean_demand),
            Some(formula) => formula.value(&self.network.quantities(
                self.sides(subtree, partner),
                link.cost,
                self.scoring.weights(),
            )),
        };
        Offer {
            score: if is_open { score } else { f64::NAN },
            link,
            subtree: subtree as u16,
            partner: partner as u16,
        }
    }

    fn sides(&self, subtree: usize, partner: usize) -> [(usize, f64); 2] {
        [subtree, partner].map(|subtree| (self.gate_nodes[subtree], self.loads[subtree]))
    }

    /// The merge by this very edge, whether or not it is on offer. `is_within` tells whether two
    /// nodes are in one subtree. None for an edge within a subtree, or at the root.
    pub fn offer_by(&self, [i, j]: [usize; 2], is_within: impl Fn(usize, usize) -> bool) -> Option<Offer> {
        let subtree_of = |node| {
            self.living
                .iter()
                .copied()
                .find(|&subtree| is_within(node, self.gate_nodes[usize::from(subtree)]))
        };
        let (a, b) = (subtree_of(i)?, subtree_of(j)?);
        let link = Link { cost: self.network.distances.get(i, j), ends: [i.min(j) as u16, i.max(j) as u16] };
        (a != b).then_some(Offer { score: 0.0, link, subtree: a.max(b), partner: a.min(b) })
    }

    fn best_offer(&self, subtree: usize) -> Offer {
        let row = &self.links[row_start(subtree)..][..subtree];
        let mut best = NO_OFFER;
        for partner in
            self.living.iter().map(|&partner| usize::from(partner)).take_while(|&partner| partner < subtree)
        {
            let offer = self.offer(subtree, partner, row[partner]);
            if offer.beats(&best) {
                best = offer;
            }
        }
        best
    }

    /// The best merge of all.
    pub fn top(&self) -> Option<Offer> {
        let offers = self.living.iter().filter_map(|&subtree| self.offers.get(usize::from(subtree)));
        Some(*offers.fold(&NO_OFFER, |best, offer| if offer.beats(best) { offer } else { best }))
            .filter(Offer::exists)
    }

    /// Each subtree's best merge, the best first.
    pub fn ranked_offers(&self) -> Vec<Offer> {
        let offers = self.living.iter().filter_map(|&subtree| self.offers.get(usize::from(subtree)));
        let mut offers: Vec<_> = offers.copied().filter(Offer::exists).collect();
        offers.sort_unstable_by(|a, b| b.beats(a).cmp(&a.beats(b)));
        offers
    }

    pub fn loads(&self, offer: &Offer) -> [f64; 2] {
        [offer.subtree, offer.partner].map(|subtree| self.loads[usize::from(subtree)])
    }

    pub fn fits(&self, offer: &Offer) -> bool {
        self.network.fits(self.loads(offer).iter().sum())
    }

    /// The node whose gate a merge removes.
    pub fn detached(&self, offer: &Offer) -> usize {
        self.gate_nodes[usize::from(offer.subtree)]
    }

    pub fn candidate(&self, offer: &Offer) -> Candidate {
        let gates = [offer.subtree, offer.partner].map(|subtree| self.gates[usize::from(subtree)]);
        let [i, j] = offer.ends();
        let edge = offer.link.cost;
        let formula = self.scoring.formula(gates, self.loads(offer), self.network.mean_demand);
        let own = (self.scoring.score(gates, edge, self.loads(offer), self.network.mean_demand), formula);
        let sides = self.sides(offer.subtree.into(), offer.partner.into());
        let (score, formula) = self.network.custom(sides, edge, self.scoring.weights()).unwrap_or(own);
        Candidate { i, j, edge, saving: gates[0] - edge, score, formula, gate: Some(self.detached(offer)) }
    }

    /// Rules out an overweight merge for good.
    pub fn strike(&mut self, offer: &Offer) {
        self.withdraw(offer, STRUCK);
    }

    /// Rules out this merge by this edge. Once either subtree has grown, another edge may join them.
    pub fn forbid(&mut self, offer: &Offer) {
        self.withdraw(offer, f64::INFINITY);
    }

    fn withdraw(&mut self, offer: &Offer, cost: f64) {
        let subtree = usize::from(offer.subtree);
        self.links[row_start(subtree) + usize::from(offer.partner)].cost = cost;
        self.offers[subtree] = self.best_offer(subtree);
    }

    /// Rules out every overweight merge that this offer's subtree could make, and counts them.
    pub fn strike_row(&mut self, offer: &Offer) -> usize {
        let subtree = usize::from(offer.subtree);
        let mut struck = 0;
        for partner in
            self.living.iter().map(|&partner| usize::from(partner)).take_while(|&partner| partner < subtree)
        {
            let link = &mut self.links[row_start(subtree) + partner];
            if link.cost != STRUCK && !self.network.fits(self.loads[subtree] + self.loads[partner]) {
                link.cost = STRUCK;
                struck += 1;
            }
        }
        self.offers[subtree] = self.best_offer(subtree);
        struck
    }

    pub fn merge(&mut self, offer: &Offer) {
        let (gone, kept) = (usize::from(offer.subtree), usize::from(offer.partner));
        self.cost -= self.gates[gone] - offer.link.cost;
        self.edges.push(offer.ends());
        self.loads[kept] += self.loads[gone];
        self.living.retain(|&subtree| subtree != offer.subtree);

        let place = |a: usize, b: usize| row_start(a.max(b)) + a.min(b);
        for index in 0..self.living.len() {
            let other = usize::from(self.living[index]);
            if other == kept {
                continue;
            }
            let (held, inherited) = (self.links[place(kept, other)], self.links[place(gone, other)]);
            let link = if inherited < held { inherited } else { held };
            self.links[place(kept, other)] = link;
            if other > kept {
                let (old, new) = (self.offers[other], self.offer(other, kept, link));
                let is_stale = old.partner == offer.subtree || old.partner == offer.partner;
                if new.beats(&old) || (is_stale && new.score == old.score && new.link == old.link) {
                    self.offers[other] = new;
                } else if is_stale {
                    self.offers[other] = self.best_offer(other);
                }
            }
        }
        self.offers[kept] = self.best_offer(kept);
    }

    pub fn groups(&self) -> usize {
        self.living.len()
    }

    /// The bin-packing stop (Battarra and others 2012, eq. 5).
    pub fn is_at_bound(&self) -> bool {
        self.groups() <= self.network.fewest_groups
    }

    pub fn cost(&self) -> f64 {
        self.cost
    }

    pub fn tree(&self) -> Vec<[usize; 2]> {
        let gates =
            self.living.iter().map(|&subtree| [self.network.depot, self.gate_nodes[usize::from(subtree)]]);
        gates.chain(self.edges.iter().copied()).collect()
    }

    pub fn solution(&self) -> Solution {
        Solution::Tree { edges: self.tree() }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.links.as_slice())
    }
}
