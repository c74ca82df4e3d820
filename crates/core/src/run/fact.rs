//! What a step says. Facts carry numbers; the page supplies the words.

use serde::Serialize;

macro_rules! facts {
    ($($family:ident($fact:ty),)*) => {
        /// Every family of facts. Each serialises with a `kind` that no other fact has.
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        #[derive(Debug, Clone, PartialEq, Serialize)]
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum Fact {
            $($family($fact),)*
        }

        $(impl From<$fact> for Fact {
            fn from(fact: $fact) -> Self {
                Self::$family(fact)
            }
        })*
    };
}

facts! {
    Run(RunFact),
    Savings(crate::methods::savings::SavingsFact),
    Tree(crate::methods::trees::TreeFact),
    Search(crate::methods::tuning::SearchFact),
    Improve(crate::methods::annealing::ImproveFact),
    Tour(crate::problems::tsp::TourFact),
    Split(crate::problems::sdvrp::SplitFact),
    Window(crate::problems::vrptw::WindowFact),
    Hub(crate::problems::phub::HubFact),
    Facility(crate::problems::confl::FacilityFact),
    Network(crate::problems::pcsn::NetworkFact),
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
