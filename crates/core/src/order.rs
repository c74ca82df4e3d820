//! One stable sort by number, shared so that the WebAssembly module holds it once.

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
