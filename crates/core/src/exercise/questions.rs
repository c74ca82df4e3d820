//! Questions about a step, with their answers from the run.

use super::{
    StepQuestion,
    definition::{LAST_STEP, require},
    fields::{Truth, fields, wording},
    moves::Move,
};
use crate::{
    error::{Error, Result, quoted},
    link::Link,
    model::{Fact, facts::SavingsFact},
    random::Random,
    run::{Attention, Frame, Run, Timeline},
};
use serde::Serialize;

const CHOICES: usize = 4;

/// A question that a step allows.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Askable {
    pub label: String,
    pub question: StepQuestion,
    pub is_number: bool,
    /// The right answer, in words.
    pub truth: String,
}

/// A question as a student sees it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PosedQuestion {
    pub text: String,
    /// The nodes that the text names.
    pub nodes: Vec<usize>,
    /// Empty if a number is to be typed.
    pub choices: Vec<String>,
    pub tolerance: f64,
}

pub(super) struct SolvedQuestion {
    pub posed: PosedQuestion,
    /// The number, or the place of the choice.
    pub truth: f64,
    pub step: Looked,
}

/// A step, and the picture from before it.
pub(super) struct Looked {
    pub before: Frame,
    pub fact: Fact,
    pub cost: f64,
    fields: Vec<(String, Truth)>,
}

fn look(link: &Link, step: u64, inside: &[u64]) -> Result<Looked> {
    let cause = format!("Step {step} cannot be asked about.");
    require((1..=LAST_STEP).contains(&step), &cause, &format!("Choose a step from 1 to {LAST_STEP}."))?;
    let mut timeline = Timeline::new(Run::start(&link.instance, &link.options, || 0.0)?);
    let mut frame_at = |step, inside: &[u64]| {
        while !timeline.seek(step, f64::INFINITY) {}
        timeline.frame_inside(inside)
    };
    // The first step within another starts from where that one does.
    let before = match inside.iter().rposition(|&number| number > 1) {
        Some(depth) => frame_at(step, &[&inside[..depth], &[inside[depth] - 1]].concat())?,
        None => frame_at(step - 1, &[])?,
    };
    let frame = frame_at(step, inside)?;
    let is_there = frame.step == step && frame.inside.as_ref().is_none_or(|place| place.path == inside);
    let cost = frame.current.filter(|_| !inside.is_empty()).unwrap_or(frame.cost);
    let fact = (frame.fact.filter(|_| is_there))
        .ok_or_else(|| Error::new(format!("The run has no step {step}."), "Choose an earlier one."))?;
    let fields = fields(&fact, cost, timeline.run().solver(), &link.instance);
    Ok(Looked { before: before.bare(), fact, cost, fields })
}

fn shown(number: f64) -> String {
    let scale = if number.abs() < 1.0 { 1e3 } else { 1e2 };
    ((number * scale).round() / scale + 0.0).to_string()
}

/// The questions that a step of a run allows, the likeliest first.
pub fn askable(link: &Link, step: u64, inside: &[u64]) -> Result<Vec<Askable>> {
    let mut fields = look(link, step, inside)?.fields;
    // A plain saving is its own score, and a formula's terms are settings or mere distances.
    let truth_of = |name: &str| fields.iter().find(|(field, _)| field == name).map(|(_, truth)| truth);
    let repeats_saving = truth_of("pair.score") == truth_of("pair.saving");
    fields.retain(|(field, _)| {
        !(field.starts_with("pair.formula.") || (repeats_saving && field == "pair.score"))
    });
    fields.sort_by_key(|(field, _)| wording(field).0);
    let offer = |(field, truth): (String, Truth)| {
        let (_, label, text) = wording(&field);
        let own_word = format!("he {}", link.instance.problem().cost_word);
        let [label, text] = [label, text].map(|words| words.replace("he cost", &own_word));
        let (is_number, tolerance, truth) = match truth {
            // A few distances that are rounded to two decimals add up to this.
            Truth::Amount(amount) => (true, if amount.abs() < 1.0 { 0.005 } else { 0.05 }, shown(amount)),
            Truth::Count(count) => (true, 0.0, shown(count)),
            Truth::Choice(mut options, right) => (false, 0.0, options.swap_remove(right)),
        };
        let question = StepQuestion { step, inside: inside.to_vec(), field, text, choice: false, tolerance };
        Askable { label, question, is_number, truth }
    };
    Ok(fields.into_iter().map(offer).collect())
}

