//! The chance that a random string holds a given subsequence, by which Mousavi and Tabataba rate a prefix.

/// Terms below this share of the largest are left out.
const NEGLIGIBLE: f64 = 1e-9;

/// For a subsequence of one length, by the length of the string.
#[derive(Clone, Default)]
pub struct Chances {
    pub wanted: usize,
    shortest: usize,
    sums: Vec<f64>,
}

impl Chances {
    /// The place at which the last wanted letter is found has a negative binomial distribution. Its terms are worked
    /// out from the largest outwards, since the first would underflow.
    pub fn new(wanted: usize, letters: usize) -> Self {
        let miss = 1.0 - 1.0 / letters as f64;
        let ratio_after = |place: usize| place as f64 * miss / (place + 1 - wanted) as f64;
        let likeliest = (wanted - 1) * letters + 1;
        let (mut sums, mut term, mut shortest) = (Vec::new(), 1.0, likeliest);
        while shortest > wanted && term > NEGLIGIBLE {
            shortest -= 1;
            term /= ratio_after(shortest);
            sums.push(term);
        }
        sums.reverse();
        term = 1.0;
        while term > NEGLIGIBLE {
            let place = shortest + sums.len();
            sums.push(term);
            term *= ratio_after(place);
        }
        let (total, mut sum) = (sums.iter().sum::<f64>(), 0.0);
        for term in &mut sums {
            sum += *term;
            *term = sum / total;
        }
        Self { wanted, shortest, sums }
    }

    #[inline]
    pub fn within(&self, length: usize) -> f64 {
        length.checked_sub(self.shortest).map_or(0.0, |index| self.sums.get(index).copied().unwrap_or(1.0))
    }
}
