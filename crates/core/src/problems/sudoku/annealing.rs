//! Lewis's simulated annealing: swaps within a box, chains at a falling temperature, and reheating.

use super::{
    filling::Filling,
    model::{Puzzle, as_solution},
};
use crate::{
    model::{
        Effort, Lens, Observer, Panel, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec, facts::SudokuFact, line,
    },
    random::Random,
    run::Solver,
};
use std::{collections::VecDeque, sync::Arc};

/// The swaps from which the first temperature is taken.
const SAMPLE: u64 = 100;
/// The chains that the page plots.
const REMEMBERED: usize = 600;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "annealing",
    name: "Simulated annealing",
    summary: "Fills each box at random, then swaps cells within boxes until no row or column lacks a value. It uses no logic at all.",
    citation: super::CITATION,
    params: &[
        Param::number("cooling", "Cooling", 0.99, [0.5, 0.999], 0.001)
            .help("What the temperature is multiplied by after each chain."),
        Param::integer("patience", "Patience", 20, [1, 1_000])
            .help("It reheats after so many chains in a row that never beat their own start."),
    ],
    pseudocode: &[
        line("fill each box with its missing values, at random", &["boxes-filled"]),
        line("T = the variance of the cost over 100 swaps", &["temperature-set"]),
        line("until the cost is 0:", &[]),
        line("  (free cells)² times:", &[]),
        line("    swap two cells of a box, with chance exp(−Δ / T)", &["cells-swapped"]),
        line("  lower T; after 20 idle chains, reheat", &["chain-ended", "reheated"]),
        line("return the best grid", &["finished"]),
    ],
    randomised: true,
    effort: Effort::ByNodes {
        points: &[[0, 3_000_000], [81, 3_000_000], [256, 40_000_000], [626, 100_000_000]],
    },
    group: SolverGroup::Metaheuristic,
    pace: 15.0,
    small: Some(SmallExample { example: "sunday-paper", settings: "cooling=0.9" }),
    ..SolverSpec::construction(|setup| Ok(Annealing::new(setup).boxed()))
};

/// The swaps at one temperature, or those of the sample.
#[derive(Clone, Copy, Default)]
struct Chain {
    tried: u64,
    kept: u64,
    uphill: u64,
    before: u32,
    lowest: u32,
}

#[derive(Clone)]
pub struct Annealing {
    puzzle: Arc<Puzzle>,
    /// The values that no swap touches: the givens, and any that have been deduced.
    pub fixed: Vec<u8>,
    /// None until the first step.
    filling: Option<Filling>,
    best: (Vec<u8>, u32),
    cooling: f64,
    patience: u32,
    random: Random,
    evaluations: u64,
    /// The sum of the sample's costs, and of their squares.
    sums: [f64; 2],
    first_temperature: f64,
    /// None during the sample.
    temperature: Option<f64>,
    chain: Chain,
    chain_length: u64,
    idle: u32,
    history: VecDeque<[f64; 2]>,
}

impl Annealing {
    pub fn new(setup: &Setup) -> Self {
        let puzzle: Arc<Puzzle> = setup.instance.model();
        let blanks = puzzle.givens.iter().filter(|&&value| value == 0).count();
        Self {
            fixed: puzzle.givens.clone(),
            best: (puzzle.givens.clone(), 2 * blanks as u32),
            puzzle,
            filling: None,
            cooling: setup.settings.number("cooling"),
            patience: setup.settings.count("patience") as u32,
            random: Random::new(setup.seed),
            evaluations: 0,
            sums: [0.0; 2],
            first_temperature: 0.0,
            temperature: None,
            chain: Chain::default(),
            chain_length: SAMPLE,
            idle: 0,
            history: VecDeque::new(),
        }
    }

    fn free_cells(&self) -> usize {
        self.fixed.iter().filter(|&&value| value == 0).count()
    }

    fn fill(&mut self, observer: &mut Observer) -> Progress {
        let filling = Filling::at_random(self.puzzle.shape, &self.fixed, &mut self.random);
        observer.step(|| SudokuFact::BoxesFilled {
            free: self.free_cells(),
            arrangements: filling.arrangements(),
        });
        self.best = (filling.values.clone(), filling.cost);
        self.evaluations = 1;
        let is_over = filling.cost == 0 || !filling.can_change();
        self.filling = Some(filling);
        Progress::until(is_over)
    }

