//! A few good vectors, a walk of cubes from each, then randomized prohibition (Battarra, Golden and
//! Vigo 2006, section 3; Battarra and others 2012, sections 3.2 and 3.3).

use super::{
    Heuristic, Trials, grid,
    trials::report_trials,
    vectors::{far_apart, parse_vectors, tidy},
};
use crate::{
    error::Result,
    methods::savings::{PLAIN, Prohibition},
    model::{
        Detour, Effort, Observer, Param, Params, Progress, Scene, Setup, SolverGroup, SolverSpec, Start,
        Stepper, Tuner,
        facts::{Landscape, SearchFact, Trial, Vector},
        line, params_of,
    },
    random::Random,
    run::{Solver, boxed_tuner},
};

const HALF_EDGE: f64 = 0.1;
const PROHIBITED_VECTORS: usize = 3;

pub const fn params(cubes: u32, prohibition: u32, plain: bool) -> [Param; 6] {
    [
        Param::integer("cubes", "Cubes", cubes, [0, 50])
            .help("How many steps the search takes from each starting vector. A step tries 14 nearby settings, the points of a small cube, and moves to the best."),
        Param::integer("prohibition", "Prohibition runs", prohibition, [0, 100_000])
            .help("How often each of three good settings is then run again, with some merges forbidden at random."),
        Param::text("vectors", "Starting vectors", "published")
            .help("`published`, or vectors such as 1.5,0.7,0.8;0.9,0.7,1.6 from the queen-mother GA."),
        Param::number("skip", "Chance to forbid", 0.05, [0.0, 0.5], 0.01)
            .help("The probability that prohibition forbids a merge.")
            .advanced(),
        Param::switch("plain", "Try the plain formula", plain)
            .help("Runs (1, 0, 0) first, so that the result is never worse than plain savings.")
            .advanced(),
        crate::methods::savings::FORMULA,
    ]
}

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "savings-tuned",
        name: "Tuned savings",
        summary: "Starts from five settings of the savings formula's parameters that did well on other instances, and tries settings close to each. It can then rerun the best with some merges forbidden at random.",
        citation: "Battarra, Golden and Vigo (2006), section 3, and Battarra, Öncan, Altınel, Golden, Vigo and Phillips (2012), sections 3.2 and 3.3.",
        pseudocode: const {
            &[
                line("for each starting vector:", &[]),
                line("  run savings with it", &["tried"]),
                line("  for a cube around it, then around its best point:", &[]),
                line("    run its 8 corners and 6 face centres", &["probed"]),
                line("for three good, far-apart vectors:", &[]),
                line("  rerun, forbidding merges at random", &["prohibited", "merge-forbidden"]),
                line("return the best solution", &["finished"]),
            ]
        },
        max_nodes: grid::MAX_NODES,
        randomised: true,
        effort: Effort::Search,
        group: SolverGroup::Metaheuristic,
        pace: 8.0,
        alias,
        ..SolverSpec::construction(start)
    }
}

fn alias(name: &str) -> Option<Params> {
    Some(params_of(match name.to_ascii_uppercase().as_str() {
        "BGV" | "EWG" => "cubes=0 prohibition=0 plain=true",
        "BGV-LS" | "BGVLS" => "cubes=3 prohibition=0",
        "EWLS" => "cubes=5 prohibition=0",
        "EWR" => "cubes=2 prohibition=65",
        _ => return None,
    }))
}

pub fn start(setup: &Setup, heuristic: Box<dyn Heuristic>, published: &[Vector]) -> Result<Box<dyn Stepper>> {
    let settings = setup.settings;
    let vectors = settings.text("vectors");
    let starts = if ["", "published"].contains(&vectors.trim()) {
        published.to_vec()
    } else {
        parse_vectors(&vectors)?
    };
    Ok(boxed_tuner(Tuned {
        trials: Trials::new(setup.instance, heuristic),
        prohibition: Prohibition::new(Random::new(setup.seed), settings.number("skip")),
        starts,
        cubes: settings.count("cubes"),
        reruns: settings.count("prohibition"),
        awaits_plain: settings.is_on("plain"),
        tried: Vec::new(),
        walks: Vec::new(),
        chosen: Vec::new(),
        rerun: 0,
    }))
}

