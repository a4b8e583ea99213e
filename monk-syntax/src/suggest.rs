//! Finds the known name that an unknown one was meant to be.

use alloc::vec::Vec;

/// Longer names get no suggestion, which keeps the cost of an error linear.
const MAX_LENGTH: usize = 64;

/// The one of `known` that is fewest slips away from `name`, if any is close. Case is ignored.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let letters = |name: &str| -> Vec<char> {
        name.chars().flat_map(char::to_lowercase).take(MAX_LENGTH + 1).collect()
    };
    let name = Some(letters(name)).filter(|name| name.len() <= MAX_LENGTH)?;
    // Any one letter is an edit away from any other, so the shortest names must match outright.
    let allowed = if name.len() < 2 { 0 } else { name.len().div_ceil(3) };
    let distances =
        known.iter().map(|&candidate| (distance(&name, &letters(candidate)), candidate));
    distances.filter(|(distance, _)| *distance <= allowed).min().map(|(_, candidate)| candidate)
}

/// How many insertions, deletions, replacements and swaps of neighbours turn `a` into `b`.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut rows = Vec::from([(0..=b.len()).collect::<Vec<_>>()]);
    for i in 0..a.len() {
        let mut row = Vec::from([i + 1]);
        for j in 0..b.len() {
            let mut best =
                (rows[i][j] + usize::from(a[i] != b[j])).min(rows[i][j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                best = best.min(rows[i - 1][j - 1] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}
