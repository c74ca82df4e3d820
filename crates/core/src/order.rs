//! Orders by number, with ties settled by place. Sharing one sort keeps the WebAssembly module small.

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

/// The place of the first of the smallest keys, or 0 if there are none.
#[inline]
pub fn lowest(keys: impl Iterator<Item = f64>) -> usize {
    keys.enumerate().fold((0, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best }).0
}
