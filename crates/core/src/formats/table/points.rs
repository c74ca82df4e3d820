//! A table with a row for each node.

use super::{
    cells::Row,
    columns::{self, Role},
    degrees,
    depot::{self, Mark},
    headers,
    layout::Layout,
    notes,
    numbers::{self, Notation, is_blank, numbers_in},
    times,
};
use crate::{
    error::{Error, Result, quoted},
    graph::Metric,
    model::{Parsed, ReadOptions, check_node_count},
};

const TIMES: [Role; 3] = [Role::Ready, Role::Due, Role::Service];

/// Where the roles of the columns come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    Header,
    Flag,
    Guess,
}

#[derive(Clone)]
pub struct Table<'a> {
    pub layout: &'a Layout,
    pub roles: Vec<Role>,
    pub naming: Naming,
}

/// What the rows say, before the depot is settled. Without columns for them, all places are the origin.
pub struct Nodes<'a> {
    pub parsed: Parsed,
    pub marked: Vec<Mark>,
    pub rows: Vec<&'a Row>,
}

pub fn read(table: &Table, options: &ReadOptions) -> Result<Parsed> {
    let Nodes { mut parsed, marked, .. } = table.nodes(options)?;
    let is_guessed = table.naming == Naming::Guess;
    let document = &parsed.document;
    if is_guessed
        && document.capacity.is_some_and(|capacity| document.demands.iter().any(|&demand| demand > capacity))
    {
        return Err(columns::question(
            "The table has no header, and its last column cannot be the demand, which would exceed the capacity.",
        ));
    }
    if depot::settle(&mut parsed, &marked, options)? {
        let document = &mut parsed.document;
        let first = document.demands[0];
        if is_guessed
            && document.capacity.is_none()
            && document.demands[1..].iter().all(|&demand| demand < first)
        {
            document.capacity = Some(first);
            document.demands[0] = 0.0;
            parsed.warn(format!(
                "The first row is read as the depot, and its last number, {first}, as the capacity."
            ));
        } else {
            parsed.warn(depot::FIRST_IS_A_GUESS);
        }
    }
    if is_guessed {
        let names = columns::flag_for(table.roles.iter().copied()).replace(',', ", ");
        parsed.warn(format!("The table has no header, so its columns are read as {names}."));
    }
    if table.layout.has_column_numbers() && table.naming != Naming::Header {
        parsed.warn("The first row is read as a node. If it has only the column numbers, remove it.");
    }
    let doubt = match table.naming {
        Naming::Flag => None,
        _ if table.is_flat() => degrees::doubt_plane(&parsed.document, &table.roles),
        _ => table.layout.has_guessed_axes.then(|| degrees::doubt_globe(&table.roles)),
    };
    doubt.into_iter().for_each(|doubt| parsed.warn(doubt));
    Ok(parsed)
}

