//! Names what Branchline does not read or solve, so that a refusal does not blame a cell.

use super::text::{self, Line};
use crate::error::Error;

pub fn binary(bytes: &[u8]) -> Option<Error> {
    let has = |name: &[u8]| bytes.windows(name.len()).take(200).any(|window| window == name);
    let (what, remedy) = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            ("an old .xls workbook, or one with a password", "Save it as .xlsx or CSV, without a password.")
        }
        [b'P', b'K', ..] if has(b"opendocument") => {
            ("an OpenDocument .ods sheet", "Save it as .xlsx or CSV.")
        }
        [b'P', b'K', ..] if has(b".kml") => ("a KMZ archive", "Unpack it, and open the .kml file within."),
        [b'%', b'P', b'D', b'F', ..] => ("a PDF", "Copy its table, and paste that."),
        _ => return None,
    };
    Some(Error::new(format!("The file is {what}, which Branchline does not read."), remedy))
}

/// Benchmarks that are bare numbers, which the reader of tables would take for something else.
pub fn benchmark(text: &str) -> Option<Error> {
    let lines: Vec<_> = text::lines(text).take(60).collect();
    let width = |line: &Line| line.words().take(100).count();
    let widths: Vec<_> = lines
        .iter()
        .map_while(|line| (width(line) < 100 && line.is_numbers()).then(|| width(line)))
        .collect();
    let counts = || lines[0].words().map(|word| word.parse().ok()).collect::<Option<Vec<usize>>>();
    let what = match widths[..] {
        [4, 2, ..] => {
            let [kind, _, _, limits] = counts()?[..] else { return None };
            let has_limits = widths[1..].iter().take_while(|&&width| width == 2).count() == limits;
            match kind {
                _ if !has_limits || *widths.get(limits + 1)? < 7 => return None,
                2 | 6 => "Cordeau's form, with several depots",
                _ => "Cordeau's form, with periods or several kinds of vehicle",
            }
        }
        [3, 9, 9, 9, ..] if widths[1..].iter().all(|&width| width == 9) => {
            "Li and Lim's form, with pickups and deliveries"
        }
        _ => return None,
    };
    Some(Error::new(
        format!("The file is in {what}, which Branchline does not solve."),
        "Its problems have one depot and plain deliveries: give such a table, with the columns x, y and demand.",
    ))
}

/// For a file that no reader could take: lines such as `MAX_LOAD: 20` show a format of its own.
pub fn keywords(text: &str) -> Option<Error> {
    let keyword = |line: Line<'_>| {
        let (word, _) = line.text.split_once(':')?;
        let is_keyword = word.len() > 2
            && word.len() < 40
            && word.bytes().all(|byte| byte.is_ascii_uppercase() || b"_ ".contains(&byte));
        is_keyword.then(|| word.trim().to_owned())
    };
    let found: Vec<_> = text::lines(text).take(40).filter_map(keyword).take(6).collect();
    (found.len() > 2).then(|| {
        Error::new(
            format!("The file is in an unknown format, with the keywords {}.", found.join(", ")),
            "Give its nodes as a table with a header such as name,x,y,demand, or in TSPLIB's form.",
        )
    })
}
