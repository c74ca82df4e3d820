//! How long travel takes, and how the user writes a time.

use super::Document;
use crate::{
    error::{Error, Result, brief, quoted},
    limits,
};
use serde::{Deserialize, Serialize};

/// By default, times are plain numbers and travel takes as long as its distance.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Timing {
    /// Of windows, service times and travel times, if it is known. A speed takes an unknown one for hours.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<TimeUnit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clock: Option<ClockNotation>,
    /// Distance an hour.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed: Option<f64>,
    /// The travel time from each node to each node, in full rows. It goes before the speed.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub matrix: Vec<Vec<f64>>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TimeUnit {
    Hours,
    Minutes,
    Seconds,
}

impl TimeUnit {
    pub(crate) fn in_an_hour(self) -> f64 {
        match self {
            Self::Hours => 1.0,
            Self::Minutes => 60.0,
            Self::Seconds => 3600.0,
        }
    }
}

/// Times that are written as on a clock, perhaps with a date. They count from midnight of the first day.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ClockNotation {
    /// Such as `HH:mm`, `h:mm AM` or `DD.MM.YYYY HH:mm:ss`. Without a date, 24 hours go on as 25, 26 and so forth.
    pub pattern: String,
    /// In days since 1 January 1970.
    #[serde(default)]
    pub first_day: i32,
}

/// What a pattern is made of, a longer field before a shorter one that it starts with.
const FIELDS: [&str; 10] = ["YYYY", "MM", "DD", "HH", "H", "hh", "h", "mm", "ss", "AM"];
const SEPARATORS: &str = " -./:,TZ";
const DAY: i64 = 86_400;

impl ClockNotation {
    /// The fields and separators. None if the pattern has anything else.
    fn parts(&self) -> Option<Vec<&str>> {
        let (mut rest, mut parts) = (self.pattern.as_str(), Vec::new());
        while !rest.is_empty() {
            let field = FIELDS.into_iter().find(|field| rest.starts_with(field));
            let part = field.or_else(|| rest.get(..1).filter(|sign| SEPARATORS.contains(sign)))?;
            parts.push(part);
            rest = &rest[part.len()..];
        }
        Some(parts)
    }

    /// The seconds that its last digit stands for.
    fn resolution(&self) -> f64 {
        if self.pattern.contains("ss") { 1.0 } else { 60.0 }
    }

    fn show(&self, seconds: i64) -> String {
        let (days, hour) = (seconds / DAY, seconds % DAY / 3600);
        let [year, month, day] = civil_date(i64::from(self.first_day) + days);
        let has_date = self.pattern.contains("DD");
        let running_hour = if has_date { hour } else { seconds / 3600 };
        let dial_hour = (hour + 11) % 12 + 1;
        let part = |part: &str| match part {
            "YYYY" => format!("{year:04}"),
            "MM" => format!("{month:02}"),
            "DD" => format!("{day:02}"),
            "HH" => format!("{running_hour:02}"),
            "H" => running_hour.to_string(),
            "hh" => format!("{dial_hour:02}"),
            "h" => dial_hour.to_string(),
            "mm" => format!("{:02}", seconds / 60 % 60),
            "ss" => format!("{:02}", seconds % 60),
            "AM" => {
                let half = if hour < 12 { "AM" } else { "PM" };
                if has_date || days == 0 { half.to_owned() } else { format!("{half} +{days}") }
            }
            separator => separator.to_owned(),
        };
        self.parts().unwrap_or_default().into_iter().map(part).collect()
    }
}

/// The year, month and day so many days after 1 January 1970. Years are counted from March, so that a leap day is last.
fn civil_date(days: i64) -> [i64; 3] {
    let days = days + 719_468;
    let (era, in_era) = (days.div_euclid(146_097), days.rem_euclid(146_097));
    let year = (in_era - in_era / 1_460 + in_era / 36_524 - in_era / 146_096) / 365;
    let in_year = in_era - (365 * year + year / 4 - year / 100);
    let month = (5 * in_year + 2) / 153;
    [400 * era + year + i64::from(month >= 10), (month + 2) % 12 + 1, in_year - (153 * month + 2) / 5 + 1]
}

impl Timing {
    /// For a reader that has stored clock times as minutes since midnight of the first day.
    pub(crate) fn use_clock(&mut self, pattern: &str, first_day: i32) {
        self.unit = Some(TimeUnit::Minutes);
        self.clock = Some(ClockNotation { pattern: pattern.to_owned(), first_day });
    }

