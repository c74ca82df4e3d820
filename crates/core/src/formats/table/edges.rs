//! A list of edges, with the two ends and the length in each row. It becomes a matrix with missing edges.

use super::{
    TITLE_ROWS,
    cells::{Cell, Row, Sheet},
    columns::{self, Role},
    depot, headers, notes,
    numbers::{self, is_number, numbers_in},
};
use crate::{
    error::Result,
    model::{Document, Parsed, ReadOptions, check_node_count},
};
use std::collections::{BTreeMap, BTreeSet};

const FROM: &str = "from source origin src u i node1 city1 start tail von desde origen de";
const TO: &str = "to target destination dest dst v j node2 city2 end head nach hasta destino a";
const LENGTH: &str = "distance dist length cost weight km miles w d c value duration time minutes entfernung distanz \
                      distancia distância jarak mesafe";
const ROLES: [Role; 3] = [Role::From, Role::To, Role::Distance];

pub struct List<'a> {
    sheet: &'a Sheet,
    above: &'a [Row],
    pub header: &'a [Cell],
    pub rows: &'a [Row],
    pub roles: Vec<Role>,
}

fn roles_by_header(header: &Row) -> Option<Vec<Role>> {
    if header.cells.len() > 30
        || numbers_in(header) > 0
        || columns::has_places(&headers::roles(&header.cells, &[]))
    {
        return None;
    }
    let mut roles = vec![Role::Ignore; header.cells.len()];
    for (role, names) in ROLES.into_iter().zip([FROM, TO, LENGTH]) {
        let is_named = |column: usize, name: &str| {
            let cell = header.cell(column);
            roles[column] == Role::Ignore
                && (headers::key(cell) == name || (name.len() > 1 && headers::has_word(cell, &[name])))
        };
        let column =
            names.split(' ').find_map(|name| (0..roles.len()).find(|&column| is_named(column, name)))?;
        roles[column] = role;
    }
    Some(roles)
}

/// Whether rows of three cells are edges rather than points with demands: the first two name the same few nodes,
/// never a pair twice, and no third is 0, as a depot's demand would be.
fn look_like_edges(rows: &[Row], is_counted: bool) -> bool {
    if rows.len() < 3 || !rows.iter().all(|row| row.cells.len() == 3 && is_number(row.cell(2))) {
        return false;
    }
    let ends = || rows.iter().flat_map(|row| [row.cell(0), row.cell(1)]);
    let nodes: BTreeSet<_> = ends().collect();
    if !nodes.iter().any(|node| is_number(node)) {
        let starts: BTreeSet<_> = rows.iter().map(|row| row.cell(0)).collect();
        return nodes.len() <= rows.len() + 1 && rows.iter().any(|row| starts.contains(row.cell(1)));
    }
    let is_id = |node: &&str| node.parse().is_ok_and(|id: usize| id <= nodes.len());
    let pairs: BTreeSet<_> = rows.iter().map(|row| [row.cell(0), row.cell(1)]).collect();
    let is_edge = |row: &Row| row.cell(0) != row.cell(1) && row.cell(2) != "0";
    let is_whole_matrix = pairs.len() == nodes.len().pow(2)
        && rows
            .iter()
            .all(|row| (row.cell(0) == row.cell(1)) == (numbers::roughly(row.cell(2)) == Some(0.0)));
    let are_plausible = pairs.len() == rows.len() && rows.iter().all(is_edge) && !columns::counts_up(rows, 0);
    nodes.iter().all(is_id)
        && (is_counted || is_whole_matrix || (are_plausible && rows.len() + 1 >= nodes.len()))
}

impl<'a> List<'a> {
    pub fn find(sheet: &'a Sheet, options: &ReadOptions) -> Option<Self> {
        let top = || sheet.rows.iter().take(TITLE_ROWS);
        let named = top().enumerate().find_map(|(index, row)| Some((index, roles_by_header(row)?)));
        let start = named.as_ref().map(|(index, _)| index + 1);
        let start = start.or_else(|| top().position(|row| row.cells.len() > 2 && numbers_in(row) > 0))?;
        let (mut above, rows) = sheet.rows.split_at(start);
        let mut header: &[Cell] = &[];
        if let Some((last, titles)) =
            above.split_last().filter(|(last, _)| numbers_in(last) == 0 && last.cells.len() > 2)
        {
            header = &last.cells;
            above = titles;
        }
        let is_counts = |row: &Row| {
            row.cells.len() == 2 && row.cell(1).parse() == Ok(rows.len()) && is_number(row.cell(0))
        };
        let is_counted = above.last().is_some_and(is_counts);
        above = &above[..above.len() - usize::from(is_counted)];
        let roles = match (&options.columns, named) {
            (Some(flag), _) => columns::by_flag(flag).ok().filter(|roles| columns::has_edges(roles))?,
            (None, Some((_, roles))) => roles,
            (None, None) => {
                let names_places = columns::has_places(&headers::roles(header, &[]));
                let has_other_counts = above.iter().any(|row| row.cells.len() == 2 && numbers_in(row) == 2);
                (!names_places && !has_other_counts && look_like_edges(rows, is_counted))
                    .then(|| ROLES.to_vec())?
            }
        };
        Some(Self { sheet, above, header, rows, roles })
    }

