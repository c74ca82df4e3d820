//! Makes tables of lists and records: points, matrices, columns side by side, and OSRM's answers.

use super::{
    literal::Literal,
    maps,
    table::{
        self, Role,
        cells::{Cell, Row, Sheet},
        headers, roughly,
    },
};
use crate::{
    error::{Error, Result, quoted},
    graph::Metric,
    model::{Parsed, ReadOptions, TimeUnit, check_node_count},
};

const MOST_FIELDS: usize = crate::limits::MATRIX_NODES + 10;

/// The cells of a record by name, with those of the records within it.
pub type Fields = Vec<(Cell, Cell)>;

pub fn fields(value: &Literal, name: &str, found: &mut Fields) {
    match value {
        Literal::Scalar(text) => found.push((name.into(), text.clone())),
        Literal::List(_) => {
            let cell = value.scalars().map_or("a list".to_owned(), |cells| match cells[..] {
                [only] => only.to_owned(),
                _ => format!("({})", cells.join(", ")),
            });
            found.push((name.into(), cell.into()));
        }
        Literal::Record(entries) => {
            for (key, value) in entries {
                // `lat` says enough by itself, and `demand: {amount: 3}` needs both.
                let is_clear =
                    name.is_empty() || headers::named(key).is_some_and(|(role, _)| role != Role::Label);
                fields(value, &if is_clear { key.to_string() } else { format!("{name} {key}") }, found);
            }
        }
    }
}

/// A column for each name that any record has. Rows count as lines, from the header on.
pub fn sheet_of_fields(records: Vec<Fields>) -> Result<Sheet> {
    let (mut header, mut columns) = (Vec::new(), std::collections::BTreeMap::new());
    for (name, _) in records.iter().flatten() {
        columns.entry(name.clone()).or_insert_with(|| {
            header.push(name.clone());
            header.len() - 1
        });
    }
    if header.len() > MOST_FIELDS || header.len() * records.len() > crate::limits::CELLS {
        return Err(table::cells::too_many_cells());
    }
    let row = |(record, number): (Fields, usize)| {
        let mut cells = vec![Cell::default(); header.len()];
        record.into_iter().for_each(|(name, cell)| cells[columns[&name]] = cell);
        Row::new(number, cells)
    };
    Ok(Sheet::of([Row::new(1, header.clone())].into_iter().chain(records.into_iter().zip(2..).map(row))))
}

fn cells(value: &Literal) -> Vec<Cell> {
    value.scalar().map_or_else(|| value.items().iter().flat_map(cells).collect(), |cell| vec![cell.into()])
}

/// A list of lists or of records, or a record of either with labels for keys.
fn sheet_of(value: &Literal) -> Option<Result<Sheet>> {
    let labelled = value.entries().iter().map(|(label, item)| (Some(label), item));
    let items: Vec<_> = value.items().iter().map(|item| (None, item)).chain(labelled).collect();
    if items.is_empty() || items.iter().any(|(_, item)| item.scalar().is_some()) {
        return None;
    }
    if items.iter().all(|(_, item)| matches!(item, Literal::Record(_))) {
        let record = |&(label, item): &(Option<&Cell>, &Literal)| {
            let mut found = Fields::from_iter(label.map(|label| ("label".into(), label.clone())));
            fields(item, "", &mut found);
            found
        };
        return Some(sheet_of_fields(items.iter().map(record).collect()));
    }
    let row = |(&(label, item), number): (&(Option<&Cell>, &Literal), usize)| {
        let cells = label.cloned().into_iter().chain(cells(item));
        Row::new(number, cells.map(|cell| if cell.is_empty() { "null".into() } else { cell }))
    };
    Some(Ok(Sheet::of(items.iter().zip(1..).map(row))))
}

/// The one table that the value is, if it is no more than that.
pub fn plain_sheet(value: &Literal) -> Option<Result<Sheet>> {
    let is_part =
        |(key, _): &(Cell, Literal)| key.len() > 3 && (is_table_name(key) || column_role(key).is_some());
    let has_columns =
        ["x", "y"].iter().all(|axis| value.get(axis).is_some()) || value.entries().iter().any(is_part);
    (!has_columns && value.entries().len() != 1).then(|| sheet_of(value))?
}

fn is_table_name(key: &str) -> bool {
    const NAMES: &str = "matrix distance distances dist coordinates coords locations points nodes cities customers stops edges";
    headers::words(key).iter().any(|word| NAMES.split(' ').any(|name| name == word))
}

