//! Strings of numbers that stand for trees, each with the operators of its genetic algorithm.

pub mod edge_window;
pub mod netkeys;

use super::{Edge, Show, population::tournaments::Win, telling::tree_scene};
use crate::{model::Lens, random::Random};

pub trait Encoding: Send + Sync {
    fn random(&self, random: &mut Random) -> Vec<u32>;
    /// The mating pool, with a place for each member at least.
    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<Win>;
    /// Crossover and mutation.
    fn breed(&self, parents: [&[u32]; 2], random: &mut Random, lens: &mut Lens, show: Show) -> Vec<u32>;
    fn decode(&self, string: &[u32], lens: &mut Lens, show: Show) -> Vec<Edge>;

    /// Decodes it unwatched.
    fn tree(&self, string: &[u32]) -> Vec<Edge> {
        self.decode(string, &mut Lens::off(), &tree_scene)
    }
}
