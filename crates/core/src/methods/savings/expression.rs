//! A savings formula that a user has typed. It is arithmetic and nothing else.

use crate::{
    error::Result,
    formula::{self, Term, Vocabulary},
    model::{
        Param, Settings,
        facts::{Formula, Vector},
    },
};
use std::sync::Arc;

pub const FORMULA: Param = Param::text("formula", "Your own formula", "")
    .help(
        "Replaces the saving, as in d0i + d0j - lambda * dij. i is the side farther from the depot. Names: d0i and d0j \
         (to the depot, or the gates), dij, qi and qj (demands), li and lj (loads), qmean, Q (capacity), and the three \
         parameters by name or as a, b, c. Functions: abs, sqrt, ln, exp, min, max; ^ is a power.",
    )
    .advanced();

/// The spellings of each quantity, in the order of [`Quantities::values`].
const NAMES: [&[&str]; 12] = [
    &["d0i", "di", "gi"],
    &["d0j", "dj", "gj"],
    &["dij"],
    &["qi"],
    &["qj"],
    &["li"],
    &["lj"],
    &["qmean"],
    &["Q"],
    &["a", "lambda", "λ", "alpha", "α"],
    &["b", "mu", "μ", "beta", "β"],
    &["c", "nu", "ν", "gamma", "γ"],
];
const LOADS: [usize; 2] = [5, 6];
/// What stands in for a result that is infinite or, as its negative, no number.
const HUGE: f64 = 1e100;

/// The side farther from the depot comes first.
pub struct Quantities {
    pub to_depot: [f64; 2],
    pub edge: f64,
    pub demands: [f64; 2],
    pub loads: [f64; 2],
    pub mean_demand: f64,
    pub capacity: f64,
    pub weights: Vector,
}

impl Quantities {
    fn values(&self) -> [f64; 12] {
        let Self {
            to_depot: [di, dj],
            edge,
            demands: [qi, qj],
            loads: [li, lj],
            mean_demand,
            capacity,
            weights: [a, b, c],
        } = *self;
        [di, dj, edge, qi, qj, li, lj, mean_demand, capacity, a, b, c]
    }
}

#[derive(Debug)]
pub struct Expression {
    text: String,
    term: Term,
    /// Each name as it was written, and which quantity it is.
    names: Vec<(String, usize)>,
}

impl Expression {
    /// The parameter `formula`, unless it is empty.
    pub fn of(settings: &Settings) -> Result<Option<Arc<Self>>> {
        let text = settings.text(FORMULA.key);
        (!text.trim().is_empty()).then(|| Self::parse(text).map(Arc::new)).transpose()
    }

    fn parse(text: String) -> Result<Self> {
        let vocabulary = Vocabulary {
            quantity: &|name| NAMES.iter().position(|spellings| spellings.contains(&name)),
            constants: &[],
            functions: &[],
            listed: &NAMES.map(|spellings| spellings[0]).join(", "),
            product: "2 * dij",
        };
        let (term, names) = formula::parse(&text, &vocabulary)?;
        Ok(Self { text, term, names })
    }

    pub fn uses_loads(&self) -> bool {
        self.names.iter().any(|(_, index)| LOADS.contains(index))
    }

    /// Always a finite number. What is undefined, such as 0 / 0, goes to the end of the list.
    pub fn value(&self, quantities: &Quantities) -> f64 {
        let value = self.term.value(&quantities.values());
        if value.is_nan() { -HUGE } else { value.clamp(-HUGE, HUGE) + 0.0 }
    }

    pub fn shown(&self, quantities: &Quantities) -> Formula {
        let values = quantities.values();
        Formula::Custom {
            text: self.text.clone(),
            values: self.names.iter().map(|(name, index)| (name.clone(), values[*index])).collect(),
        }
    }
}

/// The parameters with the formula after them. `M` is one more than `N`.
pub const fn and_formula<const N: usize, const M: usize>(params: [Param; N]) -> [Param; M] {
    let mut all = [FORMULA; M];
    all.split_at_mut(N).0.copy_from_slice(&params);
    all
}
