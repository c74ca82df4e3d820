//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "five-species",
        name: "Five species",
        problem: "lcs",
        summary: "5 descendants of one gene, each with other bases lost",
        settings: "length=44 loss=0.2",
    },
    Example {
        id: "three-strings",
        name: "Three strings",
        problem: "lcs",
        summary: "The paper's 3 strings of 9 letters, to do by hand",
        settings: "words=acbcadbbd,cabdacdcd,babcddaab",
    },
    Example {
        id: "strangers",
        name: "Strangers",
        problem: "lcs",
        summary: "6 unrelated strings: what chance alone has in common",
        settings: "strings=6 length=70 related=false loss=0",
    },
    Example {
        id: "ten-scribes",
        name: "Ten scribes",
        problem: "lcs",
        summary: "10 copies of 400 letters, each with a tenth left out",
        settings: "strings=10 length=400 letters=24",
    },
];
