//! A folder for each problem. None knows another, unless it extends it.

pub mod common;

pub mod bdmst;
pub mod cmst;
pub mod confl;
pub mod cvrp;
pub mod flowshop;
pub mod fsm;
pub mod lcs;
pub mod mst;
pub mod ocst;
pub mod pareto;
pub mod pcsn;
pub mod phub;
pub mod qmst;
pub mod rcpsp;
pub mod referees;
pub mod sdvrp;
pub mod sudoku;
pub mod tsp;
pub mod vrptw;
