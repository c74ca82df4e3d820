//! The regions that the clustering search has met, each with its best order as its centre.

use super::{
    model::Line,
    path_relinking::{Relinking, swap_distance},
    population::{Member, Population},
};
use crate::model::facts::{ClusterArrival, ClusterCensus, ClusterReport};

const MOST_SHOWN: usize = 12;

#[derive(Clone)]
pub struct Cluster {
    pub number: usize,
    pub centre: Member,
    /// Generations since it was founded or last took an order in.
    pub idle: usize,
    /// Whether it has taken one in during this generation.
    pub is_active: bool,
}

#[derive(Clone, Default)]
pub struct Clusters {
    pub all: Vec<Cluster>,
    pub most: usize,
    pub radius: usize,
    pub founded: usize,
}

/// An order on its way into the clusters.
#[derive(Clone)]
pub struct Assimilation {
    pub member: Member,
    arrival: ClusterArrival,
    /// The position of the cluster that takes it in, and the path to that one's centre.
    pub path: Option<(usize, Relinking)>,
}

impl Clusters {
    /// The distance to the nearest centre, and its position.
    fn nearest(&self, order: &[usize]) -> Option<(usize, usize)> {
        self.all.iter().map(|cluster| swap_distance(order, &cluster.centre.order)).zip(0..).min()
    }

    /// An order that is far from every centre founds a cluster, if there is room.
    pub fn receive(&mut self, line: &Line, member: Member) -> Assimilation {
        let nearest = self.nearest(&member.order);
        let mut arrival =
            ClusterArrival { cluster: None, distance: nearest.map(|(distance, _)| distance), centre: None };
        let home = nearest.filter(|&(distance, _)| distance <= self.radius);
        let path = home.map(|(_, at)| (at, Relinking::new(line, &member.order, &self.all[at].centre.order)));
        if path.is_none() && self.all.len() < self.most {
            self.founded += 1;
            arrival.cluster = Some(self.founded);
            self.all.push(Cluster {
                number: self.founded,
                centre: member.clone(),
                idle: 0,
                is_active: false,
            });
        }
        Assimilation { member, arrival, path }
    }

    /// Moves the centre to the best order on the path.
    pub fn settle(&mut self, Assimilation { arrival, path, .. }: Assimilation) -> ClusterArrival {
        let Some((at, Relinking { best: (order, value), .. })) = path else { return arrival };
        let (number, before) = (self.all[at].number, self.all[at].centre.value);
        self.all[at] =
            Cluster { number, centre: Member { order: order.into(), value }, idle: 0, is_active: true };
        ClusterArrival { cluster: Some(number), centre: Some([before, value]), ..arrival }
    }

    /// Ends a generation, and returns how many clusters it has dropped.
    pub fn age(&mut self, patience: usize) -> usize {
        let before = self.all.len();
        self.all.retain(|cluster| cluster.idle < patience);
        for cluster in &mut self.all {
            (cluster.idle, cluster.is_active) = (cluster.idle + 1, false);
        }
        before - self.all.len()
    }

    pub fn census(&self, population: &Population, at_work: Option<usize>) -> ClusterCensus {
        let report = |cluster: &Cluster| ClusterReport {
            number: cluster.number,
            value: cluster.centre.value,
            idle: cluster.idle.saturating_sub(1),
            size: 0,
            rings: vec![0; self.radius + 1],
        };
        let mut shown: Vec<_> = self.all.iter().map(report).collect();
        let homes = population.members.iter().filter_map(|member| self.nearest(&member.order));
        for (distance, at) in homes.filter(|&(distance, _)| distance <= self.radius) {
            shown[at].size += 1;
            shown[at].rings[distance] += 1;
        }
        shown.sort_unstable_by_key(|report| (Some(report.number) != at_work, report.value, report.number));
        shown.truncate(MOST_SHOWN);
        shown.sort_unstable_by_key(|report| report.number);
        ClusterCensus { radius: self.radius, total: self.all.len(), shown }
    }
}
