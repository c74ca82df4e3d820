//! HC(RaR): hill climbing in which a move takes some activities out of the list and puts each back at its best place.

use super::{
    model::Network,
    reinsertion::PartialList,
    schedule::{Schedule, scene_of},
};
use crate::{
    error::Result,
    model::{
        Effort, Lens, Observer, Param, Progress, Setup, SmallExample, Solution, SolverGroup, SolverSpec,
        Stepper,
        facts::{ListPlaces, ProjectFact},
        line,
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "remove-and-reinsert",
    name: "Remove and reinsert",
    summary: "Lifts a few activities out of the list, puts each back at its best place, and keeps the result unless it is longer.",
    citation: super::CITATION,
    params: &[
        Param::integer("removed", "Removed", 7, [1, 50]).help("Activities lifted out in one move."),
        Param::integer("iterations", "Iterations", 9_643, [1, 10_000_000]).help("Moves before it stops."),
    ],
    pseudocode: &[
        line("list the activities in a random feasible order", &["activities-listed"]),
        line("repeat:", &[]),
        line("  lift m random activities out of the list", &["activities-lifted"]),
        line("  put each back where the makespan is least", &["activity-reinserted"]),
        line("  keep the new list unless its makespan is longer", &["schedule-rebuilt"]),
        line("return its schedule", &["finished"]),
    ],
    max_nodes: super::MOST_ACTIVITIES,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Improvement,
    takes_solution: true,
    pace: 4.0,
    small: Some(SmallExample { example: "dinner-party", settings: "removed=3 iterations=30" }),
    ..SolverSpec::construction(start)
};

#[derive(Clone)]
struct Climber {
    network: Arc<Network>,
    random: Random,
    list: Vec<usize>,
    makespan: u32,
    is_given: bool,
    /// The activities that take time. Each move shuffles its own to the front.
    movable: Vec<usize>,
    removed: usize,
    partial: PartialList,
    iteration: usize,
    iterations: usize,
    evaluations: u64,
}

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (network, mut random) = (setup.instance.model::<Network>(), Random::new(setup.seed));
    let list = network.first_list(setup, &mut random);
    let movable: Vec<_> = (0..list.len()).filter(|&activity| network.durations[activity] > 0).collect();
    let climber = Climber {
        makespan: Schedule::of(&network, &list).makespan,
        is_given: setup.from.is_some(),
        removed: setup.settings.count("removed").min(movable.len()),
        partial: PartialList::new(&network),
        iteration: 0,
        iterations: setup.settings.count("iterations"),
        evaluations: 0,
        network,
        random,
        list,
        movable,
    };
    Ok(climber.boxed())
}

impl Climber {
    fn lift(&mut self, lens: &mut Lens) {
        for place in 0..self.removed {
            let drawn = place + self.random.below(self.movable.len() - place);
            self.movable.swap(place, drawn);
        }
        self.partial.lift(&self.list, &self.movable[..self.removed]);
        lens.step(|| {
            let scene = self.partial.scene(&self.network);
            let makespan = scene.cost.unwrap_or(0.0) as u32;
            (
                ProjectFact::ActivitiesLifted {
                    lifted: self.partial.queue(),
                    before: self.makespan,
                    makespan,
                },
                scene,
            )
        });
    }

    /// Returns the makespan with the activity.
    fn reinsert(&mut self, activity: usize, offers: Vec<ListPlaces>, lens: &mut Lens) -> u32 {
        self.evaluations += offers.len() as u64;
        let least = offers.iter().map(|offer| offer.makespan).min().unwrap_or(0);
        let mut tied =
            offers.iter().filter(|offer| offer.makespan == least).flat_map(|offer| offer.first..=offer.last);
        let drawn = self.random.below(tied.clone().count());
        let place = tied.nth(drawn).unwrap_or(0);
        self.partial.list.insert(place, activity);
        if self.partial.lifted.is_empty() && least < self.makespan {
            lens.note_record();
        }
        lens.step(|| {
            let lifted = self.partial.queue();
            (
                ProjectFact::ActivityReinserted { activity, place, offers, lifted },
                self.partial.scene(&self.network),
            )
        });
        least
    }

    fn judge(&mut self, makespan: u32, observer: &mut Observer) {
        let before = self.makespan;
        if makespan <= before {
            self.list.clone_from(&self.partial.list);
            self.makespan = makespan;
        }
        self.iteration += 1;
        let moved = &self.movable[..self.removed];
        let fact = || ProjectFact::ScheduleRebuilt {
            iteration: self.iteration,
            moved: moved.to_vec(),
            before,
            makespan,
        };
        observer.inside().step(|| (fact(), scene_of(&self.network, &self.list)));
        observer.step(fact);
    }
}

impl Solver for Climber {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            self.evaluations = 1;
            observer
                .step(|| ProjectFact::ActivitiesListed { list: self.list.clone(), is_given: self.is_given });
            return Progress::until(self.movable.is_empty());
        }
        match self.partial.price_next(&self.network) {
            None => self.lift(&mut observer.inside()),
            Some((activity, offers)) => {
                let makespan = self.reinsert(activity, offers, &mut observer.inside());
                if self.partial.lifted.is_empty() {
                    self.judge(makespan, observer);
                }
            }
        }
        Progress::until(self.iteration == self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.makespan.into()
    }

    fn solution(&self) -> Solution {
        scene_of(&self.network, &self.list).solution
    }

    fn bytes(&self) -> usize {
        self.partial.bytes()
    }
}
