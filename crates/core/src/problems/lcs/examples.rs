//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[Example {
    id: "three-genes",
    name: "Three genes",
    problem: "lcs",
    summary: "3 strings of 18 letters, few enough to do by hand",
    settings: "strings=3 length=18 seed=2",
}];
