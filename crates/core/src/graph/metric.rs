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

    /// The points on a map with north up.
    pub(crate) fn project(self, x: &[f64], y: &[f64]) -> Vec<[f64; 2]> {
        let points = x.iter().zip(y).map(|(&x, &y)| self.degrees([x, y]));
        match self {
            Self::GreatCircle => {
                let globe = Globe::around(x, y);
                points.map(|point| globe.project(point)).collect()
            }
            _ => points.collect(),
        }
    }

    /// How [`Metric::project`] flattens the globe. None for points in a plane.
    pub(crate) fn globe(self, x: &[f64], y: &[f64]) -> Option<Globe> {
        match self {
            _ if x.is_empty() => None,
            Self::Geo => Some(Globe { meridian: 0.0, narrowing: 1.0 }),
            Self::GreatCircle => Some(Globe::around(x, y)),
            _ => None,
        }
    }

    /// A point on the globe as its longitude and latitude in decimal degrees. One in a plane stays as it is.
    pub(crate) fn degrees(self, [x, y]: [f64; 2]) -> [f64; 2] {
        if self == Self::Geo { [geo_degrees(y), geo_degrees(x)] } else { [x, y] }
    }

    /// The longitude and latitude from which distances are worked out. None for a point in a plane.
    pub(super) fn radians(self, [x, y]: [f64; 2]) -> Option<[f64; 2]> {
        match self {
            Self::Geo => Some([y, x].map(geo_radians)),
            Self::GreatCircle => Some([x, y].map(f64::to_radians)),
            _ => None,
        }
    }
}

/// An equirectangular map: y is the latitude, and x the longitude from `meridian`, times `narrowing`.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Globe {
    pub meridian: f64,
    pub narrowing: f64,
}

impl Globe {
    /// True at the mean latitude, and not cut at the date line.
    fn around(longitudes: &[f64], latitudes: &[f64]) -> Self {
        let sum = |part: fn(f64) -> f64| longitudes.iter().map(|x| part(x.to_radians())).sum::<f64>();
        let mean_latitude = latitudes.iter().sum::<f64>() / latitudes.len() as f64;
        Self {
            meridian: libm::atan2(sum(libm::sin), sum(libm::cos)).to_degrees(),
            narrowing: libm::cos(mean_latitude.to_radians()).max(0.1),
        }
    }

    fn project(self, [longitude, latitude]: [f64; 2]) -> [f64; 2] {
        [self.narrowing * ((longitude - self.meridian + 180.0).rem_euclid(360.0) - 180.0), latitude]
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
fn geo_radians(coordinate: f64) -> f64 {
    3.141592 * geo_degrees(coordinate) / 180.0
}

fn geo_kilometres(from: [f64; 2], to: [f64; 2]) -> f64 {
    let [from, to] = [from, to].map(|point| point.map(geo_radians));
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