fn column_role(key: &str) -> Option<Role> {
    let role = |key: &str| headers::named(key).map(|(role, _)| role);
    role(key).or_else(|| role(key.strip_suffix('s')?)).filter(|role| *role != Role::Depot)
}

fn no_table() -> Error {
    Error::new(
        "The JSON or list holds no points, matrix or records, and is no Branchline instance: it has no \"branchline\" version.",
        "Give a list of pairs such as [[0, 0], [3, 4]], of rows of distances, or of records with x and y.",
    )
}

pub fn read(value: &Literal, options: &ReadOptions) -> Result<Parsed> {
    if let Some(found) = maps::geojson(value) {
        return found?.read(options);
    }
    if value.get("code").is_some() && value.get("distances").or(value.get("durations")).is_some() {
        return read_osrm(value, options);
    }
    match plain_sheet(value) {
        Some(sheet) => read_sheet(&sheet?, options),
        None => read_parts(value.entries(), options),
    }
}

fn read_sheet(sheet: &Sheet, options: &ReadOptions) -> Result<Parsed> {
    table::read(sheet, options).unwrap_or_else(|| Err(no_table()))
}

/// A record whose entries are a table, columns beside it, and statements such as the capacity.
fn read_parts(entries: &[(Cell, Literal)], options: &ReadOptions) -> Result<Parsed> {
    let (mut tables, mut columns, mut statements, mut unused) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut depot = None;
    for (key, value) in entries {
        let role = column_role(key);
        let is_fleet = role == Some(Role::Capacity) || headers::has_word(key, &["vehicles"]);
        let is_pairs = !value.items().is_empty() && value.items().iter().all(|item| item.items().len() == 2);
        match value.scalars().or(value.scalar().map(|cell| vec![cell])) {
            _ if headers::key(key) == "depot" => depot = Some(value),
            Some(cells) if is_fleet && cells.iter().all(|cell| *cell == cells[0]) => {
                statements.push(Row::new(
                    1,
                    [if role == Some(Role::Capacity) { "capacity" } else { "vehicles" }, cells[0]],
                ));
            }
            Some(cells) if cells.len() > 1 && !is_fleet => {
                columns.push((
                    role.map_or(key.clone(), |role| role.name().into()),
                    cells.into_iter().map(Cell::from).collect(),
                ));
            }
            None if is_pairs && headers::is_window(key) => {
                let end = |end: usize| {
                    value
                        .items()
                        .iter()
                        .map(|pair| pair.items()[end].scalar().unwrap_or("").into())
                        .collect::<Vec<Cell>>()
                };
                columns.extend([("ready".into(), end(0)), ("due".into(), end(1))]);
            }
            Some(cells) if roughly(cells[0]).is_none() => {}
            None if !is_fleet && sheet_of(value).is_some() => tables.push((key, value)),
            _ if value.items().is_empty() && value.entries().is_empty() && value.scalar().is_none() => {}
            _ => unused.push(key),
        }
    }
    if let Some((key, cells)) = columns.iter().find(|(_, cells)| cells.len() != columns[0].1.len()) {
        let cause = format!(
            "The list {} has {} items, and {} has {}.",
            quoted(key),
            cells.len(),
            quoted(&columns[0].0),
            columns[0].1.len()
        );
        return Err(Error::new(cause, "Give each list an item for each node."));
    }
    let record =
        |row: usize| columns.iter().map(|(name, cells)| (name.clone(), cells[row].clone())).collect();
    let beside = columns
        .first()
        .map(|(_, cells)| sheet_of_fields((0..cells.len()).map(record).collect()))
        .transpose()?;
    tables.sort_by_key(|(key, _)| (!headers::key(key).contains("dist"), !is_table_name(key)));
    let mut parsed = match tables.first() {
        Some((_, value)) => read_sheet(&with_depot(value, depot)?, options)?,
        None => read_sheet(beside.as_ref().ok_or_else(no_table)?, options)?,
    };
    if let Some(beside) = beside.filter(|_| !tables.is_empty()) {
        table::join(&mut parsed, &beside, options)?;
    }
    for (key, value) in tables.iter().skip(1) {
        if table::join(&mut parsed, &with_depot(value, None)?, options).is_err() {
            unused.push(key);
        }
    }
    if !statements.is_empty() {
        table::join(&mut parsed, &Sheet::of(statements), options)?;
    }
    if let Some(depot) = depot.and_then(Literal::scalar) {
        let document = &mut parsed.document;
        let labelled = (0..document.nodes()).find(|&node| document.label(node) == depot);
        let missing = || {
            Error::new(
                format!("There is no node {} to be the depot.", quoted(depot)),
                "Give its label, or its place from 0.",
            )
        };
        document.depot = labelled.or(depot.parse().ok()).ok_or_else(missing)?;
        parsed.warnings.retain(|warning| !warning.contains("the depot"));
    } else if depot.is_some() && tables.is_empty() {
        parsed.warn("The entry \"depot\" is ignored. To add it, use --depot x,y.");
    }
    unused.iter().take(10).for_each(|key| parsed.warn(format!("The entry {} is ignored.", quoted(key))));
    Ok(parsed)
}

