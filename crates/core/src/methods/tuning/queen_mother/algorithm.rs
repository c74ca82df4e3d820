//! The generations of the queen-mother GA. One piece of work runs one vector on one instance.

use super::crossover::{self, Birth, HIGHEST, LOWEST};
use crate::{
    error::Result,
    methods::tuning::{
        Heuristic, Trials,
        vectors::{far_apart, tidy},
    },
    model::{
        Detour, Instance, Lens, Observer, Panel, Progress, Scene, Setup, Solution, Stepper, Tuner,
        facts::{Landscape, Learnt, SearchFact, SetGap, TuningFact, Vector},
    },
    order,
    random::Random,
    run::{Solver, boxed_tuner},
};

/// Past this, the less fit half of the pool is forgotten.
const POOL_VECTORS: usize = 20_000;

pub fn start(
    setup: &Setup,
    heuristic: impl Fn(&Instance) -> Result<Box<dyn Heuristic>>,
) -> Result<Box<dyn Stepper>> {
    let settings = setup.settings;
    let set = || std::iter::once(setup.instance).chain(setup.companions);
    let mut ga = QueenMother {
        set: set().map(|instance| Ok(Trials::new(instance, heuristic(instance)?))).collect::<Result<_>>()?,
        known: set().map(|instance| instance.best_known().map_or(f64::INFINITY, |best| best.cost)).collect(),
        random: Random::new(setup.seed),
        size: settings.count("population"),
        mutation: settings.number("mutation"),
        patience: settings.count("patience"),
        refreshes: settings.text("stagnation") == "refresh",
        picks: settings.count("picks"),
        tolerance: settings.number("tolerance"),
        ..QueenMother::default()
    };
    ga.draw_random(ga.size);
    Ok(boxed_tuner(ga))
}

#[derive(Clone, Default)]
struct QueenMother {
    /// The first is the instance on the map.
    set: Vec<Trials>,
    known: Vec<f64>,
    random: Random,
    size: usize,
    mutation: f64,
    patience: usize,
    refreshes: bool,
    picks: usize,
    tolerance: f64,
    /// Every vector so far, and its cost on each instance in turn. The last may still await costs.
    pool: Vec<Vector>,
    costs: Vec<f64>,
    /// Indexes into the pool, the queen first, and where the newcomers start in it.
    population: Vec<usize>,
    newcomers: usize,
    /// Of the newcomers, unless they were drawn at random.
    births: Vec<Birth>,
    generation: u64,
    stagnant: usize,
    is_refreshing: bool,
}

impl QueenMother {
    fn draw_random(&mut self, count: usize) {
        for _ in 0..count {
            self.pool.push(tidy(LOWEST.map(|lowest| self.random.between(lowest, HIGHEST))));
        }
    }

    fn breed(&mut self) {
        let queen = self.pool[self.population[0]];
        for &father in &self.population[1..] {
            let birth = crossover::apply(queen, self.pool[father], self.mutation, &mut self.random);
            self.pool.push(birth.child);
            self.births.push(birth);
        }
    }

    /// The yardstick is the best known value, or the best seen if that is lower.
    fn best_on(&self, instance: usize) -> f64 {
        self.set[instance].cost.min(self.known[instance])
    }

    fn cost_on(&self, member: usize, instance: usize) -> f64 {
        self.costs[member * self.set.len() + instance]
    }

    /// As a share.
    fn gap(&self, member: usize, instance: usize) -> f64 {
        let best = self.best_on(instance);
        if best > 0.0 { self.cost_on(member, instance) / best - 1.0 } else { 0.0 }
    }

    /// As the yardsticks can fall, it is worked out when it is needed.
    fn fitness(&self, member: usize) -> f64 {
        let gaps = (0..self.set.len()).map(|instance| self.gap(member, instance));
        100.0 * (gaps.map(|gap| gap * gap).sum::<f64>() / self.set.len() as f64).sqrt()
    }

