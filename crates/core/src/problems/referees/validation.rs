//! Refuses a league that is malformed, too large, or plainly without a solution.

use super::{clock, title};
use crate::{
    error::{Error, Result, quoted},
    model::{Document, subjects::League},
};

pub const MOST_SLOTS: usize = 6_000;
pub const MOST_REFEREES: usize = 3_000;
const MOST_FACILITIES: usize = 500;
const MOST_ABSENCES: usize = 10_000;
/// Of a skill, a target or a maximum.
pub const HIGHEST: usize = 99;
const LATEST: usize = 1_000 * 60;

fn require(holds: bool, cause: impl FnOnce() -> String, remedy: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::new(cause(), remedy)) }
}

fn is_span(start: usize, end: usize) -> bool {
    start < end && end < LATEST
}

fn check_form(document: &Document, league: &League) -> Result<()> {
    let League { facilities, games, titles, referees, unavailable } = league;
    let slots: usize = games.iter().map(|game| game.len().saturating_sub(3)).sum();
    for (what, count, least, most) in [
        ("slots", slots, 1, MOST_SLOTS),
        ("referees", referees.len(), 1, MOST_REFEREES),
        ("facilities", facilities.len(), 1, MOST_FACILITIES),
        ("unavailable times", unavailable.len(), 0, MOST_ABSENCES),
    ] {
        require(
            (least..=most).contains(&count),
            || format!("The league has {count} {what}."),
            &format!("Give {least} to {most}."),
        )?;
    }
    require(
        [0, games.len()].contains(&titles.len()),
        || format!("There are {} games but {} titles.", games.len(), titles.len()),
        "Give one for each game.",
    )?;
    for (index, game) in games.iter().enumerate() {
        let is_sound = matches!(game[..], [facility, start, end, _, ..] if facility < facilities.len() && is_span(start, end));
        require(
            is_sound && game[3..].iter().all(|&skill| skill <= HIGHEST),
            || format!("Game {} is malformed.", quoted(&title(league, index))),
            "Give one of the facilities, a start, a later end within 1,000 hours, and for each slot a skill of at most 99.",
        )?;
    }
    for (index, referee) in referees.iter().enumerate() {
        let is_sound = matches!(referee[..], [skill, _, most, ref tie @ ..]
            if skill.max(most) <= HIGHEST && tie.len() < 2 && tie.iter().all(|&tie| tie < facilities.len()));
        let name = || quoted(&document.label(index));
        require(
            is_sound,
            || format!("Referee {} is malformed.", name()),
            "Give a skill, a target and a maximum of at most 99, and perhaps one of the facilities.",
        )?;
        require(
            referee[1] <= referee[2],
            || format!("Referee {} has a target of {} but a maximum of {}.", name(), referee[1], referee[2]),
            "Lower the target, or raise the maximum.",
        )?;
    }
    let is_sound = |absence: &Vec<usize>| matches!(absence[..], [referee, start, end] if referee < referees.len() && is_span(start, end));
    require(
        unavailable.iter().all(is_sound),
        || "An unavailable time is malformed.".to_owned(),
        "Give one of the referees, a start, and a later end within 1,000 hours.",
    )?;
    let capacity: usize = referees.iter().map(|referee| referee[2]).sum();
    require(
        slots <= capacity,
        || {
            format!(
                "There are {slots} slots, and the referees' maxima add up to only {capacity}, so there is no solution."
            )
        },
        "Add referees, or raise their maxima.",
    )
}

pub fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let league = document.league.as_ref().ok_or_else(|| document.unfit())?;
    check_form(document, league)?;
    let model = super::model::Season::new(league);
    let Some(slot) = (0..model.slots.len())
        .find(|&slot| (0..model.referees.len()).all(|referee| !model.is_eligible(referee, slot)))
    else {
        return Ok(Vec::new());
    };
    let slot = &model.slots[slot];
    Err(Error::new(
        format!(
            "No referee of skill {} or more is available at {} from {} to {}, so there is no solution.",
            slot.skill,
            quoted(&league.facilities[slot.facility]),
            clock(slot.start),
            clock(slot.end)
        ),
        "Add one, or lower the skill that the game asks for.",
    ))
}
