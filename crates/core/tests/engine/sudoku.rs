//! Sudoku, against a naive search and the public puzzles.

use crate::{data, support::*};
use branchline_core::{Instance, Solution, example, read, write_table};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::json;

type Grid = Vec<Vec<usize>>;

const EASY: &str = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

fn givens(instance: &Instance) -> Grid {
    serde_json::from_value(json!(instance.document())["sudoku"].clone()).unwrap()
}

fn fits(grid: &Grid, [row, column]: [usize; 2], value: usize) -> bool {
    let order = grid.len().isqrt();
    let in_box =
        |place: usize| grid[row / order * order + place / order][column / order * order + place % order];
    (0..grid.len()).all(|place| ![grid[row][place], grid[place][column], in_box(place)].contains(&value))
}

/// Counts up to 2.
fn solutions(grid: &mut Grid) -> usize {
    let side = grid.len();
    let blanks = (0..side * side)
        .map(|cell| [cell / side, cell % side])
        .filter(|&[row, column]| grid[row][column] == 0);
    let options =
        blanks.map(|cell| (cell, (1..=side).filter(|&value| fits(grid, cell, value)).collect::<Vec<_>>()));
    let Some(([row, column], values)) = options.min_by_key(|(_, values)| values.len()) else { return 1 };
    let mut found = 0;
    for value in values {
        grid[row][column] = value;
        found += if found < 2 { solutions(grid) } else { 0 };
    }
    grid[row][column] = 0;
    found.min(2)
}

fn is_solved_by(instance: &Instance, solver: &str, evaluations: u64) -> bool {
    let outcome = start(instance, &limited(solver, "", evaluations)).finish().unwrap();
    assert_eq!(outcome.optimal, outcome.cost == 0.0);
    outcome.optimal
}

fn collection(name: &str, count: usize) -> Option<Vec<Instance>> {
    let path = data::folder()?.join(format!("proceedings/sudoku/order3/{name}.txt"));
    Some((1..=count).map(|pick| data::open(&path, &flags(json!({ "pick": pick })))).collect())
}

#[test]
fn best_solves_what_a_naive_search_solves_and_refutes_the_rest() {
    let (random, mut counts) = (&mut Pcg32::seed_from_u64(1), [0; 2]);
    for (seed, (side, given)) in [(4_usize, 0.3), (9, 0.42)].repeat(30).into_iter().enumerate() {
        let mut grid = givens(&generate(
            "sudoku",
            &format!("order={} given={given} kind=random seed={seed}", side.isqrt()),
        ));
        // These break no rule at once, but may leave no solution.
        for _ in 0..side {
            let ([row, column], value) =
                ([0; 2].map(|_| random.random_range(0..side)), random.random_range(1..=side));
            if grid[row][column] == 0 && fits(&grid, [row, column], value) {
                grid[row][column] = value;
            }
        }
        let instance = from_json(json!({ "problem": "sudoku", "sudoku": grid }));
        let is_solvable = solutions(&mut grid) > 0;
        match start(&instance, &options("best", "")).finish() {
            Ok(outcome) => assert!(is_solvable && outcome.cost == 0.0, "{grid:?}"),
            Err(error) => {
                assert!(!is_solvable && error.cause.contains("proven that there is none"), "{grid:?}")
            }
        }
        counts[usize::from(is_solvable)] += 1;
    }
    assert!(counts.iter().all(|&count| count >= 10), "{counts:?}");
}

#[test]
fn generated_puzzles_are_of_their_kind() {
    for seed in 1..=4 {
        let of_kind = |kind| generate("sudoku", &format!("given=0.2 kind={kind} seed={seed}"));
        assert_eq!(solutions(&mut givens(&of_kind("unique"))), 1);
        assert!(is_solved_by(&of_kind("singles"), "propagation", 1));
        assert_eq!(solutions(&mut givens(&of_kind("random"))), 2);
    }
    for order in 2..=5 {
        let full = generate("sudoku", &format!("order={order} given=1"));
        assert!(
            ["propagation", "annealing", "hybrid", "best"]
                .iter()
                .all(|solver| is_solved_by(&full, solver, 1))
        );
        assert!(is_solved_by(
            &generate("sudoku", &format!("order={order} given=0 kind=random")),
            "best",
            5_000
        ));
    }
}

#[test]
fn best_solves_order_4_across_the_phase_transition() {
    for (seed, given) in [0.2, 0.3, 0.35, 0.4, 0.45, 0.5].repeat(4).into_iter().enumerate() {
        assert!(is_solved_by(
            &generate("sudoku", &format!("order=4 kind=random given={given} seed={seed}")),
            "best",
            20_000
        ));
    }
}

#[test]
fn propagation_solves_40_of_easy50_and_none_of_top95_and_best_solves_all() {
    for (name, count, by_singles) in [("easy50", 50, 40), ("top95", 95, 0), ("royle17-sample", 99, 35)] {
        let Some(puzzles) = collection(name, count) else { return };
        let solved = |solver| puzzles.iter().filter(|puzzle| is_solved_by(puzzle, solver, 5_000)).count();
        assert_eq!([solved("propagation"), solved("best")], [by_singles, count], "{name}");
    }
}

#[test]
fn best_solves_the_public_puzzles_of_orders_3_and_4() {
    let Some(folder) = data::folder() else { return };
    let sets = branchline_core::library::sets()
        .into_iter()
        .filter(|set| set.problem == "sudoku" && !set.folder.ends_with('5'));
    let single = |path: &String| !["easy50", "top95"].iter().any(|name| path.contains(name));
    let paths: Vec<_> = sets.flat_map(|set| set.files).map(|file| file.path).filter(single).collect();
    assert_eq!(paths.len(), 15);
    for path in paths {
        assert!(
            is_solved_by(&data::open(&folder.join(&path), &Default::default()), "best", 20_000),
            "{path}"
        );
    }
}