    /// Runs the next newcomer on its next instance. `generation` hears of it once it has all its costs.
    fn evaluate(&mut self, generation: &mut Lens) {
        let instances = self.set.len();
        let (member, instance) = (self.costs.len() / instances, self.costs.len() % instances);
        let vector = self.pool[member];
        let lens = &mut generation.inside();
        if instance == 0 {
            lens.step(|| (self.origin(member), self.family(member)));
        }
        // Only the first instance is on the map.
        let trial =
            self.set[instance].run(vector, &mut if instance == 0 { lens.inside() } else { Lens::off() });
        self.costs.push(trial.cost);
        let is_record =
            instance == 0 && trial.record.is_none_or(|record| order::is_better(trial.cost, record));
        if is_record {
            lens.note_record();
        }
        let told = |instance| SetGap {
            cost: self.cost_on(member, instance),
            best: self.best_on(instance),
            percent: 100.0 * self.gap(member, instance),
        };
        lens.step(|| {
            (TuningFact::VectorRun { instance, of: instances, gap: told(instance) }, self.portrait(member))
        });
        let is_rated = instance + 1 == instances;
        if is_rated {
            let gaps = || (0..instances).map(told).collect();
            lens.step(|| {
                (
                    TuningFact::FitnessSummed { gaps: gaps(), fitness: self.fitness(member) },
                    self.portrait(member),
                )
            });
        }
        if is_record {
            generation.note_record();
        }
        if is_rated {
            generation.step(|| (self.rating(member), self.family(member)));
        }
    }

    fn birth(&self, member: usize) -> Option<Birth> {
        self.births.get(member - self.newcomers).copied()
    }

    fn origin(&self, member: usize) -> TuningFact {
        let symbols = self.set[0].axes();
        match self.birth(member) {
            Some(Birth { queen, father, child, mutated }) => {
                TuningFact::VectorBred { child, queen, father, mutated, symbols }
            }
            None => TuningFact::VectorDrawn {
                vector: self.pool[member],
                symbols,
                lowest: LOWEST,
                highest: HIGHEST,
            },
        }
    }

    fn rating(&self, member: usize) -> TuningFact {
        TuningFact::VectorRated {
            number: member - self.newcomers + 1,
            of: self.pool.len() - self.newcomers,
            vector: self.pool[member],
            symbols: self.set[0].axes(),
            is_child: self.birth(member).is_some(),
            fitness: self.fitness(member),
            queen_fitness: self.population.first().map(|&queen| self.fitness(queen)),
        }
    }

    /// A newcomer's solution, and its place in the landscape.
    fn portrait(&self, member: usize) -> Scene {
        let landscape = Landscape {
            current: Some(self.pool[member]),
            parents: self.birth(member).map(|birth| Box::new([birth.queen, birth.father])),
            ..self.landscape()
        };
        Scene { panel: Some(Panel::Landscape(landscape)), ..self.set[0].scene_of(self.pool[member]) }
    }

    /// The same, beside its parents' solutions.
    fn family(&self, member: usize) -> Scene {
        let Some(Birth { queen, father, .. }) = self.birth(member) else { return self.portrait(member) };
        let parents =
            [self.set[0].scene_of(queen).in_role("queen"), self.set[0].scene_of(father).in_role("father")];
        self.portrait(member).in_role("child").after(parents)
    }

    fn landscape(&self) -> Landscape {
        let points: Vec<_> = self.population.iter().map(|&member| self.pool[member]).collect();
        let queen = points.first().copied();
        Landscape { points, ..Landscape::new(self.set[0].axes(), queen) }
    }

    fn rated(&self, member: usize) -> Learnt {
        Learnt { vector: self.pool[member], fitness: self.fitness(member) }
    }

