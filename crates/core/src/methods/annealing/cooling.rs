//! The temperature and the length of each stage.
//!
//! Without a budget, it cools in rounds that double in length, so that whenever it is stopped, its last whole round had
//! about a quarter of the work or more. With one, it cools once. A budget in seconds is known only late, so it stays hot
//! until the end comes into sight.

use crate::model::Budget;

const STAGES: u64 = 50;
/// It stays hot for as long as the budget is so many times the moves so far. It asks each time that those have doubled.
const SIGHT: u64 = 12;
/// While it is hot, a stage adds a fifth to the moves so far, and has no fewer than these.
const SHORTEST_STAGE: u64 = 16;

#[derive(Clone, Copy, Default)]
pub struct Schedule {
    pub hot: f64,
    pub cold: f64,
    /// Moves for each node in the first round, and in the longest. Past that, a fresh start is worth more.
    pub rounds: [u64; 2],
    /// So many rounds start cooler, because they are too short to mend what full heat would break.
    pub mild_rounds: u32,
}

#[derive(Clone, Copy, Default)]
pub struct Stage {
    /// Counts from 0.
    pub round: u32,
    /// From 0 to 1 in a round.
    pub cooled: f64,
    pub temperature: f64,
    pub moves: u64,
}

#[derive(Clone, Copy)]
enum Phase {
    /// Stages are counted over all rounds.
    Doubling { stage: u64 },
    /// `asked` is how many moves the round had when it last looked at the budget.
    Hot { began: u64, asked: u64 },
    /// The round ends somewhere in `end`, both bounds included.
    Cooling { stage: u64, hot: f64, end: [u64; 2] },
}

#[derive(Clone)]
pub struct Cooling {
    schedule: Schedule,
    /// Of all the solutions that share the moves.
    nodes: u64,
    budget: Budget,
    round: u32,
    phase: Phase,
}

impl Cooling {
    pub fn new(schedule: Schedule, nodes: usize, budget: Budget, cools_once: bool) -> Self {
        let phase = if cools_once { Phase::Hot { began: 1, asked: 0 } } else { Phase::Doubling { stage: 0 } };
        Self { schedule, nodes: nodes as u64, budget, round: 0, phase }
    }

    /// The moves of the first round.
    pub fn shortest_round(&self) -> u64 {
        self.schedule.rounds[0] * self.nodes
    }

    /// The stage that follows so many evaluations.
    pub fn next(&mut self, evaluations: u64) -> Stage {
        match self.phase {
            Phase::Doubling { stage } => self.doubling(stage),
            Phase::Hot { began, asked } => self.hot(evaluations, began, asked),
            Phase::Cooling { stage, hot, end } => self.cooling(evaluations, stage, hot, end),
        }
    }

    /// So many moves, or as many as the budget has left.
    pub fn affordable(&self, evaluations: u64, moves: u64) -> u64 {
        if self.budget.reaches(evaluations + moves) {
            return moves;
        }
        let mut end = [evaluations, evaluations + moves - 1];
        while end[0] < end[1] {
            self.bisect(&mut end);
        }
        (end[0] - evaluations).max(1)
    }

    fn doubling(&mut self, stage: u64) -> Stage {
        let Schedule { hot, rounds: [first, longest], mild_rounds, .. } = self.schedule;
        self.round = (stage / STAGES) as u32;
        self.phase = Phase::Doubling { stage: stage + 1 };
        let hot = hot * libm::pow(0.75, mild_rounds.saturating_sub(self.round).into());
        let moves = (first << self.round.min(20)).min(longest) * self.nodes;
        self.stage(stage % STAGES, hot, moves.div_ceil(STAGES))
    }

    fn hot(&mut self, evaluations: u64, began: u64, mut asked: u64) -> Stage {
        let so_far = (evaluations - began).max(SHORTEST_STAGE);
        let round = 2 * SIGHT / 3 * so_far;
        let hot = self.heat_for(round);
        if so_far >= 2 * asked {
            let longest = self.schedule.rounds[1] * self.nodes;
            let in_sight = began + SIGHT * so_far;
            if !self.budget.reaches(in_sight) {
                return self.cooling(
                    evaluations,
                    0,
                    hot,
                    [evaluations.max(began + SIGHT * asked), in_sight - 1],
                );
            }
            if 2 * round > longest {
                return self.cooling(evaluations, 0, hot, [began + round; 2]);
            }
            asked = so_far;
        }
        self.phase = Phase::Hot { began, asked };
        self.stage(0, hot, (so_far / 5).max(SHORTEST_STAGE))
    }

    /// What the doubling round of this length would start at.
    fn heat_for(&self, moves: u64) -> f64 {
        let doublings = libm::log2(moves as f64 / self.shortest_round() as f64);
        let mildness = (f64::from(self.schedule.mild_rounds) - doublings).max(0.0);
        (self.schedule.hot * libm::pow(0.75, mildness)).max(self.schedule.cold)
    }

    /// It pins the end down only as far as this stage needs.
    fn cooling(&mut self, evaluations: u64, stage: u64, hot: f64, mut end: [u64; 2]) -> Stage {
        let left = STAGES - stage;
        let slack = |least: u64| if left > 1 { 3 * least.saturating_sub(evaluations) / 2 } else { 0 };
        end[0] = end[0].max(evaluations);
        while end[1].saturating_sub(end[0]) > slack(end[0]) {
            self.bisect(&mut end);
        }
        let moves = (end[0].midpoint(end[1]).saturating_sub(evaluations) / left).max(1);
        let this = self.stage(stage, hot, moves);
        self.phase = match left {
            1 => Phase::Hot { began: evaluations + moves, asked: 0 },
            _ => Phase::Cooling { stage: stage + 1, hot, end },
        };
        self.round += u32::from(left == 1);
        this
    }

    /// Halves the range in which the budget ends.
    fn bisect(&self, [least, most]: &mut [u64; 2]) {
        let middle = least.midpoint(*most) + 1;
        if self.budget.reaches(middle) { *least = middle } else { *most = middle - 1 }
    }

    fn stage(&self, stage: u64, hot: f64, moves: u64) -> Stage {
        let cooled = stage as f64 / (STAGES - 1) as f64;
        let temperature = if hot > 0.0 { hot * libm::pow(self.schedule.cold / hot, cooled) } else { 0.0 };
        Stage { round: self.round, cooled, temperature, moves }
    }
}
