//! An instance as plain data. Readers and generators produce it; links and saved files hold it.

use super::{Fleet, NodeKind, Pattern, Timing, subjects};
use crate::{
    error::{Error, Result},
    graph::{Metric, Rounding},
    limits,
    model::{Ground, Params},
};
use serde::{Deserialize, Serialize};

pub const FORMAT_VERSION: u32 = 1;

/// One shape serves every problem: each reads the fields that it needs and leaves the others, so an
/// instance can be solved as another problem and back without loss.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "InstanceDocument"))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Document {
    /// The version of this format.
    pub branchline: u32,
    pub problem: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub metric: Metric,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rounding: Rounding,
    #[serde(default, skip_serializing_if = "is_default")]
    pub x: Vec<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub y: Vec<f64>,
    /// Full rows, or row i's first i entries. With a matrix, coordinates serve the picture only. A missing edge is
    /// infinite, and in JSON `null`.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "super::missing::read_matrix")]
    pub matrix: Vec<Vec<f64>>,
    /// Without labels, nodes are numbered from `first_id`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub labels: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub first_id: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub depot: usize,
    #[serde(default, skip_serializing_if = "is_default")]
    pub demands: Vec<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    /// The most that travel and service may add up to on one route.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub route_limit: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub service_times: Vec<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub vehicles: Vec<VehicleType>,
    /// The most edges on a path.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub diameter: Option<f64>,
    /// The traffic between nodes, as a lower triangle, or else as a pattern.
    #[serde(default, skip_serializing_if = "is_default")]
    pub requirements: Vec<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub traffic: Option<Pattern>,
    /// The edges of a sparse graph.
    #[serde(default, skip_serializing_if = "is_default")]
    pub edges: Vec<[usize; 2]>,
    /// The cost of each pair of edges, as a lower triangle, or else as a pattern.
    #[serde(default, skip_serializing_if = "is_default")]
    pub intercosts: Vec<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub interplay: Option<Pattern>,
    /// The weights of edges and of intercosts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weights: Option<[f64; 2]>,
    /// The earliest and the latest start of service at each node.
    #[serde(default, skip_serializing_if = "is_default")]
    pub windows: Vec<[f64; 2]>,
    /// How many hubs there are to be.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hubs: Option<f64>,
    /// What a unit of flow and distance costs to a hub, between hubs and from a hub.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factors: Option<[f64; 3]>,
    /// The flow from each node to each node, itself included. Without it, the traffic goes both ways.
    #[serde(default, skip_serializing_if = "is_default")]
    pub flows: Vec<Vec<f64>>,
    /// Makes it super-peer selection: all flows and factors are 1, and a hub's children are limited.
    #[serde(default, skip_serializing_if = "is_default")]
    pub super_peer: bool,
    /// The cost of each of `edges`, where that is not the distance.
    #[serde(default, skip_serializing_if = "is_default")]
    pub lengths: Vec<f64>,
    /// Says that the coordinates are made up for the picture.
    #[serde(default, skip_serializing_if = "is_default")]
    pub laid_out: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub kinds: Vec<NodeKind>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub opening_costs: Vec<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub prizes: Vec<f64>,
    /// For each customer, what it costs at each facility, where that is not the distance.
    #[serde(default, skip_serializing_if = "is_default")]
    pub assignment_costs: Vec<Vec<f64>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fleet: Fleet,
    #[serde(default, skip_serializing_if = "is_default")]
    pub timing: Timing,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub project: Option<subjects::Project>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shop: Option<subjects::Shop>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub league: Option<subjects::League>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sudoku: Option<subjects::Sudoku>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strings: Option<subjects::Strings>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub functions: Option<subjects::Functions>,
    /// Says that rules of its file were left out, such as fixed edges, so that no published value holds for it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub relaxed: bool,
    /// Where the instance came from. A link holds this instead of the data while the two still agree.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub recipe: Option<Recipe>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct VehicleType {
    pub capacity: f64,
    pub fixed_cost: f64,
}

