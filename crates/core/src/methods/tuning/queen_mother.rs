//! Learns parameter vectors on an analysis set (Battarra, Golden and Vigo 2006, section 3; Battarra
//! and others 2012, section 3.1).

use super::{
    Heuristic, Trials, grid,
    vectors::{far_apart, tidy},
};
use crate::{
    error::Result,
    model::{
        Detour, Effort, Instance, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, Start,
        Stepper, Tuner,
        facts::{Landscape, Learnt, SearchFact, Vector},
        line,
    },
    order,
    random::Random,
    run::{Solver, boxed_tuner},
};

const LOWEST: Vector = [0.1, 0.0, 0.0];
const HIGHEST: f64 = 2.0;
/// Past this, the less fit half of the pool is forgotten.
const POOL_VECTORS: usize = 20_000;

pub const fn params(population: u32, stagnation: &'static str, tolerance: f64) -> [Param; 7] {
    [
        Param::integer("population", "Population", population, [3, 200])
            .help("How many vectors live at a time."),
        Param::choice("stagnation", "On stagnation", stagnation, &["stop", "refresh"])
            .help("Stop, or draw the worse half anew."),
        Param::number("mutation", "Mutation", 0.2, [0.0, 1.0], 0.05)
            .help("The probability that a child's parameter is drawn anew.")
            .advanced(),
        Param::integer("patience", "Patience", 35, [1, 10_000])
            .help("So many generations without a better mean fitness are stagnation.")
            .advanced(),
        Param::integer("picks", "Vectors to pick", 5, [1, 50])
            .help("How many vectors are learnt.")
            .advanced(),
        Param::number("tolerance", "Tolerance", tolerance, [0.0, 2.0], 0.05)
            .help("How much less fit than the best a picked vector may be, as a share.")
            .advanced(),
        crate::methods::savings::FORMULA,
    ]
}

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "queen-mother",
        name: "Queen-mother GA",
        summary: "Learns parameter vectors that do well on a whole set of instances. The fittest vector, the queen, has a child with every other. At the end it picks a few that are fit and far apart, for tuned savings to start from.",
        citation: "Battarra, Golden and Vigo (2006), section 3, and Battarra, Öncan, Altınel, Golden, Vigo and Phillips (2012), section 3.1.",
        pseudocode: const {
            &[
                line("draw a population of vectors", &[]),
                line("repeat:", &[]),
                line("  cross the queen with every other; mutate", &[]),
                line("  rate each child on the set; keep the fittest", &["bred"]),
                line("  if stagnant: stop, or redraw the worse half", &["refreshed"]),
                line("pick the fittest, and fit ones far from it", &["finished"]),
            ]
        },
        max_nodes: grid::MAX_NODES,
        randomised: true,
        takes_companions: true,
        effort: Effort::Budget { evaluations: 20_000 },
        pace: 3.0,
        ..SolverSpec::construction(start)
    }
}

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
            let (father, random) = (self.pool[father], &mut self.random);
            self.pool.push(tidy([0, 1, 2].map(|axis| match random.chance(self.mutation) {
                true => random.between(LOWEST[axis], HIGHEST),
                false => random.between(queen[axis], father[axis]),
            })));
        }
    }

    /// The yardstick is the best known value, or the best seen if that is lower. As that can fall,
    /// fitness is worked out when it is needed.
    fn fitness(&self, member: usize) -> f64 {
        let costs = &self.costs[member * self.set.len()..][..self.set.len()];
        let squares = costs.iter().zip(&self.set).zip(&self.known).map(|((cost, trials), known)| {
            let best = trials.cost.min(*known);
            let gap = if best > 0.0 { cost / best - 1.0 } else { 0.0 };
            gap * gap
        });
        100.0 * (squares.sum::<f64>() / costs.len() as f64).sqrt()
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
        let (member, instance) = (self.costs.len() / self.set.len(), self.costs.len() % self.set.len());
        self.costs.push(self.set[instance].run(self.pool[member]).cost);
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
        let points: Vec<_> = self.population.iter().map(|&member| self.pool[member]).collect();
        let landscape = Landscape::new(self.set[0].axes(), points.first().copied());
        self.set[0].scene(Landscape { points, learnt: self.learnt(), ..landscape })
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
