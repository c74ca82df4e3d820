//! A genetic algorithm on activity lists, with forward-backward improvement. When it stalls, it starts afresh from the
//! project's other end, since some projects are far easier backwards. After a few starts, a small project is enumerated.

use super::{
    crossover::{mutate, splice, turn_round},
    enumeration::{self, Enumeration},
    model::Network,
    schedule::Schedule,
};
use crate::{
    error::Result,
    methods::annealing,
    model::{
        Lens, Observer, Progress, Scene, Setup, SmallExample, Solution, SolverSpec, Stepper,
        facts::ProjectFact, line,
    },
    random::Random,
    run::Solver,
};
use std::{collections::BTreeSet, sync::Arc};

const MUTATIONS: usize = 2;
/// Generations without any progress before a fresh start.
const PATIENCE: usize = 5;
const STARTS_BEFORE_ENUMERATION: usize = 6;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Breeds activity lists, and tightens each schedule by pushing it to the right and back.",
    citation: "A genetic algorithm with two-point crossover and forward-backward improvement.",
    pseudocode: &[
        line("schedule a first list", &["activities-listed"]),
        line("repeat until the makespan meets its lower bound:", &[]),
        line("  for each member:", &["schedule-bred"]),
        line("    cross its list with another's", &["lists-spliced"]),
        line("    move two activities at random", &["activities-moved"]),
        line("    justify the schedule one way, then back", &["schedule-justified"]),
        line("  keep the shortest; if stalled, restart from the other end", &["schedules-selected"]),
        line("  once, if the project is small, enumerate the shorter schedules", &["schedules-enumerated"]),
        line("return the best schedule", &["finished"]),
    ],
    max_nodes: super::MOST_ACTIVITIES,
    pace: 4.0,
    small: Some(SmallExample { example: "dinner-party", settings: "" }),
    params: &[],
    ..annealing::best(600_000, start)
};

#[derive(Clone)]
struct Member {
    list: Arc<[usize]>,
    makespan: u32,
    /// A hash of its schedule.
    signature: u64,
}

#[derive(Clone)]
struct Genetic {
    network: Arc<Network>,
    random: Random,
    schedule: Schedule,
    /// It joins the first population.
    first: Option<Vec<usize>>,
    is_given: bool,
    size: usize,
    members: Vec<Member>,
    children: Vec<Member>,
    is_backward: bool,
    starts: usize,
    enumeration: Option<Enumeration>,
    lower_bound: u32,
    generation: usize,
    stalled: usize,
    best: (Solution, u32),
    best_before: u32,
    evaluations: u64,
}

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (network, mut random) = (setup.instance.model::<Network>(), Random::new(setup.seed));
    let first = match setup.from {
        Some(_) => network.first_list(setup, &mut random),
        None => network.list_by(|eligible| {
            (0..eligible.len()).max_by_key(|&position| network.tails[eligible[position]]).unwrap_or(0)
        }),
    };
    let schedule = Schedule::of(&network, &first);
    let search = Genetic {
        best: (schedule.solution(&network, &first, false), schedule.makespan),
        best_before: schedule.makespan,
        size: (3 * first.len() / 2).clamp(8, 150),
        first: Some(first),
        is_given: setup.from.is_some(),
        members: Vec::new(),
        children: Vec::new(),
        is_backward: false,
        starts: 1,
        enumeration: None,
        lower_bound: network.lower_bound,
        generation: 0,
        stalled: 0,
        evaluations: 0,
        network,
        random,
        schedule,
    };
    Ok(search.boxed())
}

impl Genetic {
    /// Of two random eligible activities, the one with the longer chain behind it goes next.
    fn founder(&mut self) -> Vec<usize> {
        let Self { network, random, .. } = self;
        let mut list = network.list_by(|eligible| {
            let [a, b] = [(); 2].map(|()| random.below(eligible.len()));
            if network.tails[eligible[a]] > network.tails[eligible[b]] { a } else { b }
        });
        if self.is_backward {
            list.reverse();
        }
        list
    }

    fn cross(&mut self, [mother, father]: &[Member; 2], lens: &mut Lens) -> Vec<usize> {
        let [a, b] = [(); 2].map(|()| self.random.below(mother.list.len() + 1));
        let cuts = [a.min(b), a.max(b)];
        let child = splice(&mother.list, &father.list, cuts);
        lens.step(|| {
            let (mother, father) = (mother.list.to_vec(), father.list.to_vec());
            (ProjectFact::ListsSpliced { mother, father, child: child.clone(), cuts }, self.scene_of(&child))
        });
        child
    }

    /// Returns whether the schedule is the best so far.
    fn decode(&mut self, list: &[usize], is_backward: bool, lens: &mut Lens) -> bool {
        self.evaluations += 1;
        self.schedule.clear(&self.network);
        let makespan = self.schedule.extend(&self.network, self.network.awaited(is_backward), list);
        let is_record = makespan < self.best.1;
        if is_record {
            self.best = (self.schedule.solution(&self.network, list, is_backward), makespan);
            lens.note_record();
        }
        is_record
    }

