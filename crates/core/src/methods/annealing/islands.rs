//! Islands share the moves of each stage. On a large instance, each takes a part of the one solution, which is cut
//! anew for every stage. Otherwise each has a solution of its own, and towards the end of a round the worst gives way to the best.
//!
//! An island's share is a pure function of its errand, so it does not matter who works it out.

use super::{
    Moves,
    chain::{Chain, Costed, Tally},
    errand::{Errand, Report},
};
use crate::{
    model::{
        Crew, Lens, Observer, Scene, Solution,
        facts::{AnnealingFact, IslandCosts},
    },
    order,
};

/// Until it is this cool, a cost says more of the heat than of the valley that an island is in. A trade would only make the
/// islands alike.
const TRADES_FROM: f64 = 0.75;
const STAGES_A_TRADE: u64 = 4;

#[derive(Clone)]
pub struct Islands {
    pub count: usize,
    /// Before any solution was loaded.
    pub blank: Box<dyn Moves>,
    pub take_parts: bool,
    /// The solutions of all but the first, which has the search's own. Empty until they have differed.
    others: Vec<Solution>,
    stages: u64,
    is_cool: bool,
    /// Of the stage under way. The reports are in the order of the errands.
    errands: Vec<Errand>,
    reports: Vec<Report>,
    /// The errand that is being worked out here, and its cost at the start.
    at_work: Option<(Chain, f64)>,
}

impl Islands {
    pub fn new(count: usize, blank: Box<dyn Moves>) -> Self {
        let (others, errands, reports) = Default::default();
        Self {
            count,
            blank,
            take_parts: false,
            others,
            stages: 0,
            is_cool: false,
            errands,
            reports,
            at_work: None,
        }
    }

    pub fn are_out(&self) -> bool {
        !self.errands.is_empty()
    }

    /// Shares out the stage that the chain has begun. Helpers get the last errands.
    pub fn set_out(&mut self, chain: &mut Chain, cooled: f64, nodes: usize, crew: Option<&mut Crew>) {
        self.is_cool = cooled >= TRADES_FROM;
        let starts = if self.take_parts && chain.moves.is_divisible(self.count) {
            chain.moves.parts(self.count, &mut chain.random)
        } else {
            self.take_parts = false;
            let own = chain.moves.solution();
            self.others.resize(self.count - 1, own.clone());
            std::iter::once(own).chain(self.others.drain(..)).map(|solution| (solution, nodes)).collect()
        };
        let Tally { temperature, length, .. } = chain.tally;
        let first_seed = chain.random.below(u32::MAX as usize) as u64 + (self.stages << 33);
        let errand = |(island, (start, nodes)): (u64, _)| {
            let moves = (length + island) / self.count as u64;
            Errand { seed: first_seed + island, temperature, moves, start, nodes }
        };
        self.errands = (0..).zip(starts).map(errand).collect();
        self.stages += 1;
        if let Some(crew) = crew {
            let kept = self.count.div_ceil(crew.helpers + 1);
            crew.post(self.errands[kept..].iter().map(Errand::write).collect());
        }
    }

    /// One piece of the stage's work. Returns whether all islands are back, and have been merged into the chain.
    pub fn advance(&mut self, chain: &mut Chain, observer: &mut Observer) -> bool {
        match &mut self.at_work {
            Some((island, _)) if !island.is_through() => island.make_move(&mut observer.inside()),
            Some(_) => {
                self.reports.extend(self.at_work.take().map(|(island, before)| Report::of(island, before)))
            }
            None if self.reports.len() < self.count => self.take_up_next(observer),
            None => {
                self.gather(chain, &mut observer.inside());
                return true;
            }
        }
        false
    }

    fn take_up_next(&mut self, observer: &mut Observer) {
        let errand = &self.errands[self.reports.len()];
        if let Some(crew) = observer.crew.as_mut().filter(|crew| crew.is_expecting(&errand.key())) {
            match crew.take_report(&errand.key()) {
                Some(report) => self.reports.extend(Report::read(&report)),
                None => crew.is_waiting = true,
            }
            return;
        }
        let chain = errand.begin(&*self.blank);
        observer.inside().step(|| {
            let (island, part) = (self.reports.len() + 1, self.take_parts.then_some(errand.nodes));
            (AnnealingFact::IslandBegun { island, of: self.count, moves: errand.moves, part }, chain.scene())
        });
        let before = chain.current;
        self.at_work = Some((chain, before));
    }

    fn gather(&mut self, chain: &mut Chain, lens: &mut Lens) {
        let reports = std::mem::take(&mut self.reports);
        self.errands.clear();
        chain.tally.tried = chain.tally.length;
        chain.tally.taken = reports.iter().map(|report| report.taken).sum();
        let costs = |report: &Report| IslandCosts { before: report.before, after: report.last.cost };
        let islands = reports.iter().map(costs).collect();
        let (best, fact) = if self.take_parts {
            self.resume(chain, &joined(reports.iter().map(|report| &report.last.solution)));
            let gain: f64 = reports.iter().map(|report| report.last.cost - report.best.cost).sum();
            let solution = joined(reports.iter().map(|report| &report.best.solution));
            (Costed { solution, cost: chain.current - gain }, AnnealingFact::PartsJoined { islands })
        } else {
            let traded = self.trade(&reports);
            let own = self.others.remove(0);
            self.resume(chain, &own);
            let best = order::lowest(reports.iter().map(|report| report.best.cost));
            (reports[best].best.clone(), AnnealingFact::IslandsCompared { islands, traded })
        };
        if order::is_better(best.cost, chain.best.cost) {
            // Loading brings a joined solution into its usual form, and sums its cost afresh.
            let mut moves = self.blank.clone();
            moves.resume(&best.solution);
            if moves.cost() < chain.best.cost {
                chain.best = Costed { solution: moves.solution(), cost: moves.cost() };
                lens.note_record();
            }
        }
        lens.step(|| (fact, Scene::of(chain.moves.solution()).costing(chain.current)));
    }

    fn resume(&self, chain: &mut Chain, solution: &Solution) {
        chain.moves = self.blank.clone();
        chain.moves.resume(solution);
        chain.current = chain.moves.cost();
    }

    /// Leaves every island's next solution in `others`. Returns which has given its solution to which, counting from 1.
    fn trade(&mut self, reports: &[Report]) -> Option<[usize; 2]> {
        self.others = reports.iter().map(|report| report.last.solution.clone()).collect();
        let best = order::lowest(reports.iter().map(|report| report.last.cost));
        let worst = order::lowest(reports.iter().map(|report| -report.last.cost));
        (self.is_cool && self.stages.is_multiple_of(STAGES_A_TRADE) && best != worst).then(|| {
            self.others[worst] = self.others[best].clone();
            [best + 1, worst + 1]
        })
    }
}

/// Parts are routes, edges or the stretches of a tour, which follow each other.
fn joined<'a>(parts: impl Iterator<Item = &'a Solution>) -> Solution {
    let mut parts = parts.cloned();
    let mut whole = parts.next().unwrap_or(Solution::Routes { routes: Vec::new() });
    for part in parts {
        match (&mut whole, part) {
            (Solution::Routes { routes }, Solution::Routes { routes: more }) => routes.extend(more),
            (Solution::Tree { edges }, Solution::Tree { edges: more }) => edges.extend(more),
            (Solution::Tour { tour }, Solution::Tour { tour: more }) => tour.extend(more),
            _ => debug_assert!(false, "such a solution has no parts"),
        }
    }
    whole
}
