//! The steps of the searches for an order of jobs. A `value` is an order's cost, and places count from 0.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FlowShopFact {
    /// It went into `order`, where each place has a value.
    JobInserted {
        job: usize,
        place: usize,
        order: Vec<usize>,
        values: Vec<u64>,
        waiting: Vec<usize>,
    },
    OrderAdopted {
        is_given: bool,
        value: u64,
    },
    JobsLifted {
        waiting: Vec<usize>,
        before: u64,
        value: u64,
    },
    /// The job changes places with `partner`, or else is inserted.
    JobMoved {
        job: usize,
        partner: Option<usize>,
        from: usize,
        to: usize,
        before: u64,
        value: u64,
    },
    OrderJudged {
        iteration: usize,
        before: u64,
        value: u64,
        temperature: f64,
        chance: f64,
        is_kept: bool,
    },
    PrefixesExtended {
        depth: usize,
        candidates: usize,
        kept: usize,
        leaders: Vec<JobPrefix>,
    },
    BeamSwept {
        width: usize,
        value: u64,
        gain: u64,
        is_exhaustive: bool,
    },
    FounderOrdered {
        number: usize,
        origin: &'static str,
        value: u64,
        is_new: bool,
    },
    OrdersFounded {
        size: usize,
        best: u64,
        worst: u64,
    },
    /// `kept` says at which places the child has the base parent's job.
    BlocksCrossed {
        base: Vec<usize>,
        guide: Vec<usize>,
        child: Vec<usize>,
        kept: Vec<bool>,
        value: u64,
    },
    /// One swap on the way to a cluster's centre.
    OrderRelinked {
        order: Vec<usize>,
        centre: Vec<usize>,
        places: [usize; 2],
        value: u64,
        centre_value: u64,
    },
    OrderClustered {
        value: u64,
        arrival: ClusterArrival,
        clusters: ClusterCensus,
    },
    ClustersFormed {
        clusters: ClusterCensus,
    },
    /// Only a child that has entered the population has a rank, from 1, and an arrival.
    OrderBred {
        generation: usize,
        number: usize,
        value: u64,
        rank: Option<usize>,
        arrival: Option<ClusterArrival>,
        clusters: ClusterCensus,
    },
    CentrePolished {
        cluster: usize,
        before: u64,
        value: u64,
        clusters: ClusterCensus,
    },
    ClustersAged {
        generation: usize,
        entered: usize,
        dropped: usize,
        clusters: ClusterCensus,
    },
}

/// The first jobs of an order, as a beam search rates them: by the sum of the two parts.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct JobPrefix {
    pub jobs: Vec<usize>,
    pub cost_part: f64,
    pub idle_part: f64,
}

/// What became of an order among the clusters.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClusterArrival {
    /// The one that it joined or founded. None if it is far from all, and there may be no more.
    pub cluster: Option<usize>,
    /// Swaps to the nearest centre before it came.
    pub distance: Option<usize>,
    /// If it joined: the centre's value before and after.
    pub centre: Option<[u64; 2]>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ClusterCensus {
    pub radius: usize,
    pub total: usize,
    /// The best few and the one at work, by rising number.
    pub shown: Vec<ClusterReport>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ClusterReport {
    /// From 1, in the order of founding.
    pub number: usize,
    pub value: u64,
    /// Generations since an order last came to it.
    pub idle: usize,
    /// How many of the population lie within its radius, and no nearer to another centre.
    pub size: usize,
    /// How many of those are 0, 1, 2 and more swaps from its centre.
    pub rings: Vec<usize>,
}
