//! TSPLIB and CVRPLIB instances.

use super::{
    Parsed,
    matrix_layout::Layout,
    text::{self, Line},
    tsplib_sections::{Section, Sections, is_tsplib},
};
use crate::{
    error::{Error, Result, quoted},
    graph::{Metric, Rounding},
    model::{Document, ProblemSpec, ReadOptions, check_node_count},
};
use std::collections::BTreeMap;

/// TSPLIB cannot say that distances are unrounded, so files that we write say it in a comment.
pub const ROUNDING_COMMENT: &str = "branchline rounding ";

const OPEN_TYPES: [&str; 4] = ["ovrp", "covrp", "ovrptw", "otsp"];

/// A file's TYPE may name any of the problems.
pub fn read(text: &str, options: &ReadOptions, problems: &[&'static ProblemSpec]) -> Option<Result<Parsed>> {
    (is_tsplib(text) && !super::solutions::is_solution(text))
        .then(|| Reader::new(text, problems)?.read(options))
}

struct Reader<'a> {
    problems: &'a [&'static ProblemSpec],
    file: Sections<'a>,
    document: Document,
    warnings: Vec<String>,
    /// Each node's id as the file writes it, and the way back.
    ids: Vec<String>,
    nodes: BTreeMap<String, usize>,
    dimension: Option<usize>,
}

