//! The command line, as a user runs it.

mod solving;
mod studies;
mod terminal;
