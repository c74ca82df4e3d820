use super::Subject;
use serde::{Deserialize, Serialize};

/// Activities that wait for each other and share renewable resources, for `rcpsp`.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Project {
    pub durations: Vec<usize>,
    /// For each activity, those that must end before it starts.
    pub predecessors: Vec<Vec<usize>>,
    /// For each activity, what it holds of each resource while it runs.
    pub demands: Vec<Vec<usize>>,
    pub capacities: Vec<usize>,
    /// Their names. Without these, they are R1, R2 and so on.
    #[serde(default)]
    pub resources: Vec<String>,
}

/// Jobs that all pass the same machines in the same order, for `flowshop`.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Shop {
    /// For each job, its time on each machine.
    pub times: Vec<Vec<usize>>,
    /// Their names. Without these, they are M1, M2 and so on.
    #[serde(default)]
    pub machines: Vec<String>,
    /// Makes the cost the end of the last job, in place of the sum of all the jobs' ends.
    #[serde(default)]
    pub makespan: bool,
}

impl Subject for Project {
    fn noun(&self) -> &'static str {
        "a project"
    }

    fn items(&self) -> usize {
        self.durations.len()
    }
}

impl Subject for Shop {
    fn noun(&self) -> &'static str {
        "a flow shop"
    }

    fn items(&self) -> usize {
        self.times.len()
    }
}
