//! An exercise as one student gets it: their instance, and what is right on it.

use super::{
    Answer, Exercise, ExerciseTask, Trace,
    answer::identity,
    definition::{LAST_STEP, MOST_BUILT_NODES, require},
    moves::has_moves,
    questions::SolvedQuestion,
};
use crate::{
    error::{Error, Result},
    link::{Link, reseeded},
    model::Mode,
    run::{Outcome, Run},
};
use sha2::{Digest, Sha256};

/// So many instances are tried for a student, of which the one with the fewest ties is taken.
const TRIES: u32 = 24;
/// Looking for ties weighs every edge at every move.
const MOST_PERSONAL_NODES: usize = 100;
/// A search that sets a target for each student gets no more than this, so that a class is marked in seconds.
const PERSONAL_EVALUATIONS: u64 = 2_000;

pub struct Assignment {
    pub(super) exercise: Exercise,
    pub(super) link: Link,
    pub(super) key: Key,
}

/// What answers are held against.
pub(super) enum Key {
    Trace(Box<Trace>),
    Build { target: f64, full: f64, zero: f64 },
    Ask(Vec<SolvedQuestion>),
}

impl Assignment {
    /// The name matters only if each student gets an instance of their own. Fails if the task does not suit the run.
    pub fn new(exercise: &Exercise, student: &str) -> Result<Self> {
        let link = Link::parse(&exercise.run)?;
        if !link.warnings.is_empty() {
            return Err(Error::new(
                "The exercise was made with another version of its solver, whose steps may differ.",
                "Open it in the Branchline that made it, or make it again.",
            ));
        }
        if exercise.personal {
            Self::personal(exercise, &link, student)
        } else {
            Self::on(exercise, link, None)
        }
    }

    fn personal(exercise: &Exercise, common: &Link, student: &str) -> Result<Self> {
        let same_for_all = "Generate an instance with a random layout, or give all students the same one.";
        let is_generated = common.instance.document().recipe.is_some();
        require(is_generated, "Only a generated instance can differ from student to student.", same_for_all)?;
        require(
            common.options.from.is_none(),
            "The run starts from a solution, which fits no other instance.",
            "Let the solver start afresh, or give all students the same instance.",
        )?;
        require(
            common.instance.nodes() <= MOST_PERSONAL_NODES,
            &format!("A student's own instance has at most {MOST_PERSONAL_NODES} nodes."),
            "Generate a smaller one, or give all students the same one.",
        )?;
        let (id, student) = (exercise.id(), identity(student));
        let tried = |attempt: u32| {
            let hash = Sha256::digest(format!("{id} {attempt} {student}"));
            let seed = u32::from_be_bytes([hash[0], hash[1], hash[2], hash[3]]);
            let mut link = Link::parse(&reseeded(&exercise.run, seed)?)?;
            let differs = link.instance.fingerprint() != common.instance.fingerprint();
            require(differs, "This instance is the same for every seed.", same_for_all)?;
            if matches!(exercise.task, ExerciseTask::Build { .. }) {
                let (solver, _) = link
                    .instance
                    .problem()
                    .configure(link.options.solver.as_deref(), &link.options.params)?;
                let own = link.options.evaluations.or(solver.effort.evaluations(link.instance.nodes()));
                link.options.evaluations = Some(own.unwrap_or(u64::MAX).min(PERSONAL_EVALUATIONS));
            }
            let assignment = Self::on(exercise, link, Some(common))?;
            let ties =
                if let Key::Trace(trace) = &assignment.key { trace.close_calls(exercise.items()) } else { 0 };
            Ok((ties, assignment))
        };
        let mut best: Result<(usize, Self)> = tried(0);
        for attempt in 1..TRIES {
            let fewest = best.as_ref().map_or(usize::MAX, |(ties, _)| *ties);
            if fewest == 0 {
                break;
            }
            if let Some(better) = tried(attempt).ok().filter(|(ties, _)| *ties < fewest) {
                best = Ok(better);
            }
        }
        Ok(best?.1)
    }

    /// `common` is the lecturer's run, if `link` is a student's own.
    fn on(exercise: &Exercise, link: Link, common: Option<&Link>) -> Result<Self> {
        let key = match &exercise.task {
            ExerciseTask::Trace { moves } => Key::Trace(Box::new(trace(&link, *moves)?)),
            &ExerciseTask::Build { target, full, zero, .. } => {
                require_mode(&link, Mode::Build, "A solution to this problem cannot be built by hand.")?;
                let cause = format!("A solution can be handed in for at most {MOST_BUILT_NODES} nodes.");
                require(link.instance.nodes() <= MOST_BUILT_NODES, &cause, "Choose a smaller instance.")?;
                link.instance.require_solvable()?;
                let target = target.map_or_else(|| outcome(&link).map(|outcome| outcome.cost), Ok)?;
                Key::Build { target, full, zero }
            }
            ExerciseTask::Ask { questions } => {
                let solved = questions.iter().map(|question| match common {
                    Some(common) => question.carried_over(common, &link)?.solve(&link),
                    None => question.solve(&link),
                });
                Key::Ask(solved.collect::<Result<_>>()?)
            }
        };
        Ok(Self { exercise: exercise.clone(), link, key })
    }

    /// The run on this student's instance.
    pub fn link(&self) -> &Link {
        &self.link
    }

    /// The cost that a solution is held against.
    pub fn target(&self) -> Option<f64> {
        if let Key::Build { target, .. } = self.key { Some(target) } else { None }
    }

    /// What the solver does. Its solution may fall short of a target that the lecturer has stated.
    pub fn model_answer(&self) -> Result<Answer> {
        let mut answer = Answer { done: true, ..Answer::blank(&self.exercise, "") };
        match &self.key {
            Key::Trace(trace) => {
                answer.moves = trace.moves(self.exercise.items()).iter().map(|own| own.edges[0]).collect();
            }
            Key::Build { .. } => answer.solution = Some(outcome(&self.link)?.solution),
            Key::Ask(questions) => answer.replies = questions.iter().map(|question| question.truth).collect(),
        }
        Ok(answer)
    }
}

fn outcome(link: &Link) -> Result<Outcome> {
    Run::start(&link.instance, &link.options, || 0.0)?.finish()
}

fn require_mode(link: &Link, mode: Mode, cause: &str) -> Result<()> {
    require(link.instance.problem().page.modes.contains(&mode), cause, "Choose another kind of exercise.")
}

fn trace(link: &Link, count: usize) -> Result<Trace> {
    require_mode(link, Mode::Predict, "No solver of this problem has moves to trace.")?;
    let (solver, _) =
        link.instance.problem().configure(link.options.solver.as_deref(), &link.options.params)?;
    let (cause, remedy) = (
        format!("{} has no single moves to trace.", solver.name),
        "Choose a construction or a local search.",
    );
    require(has_moves(solver), &cause, remedy)?;
    require(link.step <= LAST_STEP, "The trace starts too late in the run.", "Start at an earlier step.")?;
    let trace = Trace::start(&link.instance, &link.options, link.step)?;
    let moves = trace.moves(count);
    require(
        moves.len() == count,
        &format!("The moves that the solver makes after step {} number only {}.", link.step, moves.len()),
        "Ask for fewer, or start at an earlier step.",
    )?;
    require(
        moves.iter().all(|own| !own.is_drawn),
        &format!("{} draws its moves at random, so nobody can foresee them.", solver.name),
        "Choose another solver, or another kind of exercise.",
    )?;
    Ok(trace)
}
