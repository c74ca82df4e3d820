//! Which of a customer's places the page shows.

use crate::{
    model::facts::{PlaceChoice, PlaceStanding, PricedPlace},
    order::{self, is_close},
};

const SHOWN_PLACES: usize = 5;

/// The cheapest few. Of those that break a rule, it keeps the cheapest for each rule if that would have won. `bound` is
/// what a place had to beat.
pub fn shown(places: Vec<PricedPlace>, bound: f64) -> PlaceChoice {
    let taken = places.iter().find(|place| place.standing == PlaceStanding::Taken);
    let to_beat = taken.map_or(bound, |place| place.price.min(bound));
    let priced = places.iter().filter(|place| place.standing != PlaceStanding::Full).count();
    let mut shown: Vec<PricedPlace> = Vec::new();
    for index in order::rising(&places.iter().map(|place| place.price).collect::<Vec<_>>()) {
        let mut place = places[index].clone();
        let would_win = place.price < to_beat && !is_close(place.price, to_beat);
        if would_win && place.standing == PlaceStanding::Dearer {
            place.standing = PlaceStanding::Overlooked;
        }
        let is_shown = match place.standing {
            PlaceStanding::Taken => true,
            PlaceStanding::Full | PlaceStanding::Late => {
                would_win && shown.iter().all(|other| other.standing != place.standing)
            }
            _ => shown.len() < SHOWN_PLACES,
        };
        shown.extend(is_shown.then_some(place));
    }
    PlaceChoice { places: shown, priced }
}
