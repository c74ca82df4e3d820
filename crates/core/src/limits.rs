//! What the engine accepts. Input is held against these before anything is allocated for it.

pub const FILE_BYTES: usize = 64 << 20;
/// Of most problems and solvers.
pub const NODES: usize = 20_000;
/// Of the problems and solvers that get by on each node's nearest neighbours.
pub const LARGE_NODES: usize = 100_000;
pub const MATRIX_NODES: usize = 3_000;
/// Of a problem on a street graph.
pub const STREET_NODES: usize = 2_000;
/// What the instances in one link may inflate to.
pub const LINK_BYTES: usize = 16 << 20;
/// Coordinates, distances, demands and costs stay below this, so that no sum overflows.
pub const MAGNITUDE: f64 = 1e12;
/// The largest whole number that JavaScript holds exactly; seeds, steps and budgets stay below it.
pub const WHOLE_NUMBER: u64 = (1 << 53) - 1;
/// Instances in an analysis set, beyond the first.
pub const COMPANIONS: usize = 99;
pub const FORMULA_CHARS: usize = 1_000;
/// The code of a heuristic in a link.
pub const CODE_BYTES: usize = 1 << 20;
/// Brackets, calls, signs and powers within each other.
pub const FORMULA_DEPTH: usize = 40;
/// Runs in an experiment, and those of one solver on one instance.
pub const RUNS: usize = 200_000;
pub const SEEDS: usize = 1_000;
/// Cells of a table, or values of a list or of JSON.
pub const CELLS: usize = 12_000_000;
/// One line of a table.
pub const ROW_BYTES: usize = 1 << 20;
/// Items of one list.
pub const LIST_ITEMS: usize = 1_000_000;
/// Lists, records or XML elements within each other.
pub const NESTING: usize = 64;
