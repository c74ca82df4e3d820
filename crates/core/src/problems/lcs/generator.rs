//! Strings of letters that are drawn at random.

use crate::{
    model::{Document, Param, Settings, subjects::Strings},
    problems::common::depot_generator::SEED,
    random::Random,
};

const LETTERS: &[u8] = b"ACGTBDEFHIJKLMNOPQRSUVWXYZ";

pub const PARAMS: &[Param] = &[
    Param::integer("strings", "Strings", 4, [1, 200]).help("How many there are."),
    Param::integer("length", "Length", 40, [1, 3_000]).help("Of each string."),
    Param::integer("letters", "Letters", 4, [1, 26]).help("The size of the alphabet."),
    SEED,
];

pub fn generate(settings: &Settings) -> Document {
    let mut random = Random::new(settings.number("seed") as u64);
    let mut letter = || char::from(LETTERS[random.below(settings.count("letters"))]);
    let strings =
        (0..settings.count("strings")).map(|_| (0..settings.count("length")).map(|_| letter()).collect());
    Document {
        strings: Some(Strings(strings.collect())),
        first_id: 1,
        ..Document::new("lcs", "Random strings")
    }
}