    pub(crate) fn units_an_hour(&self) -> f64 {
        self.unit.map_or(1.0, TimeUnit::in_an_hour)
    }

    /// Whether travel takes another time than its distance.
    pub(crate) fn has_travel_times(&self) -> bool {
        self.speed.is_some() || !self.matrix.is_empty()
    }

    /// A moment in the user's notation, to the nearest of its last digit.
    pub fn show(&self, time: f64) -> String {
        self.on_clock(time, f64::round).unwrap_or_else(|| brief((100.0 * time).round() / 100.0).to_string())
    }

    /// The same, rounded up, so that a late arrival never reads as the moment that it has missed.
    pub(crate) fn show_late(&self, time: f64) -> String {
        let up = |ticks: f64| (ticks - 1e-6).ceil();
        self.on_clock(time, up).unwrap_or_else(|| (up(100.0 * time) / 100.0).to_string())
    }

    fn on_clock(&self, time: f64, round: fn(f64) -> f64) -> Option<String> {
        let clock = self.clock.as_ref().filter(|_| (0.0..limits::MAGNITUDE).contains(&time))?;
        let ticks = round(time * 3600.0 / self.units_an_hour() / clock.resolution());
        Some(clock.show((ticks * clock.resolution()) as i64))
    }

    pub(super) fn validate(&self, nodes: usize) -> Result<()> {
        if let Some(speed) = self.speed.filter(|speed| !(1e-6..=limits::MAGNITUDE).contains(speed)) {
            return Err(Error::new(
                format!("The speed is {speed}."),
                "Give the distance that a vehicle covers in an hour, from 0.000001 to 1e12.",
            ));
        }
        let is_row = |row: &Vec<f64>| {
            row.len() == nodes && row.iter().all(|time| (0.0..=limits::MAGNITUDE).contains(time))
        };
        if !(self.matrix.is_empty() || self.matrix.len() == nodes && self.matrix.iter().all(is_row)) {
            return Err(Error::new(
                "The travel times are malformed.",
                format!("Give {nodes} rows of {nodes} numbers from 0 to {}.", limits::MAGNITUDE),
            ));
        }
        let is_sound = |clock: &ClockNotation| {
            clock.pattern.len() <= 32
                && clock.parts().is_some_and(|parts| parts.contains(&"mm"))
                && clock.first_day.unsigned_abs() < 700_000
        };
        match self.clock.as_ref().filter(|clock| !is_sound(clock)) {
            None => Ok(()),
            Some(clock) => Err(Error::new(
                format!(
                    "The notation of times, {} from day {}, is malformed.",
                    quoted(&clock.pattern),
                    clock.first_day
                ),
                "Give a pattern such as HH:mm or YYYY-MM-DD HH:mm, and a first day counted from 1970.",
            )),
        }
    }
}

impl Document {
    /// How long a leg of a route takes, in the unit of the windows.
    pub(crate) fn travel_time(&self, from: usize, to: usize) -> f64 {
        match (self.timing.matrix.get(from), self.timing.speed) {
            _ if from == to || !self.is_driven([from, to]) => 0.0,
            (Some(row), _) => row[to],
            (None, Some(speed)) => self.distance(from, to) * self.timing.units_an_hour() / speed,
            (None, None) => self.distance(from, to),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_shown_in_its_pattern() {
        // Day 19,782 is 29 February 2024.
        for (pattern, minutes, shown) in [
            ("HH:mm", 485.4, "08:05"),
            ("H:mm", 1_530.0, "25:30"),
            ("HH:mm:ss", 485.5, "08:05:30"),
            ("h:mm AM", 725.0, "12:05 PM"),
            ("h:mm AM", 1_450.0, "12:10 AM +1"),
            ("YYYY-MM-DDTHH:mm", 61.0, "2024-02-29T01:01"),
            ("DD.MM.YYYY HH:mm", 1_439.7, "01.03.2024 00:00"),
            ("MM/DD/YYYY hh:mm AM", 307.0 * 1_440.0 + 780.0, "01/01/2025 01:00 PM"),
        ] {
            let mut timing = Timing::default();
            timing.use_clock(pattern, 19_782);
            assert_eq!((timing.validate(1), timing.show(minutes).as_str()), (Ok(()), shown));
        }
    }
}
