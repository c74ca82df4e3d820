//! The columns of windows and service times: plain numbers, clock times or date-times.

use super::{
    cells::Row,
    clock::{Moment, Order},
    columns::Role,
    headers::unit_word,
    numbers::{Notation, is_blank, is_number},
    points::Table,
};
use crate::{
    error::{Result, quoted},
    limits,
    model::{Parsed, TimeUnit},
};

const DAY: f64 = 1_440.0;

fn unit_in(text: &str) -> Option<TimeUnit> {
    unit_word(text).map(|word| match word {
        "h" => TimeUnit::Hours,
        "min" => TimeUnit::Minutes,
        _ => TimeUnit::Seconds,
    })
}

/// Whether most of a column's filled cells are times. Dates alone, or words such as "morning", are none.
pub fn are_times(rows: &[Row], column: usize) -> bool {
    let filled = rows.iter().map(|row| row.cell(column)).filter(|cell| !is_blank(cell));
    2 * filled.clone().filter(|cell| is_number(cell) || Moment::parse(cell).is_some()).count()
        >= filled.count()
}

/// What turns the moments of one table into minutes since midnight of its first day.
struct Calendar {
    order: Order,
    first_day: i32,
    zone: f64,
}

impl Calendar {
    /// Of the two orders of day and month, it takes the one that keeps the dates closer together.
    fn of(moments: &[Moment], parsed: &mut Parsed) -> Self {
        let span = |order: Order| {
            let days = moments.iter().filter_map(|moment| moment.date).map(|date| date.day(order));
            let days = days.collect::<Option<Vec<_>>>()?;
            let first = *days.iter().min()?;
            Some((days.iter().max()? - first, first, order))
        };
        let spans: Vec<_> = [Order::DayFirst, Order::MonthFirst].into_iter().filter_map(span).collect();
        let (_, first_day, order) =
            spans.iter().copied().min_by_key(|span| span.0).unwrap_or((0, 0, Order::DayFirst));
        let shown = moments.iter().find(|moment| moment.date.is_some()).unwrap_or(&moments[0]);
        let date = shown.date.map(|date| date.pattern(order)).unwrap_or_default();
        if spans.len() == 2 && spans[0].0 != spans[1].0 {
            parsed.warn(format!(
                "The dates are read as {}. If that is wrong, write them as 2026-03-01.",
                date.trim_end()
            ));
        }
        let seconds = if moments.iter().any(|moment| moment.has_seconds) { ":ss" } else { "" };
        let time = if shown.has_half { format!("h:mm{seconds} AM") } else { format!("HH:mm{seconds}") };
        parsed.document.timing.use_clock(&(date + &time), first_day);
        Self { order, first_day, zone: shown.zone.unwrap_or(0.0) }
    }

    /// A time without a date is on `day`, counted from the first.
    fn minutes(&self, moment: Moment, day: f64) -> Option<f64> {
        let day =
            moment.date.map_or(Some(day), |date| Some(f64::from(date.day(self.order)? - self.first_day)))?;
        Some(day * DAY + moment.minutes + moment.zone.map_or(0.0, |zone| self.zone - zone))
    }

    fn read(&self, row: &Row, column: usize, what: &str, day: f64) -> Result<f64> {
        let cell = row.cell(column);
        let minutes = Moment::parse(cell).and_then(|moment| self.minutes(moment, day));
        minutes.or((cell == "0").then_some(0.0)).ok_or_else(|| {
            row.line().error(
                format!("The {what} {} is no clock time, as others are.", quoted(cell)),
                "Write it as 08:30 or 2026-03-01 08:30, or leave it empty.",
            )
        })
    }
}

/// Fills in the windows, the service times and their notation.
pub fn read(table: &Table, rows: &[&Row], notation: Notation, parsed: &mut Parsed) -> Result<()> {
    let columns = [Role::Ready, Role::Due].map(|role| table.column(role));
    let cells = rows.iter().flat_map(|row| columns.iter().flatten().map(|&column| row.cell(column)));
    let moments: Vec<_> = cells.filter_map(Moment::parse).collect();
    let calendar = (!moments.is_empty()).then(|| Calendar::of(&moments, parsed));
    if calendar.is_none() {
        parsed.document.timing.unit = unit_in(table.header(Role::Due));
    }
    for row in rows {
        let time = |column: Option<usize>, what: &str, day: f64| {
            let read = |column| match &calendar {
                Some(calendar) => calendar.read(row, column, what, day),
                None => notation.amount(row, column, what),
            };
            column.filter(|&column| !is_blank(row.cell(column))).map(read).transpose()
        };
        let ready = time(columns[0], "ready time", 0.0)?.unwrap_or(0.0);
        let day = (ready / DAY).floor();
        let due = match time(columns[1], "due time", day)? {
            Some(due) if due < ready && calendar.is_some() => {
                parsed.warn("A window that ends before it starts is read as ending on the next day.");
                time(columns[1], "due time", day + 1.0)?.unwrap_or(due)
            }
            Some(due) => due,
            None => {
                parsed.warn("Where a row has no due time, any time will do.");
                limits::MAGNITUDE
            }
        };
        if due < ready {
            return Err(row
                .line()
                .error("The window ends before it starts.", "Give the earlier time first."));
        }
        let service = service_time(table, row, notation, parsed.document.timing.unit)?;
        parsed.document.windows.push([ready, due]);
        parsed.document.service_times.push(service);
    }
    Ok(())
}

/// `10`, `10 min` or `0:10`, in the unit of the windows.
fn service_time(table: &Table, row: &Row, notation: Notation, wanted: Option<TimeUnit>) -> Result<f64> {
    let Some(column) = table.column(Role::Service).filter(|&column| !is_blank(row.cell(column))) else {
        return Ok(0.0);
    };
    let cell = row.cell(column);
    let number = cell.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ');
    let (amount, unit) =
        match (Moment::parse(cell).filter(|moment| moment.date.is_none()), unit_in(&cell[number.len()..])) {
            (Some(duration), _) => (duration.minutes, Some(TimeUnit::Minutes)),
            (None, Some(unit)) => {
                (notation.amount(&Row::new(row.number, [number]), 0, "service time")?, Some(unit))
            }
            (None, None) => {
                (notation.amount(row, column, "service time")?, unit_in(table.header(Role::Service)))
            }
        };
    Ok(unit.zip(wanted).map_or(amount, |(unit, wanted)| amount * wanted.in_an_hour() / unit.in_an_hour()))
}
