//! The project as the solvers see it.

use crate::{
    model::{Instance, Model, Setup, Solution},
    random::Random,
};

/// Four resources share a word, so that one subtraction tests them all: a lane that is overdrawn loses its top bit.
pub const LANES: usize = 4;
pub const GUARDS: u64 = 0x8000_8000_8000_8000;

pub struct Network {
    pub durations: Vec<u32>,
    pub predecessors: Vec<Vec<usize>>,
    pub successors: Vec<Vec<usize>>,
    /// Each activity comes after its predecessors.
    pub order: Vec<usize>,
    /// The longest chain of durations that must follow an activity's end.
    pub tails: Vec<u32>,
    /// The longest chain of all, or the time that the busiest resource needs at full use.
    pub lower_bound: u32,
    /// The capacities with their guards, and as many words for each activity.
    pub supply: Vec<u64>,
    needs: Vec<u64>,
    /// Row by row: whether one activity must come before another, directly or through others.
    closure: Vec<bool>,
}

/// It leaves out the activities that are on a circle, or behind one.
pub fn topological_order(predecessors: &[Vec<usize>]) -> Vec<usize> {
    list_by(predecessors, &inverted(predecessors), |_| 0)
}

pub fn inverted(links: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut inverse = vec![Vec::new(); links.len()];
    for (from, targets) in links.iter().enumerate() {
        targets.iter().for_each(|&to| inverse[to].push(from));
    }
    inverse
}

fn list_by(
    before: &[Vec<usize>],
    after: &[Vec<usize>],
    mut choose: impl FnMut(&[usize]) -> usize,
) -> Vec<usize> {
    let mut awaited: Vec<_> = before.iter().map(Vec::len).collect();
    let mut eligible: Vec<_> = (0..before.len()).filter(|&activity| awaited[activity] == 0).collect();
    let mut list = Vec::with_capacity(before.len());
    while !eligible.is_empty() {
        let activity = eligible.remove(choose(&eligible));
        list.push(activity);
        for &next in &after[activity] {
            awaited[next] -= 1;
            if awaited[next] == 0 {
                eligible.push(next);
            }
        }
    }
    list
}

fn packed(amounts: &[usize]) -> impl Iterator<Item = u64> {
    (0..amounts.len().div_ceil(LANES).max(1)).map(|word| {
        let lanes = amounts.iter().skip(word * LANES).take(LANES);
        lanes.rev().fold(0, |word, &amount| word << 16 | amount as u64)
    })
}

impl Model for Network {
    fn of(instance: &Instance) -> Self {
        let project = super::project(instance.document());
        let durations: Vec<_> = project.durations.iter().map(|&duration| duration as u32).collect();
        let (count, predecessors) = (durations.len(), project.predecessors.clone());
        let (successors, order) = (inverted(&predecessors), topological_order(&predecessors));
        let (mut tails, mut closure) = (vec![0; count], vec![false; count * count]);
        for &activity in order.iter().rev() {
            for &next in &successors[activity] {
                tails[activity] = tails[activity].max(tails[next] + durations[next]);
                for other in 0..count {
                    closure[activity * count + other] |= other == next || closure[next * count + other];
                }
            }
        }
        let busy_time = |(resource, &capacity): (usize, &usize)| {
            let work = project.demands.iter().zip(&project.durations).map(|(row, time)| row[resource] * time);
            work.sum::<usize>().div_ceil(capacity.max(1)) as u32
        };
        let chains = tails.iter().zip(&durations).map(|(tail, duration)| tail + duration);
        Self {
            lower_bound: chains
                .chain(project.capacities.iter().enumerate().map(busy_time))
                .max()
                .unwrap_or(0),
            supply: packed(&project.capacities).map(|word| word | GUARDS).collect(),
            needs: project.demands.iter().flat_map(|row| packed(row)).collect(),
            durations,
            predecessors,
            successors,
            order,
            tails,
            closure,
        }
    }
}

impl Network {
    pub fn activities(&self) -> usize {
        self.durations.len()
    }

    #[inline]
    pub fn needs(&self, activity: usize) -> &[u64] {
        &self.needs[activity * self.supply.len()..][..self.supply.len()]
    }

    #[inline]
    pub fn precedes(&self, earlier: usize, later: usize) -> bool {
        self.closure[earlier * self.activities() + later]
    }

    /// What each activity waits for. Backwards, time runs from the project's end.
    pub fn awaited(&self, is_backward: bool) -> &[Vec<usize>] {
        if is_backward { &self.successors } else { &self.predecessors }
    }

    /// An activity list. `choose` gives a position among the activities whose predecessors are all listed.
    pub fn list_by(&self, choose: impl FnMut(&[usize]) -> usize) -> Vec<usize> {
        list_by(&self.predecessors, &self.successors, choose)
    }

    /// The list of the given schedule, which starts nothing later than that does, or else a random one.
    pub fn first_list(&self, setup: &Setup, random: &mut Random) -> Vec<usize> {
        self.list_by(|eligible| match setup.from {
            Some(Solution::Starts { starts }) => {
                (0..eligible.len()).min_by_key(|&position| starts[eligible[position]]).unwrap_or(0)
            }
            _ => random.below(eligible.len()),
        })
    }
}
