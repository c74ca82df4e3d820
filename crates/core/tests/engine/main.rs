//! The engine, through its public interface.

mod benchmarks;
mod catalogue;
mod checkers;
mod constructions;
mod data;
mod formats;
mod links;
mod naive;
mod naive_trees;
mod runs;
mod searches;
mod support;
mod trees;
