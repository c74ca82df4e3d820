//! A table with a row for each node.

use super::{
    Layout,
    cells::Row,
    columns::{self, Role},
    numbers::{self, Notation},
    numbers_in, stated_capacity,
};
use crate::{
    error::{Error, Result, quoted},
    formats::Parsed,
    graph::Metric,
    model::{Document, ReadOptions, check_node_count},
};

const BLANKS: [&str; 4] = ["", "-", "–", "—"];
const DEPOT_WORDS: [&str; 9] =
    ["depot", "dépôt", "deposito", "depósito", "warehouse", "root", "hub", "dc", "lager"];

pub fn is_depot_word(text: &str) -> bool {
    text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| DEPOT_WORDS.contains(&word))
}

struct Reader<'a> {
    roles: &'a [Role],
    notation: Notation,
    parsed: Parsed,
    /// The rows that a column marks as the depot.
    marked: Vec<(usize, &'a Row)>,
    capacities: Vec<f64>,
}

pub fn read(layout: &Layout, roles: &[Role], options: &ReadOptions) -> Result<Parsed> {
    check_node_count(layout.rows.len(), false)?;
    let roles = &without_unusable_times(layout, roles)[..];
    let numeric = [
        Role::X,
        Role::Y,
        Role::Latitude,
        Role::Longitude,
        Role::Demand,
        Role::Capacity,
        Role::Ready,
        Role::Due,
        Role::Service,
    ];
    let numeric: Vec<_> = (0..roles.len()).filter(|&column| numeric.contains(&roles[column])).collect();
    let notation = numbers::notation(layout.sheet, layout.rows, &numeric, options.decimal.as_deref())?;
    let mut reader = Reader {
        roles,
        notation,
        parsed: Parsed::new("tsp"),
        marked: Vec::new(),
        capacities: Vec::from_iter(stated_capacity(layout.above)?),
    };
    for row in layout.rows.iter().filter(|row| row.cells != layout.header) {
        if row.cells.len() > roles.len() && options.columns.is_none() {
            let cause = format!("The row has {} cells, and the header {}.", row.cells.len(), roles.len());
            return Err(row
                .line()
                .error(cause, "If the numbers have decimal commas, separate the cells by semicolons."));
        }
        reader.add(row)?;
    }
    let is_guessed = layout.header.is_empty() && options.columns.is_none();
    let mut parsed = reader.finish(is_guessed, options)?;
    for (header, _) in layout
        .header
        .iter()
        .zip(roles)
        .filter(|(header, role)| **role == Role::Ignore && !header.is_empty())
        .take(10)
    {
        let is_window = ["ready", "due", "window", "earliest", "latest", "open", "close"]
            .iter()
            .any(|word| header.to_lowercase().contains(word));
        parsed.warn(if is_window {
            "The file's time windows are ignored. They need the columns ready and due, with plain numbers."
                .to_owned()
        } else {
            format!("The column {} is ignored.", quoted(header))
        });
    }
    Ok(parsed)
}

/// Times count only where there are due times, and most are plain numbers, unlike clock times and dates.
fn without_unusable_times(layout: &Layout, roles: &[Role]) -> Vec<Role> {
    let is_time = |role: &Role| [Role::Ready, Role::Due, Role::Service].contains(role);
    let is_plain = |column| {
        let filled = layout.rows.iter().map(|row| row.cell(column)).filter(|cell| !BLANKS.contains(cell));
        2 * filled.clone().filter(|cell| numbers::is_number(cell)).count() >= filled.count()
    };
    let are_usable = roles.contains(&Role::Due)
        && (0..roles.len()).filter(|&column| is_time(&roles[column])).all(is_plain);
    roles.iter().map(|role| if is_time(role) && !are_usable { Role::Ignore } else { *role }).collect()
}

