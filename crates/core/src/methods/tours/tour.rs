//! A tour as an array of cities, with each city's place in it.

use crate::{
    graph::Distances,
    model::{Scene, Solution},
};

const ABSENT: usize = usize::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forward, Self::Backward];
}

#[derive(Clone, Default)]
pub struct Tour {
    order: Vec<usize>,
    place: Vec<usize>,
}

impl Tour {
    pub fn new(order: Vec<usize>) -> Self {
        let cities = order.len();
        Self::among(order, cities)
    }

    /// A tour through only some of so many cities.
    pub fn among(order: Vec<usize>, cities: usize) -> Self {
        let mut place = vec![ABSENT; cities];
        order.iter().enumerate().for_each(|(index, &city)| place[city] = index);
        Self { order, place }
    }

    pub fn order(&self) -> &[usize] {
        &self.order
    }

    pub fn cities(&self) -> usize {
        self.order.len()
    }

    #[inline]
    pub fn has(&self, city: usize) -> bool {
        self.place[city] != ABSENT
    }

    #[inline]
    pub fn place(&self, city: usize) -> usize {
        self.place[city]
    }

    /// The city that follows this one in a direction. O(1).
    #[inline]
    pub fn next(&self, city: usize, direction: Direction) -> usize {
        self.order[self.beside(self.place[city], direction)]
    }

    /// The place that follows this one in a direction.
    #[inline]
    pub fn beside(&self, place: usize, direction: Direction) -> usize {
        let last = self.order.len() - 1;
        match direction {
            Direction::Forward if place == last => 0,
            Direction::Forward => place + 1,
            Direction::Backward => place.checked_sub(1).unwrap_or(last),
        }
    }

    /// The direction that leads from a city to one of its two neighbours.
    #[inline]
    pub fn direction(&self, from: usize, to: usize) -> Direction {
        if self.next(from, Direction::Forward) == to { Direction::Forward } else { Direction::Backward }
    }

    pub fn edges(&self) -> Vec<[usize; 2]> {
        self.order.iter().map(|&city| [city, self.next(city, Direction::Forward)]).collect()
    }

    pub fn length(&self, distances: &Distances) -> f64 {
        distances.total(&self.edges())
    }

    /// How many cities the path from `first` forward to `last` has.
    #[inline]
    pub fn span(&self, first: usize, last: usize) -> usize {
        (self.place[last] + self.cities() - self.place[first]) % self.cities() + 1
    }

    /// Reverses the path of `count` cities from `first` forward to `last`. O(count).
    #[inline]
    pub fn reverse(&mut self, first: usize, last: usize, count: usize) {
        let cities = self.cities();
        let (mut left, mut right) = (self.place[first], self.place[last]);
        for _ in 0..count / 2 {
            self.order.swap(left, right);
            self.place[self.order[left]] = left;
            self.place[self.order[right]] = right;
            left = if left + 1 == cities { 0 } else { left + 1 };
            right = right.checked_sub(1).unwrap_or(cities - 1);
        }
    }

    pub fn scene(&self, distances: &Distances) -> Scene {
        Scene::of(Solution::Tour { tour: self.order.clone() }).costing(self.length(distances))
    }

    /// Moves the first `count` cities at these places behind the others. O(places).
    pub fn rotate(&mut self, places: std::ops::Range<usize>, count: usize) {
        self.order[places.clone()].rotate_left(count);
        places.for_each(|place| self.place[self.order[place]] = place);
    }

    pub fn solution(&self, start: usize) -> Solution {
        let mut tour = self.order.clone();
        tour.rotate_left(self.place.get(start).copied().unwrap_or(0));
        Solution::Tour { tour }
    }
}
