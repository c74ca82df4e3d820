//! Judges what separates the cells of a table.

/// The separator is judged from so many lines.
const SAMPLE_LINES: usize = 200;
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// The lines, where a break within a quoted cell ends none.
fn records(text: &str) -> impl Iterator<Item = &str> {
    let are_closed = text.bytes().filter(|&byte| byte == b'"').count() % 2 == 0;
    let (mut is_quoted, mut previous) = (false, '\n');
    text.split(move |letter: char| {
        if letter == '"' && are_closed {
            is_quoted = !is_quoted && "\n\"\t;|,".contains(previous);
        }
        previous = letter;
        letter == '\n' && !is_quoted
    })
}

/// The separators outside quotes and brackets.
fn count(line: &str, separator: u8) -> usize {
    let (mut is_quoted, mut depth) = (false, 0);
    let is_free = |&byte: &u8| {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'(' | b'[' if !is_quoted => depth += 1,
            b')' | b']' if !is_quoted => depth -= 1,
            _ => {}
        }
        byte == separator && !is_quoted && depth <= 0
    };
    line.bytes().filter(is_free).count()
}

/// A comma comes last, since it may be a decimal sign: it separates only if it does not always stand
/// between digits in a line that also has spaces between numbers.
pub fn of(text: &str) -> Option<u8> {
    let sample: Vec<_> = records(text)
        .filter(|line| line.bytes().any(|byte| byte.is_ascii_digit()))
        .take(SAMPLE_LINES)
        .collect();
    let mostly =
        |holds: &dyn Fn(&str) -> bool| 2 * sample.iter().filter(|line| holds(line)).count() > sample.len();
    let has_decimal_commas = |line: &str| {
        let numbers = line.split_whitespace().filter(|word| {
            word.matches(',').count() < 2
                && word.replace(',', ".").parse::<f64>().is_ok()
                && !word.ends_with(',')
        });
        numbers.clone().count() > 1 && numbers.filter(|word| word.contains(',')).count() == count(line, b',')
    };
    // Labels may hold other separators, but a header has as many of the true one as its rows.
    let header = records(text).take_while(|line| Some(line) != sample.first()).last().unwrap_or_default();
    let fits_header = |&separator: &u8| {
        count(header, separator) > 0 && mostly(&|line| count(line, separator) == count(header, separator))
    };
    let is_used = |&separator: &u8| mostly(&|line| count(line, separator) > 0);
    let candidates = SEPARATORS.into_iter();
    candidates
        .clone()
        .find(fits_header)
        .or_else(|| candidates.clone().find(is_used))
        .filter(|&separator| separator != b',' || !mostly(&has_decimal_commas))
}