/// A depot that is given apart, as the other nodes are, comes first.
fn with_depot(nodes: &Literal, depot: Option<&Literal>) -> Result<Sheet> {
    let depot = depot.filter(|depot| depot.scalar().is_none());
    if let Some(depot @ Literal::Record(_)) = depot.filter(|_| !nodes.items().is_empty()) {
        let record = |(node, is_depot): (&Literal, bool)| {
            let mut found = vec![("is_depot".into(), if is_depot { "yes" } else { "no" }.into())];
            fields(node, "", &mut found);
            found
        };
        return sheet_of_fields(
            [(depot, true)]
                .into_iter()
                .chain(nodes.items().iter().map(|node| (node, false)))
                .map(record)
                .collect(),
        );
    }
    let mut sheet = sheet_of(nodes).unwrap_or_else(|| Err(no_table()))?;
    sheet.rows.splice(..0, depot.map(|depot| Row::new(1, cells(depot))));
    Ok(sheet)
}

/// The answer of OSRM's table service: metres, seconds or both, with null where there is no road.
fn read_osrm(answer: &Literal, options: &ReadOptions) -> Result<Parsed> {
    let locations = |key: &str| -> Option<Vec<[f64; 2]>> {
        let point = |place: &Literal| {
            place
                .get("location")?
                .scalars()?
                .into_iter()
                .map(roughly)
                .collect::<Option<Vec<_>>>()?
                .try_into()
                .ok()
        };
        answer.get(key)?.items().iter().map(point).collect()
    };
    let matrix = |rows: &Literal| -> Result<Vec<Vec<f64>>> {
        let nodes = rows.items().len();
        check_node_count(nodes, true)?;
        let number = |cell: &str| if cell.is_empty() { Some(f64::INFINITY) } else { roughly(cell) };
        let row = |row: &Literal| {
            row.scalars().filter(|cells| cells.len() == nodes)?.into_iter().map(number).collect()
        };
        let is_square =
            locations("sources").zip(locations("destinations")).is_none_or(|(from, to)| from == to);
        rows.items().iter().map(row).collect::<Option<_>>().filter(|_| is_square).ok_or_else(|| {
            Error::new(
                "The OSRM table is not from every place to every place.",
                "Ask for it without sources and destinations.",
            )
        })
    };
    let [metres, seconds] = ["distances", "durations"].map(|key| answer.get(key).map(matrix).transpose());
    let mut parsed = Parsed::new("tsp");
    let document = &mut parsed.document;
    let costs = match (metres?, seconds?) {
        (Some(metres), seconds) => {
            document.matrix = metres;
            document.timing.matrix = seconds.unwrap_or_default();
            document
                .timing
                .matrix
                .iter_mut()
                .flatten()
                .for_each(|time| *time = time.min(crate::limits::MAGNITUDE));
            "distances in metres"
        }
        (None, seconds) => {
            document.matrix = seconds.unwrap_or_default();
            // Windows will be in minutes, or say what they are in.
            let has_windows =
                options.join.is_some() && document.matrix.iter().flatten().all(|time| time.is_finite());
            document.timing.matrix = if has_windows { document.matrix.clone() } else { Vec::new() };
            "durations in seconds"
        }
    };
    document.timing.unit = (!document.timing.matrix.is_empty()).then_some(TimeUnit::Seconds);
    if let Some(places) = locations("sources").filter(|places| places.len() == document.nodes()) {
        document.set_points(places);
        document.metric = Metric::GreatCircle;
    }
    parsed.reading = Some(format!("an OSRM table of {costs} between {} nodes", document.nodes()));
    Ok(parsed)
}
