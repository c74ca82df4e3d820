//! What a student's page shows of an attempt. In an assessment, that tells nothing of what is right.

use super::{Answer, Assignment, JudgedMove, Mark, PosedQuestion, Purpose, assignment::Key};
use crate::{model::Fact, run::Frame};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Worksheet {
    /// Whether there is no move or question left.
    pub is_complete: bool,
    /// The question that is due, or the one that is looked at.
    pub question: Option<PosedQuestion>,
    /// The feedback on the item that is looked at.
    pub judged_move: Option<JudgedMove>,
    pub judged_reply: Option<JudgedReply>,
    /// In an assessment, only once it is handed in.
    pub mark: Option<Mark>,
    /// The bindings add this, with its drawings as typed arrays.
    #[serde(skip)]
    pub picture: Option<Frame>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct JudgedReply {
    pub reply: f64,
    pub truth: f64,
    pub is_right: bool,
    /// The step that was asked about, and the cost after it.
    pub fact: Fact,
    pub cost: f64,
}

impl Assignment {
    /// With `item`, it looks back at that move or reply, from 0. A lecturer's replay `reveals` what an assessment hides.
    pub fn worksheet(&self, answer: &Answer, item: Option<usize>, reveals: bool) -> Worksheet {
        let reveals = reveals || self.exercise.mode == Purpose::Practice;
        let (count, item) = (self.exercise.items(), item.filter(|_| reveals));
        let mark = self.mark(answer);
        let mut sheet = Worksheet { is_complete: mark.items.len() == count, ..Worksheet::default() };
        match &self.key {
            Key::Trace(trace) => {
                let mut trace = trace.fork();
                let made =
                    answer.moves.len().min(count).min(item.map_or(count, |item| item.saturating_add(1)));
                sheet.judged_move = trace.judge_all(&answer.moves[..made]).pop().filter(|_| reveals);
                sheet.picture = Some(trace.picture());
            }
            Key::Ask(questions) => {
                let place = item.unwrap_or(answer.replies.len());
                if let Some(question) = questions.get(place).or(questions.last()) {
                    sheet.picture = Some(question.step.before.clone());
                    sheet.question = (place < count).then(|| question.posed.clone());
                    sheet.judged_reply =
                        answer.replies.get(place).filter(|_| place < count).map(|&reply| JudgedReply {
                            reply,
                            truth: question.truth,
                            is_right: question.accepts(reply),
                            fact: question.step.fact.clone(),
                            cost: question.step.cost,
                        });
                }
            }
            Key::Build { .. } => {}
        }
        // A solution's mark is no secret: its rule and its target are stated.
        let is_open = reveals || answer.done || matches!(self.key, Key::Build { .. });
        Worksheet { mark: is_open.then_some(mark), ..sheet }
    }
}
