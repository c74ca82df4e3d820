//! The moves on the subtrees of a capacitated tree. A subtree is a set of terminals, and costs what it takes to span them.

mod ejection_chain;
mod moves;
mod partition;
mod radial_removal;
mod recreate;
mod ruin;
mod subtree;

pub(crate) use moves::SubtreeMoves;

use crate::{graph::Nearest, methods::savings::Network};
use std::sync::Arc;

/// What stays fixed during a search.
struct Context {
    network: Arc<Network>,
    nearest: Nearest,
}
