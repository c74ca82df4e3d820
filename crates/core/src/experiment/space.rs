//! The settings that a tuning may choose from.

use super::Tuning;
use crate::{
    error::{Error, Result, quoted},
    model::{Domain, Params, SolverSpec, Value},
    random::Random,
};

const DRAWS_A_LEVEL: usize = 20;

enum Axis {
    Range { low: f64, high: f64, is_whole: bool },
    Options(Vec<Value>),
}

pub(super) struct Space(Vec<(&'static str, Axis)>);

impl Space {
    pub fn of(tuning: &Tuning, solver: &SolverSpec) -> Result<Self> {
        let axis = |(key, range): (&String, &Option<[f64; 2]>)| {
            let within = |min: f64, max: f64, is_whole: bool| match range.unwrap_or([min, max]) {
                [low, high]
                    if min <= low
                        && low <= high
                        && high <= max
                        && (!is_whole || low.fract() + high.fract() == 0.0) =>
                {
                    Ok(Axis::Range { low, high, is_whole })
                }
                [low, high] => Err(Error::new(
                    format!("{key} cannot vary from {low} to {high}."),
                    format!("Give a rising range of values that it takes, from {min} to {max}."),
                )),
            };
            let param =
                solver.params.iter().find(|param| param.key == key).map(|param| (param.key, param.domain));
            Ok(match param {
                Some((key, Domain::Number { min, max, .. })) => (key, within(min, max, false)?),
                Some((key, Domain::Integer { min, max, .. })) => (key, within(min.into(), max.into(), true)?),
                Some((key, Domain::Choice { options, .. })) => {
                    (key, Axis::Options(options.iter().map(|&option| option.into()).collect()))
                }
                Some((key, Domain::Switch { .. })) => (key, Axis::Options(vec![false.into(), true.into()])),
                _ => {
                    return Err(Error::new(
                        format!("{} has no parameter {} that can be tuned.", solver.id, quoted(key)),
                        "Choose a number, a choice or a switch.",
                    ));
                }
            })
        };
        if tuning.vary.is_empty() {
            return Err(Error::new(
                "The tuning varies nothing.",
                "Choose at least one of the solver's parameters.",
            ));
        }
        Ok(Self(tuning.vary.iter().map(axis).collect::<Result<_>>()?))
    }

    pub fn dimensions(&self) -> usize {
        self.0.len()
    }

    fn point(&self, mut value: impl FnMut(usize, &str, &Axis) -> Value) -> Params {
        self.0
            .iter()
            .enumerate()
            .map(|(index, (key, axis))| ((*key).to_owned(), value(index, key, axis)))
            .collect()
    }

    pub fn uniform(&self, random: &mut Random) -> Params {
        self.point(|_, _, axis| axis.at(random.unit()))
    }

    /// Normal around a parent, with this share of half the range as its deviation. The paper has no choices: here one is
    /// drawn anew with that share as its chance.
    pub fn near(&self, parent: &Params, spread: f64, random: &mut Random) -> Params {
        self.point(|_, key, axis| match (axis, &parent[key]) {
            (Axis::Range { low, high, .. }, Value::Number(centre)) => {
                axis.clamped(centre + spread * (high - low) / 2.0 * random.normal())
            }
            _ if random.chance(spread) => axis.at(random.unit()),
            (_, own) => own.clone(),
        })
    }

    /// How many values each axis has in the finest grid with at most so many points.
    fn levels(&self, most: usize) -> Vec<usize> {
        let mut levels = vec![1; self.0.len()];
        for _ in 1..most {
            for (index, (_, axis)) in self.0.iter().enumerate() {
                let size: usize = levels.iter().product();
                levels[index] += usize::from(
                    levels[index] < axis.values() && size / levels[index] * (levels[index] + 1) <= most,
                );
            }
        }
        levels
    }

    /// Every combination of the values that `choose` gives, which is told how many it may give.
    fn grid(&self, most: usize, mut choose: impl FnMut(&Axis, usize) -> Vec<Value>) -> Vec<Params> {
        let levels: Vec<_> =
            self.0.iter().zip(self.levels(most)).map(|((_, axis), count)| choose(axis, count)).collect();
        let point = |mut number: usize| {
            self.point(|index, _, _| {
                let level = number % levels[index].len();
                number /= levels[index].len();
                levels[index][level].clone()
            })
        };
        (0..levels.iter().map(Vec::len).product()).map(point).collect()
    }

    /// The finest evenly spaced grid with at most so many points.
    pub fn factorial(&self, most: usize) -> Vec<Params> {
        self.grid(most, Axis::evenly)
    }

    /// A grid of the same shape, with each axis's values drawn at random: the paper's FFD_R.
    pub fn random_factorial(&self, most: usize, random: &mut Random) -> Vec<Params> {
        self.grid(most, |axis, count| axis.drawn(count, random))
    }
}

impl Axis {
    fn values(&self) -> usize {
        match self {
            Self::Range { low, high, is_whole } if *is_whole || low == high => {
                (high - low + 1.0).min(1e6) as usize
            }
            Self::Range { .. } => usize::MAX,
            Self::Options(options) => options.len(),
        }
    }

    fn evenly(&self, count: usize) -> Vec<Value> {
        (0..count).map(|level| self.at((level as f64 + 0.5) / count as f64)).collect()
    }

    /// Distinct values. A narrow range may not have so many.
    fn drawn(&self, count: usize, random: &mut Random) -> Vec<Value> {
        if count == self.values() {
            return self.evenly(count);
        }
        let mut values = Vec::new();
        for _ in 0..DRAWS_A_LEVEL * count {
            let value = self.at(random.unit());
            if !values.contains(&value) {
                values.push(value);
            }
            if values.len() == count {
                break;
            }
        }
        values
    }

    /// The value at this share of the axis, which is below 1.
    fn at(&self, share: f64) -> Value {
        match self {
            Self::Range { low, high, is_whole: true } => {
                self.clamped((low + share * (high - low + 1.0)).floor())
            }
            Self::Range { low, high, .. } => self.clamped(low + share * (high - low)),
            Self::Options(options) => options[(share * options.len() as f64) as usize].clone(),
        }
    }

    /// With three decimals, so that it can be written down.
    fn clamped(&self, value: f64) -> Value {
        let &Self::Range { low, high, is_whole } = self else { return self.at(0.0) };
        let scale = if is_whole { 1.0 } else { 1e3 };
        (((value * scale).round() / scale).clamp(low, high) + 0.0).into()
    }
}
