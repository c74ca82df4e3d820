//! A table of distances, as textbooks print it, perhaps with a row of demands or with further columns.

use super::{
    cells::{Cell, Row, Sheet},
    depot,
    frame::Frame,
    gaps::{self, EMPTY, is_gap},
    headers::{self, is_demand},
    join, notes,
    numbers::{self, Notation},
};
use crate::{
    error::{Result, quoted},
    model::{Document, Parsed, ReadOptions, check_node_count},
};

pub fn read(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    Frame::find(sheet).map(|frame| Reader::new(sheet, &frame, options)?.read(options))
}

struct Reader<'a> {
    sheet: &'a Sheet,
    frame: &'a Frame<'a>,
    notation: Notation,
    /// With spaces between the cells, an upper triangle has lost its leading blanks.
    is_packed: bool,
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a Sheet, frame: &'a Frame, options: &ReadOptions) -> Result<Self> {
        check_node_count(frame.rows.len(), true)?;
        let rows = &sheet.rows[frame.above.len()..sheet.rows.len() - frame.below.len()];
        let rows = &rows[rows.len() - frame.rows.iter().flatten().count()..];
        if let Some(row) = rows.iter().find(|row| row.cells.len() > frame.width) {
            let cause = format!("The row has more than {} distances.", frame.rows.len());
            return Err(row.line().error(cause, "Give one for each node."));
        }
        let columns: Vec<_> = frame.columns.iter().flatten().copied().collect();
        Ok(Self {
            sheet,
            frame,
            notation: numbers::notation(sheet.separator, rows, &columns, options.decimal.as_deref())?,
            is_packed: sheet.separator.is_none() && rows[0].cells.len() > rows[rows.len() - 1].cells.len(),
        })
    }

    /// Where a row has a column's cell.
    fn place(&self, row: &Row, column: usize) -> Option<usize> {
        let lost = if self.is_packed { self.frame.width - row.cells.len() } else { 0 };
        column.checked_sub(lost).filter(|&place| place >= self.frame.left)
    }

    fn distances(&self, from: usize) -> Result<Vec<f64>> {
        let mut distances = Vec::with_capacity(self.frame.columns.len());
        for (to, column) in self.frame.columns.iter().enumerate() {
            let cell = self.frame.rows[from].and_then(|row| Some((row, self.place(row, (*column)?)?)));
            distances.push(match cell {
                _ if from == to => 0.0,
                None => EMPTY,
                Some((row, place)) if row.cell(place).is_empty() => EMPTY,
                Some((row, place)) if is_gap(row.cell(place)) => Document::NO_EDGE,
                Some((row, place)) => self.notation.amount(row, place, "distance")?,
            });
        }
        Ok(distances)
    }

    /// The further columns, and any row of demands, as a table with a row for each node.
    fn extras(&self, parsed: &mut Parsed, demands: Option<&'a Row>) -> Option<Sheet> {
        let frame = self.frame;
        let (known, unknown): (Vec<_>, Vec<_>) = frame.extras.iter().partition(|(_, name)| {
            headers::named(name)
                .is_some_and(|(role, _)| role != super::Role::Label && name.chars().count() > 1)
        });
        for (column, name) in unknown.into_iter().take(10) {
            let name = if name.is_empty() { (column + 1).to_string() } else { quoted(name) };
            parsed.warn(format!("The column {name} is no node, since it has no row, and is ignored."));
        }
        // The depot, which comes first, may have no cell in the row of demands.
        let skipped = usize::from(
            self.sheet.separator.is_none() && demands.is_some_and(|row| row.cells.len() == frame.rows.len()),
        );
        let row = |(own, column): (&Option<&Row>, &Option<usize>)| {
            let cell = |column: usize| {
                own.and_then(|row| Some(row.cell(self.place(row, column)?))).unwrap_or_default()
            };
            let place = column.map(|column| column + 1 - frame.left - skipped).filter(|&place| place > 0);
            let demand = demands.map(|row| place.map_or("", |place| row.cell(place)));
            let cells = known.iter().map(|(column, _)| cell(*column)).chain(demand);
            Row::new(
                own.or(demands).map_or(1, |row| row.number),
                cells.map(|cell| if is_gap(cell) && cell != "-1" { "-" } else { cell }),
            )
        };
        let header = Row::new(
            1,
            known.iter().map(|(_, name)| name.clone()).chain(demands.map(|_| Cell::from("demand"))),
        );
        let rows = frame.rows.iter().zip(&frame.columns).map(row);
        (!header.cells.is_empty()).then(|| Sheet {
            separator: self.sheet.separator,
            ..Sheet::of([header.clone()].into_iter().chain(rows))
        })
    }

    /// Whether the labels are numbers, and the corner is written as the diagonal is.
    fn has_doubtful_labels(&self) -> bool {
        let top = &self.sheet.rows[self.frame.above.len()..];
        let first =
            self.frame.labels.first().filter(|label| self.frame.left == 1 && numbers::is_number(label));
        first.is_some_and(|first| first != "0" && top[0].cell(1) == first && top[0].cell(0) == top[1].cell(1))
    }

    fn read(&self, options: &ReadOptions) -> Result<Parsed> {
        let frame = self.frame;
        let mut parsed = Parsed::new("tsp");
        parsed.document.labels = frame.labels.iter().map(Cell::to_string).collect();
        parsed.document.matrix =
            (0..frame.rows.len()).map(|from| self.distances(from)).collect::<Result<_>>()?;
        let shape = gaps::settle(&mut parsed, options.zeros.as_deref())?;
        gaps::doubt_largest(&parsed.document.matrix).into_iter().for_each(|doubt| parsed.warn(doubt));
        let missing = if parsed.document.has_missing_edges() { ", with missing edges" } else { "" };
        parsed.reading = Some(format!("{shape} of distances between {} nodes{missing}", frame.rows.len()));
        if self.has_doubtful_labels() {
            parsed.warn(
                "The first row and column are read as labels. If they are distances, add labels in words.",
            );
        }
        let demands = frame.below.iter().find(|row| is_demand(row.cell(0)));
        let others =
            frame.below.iter().filter(|row| demands.is_none_or(|demands| demands.number != row.number));
        notes::read(frame.above.iter().chain(others), &mut parsed)?;
        match self.extras(&mut parsed, demands) {
            Some(extras) => join::join_in_order(&mut parsed, &extras, options)?,
            None => _ = depot::settle(&mut parsed, &[], options)?,
        }
        Ok(parsed)
    }
}