    fn breed(&mut self, generation: &mut Lens) {
        let mut lens = generation.inside();
        let parents = (!self.members.is_empty()).then(|| {
            let ranks = [self.children.len() % self.members.len(), self.random.below(self.members.len())];
            ranks.map(|rank| self.members[rank].clone())
        });
        let mut list = match &parents {
            Some(parents) => self.cross(parents, &mut lens),
            None => self.first.take().unwrap_or_else(|| self.founder()),
        };
        let moved = parents
            .is_some()
            .then(|| [(); MUTATIONS].map(|()| mutate(&self.network, &mut list, &mut self.random)));
        let mut is_record = self.decode(&list, self.is_backward, &mut lens);
        lens.step(|| {
            let fact = match moved {
                Some(moved) => {
                    ProjectFact::ActivitiesMoved { moved: moved.to_vec(), makespan: self.schedule.makespan }
                }
                None => ProjectFact::ActivitiesListed { list: list.clone(), is_given: false },
            };
            (fact, self.scene_of(&list))
        });
        for to_right in [!self.is_backward, self.is_backward] {
            let before = self.schedule.makespan;
            turn_round(&mut list, &self.schedule);
            is_record |= self.decode(&list, to_right, &mut lens);
            let fact = ProjectFact::ScheduleJustified { to_right, before, makespan: self.schedule.makespan };
            lens.step(|| (fact, self.schedule.scene(&self.network, &list, to_right)));
        }
        if is_record {
            generation.note_record();
        }
        let (number, makespan) = (self.children.len() + 1, self.schedule.makespan);
        let parents = parents.map(|parents| parents.map(|parent| parent.makespan));
        generation.step(|| (ProjectFact::ScheduleBred { number, makespan, parents }, self.scene_of(&list)));
        let mix = |hash: u64, &end: &u32| (hash ^ u64::from(end)).wrapping_mul(0x100_0000_01b3);
        self.children.push(Member {
            list: list.into(),
            makespan,
            signature: self.schedule.ends.iter().fold(1, mix),
        });
    }

    /// Among equals the children come first, so that the population drifts over a plateau.
    fn select(&mut self, observer: &mut Observer) {
        let total = |members: &[Member]| members.iter().map(|member| member.makespan).sum::<u32>();
        let before = total(&self.members);
        let (mut pool, mut seen) = (std::mem::take(&mut self.children), BTreeSet::new());
        pool.append(&mut self.members);
        pool.retain(|member| seen.insert(member.signature));
        pool.sort_by_key(|member| member.makespan);
        pool.truncate(self.size);
        self.stalled = if total(&pool) == before { self.stalled + 1 } else { 0 };
        self.members = pool;
        self.generation += 1;
        observer.step(|| ProjectFact::SchedulesSelected {
            generation: self.generation,
            is_backward: self.is_backward,
            makespans: (self.members.chunk_by(|a, b| a.makespan == b.makespan))
                .map(|equals| [equals[0].makespan, equals.len() as u32])
                .collect(),
            gain: self.best_before - self.best.1,
            restarts: self.stalled == PATIENCE,
        });
        self.best_before = self.best.1;
    }

    fn restart(&mut self) {
        self.members.clear();
        (self.stalled, self.is_backward) = (0, !self.is_backward);
        let is_due = self.starts == STARTS_BEFORE_ENUMERATION
            && self.network.activities() <= enumeration::MOST_ACTIVITIES;
        self.enumeration = is_due.then(|| Enumeration::new(&self.network, self.best.1));
        self.starts += 1;
    }

    fn enumerate(&mut self, mut enumeration: Enumeration, observer: &mut Observer) {
        let (priced, limit) = (enumeration.priced, self.best.1);
        let is_step = enumeration.advance(&self.network);
        self.evaluations += enumeration.priced - priced;
        let (is_complete, gives_up) = (enumeration.is_complete(), enumeration.has_given_up());
        if is_complete {
            self.best = enumeration.shortest(&self.network).unwrap_or_else(|| self.best.clone());
            self.lower_bound = self.best.1;
        }
        if is_step {
            let Enumeration { depth, kept, .. } = enumeration;
            observer.step(|| ProjectFact::SchedulesEnumerated { depth, kept, limit, is_complete, gives_up });
        }
        self.enumeration = (!is_complete && !gives_up).then_some(enumeration);
    }

    fn scene_of(&self, list: &[usize]) -> Scene {
        let mut schedule = Schedule::new(&self.network);
        schedule.extend(&self.network, self.network.awaited(self.is_backward), list);
        schedule.scene(&self.network, list, self.is_backward)
    }
}

impl Solver for Genetic {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            self.evaluations = 1;
            let list = self.first.clone().unwrap_or_default();
            observer.step(|| ProjectFact::ActivitiesListed { list, is_given: self.is_given });
        } else if self.stalled == PATIENCE {
            self.restart();
        } else if let Some(enumeration) = self.enumeration.take() {
            self.enumerate(enumeration, observer);
        } else {
            self.breed(&mut observer.inside());
            if self.children.len() == self.size || self.best.1 == self.lower_bound {
                self.select(observer);
            }
        }
        Progress::until(self.best.1 == self.lower_bound)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.1.into()
    }

    fn lower_bound(&self) -> Option<f64> {
        Some(self.lower_bound.into())
    }

    fn solution(&self) -> Solution {
        self.best.0.clone()
    }

    fn scene(&self) -> Scene {
        self.members.first().map_or_else(|| Scene::of(self.solution()), |leader| self.scene_of(&leader.list))
    }

    fn bytes(&self) -> usize {
        16 * self.size * self.network.activities()
            + self.schedule.bytes()
            + self.enumeration.as_ref().map_or(0, Enumeration::bytes)
    }
}
