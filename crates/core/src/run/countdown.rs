//! The seconds that a run has left, and the evaluations that they are likely to pay for.

/// The pace is measured over laps. Each adds this share to the evaluations, and is long enough for a browser's clock.
const LAP_GROWTH: f64 = 0.04;
const LAP_SECONDS: f64 = 0.002;
/// The median of so many laps is not thrown by one in which the machine was busy.
const LAPS: usize = 5;
/// In this share of its time a run is still getting up to speed, as code is compiled and neighbours are listed. A few slow
/// laps then count for no more than the time that they took.
const WARM_UP: f64 = 0.25;
/// After that, a forecast that is too high makes the run late, and one that is too low can mostly be made up for.
const CAUTION: f64 = 0.95;

pub(super) struct Countdown {
    seconds: f64,
    seconds_left: f64,
    /// The evaluations and the seconds left at the start of this lap.
    lap: (f64, f64),
    /// Evaluations a second in the latest laps, and their median.
    paces: Vec<f64>,
    pace: f64,
}

impl Countdown {
    pub fn new(seconds: f64) -> Self {
        Self { seconds, seconds_left: seconds, lap: (0.0, seconds), paces: Vec::new(), pace: f64::INFINITY }
    }

    pub fn is_over(&self) -> bool {
        self.seconds_left <= 0.0
    }

    /// Takes the seconds off, and returns the evaluations that the run is likely to end with.
    pub fn spend(&mut self, seconds: f64, evaluations: u64) -> u64 {
        self.seconds_left -= seconds;
        if self.is_over() {
            return evaluations;
        }
        let (done, took) = (evaluations as f64 - self.lap.0, self.lap.1 - self.seconds_left);
        // The way to the first solution says nothing of the pace.
        if self.lap.0 == 0.0 {
            self.lap = (evaluations as f64, self.seconds_left);
        } else if done > LAP_GROWTH * self.lap.0 && took >= LAP_SECONDS {
            self.lap = (evaluations as f64, self.seconds_left);
            self.paces.insert(0, done / took);
            self.paces.truncate(LAPS);
            self.pace = self.paces[crate::order::rising(&self.paces)[self.paces.len() / 2]];
        }
        let spent = self.seconds - self.seconds_left;
        let pace = match spent < WARM_UP * self.seconds {
            true => self.pace.max(evaluations as f64 / spent),
            false => CAUTION * self.pace,
        };
        (evaluations as f64 + pace * self.seconds_left) as u64
    }
}
