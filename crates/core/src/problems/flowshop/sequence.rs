//! An order with its timetable, from which a change is priced without starting at the first job.

use super::{MOST_MACHINES, model::Line};

#[derive(Clone)]
pub struct Sequence {
    order: Vec<usize>,
    /// For each place and the end: when each machine is free of the jobs before, and the sum of those jobs' ends.
    heads: Vec<u32>,
    flows: Vec<u64>,
    /// For the makespan, likewise: how long the jobs from there on take, from their start on each machine.
    tails: Vec<u32>,
    value: u64,
}

impl Sequence {
    pub fn new(line: &Line, order: Vec<usize>) -> Self {
        let mut sequence = Self { order, heads: Vec::new(), flows: Vec::new(), tails: Vec::new(), value: 0 };
        sequence.change(line, |_| {});
        sequence
    }

    pub fn order(&self) -> &[usize] {
        &self.order
    }

    pub fn value(&self) -> u64 {
        self.value
    }

    pub fn change(&mut self, line: &Line, change: impl FnOnce(&mut Vec<usize>)) {
        change(&mut self.order);
        let (width, count) = (line.machines, self.order.len());
        self.heads.resize(width * (count + 1), 0);
        self.flows.resize(count + 1, 0);
        for (place, &job) in self.order.iter().enumerate() {
            self.heads.copy_within(place * width..(place + 1) * width, (place + 1) * width);
            let end = line.pass(&mut self.heads[(place + 1) * width..][..width], job);
            self.flows[place + 1] = self.flows[place] + u64::from(end);
        }
        self.value = self.flows[count];
        if line.is_makespan {
            self.tails.clear();
            self.tails.resize(width * (count + 1), 0);
            for (place, &job) in self.order.iter().enumerate().rev() {
                let mut tail = 0;
                for (machine, time) in line.times(job).iter().enumerate().rev() {
                    tail = tail.max(self.tails[(place + 1) * width + machine]) + time;
                    self.tails[place * width + machine] = tail;
                }
            }
            self.value = self.tails[0].into();
        }
    }

    /// The value with `jobs` in place of those at the places `from..to`, if that is below the limit.
    #[inline]
    pub fn price(&self, line: &Line, [from, to]: [usize; 2], jobs: [&[usize]; 3], limit: u64) -> Option<u64> {
        let width = line.machines;
        let mut front = [0; MOST_MACHINES];
        let front = &mut front[..width];
        front.copy_from_slice(&self.heads[from * width..][..width]);
        let mut value = self.flows[from];
        for part in jobs {
            part.iter().for_each(|&job| value += u64::from(line.pass(front, job)));
        }
        if line.is_makespan {
            let paths =
                front.iter().zip(&self.tails[to * width..]).map(|(head, tail)| u64::from(head + tail));
            return paths.max().filter(|&makespan| makespan < limit);
        }
        let count = self.order.len();
        for place in to..count {
            // If every machine is so much later than it was, then so is every job that is still to come.
            if (place - to) % 2 == 0 {
                let delays = front
                    .iter()
                    .zip(&self.heads[place * width..])
                    .map(|(&now, &was)| now as i32 - was as i32);
                let delay = i64::from(delays.fold(i32::MAX, i32::min));
                let least =
                    (value + self.flows[count] - self.flows[place]) as i64 + delay * (count - place) as i64;
                if least.max(0) as u64 >= limit {
                    return None;
                }
            }
            value += u64::from(line.pass(front, self.order[place]));
        }
        (value < limit).then_some(value)
    }

    /// The first of the best places for a job that is not in the order, if that gives a value below the limit.
    pub fn best_place(&self, line: &Line, job: usize, mut limit: u64) -> Option<usize> {
        let mut best = None;
        for place in 0..=self.order.len() {
            if let Some(value) = self.price(line, [place; 2], [&[job], &[], &[]], limit) {
                (best, limit) = (Some(place), value);
            }
        }
        best
    }

    pub fn bytes(&self) -> usize {
        4 * (self.heads.len() + self.tails.len())
    }
}
