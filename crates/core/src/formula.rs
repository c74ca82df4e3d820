//! A formula that a user has typed. It is arithmetic and nothing else.
//!
//! The expression crates that we know take `pow` and `ln` from the platform, or parse anew for each
//! value. A run must be the same everywhere, and evaluates a formula millions of times.

use crate::{
    error::{Error, Result, quoted},
    limits,
};

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

/// What a formula may name, beyond the functions that all have.
pub struct Vocabulary<'a> {
    /// A name's place among the values.
    pub quantity: &'a dyn Fn(&str) -> Option<usize>,
    pub constants: &'a [(&'a str, f64)],
    pub functions: &'a [(&'a str, Unary)],
    /// For messages: all those names, and an example of a product.
    pub listed: &'a str,
    pub product: &'a str,
}

#[derive(Debug)]
pub enum Term {
    Number(f64),
    Quantity(usize),
    Unary(Unary, Box<Term>),
    Binary(Binary, Box<[Term; 2]>),
}

impl Term {
    pub fn value(&self, values: &[f64]) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Quantity(index) => values[*index],
            Self::Unary(function, term) => function(term.value(values)),
            Self::Binary(function, terms) => function(terms[0].value(values), terms[1].value(values)),
        }
    }
}

/// Also returns each name as it was written, and which quantity it is.
pub fn parse(text: &str, vocabulary: &Vocabulary) -> Result<(Term, Vec<(String, usize)>)> {
    let mut parser = Parser {
        vocabulary,
        chars: text.chars().take(limits::FORMULA_CHARS + 1).collect(),
        at: 0,
        depth: 0,
        names: Vec::new(),
    };
    if parser.chars.len() > limits::FORMULA_CHARS {
        return Err(Error::new(
            "The formula is too long.",
            format!("Keep it to {} characters.", limits::FORMULA_CHARS),
        ));
    }
    let term = parser.sum()?;
    match parser.peek() {
        None => Ok((term, parser.names)),
        Some(')') => Err(parser.error("this bracket was never opened", "Remove it.")),
        Some(_) => Err(parser.error(
            "an operator is missing",
            &format!("Write one of + - * / ^, also for a product such as {}.", vocabulary.product),
        )),
    }
}

struct Parser<'a> {
    vocabulary: &'a Vocabulary<'a>,
    chars: Vec<char>,
    at: usize,
    depth: usize,
    names: Vec<(String, usize)>,
}