/// A problem's generator and its settings.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recipe {
    pub problem: String,
    #[serde(default)]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub params: Params,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Document {
    pub(crate) fn new(problem: &str, name: &str) -> Self {
        Self {
            branchline: FORMAT_VERSION,
            problem: problem.to_owned(),
            name: name.to_owned(),
            ..Self::default()
        }
    }

    pub(crate) fn set_points(&mut self, points: impl IntoIterator<Item = [f64; 2]>) {
        (self.x, self.y) = points.into_iter().map(|[x, y]| (x, y)).unzip();
    }

    /// The number of nodes, the depot included. Without a map, it is that of the jobs, cells or the like.
    #[inline]
    pub fn nodes(&self) -> usize {
        match (self.matrix.len(), self.x.len()) {
            (0, 0) => self.items(),
            (0, points) => points,
            (rows, _) => rows,
        }
    }

    pub fn customers(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        let depot = self.depot;
        (0..self.nodes()).filter(move |&node| node != depot)
    }

    /// What people see for a node: the file's own id or label.
    pub fn label(&self, node: usize) -> String {
        self.labels.get(node).cloned().unwrap_or_else(|| (u64::from(self.first_id) + node as u64).to_string())
    }

    pub(crate) fn unknown_node(&self, mut nodes: impl Iterator<Item = usize>) -> Option<String> {
        let node = nodes.find(|&node| node >= self.nodes())?;
        Some(format!("There is no node at position {node}: positions run from 0 to {}.", self.nodes() - 1))
    }

    pub(crate) fn largest_vehicle(&self) -> Option<f64> {
        self.vehicles.iter().map(|vehicle| vehicle.capacity).reduce(f64::max)
    }

    pub(crate) fn service_time(&self, node: usize) -> f64 {
        self.service_times.get(node).copied().unwrap_or(0.0)
    }

    /// The rounded distance between two nodes of a validated document.
    pub(crate) fn distance(&self, from: usize, to: usize) -> f64 {
        if from == to {
            0.0
        } else if self.matrix.is_empty() {
            self.metric.rounded([self.x[from], self.y[from]], [self.x[to], self.y[to]], self.rounding)
        } else {
            self.rounding.apply(self.matrix[from].get(to).copied().unwrap_or_else(|| self.matrix[to][from]))
        }
    }

    /// Checks what holds for every problem, and keeps only the lower triangle of a symmetric matrix.
    pub(crate) fn validate(&mut self, ground: Ground) -> Result<()> {
        self.validate_subject(ground)?;
        self.validate_sizes()?;
        self.validate_numbers()?;
        self.validate_pairs()?;
        self.validate_extras(ground)?;
        self.fleet.validate()?;
        self.timing.validate(self.nodes())?;
        self.fold_matrix(ground)
    }

    fn validate_sizes(&self) -> Result<()> {
        let nodes = self.nodes();
        if nodes == 0 {
            return Err(Error::new("The instance has no nodes.", "Give coordinates or a distance matrix."));
        }
        check_node_count(nodes, !self.matrix.is_empty())?;
        let columns = [
            ("x coordinates", self.x.len()),
            ("y coordinates", self.y.len()),
            ("labels", self.labels.len()),
            ("demands", self.demands.len()),
            ("service times", self.service_times.len()),
            ("time windows", self.windows.len()),
            ("rows of flows", self.flows.len()),
            ("kinds", self.kinds.len()),
            ("opening costs", self.opening_costs.len()),
            ("prizes", self.prizes.len()),
        ];
        let unpaired = (self.x.len() != self.y.len())
            .then_some(("pairs of coordinates", self.x.len().min(self.y.len())));
        if let Some((what, count)) =
            columns.into_iter().find(|&(_, count)| count != 0 && count != nodes).or(unpaired)
        {
            return Err(Error::new(
                format!("There are {nodes} nodes but {count} {what}."),
                "Give one for each node.",
            ));
        }
        if self.depot >= nodes {
            return Err(Error::new(
                format!("The depot is node {}, but there are only {nodes} nodes.", self.depot),
                "Give the depot's position in the list, counting from 0.",
            ));
        }
        Ok(())
    }

    fn validate_numbers(&self) -> Result<()> {
        let columns = [
            ("x coordinate", &self.x, -limits::MAGNITUDE),
            ("y coordinate", &self.y, -limits::MAGNITUDE),
            ("demand", &self.demands, 0.0),
            ("service time", &self.service_times, 0.0),
            ("opening cost", &self.opening_costs, 0.0),
            ("prize", &self.prizes, 0.0),
        ];
        for (what, values, least) in columns {
            if let Some(node) = values.iter().position(|value| !(least..=limits::MAGNITUDE).contains(value)) {
                return Err(Error::new(
                    format!("Node {}'s {what} is {:e}.", self.label(node), values[node]),
                    format!("Give a number from {least} to {}.", limits::MAGNITUDE),
                ));
            }
        }
        for (node, row) in self.matrix.iter().enumerate() {
            let is_sound = |value: f64| (0.0..=limits::MAGNITUDE).contains(&value) || value == Self::NO_EDGE;
            if let Some(value) = row.iter().find(|&&value| !is_sound(value)) {
                return Err(Error::new(
                    format!("A distance from node {} is {value:e}.", self.label(node)),
                    format!("Give a number from 0 to {}.", limits::MAGNITUDE),
                ));
            }
        }
        for (what, value) in [("capacity", self.capacity), ("route limit", self.route_limit)] {
            if let Some(value) = value.filter(|&value| !(value > 0.0 && value <= limits::MAGNITUDE)) {
                return Err(Error::new(
                    format!("The {what} is {value}."),
                    format!("Give a number above 0 and at most {}.", limits::MAGNITUDE),
                ));
            }
        }
        Ok(())
    }

    fn fold_matrix(&mut self, ground: Ground) -> Result<()> {
        let nodes = self.matrix.len();
        if self.matrix.iter().enumerate().all(|(node, row)| row.len() == node) {
            return Ok(());
        }
        if let Some(node) = self.matrix.iter().position(|row| row.len() != nodes) {
            return Err(Error::new(
                format!(
                    "Node {}'s row of the matrix has {} distances.",
                    self.label(node),
                    self.matrix[node].len()
                ),
                format!("Give {nodes} in every row, or only those left of the diagonal."),
            ));
        }
        for (node, row) in
            self.matrix.iter_mut().enumerate().filter(|(node, row)| row[*node] == Self::NO_EDGE)
        {
            row[node] = 0.0;
        }
        let shown = |distance: f64| {
            if distance == Self::NO_EDGE { "no edge".to_owned() } else { distance.to_string() }
        };
        for from in 0..nodes {
            if let Some(to) = (0..from).find(|&to| self.matrix[from][to] != self.matrix[to][from]) {
                if ground == Ground::Directed {
                    return Ok(());
                }
                return Err(Error::new(
                    format!(
                        "The matrix is asymmetric: from node {} to node {} is {}, but back is {}.",
                        self.label(to),
                        self.label(from),
                        shown(self.matrix[to][from]),
                        shown(self.matrix[from][to])
                    ),
                    format!(
                        "The problem {} needs the same distance both ways: make the matrix symmetric, or read it as tsp or cvrp.",
                        self.problem
                    ),
                ));
            }
        }
        for (node, row) in self.matrix.iter_mut().enumerate() {
            row.truncate(node);
            row.shrink_to_fit();
        }
        Ok(())
    }
}

pub(crate) fn check_node_count(nodes: usize, as_matrix: bool) -> Result<()> {
    let (limit, form) =
        if as_matrix { (limits::MATRIX_NODES, " with a matrix") } else { (limits::LARGE_NODES, "") };
    if nodes > limit {
        return Err(Error::new(
            format!("The instance has {nodes} nodes."),
            format!("Branchline reads at most {limit}{form}: use a smaller instance."),
        ));
    }
    Ok(())
}

pub(crate) fn check_limit(problem: &str, nodes: usize, limit: usize) -> Result<()> {
    if nodes > limit {
        return Err(Error::new(
            format!("The instance has {nodes} nodes."),
            format!("The problem {problem} takes at most {limit}: use a smaller instance."),
        ));
    }
    Ok(())
}