#[derive(Clone)]
struct Tuned {
    trials: Trials,
    prohibition: Prohibition,
    starts: Vec<Vector>,
    cubes: usize,
    reruns: usize,
    awaits_plain: bool,
    /// No vector is run twice, so cubes that overlap cost less.
    tried: Vec<(Vector, f64)>,
    /// The centres so far, from each start that has been taken up.
    walks: Vec<Vec<Vector>>,
    /// The vectors for prohibition, and the number of its runs so far.
    chosen: Vec<Vector>,
    rerun: usize,
}

/// The 8 corners and the 6 face centres.
fn cube(centre: Vector) -> impl Iterator<Item = Vector> {
    let offsets = (0..27).map(|cell| [cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1]);
    let is_wanted = |offset: &[i32; 3]| offset.iter().filter(|&&step| step != 0).count() % 2 == 1;
    offsets
        .filter(is_wanted)
        .map(move |offset| tidy([0, 1, 2].map(|axis| centre[axis] + HALF_EDGE * f64::from(offset[axis]))))
}

impl Tuned {
    fn cost_of(&self, vector: Vector) -> Option<f64> {
        self.tried.iter().find(|(tried, _)| *tried == vector).map(|(_, cost)| *cost)
    }

    fn run(&mut self, vector: Vector, observer: &mut Observer) -> Trial {
        let trial = self.trials.run(vector, &mut observer.inside());
        self.tried.push((vector, trial.cost));
        trial
    }

    /// The next point to try in the current walk, which moves on when a cube is done.
    fn next_probe(&mut self) -> Option<Vector> {
        loop {
            let walk = self.walks.last().filter(|_| self.cubes > 0)?;
            let centre = *walk.last()?;
            let untried = cube(centre).find(|&point| self.cost_of(point).is_none());
            if untried.is_some() || walk.len() == self.cubes {
                return untried;
            }
            let cost = |point: &Vector| self.cost_of(*point).unwrap_or(f64::INFINITY);
            let best = cube(centre)
                .filter(|point| !walk.contains(point))
                .min_by(|a, b| cost(a).total_cmp(&cost(b)))?;
            self.walks.last_mut()?.push(best);
        }
    }

    /// The paper picks by a bound on the gap to the best known value, which most instances lack. The
    /// best tenth of the runs stands in for it.
    fn choose(&self) -> Vec<Vector> {
        let costs: Vec<_> = self.tried.iter().map(|(_, cost)| *cost).collect();
        let best = crate::order::rising(&costs).into_iter().take((costs.len() / 10).max(PROHIBITED_VECTORS));
        far_apart(best.map(|run| self.tried[run].0).collect(), PROHIBITED_VECTORS, |vector| *vector)
    }
}

impl Solver for Tuned {
    report_trials!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if std::mem::take(&mut self.awaits_plain) {
            let trial = self.run(PLAIN, observer);
            observer.step(|| SearchFact::Tried { trial, number: 1, of: None });
        } else if let Some(point) = self.chosen.is_empty().then(|| self.next_probe()).flatten() {
            let trial = self.run(point, observer);
            let (start, walk) = (self.walks.len(), &self.walks[self.walks.len() - 1]);
            observer.step(|| SearchFact::Probed {
                trial,
                centre: walk[walk.len() - 1],
                cube: walk.len(),
                start,
            });
        } else if let Some(&start) = self.starts.get(self.walks.len()) {
            self.walks.push(vec![start]);
            let trial = self.run(start, observer);
            observer.step(|| SearchFact::Tried { trial, number: self.trials.count, of: None });
        } else {
            if self.chosen.is_empty() {
                self.chosen = self.choose();
            }
            let Some(&vector) = self.rerun.checked_div(self.reruns).and_then(|turn| self.chosen.get(turn))
            else {
                return Progress::Done;
            };
            self.rerun += 1;
            self.prohibition.count = 0;
            let trial = self.trials.run_under(vector, &mut self.prohibition, &mut observer.inside());
            let Prohibition { count: skipped, chance, .. } = self.prohibition;
            observer.step(|| SearchFact::Prohibited { trial, skipped, chance });
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        let walks = if self.cubes > 0 { self.walks.clone() } else { Vec::new() };
        let points = if self.rerun > 0 { self.chosen.clone() } else { self.starts.clone() };
        self.trials.scene(Landscape { walks, points, ..self.trials.landscape() })
    }

    fn bytes(&self) -> usize {
        size_of_val(self.tried.as_slice())
    }
}

impl Tuner for Tuned {
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        self.trials.detour(detour)
    }
}
