//! The MultiShift move: one of two unrelated activities passes the other in the list, and takes along those between
//! them that a precedence ties to it.

use super::model::Network;

#[derive(Clone, Copy)]
pub struct Shift {
    /// Two places in the list, the lower first.
    pub places: [usize; 2],
    /// Whether the first activity goes behind the second. If not, the second goes ahead of the first.
    pub is_later: bool,
}

impl Shift {
    /// The activity that moves, and the one that it passes.
    pub fn pair(self, list: &[usize]) -> [usize; 2] {
        let [first, second] = self.places.map(|place| list[place]);
        if self.is_later { [first, second] } else { [second, first] }
    }

    pub fn apply(self, network: &Network, list: &[usize], shifted: &mut Vec<usize>) {
        let ([from, to], [mover, _]) = (self.places, self.pair(list));
        let goes_behind = |other: usize| match self.is_later {
            true => other == mover || network.precedes(mover, other),
            false => other != mover && !network.precedes(other, mover),
        };
        shifted.clear();
        shifted.extend(&list[..from]);
        shifted.extend(list[from..=to].iter().filter(|&&other| !goes_behind(other)));
        shifted.extend(list[from..=to].iter().filter(|&&other| goes_behind(other)));
        shifted.extend(&list[to + 1..]);
    }
}
