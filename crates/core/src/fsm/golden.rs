//! The savings of Golden, Assad, Levy and Gheysens, which change with the loads after every merge.

use super::fleet::Fleet;
use crate::{
    instance::Instance,
    order,
    run::{Observer, Panel, Progress, Scene, Solver, Stepper},
    savings::{History, Merger, SavingsFact, Status, Tints, UPCOMING_ROWS, Vector},
    search::{Axes, Heuristic, Veto},
    solution::Solution,
};

/// A route end's best merge with a lower-numbered one.
#[derive(Clone, Copy, PartialEq)]
struct Offer {
    score: f64,
    partner: usize,
}

/// Only a positive saving is offered.
const NO_OFFER: Offer = Offer { score: 0.0, partner: usize::MAX };

#[derive(Clone)]
pub struct Golden {
    fleet: Fleet,
    lambda: f64,
    /// In rising order.
    ends: Vec<usize>,
    /// By node.
    offers: Vec<Offer>,
    merges: Vec<[usize; 2]>,
}

impl Golden {
    pub fn new(instance: &Instance) -> Self {
        Self {
            fleet: Fleet::new(instance),
            lambda: 1.0,
            ends: Vec::new(),
            merges: Vec::new(),
            offers: vec![NO_OFFER; instance.nodes()],
        }
    }

    fn reset(&mut self, lambda: f64) {
        self.lambda = lambda;
        self.fleet.reset();
        self.merges.clear();
        self.ends.clone_from(&self.fleet.network().customers);
    }

    #[inline]
    fn consider(&mut self, node: usize, partner: usize) {
        if self.fleet.may_join(node, partner) {
            let (score, held) = (self.fleet.score(partner, node, self.lambda), self.offers[node]);
            let is_better =
                score > held.score || (score == held.score && score > 0.0 && partner < held.partner);
            if is_better && self.fleet.judge(node, partner).is_ok() {
                self.offers[node] = Offer { score, partner };
            }
        }
    }

    fn renew(&mut self, place: usize) {
        let node = self.ends[place];
        self.offers[node] = NO_OFFER;
        for lower in 0..place {
            self.consider(node, self.ends[lower]);
        }
    }

    fn top(&self) -> Option<[usize; 2]> {
        let best =
            self.ends.iter().rev().max_by(|&&a, &&b| self.offers[a].score.total_cmp(&self.offers[b].score));
        best.filter(|&&node| self.offers[node] != NO_OFFER).map(|&node| [self.offers[node].partner, node])
    }

    fn merge(&mut self, [i, j]: [usize; 2]) {
        let new_ends = [i, j].map(|node| self.fleet.routes.far_end(node));
        self.fleet.merge(i, j);
        self.merges.push([i, j]);
        self.ends.retain(|&node| self.fleet.routes.is_end(node));
        for place in 0..self.ends.len() {
            let node = self.ends[place];
            if new_ends.contains(&node)
                || [i, j, new_ends[0], new_ends[1]].contains(&self.offers[node].partner)
            {
                self.renew(place);
            } else {
                new_ends.into_iter().filter(|&end| end < node).for_each(|end| self.consider(node, end));
            }
        }
    }
}

impl Heuristic for Golden {
    fn axes(&self) -> Axes {
        &["λ"]
    }

    fn run(&mut self, vector: Vector, _: &mut Veto) -> f64 {
        self.reset(vector[0]);
        (0..self.ends.len()).for_each(|place| self.renew(place));
        while let Some(pair) = self.top() {
            self.merge(pair);
        }
        self.fleet.cost()
    }

    fn solution(&self) -> Solution {
        self.fleet.solution()
    }

    fn merges(&self) -> &[[usize; 2]] {
        &self.merges
    }

    fn watch(&self, vector: Vector) -> Box<dyn Stepper> {
        let mut golden = self.clone();
        golden.reset(vector[0]);
        Watched {
            tints: Tints::new(golden.offers.len()),
            golden,
            listed: Some(0),
            is_done: false,
            history: History::default(),
        }
        .boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(self.clone())
    }
}

#[derive(Clone)]
struct Watched {
    golden: Golden,
    /// How many ends have their offer, until all have.
    listed: Option<usize>,
    is_done: bool,
    tints: Tints,
    history: History,
}

impl Solver for Watched {
    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let golden = &mut self.golden;
        let groups = golden.fleet.groups();
        if let Some(listed) = self.listed {
            self.listed = (listed < groups).then_some(listed + 1);
            match self.listed {
                Some(_) => golden.renew(listed),
                None => observer.step(|| SavingsFact::all_listed(groups)),
            }
        } else if let Some([i, j]) = golden.top() {
            let pair = golden.fleet.candidate(i, j, [golden.lambda, 0.0, 0.0]);
            self.history.push(pair.row(None, Status::Merged));
            self.tints.join(i, j);
            observer.step(|| SavingsFact::Merged {
                pair,
                merge: golden.fleet.justify(i, j),
                groups: groups - 1,
            });
            golden.merge([i, j]);
            debug_assert!(crate::run::is_close(golden.fleet.cost(), golden.fleet.recomputed_cost()));
        } else {
            self.is_done = true;
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.golden.fleet.cost()
    }

    fn solution(&self) -> Solution {
        self.golden.solution()
    }

    fn scene(&self) -> Scene {
        let Golden { fleet, lambda, ends, offers, .. } = &self.golden;
        let ranked = order::rising(&ends.iter().map(|&node| -offers[node].score).collect::<Vec<_>>());
        let open = ranked
            .into_iter()
            .map(|place| ends[place])
            .filter(|&node| self.listed.is_none() && offers[node] != NO_OFFER);
        let row = |node: usize| {
            fleet.candidate(offers[node].partner, node, [*lambda, 0.0, 0.0]).row(None, Status::Waiting)
        };
        let panel = Panel::Savings(self.history.panel(open.take(UPCOMING_ROWS).map(row).collect()));
        Scene { tints: Some(self.tints.by_node()), panel: Some(panel), ..Scene::of(self.solution()) }
    }
}
