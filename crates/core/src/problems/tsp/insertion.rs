//! Insertion: a small tour grows by one city at a time, each put where it adds least. It takes O(n²), and under the
//! rule `cheapest` O(n) more for each city whose best place another has taken.

use super::model::Tsp;
use crate::{
    graph::Distances,
    model::{
        Fact, Handles, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec,
        facts::{TourConstructionFact, TourPlace},
        line,
    },
    order,
    random::Random,
    run::Solver,
};

/// How many of the places that a city does not get are named.
const SHOWN_PLACES: usize = 3;
const RULE_NAMES: [&str; 4] = ["nearest", "farthest", "cheapest", "random"];

pub static SOLVER: SolverSpec = SolverSpec {
    id: "insertion",
    name: "Insertion",
    summary: "Grows a small tour by one city at a time. A rule chooses the city, and it goes between the two neighbours \
              where it adds least.",
    citation: "Rosenkrantz, Stearns and Lewis (1977), SIAM Journal on Computing 6(3).",
    params: &[Param::choice("rule", "Next city", "farthest", &RULE_NAMES).help(
        "The one nearest to the tour, the one farthest from it, the one that adds least, or any. The farthest sketches the outline first, and usually does best.",
    )],
    pseudocode: &[
        line("from the start alone, while a city is left:", &[]),
        line("  choose one by the rule", &["city-inserted"]),
        line("  put it into the edge where it adds least", &["city-inserted"]),
        line("return the tour", &["finished"]),
    ],
    randomised: true,
    handles: Handles::DIRECTIONS,
    families: &["tourConstruction"],
    ..SolverSpec::construction(|setup| Ok(Insertion::new(setup).boxed()))
};

/// In the order of [`RULE_NAMES`].
#[derive(Clone, Copy, PartialEq)]
enum Rule {
    Nearest,
    Farthest,
    Cheapest,
    Random,
}

/// A city that is not yet in the tour.
#[derive(Clone, Copy)]
struct Waiting {
    city: usize,
    /// Its distance from the tour, its lowest price or its lot, as the rule has it.
    score: f64,
    /// Under the rule `cheapest`, the city that it would follow.
    after: usize,
}

#[derive(Clone)]
struct Insertion {
    distances: Distances,
    rule: Rule,
    tour: Vec<usize>,
    /// By rising number, which settles ties.
    waiting: Vec<Waiting>,
    length: f64,
    preferred: Option<[usize; 2]>,
}

impl Insertion {
    fn new(setup: &Setup) -> Self {
        let tsp = setup.instance.model::<Tsp>();
        let rule = match setup.settings.text("rule").as_str() {
            "nearest" => Rule::Nearest,
            "farthest" => Rule::Farthest,
            "cheapest" => Rule::Cheapest,
            _ => Rule::Random,
        };
        let (distances, start) = (tsp.distances.clone(), tsp.start);
        let mut random = Random::new(setup.seed);
        let mut score = |city| match rule {
            Rule::Nearest | Rule::Farthest => distances.get(start, city),
            Rule::Cheapest => distances.get(start, city) + distances.get(city, start),
            Rule::Random => random.unit(),
        };
        let others = (0..tsp.cities()).filter(|&city| city != start);
        let waiting = others.map(|city| Waiting { city, score: score(city), after: start }).collect();
        Self { distances, rule, tour: vec![start], waiting, length: 0.0, preferred: None }
    }

    /// The index in `waiting` of the city that the rule prefers, leaving one out.
    fn choose(&self, but: Option<usize>) -> usize {
        let sign = if self.rule == Rule::Farthest { -1.0 } else { 1.0 };
        let key = |(index, city): (usize, &Waiting)| {
            if Some(index) == but { f64::INFINITY } else { sign * city.score }
        };
        order::lowest(self.waiting.iter().enumerate().map(key))
    }

    /// The edge that leaves the tour's city at this index.
    fn place(&self, city: usize, index: usize) -> TourPlace {
        let (from, to) = (self.tour[index], *self.tour.get(index + 1).unwrap_or(&self.tour[0]));
        let direct = if from == to { 0.0 } else { self.distances.get(from, to) };
        let lengths = [self.distances.get(from, city), self.distances.get(city, to), direct];
        TourPlace { edge: [from, to], lengths, price: lengths[0] + lengths[1] - direct }
    }