    /// Returns the cost after it.
    #[inline]
    fn try_swap(&mut self, lens: &mut Lens) -> u32 {
        let Some(filling) = &mut self.filling else { return self.best.1 };
        let cells = filling.draw_swap(&mut self.random);
        let (values, before) = ([filling.values[cells[0]], filling.values[cells[1]]], filling.cost);
        let changes = filling.evaluate(cells);
        let (change, temperature) = (changes[0] + changes[1], self.temperature);
        let gamble = temperature.filter(|_| change > 0).map(|temperature| (self.random.unit(), temperature));
        let is_kept =
            gamble.is_none_or(|(draw, temperature)| draw < libm::exp(-f64::from(change) / temperature));
        let chain = &mut self.chain;
        if chain.tried == 0 {
            (chain.before, chain.lowest) = (before, before);
        }
        chain.tried += 1;
        self.evaluations += 1;
        if is_kept {
            filling.apply(cells, change);
            chain.kept += 1;
            chain.uphill += u64::from(change > 0);
            chain.lowest = chain.lowest.min(filling.cost);
        }
        let (after, number) = (filling.cost, chain.tried);
        if after < self.best.1 {
            self.best = (filling.values.clone(), after);
            lens.note_record();
        }
        lens.step(|| {
            let draw = gamble.map(|(draw, _)| draw);
            (
                SudokuFact::CellsSwapped {
                    number,
                    cells,
                    values,
                    before,
                    changes,
                    temperature,
                    draw,
                    is_kept,
                },
                self.scene(),
            )
        });
        after
    }

    fn end_sample(&mut self, swaps: u64) -> SudokuFact {
        let [mean, mean_square] = self.sums.map(|sum| sum / swaps as f64);
        let variance = (mean_square - mean * mean).max(0.0);
        // A cost that has never changed says nothing of its scale.
        let temperature = if variance > 0.0 { variance } else { 1.0 };
        (self.first_temperature, self.temperature) = (temperature, Some(temperature));
        self.chain_length = (self.free_cells() as u64).pow(2);
        SudokuFact::TemperatureSet { swaps, mean, variance, temperature }
    }

    fn end_chain(
        &mut self,
        Chain { tried, kept, uphill, before, lowest }: Chain,
        temperature: f64,
        after: u32,
    ) -> SudokuFact {
        self.idle = if lowest < before { 0 } else { self.idle + 1 };
        self.temperature = Some(temperature * self.cooling);
        if self.history.len() == REMEMBERED {
            self.history.pop_front();
        }
        self.history.push_back([temperature, after.into()]);
        let Self { idle, patience, .. } = *self;
        SudokuFact::ChainEnded { temperature, tried, kept, uphill, before, lowest, after, idle, patience }
    }
}

impl Solver for Annealing {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.filling.is_none() {
            return self.fill(observer);
        }
        if self.idle == self.patience {
            let (to, idle) = (self.first_temperature, std::mem::take(&mut self.idle));
            let from = self.temperature.replace(to).unwrap_or(to);
            observer.step(|| SudokuFact::Reheated { from, to, idle });
            return Progress::Working;
        }
        let cost = self.try_swap(&mut observer.inside());
        if self.temperature.is_none() {
            self.sums = [self.sums[0] + f64::from(cost), self.sums[1] + f64::from(cost * cost)];
        }
        if cost == 0 || self.chain.tried == self.chain_length {
            let chain = std::mem::take(&mut self.chain);
            let fact = match self.temperature {
                Some(temperature) => self.end_chain(chain, temperature, cost),
                None => self.end_sample(chain.tried),
            };
            observer.step(|| fact);
        }
        Progress::until(cost == 0)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.1.into()
    }

    fn lower_bound(&self) -> Option<f64> {
        let is_only_filling = self.filling.as_ref().is_some_and(|filling| !filling.can_change());
        if self.best.1 == 0 { Some(0.0) } else { is_only_filling.then_some(f64::INFINITY) }
    }

    fn solution(&self) -> Solution {
        as_solution(&self.best.0)
    }

    fn scene(&self) -> Scene {
        let (values, cost) = self
            .filling
            .as_ref()
            .map_or((&self.best.0, self.best.1), |filling| (&filling.values, filling.cost));
        let (deduced, chains) = (self.puzzle.filled_in(&self.fixed), self.history.iter().copied().collect());
        let panel = Panel::Grid { deduced, guessed: Vec::new(), chains };
        Scene { panel: Some(panel), ..Scene::of(as_solution(values)).costing(cost.into()) }
    }

    fn bytes(&self) -> usize {
        16 * self.history.len()
    }
}
