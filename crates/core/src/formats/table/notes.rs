//! The lines around a table: titles, and statements such as `Capacity: 100`.

use super::{
    cells::Row,
    columns::Role,
    headers,
    numbers::{self, is_number, numbers_in},
};
use crate::{error::Result, model::Parsed};

const MOST_WARNINGS: usize = 3;

fn words_of(row: &Row) -> Vec<String> {
    let text = row.cells.iter().take(12).map(|cell| cell.to_lowercase()).collect::<Vec<_>>().join(" ");
    let words = text.split([' ', ':', '=', ';', '_']).map(|word| word.trim_matches([',', '.', '(', ')']));
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// The first number after the first word that fits.
fn number_after(row: &Row, fits: impl Fn(usize, &str) -> bool) -> Result<Option<f64>> {
    let words = words_of(row);
    let Some(start) = words.iter().enumerate().position(|(place, word)| fits(place, word)) else {
        return Ok(None);
    };
    let Some(word) = words[start..].iter().find(|word| is_number(word)) else { return Ok(None) };
    let alone = [Row::new(row.number, [word.as_str()])];
    let notation = numbers::notation(None, &alone, &[0], None).ok();
    notation.map(|notation| notation.amount(&alone[0], 0, "capacity")).transpose()
}

pub fn capacity_in(row: &Row) -> Result<Option<f64>> {
    number_after(row, |place, word| {
        let is_synonym =
            word != "cap" && headers::named(word).is_some_and(|(role, _)| role == Role::Capacity);
        word.ends_with("capacity") || is_synonym || (place == 0 && word == "q")
    })
}

/// `Vehicles: 3` or `3 trucks`.
pub fn vehicles_in(row: &Row) -> Option<f64> {
    let words = words_of(row);
    let place = words.iter().position(|word| ["vehicles", "trucks", "vans"].contains(&word.as_str()))?;
    let before = words[..place].first().filter(|_| place == 1);
    before.into_iter().chain(words.get(place + 1)).find_map(|word| word.parse::<u32>().ok()).map(f64::from)
}

/// Takes what rows outside a table state, and warns of those whose numbers it has no use for.
pub fn read<'a>(rows: impl IntoIterator<Item = &'a Row>, parsed: &mut Parsed) -> Result<()> {
    let mut unused = Vec::new();
    for row in rows {
        let (capacity, vehicles) = (capacity_in(row)?, vehicles_in(row));
        parsed.document.capacity = parsed.document.capacity.or(capacity);
        vehicles.into_iter().for_each(|count| parsed.document.state_vehicles(count));
        let numbers = numbers_in(row);
        let has_words = row.filled().any(|cell| cell.contains(char::is_alphabetic));
        let is_title = has_words && (numbers == 0 || (numbers == 1 && row.filled().count() > 2));
        if capacity.is_none() && vehicles.is_none() && !is_title {
            unused.push(row.number);
        }
    }
    for line in unused.iter().take(MOST_WARNINGS) {
        parsed.warn(format!("Line {line} is outside the table, and is left out."));
    }
    if unused.len() > MOST_WARNINGS {
        parsed.warn(format!("So are {} more lines.", unused.len() - MOST_WARNINGS));
    }
    Ok(())
}
