//! Multidimensional scaling: positions in the plane for an instance that has only a matrix.

use super::Distances;
use crate::random::Random;

/// Each phase reads about this many distances at most, which bounds the wait on large matrices.
const READS: usize = 40_000_000;

/// Classical scaling gives the start, and stress majorisation refines it.
pub fn scale_to_plane(distances: &Distances) -> Vec<[f64; 2]> {
    let nodes = distances.nodes();
    let rounds = (READS / (nodes * nodes)).clamp(4, 200);
    let mut random = Random::new(1);
    let first = principal_axis(distances, &[], rounds, &mut random);
    let second = principal_axis(distances, &first, rounds, &mut random);
    let mut points: Vec<_> = first.into_iter().zip(second).map(|(x, y)| [x, y]).collect();
    for _ in 0..rounds {
        reduce_stress(distances, &mut points);
    }
    points
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Power iteration on the double-centred squared distances, at right angles to `found`.
fn principal_axis(distances: &Distances, found: &[f64], rounds: usize, random: &mut Random) -> Vec<f64> {
    let nodes = distances.nodes();
    let normalise = |axis: &mut Vec<f64>| {
        let mean = axis.iter().sum::<f64>() / nodes as f64;
        let overlap = dot(axis, found) / dot(found, found).max(f64::MIN_POSITIVE);
        for (node, value) in axis.iter_mut().enumerate() {
            *value -= mean + overlap * found.get(node).unwrap_or(&0.0);
        }
        let length = dot(axis, axis).sqrt().max(f64::MIN_POSITIVE);
        axis.iter_mut().for_each(|value| *value /= length);
        length
    };
    let mut axis: Vec<f64> = (0..nodes).map(|_| random.unit()).collect();
    let mut eigenvalue = normalise(&mut axis);
    for _ in 0..rounds {
        let squared = |from, to| distances.get(from, to) * distances.get(from, to);
        axis =
            (0..nodes).map(|from| (0..nodes).map(|to| -0.5 * squared(from, to) * axis[to]).sum()).collect();
        eigenvalue = normalise(&mut axis);
    }
    axis.into_iter().map(|value| value * eigenvalue.sqrt()).collect()
}

/// Moves each point to where the others would put it. Near pairs weigh more, because solutions are
/// made of short edges and it is those that should look short.
fn reduce_stress(distances: &Distances, points: &mut [[f64; 2]]) {
    for node in 0..points.len() {
        let (mut sum, mut weights) = ([0.0; 2], 0.0);
        for other in (0..points.len()).filter(|&other| other != node) {
            let wanted = distances.get(node, other);
            if wanted < 1e-12 {
                continue;
            }
            let apart = [0, 1].map(|axis| points[node][axis] - points[other][axis]);
            let stretch = wanted / dot(&apart, &apart).sqrt().max(1e-12);
            for axis in 0..2 {
                sum[axis] += (points[other][axis] + stretch * apart[axis]) / wanted;
            }
            weights += 1.0 / wanted;
        }
        if weights > 0.0 {
            points[node] = sum.map(|total| total / weights);
        }
    }
}
