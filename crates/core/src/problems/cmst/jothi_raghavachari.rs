//! Esau-Williams with savings weighted by load (Battarra, Benedettini and Roli 2011, eq. 5).

use super::{construction, esau_williams::PSEUDOCODE, forest::Scoring, model::Cmst};
use crate::model::{Param, SolverSpec, facts::Formula};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "jothi-raghavachari",
    name: "Jothi-Raghavachari savings",
    summary: "Esau-Williams with each saving weighted by the load of the subtree that loses its gate, so that heavy subtrees are completed first.",
    citation: "Jothi and Raghavachari (2004), as given in Battarra, Benedettini and Roli (2011), eq. 5. The weight applies to the whole saving, as that paper's text describes it.",
    params: &[Param::number("delta", "δ · load", 0.5, [0.0, 1.0], 0.05)
        .help("The power of the load. With 0, this is Esau-Williams.")],
    pseudocode: PSEUDOCODE,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        let network = setup.instance.model::<Cmst>().network.clone();
        Ok(construction::start(network, ByLoad(setup.settings.number("delta"))))
    })
};

#[derive(Clone, Copy)]
struct ByLoad(f64);

impl Scoring for ByLoad {
    fn score(&self, gates: [f64; 2], edge: f64, loads: [f64; 2], _: f64) -> f64 {
        (gates[0] - edge) * libm::pow(loads[0], self.0)
    }

    fn formula(&self, gates: [f64; 2], loads: [f64; 2], _: f64) -> Formula {
        Formula::JothiRaghavachari { gate: gates[0], load: loads[0], power: self.0 }
    }
}
