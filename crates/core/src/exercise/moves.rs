//! Which steps are moves that a student can foresee, and when two moves tie. Predict and Trace both go by this.

use crate::model::{
    Effort, Fact, SolverSpec,
    facts::{
        MinimumTreeFact, NetworkFact, PricedMove, RouteBuildingFact, RouteSearchFact, Rule, SavingsFact,
        SplitFact, StopOffer, TourConstructionFact, TourFact, TreeFact,
    },
};

/// The kinds of step for which [`Move::of`] has a move. A search has them only within the step that starts it.
const CONSTRUCTION_KINDS: &[&str] = &[
    "merged",
    "added",
    "rehung",
    "trees-joined",
    "tree-grown",
    "choice-added",
    "drove-on",
    "end-extended",
    "ray-met",
    "stop-inserted",
    "split-labelled",
    "city-inserted",
    "paths-joined",
    "shortcut-taken",
    "visited",
    "loaded",
    "linked",
];
const SEARCH_KINDS: &[&str] = &["move-made", "tabu-move-made"];

/// Sums that are equal on paper differ by less than this share.
const ROUNDING: f64 = 1e-9;
/// Merits within this share cannot be told apart from a table of distances with two decimals.
const BY_HAND: f64 = 5e-4;

/// Whether a solver's steps are single moves.
pub fn has_moves(solver: &SolverSpec) -> bool {
    let kinds = if solver.effort == Effort::Construction { CONSTRUCTION_KINDS } else { SEARCH_KINDS };
    solver.pseudocode.iter().flat_map(|line| line.kinds).any(|kind| kinds.contains(kind))
}

#[derive(Debug, Clone)]
pub(super) struct Move {
    /// Each of these names it. The first is the one to show.
    pub edges: Vec<[usize; 2]>,
    /// What the solver orders its candidates by. None if it had no choice.
    merit: Option<f64>,
    /// Whether chance has picked it.
    pub is_drawn: bool,
}

impl Move {
    fn forced(edge: [usize; 2]) -> Self {
        Self { edges: vec![edge], merit: None, is_drawn: false }
    }

    fn rated(edge: [usize; 2], merit: f64) -> Self {
        Self { merit: Some(merit), ..Self::forced(edge) }
    }

    pub fn of(fact: &Fact, depot: usize) -> Option<Self> {
        Some(match fact {
            Fact::Savings(SavingsFact::Merged { pair, .. }) => Self::rated([pair.i, pair.j], pair.score),
            Fact::Tree(TreeFact::Added { edge, length, rule }) => Self::tree_edge(*edge, *length, rule),
            Fact::Tree(TreeFact::Rehung { node, from, to, saving, .. }) if from != to => {
                Self::rated([*node, *to], *saving)
            }
            Fact::MinimumTree(
                MinimumTreeFact::TreesJoined { taken, .. } | MinimumTreeFact::TreeGrown { taken, .. },
            ) => Self::rated(taken.edge, taken.length),
            // The choices of one round are made at once, so any of them is right.
            Fact::MinimumTree(MinimumTreeFact::ChoiceAdded { taken, round, .. }) => {
                Self::rated(taken.edge, *round as f64)
            }
            Fact::RouteBuilding(fact) => return Self::route_step(fact, depot),
            Fact::RouteSearch(
                RouteSearchFact::MoveMade { taken, .. } | RouteSearchFact::TabuMoveMade { taken, .. },
            ) => return Self::exchange(taken),
            Fact::TourConstruction(fact) => return Self::tour_step(fact),
            Fact::Tour(TourFact::Visited { edge, length, .. }) => Self::rated(*edge, *length),
            Fact::Tour(TourFact::Closed { edge, .. }) => Self::forced(*edge),
            Fact::Split(SplitFact::Loaded { node, .. }) => Self::forced([depot, *node]),
            Fact::Network(NetworkFact::Linked { ends, .. }) => Self::forced(*ends),
            _ => return None,
        })
    }

    fn tree_edge(edge: [usize; 2], length: f64, rule: &Rule) -> Self {
        let merit = match *rule {
            Rule::Shortest | Rule::Within { is_random: false, .. } => length,
            // The spokes of a star may come in any order.
            Rule::Spoke { .. } => 0.0,
            Rule::Oriented { alpha, length, angle } => {
                angle.map_or(length, |angle| alpha * length + (1.0 - alpha) * angle)
            }
            Rule::Traffic { inside, outside, across } => inside + outside + across * length,
            Rule::Intercost { own, others, chance: None, .. } => own + others,
            Rule::Gain { lambda, gain, .. } => lambda * length - gain,
            Rule::Random | Rule::Within { .. } | Rule::Intercost { .. } => {
                return Self { is_drawn: true, ..Self::forced(edge) };
            }
        };
        Self::rated(edge, merit)
    }

