//! The entry `best`, which the fleet mix problem shares.

use crate::{
    error::Result,
    methods::{
        annealing,
        ruin_and_recreate::{Regrouping, Route, Terms},
        savings::{Garage, Network},
    },
    model::{Setup, SolverSpec, Stepper, VehicleType},
};

pub(crate) const ENTRY: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes and puts each customer back where it costs least, \
              over and over, and now and then exchanges the ends of two routes. A worse solution is sometimes kept, less often as the temperature falls.",
    citation: "Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode("  remove nearby strings; reinsert each customer"),
    revision: 2,
    ..annealing::best(1_000_000, |setup| {
        start(&super::clarke_wright::SOLVER, setup, setup.instance.document().capacity, &[])
    })
};

pub static SOLVER: SolverSpec = ENTRY;

pub(crate) fn start(
    construction: &SolverSpec,
    setup: &Setup,
    capacity: Option<f64>,
    vehicles: &[VehicleType],
) -> Result<Box<dyn Stepper>> {
    let document = setup.instance.document();
    let terms = Terms {
        route_limit: document.route_limit,
        service_times: document.service_times.clone(),
        garage: (!vehicles.is_empty()).then(|| Garage::new(vehicles)),
    };
    annealing::start(
        construction,
        setup,
        Regrouping::new(Route, Network::new(setup.instance, capacity, None), terms),
    )
}
