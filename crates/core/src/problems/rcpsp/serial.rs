//! Builds one schedule, choosing the next activity by a priority rule.

use super::{model::Network, schedule::Schedule};
use crate::{
    model::{Observer, Param, Progress, Solution, SolverSpec, facts::ProjectFact, line},
    random::Random,
    run::Solver,
};
use std::sync::Arc;

const RULES: &[&str] = &["longest-chain", "most-successors", "shortest", "random"];

pub static SOLVER: SolverSpec = SolverSpec {
    id: "serial-schedule",
    name: "Serial schedule",
    summary: "Takes one activity after another by a priority rule, and starts each as early as it can.",
    citation: super::CITATION,
    params: &[Param::choice("rule", "Priority", RULES[0], RULES)
        .help("Which goes next: the one with the longest chain or the most activities behind it, the shortest, or any.")],
    pseudocode: &[
        line("while an activity is left:", &[]),
        line("  take the most urgent eligible one", &["activity-scheduled"]),
        line("  start it as soon as it is ready and the resources last", &["activity-scheduled"]),
        line("return the schedule", &["finished"]),
    ],
    max_nodes: super::MOST_ACTIVITIES,
    randomised: true,
    ..SolverSpec::construction(|setup| {
        let rule = RULES.iter().find(|&&rule| rule == setup.settings.text("rule")).unwrap_or(&RULES[0]);
        Ok(Serial::new(setup.instance.model(), rule, setup.seed).boxed())
    })
};

#[derive(Clone)]
struct Serial {
    network: Arc<Network>,
    rule: &'static str,
    /// Each activity's value under the rule.
    values: Vec<usize>,
    list: Vec<usize>,
    is_listed: Vec<bool>,
    schedule: Schedule,
}

impl Serial {
    fn new(network: Arc<Network>, rule: &'static str, seed: u64) -> Self {
        let (count, mut random) = (network.activities(), Random::new(seed));
        let value = |activity: usize| match rule {
            "most-successors" => (0..count).filter(|&other| network.precedes(activity, other)).count(),
            "shortest" => network.durations[activity] as usize,
            "random" => random.below(1_000),
            _ => network.tails[activity] as usize,
        };
        let (values, schedule) = ((0..count).map(value).collect(), Schedule::new(&network));
        Self { network, rule, values, list: Vec::new(), is_listed: vec![false; count], schedule }
    }

    /// The most urgent first.
    fn eligible(&self) -> Vec<usize> {
        let is_eligible = |&activity: &usize| {
            !self.is_listed[activity]
                && self.network.predecessors[activity].iter().all(|&other| self.is_listed[other])
        };
        let mut eligible: Vec<_> = (0..self.values.len()).filter(is_eligible).collect();
        let sign = if self.rule == "shortest" { 1 } else { -1 };
        eligible.sort_unstable_by_key(|&activity| (sign * self.values[activity] as i64, activity));
        eligible
    }
}

impl Solver for Serial {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let eligible = self.eligible();
        let (network, activity) = (&*self.network, eligible[0]);
        let ready = self.schedule.ready(&network.predecessors[activity]);
        let start = self.schedule.earliest_start(network, activity, ready);
        observer.step(|| ProjectFact::ActivityScheduled {
            activity,
            ready,
            start,
            after: network.predecessors[activity]
                .iter()
                .copied()
                .find(|&other| self.schedule.ends[other] == ready),
            short: (start > ready).then(|| self.schedule.shortage(network, activity, start - 1)).flatten(),
            rule: self.rule,
            eligible: eligible.iter().map(|&other| [other, self.values[other]]).collect(),
        });
        self.schedule.place(network, activity, start);
        self.list.push(activity);
        self.is_listed[activity] = true;
        Progress::until(self.evaluations() > 0)
    }

    fn evaluations(&self) -> u64 {
        (self.list.len() == self.values.len()).into()
    }

    fn cost(&self) -> f64 {
        self.schedule.makespan.into()
    }

    fn solution(&self) -> Solution {
        self.schedule.solution(&self.network, &self.list, false)
    }

    fn bytes(&self) -> usize {
        self.schedule.bytes()
    }
}
