//! A random day of games, made around a hidden assignment so that it has a solution.

use super::validation::{HIGHEST, MOST_REFEREES};
use crate::{
    model::{Document, Param, Settings, subjects::League},
    problems::common::depot_generator::SEED,
    random::Random,
};

const OPENING: usize = 8 * 60;
const GAME_MINUTES: usize = 120;
const SKILLS: usize = 6;

pub const PARAMS: &[Param] = &[
    Param::integer("games", "Games", 24, [1, 1_000]).help("Each takes two hours."),
    Param::integer("facilities", "Facilities", 4, [1, 200]).help("They share the games evenly."),
    Param::integer("referees", "Referees", 36, [1, MOST_REFEREES as u32])
        .help("More are added if the games need them."),
    Param::integer("crew", "Slots a game", 3, [1, 3]),
    Param::choice("targets", "Targets", "uniform", &["uniform", "keen-novices"])
        .help("From 0 to the maximum: at random, or higher the lower the skill."),
    SEED,
];

struct Planted {
    skill: usize,
    maximum: usize,
    facility: usize,
    /// Those of their games, rising.
    starts: Vec<usize>,
}

impl Planted {
    fn new(facility: usize, random: &mut Random) -> Self {
        Self { skill: 1 + random.below(SKILLS), maximum: 2 + random.below(5), facility, starts: Vec::new() }
    }

    fn is_free(&self, start: usize) -> bool {
        self.starts.iter().all(|other| other.abs_diff(start) >= GAME_MINUTES)
    }
}

/// A, B, … Z, AA, AB.
fn letters(index: usize) -> String {
    let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
    (index / 26).checked_sub(1).map(letter).into_iter().chain([letter(index)]).collect()
}

pub fn generate(settings: &Settings) -> Document {
    let random = &mut Random::new(settings.number("seed") as u64);
    let games = settings.count("games");
    let facilities = settings.count("facilities").min(games);
    let mut referees: Vec<_> =
        (0..settings.count("referees")).map(|index| Planted::new(index % facilities, random)).collect();
    let mut league = League {
        facilities: (0..facilities).map(|index| format!("Field {}", letters(index))).collect(),
        ..League::default()
    };
    for facility in 0..facilities {
        let own = (games + facilities - 1 - facility) / facilities;
        let hours = (own + own / 2).clamp(2, 10);
        for game in 0..own {
            let start = OPENING + 60 * ((game * hours + random.below(hours)) / own);
            let mut skills = Vec::new();
            for _ in 0..settings.count("crew") {
                let is_able = |referee: &Planted| {
                    referee.facility == facility
                        && referee.starts.len() < referee.maximum
                        && referee.is_free(start)
                };
                let able: Vec<_> = (0..referees.len()).filter(|&index| is_able(&referees[index])).collect();
                let chosen = able.get(random.below(able.len())).copied().unwrap_or_else(|| {
                    // Idle ones come first, so there are never more referees than were asked for, or than slots.
                    let idle = referees.iter().position(|referee| referee.starts.is_empty());
                    idle.unwrap_or_else(|| {
                        referees.push(Planted::new(facility, random));
                        referees.len() - 1
                    })
                });
                let referee = &mut referees[chosen];
                referee.facility = facility;
                referee.starts.push(start);
                skills.push(referee.skill.saturating_sub(random.below(2)).max(1));
            }
            super::model::sort_by(&mut skills, &|skill| HIGHEST - skill);
            league.games.push([vec![facility, start, start + GAME_MINUTES], skills].concat());
        }
    }
    let is_uniform = settings.text("targets") == "uniform";
    for (index, referee) in referees.iter().enumerate() {
        let Planted { skill, maximum, facility, .. } = *referee;
        let target = if is_uniform {
            random.below(maximum + 1)
        } else {
            (maximum * (SKILLS - skill) + 2) / (SKILLS - 1)
        };
        let (start, share) = (OPENING + 60 * random.below(10), random.unit());
        let is_away = share < 0.4 && referee.is_free(start);
        league.unavailable.extend(is_away.then(|| vec![index, start, start + GAME_MINUTES]));
        // Some of those are away because they play.
        league.referees.push(
            [skill, target, maximum]
                .into_iter()
                .chain((is_away && share < 0.15).then_some(facility))
                .collect(),
        );
    }
    Document { league: Some(league), first_id: 1, ..Document::new("referees", "Random league") }
}
