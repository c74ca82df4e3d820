//! TS(MS): robust tabu search over all shifts. The paper does not say what is tabu; here it is the pair just moved.

use super::{
    model::Network,
    schedule::{Schedule, scene_of},
    shift::Shift,
};
use crate::{
    error::Result,
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec, Stepper,
        facts::{ListShift, ProjectFact},
        line,
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "tabu-search",
    name: "Tabu search",
    summary: "Makes the best shift of one activity past another, even for the worse, and leaves that pair alone for a while.",
    citation: super::CITATION,
    params: &[
        Param::integer("tenure", "Least tenure", 10, [0, 200])
            .help("Iterations for which a moved pair is tabu."),
        Param::integer("spread", "Tenure's spread", 5, [0, 200]).help("Up to so many are added at random."),
    ],
    pseudocode: &[
        line("list the activities in a random feasible order", &["activities-listed"]),
        line("repeat:", &[]),
        line("  for each activity, and each later one that need not wait for it:", &["shifts-priced"]),
        line("    price shifting either past the other", &["shift-priced"]),
        line("  make the best shift that is not tabu or sets a record", &["shift-made"]),
        line("  make its pair tabu", &["shift-made"]),
        line("return the best schedule", &["finished"]),
    ],
    max_nodes: super::MOST_ACTIVITIES,
    randomised: true,
    effort: Effort::Budget { evaluations: 1_000_000 },
    group: SolverGroup::Metaheuristic,
    takes_solution: true,
    pace: 4.0,
    small: Some(SmallExample { example: "dinner-party", settings: "tenure=3 spread=2" }),
    ..SolverSpec::construction(start)
};

/// An iteration's way through the neighbourhood.
#[derive(Clone, Default)]
struct Scan {
    place: usize,
    priced: usize,
    best: Option<(Shift, ListShift)>,
    ties: usize,
}

#[derive(Clone)]
struct TabuSearch {
    network: Arc<Network>,
    random: Random,
    list: Vec<usize>,
    makespan: u32,
    is_given: bool,
    best: (Vec<usize>, u32),
    /// Pairs, each with the last iteration in which it is tabu.
    tabu: Vec<([usize; 2], usize)>,
    tenure: usize,
    spread: usize,
    iteration: usize,
    scan: Scan,
    evaluations: u64,
}

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (network, mut random) = (setup.instance.model::<Network>(), Random::new(setup.seed));
    let list = network.first_list(setup, &mut random);
    let makespan = Schedule::of(&network, &list).makespan;
    let search = TabuSearch {
        best: (list.clone(), makespan),
        is_given: setup.from.is_some(),
        tabu: Vec::new(),
        tenure: setup.settings.count("tenure"),
        spread: setup.settings.count("spread"),
        iteration: 1,
        scan: Scan::default(),
        evaluations: 0,
        network,
        random,
        list,
        makespan,
    };
    Ok(search.boxed())
}

impl TabuSearch {
    /// Prices the shifts between the activity at the scan's place and all later ones.
    fn price_shifts(&mut self, lens: &mut Lens) {
        let Self { network, list, scan, .. } = self;
        let (from, priced_before) = (scan.place, scan.priced);
        let (prefix, mut trial) = (Schedule::of(network, &list[..from]), Schedule::new(network));
        let (mut shifted, mut own_best) = (Vec::new(), None::<ListShift>);
        for to in (from + 1..list.len()).filter(|&to| !network.precedes(list[from], list[to])) {
            // Between neighbours, the two shifts are the same.
            for &is_later in &[true, false][..(to - from).min(2)] {
                let shift = Shift { places: [from, to], is_later };
                shift.apply(network, list, &mut shifted);
                trial.copy(&prefix);
                let makespan = trial.extend(network, &network.predecessors, &shifted[from..]);
                let [activity, past] = shift.pair(list);
                let is_tabu =
                    self.tabu.iter().any(|&(pair, _)| pair == [activity, past] || pair == [past, activity]);
                let is_allowed = !is_tabu || makespan < self.best.1;
                let report = ListShift { activity, past, is_later, makespan, is_tabu, is_allowed };
                scan.priced += 1;
                lens.inside().step(|| {
                    let (list, before) = (list.clone(), self.makespan);
                    let fact =
                        ProjectFact::ShiftPriced { shift: report, before, list, shifted: shifted.clone() };
                    (fact, trial.scene(network, &shifted, false))
                });
                if is_allowed {
                    own_best = own_best.filter(|best| best.makespan <= makespan).or(Some(report));
                    scan.consider(shift, report, &mut self.random);
                }
            }
        }
        let count = scan.priced - priced_before;
        if count > 0 {
            lens.step(|| {
                (
                    ProjectFact::ShiftsPriced { activity: list[from], count, best: own_best },
                    scene_of(network, list),
                )
            });
        }
        self.evaluations += count as u64;
        scan.place += 1;
    }

    fn make_best_shift(&mut self, Scan { best, priced, .. }: Scan, observer: &mut Observer) {
        let (iteration, before, record) = (self.iteration, self.makespan, self.best.1);
        let tenure = self.tenure + self.random.below(self.spread + 1);
        if let Some((shift, report)) = best {
            shift.apply(&self.network, &self.list.clone(), &mut self.list);
            self.makespan = report.makespan;
            self.tabu.push(([report.activity, report.past], iteration + tenure));
        }
        if self.makespan < record {
            self.best = (self.list.clone(), self.makespan);
            observer.inside().note_record();
        }
        self.tabu.retain(|&(_, until)| until > iteration);
        self.iteration += 1;
        let (shift, gain) = (best.map(|(_, report)| report), record - self.best.1);
        let fact = || ProjectFact::ShiftMade { iteration, shift, before, tenure, priced, gain };
        observer.inside().step(|| (fact(), self.scene()));
        observer.step(fact);
    }
}

impl Scan {
    /// Each of the tied shifts has the same chance.
    fn consider(&mut self, shift: Shift, report: ListShift, random: &mut Random) {
        let least = self.best.map_or(u32::MAX, |(_, best)| best.makespan);
        if report.makespan <= least {
            self.ties = if report.makespan < least { 1 } else { self.ties + 1 };
            if random.below(self.ties) == 0 {
                self.best = Some((shift, report));
            }
        }
    }
}

impl Solver for TabuSearch {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            self.evaluations = 1;
            observer
                .step(|| ProjectFact::ActivitiesListed { list: self.list.clone(), is_given: self.is_given });
        } else if self.scan.place < self.list.len() {
            self.price_shifts(&mut observer.inside());
        } else if self.scan.priced == 0 {
            // The precedences allow only this list.
            return Progress::Done;
        } else {
            let scan = std::mem::take(&mut self.scan);
            self.make_best_shift(scan, observer);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.1.into()
    }

    fn solution(&self) -> Solution {
        scene_of(&self.network, &self.best.0).solution
    }

    fn scene(&self) -> Scene {
        scene_of(&self.network, &self.list)
    }
}
