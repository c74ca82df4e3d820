//! Declared parameters of solvers and generators, and the checking of values against them.

use crate::error::{Error, Result, quoted};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, fmt};

/// Values by parameter key. A number or a switch may also be given as text.
pub type Params = BTreeMap<String, Value>;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a parameter must be a number, a text, true or false")]
pub enum Value {
    Switch(bool),
    Number(f64),
    Text(String),
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Value {
    fn from(on: bool) -> Self {
        Self::Switch(on)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Switch(on) => on.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[non_exhaustive]
pub struct Param {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub domain: Domain,
    /// The page folds it away.
    pub advanced: bool,
    /// For a choice: plain words for those of its options that are the literature's abbreviations, as option and words.
    pub wording: &'static [[&'static str; 2]],
    /// Another parameter, and the value of it under which this one has no effect.
    #[serde(rename = "idleUnder", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub idle_under: Option<[&'static str; 2]>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Domain {
    /// `step` is the slider's; any value in the range is accepted.
    Number {
        default: f64,
        min: f64,
        max: f64,
        step: f64,
    },
    Integer {
        default: u32,
        min: u32,
        max: u32,
    },
    Choice {
        default: &'static str,
        options: &'static [&'static str],
    },
    Switch {
        default: bool,
    },
    Text {
        default: &'static str,
    },
}

impl Param {
    const fn new(key: &'static str, label: &'static str, domain: Domain) -> Self {
        Self { key, label, help: "", domain, advanced: false, wording: &[], idle_under: None }
    }

    pub(crate) const fn number(
        key: &'static str,
        label: &'static str,
        default: f64,
        range: [f64; 2],
        step: f64,
    ) -> Self {
        Self::new(key, label, Domain::Number { default, min: range[0], max: range[1], step })
    }

    pub(crate) const fn integer(
        key: &'static str,
        label: &'static str,
        default: u32,
        range: [u32; 2],
    ) -> Self {
        Self::new(key, label, Domain::Integer { default, min: range[0], max: range[1] })
    }

    pub(crate) const fn choice(
        key: &'static str,
        label: &'static str,
        default: &'static str,
        options: &'static [&'static str],
    ) -> Self {
        Self::new(key, label, Domain::Choice { default, options })
    }

    pub(crate) const fn switch(key: &'static str, label: &'static str, default: bool) -> Self {
        Self::new(key, label, Domain::Switch { default })
    }

    pub(crate) const fn text(key: &'static str, label: &'static str, default: &'static str) -> Self {
        Self::new(key, label, Domain::Text { default })
    }

    pub(crate) const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub(crate) const fn wording(self, wording: &'static [[&'static str; 2]]) -> Self {
        Self { wording, ..self }
    }

    pub(crate) const fn idle_under(self, key: &'static str, value: &'static str) -> Self {
        Self { idle_under: Some([key, value]), ..self }
    }

    pub(crate) const fn advanced(self) -> Self {
        Self { advanced: true, ..self }
    }

    pub fn default_value(&self) -> Value {
        match self.domain {
            Domain::Number { default, .. } => default.into(),
            Domain::Integer { default, .. } => f64::from(default).into(),
            Domain::Choice { default, .. } | Domain::Text { default } => default.into(),
            Domain::Switch { default } => default.into(),
        }
    }

    /// The accepted values, in words.
    pub fn accepts(&self) -> String {
        match self.domain {
            Domain::Number { min, max, .. } => format!("a number from {min} to {max}"),
            Domain::Integer { min, max, .. } => format!("a whole number from {min} to {max}"),
            Domain::Choice { options, .. } => format!("one of {}", options.join(", ")),
            Domain::Switch { .. } => "true or false".to_owned(),
            Domain::Text { .. } => "text".to_owned(),
        }
    }

    fn admit(&self, value: &Value) -> Result<Value> {
        let text = value.to_string();
        let number = |min: f64, max: f64| text.trim().parse::<f64>().ok().filter(|n| (min..=max).contains(n));
        let admitted = match self.domain {
            Domain::Number { min, max, .. } => number(min, max).map(|n| Value::from(n + 0.0)),
            Domain::Integer { min, max, .. } => {
                number(min.into(), max.into()).filter(|n| n.fract() == 0.0).map(Value::from)
            }
            Domain::Choice { options, .. } => options
                .iter()
                .find(|option| option.eq_ignore_ascii_case(text.trim()))
                .map(|&option| option.into()),
            Domain::Switch { .. } => match text.trim().to_ascii_lowercase().as_str() {
                "true" | "yes" | "on" | "1" => Some(true.into()),
                "false" | "no" | "off" | "0" => Some(false.into()),
                _ => None,
            },
            Domain::Text { .. } => Some(text.as_str().into()),
        };
        admitted.ok_or_else(|| {
            Error::new(
                format!("{} cannot be {}.", self.key, quoted(&text)),
                format!("Give {}.", self.accepts()),
            )
        })
    }
}

/// Checked values. What was not given has its default.
#[derive(Debug, Clone)]
pub(crate) struct Settings {
    declared: &'static [Param],
    /// Only the values that differ from their default.
    pub changed: Params,
}

impl Settings {
    pub fn check(owner: &str, declared: &'static [Param], given: &Params) -> Result<Self> {
        let mut changed = Params::new();
        for (key, value) in given {
            let param = declared.iter().find(|param| param.key == key).ok_or_else(|| {
                let keys: Vec<_> = declared.iter().map(|param| param.key).collect();
                let remedy = if keys.is_empty() {
                    "It takes none.".to_owned()
                } else {
                    format!("It takes {}.", keys.join(", "))
                };
                Error::new(format!("{owner} has no parameter {}.", quoted(key)), remedy)
            })?;
            let value = param.admit(value)?;
            if value != param.default_value() {
                changed.insert(key.clone(), value);
            }
        }
        Ok(Self { declared, changed })
    }

    /// A sentence for each value that was changed in vain.
    pub fn warnings(&self) -> Vec<String> {
        let warning = |param: &Param| {
            let [key, value] = param.idle_under.filter(|[key, value]| self.text(key) == *value)?;
            let own = param.key;
            self.changed.contains_key(own).then(|| {
                format!("{own} has no effect with {key}={value}. Leave it out, or choose another {key}.")
            })
        };
        self.declared.iter().filter_map(warning).collect()
    }

    fn value(&self, key: &str) -> Option<Value> {
        let param = self.declared.iter().find(|param| param.key == key);
        debug_assert!(param.is_some(), "{key} is not declared");
        self.changed.get(key).cloned().or(param.map(Param::default_value))
    }

    pub fn number(&self, key: &str) -> f64 {
        if let Some(Value::Number(number)) = self.value(key) { number } else { 0.0 }
    }

    pub fn count(&self, key: &str) -> usize {
        self.number(key) as usize
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.value(key) == Some(Value::Switch(true))
    }

    pub fn text(&self, key: &str) -> String {
        self.value(key).map(|value| value.to_string()).unwrap_or_default()
    }
}

/// Reads `key=value key=value`.
pub(crate) fn params_of(settings: &str) -> Params {
    let pairs = settings.split(' ').filter_map(|setting| setting.split_once('='));
    pairs.map(|(key, value)| (key.to_owned(), value.into())).collect()
}
