//! What several problems read and write: text, tables, workbooks, TSPLIB and solution files.

pub(crate) mod facilities;
mod geo_writer;
mod latex;
mod literal;
mod maps;
mod matrix_layout;
mod records;
pub(crate) mod saved;
pub(crate) mod solutions;
pub(crate) mod table;
pub(crate) mod tabular;
pub(crate) mod text;
pub(crate) mod tsplib;
mod tsplib_rounding;
mod tsplib_sections;
mod tsplib_writer;
pub(crate) mod unsupported;
pub(crate) mod workbook;
mod xml;

pub use geo_writer::{write_geojson, write_gpx};
pub use latex::{LATEX_PREAMBLE, escape_latex};
pub(crate) use saved::{json_error, parse_document};
pub use solutions::{SolutionFile, read_solution, write_sol};
pub use table::{Preview, Role, write_table};
pub(crate) use text::{decode, without_extension};
pub use tsplib_writer::write_tsplib;

use crate::{
    error::{Error, Result, quoted},
    model::{Parsed, ReadOptions, Value},
};

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") && bytes.len() <= crate::limits::FILE_BYTES
}

/// A file as the text that the flags `join` and `times` take. Of a workbook, that is its first sheet with numbers.
pub fn read_text(bytes: &[u8]) -> Result<String> {
    match unsupported::binary(bytes) {
        Some(refusal) => Err(refusal),
        None if is_workbook(bytes) => Ok(workbook::sheets(bytes)?.swap_remove(0).text),
        None => text::decode(bytes),
    }
}

/// Whether a file is meant as a solution, and so is for [`read_solution`].
pub fn is_solution(bytes: &[u8]) -> bool {
    text::decode(bytes).is_ok_and(|text| solutions::is_solution(&text))
}

/// The index of the instance that the `pick` flag chooses.
pub(crate) fn pick(names: &[String], options: &ReadOptions) -> Result<usize> {
    let ask = |cause: String| {
        let listed =
            if names.len() > 30 { format!("{}, ...", names[..30].join(", ")) } else { names.join(", ") };
        Error::new(cause, format!("Pick one by name or by number: {listed}.")).asking("pick", names.to_vec())
    };
    let Some(wanted) = options.pick.as_ref().map(Value::to_string) else {
        return if names.len() == 1 {
            Ok(0)
        } else {
            Err(ask(format!("The file holds {} instances.", names.len())))
        };
    };
    let by_name = names.iter().position(|name| name.eq_ignore_ascii_case(text::without_extension(&wanted)));
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < names.len());
    by_name.or_else(by_number).ok_or_else(|| ask(format!("The file has no instance {}.", quoted(&wanted))))
}