    /// In the order of their numbers, or else of their first mention.
    fn labels(&self, ends: [usize; 2]) -> Result<Vec<&'a str>> {
        let (mut seen, mut labels) = (BTreeSet::new(), Vec::new());
        for row in self.rows {
            for label in ends.map(|column| row.cell(column)) {
                if label.is_empty() {
                    return Err(row
                        .line()
                        .error("An end of the edge is missing.", "Fill it in, or remove the row."));
                }
                labels.extend(seen.insert(label).then_some(label));
            }
        }
        check_node_count(labels.len(), true)?;
        if labels.iter().all(|label| label.parse::<u64>().is_ok()) {
            labels.sort_by_cached_key(|label| label.parse::<u64>().ok());
        }
        Ok(labels)
    }

    pub fn read(&self, options: &ReadOptions) -> Result<Parsed> {
        let [from, to, length] =
            ROLES.map(|role| self.roles.iter().position(|&other| other == role).unwrap_or(0));
        let notation =
            numbers::notation(self.sheet.separator, self.rows, &[length], options.decimal.as_deref())?;
        let labels = self.labels([from, to])?;
        let nodes: BTreeMap<_, _> = labels.iter().copied().zip(0..).collect();
        let mut parsed = Parsed::new("tsp");
        let mut matrix = vec![vec![Document::NO_EDGE; labels.len()]; labels.len()];
        for row in self.rows.iter().filter(|row| !super::gaps::is_gap(row.cell(length))) {
            let distance = notation.amount(row, length, "distance")?;
            let entry: &mut f64 = &mut matrix[nodes[row.cell(from)]][nodes[row.cell(to)]];
            if entry.is_finite() && *entry != distance {
                parsed.warn("Where an edge is listed twice, the shorter one counts.");
            }
            *entry = entry.min(distance);
        }
        let direction = settle_directions(&mut matrix, &mut parsed);
        doubt_spelling(&labels, &matrix).into_iter().for_each(|doubt| parsed.warn(doubt));
        parsed.document.matrix = matrix;
        parsed.document.labels = labels.iter().map(|&label| label.to_owned()).collect();
        notes::read(self.above, &mut parsed)?;
        depot::settle(&mut parsed, &[], options)?;
        if options.columns.is_none() {
            self.warn_of_guesses(&mut parsed);
        }
        let missing = if parsed.document.has_missing_edges() { ", and no others" } else { "" };
        parsed.reading = Some(format!(
            "a list of {} edges between {} nodes, {direction}{missing}",
            self.rows.len(),
            labels.len()
        ));
        Ok(parsed)
    }

    fn warn_of_guesses(&self, parsed: &mut Parsed) {
        if self.header.is_empty() && numbers_in(&self.rows[0]) == 3 {
            parsed.warn(
                "The table has no header, and its rows are read as edges: from, to, distance. If they are points, use \
                 --columns x,y,demand.",
            );
        }
        for (header, _) in self
            .header
            .iter()
            .zip(&self.roles)
            .filter(|(header, role)| **role == Role::Ignore && !header.is_empty())
        {
            parsed.warn(format!("The column {} is ignored.", crate::error::quoted(header)));
        }
    }
}

/// A list is directed if some pair has two lengths. Returns which it is, in words.
fn settle_directions(matrix: &mut [Vec<f64>], parsed: &mut Parsed) -> &'static str {
    let nodes = matrix.len();
    let pairs = || (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
    let is_listed_twice = |&(a, b): &(usize, usize)| matrix[a][b].is_finite() && matrix[b][a].is_finite();
    let is_directed = pairs().filter(is_listed_twice).any(|(a, b)| matrix[a][b] != matrix[b][a]);
    let has_one_way = pairs().any(|(a, b)| matrix[a][b].is_finite() != matrix[b][a].is_finite());
    if has_one_way && is_directed {
        parsed.warn("Some edges differ by direction, so one that is listed once goes one way only. List it twice for both.");
    } else if has_one_way && pairs().any(|pair| is_listed_twice(&pair)) {
        parsed.warn("Some edges are listed both ways and some once. All go both ways; for one-way edges, give a matrix.");
    }
    for (a, b) in pairs().filter(|_| !is_directed) {
        matrix[a][b] = matrix[a][b].min(matrix[b][a]);
        matrix[b][a] = matrix[a][b];
    }
    (0..nodes).for_each(|node| matrix[node][node] = 0.0);
    if is_directed { "each in its own direction" } else { "each going both ways" }
}

/// A misspelt label makes a node of its own, which is nearly another's namesake or the only one with a single edge.
fn doubt_spelling(labels: &[&str], matrix: &[Vec<f64>]) -> Option<String> {
    let nodes = labels.len();
    let mut keys = BTreeSet::new();
    let has_namesake =
        |label: &str| !is_number(label) && !label.contains(['(', '[']) && !keys.insert(headers::key(label));
    let degree = |node: usize| {
        (0..nodes)
            .filter(|&other| other != node && matrix[node][other].min(matrix[other][node]).is_finite())
            .count()
    };
    let few: Vec<_> = (0..nodes).filter(|&node| degree(node) + 3 < nodes).collect();
    let lone = few.first().copied().filter(|&node| few.len() == 1 && degree(node) == 1);
    let node = labels.iter().copied().position(has_namesake).or(lone)?;
    Some(format!(
        "{} is read as a node of its own. If it is another's name, spell it alike in every row.",
        crate::error::quoted(labels[node])
    ))
}
