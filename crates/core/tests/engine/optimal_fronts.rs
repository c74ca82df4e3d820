//! The greatest hypervolume of so many points on a known front, by dynamic programming over ever finer places.

use branchline_core::{Instance, Params};
use std::f64::consts::PI;

/// The first objective rises with `along`, from 0 to 1.
fn front(name: &str, alpha: f64, along: f64) -> [f64; 2] {
    let square = along * along;
    match name {
        "schaffer" => [along.powf(2.0 * alpha), (1.0 - along).powf(2.0 * alpha)],
        "zdt2" => [along, 1.0 - square],
        "zdt3" => [square, 1.0 - along - square * (10.0 * PI * square).sin()],
        "zdt6" => {
            let peak = (9.0 * PI).atan() / (6.0 * PI);
            let least = 1.0 - (-4.0 * peak).exp() * (6.0 * PI * peak).sin().powi(6);
            let first = least + (1.0 - least) * along;
            [first, 1.0 - first * first]
        }
        _ => [square, 1.0 - along],
    }
}

pub fn optimum(instance: &Instance) -> f64 {
    let functions = instance.document().functions.as_ref().unwrap();
    let [right, top] = functions.reference;
    let at = |along| front(&functions.objectives[0], functions.alpha.unwrap_or(1.0), along);
    let grid: Vec<_> = (0..=500).map(|place| f64::from(place) / 500.0).collect();
    let (mut places, mut area) = (vec![grid; functions.points], 0.0);
    for round in 0..30 {
        // For each place of the latest point: the best area, its height, and the places that led there.
        let mut best = vec![(0.0, top, Vec::new())];
        for own in &places {
            let extend = |&along: &f64| {
                let [x, y] = at(along);
                let before = best.iter().filter(|(_, _, path)| path.last().is_none_or(|&last| last <= along));
                let areas = before.map(|(area, level, path)| (area + (right - x) * (level - y), path));
                areas
                    .max_by(|a, b| a.0.total_cmp(&b.0))
                    .map(|(area, path)| (area, y, [path, &[along][..]].concat()))
            };
            best = own.iter().filter_map(extend).collect();
        }
        let (found, _, path) = best.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        let spacing = 1e-3 * 0.6_f64.powi(round);
        let around =
            |along: f64| (-6..=6).map(|side| (along + f64::from(side) * spacing).clamp(0.0, 1.0)).collect();
        (places, area) = (path.into_iter().map(around).collect(), found);
    }
    area
}

/// The paper's instances and the bundled ones, each with a name and whether its optimum is proven.
pub fn instances() -> Vec<(String, Instance, bool)> {
    let straight =
        [5, 10, 15].into_iter().flat_map(|points| [10, 15, 20].map(|variables| (points, variables)));
    let straight = straight
        .chain([(4, 2)])
        .map(|(points, variables)| format!("alpha=0.5 points={points} variables={variables}"));
    let others = ["schaffer", "zdt1", "zdt2", "zdt3", "zdt4", "zdt4 variables=3", "zdt6"];
    let named = |settings: String| {
        let pairs = settings.split(' ').filter_map(|setting| setting.split_once('='));
        let params: Params = pairs.map(|(key, value)| (key.to_owned(), value.into())).collect();
        let instance = Instance::generate("pareto", &params).unwrap();
        (instance.document().name.clone(), instance, settings.starts_with("alpha"))
    };
    straight.chain(others.map(|name| format!("function={name}"))).map(named).collect()
}
