//! Ahuja and Murty's tree improvement, with or without sampling (Fischer and Merz 2007, fig. 3).

use super::{
    constructions::{BASE, sprout, start_param},
    traffic::{self, Traffic},
};
use crate::{
    methods::trees::{Edge, Exchange, Record, Sprout, Walker, report_record},
    model::{Effort, Observer, Param, Progress, SolverSpec, facts::TreeFact, line, params_of},
    order::is_better,
    random::Random,
    run::Solver,
};
use std::collections::VecDeque;

pub const SAMPLE: Param = Param::integer("sample", "Sample size", 0, [0, 1_000])
    .help("How many nodes of each side are tried as the new edge's ends; 0 is all. The paper gives no size for RSAM: we take 10.");

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-exchange",
    name: "Edge exchange (AM-H, RSAM)",
    summary: "Cuts each edge of the tree in turn, and joins the two sides again by the best edge there is. It stops after a whole round without a change.",
    citation: "Ahuja and Murty (1987), as given in Fischer and Merz (2007), section 2.4.",
    params: &[start_param("mst"), SAMPLE],
    pseudocode: &[
        line("build a first tree; queue its edges", &["started"]),
        line("until a round changes nothing:", &[]),
        line("  cut the next edge; price the ways to rejoin", &[]),
        line("  if one is cheaper: take it", &["exchanged"]),
        line("  else: put the edge back", &["held"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Search,
    pace: 5.0,
    presets: &["AM-H", "RSAM"],
    alias: |name| match name.to_ascii_uppercase().as_str() {
        "AM-H" => Some(params_of("sample=0")),
        "RSAM" => Some(params_of("sample=10")),
        _ => None,
    },
    start: |setup| {
        let walker = traffic::walker(setup.instance);
        let (sprout, random) = (sprout(setup, &walker), Random::new(setup.seed));
        Ok(EdgeExchange {
            improver: Improver::new(walker, setup.settings.count("sample")),
            sprout,
            random,
            record: Record::default(),
        }
        .boxed())
    },
    ..BASE
};

/// The local search itself, one cut at a time.
#[derive(Clone)]
pub struct Improver {
    pub walker: Walker<Traffic>,
    sample: usize,
    queue: VecDeque<Edge>,
    /// Cuts since the last change.
    unchanged: usize,
    sides: [Vec<usize>; 2],
}

impl Improver {
    pub fn new(walker: Walker<Traffic>, sample: usize) -> Self {
        Self { walker, sample, queue: VecDeque::new(), unchanged: 0, sides: Default::default() }
    }

    /// The edges are queued in a random order.
    pub fn load(&mut self, edges: &[Edge], random: &mut Random) -> f64 {
        self.queue.clear();
        self.queue.extend(edges);
        random.shuffle(self.queue.make_contiguous());
        self.unchanged = 0;
        self.walker.load(edges)
    }

    pub fn is_done(&self) -> bool {
        self.unchanged >= self.queue.len()
    }

    /// Only while it is not done.
    pub fn cut_next(&mut self, random: &mut Random) -> TreeFact {
        let Walker { tree, costing, cost, .. } = &mut self.walker;
        let edge = self.queue[0];
        let cut = tree.lower_end(edge);
        let across = costing.cut(tree, cut);
        self.sides.iter_mut().for_each(Vec::clear);
        tree.order.iter().for_each(|&node| self.sides[usize::from(!tree.contains(cut, node))].push(node));
        for side in self.sides.iter_mut().filter(|side| self.sample > 0 && side.len() > self.sample) {
            random.shuffle(side);
            side.truncate(self.sample);
        }
        let held = costing.joining(edge, across);
        let mut best = (held, Exchange { cut, inside: cut, outside: tree.parent[cut] });
        for &inside in &self.sides[0] {
            for &outside in &self.sides[1] {
                let price = costing.joining([inside, outside], across);
                if price < best.0 {
                    best = (price, Exchange { cut, inside, outside });
                }
            }
        }
        let (change, tried) = (best.0 - held, (self.sides[0].len() * self.sides[1].len()) as u64);
        let mut fact = TreeFact::Held { edge, tried };
        self.unchanged += 1;
        if is_better(*cost + change, *cost) {
            self.walker.apply(best.1, change);
            (self.queue[0], self.unchanged) = (best.1.added(), 0);
            fact = TreeFact::Exchanged {
                inserted: best.1.added(),
                deleted: edge,
                change,
                tried,
                temperature: None,
                penalty: None,
            };
        }
        self.queue.rotate_left(1);
        fact
    }
}

#[derive(Clone)]
struct EdgeExchange {
    improver: Improver,
    sprout: Sprout,
    random: Random,
    record: Record,
}

impl Solver for EdgeExchange {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Self { improver, random, record, .. } = self;
        let fact = if record.evaluations > 0 {
            improver.cut_next(random)
        } else if let Some(edges) = self.sprout.advance(&improver.walker.graph, random) {
            TreeFact::Started { cost: improver.load(&edges, random) }
        } else {
            return Progress::Working;
        };
        record.count(improver.walker.cost, &improver.walker.tree.edges);
        observer.step(|| fact);
        Progress::until(improver.is_done())
    }

    fn bytes(&self) -> usize {
        self.improver.walker.bytes()
    }
}
