//! The engine, through its public interface.

mod benchmarks;
mod best;
mod catalogue;
mod checkers;
mod constructions;
mod corpus;
mod data;
mod experiments;
mod floors;
mod formats;
mod inside;
mod inside_trees;
mod learning;
mod links;
mod minimum_trees;
mod mutation;
mod naive;
mod naive_trees;
mod networks;
mod routes;
mod runs;
mod searches;
mod statistics;
mod support;
mod tables;
mod trees;
