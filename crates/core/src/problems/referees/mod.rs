//! Referee assignment: fill every slot of every game, and keep each referee's games close to a target.

mod best;
mod checker;
mod examples;
mod files;
mod generator;
mod greedy;
mod iterated_local_search;
mod local_search;
mod model;
mod perturbation;
mod programme;
mod repair;
mod roster;
mod scope;
mod validation;

use crate::{
    model::{Document, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Solution, Words, subjects::League},
    problems::common::printing::line,
};

const CITATION: &str = "Duarte, Ribeiro and Urrutia (2007), A hybrid ILS heuristic to the referee assignment problem with an embedded MIP strategy.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "referees",
    name: "Referee assignment",
    summary: "Give every slot of every game a referee who is skilled enough and free. Each stays at one facility, and should get as many games as they asked for.",
    family: OTHERS,
    words: Words { depot: "", node: "referee", group: "" },
    cost_word: "deviation",
    solvers: &[&greedy::SOLVER, &iterated_local_search::SOLVER, &best::SOLVER],
    generator: generator::PARAMS,
    page: PageSpec {
        families: &["referees", "annealing"],
        picture: Some("timetable"),
        ..PageSpec::WITHOUT_MAP
    },
    examples: examples::ALL,
    best_known: "",
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity,
    formats: files::FORMATS,
    relief: "add referees, raise their maxima or lower the skills asked for",
    shortfall,
    ..Rules::without_map(generator::generate, validation::prepare, checker::check, print, files::write)
};

fn league(document: &Document) -> &League {
    static NONE: League = League {
        facilities: Vec::new(),
        games: Vec::new(),
        titles: Vec::new(),
        referees: Vec::new(),
        unavailable: Vec::new(),
    };
    document.league.as_ref().unwrap_or(&NONE)
}

fn title(league: &League, game: usize) -> String {
    league.titles.get(game).cloned().unwrap_or_else(|| (game + 1).to_string())
}

fn clock(minutes: usize) -> String {
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

fn identity(document: &Document) -> Vec<f64> {
    let League { facilities, games, referees, unavailable, .. } = league(document);
    let rows = games.iter().chain(referees).chain(unavailable);
    rows.flat_map(|row| row.iter().map(|&number| number as f64).chain([-1.0]))
        .chain([facilities.len() as f64])
        .collect()
}

fn shortfall(solution: &Solution) -> Option<String> {
    let Solution::Referees { referee_of } = solution else { return None };
    let empty = referee_of.iter().filter(|referee| referee.is_none()).count();
    (empty > 0).then(|| {
        format!("that fills every slot: it still lacks a referee for {empty} of {}", referee_of.len())
    })
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Referees { referee_of } = solution else { return Vec::new() };
    let (document, mut slots) = (instance.document(), referee_of.iter());
    let league = league(document);
    let of_game = |(index, game): (usize, &Vec<usize>)| {
        let name =
            |referee: &Option<usize>| referee.map_or("-".to_owned(), |referee| document.label(referee));
        let crew: Vec<_> = slots.by_ref().take(game.len() - 3).map(name).collect();
        let (facility, start, end) = (&league.facilities[game[0]], clock(game[1]), clock(game[2]));
        line(
            &format!("game {}", title(league, index)),
            &format!("{facility} {start}-{end}: {}", crew.join(", ")),
        )
    };
    league.games.iter().enumerate().map(of_game).collect()
}