/// `007` and `7` are one id.
fn canonical(id: &str) -> String {
    id.parse::<u32>().map_or_else(|_| id.to_owned(), |number| number.to_string())
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, problems: &'a [&'static ProblemSpec]) -> Result<Self> {
        let file = Sections::split(text)?;
        let name = file.value("NAME")?.map_or("", |name| name.text.trim_matches('"'));
        let dimension =
            file.value("DIMENSION")?.map(|value| value.count(value.text, "DIMENSION")).transpose()?;
        Ok(Self {
            document: Document::new("", name),
            problems,
            file,
            warnings: Vec::new(),
            ids: Vec::new(),
            nodes: BTreeMap::new(),
            dimension,
        })
    }

    fn read(mut self, options: &ReadOptions) -> Result<Parsed> {
        if let Some(section) = self.file.pickups().filter(|_| options.problem.is_none()) {
            return Err(section.head.error(
                format!(
                    "The file has pickups, in its {}, which Branchline does not solve.",
                    quoted(&section.name)
                ),
                "To visit its nodes without them, use --problem tsp.",
            ));
        }
        let weights = self.file.take("EDGE_WEIGHT_SECTION")?;
        if weights.is_none() {
            // An unknown type is named before its rows are found to have too many values.
            self.read_metric()?;
        }
        let display = self.file.take("DISPLAY_DATA_SECTION")?.filter(|_| weights.is_some());
        let coordinates = self.file.take("NODE_COORD_SECTION")?.or(display);
        let demands = self.file.take("DEMAND_SECTION")?;
        if let Some(section) = &coordinates {
            self.read_coordinates(section)?;
        }
        match &weights {
            Some(section) => self.read_matrix(section, demands.as_ref())?,
            None if self.ids.is_empty() => {
                return Err(Error::new(
                    "The file has no nodes.",
                    "Add a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION with rows.",
                ));
            }
            None => {}
        }
        self.read_depot()?;
        self.read_loads(demands)?;
        self.read_windows()?;
        self.read_problem()?;
        self.settle_labels();
        if options.rounding.is_none() {
            let has_decimals =
                coordinates.is_some_and(|section| section.rows.iter().any(|row| row.text.contains('.')));
            self.settle_rounding(has_decimals, options)?;
        }
        if let Some(dimension) = self.dimension.filter(|&dimension| dimension != self.ids.len()) {
            self.warnings.push(format!(
                "DIMENSION says {dimension}, but the file lists {} nodes. All of those are read.",
                self.ids.len()
            ));
        }
        self.warnings.extend(self.file.unread());
        self.document.relaxed = self.file.has_unread_rules();
        Ok(Parsed { warnings: self.warnings, ..self.document.into() })
    }

    fn add_node(&mut self, id: &str, line: Line) -> Result<()> {
        if self.nodes.insert(canonical(id), self.ids.len()).is_some() {
            return Err(line
                .error(format!("Node {} is listed twice.", quoted(id)), "Give each node an id of its own."));
        }
        self.ids.push(canonical(id));
        Ok(())
    }

    fn node(&self, id: &str, line: Line) -> Result<usize> {
        self.nodes.get(&canonical(id)).copied().ok_or_else(|| {
            line.error(
                format!("There is no node {}.", quoted(id)),
                "Use the ids of the node list, or add the missing node to it.",
            )
        })
    }

    fn add_point(&mut self, id: &str, [x, y]: [&str; 2], line: Line) -> Result<()> {
        self.document.x.push(line.number(x, "x coordinate")?);
        self.document.y.push(line.number(y, "y coordinate")?);
        self.add_node(id, line)
    }

    fn read_coordinates(&mut self, section: &Section) -> Result<()> {
        check_node_count(section.rows.len(), false)?;
        for &row in section.rows.iter().filter(|row| row.text != "-1") {
            // In fixed columns, a minus sign may take the place of the space before it.
            let glued = row
                .words()
                .next()
                .and_then(|word| word.find('-'))
                .filter(|&at| at > 0 && row.words().count() == 2);
            let parted =
                glued.map_or(row.text.to_owned(), |at| format!("{} {}", &row.text[..at], &row.text[at..]));
            let [id, x, y] = Line { text: &parted, ..row }.fields("id x y")?;
            self.add_point(id, [x, y], row)?;
        }
        Ok(())
    }

    /// The type and the format. Some files swap the two, so callers look in both.
    fn weight_words(&self) -> Result<Vec<(String, Line<'a>)>> {
        let values = [self.file.value("EDGE_WEIGHT_TYPE")?, self.file.value("EDGE_WEIGHT_FORMAT")?];
        Ok(values
            .into_iter()
            .flatten()
            .map(|value| (value.text.to_ascii_uppercase(), value))
            .filter(|(word, _)| word != "FUNCTION")
            .collect())
    }

    fn read_metric(&mut self) -> Result<()> {
        let Some((word, line)) = self.weight_words()?.into_iter().next() else { return Ok(()) };
        (self.document.metric, self.document.rounding) = match word.as_str() {
            "EUC_2D" => (Metric::Euclidean, Rounding::Nint),
            "CEIL_2D" => (Metric::Euclidean, Rounding::Ceil),
            "EXACT_2D" | "FLOAT_2D" => (Metric::Euclidean, Rounding::Exact),
            "MAN_2D" => (Metric::Manhattan, Rounding::Nint),
            "MAX_2D" => (Metric::Maximum, Rounding::Nint),
            "ATT" => (Metric::Att, Rounding::Ceil),
            "GEO" => (Metric::Geo, Rounding::Ceil),
            "EXPLICIT" => {
                return Err(line
                    .error("The weights are EXPLICIT, but none are given.", "Add an EDGE_WEIGHT_SECTION."));
            }
            _ => {
                return Err(line.error(
                    format!("The weight type {} is not supported.", quoted(line.text)),
                    "Use EUC_2D, CEIL_2D, MAN_2D, MAX_2D, ATT, GEO or EXPLICIT.",
                ));
            }
        };
        Ok(())
    }

    fn read_matrix(&mut self, section: &Section, demands: Option<&Section>) -> Result<()> {
        let values = text::amounts(&section.rows, "distance")?;
        let named = self.weight_words()?.iter().find_map(|(word, _)| Layout::named(word));
        let layout = named.unwrap_or(Layout::FULL);
        let listed =
            Some(self.ids.len()).filter(|&count| count > 0).or(demands.map(|section| section.rows.len()));
        let sizes = [listed, self.dimension].into_iter().flatten().collect::<Vec<_>>();
        let expected = sizes.first().copied().unwrap_or(values.len().isqrt());
        check_node_count(expected, true)?;
        let fits =
            |&nodes: &usize| nodes <= crate::limits::MATRIX_NODES && layout.entries(nodes) == values.len();
        let nodes = sizes.into_iter().chain([expected]).find(fits).ok_or_else(|| {
            section.head.error(
                format!(
                    "The matrix has {} entries, but {expected} nodes need {} in this layout.",
                    values.len(),
                    layout.entries(expected)
                ),
                format!("Check DIMENSION and the rows, and set EDGE_WEIGHT_FORMAT to {}.", Layout::NAMES),
            )
        })?;
        self.document.matrix = layout.unfold(nodes, &values);

        if self.ids.is_empty() {
            let from_zero =
                demands.is_some_and(|section| section.rows.iter().any(|row| row.words().next() == Some("0")));
            for node in 0..nodes {
                self.add_node(&(node + usize::from(!from_zero)).to_string(), section.head)?;
            }
        } else if self.first_id().is_none() || self.ids.len() != nodes {
            return Err(section.head.error(
                "The nodes with coordinates are not those of the matrix, in its order.",
                format!("List the coordinates of all {nodes} nodes by rising id."),
            ));
        }
        Ok(())
    }

    fn read_depot(&mut self) -> Result<()> {
        let Some(section) = self.file.take("DEPOT_SECTION")? else { return Ok(()) };
        let words = section.rows.iter().flat_map(|&row| row.words().map(move |word| (word, row)));
        let mut words: Vec<_> = words.collect();
        words.pop_if(|(word, _)| *word == "-1");
        let lacks_a_node = self.dimension == Some(self.ids.len() + 1) && self.document.matrix.is_empty();
        self.document.depot = match words[..] {
            [] => 0,
            [(id, row)] => self.node(id, row)?,
            [(x, row), (y, same)] if row.number == same.number && lacks_a_node => {
                self.add_point(if self.nodes.contains_key("0") { "depot" } else { "0" }, [x, y], row)?;
                self.ids.len() - 1
            }
            [_, (_, row), ..] => {
                return Err(row.error(
                    "The file has more than one depot.",
                    "Keep one: Branchline does not solve problems with several depots.",
                ));
            }
        };
        Ok(())
    }

    /// A section of `id value` rows. Only the depot may go without one.
    fn per_node(&self, section: &Section, what: &str) -> Result<Vec<f64>> {
        let mut values = vec![None; self.ids.len()];
        for &row in section.rows.iter().filter(|row| row.text != "-1") {
            let [id, value] = row.fields(&format!("id {what}"))?;
            if values[self.node(id, row)?].replace(row.amount(value, what)?).is_some() {
                return Err(row.error(
                    format!("Node {} has a second {what}.", quoted(id)),
                    "Keep one row for each node.",
                ));
            }
        }
        let value = |(node, value): (usize, Option<f64>)| {
            value.or((node == self.document.depot).then_some(0.0)).ok_or_else(|| {
                section.head.error(
                    format!("Node {} has no {what}.", self.ids[node]),
                    format!("Add its row to {}.", section.name),
                )
            })
        };
        values.into_iter().enumerate().map(value).collect()
    }

    fn read_loads(&mut self, demands: Option<Section>) -> Result<()> {
        if let Some(section) = demands {
            self.document.demands = self.per_node(&section, "demand")?;
        }
        self.document.capacity = self.file.amount("CAPACITY")?;
        if let Some(vehicles) = self.file.value("VEHICLES")?.and_then(|value| value.text.parse().ok()) {
            self.document.state_vehicles(vehicles);
        }
        self.document.route_limit = self.file.amount("DISTANCE")?.filter(|&limit| limit > 0.0);
        if let Some(section) = self.file.take("SERVICE_TIME_SECTION")? {
            self.document.service_times = self.per_node(&section, "service time")?;
        } else if let Some(time) = self.file.amount("SERVICE_TIME")?.filter(|&time| time > 0.0) {
            let depot = self.document.depot;
            self.document.service_times =
                (0..self.ids.len()).map(|node| if node == depot { 0.0 } else { time }).collect();
        }
        Ok(())
    }

    /// A node without a row may be served at any time.
    fn read_windows(&mut self) -> Result<()> {
        let Some(section) = self.file.take("TIME_WINDOW_SECTION")? else { return Ok(()) };
        let any_time = [0.0, crate::limits::MAGNITUDE];
        self.document.windows = vec![any_time; self.ids.len()];
        for &row in section.rows.iter().filter(|row| row.text != "-1") {
            let [id, ready, due] = row.fields("id ready due")?;
            let node = self.node(id, row)?;
            self.document.windows[node] = [row.amount(ready, "ready time")?, row.amount(due, "due time")?];
        }
        let open = self
            .document
            .windows
            .iter()
            .enumerate()
            .filter(|(node, window)| *node != self.document.depot && **window == any_time);
        if let Some((node, _)) = open.clone().next().filter(|_| section.rows.len() < self.ids.len()) {
            self.warnings.push(format!(
                "{} of the nodes, the first being {}, have no time window, so any time will do.",
                open.count(),
                self.ids[node]
            ));
        }
        Ok(())
    }

    fn read_problem(&mut self) -> Result<()> {
        let declared = self.file.value("TYPE")?;
        let word = declared.and_then(|value| value.words().next()).unwrap_or_default().to_ascii_lowercase();
        let has_demands = !self.document.demands.is_empty();
        let has_windows = !self.document.windows.is_empty();
        if !has_demands
            && !has_windows
            && (word.contains("vrp") || (word.is_empty() && self.document.capacity.is_some()))
        {
            return Err(Error::new(
                "The file has no DEMAND_SECTION.",
                "Add one, or check that the file is not cut off.",
            ));
        }
        let by_content = if has_windows {
            "vrptw"
        } else if has_demands {
            "cvrp"
        } else {
            "tsp"
        };
        // An A or an O before a problem's name stands for asymmetric or open.
        self.document.problem = self
            .problem(&word)
            .or_else(|| self.problem(word.strip_prefix(['a', 'o'])?))
            .map_or(by_content, |problem| problem.id)
            .to_owned();
        self.document.fleet.open = OPEN_TYPES.contains(&word.as_str());
        let usual = ["", "vrp", "dcvrp", "acvrp", "atsp", "avrptw", "cvrptw", &self.document.problem];
        if !self.document.fleet.open && !usual.contains(&word.as_str()) {
            self.warnings
                .push(format!("The file's TYPE is {}, and it is read as {by_content}.", quoted(&word)));
        }
        Ok(())
    }

    fn problem(&self, id: &str) -> Option<&'static ProblemSpec> {
        self.problems.iter().copied().find(|problem| problem.id == id)
    }

    /// Set if the ids count up from it.
    fn first_id(&self) -> Option<u32> {
        let first = self.ids.first()?.parse::<u32>().ok()?;
        self.ids.iter().zip(u64::from(first)..).all(|(id, number)| id.parse() == Ok(number)).then_some(first)
    }

    fn settle_labels(&mut self) {
        match self.first_id() {
            Some(first) => self.document.first_id = first,
            None => self.document.labels = self.ids.clone(),
        }
    }

    fn settle_rounding(&mut self, has_decimals: bool, options: &ReadOptions) -> Result<()> {
        let mut comments = self.file.keywords.iter().filter(|(word, _)| word == "COMMENT");
        if let Some(rounding) = comments.find_map(|(_, comment)| comment.text.strip_prefix(ROUNDING_COMMENT))
        {
            self.document.rounding = rounding.parse()?;
            return Ok(());
        }
        let problem = self.problem(&self.document.problem);
        if let (Some(problem), Rounding::Nint) = (problem, self.document.rounding) {
            super::tsplib_rounding::settle(
                &mut self.document,
                problem,
                has_decimals,
                options,
                &mut self.warnings,
            );
        }
        Ok(())
    }
}