impl Parser<'_> {
    fn error(&self, cause: &str, remedy: &str) -> Error {
        let before: String = self.chars[self.at.saturating_sub(20)..self.at].iter().collect();
        let after: String = self.chars[self.at..].iter().take(12).collect();
        let cause = format!(
            "At character {} of the formula, {cause}: {}.",
            self.at + 1,
            quoted(&format!("{before}▶{after}"))
        );
        Error { character: Some(self.at + 1), ..Error::new(cause, remedy) }
    }

    /// The next character, with typographic signs as plain ones.
    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.chars.get(self.at).map(|&next| match next {
            '−' | '–' => '-',
            '×' | '·' => '*',
            '÷' => '/',
            other => other,
        })
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> String {
        let word: String = self.chars[self.at..].iter().take_while(|&&next| is_wanted(next)).collect();
        self.at += word.chars().count();
        word
    }

    fn takes(&mut self, wanted: char) -> bool {
        let is_next = self.peek() == Some(wanted);
        self.at += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, wanted: char) -> Result<()> {
        if self.takes(wanted) {
            Ok(())
        } else {
            Err(self.error(&format!("\"{wanted}\" is due"), "Add it, or the operator that is missing."))
        }
    }

    fn chain(
        &mut self,
        operators: [(char, Binary); 2],
        operand: fn(&mut Self) -> Result<Term>,
    ) -> Result<Term> {
        let mut term = operand(self)?;
        while let Some((_, function)) = operators.into_iter().find(|(sign, _)| self.takes(*sign)) {
            term = Term::Binary(function, Box::new([term, operand(self)?]));
        }
        Ok(term)
    }

    fn sum(&mut self) -> Result<Term> {
        self.chain([('+', |a, b| a + b), ('-', |a, b| a - b)], |parser| {
            parser.chain([('*', |a, b| a * b), ('/', |a, b| a / b)], Self::power)
        })
    }

    /// A sign binds less tightly than a power, and powers group from the right.
    fn power(&mut self) -> Result<Term> {
        self.depth += 1;
        if self.depth > limits::FORMULA_DEPTH {
            return Err(self.error(
                "it is nested too deeply",
                &format!("Use at most {} levels.", limits::FORMULA_DEPTH),
            ));
        }
        let term = if self.takes('-') {
            Term::Unary(|value| -value, Box::new(self.power()?))
        } else {
            self.takes('+');
            let base = self.atom()?;
            if self.takes('^') { Term::Binary(libm::pow, Box::new([base, self.power()?])) } else { base }
        };
        self.depth -= 1;
        Ok(term)
    }

    fn atom(&mut self) -> Result<Term> {
        match self.peek() {
            Some(opening @ ('(' | '|')) => {
                self.at += 1;
                let inner = self.sum()?;
                self.expect(if opening == '(' { ')' } else { '|' })?;
                Ok(if opening == '(' { inner } else { Term::Unary(f64::abs, Box::new(inner)) })
            }
            Some('0'..='9' | '.') => {
                let (start, digits) = (self.at, self.take_while(|next| next.is_ascii_digit() || next == '.'));
                digits.parse().map(Term::Number).map_err(|_| {
                    self.at = start;
                    self.error("this is not a number", "Write a number such as 2 or 0.5.")
                })
            }
            Some(letter) if letter.is_alphabetic() => self.name(),
            _ => Err(self.error("a number, a name or a bracket is due", "Complete the formula.")),
        }
    }

    fn name(&mut self) -> Result<Term> {
        let (start, name) = (self.at, self.take_while(|next| next.is_alphanumeric() || next == '_'));
        let unary: [(_, Unary); 5] = [
            ("abs", f64::abs),
            ("sqrt", f64::sqrt),
            ("ln", libm::log),
            ("log", libm::log),
            ("exp", libm::exp),
        ];
        // `f64::min` may return either zero, depending on the platform.
        let binary: [(_, Binary); 2] =
            [("min", |a, b| if a < b { a } else { b }), ("max", |a, b| if a > b { a } else { b })];
        let Vocabulary { quantity, constants, functions, listed, .. } = *self.vocabulary;
        if let Some(index) = quantity(&name) {
            self.names.retain(|(known, _)| *known != name);
            self.names.push((name, index));
            Ok(Term::Quantity(index))
        } else if let Some(&(_, value)) = constants.iter().find(|(known, _)| *known == name) {
            Ok(Term::Number(value))
        } else if let Some(&(_, function)) = unary.iter().chain(functions).find(|(known, _)| *known == name) {
            self.arguments().map(|[term]| Term::Unary(function, Box::new(term)))
        } else if let Some((_, function)) = binary.into_iter().find(|(known, _)| *known == name) {
            self.arguments().map(|terms| Term::Binary(function, Box::new(terms)))
        } else {
            self.at = start;
            Err(self.error(
                &format!("{} is unknown", quoted(&name)),
                &format!("Use {listed}, or abs, sqrt, ln, exp, min or max."),
            ))
        }
    }

    fn arguments<const N: usize>(&mut self) -> Result<[Term; N]> {
        let mut terms = std::array::from_fn(|_| Term::Number(0.0));
        for (place, term) in terms.iter_mut().enumerate() {
            self.expect(if place == 0 { '(' } else { ',' })?;
            *term = self.sum()?;
        }
        self.expect(')').map(|()| terms)
    }
}