#[test]
fn annealing_solves_easy_puzzles_and_the_hybrid_beats_it() {
    let spent = |solver| {
        let on = |seed| {
            start(
                &generate("sudoku", &format!("given=0.42 kind=random seed={seed}")),
                &limited(solver, "cooling=0.95", 600_000),
            )
            .finish()
            .unwrap()
        };
        let outcomes: Vec<_> = (1..=6).map(on).collect();
        assert!(outcomes.iter().filter(|outcome| outcome.optimal).count() >= 5, "{solver}");
        outcomes.iter().map(|outcome| outcome.evaluations).sum::<u64>()
    };
    assert!(2 * spent("hybrid") < spent("annealing"));
}

#[test]
fn the_annealing_keeps_to_the_papers_schedule() {
    let instance = example("sunday-paper").unwrap();
    let free = givens(&instance).concat().iter().filter(|&&value| value == 0).count() as u64;
    let steps = steps(&mut start(&instance, &limited("annealing", "cooling=0.5 patience=3", 200_000)));
    let first = steps[1]["variance"].as_f64().unwrap();
    let (mut temperature, mut idle, mut reheats) = (first, 0, 0);
    for step in steps[2..].iter().take_while(|step| step["cost"] != 0 && step["kind"] != "finished") {
        assert_eq!(step["kind"] == "reheated", idle == 3);
        if idle == 3 {
            (temperature, idle, reheats) = (first, 0, reheats + 1);
            continue;
        }
        assert!(is_close(step["temperature"].as_f64().unwrap(), temperature) && step["tried"] == free * free);
        (temperature, idle) =
            (temperature / 2.0, if step["lowest"] == step["before"] { idle + 1 } else { 0 });
    }
    assert!(reheats > 0);
}

#[test]
fn the_checker_costs_0_only_for_a_solution() {
    let instance = from_json(
        json!({ "problem": "sudoku", "sudoku": [[1, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0]] }),
    );
    let verdict = |grid: [[usize; 4]; 4]| {
        let verdict = instance.check(&Solution::Grid { grid: grid.map(Vec::from).into() });
        (verdict.feasible, verdict.cost)
    };
    assert_eq!(verdict([[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 1]]), (true, 0.0));
    assert_eq!(verdict([[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 0]]), (true, 2.0));
    assert_eq!(verdict([[1, 2, 4, 3], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 1]]), (true, 2.0));
    assert_eq!(verdict([[1, 2, 3, 4], [2, 3, 4, 1], [3, 4, 1, 2], [4, 1, 2, 3]]), (false, 4.0));
    assert!(!verdict([[2, 1, 3, 4], [3, 4, 2, 1], [1, 2, 4, 3], [4, 3, 1, 2]]).0);
    assert!(!verdict([[1, 2, 3, 4], [3, 4, 1, 2], [2, 1, 4, 3], [4, 3, 2, 5]]).0);
}

#[test]
fn a_grid_is_read_however_it_is_typed() {
    let expected = parse(EASY);
    let rows: Vec<Vec<_>> = EASY
        .as_bytes()
        .chunks(9)
        .map(|row| row.iter().map(|&sign| char::from(sign).to_string()).collect())
        .collect();
    let joined = |gap: &str| rows.iter().map(|row| row.join(gap) + "\r\n").collect::<String>();
    let ruled = rows.iter().map(|row| {
        format!(
            "|{}|\n+---+---+\n",
            row.chunks(3).map(|cells| cells.join(" ")).collect::<Vec<_>>().join(" | ")
        )
    });
    let evident = [
        joined(" "),
        ruled.collect(),
        write_table(&expected).unwrap(),
        format!("Grid 01\n{}", joined("").replace('.', "0")),
        format!("3\n1\n{}", joined("\t").replace('.', "-1").replace('\r', "\t")),
    ];
    for text in evident {
        assert_eq!(givens(&parse(&text)), givens(&expected), "{text}");
    }
    for text in [
        format!("\u{feff}{}", joined(";").replace('.', "")),
        joined("\t").replace('.', ""),
        joined(",").replace('.', "0"),
    ] {
        assert_eq!(
            givens(&read(text.as_bytes(), &flags(json!({ "problem": "sudoku" }))).unwrap()),
            givens(&expected),
            "{text}"
        );
    }
    assert_ne!(parse("0 1 2 3\n1 0 4 2\n2 4 0 1\n3 2 1 0").problem().id, "sudoku");
}

#[test]
fn a_bad_grid_is_refused_with_its_cause() {
    for (text, cause) in [
        ("1 . . .\n. . 2\n. . . .\n. . . .", "Line 2: The line has 3 cells, not 4."),
        ("1 . . .\n. . 5 .\n. . . .\n. . . .", "Line 2: The value 5 is too high"),
        ("1 . . .\n. . b .\n. . . .\n. . . .", "Line 2: \"b\" is no value"),
        ("1 . . .\n. . . .\n. . . .", "Line 3: The last grid has 3 rows"),
        ("1 . . .\n. 1 . .\n. . . .\n. . . .", "Box 1 has 1 twice, so the puzzle has no solution."),
        (&format!("{EASY}\n{EASY}"), "The file holds 2 instances."),
        (r#"{"branchline":1,"problem":"sudoku","sudoku":[[1],[],[],[]]}"#, "Row 1 has 1 cells, not 4."),
    ] {
        let error = read(text.as_bytes(), &flags(json!({ "problem": "sudoku" }))).unwrap_err().to_string();
        assert!(error.starts_with(cause), "{error}");
    }
}
