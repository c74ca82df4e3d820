//! Compares costs, and orders by number, with ties settled by place. Sharing one sort keeps the WebAssembly module small.

/// The indexes of the keys from the smallest to the largest. Of equal keys, the earlier comes first.
pub fn rising(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<_> = (0..keys.len()).collect();
    sort_by_key(&mut order, keys);
    order
}

/// Sorts indexes into `keys`, in place.
pub fn sort_by_key(indexes: &mut [usize], keys: &[f64]) {
    indexes.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
}

/// Sorts by the first number, and then by the second. Each other kind of sort costs a module a kilobyte or two.
pub(crate) fn sort_pairs(pairs: &mut [(u64, u64)]) {
    pairs.sort_unstable();
}

/// The place of the first of the smallest keys, or 0 if there are none.
#[inline]
pub fn lowest(keys: impl Iterator<Item = f64>) -> usize {
    keys.enumerate().fold((0, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best }).0
}

/// Whether two costs differ by no more than the order of summing explains.
pub(crate) fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(1.0)
}

/// Whether a cost is lower than another by more than rounding explains.
#[inline]
pub(crate) fn is_better(cost: f64, than: f64) -> bool {
    cost < than - 1e-11 * than.abs()
}

/// `f64::max` for numbers that are not NaN. That one is a call in WebAssembly, which an inner loop feels.
#[inline(always)]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

/// Likewise `f64::min`.
#[inline(always)]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}
