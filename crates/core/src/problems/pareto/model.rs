//! The two objectives, as functions that can be called.

use super::test_functions::{NAMES, Test};
use crate::{
    error::{Error, Result, quoted},
    formula::{self, Term, Vocabulary},
    limits,
    model::{Instance, Model, subjects::Functions},
};

/// A place in the space of the objectives, or two numbers that go with them.
pub type Pair = [f64; 2];

/// A formula's derivative is a difference over this share of the variable's range, to either side.
const DIFFERENCE: f64 = 1e-6;

pub struct Objectives {
    kind: Kind,
    pub bounds: Vec<Pair>,
    pub points: usize,
    pub reference: Pair,
}

enum Kind {
    Test(Test),
    Formulas([Term; 2]),
}

impl Model for Objectives {
    fn of(instance: &Instance) -> Self {
        Self::new(super::functions(instance.document())).expect("`prepare` has tried it")
    }
}

impl Objectives {
    pub fn new(functions: &Functions) -> Result<Self> {
        let &Functions { variables, points, reference, .. } = functions;
        let remedy = format!("Give one of {}, or two formulas.", NAMES.join(", "));
        let kind = match &functions.objectives[..] {
            [name] => match Test::named(name, functions.alpha.unwrap_or(1.0)) {
                Some(Test::Zdt(_)) if variables < 2 => {
                    return Err(Error::new(format!("{name} has only one variable."), "Give it two or more."));
                }
                Some(test) => Kind::Test(test),
                None => {
                    return Err(Error::new(format!("There is no test problem {}.", quoted(name)), remedy));
                }
            },
            [first, second] => Kind::Formulas([parse(first, variables)?, parse(second, variables)?]),
            all => return Err(Error::new(format!("There are {} objectives.", all.len()), remedy)),
        };
        let bounds = |variable| match kind {
            Kind::Test(test) => test.bounds(variable),
            Kind::Formulas(_) => functions.bounds.unwrap_or([0.0, 1.0]),
        };
        Ok(Self { bounds: (0..variables).map(bounds).collect(), kind, points, reference })
    }

    /// Always finite. Where a formula has no value, the point is as bad as can be.
    pub fn values(&self, x: &[f64]) -> Pair {
        let finite =
            |value: f64| if value.abs() <= limits::MAGNITUDE { value + 0.0 } else { limits::MAGNITUDE };
        match &self.kind {
            Kind::Test(test) => test.values(x),
            Kind::Formulas(terms) => terms.each_ref().map(|term| finite(term.value(x))),
        }
    }

    /// For each variable, the derivatives of both objectives.
    pub fn slopes(&self, x: &[f64]) -> Vec<Pair> {
        if let Kind::Test(test) = self.kind {
            return test.slopes(x);
        }
        let mut moved = x.to_vec();
        let slope = |(variable, &[low, high]): (usize, &Pair)| {
            let ends =
                [-DIFFERENCE, DIFFERENCE].map(|side| (x[variable] + side * (high - low)).clamp(low, high));
            let [below, above] = ends.map(|end| {
                moved[variable] = end;
                self.values(&moved)
            });
            moved[variable] = x[variable];
            [0, 1].map(|objective| (above[objective] - below[objective]) / (ends[1] - ends[0]))
        };
        self.bounds.iter().enumerate().map(slope).collect()
    }
}

/// The place of `x3` among the variables. A plain `x` is the first.
pub fn variable_named(name: &str) -> Option<usize> {
    match name.strip_prefix('x')? {
        "" => Some(0),
        number => number.parse::<usize>().ok()?.checked_sub(1),
    }
}

fn parse(text: &str, variables: usize) -> Result<Term> {
    let vocabulary = Vocabulary {
        quantity: &|name| variable_named(name).filter(|&variable| variable < variables),
        constants: &[("pi", std::f64::consts::PI), ("π", std::f64::consts::PI)],
        functions: &[("sin", libm::sin), ("cos", libm::cos)],
        listed: &if variables == 1 {
            "x, pi, sin, cos".to_owned()
        } else {
            format!("x1 to x{variables}, pi, sin, cos")
        },
        product: "2 * x1",
    };
    formula::parse(text, &vocabulary).map(|(term, _)| term)
}
