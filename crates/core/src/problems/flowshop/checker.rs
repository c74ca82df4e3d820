use crate::model::{Instance, Solution, Verdict};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Order { order } = solution else {
        return Verdict::malformed("The solution must be an order of the jobs.");
    };
    let document = instance.document();
    if let Some(violation) = document.unknown_node(order.iter().copied()) {
        return Verdict::malformed(violation);
    }
    let shop = super::shop(document);
    // Machine by machine: when each job leaves it.
    let mut ends = vec![0.0_f64; order.len()];
    for machine in 0..shop.times[0].len() {
        let mut clock = 0.0_f64;
        for (end, &job) in ends.iter_mut().zip(order) {
            clock = clock.max(*end) + shop.times[job][machine] as f64;
            *end = clock;
        }
    }
    let cost = if shop.makespan {
        ends.last().copied().unwrap_or(0.0)
    } else {
        ends.iter().fold(0.0, |sum, end| sum + end)
    };
    let (mut verdict, mut counts) = (Verdict::new(cost, Vec::new()), vec![0_usize; shop.times.len()]);
    order.iter().for_each(|&job| counts[job] += 1);
    for (job, count) in counts.into_iter().enumerate().filter(|&(_, count)| count != 1) {
        verdict
            .blame(&[job], format!("Job {} is in the order {count} times, not once.", document.label(job)));
    }
    verdict
}
