//! Sorts passes around the user's functions, which must see exactly the calls of `run`, in its order.
//!
//! In `f(x * 2) + g(x) * 3`, the product `x * 2` comes before, for the whole block. `f` and `g` then
//! take turns, row by row. The rest comes after, for the whole block again.

use super::pass::Pass;
use super::site::Site;
use super::work::Work;
use alloc::vec::Vec;

#[derive(Clone, Default)]
pub(super) struct Stages {
    /// What needs no result of a user's function.
    pub before: Vec<Pass>,
    /// Those functions, what they need of each other, and what could fail after one.
    pub in_turn: Vec<Pass>,
    /// The calls of `in_turn`, if it has nothing else and none needs the result of another.
    pub independent: Vec<u8>,
    /// Nothing here can fail.
    pub after: Vec<Pass>,
}

impl Stages {
    /// If a user's function is called, each of `passes` must write a block of its own.
    pub fn new(passes: Vec<Pass>, sites: &[Site]) -> Self {
        let site = |pass: &Pass| match pass.work {
            Work::Call(site) => Some(&sites[usize::from(site)]),
            _ => None,
        };
        let sources = |pass: &Pass| match site(pass) {
            Some(site) => site.sources().map(usize::from).collect(),
            None => Vec::from(pass.sources.map(usize::from)),
        };
        let mut is_late = [false; 256];
        let (late, before): (Vec<_>, _) = passes.into_iter().partition(|pass| {
            let is_users = site(pass).is_some_and(|site| site.call.is_users());
            let target = usize::from(pass.target);
            is_late[target] = is_users || sources(pass).into_iter().any(|source| is_late[source]);
            is_late[target]
        });
        let mut is_needed = [false; 256];
        let (mut in_turn, mut after): (Vec<_>, Vec<_>) = late.into_iter().rev().partition(|pass| {
            let takes_turns = is_needed[usize::from(pass.target)]
                || matches!(pass.work, Work::Apply(operation) if operation.can_fail())
                || site(pass).is_some_and(|site| site.call.can_fail());
            sources(pass).into_iter().for_each(|source| is_needed[source] |= takes_turns);
            takes_turns
        });
        in_turn.reverse();
        after.reverse();
        let independent = in_turn.iter().map(|pass| match pass.work {
            Work::Call(site) if !sources(pass).into_iter().any(|source| is_late[source]) => {
                Some(site)
            }
            _ => None,
        });
        let independent = independent.collect::<Option<_>>().unwrap_or_default();
        Self { before, in_turn, independent, after }
    }
}