    fn route_step(fact: &RouteBuildingFact, depot: usize) -> Option<Self> {
        let allowed = |taken: &StopOffer, edges: &[[usize; 2]]| {
            let merit = Some(taken.score);
            taken.breach.is_none().then(|| Self { edges: edges.to_vec(), merit, is_drawn: false })
        };
        match fact {
            RouteBuildingFact::DroveOn { stop }
            | RouteBuildingFact::RouteSeeded { stop, .. }
            | RouteBuildingFact::PairSeeded { stop, pair: Some(_), .. } => {
                allowed(&stop.taken, &[[stop.taken.between[0], stop.taken.node]])
            }
            RouteBuildingFact::StopInserted { stop, .. } => {
                allowed(&stop.taken, &stop.taken.between.map(|beside| [beside, stop.taken.node]))
            }
            RouteBuildingFact::EndExtended { stop, pair, .. } => allowed(&stop.taken, &[*pair]),
            RouteBuildingFact::RayMet { stop, .. } => {
                let StopOffer { node, between, score, .. } = stop.taken;
                Some(Self {
                    edges: vec![[depot, node], [between[0], node]],
                    ..Self::rated([depot, node], score)
                })
            }
            RouteBuildingFact::SplitLabelled { tour, options, .. } => {
                let last = options.first()?;
                Some(Self::rated([depot, *tour.get(last.start)?], last.before + last.length))
            }
            _ => None,
        }
    }

    fn tour_step(fact: &TourConstructionFact) -> Option<Self> {
        Some(match fact {
            TourConstructionFact::CityInserted { city, rule, score, place, others, .. } => {
                let is_cheapest =
                    others.iter().all(|other| is_within(ROUNDING, other.price.min(place.price), place.price));
                // If chance picks the city, any will do, at its cheapest place.
                let merit = is_cheapest.then_some(if *rule == "random" { 0.0 } else { *score });
                Self { edges: place.edge.map(|end| [end, *city]).to_vec(), merit, is_drawn: false }
            }
            TourConstructionFact::PathsJoined { taken, .. } => Self::rated(taken.edge, taken.length),
            TourConstructionFact::PathClosed { taken }
            | TourConstructionFact::WalkFollowed { taken }
            | TourConstructionFact::ShortcutTaken { taken, .. } => Self::forced(taken.edge),
            _ => return None,
        })
    }

    fn exchange(taken: &PricedMove) -> Option<Self> {
        let edges: Vec<_> = taken.into.iter().map(|new| new.edge).collect();
        (!edges.is_empty()).then_some(Self { edges, merit: Some(taken.delta), is_drawn: false })
    }

    pub fn has(&self, [a, b]: [usize; 2]) -> bool {
        self.edges.iter().any(|&edge| edge == [a, b] || edge == [b, a])
    }

    pub fn ties_with(&self, other: &Self) -> bool {
        self.merit.zip(other.merit).is_some_and(|(own, other)| is_within(ROUNDING, own, other))
    }

    pub fn nearly_ties_with(&self, other: &Self) -> bool {
        self.merit.zip(other.merit).is_some_and(|(own, other)| is_within(BY_HAND, own, other))
    }
}

/// Whether a search's runner-up is nearly as good as its move. None for a construction, whose edges have to be weighed.
pub(super) fn has_close_runner_up(fact: &Fact) -> Option<bool> {
    let (taken, rivals) = match fact {
        Fact::RouteSearch(RouteSearchFact::MoveMade { is_first: true, .. }) => return Some(false),
        Fact::RouteSearch(
            RouteSearchFact::MoveMade { taken, rivals, .. }
            | RouteSearchFact::TabuMoveMade { taken, rivals, .. },
        ) => (Move::exchange(taken)?, rivals),
        _ => return None,
    };
    let mut allowed = rivals.iter().filter(|rival| rival.breach.is_none()).filter_map(Move::exchange);
    // Two operators may describe one move.
    Some(
        allowed
            .any(|rival| rival.nearly_ties_with(&taken) && rival.edges.iter().any(|&edge| !taken.has(edge))),
    )
}

fn is_within(share: f64, a: f64, b: f64) -> bool {
    a == b || (a - b).abs() <= (share * a.abs().min(b.abs())).max(1e-12)
}