    fn fittest_first(&self, members: impl Iterator<Item = usize> + Clone) -> Vec<usize> {
        let fitness: Vec<_> = members.clone().map(|member| self.fitness(member)).collect();
        let members: Vec<_> = members.collect();
        order::rising(&fitness).into_iter().map(|place| members[place]).collect()
    }

    fn mean_fitness(&self) -> f64 {
        self.population.iter().map(|&member| self.fitness(member)).sum::<f64>() / self.population.len() as f64
    }

    fn select(&mut self, observer: &mut Observer) -> Progress {
        let old_mean = self.mean_fitness();
        let old_queen = self.population.first().copied();
        let replaced = self.pool.len() - self.newcomers;
        if self.is_refreshing {
            self.population.truncate(self.size - replaced);
        }
        self.population =
            self.fittest_first(self.population.iter().copied().chain(self.newcomers..self.pool.len()));
        self.population.truncate(self.size);
        let mean_fitness = self.mean_fitness();
        let queen = self.population[0];
        let generation = self.generation;
        let is_stagnant = mean_fitness >= old_mean - 1e-12 && !self.is_refreshing;
        self.stagnant = if is_stagnant { self.stagnant + 1 } else { 0 };
        observer.step(|| match self.is_refreshing {
            true => SearchFact::Refreshed { generation, replaced },
            false => SearchFact::Bred {
                generation,
                queen: self.rated(queen),
                is_new_queen: old_queen != Some(queen),
                mean_fitness,
                stagnant: self.stagnant,
            },
        });

        self.thin_pool();
        self.generation += 1;
        self.newcomers = self.pool.len();
        self.births.clear();
        self.is_refreshing = self.stagnant >= self.patience;
        if self.is_refreshing {
            self.draw_random(self.size / 2)
        } else {
            self.breed()
        }
        Progress::until(self.is_refreshing && !self.refreshes)
    }

    fn thin_pool(&mut self) {
        if self.pool.len() < POOL_VECTORS {
            return;
        }
        let others =
            self.fittest_first((0..self.pool.len()).filter(|member| !self.population.contains(member)));
        let kept = [&self.population, &others[..POOL_VECTORS / 2]].concat();
        let width = self.set.len();
        self.costs = kept.iter().flat_map(|member| &self.costs[member * width..][..width]).copied().collect();
        self.pool = kept.iter().map(|&member| self.pool[member]).collect();
        self.population = (0..self.size).collect();
    }
}

impl Solver for QueenMother {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.evaluate(&mut observer.inside());
        if self.costs.len() == self.pool.len() * self.set.len() {
            self.select(observer)
        } else {
            Progress::Working
        }
    }

    fn evaluations(&self) -> u64 {
        self.set.iter().map(|trials| trials.count).sum()
    }

    fn cost(&self) -> f64 {
        self.set[0].cost
    }

    fn solution(&self) -> Solution {
        self.set[0].solution.clone()
    }

    fn scene(&self) -> Scene {
        self.set[0].scene(Landscape { learnt: self.learnt(), ..self.landscape() })
    }

    fn bytes(&self) -> usize {
        size_of_val(self.pool.as_slice()) + size_of_val(self.costs.as_slice())
    }
}

impl Tuner for QueenMother {
    /// If too few are within the tolerance, the next fittest make up the number.
    fn learnt(&self) -> Vec<Learnt> {
        let mut seen = std::collections::BTreeSet::new();
        let ranked = self.fittest_first(0..self.costs.len() / self.set.len()).into_iter();
        let mut fit = Vec::<Learnt>::new();
        for next in ranked
            .map(|member| self.rated(member))
            .filter(|learnt| seen.insert(learnt.vector.map(f64::to_bits)))
        {
            if fit.len() >= self.picks && next.fitness > fit[0].fitness * (1.0 + self.tolerance) {
                break;
            }
            fit.push(next);
        }
        far_apart(fit, self.picks, |learnt| learnt.vector)
    }

    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        self.set[0].detour(detour)
    }
}