    /// Of equal places, the one after the city with the lowest number.
    fn cheapest_of(&self, city: usize, indexes: impl Iterator<Item = usize>) -> (usize, TourPlace) {
        let places = indexes.map(|index| (index, self.place(city, index)));
        let rank = |place: &TourPlace| (place.price, place.edge[0]);
        let best = places.reduce(|best, next| if rank(&next.1) < rank(&best.1) { next } else { best });
        best.unwrap_or_else(|| (0, self.place(city, 0)))
    }

    /// Brings a city's score up to date with the one that has been put after the tour's city at `index`.
    fn rescored(&self, waiting: Waiting, index: usize) -> Waiting {
        let Waiting { city, score, after } = waiting;
        match self.rule {
            Rule::Random => waiting,
            Rule::Nearest | Rule::Farthest => {
                Waiting { score: score.min(self.distances.get(self.tour[index + 1], city)), ..waiting }
            }
            Rule::Cheapest => {
                let (_, mut place) = self.cheapest_of(city, index..index + 2);
                if (score, after) < (place.price, place.edge[0]) {
                    if after != self.tour[index] {
                        return waiting;
                    }
                    place = self.cheapest_of(city, 0..self.tour.len()).1;
                }
                Waiting { city, score: place.price, after: place.edge[0] }
            }
        }
    }

    /// The index in `waiting` of an edge's new city, and the cheaper of the two places that have the edge.
    fn insertion_by(&self, edge: [usize; 2]) -> Option<(usize, (usize, TourPlace))> {
        let chosen = self.waiting.iter().position(|waiting| edge.contains(&waiting.city))?;
        let index = self.tour.iter().position(|city| edge.contains(city))?;
        let before = index.checked_sub(1).unwrap_or(self.tour.len() - 1);
        Some((chosen, self.cheapest_of(self.waiting[chosen].city, [before, index].into_iter())))
    }

    fn fact(&self, chosen: usize, place: TourPlace) -> TourConstructionFact {
        let Waiting { city, score, .. } = self.waiting[chosen];
        let places = (0..self.tour.len()).map(|index| self.place(city, index));
        let others: Vec<_> = places.filter(|other| other.edge != place.edge).collect();
        let ranking = order::rising(&others.iter().map(|other| other.price).collect::<Vec<_>>());
        let rival = (self.waiting.len() > 1).then(|| self.waiting[self.choose(Some(chosen))]);
        TourConstructionFact::CityInserted {
            city,
            rule: RULE_NAMES[self.rule as usize],
            score,
            rival: rival.map(|rival| (rival.city, rival.score)),
            place,
            others: ranking.into_iter().take(SHOWN_PLACES).map(|index| others[index]).collect(),
            waiting: self.waiting.len() - 1,
        }
    }
}

impl Solver for Insertion {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let preferred = self.preferred.take().and_then(|edge| self.insertion_by(edge));
        let chosen = preferred.map_or_else(|| self.choose(None), |(chosen, _)| chosen);
        let Some(&Waiting { city, .. }) = self.waiting.get(chosen) else { return Progress::Done };
        let (index, place) =
            preferred.map_or_else(|| self.cheapest_of(city, 0..self.tour.len()), |(_, place)| place);
        observer.step(|| self.fact(chosen, place));
        self.tour.insert(index + 1, city);
        self.length += place.price;
        self.waiting.remove(chosen);
        self.waiting = self.waiting.iter().map(|&waiting| self.rescored(waiting, index)).collect();
        Progress::until(self.waiting.is_empty())
    }

    fn evaluations(&self) -> u64 {
        self.waiting.is_empty().into()
    }

    fn cost(&self) -> f64 {
        self.length
    }

    fn solution(&self) -> Solution {
        Solution::Tour { tour: self.tour.clone() }
    }

    fn scene(&self) -> Scene {
        Scene { in_turns: true, ..Scene::of(self.solution()) }
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = Some(edge);
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let (chosen, (_, place)) = self.insertion_by(edge)?;
        Some(self.fact(chosen, place).into())
    }
}
