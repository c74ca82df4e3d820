use super::title;
use crate::model::{Instance, Solution, Verdict};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Referees { referee_of } = solution else {
        return Verdict::malformed("The solution must give a referee for each slot, as refereeOf.");
    };
    let document = instance.document();
    let league = super::league(document);
    let slots: Vec<_> = league
        .games
        .iter()
        .enumerate()
        .flat_map(|(game, row)| row[3..].iter().map(move |&skill| (game, skill)))
        .collect();
    if slots.len() != referee_of.len() {
        return Verdict::malformed(format!(
            "There are {} slots, and the solution has {}.",
            slots.len(),
            referee_of.len()
        ));
    }
    if let Some(unknown) = document.unknown_node(referee_of.iter().flatten().copied()) {
        return Verdict::malformed(unknown);
    }
    let mut verdict = Verdict::new(0.0, Vec::new());
    let mut duties = vec![Vec::new(); league.referees.len()];
    for (&(game, skill), referee) in slots.iter().zip(referee_of) {
        match referee {
            Some(referee) => duties[*referee].push((game, skill)),
            None => verdict.blame(&[], format!("Game {} has a slot without a referee.", title(league, game))),
        }
    }
    for (referee, (own, row)) in duties.iter().zip(&league.referees).enumerate() {
        verdict.cost += own.len().abs_diff(row[1]) as f64;
        let mut blame = |fault: String| {
            verdict.blame(&[referee], format!("Referee {} {fault}.", document.label(referee)))
        };
        if own.len() > row[2] {
            blame(format!("has {} games, and may have {}", own.len(), row[2]));
        }
        let home = row.get(3).copied().or(own.first().map(|&(game, _)| league.games[game][0])).unwrap_or(0);
        for (place, &(game, skill)) in own.iter().enumerate() {
            let (name, this) = (title(league, game), &league.games[game]);
            let overlaps = |other: &[usize]| other[1] < this[2] && this[1] < other[2];
            if skill > row[0] {
                blame(format!("has skill {}, and the slot in game {name} needs {skill}", row[0]));
            }
            if this[0] != home {
                blame(format!(
                    "is at {}, and game {name} is at {}",
                    league.facilities[home], league.facilities[this[0]]
                ));
            }
            if league.unavailable.iter().any(|absence| absence[0] == referee && overlaps(absence)) {
                blame(format!("is unavailable during game {name}"));
            }
            if let Some(&(other, _)) = own[..place].iter().find(|&&(other, _)| overlaps(&league.games[other]))
            {
                blame(format!("has two slots at once, in games {} and {name}", title(league, other)));
            }
        }
    }
    verdict
}
