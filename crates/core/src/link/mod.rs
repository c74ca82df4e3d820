//! A run as the fragment of an address. `docs/links.md` specifies the format.

mod drawn;
mod envelope;
mod fields;
mod instances;
mod options;
pub(crate) mod packed;
mod race;
mod reseed;

pub use options::FromJson;
pub use race::Race;
pub(crate) use reseed::reseeded;

use crate::{
    error::{Error, Result},
    model::Instance,
    run::RunOptions,
};
use fields::{damaged, from_newer_version};

/// What a link holds.
///
/// ```
/// use branchline_core::{Link, example};
///
/// let mut link = Link::new(example("sunflower")?, Default::default());
/// link.step = 37;
/// let address = format!("https://example.org/#{}", link.to_fragment()?);
/// assert_eq!(Link::parse(&address)?.step, 37);
/// # Ok::<(), branchline_core::Error>(())
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Link {
    pub instance: Instance,
    pub options: RunOptions,
    pub step: u64,
    /// The place within that step: `[3, 5]` is the fifth step within its third.
    pub inside: Vec<u64>,
    pub race: Option<Race>,
    /// The edges of a solution that is being built by hand.
    pub drawn: Vec<[usize; 2]>,
    /// Whether it opens in Predict.
    pub predicts: bool,
    /// Set when parsing, if the run may not replay as its sender saw it.
    pub warnings: Vec<String>,
}

impl Link {
    pub fn new(instance: Instance, options: RunOptions) -> Self {
        Self {
            instance: instance.suited_to(options.solver.as_deref()),
            options,
            step: 0,
            inside: Vec::new(),
            race: None,
            drawn: Vec::new(),
            predicts: false,
            warnings: Vec::new(),
        }
    }

    /// Whether a text is meant as a link, sound or not.
    pub fn resembles(text: &str) -> bool {
        envelope::resembles(text)
    }

    /// What follows the `#`.
    pub fn to_fragment(&self) -> Result<String> {
        let options = self.options.normalised(&self.instance)?;
        if options.seconds.is_some() {
            return Err(Error::new(
                "A budget in seconds would not replay.",
                "Run the solver, and link to its replay options.",
            ));
        }
        let (solver, _) = self.instance.problem().configure(options.solver.as_deref(), &options.params)?;
        let documents = std::iter::once(self.instance.document()).chain(&options.companions);
        let mut fields: Vec<_> = documents.flat_map(instances::write).collect();
        fields.push(format!("s={}", fields::write_call(solver.id, &options.params)));
        let numbers = [
            ("rev", Some(u64::from(solver.revision)).filter(|&revision| revision != 1)),
            ("seed", options.seed.filter(|&seed| seed != 1)),
            ("e", options.evaluations),
            ("t", Some(self.step).filter(|&step| step != 0)),
        ];
        fields.extend(numbers.into_iter().filter_map(|(key, number)| Some(format!("{key}={}", number?))));
        if !self.inside.is_empty() {
            let numbers: Vec<_> = self.inside.iter().map(u64::to_string).collect();
            fields.push(format!("in={}", numbers.join(".")));
        }
        fields.extend(options.from.map(|solution| format!("from={}", fields::write_packed(&solution))));
        if !self.drawn.is_empty() {
            drawn::check(&self.drawn, &self.instance)?;
            fields.push(format!("drawn={}", drawn::write(&self.drawn)));
        }
        if self.predicts {
            fields.push("mode=predict".to_owned());
        }
        if let Some(race) = &self.race {
            fields.extend(race.normalised(&self.instance)?.write());
        }
        Some(envelope::seal(&fields))
            .filter(|fragment| fragment.len() <= crate::limits::LINK_BYTES / 4)
            .ok_or_else(instances::too_large)
    }

    /// Takes a whole address or its fragment, as mail and chat programs leave it.
    pub fn parse(address: &str) -> Result<Self> {
        let body = envelope::open(address)?;
        let mut instances = instances::Reader::default();
        let mut options = RunOptions::default();
        let (mut revision, mut step, mut race) = (1, 0, None::<Race>);
        let mut inside = Vec::new();
        let mut drawn = Vec::new();
        let mut predicts = false;
        for field in body.split('&') {
            let (key, value) = field.split_once('=').ok_or_else(damaged)?;
            match key {
                "s" => {
                    let (solver, params) = fields::read_call(value)?;
                    (options.solver, options.params) = (Some(solver), params);
                }
                "rev" => revision = fields::read_whole(value)?,
                "seed" => options.seed = Some(fields::read_whole(value)?),
                "e" => options.evaluations = Some(fields::read_whole(value)?),
                "t" => step = fields::read_whole(value)?,
                "in" => inside = value.split('.').map(fields::read_whole).collect::<Result<_>>()?,
                "from" => {
                    let json = fields::read_packed(value, crate::limits::LINK_BYTES)?;
                    options.from = Some(serde_json::from_str(&json).map_err(|_| damaged())?);
                }
                "drawn" => drawn = drawn::read(value)?,
                "mode" if value == "predict" => predicts = true,
                "ex" | "an" | "mark" => {
                    return Err(Error::new(
                        "The link holds an exercise or an answer, not a run.",
                        "Open it in the page, or with `branchline mark`.",
                    ));
                }
                "x" => {
                    return Err(Error::new(
                        "The link holds an experiment, not a run.",
                        "Open it in the page, or with `branchline experiment`.",
                    ));
                }
                "race" => race = Some(Race::begin(value)?),
                _ if race.as_mut().map_or(Ok(false), |race| race.read(key, value))? => {}
                _ if instances.read(key, value)? => {}
                _ => return Err(from_newer_version()),
            }
        }
        let mut instances = instances.finish()?.into_iter();
        let instance = instances.next().ok_or_else(damaged)?;
        drawn::check(&drawn, &instance)?;
        options.companions = instances.map(|companion| companion.document().clone()).collect();
        let newer = |error: Error| Error {
            remedy: "The link may come from a newer Branchline: open it in the latest one.".to_owned(),
            ..error
        };
        let options = options.normalised(&instance).map_err(newer)?;
        let (solver, _) = instance.problem().configure(options.solver.as_deref(), &options.params)?;
        let mut warnings = Vec::new();
        if revision != u64::from(solver.revision) {
            warnings.push(format!(
                "The link was made with another version of {}, so the steps may differ from its sender's.",
                solver.id
            ));
        }
        let race = race.map(|race| race.normalised(&instance)).transpose().map_err(newer)?;
        Ok(Self { instance, options, step, inside, race, drawn, predicts, warnings })
    }
}
