//! What each column of a table holds: by its header, by the flag `columns`, or by its content.

use super::{cells::Row, headers::named, numbers::is_number};
use crate::error::{Error, Result, quoted};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    Label,
    X,
    Y,
    Latitude,
    Longitude,
    Demand,
    Capacity,
    /// Says "depot", "customer" or "vehicle".
    Type,
    /// Is true in the depot's row.
    Depot,
    Ignore,
    /// The earliest and the latest start of service, and how long it takes.
    Ready,
    Due,
    Service,
    /// The two ends of an edge, and its length.
    From,
    To,
    Distance,
}

impl Role {
    /// As the flag `columns` spells it.
    pub(crate) fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// The value of the flag `columns` that gives these roles.
pub fn flag_for(roles: impl IntoIterator<Item = Role>) -> String {
    roles.into_iter().map(Role::name).collect::<Vec<_>>().join(",")
}

pub fn has_edges(roles: &[Role]) -> bool {
    [Role::From, Role::To, Role::Distance].iter().all(|role| roles.contains(role))
}

pub fn has_places(roles: &[Role]) -> bool {
    [[Role::X, Role::Y], [Role::Latitude, Role::Longitude]]
        .iter()
        .any(|pair| pair.iter().all(|role| roles.contains(role)))
}

/// `label,x,y,-,demand`
pub fn by_flag(flag: &str) -> Result<Vec<Role>> {
    let remedy = "Name each column as label, x, y, latitude, longitude, demand, capacity, ready, due, service, type, depot or ignore, such as label,x,y,demand. A list of edges has from, to and distance.";
    let role = |name: &str| match name.trim() {
        "" | "-" | "ignore" => Ok(Role::Ignore),
        "from" => Ok(Role::From),
        "to" => Ok(Role::To),
        "distance" => Ok(Role::Distance),
        name => named(name)
            .map(|(role, _)| role)
            .ok_or_else(|| Error::new(format!("There is no column {}.", quoted(name)), remedy)),
    };
    let roles = flag.split(',').map(role).collect::<Result<Vec<_>>>()?;
    if has_places(&roles) || has_edges(&roles) {
        Ok(roles)
    } else {
        Err(question("The columns have no x and y, nor latitude and longitude."))
    }
}

pub fn question(cause: &str) -> Error {
    let choices = [
        "label,x,y,demand",
        "x,y,demand",
        "label,demand,x,y",
        "label,x,y",
        "label,latitude,longitude,demand",
    ];
    Error::new(cause, "Say what the columns are, such as label,x,y,demand.")
        .asking("columns", choices.map(String::from).into())
}

/// Whether a column counts up by one from 0 or 1.
pub fn counts_up(rows: &[Row], column: usize) -> bool {
    (0..=1).any(|first| {
        rows.iter().zip(first..).all(|(row, id): (_, usize)| row.cell(column).parse() == Ok(id as f64))
    })
}

pub fn is_text(rows: &[Row], column: usize) -> bool {
    2 * rows.iter().filter(|row| !row.cell(column).is_empty() && !is_number(row.cell(column))).count()
        > rows.len()
}

pub fn is_empty(rows: &[Row], column: usize) -> bool {
    rows.iter().all(|row| row.cell(column).is_empty())
}

/// Labels if there is text or a count, then x and y, then any demand. More columns than that are asked about.
pub fn by_content(rows: &[Row]) -> Option<Vec<Role>> {
    let width = rows.iter().map(|row| row.cells.len()).max()?;
    let is_text = |column| is_text(rows, column);
    let mut roles: Vec<_> = (0..width)
        .map(|column| (is_text(column) || is_empty(rows, column)).then_some(Role::Ignore))
        .collect();
    let numeric = roles.iter().filter(|role| role.is_none()).count();
    let is_unique =
        || rows.iter().map(|row| row.cell(0)).collect::<std::collections::BTreeSet<_>>().len() == rows.len();
    if roles[0].is_none() && numeric > 2 && (counts_up(rows, 0) || (numeric == 4 && is_unique())) {
        roles[0] = Some(Role::Ignore);
    }
    let label =
        (0..width).find(|&column| is_text(column)).or(roles[0].filter(|_| !is_empty(rows, 0)).map(|_| 0));
    label.into_iter().for_each(|column| roles[column] = Some(Role::Label));
    let mut numbers = [Role::X, Role::Y, Role::Demand].into_iter();
    roles
        .into_iter()
        .map(|role| role.or_else(|| numbers.next()))
        .collect::<Option<Vec<_>>>()
        .filter(|roles| has_places(roles))
}
