//! A league as two tables in one file, each under its header: the games, and the referees.

use super::{
    clock, title,
    validation::{MOST_REFEREES, MOST_SLOTS},
};
use crate::{
    error::{Error, Result, quoted},
    formats::{
        table::{self, Moment, Row, guarded, unguarded},
        text,
    },
    model::{Document, Format, Parsed, ReadOptions, subjects::League},
};

pub const FORMATS: &[Format] = &[Format { turn: 6, read }];

/// Each column's headings. The first is the one that is written.
type Columns<const N: usize> = [&'static [&'static str]; N];

const GAMES: Columns<5> = [
    &["game", "match", "name", "title", "id"],
    &["facility", "venue", "field", "ground", "site"],
    &["start", "from", "begin", "kick-off"],
    &["end", "to", "until", "finish"],
    &["skills", "slots", "skill", "levels"],
];
const REFEREES: Columns<6> = [
    &["referee", "name", "id"],
    &["skill", "level", "grade"],
    &["target", "wanted"],
    &["maximum", "max", "most"],
    &["plays at", "facility", "tied to"],
    &["unavailable", "away", "busy"],
];
const REMEDY: &str =
    "Give a table with the header game,facility,start,end,skills and one with referee,skill,target,maximum.";

fn column_of(row: &Row, headings: &[&str]) -> Option<usize> {
    row.cells.iter().position(|cell| headings.iter().any(|heading| cell.eq_ignore_ascii_case(heading)))
}

fn is_games_header(row: &Row) -> bool {
    GAMES[1..3].iter().all(|headings| column_of(row, headings).is_some())
}

fn is_referees_header(row: &Row) -> bool {
    REFEREES[1..3].iter().all(|headings| column_of(row, headings).is_some())
}

/// The rows under a header, each with its cells in the order of `columns`. Those from 1 to `required` must be there.
fn records<'a, const N: usize>(
    rows: &'a [Row],
    is_header: fn(&Row) -> bool,
    columns: Columns<N>,
    required: usize,
    parsed: &mut Parsed,
) -> Result<Vec<(&'a Row, [&'a str; N])>> {
    let mut tables = rows.iter().enumerate().filter(|(_, row)| is_header(row));
    let (first, header) = tables
        .next()
        .ok_or_else(|| Error::new(format!("The file has no table of {}s.", columns[0][0]), REMEDY))?;
    if let Some((_, again)) = tables.next() {
        return Err(again
            .line()
            .error(format!("This is a second table of {}s.", columns[0][0]), "Make the two into one."));
    }
    let places = columns.map(|headings| column_of(header, headings));
    if let Some(lacking) = (1..=required).find(|&column| places[column].is_none()) {
        return Err(header
            .line()
            .error(format!("The header has no column {}.", quoted(columns[lacking][0])), REMEDY));
    }
    for (_, heading) in header
        .cells
        .iter()
        .enumerate()
        .filter(|(place, cell)| !places.contains(&Some(*place)) && !cell.is_empty())
        .take(20)
    {
        parsed.warn(format!("The column {} is ignored.", quoted(heading)));
    }
    let body = rows[first + 1..].iter().take_while(|row| !is_games_header(row) && !is_referees_header(row));
    let record = |row: &'a Row| match row.cells.len() > header.cells.len() {
        true => Err(row.line().error(
            "The row has more cells than its header.",
            "Put a list into one cell, with spaces between its items.",
        )),
        false => Ok((row, places.map(|place| place.map_or("", |place| unguarded(row.cell(place)))))),
    };
    body.map(record).collect()
}

fn minutes(row: &Row, cell: &str) -> Result<usize> {
    let of_clock = Moment::parse(cell).filter(|moment| moment.date.is_none()).map(|moment| moment.minutes);
    let of_hours =
        || cell.parse::<u16>().ok().filter(|&hours| hours < 1_000).map(|hours| 60.0 * f64::from(hours));
    let remedy = "Write it as 09:30, without a date. For a second day, count on: 33:30.";
    let minutes = of_clock.or_else(of_hours).filter(|minutes| minutes.fract() == 0.0);
    minutes
        .map(|minutes| minutes as usize)
        .ok_or_else(|| row.line().error(format!("{} is no time of day.", quoted(cell)), remedy))
}

fn span(row: &Row, start: &str, end: &str) -> Result<[usize; 2]> {
    match [minutes(row, start)?, minutes(row, end)?] {
        [start, end] if start < end => Ok([start, end]),
        _ => Err(row
            .line()
            .error(format!("The end {} is not after its start.", quoted(end)), "Use the 24-hour clock.")),
    }
}

fn items(cell: &str) -> impl Iterator<Item = &str> {
    cell.split([' ', ',', ';', '/']).filter(|item| !item.is_empty())
}

/// Nothing if the names only count the rows.
fn names<'a>(cells: impl Iterator<Item = &'a str>) -> Vec<String> {
    let names: Vec<_> = cells
        .zip(1..)
        .map(|(name, number)| if name.is_empty() { number.to_string() } else { name.to_owned() })
        .collect();
    if names.iter().zip(1..).all(|(name, number)| *name == number.to_string()) { Vec::new() } else { names }
}

