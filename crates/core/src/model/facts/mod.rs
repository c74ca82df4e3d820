//! What a step says. Facts carry numbers; the page supplies the words.

mod annealing;
mod facilities;
mod facility_search;
mod flow_shops;
mod fronts;
mod hub_search;
mod hubs;
#[cfg(all(feature = "editions", target_family = "wasm"))]
mod linked;
mod memetic;
mod merge_lists;
mod minimum_trees;
mod networks;
mod own_heuristic;
mod projects;
mod proofs;
mod referees;
mod reinsertion;
mod route_building;
mod route_search;
mod ruin_and_recreate;
mod savings;
mod search;
mod shortlist;
mod split_deliveries;
mod strategy;
mod subsequences;
mod sudoku;
mod time_windows;
mod tour_construction;
mod tour_search;
mod tours;
mod tree_moves;
mod tree_populations;
mod trees;
mod tuning;
mod window_search;

pub use annealing::*;
pub use facilities::*;
pub use facility_search::*;
pub use flow_shops::*;
pub use fronts::*;
pub use hub_search::*;
pub use hubs::*;
pub use memetic::*;
pub use merge_lists::*;
pub use minimum_trees::*;
pub use networks::*;
pub use own_heuristic::*;
pub use projects::*;
pub use proofs::*;
pub use referees::*;
pub use reinsertion::*;
pub use route_building::*;
pub use route_search::*;
pub use ruin_and_recreate::*;
pub use savings::*;
pub use search::*;
pub use shortlist::*;
pub use split_deliveries::*;
pub use strategy::*;
pub use subsequences::*;
pub use sudoku::*;
pub use time_windows::*;
pub use tour_construction::*;
pub use tour_search::*;
pub use tours::*;
pub use tree_moves::*;
pub use tree_populations::*;
pub use trees::*;
pub use tuning::*;
pub use window_search::*;

use serde::Serialize;

macro_rules! facts {
    ($($family:ident($fact:ty),)*) => {
        /// Every family of facts. Each serialises with a `kind` that no other fact has.
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        #[derive(Debug, PartialEq)]
        #[cfg_attr(not(all(feature = "editions", target_family = "wasm")), derive(Clone, Serialize))]
        #[cfg_attr(any(feature = "typescript", not(all(feature = "editions", target_family = "wasm"))), serde(untagged))]
        #[non_exhaustive]
        pub enum Fact {
            $($family($fact),)*
        }

        $(impl From<$fact> for Fact {
            fn from(fact: $fact) -> Self {
                #[cfg(all(feature = "editions", target_family = "wasm"))]
                linked::enrol!($family);
                Self::$family(fact)
            }
        })*

        #[cfg(all(feature = "editions", target_family = "wasm"))]
        linked::families!($($family)*);
    };
}

facts! {
    Run(RunFact),
    Own(OwnFact),
    Savings(SavingsFact),
    Tree(TreeFact),
    MinimumTree(MinimumTreeFact),
    TreeMove(TreeMoveFact),
    TreePopulation(TreePopulationFact),
    Search(SearchFact),
    Improve(ImproveFact),
    Annealing(AnnealingFact),
    Ruin(RuinFact),
    MergeList(MergeListFact),
    Tuning(TuningFact),
    Tour(TourFact),
    TourConstruction(TourConstructionFact),
    Proof(ProofFact),
    Split(SplitFact),
    Window(WindowFact),
    Hub(HubFact),
    Facility(FacilityFact),
    Network(NetworkFact),
    Reinsertion(ReinsertionFact),
    RouteBuilding(RouteBuildingFact),
    RouteSearch(RouteSearchFact),
    Memetic(MemeticFact),
    WindowSearch(WindowSearchFact),
    TourSearch(TourSearchFact),
    Strategy(StrategyFact),
    FacilitySearch(FacilitySearchFact),
    HubSearch(HubSearchFact),
    Project(ProjectFact),
    FlowShop(FlowShopFact),
    Referee(RefereeFact),
    Sudoku(SudokuFact),
    Subsequence(SubsequenceFact),
    Front(FrontFact),
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RunFact {
    /// The last step of every run.
    Finished { reason: End },
}

/// Why a run ended.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum End {
    /// The solver's own stopping rule.
    Completed,
    /// The budget, in evaluations or in seconds. They read alike so that a replay has the same steps.
    Budget,
}
