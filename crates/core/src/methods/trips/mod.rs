//! Routes whose stops have amounts and times: what split deliveries and time windows share.

mod strings;
mod trip;

pub use strings::Strings;
pub use trip::{Roads, Trip, Visit, length_of};
