//! The command line, as a user runs it.

mod marking;
mod solving;
mod studies;
mod terminal;
