//! An ant's tour: from city i it goes to an unvisited city j with a chance in proportion to τ(i, j) · η(i, j),
//! the pheromone times the visibility.

use super::{Tour, pheromone::Pheromone};
use crate::{graph::Distances, random::Random};

/// The visibility η of every edge: how attractive it is before any pheromone.
pub struct Visibility {
    /// Row by row.
    values: Vec<f32>,
    row_sums: Vec<f64>,
}

impl Visibility {
    /// `unit / distance`, and `bonus` times that on the favoured edges. O(n²).
    pub fn new(distances: &Distances, unit: f64, favoured: &[[usize; 2]], bonus: f32) -> Self {
        let cities = distances.nodes();
        let value = |a, b| if a == b { 0.0 } else { (unit / distances.get(a, b).max(1e-3 * unit)) as f32 };
        let mut values: Vec<_> =
            (0..cities * cities).map(|pair| value(pair / cities, pair % cities)).collect();
        for &[a, b] in favoured {
            values[a * cities + b] *= bonus;
            values[b * cities + a] *= bonus;
        }
        let sum = |row: &[f32]| row.iter().map(|&value| f64::from(value)).sum();
        Self { row_sums: values.chunks(cities).map(sum).collect(), values }
    }

    #[inline]
    pub fn get(&self, from: usize, to: usize) -> f64 {
        f64::from(self.values[from * self.row_sums.len() + to])
    }
}

pub struct Ant<'a> {
    pheromone: &'a Pheromone,
    visibility: &'a Visibility,
    path: Vec<usize>,
    unvisited: Vec<usize>,
    /// Each city's place in `unvisited`.
    places: Vec<usize>,
    is_unvisited: Vec<bool>,
}

impl<'a> Ant<'a> {
    pub fn new(pheromone: &'a Pheromone, visibility: &'a Visibility) -> Self {
        let cities = pheromone.trails.len();
        Self {
            pheromone,
            visibility,
            path: Vec::with_capacity(cities),
            unvisited: Vec::from_iter(0..cities),
            places: Vec::from_iter(0..cities),
            is_unvisited: vec![true; cities],
        }
    }

    /// Starts at a random city. O(n²), and nearly O(n) once the trails are strong.
    pub fn build_tour(mut self, random: &mut Random) -> Tour {
        let mut here = random.below(self.unvisited.len());
        self.visit(here);
        while !self.unvisited.is_empty() {
            here = self.spin_wheel(here, random);
            self.visit(here);
        }
        Tour::new(self.path)
    }

    #[inline]
    fn visit(&mut self, city: usize) {
        self.places[self.unvisited[self.unvisited.len() - 1]] = self.places[city];
        self.unvisited.swap_remove(self.places[city]);
        self.is_unvisited[city] = false;
        self.path.push(city);
    }

    /// A roulette wheel with the trails first, since they soon take nearly all of it. The first spin counts the visited
    /// cities too, which spares summing the others unless the ball gets that far.
    fn spin_wheel(&self, from: usize, random: &mut Random) -> usize {
        let Pheromone { base, trails } = self.pheromone;
        let open_trails = trails[from].iter().filter(|trail| self.is_unvisited[trail.to]);
        let trail_slots =
            open_trails.map(|trail| (trail.to, trail.extra * self.visibility.get(from, trail.to)));
        let base_slots = self.unvisited.iter().map(|&to| (to, base * self.visibility.get(from, to)));
        let on_trails: f64 = trail_slots.clone().map(|(_, slot)| slot).sum();
        let mut wheel = on_trails + base * self.visibility.row_sums[from];
        for _ in 0..2 {
            let ball = random.unit() * wheel;
            let mut passed = 0.0;
            for (city, slot) in trail_slots.clone().chain(base_slots.clone()) {
                passed += slot;
                if ball < passed {
                    return city;
                }
            }
            wheel = passed;
        }
        self.unvisited[0]
    }
}
