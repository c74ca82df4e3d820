//! Descent: an exchange is taken only if it lowers the cost.

use super::{Decision, Proposal, Strategy};
use crate::{methods::trees::CostedTree, order::is_better, random::Random};

#[derive(Clone)]
pub struct Descent;

impl Strategy for Descent {
    fn decide(&mut self, current: &CostedTree, proposal: &Proposal, _: &mut Random) -> Decision {
        Decision { is_taken: is_better(current.cost + proposal.change, current.cost), ..Decision::default() }
    }
}
