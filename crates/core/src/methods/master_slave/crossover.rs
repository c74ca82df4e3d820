//! One-point crossover of permutations: the first parent up to the cut, then what is missing in the order of the second
//! parent from the cut on, and then from its start.

/// Appends the child, in O(n). `taken` has a false for every gene, before and after.
pub fn apply(first: &[u16], second: &[u16], cut: usize, taken: &mut [bool], child: &mut Vec<u16>) {
    let start = child.len();
    child.extend_from_slice(&first[..cut]);
    // One place more, so that a gene can be written before it is known whether it stays.
    child.resize(start + first.len() + 1, 0);
    for &gene in &first[..cut] {
        taken[usize::from(gene)] = true;
    }
    let (places, mut length) = (&mut child[start..], cut);
    for part in [&second[cut..], &second[..cut]] {
        for &gene in part {
            places[length] = gene;
            length += usize::from(!std::mem::take(&mut taken[usize::from(gene)]));
        }
    }
    child.pop();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_child_takes_the_second_parents_tail_first() {
        let (mut taken, mut child) = ([false; 6], Vec::new());
        apply(&[0, 1, 2, 3, 4, 5], &[5, 3, 4, 1, 2, 0], 2, &mut taken, &mut child);
        assert_eq!(child, [0, 1, 4, 2, 5, 3]);
        assert_eq!(taken, [false; 6]);
    }
}
