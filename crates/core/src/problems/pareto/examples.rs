//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "curved-front",
        name: "Curved front",
        problem: "pareto",
        summary: "10 points on Schaffer's problem, as in the paper",
        settings: "",
    },
    Example {
        id: "straight-front",
        name: "Straight front",
        problem: "pareto",
        summary: "4 points, whose best places can be worked out by hand",
        settings: "alpha=0.5 points=4 variables=2",
    },
    Example {
        id: "broken-front",
        name: "Broken front",
        problem: "pareto",
        summary: "ZDT3: 20 points to share among five pieces",
        settings: "function=zdt3",
    },
    Example {
        id: "false-fronts",
        name: "False fronts",
        problem: "pareto",
        summary: "ZDT4 in 3 variables: traps for the gradient",
        settings: "function=zdt4 variables=3",
    },
];