impl<'a> Reader<'a> {
    fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&other| other == role)
    }

    fn text(&self, row: &'a Row, role: Role) -> &'a str {
        self.column(role).map_or("", |column| row.cell(column))
    }

    fn amount(&self, row: &Row, role: Role, what: &str) -> Result<Option<f64>> {
        let filled = self.column(role).filter(|&column| !BLANKS.contains(&row.cell(column)));
        filled.map(|column| self.notation.amount(row, column, what)).transpose()
    }

    fn add(&mut self, row: &'a Row) -> Result<()> {
        let kind = self.text(row, Role::Type).to_lowercase();
        if ["vehicle", "truck", "van"].contains(&kind.as_str()) {
            self.capacities.extend(self.amount(row, Role::Capacity, "capacity")?.or(self.amount(
                row,
                Role::Demand,
                "capacity",
            )?));
            self.parsed
                .warn("The rows of vehicles give the capacity. Their number is ignored: the fleet is free.");
            return Ok(());
        }
        let is_flat = self.column(Role::X).is_some() && self.column(Role::Y).is_some();
        let places = if is_flat {
            [(Role::X, "x coordinate"), (Role::Y, "y coordinate")]
        } else {
            [(Role::Longitude, "longitude"), (Role::Latitude, "latitude")]
        };
        let first = row
            .cells
            .iter()
            .find(|cell| !cell.is_empty())
            .map(|cell| cell.to_lowercase())
            .unwrap_or_default();
        let is_sum = ["total", "totals", "sum", "summe", "gesamt"].contains(&first.trim_end_matches(':'));
        if is_sum
            || (numbers_in(row) < 2 && first.contains("capacity"))
            || (numbers_in(row) == 0 && row.cells.len() == 1)
        {
            match stated_capacity(std::slice::from_ref(row))? {
                Some(capacity) => self.capacities.push(capacity),
                None => self.parsed.warn(format!("Line {} is not a node, and is left out.", row.number)),
            }
            return Ok(());
        }
        let [x, y] =
            places.map(|(role, what)| self.notation.number(row, self.column(role).unwrap_or(0), what));
        let (x, y) = (x?, y?);
        if !is_flat && (x.abs() > 360.0 || y.abs() > 90.0) {
            return Err(row.line().error(
                format!("Latitude {y} and longitude {x} are not on the globe."),
                "Give degrees, and check that the two are not swapped.",
            ));
        }
        let flag = self.text(row, Role::Depot).to_lowercase();
        if is_depot_word(&kind)
            || kind == "d"
            || ["1", "true", "yes", "y", "x", "depot", "wahr"].contains(&flag.as_str())
        {
            self.marked.push((self.parsed.document.x.len(), row));
        }
        self.capacities
            .extend(self.amount(row, Role::Capacity, "capacity")?.filter(|&capacity| capacity > 0.0));
        let (label, demand) = (self.text(row, Role::Label), self.amount(row, Role::Demand, "demand")?);
        let (has_labels, has_demands) =
            (self.column(Role::Label).is_some(), self.column(Role::Demand).is_some());
        if self.column(Role::Due).is_some() {
            let ready = self.amount(row, Role::Ready, "ready time")?.unwrap_or(0.0);
            let due = self.amount(row, Role::Due, "due time")?.unwrap_or_else(|| {
                self.parsed.warn("Where a row has no due time, any time will do.");
                crate::limits::MAGNITUDE
            });
            let service = self.amount(row, Role::Service, "service time")?.unwrap_or(0.0);
            self.parsed.document.windows.push([ready, due]);
            self.parsed.document.service_times.push(service);
        }
        let document = &mut self.parsed.document;
        document.metric = if is_flat { Metric::Euclidean } else { Metric::GreatCircle };
        document.x.push(x);
        document.y.push(y);
        document.labels.extend(has_labels.then(|| super::writer::unguarded(label).to_owned()));
        document.demands.extend(has_demands.then_some(demand.unwrap_or(0.0)));
        Ok(())
    }

    fn finish(mut self, is_guessed: bool, options: &ReadOptions) -> Result<Parsed> {
        let mut parsed = self.parsed;
        if parsed.document.x.is_empty() {
            return Err(Error::new("The table has no nodes.", "Add a row for each under the header."));
        }
        self.capacities.dedup();
        if self.capacities.len() > 1 && options.capacity.is_none() {
            let choices = self.capacities.iter().take(8).map(f64::to_string).collect();
            return Err(Error::new(
                "The table gives different capacities.",
                "Give the one that all vehicles have.",
            )
            .asking("capacity", choices));
        }
        if let Some((_, row)) = self.marked.get(1).filter(|_| options.depot.is_none()) {
            let choices = self.marked.iter().take(30).map(|(node, _)| parsed.document.label(*node)).collect();
            return Err(row
                .line()
                .error(
                    "More than one row is marked as the depot.",
                    "Choose one: these problems have a single depot.",
                )
                .asking("depot", choices));
        }
        let document = &mut parsed.document;
        document.capacity = self.capacities.first().copied();
        if is_guessed
            && document
                .capacity
                .is_some_and(|capacity| document.demands.iter().any(|&demand| demand > capacity))
        {
            return Err(columns::question(
                "The table has no header, and its last column cannot be the demand, which would exceed the capacity.",
            ));
        }
        let is_first_a_guess =
            settle_depot(document, self.marked.first().map(|(node, _)| *node)) && options.depot.is_none();
        let (first, others) =
            document.demands.split_first().map_or((0.0, &[][..]), |(first, others)| (*first, others));
        if is_first_a_guess
            && is_guessed
            && document.capacity.is_none()
            && others.iter().all(|&demand| demand < first)
        {
            (document.capacity, document.demands[0]) = (Some(first), 0.0);
            parsed.warn(format!(
                "The first row is read as the depot, and its last number, {first}, as the capacity."
            ));
        } else if is_first_a_guess {
            parsed.warn("No row is marked as the depot or has no demand, so the first is the depot. The flag depot chooses another, or adds one at x,y.");
        }
        if is_guessed {
            let names: Vec<_> = self.roles.iter().map(|role| format!("{role:?}").to_lowercase()).collect();
            parsed.warn(format!("The table has no header, so its columns are read as {}.", names.join(", ")));
        }
        Ok(parsed)
    }
}

/// Sets the problem and the depot: the marked node, else one named so, else one without demand, else the
/// first. Returns whether it came to that last guess.
pub fn settle_depot(document: &mut Document, marked: Option<usize>) -> bool {
    let nodes = || 0..document.nodes();
    let is_empty = |node: &usize| document.demands.get(*node).is_none_or(|&demand| demand == 0.0);
    let is_named = |node: &usize| document.labels.get(*node).is_some_and(|label| is_depot_word(label));
    let exactly_named = nodes()
        .find(|&node| document.labels.get(node).is_some_and(|label| label.eq_ignore_ascii_case("depot")));
    let found =
        marked.or(exactly_named).or(nodes().filter(is_empty).find(is_named)).or(nodes().find(is_empty));
    document.depot = found.unwrap_or(0);
    if !document.demands.is_empty() {
        document.problem = "cvrp".to_owned();
    }
    if !document.windows.is_empty() {
        document.problem = "vrptw".to_owned();
    }
    number_labels(document);
    found.is_none()
}

/// Replaces labels that count up by the first of them.
pub fn number_labels(document: &mut Document) {
    let first = document.labels.first().and_then(|first| first.parse::<u32>().ok());
    if let Some(first) = first.filter(|&first| {
        document.labels.iter().zip(u64::from(first)..).all(|(label, id)| *label == id.to_string())
    }) {
        (document.labels, document.first_id) = (Vec::new(), first);
    }
}
