//! Exercises, their marking, and Predict. They share one entry, since the glue of each would weigh on the first screen.

use branchline_bindings::{
    convert::{Thrown, shown_to_js, to_js},
    frame_to_js,
};
use branchline_core::{
    Document, Instance, Link, Result as Checked, RunOptions,
    exercise::{self, Answer, Assignment, Exercise, HandedIn, JudgedMove, MarkTable, Trace},
    from_json,
    run::Frame,
    to_json,
};
use serde::{Deserialize, Serialize};
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;

/// Each call's arguments and result. An exercise or an answer is given as its file's text or as a link.
#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r"
export interface ExerciseCalls {
    parse: [{ exercise: string }, { exercise: Exercise; id: string; fragment: string; markingFragment: string; file: string }];
    movesLeft: [{ run: string }, number];
    askable: [{ run: string; step: number; inside: number[] }, Askable[]];
    assign: [{ exercise: string; student: string }, { run: string; target: number | null }];
    model: [{ exercise: string; student: string }, Answer];
    answer: [{ answer: string }, { answer: Answer; fragment: string; progress: string; file: string }];
    worksheet: [{ exercise: string; answer: string; item?: number | undefined; reveals: boolean }, Worksheet & { picture?: DrawnFrame }];
    read: [{ name: string }, HandedIn[]];
    mark: [{ exercise: string; pile: HandedIn[] }, { table: MarkTable; csv: string }];
    predict: [
        { document: InstanceDocument; options: RunOptions; step: number; guesses: (readonly [number, number])[] },
        { solvers: string[]; last: JudgedMove | null; isOver: boolean; picture: DrawnFrame },
    ];
}
";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Call {
    Parse { exercise: String },
    MovesLeft { run: String },
    Askable { run: String, step: u64, inside: Vec<u64> },
    Assign { exercise: String, student: String },
    Model { exercise: String, student: String },
    Answer { answer: String },
    Worksheet { exercise: String, answer: String, item: Option<usize>, reveals: bool },
    Read { name: String },
    Mark { exercise: String, pile: Vec<HandedIn> },
    Predict { document: Box<Document>, options: Box<RunOptions>, step: u64, guesses: Vec<[usize; 2]> },
}

#[derive(Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
enum Reply<'a> {
    Parsed { exercise: &'a Exercise, id: String, fragment: String, marking_fragment: String, file: String },
    Assigned { run: String, target: Option<f64> },
    Packed { answer: &'a Answer, fragment: String, progress: String, file: String },
    Marked { table: &'a MarkTable, csv: String },
    Predicted { solvers: Vec<&'static str>, last: Option<&'a JudgedMove>, is_over: bool },
}

/// The value that was made last, and what from. A student's clicks all start from the same one.
type Latest<T> = RefCell<Option<(String, Rc<T>)>>;

thread_local! {
    static ASSIGNMENT: Latest<Assignment> = const { RefCell::new(None) };
    static TRACE: Latest<(Instance, Trace)> = const { RefCell::new(None) };
}

fn kept<T>(latest: &Latest<T>, key: String, make: impl FnOnce() -> Checked<T>) -> Checked<Rc<T>> {
    let held = latest.take().filter(|(held, _)| *held == key);
    let value = held.map_or_else(|| make().map(Rc::new), |(_, value)| Ok(value))?;
    latest.replace(Some((key, Rc::clone(&value))));
    Ok(value)
}

fn assignment(exercise: &str, student: &str) -> Checked<Rc<Assignment>> {
    let make = || Assignment::new(&Exercise::parse(exercise)?, student);
    ASSIGNMENT.with(|latest| kept(latest, to_json(&[exercise, student]), make))
}

fn with_picture(
    value: &impl Serialize,
    picture: Option<&Frame>,
    instance: &Instance,
) -> Result<JsValue, Thrown> {
    let object = shown_to_js(value, instance)?;
    if let Some(picture) = picture {
        _ = js_sys::Reflect::set(&object, &"picture".into(), &frame_to_js(picture, instance)?);
    }
    Ok(object)
}

/// Takes one of `ExerciseCalls` as JSON text: an object with its name as the only key. `bytes` are for `read`.
#[wasm_bindgen(js_name = exerciseCall, unchecked_return_type = "unknown")]
pub fn exercise_call(call: &str, bytes: &[u8]) -> Result<JsValue, Thrown> {
    match from_json(call)? {
        Call::Parse { exercise } => {
            let exercise = &Exercise::parse(&exercise)?;
            let (fragment, marking_fragment) = (exercise.to_fragment()?, exercise.to_marking_fragment()?);
            to_js(&Reply::Parsed {
                exercise,
                id: exercise.id(),
                fragment,
                marking_fragment,
                file: to_json(exercise),
            })
        }
        Call::MovesLeft { run } => {
            let link = Link::parse(&run)?;
            to_js(&Trace::start(&link.instance, &link.options, link.step)?.moves_left(exercise::MOST_MOVES))
        }
        Call::Askable { run, step, inside } => to_js(&exercise::askable(&Link::parse(&run)?, step, &inside)?),
        Call::Assign { exercise, student } => {
            let assignment = assignment(&exercise, &student)?;
            to_js(&Reply::Assigned { run: assignment.link().to_fragment()?, target: assignment.target() })
        }
        Call::Model { exercise, student } => {
            let mut answer = assignment(&exercise, &student)?.model_answer()?;
            answer.student = student;
            to_js(&answer)
        }
        Call::Answer { answer } => {
            let answer = &Answer::parse(&answer)?;
            let (fragment, progress) = (answer.to_fragment()?, answer.to_progress()?);
            to_js(&Reply::Packed { answer, fragment, progress, file: to_json(answer) })
        }
        Call::Worksheet { exercise, answer, item, reveals } => {
            let answer = Answer::parse(&answer)?;
            let assignment = assignment(&exercise, &answer.student)?;
            let sheet = assignment.worksheet(&answer, item, reveals);
            with_picture(&sheet, sheet.picture.as_ref(), &assignment.link().instance)
        }
        Call::Read { name } => to_js(&HandedIn::read(&name, bytes)),
        Call::Mark { exercise, pile } => {
            let table = &exercise::mark_all(&Exercise::parse(&exercise)?, &pile)?;
            to_js(&Reply::Marked { table, csv: table.to_csv() })
        }
        Call::Predict { document, options, step, guesses } => predict(*document, &options, step, &guesses),
    }
}

fn predict(
    document: Document,
    options: &RunOptions,
    step: u64,
    guesses: &[[usize; 2]],
) -> Result<JsValue, Thrown> {
    let key = to_json(&(&document, options, step));
    let start = || {
        let instance = Instance::new(document)?;
        Trace::start(&instance, options, step).map(|trace| (instance, trace))
    };
    let held = TRACE.with(|latest| kept(latest, key, start))?;
    let (instance, mut trace) = (&held.0, held.1.fork());
    let judged = trace.judge_all(guesses);
    let solvers = instance.problem().solvers.iter().filter(|solver| exercise::has_moves(solver));
    let reply = Reply::Predicted {
        solvers: solvers.map(|solver| solver.id).collect(),
        last: judged.last().filter(|_| judged.len() == guesses.len()),
        is_over: trace.is_over(),
    };
    with_picture(&reply, Some(&trace.picture()), instance)
}
