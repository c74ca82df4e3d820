//! What each column of a table holds: by its header, by the flag `columns`, or by its content.

use super::{cells::Row, numbers::is_number};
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
}

/// Without spaces, signs or units. Of two columns with one role, the earlier synonym wins.
const SYNONYMS: [(Role, &str); 12] = [
    (
        Role::X,
        "x xcoord xcoordinate coordx coordinatex xpos posx xposition positionx xc cx easting east xkoordinate abscissa",
    ),
    (
        Role::Y,
        "y ycoord ycoordinate coordy coordinatey ypos posy yposition positiony yc cy northing north ykoordinate ordinate",
    ),
    (Role::Latitude, "latitude lat breite breitengrad latitud"),
    (Role::Longitude, "longitude lon lng long länge längengrad longitud"),
    (
        Role::Demand,
        "demand demands dem q qty quantity load weight volume amount order orders delivery need units bedarf nachfrage menge demanda demande d",
    ),
    (Role::Capacity, "capacity cap vehiclecapacity kapazität capacidad capacité"),
    (Role::Ready, "ready readytime earliest earliesttime windowstart timewindowstart twstart open opens"),
    (Role::Due, "due duedate duetime latest latesttime windowend timewindowend twend close closes deadline"),
    (Role::Service, "service servicetime serviceduration"),
    (Role::Type, "type kind role nodetype category typ"),
    (Role::Depot, "isdepot depot"),
    (
        Role::Label,
        "name label city customer customername location place site stop point node town client store kunde stadt \
         id customerid custno custid customerno nodeid locationid cityid no nr number num index i n",
    ),
];

/// A header without what follows in brackets, and with letters and digits only.
fn key(header: &str) -> String {
    header
        .split(['(', '['])
        .next()
        .unwrap_or_default()
        .chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// A header's role, and how good a name for it that is. A unit may follow, as in `x_km`.
fn named(header: &str) -> Option<(Role, usize)> {
    let find = |key: String| {
        SYNONYMS
            .iter()
            .find_map(|(role, names)| Some((*role, names.split_whitespace().position(|name| name == key)?)))
    };
    let by_first_word = || {
        find(key(header.split([' ', '_', '/']).next()?))
            .filter(|(role, _)| !matches!(role, Role::Label | Role::Depot | Role::Type))
    };
    find(key(header)).or_else(|| by_first_word().map(|(role, rank)| (role, rank + 100)))
}

pub fn is_demand(header: &str) -> bool {
    named(header).is_some_and(|(role, _)| role == Role::Demand) && header.chars().count() > 1
}

pub fn has_places(roles: &[Role]) -> bool {
    [[Role::X, Role::Y], [Role::Latitude, Role::Longitude]]
        .iter()
        .any(|pair| pair.iter().all(|role| roles.contains(role)))
}

/// One header for a bracketed pair stands for two columns.
pub fn widen(header: &mut Vec<String>) {
    let is_pair = |cell: &String| {
        ["coordinates", "coordinate", "coords", "coord", "position", "xy", "location", "point"]
            .contains(&key(cell).as_str())
    };
    if let Some(column) = header.iter().rposition(is_pair).filter(|_| !has_places(&by_header(header))) {
        header.splice(column..=column, ["x".to_owned(), "y".to_owned()]);
    }
}

pub fn by_header(header: &[String]) -> Vec<Role> {
    let names: Vec<_> = header.iter().map(|cell| named(cell)).collect();
    let best = |role| {
        names
            .iter()
            .enumerate()
            .filter_map(|(column, name)| name.filter(|name| name.0 == role).map(|name| (name.1, column)))
            .min()
    };
    let winners = SYNONYMS.map(|(role, _)| best(role).map(|(_, column)| (column, role)));
    (0..header.len())
        .map(|column| {
            winners.iter().flatten().find(|winner| winner.0 == column).map_or(Role::Ignore, |winner| winner.1)
        })
        .collect()
}

/// `label,x,y,-,demand`
pub fn by_flag(flag: &str) -> Result<Vec<Role>> {
    let remedy = "Name each column as label, x, y, latitude, longitude, demand, capacity, ready, due, service, type, depot or ignore, such as label,x,y,demand.";
    let role = |name: &str| match name.trim() {
        "" | "-" | "ignore" => Ok(Role::Ignore),
        name => named(name)
            .map(|(role, _)| role)
            .ok_or_else(|| Error::new(format!("There is no column {}.", quoted(name)), remedy)),
    };
    let roles = flag.split(',').map(role).collect::<Result<Vec<_>>>()?;
    if has_places(&roles) {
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

/// Labels if there is text or a count, then x and y, then any demand. More columns than that are asked about.
pub fn by_content(rows: &[Row]) -> Option<Vec<Role>> {
    let width = rows.iter().map(|row| row.cells.len()).max()?;
    let is_text = |column| {
        2 * rows.iter().filter(|row| !row.cell(column).is_empty() && !is_number(row.cell(column))).count()
            > rows.len()
    };
    let mut roles: Vec<_> = (0..width).map(|column| is_text(column).then_some(Role::Ignore)).collect();
    let numeric = roles.iter().filter(|role| role.is_none()).count();
    let is_unique =
        || rows.iter().map(|row| row.cell(0)).collect::<std::collections::BTreeSet<_>>().len() == rows.len();
    if roles[0].is_none() && numeric > 2 && (counts_up(rows, 0) || (numeric == 4 && is_unique())) {
        roles[0] = Some(Role::Ignore);
    }
    let label = (0..width).find(|&column| is_text(column)).or(roles[0].map(|_| 0));
    label.into_iter().for_each(|column| roles[column] = Some(Role::Label));
    let mut numbers = [Role::X, Role::Y, Role::Demand].into_iter();
    roles
        .into_iter()
        .map(|role| role.or_else(|| numbers.next()))
        .collect::<Option<Vec<_>>>()
        .filter(|roles| has_places(roles))
}
