//! String removal: consecutive customers leave a route. Half the time the string is split, and a stretch within it stays.

use crate::random::Random;
use std::ops::Range;

/// The places that go, before and after the stretch that stays.
pub struct StringRemoval([Range<usize>; 2]);

impl StringRemoval {
    /// So many of a route's `size` stops, from a span that has `place` in it.
    #[inline]
    pub fn draw(size: usize, place: usize, count: usize, random: &mut Random) -> Self {
        let mut kept = usize::from(1 < count && count < size && random.chance(0.5));
        while kept > 0 && count + kept < size && random.chance(0.99) {
            kept += 1;
        }
        let span = count + kept;
        let earliest = (place + 1).saturating_sub(span);
        let first = earliest + random.below(place.min(size - span) - earliest + 1);
        let gap = first + 1 + random.below(count - 1);
        Self([first..gap, gap + kept..first + span])
    }

    #[inline]
    pub fn apply(self, stops: &mut Vec<usize>, removed: &mut Vec<usize>) {
        let [earlier, later] = self.0;
        removed.extend(stops.drain(later));
        removed.extend(stops.drain(earlier));
    }
}
