use crate::{
    model::{Document, Instance, Solution, VehicleType, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let document = instance.document();
    let vehicles: Option<Vec<_>> = match solution {
        Solution::Fleet { routes, vehicles } if routes.len() == vehicles.len() => {
            vehicles.iter().map(|&vehicle| document.vehicles.get(vehicle)).collect()
        }
        Solution::Routes { routes } => routes.iter().map(|route| cheapest_for(document, route)).collect(),
        _ => None,
    };
    let Some((routes, vehicles)) = solution.routes().zip(vehicles) else {
        return Verdict::malformed(
            "A solution is a list of routes, and for each the index of a vehicle type.",
        );
    };
    let verdict = checking::routes(document, routes, |route| vehicles[route].capacity);
    let used = routes.iter().zip(&vehicles).filter(|(route, _)| !route.is_empty());
    Verdict { cost: verdict.cost + used.map(|(_, vehicle)| vehicle.fixed_cost).sum::<f64>(), ..verdict }
}

/// For routes that name no vehicle. If none is large enough, the largest is blamed.
fn cheapest_for<'a>(document: &'a Document, route: &[usize]) -> Option<&'a VehicleType> {
    let load = route.iter().filter_map(|&node| document.demands.get(node)).sum();
    let able = document.vehicles.iter().filter(|vehicle| !checking::exceeds(load, vehicle.capacity));
    let largest = || document.vehicles.iter().max_by(|a, b| a.capacity.total_cmp(&b.capacity));
    able.min_by(|a, b| a.fixed_cost.total_cmp(&b.fixed_cost)).or_else(largest)
}