impl<'a> Table<'a> {
    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&other| other == role)
    }

    pub fn header(&self, role: Role) -> &str {
        self.column(role).and_then(|column| self.layout.header.get(column)).map_or("", |header| header)
    }

    fn text(&self, row: &'a Row, role: Role) -> &'a str {
        self.column(role).map_or("", |column| row.cell(column))
    }

    fn is_flat(&self) -> bool {
        self.column(Role::X).is_some() && self.column(Role::Y).is_some()
    }

    fn amount(&self, notation: Notation, row: &Row, role: Role) -> Result<Option<f64>> {
        let filled = self.column(role).filter(|&column| !is_blank(row.cell(column)));
        filled.map(|column| notation.amount(row, column, &role.name())).transpose()
    }

    /// Times count only where there are due times, and a second pair of coordinates not at all.
    fn without_unusable(&self) -> Self {
        let is_usable =
            |role| self.column(role).is_none_or(|column| times::are_times(&self.layout.rows, column));
        let has_windows = self.column(Role::Due).is_some() && is_usable(Role::Due) && is_usable(Role::Ready);
        let has_globe = !self.is_flat() && columns::has_places(&self.roles);
        let usable = |&role: &Role| match role {
            _ if TIMES.contains(&role) && !has_windows => Role::Ignore,
            Role::X | Role::Y if !self.is_flat() => Role::Ignore,
            Role::Latitude | Role::Longitude if !has_globe => Role::Ignore,
            Role::From | Role::To | Role::Distance => Role::Ignore,
            role => role,
        };
        Self { roles: self.roles.iter().map(usable).collect(), ..*self }
    }

    pub fn nodes(&self, options: &ReadOptions) -> Result<Nodes<'a>> {
        check_node_count(self.layout.rows.len(), false)?;
        let table = self.without_unusable();
        let is_text = |role| [Role::Label, Role::Type, Role::Depot, Role::Ignore].contains(role);
        let numeric: Vec<_> =
            (0..table.roles.len()).filter(|&column| !is_text(&table.roles[column])).collect();
        let layout = self.layout;
        let notation =
            numbers::notation(layout.separator, &layout.rows, &numeric, options.decimal.as_deref())?;
        let mut nodes = Nodes { parsed: Parsed::new("tsp"), marked: Vec::new(), rows: Vec::new() };
        notes::read(&layout.above, &mut nodes.parsed)?;
        let mut capacities = Vec::from_iter(nodes.parsed.document.capacity);
        let mut vehicles = 0.0;
        for (index, row) in layout.rows.iter().enumerate() {
            let capacity = || table.amount(notation, row, Role::Capacity);
            let is_apart = index > 0 && row.number > layout.rows[index - 1].number + 1;
            if ["vehicle", "truck", "van"].contains(&table.text(row, Role::Type).to_lowercase().as_str()) {
                capacities.extend(capacity()?.or(table.amount(notation, row, Role::Demand)?));
                vehicles += 1.0;
                nodes.parsed.document.state_vehicles(vehicles);
            } else if table.is_remark(row, is_apart) {
                capacities.extend(notes::capacity_in(row)?);
                if let Some(count) = notes::vehicles_in(row) {
                    nodes.parsed.document.state_vehicles(count);
                } else if notes::capacity_in(row)?.is_none() {
                    nodes.parsed.warn(format!(
                        "Line {} is not a node but outside the table, and is left out.",
                        row.number
                    ));
                }
            } else {
                table.add(notation, row, &mut nodes)?;
                capacities.extend(capacity()?.filter(|&capacity| capacity > 0.0));
            }
        }
        if nodes.rows.is_empty() {
            return Err(Error::new("The table has no nodes.", "Add a row for each under the header."));
        }
        nodes.parsed.document.capacity = one_capacity(capacities, options)?;
        if table.column(Role::Due).is_some()
            && let Err(error) = times::read(&table, &nodes.rows, notation, &mut nodes.parsed)
        {
            nodes.parsed.document.windows.clear();
            nodes.parsed.document.service_times.clear();
            nodes.parsed.bad_windows = Some(error);
        }
        table.warn_of_unused(self, &mut nodes.parsed);
        nodes.parsed.reading = Some(table.describe(nodes.rows.len()));
        Ok(nodes)
    }

    /// A sum, a statement, or a scratch number after empty rows.
    fn is_remark(&self, row: &Row, is_apart: bool) -> bool {
        let first = row.filled().next().unwrap_or_default().to_lowercase();
        let numbers = numbers_in(row);
        let states = || {
            notes::vehicles_in(row).is_some() || notes::capacity_in(row).is_ok_and(|found| found.is_some())
        };
        let lacks_a_place = numbers < 2 && columns::has_places(&self.roles);
        super::sums::is_sum(&first)
            || (numbers < 2 && (first.contains("capacity") || states()))
            || (lacks_a_place && numbers == 0 && row.cells.len() == 1)
            || (lacks_a_place && is_apart && row.filled().count() == 1)
    }

    fn place(&self, notation: Notation, row: &Row) -> Result<[f64; 2]> {
        let number =
            |role, what| self.column(role).map_or(Ok(0.0), |column| notation.number(row, column, what));
        if self.is_flat() {
            return Ok([number(Role::X, "x coordinate")?, number(Role::Y, "y coordinate")?]);
        }
        let [x, y] = [number(Role::Longitude, "longitude")?, number(Role::Latitude, "latitude")?];
        if x.abs() > 360.0 || y.abs() > 90.0 {
            return Err(row.line().error(
                format!("Latitude {y} and longitude {x} are not on the globe."),
                "Give degrees, and check that the two are not swapped.",
            ));
        }
        Ok([x, y])
    }

    fn add(&self, notation: Notation, row: &'a Row, nodes: &mut Nodes<'a>) -> Result<()> {
        if row.cells.len() > self.roles.len() && self.naming == Naming::Flag {
            nodes.parsed.warn(format!("The cells after column {} are ignored.", self.roles.len()));
        } else if row.cells.len() > self.roles.len() {
            let cause =
                format!("The row has {} cells, and the header {}.", row.cells.len(), self.roles.len());
            return Err(row
                .line()
                .error(cause, "If the numbers have decimal commas, separate the cells by semicolons."));
        }
        let [x, y] = self.place(notation, row)?;
        let kind = self.text(row, Role::Type).to_lowercase();
        let flag = self.text(row, Role::Depot).to_lowercase();
        if depot::is_depot_word(&kind)
            || kind == "d"
            || ["1", "true", "yes", "y", "x", "depot", "wahr"].contains(&flag.as_str())
        {
            nodes.marked.push(Mark { node: nodes.rows.len(), line: row.number });
        }
        if headers::key(&kind) == "pickup" {
            nodes
                .parsed
                .warn("Branchline does not solve pickups: the rows of that type are read as deliveries.");
        }
        nodes.rows.push(row);
        let document = &mut nodes.parsed.document;
        document.metric =
            if self.column(Role::Latitude).is_some() { Metric::GreatCircle } else { Metric::Euclidean };
        document.x.push(x);
        document.y.push(y);
        if self.column(Role::Label).is_some() {
            document.labels.push(super::writer::unguarded(self.text(row, Role::Label)).to_owned());
        }
        if self.column(Role::Demand).is_some() {
            document.demands.push(self.amount(notation, row, Role::Demand)?.unwrap_or(0.0));
        }
        Ok(())
    }

    /// `asked` has the roles before the unusable ones were dropped.
    fn warn_of_unused(&self, asked: &Self, parsed: &mut Parsed) {
        let layout = self.layout;
        let is_unused = |&column: &usize| {
            let is_wanted_so = self.naming != Naming::Header && asked.roles[column] == Role::Ignore;
            self.roles[column] == Role::Ignore && !is_wanted_so && !columns::is_empty(&layout.rows, column)
        };
        for column in (0..self.roles.len()).filter(is_unused).take(10) {
            let header = layout.header.get(column).map_or("", |header| header);
            let name = if header.is_empty() { (column + 1).to_string() } else { quoted(header) };
            if [Role::Ready, Role::Due].contains(&asked.roles[column]) || headers::is_window(header) {
                parsed.warn(
                    "The file's time windows are ignored. They need due times, as numbers or as clock times.",
                );
            } else if headers::key(header).contains("pickup") {
                parsed.warn(format!("The column {name} is ignored: Branchline does not solve pickups."));
            } else if self.column(Role::Demand).is_none() && layout.could_be_demands(column, f64::INFINITY) {
                let mut roles = self.roles.clone();
                roles[column] = Role::Demand;
                let flag = columns::flag_for(roles);
                parsed.warn(format!(
                    "The column {name} is ignored. If it has the demands, use --columns {flag}."
                ));
            } else if !header.is_empty() || !columns::counts_up(&layout.rows, column) {
                parsed.warn(format!("The column {name} is ignored."));
            }
        }
        let demands = self.header(Role::Demand);
        if self.naming == Naming::Header
            && self.column(Role::Demand).is_some()
            && !demands.is_empty()
            && headers::named(demands).is_none()
        {
            let others =
                self.roles.iter().map(|&role| if role == Role::Demand { Role::Ignore } else { role });
            parsed.warn(format!(
                "There is a capacity, so the column {} is read as the demands. If it is not, use --columns {}.",
                quoted(demands),
                columns::flag_for(others)
            ));
        }
    }

    fn describe(&self, nodes: usize) -> String {
        let column = |(column, role): (usize, &Role)| match self.layout.header.get(column) {
            Some(header) if !header.is_empty() && headers::key(header) != role.name() => {
                format!("{} ({})", role.name(), quoted(header))
            }
            _ => role.name(),
        };
        let used: Vec<_> =
            self.roles.iter().enumerate().filter(|(_, role)| **role != Role::Ignore).map(column).collect();
        let line = if self.layout.is_sideways { "column" } else { "row" };
        format!("a table of {nodes} nodes, one in each {line}, with {}", used.join(", "))
    }
}

fn one_capacity(mut capacities: Vec<f64>, options: &ReadOptions) -> Result<Option<f64>> {
    capacities.dedup();
    if capacities.len() > 1 && options.capacity.is_none() {
        let choices = capacities.iter().take(8).map(f64::to_string).collect();
        let error =
            Error::new("The table gives different capacities.", "Give the one that all vehicles have.");
        return Err(error.asking("capacity", choices));
    }
    Ok(capacities.first().copied())
}
