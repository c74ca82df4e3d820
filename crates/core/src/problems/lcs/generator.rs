//! Copies of one random string that have each lost some letters, as in the paper, or strings that have nothing to do with each other.

use crate::{
    model::{Document, Param, Settings, subjects::Strings},
    problems::common::depot_generator::SEED,
    random::Random,
};

/// The four bases, then the other amino acids, then the rest.
const LETTERS: &[u8] = b"ACGTDEFHIKLMNPQRSVWYBJOUXZ";

pub const PARAMS: &[Param] = &[
    Param::integer("strings", "Strings", 5, [2, 200]),
    Param::integer("length", "Length", 40, [1, 3_000]).help("Before any letters are lost."),
    Param::integer("letters", "Letters", 4, [1, 26]).help("The size of the alphabet."),
    Param::switch("related", "Copies of one string", true),
    Param::number("loss", "Share of letters lost", 0.1, [0.0, 0.9], 0.05),
    Param::text("words", "Your own strings", "")
        .help("With commas between. They replace the random ones.")
        .advanced(),
    SEED,
];

pub fn generate(settings: &Settings) -> Document {
    let words = settings.text("words");
    let strings = match words.trim() {
        "" => random_strings(settings),
        words => words.split(',').map(|word| word.trim().to_owned()).collect(),
    };
    Document { strings: Some(Strings(strings)), first_id: 1, ..Document::new("lcs", "Generated strings") }
}

fn random_strings(settings: &Settings) -> Vec<String> {
    let mut random = Random::new(settings.number("seed") as u64);
    let (letters, loss) = (settings.count("letters"), settings.number("loss"));
    let mut base = Vec::new();
    let copy = |_| {
        if base.is_empty() || !settings.is_on("related") {
            base =
                (0..settings.count("length")).map(|_| char::from(LETTERS[random.below(letters)])).collect();
        }
        let kept: String = base.iter().filter(|_| !random.chance(loss)).collect();
        if kept.is_empty() { base[0].into() } else { kept }
    };
    (0..settings.count("strings")).map(copy).collect()
}
