//! The marks of a class.

use super::{
    Answer, Assignment, Exercise, ExerciseTask, HandedIn, Mark, answer::identity, assignment::Key,
    pile::Found,
};
use crate::{
    error::{Error, Result},
    experiment::csv,
    problems::common::printing::show_cost,
};
use serde::Serialize;
use std::collections::BTreeMap;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarkTable {
    pub title: String,
    /// In the order in which they were handed in.
    pub rows: Vec<MarkRow>,
    /// Of the answers that could be marked.
    pub mean: Option<f64>,
    /// For each move or question.
    pub items: Vec<ItemTally>,
    /// The place in `items` of the first at which most went wrong, if anybody did.
    pub hardest: Option<usize>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarkRow {
    /// The file, and the row of a table.
    pub source: String,
    /// The name in the answer, and the one that a course platform's table gives its row.
    pub student: String,
    pub listed_as: String,
    /// Both are missing if it could not be marked.
    pub answer: Option<Answer>,
    pub mark: Option<Mark>,
    /// Why not, or what else the lecturer should know.
    pub remark: String,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ItemTally {
    /// Such as "Move 3".
    pub name: String,
    /// The run's step, where that is the same for all students.
    pub step: Option<u64>,
    pub tried: usize,
    pub wrong: usize,
}

/// Fails only if the exercise itself is at fault. An answer that cannot be marked gets a row that says why.
pub fn mark_all(exercise: &Exercise, pile: &[HandedIn]) -> Result<MarkTable> {
    let (id, common) = (exercise.id(), Assignment::new(exercise, "")?);
    let mark = |answer: &Answer| match exercise.personal {
        _ if answer.to != id => Err(Error::new(
            "It answers another exercise, or another version of this one.",
            "Mark it with the link that the student was given.",
        )),
        true => Ok(Assignment::new(exercise, &answer.student)?.mark(answer)),
        false => Ok(common.mark(answer)),
    };
    let row = |Found { source, listed_as, answer }| {
        let student = answer.as_ref().map(|answer| answer.student.clone()).unwrap_or_default();
        let row = MarkRow { source, student, listed_as, ..MarkRow::default() };
        match answer.and_then(|answer| Ok((mark(&answer)?, answer))) {
            Ok((mark, answer)) => MarkRow { mark: Some(mark), answer: Some(answer), ..row },
            Err(error) => MarkRow { remark: error.to_string(), ..row },
        }
    };
    let mut rows: Vec<_> = pile.iter().flat_map(HandedIn::answers).map(row).collect();
    add_remarks(&mut rows);
    let marks: Vec<_> = rows.iter().filter_map(|row| row.mark.as_ref()).collect();
    let mean =
        (!marks.is_empty()).then(|| marks.iter().map(|mark| mark.score).sum::<f64>() / marks.len() as f64);
    let items = tallies(&common, &marks);
    let hardest =
        (0..items.len()).rev().filter(|&item| items[item].wrong > 0).max_by_key(|&item| items[item].wrong);
    Ok(MarkTable { title: exercise.title.clone(), rows, mean, items, hardest })
}

fn add_remarks(rows: &mut [MarkRow]) {
    let mut counts = BTreeMap::<_, usize>::new();
    for row in rows.iter().filter(|row| row.mark.is_some()) {
        *counts.entry(identity(&row.student)).or_default() += 1;
    }
    for row in rows {
        let (Some(answer), Some(mark)) = (&row.answer, &row.mark) else { continue };
        let name = identity(&row.student);
        let remarks = [
            mark.fault.clone(),
            (!answer.done).then(|| "It was not finished.".to_owned()),
            name.is_empty().then(|| "It has no name.".to_owned()),
            (!name.is_empty() && counts[&name] > 1)
                .then(|| format!("{} answers have this name.", counts[&name])),
        ];
        row.remark = remarks.into_iter().flatten().collect::<Vec<_>>().join(" ");
    }
}

fn tallies(common: &Assignment, marks: &[&Mark]) -> Vec<ItemTally> {
    let (word, steps): (_, Vec<_>) = match (&common.exercise.task, &common.key) {
        (ExerciseTask::Ask { questions }, _) => {
            ("Question", questions.iter().map(|question| question.step).collect())
        }
        (ExerciseTask::Trace { moves }, Key::Trace(trace)) => ("Move", trace.steps(*moves)),
        _ => return Vec::new(),
    };
    let tally = |(item, step): (usize, u64)| {
        let given = marks.iter().filter_map(|mark| mark.items.get(item));
        ItemTally {
            name: format!("{word} {}", item + 1),
            step: Some(step).filter(|_| !common.exercise.personal),
            tried: given.clone().count(),
            wrong: given.filter(|&&is_right| !is_right).count(),
        }
    };
    steps.into_iter().enumerate().map(tally).collect()
}

impl MarkTable {
    /// A line for each row, with 1 or 0 for each move or question, or else the solution's figures.
    pub fn to_csv(&self) -> String {
        let own = match self.items.is_empty() {
            true => "cost,target,gap".to_owned(),
            false => self.items.iter().map(|item| item.name.to_lowercase()).collect::<Vec<_>>().join(","),
        };
        let mut text = format!("student,listed as,score,passed,{own},note,remark,source\n");
        for MarkRow { source, student, listed_as, answer, mark, remark } in &self.rows {
            let mark = mark.as_ref();
            let mut cells = vec![
                csv(student),
                csv(listed_as),
                mark.map(|mark| mark.score.to_string()).unwrap_or_default(),
                mark.map_or("", |mark| if mark.passed { "yes" } else { "no" }).to_owned(),
            ];
            if self.items.is_empty() {
                let figures = mark.map_or([None; 3], |mark| [mark.cost, mark.target, mark.gap]);
                cells.extend(figures.map(|figure| figure.map(show_cost).unwrap_or_default()));
            }
            let item =
                |item| mark.and_then(|mark| mark.items.get(item)).map(|&is: &bool| u8::from(is).to_string());
            cells.extend((0..self.items.len()).map(|place| item(place).unwrap_or_default()));
            cells.extend([answer.as_ref().map_or("", |answer| &answer.note), remark, source].map(csv));
            text += &(cells.join(",") + "\n");
        }
        text
    }
}
