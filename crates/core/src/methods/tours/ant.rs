//! An ant's tour: from city i it goes to an unvisited city j with a chance in proportion to τ(i, j) · η(i, j),
//! the pheromone times the visibility.

use super::{Tour, pheromone::Pheromone};
use crate::{
    graph::Distances,
    model::{
        Lens, Scene, Solution,
        facts::{AntChoice, TourFact, TourSearchFact},
    },
    random::Random,
};

/// A step lists so many of the likeliest cities, and the one that was drawn.
const LISTED: usize = 12;

/// The visibility η of every edge: how attractive it is before any pheromone.
pub struct Visibility {
    distances: Distances,
    /// Sorted.
    favoured: Vec<[usize; 2]>,
    bonus: f32,
    /// Row by row.
    values: Vec<f32>,
    row_sums: Vec<f64>,
}

impl Visibility {
    /// `unit / distance`, and `bonus` times that on the favoured edges, which are an edge set. O(n²).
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
        Self {
            row_sums: values.chunks(cities).map(sum).collect(),
            values,
            distances: distances.clone(),
            favoured: favoured.to_vec(),
            bonus,
        }
    }

    fn bonus(&self, from: usize, to: usize) -> f64 {
        let is_favoured = self.favoured.binary_search(&[from.min(to), from.max(to)]).is_ok();
        if is_favoured { self.bonus.into() } else { 1.0 }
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
    pub fn build_tour(mut self, random: &mut Random, lens: &mut Lens) -> Tour {
        let start = random.below(self.unvisited.len());
        self.visit(start);
        lens.step(|| (TourSearchFact::AntPlaced { city: start }, self.scene()));
        let mut here = start;
        while !self.unvisited.is_empty() {
            let next = self.spin_wheel(here, random);
            self.visit(next);
            lens.step(|| (self.wheel(here, next), self.scene()));
            here = next;
        }
        let distances = &self.visibility.distances;
        let tour = Tour::new(self.path);
        lens.step(|| {
            let length = distances.get(here, start);
            let mean = (tour.length(distances) - length) / (tour.cities() - 1).max(1) as f64;
            (TourFact::Closed { edge: [here, start], length, mean }, tour.scene(distances))
        });
        tour
    }

    fn scene(&self) -> Scene {
        let edges: Vec<_> = self.path.windows(2).map(|leg| [leg[0], leg[1]]).collect();
        let length = self.visibility.distances.total(&edges);
        Scene { layers: vec![self.pheromone.layer()], ..Scene::of(Solution::Tree { edges }) }.costing(length)
    }

    /// The wheel on which the latest city was drawn.
    fn wheel(&self, from: usize, to: usize) -> TourSearchFact {
        let choice = |&city: &usize| AntChoice {
            city,
            distance: self.visibility.distances.get(from, city),
            pheromone: self.pheromone.get(from, city),
            bonus: self.visibility.bonus(from, city),
            weight: self.pheromone.get(from, city) * self.visibility.get(from, city),
        };
        let all: Vec<_> = self.unvisited.iter().chain([&to]).map(choice).collect();
        let keys: Vec<_> = all.iter().map(|choice| -choice.weight).collect();
        let mut choices: Vec<_> =
            crate::order::rising(&keys).into_iter().map(|place| all[place].clone()).collect();
        let of = choices.len();
        let unlisted = choices.extract_if(LISTED.min(of).., |choice| choice.city != to);
        let rest = unlisted.fold(0.0, |sum, choice| sum + choice.weight);
        TourSearchFact::WheelSpun { from, to, choices, of, rest }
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
            let stops_here = |&(_, slot): &(usize, f64)| {
                passed += slot;
                ball < passed
            };
            if let Some((city, _)) = trail_slots.clone().chain(base_slots.clone()).find(stops_here) {
                return city;
            }
            wheel = passed;
        }
        self.unvisited[0]
    }
}
