//! Joins the patterns that start alike, so that a lexer can follow them together and never go back.
//!
//! `"( _ )"` and `"( _, ... )"` become these states, each with the edges that leave it:
//!
//! ```text
//! A: `(` → B      B: `)` → E, `_` → C      C: `)` → D, `,` → F      D: the end of the first
//!                 F: `)` → E, `_` → G      G: `)` → E, `,` → F      E: the end of the second
//! ```

use super::pattern::{Pattern, Piece, are_alike};
use crate::ladder::notation::{Edge, On};
use crate::light::sort_few;
use crate::token::State;
use alloc::string::String;
use alloc::vec::Vec;

/// Keeps the states of a ladder's 250 operators within a `State`.
pub(super) const MAX_EDGES: usize = 256;

/// Why patterns cannot be followed together. The numbers are their rows.
pub(super) enum Clash {
    EndOrHole(u8, u8),
    NameOrTree(u8, u8),
    /// One pattern has two readings by itself.
    TwoReadings,
    TooLarge,
}

/// One pattern, with its row.
pub(super) type Member<'a> = (u8, Pattern<'a>);

/// How far one of the members has got: which it is, and how many of its pieces are behind.
type Progress = (usize, usize);

/// One thing that a member may take next.
#[derive(Clone, Copy)]
struct Choice<'a> {
    member: usize,
    /// `None` at its end.
    piece: Option<Piece<'a>>,
    /// Its progress after that.
    next: usize,
}

/// Adds the edges for `members` to `edges`, their first state first. For each member, it gives the
/// states in which an item of each of its lists is begun.
pub(super) fn join(
    members: &[Member<'_>],
    ignores_case: bool,
    edges: &mut Vec<Edge>,
) -> Result<Vec<Vec<Vec<State>>>, Clash> {
    let first_edge = edges.len();
    let list_holes: Vec<_> = members.iter().map(|(_, pattern)| pattern.list_holes()).collect();
    let mut lists: Vec<_> =
        list_holes.iter().map(|holes| alloc::vec![Vec::new(); holes.len()]).collect();
    let mut states = Vec::from([(0..members.len()).map(|member| (member, 0)).collect::<Vec<_>>()]);
    // The number of each state that has its edges. Until all have, `to` is an index of `states`.
    let mut numbers = Vec::new();
    while let Some(state) = states.get(numbers.len()) {
        let (from, mut choices) = (edges.len() as State, choices(members, state)?);
        numbers.push(from);
        while let Some(&first) = choices.first() {
            let is_same = |other: &Choice<'_>| {
                are_alike(first.piece.as_slice(), other.piece.as_slice(), ignores_case)
            };
            let mut next: Vec<Progress> = Vec::new();
            for choice in choices.extract_if(.., |choice| is_same(choice)) {
                if next.last().is_some_and(|&(member, _)| member == choice.member) {
                    return Err(Clash::TwoReadings);
                }
                next.push((choice.member, choice.next));
                let is_list = |&hole: &usize| {
                    matches!(choice.piece, Some(Piece::Name | Piece::Tree))
                        && hole + 1 == choice.next
                };
                if let Some(list) = list_holes[choice.member].iter().position(is_list) {
                    lists[choice.member][list].push(from);
                }
            }
            let on = match first.piece {
                Some(Piece::Fixed(part)) => On::Fixed(String::from(part).into()),
                Some(Piece::Name) => On::Name,
                Some(_) => On::Tree,
                None => On::End(members[first.member].0),
            };
            let to = if first.piece.is_some() { index_in(&mut states, next) } else { 0 };
            edges.push(Edge { from, on, to: to as State });
        }
        if edges.len() - first_edge > MAX_EDGES {
            return Err(Clash::TooLarge);
        }
    }
    edges[first_edge..].iter_mut().for_each(|edge| edge.to = numbers[usize::from(edge.to)]);
    Ok(lists)
}

fn index_in(states: &mut Vec<Vec<Progress>>, state: Vec<Progress>) -> usize {
    states.iter().position(|known| *known == state).unwrap_or_else(|| {
        states.push(state);
        states.len() - 1
    })
}

/// What may come next in `state`: the longest fixed parts first, then the holes, then the ends.
fn choices<'a>(members: &[Member<'a>], state: &[Progress]) -> Result<Vec<Choice<'a>>, Clash> {
    let mut choices = Vec::new();
    for &(member, mut at) in state {
        let pattern = &members[member].1;
        loop {
            // A list may end before an item and after one, so what follows it is a choice too.
            let (piece, next, list_end) = match pattern.pieces.get(at).copied() {
                Some(Piece::Repeat { from }) => (Some(Piece::Fixed(",")), from, Some(at)),
                piece => (piece, at + 1, pattern.repeat_from(at)),
            };
            choices.push(Choice { member, piece, next });
            let Some(list_end) = list_end else { break };
            at = list_end + 1;
        }
    }
    sort_few(&mut choices, |choice| match choice.piece {
        Some(Piece::Fixed(part)) => (0, usize::MAX - part.len()),
        Some(_) => (1, 0),
        None => (2, 0),
    });
    let with = |piece| choices.iter().filter(move |choice: &&Choice<'_>| choice.piece == piece);
    let row = |choice: &Choice<'_>| members[choice.member].0;
    let (names, trees) = (with(Some(Piece::Name)), with(Some(Piece::Tree)));
    if let (Some(name), Some(tree)) = (names.clone().next(), trees.clone().next()) {
        return Err(match name.member == tree.member {
            true => Clash::TwoReadings,
            false => Clash::NameOrTree(row(name), row(tree)),
        });
    }
    for hole in names.chain(trees) {
        // A list of names may end its own pattern, and then takes all that it can.
        let is_rival = |end: &&Choice<'_>| end.member != hole.member;
        if let Some(end) = with(None).find(is_rival) {
            return Err(Clash::EndOrHole(row(end), row(hole)));
        } else if hole.piece == Some(Piece::Tree) && with(None).next().is_some() {
            return Err(Clash::TwoReadings);
        }
    }
    Ok(choices)
}
