//! The run: a first tour, the ascent over all tours, and then branches until none is open.

use super::{
    Cities,
    ascent::{Ascent, Schedule},
    incumbent::Polishing,
    one_tree::OneTree,
    report,
    subgraph::{Decision, LiveEdge, Subgraph},
};
use crate::{
    graph::Distances,
    methods::tours::Tour,
    model::{
        Layer, Lens, Observer, Panel, Progress, Scene, Solution,
        facts::{BranchPoint, ProofFact},
    },
    order,
    run::Solver,
};
use std::sync::Arc;

/// The branch with the lowest bound comes next, which raises the bound of the run. Once the open branches take this
/// much memory, the newest does, which closes them.
const OPEN_BYTES: usize = 16 << 20;
/// The picture of the search has so many branches, and the map so many of the edges that are left.
const MOST_POINTS: usize = 255;
const MOST_EDGES_DRAWN: usize = 5_000;

#[derive(Clone)]
enum Stage {
    /// Without a polishing, the given tour is the first.
    FirstTour(Option<Box<Polishing>>),
    FirstTree,
    Ascending,
    /// The edges that the ascent over all tours has left.
    Narrowed(Arc<Subgraph>),
    Branching,
    Proved,
}

/// A branch that waits, with what it inherits from the one that was split.
#[derive(Clone)]
struct OpenBranch {
    parent: usize,
    decisions: Vec<Decision>,
    subgraph: Arc<Subgraph>,
    penalties: Arc<[f64]>,
    bound: f64,
}

impl OpenBranch {
    fn bytes(&self) -> usize {
        size_of::<LiveEdge>() * self.subgraph.edges.len()
            + size_of_val(&*self.penalties)
            + size_of_val(&*self.decisions)
    }
}

#[derive(Clone)]
pub struct Search {
    cities: Arc<Cities>,
    stage: Stage,
    best: Tour,
    length: f64,
    /// That of the latest branch. None before the first, and if it has no 1-tree.
    ascent: Option<Ascent>,
    decisions: Vec<Decision>,
    open: Vec<OpenBranch>,
    /// The first branches, and how many there have been.
    points: Vec<BranchPoint>,
    branches: usize,
    /// The first tour, and each 1-tree.
    evaluations: u64,
}

impl Search {
    /// For distances that are the same both ways. The tour's first city is the special one.
    pub fn new(distances: &Distances, tour: Vec<usize>, is_polished: bool) -> Self {
        let best = Tour::new(tour.clone());
        Self {
            cities: Arc::new(Cities::new(distances, tour[0])),
            stage: Stage::FirstTour(is_polished.then(|| Box::new(Polishing::new(distances, tour)))),
            length: best.length(distances),
            best,
            ascent: None,
            decisions: Vec::new(),
            open: Vec::new(),
            points: Vec::new(),
            branches: 0,
            evaluations: 0,
        }
    }

    fn offer(&mut self, tour: Tour) -> bool {
        let length = tour.length(&self.cities.distances);
        let is_better = length < self.length;
        if is_better {
            self.best = tour;
            self.length = length;
        }
        is_better
    }

    fn find_first_tour(&mut self, mut polishing: Option<Box<Polishing>>, observer: &mut Observer) -> Stage {
        if polishing.as_mut().is_some_and(|polishing| !polishing.advance()) {
            return Stage::FirstTour(polishing);
        }
        observer.step(|| ProofFact::IncumbentFound { is_improved: polishing.is_some() });
        polishing.map(|polishing| self.offer(polishing.current.tour));
        self.evaluations = 1;
        if self.cities.count() < 3 { Stage::Branching } else { Stage::FirstTree }
    }

