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
}

impl Metric {
    pub(crate) fn rounded(self, from: [f64; 2], to: [f64; 2], rounding: Rounding) -> f64 {
        let (dx, dy) = ((from[0] - to[0]).abs(), (from[1] - to[1]).abs());
        match self {
            Self::Euclidean => rounding.apply((dx * dx + dy * dy).sqrt()),
            Self::Manhattan => rounding.apply(dx + dy),
            Self::Maximum => rounding.apply(dx.max(dy)),
            Self::Att => rounding.apply(((dx * dx + dy * dy) / 10.0).sqrt()),
            // TSPLIB adds one even to a whole number of kilometres.
            Self::Geo if rounding == Rounding::Ceil => geo_kilometres(from, to).floor() + 1.0,
            Self::Geo => rounding.apply(geo_kilometres(from, to)),
        }
    }

    /// The point on a map with north up.
    pub(crate) fn project(self, point: [f64; 2]) -> [f64; 2] {
        if self == Self::Geo { [geo_degrees(point[1]), geo_degrees(point[0])] } else { point }
    }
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
    pub(crate) fn apply(self, distance: f64) -> f64 {
        match self {
            Self::Exact => distance,
            Self::Nint => (distance + 0.5).floor(),
            Self::Ceil => distance.ceil(),
        }
    }
}

impl fmt::Display for Rounding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Exact => "exact",
            Self::Nint => "nint",
            Self::Ceil => "ceil",
        })
    }
}

impl FromStr for Rounding {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        [Self::Exact, Self::Nint, Self::Ceil]
            .into_iter()
            .find(|rounding| rounding.to_string().eq_ignore_ascii_case(text))
            .ok_or_else(|| {
                Error::new(format!("There is no rounding {}.", quoted(text)), "Choose exact, nint or ceil.")
            })
    }
}