fn parse(text: &str) -> Result<Parsed> {
    let (rows, mut parsed) = (table::split(text)?.rows, Parsed::new(super::PROBLEM.id));
    if rows.len() > MOST_SLOTS + MOST_REFEREES {
        let remedy = format!("Give at most {MOST_SLOTS} slots and {MOST_REFEREES} referees.");
        return Err(Error::new(format!("The file has {} rows.", rows.len()), remedy));
    }
    let games = records(&rows, is_games_header, GAMES, 4, &mut parsed)?;
    let referees = records(&rows, is_referees_header, REFEREES, 3, &mut parsed)?;
    if let Some(row) = rows.first().filter(|row| !is_games_header(row) && !is_referees_header(row)) {
        parsed.warn(format!("What stands above the first header is ignored, from line {}.", row.number));
    }
    let mut league = League { titles: names(games.iter().map(|(_, cells)| cells[0])), ..League::default() };
    for &(row, [_, facility, start, end, skills]) in &games {
        if facility.is_empty() || items(skills).next().is_none() {
            return Err(row.line().error(
                "The game lacks its facility or its skills.",
                "Give the least skill for each slot, such as 4 2 2.",
            ));
        }
        let place =
            league.facilities.iter().position(|name| is_same_place(name, facility)).unwrap_or_else(|| {
                league.facilities.push(facility.to_owned());
                league.facilities.len() - 1
            });
        let [start, end] = span(row, start, end)?;
        let skills = items(skills).map(|skill| row.line().count(skill, "skill"));
        league.games.push([place, start, end].into_iter().map(Ok).chain(skills).collect::<Result<_>>()?);
    }
    for (index, &(row, [_, skill, target, maximum, tie, unavailable])) in referees.iter().enumerate() {
        let line = row.line();
        let mut referee =
            vec![line.count(skill, "skill")?, line.count(target, "target")?, line.count(maximum, "maximum")?];
        if !tie.is_empty() {
            let unknown = || {
                line.error(
                    format!("No game is at {}.", quoted(tie)),
                    "Spell the facility as the table of games does.",
                )
            };
            referee.push(
                league.facilities.iter().position(|name| is_same_place(name, tie)).ok_or_else(unknown)?,
            );
        }
        league.referees.push(referee);
        for item in items(&unavailable.replace('–', "-").replace(" - ", "-")) {
            let malformed =
                || line.error(format!("{} is no span of time.", quoted(item)), "Write it as 09:00-11:00.");
            let (start, end) = item.split_once('-').ok_or_else(malformed)?;
            let [start, end] = span(row, start, end)?;
            league.unavailable.push(vec![index, start, end]);
        }
    }
    parsed.reading = Some(format!(
        "{} games at {} facilities, and {} referees",
        games.len(),
        league.facilities.len(),
        referees.len()
    ));
    let labels = names(referees.iter().map(|(_, cells)| cells[0]));
    parsed.document = Document { league: Some(league), labels, first_id: 1, ..parsed.document };
    Ok(parsed)
}

fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let is_evident = || {
        let headers = text::lines(text)
            .filter(|line| line.text.len() < 300 && !line.text.contains(|sign: char| sign.is_ascii_digit()));
        let mut rows = headers.map(|line| Row::new(0, line.text.split([',', ';', '\t', '|', ' ', '"'])));
        rows.any(|row| is_referees_header(&row) && column_of(&row, REFEREES[3]).is_some())
    };
    let is_named = options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case(super::PROBLEM.id));
    is_named.unwrap_or_else(is_evident).then(|| parse(text))
}

fn cell(name: &str) -> String {
    let name = guarded(name);
    if name.contains([',', ';', '|', '"', '\t', '\n', '(', '[']) {
        format!("\"{}\"", name.replace('"', "\"\""))
    } else {
        name
    }
}

pub fn write(document: &Document) -> String {
    let league = super::league(document);
    let mut lines = vec![GAMES.map(|headings| headings[0]).join(",")];
    for (index, game) in league.games.iter().enumerate() {
        let skills: Vec<_> = game[3..].iter().map(usize::to_string).collect();
        let (name, facility) = (cell(&title(league, index)), cell(&league.facilities[game[0]]));
        lines.push(format!("{name},{facility},{},{},{}", clock(game[1]), clock(game[2]), skills.join(" ")));
    }
    lines.extend([String::new(), REFEREES.map(|headings| headings[0]).join(",")]);
    for (index, referee) in league.referees.iter().enumerate() {
        let tie = referee.get(3).map(|&facility| cell(&league.facilities[facility])).unwrap_or_default();
        let own = league.unavailable.iter().filter(|absence| absence[0] == index);
        let away: Vec<_> =
            own.map(|absence| format!("{}-{}", clock(absence[1]), clock(absence[2]))).collect();
        lines.push(format!(
            "{},{},{},{},{tie},{}",
            cell(&document.label(index)),
            referee[0],
            referee[1],
            referee[2],
            away.join(" ")
        ));
    }
    lines.join("\n") + "\n"
}

/// A referee stays at one facility, so two spellings of it must not make two.
fn is_same_place(name: &str, other: &str) -> bool {
    let letters = |name: &str| name.trim_end_matches('.').to_lowercase().replace(' ', "");
    letters(name) == letters(other)
}
