use crate::model::{Instance, Solution, Verdict};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Subsequence { subsequence } = solution else {
        return Verdict::malformed("The solution must be a subsequence.");
    };
    let document = instance.document();
    let mut verdict = Verdict::new(subsequence.chars().count() as f64, Vec::new());
    for (index, string) in super::strings(document).iter().enumerate() {
        let mut rest = string.chars();
        if let Some(place) = subsequence.chars().position(|letter| !rest.any(|own| own == letter)) {
            let label = document.label(index);
            verdict.blame(&[index], format!("String {label} holds only the first {place} of its letters."));
        }
    }
    verdict
}
