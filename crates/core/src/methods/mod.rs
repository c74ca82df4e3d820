//! Constructions, searches and their operators. Each is handed what it works on, and knows no problem.

pub mod annealing;
pub mod held_karp;
pub mod master_slave;
pub mod matching;
pub mod route_building;
pub mod route_moves;
pub mod route_search;
pub mod ruin_and_recreate;
pub mod savings;
pub mod set_partitioning;
pub mod tours;
pub mod trees;
pub mod trips;
pub mod tuning;
