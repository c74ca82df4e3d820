//! A child from two parents to its trips.

use super::{population::Population, reduced::Reduced};
use crate::{
    methods::trips::{Trip, Visit, giant_tour, split::split},
    model::{
        Lens, Scene,
        facts::{MemeticFact, SplitFact},
    },
    random::Random,
};

#[derive(Clone)]
pub struct Child {
    /// The ranks of each one's winner and loser.
    tournaments: [[usize; 2]; 2],
    /// So many stops are the first parent's.
    cut: usize,
    tour: Vec<Visit>,
}

impl Child {
    pub fn breed(reduced: &Reduced, population: &Population, random: &mut Random) -> Self {
        let tournaments = population.select_parents(random);
        let parents = tournaments.map(|[winner, _]| &population.members[winner].tour[..]);
        let cut = 1 + random.below(parents[0].len().min(parents[1].len()) - 1);
        Self { tournaments, cut, tour: giant_tour::crossover(&reduced.data, parents, cut) }
    }

    /// Tells of its tournaments and its crossover, while the population is still as it was.
    pub fn report(&self, reduced: &Reduced, population: &Population, lens: &mut Lens) {
        let parents = self.tournaments.map(|[winner, _]| &population.members[winner]);
        let scenes = || parents.map(|parent| reduced.scene(&parent.trips).in_role("parent"));
        lens.step(|| {
            let [first, second] = scenes();
            (
                MemeticFact::ParentsPicked { costs: population.costs(), tournaments: self.tournaments },
                second.after([first]),
            )
        });
        lens.step(|| {
            let fact = MemeticFact::ToursCrossed {
                parents: parents.map(|parent| giant_tour::slices(&parent.trips)),
                cut: self.cut,
                child: self.tour.iter().map(|visit| visit.slice(0)).collect(),
            };
            let uncut =
                Scene { cost: None, layers: vec![giant_tour::layer(&self.tour)], ..reduced.data.scene(&[]) };
            (fact, uncut.in_role("child").after(scenes()))
        });
    }

    pub fn summary(&self, population: &Population) -> SplitFact {
        let parents = self.tournaments.map(|[winner, _]| population.members[winner].cost);
        SplitFact::Chained { parents, kept: self.cut, stops: self.tour.len() }
    }

    pub fn split(&self, reduced: &Reduced, lens: &mut Lens) -> Vec<Trip> {
        split(&reduced.data, &self.tour, lens, &|trips| reduced.scene(trips))
    }
}
