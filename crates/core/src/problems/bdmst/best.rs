//! Annealing over the nodes' levels: one node gets another level, or two neighbours swap theirs.

use super::{
    levels::{Levels, Move},
    model::Bdmst,
    roots::MAX_NODES,
    solvers::NSTC,
};
use crate::{
    graph::{difference, edge_set},
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        trees::{Edge, telling::tree_scene},
    },
    model::{
        SmallExample, Solution, SolverSpec,
        facts::{LevelChange, ScoredEdge, TreeMoveFact},
        line,
    },
    random::Random,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Gives each node a level, and hangs it from the nearest node of a lower one. It changes or swaps levels at random, \
              and sometimes keeps a worse tree, less often as the temperature falls.",
    citation: "The levels are those of Gruber, van Hemert and Raidl (2006), GECCO.",
    pseudocode: &annealing::pseudocode_around![
        line("    change a node's level, or swap two", &["levels-changed"]),
        line("    hang each from the nearest of a lower level", &["parents-changed"]),
    ],
    small: Some(SmallExample { example: "sprig", settings: "" }),
    max_nodes: MAX_NODES,
    ..annealing::best(3_000_000, |setup| {
        annealing::start(&NSTC, setup, LevelMoves { tree: Levels::new(&setup.instance.model::<Bdmst>()) })
    })
};

#[derive(Clone)]
struct LevelMoves {
    tree: Levels,
}

impl LevelMoves {
    /// None if the move that was drawn would change nothing.
    fn draw(&self, random: &mut Random) -> Option<Move> {
        let Levels { levels, nearest, deepest, .. } = &self.tree;
        let node = random.below(levels.len());
        let near = nearest.of(node);
        let among = near.len().min(if random.chance(0.8) { 6 } else { 24 });
        let (other, _) = near[random.below(among)];
        if levels[node] == 0 || random.chance(0.3) {
            let [upper, lower] = if levels[node] < levels[other] { [node, other] } else { [other, node] };
            return (levels[upper] != levels[lower]).then_some(Move::Swap { upper, lower });
        }
        let to = match random.below(4) {
            0 => levels[node] + 1,
            1 => levels[node] - 1,
            2 => levels[other] + 1,
            _ => 1 + random.below(*deepest),
        };
        let from = levels[node];
        (to != from && (1..=*deepest).contains(&to)).then_some(Move::Change(LevelChange { node, from, to }))
    }

    /// Reports a move that has just been made on a tree with these edges.
    #[cold]
    fn tell(&self, made: Move, before: &[Edge], change: f64, lens: &mut MoveLens) {
        let Levels { levels, distances, .. } = &self.tree;
        let show = |edges: &[Edge]| tree_scene(edges).costing(distances.total(edges));
        lens.step(|| {
            let swapped =
                |node: usize, other: usize| LevelChange { node, from: levels[other], to: levels[node] };
            let changes = match made {
                Move::Change(change) => vec![change],
                Move::Swap { upper, lower } => vec![swapped(upper, lower), swapped(lower, upper)],
            };
            (TreeMoveFact::LevelsChanged { changes, levels: levels.clone() }, show(before))
        });
        lens.step(|| {
            let after = self.tree.edges();
            let only = |edges: &[Edge], others: &[Edge]| {
                let own = difference(&edge_set(edges), &edge_set(others)).into_iter();
                own.map(|edge| ScoredEdge { edge, score: distances.get(edge[0], edge[1]) }).collect()
            };
            let fact = TreeMoveFact::ParentsChanged {
                inserted: only(&after, before),
                deleted: only(before, &after),
                change,
                levels: levels.clone(),
            };
            (fact, show(&after))
        });
    }
}

impl Moves for LevelMoves {
    fn load(&mut self, solution: &Solution) -> Schedule {
        self.tree.load(solution.edges().unwrap_or_default());
        let scale = self.tree.distances.real_part(self.cost()) / self.tree.levels.len() as f64;
        // In a graph, the way to another centre leads over missing edges, so a round starts hot enough to take them.
        let hot = self.tree.distances.penalty().map_or(0.2 * scale, |penalty| 0.5 * penalty);
        Schedule { hot, cold: 0.01 * scale, rounds: [100, 25_600], mild_rounds: 0 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("change of level");
        let drawn = self.draw(random)?;
        let before = lens.is_on().then(|| self.tree.edges());
        let change = self.tree.apply(drawn);
        if let Some(before) = before {
            self.tell(drawn, &before, change, lens);
        }
        lens.priced(change, || self.solution());
        if change > allowance {
            self.tree.undo(drawn);
            return None;
        }
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.tree.length()
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.tree.edges() }
    }

    fn bytes(&self) -> usize {
        48 * self.tree.levels.len()
    }
}
