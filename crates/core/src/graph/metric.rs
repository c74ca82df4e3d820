//! How coordinates become distances.

use crate::error::{Error, quoted};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

// Fingerprints hash the position of these variants: add new ones at the end.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Metric {
    #[default]
    Euclidean,
    Manhattan,
    Maximum,
    /// TSPLIB's pseudo-Euclidean distance.
    Att,
    /// TSPLIB's kilometres on a sphere: x is latitude and y is longitude, as degrees.minutes.
    Geo,
    /// Kilometres on the globe: x is longitude and y is latitude, in degrees.
    GreatCircle,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Rounding {
    #[default]
    Exact,
    /// floor(d + 0.5)
    Nint,
    Ceil,
    /// Cut off after one decimal, as in the exact results on Solomon's instances.
    Tenths,
}

impl Metric {
    pub(crate) fn rounded(self, from: [f64; 2], to: [f64; 2], rounding: Rounding) -> f64 {
        let (dx, dy) = ((from[0] - to[0]).abs(), (from[1] - to[1]).abs());
        match self {
            Self::Euclidean => rounding.apply((dx * dx + dy * dy).sqrt()),
            Self::Manhattan => rounding.apply(dx + dy),
            Self::Maximum => rounding.apply(dx.max(dy)),
            Self::Att => rounding.apply(((dx * dx + dy * dy) / 10.0).sqrt()),
            Self::GreatCircle => rounding.apply(haversine_kilometres(from, to)),
            // TSPLIB adds one even to a whole number of kilometres.
            Self::Geo if rounding == Rounding::Ceil => geo_kilometres(from, to).floor() + 1.0,
            Self::Geo => rounding.apply(geo_kilometres(from, to)),
        }
    }

    /// The points on a map with north up. On the globe, longitudes are narrowed to be true at the mean
    /// latitude, and are not cut at the date line.
    pub(crate) fn project(self, x: &[f64], y: &[f64]) -> Vec<[f64; 2]> {
        let points = x.iter().zip(y);
        match self {
            Self::Geo => points.map(|(&x, &y)| [geo_degrees(y), geo_degrees(x)]).collect(),
            Self::GreatCircle => {
                let [east, north] =
                    [libm::sin, libm::cos].map(|part| x.iter().map(|x| part(x.to_radians())).sum::<f64>());
                let middle = libm::atan2(east, north).to_degrees();
                let narrowing = libm::cos((y.iter().sum::<f64>() / y.len() as f64).to_radians()).max(0.1);
                points
                    .map(|(&x, &y)| [narrowing * ((x - middle + 180.0).rem_euclid(360.0) - 180.0), y])
                    .collect()
            }
            _ => points.map(|(&x, &y)| [x, y]).collect(),
        }
    }
}

/// On a sphere with the Earth's mean radius.
fn haversine_kilometres(from: [f64; 2], to: [f64; 2]) -> f64 {
    let half_sine = |axis: usize| libm::sin((from[axis] - to[axis]).abs().to_radians() / 2.0);
    let parallels = libm::cos(from[1].to_radians()) * libm::cos(to[1].to_radians());
    let squared = half_sine(1) * half_sine(1) + parallels * half_sine(0) * half_sine(0);
    2.0 * 6371.0 * libm::asin(squared.clamp(0.0, 1.0).sqrt())
}

fn geo_degrees(coordinate: f64) -> f64 {
    coordinate.trunc() + 5.0 * coordinate.fract() / 3.0
}

#[expect(clippy::approx_constant, reason = "the published tour lengths depend on this value of pi")]
fn geo_kilometres(from: [f64; 2], to: [f64; 2]) -> f64 {
    let [from, to] =
        [from, to].map(|point| point.map(|coordinate| 3.141592 * geo_degrees(coordinate) / 180.0));
    let across = libm::cos(from[1] - to[1]);
    let cosine =
        0.5 * ((1.0 + across) * libm::cos(from[0] - to[0]) - (1.0 - across) * libm::cos(from[0] + to[0]));
    6378.388 * libm::acos(cosine.clamp(-1.0, 1.0))
}

impl Rounding {
    /// The rounded Euclidean distance.
    #[inline(always)]
    pub(super) fn straight(self, from: [f64; 2], to: [f64; 2]) -> f64 {
        let (dx, dy) = (from[0] - to[0], from[1] - to[1]);
        let distance = (dx * dx + dy * dy).sqrt();
        match self {
            // Plain x86-64 has no instruction for `floor`.
            Self::Nint if cfg!(target_arch = "x86_64") => (distance + 0.5) as i64 as f64,
            _ => self.apply(distance),
        }
    }

    #[inline]
    pub(crate) fn apply(self, distance: f64) -> f64 {
        match self {
            Self::Exact => distance,
            Self::Nint => (distance + 0.5).floor(),
            Self::Ceil => distance.ceil(),
            Self::Tenths => (10.0 * distance + 1e-9).floor() / 10.0,
        }
    }
}

impl fmt::Display for Rounding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Exact => "exact",
            Self::Nint => "nint",
            Self::Ceil => "ceil",
            Self::Tenths => "tenths",
        })
    }
}

impl FromStr for Rounding {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        [Self::Exact, Self::Nint, Self::Ceil, Self::Tenths]
            .into_iter()
            .find(|rounding| rounding.to_string().eq_ignore_ascii_case(text))
            .ok_or_else(|| {
                Error::new(
                    format!("There is no rounding {}.", quoted(text)),
                    "Choose exact, nint, ceil or tenths.",
                )
            })
    }
}
