//! The engine, through its public interface.

mod benchmarks;
mod checkers;
mod constructions;
mod data;
mod formats;
mod links;
mod naive;
mod runs;
mod searches;
mod support;
