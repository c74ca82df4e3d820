//! A time of day as people write it, perhaps after a date.

#[derive(Clone, Copy)]
pub struct Moment {
    /// Since midnight.
    pub minutes: f64,
    pub date: Option<Date>,
    /// Minutes ahead of universal time.
    pub zone: Option<f64>,
    pub has_seconds: bool,
    /// Whether it says AM or PM.
    pub has_half: bool,
}

#[derive(Clone, Copy)]
pub struct Date {
    /// In the order of writing.
    fields: [i32; 3],
    sign: char,
    /// What stands between it and the time.
    joint: char,
}

/// Of a date that ends in its year.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    DayFirst,
    MonthFirst,
}

impl Date {
    fn parse(text: &str, joint: char) -> Option<Self> {
        let sign = text.chars().find(|sign| "-./".contains(*sign))?;
        let field = |field: &str| field.parse().ok().filter(|field| (0..3_000).contains(field));
        let fields = text.trim_end_matches(',').split(sign).map(field).collect::<Option<Vec<_>>>()?;
        Some(Self { fields: fields.try_into().ok()?, sign, joint })
    }

    fn starts_with_year(self) -> bool {
        self.fields[0] > 31
    }

    /// In days since 1 January 1970. None if there is no such day.
    pub fn day(self, order: Order) -> Option<i32> {
        let [year, month, day] = match self.fields {
            fields if self.starts_with_year() => fields,
            [day, month, year] if order == Order::DayFirst => [year, month, day],
            [month, day, year] => [year, month, day],
        };
        let year = if year < 100 { year + 2_000 } else { year };
        let is_sound = (1..=12).contains(&month) && year > 1_000;
        is_sound
            .then(|| first_of(year, month) + day - 1)
            .filter(|&found| day > 0 && found < first_of(year, month + 1))
    }

    pub fn pattern(self, order: Order) -> String {
        let fields = match order {
            _ if self.starts_with_year() => ["YYYY", "MM", "DD"],
            Order::DayFirst => ["DD", "MM", "YYYY"],
            Order::MonthFirst => ["MM", "DD", "YYYY"],
        };
        format!("{}{}", fields.join(&self.sign.to_string()), self.joint)
    }
}

/// The first day of a month, which may be the 13th. Years are counted from March, so that a leap day is last.
fn first_of(year: i32, month: i32) -> i32 {
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 - 719_468
}

impl Moment {
    /// `8:05`, `08:05:30`, `8h05`, `8 pm`, `2026-03-01T08:05+01:00` or `01.03.2026 08:05`.
    pub fn parse(cell: &str) -> Option<Self> {
        if cell.len() > 40 || !cell.starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let dated = cell.find([' ', 'T']).and_then(|at| {
            Some((Date::parse(&cell[..at], cell[at..].chars().next()?)?, cell[at + 1..].trim()))
        });
        let time = dated.map_or(cell, |(_, time)| time).to_lowercase();
        let (time, zone) = match time.find(['+', '-', 'z']).filter(|_| dated.is_some()) {
            Some(at) => (&time[..at], Some(zone(&time[at..])?)),
            None => (time.as_str(), None),
        };
        let halves = [("am", 0.0), ("a.m.", 0.0), ("pm", 12.0), ("p.m.", 12.0)];
        let half = halves.into_iter().find_map(|(name, hours)| Some((time.strip_suffix(name)?, hours)));
        let time = half.map_or(time, |(time, _)| time).trim_end_matches("uhr").trim_end();
        let field = |field: &str| {
            field.parse::<f64>().ok().filter(|_| field.starts_with(|c: char| c.is_ascii_digit()))
        };
        let fields = time.split([':', 'h']).map(field).collect::<Option<Vec<_>>>()?;
        let [hours, minutes, seconds] = match fields[..] {
            [hours] if half.is_some() => [hours, 0.0, 0.0],
            [hours, minutes] => [hours, minutes, 0.0],
            [hours, minutes, seconds] => [hours, minutes, seconds],
            _ => return None,
        };
        let most_hours = if half.is_some() { 12.0 } else { 999.0 };
        (hours <= most_hours && hours.fract() == 0.0 && minutes < 60.0 && seconds < 60.0).then(|| Self {
            minutes: 60.0 * half.map_or(hours, |(_, noon)| hours % 12.0 + noon) + minutes + seconds / 60.0,
            date: dated.map(|(date, _)| date),
            zone,
            has_seconds: fields.len() == 3,
            has_half: half.is_some(),
        })
    }
}

/// `z`, `+01:00` or `-0530`, in minutes.
fn zone(text: &str) -> Option<f64> {
    if text == "z" {
        return Some(0.0);
    }
    let digits = text[1..].replace(':', "");
    let number: u16 = format!("{digits:0<4}").parse().ok().filter(|_| [2, 4].contains(&digits.len()))?;
    Some(f64::from(number / 100 * 60 + number % 100) * if text.starts_with('-') { -1.0 } else { 1.0 })
}