    /// Counts an ascent's latest 1-tree, and keeps it if it is a better tour. Returns what tells of it.
    fn take_in<'a>(&mut self, ascent: &'a Ascent, record: f64) -> impl Fn(&Cities) -> ProofFact + use<'a> {
        let best = self.length;
        self.evaluations += 1;
        if ascent.latest.is_tour() {
            self.offer(Tour::new(ascent.latest.tour()));
        }
        move |cities| {
            let tree = report::one_tree(cities, &ascent.latest, best);
            match ascent.round {
                0 => ProofFact::OneTreeSpanned { tree },
                round => ProofFact::PenaltiesMoved { round, record: cities.rounded(record), tree },
            }
        }
    }

    fn span_first_tree(&mut self, observer: &mut Observer) -> Stage {
        let (count, subgraph) = (self.cities.count(), Subgraph::whole(&self.cities.distances));
        let Some(ascent) = Ascent::new(&self.cities, subgraph, vec![0.0; count], Schedule::first(count))
        else {
            return Stage::Branching;
        };
        self.report_round(ascent, 0.0, observer)
    }

    fn report_round(&mut self, ascent: Ascent, record: f64, observer: &mut Observer) -> Stage {
        let tell = self.take_in(&ascent, record);
        observer.step(|| tell(&self.cities));
        drop(tell);
        self.ascent = Some(ascent);
        Stage::Ascending
    }

    fn ascend(&mut self, observer: &mut Observer) -> Stage {
        let unsettled = self.ascent.take().filter(|ascent| !ascent.is_settled(&self.cities, self.length));
        let Some(mut ascent) = unsettled else { return self.branch(observer) };
        if !ascent.is_over(&self.cities, self.length) {
            let record = ascent.strongest.bound;
            ascent.climb(&self.cities, self.length);
            return self.report_round(ascent, record, observer);
        }
        let hopeful = ascent.strongest.hopeful(&self.cities, &ascent.subgraph, self.length);
        observer.step(|| ProofFact::EdgesDiscarded {
            kept: hopeful.edges.len(),
            of: ascent.subgraph.edges.len(),
            tree: report::one_tree(&self.cities, &ascent.strongest, self.length),
        });
        self.ascent = Some(ascent);
        Stage::Narrowed(Arc::new(hopeful))
    }

    /// Opens the two halves of the latest branch, or closes it if there is no subgraph to split.
    fn conclude(
        &mut self,
        subgraph: Option<Arc<Subgraph>>,
        point: BranchPoint,
        best: f64,
        observer: &mut Observer,
    ) {
        let tree = self.ascent.as_ref().map(|ascent| &ascent.strongest);
        let split = tree
            .zip(subgraph)
            .and_then(|(tree, subgraph)| Some((tree, subgraph, tree.branching(&self.cities)?)));
        let number = self.branches;
        if let Some((tree, subgraph, (_, edge))) = &split {
            let penalties: Arc<[f64]> = tree.penalties.clone().into();
            self.open.extend([true, false].map(|has_edge| OpenBranch {
                parent: number,
                decisions: [&self.decisions[..], &[Decision { edge: *edge, has_edge }]].concat(),
                subgraph: subgraph.clone(),
                penalties: penalties.clone(),
                bound: point.bound,
            }));
        }
        if number < MOST_POINTS {
            self.points.push(BranchPoint { is_closed: split.is_none(), ..point });
        }
        self.branches += 1;
        observer.step(|| {
            let branch = report::branch(number, &self.decisions, self.open.len());
            let told = |tree: &OneTree| report::one_tree(&self.cities, tree, best);
            match split {
                Some((tree, _, (city, edge))) => {
                    ProofFact::BranchSplit { branch, tree: told(tree), city, edge }
                }
                None => ProofFact::BranchClosed { branch, tree: tree.map(told) },
            }
        });
    }

    fn take_next_branch(&mut self) -> Option<OpenBranch> {
        let newest = self.open.len().checked_sub(1)?;
        let lowest = || order::lowest(self.open.iter().map(|branch| branch.bound));
        Some(self.open.remove(if self.bytes() < OPEN_BYTES { lowest() } else { newest }))
    }

    /// The whole ascent within a branch. None if the branch has no 1-tree.
    fn bound_branch(&mut self, branch: &OpenBranch, lens: &mut Lens) -> Option<Ascent> {
        let count = self.cities.count();
        let subgraph = branch.subgraph.after(*branch.decisions.last()?, count)?;
        let mut ascent =
            Ascent::new(&self.cities, subgraph, branch.penalties.to_vec(), Schedule::in_branch(count))?;
        let mut record = 0.0;
        loop {
            let best = self.length;
            let tell = self.take_in(&ascent, record);
            if self.length < best {
                lens.note_record();
            }
            lens.step(|| (tell(&self.cities), report::scene(&ascent.latest, &self.best, &branch.decisions)));
            drop(tell);
            if ascent.is_over(&self.cities, self.length) {
                return Some(ascent);
            }
            record = ascent.strongest.bound;
            ascent.climb(&self.cities, self.length);
        }
    }

    fn branch(&mut self, observer: &mut Observer) -> Stage {
        let Some(branch) = self.take_next_branch() else {
            self.ascent = None;
            observer.step(|| ProofFact::TourProved { branches: self.branches });
            return Stage::Proved;
        };
        let best = self.length;
        self.ascent = self.bound_branch(&branch, &mut observer.inside());
        let ascent = self.ascent.as_ref();
        let bound = ascent.map_or(self.length, |ascent| ascent.strongest.bound.max(branch.bound));
        let hopeful = ascent
            .filter(|ascent| !ascent.is_settled(&self.cities, self.length))
            .map(|ascent| Arc::new(ascent.strongest.hopeful(&self.cities, &ascent.subgraph, self.length)));
        let has_edge = branch.decisions.last().is_some_and(|decision| decision.has_edge);
        self.decisions = branch.decisions;
        if self.length < best {
            self.open.retain(|open| !self.cities.rules_out(open.bound, self.length));
        }
        self.conclude(
            hopeful,
            BranchPoint { parent: branch.parent, has_edge, bound, is_closed: false },
            best,
            observer,
        );
        Stage::Branching
    }

    fn first_bound(&self) -> Option<f64> {
        let tree = &self.ascent.as_ref()?.strongest;
        Some(if tree.is_tour() { self.length } else { tree.bound })
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.stage = match std::mem::replace(&mut self.stage, Stage::Proved) {
            Stage::FirstTour(polishing) => self.find_first_tour(polishing, observer),
            Stage::FirstTree => self.span_first_tree(observer),
            Stage::Ascending => self.ascend(observer),
            Stage::Narrowed(subgraph) => {
                let bound = self.first_bound().unwrap_or(0.0);
                let point = BranchPoint { parent: 0, has_edge: false, bound, is_closed: false };
                self.conclude(Some(subgraph), point, self.length, observer);
                Stage::Branching
            }
            Stage::Branching | Stage::Proved => self.branch(observer),
        };
        Progress::until(matches!(self.stage, Stage::Proved))
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.length
    }

    fn lower_bound(&self) -> Option<f64> {
        let bound = match self.stage {
            Stage::FirstTour(_) | Stage::FirstTree => return None,
            Stage::Ascending | Stage::Narrowed(_) => self.first_bound()?,
            _ => self.open.iter().map(|branch| branch.bound).fold(f64::INFINITY, f64::min),
        };
        Some(if self.cities.rules_out(bound, self.length) { self.length } else { self.cities.rounded(bound) })
    }

    fn solution(&self) -> Solution {
        self.best.solution(self.cities.special)
    }

    fn scene(&self) -> Scene {
        let mut scene = match (&self.ascent, &self.stage) {
            (None, _) => Scene::of(self.solution()),
            (Some(ascent), Stage::Ascending) => report::scene(&ascent.latest, &self.best, &[]),
            (Some(ascent), _) => report::scene(&ascent.strongest, &self.best, &self.decisions),
        };
        if let Stage::Narrowed(subgraph) = &self.stage
            && subgraph.edges.len() <= MOST_EDGES_DRAWN
        {
            scene.layers =
                vec![Layer::new("hopeful", subgraph.edges.iter().map(|live| live.ends()).collect())];
        }
        let panel = Panel::Branches { points: self.points.clone(), total: self.branches, best: self.length };
        Scene { panel: (self.branches > 0).then_some(panel), ..scene }
    }

    fn bytes(&self) -> usize {
        self.open.iter().map(OpenBranch::bytes).sum()
    }
}
