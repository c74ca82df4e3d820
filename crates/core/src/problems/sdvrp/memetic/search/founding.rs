//! Fills the population, at the start and at each renewal, with members that are all different.

use super::{Memetic, Stage};
use crate::{
    methods::trips::Trip,
    model::{
        Observer,
        facts::{MemeticFact, Origin, SplitFact},
    },
    order::is_better,
    problems::sdvrp::{
        memetic::{population::Member, sweep_founder::SweepFounder},
        sweep,
    },
    run::Solver,
};
use std::sync::Arc;

/// A tiny instance has fewer giant tours than the population has places, so a cycle refuses only so many copies a place.
const COPIES_REFUSED: usize = 5;

impl Memetic {
    pub(super) fn raise_founder(&mut self, trips: Vec<Trip>, origin: Origin, observer: &mut Observer) {
        observer.inside().inside().step(|| {
            let fact = MemeticFact::FounderBuilt {
                origin,
                trips: trips.len(),
                full_trips: self.reduced.full_trips.len(),
            };
            (fact, self.reduced.scene(&trips))
        });
        if self.polishes {
            self.stage = Stage::improving(trips);
        } else {
            self.receive(trips, None, observer);
        }
    }

    /// The run's second member is the sweep's, and later ones take the customers in a random order.
    pub(super) fn begin_founder(&mut self, observer: &mut Observer) {
        if self.evaluations == 1 {
            self.stage = Stage::Sweeping(SweepFounder::new(&self.reduced.data, &self.sdvrp.by_angle));
            return;
        }
        if self.cycle > 1 && self.population.members.len() == 1 && self.copies == 0 {
            let fact =
                MemeticFact::PopulationRenewed { cycle: self.cycle, dropped: self.population.size - 1 };
            observer.inside().step(|| (fact, self.reduced.scene(&self.population.members[0].trips)));
        }
        let mut order = self.sdvrp.by_angle.clone();
        self.random.shuffle(&mut order);
        self.raise_founder(sweep::fill(&self.reduced.data, &order), Origin::Random, observer);
    }

    pub(super) fn add_founder(&mut self, founder: Arc<Member>, built: f64, observer: &mut Observer) {
        let is_record = self.population.members.is_empty() || is_better(founder.cost, self.cost());
        let may_refuse = !is_record && self.copies < COPIES_REFUSED * self.population.size;
        if let Some(twin) = self.population.twin_of(&founder).filter(|_| may_refuse) {
            self.copies += 1;
            let refusal = || (MemeticFact::FounderRefused { twin }, self.reduced.scene(&founder.trips));
            return observer.inside().verdict(false, refusal);
        }
        observer.inside().verdict(is_record, || {
            let number = self.population.members.len() + 1;
            let fact =
                MemeticFact::FounderAdded { number, of: self.population.size, built, improved: founder.cost };
            (fact, self.reduced.scene(&founder.trips))
        });
        self.population.insert(founder);
        self.latest = None;
        if self.population.is_full() {
            if self.cycle == 1 {
                self.first_spacing = (self.spacing_share * self.population.mean_distance()).max(1.0);
            }
            observer.step(|| SplitFact::Gathered {
                cycle: self.cycle,
                size: self.population.size,
                spacing: self.first_spacing,
                spread: self.population.spread(),
            });
        }
    }
}