/// The numbers of the steps that have a field, up to a last one.
fn steps_with<'a>(link: &Link, field: &'a str, last: u64) -> Result<impl Iterator<Item = u64> + use<'a>> {
    let mut run = Run::start(&link.instance, &link.options, || 0.0)?;
    let next = move || {
        let fact = (run.steps() < last).then(|| run.work(Attention::Facts, None).fact)??;
        let has =
            fields(&fact, run.cost(), run.solver(), run.instance()).iter().any(|(name, _)| name == field);
        Some(has.then_some(run.steps()))
    };
    Ok(std::iter::from_fn(next).flatten())
}

impl StepQuestion {
    /// The same question on another instance: the third step that has its field there, if it is about the third here.
    pub(super) fn carried_over(&self, from: &Link, to: &Link) -> Result<Self> {
        if !self.inside.is_empty() || self.step > LAST_STEP {
            return Ok(self.clone());
        }
        let earlier = steps_with(from, &self.field, self.step.saturating_sub(1))?.count();
        let step = steps_with(to, &self.field, 4 * self.step + 100)?.nth(earlier).ok_or_else(|| {
            let cause = format!("Other instances have no step like step {}.", self.step);
            Error::new(cause, "Ask about an earlier one, or give all students the same instance.")
        })?;
        Ok(Self { step, ..self.clone() })
    }

    pub(super) fn solve(&self, link: &Link) -> Result<SolvedQuestion> {
        let step = look(link, self.step, &self.inside)?;
        let (_, truth) = step.fields.iter().find(|(name, _)| *name == self.field).ok_or_else(|| {
            let names: Vec<_> = step.fields.iter().map(|(name, _)| name.as_str()).collect();
            let cause = format!("Step {} has no {}.", self.step, quoted(&self.field));
            Error::new(cause, format!("Ask for one of {}.", names.join(", ")))
        })?;
        let (choices, truth) = match truth {
            Truth::Choice(options, right) => (options.clone(), *right as f64),
            Truth::Amount(number) | Truth::Count(number) if self.choice => self.choices(*number, &step),
            Truth::Amount(number) | Truth::Count(number) => (Vec::new(), *number),
        };
        let document = link.instance.document();
        let nodes = if self.text.contains("{pair}") {
            pair_of(&step.fact, document.depot)?.to_vec()
        } else {
            Vec::new()
        };
        let pair: Vec<_> = nodes.iter().map(|&node| document.label(node).to_string()).collect();
        let text = self.text.replace("{pair}", &pair.join(" – "));
        let tolerance = if choices.is_empty() { self.tolerance } else { 0.0 };
        Ok(SolvedQuestion { posed: PosedQuestion { text, nodes, choices, tolerance }, truth, step })
    }

    /// In rising order, with the place of the right one. Some others are numbers of the same step, which it could be
    /// taken for, and the rest lie around it.
    fn choices(&self, truth: f64, step: &Looked) -> (Vec<String>, f64) {
        let mut random = Random::new(truth.to_bits() ^ step.cost.to_bits().rotate_left(17) ^ self.step);
        let mut others: Vec<_> = (step.fields.iter())
            .filter_map(|(_, other)| if let Truth::Amount(other) = other { Some(*other) } else { None })
            .filter(|other| {
                (0.5..2.0).contains(&(other / truth)) && (other.fract() == 0.0) == (truth.fract() == 0.0)
            })
            .collect();
        random.shuffle(&mut others);
        others.truncate(1);
        let unit = (truth.abs() * random.between(0.06, 0.14)).max(0.02);
        let unit = if truth.fract() == 0.0 { unit.ceil() } else { unit };
        let lowest = -(random.below(CHOICES) as i32);
        let around = (lowest..lowest + 2 * CHOICES as i32).map(|units| truth + f64::from(units) * unit);
        let mut numbers = vec![truth];
        for other in others.into_iter().chain(around.filter(|other| *other >= 0.0 || truth < 0.0)) {
            if numbers.len() < CHOICES && numbers.iter().all(|taken| (taken - other).abs() > unit / 2.0) {
                numbers.push(other);
            }
        }
        numbers.sort_by(f64::total_cmp);
        let place = numbers.partition_point(|&number| number < truth);
        (numbers.into_iter().map(shown).collect(), place as f64)
    }
}

fn pair_of(fact: &Fact, depot: usize) -> Result<[usize; 2]> {
    match fact {
        Fact::Savings(SavingsFact::Refused { pair, .. }) => Ok([pair.i, pair.j]),
        _ => Move::of(fact, depot).map(|made| made.edges[0]).ok_or_else(|| {
            Error::new("A question names {pair}, but its step is about no pair.", "Word it without that.")
        }),
    }
}

impl SolvedQuestion {
    pub fn accepts(&self, reply: f64) -> bool {
        (reply - self.truth).abs() <= self.posed.tolerance + 1e-9 * self.truth.abs()
    }
}
