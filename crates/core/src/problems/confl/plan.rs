//! From a choice of nodes to a whole solution: join them by the MST heuristic, assign the customers, and peel.

use super::{model::Confl, peeling};
use crate::{
    graph::minimum_spanning_tree,
    model::{Lens, Scene, Solution, facts::FacilitySearchFact},
};

/// From a node of the tree towards the root.
#[derive(Clone, Copy)]
pub struct Link {
    pub parent: usize,
    pub edge: usize,
}

#[derive(Clone)]
pub struct Plan {
    /// The open facilities and the forks of the tree, without the root.
    pub chosen: Vec<usize>,
    /// By node, like the next two.
    pub up: Vec<Option<Link>>,
    pub children: Vec<usize>,
    pub is_open: Vec<bool>,
    /// For each customer, the place of its facility among its offers.
    pub taken: Vec<usize>,
    pub cost: f64,
}

impl Plan {
    /// None if no facility is on the tree. Facilities are peeled in the order in which they are given.
    pub fn decode(confl: &Confl, chosen: &[usize], lens: &mut Lens) -> Option<Self> {
        let plan = Self::connect(confl, chosen, lens);
        (confl.customers.is_empty() || plan.is_open.contains(&true))
            .then(|| plan.complete(confl, chosen, lens))
    }

    /// The same, with the first facility in place of a choice that has no plan.
    pub fn decode_or_repair(confl: &Confl, chosen: &[usize], lens: &mut Lens) -> Self {
        let fallback = &confl.facilities[..confl.facilities.len().min(1)];
        Self::decode(confl, chosen, lens)
            .unwrap_or_else(|| Self::connect(confl, fallback, lens).complete(confl, fallback, lens))
    }

    /// Takes a feasible solution's tree as it is.
    pub fn adopt(confl: &Confl, edges: &[[usize; 2]], open: &[usize]) -> Self {
        let lens = &mut Lens::off();
        let mut weights = vec![f64::INFINITY; confl.streets.edges.len()];
        edges.iter().filter_map(|&edge| confl.streets.find(edge)).for_each(|edge| weights[edge] = 1.0);
        let back = confl.streets.paths(&[confl.root], &weights, None).back;
        let link = |(parent, edge): (u32, u32)| Link { parent: parent as usize, edge: edge as usize };
        let mut plan = Self::connect(confl, &[], lens);
        plan.up = back.into_iter().map(|back| back.map(link)).collect();
        plan.up.iter().flatten().for_each(|link| plan.children[link.parent] += 1);
        open.iter().for_each(|&node| plan.is_open[node] = true);
        plan.complete(confl, open, lens)
    }

    /// Each path of the distance network's spanning tree is followed until it meets the tree. Facilities on it are open.
    fn connect(confl: &Confl, chosen: &[usize], lens: &mut Lens) -> Self {
        let mut up = vec![None; confl.nodes()];
        let mut children = vec![0; confl.nodes()];
        let terminals = [&[confl.root], chosen].concat();
        for [joined, mut node] in minimum_spanning_tree(&terminals, |a, b| confl.distance(a, b)) {
            for (parent, edge) in confl.paths(joined).home(node) {
                if node == confl.root || up[node].is_some() {
                    break;
                }
                up[node] = Some(Link { parent, edge });
                children[parent] += 1;
                node = parent;
            }
        }
        let is_on_tree = |node: usize| node == confl.root || up[node].is_some();
        let is_open = (0..confl.nodes()).map(|node| is_on_tree(node) && confl.is_facility[node]).collect();
        let plan = Self { chosen: Vec::new(), up, children, is_open, taken: Vec::new(), cost: 0.0 };
        lens.step(|| {
            let fact = FacilitySearchFact::ChoiceJoined {
                chosen: chosen.to_vec(),
                passed: plan.passed(confl, chosen).collect(),
                tree: plan.tree_cost(confl),
                opening: plan.opening_cost(confl),
            };
            (fact, plan.scene(confl))
        });
        plan
    }

    /// The facilities that are open only because the tree passes them.
    fn passed(&self, confl: &Confl, chosen: &[usize]) -> impl Iterator<Item = usize> {
        confl.facilities.iter().copied().filter(|node| self.is_open[*node] && !chosen.contains(node))
    }

    /// Gives each customer its cheapest open facility, and peels.
    fn complete(mut self, confl: &Confl, chosen: &[usize], lens: &mut Lens) -> Self {
        let cheapest_open =
            confl.offers.iter().map(|offers| offers.iter().position(|offer| self.is_open[offer.facility]));
        self.taken = cheapest_open.map(|place| place.unwrap_or(0)).collect();
        lens.step(|| {
            let fact = FacilitySearchFact::CustomersAssigned {
                customers: self.taken.len(),
                service: self.service_cost(confl),
            };
            (fact, self.scene(confl))
        });
        let order: Vec<_> = self.passed(confl, chosen).chain(chosen.iter().copied()).collect();
        for node in order.into_iter().filter(|&node| node != confl.root) {
            peeling::peel(confl, &mut self, node, lens);
        }
        let is_chosen = |&node: &usize| node != confl.root && (self.is_open[node] || self.children[node] > 1);
        self.chosen = (0..confl.nodes()).filter(is_chosen).collect();
        self.cost = self.summed_cost(confl);
        self
    }

    fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.is_open.len()).filter(|&node| self.is_open[node])
    }

    fn opening_cost(&self, confl: &Confl) -> f64 {
        self.open().fold(0.0, |sum, node| sum + confl.opening_costs[node])
    }

    fn tree_cost(&self, confl: &Confl) -> f64 {
        self.up.iter().flatten().map(|link| confl.streets.lengths[link.edge]).sum()
    }

    fn service_cost(&self, confl: &Confl) -> f64 {
        confl.offers.iter().zip(&self.taken).map(|(offers, &taken)| offers[taken].cost).sum()
    }

    fn summed_cost(&self, confl: &Confl) -> f64 {
        self.opening_cost(confl) + self.tree_cost(confl) + self.service_cost(confl)
    }

    pub fn solution(&self, confl: &Confl) -> Solution {
        let served = confl.customers.iter().zip(&confl.offers).zip(&self.taken);
        Solution::Facilities {
            edges: self
                .up
                .iter()
                .enumerate()
                .filter_map(|(node, up)| up.map(|link| [link.parent, node]))
                .collect(),
            open: self.open().collect(),
            assignments: served
                .map(|((&customer, offers), &taken)| [customer, offers[taken].facility])
                .collect(),
        }
    }

    /// At any stage of its making.
    pub fn scene(&self, confl: &Confl) -> Scene {
        Scene::of(self.solution(confl)).costing(self.summed_cost(confl))
    }

    /// Tells how random flips have changed its choice, `after` one that was not random.
    pub fn difference_to(&self, chosen: &[usize], after: Option<usize>) -> FacilitySearchFact {
        let only = |these: &[usize], those: &[usize]| {
            these.iter().copied().filter(|node| !those.contains(node)).collect()
        };
        FacilitySearchFact::ChoiceShaken {
            entered: only(chosen, &self.chosen),
            left: only(&self.chosen, chosen),
            after,
        }
    }

    pub fn bytes(&self) -> usize {
        40 * self.up.len()
    }
}
