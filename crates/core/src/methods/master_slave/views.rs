//! What the page shows of a population of merge lists.

use super::Slave;
use crate::model::{Instance, Layer, facts::Gene};

/// Evenly spaced members stand for the whole population, so that a frame costs less than a generation.
const SAMPLED_MEMBERS: usize = 25;
/// Fewer are taken of a large instance, whose edges would cover the map.
const SAMPLED_EDGES: usize = 4_000;
const SHOWN_GENES: usize = 300;

/// The edges of the members' solutions, each weighted by the share of them that have it.
pub fn shared_edges(instance: &Instance, slave: &mut dyn Slave, population: &[Vec<u16>]) -> Layer {
    let members = (SAMPLED_EDGES / instance.nodes()).clamp(2, SAMPLED_MEMBERS);
    let sample = population.iter().step_by(population.len().div_ceil(members));
    Layer::frequencies("haze", sample.map(|list| instance.draw(&slave.build(list).solution).edges).collect())
}

pub fn head(slave: &mut dyn Slave, list: &[u16]) -> Vec<Gene> {
    let merges = slave.build(list).merges;
    let gene = |(place, &gene): (usize, &u16)| Gene {
        rank: gene.into(),
        merged: merges.binary_search(&place).is_ok(),
    };
    list.iter().take(SHOWN_GENES).enumerate().map(gene).collect()
}
