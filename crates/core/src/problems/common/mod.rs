//! What several problems share: parts of their checkers, generators, drawings and printed solutions.

pub mod checking;
